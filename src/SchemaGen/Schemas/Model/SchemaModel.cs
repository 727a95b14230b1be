using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>
/// The global components of a compiled schema, each kind ordered by namespace and name.
/// All others are reached through them.
/// </summary>
public sealed class SchemaModel
{
    private readonly Dictionary<ExpandedName, ElementDeclaration> _elements = [];
    private readonly Dictionary<ExpandedName, AttributeDeclaration> _attributes = [];
    private readonly Dictionary<ExpandedName, TypeDefinition> _types = [];
    private readonly Dictionary<ExpandedName, TypeDefinition> _builtIns = [];

    /// <summary>Of two components with one name, as combined sets may have, the first is kept.</summary>
    internal SchemaModel(
        IEnumerable<ElementDeclaration> elements,
        IEnumerable<AttributeDeclaration> attributes,
        IEnumerable<TypeDefinition> types,
        IEnumerable<ExpandedName> notations)
    {
        Elements = Index(elements, element => element.Name, _elements);
        Attributes = Index(attributes, attribute => attribute.Name, _attributes);
        var allTypes = types.ToList();
        Types = Index(allTypes.FindAll(type => !Version11Types.IsOne(type)), type => type.Name!.Value, _types);
        OwnBuiltIns = Index(allTypes.FindAll(Version11Types.IsOne), type => type.Name!.Value, _builtIns);
        Notations = Index(notations, name => name, []);
    }

    /// <summary>The elements that can be a document's root.</summary>
    public IReadOnlyList<ElementDeclaration> Elements { get; }

    /// <summary>The attributes that wildcards can find.</summary>
    public IReadOnlyList<AttributeDeclaration> Attributes { get; }

    /// <summary>The named types, without the built-in ones.</summary>
    public IReadOnlyList<TypeDefinition> Types { get; }

    /// <summary>The names of the declared notations.</summary>
    public IReadOnlyList<ExpandedName> Notations { get; }

    /// <summary>The version of XML Schema in which the files were read; never <see cref="XsdVersion.Auto"/>.</summary>
    public XsdVersion Version => OwnBuiltIns.Count > 0 ? XsdVersion.Xsd11 : XsdVersion.Xsd10;

    /// <summary>The <see cref="Version11Types"/> of a set of that version.</summary>
    internal IReadOnlyList<TypeDefinition> OwnBuiltIns { get; }

    /// <summary>Only a model that was loaded from schema files has them.</summary>
    internal IReadOnlyList<AttributeGroup> AttributeGroups { get; init; } = [];

    /// <summary>The global element of this name, or null.</summary>
    public ElementDeclaration? FindElement(ExpandedName name) => _elements.GetValueOrDefault(name);

    /// <summary>The global attribute of this name, or null.</summary>
    public AttributeDeclaration? FindAttribute(ExpandedName name) => _attributes.GetValueOrDefault(name);

    /// <summary>The named or built-in type of this name, or null.</summary>
    public TypeDefinition? FindType(ExpandedName name) =>
        _types.GetValueOrDefault(name) ?? _builtIns.GetValueOrDefault(name) ?? BuiltInTypes.Find(name);

    /// <summary>
    /// Writes all components as an indented outline for people to read. The layout may change between versions.
    /// </summary>
    public void Dump(TextWriter writer) =>
        new ModelDump(writer ?? throw new ArgumentNullException(nameof(writer))).Write(this);

    /// <summary>The outline that <see cref="Dump(TextWriter)"/> writes.</summary>
    public string Dump()
    {
        using var writer = new StringWriter(System.Globalization.CultureInfo.InvariantCulture);
        Dump(writer);
        return writer.ToString();
    }

    private static T[] Index<T>(
        IEnumerable<T> items, Func<T, ExpandedName> nameOf, Dictionary<ExpandedName, T> index)
    {
        var distinct = new List<T>();
        foreach (var item in items)
        {
            if (index.TryAdd(nameOf(item), item))
                distinct.Add(item);
        }

        distinct.Sort((first, second) => Compare(nameOf(first), nameOf(second)));
        return [.. distinct];
    }

    private static int Compare(ExpandedName first, ExpandedName second)
    {
        int order = string.CompareOrdinal(first.NamespaceUri, second.NamespaceUri);
        return order != 0 ? order : string.CompareOrdinal(first.LocalName, second.LocalName);
    }
}
