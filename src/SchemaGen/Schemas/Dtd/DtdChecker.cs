using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;

namespace SchemaGen.Schemas.Dtd;

/// <summary>The validity constraints of XML 1.0 that a DTD can break by itself, with no document.</summary>
internal static class DtdChecker
{
    public static IEnumerable<XmlDiagnostic> Check(DocumentTypeDefinition dtd, bool namespaces)
    {
        foreach (var element in dtd.Elements)
        {
            if (element is { ContentKind: DtdContentKind.Mixed, Content: { } mixed }
                && FirstRepeat(mixed.Items.Select(item => item.Name!)) is { } repeated)
            {
                yield return DtdValidityErrors.RepeatedType(repeated, element.Name).At(element.Location);
            }
        }

        var seen = new HashSet<(string Element, DtdAttributeType Type)>();
        foreach (var attribute in dtd.Attributes)
        {
            bool isSecond = attribute.Type is DtdAttributeType.Id or DtdAttributeType.Notation
                && !seen.Add((attribute.ElementName, attribute.Type));
            foreach (var fault in FaultsOf(attribute, dtd, isSecond, namespaces))
                yield return fault.At(attribute.Location);
        }

        foreach (var entity in dtd.Entities)
        {
            if (entity.NotationName is { } notation && dtd.FindNotation(notation) is null)
            {
                yield return DtdValidityErrors.UndeclaredNotation(notation, entity.Name, "Notation Declared")
                    .At(entity.Location);
            }
        }
    }

    private static IEnumerable<Fault> FaultsOf(
        DtdAttribute attribute, DocumentTypeDefinition dtd, bool isSecond, bool namespaces)
    {
        if (isSecond)
        {
            yield return DtdValidityErrors.SecondOfType(
                attribute.Name, attribute.ElementName, attribute.Type == DtdAttributeType.Id ? "ID" : "NOTATION");
        }

        if (attribute.Values.Count > 1 && FirstRepeat(attribute.Values) is { } repeated)
            yield return DtdValidityErrors.RepeatedToken(repeated, attribute.Name);
        if (attribute.Name == "xml:space"
            && (attribute.Type != DtdAttributeType.Enumeration
                || attribute.Values.Any(value => value is not ("default" or "preserve"))))
        {
            yield return DtdValidityErrors.BadSpace(attribute.ElementName);
        }

        if (attribute.Type == DtdAttributeType.Notation)
        {
            if (dtd.FindElement(attribute.ElementName) is { ContentKind: DtdContentKind.Empty })
                yield return DtdValidityErrors.NotationOnEmpty(attribute.Name, attribute.ElementName);
            foreach (string notation in attribute.Values.Where(notation => dtd.FindNotation(notation) is null))
                yield return DtdValidityErrors.UndeclaredNotation(notation, attribute.Name, "Notation Attributes");
        }

        if (attribute.DefaultValue is not { } value || attribute.Type == DtdAttributeType.CData)
            yield break;
        if (attribute.Type == DtdAttributeType.Id)
        {
            yield return DtdValidityErrors.IdWithDefault(attribute.Name);
        }
        else if (new DtdTokens(DtdModelBuilder.TypeOf(attribute).Datatype)
            .Explain(Encoding.UTF8.GetBytes(value), attribute.Name, !namespaces) is { } reason)
        {
            yield return DtdValidityErrors.BadDefault(reason);
        }
    }

    private static string? FirstRepeat(IEnumerable<string> names)
    {
        var seen = new HashSet<string>();
        return names.FirstOrDefault(name => !seen.Add(name));
    }
}
