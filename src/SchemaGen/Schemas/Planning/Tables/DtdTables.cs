using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Dtd;

namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>
/// Writes what a reader needs of a DTD, and reads it back: the declarations, for entities and defaults, and the lines
/// of its files, for documents whose internal subset alters it. Each row starts with its kind and, for a declaration,
/// its name and place.
/// </summary>
internal static class DtdTables
{
    private enum RowKind
    {
        Module,
        Element,
        Attribute,
        Entity,
        Notation,
    }

    public static void Write(DtdSource source, TableDraft draft)
    {
        // Each byte stands as the character of its value, so the file keeps its encoding.
        foreach (var module in source.AllModules(ReadLimits.Default.MaxExpansion))
        {
            var row = draft.Add(TableKind.Dtd, draft.NameOfFile(module.Location)).Number((int)RowKind.Module);
            row.Text(draft.NameOfFile(module.Location)!)
                .OptionalText(draft.NameOfFile(module.From))
                .OptionalText(module.Reference)
                .List(new string(Array.ConvertAll(module.Bytes(), b => (char)b)).Split('\n'), line => row.Text(line));
        }

        foreach (var declaration in source.Declarations.Declarations)
        {
            RowWriter Start(RowKind kind, string name) =>
                draft.Add(TableKind.Dtd, name).Number((int)kind).Text(name).Place(declaration.Location);

            if (declaration is DtdElement element)
            {
                Write(Start(RowKind.Element, element.Name).Number((int)element.ContentKind), element.Content);
            }
            else if (declaration is DtdAttribute attribute)
            {
                Write(Start(RowKind.Attribute, attribute.Name), attribute);
            }
            else if (declaration is DtdEntity { IsParameter: false } entity)
            {
                Start(RowKind.Entity, entity.Name)
                    .OptionalText(entity.Value)
                    .OptionalText(entity.PublicId)
                    .OptionalText(entity.SystemId)
                    .OptionalText(entity.NotationName);
            }
            else if (declaration is DtdNotation notation)
            {
                Start(RowKind.Notation, notation.Name).OptionalText(notation.SystemId).OptionalText(notation.PublicId);
            }
        }
    }

    public static DtdSource Read(TableSet tables)
    {
        var declarations = new DocumentTypeDefinition();
        var modules = new List<DtdModule>();
        for (int index = 0; index < tables.CountOf(TableKind.Dtd); index++)
        {
            var row = tables.Row(TableKind.Dtd, index);
            var kind = (RowKind)row.Number();
            if (kind != RowKind.Module)
            {
                declarations.Add(ReadDeclaration(kind, row));
                continue;
            }

            var location = row.Text();
            var from = row.OptionalText();
            var reference = row.OptionalText();
            var bytes = new Lazy<byte[]>(() =>
                Array.ConvertAll(string.Join("\n", row.List(cells => cells.Text())).ToCharArray(), c => (byte)c));
            modules.Add(new DtdModule(location, from, reference, () => bytes.Value));
        }

        return new DtdSource(declarations, modules, null);
    }

    private static void Write(RowWriter row, DtdAttribute attribute) => row
        .Text(attribute.ElementName)
        .Number((int)attribute.Type)
        .Number((int)attribute.DefaultKind)
        .OptionalText(attribute.DefaultValue)
        .List(attribute.Values, value => row.Text(value));

    private static void Write(RowWriter row, DtdParticle? particle)
    {
        if (particle is null)
            return;
        row.Optional((int)particle.Kind).Number((int)particle.Occurrence);
        if (particle.Name is { } name)
            row.Text(name);
        else
            row.List(particle.Items, item => Write(row, item));
    }

    private static DtdDeclaration ReadDeclaration(RowKind kind, RowReader row)
    {
        var name = row.Text();
        var place = row.Place();
        return kind switch
        {
            RowKind.Element => new DtdElement(
                name, (DtdContentKind)row.Number(), ReadParticle(row))
            { Location = place, IsExternal = true },
            RowKind.Attribute => new DtdAttribute(
                row.Text(),
                name,
                (DtdAttributeType)row.Number(),
                (DtdDefaultKind)row.Number(),
                row.OptionalText(),
                row.List(cells => cells.Text()))
            {
                Location = place,
                IsExternal = true,
            },
            RowKind.Entity => new DtdEntity(
                name,
                false,
                row.OptionalText(),
                row.OptionalText(),
                row.OptionalText(),
                row.OptionalText())
            { Location = place, IsExternal = true },
            _ => new DtdNotation(name, row.OptionalText(), row.OptionalText()) { Location = place, IsExternal = true },
        };
    }

    private static DtdParticle? ReadParticle(RowReader row)
    {
        var kind = row.Optional();
        var occurrence = (DtdOccurrence)row.Number();
        return kind < 0 ? null : (DtdParticleKind)kind switch
        {
            DtdParticleKind.Element => DtdParticle.Element(row.Text(), occurrence),

            // Not through the public factories, which refuse the empty choice of (#PCDATA).
            var group => new DtdParticle(group, null, row.List(cells => ReadParticle(cells)!), occurrence),
        };
    }
}
