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
    public InputFile WithMetadata(AnalyzerConfigOptionsProvider provider)
    {
        var options = provider.GetOptions(Source);
        return new InputFile(Content, FileMetadata.From(name => options.TryGetValue("build_metadata.AdditionalFiles." + name, out string? value) ? value : null));
    }
}

/// <summary>Turns the compiler's AdditionalFiles into the generator's input.</summary>
internal static class AdditionalFiles
{
    private const int HeadLength = 8192;

    private static readonly Regex EncodingDeclaration = new("""(?<=\A<\?xml[^>]*?encoding\s*=\s*)("[^"]*"|'[^']*')""", RegexOptions.CultureInvariant);

    // A host hands out the same text until the file changes, so the generator and the analyzer read each file once between them.
    private static readonly ConditionalWeakTable<SourceText, FileContent> Contents = new();

    public static string? RootNamespace(AnalyzerConfigOptionsProvider provider) =>
        provider.GlobalOptions.TryGetValue("build_property.RootNamespace", out string? name) ? name : null;

    /// <summary>Null for another tool's file.</summary>
    public static HostFile? Read(AdditionalText file, CancellationToken cancellationToken)
    {
        var kind = FileContent.KindByExtension(file.Path);
        if (kind == FileKind.Other || file.GetText(cancellationToken) is not { } text || (kind is null && !MayBeOurs(text)))
            return null;

        var content = Contents.GetValue(text, _ => new FileContent(file.Path, BytesOf(file.Path, text.ToString())));
        if (content.Path != FileContent.Normalize(file.Path))
            content = new FileContent(file.Path, content.Bytes);
        return content.Kind == FileKind.Other ? null : new HostFile(file, content);
    }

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
