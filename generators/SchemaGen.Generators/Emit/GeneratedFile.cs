namespace SchemaGen.Generators.Emit;

/// <summary>One C# file of a set. The name has no folder and is unique within the set.</summary>
internal sealed record GeneratedFile(string Name, string Text);
