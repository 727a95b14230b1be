using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;

namespace SchemaGen.XInclude;

/// <summary>
/// Replaces <c>xi:include</c> elements by what they name, as XInclude 1.0 says. Included nodes keep the file and line
/// from which they came. A processor keeps nothing between calls, so it can be reused, by several threads too.
/// </summary>
/// <param name="options">
/// How included files are read. Its resolver must allow them: by default only the same document can be included.
/// </param>
public sealed class XIncludeProcessor(ReadOptions? options = null)
{
    /// <summary>
    /// Whether an element from another file gets an <c>xml:base</c> that keeps its relative references true.
    /// The standard asks for it.
    /// </summary>
    public bool FixBase { get; init; } = true;

    /// <summary>
    /// Whether an included element gets an <c>xml:lang</c> where its language differs from its new parent's.
    /// The standard asks for it.
    /// </summary>
    public bool FixLanguage { get; init; } = true;

    /// <summary>
    /// Is told of each use of a fallback, as a warning with the reason, and of the error that ends a run.
    /// </summary>
    public Action<XmlDiagnostic>? OnDiagnostic { get; init; }

    internal ReadOptions Options { get; } = options ?? ReadOptions.Default;

    /// <summary>
    /// Processes a document, a subtree or one <c>xi:include</c>, with all inclusions that those lead to.
    /// </summary>
    /// <returns>
    /// The number of <c>xi:include</c> elements that were replaced in this tree;
    /// those in included content do not count.
    /// </returns>
    /// <exception cref="SchemaGenException">
    /// An inclusion has failed and has no fallback, or is itself faulty. The tree is as it was.
    /// </exception>
    public int Process(DomNode node)
    {
        try
        {
            return (node ?? throw new ArgumentNullException(nameof(node))) is DomContainer scope
                ? Inclusion.Run(this, scope)
                : 0;
        }
        catch (SchemaGenException e) when (OnDiagnostic is not null)
        {
            foreach (var diagnostic in e.Diagnostics)
                OnDiagnostic(diagnostic);
            throw;
        }
    }

    /// <summary>As <see cref="Process"/>, but answers a failure with false and its diagnostics.</summary>
    public bool TryProcess(DomNode node, out int substitutions, out IReadOnlyList<XmlDiagnostic> diagnostics)
    {
        try
        {
            substitutions = Process(node);
            diagnostics = [];
            return true;
        }
        catch (SchemaGenException e)
        {
            substitutions = 0;
            diagnostics = e.Diagnostics;
            return false;
        }
    }
}
