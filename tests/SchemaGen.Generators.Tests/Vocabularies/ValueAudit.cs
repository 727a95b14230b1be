using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Xml;
using System.Xml.Linq;
using SchemaGen.Binding;
using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Storage;
using SchemaGen.Datatypes;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Tests.Vocabularies;

/// <summary>Reads every typed member of a document, and holds it against what System.Xml finds at the same place.</summary>
internal sealed class ValueAudit(Type schemaClass, bool isDtd)
{
    private static readonly XNamespace Xsi = "http://www.w3.org/2001/XMLSchema-instance";
    private static readonly char[] Spaces = [' ', '\t', '\n', '\r'];

    private readonly Dictionary<Type, MethodInfo> _spellers =
        schemaClass.GetMethods().Where(method => method.Name == "ToXml").ToDictionary(method => method.GetParameters()[0].ParameterType);

    private Dictionary<DomElement, XElement> _twins;
    private bool _isRebuilt;

    public int ValuesRead { get; private set; }

    public void Check(TypedElement root, XElement expected, bool isRebuilt = false)
    {
        _isRebuilt = isRebuilt;
        Assert.Equal(expected.DescendantsAndSelf().Select(element => element.Name.ToString()), root.Xml.Descendants().Prepend(root.Xml).Select(element => element.Name.ToString()));
        _twins = root.Xml.Descendants().Prepend(root.Xml).Zip(expected.DescendantsAndSelf()).ToDictionary();
        Visit(root);
    }

    private static bool IsNil(XElement element) => (string)element.Attribute(Xsi + "nil") is "true" or "1";

    private static string Collapse(string text) => string.Join(' ', text.Split(Spaces, StringSplitOptions.RemoveEmptyEntries));

    private static bool IsNamed(XName name, XElement scope, ExpandedName wanted, bool asWritten) => asWritten
        ? wanted.LocalName == (name.Namespace == scope.GetDefaultNamespace() || name.Namespace == XNamespace.None ? "" : scope.GetPrefixOfNamespace(name.Namespace) + ":") + name.LocalName
        : name.LocalName == wanted.LocalName && name.NamespaceName == wanted.NamespaceUri;

    private static string OwnText(TypedElement mixed) => TypedMember.Of(mixed).ToList() is var members && members.Find(each => each.Member.Kind == MemberKind.Items) is { } items
        ? string.Concat(items.All(mixed).Select(item => item is TextRun run ? run.Text : "|"))
        : (string)members.Find(each => each.Member.Kind == MemberKind.Text).Get(mixed);

    private void Visit(TypedElement element)
    {
        var twin = _twins[element.Xml];
        Assert.Equal(IsNil(twin), element.IsNil);
        if (element is UntypedElement untyped)
        {
            Assert.Equal(twin.Value, untyped.Text);
            return;
        }

        int children = 0, attributes = 0;
        foreach (var each in TypedMember.Of(element))
        {
            var values = each.All(element);
            ValuesRead += values.Count;
            children += each.Member.Kind is MemberKind.Element or MemberKind.AnyElements ? values.Count : 0;
            attributes += each.Member.Kind == MemberKind.AnyAttributes ? values.Count : 0;
            if (each.Member.Attribute is { } use)
            {
                var attribute = twin.Attributes().SingleOrDefault(found => IsNamed(found.Name, twin, use.Declaration.Name, isDtd));
                attributes += attribute is null ? 0 : 1;
                Compare(attribute?.Value ?? element.Binding.Members[each.Member.Index].Value.Constraint?.Text, values.SingleOrDefault(), twin);
            }
            else
            {
                CheckContent(element, each.Member, values, twin);
            }
        }

        // No node is out of the members' reach, and none is given twice.
        Assert.Equal(twin.Elements().Count(), children);
        Assert.Equal(twin.Attributes().Count(attribute => !attribute.IsNamespaceDeclaration && attribute.Name.Namespace != Xsi), attributes);
    }

    private void CheckContent(TypedElement element, Member member, List<object> values, XElement twin)
    {
        if (member.Kind == MemberKind.Text)
        {
            // A rebuilt descendant may differ in layout and spelling, but the element's own text must stay, to the last space.
            if (!_isRebuilt)
                Assert.Equal(twin.Value, values[0]);
            Assert.Equal(string.Concat(twin.Nodes().Select(node => node is XElement ? "|" : (node as XText)?.Value)), OwnText(element));
        }
        else if (member.Kind == MemberKind.Value)
        {
            string text = twin.Value.Length == 0 ? element.Binding.Declaration.ValueConstraint?.Text ?? "" : twin.Value;
            Compare(IsNil(twin) ? null : text, values.SingleOrDefault(), twin);
        }
        else if (member is { Element: { } declaration, ValueType: not null })
        {
            var leaves = twin.Elements().Where(child => IsNamed(child.Name, child, declaration.Name, isDtd)).ToList();
            if (element.Binding.Bound.IsAmbiguous)
                leaves = [.. element.Xml.Elements().Where(child => new ContentEditor(element).MemberOf(child) == member).Select(child => _twins[child])];
            Assert.Equal(leaves.Count, values.Count);
            foreach (var (leaf, value) in leaves.Zip(values))
                Compare(IsNil(leaf) ? null : leaf.Value.Length == 0 ? element.Binding.Members[member.Index].Value.Constraint?.Text ?? "" : leaf.Value, value, leaf);
        }
        else if (member.Kind == MemberKind.Element)
        {
            values.ForEach(child => Visit((TypedElement)child));
        }
    }

    private void Compare(string text, object value, XElement scope) =>
        Assert.True(Means(text, value, scope), $"'{text}' is read as '{value}' in {scope.Name.LocalName}, line {((IXmlLineInfo)scope).LineNumber}");

    private bool Means(string text, object value, XElement scope) => value switch
    {
        null => text is null,
        _ when value.GetType().Name == "Nillable`1" => ((dynamic)value).IsNil ? text is null : Means(text, (object)((dynamic)value).Value, scope),
        _ when text is null => false,
        string found => found == text || found == Collapse(text) || found == text.Replace('\n', ' ').Replace('\t', ' '),
        bool found => found == XmlConvert.ToBoolean(text),
        int or long or decimal => Convert.ToDecimal(value, CultureInfo.InvariantCulture) == XmlConvert.ToDecimal(text),
        BigInteger found => found == BigInteger.Parse(text, CultureInfo.InvariantCulture),
        XsdDecimal found => found.ToString().TrimEnd('0', '.') == text.Trim().TrimStart('+').TrimEnd('0', '.'),
        float found => found.Equals(XmlConvert.ToSingle(text)),
        double found => found.Equals(XmlConvert.ToDouble(text)),
        byte[] found => Convert.ToHexString(found).Equals(text.Trim(), StringComparison.OrdinalIgnoreCase) || found.SequenceEqual(Convert.FromBase64String(text)),
        ExpandedName found => found == (text.Trim().Split(':') is [var prefix, var local] ? new(scope.GetNamespaceOfPrefix(prefix).NamespaceName, local) : new ExpandedName(scope.GetDefaultNamespace().NamespaceName, text.Trim())),
        XsdDuration found => XmlConvert.ToTimeSpan(found.ToString()) == XmlConvert.ToTimeSpan(text),
        Enum found => _spellers[found.GetType()].Invoke(null, [found]) is string spelled && (Collapse(spelled) == Collapse(text) || XmlConvert.ToDouble(spelled) == XmlConvert.ToDouble(text)),
        IEnumerable items => text.Split(Spaces, StringSplitOptions.RemoveEmptyEntries) is var words
            && words.Length == items.Cast<object>().Count() && words.Zip(items.Cast<object>()).All(pair => Means(pair.First, pair.Second, scope)),
        _ when value.GetType().GetProperty("Kind") is { } kind && value.GetType().Assembly == schemaClass.Assembly =>
            Means(text, value.GetType().GetProperty(kind.GetValue(value).ToString()).GetValue(value), scope),
        _ => value.ToString() == text.Trim() || Instant(value.ToString()) == Instant(text),
    };

    // System.Xml does not know the end of the day, and reads a time without a zone as local.
    private static (DateTimeOffset, TimeSpan) Instant(string text) =>
        XmlConvert.ToDateTimeOffset(text.Replace("24:00:00", "00:00:00", StringComparison.Ordinal)) is var instant
            ? (instant.AddDays(text.Contains("T24:", StringComparison.Ordinal) ? 1 : 0), instant.Offset)
            : default;
}
