using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Model.Conditions;

/// <summary>An XPath test with all that gives it its meaning (Structures 1.1, 3.13.2).</summary>
/// <param name="Text">The expression.</param>
/// <param name="Prefixes">The bindings of the prefixes in it.</param>
/// <param name="DefaultNamespace">That of element and type names without a prefix.</param>
/// <param name="HasValue">Whether <c>$value</c> is in scope, as it is in an assertion.</param>
/// <param name="BaseUri">The schema file.</param>
internal sealed record ConditionSource(
    string Text, PrefixBindings Prefixes, string DefaultNamespace, bool HasValue, string? BaseUri);

/// <summary>What a test may look at besides the name and the attributes of its element.</summary>
[Flags]
internal enum ConditionNeeds
{
    None = 0,

    /// <summary>The element's value or descendants, so that it must wait for the end tag.</summary>
    Content = 1,

    /// <summary>The namespace bindings in scope.</summary>
    Prefixes = 2,
}

/// <summary>
/// The test of an assertion or a type alternative, ready to run. The model and the validator know only this class, so
/// the XPath engine stays out of a trimmed program whose schemas have no tests.
/// </summary>
internal abstract class Condition(ConditionSource source)
{
    public ConditionSource Source => source;

    public abstract ConditionNeeds Needs { get; }

    /// <summary>Whether two tests are the same once their prefixes are resolved.</summary>
    public abstract bool HasSameTestAs(Condition other);

    /// <summary>Makes a tree on which any condition can be tested. It serves one thread.</summary>
    public abstract IConditionTree NewTree();

    /// <summary>Tests a simple value, with no context node. An error while it runs makes it false.</summary>
    public abstract bool Holds(Datatype type, ReadOnlySpan<byte> value, IPrefixResolver prefixes, out Fault? error);
}
