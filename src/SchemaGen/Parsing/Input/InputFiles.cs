using SchemaGen.Diagnostics;
using SchemaGen.Resources;

namespace SchemaGen.Parsing.Input;

/// <summary>Opens the files that a caller names.</summary>
internal static class InputFiles
{
    /// <summary>A stream with no buffer of its own; a file that cannot be opened is a diagnostic.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return SharedFile.OpenRead(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException || ResourceErrors.IsText(path))
        {
            throw ResourceErrors.Unopened(path, e);
        }
    }
}
