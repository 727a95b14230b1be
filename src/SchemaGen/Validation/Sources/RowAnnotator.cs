using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Validation.Sources;

/// <summary>Tells the rows of a tree that is being loaded their declaration and type. The tree keeps each distinct pair once.</summary>
internal sealed class RowAnnotator(TreeBuilder tree)
{
    private readonly Dictionary<ElementSchemaInfo, int> _numbers = [];

    // By name id: what that name was last time, which it nearly always is again.
    private (ElementSchemaInfo? Info, int Number)[] _recent = new (ElementSchemaInfo?, int)[32];

    public void Annotate(NameEntry name, ElementSchemaInfo? info)
    {
        if (info is null)
            return;

        int id = name.Id;
        if (id >= _recent.Length)
            Array.Resize(ref _recent, id * 2);
        ref var recent = ref _recent[id];
        if (recent.Info != info)
            recent = (info, _numbers.TryGetValue(info, out int number) ? number : _numbers[info] = tree.NewAnnotation(info));
        tree.Annotate(recent.Number);
    }
}
