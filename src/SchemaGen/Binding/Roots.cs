using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using SchemaGen.Binding.Content;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Binding;

/// <summary>Loads documents for a generated class, whose methods inherit their documentation from these.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Roots
{
    private readonly SchemaBinding _schema;

    // Null for any global element.
    private readonly ElementBinding? _expected;

    internal Roots(SchemaBinding schema, ElementBinding? expected)
    {
        _schema = schema;
        _expected = expected;
    }

    /// <summary>Reads a file, and validates it in the same pass.</summary>
    /// <param name="path">The file, in any encoding, gzipped or not.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="validate">False checks only that the document is well-formed and has the right root.</param>
    /// <exception cref="SchemaGenException">
    /// The file is unreadable, ill-formed or invalid. The exception lists every fault.
    /// </exception>
    public T LoadFile<T>(string path, ValidationOptions? options, bool validate)
        where T : TypedElement => Load<T>(path, options, validate);

    /// <summary>Reads a document, and validates it in the same pass.</summary>
    /// <param name="source">
    /// A path, a stream, bytes, or a <see cref="DomDocument"/> or <see cref="DomElement"/>.
    /// </param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="validate">False checks only that the document is well-formed and has the right root.</param>
    /// <exception cref="SchemaGenException">
    /// The document is unreadable, ill-formed or invalid. The exception lists every fault.
    /// </exception>
    public T Load<T>(XmlSource source, ValidationOptions? options, bool validate)
        where T : TypedElement => Demand<T>(Read(source, options, validate));

    /// <summary>Reads a document without blocking, and validates it.</summary>
    /// <param name="source">A stream or a path.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="validate">False checks only that the document is well-formed and has the right root.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SchemaGenException">
    /// The document is unreadable, ill-formed or invalid. The exception lists every fault.
    /// </exception>
    public async Task<T> LoadAsync<T>(
        XmlSource source, ValidationOptions? options, bool validate, CancellationToken cancellationToken)
        where T : TypedElement =>
        Demand<T>(await ReadAsync(source, options, validate, cancellationToken).ConfigureAwait(false));

    /// <summary>
    /// Reads a document even if it is invalid.
    /// All that is readable can be read; a member that is absent or misspelt throws when it is.
    /// </summary>
    /// <param name="source">
    /// A path, a stream, bytes, or a <see cref="DomDocument"/> or <see cref="DomElement"/>.
    /// </param>
    /// <param name="result">What is wrong with the document.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <exception cref="SchemaGenException">The document is unreadable or ill-formed, or has another root.</exception>
    public T LoadLenient<T>(XmlSource source, out ValidationResult result, ValidationOptions? options)
        where T : TypedElement
    {
        (var root, result) = Read(source, options, validate: true);
        return Match<T>(root, ref result) ?? throw new SchemaGenException(result.Diagnostics);
    }

    /// <summary>
    /// Reads a document without blocking, even if it is invalid. The result says what is wrong with it.
    /// </summary>
    /// <param name="source">A stream or a path.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SchemaGenException">The document is unreadable or ill-formed, or has another root.</exception>
    public async Task<(T Root, ValidationResult Result)> LoadLenientAsync<T>(
        XmlSource source, ValidationOptions? options, CancellationToken cancellationToken)
        where T : TypedElement
    {
        var (element, result) =
            await ReadAsync(source, options, validate: true, cancellationToken).ConfigureAwait(false);
        var root = Match<T>(element, ref result) ?? throw new SchemaGenException(result.Diagnostics);
        return (root, result);
    }

    /// <summary>
    /// Reads and validates a document without blocking. Bad input gives a null root, and throws nothing.
    /// </summary>
    /// <param name="source">A stream or a path.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    public async Task<(T? Root, ValidationResult Result)> TryLoadAsync<T>(
        XmlSource source, ValidationOptions? options, CancellationToken cancellationToken)
        where T : TypedElement
    {
        try
        {
            var (element, result) =
                await ReadAsync(source, options, validate: true, cancellationToken).ConfigureAwait(false);
            var root = result.IsValid ? Match<T>(element, ref result) : null;
            return (root, result);
        }
        catch (SchemaGenException unreadable)
        {
            return (null, Unreadable(unreadable));
        }
    }

    /// <summary>Reads and validates a document, and throws nothing for bad input.</summary>
    /// <param name="source">
    /// A path, a stream, bytes, or a <see cref="DomDocument"/> or <see cref="DomElement"/>.
    /// </param>
    /// <param name="root">The root; null unless the document is valid.</param>
    /// <param name="result">The verdict, with every fault.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    public bool TryLoad<T>(
        XmlSource source, [NotNullWhen(true)] out T? root, out ValidationResult result, ValidationOptions? options)
        where T : TypedElement
    {
        var roots = this;
        return Try(() => roots.Read(source, options, validate: true), out root, out result);
    }

    /// <summary>Reads a document from a string, and validates it in the same pass.</summary>
    /// <param name="xml">The document.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="validate">False checks only that the document is well-formed and has the right root.</param>
    /// <exception cref="SchemaGenException">
    /// The document is ill-formed or invalid. The exception lists every fault.
    /// </exception>
    public T Parse<T>(string xml, ValidationOptions? options, bool validate)
        where T : TypedElement => Demand<T>(Read(TreeBuilder.FromString(xml, options?.Read), options, validate));

    /// <summary>Reads and validates a document in a string, and throws nothing for bad input.</summary>
    /// <param name="xml">The document.</param>
    /// <param name="root">The root; null unless the document is valid.</param>
    /// <param name="result">The verdict, with every fault.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    public bool TryParse<T>(
        string xml, [NotNullWhen(true)] out T? root, out ValidationResult result, ValidationOptions? options)
        where T : TypedElement
    {
        var roots = this;
        return Try(
            () => roots.Read(TreeBuilder.FromString(xml, options?.Read), options, validate: true),
            out root,
            out result);
    }

    /// <summary>For generic code. The class of a type takes any global element that has this type.</summary>
    internal static Roots Of<T>()
        where T : TypedElement, new()
    {
        var binding = new T().Binding!;
        return new Roots(binding.Schema, binding.Declaration is { IsGlobal: true } ? binding : null);
    }

    private static ValidationResult Unreadable(SchemaGenException failure) =>
        new(failure.Diagnostics, isValid: false, isWellFormed: false, isTruncated: false);

    private bool Try<T>(
        Func<(DomElement?, ValidationResult)> read, [NotNullWhen(true)] out T? root, out ValidationResult result)
        where T : TypedElement
    {
        DomElement? element = null;
        try
        {
            (element, result) = read();
        }
        catch (SchemaGenException unreadable)
        {
            result = Unreadable(unreadable);
        }

        root = result.IsValid ? Match<T>(element, ref result) : null;
        return root is not null;
    }

    private (DomElement? Root, ValidationResult Result) Read(
        XmlSource source, ValidationOptions? options, bool validate) => source.Tree is { } tree
            ? (
                tree as DomElement ?? tree.FirstElement,
                validate ? _schema.Set.Validate(tree, options) : ValidationResult.Valid)
            : Read(source.OpenBuilder(options?.Read), options, validate);

    private async Task<(DomElement? Root, ValidationResult Result)> ReadAsync(
        XmlSource source, ValidationOptions? options, bool validate, CancellationToken cancellationToken)
    {
        if (source.Tree is not null)
            return Read(source, options, validate);
        var builder = await source.OpenBuilderAsync(options?.Read, cancellationToken).ConfigureAwait(false);
        return Read(builder, options, validate);
    }

    private (DomElement? Root, ValidationResult Result) Read(
        TreeBuilder builder, ValidationOptions? options, bool validate)
    {
        using (builder)
        {
            if (!validate)
            {
                _schema.SupplyDtd(builder.Reader);
                return (builder.ReadToEnd().Root, ValidationResult.Valid);
            }

            var result = _schema.Set.Validate(builder, options, out var document);
            return (document?.Root, result);
        }
    }

    private T Demand<T>((DomElement? Root, ValidationResult Result) read)
        where T : TypedElement =>
        (read.Result.IsValid ? Match<T>(read.Root, ref read.Result) : null)
        ?? throw new SchemaGenException(read.Result.Diagnostics);

    private T? Match<T>(DomElement? root, ref ValidationResult result)
        where T : TypedElement
    {
        if (root is null)
            return null;

        // A root needs no declaration if it names its type (cvc-assess-elt.1.2).
        var found = _schema.Global(root.NameEntry)
            ?? (XsiAttributes.TryGetType(root, out _) ? _schema.OfType(BuiltInTypes.AnyType.Id) : null);
        if ((_expected is null ? found?.Wrap<T>(root) : _expected.View<T>(root)) is { } typed)
            return typed;

        // Validation has already said so if the set lacks the root altogether.
        if (found is not null || result.IsValid)
        {
            string anyRoot = typeof(T) == typeof(TypedElement) ? "a global element of the set" : typeof(T).Name;
            var fault = BindingErrors.WrongRoot(
                root.Name.ToString(), _expected?.Declaration!.Name.ToString() ?? anyRoot);
            result = new ValidationResult(
                [.. result.Diagnostics, fault.At(root.Location, root.Path)],
                isValid: false,
                isWellFormed: true,
                result.IsTruncated);
        }

        return null;
    }
}
