using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas.Dtd;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// Decides, at the root, which schema of a set judges a document: an XML Schema that declares the root, else a DTD.
/// Before that it gives the reader the set's DTD, for its entities and defaults.
/// </summary>
internal sealed class RootChooser(SchemaSet set) : IRootChooser, IExternalSubset
{
    private RuleSet? _supplied;

    // What the parser found wrong with the DTD before it was known whether a DTD is the judge.
    private List<XmlDiagnostic>? _early;
    private ValidationRun? _started;

    /// <summary>Whether the first element is a document's root, which must be the one that the DOCTYPE names.</summary>
    public bool IsDocument { get; init; } = true;

    public DocumentTypeDefinition Declarations => _supplied!.Plan.Dtd!.Declarations;

    public ResourceResolver Resolver => _supplied!.Plan.Dtd!;

    public bool AppliesTo(string rootName)
    {
        var name = new ExpandedName(null, rootName);
        _supplied = Array.Find(set.Dtds, dtd => dtd.GlobalElement(dtd.Plan.SymbolOf(name)) is not null)
            ?? (set is { Dtds.Length: 1, Xsds.Parts.Length: 0, UsesDocumentDtd: false } ? set.Dtds[0] : null);
        return _supplied is not null;
    }

    public XmlResource? Open() => _supplied!.Plan.Dtd!.OpenText();

    public void OnParserFault(XmlDiagnostic fault)
    {
        if (_started is null)
            (_early ??= []).Add(fault);
        else if (_started.IsDtd)
            _started.Report(fault);
    }

    public Judge Choose(ValidationRun run, NameEntry name, AttributeList attributes)
    {
        _started = run;
        if (run.Schemas.FindElement(name, null) is { } declared)
            return Judge.By(declared);
        if (run.Dtd is not null && (_supplied is not null || set.UsesDocumentDtd))
            return ChooseInDtd(run, run.Dtd, name);

        // Structures 5.2 lets xsi:type stand in for a declaration.
        if (InstanceAttributes.NamesType(attributes) && (run.Schemas.Parts.Length > 0 || !set.HasDtd))
            return new Judge(null, (run.Schemas.Parts.FirstOrDefault() ?? RuleSet.BuiltIn).AnyType);

        if (set.UsesDocumentDtd && run.Schemas.Parts.Length + set.Dtds.Length == 0)
        {
            run.Report(DtdValidityErrors.NoDoctype(), run.Source.Mark, null);
        }
        else
        {
            ReportUndeclared(
                run, name, run.Schemas.Parts.Length == 0 && set.HasDtd, [.. run.Schemas.Parts, .. set.Dtds]);
        }

        return default;
    }

    /// <summary>
    /// Makes a DTD the judge, and reports its faults. Null when it was not read whole, so that it cannot judge.
    /// </summary>
    public RuleSet? UseDtd(ValidationRun run, DocumentTypeDefinition dtd)
    {
        run.IsDtd = true;
        if (dtd.Unread is { } unread)
        {
            run.Report(unread);
            return null;
        }

        _early?.ForEach(run.Report);
        var rules = _supplied;
        if (rules is null || !dtd.SharesDeclarationsWith(Declarations))
        {
            foreach (var fault in IsDocument ? DtdChecker.Check(dtd, run.HasNamespaces) : [])
                run.Report(fault);
            rules = new RuleSet(DtdLoader.PlanOf(dtd));
        }

        run.Schemas = new SchemaScope([rules]);
        return rules;
    }

    private static void ReportUndeclared(ValidationRun run, NameEntry name, bool byDtd, RuleSet[] parts)
    {
        var roots = parts.SelectMany(part => part.Plan.Model.Elements)
            .Where(element => !element.IsAbstract)
            .ToList()
            .ConvertAll(element => element.Name);
        var (_, hint) = Expectations.Suggest(byDtd ? new ExpandedName(null, name.QualifiedName) : name.Expanded, roots);
        var fault = byDtd && roots.Count == 0
            ? ValidityErrors.NoElementsInDtd(name.QualifiedName)
            : ValidityErrors.UndeclaredRoot(
            name.QualifiedName,
            byDtd ? null : name.NamespaceUri,
            [.. roots.ConvertAll(root => Wording.Quote(root.LocalName)).Distinct()],
            hint,
            byDtd ? "Element Valid" : "cvc-elt.1");
        run.Report(
            fault, run.Source.Mark, null, run.Elements.RootPath ?? new NodePath(null, name.QualifiedName, 0), null);
    }

    private Judge ChooseInDtd(ValidationRun run, DocumentTypeDefinition dtd, NameEntry name)
    {
        if (UseDtd(run, dtd) is not { } rules)
            return default;

        var root = rules.GlobalElement(rules.SymbolOf(name));
        if (root is null)
        {
            ReportUndeclared(run, name, byDtd: true, [rules]);
        }
        else if (IsDocument && dtd.Name is { } expected && expected != name.QualifiedName)
        {
            run.Report(
                DtdValidityErrors.WrongRoot(name.QualifiedName, expected),
                run.Source.Mark,
                dtd.Location,
                new NodePath(null, name.QualifiedName, 0),
                null);
        }

        return Judge.By(root);
    }
}
