using System.CommandLine;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Tool.Options;

/// <summary>The form in which <c>format</c> writes: a layout and an encoding, or else a canonical form.</summary>
internal sealed class FormFlags(OutputFlags output)
{
    private readonly Option<string> _indent = Flags
        .Text("--indent", "n|tab", "One level of indentation: 0 to 8 spaces, or a tab. The default is 2.")
        .Among("0", "1", "2", "3", "4", "5", "6", "7", "8", "tab");

    private readonly Option<bool> _noIndent = Flags.Switch("--no-indent", "Keep the layout as it is.");

    private readonly Option<string> _newline = Flags.Choice(
        "--newline", "The line end that indenting writes. The default is the document's own.", "lf", "crlf");

    private readonly Option<string> _encoding =
        Flags.Text("--output-encoding", "name", "Write and declare this encoding. The default is the document's own.");

    private readonly Option<bool> _canonical = Flags.Switch("--c14n", "Write Canonical XML 1.0, with comments.");

    private readonly Option<bool> _exclusive =
        Flags.Switch("--exc-c14n", "Write Exclusive Canonical XML, with comments.");

    private readonly Option<bool> _noComments =
        Flags.Switch("--no-comments", "Leave the comments out of a canonical form.");

    public IEnumerable<Option> Options =>
        [_indent, _noIndent, _newline, _encoding, _canonical, _exclusive, _noComments];

    /// <summary>Null unless a canonical form is asked for.</summary>
    public CanonicalOptions? Canonical(ParseResult call)
    {
        call.Exclude(_canonical, _exclusive);
        var form = call.GetValue(_exclusive) ? _exclusive : _canonical;
        if (call.GetValue(_noComments) && !call.GetValue(form))
            throw new UsageException("--no-comments needs --c14n or --exc-c14n");
        if (!call.GetValue(form))
            return null;

        foreach (var layout in (Option[])[_indent, _newline, _encoding, output.Mark])
            call.Exclude(form, layout);
        return new CanonicalOptions { Exclusive = form == _exclusive, WithComments = !call.GetValue(_noComments) };
    }

    public WriteOptions Layout(ParseResult call)
    {
        call.Exclude(_noIndent, _indent);
        call.Exclude(_noIndent, _newline);
        bool? mark = output.ByteOrderMark(call);
        return new WriteOptions
        {
            Indent = !call.GetValue(_noIndent),
            IndentText = (call.GetValue(_indent) ?? "2") is [var digit] ? new string(' ', digit - '0') : "\t",
            NewLine = call.GetValue(_newline) switch { null => null, "lf" => "\n", _ => "\r\n" },
            Encoding = call.GetValue(_encoding) is { } name ? Flags.KnownEncoding(name, mark) : null,
            ByteOrderMark = mark,
        };
    }
}
