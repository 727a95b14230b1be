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
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryRead(ReaderState s, byte[] buffer, int start)
    {
        int depth = s.Depth;
        if (depth >= s.DepthRoom)
            return false;

        ref var slot = ref Block.At(s.Open, depth + 1);
        var name = s.IsAfterStart ? Unsafe.Add(ref slot, -1).Name.FirstChild : slot.Name.NextSibling;
        if (name is null || !name.IsAt(buffer, start + 1) || name.Scope.Binding != name.Namespace
            || (char)Block.At(buffer, start + 1 + name.Length) is not ('>' or <= ' ' or '/'))
        {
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

    // Gives the offset of the '>' or '/' that follows the attributes, or -1.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ReadAttributes(ReaderState s, byte[] buffer, int at, NameEntry element)
    {
        var list = s.Attributes;
        for (int count = 0; ; count++)
        {
            int previousEnd = at;
            while (Block.At(buffer, at) <= ' ' && at < s.FastEnd)
                at++;
            if (at >= s.FastEnd)
                return -1;
            if ((char)Block.At(buffer, at) is '>' or '/')
            {
                list.Count = count;
                return at;
            }

            var rows = list.Rows;
            if (at == previousEnd || (uint)count >= (uint)rows.Length)
                return -1;

            var usual = element.UsualAttributes;
            var name = (uint)count < (uint)usual.Length ? usual[count] : null;
            if (name is null || !name.IsAt(buffer, at) || Block.At(buffer, at + name.Length) != '='
                || (name.HasPrefix && name.Scope.Binding != name.Namespace))
            {
                name = FindAttribute(s, buffer, at, element, count);
                if (name is null)
                    return -1;
            }

            ref var row = ref rows[count];
            row.NameStart = at;
            at += name.Length + 2;
            (row.ValueStart, row.Flags) = (at, AttributeList.RowFlags.None);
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
                run = Block.ValueRun(ref Block.At(buffer, at), quote);
                at += run;
            }
            while (run == Block.Size);

            if (Block.At(buffer, at) != quote)
                return -1;
            row.ValueEnd = at++;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NameEntry? FindElement(ReaderState s, byte[] buffer, int at)
    {
        if (FindSymbol(s, buffer, at) is not { } symbol || (s.HasNamespaces ? symbol.Prefix!.Binding : s.Names.Empty) is not { } uri)
            return null;
        if (s.Rules?.Affect(symbol) == true)
            return null;

        var name = s.Names.Intern(symbol, uri);
        if (s.IsAfterStart)
            s.Open[s.Depth].Name.FirstChild = name;
        else
            s.Open[s.Depth + 1].Name.NextSibling = name;
        return name;
    }

    // Keeps the element's usual attributes distinct, so that a tag that follows them needs no check for repeats.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NameEntry? FindAttribute(ReaderState s, byte[] buffer, int at, NameEntry element, int index)
    {
        var names = s.Names;
        if (index == FastPath.MostAttributes || FindSymbol(s, buffer, at) is not { } symbol || symbol == names.Xmlns)
            return null;
        if (buffer[at + symbol.Utf8.Length] != '=' || (s.HasNamespaces && symbol.Prefix != names.Empty ? symbol.Prefix!.Binding : names.Empty) is not { } uri)
            return null;

        var name = names.Intern(symbol, uri);
        var usual = element.UsualAttributes;
        for (int i = 0; i < index; i++)
        {
            if (usual[i] == name || (name.HasPrefix && usual[i]!.Namespace == uri && usual[i]!.Scope != name.Scope))
                return null;
        }

        if (index + 1 >= usual.Length)
            Array.Resize(ref element.UsualAttributes, (index * 2) + 4);
        (element.UsualAttributes[index], element.UsualAttributes[index + 1]) = (name, null);
        return name;
    }

    // Gives only a QName.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Symbol? FindSymbol(ReaderState s, byte[] buffer, int at)
    {
        if ((char)buffer[at] is '!' or '?')
            return null;

        int length = 0, run;
        do
        {
            run = Block.NameRun(ref Block.At(buffer, at + length));
            length += run;
            if (length >= FastPath.LongestName)
                return null;
        }
        while (run == Block.Size);

        var symbol = s.Names.Symbols.Intern(new ReadOnlySpan<byte>(buffer, at, length));
        return s.Names.PrefixOf(symbol) is null ? null : symbol;
    }
}
