using System.Buffers.Binary;
using System.Text;
using SchemaGen.Binding.Content;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Values;

/// <summary>
/// Visits an element and all elements in it, without recursion, and gives a key for each. Two objects have the same
/// value exactly when they give the same keys. A key has the element's type, attributes, text and the names of its
/// children.
/// </summary>
internal sealed class ValueWalk
{
    private readonly Stack<(DomElement Element, ElementBinding? Binding)> _pending = new();
    private readonly SchemaBinding? _schema;
    private readonly ByteBuffer _key = new();
    private readonly ByteBuffer _text = new();

    public ValueWalk(TypedElement top)
    {
        _schema = top.Binding?.Schema;
        _pending.Push((top.Xml, top.Binding));
    }

    private enum Part : byte
    {
        Name,
        Type,
        Nil,
        Value,
        Text,
        Child,
    }

    /// <summary>Valid until the next move.</summary>
    public ReadOnlySpan<byte> Key => _key.Span;

    public bool MoveNext()
    {
        if (_pending.Count == 0)
            return false;

        var (element, binding) = _pending.Pop();
        _key.Clear();
        AddAttributes(element, binding?.Type as ComplexTypeDefinition);
        if (XsiAttributes.IsNil(new AttributeCursor(element)))
            Add(Part.Nil, default);
        else if (binding?.Bound.Layout.ValueType is { } valueType && element.FirstElement is null)
            AddOwnValue(element, valueType, binding.DeclarationOf(element)?.ValueConstraint);
        else
            AddContent(element, binding);
        return true;
    }

    private static int Compare(ExpandedName left, ExpandedName right)
    {
        int order = string.CompareOrdinal(left.LocalName, right.LocalName);
        return order != 0 ? order : string.CompareOrdinal(left.NamespaceUri, right.NamespaceUri);
    }

    private ExpandedName NameOf(NameEntry name) => _schema?.Rules.NameOf(name) ?? name.Expanded;

    // The attributes of xsi and xmlns say how to read the values, and are no values themselves.
    private void AddAttributes(DomElement element, ComplexTypeDefinition? type)
    {
        var attributes =
            new List<(ExpandedName Name, byte[] Text, SimpleTypeDefinition? Type, IPrefixResolver Prefixes)>();
        var absent = type?.Attributes.ToDictionary(use => use.Declaration.Name) ?? [];
        for (var given = new AttributeCursor(element); given.MoveNext();)
        {
            var name = NameOf(given.Name);
            if (!given.Name.IsNamespaceDeclaration && given.Name.NamespaceUri != XmlNamespaces.Xsi)
            {
                attributes.Add(
                    (name, given.Value.ToArray(), absent.GetValueOrDefault(name)?.Declaration.Type, element));
            }

            absent.Remove(name);
        }

        foreach (var use in absent.Values.Where(use => !Layout.TypeLayout.DeclaresNamespace(use.Declaration.Name)))
        {
            if (use.ValueConstraint is { } constraint)
            {
                attributes.Add(
                    (
                        use.Declaration.Name,
                        Encoding.UTF8.GetBytes(constraint.Text),
                        use.Declaration.Type,
                        constraint.Prefixes));
            }
        }

        attributes.Sort((left, right) => Compare(left.Name, right.Name));
        foreach (var attribute in attributes)
        {
            AddName(Part.Name, attribute.Name);
            AddValue(attribute.Text, attribute.Type, attribute.Prefixes);
        }
    }

    // cvc-elt.5.1: an empty element has its default.
    private void AddOwnValue(DomElement element, SimpleTypeDefinition type, ValueConstraint? constraint)
    {
        if (element.Text.IsEmpty && constraint is not null)
            AddValue(Encoding.UTF8.GetBytes(constraint.Text), type, constraint.Prefixes);
        else
            AddValue(element.Text, type, element);
    }

    private void AddContent(DomElement element, ElementBinding? binding)
    {
        var type = binding?.Type as ComplexTypeDefinition;
        bool isKnown = type is { BaseType: not null };
        if (isKnown)
            AddName(Part.Type, type!.Name ?? default);

        // Where the schema does not say, whitespace beside child elements is taken for layout.
        bool keepsWhitespace = isKnown ? type!.ContentKind == ContentKind.Mixed : element.FirstElement is null;
        var children = new List<DomElement>();
        bool isAll = type?.Particle?.Term is ModelGroup { Compositor: Compositor.All };
        foreach (var node in element.Nodes())
        {
            if (node is DomText or DomEntityReference)
                _text.Append(node.ValueUtf8);
            if (node is not DomElement child)
                continue;
            FlushText(keepsWhitespace);
            children.Add(child);
            Add(Part.Child, default);
        }

        FlushText(keepsWhitespace);
        var order = Comparer<ExpandedName>.Create(Compare);
        foreach (var child in isAll ? children.OrderBy(child => child.Name, order) : children.AsEnumerable())
        {
            AddName(Part.Name, NameOf(child.NameEntry));
            _pending.Push((child, BindingOf(child, binding)));
        }
    }

    private ElementBinding? BindingOf(DomElement child, ElementBinding? parent)
    {
        var declared = parent is null ? _schema?.Global(child.NameEntry) : parent.Bound.BindingOf(child.NameEntry);
        if (_schema is null
            || !XsiAttributes.TryGetType(child, out var name)
            || _schema.Rules.NamedType(name) is not { } named)
        {
            return declared?.For(child);
        }

        return declared?.Retyped(named.Definition) ?? _schema.OfType(named.Definition.Id);
    }

    private void FlushText(bool keepsWhitespace)
    {
        if (_text.Length > 0 && (keepsWhitespace || !XmlChars.IsWhitespace(_text.Span)))
            Add(Part.Text, _text.Span);
        _text.Clear();
    }

    // A text that is no value of its type equals only the same text.
    private void AddValue(ReadOnlySpan<byte> text, SimpleTypeDefinition? type, IPrefixResolver prefixes)
    {
        if (type is not null && type.Datatype.TryAppendKey(text, prefixes, _text))
            Add(Part.Value, _text.Span);
        else
            Add(Part.Text, text);
        _text.Clear();
    }

    private void AddName(Part part, ExpandedName name) => Add(part, Encoding.UTF8.GetBytes(name.ToString()));

    private void Add(Part part, ReadOnlySpan<byte> bytes)
    {
        _key.Append((byte)part);
        BinaryPrimitives.WriteInt32LittleEndian(_key.Extend(sizeof(int)), bytes.Length);
        _key.Append(bytes);
    }
}
