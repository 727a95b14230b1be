using System.Reflection;
using System.Text;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SchemaGen.Datatypes;
using SchemaGen.Generators.Emit;
using SchemaGen.Generators.Emit.Values;
using SchemaGen.Text;

namespace SchemaGen.Generators.Tests.Emit.Values;

public class ValueCheckEmitterTests
{
    // A type, then everyday values that its check must accept by itself.
    private static readonly (Datatype Type, string[] Values)[] Cases =
    [
        (Of("string"), ["", " a "]),
        (Of("string", "minLength=2", "maxLength=4"), ["ab", "🌿🐝", "éééé"]),
        (Of("token", "minLength=1", "maxLength=3"), ["a", "a b"]),
        (Of("token", "length=3"), ["a b", "abc"]),
        (Of("normalizedString", "pattern=a[^ ]b?"), ["ax", "axb"]),
        (Of("token", "pattern=a\\s+b\\s?"), ["a b"]),
        (Of("string", "pattern=[A-Z]{2}\\d{2}[a-z0-9]{1,4}x{0}-*'{0,2}\\\\?", "maxLength=9"), ["DE12a", "DE12abcd-", "DE12a''\\"]),
        (Of("string", "pattern=(ab|c{2,3})+(\\.\\d)?", "pattern=é+", "pattern=.{1,2}\u2028?"), ["abcc.1", "ccc"]),
        (Restrict(Of("string", "pattern=(ab)*"), "pattern=.{0,4}"), ["", "abab"]),
        (Of("token", "enumeration=", "enumeration=a b", "enumeration=\"\\", "enumeration=é", "enumeration=EUR", "enumeration=EGP"), ["", "a b", "é", "EUR"]),
        (Of("string", [.. from a in "AB-" from b in "CDEFGé" select $"enumeration={a}{b}", "pattern=.[^C]"]), ["AD", "-é"]),
        (Of("decimal", "enumeration=1.0", "enumeration=10"), ["1.0", "10"]),
        (Of("boolean"), ["true", "0"]),
        (Of("int"), ["2147483647", "-2147483648"]),
        (Of("unsignedLong"), ["0", "999999999999999999"]),
        (Of("integer", "minExclusive=-10", "maxExclusive=10"), ["-9", "9"]),
        (Of("integer", "totalDigits=2", "pattern=\\d+"), ["99", "007"]),
        (Of("decimal", "minInclusive=-90.0", "maxExclusive=90"), ["-90", "89.99999999999999999999"]),
        (Of("decimal", "minInclusive=0", "totalDigits=5", "fractionDigits=2"), ["0.00", "999.99", "1.2500"]),
        (Of("decimal", "minExclusive=0.01", "maxInclusive=1.5"), ["0.011", "1.5"]),
        (Of("decimal", "minInclusive=0.10000000000000000001", "maxInclusive=0.99999999999999999999"), ["0.11", "0.9"]),
        (Of("double"), ["1e5", "-INF"]),
        (Of("double", "minExclusive=0", "maxInclusive=0.1"), ["0.1", "0.001"]),
        (Of("float", "minExclusive=1", "maxExclusive=2"), ["1.000001", "1.999999"]),
        (Of("float", "minInclusive=-INF", "maxInclusive=0.1"), ["0.1", "-5"]),
        (Of("dateTime"), ["2030-12-31T23:59:59.5+13:59", "2030-02-28T00:00:00"]),
        (Of("dateTime", "pattern=.*Z"), ["2030-02-28T20:00:00Z"]),
        (Of("date"), ["2030-04-30", "1000-10-10-05:00"]),
        (Of("time"), ["20:50:00Z"]),
        (Of("anyURI", "maxLength=9"), ["urn:a#b", "a%41"]),
        (Of("QName"), ["ab"]),
        (Of("language"), ["de-CH"]),
        (Of("ID", "minLength=2"), ["a1", "éé"]),
        (Of("Name"), ["a:b"]),
        (Of("NMTOKENS"), ["a", " 1 b "]),
        (Restrict(Datatype.ListOf("L", Of("byte")), "length=2"), ["1 -128"]),
        (Datatype.UnionOf("U", [Of("gYear"), Of("byte"), Of("token", "enumeration=a b")]), ["127", "a b"]),
        (Restrict(Datatype.UnionOf("U", [Of("byte"), Of("boolean")]), "enumeration=1", "enumeration=false"), ["1", "false"]),
    ];

    private static readonly Lazy<Check[]> Compiled = new(Compile);

    private delegate bool Check(ReadOnlySpan<byte> value);

    [Fact]
    public void Everyday_values_need_no_second_check()
    {
        foreach (var ((_, values), check) in Cases.Zip(Compiled.Value))
            Assert.All(values, value => Assert.True(check(Encoding.UTF8.GetBytes(value)), $"{check.Method.Name}: '{value}'"));
    }

    [Fact]
    public void No_check_accepts_what_its_datatype_refuses()
    {
        var random = new Random(11);
        string[] edges = ["0.1", "1", "0.01", "1.00000001", "1.99999999", "0.100000009", "0.100000000000001", "18446744073709551617", "-0.5", "-90.5"];
        string[] everyValue = [.. Cases.SelectMany(item => item.Values), .. edges];
        int accepted = 0;
        foreach (var ((type, values), check) in Cases.Zip(Compiled.Value))
        {
            foreach (string text in everyValue.Concat(Enumerable.Range(0, 20_000).Select(i => Mutate(values[i % values.Length], random))))
            {
                byte[] value = Encoding.UTF8.GetBytes(text);
                if (!check(value))
                    continue;
                accepted++;
                Assert.True(type.Accepts(value, PrefixBindings.None), $"{check.Method.Name} accepts '{text}'");
            }
        }

        Assert.InRange(accepted, 50_000, 400_000);
    }

    [Fact]
    public void Types_with_equal_checks_share_a_method()
    {
        var emitter = new ValueCheckEmitter();

        Assert.Equal(emitter.MethodFor(Of("unsignedByte")), emitter.MethodFor(Of("int", "minExclusive=-1", "maxInclusive=255")));
        Assert.NotEqual(emitter.MethodFor(Of("int", "maxInclusive=1")), emitter.MethodFor(Of("int", "maxInclusive=2")));
    }

    [Fact]
    public void A_type_that_is_declined_leaves_no_code()
    {
        var (emitter, writer) = (new ValueCheckEmitter(), new CodeWriter());

        Assert.Null(emitter.MethodFor(Of("QName", "enumeration=x")));
        Assert.Null(emitter.MethodFor(Restrict(Of("string", "pattern=.*"), "pattern=.*a.{40}")));
        emitter.WriteMethods(writer);

        Assert.Equal("", writer.ToString());
    }

    private static string Mutate(string text, Random random)
    {
        var characters = text.EnumerateRunes().Select(rune => rune.ToString()).ToList();
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int index = random.Next(characters.Count + 1);
            if (index < characters.Count && random.Next(3) > 0)
                characters.RemoveAt(index);
            if (random.Next(4) > 0)
                characters.Insert(index, random.GetItems("00112345699  \t\n.-+:abcCEZe%#é".AsSpan(), 1)[0].ToString());
        }

        return string.Concat(characters);
    }

    private static Check[] Compile()
    {
        var (emitter, writer) = (new ValueCheckEmitter(), new CodeWriter());
        string[] names = [.. Cases.Select(item => emitter.MethodFor(item.Type))];
        using (writer.Block("using System;\nusing SchemaGen.Datatypes;\n\ninternal sealed class Checks"))
            emitter.WriteMethods(writer);

        var compilation = CSharpCompilation.Create(
            "Checks",
            [CSharpSyntaxTree.ParseText(writer.ToString(), new CSharpParseOptions(LanguageVersion.CSharp11))],
            [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(QuickChecks).Assembly.Location)],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, checkOverflow: true, warningLevel: 9999));
        using var image = new MemoryStream();
        Assert.Empty(compilation.Emit(image).Diagnostics);

        var checks = Assembly.Load(image.ToArray()).GetType("Checks");
        return [.. names.Select(name => checks.GetMethod(name, BindingFlags.Instance | BindingFlags.NonPublic).CreateDelegate<Check>(Activator.CreateInstance(checks)))];
    }

    private static Datatype Of(string builtIn, params string[] facets) => Restrict(Datatype.BuiltIn(BuiltInKinds.Find(builtIn).Value), facets);

    private static Datatype Restrict(Datatype type, params string[] facets) => type.Restrict(
        type.DisplayName,
        [.. facets.Select(facet => facet.Split('=', 2)).Select(parts => new Facet(FacetKinds.Find(parts[0]).Value, parts[1]))],
        (_, fault) => Assert.Fail(fault.Message));
}
