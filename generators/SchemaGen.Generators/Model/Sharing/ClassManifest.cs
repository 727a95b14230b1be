using System.Globalization;

namespace SchemaGen.Generators.Model.Sharing;

/// <summary>A type that a library has generated.</summary>
/// <param name="Namespace">Its C# namespace.</param>
/// <param name="Name">Its C# name.</param>
/// <param name="XmlNamespace">The target namespace that it was generated for.</param>
/// <param name="Traits">
/// Its flags, and a <c>number=Name</c> for each property whose name the rule alone would not give.
/// </param>
internal sealed record ExternalType(string Namespace, string Name, string XmlNamespace, string[] Traits)
{
    public const string Loadable = "load", Field = "field", AsyncTwins = "async";

    public string FullName => $"{Namespace}.{Name}";

    public bool Has(string flag) => Traits.Contains(flag);

    /// <summary>Null for a property that has the name which it would have by itself.</summary>
    public string? NameOfPart(int number)
    {
        string label = number.ToString(CultureInfo.InvariantCulture) + "=";
        return Array.Find(Traits, trait => trait.StartsWith(label, StringComparison.Ordinal))?.Substring(label.Length);
    }
}

/// <summary>A schema file of a library, with the types of its declarations by their numbers in it.</summary>
internal sealed record ExternalFile(
    string Digest, string Name, string TargetNamespace, ILookup<int, ExternalType> Types);

/// <summary>
/// What a set tells other projects about its classes. It is text, with a space between words and URIs escaped:
/// <code>
/// set 1 Acme.Party default          version, C# namespace, SchemaGenNumbers
/// file 0f3a… party.xsd urn%3Aparty  digest, name, target namespace
/// in Acme.Party urn%3Aparty         the C# and XML namespace of the lines that follow
/// 4 Address load 2=CityAttribute    the number of a declaration in the file, its type, and the traits
/// </code>
/// A reader skips lines and traits that it does not know, so a later version may add some.
/// </summary>
internal sealed record ClassManifest(string Namespace, bool ExactNumbers, List<ExternalFile> Files)
{
    public const string Version = "1";

    /// <summary>Null for one of another version.</summary>
    public static ClassManifest? Parse(string text)
    {
        var lines = text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' '))
            .ToList();
        if (lines is not [["set", Version, var name, var numbers, ..], ..])
            return null;

        var files = new List<ExternalFile>();
        for (int i = 0; i < lines.Count; i++)
        {
            if (lines[i] is not ["file", var digest, var fileName, ..])
                continue;
            var types = TypesIn(lines.Skip(i + 1).TakeWhile(line => line[0] != "file"));
            files.Add(
                new(
                    digest,
                    Uri.UnescapeDataString(fileName),
                    UriAt(lines[i], 3),
                    types.ToLookup(entry => entry.Number, entry => entry.Type)));
        }

        return new ClassManifest(name, numbers == "exact", files);
    }

    public ExternalFile? Find(string digest) => Files.Find(file => file.Digest == digest);

    private static string UriAt(string[] words, int index) =>
        Uri.UnescapeDataString(words.ElementAtOrDefault(index) ?? "");

    private static IEnumerable<(int Number, ExternalType Type)> TypesIn(IEnumerable<string[]> lines)
    {
        string csharp = "", xml = "";
        foreach (string[] line in lines)
        {
            if (line is ["in", var name, ..])
            {
                (csharp, xml) = (name, UriAt(line, 2));
            }
            else if (line is [var first, var type, ..]
                && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            {
                yield return (number, new ExternalType(csharp, type, xml, [.. line.Skip(2)]));
            }
        }
    }
}
