using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.XPath;

namespace SchemaGen.Schemas;

/// <summary>How schema files are found and read, how large they may be, and how strictly they are judged.</summary>
public sealed record SchemaOptions
{
    /// <summary>
    /// Opens what the entry files include, import or redefine, and their DTDs.
    /// Null, the default, allows any local file.
    /// </summary>
    public ResourceResolver? Resolver { get; init; }

    /// <summary>
    /// The path or URI of a schema that comes from a stream or from memory:
    /// the base of its references, and the file of its diagnostics.
    /// </summary>
    public string? BaseUri { get; init; }

    /// <summary>
    /// The Schematron phase whose patterns apply.
    /// Null or <c>#DEFAULT</c> takes the schema's <c>defaultPhase</c>; <c>#ALL</c> takes every pattern.
    /// </summary>
    public string? Phase { get; init; }

    /// <summary>The limits on each file as an XML document.</summary>
    public ReadLimits Limits { get; init; } = new();

    /// <summary>
    /// The limits on the XPath of business rules and assertions, when they load and on each document.
    /// </summary>
    public XPathLimits XPathLimits { get; init => field = value ?? XPathLimits.Default; } = XPathLimits.Default;

    /// <summary>The encodings that the files may declare.</summary>
    public EncodingRegistry Encodings { get; init; } = EncodingRegistry.Default;

    /// <summary>
    /// The version of XML Schema in which the files are read. The default chooses 1.1 for a set that needs it.
    /// </summary>
    public XsdVersion Version { get; init; }

    /// <summary>
    /// Whether a published schema is used in spite of its faults. Every rule that can be lowered then gives a warning,
    /// which says how the schema is read, and patterns may be in the dialect of .NET or Java.
    /// </summary>
    public bool Lenient { get; init; }

    /// <summary>
    /// How a content model is reported in which one element could match two particles (unique particle attribution).
    /// As a warning, it lets a published schema with this fault be used as it is.
    /// </summary>
    public XmlDiagnosticSeverity AmbiguousContent { get; init; } = XmlDiagnosticSeverity.Error;

    /// <summary>
    /// How a complex type or redefined group is reported that allows more than what it restricts.
    /// As a warning, it lets the type be used as it is written.
    /// </summary>
    public XmlDiagnosticSeverity InvalidRestriction { get; init; } = XmlDiagnosticSeverity.Error;

    /// <summary>
    /// The longest chain of base types, nested groups and substitution heads. Elements may nest within elements without
    /// this limit. The default is 256. The most is 512, so that validation, which follows these chains, fits on any
    /// thread's stack.
    /// </summary>
    public int MaxDepth { get; init => field = ReadLimits.Within(value, 1, ReadLimits.DeepestNesting); } = 256;

    /// <summary>
    /// The most particles in one content model, with its groups written out. Occurrence counts play no part.
    /// </summary>
    public int MaxParticles { get; init; } = 100_000;

    /// <summary>
    /// The most files in one set. A file without a target namespace counts once for each namespace that includes it.
    /// </summary>
    public int MaxFiles { get; init; } = 10_000;

    /// <summary>The most elements in all the files of a set, annotations aside.</summary>
    public int MaxElements { get; init; } = 150_000;

    /// <summary>
    /// The most work for building and checking a set.
    /// A step is about one comparison of two components; a character of a pattern costs 100.
    /// </summary>
    public long MaxSteps { get; init; } = 50_000_000;

    /// <summary>The options for reading one of the files.</summary>
    internal ReadOptions ToReadOptions() => new()
    {
        Resolver = Resolver ?? ResourceResolver.AnyLocalFile,
        Limits = Limits,
        Encodings = Encodings,
        Role = InputRole.Schema,
    };
}
