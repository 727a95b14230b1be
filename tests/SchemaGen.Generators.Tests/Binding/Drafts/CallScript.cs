using System.Collections;
using System.Globalization;
using System.Reflection;
using SchemaGen.Binding;
using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Tests.Vocabularies;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Generators.Tests.Binding.Drafts;

/// <summary>Makes a seeded sequence of calls on new objects of one set, and notes all that a caller could see.</summary>
/// <param name="root">A class of the set.</param>
/// <param name="seed">Decides the calls.</param>
/// <param name="makesNodes">Whether each object is asked for its element as soon as it is made.</param>
internal sealed class CallScript(Type root, int seed, bool makesNodes)
{
    private static readonly WriteOptions[] Layouts =
    [
        null, null, new() { Indent = false }, new() { NewLine = "\r\n", IndentText = "\t" }, new() { Encoding = "ISO-8859-1" },
        new() { Encoding = "UTF-16" }, new() { XmlDeclaration = false }, new() { Gzip = true }, new() { XhtmlEmptyTags = true },
    ];

    private readonly Random _random = new(seed);
    private readonly List<TypedElement> _objects = [];
    private readonly Type[] _classes = ClassesOf(root);

    public List<string> Log { get; } = [];

    /// <summary>How many saves were done without making nodes.</summary>
    public int SavesOfDrafts { get; private set; }

    public CallScript Run(int calls)
    {
        Make(root, depth: 3);
        Action<TypedElement>[] kinds = [Set, Set, Set, Set, Set, Read, Read, Save, Save, Stream, Make, Make, Copy, Validate, Print, EditList];
        for (int i = 0; i < calls; i++)
        {
            var (call, target) = (Pick(kinds), _random.Next(3) == 0 ? _objects[0] : Pick(_objects));
            Note($"{call.Method.Name} on {Describe(target)}");
            if (Record.Exception(() => call(target)) is { } failure)
                Note(failure is ArgumentOutOfRangeException ? "out of range" : $"{failure.GetType()}: {failure.Message}");
        }

        _objects.ForEach(Print);
        _objects.ForEach(Inspect);
        return this;
    }

    private static Type[] ClassesOf(Type root)
    {
        var schema = New(root).Binding.Schema;
        var classes = root.Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(TypedElement)) && type.GetConstructor([]) is not null);
        return [.. classes.Where(type => !type.IsAbstract && New(type).Binding.Schema == schema)];
    }

    private static TypedElement New(Type type) => (TypedElement)Activator.CreateInstance(type);

    private static Type ItemTypeOf(TypedMember member) =>
        member.Member.IsList ? member.Property.PropertyType.GenericTypeArguments[0] : member.Property.PropertyType;

    private static object Call(object list, Type declaring, string method, params object[] arguments) => declaring
        .MakeGenericType(list.GetType().GetInterface("ICollection`1").GenericTypeArguments)
        .GetMethod(method)
        .Invoke(list, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private void Note(object seen) => Log.Add(Describe(seen));

    // An object is known by the order in which it was first seen, so that identity is compared too.
    private string Describe(object value)
    {
        if (value is TypedElement unseen && !_objects.Contains(unseen))
            _objects.Add(unseen);
        return value switch
        {
            TypedElement element => $"{element.GetType().Name}#{_objects.IndexOf(element)}",
            IEnumerable items and not string => $"[{string.Join(", ", items.Cast<object>().Select(Describe))}]",
            _ => Convert.ToString(value ?? "null", CultureInfo.InvariantCulture),
        };
    }

    private void Make(TypedElement unused) => Note(Make(Pick(_classes), depth: 2));

    /// <summary>An object that has its required members and some others, set in any order.</summary>
    private TypedElement Make(Type type, int depth)
    {
        var made = New(type);
        _objects.Add(made);
        if (makesNodes)
            _ = made.Xml;

        var members = TypedMember.Of(made).Where(each => each.Member.Kind is MemberKind.Element or MemberKind.Attribute or MemberKind.Value);
        foreach (var member in members.OrderBy(_ => _random.Next()).ToList())
        {
            bool isWanted = member.Member.IsRequired || (depth > 0 && _random.Next(3) == 0);
            for (int count = !isWanted ? 0 : member.Member.IsList ? _random.Next(1, 3) : 1; count > 0; count--)
            {
                if (GoodValue(made, member, depth - 1) is { } value)
                    Note(Record.Exception(() => member.Put(made, value))?.Message);
            }
        }

        return made;
    }

    private object GoodValue(TypedElement owner, TypedMember member, int depth)
    {
        var type = ItemTypeOf(member);
        if (Array.FindAll(_classes, type.IsAssignableFrom) is [_, ..] fitting)
            return depth < -2 ? null : Make(Pick(fitting), depth);
        if (type == typeof(DomElement))
            return new DomElement("{urn:example:other}extra");
        return SampleValues.Accepted(owner.GetType(), member, type) is [_, ..] values ? Pick(values) : null;
    }

    private object AnyValue(TypedElement owner, TypedMember member)
    {
        var type = ItemTypeOf(member);
        object[] others = [.. SampleValues.Of(type), .. _objects.Where(type.IsInstanceOfType)];
        int odds = type.IsSubclassOf(typeof(TypedElement)) ? 2 : 6;
        return _random.Next(odds) == 0 && others.Length > 0 ? Pick(others) : GoodValue(owner, member, depth: 1);
    }

    private void Set(TypedElement target)
    {
        var member = Pick(TypedMember.Of(target).ToList());
        if (_random.Next(6) == 0)
        {
            member.Set(target, null);
        }
        else if (member.Member.IsList && _random.Next(3) == 0)
        {
            var items = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(ItemTypeOf(member)));
            for (int count = _random.Next(3); count > 0; count--)
                items.Add(items.Count > 0 && _random.Next(3) == 0 ? items[0] : AnyValue(target, member));
            member.Set(target, items);
        }
        else
        {
            member.Put(target, AnyValue(target, member));
        }
    }

    private void EditList(TypedElement target)
    {
        var member = Pick(TypedMember.Of(target).Where(each => each.Member.IsList && each.Member.Kind != MemberKind.AnyAttributes).ToList());
        object list = member.Get(target);
        var begun = ((IEnumerable)list).GetEnumerator();
        int index = _random.Next(2);
        Note(_random.Next(6) switch
        {
            0 => Call(list, typeof(IList<>), "RemoveAt", index),
            1 => Call(list, typeof(IList<>), "Insert", index, AnyValue(target, member)),
            2 => Call(list, typeof(IList<>), "set_Item", index, AnyValue(target, member)),
            3 => Call(list, typeof(ICollection<>), "Add", AnyValue(target, member)),
            _ => Call(list, typeof(IList<>), "get_Item", index),
        });
        Note(Call(list, typeof(ICollection<>), "get_Count"));
        while (begun.MoveNext())
            Note(begun.Current);
    }

    private void Read(TypedElement target)
    {
        Note(target.IsNil);
        foreach (var member in TypedMember.Of(target))
            Note(member.Get(target));
    }

    private void Copy(TypedElement target) => Note(target.Clone());

    private void Validate(TypedElement target) => Note(target.Validate());

    private void Print(TypedElement target)
    {
        Note(target.ToString());
        Note(target.ToXml(Pick(Layouts)));
    }

    private void Save(TypedElement target)
    {
        using var stream = new MemoryStream();
        try
        {
            target.Save(stream, Pick(Layouts), validate: _random.Next(3) > 0);
            SavesOfDrafts += target.Backing.Element is null ? 1 : 0;
        }
        finally
        {
            Note(System.Text.Encoding.Latin1.GetString(stream.ToArray()));
        }
    }

    private void Stream(TypedElement unused)
    {
        var envelope = Make(root, depth: 0);
        var lists = TypedMember.Of(envelope).Where(each => each.Member.IsList && ItemTypeOf(each).IsSubclassOf(typeof(TypedElement)));
        var member = Pick(lists.ToList());
        var records = Array.CreateInstance(ItemTypeOf(member), 4);
        for (int i = 0; i < records.Length; i++)
            records.SetValue(AnyValue(envelope, member), i);

        using var stream = new MemoryStream();
        object[] arguments = [stream, member.Get(envelope), records, Pick(Layouts)];
        var write = typeof(Records).GetMethod(nameof(Records.Write)).MakeGenericMethod(ItemTypeOf(member));
        write.Invoke(envelope.Binding.Schema.Records, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        Note(System.Text.Encoding.Latin1.GetString(stream.ToArray()));
    }

    private void Inspect(TypedElement target)
    {
        Note(target.Xml.Path);
        foreach (var element in target.Xml.Elements().Prepend(target.Xml))
        {
            var info = element.GetSchemaInfo();
            Note($"{element.QualifiedName} as {info?.Declaration?.Name} of {info?.Type.Name}, {element.Nodes().Count()} nodes");
            Note(element.Attributes.Select(attribute => $"{attribute.QualifiedName}={attribute.Value}"));
        }
    }
}
