namespace SchemaGen.Generators.Inputs;

/// <summary>
/// A list that is compared by its items, so that the records which hold one can tell the pipeline that nothing changed.
/// </summary>
internal sealed class EquatableArray<T>(IEnumerable<T> items) : IEquatable<EquatableArray<T>>
{
    public IReadOnlyList<T> Items { get; } = [.. items];

    public bool Equals(EquatableArray<T>? other) => other is not null && Items.SequenceEqual(other.Items);

    public override bool Equals(object? obj) => Equals(obj as EquatableArray<T>);

    public override int GetHashCode() => Items.Count;
}
