using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Sources;

namespace SchemaGen.Validation;

/// <summary>
/// Judges one document whose events the caller pushes: from another parser, from a SAX flow, or while writing. Names
/// are given as they are written, and namespace declarations as attributes. Made by
/// <see cref="SchemaSet.CreateValidator"/>.
/// </summary>
public sealed class XmlValidator
{
    private readonly SchemaSet _set;
    private readonly PushedEvents _events;
    private readonly RootChooser _roots;
    private readonly ValidationDriver _driver;
    private bool _hasRoot;
    private bool _isComplete;

    internal XmlValidator(SchemaSet set, ValidationOptions options, Func<XmlLocation>? locator)
    {
        _set = set;
        _events = new PushedEvents(options.Read ?? ReadOptions.Default, locator);
        _roots = new RootChooser(set);
        _driver = new ValidationDriver(new ValidationRun(set.Xsds, options, _events), _roots);
    }

    /// <summary>
    /// The verdict on what has been pushed so far. References to IDs are judged by <see cref="Complete"/>.
    /// </summary>
    public ValidationResult Result => _driver.Run.ToResult();

    /// <summary>The declaration and type of the innermost open element; null when nothing judges it.</summary>
    public ElementSchemaInfo? Current => _driver.Current is { Depth: > 0 } element ? element.Info : null;

    /// <summary>Opens an element.</summary>
    /// <param name="name">With its prefix, if it has one.</param>
    /// <param name="attributes">Names as written and values as parsed, <c>xmlns</c> attributes included.</param>
    /// <exception cref="InvalidOperationException">The root has ended.</exception>
    public void StartElement(string name, params (string Name, string Value)[] attributes)
    {
        if (name is null || attributes is null)
            throw new ArgumentNullException(name is null ? nameof(name) : nameof(attributes));

        Begin(name);
        try
        {
            var entry = _events.Open(name, attributes, _driver.Run.Dtd);
            _driver.StartElement(entry, _events.Attributes);
        }
        catch (SchemaGenException failure)
        {
            _driver.Run.ReportIllFormed(failure);
            _driver.Skip();
        }
    }

    /// <summary>Adds text, or a part of it, to the open element.</summary>
    public void Text(string text) =>
        Text(Encoding.UTF8.GetBytes(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>Adds UTF-8 text, in whole characters, to the open element.</summary>
    public void Text(ReadOnlySpan<byte> utf8)
    {
        if (!Utf8Text.IsValid(utf8))
            throw new ArgumentException("The text is not well-formed UTF-8.", nameof(utf8));
        if (_events.Depth == 0 && !XmlChars.IsWhitespace(utf8))
            throw new InvalidOperationException("No element is open.");
        if (!utf8.IsEmpty)
            _driver.Text(utf8, isEscaped: false);
    }

    /// <summary>Closes the innermost open element.</summary>
    /// <exception cref="InvalidOperationException">No element is open.</exception>
    public void EndElement()
    {
        if (_events.Depth == 0)
            throw new InvalidOperationException("No element is open.");
        _driver.EndElement();
        _events.Close();
    }

    /// <summary>
    /// Pushes an element with all that it holds, as the next child of the open element or as the root.
    /// </summary>
    public void Element(DomElement element)
    {
        Begin((element ?? throw new ArgumentNullException(nameof(element))).QualifiedName);
        var walker = _events.Walker = new TreeWalker(element);
        try
        {
            while (walker.Read())
                TreeValidation.Feed(_driver, walker);
        }
        finally
        {
            _events.Walker = null;
        }
    }

    /// <summary>Ends the document, and gives the verdict on all of it.</summary>
    /// <exception cref="InvalidOperationException">An element is still open, or none was pushed.</exception>
    public ValidationResult Complete()
    {
        if (!_hasRoot || _events.Depth > 0)
            throw new InvalidOperationException("The document is not complete: its root has not ended.");
        if (!_isComplete)
            _driver.Ids?.ResolveReferences(null);
        _isComplete = true;
        return Result;
    }

    /// <summary>
    /// Lets a source that knows its own prefixes give the driver the next children of the open element.
    /// </summary>
    internal void Push(IPrefixResolver prefixes, Action<ValidationDriver> feed)
    {
        _events.InnerPrefixes = prefixes;
        feed(_driver);
        _events.InnerPrefixes = null;
    }

    private void Begin(string name)
    {
        if (_events.Depth > 0)
            return;
        if (_hasRoot)
            throw new InvalidOperationException("The root has ended, and a document has only one.");
        _hasRoot = true;
        _driver.Run.Dtd = _set.Dtds.Length > 0 && _roots.AppliesTo(name) ? _roots.Declarations : null;
    }
}
