using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>A generated class, enum or struct.</summary>
internal abstract class TypeShape(TypeDefinition definition, string xmlNamespace) : NamedShape
{
    public TypeDefinition Definition { get; } = definition;

    /// <summary>The target namespace that decides its C# namespace.</summary>
    public string XmlNamespace { get; } = xmlNamespace;

    public string Namespace { get; set; } = "";

    public string FullName => $"{Namespace}.{Name}";

    /// <summary>Its properties or constants.</summary>
    public abstract IEnumerable<NamedShape> Parts { get; }

    /// <summary>The generated types that its code names.</summary>
    public virtual IEnumerable<TypeShape> Uses => [];
}
