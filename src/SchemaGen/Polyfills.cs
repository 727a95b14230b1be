// What netstandard2.0 lacks, under the names that net10.0 gives it, so that other code needs no #if.
#if NET
global using System.Text.Json.Serialization;
#else
using System.Diagnostics.CodeAnalysis;
using System.Text;
#endif
using System.Runtime.InteropServices;

namespace SchemaGen;

/// <summary>File operations that netstandard2.0 can reach only by a detour, or not at all.</summary>
internal static class FileSystemPolyfills
{
#if NETSTANDARD2_0
    private static readonly System.Reflection.PropertyInfo? HostLinkTarget = typeof(FileSystemInfo).GetProperty("LinkTarget");

    extension(FileSystemInfo entry)
    {
        /// <summary>
        /// Where a link leads; null for other entries, and empty for a link on a runtime that cannot tell.
        /// </summary>
        public string? LinkTarget => HostLinkTarget is not null
            ? (string?)HostLinkTarget.GetValue(entry)
            : (int)entry.Attributes != -1 && entry.Attributes.HasFlag(FileAttributes.ReparsePoint) ? "" : null;
    }
#endif

    extension(FileStream)
    {
        /// <summary>
        /// Creates a new file that has, on Unix, the permissions of <paramref name="model"/> from the start.
        /// </summary>
        public static FileStream CreateLike(string path, string? model, bool isAsync)
        {
            if (model is null || RuntimeInformation.IsOSPlatform(OSPlatform.Windows))
                return new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1, isAsync);
#if NETSTANDARD2_0
            File.Copy(model, path);
            return new FileStream(path, FileMode.Truncate, FileAccess.Write, FileShare.None, 1, isAsync);
#else
            var mode = File.GetUnixFileMode(model);
            var stream = new FileStream(
                path,
                new FileStreamOptions
                {
                    Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0, UnixCreateMode = mode,
                });

            // The umask has narrowed the mode.
            File.SetUnixFileMode(stream.SafeFileHandle, mode);
            return stream;
#endif
        }
    }
}

#if NETSTANDARD2_0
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

    public static void Write(this Stream stream, ReadOnlySpan<byte> bytes)
    {
        byte[] chunk = System.Buffers.ArrayPool<byte>.Shared.Rent(Math.Min(bytes.Length, 64 * 1024));
        for (int count; (count = Math.Min(bytes.Length, chunk.Length)) > 0; bytes = bytes.Slice(count))
        {
            bytes.Slice(0, count).CopyTo(chunk);
            stream.Write(chunk, 0, count);
        }

        System.Buffers.ArrayPool<byte>.Shared.Return(chunk);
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

    extension(GC)
    {
        public static T[] AllocateUninitializedArray<T>(int length, bool pinned = false) => new T[length];
    }

    public static HashSet<T> ToHashSet<T>(this IEnumerable<T> items) => new(items);
}

// System.Text.Json is no dependency of this build, which the compiler loads.
// These let the source name it, to no effect.
[System.Diagnostics.Conditional("NET"), AttributeUsage(AttributeTargets.All)]
internal sealed class JsonConverterAttribute(Type converterType) : Attribute
{
    public Type ConverterType => converterType;
}

[System.Diagnostics.Conditional("NET"), AttributeUsage(AttributeTargets.All)]
internal sealed class JsonIgnoreAttribute : Attribute
{
    public JsonIgnoreCondition Condition { get; set; }
}

internal enum JsonIgnoreCondition
{
    Always,
    WhenWritingDefault,
}
#endif
