using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults in how the files and definitions of a schema refer to each other.</summary>
internal static class SchemaReferenceErrors
{
    public static readonly FaultKind UnknownKind = new("SG2010", "A schema refers to a name that is not defined");
    public static readonly FaultKind NeededFileMissingKind =
        new("SG2011", "A schema file that a reference needs is missing");
    public static readonly FaultKind UnusedFileMissingKind =
        new("SG2012", "An included or imported schema file is missing, but nothing refers to its content");
    public static readonly FaultKind NotImportedKind =
        new("SG2013", "A schema file refers to a namespace that it does not import");
    public static readonly FaultKind WrongNamespaceKind =
        new("SG2014", "An included or imported schema file has the wrong target namespace");
    public static readonly FaultKind DuplicateKind = new("SG2015", "A name is defined twice in a schema");
    public static readonly FaultKind CircularKind = new("SG2016", "A definition in a schema depends on itself");
    public static readonly FaultKind BadRedefinitionKind =
        new("SG2017", "A redefinition does not build on the definition that it replaces");

    /// <param name="space">What was looked for, such as "type".</param>
    /// <param name="namespaceUri">The namespace of its name.</param>
    /// <param name="name">Its local name.</param>
    /// <param name="known">The names that exist for that kind of thing.</param>
    /// <param name="otherSpace">What else has this name, if anything.</param>
    /// <param name="isImported">Whether the referring file may see the name's namespace.</param>
    public static Fault Unknown(
        string space,
        string namespaceUri,
        string name,
        IReadOnlyList<(string NamespaceUri, string LocalName)> known,
        string? otherSpace,
        bool isImported)
    {
        string? elsewhere = known.Where(other => other.LocalName == name)
            .Select(other => other.NamespaceUri)
            .FirstOrDefault();
        string? nearest = Spelling.Nearest(
            name, known.Where(other => other.NamespaceUri == namespaceUri).Select(other => other.LocalName));
        string hint = elsewhere is not null
            ? $". Did you mean the one in {SchemaWording.Namespace(elsewhere)}? Check the prefix"
            : otherSpace is not null ? $"; only the {otherSpace} of that name exists"
            : nearest is not null || isImported ? SchemaWording.Suggestion(nearest)
            : "; add an xs:import of that namespace";
        return UnknownKind.With(
            $"There is no {space} {Quote(name)} in {SchemaWording.Namespace(namespaceUri)}{hint}", "src-resolve");
    }

    public static Fault NeededFileMissing(
        string? location, string? reason, string space, string namespaceUri, string name, XmlLocation use)
    {
        string need = $"the {space} {Quote(name)}, which {Printable(use.ToString())} refers to";
        return NeededFileMissingKind.With(
            location is null
                ? $"Add the schema file for {SchemaWording.Namespace(namespaceUri)}, "
                    + $"or give this import a schemaLocation: it should define {need}"
                : $"Add the schema file {Quote(location)}: it should define {need}. {reason}",
            "src-resolve");
    }

    public static Fault RedefinedFileMissing(string location, string reason) =>
        NeededFileMissingKind.With(
            $"Add the schema file {Quote(location)}, which is redefined here. {reason}", "src-redefine.1");

    public static Fault UnusedFileMissing(string location, string reason) =>
        UnusedFileMissingKind.With(
            $"The schema file {Quote(location)} is left out, so documents cannot use what it declares. {reason}",
            "schema_reference");

    public static Fault NotImported(string namespaceUri, string name) => NotImportedKind.With(
        $"{Quote(name)} is in {SchemaWording.Namespace(namespaceUri)}, which this file does not import; "
            + "add an xs:import for it",
        "src-resolve.4");

    public static Fault IncludeOfOtherNamespace(string tag, string location, string found, string own) =>
        WrongNamespaceKind.With(
            $"{Quote(location)} is for {SchemaWording.Namespace(found)}, "
                + $"but this file is for {SchemaWording.Namespace(own)}; xs:{tag} joins files of "
            + "one namespace, and xs:import brings in another",
            tag == "include" ? "src-include.2.1" : "src-redefine.3.1");

    public static Fault ImportOfOtherNamespace(string location, string found, string expected) =>
        WrongNamespaceKind.With(
            $"{Quote(location)} is for {SchemaWording.Namespace(found)}, "
                + $"but the import asks for {SchemaWording.Namespace(expected)}",
            "src-import.3");

    public static Fault ImportOfOwnNamespace(string own) => WrongNamespaceKind.With(
        $"The import asks for {SchemaWording.Namespace(own)}, like this file itself; "
            + "use xs:include for files of one namespace",
        "src-import.1");

    public static Fault Duplicate(string space, string name, XmlLocation first) =>
        DuplicateKind.With(
            $"The {space} {Quote(name)} is already defined at {Printable(first.ToString())}", "sch-props-correct.2");

    public static Fault Circular(string tag, string name) => tag switch
    {
        "element" =>
            CircularKind.With($"The element {Quote(name)} is in its own substitution group", "e-props-correct.6"),
        "group" => CircularKind.With(
            $"The group {Quote(name)} contains itself; only an element can start a recursion", "mg-props-correct.2"),
        "attributeGroup" =>
            CircularKind.With($"The attribute group {Quote(name)} contains itself", "src-attribute_group.3"),
        _ => CircularKind.With(
            $"The type {Quote(name)} is derived from itself",
            tag == "simpleType" ? "st-props-correct.2" : "ct-props-correct.3"),
    };

    public static Fault BadRedefinition(string reason, string rule) => BadRedefinitionKind.With(reason, rule);
}
