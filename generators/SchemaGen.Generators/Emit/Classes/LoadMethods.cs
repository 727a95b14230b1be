namespace SchemaGen.Generators.Emit.Classes;

/// <summary>
/// Writes the static methods that read a document, for a global element's class or for the set's. UBL has them for
/// 1,600 elements, so their documentation is inherited.
/// </summary>
/// <param name="code">Inside the class.</param>
/// <param name="type">What the methods give.</param>
/// <param name="roots">The expression whose methods of the same names do the work.</param>
internal sealed class LoadMethods(CodeWriter code, string type, string roots)
{
    public const string Source = "Bind::XmlSource source";
    public const string Options = "Validation::ValidationOptions? options = null";
    public const string Validate = "bool validate = true";
    public const string Token = "Threading::CancellationToken cancellationToken = default";

    private const string ResultType = "Validation::ValidationResult";
    private const string Result = $"out {ResultType} result";

    private static string Xml => WithHint("StringSyntax(\"Xml\")", "string xml");

    private string Root => WithHint("NotNullWhen(true)", $"out {type}? root");

    /// <summary>Those of every global element; <paramref name="hides"/> says that a base class has them too.</summary>
    public void WriteBasic(bool hides = false)
    {
        Write("Load", hides, type, [Source, Options, Validate], "source, options, validate");
        Write(
            "LoadAsync",
            hides,
            $"Task<{type}>",
            [Source, Options, Validate, Token],
            "source, options, validate, cancellationToken");
        WriteTry("TryLoad", Source, "source");
        Write("Parse", hides, type, [Xml, Options, Validate], "xml, options, validate");
    }

    /// <summary>Those that only likely roots get.</summary>
    public void WriteFurther(bool hides = false)
    {
        Write("Load", hides, type, ["string path", Options, Validate], "path, options, validate", target: "LoadFile");
        Write("LoadLenient", hides, type, [Source, Result, Options], "source, out result, options");
        WriteTry("TryParse", Xml, "xml");
    }

    /// <summary>An async method can have no out parameter, so these give the result beside the root.</summary>
    public void WriteAsyncTwins(bool hides = false)
    {
        const string Arguments = "source, options, cancellationToken";
        Write("TryLoadAsync", hides, $"Task<({type}? Root, {ResultType} Result)>", [Source, Options, Token], Arguments);
        Write(
            "LoadLenientAsync",
            hides,
            $"Task<({type} Root, {ResultType} Result)>",
            [Source, Options, Token],
            Arguments);
    }

    // Older frameworks lack these attributes, which only help the editor and nullable analysis.
    private static string WithHint(string attribute, string parameter) =>
        $"#if NET7_0_OR_GREATER\n[CodeAnalysis::{attribute}]\n#endif\n{parameter}";

    private void Write(
        string name, bool hides, string result, string[] parameters, string arguments, string? target = null)
    {
        target ??= name;
        code.InheritDoc("Roots." + target);
        code.Method(
            $"public static {(hides ? "new " : "")}{result} {name}",
            parameters,
            $"{roots}.{target}<{type}>({arguments})");
    }

    // The type of the out parameter makes it an overload, so it hides nothing.
    private void WriteTry(string name, string parameter, string argument)
    {
        code.InheritDoc("Roots." + name);
        string call = $"{roots}.{name}({argument}, out root, out result, options)";
        code.Method($"public static bool {name}", [parameter, Root, Result, Options], call);
    }
}
