namespace SchemaGen.Generators.Inputs.Rules;

/// <summary>The Schematron schemas of a set.</summary>
/// <param name="Entries">The files whose root is a schema, each with the phase that applies in its metadata.</param>
/// <param name="Files">Those, and the listed files that they may lead to.</param>
internal sealed record RulesInput(EquatableArray<InputFile> Entries, EquatableArray<InputFile> Files);
