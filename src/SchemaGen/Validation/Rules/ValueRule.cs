using System.Runtime.CompilerServices;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Schemas.Dtd;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Validation.Rules;

/// <summary>A simple type as the judge of values, ready to run.</summary>
internal sealed class ValueRule
{
    private ValueChecker? _checker;

    public ValueRule(SimpleTypeDefinition definition, RuleSet rules)
    {
        Definition = definition;
        Datatype = definition.Datatype;
        HasReferences = Datatype.HasReferences;
        AcceptsAll = Datatype.Variety == DatatypeVariety.Atomic
            && Datatype.Kind is BuiltInKind.AnySimpleType or BuiltInKind.String or BuiltInKind.NormalizedString
                or BuiltInKind.Token;
        for (var step = Datatype; step is { IsBuiltIn: false }; step = step.Base)
            AcceptsAll &= step.Facets.Count == 0;
        if (!AcceptsAll && rules.IsDtd)
            Tokens = new DtdTokens(Datatype);
        else if (!AcceptsAll)
            Generated = rules.Code?.CheckFor(definition.Id);
    }

    public SimpleTypeDefinition Definition { get; }

    public Datatype Datatype { get; }

    /// <summary>
    /// Set for an attribute type of a DTD other than CDATA, which follows the DTD's own rules and not the datatype's.
    /// </summary>
    public DtdTokens? Tokens { get; }

    /// <summary>A value may hold IDs, or refer to IDs, entities or notations.</summary>
    public bool HasReferences { get; }

    /// <summary>The generated check, whose no is not final.</summary>
    public ValueCheck? Generated { get; }

    public bool AcceptsAll { get; }

    public bool IsId => Datatype.Kind == BuiltInKind.Id;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accepts(ReadOnlySpan<byte> value, IPrefixResolver prefixes) =>
        AcceptsAll || (Generated is not null && Generated(value)) || Interpret(value, prefixes);

    public bool Interpret(ReadOnlySpan<byte> value, IPrefixResolver prefixes) =>
        Tokens?.Accepts(value, allowColons: false)
        ?? (_checker ??= Datatype.Checker).Check(value, prefixes) == Breach.None;
}
