using System.Runtime.CompilerServices;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;
using SchemaGen.Tree;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Prediction;

/// <summary>
/// Reads and validates in one step, for as long as a document is plain and valid. The state of the content model says
/// which tag to expect, so one comparison has scanned, resolved and matched a name. Like the <see cref="FastPath"/>,
/// whose rules for reading it keeps, it never reports a fault: it stops before whatever it is not sure of, and the
/// reader and the driver go on from there.
/// </summary>
internal sealed class PredictedValidation(ReaderState reader, ValidationDriver driver)
{
    private const int Declined = -1;

    private readonly ElementStack _elements = driver.Run.Elements;
    private KnownTags? _known;
    private NameTable? _names;

    /// <summary>
    /// Goes as far as it can. True when it stops on a start tag that it has read, and that the driver has yet to see.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Advance(TreeBuilder? tree)
    {
        if (!driver.CanBePredicted || !reader.AllowsReadingAhead || reader.Rules is not null)
            return false;

        var rules = _elements.Top.Type.Rules;
        if (_known?.Rules != rules || _names != reader.Names)
        {
            _known = KnownTags.For(rules, reader.Names);
            _names = reader.Names;
        }
        reader.Flags = TokenFlags.None;
        return Run(reader, _known, tree);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Run(ReaderState s, KnownTags known, TreeBuilder? tree)
    {
        byte[] buffer = s.Buffer;
        int position = s.Position;
        var parent = _elements.Top;
        bool tracksKeys = driver.TracksKeys;
        var guesses = known.GuessesIn(parent);
        while (guesses is not null)
        {
            int start = FastPath.NextTag(s, buffer, position);
            if (start < 0)
                break;

            if (Block.At(buffer, start + 1) == '/')
            {
                int after = tracksKeys ? Declined : Close(s, buffer, start, parent, tree);
                if (after == Declined)
                    break;
                position = after;
                parent = parent.Parent!;
                guesses = known.GuessesIn(parent);
                continue;
            }

            if (Block.At(buffer, start + 1) == '!')
            {
                int after = FastText.CommentEnd(s, start);
                if (after < 0)
                    break;
                tree?.Elements.AddComment(start, after);
                position = after;
                continue;
            }

            ref var guess = ref guesses[parent.Match.Slot];
            var tag = guess.Find(buffer, start + 1);
            int end = tag is null ? Declined : FastStartTag.ReadRest(s, buffer, start, tag.Name);
            if (end < 0)
                (tag, end) = ReadUnexpected(ref guess, start, tag?.Name);
            if (tag is null)
                break;

            bool isEmpty = FastStartTag.IsEmptyTag(buffer, end);
            bool isBare = tag.MayBeBare && s.Attributes.Count == 0 && !tracksKeys;
            if (!isBare && !IsPlainStart(tag, s.Attributes))
                return HandOver(tag, start, end, isEmpty);

            if (tag.Content == TagContent.Elements && !isEmpty)
            {
                if (!TryMatch(parent, tag))
                    return HandOver(tag, start, end, isEmpty);
                tree?.Elements.Open(tag.Name, tag.Rule!.Info, start);
                s.OpenWithoutToken(tag.Name, start);
                position = end;
                parent = _elements.Push(tag.Name, tag.Slot.Repeats, tag.Rule, tag.Rule!.Type);
                guesses = tag.Children ??= known.GuessesIn(tag.Rule.Type);
                continue;
            }

            int textEnd = isEmpty ? end : FastPath.LeafTextEnd(s, buffer, end, tag.Name);
            if (textEnd < 0
                || !Accepts(tag, new ReadOnlySpan<byte>(buffer, end, textEnd - end))
                || !TryMatch(parent, tag))
            {
                return HandOver(tag, start, end, isEmpty);
            }

            position = isEmpty ? end : FastPath.AfterEndTag(textEnd, tag.Name);
            tree?.Elements.AddLeaf(tag.Name, tag.Rule?.Info, start, end, position);
            _elements.CountChild(tag.Name);
            s.EndDeeperBindings();
        }

        s.Position = position;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryMatch(OpenElement parent, KnownTag tag)
    {
        if (tag.NeedsMatcher && !parent.Type.Content!.TryTake(ref parent.Match, tag.Slot))
            return false;
        parent.Match.Slot = tag.State;
        parent.Children++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlainStart(KnownTag tag, AttributeList attributes) => tag.Content switch
    {
        TagContent.Other => false,
        TagContent.Skipped => true,
        _ => driver.IsPlainStart(tag.Name, tag.Rule!.Type, attributes),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accepts(KnownTag tag, ReadOnlySpan<byte> text)
    {
        if (tag.AcceptsAnyText || (tag.Check is not null && tag.Check(text)))
            return true;
        if (tag.Content == TagContent.Value)
            return tag.Rule!.LeafValue!.Interpret(text, driver.Run.Prefixes);
        return text.IsEmpty && (tag.Content == TagContent.Empty || tag.MayBeChildless);
    }

    // Gives the offset after the end tag.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Close(ReaderState s, byte[] buffer, int start, OpenElement element, TreeBuilder? tree)
    {
        if (!s.CanCloseWithoutToken || !FastPath.IsEndTag(element.Name, buffer, start))
            return Declined;

        int after = FastPath.AfterEndTag(start, element.Name);
        if (!element.Type.IsComplete(ref element.Match) || tree?.Elements.TryClose(after) == false)
            return Declined;
        s.CloseWithoutToken();
        _elements.Pop();
        return after;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool HandOver(KnownTag tag, int start, int end, bool isEmpty)
    {
        reader.OpenElementAt(tag.Name, start, end, isEmpty);
        return true;
    }

    // Reads a start tag whose name was not guessed, or that declares namespaces.
    // Gives no tag where the reader has to go on.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (KnownTag? Tag, int End) ReadUnexpected(ref TagGuesses guesses, int start, NameEntry? guessed)
    {
        byte[] buffer = reader.Buffer;
        var symbol = guessed?.Symbol ?? FastStartTag.FindSymbol(reader, buffer, start + 1);
        var name = guessed is null ? FastStartTag.Resolve(reader, symbol) : null;
        int end = name is null ? Declined : FastStartTag.ReadRest(reader, buffer, start, name);
        if (end < 0)
            (name, end) = FastDeclarations.ReadAndBind(reader, buffer, start, symbol);
        if (name is null)
            return default;

        var tag = guesses.Named(name) ?? Learn(ref guesses, name);
        if (tag is null)
            reader.EndDeeperBindings();
        return (tag, end);
    }

    private KnownTag? Learn(ref TagGuesses guesses, NameEntry name)
    {
        var parent = _elements.Top;
        var tag = _known!.Find(parent.Type, parent.Match.Slot, name);
        if (tag is not null)
            guesses.Add(tag);
        return tag;
    }
}
