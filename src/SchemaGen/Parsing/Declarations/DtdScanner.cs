using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Declarations;

/// <summary>
/// Reads the words of one subset of a DTD, going into and out of parameter entities wherever
/// whitespace may stand (section 4.4.8).
/// </summary>
internal sealed class DtdScanner(DocumentContext context, Cursor subset, bool isSupplied)
{
    private const int ItemCost = 16;
    private readonly Cursor _subset = subset;
    private readonly ByteBuffer _scratch = new();

    // The entities that were referred to between declarations, and so must hold whole ones (WFC:
    // PE Between Declarations).
    private readonly HashSet<Cursor> _separators = [];

    public DocumentContext Context => context;

    /// <summary>The innermost text.</summary>
    public Cursor Cursor { get; private set; } = subset;

    /// <summary>Text that the document chose has gone into the current declaration.</summary>
    public bool IsChosenByDocument { get; private set; }

    /// <summary>
    /// Section 5.1: after a parameter entity that was not read, entity and attribute declarations are not to be used.
    /// </summary>
    public bool SkipsDeclarations => context.Dtd!.Unread is not null && !context.IsStandalone;

    /// <summary>In the external subset or any parameter entity (section 2.9).</summary>
    public bool IsInExternalMarkup => Cursor.Entity is not null;

    /// <summary>
    /// Outside the document entity, where references may stand inside declarations (WFC: PEs in Internal Subset).
    /// </summary>
    public bool IsInExternalFile
    {
        get
        {
            var cursor = Cursor;
            while (cursor.Lines is null)
                cursor = cursor.Parent!;
            return cursor.Entity is not null;
        }
    }

    public XmlLocation Location => Cursor.MarkAt(Cursor.Position).Resolve();

    /// <summary>The empty buffer for one literal.</summary>
    public ByteBuffer NewBuffer()
    {
        _scratch.Clear();
        return _scratch;
    }

    /// <summary>
    /// Passes whitespace and references between declarations, up to markup or the end of the
    /// subset or of <paramref name="floor"/>.
    /// </summary>
    public void SkipSeparators(Cursor? floor)
    {
        while (true)
        {
            Cursor.SkipWhitespace();
            if (Cursor.Next == '%')
            {
                if (OpenReference(Cursor, isOptional: true) is { } text)
                    _separators.Add(Cursor = text);
            }
            else if (Cursor.IsAtEnd && Cursor != _subset && (Cursor != floor || !_separators.Contains(Cursor)))
            {
                _separators.Remove(Cursor);
                Cursor = Cursor.Parent!;
            }
            else
            {
                IsChosenByDocument = !isSupplied
                    || (Cursor.Entity!.Declaration is { } entity && context.Entities.IsDistrusted(entity));
                return;
            }
        }
    }

    /// <summary>Passes whitespace inside a declaration. Both ends of a parameter entity count as a space.</summary>
    public bool SkipSpace()
    {
        for (bool any = false; ; any = true)
        {
            any |= Cursor.SkipWhitespace();
            if (Cursor.Rest is [(byte)'%', > (byte)' ', ..])
                Cursor = OpenInnerReference(Cursor) ?? Cursor;
            else if (!TryLeaveEntity())
                return any;
        }
    }

    /// <summary>
    /// At the end of an entity that began inside a declaration: goes back to the text that referred to it.
    /// </summary>
    public bool TryLeaveEntity()
    {
        if (!Cursor.IsAtEnd || Cursor == _subset || _separators.Contains(Cursor))
            return false;
        Cursor = Cursor.Parent!;
        return true;
    }

    public void RequireSpace(string before)
    {
        if (!SkipSpace())
            throw Cursor.Unexpected($"a space and {before}");
    }

    /// <summary>The name of an element type or attribute, which must be a QName where namespaces apply.</summary>
    public string ReadQName(string description)
    {
        ChargeItem();
        var utf8 = Cursor.ReadName(description);
        string name = Encoding.UTF8.GetString(utf8);
        return context.Options.Namespaces && !XmlNames.IsQName(utf8)
            ? throw Cursor.Fail(SyntaxErrors.NotQName(name), Cursor.Position - utf8.Length)
            : name;
    }

    /// <summary>
    /// An item of the model takes far more memory than its text, so items are counted, and one
    /// that an entity produces weighs more.
    /// </summary>
    public void ChargeItem()
    {
        if (context.DtdItems++ == context.Limits.MaxDtdItems)
            throw Cursor.Fail(LimitErrors.DtdItems(context.Limits.MaxDtdItems), Cursor.Position);
        if (Cursor.Nesting > 0)
            context.Charge("Entities", ItemCost, Cursor, Cursor.Position);
    }

    public string ReadNCName(string description) =>
        Encoding.UTF8.GetString(Markup.ReadNCName(Cursor, context.Options.Namespaces, description));

    /// <summary>Text of the current cursor with its line ends normalised.</summary>
    public string TextOf(ReadOnlySpan<byte> raw)
    {
        Cursor.AppendLines(raw, NewBuffer());
        return Encoding.UTF8.GetString(_scratch.Span);
    }

    /// <summary>Reports a construct that did not end in the text where it began.</summary>
    public void CheckSameText(Cursor began, Func<Fault> fault)
    {
        if (Cursor != began)
            context.ReportInvalid(fault(), Cursor, Cursor.Position - 1);
    }

    /// <summary>
    /// On <c>%</c> inside a declaration or an entity's value: the entity's text, or null for an undeclared one.
    /// </summary>
    public Cursor? OpenInnerReference(Cursor cursor) =>
        IsInExternalFile
            ? OpenReference(cursor, isOptional: false)
            : throw cursor.Fail(SyntaxErrors.ParameterInInternalSubset(), cursor.Position);

    private Cursor? OpenReference(Cursor cursor, bool isOptional)
    {
        int start = cursor.Position++;
        string name = Encoding.UTF8.GetString(
            cursor.ReadName("the name of a parameter entity after '%' (write '&#37;' for the character)"));
        cursor.Expect(';', "';' after the name of a parameter entity");
        context.HasExternalMarkup = true;

        var dtd = context.Dtd!;
        if (dtd.FindParameterEntity(name) is not { } entity)
        {
            if (context.IsStandalone && !IsInExternalMarkup)
                throw cursor.Fail(SyntaxErrors.UndeclaredParameter(name), start);

            // Declarations after a missing module do not count (section 5.1), so that module is the fault.
            if (dtd.Unread is null)
                context.ReportInvalid(DtdErrors.Undeclared(name), cursor, start);
            else if (!isOptional)
                throw new SchemaGenException([dtd.Unread]);
            return null;
        }

        IsChosenByDocument |= context.Entities.IsDistrusted(entity);
        if (!isOptional)
            return context.Entities.Open(entity, cursor, start);

        var text = context.Entities.TryOpen(entity, cursor, start, out var refusal);
        dtd.Unread ??= refusal?.At(cursor.MarkAt(start).Resolve());
        return text;
    }
}
