using System.Diagnostics;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SchemaGen.Benchmarks.Peers;

/// <summary>Saxon-HE with Schematron rules written as a plain stylesheet: a mode for each pattern, and a template for each rule.</summary>
internal sealed class Saxon
{
    private const string Jar = "/usr/share/java/Saxon-HE.jar";

    // With a number of seconds it warms up for so long, and prints the median seconds of a call; then the number of findings.
    private const string Driver = """
        import java.io.*;
        import java.nio.file.*;
        import java.util.*;
        import javax.xml.transform.stream.StreamSource;
        import net.sf.saxon.s9api.*;

        public class Rules {
            public static void main(String[] args) throws Exception {
                XsltExecutable rules = new Processor(false).newXsltCompiler().compile(new StreamSource(new File(args[0])));
                byte[] document = Files.readAllBytes(Paths.get(args[1]));
                long nanos = Long.parseLong(args[2]) * 1_000_000_000L;
                int findings = check(rules, document);
                for (long start = System.nanoTime(); System.nanoTime() - start < nanos; )
                    check(rules, document);
                List<Long> times = new ArrayList<>(List.of(0L));
                for (long start = System.nanoTime(), now = start; now - start < nanos / 4; now = System.nanoTime()) {
                    check(rules, document);
                    times.add(System.nanoTime() - now);
                }
                Collections.sort(times);
                System.out.print(times.get(times.size() / 2) / 1e9 + " " + findings);
            }

            static int check(XsltExecutable rules, byte[] document) throws Exception {
                return rules.load30().applyTemplates(new StreamSource(new ByteArrayInputStream(document))).size();
            }
        }
        """;

    private static readonly XNamespace Sch = "http://purl.oclc.org/dsdl/schematron", Xsl = "http://www.w3.org/1999/XSL/Transform";

    private readonly TempFolder _folder;

    /// <summary>For rules that have only patterns, parameters, rules and assertions, all about elements.</summary>
    public Saxon(string rules, TempFolder folder)
    {
        _folder = folder;
        Stylesheet(rules).Save(folder.PathOf("rules.xsl"));
        Start("javac", "-cp", Jar, folder.Write("Rules.java", Driver));
    }

    /// <summary>Why the peer is left out, or null.</summary>
    public static string Absence => File.Exists(Jar) && File.Exists("/usr/bin/javac")
        ? null
        : "Saxon-HE is left out; it needs a JDK and Debian's libsaxonhe-java.";

    /// <summary>Runs a new process, which checks a document once or, after a warm-up of so many seconds, again and again.</summary>
    public (double Seconds, int Findings) Run(string document, int warmUp)
    {
        string classes = $"{Jar}{Path.PathSeparator}{_folder.Root}";
        string[] figures = Start("java", "-cp", classes, "Rules", _folder.PathOf("rules.xsl"), document, $"{warmUp}").Split(' ');
        return (double.Parse(figures[0], null), int.Parse(figures[1], null));
    }

    private static string Start(string program, params string[] arguments)
    {
        using var java = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
        string output = java.StandardOutput.ReadToEnd();
        java.WaitForExit();
        return java.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} has failed.");
    }

    private static XElement Stylesheet(string path)
    {
        var schema = XElement.Load(path);
        foreach (var include in schema.Elements(Sch + "include").ToList())
            include.ReplaceWith(XElement.Load(Path.Combine(Path.GetDirectoryName(path), (string)include.Attribute("href"))));

        var patterns = schema.Elements(Sch + "pattern").Where(pattern => (bool?)pattern.Attribute("abstract") != true).ToList();
        return new XElement(
            Xsl + "stylesheet",
            new XAttribute("version", "2.0"),
            schema.Elements(Sch + "ns").Select(ns => new XAttribute(XNamespace.Xmlns + (string)ns.Attribute("prefix"), (string)ns.Attribute("uri"))),
            new XElement(Xsl + "template", new XAttribute("match", "/"), patterns.Select((_, i) => Descend($"M{i}"))),
            patterns.Select((pattern, i) => Templates(schema, pattern, $"M{i}")));
    }

    private static IEnumerable<XElement> Templates(XElement schema, XElement pattern, string mode)
    {
        var values = pattern.Elements(Sch + "param").ToLookup(parameter => "$" + ((string)parameter.Attribute("name")).Trim(), parameter => (string)parameter.Attribute("value"));
        string Query(XAttribute text) => Regex.Replace(text.Value, @"\$[\w.-]+", name => values[name.Value].FirstOrDefault() ?? name.Value);
        XElement Template(string match, int priority, object body) =>
            new(Xsl + "template", new XAttribute("match", match), new XAttribute("mode", mode), new XAttribute("priority", priority), body, Descend(mode));
        XElement Check(XElement assertion) => new(
            Xsl + "if",
            new XAttribute("test", assertion.Name.LocalName == "assert" ? $"not({Query(assertion.Attribute("test"))})" : Query(assertion.Attribute("test"))),
            new XElement("finding", assertion.Attribute("id"), assertion.Value));

        var source = schema.Elements(Sch + "pattern").FirstOrDefault(other => (string)pattern.Attribute("is-a") is { } id && (string)other.Attribute("id") == id) ?? pattern;
        return source.Elements(Sch + "rule")
            .Select((rule, i) => Template(Query(rule.Attribute("context")), 10_000 - i, rule.Elements().Select(Check)))
            .Append(Template("*", -1, null));
    }

    private static XElement Descend(string mode) => new(Xsl + "apply-templates", new XAttribute("select", "*"), new XAttribute("mode", mode));
}
