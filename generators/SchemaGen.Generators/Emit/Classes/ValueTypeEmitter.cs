using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Prints the enums and union structs of simple types.</summary>
internal static class ValueTypeEmitter
{
    public static void Write(CodeWriter code, EnumShape shape, TypeNames names)
    {
        string advice = shape.NumberType is null
            ? ""
            : "\nConvert with <c>ToNumber</c> and <c>FromNumber</c>, not with a cast.";
        code.Doc(shape, $"The values of {DocComments.Code(shape.Definition.DisplayName)}.{advice}");
        using var body = code.Block($"{names.Access} enum {shape.Name}");
        foreach (var constant in shape.Constants)
        {
            code.Doc(constant, constant.Text.Length == 0 ? "The empty string." : DocComments.Code(constant.Text));
            code.Line($"{constant.Name} = {CodeWriter.Number(constant.Number)},");
        }
    }

    public static void Write(CodeWriter code, UnionShape shape, TypeNames names)
    {
        string name = shape.Name;
        code.Doc($"""The member types of <see cref="{name}"/>.""");
        using (code.Block($"{names.Access} enum {shape.KindName}"))
        {
            foreach (var member in shape.Cases)
            {
                code.Doc($"A value of {DocComments.Code(member.Type.DisplayName)}.");
                code.Line($"{member.Name},");
            }
        }

        code.Doc(shape, $"A value of the union {DocComments.Code(shape.Definition.DisplayName)}.");
        FrameworkSupport.WriteAttributes(code, shape);
        string textValue = FrameworkSupport.TextValueOf(shape);
        using var body = code.Block($"{names.Access} readonly partial record struct {name} : {textValue}");
        var codecs = shape.Cases.Select(member => names.CodecOf(member.Value));
        code.Line($$"""
            /// <summary>Reads and writes such values. It serves generated code, that of other projects too.</summary>
            [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
            public static readonly Bind::UnionCodec<{{name}}> Codec = new(
                {{names.BindingOf(shape)}},
                value => new(value),
                union => union._value,
            {{Members.Indented(string.Join(",\n", codecs))}});

            private readonly Bind::UnionValue _value;

            private {{name}}(Bind::UnionValue value) => _value = value;

            /// <summary>Which member type the value has: the first that accepts its text.</summary>
            public {{shape.KindName}} Kind => ({{shape.KindName}})_value.Member;
            """);
        for (int i = 0; i < shape.Cases.Count; i++)
            WriteCase(code, shape, i, names);
        code.Doc("The value as XML spells it.");
        code.Line("public override string ToString() => Codec.Spell(this);");
        FrameworkSupport.WriteParsing(code, shape);
    }

    private static void WriteCase(CodeWriter code, UnionShape shape, int index, TypeNames names)
    {
        var member = shape.Cases[index];
        string type = names.Of(member.Value);
        string number = CodeWriter.Number(index);
        string xmlType = DocComments.Code(member.Type.DisplayName);
        code.Doc(member, $"The value if its type is {xmlType}; otherwise null.{FacetDocs.Of(member.Type)}");
        code.Member($"public {type}? {member.Name}", $"({type}?)_value.Of({number})");
        code.Doc($"Makes a value of {xmlType}.");
        code.Method(
            $"public static {shape.Name} {member.FactoryName}", [$"{type} value"], $"Codec.Create({number}, value)");

        // Of several string members any will do, since the text alone then decides which one matches.
        var alike = shape.Cases.FindAll(other => names.Of(other.Value) == type);
        if (member.Value.IsList || (type == "string" ? alike[0] != member : alike.Count > 1))
            return;
        code.Doc($"Makes a value of {xmlType}.");
        code.Method($"public static implicit operator {shape.Name}", [$"{type} value"], $"{member.FactoryName}(value)");
    }
}
