using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing;

/// <summary>
/// The start tags of the <see cref="FastPath"/>. The name that came at this point last time is tried first: if its
/// bytes are there and its prefix still has the same namespace, one comparison has scanned, checked and resolved it.
/// </summary>
internal static class FastStartTag
{
    private const int MostGuesses = 4;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryRead(ReaderState s, byte[] buffer, int start)
    {
        if (Block.At(buffer, start + 1) == '!')
            return FastText.TryReadSection(s, start);

        bool isFirst = s.IsAfterStart;
        var before = Block.At(s.Open, isFirst ? s.Depth : s.Depth + 1).Name;
        if (Predict(s, buffer, start + 1, before, isFirst) is not { } name)
            return FastDeclarations.TryRead(s, buffer, start, FindSymbol(s, buffer, start + 1));

        int end = ReadRest(s, buffer, start, name);
        if (end < 0)
            return FastDeclarations.TryRead(s, buffer, start, name.Symbol);
        s.OpenElementAt(name, start, end, IsEmptyTag(buffer, end));
        return true;
    }

    /// <summary>
    /// The element's name at this offset, or null.
    /// The element before it is its parent, if it is the first child, or its sibling.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NameEntry? Predict(ReaderState s, byte[] buffer, int at, NameEntry before, bool isFirst)
    {
        var name = isFirst ? before.FirstChild : before.NextSibling;
        return name is not null && IsElement(name, buffer, at) ? name : FindElement(s, buffer, at, before, isFirst);
    }

    /// <summary>The name of an element that is written so and declares no namespace; or null.</summary>
    public static NameEntry? Resolve(ReaderState s, Symbol? symbol)
    {
        if (symbol is null || (s.HasNamespaces ? symbol.Prefix!.Binding : s.Names.Empty) is not { } uri)
            return null;
        return s.Rules?.HasDefaults(symbol) == true ? null : s.Names.Intern(symbol, uri);
    }

    /// <summary>
    /// Reads what follows the name in a start tag, and fills the attribute list. Gives the offset after the tag, or -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadRest(ReaderState s, byte[] buffer, int start, NameEntry name)
    {
        if (s.Depth >= s.DepthRoom)
            return -1;

        int at = start + 1 + name.Length;
        if (Block.At(buffer, at) != '>')
            return ReadAttributes(s, buffer, at, name);
        s.Attributes.Count = 0;
        return at + 1;
    }

    /// <summary>Whether the start tag that ends before this offset is an empty-element tag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEmptyTag(byte[] buffer, int end) => Block.At(buffer, end - 2) == '/';

    /// <summary>The offset after a <c>&gt;</c> or <c>/&gt;</c> that stands here, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadClose(byte[] buffer, int at)
    {
        if (Block.At(buffer, at) == '/')
            at++;
        return Block.At(buffer, at) == '>' ? at + 1 : -1;
    }

    /// <summary>
    /// On a name that <c>=</c> follows: fills the attribute's row. Gives the offset after its value, or -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadAttribute(
        ReaderState s, byte[] buffer, int at, NameEntry name, ref AttributeList.Row row, int index)
    {
        row.NameStart = at;
        at += name.Length + 2;
        row.ValueStart = at;
        row.Flags = AttributeList.RowFlags.None;
        if (row.Name != name)
            row.Name = name;

        byte quote = Block.At(buffer, at - 1);
        if ((char)quote is not ('"' or '\''))
            return -1;

        int run;
        do
        {
            if (at >= s.FastEnd)
                return -1;
            run = Block.ValueRun(ref Block.From(buffer, at));
            at += run;
        }
        while (run == Block.Size);

        if (Block.At(buffer, at) != quote && (at = FastText.ReadValue(s, index)) < 0)
            return -1;
        row.ValueEnd = at;
        return at + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsElement(NameEntry name, byte[] buffer, int at) =>
        name.IsAt(buffer, at)
        && name.Scope.Binding == name.Namespace
        && (char)Block.At(buffer, at + name.Length) is '>' or <= ' ' or '/';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAttribute(NameEntry name, byte[] buffer, int at) =>
        name.IsAt(buffer, at)
        && Block.At(buffer, at + name.Length) == '='
        && (!name.HasPrefix || name.Scope.Binding == name.Namespace);

    // Gives the offset after the tag, or -1.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ReadAttributes(ReaderState s, byte[] buffer, int at, NameEntry element)
    {
        ref var guesses = ref element.FirstAttribute;
        int count = 0;
        while (Block.At(buffer, at) <= ' ')
        {
            if (++at >= s.FastEnd)
                return -1;

            var guess = guesses;
            if (guess is null || !IsAttribute(guess.Name, buffer, at))
            {
                if ((char)Block.At(buffer, at) is <= ' ' or '>' or '/')
                    continue;
                guess = FindAttribute(s, buffer, at, element, ref guesses, count);
                if (guess is null)
                    return -1;
            }

            var rows = s.Attributes.Rows;
            if ((uint)count >= (uint)rows.Length)
                rows = s.Attributes.Reserve(count + 1);
            at = ReadAttribute(s, buffer, at, guess.Name, ref rows[count], count);
            if (at < 0)
                return -1;
            guesses = ref guess.Next;
            count++;
        }

        s.Attributes.Count = count;
        return ReadClose(buffer, at);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NameEntry? FindElement(ReaderState s, byte[] buffer, int at, NameEntry before, bool isFirst)
    {
        ref var second = ref isFirst ? ref before.OtherFirstChild : ref before.OtherNextSibling;
        if (second is not null && IsElement(second, buffer, at))
            return second;
        if (Resolve(s, FindSymbol(s, buffer, at)) is not { } name)
            return null;

        ref var first = ref isFirst ? ref before.FirstChild : ref before.NextSibling;
        second = first;
        return first = name;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static AttributeGuess? FindAttribute(
        ReaderState s, byte[] buffer, int at, NameEntry element, ref AttributeGuess? guesses, int index)
    {
        int tried = 1;
        for (var other = guesses?.Other; other is not null; other = other.Other)
        {
            if (IsAttribute(other.Name, buffer, at))
                return other;
            if (++tried == MostGuesses)
                other.Other = null;
        }

        var names = s.Names;
        if (index == FastPath.MostAttributes
            || buffer.AsSpan(at) is [(byte)'x', (byte)'m', (byte)'l', (byte)'n', (byte)'s', (byte)':' or (byte)'=', ..])
        {
            return null;
        }

        if (FindSymbol(s, buffer, at) is not { } symbol || buffer[at + symbol.Utf8.Length] != '=')
            return null;
        if ((s.HasNamespaces && symbol.Prefix != names.Empty ? symbol.Prefix!.Binding : names.Empty) is not { } uri)
            return null;
        if (s.Rules?.Collapses(element.Symbol, symbol) == true)
            return null;

        var name = names.Intern(symbol, uri);
        for (int i = 0; i < index; i++)
        {
            var earlier = s.Attributes.NameAt(i);
            if (earlier == name || (name.HasPrefix && earlier.Namespace == uri && earlier.Scope != name.Scope))
                return null;
        }

        return guesses = names.NewGuess(name, guesses);
    }

    /// <summary>The QName that is written at this offset, or null.</summary>
    public static Symbol? FindSymbol(ReaderState s, byte[] buffer, int at)
    {
        if ((char)Block.At(buffer, at) is '!' or '?')
            return null;

        int length = 0, run;
        do
        {
            run = Block.NameRun(ref Block.From(buffer, at + length));
            length += run;
            if (length >= FastPath.LongestName)
                return null;
        }
        while (run == Block.Size);

        var symbol = s.Names.Symbols.Intern(new ReadOnlySpan<byte>(buffer, at, length));
        return s.Names.PrefixOf(symbol) is null ? null : symbol;
    }
}
