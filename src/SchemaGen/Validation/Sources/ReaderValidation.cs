using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Prediction;

namespace SchemaGen.Validation.Sources;

/// <summary>
/// Feeds the driver from a reader, by pulling tokens itself or by being shown those that another pulls.
/// </summary>
internal sealed class ReaderValidation : EventSource
{
    private const int TokensPerCall = 512;

    private readonly Utf8XmlReader _reader;
    private readonly ValidationDriver _driver;
    private PredictedValidation? _prediction;

    public ReaderValidation(SchemaSet set, Utf8XmlReader reader, ValidationOptions options, bool isDocument = true)
    {
        _reader = reader;
        var roots = new RootChooser(set) { IsDocument = isDocument };
        _driver = new ValidationDriver(
            new ValidationRun(set.Xsds, options, this) { HasNamespaces = reader.HasNamespaces }, roots);
        if (!set.HasDtd)
            return;

        reader.OnValidityFault = roots.OnParserFault;
        if (reader.Dtd is null && isDocument)
            reader.ExternalSubset = roots;
        else if (reader.Dtd is { Name: { } name } && !set.UsesDocumentDtd)
            roots.AppliesTo(name);
    }

    public ValidationRun Run => _driver.Run;

    /// <summary>What is known of the element that has just started; null when it is not judged.</summary>
    public ElementSchemaInfo? CurrentInfo => _driver.Current?.Info;

    public override Bookmark Mark => _reader.Mark;

    public override Bookmark LeafTextMark => _reader.LeafTextMark;

    public override IPrefixResolver Prefixes => _reader.Prefixes;

    public override IEnumerable<KeyValuePair<string, string>> Bindings() =>
        ((NamespaceScope)_reader.Prefixes).Bindings();

    public override bool NamesHaveIds => true;

    public override bool ReportsUndeclaredEntities => true;

    /// <summary>Opens a reader on some input, and validates it to its end.</summary>
    public static ValidationResult Validate<TInput>(
        SchemaSet set, TInput input, Func<TInput, ReadOptions?, Utf8XmlReader> open, ValidationOptions? options)
    {
        Utf8XmlReader reader;
        try
        {
            reader = open(input, options?.Read);
        }
        catch (SchemaGenException failure)
        {
            foreach (var diagnostic in failure.Diagnostics)
                options?.OnDiagnostic?.Invoke(diagnostic);
            return new ValidationResult(failure.Diagnostics, isValid: false, isWellFormed: false, isTruncated: false);
        }

        using (reader)
            return new ReaderValidation(set, reader, options ?? ValidationOptions.Default).ReadToEnd();
    }

    /// <summary>Reads to the end, and fills the tree in the same pass if there is one.</summary>
    public ValidationResult ReadToEnd(TreeBuilder? tree = null)
    {
        try
        {
            while (!TryPump(tree))
                _reader.Fill();
            return Complete();
        }
        catch (SchemaGenException failure)
        {
            Run.ReportIllFormed(failure);
            return Run.ToResult();
        }
    }

    public async Task<ValidationResult> ReadToEndAsync(CancellationToken cancellation)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            while (!TryPump(null))
            {
                cancellation.ThrowIfCancellationRequested();
                await _reader.FillAsync(cancellation).ConfigureAwait(false);
            }

            return Complete();
        }
        catch (SchemaGenException failure)
        {
            Run.ReportIllFormed(failure);
            return Run.ToResult();
        }
    }

    public ValidationResult Complete()
    {
        _driver.Ids?.ResolveReferences(null);
        Run.Elements.Release();
        return Run.ToResult();
    }

    /// <summary>Judges the token on which the reader stands.</summary>
    public void Take()
    {
        var reader = _reader;
        switch (reader.TokenKind)
        {
            case XmlTokenKind.StartElement:
                if (Run.Elements.Top.Depth == 0)
                    Run.Dtd = reader.Dtd;
                _driver.StartElement(reader.CurrentName, reader.Attributes);
                Run.IsStandalone = Run.IsDtd && reader.IsStandalone;
                break;
            case XmlTokenKind.EndElement:
                _driver.EndElement();
                break;
            case XmlTokenKind.Text:
                _driver.Text(reader.ValueUtf8, reader.HasCharacterReferences);
                break;
            case XmlTokenKind.CData:
                _driver.Text(reader.ValueUtf8, isEscaped: true);
                break;
            case XmlTokenKind.EntityReference:
                _driver.EntityReference(reader.Name);
                break;
            default:
                _driver.Markup(reader.TokenKind);
                break;
        }
    }

    /// <summary>True at the end of the document, and false when the reader needs more input.</summary>
    private bool TryPump(TreeBuilder? tree)
    {
        ReadStatus status;
        do
            status = PumpSome(tree);
        while (status == ReadStatus.Token);
        return status == ReadStatus.End;
    }

    private PredictedValidation? TryPredict()
    {
        bool isAllowed = _reader.HasNamespaces && _reader.Observer is null;
        return isAllowed && Run.Schemas.Parts is [var first, ..] && first.CountUse()
            ? new PredictedValidation(_reader.State, _driver)
            : null;
    }

    /// <summary>
    /// The hot loop. It returns when the outermost element of the tree has ended, and now and then besides, because the
    /// JIT gives its best code only to methods that are called often.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ReadStatus PumpSome(TreeBuilder? tree)
    {
        var reader = _reader;
        var driver = _driver;
        var prediction = _prediction ??= TryPredict();
        for (int left = TokensPerCall; left > 0; left--)
        {
            if (prediction?.Advance(tree) != true)
            {
                var status = driver.IgnoresWhitespace ? reader.TryReadSkippingWhitespace() : reader.TryRead();
                if (status != ReadStatus.Token)
                    return status;
            }

            tree?.Add();
            var kind = reader.TokenKind;
            if (kind == XmlTokenKind.EndElement)
            {
                driver.EndElement();
                if (tree?.Elements.Innermost == 0)
                    break;
                continue;
            }

            if (kind != XmlTokenKind.StartElement || !driver.IsInRoot)
            {
                Take();
                if (kind == XmlTokenKind.StartElement)
                    tree?.Annotate(reader.CurrentName, driver.Current?.Info);
                continue;
            }

            var name = reader.CurrentName;
            var held = driver.StartOrHold(name, reader.Attributes);
            tree?.Annotate(name, held is null ? driver.Current?.Info : held.Info);
            if ((held is not null || !driver.ExpectsChildren) && reader.TryReadLeaf(out var text))
            {
                tree?.AddLeafEnd();
                if (held is null)
                    driver.EndLeaf(text);
                else
                    driver.EndHeld(name, held, text);
            }
            else if (held is not null)
            {
                driver.OpenHeld(name, held);
            }
        }

        return ReadStatus.Token;
    }
}
