// A vocabulary that has a DTD. The DTD is compiled in, so its entities and defaults work without any file being read.
using Kitchen.Recipes;
using SchemaGen.Binding;

string path = args is [var given, ..] ? given : Path.Combine(AppContext.BaseDirectory, "Documents", "plums.xml");
if (!Recipe.TryLoad(path, out var recipe, out var result))
{
    Console.Error.WriteLine(result);
    return 1;
}

Console.WriteLine($"{recipe.Title} ({recipe.Course}, serves {recipe.Serves})");
var ingredients = recipe.Ingredient.ToDictionary(ingredient => ingredient.Id);
foreach (var step in recipe.Step)
{
    Console.WriteLine("- " + string.Concat(step.Items.Select(item => item switch
    {
        TextRun run => run.Text,
        Use use => $"{ingredients[use.Ref].Amount} {ingredients[use.Ref].Value}",
        Time time => $"[{time.Value}]",
        _ => "",
    })));
}

recipe.Ingredient.Add(new Ingredient { Id = "cream", Value = "cream" });
recipe.Step.Add(new Step { Items = { "Serve with ", new Use { Ref = "cream" }, "." } });
Console.WriteLine($"\nWith one more step, it is {recipe.Validate()}:\n{recipe.ToXml()}");
return 0;
