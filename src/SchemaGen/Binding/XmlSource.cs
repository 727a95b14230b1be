using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>
/// Where a document comes from.
/// You never name this type: pass a path, a stream, bytes, or a tree that is already loaded.
/// </summary>
public readonly struct XmlSource
{
    private readonly object? _source;

    private XmlSource(object source) => _source = source;

    /// <summary>The tree that is to be viewed in place, if it is one.</summary>
    internal DomContainer? Tree => _source as DomContainer;

    /// <summary>The path of a file.</summary>
    public static implicit operator XmlSource(string path) => new(path);

    /// <summary>A stream, which is read from its position and left open.</summary>
    public static implicit operator XmlSource(Stream stream) => new(stream);

    /// <summary>
    /// A document in any encoding. The bytes are not copied, and must not change while the result is in use.
    /// </summary>
    public static implicit operator XmlSource(ReadOnlyMemory<byte> bytes) => new(bytes);

    /// <inheritdoc cref="op_Implicit(ReadOnlyMemory{byte})"/>
    public static implicit operator XmlSource(byte[] bytes) =>
        bytes is null ? default : new((ReadOnlyMemory<byte>)bytes);

    /// <summary>
    /// A document or element, such as one that XInclude has expanded. It is viewed in place, not copied.
    /// </summary>
    public static implicit operator XmlSource(DomContainer tree) => new(tree);

    internal TreeBuilder OpenBuilder(ReadOptions? options) => _source switch
    {
        string path => TreeBuilder.FromFile(path, options),
        Stream stream => TreeBuilder.FromStream(stream, options),
        _ => TreeBuilder.FromMemory(Bytes(), options),
    };

    internal async Task<TreeBuilder> OpenBuilderAsync(ReadOptions? options, CancellationToken cancellationToken) =>
        _source is Stream stream
            ? await TreeBuilder.FromStreamAsync(stream, options, cancellationToken).ConfigureAwait(false)
            : await Task.Run(OpenLater(options), cancellationToken).ConfigureAwait(false);

    internal Utf8XmlReader OpenReader(ReadOptions? options) => _source switch
    {
        string path => Utf8XmlReader.OpenFile(path, options),
        Stream stream => new Utf8XmlReader(stream, options),
        _ => new Utf8XmlReader(Bytes(), options),
    };

    private Func<TreeBuilder> OpenLater(ReadOptions? options)
    {
        var source = this;
        return () => source.OpenBuilder(options);
    }

    private ReadOnlyMemory<byte> Bytes() => _source switch
    {
        ReadOnlyMemory<byte> bytes => bytes,
        DomContainer tree => Encoding.UTF8.GetBytes(tree.ToXml(new() { XmlDeclaration = false })),
        _ => throw new ArgumentException("The source of the document is null."),
    };
}
