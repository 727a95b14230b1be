using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using SchemaGen.AspNetCore.Mvc;
using SchemaGen.Binding;

namespace SchemaGen.AspNetCore;

/// <summary>Sets up MVC for typed documents.</summary>
public static class MvcBuilderXmlExtensions
{
    /// <summary>
    /// Lets actions take and return generated classes as XML. A body, in XML or JSON, is validated by its schema, and
    /// one that is refused gives problem details before the action runs.
    /// </summary>
    [RequiresDynamicCode(DocumentInputFormatter.NeedsReflection)]
    [RequiresUnreferencedCode(DocumentInputFormatter.NeedsReflection)]
    public static IMvcBuilder AddSchemaGenFormatters(this IMvcBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);

        // After all other set-up, which may add or replace formatters.
        builder.Services.PostConfigure<MvcOptions>(options =>
        {
            if (options.InputFormatters.OfType<DocumentInputFormatter>().Any())
                return;
            options.InputFormatters.Insert(0, new DocumentInputFormatter([.. options.InputFormatters]));
            options.OutputFormatters.Insert(0, new DocumentOutputFormatter());
            options.Filters.Add(new RefusalFilter());
            options.ModelMetadataDetailsProviders.Add(new SuppressChildValidationMetadataProvider(
                typeof(TypedElement)));
        });
        return builder;
    }
}
