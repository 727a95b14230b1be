using static SchemaGen.Generators.Emit.CodeWriter;

namespace SchemaGen.Generators.Emit.Rules;

/// <summary>
/// Prints the method that finds a type's generated code by its number. A large one is cut into pages, so that a first
/// validation makes the JIT compile only the pages of the types that it meets. The methods that it gives are instance
/// methods, since a delegate to a static one is slower to call.
/// </summary>
internal static class DispatchEmitter
{
    private const int PageSize = 24;

    /// <param name="code">Inside the validator's class.</param>
    /// <param name="result">The delegate type.</param>
    /// <param name="name">The method to override.</param>
    /// <param name="methods">In ascending order of type.</param>
    public static void Write(
        CodeWriter code, string result, string name, IReadOnlyList<(int Type, string Method)> methods)
    {
        if (methods.Count == 0)
            return;

        var pages = methods
            .Select((method, index) => (method, index))
            .GroupBy(item => item.index / PageSize, item => item.method)
            .ToList();
        string header = $"protected override {result}? {name}(int type)";
        if (pages.Count == 1)
        {
            WriteSwitch(code, header, Arms(methods));
            return;
        }

        WriteSwitch(
            code, header, pages.Select(page => $"<= {Number(page.Last().Type)} => {name}{Number(page.Key)}(type),"));
        foreach (var page in pages)
            WriteSwitch(code, $"private {result}? {name}{Number(page.Key)}(int type)", Arms(page));
    }

    private static IEnumerable<string> Arms(IEnumerable<(int Type, string Method)> methods) =>
        methods
            .GroupBy(item => item.Method, item => Number(item.Type))
            .Select(types => $"{string.Join(" or ", types)} => new({types.Key}),");

    private static void WriteSwitch(CodeWriter code, string header, IEnumerable<string> arms)
    {
        code.Gap();
        using (code.Block($"{header} => type switch", "};"))
        {
            foreach (string arm in arms)
                code.Line(arm);
            code.Line("_ => null,");
        }
    }
}
