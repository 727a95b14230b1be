using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Tests;

/// <summary>Makes datatypes from a built-in name and facets written as <c>name=value</c>, or <c>name!=value</c> for a fixed one.</summary>
internal static class Types
{
    /// <summary>Binds a and b to one namespace, and c to another.</summary>
    public static PrefixBindings Prefixes { get; } = new([new("a", "urn:one"), new("b", "urn:one"), new("c", "urn:two")]);

    public static Datatype Of(string builtIn, params string[] facets)
    {
        var type = Datatype.BuiltIn(BuiltInKinds.Find(builtIn).Value);
        return facets.Length == 0 ? type : type.With(facets);
    }

    public static Datatype With(this Datatype type, params string[] facets) =>
        type.Restrict("T", Parse(facets), (_, fault) => Assert.Fail(fault.Message));

    public static List<Fault> FaultsOfRestricting(this Datatype type, params string[] facets)
    {
        var faults = new List<Fault>();
        type.Restrict("T", Parse(facets), (_, fault) => faults.Add(fault));
        return faults;
    }

    public static bool Accepts(this Datatype type, string text) => type.Accepts(Encoding.UTF8.GetBytes(text), Prefixes);

    public static Fault FaultFor(this Datatype type, string text) => Assert.IsType<Fault>(type.Explain(Encoding.UTF8.GetBytes(text), Prefixes, out _));

    public static string KeyOf(this Datatype type, string text)
    {
        var key = new ByteBuffer();
        Assert.True(type.TryAppendKey(Encoding.UTF8.GetBytes(text), Prefixes, key), text);
        return Convert.ToHexString(key.Span);
    }

    private static Facet[] Parse(string[] facets) =>
    [
        .. facets.Select(facet => facet.Split('=', 2))
            .Select(parts => new Facet(FacetKinds.Find(parts[0].TrimEnd('!')).Value, parts[1], parts[0].EndsWith('!'), prefixes: Prefixes)),
    ];
}
