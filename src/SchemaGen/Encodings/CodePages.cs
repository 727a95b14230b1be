using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace SchemaGen.Encodings;

/// <summary>The one way to the framework's code pages, so that a program can have their tables trimmed away.</summary>
internal static class CodePages
{
    public const string SwitchName = "SchemaGen.CodePages";

    [FeatureSwitchDefinition(SwitchName)]
    public static bool AreIncluded => !AppContext.TryGetSwitch(SwitchName, out bool isOn) || isOn;

    public static Encoding? Find(string name) =>
        AreIncluded ? CodePagesEncodingProvider.Instance.GetEncoding(name) : null;

    public static Encoding? Find(int codePage) =>
        AreIncluded ? CodePagesEncodingProvider.Instance.GetEncoding(codePage) : null;
}
