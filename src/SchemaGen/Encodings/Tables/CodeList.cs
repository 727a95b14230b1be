using System.Globalization;

namespace SchemaGen.Encodings.Tables;

/// <summary>
/// Reads the lists in <see cref="Charsets"/>. An item is a hexadecimal code, <c>A1</c>, or a range, <c>80-9F</c>.
/// It may give the character of its first code, <c>A1=2018</c>; further codes have the characters that follow that.
/// </summary>
internal static class CodeList
{
    public static IEnumerable<(int Code, char Character)> Read(string list)
    {
        foreach (string item in list.Split([' '], StringSplitOptions.RemoveEmptyEntries))
        {
            string[] sides = item.Split('=');
            string[] ends = sides[0].Split('-');
            int first = Hex(ends[0]);
            int last = Hex(ends[ends.Length - 1]);
            int character = sides.Length > 1 ? Hex(sides[1]) : 0;
            for (int code = first; code <= last; code++)
                yield return (code, (char)(character + code - first));
        }
    }

    private static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
}
