using System.Globalization;
using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Emit;
using SchemaGen.Generators.Emit.Classes;
using SchemaGen.Generators.Model;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Analyzers.Sets;

/// <summary>Writes the C# with which the code fix sets a missing member: a value that its facets allow, where one is easily found.</summary>
internal sealed class Placeholders
{
    private const int MostDepth = 4, MostMembers = 200, LongestText = 100;
    private const string Text = "TODO";

    private int _written;

    /// <summary>An assignment for each member, on one line each. A wildcard has none, since nothing says what belongs there.</summary>
    public List<string> Assign(GeneratedClass owner, IEnumerable<Need> needs, int depth = 0) =>
    [
        .. from member in needs.SelectMany(need => need.Cheapest).Distinct()
           let target = owner[member]
           let value = ValueOf(target, depth)
           where value is not null
           select $"{target.Name} = {(target.IsList ? $"{{ {string.Join(", ", Enumerable.Repeat(value, Occurrences(target)))} }}" : value)}",
    ];

    private static int Occurrences(GeneratedMember list) =>
        (int)Math.Min(Math.Max(list.Bound.Positions.Sum(place => (long)place.Particle.MinOccurs), 1), MostDepth);

    private static string NameOf(TypeShape shape) => $"global::{TypeNames.Escape(shape.Namespace)}.{shape.Name}";

    private static string Plain(ValueShape shape, SimpleTypeDefinition type, string? constraint, Func<object, bool> allows)
    {
        var choices = Choices(shape, type, constraint).ToList();
        return choices.Where(choice => choice.Value is null || allows(choice.Value)).Concat(choices).First().Code;
    }

    private static IEnumerable<(object? Value, string Code)> Choices(ValueShape shape, SimpleTypeDefinition type, string? constraint) => shape switch
    {
        { IsList: true } => [(null, $"new[] {{ {Item(shape with { IsList = false }, type.ItemType!)} }}")],
        { Generated: EnumShape values } => values.Constants.Select(constant => ((object?)constant.Number, $"{NameOf(values)}.{constant.Name}")),
        { Generated: UnionShape { Cases: [var first, ..] } union } =>
            [(null, $"{NameOf(union)}.{first.FactoryName}({Plain(first.Value, first.Type, null, _ => true)})")],
        { Generated: null, Scalar: Scalar.String } => Texts(type, constraint).Select(text => ((object?)text, CSharpText.Literal(text))),
        { Scalar: Scalar.Boolean } => [(false, "false"), (true, "true")],
        { Scalar: Scalar.HexBinary or Scalar.Base64Binary } => [(null, $"new byte[{CodeWriter.Number(Math.Min(type.Datatype.Effective.Shortest, LongestText))}]")],
        { Scalar: >= Scalar.Int32 and <= Scalar.Double } =>
            Numbers(shape.Scalar, type, constraint).Select(number => ((object?)number, number.ToString(CultureInfo.InvariantCulture) + Suffix(shape.Scalar, number))),
        _ => [(null, "new()")],
    };

    // The items of an array with no stated type must have the list's own.
    private static string Item(ValueShape item, SimpleTypeDefinition type)
    {
        string code = Plain(item, type, null, _ => true);
        return item.Generated is not null || item.Scalar is Scalar.String or Scalar.Boolean or Scalar.Int32 or Scalar.HexBinary or Scalar.Base64Binary
            ? code
            : item.Scalar switch
            {
                Scalar.Int64 => $"(long){code}",
                Scalar.Decimal => $"(decimal){code}",
                Scalar.Single => $"(float){code}",
                Scalar.Double => $"(double){code}",
                Scalar.BigInteger => "default(global::System.Numerics.BigInteger)",
                Scalar.QName => "default(global::SchemaGen.Text.ExpandedName)",
                _ => $"default(global::SchemaGen.Datatypes.Xsd{(item.Scalar == Scalar.ExactDecimal ? Scalar.Decimal : item.Scalar)})",
            };
    }

    private static string[] Texts(SimpleTypeDefinition type, string? constraint)
    {
        var facets = type.Datatype.Effective;
        string padded = Text.PadRight(Math.Min(facets.Shortest, LongestText), '_');
        return [constraint ?? padded.Substring(0, Math.Min(padded.Length, facets.Longest))];
    }

    private static IEnumerable<decimal> Numbers(Scalar scalar, SimpleTypeDefinition type, string? constraint)
    {
        var facets = type.Datatype.Effective;
        foreach (var (text, step) in new[] { (constraint, 0), (facets.Lower?.Value is ['-', ..] ? "0" : facets.Lower?.Value, 1), ("0", 1), (facets.Upper?.Value, -1) })
        {
            if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) || Math.Abs(number) >= int.MaxValue)
                continue;
            number = scalar is Scalar.Int32 or Scalar.Int64 or Scalar.BigInteger ? decimal.Truncate(number) : number;
            yield return number;
            yield return number + step;
        }
    }

    private static string Suffix(Scalar scalar, decimal number) => !number.ToString(CultureInfo.InvariantCulture).Contains(".") ? "" : scalar switch
    {
        Scalar.Single => "f",
        Scalar.Double => "",
        _ => "m",
    };

    // The property's own class may be abstract, or that of a head which only its substitutes can stand for.
    private static ClassShape? ClassFor(GeneratedMember target)
    {
        var classes = target.Owner.Set.Compiled.Shape.Types.OfType<ClassShape>()
            .Where(shape => !shape.IsAbstract && (target.Property.Class is null || shape.Lineage.Contains(target.Property.Class)));
        if (target.Bound.Declarations.FirstOrDefault(element => !element.IsAbstract) is not { } declared)
            return null;
        if (declared == target.Property.Member.Element && target.Property.Class is { IsAbstract: false } own)
            return own;
        return classes.FirstOrDefault(shape => shape.Element == declared)
            ?? classes.FirstOrDefault(shape => shape.IsTypeClass && shape.Definition.DerivesFrom(declared.Type));
    }

    private string? ValueOf(GeneratedMember target, int depth)
    {
        _written++;
        if (target.Property.Value is { } shape)
        {
            var value = target.Bound.Value;
            return Plain(shape, value.CodecType, value.Constraint?.Text, choice => ValueJudge.Explain(target, choice, isNew: true) is null);
        }

        if (target.Bound.Kind != MemberKind.Element || ClassFor(target) is not { } childShape)
            return null;

        // An empty initializer is reported in its turn, so the fix can go on from there.
        var child = new GeneratedClass(target.Owner.Set, childShape);
        var needs = new Requirements(child, new Dictionary<Member, Given>()).Unmet();
        var members = depth < MostDepth && _written < MostMembers ? Assign(child, needs, depth + 1) : [];
        return $"new {NameOf(childShape)}{(members.Count > 0 ? $" {{ {string.Join(", ", members)} }}" : needs.Count > 0 ? " { }" : "()")}";
    }
}
