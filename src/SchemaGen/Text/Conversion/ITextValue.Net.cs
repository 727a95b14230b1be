namespace SchemaGen.Text.Conversion;

// As public methods, these would make every call of Parse(string) a CA1305 warning in users' code.
public partial interface ITextValue<T> : IParsable<T>
{
    static T IParsable<T>.Parse(string s, IFormatProvider? provider) => TextValues.Parse<T>(s);

    static bool IParsable<T>.TryParse(string? s, IFormatProvider? provider, out T result)
    {
        result = default;
        return s is not null && default(T).TryParse(s, out result);
    }
}
