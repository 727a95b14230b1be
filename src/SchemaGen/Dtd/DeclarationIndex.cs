namespace SchemaGen.Dtd;

/// <summary>The items of a DTD in order, and its declarations by name.</summary>
internal sealed class DeclarationIndex
{
    private readonly Dictionary<string, DtdDeclaration> _byKey = [];

    public List<DtdDeclaration> All { get; } = [];

    public Dictionary<string, DtdEntity> GeneralEntities { get; } = [];

    public Dictionary<string, List<DtdAttribute>> AttributesByElement { get; } = [];

    /// <summary>Several DTDs use this index, so each must copy it before a change.</summary>
    public bool IsShared { get; set; }

    // No name begins with one of these marks or holds a space, so the keys of different kinds never meet.
    public static string ParameterKey(string name) => "%" + name;

    public static string NotationKey(string name) => "!" + name;

    public static string AttributeKey(string element, string name) => $"{element} {name}";

    public T? Find<T>(string key)
        where T : DtdDeclaration => _byKey.TryGetValue(key, out var declaration) ? declaration as T : null;

    public bool TryAdd(DtdDeclaration declaration)
    {
        bool isNew = declaration is DtdEntity { IsParameter: false } entity
            ? GeneralEntities.TryAdd(entity.Name, entity)
            : KeyOf(declaration) is not { } key || _byKey.TryAdd(key, declaration);
        if (!isNew)
            return false;

        All.Add(declaration);
        if (declaration is DtdAttribute attribute)
        {
            if (!AttributesByElement.TryGetValue(attribute.ElementName, out var siblings))
                AttributesByElement.Add(attribute.ElementName, siblings = []);
            siblings.Add(attribute);
        }

        return true;
    }

    public bool Remove(DtdDeclaration declaration)
    {
        if (!All.Remove(declaration))
            return false;
        if (declaration is DtdEntity { IsParameter: false } entity)
            GeneralEntities.Remove(entity.Name);
        else if (KeyOf(declaration) is { } key)
            _byKey.Remove(key);
        if (declaration is DtdAttribute attribute)
            AttributesByElement[attribute.ElementName].Remove(attribute);
        return true;
    }

    public DeclarationIndex Copy()
    {
        var copy = new DeclarationIndex();
        foreach (var declaration in All)
            copy.TryAdd(declaration);
        return copy;
    }

    private static string? KeyOf(DtdDeclaration declaration) => declaration switch
    {
        DtdElement element => element.Name,
        DtdAttribute attribute => AttributeKey(attribute.ElementName, attribute.Name),
        DtdEntity entity => ParameterKey(entity.Name),
        DtdNotation notation => NotationKey(notation.Name),
        _ => null,
    };
}
