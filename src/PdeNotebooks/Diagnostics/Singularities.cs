namespace PdeNotebooks;

/// <summary>Finds the singular points of a steady problem on a region, and says what they do to its readings.</summary>
internal static class Singularities
{
    private const int MostNamed = 4;
    public const string PileTip = "the tip of a sheet pile",
        HeldJump = "a jump in the held value";

    /// <summary>In the order of their nodes.</summary>
    /// <param name="space">The operator.</param>
    /// <param name="spread">The range of the solution, against which a jump is measured.</param>
    public static List<Singularity> Of(RegionOperator space, double spread)
    {
        var grid = space.Grid;
        double least = 1e-6 * spread;
        return
        [
            .. JumpsAlongHeldFaces(space, least)
                .Concat(space.Links.Wedges.Select(wedge => At(space, wedge, least)).OfType<Singularity>())
                .Concat(CutCorners.Of(space, least))
                // Every node along the edge of a solid is singular, and the worst stands for them all.
                .OrderBy(point => point.Exponent)
                .DistinctBy(point => grid.Position(point.Node).With(point.Along, double.NaN))
                .OrderBy(point => point.Node),
        ];
    }

    /// <summary>Warnings for what no uniform grid resolves.</summary>
    public static IEnumerable<string> Warnings(IReadOnlyList<Singularity> points, RegionOperator space)
    {
        bool isSeepage = space.Grid.Model.IsSeepage;
        if (Stretched(space) is { } stretched)
        {
            yield return stretched;
        }
        var jumps = points.Where(point => point.Exponent == 0).ToList();
        if (jumps.Count > 0)
        {
            yield return isSeepage
                ? $"The head jumps at {Places(jumps)}, so the true discharge and exit gradient are infinite: those "
                    + "here grow as the grid is refined. Put a base or a sheet pile between the two heads."
                : $"The held value jumps at {Places(jumps)}, so the true inflow through the edges that meet there is "
                    + "infinite: InflowThrough grows as the grid is refined. The values of u are sound. "
                    + "For a finite inflow, let the value change over some length, or use Boundary.Convection.";
        }
        var pinches = points.Where(point => point.IsPinched).ToList();
        if (pinches.Count > 0)
        {
            yield return $"At {Places(pinches)} the flow squeezes through a point, where a good conductor ends "
                + $"against a "
                + "poor one. The grid allows for an exact point, but a gap or an overlap far smaller than a cell would "
                + $"change the {(isSeepage ? "discharge" : "inflow")} greatly. Give the real overlap, "
                + (pinches.Exists(point => point.Cause == PileTip) ? "by driving the pile into the layer, " : "")
                + "and check the result with GridStudy.Of.";
        }
    }

    /// <summary>What the points do to the readings of a result, for its view. Null if there are none.</summary>
    public static string? Note(IReadOnlyList<Singularity> points, RegionGrid grid)
    {
        if (points.Count == 0)
        {
            return null;
        }
        var worst = points.MinBy(point => point.Exponent)!;
        if (worst.Exponent is 0 or 1 || worst.IsPinched || grid.Lattice.IsGraded)
        {
            return $"The true gradient is infinite at {Places(points)}.";
        }
        return $"The true gradient is infinite at {Places(points)}. Because of {worst}, "
            + $"{(grid.Model.IsSeepage ? "the discharge converges" : "inflows converge")} only at the order "
            + $"{Digits.Short(2 * worst.Exponent, 3)}: GridStudy.Of tells how many digits to trust.";
    }

    public static string Places(IReadOnlyList<Singularity> points) =>
        string.Join(", ", points.Take(MostNamed).Select(point => point.Place))
        + (points.Count > MostNamed ? $" and {Digits.Count(points.Count - MostNamed)} more" : "");

    // What counts at a corner is the cell's shape once the axes are scaled to make the material isotropic.
    private static string? Stretched(RegionOperator space)
    {
        var grid = space.Grid;
        foreach (var wedge in space.Links.Wedges.Where(wedge => wedge.Exponent < 1))
        {
            var (a, b) = wedge.Plane;
            double Length(int axis) =>
                grid.Lattice.Axes[axis].Step
                / Math.Sqrt(wedge.Quadrants.Max(each => grid.Conductivities[axis, each.Cell]));
            double ratio = Math.Max(Length(a) / Length(b), Length(b) / Length(a));
            if (ratio > 5)
            {
                return $"Inaccurate: at the corner {grid.Position(wedge.Node).Describe(grid.Dimensions)} the cells "
                    + $"act as "
                    + $"if they were {Digits.Short(ratio, 2)} times as long as they are wide. Make the step along "
                    + $"{Location.AxisNames[Length(a) > Length(b) ? a : b]} that much smaller, and keep the other.";
            }
        }
        return null;
    }

    private static Singularity? At(RegionOperator space, Wedge wedge, double least)
    {
        var (cause, exponent) = (CauseOf(space.Grid, wedge), wedge.Exponent);
        if (wedge.Ends is var (first, last))
        {
            if (first.Face.IsHeld && last.Face.IsHeld)
            {
                bool jumps = Math.Abs(space.HeldValue(first.Face, t: 0) - space.HeldValue(last.Face, t: 0)) > least;
                (cause, exponent) = jumps ? (HeldJump, 0) : (cause, exponent);
            }
            else if (exponent == 1 && wedge.Quadrants.Count == 2 && Differ(space, first.Face, last.Face))
            {
                return Named("a change of condition", 1);
            }
        }
        return exponent < 1 ? Named(cause, exponent) : null;

        Singularity Named(string name, double lambda) =>
            new(
                wedge.Node,
                space.Grid.Position(wedge.Node),
                space.Dimensions,
                3 - wedge.Plane.A - wedge.Plane.B,
                name,
                lambda
            )
            {
                IsPinched = lambda > 0 && wedge.IsPinched,
            };
    }

    private static string CauseOf(RegionGrid grid, Wedge wedge)
    {
        if (wedge.Ends is not var (first, last))
        {
            return "a corner of a material";
        }
        if (wedge.Quadrants.Count == 4 && grid.Model.Slits.Count > 0)
        {
            return PileTip;
        }
        if (wedge.Quadrants.Count == 3)
        {
            return "a re-entrant corner";
        }
        return first.IsHeld != last.IsHeld ? "a change of condition" : "a corner of a material";
    }

    // Whether two faces of one straight edge would give their node different fluxes.
    private static bool Differ(RegionOperator space, BoundaryFace face, BoundaryFace other)
    {
        (double Supply, double Loss) Flux(BoundaryFace side)
        {
            var (value, box) = (side.Condition!.Value, space.Grid.BoxOf(side));
            var (gain, loss) = side.IsHeld ? (0, double.PositiveInfinity) : space.Links.Exchange(side);
            double area = space.Grid.AreaOf(side);
            return (gain / area * Jump.LimitAt(value, box.From, box.To, t: 0), loss / area);
        }
        static bool AreApart(double a, double b) =>
            a != b && !(Math.Abs(a - b) < 0.05 * Math.Min(Math.Abs(a), Math.Abs(b)));
        return face.Condition != other.Condition
            && (AreApart(Flux(face).Supply, Flux(other).Supply) || AreApart(Flux(face).Loss, Flux(other).Loss));
    }

    // A function may jump anywhere along an edge, between the nodes too.
    private static IEnumerable<Singularity> JumpsAlongHeldFaces(RegionOperator space, double least)
    {
        var grid = space.Grid;
        foreach (var face in grid.Faces.Where(face => face.IsHeld && face.Condition!.Value.VariesInSpace))
        {
            var (value, box) = (face.Condition!.Value, grid.BoxOf(face));
            if (face.Chord is not null)
            {
                // The ends of a border are corners, which are looked at on their own.
                var near = box.From.Towards(box.To, grid.Rim!.Corners.Contains(face.Node) ? 1e-6 : 0);
                if (Jump.Between(value, near, box.To, t: 0, least * Math.Abs(face.Condition.A)) is { } found)
                {
                    var place = (found.At - box.From).Length < 1e-3 * grid.AreaOf(face) ? box.From : found.At;
                    yield return new(face.Node, place, dimensions: 2, along: 2, HeldJump, exponent: 0);
                }
                continue;
            }
            foreach (int axis in Enumerable.Range(0, grid.Dimensions).Where(axis => axis != face.Axis))
            {
                // At the end of a held stretch, what the function gives beyond it is of no account.
                bool goesOn = grid.FacesAt(face.Node)
                    .Any(other =>
                        other.Condition == face.Condition
                        && other.Axis == face.Axis
                        && grid.BoxOf(other).To[axis] != box.To[axis]
                    );
                var start = box.Centre.With(axis, double.Lerp(box.From[axis], box.To[axis], goesOn ? 0 : 1e-6));
                double noticeable = least * Math.Abs(face.Condition.A);
                if (Jump.Between(value, start, box.Centre.With(axis, box.To[axis]), t: 0, noticeable) is { } jump)
                {
                    double steps = Math.Round((jump.At[axis] - box.From[axis]) / box.Width(axis), 4);
                    var place = box.From.With(axis, box.From[axis] + steps * box.Width(axis));
                    yield return new(face.Node, place, grid.Dimensions, 3 - face.Axis - axis, HeldJump, exponent: 0);
                }
            }
        }
    }
}
