using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Model.Naming;
using SchemaGen.Generators.Model.Sharing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Generators.Model;

/// <summary>Decides which classes there are, what they derive from, and which properties they have.</summary>
internal sealed class ClassMapper
{
    private readonly ComponentIndex _index;
    private readonly ValueMapper _values;
    private readonly Dictionary<TypeDefinition, ClassShape> _ofTypes = [];
    private readonly Dictionary<ElementDeclaration, ClassShape> _ofElements = [];
    private readonly List<(ClassShape Shape, TypeOrigin? Owner)> _elementOnly = [];
    private readonly NilTypes _nilTypes;
    private readonly ExternalClasses _libraries;

    public ClassMapper(
        ComponentIndex index, ValueMapper values, ExternalClasses libraries, CancellationToken cancellationToken)
    {
        _index = index;
        _values = values;
        _libraries = libraries;
        _nilTypes = new NilTypes(index);
        var complexTypes = index.Types.Where(origin => origin.Type is ComplexTypeDefinition).ToList();
        var byType = index.Model.Elements.ToLookup(element => element.Type);
        foreach (var origin in complexTypes)
        {
            AddTypeClass(
                origin, origin.Element ?? byType[origin.Type].FirstOrDefault(element => SharesClass(element, origin)));
        }

        foreach (var element in index.Model.Elements.Where(element => !_ofElements.ContainsKey(element)))
        {
            if (!element.IsAbstract || element.Type is SimpleTypeDefinition)
                AddElementClass(element, element.Name.NamespaceUri, null);
        }

        AddItemClasses(complexTypes);
        var children = new HashSet<ElementDeclaration?>(
            complexTypes.SelectMany(origin => index.ChildrenOf(origin.Type)));
        foreach (var shape in All)
        {
            shape.Base = BaseOf(shape);
            shape.IsField = children.Contains(shape.Element)
                && shape.Definition is not ComplexTypeDefinition { ValueType: null };
        }

        foreach (var shape in All)
        {
            cancellationToken.ThrowIfCancellationRequested();
            AddProperties(shape);
        }

        foreach (var shape in _ofTypes.Values)
            shape.ValueEnum = ValueEnumOf(shape);
    }

    public IEnumerable<ClassShape> All => _ofTypes.Values.Concat(_elementOnly.Select(entry => entry.Shape));

    /// <summary>The classes that are no type's, each with the type in which a local element is first met.</summary>
    public IReadOnlyList<(ClassShape Shape, TypeOrigin? Owner)> ElementOnly => _elementOnly;

    public IReadOnlyDictionary<ElementDeclaration, ClassShape> OfElements => _ofElements;

    public ClassShape? OfType(TypeDefinition type) => _ofTypes.GetValueOrDefault(type);

    public ClassShape? Of(ElementDeclaration element) => _ofElements.GetValueOrDefault(element) ?? OfType(element.Type);

    private static bool SharesName(ElementDeclaration element, TypeDefinition type) => type.Name is { } name
        && (name.NamespaceUri == element.Name.NamespaceUri || !element.IsGlobal)
        && Identifiers.Pascal(name.LocalName) == Identifiers.Pascal(element.Name.LocalName);

    // A library's class is what the library made it, whatever elements this set adds.
    private bool SharesClass(ElementDeclaration element, TypeOrigin origin) => SharesName(element, origin.Type)
        && (_libraries.Find(origin.Type, origin.XmlNamespace) is not { } external
            || _libraries.Find(element, origin.XmlNamespace)?.FullName == external.FullName);

    private void AddTypeClass(TypeOrigin origin, ElementDeclaration? element)
    {
        var shape = _ofTypes[origin.Type] = new ClassShape(origin.Type, origin.XmlNamespace)
        {
            IsTypeClass = true,
            Element = element,
            Documentation = origin.Type.Documentation ?? element?.Documentation,
        };
        if (element is not null)
            _ofElements[element] = shape;
    }

    private ClassShape AddElementClass(ElementDeclaration element, string xmlNamespace, TypeOrigin? owner)
    {
        var shape = _ofElements[element] =
            new ClassShape(element.Type, xmlNamespace) { Element = element, Documentation = element.Documentation };
        _elementOnly.Add((shape, owner));
        return shape;
    }

    // The items of an ordered list are told apart by their classes, so local elements get one there.
    private void AddItemClasses(List<TypeOrigin> complexTypes)
    {
        var shared = new Dictionary<(string, ExpandedName, TypeDefinition, bool, string?), ClassShape>();
        foreach (var origin in complexTypes)
        {
            var layout = _index.LayoutOf(origin.Type);
            var items = layout.Content.Leaves
                .Where(leaf => layout.Ordered.Contains(leaf.Member))
                .Select(leaf => leaf.Particle.Term);
            foreach (var element in items.OfType<ElementDeclaration>()
                .Where(element => !element.IsGlobal && !element.IsAbstract))
            {
                if (_ofElements.ContainsKey(element)
                    || (OfType(element.Type) is not null && SharesName(element, element.Type)))
                {
                    continue;
                }

                var key = (
                    origin.XmlNamespace,
                    element.Name,
                    element.Type,
                    element.IsNillable,
                    _libraries.Find(element, origin.XmlNamespace)?.FullName);
                _ofElements[element] = shared[key] = shared.GetValueOrDefault(key)
                    ?? AddElementClass(element, origin.XmlNamespace, origin);
            }
        }
    }

    private ClassShape? BaseOf(ClassShape shape)
    {
        if (shape.IsTypeClass)
            return TypeLayout.BaseOf(shape.Definition) is { } parent ? OfType(parent) : null;

        for (var head = shape.Element!.SubstitutionHead; head is not null; head = head.SubstitutionHead)
        {
            if (_ofElements.TryGetValue(head, out var headClass) && HasSameMembers(head, shape.Element))
                return headClass;
        }

        return OfType(shape.Definition);
    }

    private bool HasSameMembers(ElementDeclaration head, ElementDeclaration member) => (head.Type, member.Type) switch
    {
        (SimpleTypeDefinition one, SimpleTypeDefinition other) => _values.Map(one) == _values.Map(other),
        _ => head.Type == member.Type,
    };

    private void AddProperties(ClassShape shape)
    {
        if (!shape.IsTypeClass && shape.Base is not null)
            return;

        var layout = _index.LayoutOf(shape.Definition);
        bool mayBeNil = shape.IsTypeClass ? _nilTypes.Has(shape.Definition) : _nilTypes.Has(shape.Element!);
        foreach (var member in layout.Members.Skip(layout.InheritedCount))
        {
            shape.Properties.Add(new PropertyShape(member)
            {
                Value = member.ValueType is { } type ? _values.Map(type) : null,
                Class = member is { Element: { } element, ValueType: null } ? CommonClass(element) : null,
                HoldsText = layout.IsMixed,
                IsNullable = member.Kind switch
                {
                    MemberKind.Attribute => !member.IsRequired && member.Attribute!.ValueConstraint is null,
                    MemberKind.Element or MemberKind.Value => !member.IsList && (!member.IsRequired || mayBeNil),
                    _ => false,
                },
                Documentation = member.Particle?.Documentation ?? member.Element?.Documentation
                    ?? member.Attribute?.Documentation ?? member.Attribute?.Declaration.Documentation,
            });
        }
    }

    private EnumShape? ValueEnumOf(ClassShape shape)
    {
        if (shape.Content?.Value is not { Generated: null, IsList: false })
            return null;
        return shape.Definition is ComplexTypeDefinition { ValueType: { Datatype.HasQNames: false } type }
            ? _values.Map(type).Generated as EnumShape
            : null;
    }

    private ClassShape? CommonClass(ElementDeclaration head)
    {
        if (head.Type is ComplexTypeDefinition)
            return OfType(head.Type);
        if (head.Substitutes.Prepend(head).Any(TypeLayout.HasComplexAlternative))
            return null;
        var shape = Of(head);
        return head.Substitutes.All(member => Of(member)?.Lineage.Contains(shape) == true) ? shape : null;
    }
}
