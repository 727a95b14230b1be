namespace SchemaGen.Diagnostics;

/// <summary>
/// Edits that are refused because the tree would no longer be well-formed XML.
/// Bad names and text are in <see cref="WritingErrors"/>.
/// </summary>
internal static class TreeErrors
{
    public static readonly FaultKind Misplaced = new("SG1501", "A node cannot stand at this place in a tree");
    public static readonly FaultKind NoRoot = new("SG1502", "A document has no root element");
    public static readonly FaultKind BadEntity = new("SG1503", "A reference in a tree names no usable entity");
    public static readonly FaultKind TooLarge = new("SG1504", "A document has more names or text than a tree can hold");
    public static readonly FaultKind NotCanonical = new("SG1550", "A node has no canonical form");

    public static Fault NeverAChild(string kind) =>
        Misplaced.With($"A node of the kind {kind} cannot be a child of another node");

    public static Fault InsideItself() =>
        Misplaced.With("A node cannot be put inside itself or one of its descendants");

    public static Fault NoSiblings() =>
        Misplaced.With("The node is no child of another, so nothing can be put beside it or in its place");

    public static Fault NotAChild() => Misplaced.With("The node that marks the place is not a child of this node");

    public static Fault SecondRoot() =>
        Misplaced.With("A document has one root element; set Root to replace it", "document");

    public static Fault TextOutsideRoot() =>
        Misplaced.With("Text and references can stand only inside the root element", "document");

    public static Fault DocumentTypePlace() =>
        Misplaced.With("A document has at most one DOCTYPE, which comes before its root element", "prolog");

    public static Fault FixedValue(string kind) =>
        Misplaced.With($"The value of a node of the kind {kind} cannot be set; replace the node");

    public static Fault MissingRoot() =>
        NoRoot.With("The document has no root element; set Root or append one", "document");

    public static Fault UndeclaredEntity(string name) => BadEntity.With(
        $"The document's DTD would not declare the entity {Wording.Quote(name)}; declare it, "
            + "or replace the reference by its text",
        "Entity Declared");

    public static Fault UnusableEntity(string name) => BadEntity.With(
        $"The entity {Wording.Quote(name)} is unparsed, or its replacement is ill-formed or too large",
        "Parsed Entity");

    public static Fault NotStandalone() => BadEntity.With(
        "A document whose DTD has an external subset or parameter entities may need them, "
            + "so it cannot be made standalone",
        "Entity Declared");

    public static Fault UnboundPrefix(string name) => WritingErrors.BadNamespace.With(
        $"The prefix of {Wording.Quote(name)} is not bound here; give the name as '{{namespace}}local'");

    public static Fault Overflow() =>
        TooLarge.With(
            "A tree holds at most 8 million different names and 2 GB of decoded text; read the document as a stream");

    public static Fault RelativeNamespace(string uri) => NotCanonical.With(
        $"Canonical XML does not allow the relative namespace {Wording.Quote(uri)}; use an absolute URI, such as a URN",
        "Canonical XML 1.0, 2.1");

    public static Fault UnexpandedEntity(string name) => NotCanonical.With(
        $"Canonical XML needs the content of the entity {Wording.Quote(name)}; load with ReadOptions.ExpandEntities on",
        "Canonical XML 1.0, 2.1");
}
