using static SchemaGen.Testing.Bounded;

namespace SchemaGen.Testing;

/// <summary>A family of schemas that reaches one limit at the size <paramref name="Most"/>.</summary>
/// <param name="Most">The largest size that loads.</param>
/// <param name="Code">The code of the refusal.</param>
/// <param name="Names">What the refusal must say.</param>
/// <param name="Text">The schema of a size.</param>
/// <param name="File">A name for it.</param>
public sealed record LimitSchema(int Most, string Code, string Names, Func<int, string> Text, string File = "test.xsd");

/// <summary>The schemas with which both the loader and the generator meet each default limit.</summary>
public static class LimitSchemas
{
    public static IReadOnlyDictionary<string, LimitSchema> All { get; } = new Dictionary<string, LimitSchema>
    {
        ["simple types"] = Chain("<xs:simpleType name='N0'><xs:restriction base='xs:int'/></xs:simpleType>", "<xs:simpleType name='N{0}'><xs:restriction base='N{1}'/></xs:simpleType>"),
        ["unions"] = Chain("<xs:simpleType name='N0'><xs:restriction base='xs:int'/></xs:simpleType>", "<xs:simpleType name='N{0}'><xs:union memberTypes='N{1}'/></xs:simpleType>"),
        ["extensions"] = Chain("<xs:complexType name='N0'/>", "<xs:complexType name='N{0}'><xs:complexContent><xs:extension base='N{1}'/></xs:complexContent></xs:complexType>"),
        ["substitutions"] = Chain("<xs:element name='N0'/>", "<xs:element name='N{0}' substitutionGroup='N{1}'/>"),
        ["nested groups"] = new(254, "SG2090", "SchemaOptions.MaxDepth", n => Root(Numbered(n, i => $"<xs:sequence minOccurs='0'><xs:element name='e{i}'/>") + Repeat("</xs:sequence>", n))),
        ["nested elements"] = new(341, "SG1301", "MaxDepth", n => TestSchemas.Wrap(
            Repeat("<xs:element name='r'><xs:complexType><xs:sequence>", n) + Repeat("</xs:sequence></xs:complexType></xs:element>", n))),
        ["doubling groups"] = new(15, "SG2091", "SchemaOptions.MaxParticles", n => Root(
            $"<xs:group ref='G{n}'/>",
            "<xs:group name='G0'><xs:sequence><xs:element name='a'/></xs:sequence></xs:group>"
                + Numbered(n, i => $"<xs:group name='G{i + 1}'><xs:sequence><xs:group ref='G{i}'/><xs:group ref='G{i}'/></xs:sequence></xs:group>"))),
        ["particles"] = new(100_000, "SG2091", "SchemaOptions.MaxParticles", n => Root($"<xs:sequence>{Numbered(n - 1, i => $"<xs:element name='e{i}'/>")}</xs:sequence>")),
        ["elements"] = new(150_000, "SG2092", "SchemaOptions.MaxElements", n => TestSchemas.Wrap(Numbered(n - 1, i => $"<xs:complexType name='T{i}'/>"))),
        ["pattern text"] = new(499, "SG2093", "SchemaOptions.MaxSteps", n => TestSchemas.Wrap(
            Numbered(n, i => $"<xs:simpleType name='T{i}'><xs:restriction base='xs:string'><xs:pattern value='{new string('a', 1000)}'/></xs:restriction></xs:simpleType>"))),
        ["nested pattern"] = new(200, "SG2108", "nest more than 200 deep", n => Matching(Repeat("(a|", n) + "b" + Repeat(")+", n))),
        ["long pattern"] = new(100_000, "SG2108", "more than 100000 characters", n => Matching(new string('a', n))),
        ["nested counts"] = new(5, "SG2108", "64 bits", n => Matching(Repeat("(a", n) + Repeat("){1,1000}", n))),
        ["DTD groups"] = new(128, "SG1307", "MaxNesting", n => $"<!ELEMENT r {Repeat("(r,", n)}r{Repeat(")?", n)}>", "test.dtd"),
        ["DTD particles"] = new(100_000, "SG2091", "SchemaOptions.MaxParticles", n => $"<!ELEMENT r (r{Repeat(",r", n - 2)})>", "test.dtd"),
        ["DTD items"] = new(125_000, "SG1309", "MaxDtdItems", n => Numbered(n, i => $"<!ELEMENT e{i} (r)>"), "test.dtd"),
        ["DTD entities"] = new(
            6, "SG1305", "MaxExpansion", n => "<!ENTITY % e0 'x'>" + Numbered(n, i => $"<!ENTITY % e{i + 1} '{Repeat($"%e{i};", 12)}'>") + "<!ELEMENT r EMPTY>", "test.dtd"),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    public static string Root(string content, string others = "") => TestSchemas.Wrap($"<xs:element name='r'><xs:complexType>{content}</xs:complexType></xs:element>{others}");

    public static string Matching(string pattern) =>
        TestSchemas.Wrap($"<xs:element name='r'><xs:simpleType><xs:restriction base='xs:string'><xs:pattern value='{pattern}'/></xs:restriction></xs:simpleType></xs:element>");

    private static LimitSchema Chain(string first, string link) =>
        new(256, "SG2090", "SchemaOptions.MaxDepth", n => TestSchemas.Wrap(Numbered(n - 1, i => link.Replace("{0}", $"{n - 1 - i}").Replace("{1}", $"{n - 2 - i}")) + first));
}
