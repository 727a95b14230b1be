using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing.Declarations;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// Parses one token of any kind from a cursor into the reader's state, and holds the document to
/// its outline (production 1).
/// </summary>
internal sealed class TokenParser(ReaderState state, DocumentContext context, NamespaceScope scope)
{
    private readonly TagParser _tags = new(state, context, scope);
    private bool _hasToken;

    public bool HasRoot { get; private set; }

    /// <summary>Whitespace has been passed outside the root.</summary>
    public bool HasPassedWhitespace { get; set; }

    public bool IsAtBeginning => !_hasToken;

    /// <summary>Reads a token; or gives a cursor on an entity whose tokens come next.</summary>
    public Cursor? Read(Cursor cursor)
    {
        state.Flags = TokenFlags.None;
        state.ValueLength = 0;
        state.Scratch.Clear();
        if (cursor.Next != '<')
            return ReadText(cursor);

        if (cursor.TrySkip("</"u8))
        {
            _tags.ReadEndTag(cursor);
            state.CloseElement(state.TokenStart, state.Position, TokenFlags.None);
        }
        else if (cursor.Rest is [_, (byte)'?', ..])
        {
            ReadInstruction(cursor);
        }
        else if (cursor.Rest is [_, (byte)'!', ..])
        {
            ReadExclamation(cursor);
        }
        else
        {
            ReadStartTag(cursor);
        }

        _hasToken = true;
        return null;
    }

    private void ReadStartTag(Cursor cursor)
    {
        cursor.Position++;
        if (state.Depth == 0)
            BeginRoot(cursor);
        state.Flags = _tags.ReadStartTag(cursor) ? TokenFlags.EmptyElement | TokenFlags.EndPending : TokenFlags.None;
        state.Kind = XmlTokenKind.StartElement;
    }

    private void BeginRoot(Cursor cursor)
    {
        int nameStart = cursor.Position;
        if (HasRoot)
            throw cursor.Fail(SyntaxErrors.SecondRoot(), nameStart - 1);
        HasRoot = true;

        if (context.Dtd is null && context.ExternalSubset is not null)
        {
            DoctypeParser.TryAdoptExternalSubset(context, Encoding.UTF8.GetString(cursor.TryReadName()));
            cursor.Position = nameStart;
        }

        if (context.Dtd is { HasAttributes: true })
        {
            state.Rules = new AttributeRules(state, context);
            state.Names.ForgetPredictions();
        }
    }

    private void ReadInstruction(Cursor cursor)
    {
        int start = cursor.Position;
        if (!_hasToken && XmlDeclaration.Begins(cursor.Rest))
        {
            if (HasPassedWhitespace)
                throw cursor.Fail(SyntaxErrors.SpaceBeforeDeclaration(), start);
            context.Declaration = XmlDeclaration.Read(cursor, isDocument: true);
            int from = start + "<?xml".Length;
            while (cursor.Buffer[from] <= ' ')
                from++;
            SetValue(XmlTokenKind.XmlDeclaration, cursor, (from, cursor.Position - 2));
            SetName("xml"u8);
            return;
        }

        if (HasRoot && state.Depth == 0 && XmlDeclaration.Begins(cursor.Rest))
            throw cursor.Fail(InputErrors.SecondDocument(), start);

        cursor.Position += 2;
        SetValue(
            XmlTokenKind.ProcessingInstruction,
            cursor,
            Markup.ReadInstruction(cursor, state.HasNamespaces, out var target));
        SetName(target);
    }

    private void ReadExclamation(Cursor cursor)
    {
        int start = cursor.Position;
        if (cursor.TrySkip("<!--"u8))
        {
            SetValue(XmlTokenKind.Comment, cursor, Markup.ReadComment(cursor));
        }
        else if (cursor.TrySkip("<![CDATA["u8))
        {
            SetValue(
                XmlTokenKind.CData,
                cursor,
                state.Depth > 0 ? Markup.ReadCData(cursor) : throw cursor.Fail(SyntaxErrors.CDataOutsideRoot(), start));
        }
        else if (cursor.Rest.StartsWith("<!DOCTYPE"u8))
        {
            if (HasRoot || context.Dtd is not null)
                throw cursor.Fail(SyntaxErrors.MisplacedDoctype(), start);
            SetValue(XmlTokenKind.DocumentType, cursor, DoctypeParser.Read(cursor, context));
            state.Open[1].Name = state.Names.Intern(context.Dtd!.Name!, "");
        }
        else
        {
            cursor.Position += 2;
            throw cursor.Unexpected($"'--' or '{(HasRoot ? "[CDATA[" : "DOCTYPE")}' after '<!'");
        }
    }

    private Cursor? ReadText(Cursor cursor)
    {
        int start = cursor.Position;
        var flags = CharacterData.Read(cursor, context, state.Scratch);
        if (cursor.Position == start)
            return ReadEntityReference(cursor);

        if ((flags & TokenFlags.Copied) != 0)
        {
            state.Kind = XmlTokenKind.Text;
            state.Flags = flags;
        }
        else
        {
            state.Scratch.Clear();
            SetValue(XmlTokenKind.Text, cursor, (start, cursor.Position));
        }

        return null;
    }

    private Cursor? ReadEntityReference(Cursor cursor)
    {
        int start = cursor.Position;
        SetName(Markup.ReadReference(cursor, state.Scratch));
        bool isKept = !context.Options.ExpandEntities;
        var entity = context.Entities.Find(
            state.Open[state.Depth + 1].Name.QualifiedName, cursor, start, isKept: isKept);
        if (entity is null || isKept)
        {
            state.Kind = XmlTokenKind.EntityReference;
            return null;
        }

        var text = context.Entities.Open(entity, cursor, start);
        text.ElementDepth = state.Depth;

        // An EMPTY element may not hold even a reference to nothing, so a validator must see one.
        state.Kind = XmlTokenKind.Text;
        state.Flags = TokenFlags.Copied | TokenFlags.References;
        return text.IsAtEnd ? null : text;
    }

    private void SetName(ReadOnlySpan<byte> name) =>
        state.Open[state.Depth + 1].Name = state.Names.Intern(state.Names.Symbols.Intern(name), state.Names.Empty);

    private void SetValue(XmlTokenKind kind, Cursor cursor, (int Start, int End) range)
    {
        var value = cursor.Between(range.Start, range.End);
        state.Kind = kind;
        if (cursor.Entity is null && value.IndexOf((byte)'\r') < 0)
        {
            state.ValueStart = range.Start;
            state.ValueLength = value.Length;
            return;
        }

        cursor.AppendLines(value, state.Scratch);
        state.Flags = TokenFlags.Copied;
    }
}
