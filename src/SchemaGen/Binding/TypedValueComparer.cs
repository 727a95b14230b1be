using SchemaGen.Binding.Values;
using SchemaGen.Text;

namespace SchemaGen.Binding;

/// <summary>
/// Compares typed objects by their values, as <see cref="TypedValues.ValueEquals"/> does: for <c>Distinct</c>, sets and
/// assertions. Do not edit an object while it is a key.
/// </summary>
public sealed class TypedValueComparer : IEqualityComparer<TypedElement?>
{
    private TypedValueComparer()
    {
    }

    /// <summary>The comparer. It serves as an <c>IEqualityComparer</c> of any generated class.</summary>
    public static TypedValueComparer Instance { get; } = new();

    /// <inheritdoc cref="TypedValues.ValueEquals"/>
    public bool Equals(TypedElement? x, TypedElement? y)
    {
        if (x is null || y is null || x == y)
            return x == y;

        ValueWalk one = new(x);
        ValueWalk other = new(y);
        while (one.MoveNext())
        {
            if (!other.MoveNext() || !one.Key.SequenceEqual(other.Key))
                return false;
        }

        return true;
    }

    /// <summary>A hash of all the values in the object. It differs from one run of a program to the next.</summary>
    public int GetHashCode(TypedElement? obj)
    {
        if (obj is null)
            return 0;

        int hash = 0;
        for (var walk = new ValueWalk(obj); walk.MoveNext();)
            hash = unchecked((hash * 31) + SeededHash.Of(walk.Key));
        return hash;
    }
}
