using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Resources;

namespace SchemaGen.Parsing.Declarations;

/// <summary>Reads one subset of a DTD into the document's declarations (productions 28b to 31, and 61 to 65).</summary>
internal sealed class DtdParser(DtdScanner scanner)
{
    // For each open INCLUDE section, the text in which it began.
    private readonly Stack<Cursor> _sections = new();

    private DocumentContext Context => scanner.Context;

    /// <summary>
    /// Reads a .dtd file by itself, with its modules through the options' resolver.
    /// A module that cannot be read is an error.
    /// </summary>
    /// <exception cref="SchemaGenException">The DTD is ill-formed.</exception>
    public static DocumentTypeDefinition ParseExternal(
        XmlResource resource,
        ReadOptions options,
        Action<XmlDiagnostic>? onValidityFault = null,
        string resolverOption = "ReadOptions.Resolver")
    {
        var dtd = new DocumentTypeDefinition { Location = new XmlLocation(resource.Location, 1, 1) };
        var context =
            new DocumentContext(options)
            {
                Dtd = dtd,
                HasExternalMarkup = true,
                OnValidityFault = onValidityFault,
                ResolverOption = resolverOption,
            };
        try
        {
            ReadExternalSubset(resource, context, isSupplied: false);
        }
        catch (SchemaGenException) when (dtd.Unread is not null)
        {
            // A fault after a missing module is likely to come of it.
        }

        return dtd.Unread is { } unread ? throw new SchemaGenException([unread]) : dtd;
    }

    public static void ReadExternalSubset(XmlResource resource, DocumentContext context, bool isSupplied)
    {
        var text = context.Entities.Load(resource, null);
        var cursor = new Cursor(
            text.Bytes, text.Start, text.Bytes.Length, context.Limits)
        { Lines = text.Lines, Entity = text };
        new DtdParser(new DtdScanner(context, cursor, isSupplied)).ReadSubset();
    }

    /// <summary>Reads to the end of an external subset, or up to the <c>]</c> of the internal one.</summary>
    public void ReadSubset()
    {
        while (true)
        {
            scanner.SkipSeparators(_sections.Count > 0 ? _sections.Peek() : null);
            var cursor = scanner.Cursor;
            if (_sections.Count > 0 && cursor.TrySkip("]]>"u8))
                scanner.CheckSameText(_sections.Pop(), DtdErrors.SplitSection);
            else if (_sections.Count > 0 && cursor.IsAtEnd)
                throw cursor.Unexpected("']]>' to close the conditional section");
            else if (cursor.IsAtEnd || (cursor.Next == ']' && cursor.Entity is null))
                return;
            else
                ReadMarkup(cursor);
        }
    }

    private void ReadMarkup(Cursor cursor)
    {
        scanner.ChargeItem();
        var place = new DeclarationPlace(scanner.Location, scanner.IsInExternalMarkup);
        if (cursor.TrySkip("<!--"u8))
        {
            var (start, end) = Markup.ReadComment(cursor);
            Context.Dtd!.Add(new DtdComment(scanner.TextOf(cursor.Between(start, end)))
            {
                Location = place.Location,
                IsExternal = place.IsExternal,
            });
        }
        else if (cursor.TrySkip("<?"u8))
        {
            var (start, end) = Markup.ReadInstruction(cursor, Context.Options.Namespaces, out var target);
            Context.Dtd!.Add(new DtdProcessingInstruction(
                Encoding.UTF8.GetString(target), scanner.TextOf(cursor.Between(start, end)))
            {
                Location = place.Location,
                IsExternal = place.IsExternal,
            });
        }
        else if (cursor.TrySkip("<!["u8))
        {
            ReadSectionStart(cursor);
        }
        else
        {
            ReadDeclaration(cursor, place);
            scanner.SkipSpace();
            scanner.Cursor.Expect('>', "'>' to end the declaration");
            scanner.CheckSameText(cursor, DtdErrors.SplitDeclaration);
        }
    }

    private void ReadDeclaration(Cursor cursor, DeclarationPlace place)
    {
        if (cursor.TrySkip("<!ELEMENT"u8))
        {
            var element = ElementDeclarations.Read(scanner, place);
            if (!Context.Dtd!.Add(element))
                Context.OnValidityFault?.Invoke(DtdErrors.ElementTwice(element.Name).At(place.Location));
        }
        else if (cursor.TrySkip("<!NOTATION"u8))
        {
            var notation = EntityDeclarations.ReadNotation(scanner, place);
            if (!Context.Dtd!.Add(notation))
                Context.OnValidityFault?.Invoke(DtdErrors.NotationTwice(notation.Name).At(place.Location));
        }
        else if (cursor.TrySkip("<!ATTLIST"u8))
        {
            AttributeDeclarations.Read(scanner, place);
        }
        else if (cursor.TrySkip("<!ENTITY"u8))
        {
            var entity = EntityDeclarations.ReadEntity(scanner, place);
            if (!scanner.SkipsDeclarations && Context.Dtd!.Add(entity) && scanner.IsChosenByDocument)
                Context.Entities.Distrust(entity);
        }
        else
        {
            throw cursor.Unexpected(
                cursor.TrySkip("<!"u8) ? "ELEMENT, ATTLIST, ENTITY or NOTATION, in capitals" : "a declaration");
        }
    }

    private void ReadSectionStart(Cursor began)
    {
        if (began.Entity is null)
            throw began.Fail(SyntaxErrors.SectionInInternalSubset(), began.Position - 3);

        scanner.SkipSpace();
        bool isIncluded = scanner.Cursor.TrySkip("INCLUDE"u8);
        if (!isIncluded && !scanner.Cursor.TrySkip("IGNORE"u8))
            throw scanner.Cursor.Unexpected("INCLUDE or IGNORE");
        scanner.SkipSpace();
        scanner.Cursor.Expect('[', "'['");
        scanner.CheckSameText(began, DtdErrors.SplitSection);
        if (isIncluded)
            _sections.Push(began);
        else
            SkipIgnored();
    }

    private void SkipIgnored()
    {
        for (int open = 1; open > 0;)
        {
            var cursor = scanner.Cursor;
            cursor.SkipTo("<]"u8);
            if (cursor.TrySkip("<!["u8))
                open++;
            else if (cursor.TrySkip("]]>"u8))
                open--;
            else if (!cursor.IsAtEnd)
                cursor.Position++;
            else if (!scanner.TryLeaveEntity())
                throw cursor.Unexpected("']]>' to close the ignored section");
        }
    }
}

/// <summary>Where a declaration begins.</summary>
internal readonly record struct DeclarationPlace(XmlLocation Location, bool IsExternal);
