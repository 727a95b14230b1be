using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.Validation.Schematron.Reports;

/// <summary>Writes a result in the Schematron Validation Report Language (ISO/IEC 19757-3, annex D).</summary>
internal static class SvrlBuilder
{
    private const string Svrl = "http://purl.oclc.org/dsdl/svrl";

    public static DomDocument Build(ValidationResult result)
    {
        var records = result.RuleRecords ?? [];
        var first = records.Count > 0 ? records[0].Schema : null;
        var root = new DomElement(new ExpandedName(Svrl, "schematron-output")).DeclareNamespace("svrl", Svrl);
        root.SetAttribute("title", first?.Title)
            .SetAttribute("phase", first?.Phase)
            .SetAttribute("schemaVersion", first?.Version);
        foreach (var declaration in records.SelectMany(record => record.Schema.Namespaces).Distinct())
        {
            Add(root, "ns-prefix-in-attribute-values")
                .SetAttribute("prefix", declaration.Prefix)
                .SetAttribute("uri", declaration.Uri);
        }

        var ofAssertions = records.SelectMany(record => record.Rules)
            .SelectMany(rule => rule.Findings)
            .Select(finding => finding.Diagnostic);
        AddOthers(root, [.. result.Diagnostics.Except(ofAssertions)]);
        foreach (var record in records)
            AddPatterns(root, record);

        // The grammar of SVRL asks for at least one.
        if (root.Element(new ExpandedName(Svrl, "active-pattern")) is null)
            Add(root, "active-pattern");
        return new DomDocument(root);
    }

    private static DomElement Add(DomElement parent, string name, string? text = null) =>
        parent.Append(new DomElement(new ExpandedName(Svrl, name), text));

    private static DomElement Label(DomElement element, RuleLabels labels) => element
        .SetAttribute("id", labels.Id)
        .SetAttribute("role", labels.Role)
        .SetAttribute("flag", labels.Flag)
        .SetAttribute("see", labels.See);

    // A reader of the report alone would otherwise take a document that breaks its XSD, or that a rule failed on, for
    // valid.
    private static void AddOthers(DomElement root, List<XmlDiagnostic> diagnostics)
    {
        if (diagnostics.Count == 0)
            return;
        Add(root, "active-pattern").SetAttribute("name", "Syntax, grammar and evaluation");
        Add(root, "fired-rule").SetAttribute("context", "/");
        foreach (var diagnostic in diagnostics)
        {
            string flag = diagnostic.Severity switch
            {
                XmlDiagnosticSeverity.Error => "fatal",
                XmlDiagnosticSeverity.Warning => "warning",
                _ => "information",
            };
            var failure = Add(root, "failed-assert")
                .SetAttribute("test", "false()")
                .SetAttribute("location", diagnostic.Path ?? "/");
            Add(
                failure.SetAttribute("id", diagnostic.Code).SetAttribute("flag", flag),
                "text",
                AsXmlText(diagnostic.Message));
        }
    }

    // A message about ill-formed input may quote what XML cannot hold.
    private static string AsXmlText(string message)
    {
        char[] text = message.ToCharArray();
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(message, i))
                i++;
            else if (!XmlChars.IsChar(text[i]))
                text[i] = '\uFFFD';
        }

        return new string(text);
    }

    private static void AddPatterns(DomElement root, RuleRecord record)
    {
        var byPattern = record.Rules.ToLookup(rule => rule.Pattern);
        for (int number = 0; number < record.Schema.Patterns.Length; number++)
        {
            var pattern = record.Schema.Patterns[number];
            string documents =
                string.Join(" ", byPattern[number].Select(rule => rule.Document).OfType<string>().Distinct());
            Add(root, "active-pattern")
                .SetAttribute("id", pattern.Id)
                .SetAttribute("name", pattern.Title)
                .SetAttribute("documents", documents.Length > 0 ? documents : null);
            foreach (var fired in byPattern[number])
            {
                Label(Add(root, "fired-rule").SetAttribute("context", fired.Rule.Context.Text), fired.Rule.Labels);
                foreach (var finding in fired.Findings)
                    AddFinding(root, finding, record.Schema.IsXPath1);
            }
        }
    }

    private static void AddFinding(DomElement root, RuleFinding finding, bool isXPath1)
    {
        var assertion = finding.Assertion;
        var element = Add(root, assertion.IsReport ? "successful-report" : "failed-assert");
        element.SetAttribute("test", assertion.Test.Text).SetAttribute("location", finding.Place.ToXPath(isXPath1));
        Label(element, assertion.Labels);
        for (int i = 0; i < assertion.Notes.Length; i++)
        {
            var note = assertion.Notes[i];
            string kind = note.IsProperty ? "property" : "diagnostic";
            var reference = Add(element, kind + "-reference").SetAttribute(kind, note.Id);
            if (note.IsProperty)
                reference.SetAttribute("role", note.Role).SetAttribute("scheme", note.Scheme);
            var text = Add(reference, "text").SetAttribute(new ExpandedName(XmlNamespaces.Xml, "lang"), note.Language);
            AddContent(text, finding.Notes[i]);
        }

        Add(element, "text", finding.Text);
    }

    private static void AddContent(DomElement parent, NodeTree content)
    {
        var elements = new Dictionary<int, DomElement> { [0] = parent };
        for (int node = 1; node < content.Count; node++)
        {
            var owner = elements[content.ParentOf(node)];
            var name = content.NameIdOf(node) == 0 ? null : content.NameOf(node);
            if (content.KindOf(node) == NodeKind.Element)
                elements[node] = owner.Append(new DomElement(name!.Expanded));
            else if (content.KindOf(node) == NodeKind.Attribute)
                owner.SetAttribute(name!.Expanded, CodePoints.GetString(content.StringValueOf(node)));
            else if (content.KindOf(node) == NodeKind.Text)
                owner.AppendText(CodePoints.GetString(content.StringValueOf(node)));
        }
    }
}
