using System.Text;
using SchemaGen.Binding.Content;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Binding.Drafts;

/// <summary>What a new object becomes in one member, worked out once for each kind of object.</summary>
/// <param name="From">What the object is.</param>
/// <param name="To">What it is there; null if only its node can be made to fit.</param>
/// <param name="TypeText">The value of the <c>xsi:type</c> that it needs there.</param>
/// <param name="TypePins">The prefix of that value.</param>
internal sealed record DraftFit(
    ElementBinding From, ElementBinding? To, byte[]? TypeText = null, PrefixBinding[]? TypePins = null);

/// <summary>Does for a draft what <see cref="ChildFitting"/> does for a node.</summary>
internal static class DraftAdoption
{
    /// <summary>
    /// The child's draft, or a copy if that is in use, named and typed for the member. Null if the nodes must do it.
    /// </summary>
    public static Draft? Adopt(BoundMember member, TypedElement child, Draft? parent)
    {
        if (child.Draft is not { } draft || FitOf(member, draft) is not { } fit)
            return null;

        if (draft.Parent is not null || draft == parent || (draft.HasChildren && draft == parent?.Top))
            draft = DraftCopier.Copy(draft, fit.To!);
        if (draft is null)
            return null;

        if (fit.From.Name != fit.To!.Name && fit.From.Name.Expanded != fit.To.Name.Expanded)
            draft.Annotation = null;
        draft.Owner.Rebind(fit.To);
        if (fit.TypeText is not null)
        {
            draft.Put(DraftKey.Type, fit.TypeText);
            draft.Pins = fit.TypePins;
        }

        return draft;
    }

    private static DraftFit? FitOf(BoundMember member, Draft draft)
    {
        var binding = draft.Binding;
        var place = member.InDraft;
        if (place.LastFit is not { } fit || fit.From != binding)
        {
            if (!place.Fits.TryGetValue(binding, out fit))
                place.Fits[binding] = fit = Work(member, draft.Owner);
            place.LastFit = fit;
        }

        if (fit.To is null)
            return null;
        if (draft.Pins is not null && draft.TryFind(DraftKey.Type.Member, out _))
            return fit.To == binding && fit.TypeText is not null ? fit with { TypeText = null } : null;

        // The prefix of a type depends on those that the element has already.
        return fit.TypeText is null || (draft.Pins is null && !draft.HasQualifiedAttributes) ? fit : null;
    }

    private static DraftFit Work(BoundMember member, TypedElement child)
    {
        var schema = member.Type.Schema;
        var from = child.Binding!;
        if (from.Schema != schema || ChildFitting.DeclarationFor(member, child) is not { } declaration)
            return new DraftFit(from, null);

        var to = ChildFitting.BindingAs(declaration, from);
        if (to.Type != from.Type || !to.AllowsDrafts || declaration.Alternatives.Count > 0)
            return new DraftFit(from, null);
        if (to.Type is not ComplexTypeDefinition || to.Type == declaration.Type)
            return new DraftFit(from, to);

        // Asking a node keeps the choice of the prefix in one place.
        var sample = new DomElement(to.Name);
        XsiAttributes.SetType(sample, to.Type.Name, schema.Names);
        return new DraftFit(from, to, Encoding.UTF8.GetBytes(sample.AttributeNodes[0].Value), sample.Pins);
    }
}
