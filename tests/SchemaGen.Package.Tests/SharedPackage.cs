namespace SchemaGen.Package.Tests;

/// <summary>Lets all test classes use one pack.</summary>
[CollectionDefinition(nameof(PackedSchemaGen))]
public sealed class SharedPackage : ICollectionFixture<PackedSchemaGen>;
