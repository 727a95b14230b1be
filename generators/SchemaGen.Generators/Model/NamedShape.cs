namespace SchemaGen.Generators.Model;

/// <summary>Something that gets a C# name.</summary>
internal abstract class NamedShape
{
    public string Name { get; set; } = "";

    /// <summary>The schema's own words about it.</summary>
    public string? Documentation { get; init; }
}
