using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Resources;
using SchemaGen.Tree;

namespace SchemaGen.XInclude;

/// <summary>
/// Carries the unparsed entities and notations that included attributes name into the including
/// document (sections 4.5.1 and 4.5.2).
/// </summary>
internal sealed class IncludedDeclarations(DomDocument? target)
{
    private readonly Dictionary<DocumentTypeDefinition, bool> _hasNotations = [];
    private readonly string? _location = target?.Location.File;

    // The target's DTD with what has been added; null until something is.
    private DocumentTypeDefinition? _merged;

    private DocumentTypeDefinition? Current => _merged ?? target?.Dtd;

    public void Collect(DomNode source, DomElement include)
    {
        if (target is null || source is not DomElement top || top.Document?.Dtd is not { } dtd)
            return;
        if (!_hasNotations.TryGetValue(dtd, out bool any))
            _hasNotations[dtd] = any = dtd.Notations.Any();

        foreach (var attribute in any ? top.Descendants().Prepend(top).SelectMany(element => element.Attributes) : [])
        {
            var type = dtd.FindAttribute(attribute.ParentElement!.QualifiedName, attribute.QualifiedName)?.Type;
            if (type == DtdAttributeType.Notation)
                Add(dtd.FindNotation(attribute.Value), include);
            foreach (string name in type is DtdAttributeType.Entity or DtdAttributeType.Entities
                ? attribute.Value.Split(' ')
                : [])
            {
                if (dtd.FindEntity(name) is { NotationName: { } notation } entity)
                {
                    Add(dtd.FindNotation(notation), include);
                    Add(entity, include);
                }
            }
        }
    }

    /// <summary>The DOCTYPE that the target needs, or null when its own will do.</summary>
    public DomDocumentType? ToDocumentType() => _merged is null ? null : new DomDocumentType(_merged);

    private void Add(DtdEntity entity, DomElement include)
    {
        var own = Current?.FindEntity(entity.Name);
        if (own is null)
        {
            Merged().Add(
                DtdEntity.Unparsed(
                    entity.Name, Rebase(entity, entity.SystemId)!, entity.NotationName!, entity.PublicId));
        }
        else if (own.NotationName != entity.NotationName
            || own.PublicId != entity.PublicId
            || !Agree(own, own.SystemId, entity, entity.SystemId))
        {
            throw IncludeDirective.Refuse(include, XIncludeErrors.Clash("unparsed entity", entity.Name));
        }
    }

    // A notation's system identifier is mostly a mere name, such as "image/png", so it is not rebased.
    private void Add(DtdNotation? notation, DomElement include)
    {
        if (notation is null)
            return;
        var own = Current?.FindNotation(notation.Name);
        if (own is null)
            Merged().Add(new DtdNotation(notation.Name, notation.SystemId, notation.PublicId));
        else if (own.PublicId != notation.PublicId || !Agree(own, own.SystemId, notation, notation.SystemId))
            throw IncludeDirective.Refuse(include, XIncludeErrors.Clash("notation", notation.Name));
    }

    // A processor may find duplicates "through other means".
    // The W3C's tests take the same spelling as one, whatever the base.
    private bool Agree(DtdDeclaration left, string? leftId, DtdDeclaration right, string? rightId) =>
        leftId == rightId || Rebase(left, leftId) == Rebase(right, rightId);

    private string? Rebase(DtdDeclaration declaration, string? systemId) =>
        systemId is null
            ? null
            : UriReferences.Relative(
                _location ?? "", UriReferences.Resolve(declaration.Location.File ?? _location, systemId));

    private DocumentTypeDefinition Merged() =>
        _merged ??= target!.DocumentType?.CopyDefinition() ?? new DocumentTypeDefinition(target.Root.QualifiedName);
}
