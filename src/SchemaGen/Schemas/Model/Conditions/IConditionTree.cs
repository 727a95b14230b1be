using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Model.Conditions;

/// <summary>
/// A copy of a part of a document, with the types that validation gave it, for conditions to look at.
/// </summary>
internal interface IConditionTree
{
    /// <summary>About how many bytes its nodes take.</summary>
    long Size { get; }

    /// <summary>The limit that a test has passed. From then on the results say nothing.</summary>
    Fault? Limit { get; }

    /// <summary>Drops all nodes, and keeps the memory for the next part.</summary>
    void Clear();

    /// <summary>Gives the number of the new node.</summary>
    int StartElement(NameEntry name);

    void Namespace(string prefix, string uri);

    /// <summary>Adds an attribute, which is untyped where it has no type.</summary>
    void Attribute(NameEntry name, ReadOnlySpan<byte> value, SimpleTypeDefinition? type);

    void Text(ReadOnlySpan<byte> text);

    /// <summary>Ends an element, which is untyped where it has no type.</summary>
    void EndElement(int node, TypeDefinition? type, bool isNil);

    /// <summary>
    /// Makes an element that has ended the context of the next tests. It is then the root of all that they see.
    /// </summary>
    /// <param name="node">The element.</param>
    /// <param name="valueType">The type by which its text gives <c>$value</c>; null for the empty sequence.</param>
    void Focus(int node, Datatype? valueType);

    /// <summary>An error while the test runs makes it false.</summary>
    bool Holds(Condition condition, out Fault? error);
}
