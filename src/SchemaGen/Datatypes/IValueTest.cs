using SchemaGen.Datatypes.Checking;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Datatypes;

/// <summary>The test of an assertion facet. It is XPath, which this layer does not know.</summary>
internal interface IValueTest
{
    /// <param name="judge">Gives the text its value: an atomic or list type that has accepted it.</param>
    /// <param name="text">The value as it is spelt.</param>
    /// <param name="prefixes">For the QNames in it.</param>
    bool Holds(ValueChecker judge, ReadOnlySpan<byte> text, IPrefixResolver prefixes);

    /// <summary>Words why the test does not hold for a value of the named type.</summary>
    Fault Explain(ValueChecker judge, ReadOnlySpan<byte> text, IPrefixResolver prefixes, string typeName);
}
