using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Builds element declarations (Structures 3.3) in two steps. A content model needs only an element's name; its type is built later,
/// from a queue. So recursive and deeply nested vocabularies cost no stack.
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
        return _declared[node] = new ElementDeclaration(node.IsTopLevel ? node.GlobalName : node.LocalName("elementFormDefault"))
        {
            Location = node.Location,
            Documentation = node.Documentation,
            IsGlobal = node.IsTopLevel,
            IsAbstract = node.IsTrue("abstract"),
            IsNillable = node.IsTrue("nillable"),
            Block = DerivationControls.Block(node, DerivationControls.OfElements),
            Final = node.IsTopLevel ? DerivationControls.Final(node, DerivationControls.OfComplexTypes) : DerivationMethods.None,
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
        var head = compilation.Referent(node, SchemaName.Element, "substitutionGroup") is { } headNode ? compilation.Cache.Get(headNode, Complete) : null;
        var type = inline is null ? compilation.TypeNamedBy(node, "type") : compilation.TypeDefinedBy(inline);
        bool isSound = compilation.Log.Taints == taints && !node.IsBroken;

        element.SubstitutionHead = head;
        element.Type = type ?? head?.Type ?? BuiltInTypes.AnyType;
        element.ValueConstraint = ValueConstraints.Read(node, isSound ? element.Type : null, compilation.Log);
        element.IdentityConstraints = compilation.Keys.BuildAll(node);
        if (type is not null)
            compilation.SimpleTypes.CheckUsable(type, node);

        // e-props-correct.4
        if (isSound && head is not null && !element.Type.DerivesFrom(head.Type, head.Final))
        {
            bool isFinal = element.Type.DerivesFrom(head.Type);
            var fault = SchemaComponentErrors.BadSubstitute(element.Name.LocalName, head.Name.LocalName, head.Type.DisplayName, isFinal);
            if (isFinal)
                compilation.Log.Breach(node.LocationOf("substitutionGroup"), fault);
            else
                compilation.Log.Error(node.LocationOf("substitutionGroup"), fault);
        }

        return element;
    }
}
