using SchemaGen.Generators.Model.Sharing;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>A generated class, enum, struct or interface.</summary>
internal abstract class TypeShape(TypeDefinition definition, string xmlNamespace) : NamedShape
{
    public TypeDefinition Definition { get; } = definition;

    /// <summary>The target namespace that decides its C# namespace.</summary>
    public string XmlNamespace { get; } = xmlNamespace;

    public string Namespace { get; set; } = "";

    public string FullName => $"{Namespace}.{Name}";

    /// <summary>The library's type that it stands for; null for one that this set generates.</summary>
    public ExternalType? External { get; set; }

    /// <summary>The declaration that it is generated for.</summary>
    public virtual SchemaComponent Source => Definition;

    /// <summary>Its properties or constants.</summary>
    public abstract IEnumerable<NamedShape> Parts { get; }

    /// <summary>The generated types that its code names.</summary>
    public virtual IEnumerable<TypeShape> Uses => [];
}
