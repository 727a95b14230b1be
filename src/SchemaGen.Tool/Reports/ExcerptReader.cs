using System.IO.Compression;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Parsing;
using SchemaGen.Tool.Files;

namespace SchemaGen.Tool.Reports;

/// <summary>A line of the source on both sides of a fault, and whether the line goes on beyond that.</summary>
internal sealed record Excerpt(string Before, string After, bool IsCutBefore, bool IsCutAfter);

/// <summary>
/// Reads files again for the text around their faults:
/// each in one pass, in memory that does not grow with a line's length.
/// </summary>
internal static class ExcerptReader
{
    // More characters than a terminal shows on one side of the caret.
    private const int Reach = 300;

    /// <summary>
    /// The findings with their excerpts. Those in <paramref name="document"/> are read from it, since it may be a pipe.
    /// </summary>
    public static List<Finding> AddTo(
        IReadOnlyList<Finding> findings, InputFile? document = null, string? encoding = null)
    {
        var windows = new Dictionary<XmlLocation, Window>();
        foreach (var file in findings.Select(finding => finding.Location)
            .Where(place => place is { Line: > 0, File: not null })
            .Distinct()
            .GroupBy(place => place.File!))
        {
            var wanted = file.OrderBy(place => (place.Line, place.Column))
                .Select(place => windows[place] = new Window(place))
                .ToArray();
            try
            {
                if (file.Key == document?.Path)
                {
                    document.StopWaiting();
                    Read(document, encoding, wanted);
                }
                else if (new FileInfo(file.Key) is { Exists: true, Length: > 0 } other)
                {
                    using var input = new InputFile(file.Key, other.OpenRead(), default);
                    Read(input, null, wanted);
                }
            }
            catch (Exception e)
                when (e is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException
                    or NotSupportedException)
            {
                // The file is gone or damaged, or .NET does not know its encoding:
                // the diagnostics stand without their lines.
            }
        }

        return
        [
            .. findings.Select(finding =>
                finding with { Excerpt = windows.GetValueOrDefault(finding.Location)?.ToExcerpt() }),
        ];
    }

    private static void Read(InputFile input, string? encoding, Window[] windows)
    {
        if (!input.CanRestart)
            return;

        string name = EncodingOf(input.Restart(), encoding);
        bool isGzip = input.Restart().ReadByte() == 0x1F && input.ReadByte() == 0x8B;
        Stream bytes = isGzip
            ? new GZipStream(input.Restart(), CompressionMode.Decompress, leaveOpen: true)
            : input.Restart();
        using var text = new StreamReader(
            bytes,
            CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
            true,
            1 << 16,
            leaveOpen: !isGzip);
        Scan(text, windows);
    }

    private static string EncodingOf(InputFile input, string? encoding)
    {
        using var reader = new Utf8XmlReader(input, new ReadOptions { Encoding = encoding });
        try
        {
            reader.Read();
        }
        catch (SchemaGenException)
        {
            // The encoding is settled before the first token is parsed.
        }

        return EncodingRegistry.Default.Get(reader.EncodingName).Name;
    }

    // XML 1.0, 2.11: a line ends in LF, CR LF or CR.
    private static void Scan(StreamReader text, ReadOnlySpan<Window> windows)
    {
        char[] buffer = new char[1 << 16];
        long line = 1, column = 1;
        bool isAfterReturn = false;
        for (int count; !windows.IsEmpty && (count = text.Read(buffer)) > 0;)
        {
            for (var rest = buffer.AsSpan(0, count); !rest.IsEmpty;)
            {
                if (isAfterReturn && rest[0] == '\n')
                    rest = rest[1..];
                int end = rest.IndexOfAny('\r', '\n');
                var piece = end < 0 ? rest : rest[..end];
                for (int i = 0;
                    i < windows.Length && windows[i].Place.Line == line && windows[i].Start <= column + piece.Length;
                    i++)
                {
                    windows[i].Take(piece, column);
                }

                isAfterReturn = end >= 0 && rest[end] == '\r';
                (line, column) = end < 0 ? (line, column + piece.Length) : (line + 1, 1);
                rest = end < 0 ? [] : rest[(end + 1)..];
                while (!windows.IsEmpty && (windows[0].Place.Line < line || windows[0].IsFull))
                    windows = windows[1..];
            }
        }
    }

    /// <summary>Collects the columns around one place.</summary>
    private sealed class Window(XmlLocation place)
    {
        private readonly StringBuilder _text = new();

        public XmlLocation Place => place;

        public long Start { get; } = Math.Max(1, place.Column - Reach);

        public bool IsFull => _text.Length == Size;

        private int Offset => (int)Math.Max(0, place.Column - Start);

        private int Size => Offset + Reach;

        public void Take(ReadOnlySpan<char> piece, long column)
        {
            piece = piece[(int)Math.Max(0, Start - column)..];
            _text.Append(piece[..Math.Min(piece.Length, Size - _text.Length)]);
        }

        public Excerpt? ToExcerpt() => _text.Length == 0 || _text.Length < Offset
            ? null
            : new(_text.ToString(0, Offset), _text.ToString(Offset, _text.Length - Offset), Start > 1, IsFull);
    }
}
