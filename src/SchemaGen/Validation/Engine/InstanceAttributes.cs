using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Identity;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// Settles an element's type and whether it is nil, from its declaration and alternatives, <c>xsi:type</c> and
/// <c>xsi:nil</c> (cvc-elt.2, 3 and 4).
/// </summary>
internal sealed class InstanceAttributes(ValidationRun run)
{
    private const int MostRemembered = 1024;

    // Spellings of xsi:type that were seen, so that a repeated one costs no strings and no walk up the base types.
    private KeyTable<TypeSpelling?>? _spellings;

    public static bool AreIn(AttributeList attributes)
    {
        for (int i = 0; i < attributes.Count; i++)
        {
            if (attributes.NameAt(i) is { HasPrefix: true, NamespaceUri: XmlNamespaces.Xsi })
                return true;
        }

        return false;
    }

    public static bool IsOne(NameEntry name) =>
        name.NamespaceUri == XmlNamespaces.Xsi
        && name.LocalName is "type" or "nil" or "schemaLocation" or "noNamespaceSchemaLocation";

    public static bool NamesType(AttributeList attributes) => IndexOf(attributes, "type") >= 0;

    public static int IndexOf(AttributeList attributes, string localName)
    {
        for (int i = 0; i < attributes.Count; i++)
        {
            if (attributes.NameAt(i) is { HasPrefix: true, NamespaceUri: XmlNamespaces.Xsi } name
                && name.LocalName == localName)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>False when the element has no type by which it can be judged.</summary>
    public bool Apply(OpenElement element, AttributeList attributes)
    {
        var declaration = element.Element?.Declaration;
        if (declaration is { IsAbstract: true })
            return ReportAbstract(element, declaration);
        if (run.IsDtd)
            return true;
        if (declaration?.Alternatives.Count > 0 && !run.Alternatives.Apply(element, attributes))
            return false;
        if (IndexOf(attributes, "type") is >= 0 and int typeAt && !TrySetType(element, attributes, typeAt))
            return false;
        if (element.Type.Definition is ComplexTypeDefinition { IsAbstract: true } type)
            return ReportAbstract(element, type);

        bool isFixed = declaration?.ValueConstraint is { IsFixed: true };
        element.Mode = isFixed && element.Type.Kind == ContentKind.Mixed
            ? ContentMode.FixedText
            : (ContentMode)element.Type.Kind;
        if (IndexOf(attributes, "nil") is >= 0 and int nilAt)
            ApplyNil(element, declaration, attributes, nilAt);
        return true;
    }

    private static DerivationMethods BlockedFor(OpenElement element) =>
        ((element.Element?.Declaration.Block ?? 0) | ((element.Type.Definition as ComplexTypeDefinition)?.Block ?? 0))
        & (DerivationMethods.Extension | DerivationMethods.Restriction);

    private void ApplyNil(OpenElement element, ElementDeclaration? declaration, AttributeList attributes, int index)
    {
        var value = XmlChars.Trim(attributes.ValueAt(index));
        bool isNil = value.SequenceEqual("true"u8) || value.SequenceEqual("1"u8);
        var fault = declaration is { IsNillable: false } ? ValidityErrors.NotNillable(element.Name.QualifiedName)
            : isNil && declaration?.ValueConstraint is { IsFixed: true }
                ? ValidityErrors.NilButFixed(element.Name.QualifiedName)
            : Datatype.BuiltIn(BuiltInKind.Boolean).Explain(value, run.Prefixes, out _);
        if (fault is not null)
        {
            Report(fault, attributes, index, declaration);
            if (!value.SequenceEqual("false"u8) && !value.SequenceEqual("0"u8))
                element.Mode = ContentMode.Broken;
        }
        else if (isNil && declaration is not null)
        {
            element.Mode = ContentMode.Nil;
        }
    }

    private bool TrySetType(OpenElement element, AttributeList attributes, int index)
    {
        var text = XmlChars.Trim(attributes.ValueAt(index));
        _spellings ??= new KeyTable<TypeSpelling?>();
        var known = _spellings.IndexOf(text) is >= 0 and int at ? _spellings.ValueAt(at) : null;
        if (known is not null
            && known.Places.Contains((element.Element, element.Type))
            && run.Prefixes.LookupNamespace(known.Prefix) == known.Type.Definition.Name!.Value.NamespaceUri)
        {
            element.Type = known.Type;
            return true;
        }

        if (Resolve(element, text, out string prefix, out var fault) is not { } type)
        {
            Report(fault!, attributes, index, element.Element?.Declaration);
            return false;
        }

        if (known?.Type == type)
            known.Places.Add((element.Element, element.Type));
        else if (_spellings.Count < MostRemembered)
            _spellings.GetOrAdd(text, out _) = new TypeSpelling(prefix, type, [(element.Element, element.Type)]);
        element.Type = type;
        return true;
    }

    private TypeRule? Resolve(OpenElement element, ReadOnlySpan<byte> text, out string prefix, out Fault? fault)
    {
        string written = Encoding.UTF8.GetString(text);
        prefix = written.Substring(0, Math.Max(written.IndexOf(':'), 0));
        if ((fault = Datatype.BuiltIn(BuiltInKind.QName).Explain(text, run.Prefixes, out _)) is not null)
            return null;

        var name = new ExpandedName(run.Prefixes.LookupNamespace(prefix), written.Substring(written.IndexOf(':') + 1));
        var declared = element.Type.Definition;
        var type = run.Schemas.FindType(name, element.Type.Rules);
        if (type is null)
        {
            fault = ValidityErrors.UnknownType(
                written,
                name.NamespaceUri,
                Expectations.Suggest(name, StandIns(element).ToList().ConvertAll(derived => derived.Name!.Value)).Hint);
        }
        else if (!type.Definition.DerivesFrom(declared, BlockedFor(element)))
        {
            fault = ValidityErrors.UnrelatedType(
                written, declared.DisplayName, blocked: type.Definition.DerivesFrom(declared));
        }

        return fault is null ? type : null;
    }

    private IEnumerable<TypeDefinition> StandIns(OpenElement element) =>
        run.Schemas.Types.Where(type =>
            type is not ComplexTypeDefinition { IsAbstract: true }
            && type.DerivesFrom(element.Type.Definition, BlockedFor(element)));

    private bool ReportAbstract(OpenElement element, SchemaComponent component)
    {
        string name = element.Name.QualifiedName;
        var fault = run.IsDtd ? ValidityErrors.UndeclaredElement(name, null, "", "Element Valid")
            : component is ElementDeclaration declaration
                ? ValidityErrors.AbstractElement(
                    name, [.. declaration.Substitutes.Select(member => Wording.Quote(member.Name.LocalName))])
            : ValidityErrors.AbstractType(
                name,
                element.Type.Definition.DisplayName,
                [.. StandIns(element).Select(type => Wording.Quote(type.DisplayName))]);
        run.Report(fault, run.Source.Mark, component);
        return false;
    }

    private void Report(Fault fault, AttributeList attributes, int index, ElementDeclaration? declaration) =>
        run.Report(fault, attributes.MarkAt(index), declaration, attributes.NameAt(index).QualifiedName);

    /// <summary>A type, and the declarations and types in place of which it was found to be allowed.</summary>
    private sealed record TypeSpelling(string Prefix, TypeRule Type, HashSet<(ElementRule?, TypeRule)> Places);
}
