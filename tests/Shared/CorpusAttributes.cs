namespace SchemaGen.Testing;

/// <summary>A fact that is reported as skipped where the corpus is absent.</summary>
public sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute() => Skip = Corpus.Absence;
}

/// <summary>A theory that is reported as skipped where the corpus is absent.</summary>
public sealed class CorpusTheoryAttribute : TheoryAttribute
{
    public CorpusTheoryAttribute() => Skip = Corpus.Absence;
}
