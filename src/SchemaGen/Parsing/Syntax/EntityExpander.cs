using System.Net;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Encodings;
using SchemaGen.Resources;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// Finds and opens the entities of one document, within the limits and the well-formedness
/// constraints on references (section 4.1).
/// </summary>
internal sealed class EntityExpander(DocumentContext context)
{
    private readonly Dictionary<DtdEntity, EntityText> _texts = [];
    private readonly Dictionary<string, EntityText> _files = [];
    private readonly HashSet<DtdEntity> _chosenByDocument = [];

    /// <summary>
    /// Records that the document had a say in a declaration, so that only the document's resolver may open it.
    /// </summary>
    public void Distrust(DtdEntity entity) => _chosenByDocument.Add(entity);

    public bool IsDistrusted(DtdEntity entity) => _chosenByDocument.Contains(entity);

    /// <summary>
    /// The parsed general entity that a reference names.
    /// Null means that it is undeclared, and that this is no fatal error.
    /// </summary>
    /// <param name="name">The name in the reference.</param>
    /// <param name="cursor">The text that holds the reference.</param>
    /// <param name="offset">The start of the reference.</param>
    /// <param name="isInExternalMarkup">
    /// The reference is in the external subset or a parameter entity, where standalone does not bind.
    /// </param>
    /// <param name="isKept">
    /// The reference will not be expanded, so nothing is lost if its declaration was not read.
    /// </param>
    public DtdEntity? Find(string name, Cursor cursor, int offset, bool isInExternalMarkup = false, bool isKept = false)
    {
        bool mustBeInternal = context.IsStandalone && !isInExternalMarkup;
        if (context.Dtd?.FindEntity(name) is { } entity)
        {
            if (entity.NotationName is not null)
                throw cursor.Fail(SyntaxErrors.Unparsed(name), offset);
            return mustBeInternal && entity.IsExternal
                ? throw cursor.Fail(SyntaxErrors.NotStandalone(name), offset)
                : entity;
        }

        if (mustBeInternal || !context.HasExternalMarkup)
            throw cursor.Fail(SyntaxErrors.Undeclared(name, HtmlCharacter(name)), offset);
        if (context.Dtd!.Unread is not { } unread)
            context.ReportInvalid(DtdErrors.Undeclared(name), cursor, offset);
        else if (!isKept)
            throw cursor.Fail(SyntaxErrors.UndeclaredUnread(name, unread.Message), offset);
        return null;
    }

    /// <summary>
    /// Whether an entity is internal and expands to text alone.
    /// If in doubt it is not, and reading it as content finds the fault.
    /// </summary>
    public bool IsPlain(string name, int nesting = 0)
    {
        if (context.Dtd?.FindEntity(name) is not { Value: not null } entity || nesting > context.Limits.MaxNesting)
            return false;
        var text = InternalText(entity);
        if (text.IsPlain is null)
        {
            // A loop meets this answer.
            text.IsPlain = false;
            text.IsPlain = HoldsOnlyText(text.Bytes, nesting);
        }

        return text.IsPlain.Value;
    }

    public Cursor Open(DtdEntity entity, Cursor parent, int offset) =>
        TryOpen(entity, parent, offset, out var fault) ?? throw parent.Fail(fault!, offset);

    /// <summary>A cursor on an entity's text; null, with the reason, when its file cannot be opened.</summary>
    public Cursor? TryOpen(DtdEntity entity, Cursor parent, int offset, out Fault? fault)
    {
        for (var outer = parent; outer is not null; outer = outer.Parent)
        {
            if (outer.Entity?.Declaration == entity)
                throw parent.Fail(SyntaxErrors.Recursive(entity.Name), offset);
        }

        if (parent.Nesting >= context.Limits.MaxNesting)
            throw parent.Fail(LimitErrors.Nesting("Entity references", context.Limits.MaxNesting), offset);

        fault = null;
        if ((entity.Value is null ? ExternalText(entity, out fault) : InternalText(entity)) is not { } text)
            return null;
        context.Charge("Entities", text.Length, parent, offset);
        return new Cursor(text.Bytes, text.Start, text.Bytes.Length, context.Limits)
        {
            Lines = text.Lines,
            Entity = text,
            Parent = parent,
            ReferenceStart = offset,
            Nesting = parent.Nesting + 1,
        };
    }

    /// <summary>Reads a file. Many entities may name one, which counts as input only once.</summary>
    public EntityText Load(XmlResource resource, DtdEntity? entity)
    {
        if (_files.TryGetValue(resource.Identity, out var known))
            return new EntityText(entity, known.Bytes, known.Start, known.Lines);

        // The caller's encoding is meant for the document, or for a DTD that is read by itself.
        var options = context.DocumentBytes == 0 && entity is null
            ? context.Options
            : context.Options with { Encoding = null, Role = InputRole.Entity };
        var text = _files[resource.Identity] = EntityText.Load(resource, entity, options, context.Declaration.Version);
        context.ExternalBytes += text.Length;
        return text;
    }

    private static int? HtmlCharacter(string name) => WebUtility.HtmlDecode($"&{name};") is [var c] ? c : null;

    private bool HoldsOnlyText(ReadOnlySpan<byte> text, int nesting)
    {
        for (int index; (index = text.IndexOfAny((byte)'<', (byte)'&')) >= 0;)
        {
            int length = text.Slice(index).IndexOf((byte)';');
            if (text[index] == '<' || length < 2)
                return false;
            var name = text.Slice(index + 1, length - 1);
            if (name[0] != '#' && Markup.Predefined(name) == 0 && !IsPlain(Encoding.UTF8.GetString(name), nesting + 1))
                return false;
            text = text.Slice(index + length);
        }

        return true;
    }

    private EntityText InternalText(DtdEntity entity) =>
        _texts.TryGetValue(entity, out var text) ? text : _texts[entity] = EntityText.OfInternal(entity);

    private EntityText? ExternalText(DtdEntity entity, out Fault? fault)
    {
        fault = null;
        if (_texts.TryGetValue(entity, out var text))
            return text;

        // Section 4.2.2: the base is the file in which the declaration was parsed.
        var request = new ResourceRequest(entity.SystemId!, entity.Location.File, entity.PublicId, ResourceKind.Entity);
        using var resource = (IsDistrusted(entity)
            ? null
            : context.ExternalSubset?.Resolver.TryOpen(request, "SchemaOptions.Resolver", out _))
            ?? context.Options.Resolver.TryOpen(request, context.ResolverOption, out fault);
        return resource is null ? null : _texts[entity] = Load(resource, entity);
    }
}
