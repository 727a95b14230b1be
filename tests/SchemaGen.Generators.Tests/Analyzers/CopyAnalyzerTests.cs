namespace SchemaGen.Generators.Tests.Analyzers;

public class CopyAnalyzerTests
{
    private const string Two = "Order src = Order.Load(args[0]), dst = Order.Load(args[1]); ";

    [Theory]
    [InlineData("var l = src.Line[0]; dst.Line.Add(l); l.Quantity = 9;", "l.Quantity = 9")]
    [InlineData("var l = src.Line.First(x => x.Price > 1); dst.Line.Insert(0, l); l.Quantity++; l.Price = 1;", "l.Quantity++")]
    [InlineData("foreach (var l in src.Line.Where(x => x.Price > 1)) { dst.Line.Add(l); l.Price *= 2; }", "l.Price *= 2")]
    [InlineData("var c = src.Customer; dst.Customer = c; if (args.Length > 2) c.Name = args[2];", "c.Name = args[2]")]
    [InlineData("var l = src.Line[0]; dst.Line[0] = l; l.Quantity = 9;", "l.Quantity = 9")]
    [InlineData("var l = src.Line[0]; dst.Line = [l]; l.Quantity = 9;", "l.Quantity = 9")]
    [InlineData("var l = src.Line[0]; GC.KeepAlive(new Order { Line = { l } }); l.Quantity = 9;", "l.Quantity = 9")]
    [InlineData("var l = new Line(); src.Line.Add(l); dst.Line.Add(l); l.Quantity = 9;", "l.Quantity = 9")]
    [InlineData("new Batch().Order.Add(src); src.Line.Clear();", "src.Line.Clear()")]
    public void An_edit_of_the_original_after_it_was_copied_is_shown(string statements, string edit) =>
        Assert.Equal([$"SG6042 {edit}"], Analysis.Orders.Findings(Two + statements));

    [Theory]
    [InlineData("var l = new Line(); dst.Line.Add(l); l.Quantity = 9;")]
    [InlineData("var l = src.Line[0].Clone(); dst.Line.Add(l); l.Quantity = 9;")]
    [InlineData("var l = src.Line[0]; dst.Line.Add(l.Clone()); l.Quantity = 9;")]
    [InlineData("var l = src.Line[0]; l.Quantity = 9; dst.Line.Add(l);")]
    [InlineData("var l = src.Line[0]; src.Line.Remove(l); dst.Line.Add(l); l.Quantity = 9;")]
    [InlineData("var l = src.Line[0]; dst.Line.Add(l); l = dst.Line[^1]; l.Quantity = 9;")]
    [InlineData("var l = src.Line[0]; dst.Line.Add(l); l.Quantity = 9; dst.Line.Add(l);")]
    [InlineData("var l = src.Line[0]; for (int i = 1; i < 3; i++) { dst.Line.Add(l); l.Quantity = i; }")]
    [InlineData("var l = src.Line[0]; if (args.Length > 2) { dst.Line.Add(l); } else { l.Quantity = 9; }")]
    [InlineData("var l = src.Line[0]; src.Line = [l]; l.Quantity = 9;")]
    [InlineData("var l = src.Line[0]; new List<Line>().Add(l); l.Quantity = 9;")]
    [InlineData("var l = new Line(); if (args.Length > 2) src.Line.Add(l); else { dst.Line.Add(l); l.Quantity = 9; }")]
    public void An_edit_that_does_what_it_seems_to_is_left_alone(string statements) => Assert.Empty(Analysis.Orders.Findings(Two + statements));
}
