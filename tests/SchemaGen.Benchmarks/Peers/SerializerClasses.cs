using System.Text;
using System.Xml.Serialization;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Benchmarks.Peers;

/// <summary>Writes and compiles the plain classes that XmlSerializer needs for a schema, much as xsd.exe maps them.</summary>
internal sealed class SerializerClasses
{
    private readonly Dictionary<TypeDefinition, string> _names = [];
    private readonly StringBuilder _code = new("using System.Collections.Generic; using System.Xml.Serialization;\n");
    private readonly SchemaModel _model;

    private SerializerClasses(SchemaModel model) => _model = model;

    public static XmlSerializer For(SchemaModel model, ExpandedName root)
    {
        var classes = new SerializerClasses(model);
        string rootClass = classes.ClassOf((ComplexTypeDefinition)model.FindElement(root).Type);
        var type = GeneratedCode.Compile([classes._code.ToString()]).GetType(rootClass);
        var serializer = new XmlSerializer(type, new XmlRootAttribute(root.LocalName) { Namespace = root.NamespaceUri });
        serializer.UnknownElement += (_, unknown) => throw new InvalidOperationException($"The classes lack {unknown.Element.Name}.");
        return serializer;
    }

    private static IEnumerable<(ParticleTerm Term, bool Repeats)> Leaves(Particle particle, bool repeats = false) => particle?.Term switch
    {
        null => [],
        ModelGroup group => group.Particles.SelectMany(member => Leaves(member, repeats || particle.MaxOccurs > 1)),
        var term => [(term, repeats || particle.MaxOccurs > 1)],
    };

    private static string Naming(ExpandedName name) => $"\"{name.LocalName}\", Namespace = \"{name.NamespaceUri}\"";

    private static string BuiltInOf(TypeDefinition type)
    {
        while (type.Name is not { NamespaceUri: System.Xml.Schema.XmlSchema.Namespace })
            type = type.BaseType;
        return type.Name.Value.LocalName;
    }

    private static string DataTypeOf(TypeDefinition type) => type is SimpleTypeDefinition && BuiltInOf(type) == "date" ? "date" : "";

    private string ClassOf(ComplexTypeDefinition type)
    {
        if (_names.TryGetValue(type, out string name))
            return name;
        _names[type] = name = $"Class{_names.Count}";

        var inherited = type is { Derivation: DerivationMethods.Extension, BaseType: ComplexTypeDefinition baseType } ? baseType : null;
        var members = Leaves(type.Particle).Skip(Leaves(inherited?.Particle).Count()).Select(ElementField)
            .Concat(type.Attributes.Skip(inherited?.Attributes.Count ?? 0).Select(AttributeField))
            .Concat(type.ValueType is not null && inherited is null ? [TextField(type.ValueType)] : []);
        var derived = _model.Types.OfType<ComplexTypeDefinition>().Where(other => other.BaseType == type).Select(other => $"[XmlInclude(typeof({ClassOf(other)}))]");
        string declaration = $$"""
            {{string.Concat(derived)}} {{(type.Name is { } named ? $"[XmlType({Naming(named)})]" : "")}}
            public class {{name}} {{(inherited is null ? "" : ": " + ClassOf(inherited))}}
            {
            {{string.Concat(members.Select((member, i) => member.Declare($"{name}Member{i}")))}}
            }
            """;
        _code.AppendLine(declaration);
        return name;
    }

    private Field ElementField((ParticleTerm Term, bool Repeats) leaf)
    {
        if (leaf.Term is not ElementDeclaration element)
            return new("XmlAnyElement", "System.Xml.XmlElement[]");
        string type = TypeOf(element.Type);
        return new($"XmlElement({Naming(element.Name)}, DataType = \"{DataTypeOf(element.Type)}\")", leaf.Repeats ? $"List<{type}>" : type);
    }

    private Field AttributeField(AttributeUse use) => new(
        $"XmlAttribute(\"{use.Declaration.Name.LocalName}\", DataType = \"{DataTypeOf(use.Declaration.Type)}\")", TypeOf(use.Declaration.Type));

    private Field TextField(TypeDefinition type) => new($"XmlText(DataType = \"{DataTypeOf(type)}\")", TypeOf(type));

    private string TypeOf(TypeDefinition type)
    {
        if (type is ComplexTypeDefinition complex)
            return ClassOf(complex);
        return BuiltInOf(type) switch
        {
            "decimal" => "decimal",
            "boolean" => "bool",
            "dateTime" or "date" => "System.DateTime",
            "integer" or "positiveInteger" or "nonNegativeInteger" => "long",
            _ => "string",
        };
    }

    private sealed record Field(string Attribute, string Type)
    {
        // A value type needs a second field to be left out.
        public string Declare(string name)
        {
            bool mayBeAbsent = Type is "decimal" or "bool" or "long" or "System.DateTime" && !Attribute.StartsWith("XmlText", StringComparison.Ordinal);
            return $"[{Attribute}] public {Type} {name};\n" + (mayBeAbsent ? $"[XmlIgnore] public bool {name}Specified;\n" : "");
        }
    }
}
