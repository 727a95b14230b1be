using SchemaGen.Parsing;
using SchemaGen.Tree.Editing;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Tree;

/// <summary>Builds one detached element after another from a streaming reader, whose input is not kept.</summary>
internal sealed class RecordBuilder
{
    private DomElement? _open;

    /// <summary>
    /// Takes the current token, from an element's start on. Gives the element at its end, and null before.
    /// </summary>
    public DomElement? Add(Utf8XmlReader reader)
    {
        if (reader.TokenKind == XmlTokenKind.EndElement)
        {
            var closed = _open!;
            _open = closed.ParentElement;
            if (_open is not null)
                return null;
            closed.Pins = PrefixPins.Needed(closed, reader.Prefixes);
            return closed;
        }

        DomNode node = reader.TokenKind switch
        {
            XmlTokenKind.StartElement => ElementOf(reader),
            XmlTokenKind.Text => new DomText(reader.ValueUtf8.ToArray()),
            XmlTokenKind.CData => new DomCData(reader.GetString()),
            XmlTokenKind.Comment => new DomComment(reader.GetString()),
            XmlTokenKind.ProcessingInstruction =>
                new DomProcessingInstruction(reader.CurrentName, reader.ValueUtf8.ToArray()),
            _ => new DomEntityReference(reader.CurrentName),
        };
        node.SetMark(reader.Mark);
        if (_open is not null)
            ChildEditor.Link(_open, node, null);
        _open = node as DomElement ?? _open;
        return null;
    }

    private static DomElement ElementOf(Utf8XmlReader reader)
    {
        var element = new DomElement(reader.CurrentName) { State = NodeState.Changed };
        var attributes = reader.Attributes;
        var nodes = attributes.Count == 0 ? [] : new DomAttribute[attributes.Count];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = new DomAttribute(attributes.NameAt(i), attributes.ValueAt(i).ToArray()) { Parent = element };
            nodes[i].SetMark(attributes.MarkAt(i));
        }

        element.AttributeNodes = nodes;
        return element;
    }
}
