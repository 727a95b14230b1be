using SchemaGen.Text;

namespace SchemaGen.Tree.Ids;

/// <summary>What an element's schema type says about IDs, once validation has found the type.</summary>
internal interface IIdAnnotation
{
    /// <summary>False for a DTD's type, since the tree reads the DTD itself.</summary>
    bool IsOfSchema { get; }

    /// <summary>Whether an attribute, or with null the element's text, can hold IDs or references to them.</summary>
    bool MayHoldIds(NameEntry? attribute);

    /// <summary>What the value of the element, or of one of its attributes, holds.</summary>
    IEnumerable<IdUse> IdsIn(DomNode holder);
}

/// <summary>An ID that a value declares or refers to.</summary>
internal sealed record IdUse(string Id, bool IsReference);
