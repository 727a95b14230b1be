using System.ComponentModel;

namespace SchemaGen.Text.Conversion;

/// <summary>
/// A value that can be read back from the text of its <c>ToString</c>. On .NET this makes it <c>IParsable</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial interface ITextValue<T>
    where T : struct, ITextValue<T>
{
    /// <summary>
    /// Reads a text, whatever the culture. The instance is not used: netstandard2.0 has no static interface members.
    /// </summary>
    bool TryParse(string text, out T value);
}
