namespace SchemaGen.Tool.Terminal;

/// <summary>Standard output or standard error.</summary>
/// <param name="Stream">Takes the bytes.</param>
/// <param name="IsTerminal">False for a pipe or a file.</param>
/// <param name="Width">The columns that a line may fill.</param>
internal sealed record Channel(Stream Stream, bool IsTerminal, int Width = 120);

/// <summary>All that a command takes from its process, so that tests can stand in for it.</summary>
/// <param name="In">Standard input.</param>
/// <param name="Out">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="Folder">The working folder.</param>
/// <param name="CatalogFiles">The variable XML_CATALOG_FILES.</param>
internal sealed record Shell(Stream In, Channel Out, Channel Error, string Folder, string? CatalogFiles)
{
    /// <summary>Whether someone types the input, whom a progress line would disturb.</summary>
    public bool InIsTerminal { get; init; }

    public static Shell OfProcess() => new(
        Console.OpenStandardInput(),
        ChannelOf(Console.OpenStandardOutput(), Console.IsOutputRedirected),
        ChannelOf(Console.OpenStandardError(), Console.IsErrorRedirected),
        Environment.CurrentDirectory,
        Environment.GetEnvironmentVariable("XML_CATALOG_FILES"))
    {
        InIsTerminal = !Console.IsInputRedirected,
    };

    private static Channel ChannelOf(Stream stream, bool isRedirected) =>
        !isRedirected && Console.WindowWidth is > 0 and var width
            ? new(stream, true, width)
            : new(stream, !isRedirected);
}
