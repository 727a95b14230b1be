using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>Builds keys, key references and uniqueness rules (Structures 3.11).</summary>
internal sealed class IdentityConstraintBuilder(DefinitionTable symbols, LoadLog log)
{
    private const string Unchecked = "the constraint is left unchecked";

    private readonly Dictionary<(SchemaDocument, ExpandedName), (XsdNode Node, IdentityConstraint Constraint)> _byFile =
        [];
    private readonly Dictionary<ExpandedName, (XsdNode Node, IdentityConstraint Constraint)> _byName = [];
    private readonly List<(XsdNode Node, IdentityConstraint Constraint)> _references = [];
    private readonly List<(XsdNode Node, ElementDeclaration Element)> _borrowers = [];

    /// <summary>
    /// The constraints that an element defines.
    /// Those that it names by <c>ref</c> are added by <see cref="LinkReferences"/>.
    /// </summary>
    public IReadOnlyList<IdentityConstraint> BuildAll(XsdNode node, ElementDeclaration element)
    {
        if (node.Child("unique", "key", "keyref") is null)
            return [];

        var constraints = node.Children.Where(child => child.Tag is "unique" or "key" or "keyref").ToList();
        _borrowers.AddRange(constraints.Where(child => child["ref"] is not null).Select(child => (child, element)));
        return [.. constraints.Where(child => child["name"] is not null).Select(Build)];
    }

    /// <summary>Runs last, as a key may be declared on any element, however deep.</summary>
    public void LinkReferences()
    {
        foreach (var nodes in _borrowers.GroupBy(borrower => borrower.Element, borrower => borrower.Node))
        {
            nodes.Key.IdentityConstraints =
                [.. nodes.Key.IdentityConstraints.Union(nodes.Select(Borrowed).OfType<IdentityConstraint>())];
        }

        foreach (var (node, reference) in _references)
        {
            if (Find(node, "refer") is not { } target)
                continue;

            var name = target.Constraint.Name;
            var key = reference.ReferencedKey = target.Constraint;
            if (key.Kind == IdentityConstraintKind.KeyRef)
            {
                log.Breach(
                    node.LocationOf("refer"), SchemaComponentErrors.ReferenceToKeyRef(name.LocalName), Unchecked);
                SwitchOff(reference);
            }
            else if (key.FieldPaths.Count != reference.FieldPaths.Count && !node.IsBroken && !target.Node.IsBroken)
            {
                var fault = SchemaComponentErrors.FieldCountDiffers(
                    reference.Name.LocalName, reference.FieldPaths.Count, name.LocalName, key.FieldPaths.Count);
                log.Breach(node.Location, fault, Unchecked);
                SwitchOff(reference);
            }
            else if (key.SelectorPath.Branches.Count == 0)
            {
                SwitchOff(reference);
            }
        }
    }

    /// <summary>Leaves the constraint in the model, but has it select nothing.</summary>
    private static void SwitchOff(IdentityConstraint constraint)
    {
        constraint.SelectorPath = constraint.SelectorPath with { Branches = [] };
        if (constraint.ReferencedKey?.Kind == IdentityConstraintKind.KeyRef)
            constraint.ReferencedKey = null;
    }

    private (XsdNode Node, IdentityConstraint Constraint)? Find(XsdNode node, string attribute)
    {
        var name = node.Expand(node[attribute]!);
        if (_byFile.TryGetValue((node.Document, name), out var target) || _byName.TryGetValue(name, out target))
        {
            symbols.CheckImported(node, attribute, name);
            return target;
        }

        var known = _byName.Keys.Select(key => new SchemaName(SchemaName.Key, key));
        symbols.ReportUnknown(node, attribute, new SchemaName(SchemaName.Key, name), known);
        return null;
    }

    private IdentityConstraint? Borrowed(XsdNode node)
    {
        if (Find(node, "ref") is not { } target)
            return null;

        if (target.Node.Tag != node.Tag)
        {
            log.Breach(
                node.LocationOf("ref"),
                Version11SchemaErrors.ConstraintOfOtherKind(target.Constraint.Name.LocalName, node.Tag));
        }

        return target.Constraint;
    }

    private IdentityConstraint Build(XsdNode node)
    {
        var kind = node.Tag switch
        {
            "key" => IdentityConstraintKind.Key,
            "keyref" => IdentityConstraintKind.KeyRef,
            _ => IdentityConstraintKind.Unique,
        };
        IdentityPath[] fields = [.. node.Children.Where(child => child.Tag == "field").Select(ReadPath)];
        var constraint = new IdentityConstraint(node.GlobalName, kind, ReadPath(node.Child("selector")), fields)
        {
            Location = node.Location,
            Documentation = node.Documentation,
            AllowsUntypedFields = log.IsLenient,
        };

        if (fields.Any(field => field.Branches.Count == 0))
            SwitchOff(constraint);
        _byFile.TryAdd((node.Document, constraint.Name), (node, constraint));
        if (!_byName.TryAdd(constraint.Name, (node, constraint)))
        {
            var fault = SchemaReferenceErrors.Duplicate(
                SchemaName.Key, constraint.Name.LocalName, _byName[constraint.Name].Node.Location);
            log.Breach(node.LocationOf("name"), fault);
        }

        if (node["refer"] is not null)
            _references.Add((node, constraint));
        return constraint;
    }

    private IdentityPath ReadPath(XsdNode? node)
    {
        if (node?["xpath"] is not { } text)
            return new IdentityPath("", []);
        var parser = new IdentityPathParser(text, isField: node.Tag == "field", node.Scope, node.XPathDefaultNamespace);
        var path = parser.Parse();
        if (path is null)
        {
            log.Breach(
                node.LocationOf("xpath"), SchemaComponentErrors.BadPath(node.Tag, text, parser.Problem), Unchecked);
        }

        return path ?? new IdentityPath(text, []);
    }
}
