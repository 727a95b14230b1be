using System.Buffers;
using System.Text;
using SchemaGen.Encodings;

namespace SchemaGen.Conformance.Tests.Encodings;

/// <summary>Every code of every encoding that iconv knows, compared with what glibc 2.36 reads.</summary>
public class IconvTests
{
    // The codes that we read differently, or that only one side reads. docs/encodings.md gives the reasons.
    private static readonly Dictionary<string, string> Kept = new()
    {
        ["Shift_JIS"] = "5C 7E 8740-879C ED40-EEFC FA40-FC4B",
        ["EUC-JP"] = "80-9F ADA1-ADFC F9A1-FCFE",
        ["ISO-2022-JP"] = "0E 0F 1B 1B24422D21-1B24422D7C 1B24427921-1B24427C7E",
        ["GBK"] = "A140-A7A0 A2AB-A9FE AAA1-AFFE D7FA-D7FE F8A1-FEFE",
        ["GB18030"] = "FE51-FE53 FE6C FE76 FE91 82359037-82359134 84318236-84318335",
        ["Big5"] = "80 C6A1-C8FE",
        ["Big5-HKSCS"] = "80 8740-A0FE A2CC A2CE C6A1-C8FE FA40-FEFE",
        ["EUC-KR"] = "80-9F",
        ["ISO-2022-KR"] = "1B 1B2429430E2268 1B2429430E4921-1B2429430E497E 1B2429430E7E21-1B2429430E7E7E",
        ["JOHAB"] = "5C D9E8",
        ["TIS-620"] = "80-A0",
        ["windows-1255"] = "CA",
        ["MacCyrillic"] = "A2 B6",
        ["IBM278"] = "71 E0",
        ["IBM285"] = "A1",
        ["IBM290"] = "41-E0",
        ["IBM420"] = "E1",
        ["IBM423"] = "6A 74 AF BA CA CC",
        ["IBM424"] = "78 8F B3 BC",
        ["IBM870"] = "B0",
        ["IBM871"] = "4A C0",
        ["cp875"] = "6A 74 DD",
        ["IBM880"] = "41 45 55 64 6A 73 74 79 A1 C0 D0",
        ["IBM905"] = "41 9D B0 B7",
        ["IBM1026"] = "9D BC",
        ["IBM1047"] = "15 25",
    };

    [IconvFact]
    public void Every_code_is_read_as_iconv_reads_it_but_for_those_listed()
    {
        var differences = new List<string>();
        int compared = 0;
        foreach (var handler in EncodingRegistry.Default.GetHandlers().Where(handler => handler is not UnicodeHandler))
        {
            using var iconv = Iconv.Open(handler.Name);
            if (iconv is null)
                continue;
            compared++;
            differences.AddRange(Differences(handler, iconv).Take(20));
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences));
        Assert.InRange(compared, 70, int.MaxValue);
    }

    private static IEnumerable<string> Differences(EncodingHandler handler, Iconv iconv)
    {
        // The framework's decoders are costly to make, and these two have no state that outlasts a code.
        var shared = handler.Name is "GB18030" or "ISO-2022-KR" ? handler.CreateDecoder() : null;
        foreach (byte[] code in CodesOf(handler))
        {
            string ours = Read(code.Length == 1 ? handler.CreateDecoder() : shared ?? handler.CreateDecoder(), code);
            if (ours is null && shared is not null)
                shared = handler.CreateDecoder();
            string theirs = iconv.Read(code);
            if (OneCharacter(ours) != OneCharacter(theirs) && !IsKept(handler, code, ours, theirs))
                yield return $"{handler} {Convert.ToHexString(code)}: '{ours}', but iconv reads '{theirs}'";
        }
    }

    private static bool IsKept(EncodingHandler handler, byte[] code, string ours, string theirs)
    {
        string hex = Convert.ToHexString(code);
        bool isListed = Kept.GetValueOrDefault(handler.Name, "").Split(' ').Select(item => item.Split('-')).Any(range =>
            range[0].Length == hex.Length
            && string.CompareOrdinal(range[0], hex) <= 0 && string.CompareOrdinal(hex, range[^1]) <= 0);

        // GB2312 also reads what GBK adds to it.
        return isListed || (handler.Name == "GB2312" && theirs is null && ours == Read(EncodingRegistry.Default.Get("GBK").CreateDecoder(), code));
    }

    private static string OneCharacter(string text) => text?.EnumerateRunes().Count() == 1 ? text : null;

    private static string Read(Transcoder decoder, byte[] code)
    {
        Span<byte> utf8 = stackalloc byte[16];
        var status = decoder.Convert(code, utf8, isFinal: true, out _, out int written);
        return status == OperationStatus.Done ? Encoding.UTF8.GetString(utf8[..written]) : null;
    }

    private static IEnumerable<byte[]> CodesOf(EncodingHandler handler)
    {
        var singles = Bytes(0, 0xFF).Select(b => new[] { b });
        var pairs = from lead in Bytes(0x81, 0xFE) from trail in Bytes(0x31, 0xFE) select new[] { lead, trail };
        var cells = from row in Bytes(0x21, 0x7E) from cell in Bytes(0x21, 0x7E) select new[] { row, cell };
        return singles.Concat(handler.Name switch
        {
            _ when handler is SingleByteHandler => [],
            "ISO-2022-JP" => cells.Select(cell => (byte[])[.. "\e$B"u8, .. cell]),
            "ISO-2022-KR" => cells.Select(cell => (byte[])[.. "\e$)C\u000E"u8, .. cell]),
            "EUC-JP" => pairs.Concat(cells.Select(cell => (byte[])[0x8F, (byte)(cell[0] | 0x80), (byte)(cell[1] | 0x80)])),
            "GB18030" => pairs.Concat(
                from first in Bytes(0x81, 0x84)
                from second in Bytes(0x30, 0x39)
                from third in Bytes(0x81, 0xFE)
                from fourth in Bytes(0x30, 0x39)
                select new[] { first, second, third, fourth }),
            _ => pairs,
        });
    }

    private static IEnumerable<byte> Bytes(int first, int last) => Enumerable.Range(first, last - first + 1).Select(b => (byte)b);
}
