using System.Diagnostics.CodeAnalysis;
using SchemaGen.Diagnostics;
using SchemaGen.Tree.Editing;

namespace SchemaGen.Tree;

/// <summary>
/// A list of nodes without an element around them. Inserting it moves its children, and leaves it empty.
/// </summary>
public sealed class DomFragment : DomContainer
{
    /// <summary>Makes a fragment of the given nodes, which are moved if they have a parent.</summary>
    public DomFragment(params DomNode[] nodes)
    {
        foreach (var node in nodes ?? throw new ArgumentNullException(nameof(nodes)))
            ChildEditor.Insert(this, node, null);
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.Fragment;

    /// <summary>
    /// Reads what can stand inside an element: text, references and any number of elements. An XML declaration at the
    /// start is skipped. No file is opened.
    /// </summary>
    /// <param name="content">The XML, such as <c>Fish &amp;amp; &lt;b&gt;chips&lt;/b&gt;</c>.</param>
    /// <param name="context">
    /// The element whose prefixes, and whose document's internal entities, the content may use. It is not changed.
    /// </param>
    /// <exception cref="SchemaGenException">The content is ill-formed or exceeds a limit.</exception>
    public static DomFragment Parse(
        [StringSyntax(StringSyntaxAttribute.Xml)] string content, DomElement? context = null) =>
        FragmentReader.Read(content ?? throw new ArgumentNullException(nameof(content)), context);

    /// <summary>As <see cref="Parse"/>, but answers bad input with false and its diagnostics.</summary>
    public static bool TryParse(
        [StringSyntax(StringSyntaxAttribute.Xml)] string content,
        [NotNullWhen(true)] out DomFragment? fragment,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        DomElement? context = null)
    {
        try
        {
            fragment = Parse(content, context);
            diagnostics = [];
        }
        catch (SchemaGenException exception)
        {
            fragment = null;
            diagnostics = exception.Diagnostics;
        }

        return fragment is not null;
    }
}
