using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>A named attribute group. Validation needs only the uses that it gives to types.</summary>
internal sealed record AttributeGroup(ExpandedName Name, IReadOnlyList<AttributeUse> Uses, string? Documentation);
