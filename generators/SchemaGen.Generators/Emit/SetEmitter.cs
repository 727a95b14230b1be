using SchemaGen.Generators.Emit.Classes;
using SchemaGen.Generators.Emit.Rules;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Emit;

/// <summary>Prints all the files of one set.</summary>
internal static class SetEmitter
{
    // Thousands of files exhaust the compiler's memory, and a single one is parsed on one core.
    private const int FileLength = 400_000;

    /// <summary>
    /// The names begin with the set's, and so are unique in the project. A set that could not be compiled has none.
    /// </summary>
    public static List<GeneratedFile> Emit(CompiledSet set, CancellationToken cancellationToken)
    {
        var settings = set.Input.Settings;
        if (set.Plan is null && settings.Origin != SetOrigin.Rules)
            return [];

        var names = new TypeNames(settings, set.Shape) { HasSchematron = set.Rules is not null };

        // A running program has built its validator and bindings from these, once.
        List<GeneratedFile> tables = settings.HasClasses
            ? [BindingEmitter.Emit(set.Shape, set.Prefixes.ForNewDocuments, names)]
            : [];
        string rulesNamespace = TypeNames.Escape(names.InternalNamespace);
        if (set.Plan is not null)
            tables.AddRange(RulesEmitter.Emit(set.Plan, rulesNamespace, names.RulesClass, cancellationToken));
        if (set.Rules is not null)
            tables.Add(SchematronEmitter.EmitTables(set.Rules, names));

        List<GeneratedFile> files = [SchemaClassEmitter.Emit(settings, set.Shape, names, Fingerprint.Of(tables))];
        foreach (var types in set.Shape.Types.GroupBy(type => type.Namespace))
            AddTypes(files, types, names, cancellationToken);
        files.AddRange(tables);
        if (settings is { HasClasses: true, IsInternal: false, Origin: not SetOrigin.Wsdl } && !set.Input.IsDtd)
            files.Add(ManifestEmitter.Emit(set.Input, set.Shape));
        if (set.Rules is not null && SchematronEmitter.EmitIds(set.Rules, settings, set.Shape, names) is { } ids)
            files.Add(ids);
        return files.ConvertAll(file => file with { Name = $"{settings.Name}.{file.Name}" });
    }

    private static void AddTypes(
        List<GeneratedFile> files,
        IGrouping<string, TypeShape> types,
        TypeNames names,
        CancellationToken cancellationToken)
    {
        CodeWriter? code = null;
        var documents = new List<ClassShape>();
        foreach (var type in types)
        {
            cancellationToken.ThrowIfCancellationRequested();
            code ??= names.StartFile(types.Key);
            if (type is ClassShape shape)
                ClassEmitter.Write(code, shape, names);
            else if (type is EnumShape enumeration)
                ValueTypeEmitter.Write(code, enumeration, names);
            else if (type is InterfaceShape group)
                InterfaceEmitter.Write(code, group, names);
            else
                ValueTypeEmitter.Write(code, (UnionShape)type, names);
            if (type is ClassShape { IsDocument: true } document)
                documents.Add(document);
            if (code.Length >= FileLength)
                Finish();
        }

        if (code is not null)
            Finish();

        void Finish()
        {
            FrameworkSupport.WriteWebBinding(code, documents);
            documents.Clear();
            files.Add(new GeneratedFile($"Types{CodeWriter.Number(files.Count)}.g.cs", code.ToString()));
            code = null;
        }
    }
}
