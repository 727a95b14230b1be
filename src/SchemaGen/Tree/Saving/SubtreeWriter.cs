using SchemaGen.Text;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Tree.Saving;

/// <summary>
/// Writes nodes without recursion. A subtree that was not edited is one copy of its source, provided that it is
/// trusted: that its prefixes and entities mean in the output what they meant in the source. Otherwise each of its tags
/// is looked at, and still copied where it can be.
/// </summary>
internal sealed class SubtreeWriter
{
    private readonly SourceCopier _output;
    private readonly SaveStyle _style;
    private readonly TagScope _scope = new();
    private readonly TagWriter _tags;
    private readonly LeafWriter _leaves;
    private Level[] _levels = new Level[8];
    private int _count;

    public SubtreeWriter(SourceCopier output, SaveStyle style)
    {
        _output = output;
        _style = style;
        _tags = new TagWriter(output, _scope, style);
        _leaves = new LeafWriter(output, style);
    }

    /// <summary>Begins a node. <see cref="WriteSome"/> goes on with it.</summary>
    public void Begin(DomNode top)
    {
        switch (top)
        {
            case DomAttribute attribute:
                byte[] name = System.Text.Encoding.UTF8.GetBytes(attribute.QualifiedName);
                FreshMarkup.WriteAttribute(_output.Fresh, name, attribute.ValueUtf8, (byte)'"');
                break;
            case DomElement element:
                OpenTop(element);
                break;
            default:
                _leaves.Write(top);
                break;
        }
    }

    /// <summary>Writes until the output is due. False when the node is finished.</summary>
    public bool WriteSome()
    {
        while (_count > 0)
        {
            ref var level = ref _levels[_count - 1];
            if (!(level.Slots is null ? WriteNextChild(ref level) : WriteNextEdit(ref level)))
                Close(level);
            if (_output.IsDue)
                return true;
        }

        return false;
    }

    private void OpenTop(DomElement top)
    {
        // Written apart from its parent, an element takes with it the declarations that it may need.
        var pins = top.Parent is DomElement ? PrefixPins.ToLeave(top) : null;
        bool indents = _style.Options.Indent && !(top.Parent?.PreservesSpace ?? false);
        Open(top, new Level { IsTrusted = top.Parent is DomDocument, Indents = indents }, pins);
    }

    private void Open(DomElement element, Level outer, PrefixBinding[]? pins = null)
    {
        bool isTrusted = outer.IsTrusted
            && element.Table is { } table
            && !element.Is(NodeState.Moved)
            && _style.HasDtdOf(table);
        bool indents = outer.Indents && LayoutRules.CanReindent(element);
        bool keepsLayout = !indents && !_style.RespellsEmptyTags;
        if (isTrusted && keepsLayout && !element.Is(NodeState.Changed) && !element.Row.IsFromEntity)
        {
            _output.Copy(element.Table!, element.Row.Start, element.Row.End);
            return;
        }

        _scope.Enter(element.NameEntry, element, new AttributeCursor(element), pins);
        bool isNew = element.Table is null || element.Is(NodeState.Moved);
        if ((isNew || pins is not null) && !outer.IsHoisted && new ElementCursor(element).MoveNext())
            DeclarationCleanup.Hoist(element, _scope);

        var level = new Level
        {
            Element = element,
            Name = _scope.Name,
            IsHoisted = outer.IsHoisted || isNew || pins is not null,
            IsTrusted = isTrusted && !element.Is(NodeState.Rebound) && !_scope.Shadows,
            Indents = indents,
        };

        // While the children are in rows, only those that were edited need be looked at.
        if (level.IsTrusted && keepsLayout && !element.IsLinked && element.Table!.EntityMarks is null)
            (level.Slots, level.Position) = (element.Slots ?? [], element.Row.ContentStart);
        else
            level.Next = element.FirstChild;

        if (!_tags.WriteStart(
            element, isEmpty: level.Slots is null ? level.Next is null : level.Position == element.Row.ContentEnd))
        {
            _scope.Leave();
            return;
        }

        if (_count == _levels.Length)
            Array.Resize(ref _levels, _count * 2);
        _levels[_count++] = level;
    }

    private bool WriteNextEdit(ref Level level)
    {
        var slots = level.Slots!;
        var table = level.Element.Table!;
        for (int i = level.Ordinal; i < slots.Length; i++)
        {
            if (slots[i].Element is not { } child || !child.Is(NodeState.Changed))
                continue;
            _output.Copy(table, level.Position, child.Row.Start);
            level.Ordinal = i + 1;
            level.Position = child.Row.End;
            Open(child, level);
            return true;
        }

        _output.Copy(table, level.Position, level.Element.Row.ContentEnd);
        return false;
    }

    private bool WriteNextChild(ref Level level)
    {
        if (level.Next is not { } node)
            return false;
        var last = level.IsTrusted ? LeafWriter.EndOfReference(node) : null;
        level.Next = (last ?? node).Next;
        if (last is null && level.Indents && node is DomText)
            return true;

        if (level.Indents && !LayoutRules.StaysInLine(node))
            WriteLine();
        if (last is not null)
            _output.Copy(node.Table!, node.Row.Start, node.Row.End);
        else if (node is DomElement element)
            Open(element, level);
        else
            _leaves.Write(node);
        return true;
    }

    private void Close(Level level)
    {
        _count--;
        if (level.Indents)
            WriteLine();
        _tags.WriteEnd(level.Element, level.Name);
        _scope.Leave();
    }

    private void WriteLine()
    {
        var fresh = _output.Fresh;
        fresh.Write(_style.NewLine);
        for (int i = Math.Min(_count, FreshMarkup.DeepestIndent); i > 0; i--)
            fresh.Write(_style.Options.IndentText);
    }

    /// <summary>
    /// An open element, and the way through its children: by slots and a position in the source, or by links.
    /// </summary>
    private struct Level
    {
        public DomElement Element;
        public NameEntry Name;
        public bool IsTrusted;
        public bool IsHoisted;
        public bool Indents;
        public ElementSlot[]? Slots;
        public int Ordinal;
        public int Position;
        public DomNode? Next;
    }
}
