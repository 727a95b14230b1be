using System.Collections.Concurrent;
using System.ComponentModel;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Binding;

/// <summary>
/// Joins a generated set's model to its classes, each on first use. Only generated code derives from it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class SchemaBinding
{
    private readonly ElementBinding?[] _elements;
    private readonly ElementBinding?[] _types;
    private readonly BoundType?[] _boundTypes;

    /// <summary>Binds a set.</summary>
    /// <param name="set">The generated validator.</param>
    /// <param name="prefixes">A namespace, then its prefix in new documents, and so on.</param>
    protected SchemaBinding(SchemaSet set, params string[] prefixes)
    {
        Set = set ?? throw new ArgumentNullException(nameof(set));
        Rules = set.Rules;
        Names = new NewNames(Rules, prefixes);
        _elements = new ElementBinding?[Rules.Plan.ElementCount];
        _types = new ElementBinding?[Rules.Plan.TypeCount];
        _boundTypes = new BoundType?[Rules.Plan.TypeCount];
    }

    /// <summary>The generated validator.</summary>
    public SchemaSet Set { get; }

    /// <summary>Loads a document with whichever global element it has as its root.</summary>
    public Roots AnyRoot => new(this, null);

    /// <summary>Reads and writes documents one record at a time.</summary>
    public Records Records => new(this);

    internal RuleSet Rules { get; }

    internal NewNames Names { get; }

    private ConcurrentDictionary<Type, bool> KnownClasses => field ??= new();

    private Dictionary<Type, ElementBinding> BindingsByClass => field ??= BindClasses();

    /// <summary>Loads a document whose root is the element of this number.</summary>
    public Roots RootsOf(int element) => new(this, OfElement(element));

    /// <summary>The element declaration of this number, with its own type.</summary>
    public ElementBinding OfElement(int id) => _elements[id] ?? BindElement(id);

    /// <summary>The type of this number, with no declaration.</summary>
    public ElementBinding OfType(int id) =>
        _types[id] ?? Publish(ref _types[id], new ElementBinding(this, null, Rules.Plan.TypeAt(id)));

    internal ElementBinding? Global(NameEntry name) =>
        Rules.SymbolOf(name) is >= 0 and int symbol && Rules.Plan.GlobalElement(symbol) is { } element
            ? OfElement(element.Id)
            : null;

    internal BoundType Bind(TypeDefinition type) => _boundTypes[type.Id] ?? Publish(
        ref _boundTypes[type.Id],
        new BoundType(this, new TypeLayout(type, TypeLayout.BaseOf(type) is { } parent ? Bind(parent).Layout : null)));

    /// <summary>A compiled DTD gives a reader its entities and defaults even when nothing is validated.</summary>
    internal void SupplyDtd(Utf8XmlReader reader)
    {
        if (Rules.IsDtd)
            reader.ExternalSubset = new RootChooser(Set) { IsDocument = true };
    }

    internal TypedElement? Make(ElementDeclaration element) => NewElement(element.Id);

    internal TypedElement? MakeOfType(int id) => NewType(id);

    /// <summary>
    /// Whether some element of the set can be a <typeparamref name="T"/>.
    /// The first call for a class may make one of every class.
    /// </summary>
    internal bool HasClass<T>() => KnownClasses.GetOrAdd(typeof(T), _ => new UntypedElement() is T
        || Enumerable.Range(0, _types.Length).Any(id => NewType(id) is T)
        || Enumerable.Range(0, _elements.Length).Any(id => NewElement(id) is T));

    /// <summary>What makes this very class; null for nothing. The first call makes one of every class.</summary>
    internal ElementBinding? BindingOfClass(Type made) => BindingsByClass.GetValueOrDefault(made);

    /// <summary>An instance of an element's own class; null if it has only its type's.</summary>
    protected abstract TypedElement? NewElement(int id);

    /// <summary>An instance of a type's class; null if it has none.</summary>
    protected abstract TypedElement? NewType(int id);

    // Members are compared by reference, so threads that race must end up with the same ones.
    private static T Publish<T>(ref T? place, T made)
        where T : class => Interlocked.CompareExchange(ref place, made, null) ?? made;

    private Dictionary<Type, ElementBinding> BindClasses()
    {
        var bindings = new Dictionary<Type, ElementBinding>();
        for (int id = 0; id < _types.Length; id++)
        {
            if (NewType(id) is { } made)
                bindings[made.GetType()] = OfType(id);
        }

        for (int id = 0; id < _elements.Length; id++)
        {
            if (NewElement(id) is { } made)
                bindings.TryAdd(made.GetType(), OfElement(id));
        }

        return bindings;
    }

    private ElementBinding BindElement(int id)
    {
        var element = Rules.Plan.ElementAt(id);
        return Publish(ref _elements[id], new ElementBinding(this, element, element.Type));
    }
}
