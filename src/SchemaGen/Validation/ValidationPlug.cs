using SchemaGen.Parsing;
using SchemaGen.Validation.Sources;

namespace SchemaGen.Validation;

/// <summary>
/// Validation that rides along with a reader, made by <see cref="SchemaSet.Attach"/>.
/// Each token is judged before its reader sees it.
/// </summary>
public sealed class ValidationPlug : IDisposable
{
    private readonly Utf8XmlReader _reader;
    private readonly Observer _observer;

    internal ValidationPlug(SchemaSet set, Utf8XmlReader reader, ValidationOptions options)
    {
        if (reader.Observer is not null)
        {
            throw new InvalidOperationException(
                "This reader is being validated already. Dispose that plug first, or combine the sets.");
        }

        bool isDocument = reader.Depth == 0 && reader.TokenKind != XmlTokenKind.EndElement;
        _reader = reader;
        reader.Observer = _observer = new Observer(new ReaderValidation(set, reader, options, isDocument), isDocument);
        if (reader.TokenKind == XmlTokenKind.StartElement)
            _observer.OnToken(reader);
    }

    /// <summary>
    /// The verdict on what has been read. References to IDs and keys are judged only when their scope has ended.
    /// </summary>
    public ValidationResult Result => _observer.Validation.Run.ToResult();

    internal ReaderValidation Validation => _observer.Validation;

    /// <summary>Unplugs validation. The reader goes on without it.</summary>
    public void Dispose()
    {
        if (_reader.Observer != _observer)
            return;
        _reader.Observer = null;
        _reader.OnValidityFault = null;
    }

    private sealed class Observer(ReaderValidation validation, bool isDocument) : ReaderObserver
    {
        // The elements that were open before the plug came end at depth 0, unseen.
        private int _depth;

        public ReaderValidation Validation => validation;

        public override void OnToken(Utf8XmlReader reader)
        {
            var kind = reader.TokenKind;
            if (_depth > 0 || kind == XmlTokenKind.StartElement)
            {
                _depth += kind switch { XmlTokenKind.StartElement => 1, XmlTokenKind.EndElement => -1, _ => 0 };
                validation.Take();
            }
        }

        public override void OnEnd(Utf8XmlReader reader)
        {
            if (isDocument)
                validation.Complete();
        }
    }
}
