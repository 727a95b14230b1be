namespace SchemaGen.Tool;

/// <summary>What the process returns. Of several outcomes the highest counts.</summary>
internal enum ExitCode
{
    Success = 0,
    BadDocument = 1,
    BadCall = 2,

    /// <summary>As shells report SIGINT.</summary>
    Interrupted = 130,
}
