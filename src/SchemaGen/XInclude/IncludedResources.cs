using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.XInclude;

/// <summary>A file that has been read for inclusion.</summary>
internal sealed record IncludedResource(string Location, string Identity, byte[] Bytes)
{
    /// <summary>The document with its own inclusions done, once they are.</summary>
    public DomDocument? Expanded { get; set; }
}

/// <summary>Reads what one run includes, each file once.</summary>
internal sealed class IncludedResources(ReadOptions options, InclusionBudget budget)
{
    private readonly Dictionary<string, (IncludedResource? Resource, Fault? Fault)> _byRequest = [];
    private readonly Dictionary<string, IncludedResource> _byLocation = [];
    private readonly Dictionary<string, byte[]> _byIdentity = [];

    /// <summary>The resource, or null and a resource error.</summary>
    public IncludedResource? Fetch(ResourceRequest request, DomElement include, out Fault? fault)
    {
        string location = request.Location;
        if (!_byRequest.TryGetValue(location, out var known))
            _byRequest[location] = known = Read(request, include);
        fault = known.Fault;
        return known.Resource;
    }

    public DomDocument Parse(IncludedResource resource, IncludeDirective directive)
    {
        // The including document could not declare the entities of another.
        var document = DomDocument.Parse(
            resource.Bytes, options with { BaseUri = resource.Location, Namespaces = true, ExpandEntities = true });
        budget.AddInput(Math.Max(document.SourceLength - resource.Bytes.Length, 0));
        budget.ChargeEntities(document, directive);
        return document;
    }

    /// <summary>
    /// Section 4.3. Without an encoding attribute, a byte order mark or an XML declaration tells, or else it is UTF-8.
    /// </summary>
    public DomText? Decode(IncludedResource resource, IncludeDirective directive, out Fault? fault)
    {
        var encodings = options.Encodings ?? EncodingRegistry.Default;
        var (name, start) = directive.Encoding is { } given ? (given, 0) : Detect(resource.Bytes);
        fault = encodings.Find(name) is null ? encodings.Unknown(name) : null;
        if (fault is not null)
            return null;

        if (!new Recoder(name, "UTF-8", new RecodeOptions { Encodings = encodings })
            .TryConvert(resource.Bytes.AsSpan(start), out byte[] utf8, out var error))
        {
            throw XIncludeErrors.UndecodableText(error.Fault)
                .ToException(error.Location with { File = resource.Location });
        }

        if (MarkupRules.CheckText(utf8) is { } forbidden)
        {
            throw IncludeDirective.Refuse(
                directive.Element, XIncludeErrors.ForbiddenInText(resource.Location, forbidden));
        }

        budget.ChargeOutput(utf8.Length, directive);
        var text = new DomText(utf8);
        text.SetMark(new Bookmark(new XmlLocation(resource.Location, 1, 1)));
        return text;
    }

    private (string Name, int Start) Detect(byte[] bytes)
    {
        var decoder = new InputDecoder(options.Encodings, options.Encoding);
        decoder.TryDetect(bytes, isFinal: true);
        return (decoder.Handler.Name, decoder.PreambleLength);
    }

    private (IncludedResource?, Fault?) Read(ResourceRequest request, DomElement include)
    {
        using var resource = options.Resolver.TryOpen(request, "ReadOptions.Resolver", out var fault);
        if (resource is null)
            return (null, fault);
        if (_byLocation.TryGetValue(resource.Location, out var known))
            return (known, null);
        try
        {
            if (!_byIdentity.TryGetValue(resource.Identity, out byte[]? bytes))
            {
                long most = options.Limits.MaxTreeInput;
                _byIdentity[resource.Identity] = bytes = resource.ReadAllBytes(most)
                    ?? throw IncludeDirective.Refuse(include, LimitErrors.TreeInput(most));
                budget.AddInput(bytes.Length);
            }

            return (
                _byLocation[resource.Location] = new IncludedResource(resource.Location, resource.Identity, bytes),
                null);
        }
        catch (IOException e)
        {
            return (null, ResourceErrors.CannotRead(resource.Location, e));
        }
    }
}
