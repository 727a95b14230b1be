using SchemaGen.Text;
using SchemaGen.Validation.Content;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>What an open element may hold, as the driver must treat it.</summary>
internal enum ContentMode : byte
{
    // The first four are the model's ContentKind, in its order.
    Empty,
    Value,
    Elements,
    Mixed,

    /// <summary>Mixed content that must be a fixed text.</summary>
    FixedText,

    Nil,

    /// <summary>Its content has a fault that was reported, and anything more would only follow from that.</summary>
    Broken,
}

/// <summary>An element whose end has not come yet. One object serves all elements at its depth.</summary>
internal sealed class OpenElement(OpenElement? parent)
{
    public MatchState Match;

    public OpenElement? Parent => parent;

    /// <summary>The object for the next depth, once a document has gone there.</summary>
    public OpenElement? Child { get; set; }

    /// <summary>1 for the root.</summary>
    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>Tells this element from every other in the run.</summary>
    public long Serial { get; set; }

    public NameEntry Name { get; set; } = null!;

    /// <summary>
    /// Its place among the siblings of its name, from 1; 0 where it can have none and the path leaves that out.
    /// </summary>
    public long Position { get; set; }

    /// <summary>Null for an element that has no declaration.</summary>
    public ElementRule? Element { get; set; }

    public TypeRule Type { get; set; } = null!;

    /// <summary>What a node is told; null for an element that a lax wildcard let pass.</summary>
    public ElementSchemaInfo? Info =>
        Type == Element?.Type ? Element.Info
            : Element is null && Type == Type.Rules.AnyType ? null
            : Type.InfoFor(Element);

    public ContentMode Mode { get; set; }

    /// <summary>How many child elements have started.</summary>
    public long Children { get; set; }

    public bool HasTextFault { get; set; }

    /// <summary>Set after a child broke the content model.</summary>
    public ContentRecovery? Recovery { get; set; }

    /// <summary>Its path, once something has asked for it.</summary>
    public NodePath? Path { get; set; }
}
