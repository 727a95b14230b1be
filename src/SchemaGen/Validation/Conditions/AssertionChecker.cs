using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Conditions;

/// <summary>
/// Tests the assertions of complex types (cvc-assertion). Those that read only attributes are tested at the start tag.
/// For the others the element is copied as its events pass, and the copy is dropped at the end of the outermost such
/// element.
/// </summary>
/// <param name="run">Receives the faults.</param>
/// <param name="first">Any condition, to make the trees.</param>
internal sealed class AssertionChecker(ValidationRun run, Condition first)
{
    private readonly long _mostBytes = (run.Options.Read ?? ReadOptions.Default).Limits.MaxAssertionTree;
    private readonly SubtreeCopy _copy = new(first.NewTree(), run);
    private readonly Stack<int> _nodes = new();
    private readonly Stack<Pending> _pending = new();
    private SubtreeCopy? _tag;
    private OpenElement? _outermost;
    private int _failures;

    /// <summary>Whether it must be shown all events.</summary>
    public bool IsCopying => _nodes.Count > 0;

    // An assertion counts on valid values, and one about a missing child would only repeat that fault.
    private int OtherErrors => run.ErrorCount - _failures;

    /// <summary>Takes an element that has assertions, or is within one that is being copied.</summary>
    /// <param name="element">Has just started, and its attributes have been judged.</param>
    /// <param name="attributes">Its attributes.</param>
    /// <param name="errorsBefore">The number of errors before its start tag.</param>
    /// <param name="mayCopy">False when its children will not be judged.</param>
    public void Start(OpenElement element, AttributeList attributes, int errorsBefore, bool mayCopy)
    {
        var rule = element.Type.Version11 is { Assertions.Length: > 0 } asserting ? asserting : null;
        bool waits = mayCopy && rule?.Needs.HasFlag(ConditionNeeds.Content) == true;
        if (waits)
            _pending.Push(new Pending(_nodes.Count, run.Source.Mark, errorsBefore - _failures));
        else if (rule?.Needs.HasFlag(ConditionNeeds.Content) == false && run.ErrorCount == errorsBefore)
            TestStartTag(element, attributes);

        if (waits && !IsCopying)
            _outermost = element;
        if (waits || IsCopying)
            Start(element.Name, attributes, element.Type);
    }

    /// <summary>Takes an element that has no assertions. With no type, it is not judged.</summary>
    public void Start(NameEntry name, AttributeList attributes, TypeRule? type) =>
        _nodes.Push(HasRoom() ? _copy.Start(name, attributes, type) : -1);

    /// <summary>Takes a start tag that was too faulty to have a name.</summary>
    public void StartNameless() => _nodes.Push(-1);

    public void Text(ReadOnlySpan<byte> text)
    {
        if (HasRoom(text.Length))
            _copy.Tree.Text(text);
    }

    /// <summary>Takes the whole content of the innermost element, which has a simple value.</summary>
    public void Value(ReadOnlySpan<byte> text, TypeRule type, ElementRule? element)
    {
        if (!HasRoom(text.Length))
            return;
        if (text.IsEmpty && element?.Declaration.ValueConstraint is { } constraint)
            _copy.Value(element.Value, type.Value!.Datatype, constraint.Prefixes);
        else
            _copy.Value(text, type.Value!.Datatype, run.Prefixes);
    }

    /// <summary>Ends an element that the driver never opened, whose whole content is a good value.</summary>
    public void EndLeaf(ReadOnlySpan<byte> text, ElementRule element)
    {
        Value(text, element.Type, element);
        EndNode(element.Type, isNil: false);
    }

    public void EndUnjudged() => EndNode(null, isNil: false);

    /// <summary>Ends the innermost element, and tells whether the copy goes on.</summary>
    public bool End(OpenElement element)
    {
        int node = EndNode(element.Type, element.Mode == ContentMode.Nil);
        if (_pending.Peek().Depth != _nodes.Count)
            return true;

        var (_, mark, errorsBefore) = _pending.Pop();
        if (OtherErrors == errorsBefore && !run.IsFull)
        {
            _copy.Tree.Focus(node, element.Mode == ContentMode.Value ? element.Type.Value!.Datatype : null);
            Test(element, _copy.Tree, mark);
        }

        if (!IsCopying)
            _copy.Tree.Clear();
        return IsCopying;
    }

    private int EndNode(TypeRule? type, bool isNil)
    {
        int node = _nodes.Pop();
        if (node >= 0)
            _copy.Tree.EndElement(node, type?.Definition, isNil);
        return node;
    }

    private void TestStartTag(OpenElement element, AttributeList attributes)
    {
        var tag = _tag ??= new SubtreeCopy(first.NewTree(), run);
        tag.Tree.Clear();
        int node = tag.Start(element.Name, attributes, element.Type);
        tag.Tree.EndElement(node, null, isNil: false);
        tag.Tree.Focus(node, null);
        Test(element, tag.Tree, run.Source.Mark);
    }

    private void Test(OpenElement element, IConditionTree tree, Bookmark mark)
    {
        foreach (var assertion in element.Type.Version11!.Assertions)
        {
            if (run.IsFull || tree.Holds(assertion.Condition, out var error))
                continue;

            int errors = run.ErrorCount;
            if (tree.Limit is { } limit)
                run.Abandon(limit, assertion);
            else
                run.Report(Explain(element, assertion, error), mark, assertion);
            _failures += run.ErrorCount - errors;
        }
    }

    private static Fault Explain(OpenElement element, Assertion assertion, Fault? error) =>
        Version11ValidityErrors.FailsAssertion(element.Name.QualifiedName, assertion.Test, assertion.Message, error);

    private bool HasRoom(int more = 0)
    {
        if (_copy.Tree.Size + more > _mostBytes && !run.IsFull)
        {
            run.Abandon(
                Version11ValidityErrors.SubtreeTooLarge(_outermost!.Name.QualifiedName, _mostBytes),
                _outermost.Type.Definition);
        }

        return !run.IsFull;
    }

    /// <summary>An element whose assertions wait for its end.</summary>
    /// <param name="Depth">Within the copy.</param>
    /// <param name="Mark">Its start tag.</param>
    /// <param name="OtherErrors">How many there were before it.</param>
    private readonly record struct Pending(int Depth, Bookmark Mark, int OtherErrors);
}
