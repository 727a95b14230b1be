using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Parsing;

/// <summary>
/// The start tags of the <see cref="FastPath"/> that declare namespaces. It takes only a tag whose names and
/// declarations are those of one that the general tokenizer has read before, so that no rule of Namespaces in XML has
/// to be checked again.
/// </summary>
internal static class FastDeclarations
{
    private const int MostTagsForAName = 8;

    /// <summary>Makes a token of the start tag at an offset.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryRead(ReaderState s, byte[] buffer, int start, Symbol? element)
    {
        var (name, end) = ReadAndBind(s, buffer, start, element);
        if (name is null)
            return false;
        s.OpenElementAt(name, start, end, FastStartTag.IsEmptyTag(buffer, end));
        return true;
    }

    /// <summary>
    /// Fills the attribute list and binds the tag's prefixes, and gives its name and the offset after it; or no name.
    /// A caller that does not open the element must call <see cref="ReaderState.EndDeeperBindings"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (NameEntry? Name, int End) ReadAndBind(ReaderState s, byte[] buffer, int start, Symbol? element)
    {
        if (s.Rules is not null || s.Depth >= s.DepthRoom)
            return default;

        for (var tag = element?.DeclaringTags; tag is not null; tag = tag.Other)
        {
            int end = ReadLike(tag, s, buffer, start + 1 + tag.Element.Length);
            if (end >= 0 && TryBind(tag, s))
                return (tag.Element, end);
        }

        return default;
    }

    /// <summary>Keeps the tag that the general tokenizer has just read, which has declarations.</summary>
    public static void Remember(ReaderState s, NameEntry element)
    {
        var list = s.Attributes;
        var symbol = element.Symbol;
        if (s.Rules is not null
            || list.Count > FastPath.MostAttributes
            || symbol.DeclaringTags?.Count == MostTagsForAName)
        {
            return;
        }

        for (var known = symbol.DeclaringTags; known is not null; known = known.Other)
        {
            if (IsSame(known, element, list))
                return;
        }

        var parts = new DeclaringTag.Part[list.Count];
        for (int i = 0; i < parts.Length; i++)
        {
            var name = list.NameAt(i);
            if (name.Length >= FastPath.LongestName)
                return;
            var prefix = name.IsNamespaceDeclaration ? s.Names.DeclaredBy(name.Symbol) : null;
            parts[i] = new DeclaringTag.Part(name, prefix, prefix?.Binding);
        }

        s.Names.Keep(new DeclaringTag(element, parts, symbol.DeclaringTags));
    }

    private static bool IsSame(DeclaringTag tag, NameEntry element, AttributeList list)
    {
        bool isSame = tag.Element == element && tag.Attributes.Length == list.Count;
        for (int i = 0; isSame && i < list.Count; i++)
        {
            isSame = tag.Attributes[i].Name == list.NameAt(i)
                && tag.Attributes[i].Prefix?.Binding == tag.Attributes[i].Uri;
        }

        return isSame;
    }

    // Fills the attribute list. Gives the offset after the tag, or -1.
    private static int ReadLike(DeclaringTag tag, ReaderState s, byte[] buffer, int at)
    {
        var parts = tag.Attributes;
        var rows = s.Attributes.Rows;
        if (rows.Length < parts.Length)
            rows = s.Attributes.Reserve(parts.Length);

        for (int i = 0; i < parts.Length; i++)
        {
            var (name, _, uri) = parts[i];
            if (Block.At(buffer, at) > ' ' || (at = FastPath.SkipBlanks(s, buffer, at)) < 0)
                return -1;
            if (!name.IsAt(buffer, at) || Block.At(buffer, at + name.Length) != '=')
                return -1;
            if ((at = FastStartTag.ReadAttribute(s, buffer, at, name, ref rows[i], i)) < 0)
                return -1;
            if (uri is not null && !s.Attributes.ValueAt(i).SequenceEqual(uri.Utf8))
                return -1;
        }

        s.Attributes.Count = parts.Length;
        at = FastPath.SkipBlanks(s, buffer, at);
        return at < 0 ? -1 : FastStartTag.ReadClose(buffer, at);
    }

    // A prefix that the tag uses and does not declare may have another namespace this time.
    private static bool TryBind(DeclaringTag tag, ReaderState s)
    {
        foreach (var part in tag.Attributes)
        {
            if (part.Prefix is not null)
                s.Scope.BindChecked(part.Prefix, part.Uri!, s.Depth + 1);
        }

        bool isBoundAlike = tag.Element.Scope.Binding == tag.Element.Namespace;
        foreach (var (name, prefix, _) in tag.Attributes)
            isBoundAlike &= prefix is not null || !name.HasPrefix || name.Scope.Binding == name.Namespace;
        if (!isBoundAlike)
            s.Scope.Leave(s.Depth);
        return isBoundAlike;
    }
}
