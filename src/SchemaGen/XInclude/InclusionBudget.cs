using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;

namespace SchemaGen.XInclude;

/// <summary>
/// Keeps one run within the limits.
/// The input is the document and each distinct resource once; the output is every copy that is made.
/// </summary>
internal sealed class InclusionBudget(ReadLimits limits, long input)
{
    // What an inclusion counts for by itself, so that very many empty ones are refused too. It is about the memory that
    // a copy takes. The depth counts too, since bases, languages and prefixes are looked up through all ancestors.
    private const int LeastCost = 128;

    // A copied node takes about a hundred bytes of memory, however short its text is.
    private const int LeastNodeSize = 16;

    private const int StepsPerByte = 4;

    private long _input = input;
    private long _output;
    private long _steps;

    public void AddInput(long bytes) => _input += bytes;

    public void ChargeCopy(DomNode node, IncludeDirective directive) =>
        ChargeOutput(Math.Max(Measure(node).Size, node.Ancestors().Count()), directive);

    /// <summary>Each file has its own allowance for entities; together they get no more than one.</summary>
    public void ChargeEntities(DomDocument document, IncludeDirective directive)
    {
        if (document.Dtd is not null)
            ChargeOutput(Measure(document).Size - document.SourceLength, directive);
    }

    public void ChargeOutput(long bytes, IncludeDirective directive)
    {
        _output += Math.Max(bytes, LeastCost + directive.Element.Ancestors().Count());
        if (!limits.AllowsExpansion(_output, _input))
        {
            throw IncludeDirective.Refuse(
                directive.Element, LimitErrors.Expansion("Inclusions", limits.MaxExpansion, limits.MaxExpansionRatio));
        }
    }

    /// <summary>
    /// XPath can take exponential time, so the nodes that pointers visit are bounded by the same limits.
    /// </summary>
    public void ChargeSteps(long steps, IncludeDirective directive)
    {
        _steps += steps;
        if (!limits.AllowsExpansion(_steps / StepsPerByte, _input))
            throw IncludeDirective.Refuse(directive.Element, XIncludeErrors.TooCostly(directive.Pointer!));
    }

    public void CheckNesting(int nesting, DomElement include)
    {
        if (nesting > limits.MaxNesting)
            throw IncludeDirective.Refuse(include, LimitErrors.Nesting("Inclusions", limits.MaxNesting));
    }

    public void CheckDepth(DomFragment replacement, DomElement include)
    {
        if (include.Ancestors().Count() + Measure(replacement).Depth > limits.MaxDepth)
            throw IncludeDirective.Refuse(include, LimitErrors.Depth(limits.MaxDepth));
    }

    // About the bytes that it takes as XML, and how deep its elements nest.
    private static (long Size, int Depth) Measure(DomNode node)
    {
        if (node is not DomContainer)
            return (node.ValueUtf8.Length, 0);

        (long size, int depth, int deepest) = (0, 0, 0);
        for (var walker = new TreeWalker(node); walker.Read();)
        {
            switch (walker.TokenKind)
            {
                case XmlTokenKind.StartElement:
                    deepest = Math.Max(deepest, ++depth);
                    size += Math.Max((2 * walker.CurrentName.Utf8.Length) + "<></>".Length, LeastNodeSize);
                    for (int i = 0; i < walker.Attributes.Count; i++)
                    {
                        size += Math.Max(
                            walker.Attributes.NameAt(i).Utf8.Length + walker.Attributes.ValueAt(i).Length
                                + " =''".Length,
                            LeastNodeSize);
                    }

                    break;
                case XmlTokenKind.EndElement:
                    depth--;
                    break;
                case XmlTokenKind.ProcessingInstruction or XmlTokenKind.EntityReference:
                    size += Math.Max(walker.CurrentName.Utf8.Length + walker.ValueUtf8.Length, LeastNodeSize);
                    break;
                default:
                    size += Math.Max(walker.ValueUtf8.Length, LeastNodeSize);
                    break;
            }
        }

        return (size, deepest);
    }
}
