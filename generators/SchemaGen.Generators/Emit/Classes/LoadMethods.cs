namespace SchemaGen.Generators.Emit.Classes;

/// <summary>
/// Writes the static methods that read a document, for a global element's class and for the set's. UBL has them for 1,600 elements, so
/// their documentation is inherited, and their types have short aliases.
/// </summary>
internal static class LoadMethods
{
    private const string Options = "_Options? options = null";
    private const string Result = "out _Result result";

    public static void WriteAll(CodeWriter code, string type, string binding)
    {
        WriteBasic(code, type, binding, hides: false);
        WriteFurther(code, type, binding, hides: false);
        WriteAsyncTwins(code, type, binding, hides: false);
    }

    /// <summary>Those of every global element; <paramref name="hides"/> says that a base class has them too.</summary>
    public static void WriteBasic(CodeWriter code, string type, string binding, bool hides)
    {
        string head = Head(hides);
        code.Gap();
        code.Line($"""
            /// <inheritdoc cref="_Roots.Load"/>
            {head} {type} Load(_Source source, {Options}, bool validate = true) => {binding}.Load<{type}>(source, options, validate);
            /// <inheritdoc cref="_Roots.LoadAsync"/>
            {head} Tasks::Task<{type}> LoadAsync(_Source source, {Options}, bool validate = true, _Token cancellationToken = default) => {binding}.LoadAsync<{type}>(source, options, validate, cancellationToken);
            /// <inheritdoc cref="_Roots.TryLoad"/>
            public static bool TryLoad(_Source source, {Found(type)}, {Result}, {Options}) => {binding}.TryLoad(source, out root, out result, options);
            /// <inheritdoc cref="_Roots.Parse"/>
            {head} {type} Parse([_Syntax("Xml")] string xml, {Options}, bool validate = true) => {binding}.Parse<{type}>(xml, options, validate);
            """);
    }

    /// <summary>Those that only likely roots get.</summary>
    public static void WriteFurther(CodeWriter code, string type, string binding, bool hides) => code.Line($"""
        /// <inheritdoc cref="_Roots.LoadFile"/>
        {Head(hides)} {type} Load(string path, {Options}, bool validate = true) => {binding}.LoadFile<{type}>(path, options, validate);
        /// <inheritdoc cref="_Roots.LoadLenient"/>
        {Head(hides)} {type} LoadLenient(_Source source, {Result}, {Options}) => {binding}.LoadLenient<{type}>(source, out result, options);
        /// <inheritdoc cref="_Roots.TryParse"/>
        public static bool TryParse([_Syntax("Xml")] string xml, {Found(type)}, {Result}, {Options}) => {binding}.TryParse(xml, out root, out result, options);
        """);

    /// <summary>An async method can have no out parameter, so these give the result beside the root.</summary>
    public static void WriteAsyncTwins(CodeWriter code, string type, string binding, bool hides) => code.Line($"""
        /// <inheritdoc cref="_Roots.TryLoadAsync"/>
        {Head(hides)} Tasks::Task<({type}? Root, _Result Result)> TryLoadAsync(
            _Source source, {Options}, _Token cancellationToken = default) =>
            {binding}.TryLoadAsync<{type}>(source, options, cancellationToken);
        /// <inheritdoc cref="_Roots.LoadLenientAsync"/>
        {Head(hides)} Tasks::Task<({type} Root, _Result Result)> LoadLenientAsync(
            _Source source, {Options}, _Token cancellationToken = default) =>
            {binding}.LoadLenientAsync<{type}>(source, options, cancellationToken);
        """);

    private static string Head(bool hides) => hides ? "public static new" : "public static";

    private static string Found(string type) => $"[_NotNullWhen(true)] out {type}? root";
}
