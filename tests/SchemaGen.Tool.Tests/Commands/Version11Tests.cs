namespace SchemaGen.Tool.Tests.Commands;

public class Version11Tests : ToolTest
{
    [Theory]
    [InlineData("", 0)]
    [InlineData("--xsd-version 1.0", 0)]
    [InlineData("--xsd-version 1.1", 1)]
    public void The_flag_decides_whether_a_conditional_assertion_counts(string flag, int exitCode)
    {
        Folder.Write("r.xsd", TestSchemas.Wrap(
            "<xs:element name='r'><xs:complexType><xs:assert test='false()' vc:minVersion='1.1'/></xs:complexType></xs:element>",
            "xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning'"));

        Assert.Equal(exitCode, RunOn("<r/>", $"validate -s r.xsd {flag}").ExitCode);
    }
}
