namespace SchemaGen.Binding;

/// <summary>Comparison of typed objects. It is an extension, so that its name stays free for schemas.</summary>
public static class TypedValues
{
    /// <summary>
    /// True when both have the same attributes and children with the same typed values, or both are null. So
    /// <c>1.50</c> equals <c>1.5</c>, and an absent attribute equals its default. Layout, comments and prefixes do not
    /// count, nor do the names of the two elements themselves.
    /// </summary>
    public static bool ValueEquals(this TypedElement? x, TypedElement? y) => TypedValueComparer.Instance.Equals(x, y);
}
