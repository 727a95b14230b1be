using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing.Declarations;
using SchemaGen.Parsing.Input;
using SchemaGen.Resources;
using SchemaGen.Text;

namespace SchemaGen.Parsing;

/// <summary>
/// Reads a DTD that stands alone into declarations that can be queried and changed. Its modules are opened through
/// <see cref="ReadOptions.Resolver"/>, and one that cannot be opened is an error.
/// </summary>
public static class DtdReader
{
    /// <summary>Reads a .dtd file, in any encoding.</summary>
    /// <exception cref="SchemaGenException">The file cannot be read, or is ill-formed.</exception>
    public static DocumentTypeDefinition Load(string path, ReadOptions? options = null)
    {
        using var file = new XmlResource(path, InputFiles.Open(path));
        return DtdParser.ParseExternal(file, options ?? ReadOptions.Default);
    }

    /// <summary>Reads the text of a .dtd file. An encoding that it declares is ignored.</summary>
    /// <exception cref="SchemaGenException">The text is ill-formed.</exception>
    public static DocumentTypeDefinition Parse(string text, ReadOptions? options = null)
    {
        byte[] utf8 = new byte[(text ?? throw new ArgumentNullException(nameof(text))).Length * 3L];
        InputErrors.ThrowIfPath(text);
        if (CodePoints.FromUtf16(
            text.AsSpan(), utf8, isFinal: true, out int consumed, out int length) != OperationStatus.Done)
        {
            throw SyntaxErrors.Character(text[consumed]).ToException(
                new LineMap(options?.BaseUri, utf8, 0, isStable: true).LocateShared(length));
        }

        using var resource = new XmlResource(options?.BaseUri ?? "", new MemoryStream(utf8, 0, length));
        return DtdParser.ParseExternal(resource, (options ?? ReadOptions.Default) with { Encoding = "UTF-8" });
    }

    /// <summary>As <see cref="Load"/>, but gives the fault and false in place of an exception.</summary>
    public static bool TryLoad(
        string path,
        [NotNullWhen(true)] out DocumentTypeDefinition? dtd,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        ReadOptions? options = null) =>
        Try(() => Load(path, options), out dtd, out diagnostics);

    /// <summary>As <see cref="Parse"/>, but gives the fault and false in place of an exception.</summary>
    public static bool TryParse(
        string text,
        [NotNullWhen(true)] out DocumentTypeDefinition? dtd,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        ReadOptions? options = null) =>
        Try(() => Parse(text, options), out dtd, out diagnostics);

    private static bool Try(
        Func<DocumentTypeDefinition> read,
        out DocumentTypeDefinition? dtd,
        out IReadOnlyList<XmlDiagnostic> diagnostics)
    {
        try
        {
            dtd = read();
            diagnostics = [];
        }
        catch (SchemaGenException e)
        {
            dtd = null;
            diagnostics = e.Diagnostics;
        }

        return dtd is not null;
    }
}
