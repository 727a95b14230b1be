using System.Collections.Immutable;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace SchemaGen.Generators.Inputs;

/// <summary>
/// Reads from a compiled assembly which classes it has generated. Each set has left an attribute there.
/// </summary>
internal static class AssemblyManifests
{
    /// <summary>The key of that <see cref="AssemblyMetadataAttribute"/>.</summary>
    public const string Key = "SchemaGen.Classes";

    /// <summary>None for a file that is no assembly.</summary>
    public static List<string> Read(byte[] image)
    {
        try
        {
            using var file = new PEReader(ImmutableArray.Create(image));
            return file.HasMetadata ? Read(file.GetMetadataReader()) : [];
        }
        catch (BadImageFormatException)
        {
            return [];
        }
    }

    public static List<string> Read(MetadataReader metadata)
    {
        bool IsRuntime(AssemblyReferenceHandle reference) =>
            metadata.StringComparer.Equals(metadata.GetAssemblyReference(reference).Name, "SchemaGen");

        if (!metadata.IsAssembly || !metadata.AssemblyReferences.Any(IsRuntime))
            return [];
        var attributes = metadata.GetAssemblyDefinition().GetCustomAttributes().Select(metadata.GetCustomAttribute);
        return [.. attributes.Select(attribute => ManifestIn(attribute, metadata)).OfType<string>()];
    }

    private static string? ManifestIn(CustomAttribute attribute, MetadataReader metadata)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference
            || metadata.GetMemberReference(
                (MemberReferenceHandle)attribute.Constructor).Parent is not { Kind: HandleKind.TypeReference } type
            || !metadata.StringComparer.Equals(
                metadata.GetTypeReference((TypeReferenceHandle)type).Name, nameof(AssemblyMetadataAttribute)))
        {
            return null;
        }

        // ECMA-335 II.23.3: two bytes of prolog, then the arguments.
        var arguments = metadata.GetBlobReader(attribute.Value);
        arguments.ReadUInt16();
        return arguments.ReadSerializedString() == Key ? arguments.ReadSerializedString() : null;
    }
}
