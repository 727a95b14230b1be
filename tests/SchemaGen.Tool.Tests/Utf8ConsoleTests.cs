using System.Text;
using SchemaGen.Tool.Terminal;

namespace SchemaGen.Tool.Tests;

public class Utf8ConsoleTests
{
    [Theory]
    [InlineData("iso-8859-1", new[] { 65001, 28591 })]
    [InlineData("utf-8", new int[0])]
    public void The_console_gets_its_code_page_back_once(string original, int[] expected)
    {
        var codePages = new List<int>();
        var console = new Utf8Console(Encoding.GetEncoding(original), encoding => codePages.Add(encoding.CodePage));

        console.Dispose();
        console.Dispose();

        Assert.Equal(expected, codePages);
    }
}
