using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Functions;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>The functions that XSLT 2.0 adds to XPath, and those that open files.</summary>
internal static class XsltFunctions
{
    private const string ExsltCommon = "http://exslt.org/common";

    /// <summary>Null for a call that is XPath's own.</summary>
    public static Expr? Bind(XPathSyntax call, Expr[] arguments, RuleCompiler compiler, VariableScope scope)
    {
        var site = new CallSite(call.Text!, arguments, null, compiler.IsXPath1);
        return call.Uri switch
        {
            XsltInstruction.OwnFunctions => BindOwn(site, compiler),
            XPathSyntax.FunctionNamespace => BindStandard(site, compiler, scope),

            // XSLT 1.0 needs this to look into a variable's content, which is a tree here already.
            ExsltCommon when call is { Text: "node-set", Children.Length: 1 } => arguments[0],
            _ => null,
        };
    }

    private static Expr? BindOwn(CallSite call, RuleCompiler compiler)
    {
        if (call is { Name: "name", Arity: 1 })
            return new Call1(StaticType.Any, NameOrValue, call[0]);
        if (call.Arity < 2 || call[call.Arity - 1] is not Constant { Value: { IsText: true } file })
            return null;

        compiler.StatefulBindings++;
        string baseUri = file.ToString();
        return call.Name switch
        {
            "document" => new DocumentCall(call[0], call.Arity == 3 ? call.Argument(1, OneNode) : null, baseUri),
            "doc" => new DocumentCall(call.Argument(0, OptionalString), null, baseUri),
            _ => new Call1(
                StaticType.Boolean,
                (context, uri) => IsAvailable((RuleRun)context, uri, baseUri),
                call.Argument(0, OptionalString)),
        };
    }

    private static Expr? BindStandard(CallSite call, RuleCompiler compiler, VariableScope scope)
    {
        switch (call.Name, call.Arity)
        {
            case ("current", 0):
                return new CurrentItem();
            case ("key", 2 or 3):
                compiler.StatefulBindings++;
                return new KeyCall(
                    compiler.Declarations,
                    call.Argument(0, OneString),
                    call[1],
                    call.Arity == 3 ? call.Argument(2, OneNode) : null);
            case ("generate-id", <= 1):
                compiler.StatefulBindings++;
                return call.OrFocus().Of(StaticType.String, GenerateId, OptionalNode);
            case ("format-number", 2 or 3):
                return call.OrDefault(3, XdmValue.EmptyString).Of(
                    StaticType.String,
                    (context, number, picture, name) =>
                        FormatNumber(context, number, picture, name.ToString(), compiler),
                    OptionalNumber,
                    OneString,
                    OneString);
            case ("format-date" or "format-dateTime" or "format-time", 2):
                var kind = call.Name switch
                {
                    "format-date" => ValueKind.Date,
                    "format-time" => ValueKind.Time,
                    _ => ValueKind.DateTime,
                };
                return call.Of(StaticType.String.Optional, DatePicture.Format, Optional(kind), OneString);
            case ("current-group" or "current-grouping-key", 0):
                return scope.Find(InstructionCompiler.Hidden(call.Name)) ?? new Constant(XdmValue.Empty);
            case ("regex-group", 1):
                var groups = scope.Find(InstructionCompiler.Hidden(call.Name)) ?? new Constant(XdmValue.Empty);
                return new Call2(StaticType.String, GroupAt, groups, call.Argument(0, Optional(ValueKind.Integer)));
            case ("format-date" or "format-dateTime" or "format-time", 5):
                throw SchematronErrors.Unsupported("function", call.Name + "#5").ToException();
            case ("unparsed-text" or "unparsed-text-available" or "unparsed-entity-uri" or "unparsed-entity-public-id"
                or "system-property" or "function-available" or "element-available" or "type-available", _):
                throw SchematronErrors.Unsupported("function", call.Name).ToException();
            default:
                return null;
        }
    }

    private static XdmValue NameOrValue(DynamicContext context, XdmValue path)
    {
        if (path.IsEmpty || !path[0].IsNode)
            return path;
        var tree = path[0].Tree;
        var node = path[0].NodeIndex;
        return tree.NameIdOf(node) == 0 ? XdmValue.EmptyString : XdmValue.String(tree.NameOf(node).Utf8);
    }

    private static XdmValue IsAvailable(RuleRun run, XdmValue uri, string baseUri) =>
        XdmValue.Boolean(!uri.IsEmpty && run.Documents.OpenFromRules(uri.ToString(), baseUri, out _) is not null);

    private static XdmValue GenerateId(DynamicContext context, XdmValue node) => node.IsEmpty
        ? XdmValue.EmptyString
        : TextBuilder.Of(
            context,
            $"d{Wording.Number(((RuleRun)context).Documents.NumberOf(node.Tree))}n{Wording.Number(node.NodeIndex)}");

    private static XdmValue GroupAt(DynamicContext context, XdmValue groups, XdmValue number) =>
        !number.IsEmpty && number.AsDouble >= 0 && number.AsDouble < groups.Count
            ? groups[(int)number.AsDouble]
            : XdmValue.EmptyString;

    private static XdmValue FormatNumber(
        DynamicContext context, XdmValue number, XdmValue picture, string name, RuleCompiler compiler)
    {
        var format = compiler.Declarations.FindFormat(name)
            ?? throw XsltErrors.Undeclared("XTDE1280", "decimal format", name).ToException();
        context.Spend(100 + (4L * picture.Text.Length));
        context.CheckRoom(32L * picture.Text.Length);
        return TextBuilder.Of(context, format.Format(number, picture.ToString()));
    }

    /// <summary><c>current()</c>.</summary>
    private sealed class CurrentItem() : Expr(StaticType.Item, Needs.Host)
    {
        public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
            ContextItem.Require(((RuleRun)context).Current);
    }
}
