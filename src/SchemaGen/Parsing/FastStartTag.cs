using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing;

/// <summary>
/// The start tags of the <see cref="FastPath"/>. The name that came at this point last time is tried first: if its bytes are there and its
/// prefix still has the same namespace, one comparison has scanned, checked and resolved it.
/// </summary>
internal static class FastStartTag
{
    private const int MostGuesses = 4;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryRead(ReaderState s, byte[] buffer, int start)
    {
        int depth = s.Depth;
        if (depth >= s.DepthRoom)
            return false;

        ref var slot = ref Block.At(s.Open, depth + 1);
        var name = s.IsAfterStart ? Unsafe.Add(ref slot, -1).Name.FirstChild : slot.Name.NextSibling;
        if (name is null || !IsElement(name, buffer, start + 1))
        {
            if (Block.At(buffer, start + 1) == '!')
                return FastText.TryReadSection(s, start);
            name = FindElement(s, buffer, start + 1);
            if (name is null)
                return false;
        }

        int end = start + 1 + name.Length;
        var flags = TokenFlags.None;
        if (Block.At(buffer, end) == '>')
        {
            s.Attributes.Count = 0;
        }
        else
        {
            end = ReadAttributes(s, buffer, end, name);
            if (end < 0)
                return false;
            if (Block.At(buffer, end) == '/')
            {
                if (Block.At(buffer, ++end) != '>')
                    return false;
                flags = TokenFlags.EmptyElement | TokenFlags.EndPending;
            }
        }

        (s.Kind, s.Flags, s.IsAfterStart) = (XmlTokenKind.StartElement, flags, true);
        (s.TokenStart, s.Position, s.ValueLength, s.Depth) = (start, end + 1, 0, depth + 1);
        slot.Start = start;
        if (slot.Name != name)
            slot.Name = name;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsElement(NameEntry name, byte[] buffer, int at) =>
        name.IsAt(buffer, at) && name.Scope.Binding == name.Namespace && (char)Block.At(buffer, at + name.Length) is '>' or <= ' ' or '/';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAttribute(NameEntry name, byte[] buffer, int at) =>
        name.IsAt(buffer, at) && Block.At(buffer, at + name.Length) == '=' && (!name.HasPrefix || name.Scope.Binding == name.Namespace);

    // Gives the offset of the '>' or '/' that follows the attributes, or -1.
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
                return -1;
            ref var row = ref rows[count++];
            guesses = ref guess.Next;
            row.NameStart = at;
            at += guess.Name.Length + 2;
            row.ValueStart = at;
            row.Flags = AttributeList.RowFlags.None;
            if (row.Name != guess.Name)
                row.Name = guess.Name;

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

            if (Block.At(buffer, at) != quote && (at = FastText.ReadValue(s, count - 1)) < 0)
                return -1;
            row.ValueEnd = at++;
        }

        s.Attributes.Count = count;
        return (char)Block.At(buffer, at) is '>' or '/' ? at : -1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NameEntry? FindElement(ReaderState s, byte[] buffer, int at)
    {
        var before = s.Open[s.IsAfterStart ? s.Depth : s.Depth + 1].Name;
        ref var second = ref s.IsAfterStart ? ref before.OtherFirstChild : ref before.OtherNextSibling;
        if (second is not null && IsElement(second, buffer, at))
            return second;

        if (FindSymbol(s, buffer, at) is not { } symbol || (s.HasNamespaces ? symbol.Prefix!.Binding : s.Names.Empty) is not { } uri)
            return null;
        if (s.Rules?.HasDefaults(symbol) == true)
            return null;

        ref var first = ref s.IsAfterStart ? ref before.FirstChild : ref before.NextSibling;
        second = first;
        return first = s.Names.Intern(symbol, uri);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static AttributeGuess? FindAttribute(ReaderState s, byte[] buffer, int at, NameEntry element, ref AttributeGuess? guesses, int index)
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
        if (index == FastPath.MostAttributes || FindSymbol(s, buffer, at) is not { } symbol
            || symbol == names.Xmlns || buffer[at + symbol.Utf8.Length] != '=')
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

    // Gives only a QName.
    private static Symbol? FindSymbol(ReaderState s, byte[] buffer, int at)
    {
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
