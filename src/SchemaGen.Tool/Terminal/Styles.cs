using Spectre.Console;

namespace SchemaGen.Tool.Terminal;

/// <summary>
/// The tool's colours. They come from the terminal's own palette, so they suit a light or a dark theme.
/// </summary>
internal static class Styles
{
    public static Style Error { get; } = new(Color.Red, decoration: Decoration.Bold);

    public static Style Warning { get; } = new(Color.Olive, decoration: Decoration.Bold);

    public static Style Good { get; } = new(Color.Green);

    public static Style Place { get; } = new(decoration: Decoration.Bold);

    public static Style Aside { get; } = new(decoration: Decoration.Dim);
}
