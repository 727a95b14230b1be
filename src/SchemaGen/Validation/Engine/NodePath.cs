using System.Text;
using SchemaGen.Diagnostics;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// The way to an element, shared with its descendants, so that a reference can keep its path
/// until the document ends at little cost.
/// </summary>
internal sealed class NodePath
{
    private const int LongestStep = 200;

    private readonly NodePath? _parent;
    private readonly string _name = "";
    private readonly long _position;
    private readonly Lazy<string>? _whole;

    public NodePath(NodePath? parent, string name, long position)
    {
        _parent = parent;
        _name = name;
        _position = position;
    }

    /// <summary>
    /// The path of an inner element at which validation began. Only a fault makes it worth counting its siblings.
    /// </summary>
    public NodePath(Func<string> whole) => _whole = new Lazy<string>(whole);

    public string ToString(string? attribute)
    {
        var steps = new Stack<NodePath>();
        for (var step = this; step is not null; step = step._parent)
            steps.Push(step);

        var text = new StringBuilder();
        foreach (var step in steps)
        {
            text.Append(step._whole?.Value ?? "/" + Shortened(step._name));
            if (step._position > 0)
                text.Append('[').Append(Wording.Number(step._position)).Append(']');
        }

        return (attribute is null ? text : text.Append("/@").Append(Shortened(attribute))).ToString();
    }

    private static string Shortened(string name) => name.Length <= LongestStep ? name : Wording.Quote(name).Trim('\'');
}
