using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Builds complex types (Structures 3.4.2) and checks extensions.
/// Restrictions are checked once all elements have their types.
/// </summary>
internal sealed class ComplexTypeBuilder(SchemaCompilation compilation)
{
    private readonly LoadLog _log = compilation.Log;

    /// <summary>All types built so far, each after its base.</summary>
    public List<ComplexTypeDefinition> Built { get; } = [];

    public ComplexTypeDefinition? Get(XsdNode node) => compilation.Cache.Get(node, Build);

    private ComplexTypeDefinition Build(XsdNode node)
    {
        var content = node.Child("simpleContent", "complexContent");
        var body = content?.Child("restriction", "extension") ?? node;
        var baseType = body == node ? BuiltInTypes.AnyType : compilation.TypeNamedBy(body, "base");
        var type = new ComplexTypeDefinition
        {
            Name = compilation.NameOf(node),
            DisplayName = node.DisplayName(),
            Location = node.Location,
            Documentation = node.Documentation ?? content?.Documentation ?? body.Documentation,
            IsAbstract = node.IsTrue("abstract"),
            Block = DerivationControls.Block(node, DerivationControls.OfComplexTypes),
            Final = DerivationControls.Final(node, DerivationControls.OfComplexTypes),
            BaseType = baseType ?? BuiltInTypes.AnyType,
            Derivation = body.Tag == "extension" ? DerivationMethods.Extension : DerivationMethods.Restriction,
        };

        // The type's own parts are built even without a sound base, for the sake of their own faults.
        if (baseType is not null && compilation.Cache.IsDamaged(baseType))
            baseType = null;
        if (baseType is not null && body != node)
        {
            DerivationControls.CheckNotFinal(
                baseType, body, body.Tag == "extension" ? "cos-ct-extends.1.1" : "derivation-ok-restriction.1", _log);
        }

        if (content?.Tag == "simpleContent")
        {
            BuildSimpleContent(type, baseType, body);
        }
        else
        {
            BuildComplexContent(
                type, baseType, body, isMixed: (content?["mixed"] is null ? node : content).IsTrue("mixed"));
        }

        compilation.AttributeSets.Assign(type, baseType as ComplexTypeDefinition, body);
        if (_log.Is11)
            AddVersion11Parts(type, baseType as ComplexTypeDefinition, node, body);
        Built.Add(type);
        return type;
    }

    private void AddVersion11Parts(
        ComplexTypeDefinition type, ComplexTypeDefinition? baseType, XsdNode node, XsdNode body)
    {
        var content = body == node ? null : body.Parent;
        if (content?.Tag == "simpleContent" && node.IsTrue("mixed"))
        {
            _log.Breach(
                node.LocationOf("mixed"),
                SchemaSyntaxErrors.Conflict("mixed=\"true\"", "xs:simpleContent", "src-ct.1"));
        }
        else if (content?["mixed"] is not null
            && node["mixed"] is not null
            && content.IsTrue("mixed") != node.IsTrue("mixed"))
        {
            _log.Breach(
                node.LocationOf("mixed"), SchemaSyntaxErrors.Conflict("mixed=\"true\"", "mixed=\"false\"", "src-ct.4"));
        }

        if (body.Tag == "restriction"
            && body.Child("openContent") is not null
            && body.Child("group", "all", "choice", "sequence") is null)
        {
            _log.Breach(
                body.Location,
                SchemaSyntaxErrors.MissingChild(
                    "xs:restriction with xs:openContent", ["sequence", "choice", "all", "group"]));
        }

        if (body.Tag == "restriction" && baseType is not null && type.ValueType is { } value)
            compilation.SimpleTypes.CheckNotSpecial(value, body, "the content of a restriction");

        if (type.ContentKind != ContentKind.Simple)
            OpenContents.Assign(type, baseType, body, _log);

        var own = body.Children.Where(child => child.Tag == "assert").Select(compilation.Conditions.AssertionOf);
        type.Assertions = [.. baseType?.Assertions ?? [], .. own.OfType<Assertion>()];
        _log.Spend(type.Assertions.Count, body.Location);
    }

    private void BuildSimpleContent(ComplexTypeDefinition type, TypeDefinition? baseType, XsdNode body)
    {
        var inherited = baseType as SimpleTypeDefinition ?? (baseType as ComplexTypeDefinition)?.ValueType;
        var inline = body.Child("simpleType") is { } child ? compilation.SimpleTypes.Get(child) : null;
        type.ContentKind = ContentKind.Simple;
        type.ValueType = inherited ?? BuiltInTypes.AnySimpleType;
        if (baseType is null || body.Tag == "complexType")
            return;

        if (body.Tag == "restriction" && baseType is SimpleTypeDefinition)
        {
            _log.Error(
                body.LocationOf("base"), SchemaComponentErrors.SimpleContentRestrictsSimpleType(baseType.DisplayName));
        }
        else if (inherited is null && (body.Tag == "extension" || !ParticleFacts.AllowsTextAlone(baseType, _log)))
        {
            _log.Error(body.LocationOf("base"), SchemaComponentErrors.BaseHasNoValue(baseType.DisplayName));
        }
        else if (inherited is null && inline is null)
        {
            _log.Error(body.Location, SchemaComponentErrors.MixedBaseNeedsSimpleType(baseType.DisplayName));
        }
        else if (body.Children.Any(facet => facet["value"] is not null || facet.Tag == "assertion"))
        {
            type.ValueType = compilation.SimpleTypes.RestrictContent(inline ?? inherited!, body);
        }
        else
        {
            type.ValueType = inline ?? inherited;
        }
    }

    private void BuildComplexContent(ComplexTypeDefinition type, TypeDefinition? baseType, XsdNode body, bool isMixed)
    {
        var own = OwnParticle(body);
        type.Particle = own;
        type.ContentKind = isMixed ? ContentKind.Mixed : own is null ? ContentKind.Empty : ContentKind.ElementOnly;
        if (baseType is SimpleTypeDefinition)
            _log.Error(body.LocationOf("base"), SchemaComponentErrors.BaseHasValue(baseType.DisplayName, "src-ct.1"));
        else if (type.Derivation == DerivationMethods.Extension && baseType is ComplexTypeDefinition extended)
            Extend(type, extended, body);
        if (type.Particle is { } particle)
            compilation.Particles.CheckSize(particle);
    }

    /// <summary>Null where the mapping calls the explicit content empty.</summary>
    private Particle? OwnParticle(XsdNode body)
    {
        if (body.Child("group", "all", "choice", "sequence") is not { } node
            || compilation.Particles.Build(node) is not { } particle)
        {
            return null;
        }

        // The mapping names only groups written in place.
        // A reference to an empty group, which is how XHTML spells EMPTY, means the same here.
        var group = (ModelGroup)particle.Term;
        bool hasNoMembers = node.Tag == "group" ? group.Particles.Count == 0 : node.Children.Count == 0;
        return hasNoMembers && (group.Compositor != Compositor.Choice || particle.MinOccurs == 0) ? null : particle;
    }

    private void Extend(ComplexTypeDefinition type, ComplexTypeDefinition baseType, XsdNode body)
    {
        if (type.ContentKind == ContentKind.Empty && !(_log.Is11 && baseType.ContentKind == ContentKind.Simple))
        {
            type.ContentKind = baseType.ContentKind;
            type.Particle = baseType.Particle;
            type.ValueType = baseType.ValueType;
        }
        else if (baseType.ContentKind == ContentKind.Simple)
        {
            _log.Error(
                body.LocationOf("base"),
                SchemaComponentErrors.BaseHasValue(baseType.DisplayName, "cos-ct-extends.1.4"));
        }
        else
        {
            ExtendElements(type, baseType, body);
        }
    }

    private void ExtendElements(ComplexTypeDefinition type, ComplexTypeDefinition baseType, XsdNode body)
    {
        if (baseType.ContentKind != ContentKind.Empty && baseType.ContentKind != type.ContentKind)
        {
            var fault = SchemaComponentErrors.MixedMismatch(
                type.DisplayName, baseType.DisplayName, type.ContentKind == ContentKind.Mixed);
            _log.Breach(body.Location, fault, "it is read as mixed");
            type.ContentKind = ContentKind.Mixed;
        }

        if (_log.Is11 && IsAll(baseType.Particle) && IsAll(type.Particle))
        {
            type.Particle = JoinAllGroups(baseType, type.Particle!);
        }
        else if (baseType.Particle is { } inherited && type.Particle is { } own)
        {
            if (IsAll(inherited) || IsAll(own))
                _log.Error(own.Location, SchemaComponentErrors.AllGroupExtended(baseType.DisplayName));
            var both = new ModelGroup(Compositor.Sequence, [inherited, own]) { Location = body.Location };
            type.Particle = new Particle(both) { Location = body.Location };
        }
        else
        {
            // Mixed content that has no elements counts as an empty sequence.
            if (_log.Is11 && baseType.ContentKind == ContentKind.Mixed && IsAll(type.Particle))
                _log.Breach(type.Particle!.Location, SchemaComponentErrors.AllGroupExtended(baseType.DisplayName));
            type.Particle ??= baseType.Particle;
        }
    }

    private static bool IsAll(Particle? particle) => particle?.Term is ModelGroup { Compositor: Compositor.All };

    private Particle JoinAllGroups(ComplexTypeDefinition baseType, Particle own)
    {
        var inherited = baseType.Particle!;
        if (inherited.MinOccurs != own.MinOccurs)
            _log.Breach(own.Location, Version11SchemaErrors.AllGroupsDiffer(baseType.DisplayName));

        Particle[] members = [.. ((ModelGroup)inherited.Term).Particles, .. ((ModelGroup)own.Term).Particles];
        var both = new ModelGroup(Compositor.All, members) { Location = own.Location };
        return new Particle(both, own.MinOccurs, 1) { Location = own.Location };
    }
}
