using System.Diagnostics.CodeAnalysis;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;
using SchemaGen.Validation.Schematron;
using SchemaGen.Validation.Sources;

namespace SchemaGen.Validation;

/// <summary>
/// XML Schemas, DTDs or Schematron rules, ready to validate documents. A set is loaded at run time and interpreted, or
/// generated at build time; both give the same diagnostics. It never changes, and threads may share it. Validation
/// reports bad input, ill-formed too, and does not throw on it.
/// </summary>
public sealed class SchemaSet
{
    private readonly RuleSet[] _parts;

    internal SchemaSet(
        RuleSet[] parts,
        bool usesDocumentDtd = false,
        IReadOnlyList<XmlDiagnostic>? warnings = null,
        BusinessRules[]? rules = null,
        XsdVersion version = XsdVersion.Auto)
    {
        _parts = parts;
        BusinessRules = rules ?? [];
        Xsds = new SchemaScope(Array.FindAll(parts, part => !part.IsDtd), version);
        Dtds = Array.FindAll(parts, part => part.IsDtd);
        UsesDocumentDtd = usesDocumentDtd;
        Warnings = warnings ?? [];
    }

    /// <summary>
    /// Judges each document by its own DOCTYPE.
    /// An external subset needs a resolver in <see cref="ValidationOptions.Read"/>.
    /// </summary>
    public static SchemaSet DocumentDtd { get; } = new([], usesDocumentDtd: true);

    /// <summary>The global components, from which all others are reached.</summary>
    public SchemaModel Model => field ??= _parts.Length == 1 ? _parts[0].Plan.Model : new SchemaModel(
        _parts.SelectMany(part => part.Plan.Model.Elements),
        _parts.SelectMany(part => part.Plan.Model.Attributes),
        _parts.SelectMany(part => part.Plan.Model.Types.Concat(part.Plan.Model.OwnBuiltIns)),
        _parts.SelectMany(part => part.Plan.Model.Notations));

    /// <summary>
    /// What loading found doubtful but not wrong, such as the faults that
    /// <see cref="SchemaOptions"/> lowered to warnings.
    /// </summary>
    public IReadOnlyList<XmlDiagnostic> Warnings { get; }

    /// <summary>
    /// Whether the set has Schematron rules. They need a tree, so the set then loads each document that it validates.
    /// </summary>
    public bool HasRules => BusinessRules.Length > 0;

    internal BusinessRules[] BusinessRules { get; }

    /// <summary>The rules of a set that is one schema, as a generated one is.</summary>
    internal RuleSet Rules => _parts[0];

    internal SchemaScope Xsds { get; }

    internal RuleSet[] Dtds { get; }

    internal bool UsesDocumentDtd { get; }

    internal bool HasDtd => UsesDocumentDtd || Dtds.Length > 0;

    /// <summary>Loads a <c>.xsd</c>, <c>.dtd</c> or <c>.sch</c> file, with all that it includes and imports.</summary>
    /// <exception cref="SchemaGenException">A file cannot be read, or the schema has errors.</exception>
    public static SchemaSet Load(string path, SchemaOptions? options = null) => Load([path], options);

    /// <summary>
    /// Loads several files as one set, in which the XML Schemas may refer to each other. No paths give an empty set.
    /// </summary>
    /// <exception cref="SchemaGenException">A file cannot be read, or a schema has errors.</exception>
    public static SchemaSet Load(IEnumerable<string> paths, SchemaOptions? options = null) =>
        new SchemaSetLoader(options).FromFiles(paths);

    /// <summary>
    /// Loads an XML Schema or a DTD from a stream, which is left open.
    /// <see cref="SchemaOptions.BaseUri"/> is the base of its references.
    /// </summary>
    /// <exception cref="SchemaGenException">The schema has errors.</exception>
    public static SchemaSet Load(Stream stream, SchemaOptions? options = null) =>
        new SchemaSetLoader(options).FromStream(stream);

    /// <summary>Loads the XML Schema that a document or an <c>xs:schema</c> element holds, as in a WSDL file.</summary>
    /// <exception cref="SchemaGenException">The schema has errors.</exception>
    public static SchemaSet Load(DomContainer schema, SchemaOptions? options = null) =>
        new SchemaSetLoader(options).FromTree(schema);

    /// <summary>Checks a DTD that was built in code, or copied from a document, and makes a set of it.</summary>
    /// <exception cref="SchemaGenException">The declarations break a validity constraint.</exception>
    public static SchemaSet Load(DocumentTypeDefinition dtd) => SchemaSetLoader.FromDeclarations(dtd);

    /// <summary>As <see cref="Load(Stream, SchemaOptions)"/>, without blocking on the stream.</summary>
    public static Task<SchemaSet> LoadAsync(
        Stream stream, SchemaOptions? options = null, CancellationToken cancellationToken = default) =>
        new SchemaSetLoader(options, cancellationToken).FromStreamAsync(stream);

    /// <summary>Loads an XML Schema or a DTD from its text.</summary>
    /// <exception cref="SchemaGenException">The schema has errors.</exception>
    public static SchemaSet Parse(string schema, SchemaOptions? options = null) =>
        new SchemaSetLoader(options).FromString(schema);

    /// <summary>Loads an XML Schema or a DTD from its bytes, in any known encoding.</summary>
    /// <exception cref="SchemaGenException">The schema has errors.</exception>
    public static SchemaSet Parse(ReadOnlyMemory<byte> schema, SchemaOptions? options = null) =>
        new SchemaSetLoader(options).FromBytes(schema);

    /// <summary>
    /// As <see cref="Load(string, SchemaOptions)"/>, but answers a bad schema with false.
    /// The diagnostics include warnings.
    /// </summary>
    public static bool TryLoad(
        string path,
        [NotNullWhen(true)] out SchemaSet? set,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        SchemaOptions? options = null) =>
        Try(() => Load(path, options), out set, out diagnostics);

    /// <summary>
    /// As <see cref="Load(IEnumerable{string}, SchemaOptions)"/>, but answers a bad schema with false.
    /// </summary>
    public static bool TryLoad(
        IEnumerable<string> paths,
        [NotNullWhen(true)] out SchemaSet? set,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        SchemaOptions? options = null) =>
        Try(() => Load(paths, options), out set, out diagnostics);

    /// <summary>As <see cref="Load(Stream, SchemaOptions)"/>, but answers a bad schema with false.</summary>
    public static bool TryLoad(
        Stream stream,
        [NotNullWhen(true)] out SchemaSet? set,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        SchemaOptions? options = null) =>
        Try(() => Load(stream, options), out set, out diagnostics);

    /// <summary>As <see cref="Load(DomContainer, SchemaOptions)"/>, but answers a bad schema with false.</summary>
    public static bool TryLoad(
        DomContainer schema,
        [NotNullWhen(true)] out SchemaSet? set,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        SchemaOptions? options = null) =>
        Try(() => Load(schema, options), out set, out diagnostics);

    /// <summary>
    /// As <see cref="Load(DocumentTypeDefinition)"/>, but answers a bad DTD with false. This validates a DTD by itself.
    /// </summary>
    public static bool TryLoad(
        DocumentTypeDefinition dtd,
        [NotNullWhen(true)] out SchemaSet? set,
        out IReadOnlyList<XmlDiagnostic> diagnostics) =>
        Try(() => Load(dtd), out set, out diagnostics);

    /// <summary>As <see cref="LoadAsync"/>, but answers a bad schema with no set.</summary>
    public static async Task<(SchemaSet? Set, IReadOnlyList<XmlDiagnostic> Diagnostics)> TryLoadAsync(
        Stream stream, SchemaOptions? options = null, CancellationToken cancellationToken = default)
    {
        try
        {
            var set = await LoadAsync(stream, options, cancellationToken).ConfigureAwait(false);
            return (set, set.Warnings);
        }
        catch (SchemaGenException failure)
        {
            return (null, failure.Diagnostics);
        }
    }

    /// <summary>As <see cref="Parse(string, SchemaOptions)"/>, but answers a bad schema with false.</summary>
    public static bool TryParse(
        string schema,
        [NotNullWhen(true)] out SchemaSet? set,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        SchemaOptions? options = null) =>
        Try(() => Parse(schema, options), out set, out diagnostics);

    /// <summary>
    /// As <see cref="Parse(ReadOnlyMemory{byte}, SchemaOptions)"/>, but answers a bad schema with false.
    /// </summary>
    public static bool TryParse(
        ReadOnlyMemory<byte> schema,
        [NotNullWhen(true)] out SchemaSet? set,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        SchemaOptions? options = null) =>
        Try(() => Parse(schema, options), out set, out diagnostics);

    /// <summary>
    /// Joins sets, generated or loaded. The first that declares a document's root judges it, XML Schemas before DTDs.
    /// Wildcards, <c>xsi:type</c> and substitution groups find their declarations in all of them. The Schematron rules
    /// of every set apply.
    /// </summary>
    public static SchemaSet Combine(params SchemaSet[] sets)
    {
        if (sets is null || Array.IndexOf(sets, null) >= 0)
            throw new ArgumentNullException(nameof(sets));

        return new(
            [.. sets.SelectMany(set => set._parts).Distinct()],
            sets.Any(set => set.UsesDocumentDtd),
            [.. sets.SelectMany(set => set.Warnings).Distinct()],
            [.. sets.SelectMany(set => set.BusinessRules).Distinct()]);
    }

    /// <summary>
    /// Validates a file as it is read, without building a tree unless the set <see cref="HasRules"/>.
    /// A file that cannot be read gives a diagnostic too.
    /// </summary>
    public ValidationResult ValidateFile(string path, ValidationOptions? options = null) =>
        RuleValidation.NeedsTree(this, options)
            ? RuleValidation.Validate(this, path, TreeBuilder.FromFile, options)
            : ReaderValidation.Validate(
                this, path, static (input, read) => Utf8XmlReader.OpenFile(input, read), options);

    /// <summary>Validates a document in memory, in any known encoding.</summary>
    public ValidationResult Validate(ReadOnlyMemory<byte> xml, ValidationOptions? options = null) =>
        RuleValidation.NeedsTree(this, options)
            ? RuleValidation.Validate(this, xml, TreeBuilder.FromMemory, options)
            : ReaderValidation.Validate(this, xml, static (input, read) => new Utf8XmlReader(input, read), options);

    /// <summary>
    /// Validates a stream of any length, in constant memory apart from its keys and IDs;
    /// a set that <see cref="HasRules"/> loads it as a tree. The stream is left open.
    /// </summary>
    public ValidationResult Validate(Stream stream, ValidationOptions? options = null) =>
        RuleValidation.NeedsTree(this, options)
            ? RuleValidation.Validate(this, stream, TreeBuilder.FromStream, options)
            : ReaderValidation.Validate(this, stream, static (input, read) => new Utf8XmlReader(input, read), options);

    /// <summary>As <see cref="Validate(Stream, ValidationOptions)"/>, without blocking on the stream.</summary>
    public async Task<ValidationResult> ValidateAsync(
        Stream stream, ValidationOptions? options = null, CancellationToken cancellationToken = default)
    {
        if (RuleValidation.NeedsTree(this, options))
            return await RuleValidation.ValidateAsync(this, stream, options, cancellationToken).ConfigureAwait(false);

        using var reader = new Utf8XmlReader(stream, options?.Read);
        return await new ReaderValidation(this, reader, options ?? ValidationOptions.Default)
            .ReadToEndAsync(cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>
    /// Validates a document, an element with all that it holds, or one attribute. An inner element is judged by the
    /// declaration that its place gives it, else by a global one. Afterwards each element tells its
    /// <see cref="SchemaInfoExtensions.GetSchemaInfo"/>.
    /// </summary>
    public ValidationResult Validate(DomNode node, ValidationOptions? options = null) =>
        ValidateTree(node, options, isShallow: false);

    /// <summary>
    /// Validates one element's attributes, its value and the order of its children, but not what those children hold.
    /// </summary>
    public ValidationResult ValidateShallow(DomElement element, ValidationOptions? options = null) =>
        ValidateTree(element, options, isShallow: true);

    /// <summary>
    /// Validates what the caller reads from now on: the whole document when the reader has not passed the root's start
    /// tag, else each element that starts from here on, by its global declaration. Disposing the result unplugs it.
    /// </summary>
    /// <exception cref="SchemaGenException">
    /// The set <see cref="HasRules"/>, and the options do not skip them.
    /// </exception>
    public ValidationPlug Attach(Utf8XmlReader reader, ValidationOptions? options = null) =>
        new(this, reader ?? throw new ArgumentNullException(nameof(reader)), ForStreaming(options));

    /// <summary>Makes a validator to which the caller pushes the events of one document.</summary>
    /// <param name="options">
    /// Its <see cref="ReadOptions.BaseUri"/> names the document in diagnostics that have no other file.
    /// </param>
    /// <param name="locator">Tells the place of the event being pushed; null for none.</param>
    /// <exception cref="SchemaGenException">
    /// The set <see cref="HasRules"/>, and the options do not skip them.
    /// </exception>
    public XmlValidator CreateValidator(ValidationOptions? options = null, Func<XmlLocation>? locator = null) =>
        new(this, ForStreaming(options), locator);

    /// <summary>
    /// The declarations and wildcards that a new child could match at a place, without putting
    /// any later child out of order.
    /// </summary>
    /// <param name="parent">The element that would get the child.</param>
    /// <param name="before">The child before which it would stand; null for the end.</param>
    /// <returns>
    /// Each an <see cref="ElementDeclaration"/> or a <see cref="Wildcard"/>, in the content model's order.
    /// </returns>
    public IReadOnlyList<ParticleTerm> GetInsertable(DomElement parent, DomNode? before = null) =>
        Insertions.At(this, parent, before);

    /// <summary>Loads a tree and validates it in one pass. The document is null when the input is ill-formed.</summary>
    internal ValidationResult Validate(TreeBuilder builder, ValidationOptions? options, out DomDocument? document) =>
        RuleValidation.Load(this, builder, options, out document);

    /// <summary>Validates a subtree as a given declaration or, with none, as a given type.</summary>
    internal ValidationResult Validate(
        DomElement element, ElementDeclaration? declaration, TypeDefinition? type, ValidationOptions? options)
    {
        var given = declaration is not null ? Judge.By(Rules.RuleOf(declaration))
            : type is not null ? new Judge(null, Rules.RuleOf(type))
            : default;
        return ValidateTree(element, options, isShallow: false, given);
    }

    /// <summary>
    /// The options for a validation that never has the whole document. Throws if that would leave rules out unasked.
    /// </summary>
    internal ValidationOptions ForStreaming(ValidationOptions? options) =>
        HasRules && options is not { SkipRules: true }
            ? throw BusinessRuleErrors.NeedsTree().ToException()
            : options ?? ValidationOptions.Default;

    private ValidationResult ValidateTree(
        DomNode node, ValidationOptions? options, bool isShallow, Judge given = default)
    {
        if (node is null)
            throw new ArgumentNullException(nameof(node));

        var grammar = RuleValidation.UsesGrammar(this, options)
            ? TreeValidation.Validate(this, node, options, isShallow, given)
            : ValidationResult.Valid;
        return RuleValidation.Apply(this, grammar, node, isShallow, options);
    }

    private static bool Try(
        Func<SchemaSet> load, [NotNullWhen(true)] out SchemaSet? set, out IReadOnlyList<XmlDiagnostic> diagnostics)
    {
        try
        {
            set = load();
            diagnostics = set.Warnings;
            return true;
        }
        catch (SchemaGenException failure)
        {
            set = null;
            diagnostics = failure.Diagnostics;
            return false;
        }
    }
}
