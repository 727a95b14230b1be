using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>The default or fixed value of an element or attribute.</summary>
public sealed class ValueConstraint
{
    internal ValueConstraint(string text, bool isFixed, PrefixBindings prefixes)
    {
        Text = text;
        IsFixed = isFixed;
        Prefixes = prefixes;
    }

    /// <summary>The value as the schema spells it.</summary>
    public string Text { get; }

    /// <summary>True when no other value is allowed; false for a default.</summary>
    public bool IsFixed { get; }

    internal PrefixBindings Prefixes { get; }
}
