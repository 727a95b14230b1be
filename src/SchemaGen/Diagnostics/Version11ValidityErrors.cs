using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults in a document against the rules that only XML Schema 1.1 has.</summary>
internal static class Version11ValidityErrors
{
    public static readonly FaultKind TimezoneKind = new("SG3103", "A date or time lacks a required time zone, or has a prohibited one");

    public static Fault Timezone(string value, string type, bool isRequired) => TimezoneKind.With(
        isRequired
            ? $"{value} has no time zone, but {Quote(type)} needs one, such as Z or +01:00"
            : $"{value} has a time zone, but {Quote(type)} allows none",
        "cvc-explicitTimezone-valid");
}
