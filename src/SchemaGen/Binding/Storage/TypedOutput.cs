using System.Text;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Drafts;
using SchemaGen.Tree;
using SchemaGen.Tree.Saving;
using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Binding.Storage;

/// <summary>
/// Validates and writes a typed object as a whole: from its draft where that will do, and otherwise from its nodes.
/// </summary>
internal readonly struct TypedOutput(TypedElement element)
{
    // A root stands for its document, so that the prolog is kept.
    private DomNode Whole => element.Xml.Parent as DomDocument ?? (DomNode)element.Xml;

    public ValidationResult Validate(ValidationOptions? options)
    {
        var binding = element.Binding
            ?? throw new InvalidOperationException("This element belongs to no schema set yet.");
        if (options is null && element.Draft is { } draft && DraftValidation.IsValid(draft, binding, isDocument: false))
            return ValidationResult.Valid;
        return binding.Validate(Whole, options);
    }

    /// <summary>Validates, and gives the save that writes the element as a document.</summary>
    public SteppedSave Prepare(WriteOptions? options, bool validate)
    {
        if (element.Draft is { } draft && DraftSave.Serves(draft, options))
        {
            var survey = new PrefixSurvey();
            if (!validate || IsValidRoot(draft, survey))
                return new DraftSave(draft, Declared(WriteOptions.IndentedByDefault(options)), survey);
        }

        if (validate)
        {
            var result = Whole is DomElement root && element.Binding is { } binding
                ? binding.ValidateAsRoot(root)
                : Validate(null);
            result.ThrowIfInvalid();
        }

        options = Layout(options);
        return new SaveJob(Whole, Whole is DomDocument ? options : Declared(options ?? WriteOptions.Default));
    }

    public string ToXml(WriteOptions? options)
    {
        if (element.Draft is { } draft && DraftSave.Serves(draft, options) && options?.Encoding is null)
            return DraftSave.ToText(draft, WriteOptions.IndentedByDefault(options));
        return Whole.ToXml(Layout(options));
    }

    /// <summary>The text of an element that holds a value; otherwise its XML, without the document around it.</summary>
    public string ToText()
    {
        if (element.Binding?.Bound.Layout.ValueType is null)
            return element.Draft is null ? element.Xml.ToXml(Layout(null)) : ToXml(null);
        if (element.Draft is not { } draft)
            return element.Xml.Value;

        var walker = new DraftWalker(draft);
        walker.Read();
        return Encoding.UTF8.GetString(walker.Text);
    }

    /// <summary>
    /// The options with which the nodes are written.
    /// What was made in code is indented unless the caller says otherwise.
    /// </summary>
    public WriteOptions? Layout(WriteOptions? options)
    {
        if (element.Xml is { Document: null, Table: null or { IsExcerpt: true } })
            options = WriteOptions.IndentedByDefault(options);
        if (options is { Indent: true })
            MixedContent.Mark(element);
        return options;
    }

    /// <summary>
    /// True if <see cref="ElementBinding.ValidateAsRoot"/> would have nothing to say of the draft's element.
    /// </summary>
    private static bool IsValidRoot(Draft draft, PrefixSurvey survey) =>
        draft.Binding.Schema.Global(draft.Binding.Name) is { } global
        && DraftValidation.IsValid(draft, global, isDocument: true, survey);

    private static WriteOptions Declared(WriteOptions options) =>
        options with { XmlDeclaration = options.XmlDeclaration ?? true };
}
