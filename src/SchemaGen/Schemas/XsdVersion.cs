namespace SchemaGen.Schemas;

/// <summary>The version of the XML Schema language in which a set of files is read.</summary>
public enum XsdVersion
{
    /// <summary>1.0, unless the files use markup that only 1.1 has and cannot be loaded without it.</summary>
    Auto,

    /// <summary>XML Schema 1.0, second edition. Markup of 1.1 is an error.</summary>
    Xsd10,

    /// <summary>XML Schema 1.1, with assertions, type alternatives and open content.</summary>
    Xsd11,
}
