using SchemaGen.Diagnostics;

namespace SchemaGen.Encodings;

/// <summary>
/// Finds encodings by name, in any case.
/// It is immutable: each change gives a new registry, to be passed in the options that take one.
/// </summary>
public sealed class EncodingRegistry
{
    // What differs from the built-in names; null hides one.
    private readonly Dictionary<string, EncodingHandler?> _changes;

    private EncodingRegistry(Dictionary<string, EncodingHandler?> changes) => _changes = changes;

    /// <summary>
    /// UTF-8, UTF-16, UTF-32 and every code page that .NET has, under their IANA names and
    /// aliases, and by number as in <c>cp1252</c>.
    /// </summary>
    public static EncodingRegistry Default { get; } = new(new(StringComparer.OrdinalIgnoreCase));

    /// <summary>All encodings that can be found under their canonical name, in the order of those names.</summary>
    public IReadOnlyList<EncodingHandler> GetHandlers() =>
    [
        .. BuiltInEncodings.All.Concat(_changes.Values.OfType<EncodingHandler>())
            .Where(handler => Find(handler.Name) == handler)
            .Distinct()
            .OrderBy(handler => handler.Name, StringComparer.OrdinalIgnoreCase),
    ];

    /// <summary>
    /// The other names of an encoding:
    /// those you added, and the built-in ones but for .NET's own, which it does not list.
    /// </summary>
    public IReadOnlyList<string> GetAliases(string name)
    {
        var handler = Get(name);
        return
        [
            .. BuiltInEncodings.Names.Union(_changes.Keys, StringComparer.OrdinalIgnoreCase)
                .Where(alias =>
                    Find(alias) == handler && !alias.Equals(handler.Name, StringComparison.OrdinalIgnoreCase))
                .OrderBy(alias => alias, StringComparer.OrdinalIgnoreCase),
        ];
    }

    /// <summary>The encoding with this name or alias, or null.</summary>
    public EncodingHandler? Find(string name)
    {
        if (_changes.TryGetValue(name ?? throw new ArgumentNullException(nameof(name)), out var changed))
            return changed;
        if (name.Equals("UTF-8", StringComparison.OrdinalIgnoreCase))
            return UnicodeHandler.Utf8;

        // A built-in alias follows its encoding when that is replaced or removed.
        var builtIn = BuiltInEncodings.ByName(name);
        return builtIn is not null && _changes.TryGetValue(builtIn.Name, out changed) ? changed : builtIn;
    }

    /// <summary>The encoding with this name or alias.</summary>
    /// <exception cref="SchemaGenException">There is none.</exception>
    public EncodingHandler Get(string name) => Find(name) ?? throw Unknown(name).ToException();

    /// <summary>Adds an encoding under its name. One that had this name is replaced, under its aliases too.</summary>
    public EncodingRegistry With(EncodingHandler handler) =>
        Change((handler ?? throw new ArgumentNullException(nameof(handler))).Name, handler);

    /// <summary>
    /// Makes <paramref name="alias"/> mean the encoding called <paramref name="name"/>, whatever it meant before.
    /// </summary>
    /// <exception cref="SchemaGenException">No encoding has that name.</exception>
    public EncodingRegistry WithAlias(string alias, string name) => Change(alias, Get(name));

    /// <summary>
    /// Removes an alias, or, given a canonical name, the encoding with all its aliases.
    /// An unknown name changes nothing.
    /// </summary>
    public EncodingRegistry Without(string name) => Change(name, null);

    internal Fault Unknown(string name) =>
        CodePages.AreIncluded
            ? EncodingErrors.UnknownName(name, NameMeantBy(name))
            : EncodingErrors.LeftOut(name, CodePages.SwitchName);

    private string? NameMeantBy(string name) =>
        GetHandlers().Select(handler => handler.Name).Concat(BuiltInEncodings.Names)
            .Where(known => NameSlips.IsSlipFor(name, known))
            .Select(known => Find(known)?.Name)
            .FirstOrDefault(known => known is not null);

    private EncodingRegistry Change(string name, EncodingHandler? handler)
    {
        var changes = new Dictionary<string, EncodingHandler?>(_changes, _changes.Comparer) { [name] = handler };
        foreach (var (alias, target) in _changes)
        {
            if (name.Equals(target?.Name, StringComparison.OrdinalIgnoreCase))
                changes[alias] = handler;
        }

        return new EncodingRegistry(changes);
    }
}
