using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>Reads, checks and compares the <c>default</c> and <c>fixed</c> values of elements and attributes.</summary>
internal static class ValueConstraints
{
    /// <param name="node">An element or attribute.</param>
    /// <param name="type">Null when it is unknown, and the value goes unchecked.</param>
    /// <param name="log">Receives the faults.</param>
    public static ValueConstraint? Read(XsdNode node, TypeDefinition? type, LoadLog log)
    {
        if ((node["fixed"] ?? node["default"]) is not { } text)
            return null;

        var value = new ValueConstraint(text, node["fixed"] is not null, PrefixBindings.Capture(text, node.Scope));
        string attribute = value.IsFixed ? "fixed" : "default";
        if (value.IsFixed && node["default"] is not null)
        {
            var conflict = SchemaSyntaxErrors.Conflict("'default'", "'fixed'", $"src-{node.Tag}.1");
            log.Breach(node.LocationOf("default"), conflict, "the fixed value holds");
        }

        if (type is null || Check(value, attribute, type, isElement: node.Tag == "element", log) is not { } fault)
            return value;
        log.Breach(node.LocationOf(attribute), fault, $"the {attribute} value is ignored");
        return null;
    }

    public static SimpleTypeDefinition? ValueTypeOf(TypeDefinition type) =>
        type as SimpleTypeDefinition ?? ((ComplexTypeDefinition)type).ValueType;

    public static bool IsId(SimpleTypeDefinition type) => type.Datatype.Kind == BuiltInKind.Id;

    /// <summary>Whether a value that its origin fixes is still fixed, to the same point in the value space.</summary>
    public static bool KeepsFixed(
        ValueConstraint? original, TypeDefinition originalType, ValueConstraint? derived, TypeDefinition derivedType)
    {
        if (original is not { IsFixed: true })
            return true;
        if (derived is not { IsFixed: true })
            return false;

        // Text of no particular type takes its meaning from the type that restricts it.
        var narrow = ValueTypeOf(derivedType);
        var wide = ValueTypeOf(originalType) is { } typed && typed != BuiltInTypes.AnySimpleType ? typed : narrow;
        if (narrow is null || wide is null)
            return original.Text == derived.Text;
        ByteBuffer first = new();
        ByteBuffer second = new();
        return wide.Datatype.TryAppendKey(Encoding.UTF8.GetBytes(original.Text), original.Prefixes, first)
            && narrow.Datatype.TryAppendKey(Encoding.UTF8.GetBytes(derived.Text), derived.Prefixes, second)
            && first.Span.SequenceEqual(second.Span);
    }

    private static Fault? Check(
        ValueConstraint value, string attribute, TypeDefinition type, bool isElement, LoadLog log)
    {
        if (ValueTypeOf(type) is not { } simple)
        {
            return ParticleFacts.AllowsTextAlone(type, log)
                ? null
                : SchemaComponentErrors.ValueWithoutText(attribute, type.DisplayName);
        }

        if (IsId(simple) && !log.Is11)
            return SchemaComponentErrors.ValueOnId(attribute, isElement ? "e-props-correct.5" : "a-props-correct.3");
        byte[] text = Encoding.UTF8.GetBytes(value.Text);
        return !simple.Datatype.Accepts(text, value.Prefixes)
            && simple.Datatype.Explain(text, value.Prefixes, out _) is { } reason
            ? SchemaComponentErrors.InvalidValue(
                attribute, reason, isElement ? "e-props-correct.2" : "a-props-correct.2")
            : null;
    }
}
