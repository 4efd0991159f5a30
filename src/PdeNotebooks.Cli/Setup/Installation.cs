namespace PdeNotebooks.Cli;

/// <summary>
/// Makes this machine ready to run notebooks. The current library goes into NuGet's own cache, which every kernel
/// looks in first: <c>#r "nuget:…"</c> then works in any folder, in Jupyter and VS Code too, with no configuration.
/// </summary>
internal static class Installation
{
    /// <summary>Does only what is not done yet, and needs no network when all is.</summary>
    public static async Task<KernelTool> EnsureAsync(TextWriter progress, CancellationToken cancellation)
    {
        var cache = PackageCache.OfThisUser();
        using var turn = await WaitForTurnAsync(cache, progress, cancellation);

        string feed = await FilledFeedAsync(progress, cancellation);
        cache.ForgetResolutionsLeadingElsewhere();

        bool isStale = !LibraryPackage
            .AllIn(feed)
            .All(package => cache.HasExactly(package) && cache.HasEarlierVersionsOf(package.Id));
        if (isStale)
        {
            progress.WriteLine("Installing the library…");
            cache.RemoveLibrary();
            await PackageRestore.LibraryAsync(feed, cache.PackagesFolder, cancellation);
        }

        if (isStale || !cache.Has(KernelTool.PackageId, KernelTool.Version))
        {
            progress.WriteLine("Fetching the kernel and the library's dependencies, if any are missing…");
            await PackageRestore.KernelAndDependenciesAsync(cancellation);
        }

        return new KernelTool(cache.PackagesFolder, feed);
    }

    /// <summary>
    /// Source that the user is working in comes first, then the packages that an installed tool carries.
    /// </summary>
    private static async Task<string> FilledFeedAsync(TextWriter progress, CancellationToken cancellation)
    {
        string bundled = Path.Combine(AppContext.BaseDirectory, "library");
        var checkout = Checkout.Around(Environment.CurrentDirectory);
        if (checkout is null && Directory.Exists(bundled))
        {
            return bundled;
        }

        checkout ??= Checkout.Around(AppContext.BaseDirectory)
            ?? throw new ToolException("This copy of pdenb lacks the library's packages. Install the tool again.");
        await checkout.FillFeedAsync(progress, cancellation);
        return checkout.Feed;
    }

    /// <summary>Keeps two runs of the tool from replacing the library at the same moment.</summary>
    private static async Task<FileStream> WaitForTurnAsync(
        PackageCache cache,
        TextWriter progress,
        CancellationToken cancellation
    )
    {
        string path = Path.Combine(Directory.CreateDirectory(cache.PackagesFolder).FullName, ".pdenb.lock");
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                if (attempt == 4)
                {
                    progress.WriteLine("Waiting for another pdenb to finish setting up…");
                }

                await Task.Delay(TimeSpan.FromSeconds(0.25), cancellation);
            }
        }
    }
}
