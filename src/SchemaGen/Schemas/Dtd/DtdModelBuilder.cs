using SchemaGen.Datatypes;
using SchemaGen.Dtd;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Dtd;

/// <summary>
/// Turns a DTD's declarations into the model that XML Schema has too: each element global, with an anonymous type.
/// </summary>
internal sealed class DtdModelBuilder
{
    private readonly Dictionary<string, ElementDeclaration> _elements = [];

    private DtdModelBuilder()
    {
    }

    public static SchemaModel Build(DocumentTypeDefinition dtd)
    {
        var builder = new DtdModelBuilder();
        foreach (var declared in dtd.Elements)
        {
            builder._elements[declared.Name] = new ElementDeclaration(new ExpandedName(null, declared.Name))
            {
                IsGlobal = true,
                Location = declared.Location,
            };
        }

        var globals = builder._elements.Values.ToList();
        foreach (var declared in dtd.Elements)
        {
            builder._elements[declared.Name].Type =
                builder.TypeOf(declared, [.. dtd.AttributesOf(declared.Name).Select(UseOf)]);
        }

        return new SchemaModel(
            globals, [], [], dtd.Notations.Select(notation => new ExpandedName(null, notation.Name)));
    }

    public static SimpleTypeDefinition TypeOf(DtdAttribute attribute)
    {
        var builtIn = BuiltInTypes.Of(attribute.Type switch
        {
            DtdAttributeType.CData => BuiltInKind.String,
            DtdAttributeType.Id => BuiltInKind.Id,
            DtdAttributeType.IdRef => BuiltInKind.IdRef,
            DtdAttributeType.IdRefs => BuiltInKind.IdRefs,
            DtdAttributeType.Entity => BuiltInKind.Entity,
            DtdAttributeType.Entities => BuiltInKind.Entities,
            DtdAttributeType.NmToken => BuiltInKind.NmToken,
            DtdAttributeType.NmTokens => BuiltInKind.NmTokens,
            _ => BuiltInKind.Token,
        });
        if (attribute.Values.Count == 0)
            return builtIn;

        Facet[] choices = [.. attribute.Values.Distinct().Select(value => new Facet(FacetKind.Enumeration, value))];
        return new SimpleTypeDefinition
        {
            BaseType = builtIn,
            DisplayName = attribute.Name,
            Location = attribute.Location,
            Datatype = builtIn.Datatype.Restrict(attribute.Name, choices, null),
        };
    }

    private static AttributeUse UseOf(DtdAttribute attribute)
    {
        var value = attribute.DefaultValue is { } text
            ? new ValueConstraint(text, attribute.DefaultKind == DtdDefaultKind.Fixed, PrefixBindings.None)
            : null;
        var declaration = new AttributeDeclaration(new ExpandedName(null, attribute.Name))
        {
            Type = TypeOf(attribute),
            Location = attribute.Location,
            ValueConstraint = value,
        };
        return new AttributeUse(declaration)
        {
            IsRequired = attribute.DefaultKind == DtdDefaultKind.Required,
            ValueConstraint = value,
            Location = attribute.Location,
        };
    }

    private TypeDefinition TypeOf(DtdElement element, AttributeUse[] attributes)
    {
        bool onlyText = element.ContentKind == DtdContentKind.Mixed && element.Content is not { Items.Count: > 0 };
        if (onlyText && attributes.Length == 0)
            return BuiltInTypes.Of(BuiltInKind.String);

        var type = new ComplexTypeDefinition
        {
            BaseType = BuiltInTypes.AnyType,
            DisplayName = element.Name,
            Location = element.Location,
            Attributes = attributes,
        };
        (type.ContentKind, type.Particle) = element.ContentKind switch
        {
            DtdContentKind.Empty => (ContentKind.Empty, null),
            DtdContentKind.Any => (
                ContentKind.Mixed,
                new Particle(
                    new Wildcard(true, [], WildcardProcessing.Strict) { Location = element.Location },
                    0,
                    Particle.Unbounded)),
            DtdContentKind.Children => (ContentKind.ElementOnly, ParticleOf(element.Content!)),
            _ when onlyText => (ContentKind.Simple, null),
            _ => (ContentKind.Mixed, AnyOf(element.Content!.Items.Select(item => item.Name!).Distinct())),
        };
        type.ValueType = onlyText ? BuiltInTypes.Of(BuiltInKind.String) : null;
        return type;
    }

    private Particle AnyOf(IEnumerable<string> names) =>
        new(
            new ModelGroup(Compositor.Choice, [.. names.Select(name => new Particle(ElementNamed(name)))]),
            0,
            Particle.Unbounded);

    private Particle ParticleOf(DtdParticle particle) => new(
        particle.Kind == DtdParticleKind.Element
            ? ElementNamed(particle.Name!)
            : new ModelGroup(
                particle.Kind == DtdParticleKind.Choice ? Compositor.Choice : Compositor.Sequence,
                [.. particle.Items.Select(ParticleOf)]),
        particle.Occurrence is DtdOccurrence.Optional or DtdOccurrence.ZeroOrMore ? 0 : 1,
        particle.Occurrence is DtdOccurrence.ZeroOrMore or DtdOccurrence.OneOrMore ? Particle.Unbounded : 1);

    // A content model may name an element that is never declared.
    // It is an error only when it appears, as with an abstract one.
    private ElementDeclaration ElementNamed(string name) => _elements.GetValueOrDefault(name)
        ?? (_elements[name] = new ElementDeclaration(new ExpandedName(null, name))
        {
            IsAbstract = true,
            Type = BuiltInTypes.AnyType,
        });
}
