using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Model.Naming;
using SchemaGen.Parsing;

namespace SchemaGen.Generators.Inputs;

internal enum RenameKind
{
    Namespace,
    Type,

    /// <summary>A property of a class or union, or a constant of an enum.</summary>
    Part,
}

/// <summary>An entry of a names file.</summary>
/// <param name="Kind">What it renames.</param>
/// <param name="From">The URI of a namespace; otherwise the name that the rule gives.</param>
/// <param name="To">Null for a type that only holds renamed parts.</param>
/// <param name="Location">Where it stands.</param>
/// <param name="Parts">The entries within it.</param>
internal sealed record Rename(
    RenameKind Kind, string From, string? To, XmlLocation Location, EquatableArray<Rename> Parts);

/// <summary>A file that gives generated code other names than the rule does.</summary>
internal sealed class NamesFile
{
    private readonly List<Finding> _findings;

    public NamesFile(InputFile file, List<Finding> findings)
    {
        _findings = findings;
        Set = file.Metadata.Set;
        Location = file.Start;
        try
        {
            using var reader = new Utf8XmlReader(file.Content.Bytes, new ReadOptions(), file.Path);
            while (reader.Read() && reader.TokenKind != XmlTokenKind.StartElement)
            {
            }

            Set = Attribute(reader, "set") ?? Set;
            Location = reader.Location;
            Renames = ReadEntries(reader, null);
        }
        catch (SchemaGenException failure)
        {
            findings.AddRange(failure.Diagnostics.Select(Finding.Of));
        }
    }

    /// <summary>The set that it is for; null when it does not say.</summary>
    public string? Set { get; }

    public XmlLocation Location { get; }

    public IReadOnlyList<Rename> Renames { get; } = [];

    private static string? Attribute(Utf8XmlReader reader, string name) => Enumerable.Range(0, reader.Attributes.Count)
        .Where(i => reader.Attributes.NameAt(i).QualifiedName == name)
        .Select(i => Encoding.UTF8.GetString(reader.Attributes.ValueAt(i)))
        .FirstOrDefault();

    private static RenameKind KindOf(Utf8XmlReader reader, RenameKind? parent) => (parent, reader.Name) switch
    {
        (null, "namespace") => RenameKind.Namespace,
        (null, "type") => RenameKind.Type,
        (RenameKind.Type, "member" or "value") => RenameKind.Part,
        _ => throw GeneratorErrors
            .UnknownEntry(
                reader.Name,
                parent switch
                {
                    null => "'namespace' or 'type'",
                    RenameKind.Type => "'member' or 'value'",
                    _ => "no child",
                })
            .ToException(reader.Location),
    };

    private List<Rename> ReadEntries(Utf8XmlReader reader, RenameKind? parent)
    {
        var entries = new List<Rename>();
        while (reader.Read() && reader.TokenKind != XmlTokenKind.EndElement)
        {
            if (reader.TokenKind != XmlTokenKind.StartElement)
                continue;

            var kind = KindOf(reader, parent);
            var element = reader.Name;
            var location = reader.Location;
            string? from = Attribute(reader, "from");
            string? to = Attribute(reader, "to");
            var parts = ReadEntries(reader, kind);
            if (from is null || (to is null && parts.Count == 0))
            {
                _findings.Add(new(GeneratorErrors.EntryLacks(element, from is null ? "from" : "to"), location));
            }
            else if (to is not null
                && !(kind == RenameKind.Namespace
                    ? to.Length == 0 || to.Split('.').All(Identifiers.IsValid)
                    : Identifiers.IsValid(to)))
            {
                _findings.Add(new(GeneratorErrors.NotAName(to), location));
            }
            else
            {
                entries.Add(new Rename(kind, from, to, location, new(parts)));
            }
        }

        return entries;
    }
}
