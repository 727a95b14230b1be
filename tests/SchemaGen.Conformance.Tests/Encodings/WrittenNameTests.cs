using System.Text;
using SchemaGen.Encodings;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Conformance.Tests.Encodings;

/// <summary>A document with all that an encoding can write must be the same text to libxml2 and to Java.</summary>
public sealed class WrittenNameTests : IDisposable
{
    private const string JavaReader = """
        import java.nio.file.*;
        import javax.xml.parsers.*;

        public class Read {
            public static void main(String[] files) throws Exception {
                for (String file : files) {
                    String text;
                    try {
                        var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
                        text = parser.parse(Path.of(file).toFile()).getDocumentElement().getTextContent();
                    } catch (Exception refusal) {
                        text = refusal.toString();
                    }
                    Files.writeString(Path.of(file + ".txt"), text);
                }
            }
        }
        """;

    // One of the two has no name for these, nor for those that begin with "x-" and a small letter.
    private static readonly string[] NotShared =
    [
        "cp708", "cp20932", "cp50220", "cp50221", "cp50222", "DOS-720", "HZ-GB-2312", "IBM00924", "IBM290", "IBM423",
        "IBM880", "IBM905", "IBM1026", "KOI8-RU", "NS_4551-1", "SEN_850200_B", "ISO-8859-10", "ISO-8859-14",
    ];

    private static readonly byte[] AllCharacters = Encoding.UTF8.GetBytes(string.Concat(
        Enumerable.Range(' ', 0xFFFE - ' ').Append(0x20087).Where(Rune.IsValid).Select(char.ConvertFromUtf32)));

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [ProgramFact("xmllint", "java", "javac")]
    public void Libxml2_and_Java_read_what_was_written()
    {
        var written = EncodingRegistry.Default.GetHandlers()
            .Where(handler => handler is not UnicodeHandler && handler.Name is not ['x', '-', >= 'a', ..])
            .ExceptBy(NotShared, handler => handler.Name)
            .Select(Write)
            .ToList();

        OutsideProgram.Run("java", [_folder.Write("Read.java", JavaReader), .. written.Select(file => file.Path)]);

        var misread = written.SelectMany(file => new[]
        {
            Difference("SchemaGen", file, DomDocument.Load(file.Path).Root.Value),
            Difference("libxml2", file, ReadByLibxml2(file.Path)),
            Difference("Java", file, File.ReadAllText(file.Path + ".txt")),
        });
        string report = string.Join('\n', misread.OfType<string>());
        Assert.True(report.Length == 0, report);
    }

    private static string ReadByLibxml2(string path) =>
        OutsideProgram.Run("xmllint", "--c14n", path) is (0, var canonical) ? DomDocument.Parse(canonical).Root.Value : "";

    private static string Difference(string reader, (string Path, string Text) file, string read)
    {
        int same = file.Text.AsSpan().CommonPrefixLength(read);
        return read == file.Text ? null : $"{reader} misreads {Path.GetFileName(file.Path)} at U+{(int)file.Text.ElementAtOrDefault(same):X4}";
    }

    private static string Encodable(string encoding)
    {
        byte[] encoded = new Recoder("UTF-8", encoding, new() { Unmappable = UnmappableAction.Skip }).Convert(AllCharacters);
        return Encoding.UTF8.GetString(new Recoder(encoding, "UTF-8").Convert(encoded));
    }

    private (string Path, string Text) Write(EncodingHandler handler)
    {
        string repertoire = handler is SingleByteHandler table
            ? string.Concat(table.Characters.Where(c => c >= ' '))
            : Encodable(handler.Name);
        string text = $"\n{repertoire}%\n";
        string path = _folder.PathOf(handler.Name);
        new DomDocument(new DomElement("a", text)).Save(path, new WriteOptions { Encoding = handler.Name });
        return (path, text);
    }
}
