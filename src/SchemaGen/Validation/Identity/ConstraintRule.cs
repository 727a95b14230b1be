using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Identity;

/// <summary>One identity constraint, ready to run.</summary>
internal sealed class ConstraintRule(IdentityConstraint definition, int index, RuleSet rules)
{
    private FieldBranch[]? _fields;

    public IdentityConstraint Definition => definition;

    /// <summary>Its place in its scope.</summary>
    public int Index => index;

    public IdentityConstraintKind Kind { get; } = definition.Kind;

    public string Name => definition.Name.LocalName;

    public int FieldCount { get; } = definition.FieldPaths.Count;

    /// <summary>The key that a key reference points to, when the same element declares it.</summary>
    public ConstraintRule? LocalKey { get; set; }

    /// <summary>
    /// All branches of all fields.
    /// Made on first use: most constraints of a large schema select nothing in one document.
    /// </summary>
    public FieldBranch[] Fields => _fields ?? CompileFields();

    /// <summary>
    /// Every field is an attribute of the selected element, so its value is whole at the start tag.
    /// Valid once <see cref="Fields"/> was read.
    /// </summary>
    public bool EndsAtStartTag { get; private set; }

    /// <summary>As <see cref="EndsAtStartTag"/>, and each field has one name, as most have.</summary>
    public bool HasNamedAttributes { get; private set; }

    private FieldBranch[] CompileFields()
    {
        var fields = new List<FieldBranch>();
        bool ownAttributes = true;
        for (int field = 0; field < FieldCount; field++)
        {
            foreach (var branch in definition.FieldPaths[field].Branches)
            {
                fields.Add(new FieldBranch(
                    field, new PathMatcher(branch, lastStepIsKnown: false), branch.Attribute, rules));
                ownAttributes &= branch is { AnyDepth: false, Steps.Count: 0, Attribute: not null };
            }
        }

        EndsAtStartTag = ownAttributes;
        HasNamedAttributes = ownAttributes
            && fields.Count == FieldCount
            && fields.TrueForAll(field => field.Attribute?.LocalName is not null);
        Volatile.Write(ref _fields, [.. fields]);
        return _fields!;
    }
}

/// <summary>One alternative of a field's path.</summary>
internal sealed class FieldBranch(int field, PathMatcher path, NameTest? attribute, RuleSet rules)
{
    private readonly int _symbol = attribute is { LocalName: { } local } exact
        ? rules.Plan.SymbolOf(new ExpandedName(exact.NamespaceUri, local))
        : SchemaPlan.NoSymbol;

    public int Field { get; } = field;

    public PathMatcher Path => path;

    /// <summary>Null when the path ends in an element.</summary>
    public NameTest? Attribute => attribute;

    public bool EndsIn(NameEntry name) => _symbol != SchemaPlan.NoSymbol
        ? rules.SymbolOf(name) == _symbol
        : PathMatcher.Passes(attribute!.Value, name.NamespaceUri, name.LocalName) && !name.IsNamespaceDeclaration;
}
