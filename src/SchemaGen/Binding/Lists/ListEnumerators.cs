using System.Collections;
using SchemaGen.Binding.Layout;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Lists;

/// <summary>Goes through the children of a list that were there when it began, straight from the rows.</summary>
internal sealed class RowEnumerator<T>(LiveList<T> list, ElementSlot[] slots) : IEnumerator<T>
{
    private RowElements _children = new(list.Owner.Backing.Row);

    public T Current { get; private set; } = default!;

    object? IEnumerator.Current => Current;

    public bool MoveNext()
    {
        var member = list.Member;
        var index = list.Owner.Binding!.Index;
        while (_children.MoveNext())
        {
            int found = index.MemberOf(_children);
            if (found == member.Number
                || (found < 0 && member.Kind == MemberKind.AnyElements && member.Takes(_children.Name)))
            {
                Current = list.Read(member, slots, _children.Row, _children.Ordinal);
                return true;
            }
        }

        return false;
    }

    public void Reset() => throw new NotSupportedException();

    public void Dispose()
    {
    }
}

/// <summary>The enumerator that all empty lists share.</summary>
internal sealed class NoItems<T> : IEnumerator<T>
{
    public static readonly NoItems<T> Instance = new();

    public T Current => throw new InvalidOperationException("The list is empty.");

    object? IEnumerator.Current => Current;

    public bool MoveNext() => false;

    public void Reset()
    {
    }

    public void Dispose()
    {
    }
}
