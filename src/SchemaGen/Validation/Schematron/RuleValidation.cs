using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation.Sources;

namespace SchemaGen.Validation.Schematron;

/// <summary>
/// Validates by a set that has business rules: loads a tree while the grammar checks it, then applies the rules.
/// </summary>
internal static class RuleValidation
{
    /// <summary>Whether a document that is not a tree yet must be loaded as one.</summary>
    public static bool NeedsTree(SchemaSet set, ValidationOptions? options) =>
        set.HasRules && (options is not { SkipRules: true } || !UsesGrammar(set, options));

    /// <summary>Whether a grammar takes part. A set that has only rules accepts any root.</summary>
    public static bool UsesGrammar(SchemaSet set, ValidationOptions? options) =>
        !set.HasRules || set.Xsds.Parts.Length > 0 || set.HasDtd || options is { UseSchemaLocationHints: true };

    /// <summary>Loads some input as a tree, and validates it.</summary>
    public static ValidationResult Validate<TInput>(
        SchemaSet set, TInput input, Func<TInput, ReadOptions?, TreeBuilder> open, ValidationOptions? options)
    {
        TreeBuilder builder;
        try
        {
            builder = open(input, options?.Read);
        }
        catch (SchemaGenException failure)
        {
            return Unreadable(failure, options);
        }

        using (builder)
            return Load(set, builder, options, out _);
    }

    public static async Task<ValidationResult> ValidateAsync(
        SchemaSet set, Stream stream, ValidationOptions? options, CancellationToken cancellation)
    {
        TreeBuilder builder;
        try
        {
            builder = await TreeBuilder.FromStreamAsync(stream, options?.Read, cancellation).ConfigureAwait(false);
        }
        catch (SchemaGenException failure)
        {
            return Unreadable(failure, options);
        }

        using (builder)
            return Load(set, builder, options, out _);
    }

    /// <summary>Loads a tree and validates it. The document is null when the input is ill-formed.</summary>
    public static ValidationResult Load(
        SchemaSet set, TreeBuilder builder, ValidationOptions? options, out DomDocument? document)
    {
        var result = ValidationResult.Valid;
        if (UsesGrammar(set, options))
        {
            result = new ReaderValidation(set, builder.Reader, options ?? ValidationOptions.Default).ReadToEnd(builder);
            document = result.IsWellFormed ? builder.Finish() : null;
        }
        else
        {
            try
            {
                document = builder.ReadToEnd();
            }
            catch (SchemaGenException failure)
            {
                (document, result) = (null, Unreadable(failure, options));
            }
        }

        if (document is null)
            return result;
        if (options is { AddDefaults: true })
            DefaultsWriter.AddTo(document.Root);
        return Apply(set, result, document, isShallow: false, options);
    }

    /// <summary>Adds the verdict of the set's rules, if it has any, to that of its grammar.</summary>
    public static ValidationResult Apply(
        SchemaSet set, ValidationResult grammar, DomNode node, bool isShallow, ValidationOptions? options)
    {
        if (!set.HasRules || options is { SkipRules: true } || !grammar.IsWellFormed)
            return grammar;

        var log = new RuleLog(grammar, options ?? ValidationOptions.Default);
        foreach (var rules in set.BusinessRules)
            rules.Check(node, isShallow, log);
        return log.ToResult();
    }

    private static ValidationResult Unreadable(SchemaGenException failure, ValidationOptions? options)
    {
        foreach (var diagnostic in failure.Diagnostics)
            options?.OnDiagnostic?.Invoke(diagnostic);
        return new ValidationResult(failure.Diagnostics, isValid: false, isWellFormed: false, isTruncated: false);
    }
}
