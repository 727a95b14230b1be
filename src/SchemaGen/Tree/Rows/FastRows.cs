using System.Runtime.CompilerServices;
using SchemaGen.Parsing;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Tree.Rows;

/// <summary>
/// Turns plain tags, leaves and comments straight into rows, without making tokens of them.
/// It reads by the rules of the <see cref="FastPath"/>, and stops before whatever else comes, for the reader to read.
/// </summary>
internal static class FastRows
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Advance(ReaderState s, ElementRows rows)
    {
        byte[] buffer = s.Buffer;
        int position = s.Position;
        bool isFirst = s.IsAfterStart;
        var before = s.Open[isFirst ? s.Depth : s.Depth + 1].Name;
        for (int start; (start = FastPath.NextTag(s, buffer, position)) >= 0;)
        {
            if (Block.At(buffer, start + 1) == '/')
            {
                var open = Block.At(s.Open, s.Depth).Name;
                int after = FastPath.AfterEndTag(start, open);
                if (!s.CanCloseWithoutToken || !FastPath.IsEndTag(open, buffer, start) || !rows.TryClose(after))
                    break;
                s.CloseWithoutToken();
                position = after;
                before = open;
                isFirst = false;
                continue;
            }

            if (Block.At(buffer, start + 1) == '!')
            {
                int after = FastText.CommentEnd(s, start);
                if (after < 0)
                    break;
                rows.AddComment(start, after);
                position = after;
                continue;
            }

            var name = FastStartTag.Predict(s, buffer, start + 1, before, isFirst);
            int end = name is null ? -1 : FastStartTag.ReadRest(s, buffer, start, name);
            if (end < 0)
            {
                (name, end) = FastDeclarations.ReadAndBind(
                    s, buffer, start, name?.Symbol ?? FastStartTag.FindSymbol(s, buffer, start + 1));
            }

            if (name is null)
                break;

            position = end;
            before = name;
            isFirst = false;
            if (FastStartTag.IsEmptyTag(buffer, end))
            {
                rows.AddLeaf(name, null, start, end, end);
                s.EndDeeperBindings();
            }
            else if (FastPath.LeafTextEnd(s, buffer, end, name) is >= 0 and int textEnd)
            {
                position = FastPath.AfterEndTag(textEnd, name);
                rows.AddLeaf(name, null, start, end, position);
                s.EndDeeperBindings();
            }
            else
            {
                rows.Open(name, null, start);
                s.OpenWithoutToken(name, start);
                isFirst = true;
            }
        }

        s.Position = position;
        s.IsAfterStart = isFirst;
        if (!isFirst)
            s.Open[s.Depth + 1].Name = before;
    }
}
