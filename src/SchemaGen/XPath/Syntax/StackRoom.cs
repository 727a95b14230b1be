using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;

namespace SchemaGen.XPath.Syntax;

/// <summary>
/// Turns the end of the stack into a diagnostic, for threads with little of it and for limits that were raised.
/// </summary>
internal static class StackRoom
{
    public static void Ensure()
    {
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }
        catch (InsufficientExecutionStackException)
        {
            throw XPathErrors.Stack().ToException();
        }
    }
}
