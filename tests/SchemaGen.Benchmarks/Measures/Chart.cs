using System.Xml.Linq;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>Draws the mean ratios as bars on a logarithmic scale, with a mark at each floor.</summary>
internal static class Chart
{
    private const int Left = 330, Width = 440, Step = 30, Top = 44;
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static XElement Draw((Contest Contest, double Ratio)[] rows)
    {
        double most = Math.Max(rows.Max(row => row.Ratio), 10);
        int X(double ratio) => Left + (int)(Width * Math.Log(Math.Max(ratio, 1)) / Math.Log(most));
        var (width, height) = (Left + Width + 60, Top + (Step * rows.Length) + 6);

        return new XElement(
            Svg + "svg",
            new XAttribute("viewBox", $"0 0 {width} {height}"),
            new XAttribute("style", "font: 13px sans-serif"),
            Box(0, 0, width, height, "white"),
            Label(10, 22, "Times faster than the peer: the lower of the two means, on a logarithmic scale; the dark mark is the target", "start"),
            rows.Select((row, i) => (row.Contest, row.Ratio, Y: Top + (Step * i))).Select(row => new[]
            {
                Label(Left - 8, row.Y + 14, $"{row.Contest.Job} / {row.Contest.Peer.Name}", "end"),
                Box(Left, row.Y, X(row.Ratio) - Left, 20, "#6fa8dc"),
                Box(X(row.Contest.Floor), row.Y - 2, 2, 24, "#222"),
                Label(X(Math.Max(row.Ratio, row.Contest.Floor)) + 8, row.Y + 14, $"{row.Ratio:F1}x", "start"),
            }));
    }

    private static XElement Box(int x, int y, int width, int height, string fill) => new(
        Svg + "rect", new XAttribute("x", x), new XAttribute("y", y), new XAttribute("width", width), new XAttribute("height", height), new XAttribute("fill", fill));

    private static XElement Label(int x, int y, string text, string anchor) => new(Svg + "text", new XAttribute("x", x), new XAttribute("y", y), new XAttribute("text-anchor", anchor), text);
}
