using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Schemas.Schematron.Reading;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Tree;

namespace SchemaGen.Schemas.Schematron;

/// <summary>The front end for ISO Schematron (ISO/IEC 19757-3).</summary>
internal static class SchematronLoader
{
    public static bool IsRules(DomElement root) =>
        root.NamespaceUri is RuleMarkup.Schematron or RuleMarkup.OldSchematron;

    /// <summary>
    /// The local name of the root element if that is Schematron's; null for other text, and for text that is ill-formed
    /// up to there.
    /// </summary>
    public static string? RootOf(ReadOnlyMemory<byte> bytes, ReadOptions options)
    {
        try
        {
            using var reader = new Utf8XmlReader(bytes, options);
            while (reader.Read() && reader.TokenKind != XmlTokenKind.StartElement)
            {
            }

            return reader.NamespaceUri is RuleMarkup.Schematron or RuleMarkup.OldSchematron ? reader.LocalName : null;
        }
        catch (SchemaGenException)
        {
            return null;
        }
    }

    /// <summary>
    /// Reads a schema from each root that no other one includes. Each takes the phase of the options if it has that,
    /// and else its default.
    /// Faults go to the log; one that ends the load is thrown.
    /// </summary>
    public static List<SchematronSchema> Load(IReadOnlyList<DomElement> roots, SchemaOptions options, LoadLog log)
    {
        var markup = new RuleMarkup(options, log);
        var readers = roots.Where(root => RuleMarkup.IsSchematron(root, "schema"))
            .Select(root => new SchematronReader(root, markup))
            .ToList();
        readers = Outermost(readers);

        string? phase = options.Phase?.Trim() is { Length: > 0 } and not "#DEFAULT" and var named ? named : null;
        bool Has(SchematronReader reader) => phase is not null && (phase == "#ALL" || reader.Phases.Contains(phase));
        if (phase is not null && readers.Count > 0 && !readers.Exists(Has))
        {
            string[] phases = [.. readers.SelectMany(reader => reader.Phases).Distinct()];
            markup.Error(readers[0].Root, SchematronErrors.UndefinedPhase(phase, phases));
        }

        var schemas = readers.ConvertAll(reader => reader.Read(Has(reader) ? phase : null));
        var included = readers.SelectMany(reader => reader.Files.Locations).ToHashSet();
        foreach (var root in roots.Where(root => !RuleMarkup.IsSchematron(root, "schema")))
        {
            RefuseFragment(
                root, markup, isIncluded: included.Contains(root.Location.File ?? ""), isAlone: readers.Count == 0);
        }

        return schemas;
    }

    private static List<SchematronReader> Outermost(List<SchematronReader> readers)
    {
        var outermost = new List<SchematronReader>(readers);
        foreach (var reader in readers)
        {
            if (outermost.Exists(other => other != reader && other.Files.Locations.Contains(reader.Root.Location.File)))
                outermost.Remove(reader);
        }

        return outermost;
    }

    // Beside a schema, a fragment that nothing includes may serve another phase, or be left over in a published folder.
    private static void RefuseFragment(DomElement root, RuleMarkup markup, bool isIncluded, bool isAlone)
    {
        if (root.NamespaceUri == RuleMarkup.OldSchematron)
            markup.Error(root, SchematronErrors.OldNamespace(RuleMarkup.Schematron));
        else if (isAlone || !IsRules(root))
            markup.Error(root, SchematronErrors.NoSchema(IsRules(root) ? root.QualifiedName : root.Name.ToString()));
        else if (!isIncluded)
            markup.Warn(root.Location, SchematronErrors.NoSchema(root.QualifiedName));
    }
}
