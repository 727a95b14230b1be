using System.Text;
using SchemaGen.Parsing;
using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public class MutationTests
{
    private const string Record = "\r\n <p:b k='&#65;\"\t' p:k=\"é &amp; x\"><c>text &#x1F33F; ]</c><d id='7'/>"
        + "<!-- n --><![CDATA[<]]><?p d?><e xmlns='w'>\r\n.\r\n</e></p:b>";

    private const string Subset = """
        <!ENTITY % p '<!ELEMENT a (b|(c,d?)+)*><![INCLUDE[<!ELEMENT c (#PCDATA|d)*>]]>'>%p;<!-- n --><?p d?>
        <!ATTLIST d id ID #REQUIRED t (x|y) 'x' n NOTATION (g) #FIXED "g"><!NOTATION g PUBLIC 'g' "g">
        <!ENTITY t 'x&#38;#60;'><!ENTITY m "<d id='&t;'/>&t;"><!ENTITY u SYSTEM 'u' NDATA g>
        """;

    private static readonly string[] Fragments =
        ["<", ">", "/", "&", ";", "'", "\"", "=", ":", " ", "\r", "\n", "]]>", "--", "?>", "<!", "%", "[",
            "]", "(", "&m;", "%p;", "&#", "xmlns", " k='2'", "\0", "é"];

    [Theory]
    [InlineData(1, "<?xml version='1.0' encoding='utf-8' standalone='no'?>", "", "utf-8")]
    [InlineData(2, $"<!DOCTYPE a [{Subset}]>", "&m; &t;", "utf-8")]
    [InlineData(3, "\uFEFF<?xml version='1.0' encoding='utf-16'?>", "", "utf-16")]
    public void A_mutated_document_raises_only_our_exception_and_reads_alike_in_all_ways(int seed, string prolog, string content, string encodingName)
    {
        const int Rounds = 800;
        var random = new Random(seed);
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] original = encoding.GetBytes($"{prolog}<a xmlns:p='u'>{Repeat(Record, 3)}{content}</a>{Padding}");
        int refused = 0;

        for (int round = 0; round < Rounds; round++)
        {
            var options = new ReadOptions { Namespaces = round % 5 != 0, ExpandEntities = round % 7 != 0 };
            refused += Transcript.OfAllWays(Mutate(original, encoding, random), options, chunk: random.Next(1, 40)).EndsWith('\n') ? 0 : 1;
        }

        Assert.InRange(refused, Rounds / 2, Rounds - 10);
    }

    [Fact]
    public void Mutated_gzip_raises_only_our_exception()
    {
        var random = new Random(4);
        byte[] original = Gzip(Utf8($"<a xmlns:p='u'>{Repeat(Record, 3)}</a>"));

        Assert.InRange(Enumerable.Range(0, 500).Count(_ => Check(new Utf8XmlReader(Mutate(original, Encoding.UTF8, random))) is not null), 400, 500);
    }

    private static byte[] Mutate(byte[] original, Encoding encoding, Random random)
    {
        List<byte> bytes = [.. original];
        int unit = encoding.GetByteCount("x");
        for (int edits = random.Next(1, 3); edits > 0 && bytes.Count > 40; edits--)
        {
            int at = random.Next((bytes.Count - 20) / unit) * unit, length = random.Next(1, 8) * unit;
            switch (random.Next(12))
            {
                case 0:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                case 1 or 2:
                    bytes[at + random.Next(unit)] = (byte)random.Next(256);
                    break;
                case 3 or 4 or 5:
                    bytes.RemoveRange(at, length);
                    break;
                case 6 or 7:
                    bytes.InsertRange(at, bytes.GetRange(at, length));
                    break;
                default:
                    bytes.InsertRange(at, encoding.GetBytes(Fragments[random.Next(Fragments.Length)]));
                    break;
            }
        }

        return [.. bytes];
    }
}
