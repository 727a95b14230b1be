namespace SchemaGen.Schemas.Planning.Tables;

/// <summary>
/// The static tables in which a generated set keeps its declarations, so that nothing is parsed or compiled when it
/// starts, and only the rows that a document reaches become objects.
/// </summary>
/// <remarks>
/// A table is rows of integers, each led by its length. Zeros at the end of a row are left out. In the layouts below,
/// <c>x?</c> is stored as x + 1 with 0 for none, <c>[x]</c> is a count and that many x, and a text is a line of the
/// set's strings. Also:
/// <code>
/// place     file:text?, line, column
/// value     0 | (1 default, 2 fixed), text, bindings
/// bindings  [prefix:text, namespace:text]
/// term      3 * row + (0 element, 1 group, 2 wildcard)
/// particle  term?, min, max (0 for unbounded)
/// states    [bound], as StateSet has them
/// type      a built-in type's id, or BuiltInTypes.Count + row; a datatype is numbered likewise after the built-in kinds
/// </code>
/// Layout 2 is that of a set in XML Schema 1.1.
/// Its built-in types that differ from those of 1.0 have rows, and these rows go on:
/// <code>
/// Elements          [further head], [place, type, 0 | 1 test]
/// complex Types     open content's wildcard?, its mode, [assertion]
/// Attributes, Uses  inheritable
/// Wildcards         [namespace:text, local:text], excludes defined, excludes siblings
/// assertion         place, message:text?, test; as a facet, it follows the facet's kind
/// test              text, bindings, default namespace:text
/// </code>
/// Libraries keep the tables that they were built with, so a change of layout needs a new <see cref="TableSet.Layout"/>
/// and a reader for each.
/// </remarks>
internal enum TableKind
{
    /// <summary>By symbol: namespace:text, local:text, global element?, named type?, global attribute?</summary>
    Names,

    /// <summary>
    /// symbol, type, place, flags (global, abstract, nillable), head?, block, final, value, [constraint], [substitute]
    /// </summary>
    Elements,

    /// <summary>
    /// kind (0 simple, else 1 + ContentKind), symbol?, display:text?, base, place, derivation, then for a simple type:
    /// datatype, final, item?, [member]; for a complex one: [use], value type?, particle, automaton?, wildcard?,
    /// abstract, final, block
    /// </summary>
    Types,

    /// <summary>name:text, base?, item?, [member], [kind, fixed, value:text, place, bindings, pattern?]</summary>
    Datatypes,

    /// <summary>An automaton, as the pattern itself writes it.</summary>
    Patterns,

    /// <summary>symbol, type, place, global, value</summary>
    Attributes,

    /// <summary>attribute, required, value</summary>
    Uses,

    /// <summary>compositor, [particle], namespace:text?, local:text?</summary>
    Groups,

    /// <summary>negated, [namespace:text], processing, place</summary>
    Wildcards,

    /// <summary>
    /// the automaton that has its first positions?, all-group, accepting:states, [term, repeats + 2 if counted, (min,
    /// max if counted), after:states]
    /// </summary>
    Automata,

    /// <summary>
    /// namespace:text, local:text, kind, place, key?, selector:path, [field:path];
    /// a path is text, [any depth, [test], 0 | 1 test]
    /// </summary>
    Constraints,

    /// <summary>namespace:text, local:text</summary>
    Notations,

    /// <summary>What the reader needs of a DTD; see <c>DtdTables</c>.</summary>
    Dtd,
}
