using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Planning.Tables;
using SchemaGen.Schemas.Schematron.Tables;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Validation.Schematron;
using SchemaGen.XPath;

namespace SchemaGen.Fuzz.Targets;

/// <summary>Schematron rules and documents: they load or are refused, the generator's tables find the same, and the report is XML.</summary>
internal sealed class RulesTarget : FuzzTarget
{
    public override string Name => "rules";

    public override string[] Words { get; } =
    [
        " abstract='true'", " is-a='A'", " id='A'", " flag='warning'", " subject='..'", " diagnostics='d'", " properties='p'", " documents='@k'", " as='xs:integer'",
        " as='node()*'", " select='.'", " separator='-'", " order='descending'", " defaultPhase='P'", "<extends rule='A'/>", "<include href='#A'/>", "<name/>",
        "<let name='v' value='.'/>", "<let name='v'><n/></let>", "<param name='v' value='n'/>", "<assert test='$v'/>", "<report test='n/@k'/>", "<rule context='@*'/>",
        "<value-of select='..'/>", "<x:sequence select='.'/>", "<x:copy-of select='@*'/>", "<x:copy/>", "<x:sort/>", "<x:param name='v'/>", "<x:attribute name='k'/>",
        "<x:comment/>", "<x:element name='{.}'/>", "<x:call-template name='t'/>", "<x:text/>", "$v", "current()", "position()", "f:f(.)", "key('k', .)", "document('')",
        "generate-id()", "regex-group(1)", "current-group()", "namespace::*", "text()", "/", "//", "|", "..", "()", "[1]", "{", "}", "#", "0", ";", ",", "xslt",
    ];

    public override bool Run(byte[] input)
    {
        byte[][] parts = Parts(input);
        var loading = new SchemaOptions { Resolver = ResourceResolver.None, Limits = Limits, MaxSteps = 1_000_000 };
        if (!SchemaSet.TryParse(parts[0], out var loaded, out _, loading) || !loaded.HasRules)
            return false;

        var tables = new RuleTableWriter(((RuleProgram)loaded.BusinessRules[0]).Schema, file => file);
        byte[] strings = Encoding.UTF8.GetBytes(string.Join('\n', tables.Strings.Select(TableSet.Escape)));
        var restored = CompiledRules.FromTables(RuleTableReader.Layout, strings, [.. tables.Cells], [.. tables.SyntaxCells]);
        var options = new ValidationOptions
        {
            Read = new ReadOptions { Limits = Limits },
            XPathLimits = new XPathLimits { MaxSteps = 200_000, MaxMemory = 1 << 20, MaxRecursion = 50 },
            RecordFiredRules = true,
        };

        // Rules that read the clock may differ between two runs.
        bool isSteady = !Encoding.Latin1.GetString(parts[0]).Contains("current-date") && !Encoding.Latin1.GetString(parts[0]).Contains("current-time");
        foreach (byte[] document in parts.Skip(1))
        {
            string report = loaded.Validate(document, options).ToSvrl().ToXml();
            string second = restored.Validate(document, options).ToSvrl().ToXml();
            RequireSame(report, isSteady ? second : report, "the tables give the same report");
            Require(DomDocument.TryParse(report, out _, out _), "the report is well-formed");
        }

        return true;
    }
}
