using System.Collections;
using System.Diagnostics;

namespace SchemaGen.Binding.Debugging;

/// <summary>What the debugger shows of a member's list: its items.</summary>
internal sealed class ListDebugView(IEnumerable list)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public object?[] Items => [.. list.Cast<object?>()];
}
