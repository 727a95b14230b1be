using SchemaGen.Text;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// A processing instruction, whose value is its data. XML keeps neither leading whitespace nor carriage returns there.
/// </summary>
public sealed class DomProcessingInstruction : DomCharacterData
{
    /// <summary>
    /// Makes a detached instruction. The target <c>xml</c> and data that holds <c>?&gt;</c> are refused.
    /// </summary>
    public DomProcessingInstruction(string target, string data = "")
        : base(CheckedContent.Instruction(target, data)) => NameEntry = LooseNames.Get("", target, "");

    internal DomProcessingInstruction(NameEntry target, byte[] data)
        : base(data) => NameEntry = target;

    internal DomProcessingInstruction(Row row)
        : base(row.Table, row.Index) => NameEntry = row.Name;

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.ProcessingInstruction;

    /// <summary>The name of the application that is addressed, such as <c>xml-stylesheet</c>.</summary>
    public string Target => NameEntry.QualifiedName;

    internal NameEntry NameEntry { get; }

    private protected override byte[] Check(string value) => CheckedContent.Instruction(Target, value);
}
