using System.Text;
using SchemaGen.Text;

namespace SchemaGen.Tests.Text;

public class NameTableTests
{
    [Fact]
    public void Each_pair_of_name_and_namespace_has_one_entry_with_a_dense_id()
    {
        var table = new NameTable();
        string[] namespaces = ["u", "v", "", "u", "w", "v", ""];

        Assert.Equal([0, 1, 2, 0, 3, 1, 2], namespaces.Select(uri => table.Intern("p:a", uri).Id));
        Assert.Equal(("p", "a", "v"), (table[1].Prefix, table[1].LocalName, table[1].NamespaceUri));
        Assert.Equal(("", "p:a"), (table[2].Prefix, table[2].LocalName));
    }

    [Fact]
    public void Names_that_collide_under_a_multiplying_hash_are_spread()
    {
        // "Aa" and "BB" have the same hash under h * 31 + c, and so has every string of them.
        var names = Enumerable.Range(0, 1 << 14).Select(n => string.Concat(Enumerable.Range(0, 14).Select(bit => ((n >> bit) & 1) == 0 ? "Aa" : "BB")));

        Assert.InRange(names.CountBy(name => SeededHash.Of(Encoding.UTF8.GetBytes(name)) & 0x3FFF).Max(bucket => bucket.Value), 1, 24);
    }
}
