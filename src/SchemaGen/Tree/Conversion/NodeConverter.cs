using System.ComponentModel;
using System.Globalization;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Conversion;

/// <summary>
/// Converts a node from and to its markup; an attribute is <c>{namespace}name=value</c>. MVC's model validation and
/// Newtonsoft.Json treat a type that converts from a string as one value, which keeps them out of the tree's cycles.
/// </summary>
internal sealed class NodeConverter(Type type) : TypeConverter
{
    public static string Format(DomNode node) => node is DomAttribute attribute
        ? $"{attribute.Name}={attribute.Value}"
        : node.ToXml(new WriteOptions { XmlDeclaration = node is DomDocument ? null : false });

    /// <exception cref="FormatException">The text is no node of that type.</exception>
    public static DomNode Parse(string text, Type type)
    {
        try
        {
            var node = type == typeof(DomAttribute) ? ParseAttribute(text)
                : type == typeof(DomDocument) ? DomDocument.Parse(text)
                : ParseContent(text, type);
            return type.IsInstanceOfType(node)
                ? node!
                : throw new FormatException($"{Wording.Quote(text)} is not the markup of one {type.Name}.");
        }
        catch (SchemaGenException illFormed)
        {
            throw new FormatException(illFormed.Message, illFormed);
        }
    }

    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        Parse(value as string ?? throw GetConvertFromException(value), type);

    public override object? ConvertTo(
        ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType) =>
        value is DomNode node && destinationType == typeof(string)
            ? Format(node)
            : base.ConvertTo(context, culture, value, destinationType);

    private static DomNode ParseContent(string text, Type type)
    {
        var fragment = DomFragment.Parse(text);
        if (type == typeof(DomFragment) || fragment.FirstChild is not { NextSibling: null } only)
            return fragment;
        only.Remove();
        return only;
    }

    private static DomAttribute? ParseAttribute(string text)
    {
        // A namespace may hold an equals sign.
        int endOfNamespace = text.StartsWith("{", StringComparison.Ordinal) ? text.IndexOf('}') : 0;
        int equals = text.IndexOf('=', Math.Max(endOfNamespace, 0));
        if (equals < 0)
            return null;

        ExpandedName name = text.Substring(0, equals);
        return new DomElement("owner").SetAttribute(name, text.Substring(equals + 1)).Attribute(name);
    }
}
