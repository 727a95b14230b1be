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
        ref var id = ref _ids.GetOrAdd(name, out _);
        if (id.IsDefined)
            run.Report(IdentityErrors.DuplicateId(name, id.Mark.Resolve(), run.Rule("cvc-id.2", "ID")), mark, declaration, attribute);
        else
            id = new Id(true, mark);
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
            if (!_ids.ValueAt(reference.Id).IsDefined && isElsewhere?.Invoke(System.Text.Encoding.UTF8.GetString(name)) != true)
                run.Report(IdentityErrors.UnknownId(name, run.Rule("cvc-id.1", "IDREF")), reference.Mark, reference.Declaration, reference.Path, reference.Attribute);
        }
    }

    private readonly record struct Id(bool IsDefined, Bookmark Mark);

    private readonly record struct Reference(int Id, Bookmark Mark, SchemaComponent Declaration, NodePath? Path, string? Attribute);
}
