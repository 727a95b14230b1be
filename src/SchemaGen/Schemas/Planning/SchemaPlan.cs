using SchemaGen.Schemas.Dtd;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Planning;

/// <summary>
/// A schema made ready for validation. Its names are numbered as symbols, its declarations and types are numbered, and
/// its content models are automata. It comes from a model in memory (<see cref="ModelPlan"/>) or from generated tables
/// (<see cref="Tables.TablePlan"/>).
/// </summary>
internal abstract class SchemaPlan
{
    /// <summary>The symbol of every name that the schema does not mention.</summary>
    public const int NoSymbol = -1;

    public abstract SchemaModel Model { get; }

    /// <summary>Whether the schema is a DTD, whose names match as written, without namespaces.</summary>
    public abstract bool IsDtd { get; }

    /// <summary>What a reader needs of a DTD: its entities and attribute defaults. Null for an XML Schema.</summary>
    public abstract DtdSource? Dtd { get; }

    /// <summary>Whether the schema follows XML Schema 1.1.</summary>
    public abstract bool Is11 { get; }

    public abstract int SymbolCount { get; }

    public abstract int ElementCount { get; }

    public abstract int TypeCount { get; }

    public static ModelPlan Build(SchemaModel model, DtdSource? dtd = null) => new(model, dtd);

    /// <summary>
    /// Symbols are in this order, so that a generated set finds one by bisection, with no index to build at start-up.
    /// </summary>
    public static int CompareNames(ExpandedName left, ExpandedName right) =>
        string.CompareOrdinal(left.LocalName, right.LocalName) is not 0 and int order
            ? order
            : string.CompareOrdinal(left.NamespaceUri, right.NamespaceUri);

    public int SymbolOf(ExpandedName name)
    {
        for (int low = 0, high = SymbolCount - 1; low <= high;)
        {
            int middle = (low + high) >>> 1;
            int order = CompareNames(NameOf(middle), name);
            if (order == 0)
                return middle;
            if (order < 0)
                low = middle + 1;
            else
                high = middle - 1;
        }

        return NoSymbol;
    }

    public abstract ExpandedName NameOf(int symbol);

    public abstract ElementDeclaration ElementAt(int id);

    public abstract TypeDefinition TypeAt(int id);

    public abstract ElementDeclaration? GlobalElement(int symbol);

    public abstract AttributeDeclaration? GlobalAttribute(int symbol);

    public abstract TypeDefinition? NamedType(int symbol);

    /// <summary>
    /// The automaton of a type's content model; null for the few models that need more than one state at a time.
    /// </summary>
    public abstract ContentAutomaton? AutomatonOf(ComplexTypeDefinition type);
}
