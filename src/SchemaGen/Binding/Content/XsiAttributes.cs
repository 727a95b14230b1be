using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Binding.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Content;

/// <summary>Reads and writes <c>xsi:type</c> and <c>xsi:nil</c>.</summary>
internal static class XsiAttributes
{
    public static readonly NameEntry TypeName = NameEntry.Detached("xsi:type", XmlNamespaces.Xsi);
    public static readonly NameEntry NilName = NameEntry.Detached("xsi:nil", XmlNamespaces.Xsi);
    public static readonly NameEntry SchemaLocationName = NameEntry.Detached("xsi:schemaLocation", XmlNamespaces.Xsi);
    public static readonly NameEntry NoNamespaceSchemaLocationName =
        NameEntry.Detached("xsi:noNamespaceSchemaLocation", XmlNamespaces.Xsi);

    private static readonly ExpandedName Type = new(XmlNamespaces.Xsi, "type");
    private static readonly ExpandedName Nil = new(XmlNamespaces.Xsi, "nil");

    public static bool IsType(NameEntry name) => name.NamespaceUri == XmlNamespaces.Xsi && name.LocalName == "type";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool NamesType(Row element)
    {
        for (int cell = element.FirstAttribute; AttributeRow.IsAt(element.Table, cell); cell++)
        {
            if (new AttributeRow(element.Table, cell).Name is { HasPrefix: true } name && IsType(name))
                return true;
        }

        return false;
    }

    public static bool IsNil(AttributeCursor attributes)
    {
        while (attributes.MoveNext())
        {
            if (attributes.Name is { NamespaceUri: XmlNamespaces.Xsi, LocalName: "nil" })
                return XmlChars.Trim(attributes.Value) is [(byte)'1'] or [(byte)'t', (byte)'r', (byte)'u', (byte)'e'];
        }

        return false;
    }

    /// <summary>
    /// Makes an element nil or not.
    /// Without a <paramref name="declaration"/>, it is not known yet whether that is allowed.
    /// </summary>
    public static void SetNil(DomElement element, bool isNil, ElementDeclaration? declaration)
    {
        if (isNil && declaration is { IsNillable: false })
            throw ValidityErrors.NotNillable(element.LocalName).ToException(element.Location, element.Path);
        if (isNil)
            element.Clear();
        if (isNil == IsNil(new AttributeCursor(element)))
            return;

        if (isNil)
            element.SetAttribute(NilName, "true"u8);
        else
            element.RemoveAttribute(Nil);
    }

    public static bool TryGetType(DomElement element, out ExpandedName name)
    {
        for (var attributes = new AttributeCursor(element); attributes.MoveNext();)
        {
            if (IsType(attributes.Name))
                return TryResolve(attributes.Value, element, out name);
        }

        name = default;
        return false;
    }

    public static bool TryResolve(ReadOnlySpan<byte> value, IPrefixResolver prefixes, out ExpandedName name)
    {
        string text = Encoding.UTF8.GetString(XmlChars.Trim(value));
        int colon = text.IndexOf(':');
        string? uri = prefixes.LookupNamespace(colon < 0 ? "" : text.Substring(0, colon));
        name = new ExpandedName(uri, text.Substring(colon + 1));
        return uri is not null;
    }

    /// <summary>Names a type, or none with null. An attribute that already says so keeps its spelling.</summary>
    public static void SetType(DomElement element, ExpandedName? type, NewNames names)
    {
        if (type is not { } name)
        {
            element.RemoveAttribute(Type);
        }
        else if (!TryGetType(element, out var stated) || stated != name)
        {
            string text = QNameCodec.Spell(name, element, names.PrefixOf(name.NamespaceUri));
            element.SetAttribute(TypeName, Encoding.UTF8.GetBytes(text));
        }
    }
}
