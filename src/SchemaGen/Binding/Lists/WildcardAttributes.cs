using System.Collections;
using System.Diagnostics;
using SchemaGen.Binding.Debugging;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Lists;

/// <summary>
/// The attributes of an element that its type's wildcard admits.
/// Adding one copies it, and replaces any of the same name.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ListDebugView))]
internal sealed class WildcardAttributes(TypedElement owner) : ICollection<DomAttribute>, IReplaceable<DomAttribute>
{
    public int Count => Current.Count;

    public bool IsReadOnly => false;

    private List<DomAttribute> Current => owner.Draft is not null ? [] : [.. owner.Xml.AttributeNodes.Where(Admits)];

    public void Add(DomAttribute item) => owner.Xml.SetAttribute(Checked(item).NameEntry, item.ValueUtf8);

    public bool Remove(DomAttribute item) => Contains(item) && owner.Xml.RemoveAttribute(item.Name);

    public bool Contains(DomAttribute item) => Current.Contains(item);

    public void Clear() => Replace([]);

    public void CopyTo(DomAttribute[] array, int arrayIndex) => Current.CopyTo(array, arrayIndex);

    public IEnumerator<DomAttribute> GetEnumerator() => Current.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void Replace(List<DomAttribute> items)
    {
        items = items.ConvertAll(Checked);
        Current.Except(items).ToList().ForEach(attribute => attribute.Remove());
        items.FindAll(item => item.Parent != owner.Xml).ForEach(Add);
    }

    private DomAttribute Checked(DomAttribute item) => Admits(item ?? throw new ArgumentNullException(nameof(item)))
        ? item
        : throw BindingErrors.NotAdmitted(item.Name.ToString()).ToException(owner.Xml.Location, owner.Xml.Path);

    private bool Admits(DomAttribute attribute) => owner.Binding!.Type is ComplexTypeDefinition type
        && attribute.NamespaceUri is not (XmlNamespaces.Xmlns or XmlNamespaces.Xsi)
        && owner.Binding.Schema.Rules.RuleOf(type).WildcardAdmits(attribute.NameEntry)
        && !type.Attributes.Any(use => use.Declaration.Name == attribute.Name);
}
