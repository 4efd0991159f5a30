namespace PdeNotebooks.Tests;

/// <summary>Steady problems on shapes, whose source and conditions make one smooth function exact.</summary>
internal static class Manufactured
{
    public static RegionPoissonProblem Steady(string shape, string condition, double shift)
    {
        var (region, sides) = shape == "polygon" ? Polygon(turn: 0.3 + shift) : Round(shift, shape == "annulus");
        var problem = Pde.Poisson(region, 1).WithSource((x, y) => 1.2 * Exp(0.7 * x) * Sin(1.3 * y + 0.4) - 2 * x);
        foreach (var (k, (edge, normal)) in sides.Index())
        {
            double Outward(double x, double y) => Gradient(x, y).Dot(normal(new(x, y)));
            Boundary[] kinds =
            [
                Boundary.Dirichlet(U),
                Boundary.Neumann(Outward),
                Boundary.Robin(2, 1, (x, y) => 2 * U(x, y) + Outward(x, y)),
            ];
            int kind = Array.IndexOf(["held", "derivative", "mixed"], condition);
            problem = problem.WithEdge(edge, kinds[kind >= 0 ? kind : k % 3]);
        }
        return problem;
    }

    /// <summary>Where the level is free, it is the one that fits best.</summary>
    public static double LargestError(ScalarField field, bool isFloating)
    {
        double[] errors = [.. field.Grid.Positions().Zip(field.Values, (at, value) => value - U(at.X, at.Y))];
        return isFloating ? (errors.Max() - errors.Min()) / 2 : errors.Max(Abs);
    }

    private static double U(double x, double y) => Exp(0.7 * x) * Sin(1.3 * y + 0.4) + x * y * y;

    private static Location Gradient(double x, double y) =>
        new(0.7 * Exp(0.7 * x) * Sin(1.3 * y + 0.4) + y * y, 1.3 * Exp(0.7 * x) * Cos(1.3 * y + 0.4) + 2 * x * y);

    private static (Region, List<(Edge, Func<Location, Location>)>) Round(double shift, bool hasHole)
    {
        var centre = new Location(shift, 0.2);
        Location Radial(Location at) => 1 / (at - centre).Length * (at - centre);
        var (disc, hole) = (Region.Circle(centre.X, centre.Y, 1), Region.Circle(centre.X, centre.Y, 0.43));
        List<(Edge, Func<Location, Location>)> sides = [(Edge.Left, Radial), (Edge.Right, Radial)];
        return hasHole ? (disc.Without(hole), [.. sides, (Edge.Touching(hole), at => -1 * Radial(at))]) : (disc, sides);
    }

    private static (Region, List<(Edge, Func<Location, Location>)>) Polygon(double turn)
    {
        (double X, double Y)[] upright = [(-1, -0.5), (1, -0.6), (0.8, 0.7), (-0.3, 0.9)],
            corners =
            [.. upright.Select(at => (at.X * Cos(turn) - at.Y * Sin(turn), at.X * Sin(turn) + at.Y * Cos(turn)))];
        (Edge, Func<Location, Location>) Side(int k)
        {
            var (from, to) = (corners[k], corners[(k + 1) % corners.Length]);
            return (Edge.Along(from, to), _ => new Segment(new(from.X, from.Y), new(to.X, to.Y)).Normal);
        }
        return (Region.Polygon(corners), [.. Enumerable.Range(0, corners.Length).Select(Side)]);
    }
}
