using System.ComponentModel;
using SchemaGen.Binding.Conversion;

namespace SchemaGen.Binding;

/// <summary>
/// The value of a nillable element that is present: nil, or a value.
/// A property of this type is null when the element is absent. The default is nil.
/// </summary>
[TypeConverter(typeof(NillableConverter))]
[JsonConverter(typeof(NillableJsonConverter))]
public readonly record struct Nillable<T> : INillable
{
    private readonly T? _value;
    private readonly bool _hasValue;

    /// <summary>Holds a value; null gives nil.</summary>
    public Nillable(T value)
    {
        _value = value;
        _hasValue = value is not null;
    }

    /// <summary>Stands for <c>xsi:nil="true"</c>.</summary>
#pragma warning disable CA1000 // Nillable<int>.Nil is how the state is best spelled.
    public static Nillable<T> Nil => default;
#pragma warning restore CA1000

    /// <summary>Whether the element is nil, which is neither absent nor empty.</summary>
    public bool IsNil => !_hasValue;

    /// <summary>The value of an element that is not nil.</summary>
    /// <exception cref="InvalidOperationException">It is nil.</exception>
    public T Value => _hasValue ? _value! : throw new InvalidOperationException("The element is nil; ask IsNil first.");

    Type INillable.ValueType => typeof(T);

    object? INillable.BoxedValue => _hasValue ? _value : null;

    /// <summary>Lets a plain value be assigned.</summary>
    public static implicit operator Nillable<T>(T value) => new(value);

    /// <summary>The value, or null or zero for nil.</summary>
    public T? GetValueOrDefault() => _value;

    /// <summary>The value's own text, or "nil".</summary>
    public override string ToString() => _hasValue ? _value!.ToString() ?? "" : "nil";

    object INillable.With(object value) => new Nillable<T>((T)value);

    object INillable.NewJsonConverter() => new NillableJsonConverter<T>();
}
