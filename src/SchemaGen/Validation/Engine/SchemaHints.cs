using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Planning;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// Loads the schemas that a document names, for the namespaces that the set lacks (Structures 4.3.2).
/// </summary>
internal sealed class SchemaHints(ValidationRun run)
{
    // Each load may take long, so a document may not ask for any number of them.
    private const int MostLoads = 100;
    private const string Option = "ValidationOptions.Read.Resolver";
    private static readonly char[] Whitespace = [' ', '\t', '\n', '\r'];

    private readonly HashSet<(string Namespace, string Location)> _tried = [];
    private readonly HashSet<string> _metNamespaces = [];
    private SchemaScope? _given;
    private int _loads;

    // MaxErrors does not bound warnings.
    private bool _isUnpairedReported;

    private ReadOptions Read => run.Options.Read ?? ReadOptions.Default;

    public void Follow(NameEntry element, AttributeList attributes)
    {
        _given ??= run.Schemas;
        if (attributes.Count > 0)
            FollowHints(attributes);

        _metNamespaces.Add(element.NamespaceUri);
        for (int i = 0; i < attributes.Count; i++)
        {
            if (attributes.NameAt(i).NamespaceUri is { Length: > 0 } uri)
                _metNamespaces.Add(uri);
        }
    }

    private static bool Covers(SchemaScope schemas, string namespaceUri) =>
        schemas.Parts.Any(part => part.Namespaces.Contains(namespaceUri));

    private void FollowHints(AttributeList attributes)
    {
        int pairsAt = InstanceAttributes.IndexOf(attributes, "schemaLocation");
        int plainAt = InstanceAttributes.IndexOf(attributes, "noNamespaceSchemaLocation");
        if ((pairsAt < 0 && plainAt < 0) || run.IsDtd)
            return;

        var hints = new List<(string Namespace, string Location)>();
        string[] words = pairsAt < 0
            ? []
            : Encoding.UTF8
                .GetString(attributes.ValueAt(pairsAt))
                .Split(Whitespace, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length % 2 == 1 && !_isUnpairedReported)
        {
            var attribute = attributes.MarkAt(pairsAt).Resolve();
            run.Report(
                ValidityErrors.UnpairedHint(words.Length).At(attribute, severity: XmlDiagnosticSeverity.Warning));
            _isUnpairedReported = true;
        }

        for (int i = 0; i + 1 < words.Length; i += 2)
            hints.Add((words[i], words[i + 1]));
        if (plainAt >= 0)
            hints.Add(("", Encoding.UTF8.GetString(XmlChars.Trim(attributes.ValueAt(plainAt)))));

        hints.RemoveAll(hint => Covers(_given!, hint.Namespace) || _loads > MostLoads || !_tried.Add(hint));
        if (hints.Count == 0)
            return;

        // Clause 4: a schema cannot arrive after what it would have judged. Naming a loaded file again does no harm.
        // XML Schema 1.1 lets such a hint be ignored.
        var place = attributes.MarkAt(Math.Max(pairsAt, plainAt)).Resolve();
        foreach (var (namespaceUri, location) in hints.Where(hint => _metNamespaces.Contains(hint.Namespace)))
        {
            string file = UriReferences.Resolve(place.File ?? Read.BaseUri, location);
            bool isLoaded = run.Schemas.Parts.SelectMany(part => part.Files).Any(loaded => loaded.Location == file);
            if (!isLoaded && run.Schemas.Version != XsdVersion.Xsd11)
                run.Report(ValidityErrors.LateHint(location, namespaceUri).At(place));
        }

        hints.RemoveAll(hint => _metNamespaces.Contains(hint.Namespace) || Covers(run.Schemas, hint.Namespace));
        if (hints.Count > 0)
            Load(hints, place);
    }

    private void Load(List<(string Namespace, string Location)> hints, XmlLocation place)
    {
        if (++_loads > MostLoads)
        {
            run.Report(ValidityErrors.TooManyHints(MostLoads).At(place));
            return;
        }

        var options = new SchemaOptions
        {
            Resolver = new KnownImports(Read.Resolver, run.Schemas),
            Limits = Read.Limits,
            Encodings = Read.Encodings ?? Encodings.EncodingRegistry.Default,
        };
        var sources = new List<SchemaSource>();
        foreach (var (namespaceUri, location) in hints)
        {
            var request = new ResourceRequest(
                location,
                place.File ?? Read.BaseUri,
                namespaceUri.Length == 0 ? null : namespaceUri,
                ResourceKind.Schema);
            using var resource = Read.Resolver.TryOpen(request, Option, out var refusal);

            // A hint that leads nowhere is no error by itself; an element that then lacks a declaration is.
            if (resource is null)
                run.Report(refusal!.At(place, severity: XmlDiagnosticSeverity.Warning));
            else
                sources.Add(SchemaSource.FromResource(resource, options));
        }

        if (sources.Count == 0)
            return;
        var loaded = XsdLoader.Load(sources, options with { Version = run.Schemas.Version }, CancellationToken.None);
        foreach (var diagnostic in loaded.Diagnostics)
            run.Report(diagnostic);
        if (loaded.Model is { } model)
        {
            run.Schemas = new SchemaScope(
                [.. run.Schemas.Parts, new RuleSet(SchemaPlan.Build(model)) { Files = loaded.Files }],
                run.Schemas.Version);
        }
    }

    /// <summary>
    /// Lets a hinted schema import a namespace of the set with no location, as it could if they were loaded together.
    /// </summary>
    private sealed class KnownImports(ResourceResolver documents, SchemaScope schemas) : ResourceResolver
    {
        public override XmlResource? Open(ResourceRequest request)
        {
            var files = schemas.Parts.SelectMany(part => part.Files);
            var known = request.Reference.Length == 0
                ? files.FirstOrDefault(file => file.TargetNamespace == (request.PublicId ?? ""))?.Location
                : null;
            return documents.Open(
                known is null ? request : new ResourceRequest(known, null, null, ResourceKind.Schema));
        }

        internal override Fault Explain(ResourceRequest request, string option) => documents.Explain(request, Option);
    }
}
