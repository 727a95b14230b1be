using SchemaGen.Datatypes;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Compiling;

/// <summary>
/// What the names in an expression mean (XPath 2.0, 2.1.1). A host adds variables, functions and types in a subclass.
/// </summary>
internal class StaticContext : IPrefixResolver
{
    /// <summary>XPath 1.0 compatibility mode.</summary>
    public bool IsXPath1 { get; init; }

    /// <summary>The built-in types are those of XML Schema 1.1.</summary>
    public bool IsXsd11 { get; init; }

    /// <summary>An absolute URI, if there is one.</summary>
    public string? BaseUri { get; init; }

    /// <summary>For literals that are cast to QNames; other prefixes are resolved by the parser.</summary>
    public Func<string, string?> Namespaces { get; init; } = static _ => null;

    /// <summary>A variable that no local scope has; null if there is none.</summary>
    public virtual Expr? BindVariable(ExpandedName name) => null;

    /// <summary>A function of the host, which goes before a standard one; null if there is none.</summary>
    public virtual Expr? BindFunction(XPathSyntax call, Expr[] arguments) => null;

    /// <summary>May compile any subexpression its own way; null leaves it to the compiler.</summary>
    public virtual Expr? Intercept(XPathSyntax syntax, Func<XPathSyntax, Expr> compile) => null;

    /// <summary>A simple type of a schema.</summary>
    public virtual Datatype? FindSimpleType(ExpandedName name) => null;

    public virtual bool HasComplexType(ExpandedName name) => false;

    public string? LookupNamespace(string prefix) =>
        prefix == "xml" ? XmlNamespaces.Xml : Namespaces(prefix) ?? (prefix.Length == 0 ? "" : null);
}
