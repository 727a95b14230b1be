using SchemaGen.Schemas;
using SchemaGen.Validation;
using SchemaGen.XPath;

namespace SchemaGen.Conformance.Tests.Schematron;

public class SchematronSuiteTests
{
    [CorpusFact]
    public void Every_case_of_the_conformance_suite_passes()
    {
        var cases = SchematronCase.All();

        Assert.NotEmpty(cases);
        Assert.All(cases, test => Assert.Equal((test.Id, test.Expected), (test.Id, VerdictOn(test))));
    }

    [CorpusTheory]
    [InlineData("en16931-ubl")]
    [InlineData("peppol-ubl")]
    [InlineData("cda-directives")]
    [InlineData("eas-eac")]
    public void Each_document_fires_exactly_the_assertions_that_the_reference_validators_do(string name)
    {
        var published = PublishedRules.Named(name);

        var misses = published.Misses(SchemaSet.Load(published.Entry, new SchemaOptions { Phase = published.Phase }));

        Assert.NotEmpty(published.Documents);
        Assert.True(misses.Count == 0, string.Join('\n', misses));
    }

    private static string VerdictOn(SchematronCase test)
    {
        if (!SchemaSet.TryLoad(test.Schema, out var set, out _, new SchemaOptions { Phase = test.Phase }))
            return "error";

        var result = test.Run(set);
        var options = new XPathOptions { Namespaces = new Dictionary<string, string> { ["svrl"] = "http://purl.oclc.org/dsdl/svrl" } };
        if (test.Svrl.Length > 0 && XPathQuery.Parse(test.Svrl, options).Evaluate(result.ToSvrl()).Single().ToString() != "true")
            return "a wrong report";
        return result.Diagnostics.Any(diagnostic => diagnostic.Code == "SG7003") ? result.ToString() : result.IsValid ? "valid" : "invalid";
    }
}
