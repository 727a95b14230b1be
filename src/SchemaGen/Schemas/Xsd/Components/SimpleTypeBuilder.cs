using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Patterns.Dialects;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>Builds simple types (Structures 3.14). The rules on facets are <see cref="Datatype"/>'s.</summary>
internal sealed class SimpleTypeBuilder(SchemaCompilation compilation)
{
    private readonly LoadLog _log = compilation.Log;
    private readonly Dictionary<IReadOnlyList<SimpleTypeDefinition>, long> _unionSizes = [];

    public SimpleTypeDefinition? Get(XsdNode node) => compilation.Cache.Get(node, Build);

    /// <summary>
    /// The type that the node names in an attribute or holds as a child; null for neither, or after a fault.
    /// </summary>
    public SimpleTypeDefinition? NamedOrInline(XsdNode node, string attribute, bool isRequired, string rule)
    {
        var inline = node.Child("simpleType");
        compilation.CheckEither(node, attribute, inline, isRequired, rule);
        return inline is null ? Named(node, attribute, node[attribute]) : Get(inline);
    }

    /// <summary>The anonymous type that the facets in an <c>xs:restriction</c> of simple content make.</summary>
    public SimpleTypeDefinition RestrictContent(SimpleTypeDefinition baseType, XsdNode restriction)
    {
        var type = new SimpleTypeDefinition
        {
            DisplayName = restriction.DisplayName(),
            Location = restriction.Location,
        };
        Restrict(type, baseType, restriction);
        return type;
    }

    /// <summary>
    /// Datatypes 3.2.19: a declaration may use NOTATION only through an enumeration. In 1.1 its values fail instead.
    /// </summary>
    public void CheckUsable(TypeDefinition type, XsdNode declaration)
    {
        if (_log.Is11
            || type is not SimpleTypeDefinition simple
            || !IsNotation(simple)
            || compilation.Cache.IsDamaged(type))
        {
            return;
        }

        for (var step = simple; step is not null; step = step.BaseType as SimpleTypeDefinition)
        {
            if (step.Facets.Any(facet => facet.Kind == FacetKind.Enumeration))
                return;
        }

        _log.Breach(declaration.LocationOf("type"), SchemaComponentErrors.BareNotation());
    }

    /// <summary>
    /// How many types a check against this one may have to try: those of a union, and of the unions among them.
    /// </summary>
    public long MemberCount(SimpleTypeDefinition type) =>
        _unionSizes.GetValueOrDefault((type.ItemType ?? type).MemberTypes);

    private static bool IsNotation(SimpleTypeDefinition type) => type.Datatype.Kind == BuiltInKind.Notation;

    private static bool HoldsList(SimpleTypeDefinition type) =>
        type.Variety == DatatypeVariety.List || type.MemberTypes.Any(HoldsList);

    private SimpleTypeDefinition? Named(XsdNode node, string attribute, string? name)
    {
        var type = compilation.TypeNamedBy(node, attribute, name);
        if (type is ComplexTypeDefinition)
            _log.Error(node.LocationOf(attribute), SchemaComponentErrors.NotSimple(type.DisplayName, node.Tag));
        return type as SimpleTypeDefinition;
    }

    private SimpleTypeDefinition Build(XsdNode node)
    {
        var type = new SimpleTypeDefinition
        {
            Name = compilation.NameOf(node),
            DisplayName = node.DisplayName(),
            Location = node.Location,
            Documentation = node.Documentation,
            Final = DerivationControls.Final(node, DerivationControls.OfSimpleTypes),
            BaseType = BuiltInTypes.AnySimpleType,
            Datatype = BuiltInTypes.AnySimpleType.Datatype,
        };

        switch (node.Children)
        {
            case [{ Tag: "restriction" } restriction]:
                BuildRestriction(type, restriction);
                break;
            case [{ Tag: "list" } list]:
                BuildList(type, list);
                break;
            case [{ Tag: "union" } union]:
                BuildUnion(type, union);
                break;
        }

        return type;
    }

    private void BuildRestriction(SimpleTypeDefinition type, XsdNode node)
    {
        if (NamedOrInline(node, "base", isRequired: true, "src-simple-type.2") is not { } baseType)
            return;
        if (baseType == BuiltInTypes.AnySimpleType)
        {
            _log.Breach(
                node.LocationOf("base"), SchemaComponentErrors.AnySimpleTypeAsBase(), "it is read as xs:string");
            if (!_log.IsLenient)
                return;
            baseType = BuiltInTypes.Of(BuiltInKind.String);
        }

        CheckNotSpecial(baseType, node, "the base of a restriction");
        DerivationControls.CheckNotFinal(baseType, node, "st-props-correct.3", _log);
        Restrict(type, baseType, node);
    }

    private void Restrict(SimpleTypeDefinition type, SimpleTypeDefinition baseType, XsdNode node)
    {
        type.BaseType = baseType;
        type.ItemType = baseType.ItemType;
        type.MemberTypes = baseType.MemberTypes;
        type.Datatype = baseType.Datatype;
        if (compilation.Cache.IsDamaged(baseType))
            return;

        var facets = new List<Facet>();
        foreach (var child in node.Children)
        {
            if (child.Tag == "assertion" && compilation.Conditions.AssertionOf(child) is { } assertion)
                facets.Add(FacetAssertion.FacetOf(assertion));
            if (child["value"] is not { } value)
                continue;
            _log.Spend(child.Tag == "pattern" ? LoadLog.StepsPerPatternCharacter * value.Length : 1, child.Location);
            facets.Add(ReadFacet(child, value));
            if (child.Tag == "enumeration"
                && IsNotation(baseType)
                && baseType.Datatype.Accepts(Encoding.UTF8.GetBytes(value), child.Scope))
            {
                CheckNotationDeclared(child, value.Trim());
            }
        }

        type.Datatype = baseType.Datatype.Restrict(
            type.DisplayName, facets, (facet, fault) => _log.Breach(facet.Location, fault, "the facet is ignored"));
    }

    private Facet ReadFacet(XsdNode node, string value)
    {
        var kind = FacetKinds.Find(node.Tag)!.Value;
        var pattern = kind == FacetKind.Pattern ? ReadPattern(node, value) : null;
        var prefixes = kind == FacetKind.Enumeration ? PrefixBindings.Capture(value, node.Scope) : null;
        return new Facet(
            kind,
            value,
            isFixed: node["fixed"]?.Trim() is "true" or "1",
            node.Location,
            node.Documentation,
            prefixes,
            pattern);
    }

    /// <summary>Null leaves the pattern to be read, and its faults to be found, as in XML Schema 1.0.</summary>
    private Pattern? ReadPattern(XsdNode node, string value)
    {
        var as11 = _log.Is11 && Pattern.TryCompile(value, out _) is null ? new Version11Parser(value) : null;
        if (as11?.ReadPattern(out _) is not { } syntax)
            return _log.IsLenient ? ReadLenientPattern(node, value) : null;

        if (as11.UnknownBlock is { } block)
            _log.Report(node.Location, Version11SchemaErrors.UnknownBlock(block), XmlDiagnosticSeverity.Warning);
        return Pattern.Of(syntax);
    }

    private Pattern ReadLenientPattern(XsdNode node, string value)
    {
        var pattern = LenientPattern.Compile(value, out var warning);
        if (warning is null)
            return pattern;

        // Anchors make it build an automaton at once.
        _log.Spend(LoadLog.StepsPerPatternCharacter * 100, node.Location);
        _log.Report(node.Location, warning, XmlDiagnosticSeverity.Warning);
        return pattern;
    }

    private void CheckNotationDeclared(XsdNode enumeration, string value)
    {
        var symbol = new SchemaName(SchemaName.Notation, enumeration.Expand(value));
        if (!compilation.Symbols.Contains(symbol))
            compilation.Symbols.ReportUnknown(enumeration, "value", symbol, []);
    }

    /// <summary>Datatypes 1.1, 2.4.2: no type may be built from the two that stand above the primitive ones.</summary>
    public void CheckNotSpecial(SimpleTypeDefinition type, XsdNode node, string use)
    {
        if (_log.Is11 && (type == BuiltInTypes.AnySimpleType || Version11Types.Is(type, BuiltInKind.AnyAtomicType)))
            _log.Breach(node.Location, Version11SchemaErrors.SpecialType(type.DisplayName, use));
    }

    private void BuildList(SimpleTypeDefinition type, XsdNode node)
    {
        if (NamedOrInline(node, "itemType", isRequired: true, "src-simple-type.3") is not { } item
            || compilation.Cache.IsDamaged(item))
        {
            return;
        }

        if (HoldsList(item) || item == BuiltInTypes.AnySimpleType)
        {
            _log.Error(node.LocationOf("itemType"), SchemaComponentErrors.ItemNotAtomic(item.DisplayName));
            return;
        }

        CheckNotSpecial(item, node, "the item type of a list");
        DerivationControls.CheckNotFinal(item, node, "cos-st-restricts.2.3.1.1", _log);
        (type.ItemType, type.Datatype) = (item, Datatype.ListOf(type.DisplayName, item.Datatype, _log.Is11));
    }

    private void BuildUnion(SimpleTypeDefinition type, XsdNode node)
    {
        string[] names = AttributeForms.Words(node["memberTypes"] ?? "");
        if (names.Length + node.Children.Count == 0 && !node.IsBroken)
            _log.Error(node.Location, SchemaSyntaxErrors.MissingType(node.Tag, "memberTypes", "src-simple-type.4"));

        var named = names.Select(name => Named(node, "memberTypes", name));
        SimpleTypeDefinition[] members = [.. named.Concat(node.Children.Select(Get)).OfType<SimpleTypeDefinition>()];
        foreach (var member in members)
        {
            CheckNotSpecial(member, node, "a member of a union");
            DerivationControls.CheckNotFinal(member, node, "cos-st-restricts.3.3.1.1", _log);
        }

        if (members.Length > 0)
        {
            (type.MemberTypes, type.Datatype) = (
                members, Datatype.UnionOf(type.DisplayName, [.. members.Select(member => member.Datatype)], _log.Is11));
        }

        _unionSizes[members] = members.Sum(member => 1 + MemberCount(member));
        if (type.Datatype.IsTooLarge)
            throw FacetErrors.UnionTooLarge(type.DisplayName).ToException(node.Location);
    }
}
