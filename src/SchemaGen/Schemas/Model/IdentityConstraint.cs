using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>What an identity constraint asks of the values that it selects.</summary>
public enum IdentityConstraintKind
{
    /// <summary>Those that are present differ.</summary>
    Unique,

    /// <summary>All are present, and differ.</summary>
    Key,

    /// <summary>Each equals one of another constraint.</summary>
    KeyRef,
}

/// <summary>An <c>xs:unique</c>, <c>xs:key</c> or <c>xs:keyref</c>.</summary>
public sealed class IdentityConstraint : SchemaComponent
{
    internal IdentityConstraint(
        ExpandedName name, IdentityConstraintKind kind, IdentityPath selector, IReadOnlyList<IdentityPath> fields)
    {
        Name = name;
        Kind = kind;
        SelectorPath = selector;
        FieldPaths = fields;
    }

    /// <summary>The name by which a key reference names it.</summary>
    public ExpandedName Name { get; }

    /// <summary>What it asks of the selected values.</summary>
    public IdentityConstraintKind Kind { get; }

    /// <summary>The XPath that selects the constrained elements, as the schema spells it.</summary>
    public string Selector => SelectorPath.Text;

    /// <summary>The XPaths, from a selected element, of the parts of its value.</summary>
    public IReadOnlyList<string> Fields => [.. FieldPaths.Select(path => path.Text)];

    /// <summary>The key or uniqueness rule that a key reference points to; otherwise null.</summary>
    public IdentityConstraint? ReferencedKey { get; internal set; }

    internal IdentityPath SelectorPath { get; set; }

    /// <summary>
    /// Whether a field may select a node that has no simple type. An attribute is then compared as a string, and an
    /// element not at all.
    /// </summary>
    internal bool AllowsUntypedFields { get; init; }

    internal IReadOnlyList<IdentityPath> FieldPaths { get; }
}
