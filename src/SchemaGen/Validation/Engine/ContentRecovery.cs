using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Validation.Content;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// Reports a child that breaks its parent's content model, and finds the way back into the model, so that a misspelt,
/// missing, extra or moved child gives one error and a later, separate fault is still seen.
/// </summary>
internal sealed class ContentRecovery
{
    // The slots that a child jumped over. A later child that takes one of them is the other half of that swap.
    private int _skippedFrom;
    private int _skippedTo;

    // The child that was last refused may have stood in for another, or begun a new round:
    // what comes right after it is not judged.
    private long _excusedAfter = -1;
    private ContentSlot? _overfull;
    private bool _lost;

    // One wrong xmlns puts all the children into the wrong namespace, which is reported for the first.
    private HashSet<(string Found, string Right)>? _slips;

    /// <summary>
    /// The slot whose declaration should judge the child all the same, or null when the model has none for it.
    /// </summary>
    public ContentSlot? Refuse(ValidationRun run, OpenElement parent, NameEntry name, int symbol)
    {
        var slot = Recover(run, parent, name, symbol);
        run.Spend(parent.Type.Content!.Slots.Length / Expectations.SlotsPerEffort);
        return slot;
    }

    /// <summary>Whether an incomplete end would only repeat a fault that was reported.</summary>
    public bool ExcusesEnd(OpenElement parent) => _lost || _excusedAfter == parent.Children;

    private ContentSlot? Recover(ValidationRun run, OpenElement parent, NameEntry name, int symbol)
    {
        var content = parent.Type.Content!;
        if (parent.Match.Slot == MatchState.GaveUp && !_lost)
        {
            run.Report(ValidityErrors.TooManyReadings(), run.Source.Mark, parent.Type.Definition);
            _lost = true;
        }

        var slot = NearestSlot(parent, name, symbol);
        if (slot is null)
        {
            if (parent.Match.Slot == MatchState.GaveUp)
                return null;
            var suggested = ReportUnexpected(run, parent, name, repeated: false);
            if (suggested is null || !content.TryResume(ref parent.Match, suggested))
                _excusedAfter = parent.Children;
            return null;
        }

        bool excused = _excusedAfter == parent.Children - 1;
        if (_lost
            || slot == _overfull
            || (slot.State > _skippedFrom && slot.State < _skippedTo && slot.State < parent.Match.Slot))
        {
            return slot;
        }

        int from = parent.Match.Slot;
        bool repeated = slot.State == from || !content.IsOrdered;
        if (!excused)
            ReportUnexpected(run, parent, name, repeated);

        if (repeated)
            _overfull = slot;
        else if (slot.State > from)
            (_skippedFrom, _skippedTo) = (from, slot.State);

        if (slot.State <= from && (repeated || !excused))
            _excusedAfter = parent.Children;
        else
            _lost = !content.TryResume(ref parent.Match, slot);
        return slot;
    }

    private static ContentSlot? NearestSlot(OpenElement parent, NameEntry name, int symbol)
    {
        ContentSlot? nearest = null;
        foreach (var slot in parent.Type.Content!.Slots)
        {
            if (!slot.Admits(symbol, name, parent.Type.Rules))
                continue;
            bool ahead = slot.State >= parent.Match.Slot;
            if (nearest is null
                || (nearest.Wildcard is not null && slot.Wildcard is null)
                || (ahead && nearest.State < parent.Match.Slot && slot.Wildcard is null))
            {
                nearest = slot;
            }
        }

        return nearest;
    }

    // cvc-complex-type.2.4. Gives the slot that the child was probably meant for.
    private ContentSlot? ReportUnexpected(ValidationRun run, OpenElement parent, NameEntry name, bool repeated)
    {
        var content = parent.Type.Content!;
        var slots = content.Expected(ref parent.Match);
        var expected = Expectations.Describe(slots);
        if (content.IsComplete(ref parent.Match))
            expected.Add($"the end of {Wording.Quote(parent.Name.QualifiedName)}");

        string rule = run.Rule("cvc-complex-type.2.4", "Element Valid");
        var found = parent.Type.Rules.NameOf(name);
        var candidates = new List<ExpandedName>();
        foreach (var slot in slots)
            candidates.AddRange(Expectations.NamesOf(slot));
        var (meant, hint) = Expectations.Suggest(found, candidates);
        if (repeated)
        {
            Report(ValidityErrors.TooMany(name.QualifiedName, expected, rule));
        }
        else if (meant is not { } right || right.LocalName != found.LocalName)
        {
            Report(ValidityErrors.UnexpectedElement(name.QualifiedName, expected, hint, rule));
        }
        else if ((_slips ??= []).Add((found.NamespaceUri, right.NamespaceUri)))
        {
            Report(
                ValidityErrors.ElementInWrongNamespace(
                    name.QualifiedName, found.NamespaceUri, right.NamespaceUri, rule));
        }

        run.Spend(expected.Count);
        return meant is null ? null : slots.Find(slot => Expectations.NamesOf(slot).Contains(meant.Value));

        void Report(Fault fault) => run.Report(fault, run.Source.Mark, parent.Type.Definition);
    }
}
