using System.Globalization;
using System.Numerics;
using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>
/// The symbols of an <c>xsl:decimal-format</c>, and <c>format-number()</c> with them (XSLT 2.0, 16.4).
/// </summary>
internal sealed class DecimalFormat(string[] symbols)
{
    private readonly char _point = symbols[0][0];
    private readonly char _grouping = symbols[1][0];
    private readonly char _minus = symbols[2][0];
    private readonly char _percent = symbols[3][0];
    private readonly char _perMille = symbols[4][0];
    private readonly char _zero = symbols[5][0];
    private readonly char _digit = symbols[6][0];
    private readonly char _separator = symbols[7][0];
    private readonly string _infinity = symbols[8];
    private readonly string _notANumber = symbols[9];

    public static DecimalFormat Default { get; } = new([".", ",", "-", "%", "‰", "0", "#", ";", "Infinity", "NaN"]);

    public string Format(XdmValue number, string picture)
    {
        string[] halves = picture.Split(_separator);
        var pictures = halves.Length <= 2
            ? Array.ConvertAll(halves, half => Analyze(half, picture))
            : throw Bad(picture);
        if (number.IsEmpty || number.IsNaN)
            return _notANumber;

        bool isExact = number.Kind <= ValueKind.Decimal;
        bool isNegative = isExact ? Decimals.Sign(number) < 0 : BitConverter.DoubleToInt64Bits(number.AsDouble) < 0;
        var chosen = isNegative ? pictures[pictures.Length - 1] : pictures[0];
        string prefix = isNegative && pictures.Length == 1 ? _minus + chosen.Prefix : chosen.Prefix;
        if (!isExact && double.IsInfinity(number.AsDouble))
            return prefix + _infinity + chosen.Suffix;

        var exact = isExact ? number.AsDecimal : ShortestDecimal(number);
        return prefix + Digits(BigInteger.Abs(exact.Unscaled) * chosen.Factor, exact.Scale, chosen) + chosen.Suffix;
    }

    private static SchemaGenException Bad(string picture) => XsltErrors.BadPicture("XTDE1310", picture).ToException();

    // The decimal with the fewest digits that converts back to the same number.
    private static XsdDecimal ShortestDecimal(XdmValue number)
    {
        string[] parts = number.ToString().Split('E');
        var mantissa = XsdDecimal.Parse(parts[0]);
        int scale = mantissa.Scale - (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        return scale >= 0
            ? new XsdDecimal(mantissa.Unscaled, scale)
            : new XsdDecimal(mantissa.Unscaled * BigInteger.Pow(10, -scale), 0);
    }

    private static BigInteger RoundHalfToEven(BigInteger unscaled, int droppedDigits)
    {
        var unit = BigInteger.Pow(10, droppedDigits);
        var rounded = BigInteger.DivRem(unscaled, unit, out var rest);
        int half = (rest * 2).CompareTo(unit);
        return half > 0 || (half == 0 && !rounded.IsEven) ? rounded + 1 : rounded;
    }

    // 16.4.4
    private string Digits(BigInteger unscaled, int scale, Picture picture)
    {
        if (scale > picture.MostFraction)
        {
            unscaled = RoundHalfToEven(unscaled, scale - picture.MostFraction);
            scale = picture.MostFraction;
        }
        string all = unscaled.ToString(CultureInfo.InvariantCulture).PadLeft(scale, '0');
        string whole = all.Substring(0, all.Length - scale).TrimStart('0').PadLeft(picture.LeastWhole, '0');
        string fraction = all.Substring(all.Length - scale).TrimEnd('0').PadRight(picture.LeastFraction, '0');
        whole = whole.Length + fraction.Length == 0 ? "0" : whole;

        var text = new StringBuilder();
        for (int i = 0; i < whole.Length; i++)
        {
            int following = whole.Length - i;
            if (i > 0
                && (picture.GroupSize > 0 ? following % picture.GroupSize == 0 : picture.WholeGroups.Contains(
                    following)))
            {
                text.Append(_grouping);
            }

            text.Append((char)(_zero + whole[i] - '0'));
        }

        for (int i = 0; i < fraction.Length; i++)
        {
            if (i == 0 || picture.FractionGroups.Contains(i))
                text.Append(i == 0 ? _point : _grouping);
            text.Append((char)(_zero + fraction[i] - '0'));
        }

        return text.ToString();
    }

    // 16.4.2 and 16.4.3
    private Picture Analyze(string half, string picture)
    {
        char[] active = [_point, _grouping, _zero, _digit];
        int first = half.IndexOfAny(active);
        int end = half.LastIndexOfAny(active) + 1;
        string[] parts = first < 0 ? throw Bad(picture) : half.Substring(first, end - first).Split(_point);
        var whole = parts[0];
        var fraction = parts.Length > 1 ? parts[1] : "";
        string places = (whole + fraction).Replace(_grouping.ToString(), "");
        bool isSound = parts.Length <= 2
            && places.Length > 0
            && places.All(c => c == _zero || c == _digit)
            && half.Count(c => c == _percent || c == _perMille) <= 1
            && !whole.SkipWhile(c => c != _zero).Contains(_digit)
            && !fraction.SkipWhile(c => c != _digit).Contains(_zero)
            && !(parts.Length == 2 && (whole.LastOrDefault() == _grouping || fraction.FirstOrDefault() == _grouping));
        if (!isSound)
            throw Bad(picture);

        var groups = GroupsOf(whole.Reverse());
        int size = groups.Count > 0 ? groups.Min() : 0;
        bool isRegular = size > 0
            && groups.Max() == size * groups.Count
            && groups.All(position => position % size == 0);
        int zeros = whole.Count(c => c == _zero);
        return new Picture(half.Substring(0, first), half.Substring(end), groups, GroupsOf(fraction))
        {
            Factor = half.Contains(_percent) ? 100 : half.Contains(_perMille) ? 1000 : 1,
            GroupSize = isRegular ? size : 0,
            LeastWhole = zeros == 0 && parts.Length == 1 ? 1 : zeros,
            LeastFraction = fraction.Count(c => c == _zero),
            MostFraction = fraction.Count(c => c != _grouping),
        };
    }

    /// <summary>How many digits lie between the point and each grouping separator.</summary>
    private HashSet<int> GroupsOf(IEnumerable<char> fromPoint)
    {
        var positions = new HashSet<int>();
        int digits = 0;
        foreach (char c in fromPoint)
        {
            if (c == _grouping)
                positions.Add(digits);
            else
                digits++;
        }

        return positions;
    }

    private sealed record Picture(string Prefix, string Suffix, HashSet<int> WholeGroups, HashSet<int> FractionGroups)
    {
        public int Factor { get; init; }

        /// <summary>0 unless the groups of the whole part repeat.</summary>
        public int GroupSize { get; init; }

        public int LeastWhole { get; init; }

        public int LeastFraction { get; init; }

        public int MostFraction { get; init; }
    }
}
