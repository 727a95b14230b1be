using System.Globalization;
using System.Numerics;
using System.Text;
using SchemaGen.Binding;
using SchemaGen.Binding.Layout;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Model;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Analyzers.Sets;

/// <summary>A constant that becomes a union's value, and which member of the union it is.</summary>
internal sealed record UnionConstant(int Case, object Value);

/// <summary>Says what a generated setter would throw for a constant, by running the setter's own checks.</summary>
internal static class ValueJudge
{
    /// <summary>Stands in for every generated enum, whose codec looks only at the number.</summary>
    private enum Ordinal
    {
    }

    /// <summary>Null for a value that is allowed, or that cannot be judged before run time.</summary>
    /// <param name="target">The member that is set or added to.</param>
    /// <param name="constant">A C# constant or a <see cref="UnionConstant"/>; for a list type, a list of them.</param>
    /// <param name="isNew">
    /// Whether the owner is known to be a new object of exactly its class, and so which element it is.
    /// </param>
    public static Fault? Explain(GeneratedMember target, object constant, bool isNew)
    {
        var member = target.Bound;
        if (target.Property.Value is not { } shape || member.Value.HasQNames)
            return null;
        if (member.Kind == MemberKind.Attribute
            ? member.Use is null
            : member.Kind == MemberKind.Element && member.Positions.Length == 0)
        {
            return isNew ? BindingErrors.NotInType(member.XmlName, member.Type.Layout.Type.DisplayName) : null;
        }

        var element = isNew ? target.Owner.Shape.Element : null;

        // As in the setter, a fixed value holds only where it is certain: each place of a local name can have its own.
        var (constraint, name) = member.Kind switch
        {
            MemberKind.Attribute => (member.Use!.ValueConstraint, member.XmlName),
            MemberKind.Element => (member.HasSeveralConstraints ? null : member.Value.Constraint, member.XmlName),
            _ => (element is { IsGlobal: true } ? element.ValueConstraint : null, element?.Name.LocalName ?? ""),
        };
        try
        {
            if (Spell(target.Owner.Set, shape, constant, member.Value.CodecType) is { } text)
                member.Value.Spell(Codecs.ForString, text, new DomElement("scratch"), constraint, name);
            return null;
        }
        catch (SchemaGenException refused)
        {
            return refused.Diagnostics[0].Fault;
        }
    }

    private static string? Spell(BoundSet set, ValueShape shape, object constant, SimpleTypeDefinition type)
    {
        if (!shape.IsList)
        {
            return Typed(set, shape, constant) is var (codec, value)
                ? codec.WriteBoxed(value, type, new DomElement("scratch"))
                : null;
        }

        if (constant is not List<object> items)
            return null;

        var words = items.ConvertAll(item => Spell(set, shape with { IsList = false }, item, type.ItemType!));
        return words.Contains(null) ? null : Codecs.ForList(Codecs.ForString).Write(words!, type, null);
    }

    // C# widens a number on the way to the setter, and an analyzer sees it as it was before.
    private static (ValueCodec Codec, object Value)? Typed(BoundSet set, ValueShape shape, object constant) =>
        (shape, constant) switch
        {
            ({ Generated: UnionShape union }, UnionConstant chosen) => InUnion(set, union, chosen),
            ({ Generated: EnumShape }, int number) => (Codecs.ForEnum<Ordinal>(), (Ordinal)number),
            ({ Generated: not null }, _) => null,
            ({ Scalar: Scalar.String }, string) => (Codecs.ForString, constant),
            ({ Scalar: Scalar.Boolean }, bool) => (Codecs.ForBoolean, constant),
            ({ Scalar: Scalar.Single }, float) => (Codecs.ForSingle, constant),
            ({ Scalar: Scalar.Double }, float or double) =>
                (Codecs.ForDouble, Convert.ToDouble(constant, CultureInfo.InvariantCulture)),
            (_, sbyte or byte or short or ushort or int or uint or long or ulong or decimal) =>
                Number(shape.Scalar, Convert.ToDecimal(constant, CultureInfo.InvariantCulture)),
            _ => null,
        };

    private static (ValueCodec, object)? Number(Scalar scalar, decimal number) => scalar switch
    {
        Scalar.Int32 or Scalar.Int64 or Scalar.BigInteger => (Codecs.ForBigInteger, new BigInteger(number)),
        Scalar.Decimal => (Codecs.ForDecimal, number),
        Scalar.ExactDecimal => (Codecs.ForExactDecimal, (XsdDecimal)number),
        Scalar.Single => (Codecs.ForSingle, (float)number),
        Scalar.Double => (Codecs.ForDouble, (double)number),
        _ => null,
    };

    private static (ValueCodec, object)? InUnion(BoundSet set, UnionShape union, UnionConstant chosen)
    {
        // A text that some member accepts is read as that member and spelled anew, which takes the generated codecs.
        var type = (SimpleTypeDefinition)union.Definition;
        if (Typed(set, union.Cases[chosen.Case].Value, chosen.Value) is not var (codec, value)
            || (value is string text
                && type.Datatype.MatchMember(Encoding.UTF8.GetBytes(text), PrefixBindings.None) >= 0))
        {
            return null;
        }

        var whole = new UnionCodec<UnionValue>(
            set.OfType(type.Id), same => same, same => same, [.. union.Cases.Select(_ => codec)]);
        return (whole, new UnionValue(chosen.Case, value));
    }
}
