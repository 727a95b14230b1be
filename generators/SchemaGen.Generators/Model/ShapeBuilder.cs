using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model.Groups;
using SchemaGen.Generators.Model.Naming;
using SchemaGen.Generators.Model.Sharing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Generators.Model;

/// <summary>Takes a set's model through the stages: index, map, name, and keep what the roots reach.</summary>
internal sealed class ShapeBuilder(SetInput input, SchemaModel model, List<XmlDiagnostic> diagnostics)
{
    private readonly Dictionary<string, NameScope> _scopes = [];
    private readonly Renamer _renamer = new(input.Renames.Items, diagnostics);

    private SetSettings Settings => input.Settings;

    public SetShape Build(IReadOnlyDictionary<string, string> prefixes, CancellationToken cancellationToken)
    {
        var index = new ComponentIndex(model, cancellationToken);
        if (index.IsTooLarge)
        {
            diagnostics.Add(GeneratorErrors.TooManyMembers(ComponentIndex.MostWeight).At(input.Location));
            return SetShape.Empty;
        }

        var values = new ValueMapper(index, Settings.ExactNumbers);
        var libraries = new ExternalClasses(input, diagnostics);
        var classes = new ClassMapper(index, values, libraries, cancellationToken);
        List<TypeShape> all =
        [
            .. classes.All, .. index.Types.Select(origin => values.GeneratedFor(origin.Type)).OfType<TypeShape>(),
        ];

        // Everything is named before anything is left out, so that one more root renames nothing.
        PlaceInNamespaces(all);
        new TypeNamer(index, classes, values, ScopeOf).Run();
        if (Settings.Interfaces.Items.Count > 0)
            AddInterfaces(all, index, libraries);
        _renamer.RenameTypes(all, ScopeOf);
        foreach (var union in all.OfType<UnionShape>())
            union.KindName = ScopeOf(union).Take(union.Name + "Kind");
        ExternalShapes.Assign(all.Where(shape => shape is not InterfaceShape), libraries);
        var parts = new PartNamer(uri => prefixes.GetValueOrDefault(uri), _renamer.RenameParts);
        all.ForEach(shape => parts.Name(shape));

        return Keep(new Reachability(index, classes).From(Starts(values, all)), classes);
    }

    private SetShape Keep(HashSet<TypeShape> kept, ClassMapper classes)
    {
        var types = kept.OrderBy(shape => shape.Namespace, StringComparer.Ordinal)
            .ThenBy(shape => shape.Name, StringComparer.Ordinal)
            .ToList();
        var own = types.FindAll(shape => shape.External is null);
        var ownClasses = own.OfType<ClassShape>().ToList();
        Variants.Assign([.. types.OfType<ClassShape>()]);
        AsyncTwins.Assign(ownClasses);
        diagnostics.AddRange(ExternalShapes.Faults(types.OfType<ClassShape>()));

        var ofElements = classes.OfElements.Where(entry => !entry.Value.IsTypeClass && kept.Contains(entry.Value));
        return new SetShape(
            own, [.. ofElements.OrderBy(entry => entry.Key.Id)])
        { ExternalTypes = [.. types.Except(own)] };
    }

    // A namespace that has only groups gets no child namespace, which could move the other types.
    private void AddInterfaces(List<TypeShape> all, ComponentIndex index, ExternalClasses libraries)
    {
        var finder = new GroupUses(index, model.AttributeGroups);
        var uses = all.OfType<ClassShape>()
            .Where(shape => libraries.Find(shape) is null)
            .SelectMany(finder.Of)
            .ToList();
        var wanted = Settings.Interfaces.Items;
        var groups = uses.Select(use => use.Group.Name).ToHashSet();
        foreach (string name in wanted.Where(
            name => name != SetSettings.AllGroups && !groups.Any(group => SetSettings.Names(name, group))))
        {
            var fault =
                GeneratorErrors.NoSuchGroup(name, Spelling.Nearest(name, groups.Select(group => group.LocalName)));
            diagnostics.Add(
                fault.At(
                    input.Location,
                    severity: input.SharesRoots ? XmlDiagnosticSeverity.Information : XmlDiagnosticSeverity.Error));
        }

        var places = all.ToLookup(shape => shape.XmlNamespace, shape => shape.Namespace);
        bool IsWanted(GroupUse use) =>
            wanted.Any(name => name == SetSettings.AllGroups || SetSettings.Names(name, use.Group.Name));
        foreach (var shape in InterfaceMapper.Map(uses.Where(IsWanted)))
        {
            shape.Namespace = places[shape.XmlNamespace].FirstOrDefault() ?? Settings.Namespace;
            InterfaceMapper.Name(shape, ScopeOf(shape));
            all.Add(shape);
        }
    }

    private NameScope ScopeOf(TypeShape shape) => ScopeOf(shape.Namespace);

    private NameScope ScopeOf(string csharpNamespace) => _scopes.GetValueOrDefault(csharpNamespace)
        ?? (_scopes[csharpNamespace] =
            new NameScope([.. ReservedNames.Types, ReservedNames.InternalNamespace, Settings.SchemaClass]));

    private void PlaceInNamespaces(List<TypeShape> all)
    {
        var uris = model.Types
            .Select(type => type.Name!.Value.NamespaceUri)
            .Concat(all.Select(shape => shape.XmlNamespace))
            .Where(uri => uri != XmlNamespaces.Xml).Distinct().OrderBy(uri => uri, StringComparer.Ordinal).ToList();
        var full = Settings.OwnNamespaces.Items.ToDictionary(own => own.Uri, own => own.Name);
        foreach (var renamed in _renamer.Namespaces(uris))
        {
            full[renamed.Key] = renamed.Value.Length == 0
                ? Settings.Namespace
                : $"{Settings.Namespace}.{renamed.Value}";
        }

        // A namespace and a type cannot have one name.
        foreach (string name in full.Values.Where(name => name.Contains(".")))
            ScopeOf(name.Substring(0, name.LastIndexOf('.'))).TryTake(name.Substring(name.LastIndexOf('.') + 1));
        if (uris.Count > 1)
        {
            foreach (var child in ChildNames(uris.FindAll(uri => uri.Length > 0 && !full.ContainsKey(uri))))
                full[child.Key] = $"{Settings.Namespace}.{ScopeOf(Settings.Namespace).Take(child.Value)}";
        }

        all.ForEach(shape => shape.Namespace = full.GetValueOrDefault(shape.XmlNamespace) ?? Settings.Namespace);
    }

    private Dictionary<string, string> ChildNames(List<string> uris)
    {
        var better = NamespaceNames.Choose(uris, ScopeOf(Settings.Namespace));
        if (Settings.Origin != SetOrigin.Family)
            return better;

        var released = NamespaceNames.ChooseAsReleased(uris, ScopeOf(Settings.Namespace));
        foreach (string uri in uris.Where(
            uri => released[uri] != better[uri] && released[uri] is ['_', ..] or [.., >= '0' and <= '9']))
        {
            var fault = SetErrors.MisleadingNamespace(uri, released[uri], better[uri]);
            var file = input.Files.Items.FirstOrDefault(file => file.Content.Outline.TargetNamespace == uri);
            diagnostics.Add(fault.At(file?.Start ?? input.Location, severity: XmlDiagnosticSeverity.Information));
        }

        return released;
    }

    private List<object> Starts(ValueMapper values, List<TypeShape> all)
    {
        if (Settings.Roots.Items.Count > 0)
            return [.. Settings.Roots.Items.SelectMany(FindRoots)];

        var silent = input.Files.Items.Where(file => file.IsOnlyReferredTo || file.Metadata.Generate == "validator")
            .Select(file => file.Path)
            .ToHashSet();
        bool IsWanted(SchemaComponent component) => component.Location.File is not { } file || !silent.Contains(file);
        var types = model.Types.Where(IsWanted).ToList();
        return
        [
            .. model.Elements.Where(IsWanted),
            .. types.OfType<ComplexTypeDefinition>(),
            .. types.Select(values.GeneratedFor).OfType<TypeShape>(),
            .. all.Where(shape => shape.External is not null).SelectMany(shape => new object[] { shape, shape.Source }),
        ];
    }

    private List<ElementDeclaration> FindRoots(string name)
    {
        var found = model.Elements.Where(element => SetSettings.Names(name, element.Name)).ToList();
        if (found.Count == 0 && !input.SharesRoots)
        {
            diagnostics.Add(
                GeneratorErrors.NoSuchRoot(name, Spelling.Nearest(name, model.Elements.Select(e => e.Name.LocalName)))
                    .At(input.Location));
        }

        return found;
    }
}
