using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Schemas.Planning.Tables;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Fuzz.Targets;

/// <summary>A schema and documents: it loads or is refused, and the tables that the generator would write judge as the loaded set does.</summary>
internal class SchemaTarget : FuzzTarget
{
    private static ValidationOptions Judging => new() { Read = new ReadOptions { Limits = Limits } };

    private static SchemaOptions Loading => new()
    {
        Resolver = ResourceResolver.None,
        Limits = Limits,
        AmbiguousContent = XmlDiagnosticSeverity.Warning,
        InvalidRestriction = XmlDiagnosticSeverity.Warning,
    };

    public override string Name => "schema";

    public override string[] Words { get; } =
    [
        " minOccurs='0'", " minOccurs='2'", " maxOccurs='0'", " maxOccurs='3'", " maxOccurs='unbounded'", " nillable='true'", " abstract='true'", " mixed='true'", " fixed='1'",
        " default=''", " use='required'", " use='prohibited'", " block='#all'", " final='#all'", " form='qualified'", " type='A'", " type='B'", " substitutionGroup='r'",
        " namespace='##other'", " processContents='lax'", " i:nil='true'", " i:type='A'", "<x:element name='a'/>", "<x:element ref='r'/>", "<x:any/>", "<x:anyAttribute/>", "<x:choice/>",
        "<x:all/>", "<x:group ref='G'/>", "<x:attribute name='k'/>", "<x:attributeGroup ref='G'/>", "<x:length value='1'/>", "<x:enumeration value='1'/>", "<x:pattern value='.'/>",
        "<x:totalDigits value='1'/>", "<x:minExclusive value='1'/>", "<x:whiteSpace value='collapse'/>", "<x:import/>", "<a/>", "<b>1</b>", "2147483648", "99999999999999999999",
        "anyType", "anySimpleType", "string", "decimal", "double", "dateTime", "duration", "gMonthDay", "QName", "NOTATION", "IDREFS", "base64Binary", "-INF", "+14:00", "24:00:00",
        "<x:assert test='b = $value'/>", "<x:assertion test='$value'/>", "<x:alternative type='A'/>", "<x:openContent><x:any/></x:openContent>",
        " notQName='a ##defined'", " notNamespace='##local'", " inheritable='true'", " targetNamespace='u'", "anyAtomicType", "error", "+INF",
    ];

    public override bool Run(byte[] input)
    {
        byte[][] parts = Parts(input);
        if (!SchemaSet.TryParse(parts[0], out var loaded, out _, Loading))
            return false;

        var draft = new TableDraft(file => file);
        _ = new ComponentTables(loaded.Rules.Plan, draft, default);
        var restored = new SchemaSet([new RuleSet(new TablePlan(Open(draft)))]);
        Require(restored.Model.Elements.Count == loaded.Model.Elements.Count, "the tables hold each global element");
        foreach (byte[] document in parts.Skip(1))
        {
            var result = loaded.Validate(document, Judging);
            RequireSame(string.Join('\n', result.Diagnostics), string.Join('\n', restored.Validate(document, Judging).Diagnostics), "the tables judge the same");
            if (!loaded.HasDtd && DomDocument.TryParse(document, out var tree, out _, Judging.Read))
                Require(loaded.Validate(tree, Judging with { AddDefaults = true }).IsValid == result.IsValid, "a tree is judged as its text is");
        }

        return true;
    }

    private static TableSet Open(TableDraft draft) => new(
        [.. Enum.GetValues<TableKind>().Select(table => draft.RowsOf(table).SelectMany(row => row.ToCells()).ToArray())],
        System.Text.Encoding.UTF8.GetBytes(string.Join('\n', draft.Strings.Select(TableSet.Escape))))
    {
        Is11 = draft.Layout > TableSet.FirstLayout,
        NewCondition = new XPathConditions().Restore,
    };
}
