using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Hosting;

/// <summary>One of the compiler's files, read.</summary>
internal sealed record HostFile(AdditionalText Source, FileContent Content)
{
    public InputFile WithMetadata(AnalyzerConfigOptionsProvider provider) => new(Content, AdditionalFiles.MetadataOf(Source, provider));
}

/// <summary>Turns the compiler's AdditionalFiles into the generator's input.</summary>
internal static class AdditionalFiles
{
    private const int HeadLength = 8192;

    private static readonly Regex EncodingDeclaration = new("""(?<=\A<\?xml[^>]*?encoding\s*=\s*)("[^"]*"|'[^']*')""", RegexOptions.CultureInvariant);

    // A host hands out the same file object until the file changes, so the generator and the analyzers read each file once between them.
    // Its text will not do as the key: an IDE drops texts, and reads them again.
    private static readonly ConditionalWeakTable<AdditionalText, HostFile?> Files = new();

    public static string? RootNamespace(AnalyzerConfigOptionsProvider provider) =>
        provider.GlobalOptions.TryGetValue("build_property.RootNamespace", out string? name) ? name : null;

    public static FileMetadata MetadataOf(AdditionalText file, AnalyzerConfigOptionsProvider provider)
    {
        var options = provider.GetOptions(file);
        return FileMetadata.From(name => options.TryGetValue("build_metadata.AdditionalFiles." + name, out string? value) ? value : null);
    }

    /// <summary>The generator's input in the project that an analyzer is looking at.</summary>
    public static IEnumerable<InputFile> Of(AnalyzerOptions options, CancellationToken cancellationToken) =>
        options.AdditionalFiles.Select(file => Read(file, cancellationToken)?.WithMetadata(options.AnalyzerConfigOptionsProvider)).OfType<InputFile>();

    /// <summary>Null for a document, and for another tool's file.</summary>
    public static HostFile? Read(AdditionalText file, CancellationToken cancellationToken) => Files.GetValue(file, _ =>
    {
        var kind = FileContent.KindByExtension(file.Path);
        if (kind == FileKind.Other || file.GetText(cancellationToken) is not { } text || (kind is null && !MayBeOurs(text)))
            return null;
        return ContentOf(file.Path, text) is { Kind: not FileKind.Other } content ? new HostFile(file, content) : null;
    });

    public static FileContent ContentOf(string path, SourceText text) => new(path, BytesOf(path, text.ToString()));

    private static bool MayBeOurs(SourceText text)
    {
        string head = text.ToString(new TextSpan(0, Math.Min(text.Length, HeadLength)));
        return head.Contains(FileContent.CatalogNamespace) || head.Contains(FileContent.NamesRoot);
    }

    // The text has the editor's unsaved changes, so it is preferred wherever the compiler cannot have decoded it wrongly.
    private static byte[] BytesOf(string path, string text)
    {
        var declared = EncodingDeclaration.Match(text);
        bool isUtf8 = !declared.Success || declared.Value.Trim('"', '\'').Equals("UTF-8", StringComparison.OrdinalIgnoreCase);
        bool isDoubtful = text.Any(c => c is '\uFFFD' or '\0' or '\u001B' || (c > '\u007F' && !isUtf8));
        return (isDoubtful ? DiskFiles.TryRead(path) : null) ?? Encoding.UTF8.GetBytes(isUtf8 ? text : Redeclare(text, declared));
    }

    // Padded, so that what follows on the line keeps its column.
    private static string Redeclare(string text, Match declared) =>
        text.Remove(declared.Index, declared.Length).Insert(declared.Index, "\"UTF-8\"".PadRight(declared.Length));
}
