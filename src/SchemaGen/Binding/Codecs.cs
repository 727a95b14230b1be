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
    public static ValueCodec<string> ForString => StringCodec.Instance;

    /// <summary>For xs:QName and xs:NOTATION.</summary>
    public static ValueCodec<ExpandedName> ForQName => QNameCodec.Instance;

    /// <summary>For xs:boolean.</summary>
    public static ValueCodec<bool> ForBoolean => ScalarCodec<bool>.Instance;

    /// <summary>For integers that always fit 32 bits.</summary>
    public static ValueCodec<int> ForInt32 => ScalarCodec<int>.Instance;

    /// <summary>For other integers.</summary>
    public static ValueCodec<long> ForInt64 => ScalarCodec<long>.Instance;

    /// <summary>For decimals, and integers that fit only that type.</summary>
    public static ValueCodec<decimal> ForDecimal => ScalarCodec<decimal>.Instance;

    /// <summary>For integers of any size.</summary>
    public static ValueCodec<BigInteger> ForBigInteger => ScalarCodec<BigInteger>.Instance;

    /// <summary>For decimals of any size.</summary>
    public static ValueCodec<XsdDecimal> ForExactDecimal => ScalarCodec<XsdDecimal>.Instance;

    /// <summary>For xs:float.</summary>
    public static ValueCodec<float> ForSingle => ScalarCodec<float>.Instance;

    /// <summary>For xs:double.</summary>
    public static ValueCodec<double> ForDouble => ScalarCodec<double>.Instance;

    /// <summary>For xs:duration.</summary>
    public static ValueCodec<XsdDuration> ForDuration => ScalarCodec<XsdDuration>.Instance;

    /// <summary>For xs:dateTime.</summary>
    public static ValueCodec<XsdDateTime> ForDateTime => ScalarCodec<XsdDateTime>.Instance;

    /// <summary>For xs:time.</summary>
    public static ValueCodec<XsdTime> ForTime => ScalarCodec<XsdTime>.Instance;

    /// <summary>For xs:date.</summary>
    public static ValueCodec<XsdDate> ForDate => ScalarCodec<XsdDate>.Instance;

    /// <summary>For xs:gYearMonth.</summary>
    public static ValueCodec<XsdGYearMonth> ForGYearMonth => ScalarCodec<XsdGYearMonth>.Instance;

    /// <summary>For xs:gYear.</summary>
    public static ValueCodec<XsdGYear> ForGYear => ScalarCodec<XsdGYear>.Instance;

    /// <summary>For xs:gMonthDay.</summary>
    public static ValueCodec<XsdGMonthDay> ForGMonthDay => ScalarCodec<XsdGMonthDay>.Instance;

    /// <summary>For xs:gDay.</summary>
    public static ValueCodec<XsdGDay> ForGDay => ScalarCodec<XsdGDay>.Instance;

    /// <summary>For xs:gMonth.</summary>
    public static ValueCodec<XsdGMonth> ForGMonth => ScalarCodec<XsdGMonth>.Instance;

    /// <summary>For xs:hexBinary.</summary>
    public static ValueCodec<byte[]> ForHexBinary => BinaryCodec.Hex;

    /// <summary>For xs:base64Binary.</summary>
    public static ValueCodec<byte[]> ForBase64Binary => BinaryCodec.Base64;

    /// <summary>For a generated enum, whose numbers are places among its type's enumeration facets.</summary>
    public static ValueCodec<T> ForEnum<T>()
        where T : struct, Enum => EnumCodec<T>.Instance;

    /// <summary>For a list type.</summary>
    public static ValueCodec<IReadOnlyList<T>> ForList<T>(ValueCodec<T> item) =>
        (ValueCodec<IReadOnlyList<T>>)((item ?? throw new ArgumentNullException(nameof(item))).OfLists ??=
            new ListCodec<T>(item));
}
