using System.Globalization;
using SchemaGen.Fuzz;
using SchemaGen.Fuzz.Targets;
using SharpFuzz;

switch (args)
{
    case ["run", var name, var seconds, var folder] when FuzzTarget.Named(name) is { } target:
        return Campaign.Run(target, int.Parse(seconds, CultureInfo.InvariantCulture), Path.GetFullPath(folder));

    case ["replay", var name, .. var files] when FuzzTarget.Named(name) is { } target:
        return Campaign.Replay(target, files);

    // What AFL++ starts. Inputs run in a second process, so that a stack overflow or a hang is a finding and not the end.
    case ["serve", var name] when FuzzTarget.Named(name) is { } target:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            target.Run(input.ToArray());
        });
        return 0;

    default:
        Console.Error.WriteLine($"Usage: run TARGET SECONDS FOLDER, or replay TARGET FILE...; the targets are {string.Join(", ", FuzzTarget.All.Select(t => t.Name))}");
        return 2;
}
