using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Binding.Conversion;

/// <summary>
/// Prepares an object for Newtonsoft.Json, which reads a member before it sets it, in order to fill the object that is
/// there. Reading a required child that is absent would throw.
/// </summary>
internal static class RequiredChildren
{
    public static void AddTo(TypedElement owner)
    {
        foreach (var member in owner.Binding?.Members ?? [])
        {
            if (member.Member is not { Kind: MemberKind.Element, IsRequired: true, IsList: false, ValueType: null }
                || member.Declarations is not [{ IsAbstract: false } declaration])
            {
                continue;
            }

            // An object that the serializer could not have made itself would hide that the JSON
            // does not name its class.
            var access = new MemberAccess(owner, member.Number);
            bool isPlain = declaration.Type is ComplexTypeDefinition { IsAbstract: false, BaseType: not null };
            if (isPlain && access.FindChild<TypedElement>() is null)
                access.SetChild(owner.Binding!.Schema.OfElement(declaration.Id).NewInstance());
        }
    }
}
