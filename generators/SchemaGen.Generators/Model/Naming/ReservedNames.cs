namespace SchemaGen.Generators.Model.Naming;

/// <summary>
/// Names that a schema's own never get. These lists are part of the promise: a change renames users' classes.
/// </summary>
internal static class ReservedNames
{
    /// <summary>The child namespace of a set's validator and bindings.</summary>
    public const string InternalNamespace = "Internal";

    /// <summary>
    /// Framework types that nearly every C# file uses, and that a class of the same name would make ambiguous there.
    /// </summary>
    public static readonly string[] Types =
    [
        "Action", "Array", "Attribute", "Boolean", "Console", "Convert", "DateOnly", "DateTime", "DateTimeOffset",
        "Decimal", "Directory", "Double",
        "Enum", "Enumerable", "Environment", "Exception", "File", "Guid", "Index", "Math", "Microsoft", "Object",
        "Path", "Program", "Random", "Range",
        "SchemaGen", "Stream", "String", "System", "Task", "Thread", "TimeOnly", "TimeSpan", "Type", "Uri", "Version",
    ];

    public static readonly string[] ObjectMembers =
        ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    public static readonly string[] ClassMembers =
    [
        .. ObjectMembers, "ClassBinding", "IsNil", "Load", "LoadAsync", "LoadLenient", "MemberAt", "Parse", "Save",
        "SaveAsync", "ToXml", "TryLoad",
        "TryParse", "Validate", "Xml",
    ];

    public static readonly string[] UnionMembers = [.. ObjectMembers, "Clone", "Codec", "Kind", "PrintMembers"];
}
