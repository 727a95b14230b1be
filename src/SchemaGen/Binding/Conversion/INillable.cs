namespace SchemaGen.Binding.Conversion;

/// <summary>Lets a converter that knows only a <see cref="Type"/> work with any <see cref="Nillable{T}"/>.</summary>
internal interface INillable
{
    Type ValueType { get; }

    /// <summary>Null for nil.</summary>
    object? BoxedValue { get; }

    /// <summary>Another of the same type, with this value.</summary>
    object With(object value);

    /// <summary>
    /// Native AOT cannot make a generic type at run time, so the struct itself makes its JSON converter.
    /// </summary>
    object NewJsonConverter();
}
