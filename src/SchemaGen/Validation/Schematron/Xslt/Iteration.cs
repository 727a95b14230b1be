using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>An <c>xsl:sort</c>.</summary>
internal sealed record SortKey(Expr Select, Expr Order, Expr DataType);

/// <summary>How <c>xsl:for-each-group</c> groups, and the slots of the current group and its key.</summary>
internal sealed record Grouping(Expr Key, bool IsAdjacent, int GroupSlot, int KeySlot);

/// <summary><c>xsl:for-each</c> or <c>xsl:for-each-group</c> (XSLT 2.0, 7, 13 and 14).</summary>
internal sealed class Iteration(Expr select, Grouping? grouping, SortKey[] sorts, Instruction body) : Instruction
{
    private const int BytesPerRound = 128;

    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        var items = Evaluate(select, run, focus);
        var outer = run.Focus;
        var rounds = grouping is not null ? Group(run, items) : sorts.Length > 0 ? OneEach(run, items) : null;
        if (rounds is not null && sorts.Length > 0)
            rounds = Sort(run, rounds, outer with { Item = focus });

        int count = rounds?.Count ?? items.Count;
        for (int i = 0; i < count; i++)
        {
            if (rounds is null)
                run.Focus = new XsltFocus(items[i], i + 1, count);
            else
                Enter(run, rounds, i);
            body.Run(run, run.Current, sink);
        }

        run.Focus = outer;
    }

    /// <summary>An untyped value is compared as a string.</summary>
    public static XdmValue AsKey(XdmValue value) =>
        value.Kind == ValueKind.Untyped ? value.AsText(ValueKind.String) : value;

    private static List<Round> OneEach(RuleRun run, XdmValue items)
    {
        run.Allocate((long)BytesPerRound * items.Count);
        var rounds = new List<Round>(items.Count);
        foreach (var item in items)
            rounds.Add(new Round(item, default));
        return rounds;
    }

    private static XdmValue SortValue(RuleRun run, SortKey sort, string dataType)
    {
        var value = run.Atomize(Evaluate(sort.Select, run, run.Current));
        value = value.IsMany ? value[0] : value;
        return dataType switch
        {
            "number" => XdmValue.Double(run.Read(value).ToNumber()),
            "text" => run.StringOf(value),
            _ => AsKey(value),
        };
    }

    // XSLT 2.0, 13.1.2: the empty sequence comes first, then NaN.
    private static int Compare(RuleRun run, XdmValue left, XdmValue right)
    {
        int Rank(XdmValue value) => value.IsEmpty ? 0 : value.IsNaN ? 1 : 2;

        run.Spend(1);
        if (Rank(left) < 2 || Rank(right) < 2)
            return Rank(left) - Rank(right);
        return run.Keys.TryCompare(run.Read(left), right, needsOrder: true) switch
        {
            null => throw XPathErrors.Incomparable(AtomicType.Describe(left), AtomicType.Describe(right)).ToException(),
            Order.Less => -1,
            Order.Greater => 1,
            _ => 0,
        };
    }

    private void Enter(RuleRun run, List<Round> rounds, int index)
    {
        run.Focus = new XsltFocus(rounds[index].First, index + 1, rounds.Count);
        if (grouping is null)
            return;
        run.Locals.Set(grouping.GroupSlot, rounds[index].Members.ToValue());
        run.Locals.Set(grouping.KeySlot, rounds[index].Key);
    }

    private List<Round> Group(RuleRun run, XdmValue items)
    {
        var rounds = new List<Round>();
        var byKey = new Dictionary<XdmValue, Round>(run.Keys);
        for (int i = 0; i < items.Count; i++)
        {
            run.Focus = new XsltFocus(items[i], i + 1, items.Count);
            foreach (var value in run.Atomize(Evaluate(grouping!.Key, run, items[i])))
            {
                var key = AsKey(run.Read(value));
                run.Spend(4);
                if (!byKey.TryGetValue(key, out var round)
                    || (grouping.IsAdjacent && round != rounds[rounds.Count - 1]))
                {
                    run.Allocate(2 * BytesPerRound);
                    rounds.Add(round = byKey[key] = new Round(items[i], key) { Members = new SequenceBuilder(run) });
                }

                if (round.LastAdded != i)
                    round.Members.Add(items[i]);
                round.LastAdded = i;
            }
        }

        return rounds;
    }

    private List<Round> Sort(RuleRun run, List<Round> rounds, XsltFocus outer)
    {
        run.Focus = outer;
        int[] signs = Array.ConvertAll(
            sorts, sort => Evaluate(sort.Order, run, outer.Item).ToString().Trim() == "descending" ? -1 : 1);
        string[] dataTypes =
            Array.ConvertAll(sorts, sort => Evaluate(sort.DataType, run, outer.Item).ToString().Trim());
        run.Allocate(32L * sorts.Length * rounds.Count);
        for (int i = 0; i < rounds.Count; i++)
        {
            Enter(run, rounds, i);
            rounds[i].SortValues = [.. sorts.Select((sort, k) => SortValue(run, sort, dataTypes[k]))];
        }

        var order = Comparer<Round>.Create((left, right) =>
        {
            int result = 0;
            for (int k = 0; k < signs.Length && result == 0; k++)
                result = signs[k] * Compare(run, left.SortValues[k], right.SortValues[k]);
            return result;
        });
        try
        {
            return [.. rounds.OrderBy(round => round, order)];
        }
        catch (InvalidOperationException wrapper) when (wrapper.InnerException is SchemaGenException failure)
        {
            throw XPathErrors.FaultOf(failure).ToException();
        }
    }

    /// <summary>One item, or one group.</summary>
    private sealed class Round(XdmValue first, XdmValue key)
    {
        public readonly XdmValue First = first;
        public readonly XdmValue Key = key;
        public SequenceBuilder Members;
        public XdmValue[] SortValues = [];
        public int LastAdded = -1;
    }
}
