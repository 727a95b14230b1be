using SchemaGen.Dtd;

namespace SchemaGen.Parsing;

/// <summary>
/// Receives a document as calls, in the manner of SAX; override those that you need. Give it to <see cref="ReadFrom"/>
/// or to an <see cref="XmlPushParser"/>. Spans are good only during the call, and an exception from a call stops the
/// parse.
/// </summary>
public abstract class XmlSaxHandler
{
    /// <summary>Reads the rest of a document, and makes a call for each token.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The document is ill-formed or passes a limit.</exception>
    public void ReadFrom(Utf8XmlReader reader)
    {
        Begin(reader);
        while (!TryDrain(reader))
            reader.Fill();
    }

    /// <summary>As <see cref="ReadFrom"/>, without blocking on the reader's stream.</summary>
    public async Task ReadFromAsync(Utf8XmlReader reader, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Begin(reader);
        while (!TryDrain(reader))
            await reader.FillAsync(cancellationToken).ConfigureAwait(false);
    }

    internal void Begin(Utf8XmlReader reader) =>
        OnStartDocument(reader ?? throw new ArgumentNullException(nameof(reader)));

    /// <summary>Delivers all tokens that are at hand; true once the document has ended.</summary>
    internal bool TryDrain(Utf8XmlReader reader)
    {
        ReadStatus status;
        while ((status = reader.TryRead()) == ReadStatus.Token)
            Deliver(reader);
        if (status == ReadStatus.End)
            OnEndDocument();
        return status == ReadStatus.End;
    }

    /// <summary>
    /// The first call. Keep the reader to ask it for the location, depth or namespaces during
    /// later ones, but do not move it.
    /// </summary>
    protected virtual void OnStartDocument(Utf8XmlReader reader)
    {
    }

    /// <summary>The XML declaration; a part that it leaves out is null.</summary>
    protected virtual void OnXmlDeclaration(string version, string? encoding, bool? standalone)
    {
    }

    /// <summary>The DOCTYPE, with the declarations of both subsets.</summary>
    protected virtual void OnDocumentType(DocumentTypeDefinition dtd)
    {
    }

    /// <summary>
    /// A start tag. The reader stands on it, and gives its name and attributes, namespace declarations included.
    /// </summary>
    protected virtual void OnStartElement(Utf8XmlReader element)
    {
    }

    /// <summary>The end of an element, an empty one too. The reader stands on it, and gives its name.</summary>
    protected virtual void OnEndElement(Utf8XmlReader element)
    {
    }

    /// <summary>A whole run of text, however the input was cut into chunks.</summary>
    protected virtual void OnText(ReadOnlySpan<byte> utf8)
    {
    }

    /// <summary>The content of a CDATA section. Unless overridden, it goes to <see cref="OnText"/>.</summary>
    protected virtual void OnCData(ReadOnlySpan<byte> utf8) => OnText(utf8);

    /// <summary>The content of a comment outside the DTD.</summary>
    protected virtual void OnComment(ReadOnlySpan<byte> utf8)
    {
    }

    /// <summary>A processing instruction outside the DTD.</summary>
    protected virtual void OnProcessingInstruction(string target, ReadOnlySpan<byte> utf8Data)
    {
    }

    /// <summary>A reference that was not expanded; see <see cref="ReadOptions.ExpandEntities"/>.</summary>
    protected virtual void OnEntityReference(string name)
    {
    }

    /// <summary>The last call, made only for a well-formed document.</summary>
    protected virtual void OnEndDocument()
    {
    }

    private void Deliver(Utf8XmlReader reader)
    {
        switch (reader.TokenKind)
        {
            case XmlTokenKind.StartElement:
                OnStartElement(reader);
                break;
            case XmlTokenKind.EndElement:
                OnEndElement(reader);
                break;
            case XmlTokenKind.Text:
                OnText(reader.ValueUtf8);
                break;
            case XmlTokenKind.CData:
                OnCData(reader.ValueUtf8);
                break;
            case XmlTokenKind.Comment:
                OnComment(reader.ValueUtf8);
                break;
            case XmlTokenKind.ProcessingInstruction:
                OnProcessingInstruction(reader.Name, reader.ValueUtf8);
                break;
            case XmlTokenKind.EntityReference:
                OnEntityReference(reader.Name);
                break;
            case XmlTokenKind.DocumentType:
                OnDocumentType(reader.Dtd!);
                break;
            case XmlTokenKind.XmlDeclaration:
                OnXmlDeclaration(reader.XmlVersion!, reader.Declaration.EncodingName, reader.Declaration.Standalone);
                break;
        }
    }
}
