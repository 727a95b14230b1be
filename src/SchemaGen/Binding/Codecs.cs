using System.ComponentModel;
using System.Numerics;
using SchemaGen.Binding.Values;
using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Binding;

/// <summary>The codecs that generated properties name. Each is made on first use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Codecs
{
    /// <summary>For strings, names and URIs, after their type's whitespace handling.</summary>
    public static ValueCodec<string> ForString => field ??= new StringCodec();

    /// <summary>For xs:QName and xs:NOTATION.</summary>
    public static ValueCodec<ExpandedName> ForQName => field ??= new QNameCodec();

    /// <summary>For xs:boolean.</summary>
    public static ValueCodec<bool> ForBoolean => field ??= new ScalarCodec<bool>(XsdValue.ParseBoolean, XsdValue.Format);

    /// <summary>For integers that always fit 32 bits.</summary>
    public static ValueCodec<int> ForInt32 => field ??= new ScalarCodec<int>(XsdValue.ParseInt32, XsdValue.Format);

    /// <summary>For other integers.</summary>
    public static ValueCodec<long> ForInt64 => field ??= new ScalarCodec<long>(XsdValue.ParseInt64, XsdValue.Format);

    /// <summary>For decimals, and integers that fit only that type.</summary>
    public static ValueCodec<decimal> ForDecimal => field ??= new ScalarCodec<decimal>(XsdValue.ParseDecimal, XsdValue.Format);

    /// <summary>For integers of any size.</summary>
    public static ValueCodec<BigInteger> ForBigInteger => field ??= new ScalarCodec<BigInteger>(XsdValue.ParseBigInteger, XsdValue.Format);

    /// <summary>For decimals of any size.</summary>
    public static ValueCodec<XsdDecimal> ForExactDecimal => field ??= new ScalarCodec<XsdDecimal>(XsdDecimal.Parse, Spell);

    /// <summary>For xs:float.</summary>
    public static ValueCodec<float> ForSingle => field ??= new ScalarCodec<float>(XsdValue.ParseSingle, XsdValue.Format);

    /// <summary>For xs:double.</summary>
    public static ValueCodec<double> ForDouble => field ??= new ScalarCodec<double>(XsdValue.ParseDouble, XsdValue.Format);

    /// <summary>For xs:duration.</summary>
    public static ValueCodec<XsdDuration> ForDuration => field ??= new ScalarCodec<XsdDuration>(XsdDuration.Parse, Spell);

    /// <summary>For xs:dateTime.</summary>
    public static ValueCodec<XsdDateTime> ForDateTime => field ??= new ScalarCodec<XsdDateTime>(XsdDateTime.Parse, Spell);

    /// <summary>For xs:time.</summary>
    public static ValueCodec<XsdTime> ForTime => field ??= new ScalarCodec<XsdTime>(XsdTime.Parse, Spell);

    /// <summary>For xs:date.</summary>
    public static ValueCodec<XsdDate> ForDate => field ??= new ScalarCodec<XsdDate>(XsdDate.Parse, Spell);

    /// <summary>For xs:gYearMonth.</summary>
    public static ValueCodec<XsdGYearMonth> ForGYearMonth => field ??= new ScalarCodec<XsdGYearMonth>(XsdGYearMonth.Parse, Spell);

    /// <summary>For xs:gYear.</summary>
    public static ValueCodec<XsdGYear> ForGYear => field ??= new ScalarCodec<XsdGYear>(XsdGYear.Parse, Spell);

    /// <summary>For xs:gMonthDay.</summary>
    public static ValueCodec<XsdGMonthDay> ForGMonthDay => field ??= new ScalarCodec<XsdGMonthDay>(XsdGMonthDay.Parse, Spell);

    /// <summary>For xs:gDay.</summary>
    public static ValueCodec<XsdGDay> ForGDay => field ??= new ScalarCodec<XsdGDay>(XsdGDay.Parse, Spell);

    /// <summary>For xs:gMonth.</summary>
    public static ValueCodec<XsdGMonth> ForGMonth => field ??= new ScalarCodec<XsdGMonth>(XsdGMonth.Parse, Spell);

    /// <summary>For xs:hexBinary.</summary>
    public static ValueCodec<byte[]> ForHexBinary =>
        field ??= new ScalarCodec<byte[]>(XsdValue.ParseHexBinary, bytes => XsdValue.FormatHexBinary(bytes));

    /// <summary>For xs:base64Binary.</summary>
    public static ValueCodec<byte[]> ForBase64Binary =>
        field ??= new ScalarCodec<byte[]>(XsdValue.ParseBase64Binary, bytes => XsdValue.FormatBase64Binary(bytes));

    /// <summary>For a generated enum, whose numbers are places among its type's enumeration facets.</summary>
    public static ValueCodec<T> ForEnum<T>()
        where T : struct, Enum => EnumCodec<T>.Instance;

    /// <summary>For a list type.</summary>
    public static ValueCodec<IReadOnlyList<T>> ForList<T>(ValueCodec<T> item) =>
        (ValueCodec<IReadOnlyList<T>>)((item ?? throw new ArgumentNullException(nameof(item))).OfLists ??= new ListCodec<T>(item));

    private static string Spell<T>(T value)
        where T : struct => value.ToString()!;
}
