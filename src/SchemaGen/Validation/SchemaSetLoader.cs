using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Dtd;
using SchemaGen.Schemas.Planning;
using SchemaGen.Schemas.Schematron;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Rules;
using SchemaGen.Validation.Schematron;

namespace SchemaGen.Validation;

/// <summary>
/// Hands XML Schemas, DTDs and Schematron rules each to their front end, and makes one set of them. It serves one load.
/// </summary>
internal sealed class SchemaSetLoader(SchemaOptions? given, CancellationToken cancellation = default)
{
    private readonly SchemaOptions _options = given ?? new SchemaOptions();
    private readonly List<SchemaSource> _xsds = [];
    private readonly List<Func<DomElement>> _rules = [];
    private readonly HashSet<string?> _ruleFiles = [];
    private readonly List<RuleSet> _parts = [];
    private readonly List<XmlDiagnostic> _diagnostics = [];

    public static SchemaSet FromDeclarations(DocumentTypeDefinition dtd)
    {
        var loader = new SchemaSetLoader(null);
        loader.Add(DtdLoader.Load(dtd ?? throw new ArgumentNullException(nameof(dtd))));
        return loader.ToSet([]);
    }

    public SchemaSet FromFiles(IEnumerable<string> paths)
    {
        foreach (string path in paths ?? throw new ArgumentNullException(nameof(paths)))
        {
            if ((path ?? throw new ArgumentNullException(nameof(paths)))
                .EndsWith(".xsd", StringComparison.OrdinalIgnoreCase))
            {
                _xsds.Add(SchemaSource.FromFile(path));
                continue;
            }

            string full = LocalPaths.Full("", path) ?? path;
            try
            {
                using var file = SharedFile.OpenRead(full);
                if (path.EndsWith(".sch", StringComparison.OrdinalIgnoreCase))
                    AddRules(full, ReadAll(file, full));
                else
                    Add(full, ReadAll(file, full), isDtd: path.EndsWith(".dtd", StringComparison.OrdinalIgnoreCase));
            }
            catch (Exception cause)
                when (cause is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
            {
                _diagnostics.AddRange(ResourceErrors.Unopened(full, cause).Diagnostics);
            }
        }

        return Finish();
    }

    public SchemaSet FromStream(Stream stream) =>
        FromBytes(ReadAll(stream ?? throw new ArgumentNullException(nameof(stream)), _options.BaseUri ?? ""));

    public async Task<SchemaSet> FromStreamAsync(Stream stream)
    {
        if (stream is null)
            throw new ArgumentNullException(nameof(stream));

        using var copy = new MemoryStream();
        byte[] chunk = new byte[1 << 16];
        for (int read; copy.Length <= _options.Limits.MaxTreeInput - chunk.Length
            && (read = await stream.ReadAsync(chunk, 0, chunk.Length, cancellation).ConfigureAwait(false)) > 0;)
        {
            copy.Write(chunk, 0, read);
        }

        return copy.Length > _options.Limits.MaxTreeInput - chunk.Length
            ? throw TooLarge(_options.BaseUri)
            : FromBytes(copy.ToArray());
    }

    public SchemaSet FromString(string text)
    {
        // A string has no encoding, so whichever its declaration names gives way to the one that it is turned into.
        int end = (text ?? throw new ArgumentNullException(nameof(text))).StartsWith("<?xml ", StringComparison.Ordinal)
            ? text.IndexOf("?>", StringComparison.Ordinal)
            : -1;
        int name = end < 0 ? -1 : text.IndexOf("encoding", 0, end, StringComparison.Ordinal);
        int open = name < 0 ? -1 : text.IndexOfAny(['"', '\''], name, end - name);
        int close = open < 0 ? -1 : text.IndexOf(text[open], open + 1, end - open - 1);
        return FromBytes(
            TreeInput.Encode(
                close < 0 ? text : $"{text.Substring(0, open + 1)}UTF-8{text.Substring(close)}",
                _options.ToReadOptions()));
    }

    public SchemaSet FromBytes(ReadOnlyMemory<byte> bytes)
    {
        Add(_options.BaseUri, bytes, isDtd: false);
        return Finish();
    }

    public SchemaSet FromTree(DomContainer schema)
    {
        var element = schema as DomElement ?? (schema ?? throw new ArgumentNullException(nameof(schema))).FirstElement;
        if (element is null)
            throw new ArgumentException("The node holds no element.", nameof(schema));
        if (SchematronLoader.IsRules(element))
            _rules.Add(() => element);
        else
            _xsds.Add(SchemaSource.FromElement(element));
        return Finish();
    }

    // After its comments and processing instructions, a DTD has a declaration, a section or a parameter entity, and a
    // schema a tag or a DOCTYPE.
    private static bool StartsAsDtd(ReadOnlySpan<byte> text)
    {
        while (true)
        {
            text = XmlChars.Trim(text);
            var end = text.StartsWith("<!--"u8) ? "-->"u8 : text.StartsWith("<?"u8) ? "?>"u8 : default;
            if (end.IsEmpty || text.IndexOf(end) < 0)
                return text.StartsWith("%"u8) || (text.StartsWith("<!"u8) && !text.StartsWith("<!DOCTYPE"u8));
            text = text.Slice(text.IndexOf(end) + end.Length);
        }
    }

    private byte[] ReadAll(Stream stream, string location) =>
        new XmlResource(location, stream).ReadAllBytes(_options.Limits.MaxTreeInput) ?? throw TooLarge(location);

    private SchemaGenException TooLarge(string? location) =>
        LimitErrors.TreeInput(_options.Limits.MaxTreeInput).ToException(new XmlLocation(location, 0, 0));

    private void Add(string? location, ReadOnlyMemory<byte> bytes, bool isDtd)
    {
        if (isDtd || StartsAsDtd(SourceText.Load(bytes, _options.ToReadOptions(), location).Utf8.Span))
            Add(DtdLoader.Load(location ?? "", bytes, _options, cancellation));
        else if (SchematronLoader.RootOf(bytes, _options.ToReadOptions() with { BaseUri = location }) is not null)
            AddRules(location, bytes);
        else
            _xsds.Add(SchemaSource.FromBytes(location, bytes));
    }

    private void AddRules(string? location, ReadOnlyMemory<byte> bytes)
    {
        if (_ruleFiles.Add(location))
            _rules.Add(() => DomDocument.Parse(bytes, _options.ToReadOptions() with { BaseUri = location }).Root);
    }

    private void Add(DtdLoadResult loaded)
    {
        _diagnostics.AddRange(loaded.Diagnostics);
        if (loaded.Plan is { } plan)
            _parts.Add(new RuleSet(plan));
    }

    private SchemaSet Finish()
    {
        if (_xsds.Count > 0)
        {
            var loaded = XsdLoader.Load(_xsds, _options, cancellation);
            _diagnostics.AddRange(loaded.Diagnostics);
            if (loaded.Model is { } model)
                _parts.Add(new RuleSet(SchemaPlan.Build(model)) { Files = loaded.Files });
        }

        if (_rules.Count == 0)
            return ToSet([]);
        var (programs, diagnostics) = RuleSetLoader.Load(_rules, _options, cancellation);
        _diagnostics.AddRange(diagnostics);
        return ToSet([.. programs]);
    }

    private SchemaSet ToSet(BusinessRules[] rules) =>
        _diagnostics.Exists(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error)
            ? throw new SchemaGenException(_diagnostics)
            : new SchemaSet([.. _parts], warnings: _diagnostics, rules: rules, version: _options.Version);
}
