using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Conditions;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Sources;

/// <summary>Feeds the driver from a tree, as the tokens that the tree would give once saved.</summary>
internal sealed class TreeValidation : EventSource, IRootChooser
{
    private readonly SchemaSet _set;
    private readonly DomElement _top;
    private readonly TreeWalker _walker;
    private readonly RootChooser _roots;
    private readonly ValidationDriver _driver;
    private readonly Judge _given;

    private TreeValidation(SchemaSet set, DomElement top, ValidationOptions options, bool isShallow, Judge given)
    {
        _set = set;
        _top = top;
        _walker = new TreeWalker(top);
        _given = given;
        _roots = new RootChooser(set) { IsDocument = top.Parent is DomDocument };
        _driver = new ValidationDriver(new ValidationRun(set.Xsds, options, this), this) { IsShallow = isShallow };
        if (top.ParentElement is not null)
            _driver.Run.Elements.RootPath = new NodePath(() => top.Path);
    }

    public override Bookmark Mark => _walker.Mark;

    public override IPrefixResolver Prefixes => _walker;

    public override IEnumerable<KeyValuePair<string, string>> Bindings() => _walker.Element!.NamespacesInScope();

    public override InheritedAttribute[] Inherited =>
        field ??= _top.ParentElement is { } parent ? PlaceInSchema.PassedOnBy(parent, _driver.Run.Schemas) : [];

    public static ValidationResult Validate(
        SchemaSet set, DomNode node, ValidationOptions? options, bool isShallow, Judge given = default)
    {
        options ??= ValidationOptions.Default;
        return (node ?? throw new ArgumentNullException(nameof(node))) switch
        {
            DomElement element => new TreeValidation(set, element, options, isShallow, given).Walk(null),
            DomAttribute { ParentElement: { } owner } attribute =>
                new TreeValidation(set, owner, options, isShallow: true, default).Walk(attribute),
            DomContainer { FirstElement: { NextElement: null } root } => Validate(set, root, options, isShallow, given),
            _ => throw new ArgumentException(
                "Only an element, its attribute, or a document or fragment with one root can be validated.",
                nameof(node)),
        };
    }

    /// <summary>What would judge an element if it were validated now.</summary>
    public static Judge JudgeOf(SchemaSet set, DomElement element)
    {
        var validation = new TreeValidation(set, element, ValidationOptions.Default, isShallow: true, default);
        validation.Start();
        return validation._driver.Current is { Depth: > 0 } open ? new Judge(open.Element, open.Type) : default;
    }

    /// <summary>Gives the driver the token on which a walker stands.</summary>
    public static void Feed(ValidationDriver driver, TreeWalker walker)
    {
        switch (walker.TokenKind)
        {
            case XmlTokenKind.StartElement:
                driver.StartElement(walker.CurrentName, walker.Attributes);
                break;
            case XmlTokenKind.EndElement:
                driver.EndElement();
                break;
            case XmlTokenKind.Text or XmlTokenKind.CData:
                driver.Text(walker.ValueUtf8, walker.TokenKind == XmlTokenKind.CData || walker.HasCharacterReferences);
                break;
            case XmlTokenKind.EntityReference:
                driver.EntityReference(walker.CurrentName.QualifiedName);
                break;
            default:
                driver.Markup(walker.TokenKind);
                break;
        }
    }

    public override bool IsAddedByInclusion(NameEntry attribute) =>
        attribute.Prefix == "xml"
        && _walker.Element?.Attribute(attribute.QualifiedName) is { IsAddedByInclusion: true };

    public Judge Choose(ValidationRun run, NameEntry name, AttributeList attributes)
    {
        var judge = _given.Type is null ? PlaceInSchema.Of(_top, run.Schemas) : _given;
        if (judge.Type is not { Rules.IsDtd: false })
            judge = _roots.Choose(run, name, attributes);
        run.IsStandalone = run.IsDtd && _top.Document is { IsStandalone: true };
        return judge;
    }

    private void Start()
    {
        _driver.Run.Dtd = TreeDtd.For(_top, _set, _roots, _driver.Run.Options);
        _walker.Read();
        Feed(_driver, _walker);
    }

    private ValidationResult Walk(DomAttribute? only)
    {
        var run = _driver.Run;
        run.OnlyAttribute = only?.QualifiedName;
        try
        {
            Start();
            Annotate();
            while (only is null && _walker.Read())
            {
                Feed(_driver, _walker);
                if (_walker.TokenKind == XmlTokenKind.StartElement && !_driver.IsShallow)
                    Annotate();
            }
        }
        catch (SchemaGenException failure)
        {
            run.ReportIllFormed(failure);
            return run.ToResult();
        }

        // A part of a document may refer to IDs elsewhere in it.
        // A DTD's can be looked up; a schema's are known only by validating all.
        bool isWhole = (_top.Parent is DomDocument || run.Options.IsDocument) && !_driver.IsShallow;
        _driver.Ids?.ResolveReferences(
            isWhole
                ? null
                : id => !run.IsDtd
                    || _top.Document is not { Dtd.Unread: null } document
                    || document.GetElementById(id) is not null);
        if (run.Options.AddDefaults && only is null)
            DefaultsWriter.AddTo(_top, deep: !_driver.IsShallow);
        return run.ToResult();
    }

    private void Annotate() => _walker.Annotation = _driver.Current?.Info;
}
