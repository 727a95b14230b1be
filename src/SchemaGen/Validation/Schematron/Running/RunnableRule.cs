using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.Validation.Schematron.Xslt;
using SchemaGen.XPath.Evaluation;

namespace SchemaGen.Validation.Schematron.Running;

/// <summary>What is evaluated only when an assertion fires.</summary>
internal sealed record FindingCode(Expr? Subject, Instruction Message, Instruction[] Notes);

/// <summary>A rule, whose parts are compiled as they are first needed.</summary>
internal sealed class RunnableRule
{
    // For fewer, evaluating each is as quick as a walk.
    private const int FewestTriggers = 4;

    private readonly RuleCompiler _compiler;
    private readonly Expr?[] _tests;
    private readonly FindingCode?[] _findings;
    private VariableScope[]? _scopes;
    private VariableBinding[]? _variables;

    public RunnableRule(SchematronRule source, int pattern, RuleCompiler compiler, PatternGroup group)
    {
        Source = source;
        Pattern = pattern;
        _compiler = compiler;
        _tests = new Expr?[source.Assertions.Length];
        _findings = new FindingCode?[source.Assertions.Length];

        var triggers = source.Assertions.Length < FewestTriggers
            ? []
            : Array.ConvertAll(source.Assertions, TriggerPaths.Of);
        if (triggers.Count(paths => paths is not null) < FewestTriggers)
            return;
        Triggers = new TriggerTrie();
        Unconditional = new bool[triggers.Length];
        for (int i = 0; i < triggers.Length; i++)
        {
            Unconditional[i] = triggers[i] is null;
            foreach (var path in triggers[i] ?? [])
                Triggers.Add(path!, i, group);
        }
    }

    public SchematronRule Source { get; }

    /// <summary>The number of its pattern in the schema.</summary>
    public int Pattern { get; }

    /// <summary>Null if every assertion is evaluated.</summary>
    public TriggerTrie? Triggers { get; }

    /// <summary>With <see cref="Triggers"/>: the assertions that have none.</summary>
    public bool[] Unconditional { get; } = [];

    public VariableBinding[] Variables => Volatile.Read(ref _variables) ?? CompileVariables();

    public Expr TestOf(int assertion) => _tests[assertion] ?? CompileTest(assertion);

    public FindingCode FindingOf(int assertion) => _findings[assertion] ??= Compile(
        assertion, (source, scope) => new FindingCode(
        source.Subject is null ? null : _compiler.Compile(source.Subject, scope),
        _compiler.Instructions.Compile(source.Message, scope),
        Array.ConvertAll(source.Notes, note => _compiler.Instructions.Compile(note.Content, scope))));

    public void CompileAll()
    {
        CompileVariables();
        for (int i = 0; i < _tests.Length; i++)
        {
            TestOf(i);
            FindingOf(i);
        }
    }

    private Expr CompileTest(int assertion) =>
        _tests[assertion] = Compile(assertion, (source, scope) => _compiler.Compile(source.Test, scope));

    private T Compile<T>(int assertion, Func<SchematronAssertion, VariableScope, T> compile)
    {
        var source = Source.Assertions[assertion];
        lock (_compiler.Gate)
        {
            var scopes = _scopes!;
            return _compiler.WithLaterVariables(
                scopes[scopes.Length - 1], () => compile(source, scopes[source.VariablesBefore]));
        }
    }

    private VariableBinding[] CompileVariables()
    {
        lock (_compiler.Gate)
        {
            if (_variables is not null)
                return _variables;

            var scope = new VariableScope();
            List<VariableScope> scopes = [scope];
            var bindings = new List<VariableBinding>();
            foreach (var variable in Source.Variables)
            {
                // A value that depends on the root alone is the same on each node, so what uses it can be cached too.
                if (_compiler.Instructions.Declare(variable, ref scope, steady: Needs.Root) is { } binding)
                    bindings.Add(binding);
                scopes.Add(scope);
            }

            _scopes = [.. scopes];
            VariableBinding[] variables = [.. bindings];
            Volatile.Write(ref _variables, variables);
            return variables;
        }
    }
}
