using SchemaGen.Text;
using SchemaGen.XPath.Compiling;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Model.Conditions;

/// <summary>A compiled test, and what it looks at.</summary>
internal sealed class XPathProgram
{
    private static readonly ExpandedName ValueName = new(null, "value");
    private static readonly LocalScope WithValue = LocalScope.Empty.With(ValueName, StaticType.Any);

    private XPathProgram(XPathSyntax syntax, Expr expr)
    {
        Syntax = syntax;
        Expr = expr;
        Survey();
    }

    /// <summary>Where <c>$value</c> is kept.</summary>
    public static int ValueSlot => WithValue.Slot;

    public XPathSyntax Syntax { get; }

    public Expr Expr { get; }

    public ConditionNeeds Needs { get; private set; }

    public bool UsesValue { get; private set; }

    /// <summary>Throws for a static error. Only the built-in types are in scope (Structures 1.1, 3.13.6.2).</summary>
    public static XPathProgram Compile(ConditionSource source, Func<string, string?> namespaces, XPathConditions set)
    {
        var syntax = XPathParser.Parse(source.Text, namespaces, source.DefaultNamespace, set.Limits);

        // A generated set knows only the names of its files, and must judge as a loaded one does.
        string file = source.BaseUri ?? "";
        var context = new StaticContext
        {
            IsXsd11 = true,
            BaseUri = "schema:///" + Uri.EscapeDataString(file.Substring(file.LastIndexOfAny(['/', '\\']) + 1)),
            Namespaces = prefix => prefix.Length == 0 ? source.DefaultNamespace : namespaces(prefix),
        };
        return new XPathProgram(syntax, set.Compiler.Compile(syntax, context, source.HasValue ? WithValue : null));
    }

    private static ConditionNeeds NeedsOf(XPathSyntax part, bool isAtElement) => part.Kind switch
    {
        XPathSyntaxKind.Root => ConditionNeeds.Content,
        XPathSyntaxKind.ContextItem when isAtElement => ConditionNeeds.Content,
        XPathSyntaxKind.Step when part.Axis == Axis.Namespace => ConditionNeeds.Content | ConditionNeeds.Prefixes,
        XPathSyntaxKind.Step when part.Axis != Axis.Attribute => ConditionNeeds.Content,
        XPathSyntaxKind.Call => part.Text switch
        {
            "in-scope-prefixes" or "namespace-uri-for-prefix" or "resolve-QName" => ConditionNeeds.Prefixes,
            "root" or "id" or "idref" or "element-with-id" => ConditionNeeds.Content,
            "string" or "string-length" or "normalize-space"
                or "number" when isAtElement && part.Children.Length == 0 =>
                ConditionNeeds.Content,
            _ => ConditionNeeds.None,
        },
        _ => ConditionNeeds.None,
    };

    // Whatever could lead from an attribute back to the element counts as content, so a new focus is never the element.
    private void Survey()
    {
        var pending = new Stack<(XPathSyntax Part, bool IsAtElement)>([(Syntax, true)]);
        while (pending.Count > 0)
        {
            var (part, isAtElement) = pending.Pop();
            UsesValue |= part.Kind == XPathSyntaxKind.Variable && part.Name == ValueName;
            Needs |= NeedsOf(part, isAtElement) | (UsesValue ? ConditionNeeds.Content : ConditionNeeds.None);

            bool movesFocus = part.Kind is XPathSyntaxKind.Path or XPathSyntaxKind.Step or XPathSyntaxKind.Filter;
            bool startsWithDot =
                part
                    is { Kind: XPathSyntaxKind.Path, Children: [{ Kind: XPathSyntaxKind.ContextItem }, { Kind: XPathSyntaxKind.Step }, ..] };
            for (int i = startsWithDot ? 1 : 0; i < part.Children.Length; i++)
                pending.Push((part.Children[i], isAtElement && (i == 0 || !movesFocus)));
        }
    }
}
