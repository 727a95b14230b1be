using SchemaGen.Schemas;
using SchemaGen.Text;

namespace SchemaGen.Generators.Inputs;

/// <summary>How a set came about.</summary>
internal enum SetOrigin
{
    /// <summary>Files that are joined by their references or their SchemaGenSet; also a DTD with its modules.</summary>
    Family,

    /// <summary>Entries of a family that would clash as a whole, or that did in version 0.1.0.</summary>
    Part,

    /// <summary>
    /// The schemas of a WSDL file. Version 0.1.0 ignored those, so nothing about such a set may fail a build.
    /// </summary>
    Wsdl,

    /// <summary>Schematron rules without a grammar. The same holds for those.</summary>
    Rules,
}

/// <summary>What the metadata of a set's files says, with the defaults filled in.</summary>
internal sealed record SetSettings(string Name, string Namespace)
{
    public const string AllGroups = "all";

    public SetOrigin Origin { get; init; }

    /// <summary>The target namespaces whose files name a C# namespace other than the set's.</summary>
    public EquatableArray<(string Uri, string Name)> OwnNamespaces { get; init; } = new([]);

    /// <summary>Empty for all.</summary>
    public EquatableArray<string> Roots { get; init; } = new([]);

    /// <summary>The groups that get interfaces, or <see cref="AllGroups"/>.</summary>
    public EquatableArray<string> Interfaces { get; init; } = new([]);

    public bool HasClasses { get; init; }

    public bool IsInternal { get; init; }

    public bool ExactNumbers { get; init; }

    public XsdVersion Version { get; init; }

    public bool IsLenient { get; init; }

    public bool AllowsAmbiguousContent { get; init; }

    public bool AllowsInvalidRestriction { get; init; }

    public string SchemaClass => Name + "Schema";

    /// <summary>Whether an item of <see cref="Roots"/> or <see cref="Interfaces"/> means this name.</summary>
    public static bool Names(string item, ExpandedName name) => name.LocalName == item || name.ToString() == item;
}
