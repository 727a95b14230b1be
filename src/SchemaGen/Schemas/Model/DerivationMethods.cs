namespace SchemaGen.Schemas.Model;

/// <summary>Ways in which one component stands in for another, as <c>block</c> and <c>final</c> list them.</summary>
[Flags]
public enum DerivationMethods
{
    /// <summary>No way at all.</summary>
    None = 0,

    /// <summary>A type that adds content or attributes to its base.</summary>
    Extension = 1,

    /// <summary>A type that allows less than its base.</summary>
    Restriction = 2,

    /// <summary>A member of an element's substitution group.</summary>
    Substitution = 4,

    /// <summary>A list of a simple type.</summary>
    List = 8,

    /// <summary>A union of simple types.</summary>
    Union = 16,
}
