using System.CommandLine;
using System.Globalization;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Options;

/// <summary>
/// Makes the kinds of option that several commands have, so that each kind is checked and worded in one way.
/// </summary>
internal static class Flags
{
    public static Option<bool> Switch(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> Text(string name, string valueName, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = valueName };

    /// <summary>An option that takes one value each time that it is given.</summary>
    public static Option<string[]> Repeated(
        string name, string valueName, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = valueName, Arity = ArgumentArity.OneOrMore };

    public static Option<string> Choice(string name, string description, params string[] words) =>
        Text(name, string.Join('|', words), description).Among(words);

    public static Option<T> Among<T>(this Option<T> option, params string[] words)
    {
        option.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => !words.Contains(token.Value)))
            {
                result.AddError(
                    $"{option.Name} cannot be '{token.Value}'; "
                        + $"expected {string.Join(", ", words[..^1])} or {words[^1]}");
            }
        });
        return option;
    }

    public static Option<int?> Count(string name, string description, params string[] aliases) => new(name, aliases)
    {
        Description = description,
        HelpName = "n",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
                || count == 0)
            {
                result.AddError($"{name} cannot be '{result.Tokens[0].Value}'; expected a whole number from 1 up");
            }

            return count;
        },
    };

    /// <summary>Names of files. The parser would take a misspelt option for one.</summary>
    public static Argument<string[]> Files(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = arity };
        argument.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => token.Value is ['-', _, ..]))
            {
                result.AddError(
                    $"'{token.Value}' is no option of this command; for a file of that name, write './{token.Value}'");
            }
        });
        return argument;
    }

    /// <summary>
    /// The canonical name of an encoding that the call names, and that can have the byte order mark that it asks for.
    /// </summary>
    public static string KnownEncoding(string name, bool? byteOrderMark = null)
    {
        try
        {
            name = EncodingRegistry.Default.Get(name).Name;
            return byteOrderMark == true && !name.StartsWith("UTF-", StringComparison.Ordinal)
                ? throw new UsageException($"{name} has no byte order mark; leave out --bom")
                : name;
        }
        catch (SchemaGenException e)
        {
            throw new UsageException(FlagWording.Of(e.Diagnostics[0].Message));
        }
    }

    /// <summary>Refuses a call that has both options.</summary>
    public static void Exclude(this ParseResult call, Option one, Option other)
    {
        if (call.GetResult(one) is { Implicit: false } && call.GetResult(other) is { Implicit: false })
            throw new UsageException($"{one.Name} and {other.Name} exclude each other");
    }
}
