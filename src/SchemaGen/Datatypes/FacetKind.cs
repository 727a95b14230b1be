namespace SchemaGen.Datatypes;

/// <summary>The ways in which a restriction can narrow a simple type.</summary>
public enum FacetKind
{
    /// <summary>The exact number of code points, bytes or list items.</summary>
    Length,

    /// <summary>The least number of code points, bytes or list items.</summary>
    MinLength,

    /// <summary>The greatest number of code points, bytes or list items.</summary>
    MaxLength,

    /// <summary>A regular expression for the whole text. Several in one restriction are alternatives.</summary>
    Pattern,

    /// <summary>One of the allowed values.</summary>
    Enumeration,

    /// <summary>Whether whitespace is preserved, replaced by spaces or collapsed before the text is judged.</summary>
    WhiteSpace,

    /// <summary>The greatest allowed value.</summary>
    MaxInclusive,

    /// <summary>A value that all allowed values are below.</summary>
    MaxExclusive,

    /// <summary>The least allowed value.</summary>
    MinInclusive,

    /// <summary>A value that all allowed values are above.</summary>
    MinExclusive,

    /// <summary>The greatest number of digits, leading and trailing zeros aside.</summary>
    TotalDigits,

    /// <summary>The greatest number of digits after the point, trailing zeros aside.</summary>
    FractionDigits,

    /// <summary>Whether a date or time must have a time zone, must not, or may. XML Schema 1.1 only.</summary>
    ExplicitTimezone,

    /// <summary>An XPath 2.0 test that must be true of <c>$value</c>. XML Schema 1.1 only.</summary>
    Assertion,
}
