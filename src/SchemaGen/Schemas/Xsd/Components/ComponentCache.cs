using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Builds the component of each node once. All recursion among the builders passes through here, which finds circular
/// definitions, bounds the depth, and remembers which components stand on a fault, so that no second error follows from
/// it.
/// </summary>
internal sealed class ComponentCache(SchemaOptions options, LoadLog log)
{
    // A null entry is a build in progress.
    private readonly Dictionary<XsdNode, Entry?> _entries = [];
    private readonly HashSet<object> _damaged = [];
    private int _depth;
    private int _deepest;

    public bool IsDamaged(object component) => _damaged.Contains(component);

    /// <summary>The node's component; null for one that needs itself.</summary>
    public T? Get<T>(XsdNode node, Func<XsdNode, T?> build)
        where T : class
    {
        if (!_entries.TryGetValue(node, out var entry))
            entry = Build(node, build);
        if (entry is null)
        {
            log.Error(node.Location, SchemaReferenceErrors.Circular(node.Tag, node.DisplayName()));
            return null;
        }

        // What was built earlier counts with its whole height, so the verdict does not depend on
        // the order of the definitions.
        Reach(_depth + entry.Height, node);
        if (entry.IsDamaged)
            log.Taint();
        return (T?)entry.Component;
    }

    private Entry Build(XsdNode node, Func<XsdNode, object?> build)
    {
        log.Spend(1, node.Location);
        _entries[node] = null;
        int outerDeepest = _deepest;
        int taints = log.Taints;
        _deepest = 0;
        Reach(++_depth, node);
        if (node.IsBroken)
            log.Taint();

        object? component = build(node);
        var entry = new Entry(component, Height: _deepest - --_depth, IsDamaged: log.Taints != taints);
        _deepest = outerDeepest;
        if (entry.IsDamaged && component is not null)
            _damaged.Add(component);
        return _entries[node] = entry;
    }

    private void Reach(int depth, XsdNode node)
    {
        _deepest = Math.Max(_deepest, depth);
        if (depth > options.MaxDepth)
            throw SchemaLimitErrors.TooDeep(options.MaxDepth).ToException(node.Location);
        RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    private sealed record Entry(object? Component, int Height, bool IsDamaged);
}
