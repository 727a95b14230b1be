using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Schematron.Xslt;
using SchemaGen.XPath.Evaluation;

namespace SchemaGen.Validation.Schematron.Compiling;

/// <summary>The global variables, functions, templates, keys, formats and files of a schema, by name.</summary>
internal sealed class RuleDeclarations
{
    private readonly Dictionary<ExpandedName, GlobalVariable> _variables = [];
    private readonly Dictionary<(ExpandedName Name, int Arity), Subroutine> _functions = [];
    private readonly Dictionary<ExpandedName, Subroutine> _templates = [];
    private readonly Dictionary<string, XsltKey> _keys = [];
    private readonly Dictionary<string, DecimalFormat> _formats = [];
    private readonly Dictionary<string, StaticDocument> _files = [];

    public RuleDeclarations(RuleCompiler compiler)
    {
        foreach (var declaration in compiler.Schema.Declarations)
            Add(declaration, compiler);
        foreach (var file in compiler.Schema.Files)
            _files[file.Reference] = new StaticDocument(file.Markup);
    }

    public int VariableCount => _variables.Count;

    public void CompileAll()
    {
        foreach (var variable in _variables.Values)
            _ = variable.Reference;
        foreach (var subroutine in _functions.Values.Concat(_templates.Values))
            _ = subroutine.Code;
        foreach (var key in _keys.Values)
            _ = key.Code;
    }

    public Expr? FindVariable(ExpandedName name) => _variables.GetValueOrDefault(name)?.Reference;

    public Subroutine? FindFunction(ExpandedName name, int arity) =>
        _functions.Count == 0 ? null : _functions.GetValueOrDefault((name, arity));

    public Subroutine? FindTemplate(ExpandedName name) => _templates.GetValueOrDefault(name);

    public XsltKey? FindKey(string name) => _keys.GetValueOrDefault(name);

    /// <param name="name">Empty for the default.</param>
    public DecimalFormat? FindFormat(string name) =>
        _formats.GetValueOrDefault(name) ?? (name.Length == 0 ? DecimalFormat.Default : null);

    public StaticDocument? FindFile(string reference) => _files.GetValueOrDefault(reference);

    private void Add(XsltInstruction declaration, RuleCompiler compiler)
    {
        switch (declaration.Kind)
        {
            case XsltKind.Variable:
                _variables.Add(declaration.Name, new GlobalVariable(declaration, _variables.Count, compiler));
                break;
            case XsltKind.Function:
                var function = new Subroutine(declaration, compiler);
                _functions.Add((declaration.Name, function.Parameters.Length), function);
                break;
            case XsltKind.Template:
                _templates.Add(declaration.Name, new Subroutine(declaration, compiler));
                break;
            case XsltKind.Key:
                _keys.TryAdd(declaration.Text!, new XsltKey(compiler));
                _keys[declaration.Text!].Declarations.Add(declaration);
                break;
            default:
                _formats[declaration.Text!] =
                    new DecimalFormat(Array.ConvertAll(declaration.Arguments, symbol => symbol.Text!));
                break;
        }
    }
}
