using System.Runtime.InteropServices;
using System.Security;

namespace SchemaGen.Benchmarks.Peers;

/// <summary>libxml2's streaming validation, from the system's own library: SAX events straight into the validator, with no tree.</summary>
internal static unsafe partial class LibXml2
{
    private const string Library = "libxml2.so.2";

    public static bool IsPresent { get; } = NativeLibrary.TryLoad(Library, out _);

    public static Action Validator(string[] entries, byte[] document)
    {
        // It loads one file, so several entries are imported by one.
        using var folder = new TempFolder();
        var imports = entries.Select(entry =>
            $"""<import namespace="{Tree.DomDocument.Load(entry).Root.GetAttribute("targetNamespace")}" schemaLocation="{SecurityElement.Escape(entry)}"/>""");
        string path = entries.Length == 1 ? entries[0] : folder.Write("all.xsd", $"""<schema xmlns="http://www.w3.org/2001/XMLSchema">{string.Concat(imports)}</schema>""");
        nint schema = xmlSchemaParse(xmlSchemaNewParserCtxt(path));
        if (schema == 0)
            throw new InvalidOperationException($"libxml2 does not load {path}.");

        return () =>
        {
            fixed (byte* bytes = document)
            {
                nint context = xmlSchemaNewValidCtxt(schema);
                int verdict = xmlSchemaValidateStream(context, xmlParserInputBufferCreateMem(bytes, document.Length, 0), 0, 0, 0);
                xmlSchemaFreeValidCtxt(context);
                if (verdict != 0)
                    throw new InvalidOperationException("libxml2 refuses the document.");
            }
        };
    }

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint xmlSchemaNewParserCtxt(string path);

    [LibraryImport(Library)]
    private static partial nint xmlSchemaParse(nint parser);

    [LibraryImport(Library)]
    private static partial nint xmlSchemaNewValidCtxt(nint schema);

    [LibraryImport(Library)]
    private static partial void xmlSchemaFreeValidCtxt(nint context);

    [LibraryImport(Library)]
    private static partial nint xmlParserInputBufferCreateMem(byte* bytes, int length, int encoding);

    [LibraryImport(Library)]
    private static partial int xmlSchemaValidateStream(nint context, nint input, int encoding, nint handlers, nint state);
}
