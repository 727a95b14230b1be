using System.Globalization;
using SchemaGen.Binding.Layout;
using SchemaGen.Datatypes;
using SchemaGen.Generators.Emit;
using SchemaGen.Generators.Emit.Classes;
using SchemaGen.Generators.Model;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Analyzers.Sets;

/// <summary>
/// Writes the C# with which the code fix sets a missing member: a value that its facets allow, where one is easily
/// found.
/// </summary>
internal sealed class Placeholders
{
    private const int MostDepth = 32, MostMembers = 1000, MostItems = 20, LongestText = 100;
    private const string Text = "TODO";

    // The classes of the initializers that are being written. One that needs itself would never end.
    private readonly HashSet<ClassShape> _open = [];
    private int _written;

    /// <summary>
    /// An assignment for each member, with a tab for each level of the initializers in it. A wildcard has none, since
    /// nothing says what belongs there.
    /// </summary>
    public List<string> Assign(GeneratedClass owner, IEnumerable<Need> needs)
    {
        _open.Add(owner.Shape);
        var assignments = new List<string>();
        foreach (var member in needs.SelectMany(need => need.Cheapest).Distinct())
        {
            var target = owner[member];
            List<string> values =
                [.. Enumerable.Range(0, Occurrences(target)).Select(_ => ValueOf(target)).OfType<string>()];
            if (values.Count == 0)
                continue;
            if (!target.IsList)
                assignments.Add($"{target.Name} = {values[0]}");
            else if (target.Property.Value is not null)
                assignments.Add($"{target.Name} = {{ {string.Join(", ", values)} }}");
            else
                assignments.Add($"{target.Name} ={Initializer(values)}");
        }

        _open.Remove(owner.Shape);
        return assignments;
    }

    private static string Initializer(List<string> entries) =>
        "\n{" + string.Concat(entries.Select(entry => $"\n{entry},".Replace("\n", "\n\t"))) + "\n}";

    private static int Occurrences(GeneratedMember target) => target.IsList
        ? (int)Math.Min(Math.Max(target.Bound.Positions.Sum(place => (long)place.Particle.MinOccurs), 1), MostItems)
        : 1;

    private static string NameOf(TypeShape shape) => $"global::{TypeNames.Escape(shape.Namespace)}.{shape.Name}";

    private static string Plain(
        ValueShape shape, SimpleTypeDefinition type, string? constraint, Func<object, bool> allows)
    {
        var choices = Choices(shape, type, constraint);
        return choices.Where(choice => choice.Value is null || allows(choice.Value)).Concat(choices).First().Code;
    }

    private static IEnumerable<(object? Value, string Code)> Choices(
        ValueShape shape, SimpleTypeDefinition type, string? constraint) => shape switch
        {
            { IsList: true } => [(null, $"new[] {{ {Item(shape with { IsList = false }, type.ItemType!)} }}")],
            { Generated: EnumShape values } =>
                values.Constants.Select(constant => ((object?)constant.Number, $"{NameOf(values)}.{constant.Name}")),
            { Generated: UnionShape { Cases: [var first, ..] } union } =>
                [(null, $"{NameOf(union)}.{first.FactoryName}({Plain(first.Value, first.Type, null, _ => true)})")],
            { Generated: null, Scalar: Scalar.String } =>
                Texts(type, constraint).Select(text => ((object?)text, CSharpText.Literal(text))),
            { Scalar: Scalar.Boolean } => [(false, "false"), (true, "true")],
            { Scalar: Scalar.HexBinary or Scalar.Base64Binary } =>
                [(null, $"new byte[{CodeWriter.Number(Math.Min(type.Datatype.Effective.Shortest, LongestText))}]")],
            { Scalar: >= Scalar.Int32 and <= Scalar.Double } =>
                Numbers(shape.Scalar, type, constraint)
                    .Select(number => ((object?)number, Literal(shape.Scalar, number))),
            { Scalar: >= Scalar.Duration and <= Scalar.GMonth } => [(null, Calendar(shape.Scalar, type, constraint))],
            _ => [(null, "new()")],
        };

    // The items of an array with no stated type must have the list's own.
    private static string Item(ValueShape item, SimpleTypeDefinition type)
    {
        string code = Plain(item, type, null, _ => true);
        return item.Generated is not null
            || item.Scalar is Scalar.String or Scalar.Boolean or Scalar.Int32 or Scalar.HexBinary or Scalar.Base64Binary
            ? code
            : item.Scalar switch
            {
                Scalar.Int64 => $"(long){code}",
                Scalar.Decimal => $"(decimal){code}",
                Scalar.Single => $"(float){code}",
                Scalar.Double => $"(double){code}",
                Scalar.BigInteger => "default(global::System.Numerics.BigInteger)",
                Scalar.QName => "default(global::SchemaGen.Text.ExpandedName)",
                Scalar.ExactDecimal => "default(global::SchemaGen.Datatypes.XsdDecimal)",
                _ => $"default(global::SchemaGen.Datatypes.Xsd{item.Scalar})",
            };
    }

    private static IEnumerable<string> Texts(SimpleTypeDefinition type, string? constraint)
    {
        var facets = type.Datatype.Effective;
        string padded = Text.PadRight(Math.Min(facets.Shortest, LongestText), '_');
        string plain = padded.Substring(0, Math.Min(padded.Length, facets.Longest));
        return new[] { constraint, plain }.OfType<string>().Concat(PatternSamples.Of(facets, LongestText));
    }

    // The default of a date or duration will do, unless the type has bounds.
    private static string Calendar(Scalar scalar, SimpleTypeDefinition type, string? constraint)
    {
        var facets = type.Datatype.Effective;
        var bound = new[] { facets.Lower, facets.Upper }.FirstOrDefault(each => each is { IsExclusive: false });
        string? text = constraint ?? bound?.Value;
        return text is null ? "new()" : $"global::SchemaGen.Datatypes.Xsd{scalar}.Parse({CSharpText.Literal(text)})";
    }

    private static IEnumerable<decimal> Numbers(Scalar scalar, SimpleTypeDefinition type, string? constraint)
    {
        var facets = type.Datatype.Effective;
        string? least = facets.Lower?.Value is ['-', ..] ? "0" : facets.Lower?.Value;
        foreach (var (text, step) in new[] { (constraint, 0), (least, 1), ("0", 1), (facets.Upper?.Value, -1) })
        {
            bool isNumber = decimal.TryParse(
                text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number);
            if (!isNumber || Math.Abs(number) >= int.MaxValue)
                continue;
            number = scalar is Scalar.Int32 or Scalar.Int64 or Scalar.BigInteger ? decimal.Truncate(number) : number;
            yield return number;
            yield return number + step;
        }
    }

    private static string Literal(Scalar scalar, decimal number)
    {
        string digits = number.ToString(CultureInfo.InvariantCulture);
        if (!digits.Contains(".") || scalar == Scalar.Double)
            return digits;
        return digits + (scalar == Scalar.Single ? "f" : "m");
    }

    // The property's own class may be abstract, or that of a head which only its substitutes can stand for.
    private static ClassShape? ClassFor(GeneratedMember target)
    {
        var classes = target.Owner.Set.Compiled.Shape.Types.OfType<ClassShape>()
            .Where(shape => !shape.IsAbstract)
            .Where(shape => target.Property.Class is null || shape.Lineage.Contains(target.Property.Class));
        if (target.Bound.Declarations.FirstOrDefault(element => !element.IsAbstract) is not { } declared)
            return null;
        if (declared == target.Property.Member.Element && target.Property.Class is { IsAbstract: false } own)
            return own;
        return classes.FirstOrDefault(shape => shape.Element == declared)
            ?? classes.FirstOrDefault(shape => shape.IsTypeClass && shape.Definition.DerivesFrom(declared.Type));
    }

    private string? ValueOf(GeneratedMember target)
    {
        _written++;
        if (target.Property.Value is { } shape)
        {
            var value = target.Bound.Value;
            string? uniqueId = value.CodecType.Datatype.Kind == BuiltInKind.Id
                ? Text + CodeWriter.Number(_written)
                : null;
            string? preferred = value.Constraint?.Text ?? uniqueId;
            return Plain(
                shape, value.CodecType, preferred, choice => ValueJudge.Explain(target, choice, isNew: true) is null);
        }

        if (target.Bound.Kind != MemberKind.Element || ClassFor(target) is not { } childShape)
            return null;

        var child = new GeneratedClass(target.Owner.Set, childShape);
        var needs = new Requirements(child, new Dictionary<Member, Given>()).Unmet();
        string creation = $"new {NameOf(childShape)}";
        if (needs.Count == 0)
            return creation + "()";

        // An empty initializer is reported in its turn, so the fix can go on from there.
        bool goesOn = !_open.Contains(childShape) && _open.Count < MostDepth && _written < MostMembers;
        var members = goesOn ? Assign(child, needs) : [];
        return creation + (members.Count > 0 ? Initializer(members) : " { }");
    }
}
