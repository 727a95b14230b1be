using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// A reference such as <c>&amp;chapter;</c>, as loading keeps it when <c>ReadOptions.ExpandEntities</c> is false.
/// It can be in a document only while that document's DTD declares the entity.
/// </summary>
public sealed class DomEntityReference : DomNode
{
    /// <summary>Makes a detached reference. The name has neither <c>&amp;</c> nor <c>;</c>.</summary>
    public DomEntityReference(string name) => NameEntry = LooseNames.Get("", name, "");

    internal DomEntityReference(NameEntry name) => NameEntry = name;

    internal DomEntityReference(Row row)
        : base(row.Table, row.Index) => NameEntry = row.Name;

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.EntityReference;

    /// <summary>The entity's name.</summary>
    public string Name => NameEntry.QualifiedName;

    /// <summary>
    /// The text of the entity's replacement, without its markup; empty for an external entity. It cannot be set.
    /// </summary>
    /// <exception cref="SchemaGenException">
    /// The replacement is ill-formed, or expands past the default limit.
    /// </exception>
    public override string Value
    {
        get => Encoding.UTF8.GetString(ValueUtf8);
        set => throw TreeErrors.FixedValue(nameof(DomNodeKind.EntityReference)).ToException();
    }

    internal NameEntry NameEntry { get; }

    internal override ReadOnlySpan<byte> ValueUtf8 =>
        (Document?.Dtd ?? Table?.Dtd) is var dtd && EntityTexts.Of(dtd, Name) is { } text ? text
            : dtd?.FindEntity(Name) is null ? default(ReadOnlySpan<byte>)
            : throw TreeErrors.UnusableEntity(Name).ToException(Location);
}
