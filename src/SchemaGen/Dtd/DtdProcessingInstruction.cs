namespace SchemaGen.Dtd;

/// <summary>A processing instruction between the declarations of a DTD.</summary>
public sealed class DtdProcessingInstruction : DtdDeclaration
{
    /// <summary>Makes an instruction. Its target cannot be <c>xml</c>, and its data cannot hold <c>?&gt;</c>.</summary>
    public DtdProcessingInstruction(string target, string data)
    {
        Target = DtdText.Name(target, nameof(target));
        Data = DtdText.Characters(data, nameof(data));
        DtdText.Require(
            !target.Equals("xml", StringComparison.OrdinalIgnoreCase), target, "is reserved", nameof(target));
        DtdText.Require(!data.Contains("?>"), data, "holds '?>'", nameof(data));
    }

    /// <summary>The name of the application that it addresses.</summary>
    public string Target { get; }

    /// <summary>The text after the target; empty when there is none.</summary>
    public string Data { get; }

    /// <inheritdoc/>
    public override string ToString() => Data.Length == 0 ? $"<?{Target}?>" : $"<?{Target} {Data}?>";
}
