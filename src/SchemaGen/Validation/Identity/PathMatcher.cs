using SchemaGen.Schemas.Model;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// Tests the element steps of one branch of a selector or field, from the innermost open element outwards.
/// </summary>
internal sealed class PathMatcher(PathBranch branch, bool lastStepIsKnown)
{
    private readonly NameTest[] _steps = [.. branch.Steps];
    private readonly bool _anyDepth = branch.AnyDepth;

    public static bool Passes(NameTest test, string namespaceUri, string localName) =>
        (test.LocalName is null || test.LocalName == localName)
        && (test.NamespaceUri is null || test.NamespaceUri == namespaceUri);

    public bool Matches(OpenElement element, int contextDepth)
    {
        int below = element.Depth - contextDepth;
        if (_anyDepth ? below < _steps.Length : below != _steps.Length)
            return false;

        for (int i = _steps.Length - 1; i >= 0; i--, element = element.Parent!)
        {
            if (!(lastStepIsKnown && i == _steps.Length - 1)
                && !Passes(_steps[i], element.Name.NamespaceUri, element.Name.LocalName))
            {
                return false;
            }
        }

        return true;
    }
}
