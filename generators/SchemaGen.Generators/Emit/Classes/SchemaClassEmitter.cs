using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;
using SchemaGen.Generators.Model.Naming;
using static SchemaGen.Generators.Emit.Classes.LoadMethods;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints the static class that stands for a whole set.</summary>
internal static class SchemaClassEmitter
{
    public static GeneratedFile Emit(SetSettings settings, SetShape shape, TypeNames names, string fingerprint)
    {
        var code = names.StartFile(settings.Namespace);
        code.Doc($"The schema set {settings.Name}, compiled at build time.");
        using (code.Block($"{names.Access} static partial class {settings.SchemaClass}"))
        {
            code.Line($"""
                // Hot reload cannot change a constant, so an edit of the schema restarts the program with new tables.
                private const string SchemaFingerprint = "{fingerprint}";
                """);
            WriteInstance(code, settings, names);
            if (settings.HasClasses)
            {
                var loadMethods =
                    new LoadMethods(code, names.Of((TypeShape?)null), $"{names.Binding}.Instance.AnyRoot");
                loadMethods.WriteBasic();
                loadMethods.WriteFurther();
                loadMethods.WriteAsyncTwins();
                WriteRecords(code, names);
            }

            EnumConversions.Write(code, shape, names);
        }

        return new GeneratedFile("Schema.g.cs", code.ToString());
    }

    private static void WriteInstance(CodeWriter code, SetSettings settings, TypeNames names)
    {
        const string Instance = "public static Validation::SchemaSet Instance";
        code.Doc("The generated validator. It is immutable, and safe to share between threads.");
        if (settings.HasClasses)
            code.Member(Instance, $"{names.Binding}.Instance.Set");
        else
            code.Line($"{Instance} {{ get; }} =\n    {names.NewSet(ReservedNames.InternalNamespace + "::")};");
    }

    private static void WriteRecords(CodeWriter code, TypeNames names)
    {
        const string OnDiagnostic = "global::System.Action<global::SchemaGen.Diagnostics.XmlDiagnostic> onDiagnostic";
        const string Path = "string path", Stream = "global::System.IO.Stream stream", Place = "IList<T> place";
        const string Records = "IEnumerable<T> records", AsyncRecords = "IAsyncEnumerable<T> records";
        const string Output = "global::SchemaGen.Writing.WriteOptions? options = null";

        Write("IEnumerable<T> Stream", [Source, Options, Validate], "Read", "source, options, validate");
        Write(
            "IEnumerable<T> StreamLenient",
            [Source, OnDiagnostic, Options],
            "ReadLenient",
            "source, onDiagnostic, options");
        Write(
            "IAsyncEnumerable<T> StreamAsync",
            [Source, Options, Validate, Token],
            "ReadAsync",
            "source, options, validate, cancellationToken");
        Write("void Write", [Path, Place, Records, Output], "WriteFile", "path, place, records, options");
        Write("void Write", [Stream, Place, Records, Output], "Write", "stream, place, records, options");

        const string AsyncWrite = "global::System.Threading.Tasks.Task WriteAsync";
        const string Rest = "place, records, options, cancellationToken";
        Write(AsyncWrite, [Path, Place, AsyncRecords, Output, Token], "WriteFileAsync", $"path, {Rest}");
        Write(AsyncWrite, [Stream, Place, AsyncRecords, Output, Token], "WriteAsync", $"stream, {Rest}");

        void Write(string head, string[] parameters, string target, string arguments)
        {
            code.InheritDoc("Records." + target);
            string call = $"{names.Binding}.Instance.Records.{target}<T>({arguments})";
            code.Method($"public static {head}<T>", parameters, call, "where T : Bind::TypedElement");
        }
    }
}
