using System.Reflection;
using System.Text;
using SchemaGen.Binding;
using SchemaGen.Tree;

namespace SchemaGen.Benchmarks.Workloads;

/// <summary>Writes and compiles the program that a user would need to read every member of every object of a document.</summary>
internal static class ValueWalker
{
    /// <summary>Loads with validation, reads all, and gives the number of values read.</summary>
    /// <param name="generated">The classes.</param>
    /// <param name="record">The class whose objects are streamed; null loads the whole document.</param>
    public static Func<byte[], long> For(GeneratedCode generated, string record = null)
    {
        string roots = record is null ? $"new[] {{ {GeneratedCode.SchemaClass}.Load(xml) }}" : $"{GeneratedCode.SchemaClass}.Stream<{record}>(new System.IO.MemoryStream(xml))";
        var classes = generated.Assembly.ExportedTypes.Where(type => type.IsSubclassOf(typeof(TypedElement))).ToList();
        var code = new StringBuilder($$"""
            using System.Runtime.CompilerServices;
            public sealed class Walker
            {
                private long _values;

                public static long Run(byte[] xml)
                {
                    var walker = new Walker();
                    foreach (SchemaGen.Binding.TypedElement each in {{roots}})
                    switch (each)
                    {
                        {{string.Concat(classes.Where(type => type.BaseType == typeof(TypedElement)).Select(type => $"case {NameOf(type)} root: walker.Read(root); break;\n"))}}
                    }
                    return walker._values;
                }

                [MethodImpl(MethodImplOptions.NoInlining)]
                private void Keep<T>(T value) => _values++;

                private void Read(SchemaGen.Tree.DomElement element)
                {
                    foreach (var attribute in element.Attributes) Keep(attribute.Value);
                    if (element.FirstElement is null) Keep(element.Value);
                    for (var child = element.FirstElement; child is not null; child = child.NextElement) Read(child);
                }

            """);
        foreach (var type in classes)
        {
            var derived = classes.Where(other => other.BaseType == type).Select((other, i) => $"if (x is {NameOf(other)} d{i}) {{ Read(d{i}); return; }}\n");
            var members = type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(member => member.DeclaringType.Assembly == generated.Assembly);
            code.AppendLine(null, $"private void Read({NameOf(type)} x) {{\n{string.Concat(derived)}{string.Concat(members.Select(Statement))}}}");
        }

        return GeneratedCode.Compile([code.Append('}').ToString()], generated.Assembly).GetType("Walker").GetMethod("Run").CreateDelegate<Func<byte[], long>>();
    }

    public static string NameOf(Type type) => "global::" + type.FullName.Replace('+', '.');

    private static string Statement(PropertyInfo member)
    {
        bool isList = member.PropertyType.IsGenericType && member.PropertyType.GetGenericTypeDefinition() == typeof(IList<>);
        var item = isList ? member.PropertyType.GenericTypeArguments[0] : member.PropertyType;

        // The ordered view of a repeated group holds what the per-name members give too.
        if (item == typeof(TypedNode) || item == typeof(TypedElement))
            return "";
        string use = item.IsSubclassOf(typeof(TypedElement)) || item == typeof(DomElement) ? "Read(v);" : "Keep(v);";
        return isList ? $"foreach (var v in x.@{member.Name}) {use}\n" : $"{{ if (x.@{member.Name} is {{ }} v) {use} }}\n";
    }
}
