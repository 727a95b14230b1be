using SchemaGen.Diagnostics;

namespace SchemaGen.Tool.Reports;

/// <summary>The findings that do not come from the library. Each is about the file at <c>path</c>.</summary>
internal static class ToolFindings
{
    private const string NoSchema = "there is no --schema, no schema hint, and no DOCTYPE that declares elements";

    public static Finding SchemaAsDocument(string path, string shown) => new(
        "SG5040",
        IsError: false,
        $"This schema was read as a document, and nothing is validated by it; write --schema {shown}",
        Whole(path));

    public static Finding NotValidated(string path) =>
        new("SG5041", IsError: true, $"The document is not validated: {NoSchema}", Whole(path));

    public static Finding NoDefaults(string path) =>
        new("SG5041", IsError: false, $"No defaults are added: {NoSchema}", Whole(path));

    public static Finding Outdated(string path) =>
        new("SG5042", IsError: true, "This file is not up to date; run the command without --check", Whole(path));

    public static Finding FalseDeclaration(string path, string declared, string advice) =>
        new("SG5043", IsError: false, $"The XML declaration still says '{declared}'; {advice}", new(path, 1, 1));

    public static Finding Unformatted(string path) =>
        new(
            "SG5050",
            IsError: true,
            "This file is not formatted; run the command with --in-place instead of --check",
            Whole(path));

    public static Finding Signed(string path, XmlLocation signature) => new(
        "SG5051",
        IsError: false,
        "Indenting changes whitespace that this signature may cover, and then breaks it; use --no-indent",
        signature with { File = signature.File ?? path });

    public static Finding InputOutput(string path, Exception cause) =>
        new("SG1203", IsError: true, cause.Message, Whole(path));

    private static XmlLocation Whole(string path) => new(path, 0, 0);
}
