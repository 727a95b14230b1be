namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Writes the static methods that read a document, for a global element's class and for the set's.</summary>
internal static class LoadMethods
{
    /// <summary>Writes them for the class <paramref name="type"/>; <paramref name="hides"/> says that a base class has them too.</summary>
    public static void Write(CodeWriter code, string type, string binding, bool hides)
    {
        // UBL has these for 1,600 elements, so their documentation is inherited and not repeated.
        const string Options = "Check::ValidationOptions? options = null";
        const string Result = "out Check::ValidationResult result";
        string head = hides ? "public static new" : "public static", found = $"[_NotNullWhen(true)] out {type}? root";
        code.Gap();
        code.Line($"""
            /// <inheritdoc cref="Bind::Roots.LoadFile"/>
            {head} {type} Load(string path, {Options}, bool validate = true) => {binding}.LoadFile<{type}>(path, options, validate);
            /// <inheritdoc cref="Bind::Roots.Load"/>
            {head} {type} Load(Bind::XmlSource source, {Options}, bool validate = true) => {binding}.Load<{type}>(source, options, validate);
            /// <inheritdoc cref="Bind::Roots.LoadAsync"/>
            {head} Tasks::Task<{type}> LoadAsync(Bind::XmlSource source, {Options}, bool validate = true, Threading::CancellationToken cancellationToken = default) => {binding}.LoadAsync<{type}>(source, options, validate, cancellationToken);
            /// <inheritdoc cref="Bind::Roots.LoadLenient"/>
            {head} {type} LoadLenient(Bind::XmlSource source, {Result}, {Options}) => {binding}.LoadLenient<{type}>(source, out result, options);
            /// <inheritdoc cref="Bind::Roots.TryLoad"/>
            public static bool TryLoad(Bind::XmlSource source, {found}, {Result}, {Options}) => {binding}.TryLoad(source, out root, out result, options);
            /// <inheritdoc cref="Bind::Roots.Parse"/>
            {head} {type} Parse([_Syntax("Xml")] string xml, {Options}, bool validate = true) => {binding}.Parse<{type}>(xml, options, validate);
            /// <inheritdoc cref="Bind::Roots.TryParse"/>
            public static bool TryParse([_Syntax("Xml")] string xml, {found}, {Result}, {Options}) => {binding}.TryParse(xml, out root, out result, options);
            """);
    }
}
