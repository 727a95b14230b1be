using SchemaGen.Datatypes.Checking;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>
/// Turns a list of strings or untyped nodes into a set once it is searched again and again, as a code list is.
/// </summary>
internal static class TextSets
{
    private const int FewestItems = 6;
    private const int SearchesWithoutSet = 2;
    private const int BytesPerItem = 104;

    // A smaller set may be of a list that is soon dropped, so its memory is not counted to the end.
    private const int FewestKept = 4096;

    /// <summary>Null while there is no set. Threads may race here: at worst it is made twice, or later.</summary>
    public static ByteStringIndex? Of(DynamicContext context, SequenceHead list)
    {
        if (list.Count >= FewestItems && list.Searches <= SearchesWithoutSet && list.Searches++ == SearchesWithoutSet)
            list.Texts = Make(context, list);
        return list.Texts;
    }

    private static XdmValue TextOf(XdmValue item) =>
        item.IsNode && item.Tree.Annotations is null && item.Tree.HasPlainValue(item.NodeIndex)
            ? XdmValue.Untyped(item.Tree.StringValueOf(item.NodeIndex))
            : item;

    private static ByteStringIndex? Make(DynamicContext context, SequenceHead list)
    {
        long bytes = 0;
        for (int i = 0; i < list.Count; i++)
        {
            var text = TextOf(list[i]);
            if (!text.IsText)
                return null;
            bytes += BytesPerItem + text.Text.Length;
        }

        // The set only saves time, so it leaves room for what is needed.
        if (!context.HasRoom(2 * bytes))
            return null;
        long mark = context.MemoryMark;
        context.Allocate(bytes);
        if (list.Count >= FewestKept)
            context.Keep(mark);

        var set = new ByteStringIndex(list.Count);
        for (int i = 0; i < list.Count; i++)
            set.Add(TextOf(list[i]).Text, i);
        return set;
    }
}
