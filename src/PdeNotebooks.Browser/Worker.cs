using System.Globalization;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using PdeNotebooks.Interactive;

namespace PdeNotebooks.Browser;

/// <summary>All that passes between C# and <c>live-worker.js</c>, the script of the browser's worker.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Worker
{
    private static Session? session;

    /// <summary>Sets the library up. A cell may use the assemblies that are named.</summary>
    [JSExport]
    public static void Start(string[] assemblies)
    {
        Host.ShowsMessagesOnly = Host.IsWebPage = true;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = AsInTheKernel();
        Formatters.Register();
        Page.Listen(Post);
        session = new Session(new Compiler(assemblies.Select(ReadAssembly)));
    }

    /// <summary>Puts a file that the lesson reads into the worker's own file system, which is in memory.</summary>
    [JSExport]
    public static void AddFile(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.WriteAllBytes(path, content);
    }

    /// <summary>Runs the last of these cells. The results of those above it show only where that is asked.</summary>
    [JSExport]
    public static Task Run(string[] cells, int[] shown) => session!.RunAsync(cells, shown);

    /// <summary>Shows one position of a slider of the last of these cells.</summary>
    [JSExport]
    public static Task Slide(string[] cells, int[] shown, int slider, int position) =>
        session!.SlideAsync(cells, shown, slider, position);

    /// <summary>The page has only the invariant culture. These are the ways in which en-US prints numbers otherwise.</summary>
    private static CultureInfo AsInTheKernel()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        var numbers = culture.NumberFormat;
        (numbers.PositiveInfinitySymbol, numbers.NegativeInfinitySymbol) = ("∞", "-∞");
        numbers.PercentPositivePattern = numbers.PercentNegativePattern = 1;
        return culture;
    }

    [JSImport("post", "worker")]
    private static partial void Post(string kind, string text);

    [JSImport("readAssembly", "worker")]
    private static partial byte[] ReadAssembly(string name);
}
