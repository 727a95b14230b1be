// A partner's schema that is known only at run time, next to a generated one.
// With two arguments, it validates the second file against the first.
using SchemaGen.Validation;
using Shop.Orders;

string documents = Path.Combine(AppContext.BaseDirectory, "Documents");
string schemaPath = args is [var given, _] ? given : Path.Combine(documents, "carrier.xsd");
if (!SchemaSet.TryLoad(schemaPath, out var partner, out var faults))
{
    Console.Error.WriteLine(string.Join("\n", faults));
    return 2;
}

if (args is [_, var document])
{
    var result = partner.ValidateFile(document);
    Console.WriteLine(result);
    return result.IsValid ? 0 : 1;
}

// The order's schema lets any foreign element through. The partner's schema can judge them one by one...
string path = Path.Combine(documents, "shipped.xml");
foreach (var parcel in Order.Load(path).Any)
    Console.WriteLine($"Parcel {parcel.GetAttribute("tracking")}: {partner.Validate(parcel)}");

// ...or, joined with the generated one, in the same pass as the rest.
var both = SchemaSet.Combine(OrdersSchema.Instance, partner);
Console.WriteLine($"\nThe whole order: {both.ValidateFile(path)}");
return 0;
