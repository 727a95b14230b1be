using System.Diagnostics.CodeAnalysis;
using SchemaGen.Text;

namespace SchemaGen.Dtd;

/// <summary>The type of an attribute. All but <see cref="CData"/> have their spaces trimmed and joined.</summary>
public enum DtdAttributeType
{
    /// <summary>Any text.</summary>
    CData,

    /// <summary>A name that no other element has as its ID.</summary>
    Id,

    /// <summary>The ID of some element.</summary>
    IdRef,

    /// <summary>IDs, separated by spaces.</summary>
    IdRefs,

    /// <summary>The name of an unparsed entity.</summary>
    Entity,

    /// <summary>Names of unparsed entities, separated by spaces.</summary>
    Entities,

    /// <summary>A run of name characters.</summary>
    NmToken,

    /// <summary>Runs of name characters, separated by spaces.</summary>
    NmTokens,

    /// <summary>One of the listed notations.</summary>
    Notation,

    /// <summary>One of the listed tokens.</summary>
    Enumeration,
}

/// <summary>What holds when a tag lacks an attribute.</summary>
public enum DtdDefaultKind
{
    /// <summary><c>#IMPLIED</c>: it stays absent.</summary>
    Implied,

    /// <summary><c>#REQUIRED</c>: the document is invalid.</summary>
    Required,

    /// <summary>It gets the default value.</summary>
    Default,

    /// <summary><c>#FIXED</c>: it gets the default value, and may have no other.</summary>
    Fixed,
}

/// <summary>One attribute of an <c>&lt;!ATTLIST&gt;</c> declaration.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "An attribute in the sense of XML, not of .NET.")]
public sealed class DtdAttribute : DtdDeclaration
{
    /// <summary>Declares an attribute of an element type.</summary>
    /// <param name="elementName">The element type, which need not be declared.</param>
    /// <param name="name">The name as documents write it, prefix included.</param>
    /// <param name="type">Which values it takes.</param>
    /// <param name="defaultKind">What holds when a tag lacks it.</param>
    /// <param name="defaultValue">The normalised value of a default or fixed attribute; otherwise null.</param>
    /// <param name="values">The names of a notation type or the tokens of an enumeration; otherwise null.</param>
    public DtdAttribute(
        string elementName,
        string name,
        DtdAttributeType type = DtdAttributeType.CData,
        DtdDefaultKind defaultKind = DtdDefaultKind.Implied,
        string? defaultValue = null,
        IEnumerable<string>? values = null)
    {
        ElementName = DtdText.Name(elementName, nameof(elementName));
        Name = DtdText.Name(name, nameof(name));
        Type = type;
        DefaultKind = defaultKind;
        DefaultValue = defaultValue is null ? null : DtdText.Characters(defaultValue, nameof(defaultValue));
        Values = values is null ? [] : [.. values];

        if (defaultKind is DtdDefaultKind.Default or DtdDefaultKind.Fixed != defaultValue is not null)
        {
            throw new ArgumentException(
                "Default and fixed attributes need a value, and the others take none.", nameof(defaultValue));
        }

        if (type is DtdAttributeType.Notation or DtdAttributeType.Enumeration != Values.Count > 0)
        {
            throw new ArgumentException(
                "Notation types and enumerations need values, and the others take none.", nameof(values));
        }

        foreach (string value in Values)
        {
            DtdText.Require(
                type == DtdAttributeType.Notation ? XmlNames.IsName(value) : XmlNames.IsNmToken(value),
                value,
                "cannot be listed",
                nameof(values));
        }
    }

    /// <summary>The element type that has the attribute.</summary>
    public string ElementName { get; }

    /// <summary>The name as documents write it, prefix included.</summary>
    public string Name { get; }

    /// <summary>Which values it takes.</summary>
    public DtdAttributeType Type { get; }

    /// <summary>What holds when a tag lacks it.</summary>
    public DtdDefaultKind DefaultKind { get; }

    /// <summary>The default or fixed value, normalised and with its references expanded; otherwise null.</summary>
    public string? DefaultValue { get; }

    /// <summary>The names of a notation type or the tokens of an enumeration; otherwise empty.</summary>
    public IReadOnlyList<string> Values { get; }

    /// <summary>
    /// A value as this attribute's type has it:
    /// unless that is CDATA, spaces are trimmed and each run of them becomes one.
    /// </summary>
    public string Normalize(string value) =>
        value is null ? throw new ArgumentNullException(nameof(value))
        : Type == DtdAttributeType.CData ? value
        : string.Join(" ", value.Split(' ').Where(token => token.Length > 0));

    /// <inheritdoc/>
    public override string ToString()
    {
        string type = Type switch
        {
            DtdAttributeType.Enumeration => $"({string.Join(" | ", Values)})",
            DtdAttributeType.Notation => $"NOTATION ({string.Join(" | ", Values)})",
            _ => Type.ToString().ToUpperInvariant(),
        };
        string keyword =
            DefaultKind switch
            {
                DtdDefaultKind.Implied => "#IMPLIED",
                DtdDefaultKind.Required => "#REQUIRED",
                DtdDefaultKind.Fixed => "#FIXED ",
                _ => "",
            };
        return $"<!ATTLIST {ElementName} {Name} {type} "
            + $"{keyword}{(DefaultValue is null ? "" : DtdText.Literal(DefaultValue, "<&\t\n\r"))}>";
    }
}
