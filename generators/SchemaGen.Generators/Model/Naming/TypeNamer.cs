using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Generators.Model.Naming;

/// <summary>Names the classes, enums and structs of a set. docs/mapping.md states the rule for users.</summary>
internal sealed class TypeNamer(
    ComponentIndex index, ClassMapper classes, ValueMapper values, Func<TypeShape, NameScope> scopeOf)
{
    private const int ElementRank = 0, TypeRank = 1, AbstractElementRank = 2, AttributeRank = 3;

    public void Run()
    {
        var globals = new List<Claim>();
        var locals = new List<(TypeShape Shape, TypeOrigin Origin)>();
        foreach (var origin in index.Types)
        {
            if (ShapeOf(origin) is not { } shape)
                continue;
            if (shape is ClassShape { Element: { IsGlobal: true } element }
                && (origin.Type.Name is null || !element.IsAbstract))
            {
                globals.Add(ClaimFor(shape, element));
            }
            else if (origin.Owner is not null || origin.Element is not null)
            {
                locals.Add((shape, origin));
            }
            else
            {
                globals.Add(
                    ClaimFor(shape, origin.Spelling, origin.Type.Name is null ? AttributeRank : TypeRank, "Type"));
            }
        }

        foreach (var (shape, owner) in classes.ElementOnly)
        {
            if (owner is null)
            {
                globals.Add(ClaimFor(shape, shape.Element!));
            }
            else
            {
                locals.Add(
                    (
                        shape,
                        new(
                            shape.Definition,
                            shape.XmlNamespace,
                            shape.Element!.Name.LocalName,
                            owner,
                            shape.Element)));
            }
        }

        foreach (var claims in globals.OrderBy(claim => claim.Spelling, StringComparer.Ordinal)
            .GroupBy(claim => scopeOf((TypeShape)claim.Shape)))
        {
            claims.Key.Settle(claims);
        }

        NameLocals(locals);

        // C# lets no type have a member of its own name.
        foreach (var union in index.Types
            .Select(ShapeOf)
            .OfType<UnionShape>()
            .Where(union => ReservedNames.UnionMembers.Contains(union.Name)))
        {
            union.Name = scopeOf(union).Take(union.Name + "Type");
        }
    }

    private static Claim ClaimFor(TypeShape shape, ElementDeclaration element) =>
        ClaimFor(
            shape,
            element.Name.LocalName,
            element.IsAbstract ? AbstractElementRank : ElementRank,
            element.IsAbstract ? "Base" : "Element");

    private static Claim ClaimFor(TypeShape shape, string spelling, int rank, string suffix)
    {
        string name = shape.XmlNamespace == XmlNamespaces.Xml
            ? "Xml" + Identifiers.Pascal(spelling)
            : Identifiers.Pascal(spelling);
        return new Claim(shape, spelling, name, rank, name + suffix);
    }

    // A local name stands alone where it is the only one of its kind;
    // otherwise each that has it takes its owner's name in front.
    private void NameLocals(List<(TypeShape Shape, TypeOrigin Origin)> locals)
    {
        var named = locals.Where(local => local.Origin.Spelling.Length > 0 && local.Origin.Owner is not null);
        foreach (var rivals in named.GroupBy(local =>
            (Scope: scopeOf(local.Shape), Name: Identifiers.Pascal(local.Origin.Spelling))))
        {
            // The value of an element that has a class is named after that class.
            var contenders = rivals.Where(local => !IsValueOfClass(local.Shape, local.Origin)).ToList();
            if (contenders is [var only] && rivals.Key.Scope.TryTake(rivals.Key.Name))
                only.Shape.Name = rivals.Key.Name;
        }

        foreach (var (shape, origin) in locals.Where(local => local.Shape.Name.Length == 0)
            .OrderBy(local => IsValueOfClass(local.Shape, local.Origin)))
        {
            shape.Name = scopeOf(shape).Take(
                IsValueOfClass(shape, origin) ? classes.OfElements[origin.Element!].Name + "Value" : LongName(origin));
        }
    }

    private bool IsValueOfClass(TypeShape shape, TypeOrigin origin) =>
        shape is not ClassShape && origin.Element is { } element && classes.OfElements.ContainsKey(element);

    private string LongName(TypeOrigin origin)
    {
        string own = origin.Spelling.Length > 0 ? Identifiers.Pascal(origin.Spelling) : origin.Role;
        if (origin.Owner is not { } owner)
            return own;
        return Identifiers.Concat(ShapeOf(owner) is { Name.Length: > 0 } named ? named.Name : LongName(owner), own);
    }

    private TypeShape? ShapeOf(TypeOrigin origin) => classes.OfType(origin.Type) ?? values.GeneratedFor(origin.Type);
}
