using System.Text;
using CsCheck;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Tests.Text.Scanning;

/// <summary>A width that the machine lacks runs in software, so all are compared everywhere.</summary>
public class KernelTests
{
    private const uint Seed = 20;
    private const int Rounds = 20_000;

    private static readonly Gen<byte[]> Plain = Gen.Int[0, 70].Select(n => Encoding.UTF8.GetBytes(new string('a', n)));

    private static readonly Gen<byte[]> Legal = Gen.OneOf(
        Plain,
        Gen.Int[0, 40].Select(n => Encoding.UTF8.GetBytes(new string(' ', n))),
        Gen.Char[' ', '\u007F'].Select(c => new[] { (byte)c }),
        AnyOf("<", ">", "&", "]", "/", "=", "'", "\"", "\r", "\n", "\r\n", "\t", "é", "€", "🌿", "\uFFFD", "\uFEFF").Select(Encoding.UTF8.GetBytes));

    private static readonly Gen<byte[]> Illegal = Gen.OneOf(
        Gen.Byte.Select(b => new[] { b }),
        AnyOf<byte[]>([0xEF, 0xBF, 0xBE], [0xEF, 0xBF, 0xBF], [0xED, 0xA0, 0x80], [0xC0, 0xBC], [0xF4, 0x90, 0x80, 0x80], [0xF0, 0x9F, 0x8C], [0x1F]));

    private static readonly Gen<byte[]> LegalText = Join(Legal);

    [Fact]
    public void All_widths_find_the_same_good_text_and_look_no_further() => Sample(Join(Gen.Frequency((25, Legal), (1, Illegal))), bytes =>
    {
        // Were a kernel to read on, it would find good text, or the rest of a character.
        foreach (byte beyond in new byte[] { (byte)'a', 0x80 })
        {
            var text = bytes.Concat(Enumerable.Repeat(beyond, 64)).ToArray().AsSpan(0, bytes.Length);
            int expected = CharacterSweep.ScalarGoodLength(text);
            Assert.Equal(expected, CharacterSweep.GoodLength<Block128>(text));
            Assert.Equal(expected, CharacterSweep.GoodLength<Block256>(text));
            Assert.Equal(expected, CharacterSweep.GoodLength<Block512>(text));
        }
    });

    [Fact]
    public void All_widths_count_the_same_lines_and_columns() => Sample(Gen.Select(LegalText, Gen.Int[0, 500]), sample =>
    {
        var (text, cut) = (sample.Item1, Math.Min(sample.Item2, sample.Item1.Length));
        var expected = TextPosition.Start;
        expected.AdvanceScalar(text);

        Assert.Equal([expected, expected, expected], [Count<Block128>(text, cut), Count<Block256>(text, cut), Count<Block512>(text, cut)]);
    });

    [Fact]
    public void All_widths_find_the_same_stops() => Sample(Gen.Select(LegalText, LegalText), sample =>
    {
        byte[] block = [.. sample.Item1, .. Enumerable.Repeat((byte)'a', 32)], other = [.. sample.Item2, .. Enumerable.Repeat((byte)'a', 32)];
        int[] expected = Runs<ScalarBlock>(block, other);

        Assert.Equal(expected, Runs<Block256>(block, other));
        Assert.Equal(expected.Select(run => Math.Min(run, 16)), Runs<Block128>(block, other));
    });

    [Fact]
    public void The_ascii_name_characters_are_those_of_the_specification() => Assert.All(Enumerable.Range(0, 256), c =>
    {
        bool isPlain = c is < 0x80 and not ':';
        Assert.Equal((isPlain && XmlChars.IsName(c), isPlain && XmlChars.IsNameStart(c)),
            (AsciiNames.Run([(byte)c]) == 1, AsciiNames.IsNCName([(byte)c])));
    });

    private static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    private static Gen<byte[]> Join(Gen<byte[]> piece) => piece.Array[0, 30].Select(pieces => pieces.SelectMany(p => p).ToArray());

    // CsCheck's own Sample seeds only its first round.
    private static void Sample<T>(Gen<T> generator, Action<T> check)
    {
        var random = new PCG(1, Seed);
        for (int round = 0; round < Rounds; round++)
            check(generator.Generate(random, null, out _));
    }

    private static TextPosition Count<T>(byte[] text, int cut)
        where T : struct, IBlockSweeper
    {
        var position = TextPosition.Start;
        position.Advance<T>(text, cut);
        position.Advance<T>(text.AsSpan(cut), text.Length - cut);
        return position;
    }

    private static int[] Runs<T>(byte[] block, byte[] other)
        where T : struct, IBlockScanner =>
    [
        default(T).TextRun(ref block[0]),
        default(T).ValueRun(ref block[0]),
        default(T).BlankRun(ref block[0]),
        default(T).NameRun(ref block[0]),
        default(T).CommonRun(ref block[0], ref other[0]),
    ];
}
