using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Encodings;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Declarations;
using SchemaGen.Resources;
using SchemaGen.Schemas.Planning;

namespace SchemaGen.Schemas.Dtd;

/// <param name="Plan">Null after an error.</param>
/// <param name="Diagnostics">Why there is none.</param>
internal sealed record DtdLoadResult(SchemaPlan? Plan, IReadOnlyList<XmlDiagnostic> Diagnostics);

/// <summary>Turns a DTD with its modules into a plan. It reports bad input in its result.</summary>
internal static class DtdLoader
{
    public static DtdLoadResult Load(
        string location, ReadOnlyMemory<byte> text, SchemaOptions options, CancellationToken cancellation = default)
    {
        var resolver = options.Resolver ?? ResourceResolver.AnyLocalFile;
        byte[] bytes = text.ToArray();
        var modules = new List<DtdModule> { new(location, null, null, () => bytes) };
        var read = options.ToReadOptions() with
        {
            Resolver = new Recorder(resolver, modules, options.Limits, cancellation),
            Role = InputRole.Entity,
        };
        var faults = new List<XmlDiagnostic>();
        try
        {
            using var resource = new XmlResource(location, new MemoryStream(bytes, writable: false));
            var declarations = DtdParser.ParseExternal(resource, read, faults.Add, "SchemaOptions.Resolver");
            if (declarations.Elements.FirstOrDefault(element =>
                element.Content is { } model && SizeOf(model) > options.MaxParticles) is { } large)
            {
                throw SchemaLimitErrors.TooManyParticles(options.MaxParticles).ToException(large.Location);
            }

            return Compile(new DtdSource(declarations, modules, resolver), faults);
        }
        catch (SchemaGenException failure)
        {
            return new DtdLoadResult(null, [.. faults, .. failure.Diagnostics]);
        }
    }

    /// <summary>Takes a copy, so that later changes to the declarations do not reach the set.</summary>
    public static DtdLoadResult Load(DocumentTypeDefinition declarations) =>
        Compile(new DtdSource(declarations.Clone(), [], null), declarations.Unread is { } unread ? [unread] : []);

    /// <summary>The plan of one document's own declarations, whatever faults they have.</summary>
    public static SchemaPlan PlanOf(DocumentTypeDefinition declarations) =>
        SchemaPlan.Build(DtdModelBuilder.Build(declarations), new DtdSource(declarations, [], null));

    private static int SizeOf(DtdParticle particle) => 1 + particle.Items.Sum(SizeOf);

    private static DtdLoadResult Compile(DtdSource source, List<XmlDiagnostic> faults)
    {
        faults.AddRange(DtdChecker.Check(source.Declarations, namespaces: false));
        return new DtdLoadResult(
            faults.Count > 0 ? null : SchemaPlan.Build(DtdModelBuilder.Build(source.Declarations), source), faults);
    }

    /// <summary>Keeps each module that the parser opens.</summary>
    private sealed class Recorder(
        ResourceResolver inner, List<DtdModule> modules, ReadLimits limits, CancellationToken cancellation)
            : ResourceResolver
    {
        public override XmlResource? Open(ResourceRequest request)
        {
            cancellation.ThrowIfCancellationRequested();
            using var resource = inner.Open(request);
            if (resource is null)
                return null;

            byte[] bytes = resource.ReadAllBytes(limits.MaxTreeInput)
                ?? throw LimitErrors.TreeInput(limits.MaxTreeInput)
                    .ToException(new XmlLocation(resource.Location, 0, 0));
            modules.Add(new DtdModule(resource.Location, request.BaseUri, request.Reference, () => bytes));
            return new XmlResource(resource.Location, new MemoryStream(bytes, writable: false));
        }

        internal override Fault Explain(ResourceRequest request, string option) => inner.Explain(request, option);
    }
}
