using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// An open element that has identity constraints:
/// the values seen under it, and the references that still wait for theirs.
/// </summary>
internal sealed class OpenScope(ScopeRule rule, int depth, ValidationRun run)
{
    private readonly KeyTable<Bookmark>?[] _keys = new KeyTable<Bookmark>?[rule.Constraints.Length];
    private readonly long[] _lastSelected = new long[rule.Constraints.Length];
    private List<Reference>? _references;
    private ByteBuffer? _referenceBytes;

    public ScopeRule Rule => rule;

    public int Depth => depth;

    public KeyTable<Bookmark>? KeysOf(ConstraintRule constraint) => _keys[constraint.Index];

    /// <summary>False when another branch of the same selector has chosen this element.</summary>
    public bool TrySelect(ConstraintRule constraint, long element)
    {
        if (_lastSelected[constraint.Index] == element)
            return false;
        _lastSelected[constraint.Index] = element;
        return true;
    }

    /// <summary>
    /// Takes a new key, or a reference to a known one.
    /// False, with nothing changed, for a repeated key or a reference that must wait.
    /// </summary>
    public bool TryAdd(ConstraintRule constraint, ReadOnlySpan<byte> value, Bookmark mark)
    {
        if (constraint.Kind == IdentityConstraintKind.KeyRef)
            return constraint.LocalKey is { } key && KeysOf(key)?.Contains(value) == true;

        ref var first = ref (_keys[constraint.Index] ??= new KeyTable<Bookmark>()).GetOrAdd(value, out bool added);
        if (added)
            first = mark;
        return added;
    }

    /// <summary>
    /// Takes a selection whose fields are all known, while its element is the innermost (cvc-identity-constraint.4).
    /// </summary>
    public void Add(Selection selection, ByteBuffer scratch)
    {
        var constraint = selection.Constraint;
        var definition = constraint.Definition;
        if (selection.IsSpoilt)
            return;

        if (selection.MissingField is >= 0 and int missing)
        {
            // A field that is missing because its attribute or element is has been reported as that.
            if (definition.Kind == IdentityConstraintKind.Key && run.ErrorCount == selection.ErrorsBefore)
            {
                run.Report(
                    IdentityErrors.MissingField(
                        run.Elements.Top.Name.QualifiedName, definition.FieldPaths[missing].Text, constraint.Name),
                    selection.Mark,
                    definition);
            }

            return;
        }

        scratch.Clear();
        selection.AppendKey(scratch);
        if (TryAdd(constraint, scratch.Span, selection.Mark))
            return;
        if (definition.Kind == IdentityConstraintKind.KeyRef)
        {
            Defer(selection, scratch.Span);
            return;
        }

        var first = KeysOf(constraint)!.GetOrAdd(scratch.Span, out _);
        scratch.Clear();
        selection.AppendText(scratch);
        bool isKey = definition.Kind == IdentityConstraintKind.Key;
        run.Report(
            IdentityErrors.DuplicateKey(Selection.Describe(scratch.Span), constraint.Name, isKey, first.Resolve()),
            selection.Mark,
            definition);
    }

    /// <summary>
    /// At the element's end, checks each waiting reference against its own keys and those that
    /// came up from its descendants.
    /// </summary>
    public void ResolveReferences(InheritedKeys inherited)
    {
        if (_references is null)
            return;

        foreach (var reference in _references)
        {
            var definition = reference.Constraint.Definition;
            var value = _referenceBytes!.Span.Slice(reference.Start, reference.KeyLength);
            if ((reference.Constraint.LocalKey is { } key && KeysOf(key)?.Contains(value) == true)
                || inherited.Contains(depth, definition.ReferencedKey!, value))
            {
                continue;
            }

            string text = Selection.Describe(
                _referenceBytes.Span.Slice(reference.Start + reference.KeyLength, reference.TextLength));
            run.Report(
                IdentityErrors.UnknownKey(text, reference.Constraint.Name, definition.ReferencedKey!.Name.LocalName),
                reference.Mark,
                definition,
                reference.Path,
                null);
        }
    }

    private void Defer(Selection selection, ReadOnlySpan<byte> key)
    {
        var bytes = _referenceBytes ??= new ByteBuffer();
        int start = bytes.Length;
        bytes.Append(key);
        selection.AppendText(bytes);
        (_references ??= []).Add(new Reference(
            selection.Constraint, start, key.Length, bytes.Length - start - key.Length, selection.Mark, run.Path));
    }

    private readonly record struct Reference(
        ConstraintRule Constraint, int Start, int KeyLength, int TextLength, Bookmark Mark, NodePath? Path);
}
