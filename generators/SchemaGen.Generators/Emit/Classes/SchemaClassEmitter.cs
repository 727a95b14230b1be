using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints the static class that stands for a whole set.</summary>
internal static class SchemaClassEmitter
{
    public static GeneratedFile Emit(SetSettings settings, SetShape shape, TypeNames names)
    {
        var code = names.StartFile(settings.Namespace);
        code.Doc($"The schema set {settings.Name}, compiled at build time.");
        using (code.Block($"{names.Access} static partial class {settings.SchemaClass}"))
        {
            code.Doc("The generated validator. It is immutable, and safe to share between threads.");
            code.Line(settings.HasClasses
                ? "public static global::SchemaGen.Validation.SchemaSet Instance => _Schema.Instance.Set;"
                : $"public static global::SchemaGen.Validation.SchemaSet Instance {{ get; }} = new global::{TypeNames.Escape(names.InternalNamespace)}.{names.RulesClass}().ToSchemaSet();");
            if (settings.HasClasses)
            {
                LoadMethods.WriteAll(code, names.Of((TypeShape?)null), "_Schema.Instance.AnyRoot");
                WriteRecords(code);
            }

            foreach (var enumeration in shape.Types.OfType<EnumShape>())
                WriteSpelling(code, enumeration, names);
        }

        return new GeneratedFile("Schema.g.cs", code.ToString());
    }

    private static void WriteRecords(CodeWriter code)
    {
        const string Options = "_Options? options = null";
        const string Token = "_Token cancellationToken = default";
        const string Where = "where T : Bind::TypedElement";
        const string Output = "global::SchemaGen.Writing.WriteOptions? options = null";
        code.Gap();
        code.Line($"""
            /// <inheritdoc cref="Bind::Records.Read"/>
            public static Generic::IEnumerable<T> Stream<T>(_Source source, {Options}, bool validate = true)
                {Where} => _Schema.Instance.Records.Read<T>(source, options, validate);

            /// <inheritdoc cref="Bind::Records.ReadLenient"/>
            public static Generic::IEnumerable<T> StreamLenient<T>(_Source source, global::System.Action<global::SchemaGen.Diagnostics.XmlDiagnostic> onDiagnostic, {Options})
                {Where} => _Schema.Instance.Records.ReadLenient<T>(source, onDiagnostic, options);

            /// <inheritdoc cref="Bind::Records.ReadAsync"/>
            public static Generic::IAsyncEnumerable<T> StreamAsync<T>(_Source source, {Options}, bool validate = true, {Token})
                {Where} => _Schema.Instance.Records.ReadAsync<T>(source, options, validate, cancellationToken);

            /// <inheritdoc cref="Bind::Records.WriteFile"/>
            public static void Write<T>(string path, Generic::IList<T> place, Generic::IEnumerable<T> records, {Output})
                {Where} => _Schema.Instance.Records.WriteFile(path, place, records, options);

            /// <inheritdoc cref="Bind::Records.Write"/>
            public static void Write<T>(global::System.IO.Stream stream, Generic::IList<T> place, Generic::IEnumerable<T> records, {Output})
                {Where} => _Schema.Instance.Records.Write(stream, place, records, options);

            /// <inheritdoc cref="Bind::Records.WriteFileAsync"/>
            public static Tasks::Task WriteAsync<T>(string path, Generic::IList<T> place, Generic::IAsyncEnumerable<T> records, {Output}, {Token})
                {Where} => _Schema.Instance.Records.WriteFileAsync(path, place, records, options, cancellationToken);

            /// <inheritdoc cref="Bind::Records.WriteAsync"/>
            public static Tasks::Task WriteAsync<T>(global::System.IO.Stream stream, Generic::IList<T> place, Generic::IAsyncEnumerable<T> records, {Output}, {Token})
                {Where} => _Schema.Instance.Records.WriteAsync(stream, place, records, options, cancellationToken);
            """);
    }

    private static void WriteSpelling(CodeWriter code, EnumShape shape, TypeNames names)
    {
        string type = names.Of(shape), binding = $"_Schema.Type({CodeWriter.Number(shape.Definition.Id)})";
        code.Doc("The value as the schema spells it.");
        code.Line($"""
            public static string ToXml(this {type} value) => {binding}.Spell(value);
            /// <summary>Finds the value that XML spells this way.</summary>
            public static bool TryParseValue(string text, out {type} value) => {binding}.TryParse(text, out value);
            """);
    }
}
