namespace SchemaGen.Generators.Inputs;

/// <summary>What the metadata of a set's files says, with the defaults filled in.</summary>
internal sealed record SetSettings(string Name, string Namespace)
{
    /// <summary>The target namespaces whose files name a C# namespace other than the set's.</summary>
    public EquatableArray<(string Uri, string Name)> OwnNamespaces { get; init; } = new([]);

    /// <summary>Empty for all.</summary>
    public EquatableArray<string> Roots { get; init; } = new([]);

    public bool HasClasses { get; init; }

    public bool IsInternal { get; init; }

    public bool ExactNumbers { get; init; }

    public bool IsLenient { get; init; }

    public bool AllowsAmbiguousContent { get; init; }

    public bool AllowsInvalidRestriction { get; init; }

    public string SchemaClass => Name + "Schema";
}
