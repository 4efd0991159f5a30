namespace PdeNotebooks.Tests;

/// <summary>Figures of regions with curved edges.</summary>
public class ShapeFigureTests
{
    private static readonly Region Ring = Region.Circle(0, 0, 2).Without(Region.Circle(0, 0, 1));

    private static readonly RegionPoissonProblem Rounded = Pde.Poisson(
            Region
                .Rectangle((0, 40), (0, 40))
                .Without(Region.Rectangle((0, 20), (0, 20)))
                .Union(Region.Circle(20, 20, 20)),
            1
        )
        .WithOtherEdges(Boundary.Dirichlet(75));

    [Fact]
    public void A_coarse_map_is_trimmed_to_the_ring_and_has_colour_up_to_its_edges()
    {
        var map = Ring.Grid(0.7).Sample((x, _) => x).Map().Model.Marks.OfType<Raster>().Single();
        Xy[] outline = [.. map.Trim!.Select(map.PlaceOf)];
        double area = outline.Zip(outline.Skip(1), (a, b) => a.X * b.Y - a.Y * b.X).Sum() / 2;

        Assert.Equal(3 * PI, area, 0.01);
        Assert.All(map.Trim!, share =>
        {
            int Tile(double part, int side) =>
                Clamp((int)(part * map.Values.GetLength(side)), 0, map.Values.GetLength(side) - 1);
            Assert.Equal(map.PlaceOf(share).X, map.Values[Tile(share.X, 0), Tile(share.Y, 1)], 0.05);
        });
    }

    [Fact]
    public void Level_lines_end_on_the_true_edge()
    {
        var field = Ring.Grid(0.5).Sample((x, _) => x);
        var lines = Contours.Trace(new FieldMap(field, new(field.Model)).Cells(), level: 0.3);
        var radii = lines.SelectMany(line => new[] { line[0], line[^1] }).Select(end => double.Hypot(end.X, end.Y));

        Assert.Equal([1, 1, 2, 2], radii.Select(radius => Round(radius, 2)).Order());
    }

    [Fact]
    public void A_molecule_beside_the_curve_has_the_weights_of_Shortley_and_Weller()
    {
        // With α = √3 − 1 they are 4/α, −2/(1 + α) and −2/(α(1 + α)).
        var labels = Rounded.Solve(10).Molecule(9, 11).Model.Marks.OfType<Label>().Select(label => label.Text);

        Assert.Equal(
            ["0.732 Δx", "0.732 Δy", "5.464", "−1.155", "−1.155", "−1.577", "−1.577"],
            labels.Where(text => text.Length > 0).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void The_grid_picks_out_its_two_shortened_arms()
    {
        var curves = GridViews.Nodes(Rounded.Grid(10)).Model.Marks.OfType<Curve>();
        var arms = curves.Single(curve => curve.Name == "shortened arm").Points.Chunk(3).ToList();

        Assert.Equal(2, arms.Count);
        Assert.All(arms, arm => Assert.Equal(10 * (Sqrt(3) - 1), Polylines.Distance(arm[0], arm[1]), 1e-4));
    }

    [Fact]
    public void A_molecule_outside_the_region_is_refused() =>
        Assert.Contains("outside", Assert.Throws<BadInputException>(() => Rounded.Solve(10).Molecule(1, 1)).Message);
}
