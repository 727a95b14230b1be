using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Generators.Analyzers.Sets;
using SchemaGen.Generators.Inputs;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Analyzers.Files;

/// <summary>
/// Decides which set, if any, an .xml file of the project belongs to, and validates it.
/// In doubt, a file is someone else's.
/// </summary>
/// <param name="sets">The sets that the file may belong to.</param>
/// <param name="finder">Resolves a DOCTYPE among the project's files.</param>
internal sealed class DocumentJudge(List<BoundSet> sets, Lazy<FileFinder> finder)
{
    private const int MostErrors = 100;

    private static readonly byte[] XIncludeNamespace = Encoding.UTF8.GetBytes("http://www.w3.org/2001/XInclude");

    /// <summary>
    /// The faults of a document; none for one that is valid by any set that it belongs to, or belongs to none.
    /// </summary>
    public IReadOnlyList<XmlDiagnostic> Judge(FileContent document, CancellationToken cancellationToken)
    {
        // What a document with inclusions holds is known only when they are expanded.
        if (DocumentHead.Read(document.Bytes) is not { } head
            || document.Bytes.AsSpan().IndexOf(XIncludeNamespace) >= 0)
        {
            return [];
        }

        var owners = sets.FindAll(set =>
            set.Rules.IsDtd ? FollowsDtd(head, set, document.Path) : FollowsXsd(head.Name, set));
        return
        [
            .. CheckGrammar(document, head, owners, cancellationToken),
            .. DocumentRules.Check(document, owners.Select(owner => owner.Compiled)),
        ];
    }

    private IReadOnlyList<XmlDiagnostic> CheckGrammar(
        FileContent document, DocumentHead head, List<BoundSet> owners, CancellationToken cancellationToken)
    {
        var options = new ValidationOptions
        {
            MaxErrors = MostErrors,
            Read = new ReadOptions { BaseUri = document.Path },
        };
        IReadOnlyList<XmlDiagnostic>? fewest = null;
        foreach (var set in owners.SelectMany(Readings))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var faults = set.Validate(document.Bytes, options).Diagnostics;
            if (faults.Count == 0 || faults.Any(fault => NeedsOtherFile(fault, head, set)))
                return [];
            fewest = fewest is null || faults.Count < fewest.Count ? faults : fewest;
        }

        return fewest ?? [];
    }

    private static ElementDeclaration? Declaration(BoundSet set, ExpandedName name) =>
        set.Rules.GlobalElement(set.Rules.Plan.SymbolOf(name))?.Declaration;

    // In the set's own namespace, a root that is nearly one of its elements is a misspelt one, unless it is a part that
    // was cut out of a document.
    private static bool FollowsXsd(ExpandedName root, BoundSet set)
    {
        var plan = set.Rules.Plan;
        var neighbours = plan.Model.Elements
            .Where(element => element.Name.NamespaceUri == root.NamespaceUri)
            .Select(element => element.Name.LocalName);
        return Declaration(set, root) is not null
            || (!string.IsNullOrEmpty(root.NamespaceUri)
                && plan.SymbolOf(root) < 0
                && Spelling.Nearest(root.LocalName, neighbours) is not null);
    }

    // The program may well read the document with a resolver, which a build does not have.
    private static bool NeedsOtherFile(XmlDiagnostic fault, DocumentHead head, SchemaSet set) =>
        fault.Fault.Kind == ResourceErrors.Refused
            || fault.Fault.Kind == ResourceErrors.NotFound
            || (fault.Fault.Kind == SyntaxErrors.UnknownEntity && head.Doctype is { Unread: not null } doctype
                && (!set.HasDtd || doctype.Entities.Any(entity => entity.SystemId is not null)));

    // Every element of a DTD is global, and many have everyday names.
    // So without a DOCTYPE, the root must be one that is meant as a root.
    private static bool IsMeantAsRoot(DocumentHead head, BoundSet set, ElementDeclaration root)
    {
        var dtd = set.Rules.Plan.Dtd!.Declarations;
        int colon = head.QualifiedName.IndexOf(':');
        if (!string.IsNullOrEmpty(head.Name.NamespaceUri))
        {
            return dtd.FindAttribute(
                head.QualifiedName,
                colon < 0 ? "xmlns" : "xmlns:" + head.QualifiedName.Substring(0, colon)) is { } declared
                && (declared.DefaultKind != DtdDefaultKind.Fixed || declared.DefaultValue == head.Name.NamespaceUri);
        }

        return head.Doctype is not null
            || set.Compiled.Input.Settings.Roots.Items.Contains(head.QualifiedName)
            || !set.Rules.Plan.Model.Elements.Any(parent =>
                parent != root && set.Bind(parent.Type).Layout.Content.Leaves.Any(leaf => leaf.Particle.Term == root));
    }

    private bool FollowsDtd(DocumentHead head, BoundSet set, string path)
    {
        if (Declaration(set, new ExpandedName(null, head.QualifiedName)) is not { } root)
            return false;
        if (head.Doctype is not { SystemId: { } systemId } doctype)
            return head.Doctype?.FindElement(head.QualifiedName) is null && IsMeantAsRoot(head, set, root);

        var named = finder.Value.Find(
            new ResourceRequest(systemId, path, doctype.PublicId, ResourceKind.Dtd),
            set.Compiled.Input.EntryFiles.First().Metadata.Set);
        return named is not null && set.Compiled.Input.Entries.Items.Contains(named.Path);
    }

    // A program may load the document by its set alone, or join the sets so that wildcards find their declarations.
    private IEnumerable<SchemaSet> Readings(BoundSet owner)
    {
        yield return owner.Set;
        if (!owner.Rules.IsDtd
            && sets.Where(other => other != owner && !other.Rules.IsDtd).ToList() is { Count: > 0 } others)
        {
            yield return SchemaSet.Combine([owner.Set, .. others.Select(other => other.Set)]);
        }
    }
}
