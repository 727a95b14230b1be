using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Syntax;

/// <summary>Reads any start tag or end tag (productions 40 to 44), and resolves its names.</summary>
internal sealed class TagParser(ReaderState state, DocumentContext context, NamespaceScope scope)
{
    private const int MostComparedPairwise = 16;
    private readonly List<Symbol> _names = [];

    /// <summary>After <c>&lt;</c>: opens an element, and says whether its tag is an empty-element tag.</summary>
    public bool ReadStartTag(Cursor cursor)
    {
        int start = cursor.Position - 1;
        if (cursor.TryReadName() is not { IsEmpty: false } name)
        {
            throw cursor.IsAtEnd
                ? cursor.Unexpected("the name of an element")
                : cursor.Fail(SyntaxErrors.BareLessThan(), start);
        }

        if (state.Depth >= state.DepthRoom)
            Deepen(cursor, start);

        var element = state.Names.Symbols.Intern(name);
        long stamp = state.Names.NewStamp();
        state.Attributes.Clear();
        _names.Clear();
        for (bool isSpaced = cursor.SkipWhitespace();
            cursor.Next is not ('>' or '/');
            isSpaced = cursor.SkipWhitespace())
        {
            if (!isSpaced)
                throw cursor.Unexpected("a space, '>' or '/>'");
            ReadAttribute(cursor, stamp);
        }

        bool isEmpty = cursor.TrySkip('/');
        cursor.Expect('>', "'>' after '/'");
        state.Rules?.Apply(element, _names, stamp, cursor, start);

        var entry = state.HasNamespaces ? Resolve(element, cursor, start) : ResolveWithoutNamespaces(element);
        state.Open[++state.Depth] = new ReaderState.OpenElement { Name = entry, Start = start };
        state.IsAfterStart = true;
        if (cursor.Entity is not null)
            state.PinOpenMark(state.Depth, cursor.MarkAt(start));
        return isEmpty;
    }

    /// <summary>After <c>&lt;/</c>: checks the end tag of the innermost element.</summary>
    public void ReadEndTag(Cursor cursor)
    {
        int start = cursor.Position - 2;
        if (state.Depth == 0)
            throw cursor.Fail(SyntaxErrors.StrayEndTag(), start);

        var open = state.Open[state.Depth].Name;
        var name = cursor.ReadName("the name of an element after '</'");
        if (cursor.IsAtEnd)
            throw cursor.Unexpected("'>'");
        if (!name.SequenceEqual(open.Utf8))
        {
            throw cursor.Fail(
                SyntaxErrors.EndTag(name, open.QualifiedName, state.OpenMark(state.Depth).Resolve().Line), start);
        }

        if (state.Depth == cursor.ElementDepth)
            throw cursor.Fail(SyntaxErrors.Unbalanced(cursor.Entity!.Declaration!.Name, open.QualifiedName), start);
        cursor.SkipWhitespace();
        cursor.Expect('>', "'>'");
    }

    private void Deepen(Cursor cursor, int start)
    {
        if (state.Depth >= context.Limits.MaxDepth)
            throw cursor.Fail(LimitErrors.Depth(context.Limits.MaxDepth), start);
        if (state.Depth + 2 >= state.Open.Length)
            Array.Resize(ref state.Open, state.Open.Length * 2);
        state.DepthRoom = Math.Min(state.Open.Length - 2, context.Limits.MaxDepth);
    }

    private void ReadAttribute(Cursor cursor, long stamp)
    {
        var list = state.Attributes;
        int start = cursor.Position;
        var name = state.Names.Symbols.Intern(cursor.ReadName("the name of an attribute, '>' or '/>'"));
        if (list.Count == context.Limits.MaxAttributes)
            throw cursor.Fail(LimitErrors.Attributes(list.Count), start);
        if (name.Stamp == stamp)
            throw cursor.Fail(SyntaxErrors.Repeated(name.Text), start);
        name.Stamp = stamp;
        _names.Add(name);

        cursor.SkipWhitespace();
        cursor.Expect('=', "'=' and a value after the attribute's name");
        cursor.SkipWhitespace();

        ref var row = ref list.AddRow();
        row.NameStart = start;
        row.ValueStart = cursor.Position + 1;
        row.Flags = AttributeList.RowFlags.None;
        if (cursor.Entity is not null || !TrySkipVerbatimValue(cursor))
        {
            row.CopyStart = list.Copies.Length;
            AttributeValues.Read(cursor, context, list.Copies);
            row.CopyLength = list.Copies.Length - row.CopyStart;
            row.Flags = AttributeList.RowFlags.Copied;
        }

        row.ValueEnd = cursor.Position - 1;
        if (cursor.Entity is not null)
            list.MarkLast(cursor.MarkAt(start));
    }

    private static bool TrySkipVerbatimValue(Cursor cursor)
    {
        if (cursor.Next is not ('"' or '\''))
            return false;
        var rest = cursor.Rest.Slice(1);
        int length = rest.IndexOfAny((byte)cursor.Next, (byte)'<', (byte)'&');
        if (length < 0
            || rest[length] != cursor.Next
            || rest.Slice(0, length).IndexOfAny((byte)'\n', (byte)'\t', (byte)'\r') >= 0)
        {
            return false;
        }

        cursor.Position += length + 2;
        return true;
    }

    private NameEntry ResolveWithoutNamespaces(Symbol element)
    {
        for (int i = 0; i < _names.Count; i++)
            state.Attributes.Rows[i].Name = state.Names.Intern(_names[i], state.Names.Empty);
        return state.Names.Intern(element, state.Names.Empty);
    }

    private NameEntry Resolve(Symbol element, Cursor cursor, int start)
    {
        var names = state.Names;
        var prefix = names.PrefixOf(element) ?? throw cursor.Fail(SyntaxErrors.NotQName(element.Text), start + 1);
        bool declares = BindPrefixes();
        var uri = prefix.Binding
            ?? throw cursor.Fail(
                prefix == names.Xmlns ? SyntaxErrors.XmlnsElement() : SyntaxErrors.Unbound(prefix.Text), start + 1);

        int qualified = 0;
        for (int i = 0; i < _names.Count; i++)
        {
            var name = _names[i];
            var attributeUri = IsDeclaration(name) ? names.XmlnsUri
                : name.Prefix == names.Empty ? names.Empty
                : name.Prefix!.Binding;
            var entry = names.Intern(name, attributeUri ?? throw FailAt(i, SyntaxErrors.Unbound(name.Prefix!.Text)));
            state.Attributes.Rows[i].Name = entry;
            qualified += entry.HasPrefix && !entry.IsNamespaceDeclaration ? 1 : 0;
        }

        if (qualified > 1)
            CheckExpandedNames();

        var resolved = names.Intern(element, uri);
        if (declares)
            FastDeclarations.Remember(state, resolved);
        return resolved;
    }

    private bool IsDeclaration(Symbol name) => name == state.Names.Xmlns || name.Prefix == state.Names.Xmlns;

    // Says whether the tag declares any.
    private bool BindPrefixes()
    {
        var names = state.Names;
        bool declares = false;
        for (int i = 0; i < _names.Count; i++)
        {
            var name = _names[i];
            if (names.PrefixOf(name) is null)
                throw FailAt(i, SyntaxErrors.NotQName(name.Text));
            if (!IsDeclaration(name))
                continue;

            declares = true;
            if (scope.Bind(
                names.DeclaredBy(name),
                names.Symbols.Intern(state.Attributes.ValueAt(i)),
                state.Depth + 1) is { } fault)
            {
                throw FailAt(i, fault);
            }
        }

        return declares;
    }

    // Namespaces in XML, section 6.3. Names that are written alike have been refused already.
    private void CheckExpandedNames()
    {
        var list = state.Attributes;
        var seen = list.Count > MostComparedPairwise ? new HashSet<(Symbol, Symbol)>() : null;
        for (int i = 0; i < list.Count; i++)
        {
            var name = list.NameAt(i);
            if (!name.HasPrefix
                || name.IsNamespaceDeclaration
                || seen?.Add((name.Namespace, state.Names.Symbols.Intern(name.LocalNameUtf8))) == true)
            {
                continue;
            }

            for (int j = 0; j < i; j++)
            {
                var earlier = list.NameAt(j);
                if (earlier.Namespace == name.Namespace && earlier.LocalNameUtf8.SequenceEqual(name.LocalNameUtf8))
                    throw FailAt(i, SyntaxErrors.SameExpandedName(earlier.QualifiedName, name.QualifiedName));
            }
        }
    }

    private SchemaGenException FailAt(int attribute, Fault fault) =>
        fault.ToException(state.Attributes.MarkAt(attribute).Resolve());
}
