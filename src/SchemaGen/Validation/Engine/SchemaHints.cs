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

/// <summary>Loads the schemas that a document names, for the namespaces that the set lacks (Structures 4.3.2).</summary>
internal sealed class SchemaHints(ValidationRun run)
{
    // Each load may take long, so a document may not ask for any number of them.
    private const int MostLoads = 100;
    private const string Option = "ValidationOptions.Read.Resolver";
    private static readonly char[] Whitespace = [' ', '\t', '\n', '\r'];

    private readonly HashSet<(string Namespace, string Location)> _tried = [];
    private int _loads;

    private ReadOptions Read => run.Options.Read ?? ReadOptions.Default;

    public void Follow(AttributeList attributes)
    {
        int pairsAt = InstanceAttributes.IndexOf(attributes, "schemaLocation"), plainAt = InstanceAttributes.IndexOf(attributes, "noNamespaceSchemaLocation");
        if ((pairsAt < 0 && plainAt < 0) || run.IsDtd)
            return;

        var hints = new List<(string Namespace, string Location)>();
        string[] words = pairsAt < 0 ? [] : Encoding.UTF8.GetString(attributes.ValueAt(pairsAt)).Split(Whitespace, StringSplitOptions.RemoveEmptyEntries);
        for (int i = 0; i + 1 < words.Length; i += 2)
            hints.Add((words[i], words[i + 1]));
        if (plainAt >= 0)
            hints.Add(("", Encoding.UTF8.GetString(XmlChars.Trim(attributes.ValueAt(plainAt)))));

        hints.RemoveAll(hint => run.Schemas.Parts.Any(part => part.Namespaces.Contains(hint.Namespace)) || _loads > MostLoads || !_tried.Add(hint));
        if (hints.Count > 0)
            Load(hints, attributes.MarkAt(Math.Max(pairsAt, plainAt)).Resolve());
    }

    private void Load(List<(string Namespace, string Location)> hints, XmlLocation place)
    {
        if (++_loads > MostLoads)
        {
            run.Report(ValidityErrors.TooManyHints(MostLoads).At(place));
            return;
        }

        var options = new SchemaOptions { Resolver = new KnownImports(Read.Resolver, run.Schemas), Limits = Read.Limits, Encodings = Read.Encodings ?? Encodings.EncodingRegistry.Default };
        var sources = new List<SchemaSource>();
        foreach (var (namespaceUri, location) in hints)
        {
            var request = new ResourceRequest(location, place.File ?? Read.BaseUri, namespaceUri.Length == 0 ? null : namespaceUri, ResourceKind.Schema);
            using var resource = Read.Resolver.TryOpen(request, Option, out var refusal);

            // A hint that leads nowhere is no error by itself; an element that then lacks a declaration is.
            if (resource is null)
                run.Report(refusal!.At(place, severity: XmlDiagnosticSeverity.Warning));
            else
                sources.Add(SchemaSource.FromResource(resource, options));
        }

        if (sources.Count == 0)
            return;
        var loaded = XsdLoader.Load(sources, options, CancellationToken.None);
        foreach (var diagnostic in loaded.Diagnostics)
            run.Report(diagnostic);
        if (loaded.Model is { } model)
            run.Schemas = new SchemaScope([.. run.Schemas.Parts, new RuleSet(SchemaPlan.Build(model)) { Files = loaded.Files }]);
    }

    /// <summary>Lets a hinted schema import a namespace of the set with no location, as it could if they were loaded together.</summary>
    private sealed class KnownImports(ResourceResolver documents, SchemaScope schemas) : ResourceResolver
    {
        public override XmlResource? Open(ResourceRequest request)
        {
            var files = schemas.Parts.SelectMany(part => part.Files);
            var known = request.Reference == request.PublicId ? files.FirstOrDefault(file => file.TargetNamespace == request.PublicId)?.Location : null;
            return documents.Open(known is null ? request : new ResourceRequest(known, null, null, ResourceKind.Schema));
        }

        internal override Fault Explain(ResourceRequest request, string option) => documents.Explain(request, Option);
    }
}
