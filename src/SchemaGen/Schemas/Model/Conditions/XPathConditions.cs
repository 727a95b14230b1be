using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Compiling;

namespace SchemaGen.Schemas.Model.Conditions;

/// <summary>Makes the conditions of one set. This is the only way in which XML Schema reaches the XPath engine.</summary>
internal sealed class XPathConditions
{
    private readonly XPathCompiler _compiler = new();

    /// <summary>A test that is known to be valid. It is compiled when it first runs.</summary>
    public Condition Restore(ConditionSource source) => new XPathCondition(source, _compiler);

    /// <summary>Checks a test, and keeps of the prefixes in scope those that it uses. Null, with a fault, for one that is not valid.</summary>
    public Condition? TryCompile(ConditionSource source, IPrefixResolver scope, out Fault? fault)
    {
        var used = new SortedDictionary<string, string>(StringComparer.Ordinal);
        try
        {
            var program = XPathProgram.Compile(source, Note, _compiler);
            fault = null;
            return new XPathCondition(source with { Prefixes = new PrefixBindings([.. used]) }, _compiler, program);
        }
        catch (SchemaGenException failure)
        {
            fault = XPathErrors.FaultOf(failure);
            return null;
        }

        string? Note(string prefix) => scope.LookupNamespace(prefix) is { } uri ? used[prefix] = uri : null;
    }
}
