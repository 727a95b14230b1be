using System.Runtime.CompilerServices;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Conditions;
using SchemaGen.Validation.Content;
using SchemaGen.Validation.Identity;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// Takes a document's events and judges them. It follows the usual course itself, a declared child with a good value,
/// and hands all else to its parts. It is the same for XML Schema and DTD, and for generated and interpreted rules.
/// </summary>
internal sealed class ValidationDriver
{
    private readonly ValidationRun _run;
    private readonly ElementStack _elements;
    private readonly ChildFinder _children;
    private readonly ValueValidator _values;
    private readonly AttributeValidator _attributes;
    private readonly TextValidator _text;
    private readonly SchemaHints? _hints;
    private EntityContent? _entities;
    private InstanceAttributes? _xsi;
    private IdentityTracker? _identity;
    private AssertionChecker? _assertions;

    // The same, but only while it copies an element, and so needs every event.
    private AssertionChecker? _copying;

    // How many open elements are not judged: those under a skip wildcard, and those that the schema has nothing for.
    private int _skipped;
    private bool _heldRepeats;

    public ValidationDriver(ValidationRun run, IRootChooser roots)
    {
        _run = run;
        _elements = run.Elements;
        _children = new ChildFinder(run, roots);
        _values = new ValueValidator(run);
        _attributes = new AttributeValidator(run, _values);
        _text = new TextValidator(run);
        _hints = run.Options.NewHints?.Invoke(run);
    }

    public ValidationRun Run => _run;

    public IdTable? Ids => _values.Ids;

    /// <summary>Whether the root's children are only matched against its content model.</summary>
    public bool IsShallow { get; init; }

    /// <summary>The element that has just started; null when it is not judged.</summary>
    public OpenElement? Current => _skipped == 0 ? _elements.Top : null;

    /// <summary>Whether the source may leave out text that is only whitespace.</summary>
    public bool IgnoresWhitespace => _copying is null
        ? _elements.Top.Mode is ContentMode.Elements or ContentMode.Mixed && !_run.IsStandalone
        : ExpectsChildren;

    /// <summary>Whether the element that has just started is unlikely to be a leaf.</summary>
    public bool ExpectsChildren => _skipped == 0 && _elements.Top.Mode == ContentMode.Elements;

    public bool IsInRoot => _elements.Top.Depth > 0 || _skipped > 0;

    /// <summary>
    /// Whether the next children of the innermost element may be validated without the driver seeing their events.
    /// </summary>
    public bool CanBePredicted =>
        _skipped == 0 && _elements.Top.Mode is ContentMode.Elements or ContentMode.Mixed
        && _elements.Top.Type.IsPredictable
        && !_run.IsFull && _hints is null && !IsShallow && _copying is null;

    /// <summary>
    /// Whether an identity constraint has been met, so that the end of an element may end a key or its scope.
    /// </summary>
    public bool TracksKeys => _identity is not null;

    /// <summary>True when a start tag of this type has nothing to report or to remember. False says nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPlainStart(NameEntry name, TypeRule type, AttributeList attributes) =>
        _identity?.Notices(name) != true && _attributes.AreFine(type, attributes);

    public void StartElement(NameEntry name, AttributeList attributes)
    {
        if (StartOrHold(name, attributes) is { } held)
            OpenHeld(name, held);
    }

    /// <summary>
    /// As <see cref="StartElement"/>, but an element of which only the value is left to judge is not opened: its rule
    /// is given, and the caller goes on with <see cref="EndHeld"/> or <see cref="OpenHeld"/>. Most elements are such,
    /// and so never get onto the stack.
    /// </summary>
    public ElementRule? StartOrHold(NameEntry name, AttributeList attributes)
    {
        if (_skipped > 0 || _run.IsFull)
        {
            _skipped++;
            _copying?.Start(name, attributes, null);
            return null;
        }

        _hints?.Follow(name, attributes);

        var parent = _elements.Top;
        parent.Children++;
        ElementRule? rule = null;
        ContentSlot? slot = null;
        if (parent.Mode is ContentMode.Elements or ContentMode.Mixed)
        {
            var rules = parent.Type.Rules;
            int symbol = rules.SymbolOf(name);
            slot = parent.Type.Match(ref parent.Match, symbol, name);
            rule = slot?.RuleFor(symbol, rules);
        }

        if (rule is null || IsShallow)
        {
            OpenUnusual(parent, slot, name, attributes);
        }
        else if (rule.LeafValue is null || !IsPlainStart(name, rule.Type, attributes))
        {
            Open(name, attributes, rule, rule.Type, slot!.Repeats);
        }
        else
        {
            _heldRepeats = slot!.Repeats;
            _copying?.Start(name, attributes, rule.Type);
            return rule;
        }

        return null;
    }

    public void OpenHeld(NameEntry name, ElementRule rule) => _elements.Push(name, _heldRepeats, rule, rule.Type);

    /// <summary>Ends the element that was held, whose whole content is this text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndHeld(NameEntry name, ElementRule rule, ReadOnlySpan<byte> text)
    {
        if (rule.LeafValue!.Accepts(text, _run.Prefixes))
        {
            _copying?.EndLeaf(text, rule);
            _elements.CountChild(name);
            return;
        }

        OpenHeld(name, rule);
        EndLeaf(text);
    }

    /// <summary>Starts an element that is not to be judged.</summary>
    public void Skip()
    {
        _skipped++;
        _copying?.StartNameless();
    }

    /// <summary>Takes character data.</summary>
    /// <param name="text">Characters, after references and line ends are dealt with.</param>
    /// <param name="isEscaped">They came from a CDATA section or a character reference.</param>
    public void Text(ReadOnlySpan<byte> text, bool isEscaped)
    {
        if (_skipped == 0)
            _text.Take(_elements.Top, text, isEscaped, isLeaf: false);
        if (_copying is not null)
            CopyText(text);
    }

    /// <summary>A comment or a processing instruction, which only a DTD's EMPTY cares about.</summary>
    public void Markup(XmlTokenKind kind)
    {
        if (_skipped == 0)
            _text.TakeMarkup(_elements.Top, kind == XmlTokenKind.Comment ? "a comment" : "a processing instruction");
    }

    /// <summary>
    /// A reference that was not expanded, because the caller keeps references or because the entity is unknown.
    /// </summary>
    public void EntityReference(string name)
    {
        if (_skipped == 0)
            (_entities ??= new EntityContent(_run, _text)).Take(_elements.Top, name);
    }

    /// <summary>Ends the element that has just started, whose whole content is this text.</summary>
    public void EndLeaf(ReadOnlySpan<byte> text)
    {
        var element = _elements.Top;
        if (_skipped == 0 && element.Mode == ContentMode.Value)
        {
            CheckValue(element, text, isLeaf: true);
            Close(element);
            return;
        }

        if (_skipped == 0 && !text.IsEmpty)
            _text.Take(element, text, isEscaped: false, isLeaf: true);
        if (_copying is not null)
            CopyText(text);
        EndElement();
    }

    public void EndElement()
    {
        if (_skipped > 0)
        {
            _skipped--;
            _copying?.EndUnjudged();
            return;
        }

        var element = _elements.Top;
        if (element.Mode is ContentMode.Elements or ContentMode.Mixed)
        {
            if (!element.Type.IsComplete(ref element.Match))
                _children.ReportIncomplete(element);
        }
        else if (element.Mode == ContentMode.Value)
        {
            CheckValue(element, _text.CollectedFor(element), isLeaf: false);
        }
        else if (element.Mode == ContentMode.FixedText)
        {
            _text.CheckFixed(element);
        }

        Close(element);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(NameEntry name, AttributeList attributes, ElementRule? rule, TypeRule type, bool repeats)
    {
        int errorsBefore = _run.ErrorCount;
        var element = _elements.Push(name, repeats, rule, type);
        if ((rule is { IsPlain: false } || (attributes.Count > 0 && InstanceAttributes.AreIn(attributes)))
            && !ApplyInstanceAttributes(element, attributes))
        {
            return;
        }

        if (attributes.Count > 0 || element.Type.NeedsAttributes)
            _attributes.Validate(element, attributes);
        if (_identity is not null || rule?.Scope is not null)
            (_identity ??= new IdentityTracker(_run)).StartElement(element, attributes, errorsBefore);
        if (_copying is not null || element.Type.HasConditions)
            StartConditions(element, attributes, errorsBefore);
    }

    private void StartConditions(OpenElement element, AttributeList attributes, int errorsBefore)
    {
        var rule = element.Type.Version11;
        if (rule is { PassesAttributesOn: true })
            _run.Alternatives.PassOn(element, attributes);
        if (rule?.Assertions is [var first, ..])
            _assertions ??= new AssertionChecker(_run, first.Condition);

        _assertions?.Start(element, attributes, errorsBefore, mayCopy: !IsShallow);
        _copying = _assertions is { IsCopying: true } ? _assertions : null;
    }

    // A value is copied whole, at its end.
    private void CopyText(ReadOnlySpan<byte> text)
    {
        if (_skipped > 0 || _elements.Top.Mode is ContentMode.Mixed or ContentMode.FixedText)
            _copying!.Text(text);
    }

    private void OpenUnusual(OpenElement parent, ContentSlot? slot, NameEntry name, AttributeList attributes)
    {
        var found = _children.Find(parent, slot, name, attributes, _text);
        if (found.Type is null || (IsShallow && parent.Depth > 0))
        {
            _elements.CountChild(name);
            _skipped = 1;
            _copying?.Start(name, attributes, null);
            return;
        }

        Open(name, attributes, found.Rule, found.Type, found.Repeats);
        if (slot?.Wildcard is not null && _skipped == 0)
            _children.CheckAgainstDeclared(_elements.Top);
    }

    private bool ApplyInstanceAttributes(OpenElement element, AttributeList attributes)
    {
        if ((_xsi ??= new InstanceAttributes(_run)).Apply(element, attributes))
            return true;
        _elements.Pop();
        _skipped = 1;
        _copying?.Start(element.Name, attributes, null);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckValue(OpenElement element, ReadOnlySpan<byte> text, bool isLeaf)
    {
        var rule = element.Type.Value!;
        _copying?.Value(text, element.Type, element.Element);
        if (rule.HasReferences
            || element.Element?.Value is not null
            || _identity?.Awaits(element) == true
            || !rule.Accepts(text, _run.Prefixes))
        {
            CheckValueFully(element, text, isLeaf);
        }
    }

    private void CheckValueFully(OpenElement element, ReadOnlySpan<byte> text, bool isLeaf)
    {
        var rule = element.Type.Value!;
        var constraint = element.Element?.Declaration.ValueConstraint;
        var prefixes = _run.Prefixes;
        var mark = text.IsEmpty ? _run.Source.Mark : isLeaf ? _run.Source.LeafTextMark : _text.CollectedMark;

        // cvc-elt.5.1: only an empty element takes the default.
        if (text.IsEmpty && constraint is not null)
        {
            text = element.Element!.Value;
            prefixes = constraint.Prefixes;
        }

        _values.Check(
            new ValueSite(
                rule,
                constraint,
                element.Element?.Value,
                element.Element?.Declaration ?? (SchemaComponent)element.Type.Definition,
                null),
            text,
            prefixes,
            mark);
        if (_identity?.Awaits(element) == true)
            _identity.Deliver(element, rule.Datatype, text, prefixes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(OpenElement element)
    {
        if (_copying?.End(element) == false)
            _copying = null;
        _identity?.EndElement(element);
        _elements.Pop();
    }
}
