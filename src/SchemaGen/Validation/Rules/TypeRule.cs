using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Content;

namespace SchemaGen.Validation.Rules;

/// <summary>A type as an element's type, ready to run. A simple type is content with no attributes.</summary>
internal sealed class TypeRule
{
    // Where the content model is a plain automaton, these run it without its matcher.
    private readonly ContentStep? _step;
    private readonly ContentSlot[]? _slots;
    private readonly ulong _endStates;
    private ConcurrentDictionary<object, ElementSchemaInfo>? _infos;

    public TypeRule(TypeDefinition definition, RuleSet rules)
    {
        Definition = definition;
        Rules = rules;
        Id = definition.Id;
        if (definition is ComplexTypeDefinition complex)
        {
            Kind = complex.ContentKind;
            Value = complex.ValueType is { } valueType ? rules.RuleOf(valueType).Value : null;
            Content = Kind is ContentKind.ElementOnly or ContentKind.Mixed ? ContentMatcher.For(complex, rules) : null;
            if (Content is AutomatonMatcher { Counts: false } plain)
            {
                _step = plain.Generated;
                _slots = plain.Slots;
                _endStates = plain.FirstEndStates;
            }
            AttributeWildcard = complex.AttributeWildcard;
            Version11 = rules.Is11 ? new Version11Rule(complex, rules) : null;
            HasConditions = Version11 is { NeedsStartTag: true };
            Attributes = new AttributeRule[complex.Attributes.Count];
            var defaults = new List<AttributeRule>();
            for (int i = 0; i < Attributes.Length; i++)
            {
                var attribute =
                    Attributes[i] = new AttributeRule(complex.Attributes[i].Declaration, complex.Attributes[i], rules);
                RequiredAttributes += attribute.IsRequired ? 1 : 0;
                if (attribute.Default is not null)
                    defaults.Add(attribute);
                HasReferringDefaults |= attribute.Default is not null && attribute.Value.HasReferences;
            }

            Defaults = [.. defaults];
        }
        else
        {
            Kind = ContentKind.Simple;
            Value = new ValueRule((SimpleTypeDefinition)definition, rules);
        }

        AttributeIndex = new AttributeIndex(Attributes, rules);
        IsPredictable = Content is { IsPredictable: true } && !rules.IsDtd && definition != BuiltInTypes.AnyType;
        NeedsAttributes = RequiredAttributes > 0 || HasReferringDefaults;
    }

    public TypeDefinition Definition { get; }

    public RuleSet Rules { get; }

    /// <summary>Its number in the plan.</summary>
    public int Id { get; }

    public ContentKind Kind { get; }

    /// <summary>Whether it pays to guess its children from the state of its content model.</summary>
    public bool IsPredictable { get; }

    /// <summary>Set when the content is simple.</summary>
    public ValueRule? Value { get; }

    /// <summary>Set when the content is elements, with or without text.</summary>
    public ContentMatcher? Content { get; }

    public AttributeRule[] Attributes { get; } = [];

    public AttributeIndex AttributeIndex { get; }

    /// <summary>The attributes that have a value when absent.</summary>
    public AttributeRule[] Defaults { get; } = [];

    public Wildcard? AttributeWildcard { get; }

    /// <summary>Set for a complex type of XML Schema 1.1.</summary>
    public Version11Rule? Version11 { get; }

    /// <summary>Whether it has assertions, or attributes for the type alternatives of descendants.</summary>
    public bool HasConditions { get; }

    public int RequiredAttributes { get; }

    /// <summary>A default is an IDREF or an entity's name, which must be checked in each document.</summary>
    public bool HasReferringDefaults { get; }

    /// <summary>There is something to check even on an element that has no attributes.</summary>
    public bool NeedsAttributes { get; }

    /// <summary>What a node is told when <c>xsi:type</c> gave it this type.</summary>
    public ElementSchemaInfo InfoFor(ElementRule? element)
    {
        // A set keeps nothing of the others that it is combined with, which may live only as long as one document.
        if (element is not null && element.Rules != Rules)
            return new ElementSchemaInfo(element.Declaration, this);

        var infos = LazyInitializer.EnsureInitialized(ref _infos, () => new())!;
        object key = element ?? (object)this;
        return infos.TryGetValue(key, out var known)
            ? known
            : infos.GetOrAdd(key, new ElementSchemaInfo(element?.Declaration, this));
    }

    public AttributeRule? FindAttribute(int symbol) => AttributeIndex.Find(symbol).Rule;

    /// <summary>Whether its attribute wildcard admits a name (cvc-wildcard).</summary>
    public bool WildcardAdmits(NameEntry name)
    {
        if (AttributeWildcard is not { } wildcard)
            return false;
        if (!wildcard.HasExclusions)
            return wildcard.Allows(name.NamespaceUri);

        bool isExcluded = wildcard.ExcludesDefined && Rules.GlobalAttribute(Rules.SymbolOf(name)) is not null;
        return !isExcluded && wildcard.AllowsName(name.Expanded);
    }

    /// <inheritdoc cref="ContentMatcher.Match"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ContentSlot? Match(ref MatchState state, int symbol, NameEntry name)
    {
        int next = _step is null ? 0 : _step(state.Slot, symbol);
        if (next == 0)
            return Content!.Match(ref state, symbol, name);
        state.Slot = next;
        return _slots![next - 1];
    }

    /// <inheritdoc cref="ContentMatcher.IsComplete"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsComplete(ref MatchState state) =>
        ((uint)state.Slot < 64 && ((_endStates >> state.Slot) & 1) != 0) || Content!.IsComplete(ref state);
}
