namespace PdeNotebooks.Tests;

/// <summary>The worked examples of the courses, as the lessons state them.</summary>
internal static class Examples
{
    public static readonly HeatProblem Bar = Pde.Heat(length: 10, diffusivity: 0.835)
        .WithEnds(Boundary.Dirichlet(100), Boundary.Dirichlet(50))
        .WithInitial(0);

    public static readonly WaveProblem String = Pde.Wave(length: 1, speed: 1)
        .WithEnds(Fixed, Fixed)
        .WithInitial(x => -Math.Sin(Math.PI * x))
        .WithInitialVelocity(_ => 0);

    public static readonly Region Soil = Region
        .Rectangle(x: (0, 120), y: (0, 60))
        .Without(Region.Rectangle(x: (40, 80), y: (40, 60)));

    public static readonly SeepageProblem Azud = WithAzudEdges(Pde.Seepage(Soil, permeability: 1));

    public static readonly Region Square = Region.Rectangle(x: (0, 1), y: (0, 1));

    public static readonly RegionHeatProblem Plate = Pde.Heat(Square, diffusivity: 1)
        .WithEdge(Edge.Left, Boundary.Dirichlet(100))
        .WithEdge(Edge.Right, Boundary.Dirichlet(0))
        .WithOtherEdges(Boundary.Insulated)
        .WithInitial(0);

    public static readonly Region Cube = Region.Box((0, 1), (0, 1), (0, 1));

    public static readonly Region Ell = Square.Without(Region.Rectangle((0.5, 1), (0.5, 1)));

    public static Boundary Fixed => Boundary.Dirichlet(0);

    public static SeepageProblem WithAzudEdges(SeepageProblem problem) =>
        problem
            .WithEdge(Edge.Top.Between(0, 40), Boundary.Dirichlet(100))
            .WithEdge(Edge.Top.Between(80, 120), Boundary.Dirichlet(60))
            .WithOtherEdges(Boundary.Insulated);

    /// <summary>A built-in scheme by the name of its property, for theories.</summary>
    public static Scheme Named(string name) => (Scheme)typeof(Scheme).GetProperty(name)!.GetValue(null)!;
}
