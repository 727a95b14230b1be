using SchemaGen.Schemas.Model.Conditions;

namespace SchemaGen.Schemas.Model;

/// <summary>
/// An <c>xs:assert</c> of XML Schema 1.1: a test that must be true of each element of a complex type.
/// </summary>
public sealed class Assertion : SchemaComponent
{
    internal Assertion(Condition condition) => Condition = condition;

    /// <summary>The XPath 2.0 expression, as the schema spells it.</summary>
    public string Test => Condition.Source.Text;

    /// <summary>
    /// What a failure says besides the test: Xerces's or Saxon's <c>message</c> attribute, else the documentation.
    /// </summary>
    public string? Message { get; internal set; }

    internal Condition Condition { get; }
}
