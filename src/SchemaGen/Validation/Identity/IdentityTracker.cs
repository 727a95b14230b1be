using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// Runs selectors and fields as the elements pass. It exists only in runs that meet an identity constraint.
/// </summary>
internal sealed class IdentityTracker
{
    private const int TheElement = -1;

    // Each of a recursive element's scopes keeps all keys below it, so memory could grow with the
    // depth times the size of a document.
    private const int FreeSelections = 32;
    private const int MostExcessSelections = 500_000;

    private readonly ValidationRun _run;
    private readonly List<OpenScope> _scopes = [];
    private readonly List<Selection> _open = [];
    private readonly Stack<Selection> _spare = new();
    private readonly List<(int Depth, Selection Selection, int Field)> _awaited = [];
    private readonly InheritedKeys _inherited = new();
    private readonly ByteBuffer _scratch = new();
    private readonly AttributeKeys _attributes;
    private readonly Func<IdentityConstraint, bool> _isWanted;
    private int _selectionsOfElement;
    private int _excessSelections;

    public IdentityTracker(ValidationRun run)
    {
        _run = run;
        _attributes = new AttributeKeys(run);
        _isWanted = key => _scopes.Exists(scope => scope.Rule.Referenced.Contains(key));
    }

    /// <summary>False when no selector and no field can reach the next child, which has this name.</summary>
    public bool Notices(NameEntry name)
    {
        bool notices = _open.Count > 0;
        for (int i = 0; i < _scopes.Count && !notices; i++)
            notices = _scopes[i].Rule.ForAnyName.Length > 0 || _scopes[i].Rule.EndingIn(name) is not null;
        return notices;
    }

    public void StartElement(OpenElement element, AttributeList attributes, int errorsBefore)
    {
        if (element.Element?.Scope is { } rule)
            _scopes.Add(new OpenScope(rule, element.Depth, _run));

        for (int i = 0; i < _open.Count; i++)
            MatchFields(_open[i], element, attributes);

        _selectionsOfElement = 0;
        for (int i = 0; i < _scopes.Count; i++)
        {
            var scope = _scopes[i];
            if (scope.Rule.EndingIn(element.Name) is { } branches)
                Select(scope, branches, element, attributes, errorsBefore);
            if (scope.Rule.ForAnyName.Length > 0)
                Select(scope, scope.Rule.ForAnyName, element, attributes, errorsBefore);
        }
    }

    /// <summary>Whether a field waits for this element's value.</summary>
    public bool Awaits(OpenElement element) =>
        _awaited.Count > 0 && _awaited[_awaited.Count - 1].Depth == element.Depth;

    /// <summary>Hands the innermost element's value to the fields that wait for it.</summary>
    public void Deliver(OpenElement element, Datatype type, ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        _scratch.Clear();
        bool valid = type.TryAppendKey(text, prefixes, _scratch);
        for (; Awaits(element); _awaited.RemoveAt(_awaited.Count - 1))
        {
            var (_, selection, field) = _awaited[_awaited.Count - 1];
            selection.IsSpoilt |= !valid;
            selection.SetValue(field, _scratch.Span, text);
        }
    }

    public void EndElement(OpenElement element)
    {
        // An element that is nil, or has a fault, gave no value.
        while (Awaits(element))
            _awaited.RemoveAt(_awaited.Count - 1);

        int first = _open.Count;
        while (first > 0 && _open[first - 1].Depth == element.Depth)
            first--;
        if (first < _open.Count)
        {
            for (int i = first; i < _open.Count; i++)
                Finish(_open[i]);
            _open.RemoveRange(first, _open.Count - first);
        }

        if (_scopes.Count > 0 && _scopes[_scopes.Count - 1].Depth == element.Depth)
            CloseScope();
        if (_inherited.HasAt(element.Depth))
            _inherited.Lift(element.Depth, _isWanted);
    }

    private void Select(
        OpenScope scope, SelectorBranch[] branches, OpenElement element, AttributeList attributes, int errorsBefore)
    {
        foreach (var (constraint, path) in branches)
        {
            if (!path.Matches(element, scope.Depth) || !scope.TrySelect(constraint, element.Serial))
                continue;
            if (_scopes.Count > FreeSelections
                && ++_selectionsOfElement > FreeSelections
                && ++_excessSelections > MostExcessSelections)
            {
                _run.Abandon(IdentityErrors.TooManyScopes(FreeSelections, MostExcessSelections), constraint.Definition);
                return;
            }

            if (TrySettle(scope, constraint, element, attributes))
                continue;

            var selection = _spare.Count > 0 ? _spare.Pop() : new Selection();
            selection.Reset(scope, constraint, element.Depth, errorsBefore);
            selection.Mark = _run.Source.Mark;
            MatchFields(selection, element, attributes);
            if (constraint.EndsAtStartTag)
                Finish(selection);
            else
                _open.Add(selection);
        }
    }

    // The usual case, without a selection. It declines all that may need a message.
    private bool TrySettle(OpenScope scope, ConstraintRule constraint, OpenElement element, AttributeList attributes)
    {
        var fields = constraint.Fields;
        if (!constraint.HasNamedAttributes)
            return false;

        _scratch.Clear();
        bool isWhole = true;
        foreach (var field in fields)
        {
            if (AttributeKeys.Next(element, attributes, field, 0) is not (>= 0 and int index))
                isWhole = false;
            else if (_attributes.TryGetKey(element, attributes, index, out var key) && !key.IsEmpty)
                _scratch.Append(key);
            else
                return false;
        }

        return isWhole
            ? scope.TryAdd(constraint, _scratch.Span, _run.Source.Mark)
            : constraint.Kind != IdentityConstraintKind.Key;
    }

    private void MatchFields(Selection selection, OpenElement element, AttributeList attributes)
    {
        foreach (var branch in selection.Constraint.Fields)
        {
            int field = branch.Field;
            if (!branch.Path.Matches(element, selection.Depth))
                continue;
            if (branch.Attribute is null)
            {
                MatchElement(selection, field, element);
                continue;
            }

            for (int i = -1; (i = AttributeKeys.Next(element, attributes, branch, i + 1)) >= 0;)
            {
                if (!Claim(selection, field, element, i)
                    || _attributes.TryCopyTo(selection, field, element, attributes, i))
                {
                    continue;
                }

                var definition = selection.Constraint.Definition;
                if (definition.AllowsUntypedFields)
                {
                    AttributeKeys.CopyAsString(selection, field, attributes.ValueAt(i), _scratch);
                }
                else
                {
                    Spoil(
                        selection,
                        IdentityErrors.FieldUndeclared(definition.FieldPaths[field].Text, selection.Constraint.Name));
                }
            }
        }
    }

    private void MatchElement(Selection selection, int field, OpenElement element)
    {
        if (!Claim(selection, field, element, TheElement))
            return;

        var definition = selection.Constraint.Definition;
        if (element.Type.Value is null && definition.AllowsUntypedFields)
        {
            selection.IsSpoilt = true;
        }
        else if (element.Type.Value is null)
        {
            Spoil(
                selection, IdentityErrors.FieldNotSimple(definition.FieldPaths[field].Text, selection.Constraint.Name));
        }
        else if (definition.Kind == IdentityConstraintKind.Key && element.Element is { Declaration.IsNillable: true })
        {
            Spoil(
                selection, IdentityErrors.FieldNillable(definition.FieldPaths[field].Text, selection.Constraint.Name));
        }
        else
        {
            _awaited.Add((element.Depth, selection, field));
        }
    }

    private bool Claim(Selection selection, int field, OpenElement element, int attribute)
    {
        if (selection.TryClaim(field, element.Serial, attribute))
            return true;
        if (!selection.Holds(field, element.Serial, attribute))
        {
            Spoil(
                selection,
                IdentityErrors.FieldRepeats(
                    selection.Constraint.Definition.FieldPaths[field].Text, selection.Constraint.Name));
        }

        return false;
    }

    private void Spoil(Selection selection, Fault fault)
    {
        if (!selection.IsSpoilt)
            _run.Report(fault, _run.Source.Mark, selection.Constraint.Definition);
        selection.IsSpoilt = true;
    }

    private void Finish(Selection selection)
    {
        selection.Scope.Add(selection, _scratch);
        _spare.Push(selection);
    }

    private void CloseScope()
    {
        var scope = _scopes[_scopes.Count - 1];
        _scopes.RemoveAt(_scopes.Count - 1);
        scope.ResolveReferences(_inherited);
        if (_scopes.Count == 0)
            return;

        foreach (var constraint in scope.Rule.Constraints)
        {
            if (scope.KeysOf(constraint) is { } keys && _isWanted(constraint.Definition))
                _inherited.AddOwn(scope.Depth, constraint.Definition, keys);
        }
    }
}
