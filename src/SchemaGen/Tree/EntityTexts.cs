using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Dtd;
using SchemaGen.Parsing;

namespace SchemaGen.Tree;

/// <summary>
/// The text of the entities that were left unexpanded. The reader does the expanding, so its checks and limits hold.
/// </summary>
internal sealed class EntityTexts(DocumentTypeDefinition dtd)
{
    private static readonly ConditionalWeakTable<DocumentTypeDefinition, EntityTexts> Known = new();

    private readonly ConcurrentDictionary<string, byte[]?> _texts = new();

    /// <summary>Null when the entity is undeclared or cannot stand in content.</summary>
    public static byte[]? Of(DocumentTypeDefinition? dtd, string name) => name switch
    {
        "lt" => [(byte)'<'],
        "gt" => [(byte)'>'],
        "amp" => [(byte)'&'],
        "apos" => [(byte)'\''],
        "quot" => [(byte)'"'],
        _ => dtd is null ? null : Known.GetValue(dtd, key => new EntityTexts(key)).Find(name),
    };

    private byte[]? Find(string name) => _texts.GetOrAdd(name, Expand);

    private byte[]? Expand(string name)
    {
        if (dtd.FindEntity(name) is not { NotationName: null } entity)
            return null;
        if (entity.Value is not { } value)
            return [];
        if (value.IndexOfAny(['<', '&', ']']) < 0)
            return Encoding.UTF8.GetBytes(value);

        string probe = $"<!DOCTYPE r [{DeclarationsFor(name)}]><r>&{name};</r>";
        return DomDocument.TryParse(probe, out var document, out _, new ReadOptions { Namespaces = false })
            ? document.Root.Text.ToArray()
            : null;
    }

    /// <summary>
    /// Declares the entity and all that it may refer to. External ones are declared empty, since nothing is fetched.
    /// </summary>
    private StringBuilder DeclarationsFor(string name)
    {
        var text = new StringBuilder();
        var seen = new HashSet<string> { name };
        for (var pending = new Stack<string>([name]); pending.TryPop(out string? next);)
        {
            if (dtd.FindEntity(next) is not { NotationName: null } entity)
                continue;
            text.Append(entity.Value is null ? $"<!ENTITY {next} ''>" : entity.ToString());
            foreach (string rest in (entity.Value ?? "").Split('&').Skip(1))
            {
                if (rest.IndexOf(';') is > 0 and int end && seen.Add(rest.Substring(0, end)))
                    pending.Push(rest.Substring(0, end));
            }
        }

        return text;
    }
}
