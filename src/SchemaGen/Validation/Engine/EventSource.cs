using SchemaGen.Text;
using SchemaGen.Validation.Conditions;

namespace SchemaGen.Validation.Engine;

/// <summary>What the driver asks of whoever feeds it: a reader, a tree, or a caller who pushes events.</summary>
internal abstract class EventSource
{
    /// <summary>The place of the present event.</summary>
    public abstract Bookmark Mark { get; }

    /// <summary>The place of the text that <see cref="ValidationDriver.EndLeaf"/> was given.</summary>
    public virtual Bookmark LeafTextMark => Mark;

    /// <summary>The bindings in scope at the present event. It is one object for the whole run.</summary>
    public abstract IPrefixResolver Prefixes { get; }

    /// <summary>Whether all names come from one table.</summary>
    public virtual bool NamesHaveIds => false;

    /// <summary>Whether a reference to an undeclared entity has been reported before the driver sees it.</summary>
    public virtual bool ReportsUndeclaredEntities => false;

    /// <summary>At a start tag, the bindings in scope.</summary>
    public virtual IEnumerable<KeyValuePair<string, string>> Bindings() => [];

    /// <summary>What the first element inherits from ancestors that are not being validated.</summary>
    public virtual InheritedAttribute[] Inherited => [];

    /// <summary>Whether XInclude gave this attribute to the element that has just started.</summary>
    public virtual bool IsAddedByInclusion(NameEntry attribute) => false;
}
