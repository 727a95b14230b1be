using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Ids;
using SchemaGen.Validation.Identity;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation;

/// <summary>What validation found out about an element.</summary>
public sealed class ElementSchemaInfo : IContentAnnotation, IIdAnnotation
{
    internal ElementSchemaInfo(ElementDeclaration? declaration, TypeRule rule)
    {
        Declaration = declaration;
        Rule = rule;
    }

    /// <summary>
    /// The declaration that judged it; null for an element that has none but names its type with <c>xsi:type</c>.
    /// </summary>
    public ElementDeclaration? Declaration { get; }

    /// <summary>The type that judged it: the declared one, or the one that <c>xsi:type</c> names.</summary>
    public TypeDefinition Type => Rule.Definition;

    internal TypeRule Rule { get; }

    bool IContentAnnotation.IsMixed => Rule.Kind == ContentKind.Mixed;

    bool IIdAnnotation.IsOfSchema => !Rule.Rules.IsDtd;

    bool IIdAnnotation.MayHoldIds(NameEntry? attribute) => IdCollector.TypeWithIds(Rule, attribute) is not null;

    IEnumerable<IdUse> IIdAnnotation.IdsIn(DomNode holder) => IdCollector.Collect(Rule, holder);
}
