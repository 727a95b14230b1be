using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Model.Conditions;

/// <summary>An assertion as a facet of a simple type (cvc-assertions-valid).</summary>
internal sealed class FacetAssertion(Assertion assertion) : IValueTest
{
    public Assertion Assertion => assertion;

    public static Facet FacetOf(Assertion assertion) =>
        new(FacetKind.Assertion, assertion.Test, isFixed: false, assertion.Location, assertion.Documentation)
        {
            Test = new FacetAssertion(assertion),
        };

    public bool Holds(ValueChecker judge, ReadOnlySpan<byte> text, IPrefixResolver prefixes) =>
        assertion.Condition.Holds(judge.Type.WithoutAssertions, text, prefixes, out _);

    public Fault Explain(ValueChecker judge, ReadOnlySpan<byte> text, IPrefixResolver prefixes, string typeName)
    {
        assertion.Condition.Holds(judge.Type.WithoutAssertions, text, prefixes, out var error);
        return Version11ValidityErrors.ValueFailsAssertion(text, typeName, assertion.Test, assertion.Message, error);
    }
}
