namespace SchemaGen.Parsing;

/// <summary>Sees every token that a reader's user reads.</summary>
internal abstract class ReaderObserver
{
    public abstract void OnToken(Utf8XmlReader reader);

    /// <summary>Called once, after the last token of a well-formed document.</summary>
    public virtual void OnEnd(Utf8XmlReader reader)
    {
    }
}
