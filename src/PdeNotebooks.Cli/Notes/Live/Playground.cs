namespace PdeNotebooks.Cli;

/// <summary>A page with one cell, and examples to start from.</summary>
internal static class Playground
{
    public const string PageName = "playground.html";

    private static readonly (string English, string Spanish, string Code)[] Examples =
    [
        (
            "A cooling fin",
            "Una aleta",
            """
            #!pde --dx 0.05
            T'' = m^2 (T - T_air)
            m = 2;  T_air = 25
            0 < x < 1
            T = 100 at x = 0
            T' = 0 at x = 1
            """
        ),
        (
            "A travelling front",
            "Un frente que avanza",
            """
            #!pde --dx 0.25 --until 2
            u_t = u_xx + 6 u (1 - u)
            -10 < x < 20
            u = 1 at x = -10;  u_x = 0 at x = 20
            u = 1/(1 + exp(x))^2 at t = 0
            """
        ),
        (
            "A round plate",
            "Una placa redonda",
            """
            #!pde --dx 0.05
            u_xx + u_yy = -4
            x^2 + y^2 < 1
            u = x y on the boundary
            """
        ),
        (
            "A heated bar",
            "Una barra que se calienta",
            """
            var bar = Pde.Heat(length: 10, diffusivity: 0.835)
                .WithEnds(Boundary.Dirichlet(100), Boundary.Dirichlet(50))
                .WithInitial(0);
            bar.Solve(Scheme.CrankNicolson, dx: 2, dt: 0.1, until: 10).CompareWith(bar.Exact())
            """
        ),
        (
            "A slider",
            "Un deslizador",
            """
            var rod = Pde.Heat(length: 1, diffusivity: 1)
                .WithEnds(Boundary.Dirichlet(0), Boundary.Dirichlet(0))
                .WithInitial(x => Math.Min(x, 1 - x));
            View.Slider("s", from: 0.3, to: 0.6, step: 0.01,
                s => rod.Solve(Scheme.Ftcs, dx: 0.05, dt: s * 0.0025, until: 40 * s * 0.0025).Profiles())
            """
        ),
    ];

    /// <summary>What the page downloads: the cell that loads the library, and the reader's own.</summary>
    public static Notebook Notebook { get; } =
        new(
            Path.ChangeExtension(PageName, NotebookFiles.Jupyter),
            FileDigest: "",
            DibReader.NotebookMetadata(),
            [
                new("load", CellKind.Code, $"#r \"nuget:{LibraryPackage.EntryId}, {LibraryPackage.Version}\"", []),
                new("playground", CellKind.Code, Examples[0].Code, []),
            ]
        );

    public static string Page(Wording wording, LiveAssets live)
    {
        var buttons = Examples.Select(example =>
            $"""<button type="button" value="{Html.Escape(example.Code)}">"""
            + $"{wording.Say(example.English, example.Spanish)}</button>"
        );
        return Pages.Page(
            wording.Playground,
            wording.Language,
            [.. Pages.Head(scripts: []), .. live.HeadFor(Notebook)],
            $"""
            <header><a href="{Pages.IndexName}">{Html.Escape(wording.Title)}</a></header>
            <main class="playground">
            <h1>{wording.Playground}</h1>
            <p>{wording.Say(
                "Type C#, or a problem under a first line of <code>#!pde</code>. Or start from an example.",
                "Escribe C#, o un problema bajo una primera línea <code>#!pde</code>. O empieza por un ejemplo."
            )}</p>
            <noscript><p>{wording.Say("This page needs JavaScript.", "Esta página necesita JavaScript.")}</p></noscript>
            <div class="live-bar examples" hidden>
            {Html.Lines(buttons)}
            </div>
            <div class="cell" data-cell="playground">{CodeListing.ToHtml(Examples[0].Code, "csharp")}</div>
            </main>
            """
        );
    }
}
