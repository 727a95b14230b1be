using System.Text;
using SchemaGen.Parsing;

namespace SchemaGen.Fuzz.Targets;

/// <summary>A part of the runtime, and what must hold of it for any input. No target opens a file that its input names.</summary>
internal abstract class FuzzTarget
{
    /// <summary>Parts a schema or pattern from the texts that it is to judge.</summary>
    public const byte Separator = (byte)'~';

    public static IReadOnlyList<FuzzTarget> All { get; } =
        [new ReaderTarget(), new DtdTarget(), new PatternTarget(), new SchemaTarget(), new XPathTarget(), new RulesTarget()];

    public abstract string Name { get; }

    /// <summary>Pieces of syntax for a mutator to insert.</summary>
    public abstract string[] Words { get; }

    /// <summary>A low bound on expansion keeps each run short. It is no field, since instrumented code must not run before the fuzzer does.</summary>
    protected static ReadLimits Limits => new() { MaxExpansion = 64 * 1024 };

    public static FuzzTarget Named(string name) => All.FirstOrDefault(target => target.Name == name);

    public virtual IEnumerable<byte[]> Seeds(string folder) => Directory.GetFiles(Path.Combine(folder, Name)).Order(StringComparer.Ordinal).Select(File.ReadAllBytes);

    /// <summary>Gives whether the input was accepted. Any exception is a finding.</summary>
    public abstract bool Run(byte[] input);

    protected static byte[][] Parts(byte[] input) =>
        [.. Encoding.Latin1.GetString(input).Split((char)Separator, 8).Select(Encoding.Latin1.GetBytes)];

    protected static void Require(bool holds, string rule)
    {
        if (!holds)
            throw new InvalidOperationException($"It must hold that {rule}");
    }

    protected static void RequireSame(string expected, string actual, string rule)
    {
        if (expected != actual)
            Require(false, $"{rule}:\n{expected}\n-- but --\n{actual}");
    }
}
