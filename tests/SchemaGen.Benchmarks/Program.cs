// dotnet run -c Release --project tests/SchemaGen.Benchmarks -- [speed] [messages] [typed] [assertions] [rules] [startup] [memory] [scaling] [build] [--benchmarkdotnet] [--only TEXT]... [--chart FILE]
using SchemaGen.Benchmarks.Measures;

switch (args)
{
    case [Startup.ChildCommand, .. var rest]:
        return Startup.RunChild(rest);
    case [Memory.ChildCommand, var bytes]:
        return Memory.RunChild(long.Parse(bytes, null));
    case [BuildCost.ChildCommand, var project]:
        return BuildCost.RunChild(project);
    case [Speed.ChildCommand, var workload, .. var contestants]:
        return Speed.RunChild(workload, contestants);
    case [MessageSpeed.ChildCommand, var messages]:
        return MessageSpeed.RunChild(messages);
    case [TypedSpeed.ChildCommand, var job]:
        return TypedSpeed.RunChild(job);
    case ["loop", "job", var job]:
        return TypedSpeed.Loop(job);
    case ["loop", "messages", var contestant, var messages]:
        return MessageSpeed.Loop(contestant, messages);
    case ["loop", var contestant, var workload]:
        return Speed.Loop(contestant, workload);
}

string[] ValuesOf(string option) => [.. args.Skip(1).Where((_, i) => args[i] == option)];
var sections = new Dictionary<string, Action>
{
    ["speed"] = () => Speed.Report(ValuesOf("--only"), args.Contains("--benchmarkdotnet"), ValuesOf("--chart").LastOrDefault()),
    ["messages"] = () => MessageSpeed.Report(ValuesOf("--only")),
    ["typed"] = () => TypedSpeed.Report(ValuesOf("--only")),
    ["assertions"] = AssertionSpeed.Report,
    ["rules"] = RuleSpeed.Report,
    ["startup"] = Startup.Report,
    ["memory"] = Memory.Report,
    ["scaling"] = Scaling.Report,
    ["build"] = BuildCost.Report,
};

if (Corpus.Absence is { } absence)
    Console.WriteLine($"{absence} Only the sample's workload is measured.");
foreach (var (name, report) in sections.Where(section => args.Contains(section.Key) || !args.Any(sections.ContainsKey)))
{
    Console.WriteLine($"\n## {name}\n");
    report();
}

return 0;
