using System.Collections;
using System.Reflection;
using System.Text;
using System.Xml.Serialization;
using SchemaGen.Binding;

namespace SchemaGen.Benchmarks.Workloads;

/// <summary>
/// Writes and compiles the object initializers with which a user would make a document, given one that was loaded: for generated classes,
/// or for XmlSerializer's. The records of one list are repeated to any number.
/// </summary>
internal sealed class Initializers
{
    private readonly List<object> _values = [];
    private readonly StringBuilder _members = new();
    private readonly string _recordName;
    private string _recordList;

    private Initializers(string recordName) => _recordName = recordName;

    /// <summary>Makes a document with so many records.</summary>
    public Func<int, object> Make { get; private set; }

    /// <summary>Streams so many records into a document, where they are children of a generated root.</summary>
    public Action<int, Stream> Write { get; private set; }

    /// <param name="root">The model.</param>
    /// <param name="recordName">The local name of the element that is repeated.</param>
    public static Initializers For(object root, string recordName)
    {
        var writer = new Initializers(recordName);
        string document = writer.Expression(root);
        string write = root is TypedElement && root.GetType().GetProperty(writer._recordList) is not null
            ? $"{GeneratedCode.SchemaClass}.Write(stream, Make(0).{writer._recordList}, Records(count));"
            : "";
        string source = $$"""
            public static class Given { public static object[] Values; }
            public static class Maker
            {
                {{writer._members}}
                public static {{ValueWalker.NameOf(root.GetType())}} Make(int count) => {{document}};
                public static void Write(int count, System.IO.Stream stream) { {{write}} }
            }
            """;

        var assembly = GeneratedCode.Compile([source], root.GetType().Assembly);
        assembly.GetType("Given").GetField("Values").SetValue(null, writer._values.ToArray());
        writer.Make = assembly.GetType("Maker").GetMethod("Make").CreateDelegate<Func<int, object>>();
        writer.Write = assembly.GetType("Maker").GetMethod("Write").CreateDelegate<Action<int, Stream>>();
        return writer;
    }

    private static IEnumerable<(string Name, string XmlName, object Value)> MembersOf(object owner)
    {
        if (owner is not TypedElement)
        {
            var fields = owner.GetType().GetFields().Where(field => owner.GetType().GetField(field.Name + "Specified")?.GetValue(owner) is not false);
            return fields
                .Select(field => (field.Name, XmlName: field.GetCustomAttribute<XmlElementAttribute>()?.ElementName, Value: field.GetValue(owner)))
                .Where(field => field.Value is not false || !field.Name.EndsWith("Specified", StringComparison.Ordinal));
        }

        return from property in owner.GetType().GetProperties()
               where property.DeclaringType != typeof(TypedElement)
               let value = property.GetValue(owner)
               let first = (value as IEnumerable)?.Cast<object>().FirstOrDefault() as TypedElement
               select (property.Name, first?.Xml.LocalName, value);
    }

    private string Expression(object value)
    {
        string type = ValueWalker.NameOf(value.GetType());
        if (value is not (string or ValueType or byte[]))
            return $"new {type} {{ {string.Join(", ", MembersOf(value).Select(Assignment).Where(text => text is not null))} }}";

        _values.Add(value);
        _members.AppendLine(null, $"static readonly {type} Value{_values.Count} = ({type})Given.Values[{_values.Count - 1}];");
        return $"Value{_values.Count}";
    }

    private string Assignment((string Name, string XmlName, object Value) member)
    {
        if (member.Value is string or byte[] || member.Value is not IEnumerable list)
            return member.Value is null ? null : $"@{member.Name} = {Expression(member.Value)}";

        object[] items = [.. list.Cast<object>()];
        if (items.Length == 0)
            return null;
        if (member.XmlName != _recordName || _recordList is not null)
            return $"@{member.Name} = [{string.Join(", ", items.Select(Expression))}]";

        _recordList = member.Name;
        string type = ValueWalker.NameOf(list.GetType().GetInterface("IList`1").GenericTypeArguments[0]);
        string[] records = [.. items.Select(Expression)];
        _members.AppendLine(null, $$"""
            {{string.Concat(records.Select((record, i) => $"static {type} Record{i}() => {record};\n"))}}
            static System.Collections.Generic.IEnumerable<{{type}}> Records(int count)
            {
                for (int i = 0; i < count; i++)
                    yield return (i % {{records.Length}}) switch { {{string.Concat(records.Select((_, i) => $"{i} => Record{i}(), "))}} _ => null };
            }
            """);
        return $"@{member.Name} = [.. Records(count)]";
    }
}
