using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Prediction;

/// <summary>
/// The tags that came in each state of each content model of one rule set. They hold names, so they belong to one name
/// table: they serve one reader at a time, and pass with the table to the thread's next document. They must not refer
/// to the table itself, or it would live as long as the rule set.
/// </summary>
internal sealed class KnownTags
{
    // A document can write a name with ever new prefixes.
    private const int MostTags = 16 * 1024;

    private readonly TagGuesses[]?[] _byType;
    private KnownTag?[] _byName = [];
    private int _count;

    private KnownTags(RuleSet rules)
    {
        Rules = rules;
        _byType = new TagGuesses[]?[rules.Plan.TypeCount];
    }

    public RuleSet Rules { get; }

    public static KnownTags For(RuleSet rules, NameTable names)
    {
        if (!names.Notes.TryGetValue(rules, out object? known))
            names.Notes.Add(rules, known = new KnownTags(rules));
        return (KnownTags)known;
    }

    /// <summary>
    /// The guesses for an element's children, by the state of its content model; null where it can have none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TagGuesses[]? GuessesIn(OpenElement element) =>
        element.Mode is ContentMode.Elements or ContentMode.Mixed && element.Type.Rules == Rules
            ? GuessesIn(element.Type)
            : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TagGuesses[]? GuessesIn(TypeRule type) =>
        type.IsPredictable ? _byType[type.Id] ??= new TagGuesses[type.Content!.Slots.Length + 1] : null;

    /// <summary>
    /// What a child of this name is in this state of a type's content model; null where it may not come.
    /// </summary>
    public KnownTag? Find(TypeRule type, int state, NameEntry name)
    {
        int symbol = Rules.SymbolOf(name);
        if (type.Content!.SlotAfter(state, symbol, name) is not { } slot)
            return null;

        if (name.Id >= _byName.Length)
            Array.Resize(ref _byName, Math.Max(name.Id * 2, 64));
        for (var known = _byName[name.Id]; known is not null; known = known.Homonym)
        {
            if (known.Slot == slot)
                return known;
        }

        if (++_count > MostTags)
            Forget();
        return _byName[name.Id] = new KnownTag(
            name, type, slot, slot.RuleFor(symbol, Rules))
        { Homonym = _byName[name.Id] };
    }

    private void Forget()
    {
        Array.Clear(_byType, 0, _byType.Length);
        Array.Clear(_byName, 0, _byName.Length);
        _count = 0;
    }
}
