namespace SchemaGen.Text.Conversion;

// As public methods, these would make every call of Parse(string) a CA1305 warning in users' code.
public partial interface ITextValue<T> : IParsable<T>
{
    static T IParsable<T>.Parse(string s, IFormatProvider? provider) => TextValues.Parse<T>(s);

    static bool IParsable<T>.TryParse(string? s, IFormatProvider? provider, out T result) =>
        TryParse(s, provider, out result);

    /// <summary>
    /// The same as that of <c>IParsable</c>. Minimal APIs find only a method of this name that has a body.
    /// </summary>
#pragma warning disable CA1000 // It is called by reflection.
    static new bool TryParse(string? s, IFormatProvider? provider, out T result)
#pragma warning restore CA1000
    {
        result = default;
        return s is not null && default(T).TryParse(s, out result);
    }
}
