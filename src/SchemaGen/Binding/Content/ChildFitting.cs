using SchemaGen.Binding.Layout;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Content;

/// <summary>
/// Makes a typed object fit the member that it is assigned to:
/// gives it the name, and the <c>xsi:type</c> that it needs there.
/// </summary>
internal static class ChildFitting
{
    /// <summary>The element to insert: the object's own or, if that is in use, a copy.</summary>
    public static DomElement Prepare(TypedElement owner, BoundMember member, TypedElement child)
    {
        member.DemandAllowed(owner);
        var declaration = DeclarationFor(member, child) ?? throw Misfit(owner, child, member.Declarations);
        return Prepare(owner, declaration, child);
    }

    /// <summary>
    /// The element that an object becomes in a member: the one of its name, else the only head or substitute that fits.
    /// </summary>
    public static ElementDeclaration? DeclarationFor(BoundMember member, TypedElement child)
    {
        var heads = member.Positions.Select(place => (ElementDeclaration)place.Particle.Term);
        return Named(member, child) ?? Only(heads, child) ?? Only(member.Declarations, child);
    }

    /// <summary>What an object is once it has this declaration of its own set.</summary>
    public static ElementBinding BindingAs(ElementDeclaration declaration, ElementBinding current)
    {
        var declared = current.Schema.OfElement(declaration.Id);
        if (current.Type is ComplexTypeDefinition)
            return declared.Retyped(current.Type);
        return current.Type == declaration.Type
            ? declared
            : new ElementBinding(current.Schema, declaration, current.Type);
    }

    /// <summary>As for one member, but finds the member among those of the ordered list. It is null for text.</summary>
    public static DomNode PrepareItem(TypedElement owner, TypedNode item, out BoundMember? member)
    {
        var type = owner.Binding!.Bound;
        if (item is not TypedElement child)
        {
            member = null;
            if (!type.Layout.IsMixed)
                throw BindingErrors.NotInType("text", type.Layout.Type.DisplayName).ToException();
            return Free(owner, item.Node);
        }

        var byName = type.PositionsOf(child.Xml.NameEntry)
            .Where(place => type.Layout.Ordered.Contains(place.Member))
            .Select(place => type.Members[place.Member.Index])
            .ToList();
        member = byName.Find(each => Named(each, child) is not null);
        if (member is not null)
            return Prepare(owner, Named(member, child)!, child);

        // The class of a type has no name of its own. It stands for the element that has no class but this one.
        var members = type.Members.Where(each => type.Layout.Ordered.Contains(each.Member)).ToList();
        var declarations = members.SelectMany(each => each.Declarations).ToList();
        bool isNamed = child is UntypedElement || child.Binding!.Declaration is { IsGlobal: true };
        if (isNamed && (member = byName.Find(each => each.Kind == MemberKind.AnyElements)) is not null)
            return Free(owner, child.Xml);

        var classless = declarations.Where(each => type.Schema.Make(each) is null);
        var declaration = child is UntypedElement ? null : Only(declarations, child) ?? Only(classless, child);
        if (declaration is null)
            throw Misfit(owner, child, declarations);
        member = members.Find(each => each.Declarations.Contains(declaration));
        return Prepare(owner, declaration, child);
    }

    /// <summary>
    /// Renames a detached element. Unless a global element of that name has its very type, it states its type.
    /// </summary>
    public static void Name(TypedElement element, ExpandedName name)
    {
        if (element.Binding is not { Schema: var schema } binding)
        {
            element.Xml.Rename(name);
        }
        else if (schema.Global(schema.Names.OfElement(name))?.Declaration is { } global && Fits(global, element))
        {
            Become(schema, global, element, element.Xml, null);
        }
        else
        {
            element.Xml.Rename(schema.Names.OfElement(name));
            XsiAttributes.SetType(element.Xml, binding.Type.Name, schema.Names);
            element.Attach(element.Xml, schema.OfType(binding.Type.Id));
        }
    }

    /// <summary>The node itself, or a copy if it has a parent or holds the owner.</summary>
    public static T Free<T>(TypedElement owner, T node)
        where T : DomNode
    {
        bool isInUse = node.Parent is not null || node == (owner.Xml.Ancestors().LastOrDefault() ?? owner.Xml);
        return isInUse ? (T)node.Clone() : node;
    }

    private static DomElement Prepare(TypedElement owner, ElementDeclaration declaration, TypedElement child)
    {
        if (!declaration.IsNillable && child.IsNil)
        {
            throw ValidityErrors.NotNillable(declaration.Name.LocalName)
                .ToException(owner.Xml.Location, owner.Xml.Path);
        }

        return Become(owner.Binding!.Schema, declaration, child, Free(owner, child.Xml), owner.Xml);
    }

    private static DomElement Become(
        SchemaBinding schema, ElementDeclaration declaration, TypedElement child, DomElement xml, DomElement? parent)
    {
        xml.Rename(schema.OfElement(declaration.Id).Name);
        if (child is UntypedElement || child.Binding!.Schema != schema)
            return xml;

        // A simple type that the element names itself is no business of the class.
        var type = child.Binding.Type;
        var binding = BindingAs(declaration, child.Binding);
        if (type is ComplexTypeDefinition)
            XsiAttributes.SetType(xml, MustStateType(binding, xml, parent) ? type.Name : null, schema.Names);
        if (xml == child.Xml)
            child.Attach(xml, binding);
        return xml;
    }

    // An alternative's type is the attributes' to choose. xsi:type can only narrow what they choose.
    private static bool MustStateType(ElementBinding binding, DomElement xml, DomElement? parent)
    {
        var declaration = binding.Declaration!;
        if (declaration.Alternatives.Count == 0)
            return binding.Type != declaration.Type;

        var chosen = ChosenTypes.Within(parent, xml, declaration, binding.Schema);
        return binding.Type != chosen
            && (binding.Type.DerivesFrom(chosen) || !IsAlternative(declaration, binding.Type));
    }

    private static bool IsAlternative(ElementDeclaration declaration, TypeDefinition type) =>
        type == declaration.Type || declaration.Alternatives.Any(alternative => alternative.Type == type);

    private static ElementDeclaration? Named(BoundMember member, TypedElement child)
    {
        int symbol = member.Type.Schema.Rules.SymbolOf(child.Draft?.Binding.Name ?? child.Xml.NameEntry);
        var found = member.Has(symbol) ? member.BindingOf(symbol).Declaration : null;
        return found is not null && Fits(found, child) ? found : null;
    }

    /// <summary>The one name that fits; failing that, the one whose type is exactly the child's.</summary>
    private static ElementDeclaration? Only(IEnumerable<ElementDeclaration> declarations, TypedElement child)
    {
        var fitting = declarations
            .Where(declaration => Fits(declaration, child))
            .GroupBy(declaration => declaration.Name.ToString())
            .Select(same => same.First())
            .ToList();
        if (fitting.Count > 1)
            fitting.RemoveAll(declaration => declaration.Type != child.Binding?.Type);
        return fitting is [var only] ? only : null;
    }

    private static bool Fits(ElementDeclaration declaration, TypedElement child)
    {
        if (declaration.IsAbstract)
            return false;
        if (child is UntypedElement)
            return true;

        var type = child.Binding!.Type;
        if (type.DerivesFrom(declaration.Type))
            return IsAlternative(declaration, type) || type.Name is not null || type is SimpleTypeDefinition;

        // A restriction may want a narrower type than the inherited property has;
        // a new object of that property's class then takes it on.
        bool isSubstitute = declaration is { IsGlobal: true, SubstitutionHead: not null };
        return declaration.Type.DerivesFrom(type)
            && (!isSubstitute || declaration.Type.Derivation == DerivationMethods.Restriction);
    }

    private static SchemaGenException Misfit(
        TypedElement owner, TypedElement child, IEnumerable<ElementDeclaration> expected)
    {
        var names = expected.Where(each => !each.IsAbstract).Select(each => each.Name.LocalName).Distinct();
        return BindingErrors.DoesNotFit(child.Xml.LocalName, [.. names])
            .ToException(owner.Xml.Location, owner.Xml.Path);
    }
}
