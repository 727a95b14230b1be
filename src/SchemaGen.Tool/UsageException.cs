namespace SchemaGen.Tool;

/// <summary>
/// A mistake in the call, which ends the command with its message and <see cref="ExitCode.BadCall"/>.
/// </summary>
internal sealed class UsageException(string message) : Exception(message);
