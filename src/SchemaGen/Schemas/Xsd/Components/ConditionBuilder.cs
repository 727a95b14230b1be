using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Builds the components that hold XPath: assertions and type alternatives (Structures 1.1, 3.12 and 3.13).
/// </summary>
internal sealed class ConditionBuilder(SchemaCompilation compilation)
{
    private readonly LoadLog _log = compilation.Log;
    private XPathConditions? _conditions;

    /// <summary>Null after a fault.</summary>
    public Assertion? AssertionOf(XsdNode node) =>
        ConditionOf(node) is not { } condition ? null : new Assertion(condition)
        {
            Location = node.Location,
            Documentation = node.Documentation,
            Message = node["message"] ?? node.Documentation,
        };

    /// <param name="node">An element's declaration.</param>
    /// <param name="element">
    /// Its component; null when its type is in doubt, and the alternatives are not held to it.
    /// </param>
    public IReadOnlyList<TypeAlternative> AlternativesOf(XsdNode node, ElementDeclaration? element)
    {
        if (node.Child("alternative") is null)
            return [];

        var nodes = node.Children.Where(child => child.Tag == "alternative").ToList();
        foreach (var untested in nodes.Take(nodes.Count - 1).Where(child => child["test"] is null))
            _log.Breach(untested.Location, Version11SchemaErrors.AlternativeWithoutTest());
        return [.. nodes.Select(child => AlternativeOf(child, element)).OfType<TypeAlternative>()];
    }

    private TypeAlternative? AlternativeOf(XsdNode node, ElementDeclaration? element)
    {
        var inline = node.Child("simpleType", "complexType");
        compilation.CheckEither(node, "type", inline, isRequired: false, "src-type-alternative");
        if (inline is null && node["type"] is null && !node.IsBroken)
            _log.Error(node.Location, Version11SchemaErrors.AlternativeWithoutType());

        var condition = ConditionOf(node);
        var type = inline is null ? compilation.TypeNamedBy(node, "type") : compilation.TypeDefinedBy(inline);
        if (type is null || (condition is null && node["test"] is not null))
            return null;

        // e-props-correct.7
        bool isChecked = element is not null && !compilation.Cache.IsDamaged(type) && !Version11Types.IsError(type);
        if (isChecked && !type.DerivesFrom(element!.Type, element.Block & DerivationControls.OfComplexTypes))
        {
            var fault = Version11SchemaErrors.AlternativeNotDerived(
                type.DisplayName, element.Name.LocalName, element.Type.DisplayName);
            _log.Error(node.LocationOf("type"), fault);
        }

        return new TypeAlternative(condition, type) { Location = node.Location, Documentation = node.Documentation };
    }

    private Condition? ConditionOf(XsdNode node)
    {
        if (node["test"] is not { } test)
            return null;

        _log.Spend(LoadLog.StepsPerPatternCharacter * test.Length, node.Location);
        var source = new ConditionSource(
            test, PrefixBindings.None, node.XPathDefaultNamespace, node.Tag != "alternative", node.Location.File);
        var condition = (_conditions ??= new XPathConditions(compilation.Options.XPathLimits))
            .TryCompile(source, node.Scope, out var reason);
        if (condition is null)
        {
            _log.Breach(
                node.LocationOf("test"), Version11SchemaErrors.BadTest(test, reason!), $"the xs:{node.Tag} is ignored");
        }

        return condition;
    }
}
