// What netstandard2.0 lacks, under the names that net10.0 gives it, so that other code needs no #if.
#if NETSTANDARD2_0
using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace SchemaGen;

internal static class Polyfills
{
    public static unsafe string GetString(this Encoding encoding, ReadOnlySpan<byte> bytes)
    {
        fixed (byte* source = bytes)
            return bytes.IsEmpty ? "" : encoding.GetString(source, bytes.Length);
    }

    public static unsafe int GetBytes(this Encoding encoding, ReadOnlySpan<char> chars, Span<byte> bytes)
    {
        byte none = 0;
        fixed (char* source = chars)
        fixed (byte* target = bytes)
            return chars.IsEmpty ? 0 : encoding.GetBytes(source, chars.Length, bytes.IsEmpty ? &none : target, bytes.Length);
    }

    public static bool TryAdd<TKey, TValue>(this Dictionary<TKey, TValue> map, TKey key, TValue value)
    {
        if (map.ContainsKey(key))
            return false;
        map.Add(key, value);
        return true;
    }

    public static TValue? GetValueOrDefault<TKey, TValue>(this IReadOnlyDictionary<TKey, TValue> map, TKey key) =>
        map.TryGetValue(key, out var value) ? value : default;

    public static void Deconstruct<TKey, TValue>(this KeyValuePair<TKey, TValue> pair, out TKey key, out TValue value) =>
        (key, value) = (pair.Key, pair.Value);

    public static bool TryPop<T>(this Stack<T> stack, [MaybeNullWhen(false)] out T item)
    {
        bool any = stack.Count > 0;
        item = any ? stack.Pop() : default;
        return any;
    }

    public static bool TryDequeue<T>(this Queue<T> queue, [MaybeNullWhen(false)] out T item)
    {
        bool any = queue.Count > 0;
        item = any ? queue.Dequeue() : default;
        return any;
    }

    public static HashSet<T> ToHashSet<T>(this IEnumerable<T> items) => new(items);
}
#endif
