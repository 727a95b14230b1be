using System.Text.Encodings.Web;
using System.Text.Json;

namespace SchemaGen.Tool.Reports;

/// <summary>
/// A report that is one JSON text. Nothing is written until all files are done, so there is never half of one.
/// </summary>
internal abstract class StructuredReport(Stream output) : IReport
{
    protected IReadOnlyList<Finding> SetUp { get; private set; } = [];

    protected List<FileReport> Files { get; } = [];

    public void Begin(IReadOnlyList<Finding> findings) => SetUp = findings;

    public void Add(FileReport file) => Files.Add(file);

    public void Complete(ExitCode exitCode)
    {
        // The default encoder is for JSON inside HTML, and would spell out every quote, bracket and accent.
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(output, options))
            Write(json, exitCode);
        output.Write("\n"u8);
    }

    protected static void WriteObjects<T>(
        Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    protected static void WriteObject(Utf8JsonWriter json, string name, Action writeMembers)
    {
        json.WriteStartObject(name);
        writeMembers();
        json.WriteEndObject();
    }

    protected abstract void Write(Utf8JsonWriter json, ExitCode exitCode);
}
