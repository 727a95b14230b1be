using SchemaGen.Diagnostics;

namespace SchemaGen.Dtd;

/// <summary>One item of a DTD. Items cannot be changed, so several DTDs may share one.</summary>
public abstract class DtdDeclaration
{
    private protected DtdDeclaration()
    {
    }

    /// <summary>Where it is written; unknown for one that was built in code.</summary>
    public XmlLocation Location { get; internal init; }

    /// <summary>
    /// True when it comes from the external subset or a parameter entity, on which a standalone
    /// document may not depend.
    /// </summary>
    public bool IsExternal { get; internal init; }

    /// <summary>The item as DTD text, which reads back as an equal one.</summary>
    public abstract override string ToString();
}
