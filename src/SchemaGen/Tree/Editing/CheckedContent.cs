using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree.Rows;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Editing;

/// <summary>The door through which users' text enters a tree: as UTF-8, and only if it can be saved.</summary>
internal static class CheckedContent
{
    public static byte[] Text(string value) => Encode(value, MarkupRules.CheckText(NotNull(value)));

    public static byte[] Text(ReadOnlySpan<byte> value) =>
        MarkupRules.CheckText(value) is { } fault ? throw fault.ToException() : value.ToArray();

    public static byte[] Comment(string value) =>
        Encode(LineEnds.Normalize(NotNull(value)), MarkupRules.CheckComment(value));

    public static byte[] Instruction(string target, string data) =>
        Encode(
            LineEnds.Normalize(NotNull(data)).TrimStart(' ', '\t', '\n'),
            MarkupRules.CheckInstruction(NotNull(target), data));

    public static string DocumentType(string name, string? publicId, string? systemId, string internalSubset)
    {
        if (publicId is not null && systemId is null)
            throw new ArgumentNullException(nameof(systemId), "A public identifier needs a system identifier.");
        var fault = !XmlNames.IsName(name) ? WritingErrors.NotAName(NotNull(name), "name")
            : MarkupRules.CheckPublicId(publicId ?? "") ?? MarkupRules.CheckSystemId(systemId ?? "");
        if (fault is not null)
            throw fault.ToException();
        return "<!DOCTYPE "
            + $"{name}{Dtd.DtdText.ExternalId(publicId, systemId)}{(internalSubset.Length == 0 ? "" : $" [\n{internalSubset}\n]")}>";
    }

    private static string NotNull(string value) => value ?? throw new ArgumentNullException(nameof(value));

    private static byte[] Encode(string value, Fault? fault) =>
        fault is null ? Encoding.UTF8.GetBytes(value) : throw fault.ToException();
}
