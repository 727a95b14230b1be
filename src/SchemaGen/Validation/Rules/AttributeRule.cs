using System.Text;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Validation.Rules;

/// <summary>An attribute use, or a global declaration as a wildcard finds it, ready to run.</summary>
internal sealed class AttributeRule
{
    public AttributeRule(AttributeDeclaration declaration, AttributeUse? use, RuleSet rules)
    {
        Declaration = declaration;
        IsRequired = use is { IsRequired: true };
        Value = rules.RuleOf(declaration.Type).Value!;
        Constraint = use is null ? declaration.ValueConstraint : use.ValueConstraint;
        Default = Constraint is null ? null : Encoding.UTF8.GetBytes(Constraint.Text);
        IsInheritable = use?.IsInheritable ?? declaration.IsInheritable;
        IsPlain = !Value.HasReferences && Constraint is not { IsFixed: true };
    }

    public AttributeDeclaration Declaration { get; }

    public bool IsRequired { get; }

    public bool IsInheritable { get; }

    public ValueRule Value { get; }

    public ValueConstraint? Constraint { get; }

    /// <summary>The text of the default or fixed value.</summary>
    public byte[]? Default { get; }

    /// <summary>A name under which XPath can find its default.</summary>
    public NameEntry Name => field ??= NameEntry.Detached(
        Declaration.Name.NamespaceUri switch { "" => "", XmlNamespaces.Xml => "xml:", _ => "default:" }
            + Declaration.Name.LocalName,
        Declaration.Name.NamespaceUri);

    /// <summary>A value that its type accepts needs nothing more.</summary>
    public bool IsPlain { get; }
}
