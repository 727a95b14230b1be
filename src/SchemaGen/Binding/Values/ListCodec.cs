using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Values;

internal sealed class ListCodec<T>(ValueCodec<T> item) : ValueCodec<IReadOnlyList<T>>
{
    internal override IReadOnlyList<T> Read(
        ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes)
    {
        var items = new List<T>();
        foreach (var word in new ListItems(text))
            items.Add(item.Read(word, type.ItemType!, prefixes));
        return items.AsReadOnly();
    }

    internal override string Write(IReadOnlyList<T> value, SimpleTypeDefinition type, DomElement? scope) =>
        string.Join(
            " ",
            value.Select(each =>
                Checked(
                    each is null
                        ? ""
                        : Respelling.Fit(item.Write(each, type.ItemType!, scope), type.ItemType!.Datatype))));

    // Such an item would be read back as none, or as two.
    private static string Checked(string word) =>
        word.Length > 0 && !word.Any(c => XmlChars.IsWhitespace(c))
            ? word
            : throw BindingErrors.BadItem(word).ToException();
}
