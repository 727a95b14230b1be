namespace SchemaGen.Generators.Emit.Values;

/// <summary>The C# of one check over the parameter <c>value</c>. Checks with equal bodies share a method.</summary>
/// <param name="Code">An expression, or statements.</param>
/// <param name="IsExpression">Which of the two it is.</param>
internal sealed record CheckBody(string Code, bool IsExpression)
{
    private const int LongestLine = 110;

    public static CheckBody Of(string expression) => new(expression, IsExpression: true);

    public static CheckBody OfStatements(string statements) => new(statements, IsExpression: false);

    public static string Count(int count) => count == int.MaxValue ? "int.MaxValue" : CodeWriter.Number(count);

    /// <summary>Joins operands on one line, or on a line each if that would be too long.</summary>
    public static string Join(string op, IReadOnlyList<string> operands) =>
        string.Join(operands.Sum(operand => operand.Length) > LongestLine ? $"\n    {op} " : $" {op} ", operands);
}
