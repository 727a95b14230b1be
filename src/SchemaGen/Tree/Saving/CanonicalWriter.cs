using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>Writes a subtree by Canonical XML 1.0, 2.3. The exclusive form differs only in its start tags.</summary>
internal sealed class CanonicalWriter(DomNode top, XmlOutput output, CanonicalOptions options)
{
    private readonly TreeWalker _walker = new(top);
    private readonly CanonicalTags _tags = new(top.ParentElement, output, options);
    private bool _isAfterRoot;

    private bool IsOutsideRoot => top is DomDocument && _walker.Depth == 0;

    public void Write()
    {
        while (_walker.Read())
        {
            switch (_walker.TokenKind)
            {
                case XmlTokenKind.StartElement:
                    _tags.WriteStart(_walker);
                    break;
                case XmlTokenKind.EndElement:
                    _tags.WriteEnd();
                    _isAfterRoot = true;
                    break;
                case XmlTokenKind.Text or XmlTokenKind.CData when !IsOutsideRoot:
                    output.WriteText(_walker.ValueUtf8);
                    break;
                case XmlTokenKind.Comment when options.WithComments:
                case XmlTokenKind.ProcessingInstruction:
                    WriteMarkup();
                    break;
                case XmlTokenKind.EntityReference:
                    var fault = TreeErrors.UnexpandedEntity(_walker.CurrentName.QualifiedName);
                    throw fault.ToException(_walker.Mark.Resolve());
            }
        }
    }

    // Outside the root, a line feed stands on the side that faces it.
    private void WriteMarkup()
    {
        if (IsOutsideRoot && _isAfterRoot)
            output.Write((byte)'\n');

        bool isComment = _walker.TokenKind == XmlTokenKind.Comment;
        output.Write(isComment ? "<!--"u8 : "<?"u8);
        if (!isComment)
        {
            output.Write(_walker.CurrentName.Utf8);
            output.Write(_walker.ValueUtf8.IsEmpty ? ""u8 : " "u8);
        }

        output.Write(_walker.ValueUtf8);
        output.Write(isComment ? "-->"u8 : "?>"u8);

        if (IsOutsideRoot && !_isAfterRoot)
            output.Write((byte)'\n');
    }
}
