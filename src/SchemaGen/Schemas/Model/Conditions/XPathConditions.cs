using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath;
using SchemaGen.XPath.Compiling;

namespace SchemaGen.Schemas.Model.Conditions;

/// <summary>
/// Makes the conditions of one set. This is the only way in which XML Schema reaches the XPath engine.
/// </summary>
internal sealed class XPathConditions(XPathLimits? limits = null)
{
    public XPathCompiler Compiler { get; } = new();

    public XPathLimits? Limits => limits;

    /// <summary>A test that is known to be valid. It is compiled when it first runs.</summary>
    public Condition Restore(ConditionSource source) => new XPathCondition(source, this);

    /// <summary>
    /// Checks a test, and keeps of the prefixes in scope those that it uses.
    /// Null, with a fault, for one that is not valid.
    /// </summary>
    public Condition? TryCompile(ConditionSource source, IPrefixResolver scope, out Fault? fault)
    {
        var used = new SortedDictionary<string, string>(StringComparer.Ordinal);
        try
        {
            var program = XPathProgram.Compile(source, Note, this);
            fault = null;
            return new XPathCondition(source with { Prefixes = new PrefixBindings([.. used]) }, this, program);
        }
        catch (SchemaGenException failure)
        {
            fault = XPathErrors.FaultOf(failure);
            return null;
        }

        string? Note(string prefix) => scope.LookupNamespace(prefix) is { } uri ? used[prefix] = uri : null;
    }
}
