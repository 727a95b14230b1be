using SchemaGen.Datatypes.Checking;
using SchemaGen.XPath.Evaluation;

namespace SchemaGen.XPath.Functions;

/// <summary>
/// <c>contains(' A B C ', concat(' ', code, ' '))</c>, which is how rule sets write a code list, as a look-up in a set.
/// </summary>
/// <param name="list">The first argument.</param>
/// <param name="separator">What stands on both sides of the code.</param>
/// <param name="code">Gives one atomic value or none.</param>
internal sealed class CodeListLookup(byte[] list, byte separator, Expr code) : BooleanExpr(code)
{
    // A list of thousands is searched faster once or twice than it is indexed.
    private const int SearchesWithoutSet = 4;

    private ByteStringIndex? _codes;
    private int _searches;

    public override bool Test(DynamicContext context, Values.XdmValue focus)
    {
        var text = context.Read(context.StringOf(code.Evaluate(context, focus))).Text;
        if (text.Length + 2 > list.Length)
            return false;
        if (text.IndexOf(separator) < 0 && (_codes is not null || ++_searches > SearchesWithoutSet))
            return (_codes ??= MakeSet()).Find(text) >= 0;

        context.Spend(list.Length >> 3);
        return list.AsSpan().IndexOf([separator, .. text, separator]) >= 0;
    }

    /// <summary>Whatever stands between two separators.</summary>
    private ByteStringIndex MakeSet()
    {
        var codes = new ByteStringIndex(Array.FindAll(list, b => b == separator).Length);
        int start = Array.IndexOf(list, separator) + 1;
        for (int end; start > 0 && (end = Array.IndexOf(list, separator, start)) >= 0; start = end + 1)
            codes.Add(list.AsSpan(start, end - start), 0);
        return codes;
    }
}
