using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Tool.Terminal;

namespace SchemaGen.Tool.Tests;

/// <summary>What a run has printed and returned. Colours are taken out, and lines end in LF.</summary>
public sealed record Outcome(int ExitCode, byte[] Bytes, string Error)
{
    public string Out => Plain(Bytes);

    public string[] Lines => Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static string Plain(byte[] bytes) => Regex.Replace(Encoding.UTF8.GetString(bytes), "\e\\[[0-9;]*m", "").ReplaceLineEndings("\n");
}

/// <summary>Runs the tool in this process, in a working folder of its own that holds count.xsd.</summary>
public abstract class ToolTest : IDisposable
{
    protected const string Xsi = TestSchemas.Xsi;
    protected const string XInclude = """xmlns:xi="http://www.w3.org/2001/XInclude" """;

    /// <summary>An r holds any number of n, each a number, and s, each a string.</summary>
    protected static readonly string CountSchema = TestSchemas.Wrap("""
        <xs:element name="r"><xs:complexType>
          <xs:choice minOccurs="0" maxOccurs="unbounded"><xs:element name="n" type="xs:int"/><xs:element name="s" type="xs:string"/></xs:choice>
          <xs:attribute name="unit" default="piece"/>
        </xs:complexType></xs:element>
        """);

    protected ToolTest() => Folder.Write("count.xsd", CountSchema);

    protected TempFolder Folder { get; } = new();

    protected Stream Input { get; set; } = Stream.Null;

    protected string CatalogFiles { get; set; }

    /// <summary>The width of the terminal; null when the output is piped.</summary>
    protected int? Terminal { get; set; }

    protected CancellationTokenSource CtrlC { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        CtrlC.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static Encoding CodePage(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    protected static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }

    protected static string Catalog(string entries) => $"""<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{entries}</catalog>""";

    protected string Read(string name) => File.ReadAllText(Folder.PathOf(name));

    /// <summary>Runs a line of arguments that hold no spaces, with more that may.</summary>
    protected Outcome Run(string line, params string[] more)
    {
        using MemoryStream output = new(), error = new();
        Channel ChannelOf(Stream stream) => Terminal is { } width ? new(stream, true, width) : new(stream, false);

        var shell = new Shell(Input, ChannelOf(output), ChannelOf(error), Folder.Root, CatalogFiles);
        int exitCode = CommandLine.Run([.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], shell, CtrlC.Token);
        return new Outcome(exitCode, output.ToArray(), Outcome.Plain(error.ToArray()));
    }

    /// <summary>Writes a document as a.xml, and runs a command on it.</summary>
    protected Outcome RunOn(string xml, string line) => RunOn(Encoding.UTF8.GetBytes(xml), line);

    protected Outcome RunOn(byte[] xml, string line)
    {
        Folder.Write("a.xml", xml);
        return Run(line, "a.xml");
    }
}
