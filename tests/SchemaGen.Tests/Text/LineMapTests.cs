using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Tests.Text;

public class LineMapTests
{
    [Fact]
    public void Offsets_can_be_located_in_any_order()
    {
        // Seven bytes a line, so that checkpoints fall inside a character and between CR and LF.
        byte[] text = Encoding.UTF8.GetBytes("###" + string.Concat(Enumerable.Repeat("€ab\r\n", 10_000)));
        var map = new LineMap("f", text, origin: 3, isStable: true);
        var random = new Random(1);

        foreach (int line in Enumerable.Range(0, 2000).Select(_ => random.Next(10_000)))
            Assert.Equal(new XmlLocation("f", line + 1, 3), map.MarkAt(3 + (line * 7) + 4).Resolve());
    }
}
