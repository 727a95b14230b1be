using System.Collections.Concurrent;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Storage;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;
using SchemaGen.Validation;

namespace SchemaGen.Binding;

/// <summary>
/// What an element is: its declaration, if it has one yet, and its type. It makes the generated class for them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ElementBinding
{
    private ConcurrentDictionary<TypeDefinition, ElementBinding>? _retyped;
    private readonly int _typeId;
    private readonly bool _hasAlternatives;
    private bool _lacksOwnClass;
    private bool? _allowsDrafts;

    internal ElementBinding(SchemaBinding schema, ElementDeclaration? declaration, TypeDefinition type)
    {
        Schema = schema;
        Declaration = declaration;
        Type = type;
        _typeId = type.Id;
        _lacksOwnClass = declaration?.Type != type;
        _hasAlternatives = declaration?.Type == type && declaration.Alternatives.Count > 0;
    }

    internal SchemaBinding Schema { get; }

    internal ElementDeclaration? Declaration { get; }

    internal TypeDefinition Type { get; }

    internal BoundType Bound => field ??= Schema.Bind(Type);

    internal BoundMember[] Members => field ??= Bound.Members;

    internal MemberIndex Index => field ??= Bound.Index;

    /// <summary>
    /// The name of a new element. Without a declaration, the type's name holds the place until a member gives it one.
    /// </summary>
    internal NameEntry Name =>
        field ??= Schema.Names.OfElement(Declaration?.Name ?? Type.Name ?? new ExpandedName(null, Type.DisplayName));

    /// <summary>Whether a new object begins as a draft. A DTD's names and defaults need nodes from the start.</summary>
    internal bool AllowsDrafts => _allowsDrafts ??= !Schema.Rules.IsDtd
        && Type != BuiltInTypes.AnyType
        && DraftKey.AllowsName(Name.Expanded)
        && Array.TrueForAll(Bound.FixedAttributes, member => !member.InDraft.Key.IsNone);

    /// <summary>The text of a constant of this type's enum.</summary>
    public string Spell<T>(T value)
        where T : struct, Enum => Codecs.ForEnum<T>().Write(value, (SimpleTypeDefinition)Type, null);

    /// <summary>Finds the constant of this type's enum that has the value of a text.</summary>
    public bool TryParse<T>(string text, out T value)
        where T : struct, Enum
    {
        int index = text is null
            ? -1
            : ((SimpleTypeDefinition)Type).Datatype.MatchEnumeration(Encoding.UTF8.GetBytes(text), PrefixBindings.None);
        int number = Math.Max(index, 0);
        value = Unsafe.As<int, T>(ref number);
        return index >= 0;
    }

    /// <summary>A new instance of the most special class there is.</summary>
    internal TypedElement NewInstance()
    {
        if (!_lacksOwnClass)
        {
            if (Schema.Make(Declaration!) is { } own)
                return own;
            _lacksOwnClass = true;
        }

        return Schema.MakeOfType(_typeId) ?? new UntypedElement();
    }

    /// <summary>A detached element that already has the attributes for which there is no choice.</summary>
    internal DomElement NewElement()
    {
        var element = new DomElement(Name) { HoldsText = Bound.Layout.IsMixed };
        foreach (var member in Bound.FixedAttributes)
            element.SetAttribute(member.AttributeName, member.Value.Default);
        return element;
    }

    /// <summary>
    /// The same declaration with the type that <c>xsi:type</c> names. A name that is unknown or unrelated is ignored.
    /// </summary>
    internal ElementBinding Retyped(ExpandedName typeName) =>
        Schema.Rules.NamedType(typeName)?.Definition is ComplexTypeDefinition type ? Retyped(type) : this;

    internal ElementBinding Retyped(TypeDefinition type)
    {
        if (type == Type)
            return this;
        var retyped = _retyped ??= new();
        if (!retyped.TryGetValue(type, out var binding))
        {
            binding = retyped.GetOrAdd(
                type, type.DerivesFrom(Type) ? new ElementBinding(Schema, Declaration, type) : this);
        }

        return binding;
    }

    /// <summary>
    /// The binding for a row of this declaration;
    /// null if its attributes choose a type, and validation has not told which.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ElementBinding? For(Row row) => _hasAlternatives || XsiAttributes.NamesType(row) ? AsAnnotated(row) : this;

    /// <summary>
    /// The same declaration with the type that the element names, or else that its alternatives choose.
    /// </summary>
    internal ElementBinding For(DomElement element)
    {
        if (XsiAttributes.TryGetType(element, out var typeName))
            return Retyped(typeName);
        return _hasAlternatives && ChosenTypes.Of(element, Declaration!, Schema) is ComplexTypeDefinition chosen
            ? Retyped(chosen)
            : this;
    }

    /// <summary>
    /// The declaration that holds for an element: where its name has several places, the one that validation found.
    /// </summary>
    internal ElementDeclaration? DeclarationOf(DomElement element)
    {
        if (Declaration is not { IsGlobal: false }
            || element.Annotation is not ElementSchemaInfo { Declaration: { } found })
        {
            return Declaration;
        }

        return found.Name == Declaration.Name && Schema.Rules.Owns(found) ? found : Declaration;
    }

    /// <summary>
    /// The one typed object over an element of this declaration; null if no class of it is a <typeparamref name="T"/>.
    /// </summary>
    internal T? Wrap<T>(DomElement element)
        where T : TypedElement
    {
        var known = element.Wrapper;
        if (known is T fitting && fitting.Binding!.Schema == Schema)
            return fitting;

        var actual = For(element);
        if (actual.NewInstance() is not T made)
        {
            // The class of an element is no base of its type's derived classes, so one of the two has to give way.
            if (actual == this || NewInstance() is not T declared)
                return null;
            // No type inherits the members of xs:anyType or of a simple type, so such a class keeps its own.
            (made, actual) = (declared, Type is ComplexTypeDefinition { BaseType: not null } ? actual : this);
        }

        if (known is null && !element.Is(NodeState.Changed))
            made.UseRow(element, element.Row, 0, actual);
        else
            made.Attach(element, actual);
        if ((known ?? Interlocked.CompareExchange(ref element.Wrapper, made, null)) is not { } first)
            return made;

        // Only an element's first object is told of edits.
        made.Backing.ForgetRow();
        return first is T raced && raced.Binding!.Schema == Schema ? raced : made;
    }

    /// <summary>
    /// Wraps an element whose declaration is not known from its place, as the class that this binding belongs to.
    /// </summary>
    internal T? View<T>(DomElement element)
        where T : TypedElement
    {
        if (Schema.Global(element.NameEntry) is { } global && global.Wrap<T>(element) is { } typed)
            return typed;
        return Declaration is null || Schema.Rules.NameOf(element.NameEntry) == Declaration.Name
            ? Wrap<T>(element)
            : null;
    }

    internal ValidationResult Validate(DomNode node, ValidationOptions? options) => node is DomElement element
        ? Schema.Set.Validate(element, Declaration, Declaration is null ? Type : null, options)
        : Schema.Set.Validate(node, options);

    /// <summary>Validates an element that is saved without its parent, as whoever loads the file will.</summary>
    internal ValidationResult ValidateAsRoot(DomElement element)
    {
        var global = Schema.Global(element.NameEntry);
        if (global is not null && global.Declaration != Declaration)
            return global.Validate(element, ValidationOptions.AsDocument);

        // cvc-assess-elt.1.2
        if (global is not null || XsiAttributes.TryGetType(element, out _))
            return Validate(element, ValidationOptions.AsDocument);

        var roots = Schema.Set.Model.Elements.Where(root =>
            !root.IsAbstract && Type.DerivesFrom(root.Type) && root.Type.BaseType is not null);
        throw BindingErrors.NotARoot(element.LocalName, [.. roots.Select(root => root.Name.LocalName)])
            .ToException(element.Location, element.Path);
    }

    private ElementBinding? AsAnnotated(Row row)
    {
        if (row.Annotation is not ElementSchemaInfo { Type: ComplexTypeDefinition type } info)
            return null;
        return info.Rule.Rules == Schema.Rules && (type != Type || _hasAlternatives) ? Retyped(type) : null;
    }
}
