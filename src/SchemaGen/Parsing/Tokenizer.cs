using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing.Input;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Parsing;

/// <summary>
/// The general step of a reader, for memory, streams, pushed chunks and entities alike. It has the input extended until
/// a whole token is at hand, gives that to the parser, and then opens the <see cref="FastPath"/> as far as is safe. It
/// does no I/O on the document.
/// </summary>
internal sealed class Tokenizer
{
    private const int ByteOrderMark = 0xFEFF;
    private const long NamesBeforeRenewal = 8 * 1024 * 1024;
    private readonly ReaderState _state;
    private readonly TextInput _input;
    private readonly DocumentContext _context;
    private readonly TokenParser _parser;
    private readonly Cursor _document;
    private readonly bool _allowsFastPath;
    private Cursor? _entity;
    private TokenFinder _finder;
    private Exception? _failure;
    private long _mostNames;

    // The end of a run of text that entity references cut into several tokens, so that it is not
    // searched for each time.
    private int _textEnd;

    public Tokenizer(ReaderState state, TextInput input, DocumentContext context, bool ownsNames)
    {
        _state = state;
        _input = input;
        _context = context;
        _mostNames = ownsNames ? NamesBeforeRenewal : long.MaxValue;
        Scope = state.Scope;
        _parser = new TokenParser(state, context, Scope);
        _document = new Cursor(input.Buffer, 0, 0, context.Limits) { Lines = input.Lines, HasRawLineEnds = true };
        _allowsFastPath = !context.Options.IsScalar
            && context.Limits is { MaxNameLength: >= FastPath.LongestName, MaxAttributes: >= FastPath.MostAttributes };
        state.Position = state.TokenStart = state.Attributes.Origin = input.Origin;
    }

    public NamespaceScope Scope { get; }

    public ReadStatus Step(bool skipsWhitespace)
    {
        if (_failure is not null)
            throw _failure;

        try
        {
            var status = Advance(skipsWhitespace);
            if (status == ReadStatus.Token)
                OpenFastPath();
            else
                ClearToken();
            return status;
        }
        catch (Exception e)
        {
            var located = e is SchemaGenException { Diagnostics: [{ Path: null } only] } && _state.Depth > 0
                ? only.Fault.ToException(only.Location, CurrentPath(), e.InnerException)
                : e;
            Stop(located);
            if (located == e)
                throw;
            throw located;
        }
    }

    /// <summary>
    /// Ends reading and frees the name table of bindings. Every further step throws <paramref name="reason"/>.
    /// </summary>
    public void Stop(Exception? reason)
    {
        _failure = reason;
        ClearToken();
        Scope.Leave(0);
    }

    /// <summary>A document may use new names for ever, and memory must not grow with them.</summary>
    public void RenewNamesIfMany()
    {
        if (_state.Names.Footprint > _mostNames && _state.ExcerptDepth == 0)
            RenewNames();
    }

    /// <summary>
    /// The twin of <see cref="FastPath.TryReadLeaf"/> for the end of the window, where that may not read.
    /// </summary>
    public bool TryReadLeaf()
    {
        if (_entity is not null)
            return false;
        var rest = _state.Buffer.AsSpan(
            _state.Position, Math.Min(_input.End - _state.Position, _context.Limits.MaxTokenLength));
        int length = rest.IndexOfAny("<&]\r"u8);
        var name = _state.CurrentName.Utf8;
        if (length < 0 || rest.Length < length + name.Length + 3
            || rest.Slice(length, name.Length + 3) is not [(byte)'<', (byte)'/', .. var found, (byte)'>']
            || !found.SequenceEqual(name))
        {
            return false;
        }

        _state.CloseElement(_state.Position + length, _state.Position + length + name.Length + 3, TokenFlags.None);
        return true;
    }

    private ReadStatus Advance(bool skipsWhitespace)
    {
        var state = _state;
        if ((state.Flags & TokenFlags.EndPending) != 0)
        {
            state.CloseElement(
                _entity is null ? state.Position : state.TokenStart,
                state.Position,
                state.Flags & ~TokenFlags.EndPending);
            return ReadStatus.Token;
        }

        if (state.Depth < state.ScopeDepth)
        {
            Scope.Leave(state.Depth);
            OpenFastPath();
            if (TryFastPath(skipsWhitespace))
                return ReadStatus.Token;
        }

        while (true)
        {
            if (_entity is { IsAtEnd: true })
            {
                LeaveEntity(_entity);
                continue;
            }

            // Whitespace after an entity reference goes on the same run of text, and is kept.
            bool skips = skipsWhitespace && _entity is null && state.Position >= _textEnd;
            if (_entity is null && FindToken() is not ReadStatus.Token and var status)
                return status;

            var cursor = _entity ?? _document;
            int start = cursor.Position;
            if (skips && TrySkipWhitespace())
                continue;

            var opened = _parser.Read(cursor);
            if (cursor == _document)
            {
                state.TokenStart = start;
                state.Position = cursor.Position;
            }
            else
            {
                state.Flags |= TokenFlags.FromEntity;
                state.EntityMark = cursor.MarkAt(start);
            }

            if (opened is null)
                return ReadStatus.Token;
            _entity = opened;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryFastPath(bool skipsWhitespace) =>
        skipsWhitespace ? FastPath.TryReadSkippingWhitespace(_state) : FastPath.TryRead(_state);

    private bool TrySkipWhitespace()
    {
        int start = _document.Position;
        if (_document.SkipWhitespace()
            && _document.Between(_document.Position, _input.End) is [(byte)'<', not ((byte)'!' or (byte)'?'), ..])
        {
            _state.Position = _document.Position;
            return true;
        }

        _document.Position = start;
        return false;
    }

    private void LeaveEntity(Cursor entity)
    {
        if (_state.Depth != entity.ElementDepth)
        {
            throw entity.Fail(
                SyntaxErrors.Unbalanced(entity.Entity!.Declaration!.Name, _state.Open[_state.Depth].Name.QualifiedName),
                entity.End);
        }

        _entity = entity.Parent == _document ? null : entity.Parent;
    }

    // Sets the document's cursor on the next token.
    private ReadStatus FindToken()
    {
        var state = _state;
        int most = _context.Limits.MaxTokenLength;
        while (true)
        {
            if (state.Buffer != _input.Buffer)
                state.Buffer = state.Attributes.Source = _document.Buffer = _input.Buffer;
            _document.Position = state.Position;
            _document.End = _input.End;
            if (state.Depth == 0)
                PassOutsideRoot();

            var rest = _document.Rest;
            int length = state.Position < _textEnd ? _textEnd - state.Position : _finder.Find(rest);
            if (length < 0 && _input.IsComplete)
            {
                if (rest.IsEmpty)
                    return End();
                length = rest[0] != '<' && rest[rest.Length - 1] == '<' ? rest.Length - 1 : rest.Length;
                _finder = default;
            }

            // Unfinished text may have its closing '<' at hand already.
            if (length > most || (length < 0 && rest.Length - 1 > most))
                throw _document.Fail(LimitErrors.TokenLength(most), state.Position);
            if (length >= 0)
            {
                _document.End = state.Position + length;
                _textEnd = rest[0] == '<' ? 0 : _document.End;
                _context.DocumentBytes = _input.Discarded + _document.End - _input.Origin;
                return ReadStatus.Token;
            }

            if (_input.Fault is { } fault)
                throw _document.Fail(InContext(fault), _input.End);
            if (_input is ChunkedInput { IsCrowded: true } crowded)
                MakeRoom(crowded);
            RenewNamesIfMany();
            if (!_input.TryExtend())
                return ReadStatus.NeedsInput;
        }
    }

    private void PassOutsideRoot()
    {
        _parser.HasPassedWhitespace |= _document.SkipWhitespace();
        _state.Position = _document.Position;
        if (_document.Next is not ('<' or '\0'))
            throw _document.Fail(TextOutsideRoot(_document.NextCodePoint), _document.Position);
    }

    private Fault TextOutsideRoot(int first) => first switch
    {
        ByteOrderMark when _parser.HasRoot => InputErrors.SecondDocument(),
        ByteOrderMark when _parser.IsAtBeginning && _input.Decoder.HasByteOrderMark =>
            InputErrors.SecondByteOrderMark(),
        _ => SyntaxErrors.OutsideRoot(first, _parser.IsAtBeginning),
    };

    // Once a token has been read, a NUL no longer suggests binary data or another encoding.
    private Fault InContext(Fault fault)
    {
        if (fault.Kind != SyntaxErrors.BadCharacter || _input.Buffer[_input.End] != 0 || _parser.IsAtBeginning)
            return fault;
        return _parser.HasRoot && _state.Depth == 0 ? InputErrors.NulAfterDocument() : InputErrors.NulInDocument();
    }

    private Fault NoRoot()
    {
        if (!_parser.IsAtBeginning || _parser.HasPassedWhitespace)
            return SyntaxErrors.NoRoot();
        return _input.Lines.File == _context.Options.BaseUri ? InputErrors.EmptyInput() : InputErrors.EmptyFile();
    }

    private ReadStatus End()
    {
        int depth = _state.Depth;
        if (depth > 0)
        {
            throw _document.Fail(
                SyntaxErrors.Unclosed(_state.Open[depth].Name.QualifiedName, _state.OpenMark(depth).Resolve().Line),
                _input.End);
        }

        return _parser.HasRoot ? ReadStatus.End : throw _document.Fail(NoRoot(), _input.End);
    }

    private void MakeRoom(ChunkedInput input)
    {
        var state = _state;
        int pinned = state.Depth;
        while (pinned > 0 && state.Open[pinned].Start >= 0)
            pinned--;
        for (int depth = pinned + 1; depth <= state.Depth; depth++)
            state.PinOpenMark(depth, state.OpenMark(depth));

        input.Discard(state.Position);
        state.Position = state.TokenStart = state.ValueStart = _textEnd = 0;
        if (!input.TryGrow())
            throw _document.Fail(LimitErrors.TokenMemory(input.End, _context.Limits.MaxTokenLength), 0);
    }

    private void RenewNames()
    {
        var state = _state;
        var names = new NameTable();
        Scope.MoveTo(names);
        for (int depth = 0; depth < state.Open.Length; depth++)
        {
            ref var name = ref state.Open[depth].Name;
            name = name is null || depth > state.Depth + 1
                ? null!
                : names.Intern(names.Symbols.Intern(name.Utf8), names.Symbols.Intern(name.Namespace.Utf8));
        }

        Array.Clear(state.Attributes.Rows, 0, state.Attributes.Rows.Length);
        state.Rules = state.Rules is null ? null : new AttributeRules(state, _context);
        _mostNames = NamesBeforeRenewal + (2 * names.Footprint)
            + (NameTable.BytesPerObject * (Scope.Count + state.Open.Length));
    }

    private void OpenFastPath()
    {
        var state = _state;
        state.FastEnd = _allowsFastPath
            && _entity is null
            && state.Position >= _textEnd
            && state.Depth >= state.ScopeDepth
            ? state.Position + Math.Min(_input.End - state.Position, _context.Limits.MaxTokenLength) - FastPath.Margin
            : 0;
    }

    private void ClearToken()
    {
        var state = _state;
        (state.Kind, state.Flags, state.TokenStart) = (XmlTokenKind.None, TokenFlags.None, state.Position);
        state.FastEnd = state.ValueStart = state.ValueLength = state.Attributes.Count = 0;
    }

    // A very deep path keeps its two ends.
    private string CurrentPath()
    {
        const int Kept = 16;
        var path = new StringBuilder();
        for (int depth = 1; depth <= _state.Depth; depth++)
        {
            if (depth <= Kept || depth > _state.Depth - Kept)
                path.Append('/').Append(_state.Open[depth].Name.QualifiedName);
            else if (depth == Kept + 1)
                path.Append('/');
        }

        return path.ToString();
    }
}
