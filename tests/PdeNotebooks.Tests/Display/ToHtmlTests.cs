using System.Reflection;
using System.Runtime.Loader;

namespace PdeNotebooks.Tests;

/// <summary>A host with no adapter looks for a public <c>string ToHtml()</c> on the value that ends a cell.</summary>
public class ToHtmlTests
{
    [Fact]
    public void Every_class_that_can_end_a_cell_has_the_method()
    {
        var without = new[] { typeof(Pde), typeof(View) }
            .SelectMany(type => type.Assembly.ExportedTypes)
            .Where(type => type is { IsClass: true } and not { IsAbstract: true, IsSealed: true })
            .Where(type => MethodOf(type)?.ReturnType != typeof(string));

        Assert.Equal([typeof(SolveOptions)], without);
    }

    [Fact]
    public void It_gives_what_a_notebook_shows_with_its_styles_and_pictures()
    {
        var run = Bar.Solve(Scheme.Ftcs, dx: 2, dt: 0.1, until: 1);

        string html = (string)MethodOf(run.GetType())!.Invoke(run, null)!;

        Assert.Equal(View.Of(run).ToHtml(), html);
        Expect.Mentions(html, "<style>", "src=\"data:image/svg+xml");
    }

    [Fact]
    public void Without_the_displays_it_gives_the_text_and_names_their_package()
    {
        var library = new WithoutDisplays().LoadFromAssemblyPath(typeof(Pde).Assembly.Location);
        object edge = library.GetType(typeof(Edge).FullName!)!.GetProperty(nameof(Edge.Left))!.GetValue(null)!;

        string html = (string)MethodOf(edge.GetType())!.Invoke(edge, null)!;

        Expect.Mentions(html, $"<pre>{Edge.Left}</pre>", "PdeNotebooks.Display");
    }

    private static MethodInfo? MethodOf(Type type) =>
        type.GetMethod("ToHtml", BindingFlags.Public | BindingFlags.Instance, Type.EmptyTypes);

    private sealed class WithoutDisplays : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == "PdeNotebooks.Display" ? throw new FileNotFoundException() : null;
    }
}
