using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Builds element declarations (Structures 3.3) in two steps. A content model needs only an element's name;
/// its type is built later, from a queue. So recursive and deeply nested vocabularies cost no stack.
/// </summary>
internal sealed class ElementBuilder(SchemaCompilation compilation)
{
    private readonly Dictionary<XsdNode, ElementDeclaration> _declared = [];
    private readonly Queue<XsdNode> _pending = new();

    public ElementDeclaration Declare(XsdNode node)
    {
        if (_declared.TryGetValue(node, out var known))
            return known;

        _pending.Enqueue(node);
        return _declared[node] = new ElementDeclaration(DeclarationNames.Of(node, compilation.Log))
        {
            Location = node.Location,
            Documentation = node.Documentation,
            IsGlobal = node.IsTopLevel,
            IsAbstract = node.IsTrue("abstract"),
            IsNillable = node.IsTrue("nillable"),
            Block = DerivationControls.Block(node, DerivationControls.OfElements),
            Final = node.IsTopLevel
                ? DerivationControls.Final(node, DerivationControls.OfComplexTypes)
                : DerivationMethods.None,
        };
    }

    public void CompletePending()
    {
        while (_pending.TryDequeue(out var node))
            compilation.Cache.Get(node, Complete);
    }

    private ElementDeclaration Complete(XsdNode node)
    {
        var element = Declare(node);
        var inline = node.Child("simpleType", "complexType");
        compilation.CheckEither(node, "type", inline, isRequired: false, "src-element.3");

        int taints = compilation.Log.Taints;
        element.SubstitutionHeads = HeadsOf(node);
        var type = inline is null ? compilation.TypeNamedBy(node, "type") : compilation.TypeDefinedBy(inline);
        bool isSound = compilation.Log.Taints == taints && !node.IsBroken;

        element.Type = type ?? element.SubstitutionHead?.Type ?? BuiltInTypes.AnyType;
        element.ValueConstraint = ValueConstraints.Read(node, isSound ? element.Type : null, compilation.Log);
        element.IdentityConstraints = compilation.Keys.BuildAll(node, element);
        element.Alternatives = compilation.Conditions.AlternativesOf(node, isSound ? element : null);
        if (type is not null)
            compilation.SimpleTypes.CheckUsable(type, node);

        foreach (var head in isSound ? element.SubstitutionHeads : [])
            CheckSubstitute(element, head, node.LocationOf("substitutionGroup"));
        return element;
    }

    private ElementDeclaration[] HeadsOf(XsdNode node)
    {
        if (node["substitutionGroup"] is not { } names)
            return [];

        var heads = AttributeForms.Words(names)
            .Select(name =>
                compilation.Symbols.Resolve(node, "substitutionGroup", SchemaName.Element, node.Expand(name)))
            .Select(head => head is null ? null : compilation.Cache.Get(head, Complete));
        return [.. heads.OfType<ElementDeclaration>().Distinct()];
    }

    // e-props-correct.4
    private void CheckSubstitute(ElementDeclaration element, ElementDeclaration head, XmlLocation place)
    {
        if (element.Type.DerivesFrom(head.Type, head.Final))
            return;

        bool isFinal = element.Type.DerivesFrom(head.Type);
        var fault = SchemaComponentErrors.BadSubstitute(
            element.Name.LocalName, head.Name.LocalName, head.Type.DisplayName, isFinal);
        if (isFinal)
            compilation.Log.Breach(place, fault);
        else
            compilation.Log.Error(place, fault);
    }
}
