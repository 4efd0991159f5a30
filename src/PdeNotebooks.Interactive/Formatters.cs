using Microsoft.DotNet.Interactive.Formatting;

namespace PdeNotebooks.Interactive;

/// <summary>Has the library's values shown as their views, in a notebook and in a page that runs.</summary>
internal static class Formatters
{
    public static void Register()
    {
        // Every public class of ours, and lists of them: without a formatter the kernel would dump their properties.
        var shown = typeof(Pde)
            .Assembly.ExportedTypes.Concat([
                typeof(View),
                typeof(Diagram),
                typeof(Table),
                typeof(Exercise),
                typeof(Verdict),
            ])
            .Where(type =>
                type is { IsClass: true, IsAbstract: false } || type == typeof(View) || type == typeof(Exercise)
            );
        foreach (var type in shown.Where(type => type != typeof(SolveOptions)))
        {
            Register(type);
            Register(typeof(IEnumerable<>).MakeGenericType(type));
        }

        Register(typeof(Fraction));
    }

    private static void Register(Type type)
    {
        Formatter.Register(type, (value, writer) => writer.Write(View.Of(value).ToHtml()), HtmlFormatter.MimeType);
        Formatter.Register(
            type,
            (value, writer) => writer.Write(View.Of(value).ToString()),
            PlainTextFormatter.MimeType
        );
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }
}
