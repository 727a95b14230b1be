namespace SchemaGen.Datatypes.Lexical;

/// <summary>The outcome of a comparison in a partial order.</summary>
internal enum Order
{
    Less = -1,
    Equal = 0,
    Greater = 1,
    Indeterminate = 2,
}
