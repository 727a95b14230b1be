namespace SchemaGen.Datatypes;

/// <summary>How the values of a simple type are made up.</summary>
public enum DatatypeVariety
{
    /// <summary>One indivisible value, such as a number, a date or a string.</summary>
    Atomic,

    /// <summary>Any number of values of an item type, separated by whitespace.</summary>
    List,

    /// <summary>A value of the first of several member types that accepts the text.</summary>
    Union,
}
