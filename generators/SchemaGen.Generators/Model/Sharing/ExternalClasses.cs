using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model.Sharing;

/// <summary>
/// Matches the external files of a set, and those that they refer to, with the libraries that have their classes.
/// </summary>
internal sealed class ExternalClasses
{
    private readonly SetInput _input;
    private readonly Dictionary<string, InputFile> _files;
    private readonly List<ClassManifest> _libraries;
    private readonly Dictionary<string, ExternalFile> _byDigest = [];

    public ExternalClasses(SetInput input, List<XmlDiagnostic> diagnostics)
    {
        _input = input;
        _files = input.Files.Items.ToDictionary(file => file.Path);
        _libraries = [.. input.Libraries.Items.Select(ClassManifest.Parse).OfType<ClassManifest>()];
        foreach (var file in input.Files.Items.Where(file => file.MayBeExternal))
        {
            var faults = Match(file);
            if (file.IsExternal)
            {
                diagnostics.AddRange(faults.Select(finding => finding.ToDiagnostic()));
            }
            else
            {
                diagnostics.AddRange(
                    faults.Where(IsMismatch)
                        .Select(finding => (finding with { Severity = XmlDiagnosticSeverity.Warning }).ToDiagnostic()));
            }
        }

        static bool IsMismatch(Finding finding) => finding.Fault.Kind == SharingErrors.DifferentKind;
    }

    /// <summary>The library's type for an element or a type; null for one that this set has to generate.</summary>
    public ExternalType? Find(SchemaComponent component, string xmlNamespace)
    {
        if (_byDigest.Count == 0
            || _files.GetValueOrDefault(component.Location.File ?? "")?.Content is not { Kind: FileKind.Xsd } content
            || !_byDigest.TryGetValue(content.Fingerprint.Digest, out var file))
        {
            return null;
        }

        // A file with no namespace of its own gives other types in each namespace that includes it.
        return file.Types[content.Fingerprint.NumberAt(component.Location)]
            .FirstOrDefault(type => file.TargetNamespace.Length > 0 || type.XmlNamespace == xmlNamespace);
    }

    public ExternalType? Find(TypeShape shape) => Find(shape.Source, shape.XmlNamespace);

    private static bool HasNamesake(ClassManifest library, InputFile file) =>
        library.Files.Exists(other => other.TargetNamespace == file.Content.Outline.TargetNamespace
            && (other.TargetNamespace.Length > 0 || other.Name == FileContent.NameOf(file.Path)));

    private static string ClassesOf(ClassManifest library, InputFile file) =>
        string.Join(
            " ", library.Find(file.Content.Fingerprint.Digest)!.Types.SelectMany(types => types)
                .Select(type => type.FullName));

    private List<Finding> Match(InputFile file)
    {
        string name = FileContent.NameOf(file.Path);
        var named =
            _libraries.FindAll(library => file.Metadata.Namespace is not { } stated || library.Namespace == stated
                || library.Files.Exists(
                    other => other.Types.Any(types => types.Any(type => type.Namespace == stated))));
        var matching = named.FindAll(library => library.Find(file.Content.Fingerprint.Digest) is not null);
        if (matching.Count == 0)
        {
            var near = named.Find(library => HasNamesake(library, file));
            return
            [
                new(
                    near is null ? SharingErrors.NoLibrary(name) : SharingErrors.Different(name, near.Namespace),
                    file.Start),
            ];
        }

        // A library that itself uses another's classes lists them too.
        var choices = matching.GroupBy(library => ClassesOf(library, file)).Select(same => same.First()).ToList();
        if (choices.Count > 1)
            choices.RemoveAll(library => ClassesOf(library, file).Length == 0);
        return choices is [var only]
            ? Take(only, file)
            : [new(SharingErrors.SeveralLibraries(name, choices.ConvertAll(library => library.Namespace)), file.Start)];
    }

    private List<Finding> Take(ClassManifest library, InputFile start)
    {
        var targets = _input.Links.Items.Where(link => link.Target is not null)
            .ToLookup(link => link.Request.BaseUri, link => _files[link.Target!]);
        var files = FileGraph.Reach(start, [], file => targets[file.Path])
            .FindAll(file => !FileGraph.IsXmlNamespace(file));
        List<Finding> faults =
        [
            .. files.Where(file => library.Find(file.Content.Fingerprint.Digest) is null && HasNamesake(library, file))
                .Select(
                    file => new Finding(
                        SharingErrors.Different(FileContent.NameOf(file.Path), library.Namespace), file.Start)),
        ];
        if (library.ExactNumbers != _input.Settings.ExactNumbers)
            faults.Add(new(SharingErrors.OtherNumbers(library.Namespace, library.ExactNumbers), start.Start));
        if (faults.Count > 0)
            return faults;

        foreach (var file in files.Select(file => library.Find(file.Content.Fingerprint.Digest)).OfType<ExternalFile>())
            _byDigest.TryAdd(file.Digest, file);
        return [];
    }
}
