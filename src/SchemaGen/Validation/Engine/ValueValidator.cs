using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Dtd;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Identity;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>Where a value stands: in the innermost element, or in one of its attributes.</summary>
/// <param name="Rule">Its type.</param>
/// <param name="Constraint">Its default or fixed value.</param>
/// <param name="Default">The text of that.</param>
/// <param name="Declaration">What to point at in the schema when no facet is to blame.</param>
/// <param name="Attribute">The attribute's name; null for an element's value.</param>
internal readonly record struct ValueSite(
    ValueRule Rule, ValueConstraint? Constraint, byte[]? Default, SchemaComponent Declaration, string? Attribute);

/// <summary>
/// Judges the values that need more than a yes from their type:
/// bad ones, fixed ones, and those that refer to something.
/// </summary>
internal sealed class ValueValidator(ValidationRun run) : IReferenceSink
{
    private ByteBuffer? _keys;
    private SchemaComponent? _declaration;
    private string? _attribute;
    private Bookmark _mark;

    public IdTable? Ids { get; private set; }

    public void Check(
        in ValueSite site, ReadOnlySpan<byte> value, IPrefixResolver prefixes, Bookmark mark, bool isDefault = false)
    {
        var rule = site.Rule;
        if (run.IsFull)
            return;
        if (!rule.Accepts(value, prefixes) && Explain(site, value, prefixes, out var facet) is { } fault)
        {
            // A DTD's bad default is a fault of the DTD, and is reported there once.
            if (!isDefault || !run.IsDtd)
            {
                run.Report(
                    fault,
                    mark,
                    facet is { Location.Line: > 0 } ? facet.Location : site.Declaration.Location,
                    run.Path,
                    site.Attribute);
            }

            run.Spend(ChoicesOf(rule.Datatype));
            return;
        }

        if (site.Constraint is { IsFixed: true } constraint
            && !isDefault
            && !IsSame(rule, value, prefixes, site.Default, constraint.Prefixes))
        {
            string rulesName = run.Rule(
                site.Attribute is null ? "cvc-elt.5.2.2.2.2" : "cvc-au", "Fixed Attribute Default");
            run.Report(
                ValidityErrors.NotFixedValue(
                    value, constraint.Text, site.Attribute ?? run.Elements.Top.Name.QualifiedName, rulesName),
                mark,
                site.Declaration,
                site.Attribute);
        }
        else if (rule.Datatype is { Kind: BuiltInKind.Notation, Effective.Enumeration: null }
            && run.Elements.Top.Type.Rules.Is11)
        {
            run.Report(SchemaComponentErrors.BareNotation(), mark, site.Declaration, site.Attribute);
        }
        else if (rule.HasReferences)
        {
            _declaration = site.Declaration;
            _attribute = site.Attribute;
            _mark = mark;
            if (rule.Tokens is { } tokens)
                tokens.VisitReferences(value, this);
            else
                rule.Datatype.VisitReferences(value, prefixes, this);
        }
    }

    public void OnReference(BuiltInKind kind, ReadOnlySpan<byte> name)
    {
        // A NOTATION type must enumerate declared notations, which loading the schema has checked.
        if (kind == BuiltInKind.Id)
        {
            (Ids ??= new IdTable(run)).Define(name, _mark, _declaration!, _attribute);
        }
        else if (kind == BuiltInKind.IdRef)
        {
            (Ids ??= new IdTable(run)).Refer(name, _mark, _declaration!, _attribute);
        }
        else if (kind == BuiltInKind.Entity
            && Encoding.UTF8.GetString(name) is var entity
            && run.Dtd?.FindEntity(entity) is not { NotationName: not null })
        {
            run.Report(
                IdentityErrors.UnknownEntity(entity, run.Rule("cvc-simple-type.2", "Entity Name")),
                _mark,
                _declaration,
                _attribute);
        }
    }

    private static long ChoicesOf(Datatype type) =>
        (type.Effective.Enumeration?.Count ?? 0)
        + (type.ItemType is { } item ? ChoicesOf(item) : type.MemberTypes.Sum(ChoicesOf));

    private Fault? Explain(in ValueSite site, ReadOnlySpan<byte> value, IPrefixResolver prefixes, out Facet? facet)
    {
        facet = null;
        return site.Rule.Tokens is { } tokens
            ? tokens.Explain(value, site.Attribute!, allowColons: !run.HasNamespaces)
            : site.Rule.Datatype.Explain(value, prefixes, out facet);
    }

    private bool IsSame(
        ValueRule rule,
        ReadOnlySpan<byte> value,
        IPrefixResolver prefixes,
        ReadOnlySpan<byte> other,
        IPrefixResolver otherPrefixes)
    {
        if (!rule.Datatype.HasQNames && value.SequenceEqual(other))
            return true;
        if (rule.Tokens is not null)
            return DtdTokens.AreSame(value, other);

        var keys = _keys ??= new ByteBuffer();
        keys.Clear();
        rule.Datatype.TryAppendKey(value, prefixes, keys);
        int length = keys.Length;
        return rule.Datatype.TryAppendKey(other, otherPrefixes, keys)
            && keys.Span.Slice(0, length).SequenceEqual(keys.Span.Slice(length));
    }
}
