namespace SchemaGen.Generators.Inputs.Grouping;

/// <summary>The files of one set, before it has its name and settings.</summary>
/// <param name="Stated">Its SchemaGenSet; null for none.</param>
/// <param name="Graph">Its files.</param>
/// <param name="Origin">How it came about.</param>
/// <param name="Wanted">The name that a part of a family asks for.</param>
internal sealed record PlannedSet(
    string? Stated, FileGraph Graph, SetOrigin Origin = SetOrigin.Family, string? Wanted = null)
{
    public List<InputFile> Entries => field ??= Graph.Entries(byLocationOnly: false);
}
