using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Ids;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Identity;

/// <summary>Finds the IDs and references in a node's value, through lists and unions too.</summary>
internal sealed class IdCollector : IReferenceSink
{
    private static readonly SchemaScope OwnSetOnly = new([]);

    private readonly List<IdUse> _found = [];

    /// <summary>The type of an attribute, or with null of the element's text; null unless it can hold any.</summary>
    public static Datatype? TypeWithIds(TypeRule type, NameEntry? attribute)
    {
        if (type.Rules.IsDtd)
            return null;
        var value = attribute is null ? type.Value : OwnSetOnly.AttributeOf(type, attribute)?.Value;
        return value is { HasReferences: true } ? value.Datatype : null;
    }

    /// <param name="type">The type of the element.</param>
    /// <param name="holder">The element, or one of its attributes.</param>
    public static IEnumerable<IdUse> Collect(TypeRule type, DomNode holder)
    {
        if (TypeWithIds(type, (holder as DomAttribute)?.NameEntry) is not { } datatype)
            return [];
        var collector = new IdCollector();
        datatype.VisitReferences(holder.ValueUtf8, holder as DomElement ?? holder.ParentElement!, collector);
        return collector._found;
    }

    public void OnReference(BuiltInKind kind, ReadOnlySpan<byte> name)
    {
        if (kind is BuiltInKind.Id or BuiltInKind.IdRef && !name.IsEmpty)
            _found.Add(new IdUse(Encoding.UTF8.GetString(name), IsReference: kind == BuiltInKind.IdRef));
    }
}
