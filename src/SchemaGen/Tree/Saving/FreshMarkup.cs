using System.Text;
using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>Spells the markup that has no source to be copied from.</summary>
internal static class FreshMarkup
{
    /// <summary>Keeps the output of a very deep tree from growing with the square of its depth.</summary>
    public const int DeepestIndent = 256;

    public static void WriteXmlDeclaration(XmlOutput output, string version, OutputEncoding encoding, bool? standalone)
    {
        string last = standalone is { } yes ? $" standalone=\"{(yes ? "yes" : "no")}\"" : "";
        output.Write($"<?xml version=\"{version}\" encoding=\"{encoding.DeclaredName}\"{last}?>");
    }

    /// <summary>Writes <c>name="value"</c>.</summary>
    public static void WriteAttribute(XmlOutput output, ReadOnlySpan<byte> name, ReadOnlySpan<byte> value, byte quote)
    {
        output.Write(name);
        output.Write((byte)'=');
        output.Write(quote);
        output.WriteAttributeValue(value, quote);
        output.Write(quote);
    }

    /// <summary>
    /// Writes namespace declarations, each after a space. The default namespace comes first, as people write it.
    /// </summary>
    public static void WriteDeclarations(XmlOutput output, List<PrefixBinding> bindings, byte quote)
    {
        foreach (var (prefix, uri) in bindings)
        {
            if (prefix.Length == 0)
                WriteAttribute(output, " xmlns"u8, Encoding.UTF8.GetBytes(uri), quote);
        }

        foreach (var (prefix, uri) in bindings)
        {
            if (prefix.Length > 0)
                WriteAttribute(output, Encoding.UTF8.GetBytes(" xmlns:" + prefix), Encoding.UTF8.GetBytes(uri), quote);
        }
    }

    public static void WriteEndTag(XmlOutput output, NameEntry name)
    {
        output.Write("</"u8);
        output.Write(name.Utf8);
        output.Write((byte)'>');
    }

    public static void WriteText(XmlOutput output, ReadOnlySpan<byte> text, string newLine)
    {
        while (newLine == "\r\n" && text.IndexOf((byte)'\n') is >= 0 and int end)
        {
            output.WriteText(text.Slice(0, end));
            output.Write("\r\n"u8);
            text = text.Slice(end + 1);
        }

        output.WriteText(text);
    }
}
