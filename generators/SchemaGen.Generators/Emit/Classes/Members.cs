namespace SchemaGen.Generators.Emit.Classes;

/// <summary>
/// Lays out members that have an expression for their body, breaking a line only where it is too long.
/// </summary>
internal static class Members
{
    /// <summary>Writes <c>declaration => body;</c>.</summary>
    public static void Member(this CodeWriter code, string declaration, string body)
    {
        string oneLine = $"{declaration} => {body};";
        if (code.Fits(oneLine))
        {
            code.Line(oneLine);
            return;
        }

        int arguments = body.LastIndexOf('(') + 1;
        bool endsInCall = arguments < body.Length - 1 && body.IndexOf(')', arguments) == body.Length - 1;
        if (endsInCall && !code.Fits(Indented(body) + ";"))
            body = $"{body.Substring(0, arguments)}\n{Indented(body.Substring(arguments))}";
        code.Line($"{declaration} =>\n{Indented(body)};");
    }

    /// <summary>Writes <c>head(parameters) constraint => body;</c>.</summary>
    public static void Method(
        this CodeWriter code, string head, string[] parameters, string body, string? constraint = null)
    {
        string together = string.Join(", ", parameters);
        string declaration = $"{head}({together})";
        if (!code.Fits(declaration + " =>"))
        {
            bool fitTogether = code.Fits(Indented(together) + ") =>");
            declaration = $"{head}(\n{Indented(fitTogether ? together : string.Join(",\n", parameters))})";
        }

        code.Member(constraint is null ? declaration : $"{declaration}\n{Indented(constraint)}", body);
    }

    /// <summary>Starts a member that takes its documentation from the runtime's method that it calls.</summary>
    public static void InheritDoc(this CodeWriter code, string method)
    {
        code.Gap();
        code.Line($"""/// <inheritdoc cref="Bind::{method}"/>""");
    }

    public static string Indented(string lines) => "    " + lines.Replace("\n", "\n    ");
}
