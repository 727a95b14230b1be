using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Code;
using SchemaGen.Generators.Hosting;

namespace SchemaGen.Generators.Analyzers;

/// <summary>
/// Shows the casts that turn a generated enum into another value, since its numbers are only positions.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EnumCastAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(HostDiagnostics.Describe(ValueSemanticsErrors.EnumCast));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (GeneratedEnums.Of(start.Compilation) is { } enums)
                start.RegisterOperationAction(cast => Analyze(cast, enums), OperationKind.Conversion);
        });
    }

    private static void Analyze(OperationAnalysisContext context, GeneratedEnums enums)
    {
        var cast = (IConversionOperation)context.Operation;
        if (cast.OperatorMethod is not null || IsStepToEnum(cast, enums))
            return;

        var operand = cast.Operand is IConversionOperation step && IsStepToEnum(step, enums)
            ? step.Operand
            : cast.Operand;
        var from = Underlying(operand.Type);
        var to = Underlying(cast.Type);
        if (from is null || to is null || (from.TypeKind != TypeKind.Enum && to.TypeKind != TypeKind.Enum))
            return;

        var remedy = (enums.Find(from), enums.Find(to)) switch
        {
            ({ } source, { } target) => BetweenEnums(source, target),
            ({ } source, null) when IsNumber(to) && MisleadsAsNumber(source) => ToNumber(source, to),
            (null, { } target) when IsNumber(from) && MisleadsAsNumber(target) => FromNumber(target, operand),
            _ => null,
        };
        if (remedy is null || cast.IsMeantToThrow())
            return;

        var format = SymbolDisplayFormat.MinimallyQualifiedFormat;
        var fault =
            ValueSemanticsErrors.CastByPosition(from.ToDisplayString(format), to.ToDisplayString(format), remedy.Name);
        var fix = Replacements.Of(Replacement(cast, operand, remedy));
        context.ReportDiagnostic(HostDiagnostics.Create(fault, cast.Syntax.GetLocation(), properties: fix));
    }

    // The (int) in (Color)(int)trim.
    private static bool IsStepToEnum(IConversionOperation cast, GeneratedEnums enums) =>
        IsNumber(Underlying(cast.Type))
        && cast.Parent is IConversionOperation outer
        && enums.Find(Underlying(cast.Operand.Type)) is not null
        && enums.Find(Underlying(outer.Type)) is not null;

    private static ITypeSymbol? Underlying(ITypeSymbol? type) =>
        IsNullable(type) ? ((INamedTypeSymbol)type!).TypeArguments[0] : type;

    private static bool IsNullable(ITypeSymbol? type) =>
        type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    private static bool IsNumber(ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;

    // Of an enum of words, a number can only mean the position. Values that count from 0 are their own positions.
    private static bool MisleadsAsNumber(GeneratedEnum values) =>
        values.ToNumber is not null
        && values.Constants.Any(constant => constant.Name != NameOfNumber(constant.ConstantValue));

    private static string NameOfNumber(object? number) => "_" + Convert.ToString(number, CultureInfo.InvariantCulture);

    private static Remedy? BetweenEnums(GeneratedEnum source, GeneratedEnum target)
    {
        if (source.Constants.All(each => Equals(target.Constant(each.Name)?.ConstantValue, each.ConstantValue)))
            return null;

        string name = $"{target.SchemaClass.Name}.ParseValue<{target.Type.Name}>(value.ToXml())";
        if (target.SchemaClass.GetMembers("ParseValue").IsEmpty)
            return new Remedy($"{target.SchemaClass.Name}.TryParseValue with ToXml()", null);

        string parse = $"{FullName(target.SchemaClass)}.ParseValue<{FullName(target.Type)}>";
        return new Remedy(name, value => $"{parse}({FullName(source.SchemaClass)}.ToXml({value}))");
    }

    private static Remedy ToNumber(GeneratedEnum source, ITypeSymbol number)
    {
        bool fits = SymbolEqualityComparer.Default.Equals(source.ToNumber!.ReturnType, number);
        string cast = fits ? "" : $"({FullName(number)})";
        return new Remedy("ToNumber()", value => $"{cast}{FullName(source.SchemaClass)}.ToNumber({value})");
    }

    private static Remedy FromNumber(GeneratedEnum target, IOperation number)
    {
        if (number.ConstantValue.HasValue && target.Constant(NameOfNumber(number.ConstantValue.Value)) is { } constant)
        {
            return new Remedy(
                $"{target.Type.Name}.{constant.Name}",
                _ => $"{FullName(target.Type)}.{constant.Name}",
                IsConstant: true);
        }

        string cast = Underlying(number.Type)!.SpecialType is SpecialType.System_Single or SpecialType.System_Double
            ? "(decimal)"
            : "";
        string method = $"{FullName(target.SchemaClass)}.FromNumber<{FullName(target.Type)}>";
        return new Remedy(
            $"{target.SchemaClass.Name}.FromNumber<{target.Type.Name}>(number)", value => $"{method}({cast}{value})");
    }

    private static string? Replacement(IConversionOperation cast, IOperation operand, Remedy remedy)
    {
        // A call cannot stand where C# demands a constant.
        if (remedy.Write is null || (cast.ConstantValue.HasValue && !remedy.IsConstant && DemandsConstant(cast.Syntax)))
            return null;

        string value = Replacements.TextOf(operand);
        if (!IsNullable(operand.Type))
            return remedy.Write(value);
        if (!IsNullable(cast.Type))
            return remedy.Write($"({value}).Value");

        string known = FreeName(cast.Syntax);
        return $"({value}) is {{ }} {known} ? {remedy.Write(known)} : default({FullName(cast.Type!)})";
    }

    private static bool DemandsConstant(SyntaxNode expression) => expression.Ancestors().Any(node =>
        node is AttributeSyntax or ParameterSyntax or PatternSyntax or CaseSwitchLabelSyntax
            or EnumMemberDeclarationSyntax
        || node.ChildTokens().Any(token => token.Text == "const"));

    // Counting the casts before it keeps the names apart when a whole file is fixed at once.
    private static string FreeName(SyntaxNode place)
    {
        var taken = place.SyntaxTree.GetRoot().DescendantTokens().Select(token => token.Text).ToHashSet();
        int earlierCasts = place.SyntaxTree.GetRoot().DescendantNodes().OfType<CastExpressionSyntax>()
            .Count(cast => cast.Type is NullableTypeSyntax && cast.SpanStart < place.SpanStart);
        string name = earlierCasts == 0 ? "known" : "known" + (earlierCasts + 1).ToString(CultureInfo.InvariantCulture);
        while (taken.Contains(name))
            name += "Value";
        return name;
    }

    private static string FullName(ITypeSymbol type) => Replacements.FullName(type);

    /// <param name="Name">What the message advises.</param>
    /// <param name="Write">Gives the C# that converts an operand; null when there is no fix.</param>
    /// <param name="IsConstant">Whether that is a constant expression.</param>
    private sealed record Remedy(string Name, Func<string, string>? Write, bool IsConstant = false);
}
