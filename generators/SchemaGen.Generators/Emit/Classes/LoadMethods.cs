namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Writes the static methods that read a document, for a global element's class and for the set's.</summary>
internal static class LoadMethods
{
    /// <summary>Writes them for the class <paramref name="type"/>; <paramref name="hides"/> says that a base class has them too.</summary>
    public static void Write(CodeWriter code, string type, string binding, bool hides)
    {
        // UBL has these for 1,600 elements, so their documentation is inherited, and their types have short aliases.
        const string Options = "_Options? options = null";
        const string Result = "out _Result result";
        string head = hides ? "public static new" : "public static", found = $"[_NotNullWhen(true)] out {type}? root";
        code.Gap();
        code.Line($"""
            /// <inheritdoc cref="_Roots.LoadFile"/>
            {head} {type} Load(string path, {Options}, bool validate = true) => {binding}.LoadFile<{type}>(path, options, validate);
            /// <inheritdoc cref="_Roots.Load"/>
            {head} {type} Load(_Source source, {Options}, bool validate = true) => {binding}.Load<{type}>(source, options, validate);
            /// <inheritdoc cref="_Roots.LoadAsync"/>
            {head} Tasks::Task<{type}> LoadAsync(_Source source, {Options}, bool validate = true, _Token cancellationToken = default) => {binding}.LoadAsync<{type}>(source, options, validate, cancellationToken);
            /// <inheritdoc cref="_Roots.LoadLenient"/>
            {head} {type} LoadLenient(_Source source, {Result}, {Options}) => {binding}.LoadLenient<{type}>(source, out result, options);
            /// <inheritdoc cref="_Roots.TryLoad"/>
            public static bool TryLoad(_Source source, {found}, {Result}, {Options}) => {binding}.TryLoad(source, out root, out result, options);
            /// <inheritdoc cref="_Roots.Parse"/>
            {head} {type} Parse([_Syntax("Xml")] string xml, {Options}, bool validate = true) => {binding}.Parse<{type}>(xml, options, validate);
            /// <inheritdoc cref="_Roots.TryParse"/>
            public static bool TryParse([_Syntax("Xml")] string xml, {found}, {Result}, {Options}) => {binding}.TryParse(xml, out root, out result, options);
            """);
    }
}
