using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.XPath.Nodes;

/// <summary>What validation says about an element or attribute. A node without one is untyped.</summary>
internal class TypeAnnotation(
    Datatype? simpleContent, bool isElementOnly = false, bool isNilled = false, bool isEmpty = false)
{
    /// <summary>The type of the value; null for a complex type whose content is not simple.</summary>
    public Datatype? SimpleContent => simpleContent;

    /// <summary>Such an element has no typed value, and asking for one is an error.</summary>
    public bool IsElementOnly => isElementOnly;

    public bool IsNilled => isNilled;

    /// <summary>The type allows no content, so the typed value is the empty sequence.</summary>
    public bool IsEmpty => isEmpty;

    /// <summary>
    /// Whether the node's type is or derives from a named one. Simple types are also found through
    /// <see cref="SimpleContent"/>.
    /// </summary>
    public virtual bool DerivesFrom(ExpandedName type) => false;
}
