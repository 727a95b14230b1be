using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Streaming;

/// <summary>
/// The prefixes that are bound around streamed records. It never changes, so the records of one parent share it.
/// </summary>
internal sealed class RecordScope(Dictionary<string, string> bindings, RecordScope? outer) : IPrefixResolver
{
    public static readonly RecordScope None = new([], null);

    private readonly Dictionary<string, string> _bindings = bindings;
    private readonly RecordScope? _outer = outer;

    /// <summary>The scope inside a start tag that stands in this one.</summary>
    public RecordScope Inside(AttributeList attributes)
    {
        Dictionary<string, string>? declared = null;
        for (int i = 0; i < attributes.Count; i++)
        {
            if (attributes.NameAt(i).IsNamespaceDeclaration)
            {
                (declared ??= [])[LooseNames.DeclaredBy(attributes.NameAt(i))] =
                    Encoding.UTF8.GetString(attributes.ValueAt(i));
            }
        }

        return declared is null ? this : new RecordScope(declared, this);
    }

    public string? LookupNamespace(string prefix)
    {
        for (var scope = this; scope is not null; scope = scope._outer)
        {
            if (scope._bindings.TryGetValue(prefix, out string? uri))
                return uri;
        }

        return PrefixBindings.None.LookupNamespace(prefix);
    }

    /// <summary>The detached node of a record, which takes along the prefixes that it may use.</summary>
    public DomElement ElementOf(Row record)
    {
        var element = new DomElement(record) { State = NodeState.Moved };
        element.Pins = PrefixPins.Needed(element, this);
        return element;
    }
}
