using System.Diagnostics;

namespace SchemaGen.Benchmarks.Peers;

/// <summary>The XML Schema 1.1 validator of python-xmlschema, in a process of its own.</summary>
internal static class PythonXmlSchema
{
    // Debian installs its packages for this interpreter.
    private const string Python = "/usr/bin/python3";

    private const string Script = """
        import statistics, sys, timeit, xmlschema
        schema = xmlschema.XMLSchema11(sys.argv[1])
        print(statistics.median(timeit.repeat(lambda: schema.validate(sys.argv[2]), number=1, repeat=3)))
        """;

    /// <summary>The median seconds for one validation, with the schema loaded beforehand; null where the package is not installed.</summary>
    public static double? Time(string schema, string document)
    {
        if (Run("import xmlschema") is null)
            return null;
        return double.Parse(Run(Script, schema, document) ?? throw new InvalidOperationException($"Python refuses {document}."), null);
    }

    private static string Run(string script, params string[] arguments)
    {
        if (!File.Exists(Python))
            return null;

        using var python = Process.Start(new ProcessStartInfo(Python, ["-c", script, .. arguments]) { RedirectStandardOutput = true });
        string output = python.StandardOutput.ReadToEnd();
        python.WaitForExit();
        return python.ExitCode == 0 ? output : null;
    }
}
