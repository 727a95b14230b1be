using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>
/// Writes a model as an indented outline. Anonymous types and named groups are written once, as entries of their own,
/// which keeps the text finite and flat however they refer to each other.
/// </summary>
internal sealed class ModelDump(TextWriter writer)
{
    private readonly Dictionary<SchemaComponent, string> _labels = [];
    private readonly Dictionary<string, int> _labelCounts = [];
    private readonly Queue<SchemaComponent> _pending = new();
    private string _namespace = "";

    public void Write(SchemaModel model)
    {
        var globals = model.Elements.Select(element => (element.Name, Component: (SchemaComponent?)element))
            .Concat(model.Attributes.Select(attribute => (attribute.Name, (SchemaComponent?)attribute)))
            .Concat(model.Types.Select(type => (type.Name!.Value, (SchemaComponent?)type)))
            .Concat(model.Notations.Select(name => (name, (SchemaComponent?)null)));
        if (model.Version == XsdVersion.Xsd11)
            Line(0, "XML Schema 1.1");
        foreach (var members in globals.GroupBy(global => global.Item1.NamespaceUri)
            .OrderBy(members => members.Key, StringComparer.Ordinal))
        {
            _namespace = members.Key;
            Line(0, _namespace.Length == 0 ? "no namespace" : $"namespace {_namespace}");
            foreach (var (name, component) in members)
            {
                WriteEntry(component, name);
                while (_pending.TryDequeue(out var next))
                    WriteEntry(next, default);
            }
        }
    }

    private static string Word(Enum value) => value.ToString().Replace(",", "").ToLowerInvariant();

    private static string Flag(bool isSet, string word) => isSet ? $", {word}" : "";

    private static string Controls(DerivationMethods block, DerivationMethods final) =>
        Flag(block != 0, $"block {Word(block)}") + Flag(final != 0, $"final {Word(final)}");

    private static string Value(ValueConstraint? value) =>
        value is null ? "" : $", {(value.IsFixed ? "fixed" : "default")} '{value.Text}'";

    private static string Occurs(Particle particle) => (particle.MinOccurs, particle.MaxOccurs) switch
    {
        (1, 1) => "",
        (var min, Particle.Unbounded) => $" [{Wording.Number(min)}..*]",
        var (min, max) => $" [{Wording.Number(min)}..{Wording.Number(max)}]",
    };

    private static string Describe(Wildcard wildcard)
    {
        string listed = string.Join(" ", wildcard.Namespaces.Select(uri => uri.Length == 0 ? "##local" : uri));
        string namespaces = !wildcard.IsNegated ? $"in ({listed})"
            : listed.Length == 0 ? "in any namespace"
            : $"not in ({listed})";
        List<string> excluded = [.. wildcard.ExcludedNames.Select(name => name.ToString())];
        if (wildcard.ExcludesDefined)
            excluded.Add("##defined");
        if (wildcard.ExcludesSiblings)
            excluded.Add("##definedSibling");
        return $"{namespaces}{Flag(excluded.Count > 0, $"except ({string.Join(" ", excluded)})")}, "
            + $"{Word(wildcard.Processing)}";
    }

    private void WriteEntry(SchemaComponent? component, ExpandedName name)
    {
        switch (component)
        {
            case ElementDeclaration element:
                WriteElement(1, element, "");
                break;
            case AttributeDeclaration attribute:
                string inheritable = Flag(attribute.IsInheritable, "inheritable");
                Line(
                    1,
                    $"attribute {Name(attribute.Name)}: "
                        + $"{Label(attribute.Type)}{inheritable}{Value(attribute.ValueConstraint)}");
                break;
            case SimpleTypeDefinition type:
                WriteSimpleType(type);
                break;
            case ComplexTypeDefinition type:
                WriteComplexType(type);
                break;
            case ModelGroup group:
                Line(1, $"group {_labels[group]}");
                WriteGroup(2, group, "");
                break;
            default:
                Line(1, $"notation {Name(name)}");
                break;
        }
    }

    private void WriteElement(int depth, ElementDeclaration element, string occurs)
    {
        string traits = Flag(element.IsAbstract, "abstract") + Flag(element.IsNillable, "nillable")
            + Controls(element.Block, element.Final);
        string heads = string.Join(" and ", element.SubstitutionHeads.Select(other => Name(other.Name)));
        string head = Flag(heads.Length > 0, $"substitutes {heads}");
        Line(
            depth,
            $"element {Name(element.Name)}{occurs}: "
                + $"{Label(element.Type)}{traits}{head}{Value(element.ValueConstraint)}");
        foreach (var alternative in element.Alternatives)
        {
            Line(
                depth + 1, $"{(alternative.Test is { } test ? $"if {test}" : "otherwise")}: {Label(alternative.Type)}");
        }

        foreach (var key in element.IdentityConstraints)
        {
            string target = key.ReferencedKey is { } referenced ? $" refers to {Name(referenced.Name)}" : "";
            Line(
                depth + 1,
                $"{Word(key.Kind)} {Name(key.Name)}: {key.Selector} ({string.Join(", ", key.Fields)}){target}");
        }
    }

    private void WriteSimpleType(SimpleTypeDefinition type)
    {
        string origin = type.BaseType is SimpleTypeDefinition baseType && baseType != BuiltInTypes.AnySimpleType
            ? $"restricts {Label(baseType)}"
            : type.Variety == DatatypeVariety.List ? $"list of {Label(type.ItemType!)}"
            : type.Variety == DatatypeVariety.Union ? $"union of {string.Join(", ", type.MemberTypes.Select(Label))}"
            : "restricts xs:anySimpleType";
        Line(1, $"simple type {Label(type)}: {origin}{Controls(DerivationMethods.None, type.Final)}");
        foreach (var facet in type.Facets)
            Line(2, $"{facet.Name} '{facet.Value}'{Flag(facet.IsFixed, "fixed")}");
    }

    private void WriteComplexType(ComplexTypeDefinition type)
    {
        string content = type.ContentKind switch
        {
            ContentKind.Simple => $"value of {Label(type.ValueType!)}",
            ContentKind.ElementOnly => "elements",
            var kind => Word(kind),
        };
        bool isExtension = type.Derivation == DerivationMethods.Extension;
        string origin = type.BaseType is { } baseType && (isExtension || baseType != BuiltInTypes.AnyType)
            ? $", {(isExtension ? "extends" : "restricts")} {Label(baseType)}"
            : "";
        Line(
            1,
            $"complex type {Label(type)}: "
                + $"{content}{origin}{Flag(type.IsAbstract, "abstract")}{Controls(type.Block, type.Final)}");
        if (type.Particle is { } particle)
            WriteParticle(2, particle);
        if (type.OpenContent is { } open)
            Line(2, $"open content, {Word(open.Mode)}: any element {Describe(open.Wildcard)}");
        foreach (var use in type.Attributes)
        {
            string traits = Flag(use.IsRequired, "required") + Flag(use.IsInheritable, "inheritable");
            Line(
                2,
                $"attribute {Name(use.Declaration.Name)}: "
                    + $"{Label(use.Declaration.Type)}{traits}{Value(use.ValueConstraint)}");
        }

        if (type.AttributeWildcard is { } wildcard)
            Line(2, $"any attribute {Describe(wildcard)}");
        foreach (var assertion in type.Assertions)
            Line(2, $"assert {assertion.Test}");
    }

    private void WriteParticle(int depth, Particle particle)
    {
        string occurs = Occurs(particle);
        switch (particle.Term)
        {
            case ElementDeclaration { IsGlobal: true } element:
                Line(depth, $"element {Name(element.Name)}{occurs}");
                break;
            case ElementDeclaration element:
                WriteElement(depth, element, occurs);
                break;
            case Wildcard wildcard:
                Line(depth, $"any element{occurs} {Describe(wildcard)}");
                break;
            case ModelGroup { Name: { } name } group:
                Line(depth, $"group {Defer(group, () => Name(name))}{occurs}");
                break;
            case ModelGroup group:
                WriteGroup(depth, group, occurs);
                break;
        }
    }

    private void WriteGroup(int depth, ModelGroup group, string occurs)
    {
        Line(depth, Word(group.Compositor) + occurs);
        foreach (var particle in group.Particles)
            WriteParticle(depth + 1, particle);
    }

    private string Label(TypeDefinition type) => type.Name is { } name ? Name(name) : Defer(type, () =>
    {
        int count = _labelCounts[type.DisplayName] = _labelCounts.GetValueOrDefault(type.DisplayName) + 1;
        return count == 1 ? $"({type.DisplayName})" : $"({type.DisplayName} {Wording.Number(count)})";
    });

    private string Defer(SchemaComponent component, Func<string> newLabel)
    {
        if (_labels.TryGetValue(component, out string? label))
            return label;
        _pending.Enqueue(component);
        return _labels[component] = newLabel();
    }

    private string Name(ExpandedName name) => name.NamespaceUri switch
    {
        var uri when uri == _namespace => name.LocalName,
        XmlNamespaces.Xsd => $"xs:{name.LocalName}",
        XmlNamespaces.Xml => $"xml:{name.LocalName}",
        _ => name.ToString(),
    };

    private void Line(int depth, string text) =>
        writer.Write($"{new string(' ', 2 * depth)}{Wording.Printable(text)}\n");
}
