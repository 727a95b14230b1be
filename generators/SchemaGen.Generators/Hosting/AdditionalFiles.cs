using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Hosting;

/// <summary>One of the compiler's files, read.</summary>
internal sealed record HostFile(AdditionalText Source, FileContent Content)
{
    public InputFile WithMetadata(AnalyzerConfigOptionsProvider provider) =>
        new(Content, AdditionalFiles.MetadataOf(Source, provider));
}

/// <summary>Turns the compiler's AdditionalFiles into the generator's input.</summary>
internal static class AdditionalFiles
{
    private const int HeadLength = 8192;

    // A host hands out the same file object until the file changes, so the generator and the analyzers read each file
    // once between them. Its text will not do as the key: an IDE drops texts, and reads them again.
    private static readonly ConditionalWeakTable<AdditionalText, HostFile?> Files = new();
    private static readonly ConditionalWeakTable<AdditionalText, HostFile?> NamedFiles = new();

    public static string? RootNamespace(AnalyzerConfigOptionsProvider provider) =>
        provider.GlobalOptions.TryGetValue("build_property.RootNamespace", out string? name) ? name : null;

    public static FileMetadata MetadataOf(AdditionalText file, AnalyzerConfigOptionsProvider provider)
    {
        var options = provider.GetOptions(file);
        return FileMetadata.From(name => PackedMetadata.Find(options, name));
    }

    /// <summary>The generator's input in the project that an analyzer is looking at.</summary>
    public static IEnumerable<InputFile> Of(AnalyzerOptions options, CancellationToken cancellationToken)
    {
        var own = options.AdditionalFiles.Select(file => Read(file, cancellationToken)).OfType<HostFile>().ToList();
        var rules = own.FindAll(file => file.Content.Kind == FileKind.Rules);
        var named = options.AdditionalFiles
            .Select(file => ReadIfNamed(file, rules, cancellationToken))
            .OfType<HostFile>();
        return own.Concat(named).Select(file => file.WithMetadata(options.AnalyzerConfigOptionsProvider));
    }

    /// <summary>
    /// A file that <see cref="Read"/> passes over, if Schematron rules may name it: a code list, or a stylesheet.
    /// </summary>
    public static HostFile? ReadIfNamed(
        AdditionalText file, IReadOnlyList<HostFile> rules, CancellationToken cancellationToken)
    {
        string? path = rules.Count == 0 ? null : FileContent.Normalize(file.Path);
        if (!rules.Any(each => each.Content.RuleOutline!.Mentions.Contains(path!))
            || Read(file, cancellationToken) is not null)
        {
            return null;
        }

        return NamedFiles.GetValue(file, _ =>
            !IsBinary(file.Path) && file.GetText(cancellationToken) is { } text
                ? new HostFile(file, ContentOf(file.Path, text))
                : null);
    }

    /// <summary>Null for a document, and for another tool's file.</summary>
    public static HostFile? Read(AdditionalText file, CancellationToken cancellationToken) => Files.GetValue(file, _ =>
    {
        var kind = FileContent.KindByExtension(file.Path);
        if (kind is FileKind.Wsdl or FileKind.Rules && IsBinary(file.Path))
            return null;
        if (kind == FileKind.Other
            || file.GetText(cancellationToken) is not { } text
            || (kind is null && !MayBeOurs(text)))
        {
            return null;
        }

        return ContentOf(file.Path, text) is { Kind: not FileKind.Other } content ? new HostFile(file, content) : null;
    });

    public static FileContent ContentOf(string path, SourceText text) => new(path, HostText.BytesOf(path, text));

    // Asking the compiler for the text of a binary file is an error of the build. Text in UTF-16 never has three zeros
    // in a row.
    private static bool IsBinary(string path) =>
        DiskFiles.TryRead(path) is { } bytes && bytes.AsSpan().IndexOf("\0\0\0"u8) >= 0;

    private static bool MayBeOurs(SourceText text)
    {
        string head = text.ToString(new TextSpan(0, Math.Min(text.Length, HeadLength)));
        return head.Contains(FileContent.CatalogNamespace) || head.Contains(FileContent.NamesRoot);
    }
}
