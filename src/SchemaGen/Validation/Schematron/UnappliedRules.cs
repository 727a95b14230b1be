using SchemaGen.Diagnostics;
using SchemaGen.Tree;

namespace SchemaGen.Validation.Schematron;

/// <summary>Stands for rules that had errors at build time. No document passes them, since none was checked.</summary>
internal sealed class UnappliedRules(string file) : BusinessRules
{
    public override void Check(DomNode node, bool isShallow, RuleLog log) =>
        log.Report(BusinessRuleErrors.NotApplied(file).At(node.Location, schemaLocation: new XmlLocation(file, 0, 0)));
}
