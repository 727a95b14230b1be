using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>Builds attribute declarations and uses (Structures 3.2 and 3.5).</summary>
internal sealed class AttributeBuilder(SchemaCompilation compilation)
{
    private readonly LoadLog _log = compilation.Log;

    public AttributeDeclaration? GetDeclaration(XsdNode node) => compilation.Cache.Get(node, BuildDeclaration);

    /// <summary>Null after a fault. A prohibited attribute gets a use too, which tells its name.</summary>
    public AttributeUse? BuildUse(XsdNode node)
    {
        bool isReference = node["name"] is null;
        if ((isReference ? Referent(node) : GetDeclaration(node)) is not { } declaration)
            return null;
        if (node["default"] is not null && node["use"] is "required" or "prohibited")
        {
            _log.Breach(
                node.LocationOf("default"),
                SchemaSyntaxErrors.Conflict("'default'", $"use=\"{node["use"]}\"", "src-attribute.2"));
        }

        if (_log.Is11 && node["fixed"] is not null && node["use"] == "prohibited")
        {
            _log.Breach(
                node.LocationOf("fixed"),
                SchemaSyntaxErrors.Conflict("'fixed'", "use=\"prohibited\"", "src-attribute.5"));
        }

        // A namespace declaration is no attribute to a validator, so it could never be found.
        if (declaration.Name.LocalName == "xmlns")
            return null;

        int taints = _log.Taints;
        bool isSound = !compilation.Cache.IsDamaged(declaration);
        var own = isReference ? ValueConstraints.Read(node, isSound ? declaration.Type : null, _log) : null;
        if (own is not null && isSound && _log.Taints == taints
            && !ValueConstraints.KeepsFixed(declaration.ValueConstraint, declaration.Type, own, declaration.Type))
        {
            _log.Breach(
                node.Location,
                SchemaComponentErrors.FixedValueChanged(declaration.Name.LocalName, declaration.ValueConstraint!.Text));
        }

        return new AttributeUse(declaration)
        {
            IsRequired = node["use"] == "required",
            IsInheritable = node["inheritable"] is null ? declaration.IsInheritable : node.IsTrue("inheritable"),
            ValueConstraint = node["use"] == "required" && node["default"] is not null
                ? null
                : own ?? declaration.ValueConstraint,
            Location = node.Location,
            Documentation = node.Documentation,
        };
    }

    private AttributeDeclaration? Referent(XsdNode node)
    {
        if (node["ref"] is { } name && InstanceAttribute(node.Expand(name)) is { } builtIn)
            return builtIn;
        return compilation.Referent(node, SchemaName.Attribute) is { } definition ? GetDeclaration(definition) : null;
    }

    // Structures 3.2.7: these are present in every schema.
    private static AttributeDeclaration? InstanceAttribute(ExpandedName name)
    {
        var type = name.NamespaceUri != XmlNamespaces.Xsi ? null : name.LocalName switch
        {
            "type" => BuiltInTypes.Of(BuiltInKind.QName),
            "nil" => BuiltInTypes.Of(BuiltInKind.Boolean),
            "noNamespaceSchemaLocation" => BuiltInTypes.Of(BuiltInKind.AnyUri),
            "schemaLocation" => new SimpleTypeDefinition
            {
                DisplayName = name.LocalName,
                BaseType = BuiltInTypes.AnySimpleType,
                ItemType = BuiltInTypes.Of(BuiltInKind.AnyUri),
                Datatype = Datatype.ListOf(name.LocalName, Datatype.BuiltIn(BuiltInKind.AnyUri)),
            },
            _ => null,
        };
        return type is null ? null : new AttributeDeclaration(name) { Type = type };
    }

    private AttributeDeclaration BuildDeclaration(XsdNode node)
    {
        var name = DeclarationNames.Of(node, _log);
        if (name.LocalName == "xmlns" || name.NamespaceUri == XmlNamespaces.Xsi)
        {
            _log.Breach(
                node.LocationOf("name"), SchemaComponentErrors.ReservedAttribute(name.LocalName), "it is ignored");
        }

        int taints = _log.Taints;
        var type = compilation.SimpleTypes.NamedOrInline(node, "type", isRequired: false, "src-attribute.4")
            ?? BuiltInTypes.AnySimpleType;
        compilation.SimpleTypes.CheckUsable(type, node);
        return new AttributeDeclaration(name)
        {
            Type = type,
            IsGlobal = node.IsTopLevel,
            IsInheritable = node.IsTrue("inheritable"),
            ValueConstraint = ValueConstraints.Read(node, _log.Taints == taints ? type : null, _log),
            Location = node.Location,
            Documentation = node.Documentation,
        };
    }
}
