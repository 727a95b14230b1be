using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing.Input;
using SchemaGen.Resources;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// The replacement text of an entity, or the text of an external subset: checked UTF-8 with its line ends normalised.
/// </summary>
internal sealed class EntityText(DtdEntity? declaration, byte[] bytes, int start, LineMap? lines)
{
    /// <summary>Null for an external subset.</summary>
    public DtdEntity? Declaration => declaration;

    public byte[] Bytes => bytes;

    /// <summary>The offset after the text declaration.</summary>
    public int Start => start;

    /// <summary>Null for an internal entity.</summary>
    public LineMap? Lines => lines;

    public int Length => bytes.Length - start;

    /// <summary>Whether it expands to text alone, once that has been asked.</summary>
    public bool? IsPlain { get; set; }

    public static EntityText OfInternal(DtdEntity entity) =>
        new(entity, Encoding.UTF8.GetBytes(entity.Value!), 0, null);

    /// <summary>
    /// Reads an external text, which has its own encoding, and checks its text declaration
    /// against the document's version.
    /// </summary>
    public static EntityText Load(
        XmlResource resource, DtdEntity? declaration, ReadOptions options, string? documentVersion)
    {
        byte[] text = Decode(resource, options);
        var lines = new LineMap(resource.Location, text, 0, isStable: true);
        var cursor = new Cursor(text, 0, text.Length, options.Limits) { Lines = lines };
        if (XmlDeclaration.Begins(text)
            && XmlDeclaration.Read(cursor, isDocument: false).Version is "1.1"
            && documentVersion is null or "1.0")
        {
            throw cursor.Fail(
                SyntaxErrors.DeclarationValue("version", "1.1"u8, "'1.0', which is the document's version"), 0);
        }

        return new EntityText(declaration, text, cursor.Position, lines);
    }

    private static byte[] Decode(XmlResource resource, ReadOptions options)
    {
        var place = new XmlLocation(resource.Location, 0, 0);
        int most = options.Limits.MaxTokenLength;
        byte[] bytes;
        try
        {
            bytes = resource.ReadAllBytes(most) ?? throw LimitErrors.TokenLength(most).ToException(place);
        }
        catch (IOException e)
        {
            throw ResourceErrors.CannotRead(resource.Location, e).ToException(place, cause: e);
        }

        var input = new MemoryInput(SourceText.Load(bytes, options, resource.Location), options);
        while (!input.IsComplete && input.Fault is null)
            input.TryExtend();
        var raw = new Cursor(
            input.Buffer, input.Origin, input.End, options.Limits)
        { Lines = input.Lines, HasRawLineEnds = true };
        if (input.Fault is { } fault)
            throw raw.Fail(fault, raw.End);
        if (raw.Rest.Length > most)
            throw LimitErrors.TokenLength(most).ToException(place);
        if (raw.Rest.IndexOf((byte)'\r') < 0)
            return raw.Rest.Length == raw.Buffer.Length ? raw.Buffer : raw.Rest.ToArray();

        var normalized = new ByteBuffer();
        raw.AppendLines(raw.Rest, normalized);
        return normalized.Span.ToArray();
    }
}
