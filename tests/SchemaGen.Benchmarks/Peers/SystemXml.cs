using System.Xml;
using System.Xml.Schema;

namespace SchemaGen.Benchmarks.Peers;

internal static class SystemXml
{
    /// <summary>Its default checks, keys included. It refuses some valid values of netex, and is told to carry on.</summary>
    public static XmlReaderSettings Validating(string[] entries)
    {
        var schemas = new XmlSchemaSet { XmlResolver = XmlResolver.FileSystemResolver };
        foreach (string entry in entries)
        {
            // The XML Signature schema, which ubl imports, has a DOCTYPE.
            using var reader = XmlReader.Create(entry, new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse });
            schemas.Add(null, reader);
        }

        schemas.Compile();

        var settings = new XmlReaderSettings { ValidationType = ValidationType.Schema, Schemas = schemas };
        settings.ValidationEventHandler += (_, _) => { };
        return settings;
    }

    public static void ReadAll(Stream xml, XmlReaderSettings settings)
    {
        using var reader = XmlReader.Create(xml, settings);
        while (reader.Read())
            continue;
    }
}
