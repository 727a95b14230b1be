using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Identity;

/// <summary>The IDs of a document, and the references that came before theirs (cvc-id).</summary>
internal sealed class IdTable(ValidationRun run)
{
    private readonly KeyTable<Id> _ids = new();
    private List<Reference>? _forward;

    public void Define(ReadOnlySpan<byte> name, Bookmark mark, SchemaComponent declaration, string? attribute)
    {
        // In 1.1 an element's value identifies its parent, and one element may have the same ID
        // twice (Structures 3.17.5.2).
        var element = run.Elements.Top;
        bool is11 = element.Type.Rules.Is11;
        var owner = is11 && attribute is null ? element.Parent! : element;
        if (owner.Depth == 0)
            return;

        ref var id = ref _ids.GetOrAdd(name, out _);
        if (!id.IsDefined)
        {
            id = new Id(owner.Serial, mark);
        }
        else if (!is11 || id.Owner != owner.Serial)
        {
            run.Report(
                IdentityErrors.DuplicateId(name, id.Mark.Resolve(), run.Rule("cvc-id.2", "ID")),
                mark,
                declaration,
                attribute);
        }
    }

    public void Refer(ReadOnlySpan<byte> name, Bookmark mark, SchemaComponent declaration, string? attribute)
    {
        int index = _ids.Add(name, out _);
        if (!_ids.ValueAt(index).IsDefined)
            (_forward ??= []).Add(new Reference(index, mark, declaration, run.Path, attribute));
    }

    /// <param name="isElsewhere">Knows the IDs outside the part of the document that was validated.</param>
    public void ResolveReferences(Func<string, bool>? isElsewhere)
    {
        foreach (var reference in _forward ?? [])
        {
            var name = _ids.KeyAt(reference.Id);
            if (!_ids.ValueAt(reference.Id).IsDefined
                && isElsewhere?.Invoke(System.Text.Encoding.UTF8.GetString(name)) != true)
            {
                run.Report(
                    IdentityErrors.UnknownId(name, run.Rule("cvc-id.1", "IDREF")),
                    reference.Mark,
                    reference.Declaration,
                    reference.Path,
                    reference.Attribute);
            }
        }
    }

    private readonly record struct Id(long Owner, Bookmark Mark)
    {
        public bool IsDefined => Owner != 0;
    }

    private readonly record struct Reference(
        int Id, Bookmark Mark, SchemaComponent Declaration, NodePath? Path, string? Attribute);
}
