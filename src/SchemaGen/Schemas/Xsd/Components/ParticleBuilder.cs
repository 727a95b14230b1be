using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>Builds particles and model groups (Structures 3.7 to 3.9).</summary>
internal sealed class ParticleBuilder(SchemaCompilation compilation)
{
    private readonly LoadLog _log = compilation.Log;
    private readonly Dictionary<ModelGroup, long> _sizes = [];

    /// <summary>Null for a particle that may not occur, and after a fault.</summary>
    public Particle? Build(XsdNode node)
    {
        var (min, max) = Occurrence.Of(node);
        if (Occurrence.IsReversed(node) && !node.IsBroken)
        {
            var fault = SchemaComponentErrors.OccursReversed(node["minOccurs"], node["maxOccurs"]);
            _log.Breach(node.Location, fault, max == 0 ? "it may not occur" : "minOccurs holds for both");
            max = max == 0 || !_log.IsLenient ? max : min;
        }

        ParticleTerm? term = node.Tag switch
        {
            "element" when node["name"] is not null => compilation.Elements.Declare(node),
            "element" when DataSetSchema(node) is { } schema => schema,
            "element" => compilation.Referent(node, SchemaName.Element) is { } element
                ? compilation.Elements.Declare(element)
                : null,
            "group" => compilation.Referent(node, SchemaName.Group) is { } group ? GetNamedGroup(group) : null,
            "any" => WildcardAlgebra.Read(node, _log),
            _ => compilation.Cache.Get(node, BuildGroup),
        };

        CheckAllLimited(node, term, min, max);
        if (_log.IsLenient
            && min > 0
            && max > 0
            && term is ModelGroup { Compositor: Compositor.Choice, Particles.Count: 0 })
        {
            _log.Report(node.Location, Leniency.EmptyChoice(), XmlDiagnosticSeverity.Warning);
            min = 0;
        }

        return term is null || max == 0
            ? null
            : new Particle(term, min, max) { Location = node.Location, Documentation = node.Documentation };
    }

    public ModelGroup? GetNamedGroup(XsdNode definition) => compilation.Cache.Get(definition, BuildNamedGroup);

    /// <summary>
    /// Refuses a content model that is too large with its groups written out, which can double at
    /// each level of references.
    /// </summary>
    public void CheckSize(Particle particle)
    {
        long size = SizeOf(particle.Term);
        if (size > compilation.Options.MaxParticles)
            throw SchemaLimitErrors.TooManyParticles(compilation.Options.MaxParticles).ToException(particle.Location);
        _log.Spend(size, particle.Location);
    }

    /// <summary>
    /// .NET describes a DataSet by a reference to <c>xs:schema</c>, whose declaration it takes for granted.
    /// </summary>
    private ElementDeclaration? DataSetSchema(XsdNode node)
    {
        var name = new ExpandedName(XmlNamespaces.Xsd, "schema");
        if (node["ref"] is not { } text
            || node.Expand(text) != name
            || compilation.Symbols.Contains(new(SchemaName.Element, name)))
        {
            return null;
        }

        if (node.Document.Description is null)
        {
            var fault = SchemaReferenceErrors.Unknown(
                SchemaName.Element, name.NamespaceUri, name.LocalName, [], null, isImported: true);
            _log.Breach(node.LocationOf("ref"), fault, "it may hold anything");
        }

        return new ElementDeclaration(name) { Type = BuiltInTypes.AnyType, Location = node.Location };
    }

    private long SizeOf(ParticleTerm term)
    {
        if (term is not ModelGroup group)
            return 1;
        if (!_sizes.TryGetValue(group, out long size))
        {
            _sizes[group] =
                size = Math.Min(1 + group.Particles.Sum(particle => SizeOf(particle.Term)), int.MaxValue + 1L);
        }

        return size;
    }

    private ModelGroup? BuildNamedGroup(XsdNode definition)
    {
        if (definition.Children is not [var body])
            return null;
        var group = BuildGroup(body);
        group.Name = compilation.NameOf(definition);
        group.Location = definition.Location;
        group.Documentation = definition.Documentation ?? body.Documentation;
        CheckSize(new Particle(group) { Location = definition.Location });
        return group;
    }

    private ModelGroup BuildGroup(XsdNode node)
    {
        var particles = new List<Particle>(node.Children.Count);
        foreach (var child in node.Children)
        {
            if (Build(child) is not { } particle)
                continue;

            // An all-group within another lends it its members.
            if (node.Tag == "all" && particle.Term is ModelGroup inner)
                particles.AddRange(inner.Compositor == Compositor.All ? inner.Particles : []);
            else
                particles.Add(particle);

            if (node.Tag == "all" && particles.Count > compilation.Options.MaxParticles)
                throw SchemaLimitErrors.TooManyParticles(compilation.Options.MaxParticles).ToException(node.Location);
        }

        var compositor =
            node.Tag switch { "sequence" => Compositor.Sequence, "choice" => Compositor.Choice, _ => Compositor.All };
        return new ModelGroup(compositor, particles) { Location = node.Location, Documentation = node.Documentation };
    }

    // cos-all-limited
    private void CheckAllLimited(XsdNode node, ParticleTerm? term, int min, int max)
    {
        if (node is { Tag: "group", Parent.Tag: "all" })
        {
            if (term is ModelGroup group && (group.Compositor != Compositor.All || (min, max) != (1, 1)))
                _log.Error(node.Location, Version11SchemaErrors.BadGroupInAll());
            _log.Spend((term as ModelGroup)?.Particles.Count ?? 0, node.Location);
            return;
        }

        if (node.Parent!.Tag == "all" && max > 1 && !_log.Is11)
        {
            _log.Error(
                node.LocationOf("maxOccurs"),
                SchemaSyntaxErrors.Version11("an element that repeats inside xs:all", "cos-all-limited.2"));
        }

        if (term is not ModelGroup { Compositor: Compositor.All })
            return;
        if (node.Parent.Tag is "sequence" or "choice")
            _log.Error(node.Location, SchemaComponentErrors.AllGroupNested());
        else if (min <= max && (max > 1 || (max == 0 && node.Tag == "all" && !_log.Is11)))
            _log.Error(node.LocationOf("maxOccurs"), SchemaComponentErrors.AllGroupRepeated());
    }
}
