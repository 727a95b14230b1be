using System.Text;
using SchemaGen.Text;

namespace SchemaGen.Tree.Namespaces;

/// <summary>The prefixes that a subtree's names and values may use, in the order of their first use.</summary>
internal sealed class UsedPrefixes
{
    private const int LongestPrefix = 256;

    private readonly HashSet<string> _seen = [];

    public List<string> InOrder { get; } = [];

    public void Add(string prefix)
    {
        if (_seen.Add(prefix))
            InOrder.Add(prefix);
    }

    /// <summary>Adds each name that a colon follows.</summary>
    public void AddFrom(ReadOnlySpan<byte> value)
    {
        for (int colon; (colon = value.IndexOf((byte)':')) >= 0; value = value.Slice(colon + 1))
        {
            int start = colon;
            while (start > 0
                && colon - start <= LongestPrefix
                && (value[start - 1] >= 0x80 || XmlChars.IsName(value[start - 1])))
            {
                start--;
            }

            if (XmlNames.IsNCName(value.Slice(start, colon - start)))
                Add(Encoding.UTF8.GetString(value.Slice(start, colon - start)));
        }
    }
}
