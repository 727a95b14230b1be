using System.ComponentModel;
using System.Runtime.CompilerServices;
using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Datatypes;

/// <summary>
/// The parts from which generated validators build their checks of UTF-8 values. True is certain;
/// false may only mean an unusual spelling, such as whitespace around a number, and sends the value to the full check.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class QuickChecks
{
    /// <summary>True when the number of code points is in the range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasLength(ReadOnlySpan<byte> value, int min, int max) =>
        CheckedUtf8.CountIsWithin(value, min, max);

    /// <summary>True when there is no tab or line break to replace.</summary>
    public static bool IsReplaced(ReadOnlySpan<byte> value) => WhitespaceText.IsNormal(value, WhitespaceRule.Replace);

    /// <summary>True when collapsing whitespace would change nothing.</summary>
    public static bool IsCollapsed(ReadOnlySpan<byte> value) => WhitespaceText.IsNormal(value, WhitespaceRule.Collapse);

    /// <summary>True for an <c>xs:boolean</c>.</summary>
    public static bool IsBoolean(ReadOnlySpan<byte> value) => BooleanText.IsValid(value);

    /// <summary>True for an <c>xs:integer</c> of up to 18 digits, which it gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInteger(ReadOnlySpan<byte> value, out long number) =>
        ShortNumber.TryParseInteger(value, out number);

    /// <summary>
    /// True for an <c>xs:decimal</c> within the digits facets, and with 15 digits at most before the point.
    /// </summary>
    /// <param name="value">The text.</param>
    /// <param name="totalDigits">The most digits allowed.</param>
    /// <param name="fractionDigits">The most digits allowed after the point.</param>
    /// <param name="rough">
    /// The number with any fraction taken as one half, which compares with every integer as the number does.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsDecimal(ReadOnlySpan<byte> value, int totalDigits, int fractionDigits, out double rough) =>
        ShortNumber.TryParseRoughly(value, totalDigits, fractionDigits, out rough);

    /// <summary>
    /// True for a number of up to 15 digits without an exponent, of which it gives the nearest double.
    /// </summary>
    public static bool IsPlainNumber(ReadOnlySpan<byte> value, out double number) =>
        FloatText.TryParsePlain(value, out number);

    /// <summary>True for an <c>xs:float</c> or <c>xs:double</c>.</summary>
    public static bool IsFloat(ReadOnlySpan<byte> value) => FloatText.IsValid(value);

    /// <summary>True for an everyday <c>xs:dateTime</c>.</summary>
    public static bool IsDateTime(ReadOnlySpan<byte> value) => CommonDates.IsDateTime(value);

    /// <summary>True for an everyday <c>xs:date</c>.</summary>
    public static bool IsDate(ReadOnlySpan<byte> value) => CommonDates.IsDate(value);

    /// <summary>True for an everyday <c>xs:time</c>.</summary>
    public static bool IsTime(ReadOnlySpan<byte> value) => CommonDates.IsTime(value);

    /// <summary>True for an <c>xs:anyURI</c>.</summary>
    public static bool IsUri(ReadOnlySpan<byte> value) => UriText.IsValid(WhitespaceText.Trim(value));

    /// <summary>True for an <c>xs:language</c>.</summary>
    public static bool IsLanguage(ReadOnlySpan<byte> value) => NameText.IsLanguage(value);

    /// <summary>True for an <c>xs:NMTOKEN</c>.</summary>
    public static bool IsNmToken(ReadOnlySpan<byte> value) => NameText.IsNmToken(value);

    /// <summary>True for an <c>xs:Name</c>.</summary>
    public static bool IsName(ReadOnlySpan<byte> value) => NameText.IsName(value, allowColon: true);

    /// <summary>True for an <c>xs:NCName</c>.</summary>
    public static bool IsNCName(ReadOnlySpan<byte> value) => NameText.IsName(value, allowColon: false);

    /// <summary>Takes the byte at <paramref name="index"/>, or gives -1 at the end of the value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(ReadOnlySpan<byte> value, ref int index) =>
        (uint)index < (uint)value.Length ? value[index++] : -1;

    /// <summary>Takes the first item off a list; false when none is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TakeItem(scoped ref ReadOnlySpan<byte> list, out ReadOnlySpan<byte> item)
    {
        var items = new ListItems(list);
        bool any = items.MoveNext();
        item = items.Current;
        list = items.Rest;
        return any;
    }
}
