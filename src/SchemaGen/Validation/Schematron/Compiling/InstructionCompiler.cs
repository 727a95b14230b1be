using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Schematron.Xslt;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Compiling;

/// <summary>Turns the XSLT of a schema into what runs it.</summary>
internal sealed class InstructionCompiler(RuleCompiler compiler)
{
    /// <summary>The hidden variables that <c>current-group()</c> and its like read. No QName can spell them.</summary>
    public static ExpandedName Hidden(string function) => new("(hidden)", function);

    /// <summary>The value of a variable, a function or a key: what its body gives, converted to its type.</summary>
    public Expr ValueOf(XsltInstruction[] body, SequenceType? type, VariableScope scope, string what)
    {
        while (body is [{ Kind: XsltKind.Block } block])
            body = block.Body;
        var value = body switch
        {
            [{ Kind: XsltKind.Sequence } only] => compiler.Compile(only.Arguments[0], scope, only.Location),
            [{ Kind: XsltKind.StaticTree } only] => new StaticTreeExpr(new StaticDocument(only.Text!)),
            [{ Kind: XsltKind.Document }] => new ContentExpr(Compile(body, scope), StaticType.Node, atomizes: false),
            _ => new ContentExpr(Compile(body, scope), StaticType.Any, atomizes: type?.IsAtomic == true),
        };
        return type is null ? value : Conversion.Of(value, type, what, compiler.IsXPath1);
    }

    public Expr ValueOf(XsltInstruction variable, VariableScope scope) =>
        ValueOf(variable.Body, compiler.CompileType(variable), scope, $"The value of ${variable.Text}");

    /// <summary>Adds a variable to the scope. Gives what declares it at run time, unless it is a constant.</summary>
    /// <param name="variable">The declaration.</param>
    /// <param name="scope">What its value can see.</param>
    /// <param name="steady">What cannot change between the times that it is declared.</param>
    public VariableBinding? Declare(XsltInstruction variable, ref VariableScope scope, Needs steady = Needs.None)
    {
        var value = ValueOf(variable, scope);
        if (RuleCompiler.CanInline(value))
        {
            scope = scope.With(variable.Name, value);
            return null;
        }

        int slot = scope.NewSlot();
        var needs = (value.Needs & ~steady) == Needs.None ? Needs.None : Needs.Host;
        scope = scope.With(variable.Name, new LocalReference(slot, value.Type, needs));
        return new VariableBinding(slot, value);
    }

    public Instruction Compile(IEnumerable<XsltInstruction> body, VariableScope scope)
    {
        StackRoom.Ensure();
        var steps = new List<Instruction>();
        foreach (var instruction in body)
        {
            if (instruction.Kind != XsltKind.Variable)
                steps.Add(Compile(instruction, scope));
            else if (Declare(instruction, ref scope) is { } binding)
                steps.Add(binding);
        }

        return new InstructionBlock([.. steps]);
    }

    private static int DeclareHidden(string function, ref VariableScope scope)
    {
        int slot = scope.NewSlot();
        scope = scope.With(Hidden(function), new LocalReference(slot, StaticType.Any, Needs.Host));
        return slot;
    }

    private Instruction Compile(XsltInstruction instruction, VariableScope scope) => instruction.Kind switch
    {
        XsltKind.Literal => new LiteralText(XdmValue.String(instruction.Text!)),
        XsltKind.Sequence or XsltKind.CopyOf =>
            new Selection(Argument(instruction, 0, scope), instruction.Kind == XsltKind.CopyOf),
        XsltKind.ValueOf => new TextConstructor(SimpleContentOf(instruction, 0, scope)),
        XsltKind.Comment => new CommentConstructor(SimpleContentOf(instruction, 0, scope)),
        XsltKind.Element => new ElementConstructor(NameOf(instruction, scope), Compile(instruction.Body, scope)),
        XsltKind.Attribute =>
            new AttributeConstructor(NameOf(instruction, scope), SimpleContentOf(instruction, 2, scope)),
        XsltKind.Copy => new ShallowCopy(Compile(instruction.Body, scope)),
        XsltKind.Document => new DocumentConstructor(Compile(instruction.Body, scope)),
        XsltKind.Choose => new Choice(
            Array.ConvertAll(instruction.Body, branch => Argument(branch, 0, scope)),
            Array.ConvertAll(instruction.Body, branch => Compile(branch.Body, scope))),
        XsltKind.ForEach or XsltKind.GroupBy or XsltKind.GroupAdjacent => CompileLoop(instruction, scope),
        XsltKind.AnalyzeString => CompileAnalysis(instruction, scope),
        XsltKind.CallTemplate => CompileCall(instruction, scope),
        XsltKind.Message =>
            new Termination(Argument(instruction, 0, scope), new SimpleContent(Compile(instruction.Body, scope), null)),
        _ => Compile(instruction.Body, scope),
    };

    private Expr Argument(XsltInstruction instruction, int index, VariableScope scope) =>
        compiler.Compile(instruction.Arguments[index], scope, instruction.Location);

    private SimpleContent SimpleContentOf(XsltInstruction instruction, int separator, VariableScope scope) =>
        new(Compile(instruction.Body, scope), Argument(instruction, separator, scope));

    private ComputedName NameOf(XsltInstruction node, VariableScope scope) =>
        new(
            Argument(node, 0, scope),
            Argument(node, 1, scope),
            node.Text,
            isAttribute: node.Kind == XsltKind.Attribute);

    private Iteration CompileLoop(XsltInstruction loop, VariableScope scope)
    {
        var items = Argument(loop, 0, scope);
        Grouping? grouping = null;
        if (loop.Kind != XsltKind.ForEach)
        {
            var key = Argument(loop, 1, scope);
            int groupSlot = DeclareHidden("current-group", ref scope);
            grouping = new Grouping(
                key, loop.Kind == XsltKind.GroupAdjacent, groupSlot, DeclareHidden("current-grouping-key", ref scope));
        }

        var sorts = loop.Body.Where(part => part.Kind == XsltKind.Sort)
            .Select(sort => new SortKey(Argument(sort, 0, scope), Argument(sort, 1, scope), Argument(sort, 2, scope)));
        return new Iteration(
            items, grouping, [.. sorts], Compile(loop.Body.Where(part => part.Kind != XsltKind.Sort), scope));
    }

    private StringAnalysis CompileAnalysis(XsltInstruction analysis, VariableScope scope)
    {
        var text = Argument(analysis, 0, scope);
        var pattern = Argument(analysis, 1, scope);
        var flags = Argument(analysis, 2, scope);
        int slot = DeclareHidden("regex-group", ref scope);
        return new StringAnalysis(
            text, pattern, flags, slot, Compile(analysis.Body[0], scope), Compile(analysis.Body[1], scope));
    }

    private Instruction CompileCall(XsltInstruction call, VariableScope scope)
    {
        if (compiler.Declarations.FindTemplate(call.Name) is not { } template)
        {
            compiler.Report(call.Location, SchematronErrors.Undefined("template", call.Text!, []));
            return new InstructionBlock([]);
        }

        var arguments = new Expr?[template.Parameters.Length];
        foreach (var argument in call.Body)
        {
            // XSLT 1.0 ignores a parameter that the template does not have (XTSE0680).
            int index = Array.FindIndex(template.Parameters, parameter => parameter.Name == argument.Name);
            if (index >= 0)
                arguments[index] = ValueOf(argument, scope);
            else if (!compiler.IsXPath1)
                compiler.Report(argument.Location, SchematronErrors.Undefined("parameter", argument.Text!, []));
        }

        compiler.StatefulBindings++;
        return new TemplateCall(template, arguments);
    }
}
