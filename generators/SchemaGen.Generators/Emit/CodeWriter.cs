using System.Globalization;
using System.Text;

namespace SchemaGen.Generators.Emit;

/// <summary>Collects C# text at the current indentation, with the same line ends and digits on every machine.</summary>
internal sealed class CodeWriter
{
    private const int IndentWidth = 4;
    private const int LongestLine = 120;
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _gapWanted;
    private bool _atBlockStart = true;

    public int Length => _text.Length;

    /// <summary>Formats a number for source text. Interpolation would use the machine's minus sign.</summary>
    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Writes one or more lines, each indented.</summary>
    public void Line(string text)
    {
        if (_gapWanted && !_atBlockStart)
            _text.Append('\n');
        _gapWanted = _atBlockStart = false;

        for (int start = 0; start <= text.Length;)
        {
            int end = text.IndexOf('\n', start) is >= 0 and int found ? found : text.Length;
            int length = end > start && text[end - 1] == '\r' ? end - start - 1 : end - start;
            if (length > 0)
                _text.Append(' ', _depth * IndentWidth).Append(text, start, length);
            _text.Append('\n');
            start = end + 1;
        }
    }

    /// <summary>Whether a text makes one line of the usual width at the current indentation.</summary>
    public bool Fits(string text) => (_depth * IndentWidth) + text.Length <= LongestLine && text.IndexOf('\n') < 0;

    /// <summary>Asks for an empty line, which is left out at the start and end of a block.</summary>
    public void Gap() => _gapWanted = true;

    /// <summary>Writes the header and an opening brace; disposing the result writes <paramref name="close"/>.</summary>
    public Scope Block(string header, string close = "}")
    {
        Line(header.Length == 0 ? "{" : header + "\n{");
        return Indent(close);
    }

    /// <summary>Indents until the result is disposed.</summary>
    public Scope Indent(string? close = null)
    {
        _depth++;
        _atBlockStart = true;
        return new Scope(this, close);
    }

    public override string ToString() => _text.ToString();

    internal readonly struct Scope(CodeWriter writer, string? close) : IDisposable
    {
        public void Dispose()
        {
            writer._depth--;
            writer._gapWanted = writer._atBlockStart = false;
            if (close is not null)
                writer.Line(close);
        }
    }
}
