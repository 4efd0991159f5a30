namespace PdeNotebooks;

/// <summary>How a flow is solved: the staggered cell, and one step of the projection method.</summary>
internal static class ProjectionViews
{
    private const int MostCellsWithArrows = 300,
        Tiles = 120;

    private static readonly Rgb ArrowInk = new(0x222222);

    public static View Cell(FlowModel model)
    {
        Xy[] alongX = [(0, 0.5), (1, 0.5)],
            alongY = [(0.5, 0), (0.5, 1)];
        Mark[] marks =
        [
            Patch.Box(0, 0, 1, 1, Palette.Blue.Faded(0.1)),
            Curve.Strokes(
                [
                    [(-0.3, 0), (1.3, 0)],
                    [(-0.3, 1), (1.3, 1)],
                    [(0, -0.3), (0, 1.3)],
                    [(1, -0.3), (1, 1.3)],
                ],
                Palette.Grey
            ),
            Curve.Strokes(
                alongX.Select(at => VectorViews.Arrow((at.X - 0.14, at.Y), 0.28, 0)),
                Palette.Blue,
                2.5,
                "u, along x"
            ),
            Curve.Strokes(
                alongY.Select(at => VectorViews.Arrow((at.X, at.Y - 0.14), 0, 0.28)),
                Palette.Orange,
                2.5,
                "v, along y"
            ),
            Curve.Dots([(0.5, 0.5)], Palette.Green, "pressure", size: 11) with
            {
                IsData = false,
            },
            new Label((0.5, 0.5), "p(i, j)", Anchor.Above),
            new Label((-0.14, 0.5), "u(i − ½, j)", Anchor.Left),
            new Label((1.14, 0.5), "u(i + ½, j)", Anchor.Right),
            new Label((0.5, -0.14), "v(i, j − ½)", Anchor.Below),
            new Label((0.5, 1.14), "v(i, j + ½)", Anchor.Above),
        ];
        var plot = new Plot(
            "The staggered cell",
            "A cell with the pressure at its centre, u on its left and right sides, and v on its bottom and top.",
            PlotAxis.Hidden with
            {
                Range = (-0.8, 1.8),
            },
            PlotAxis.Hidden with
            {
                Range = (-0.4, 1.4),
            },
            marks
        );
        return new Report(
            new Diagram(plot with { HasTrueAspect = true }),
            Paragraph.Plain(
                "As much leaves each cell as enters it, and the two pressures beside a side drive the fluid across it:"
            ),
            Paragraph.Formula("[u(i + ½, j) − u(i − ½, j)]/Δx + [v(i, j + ½) − v(i, j − ½)]/Δy = 0"),
            Paragraph.Formula(
                $"du(i + ½, j)/dt = −[p(i + 1, j) − p(i, j)]/Δx − ∂(u·u)/∂x − ∂(v·u)/∂y + {Digits.Short(model.Viscosity)}·∇²u"
                    + (model.BodyForce.IsZero ? "" : " + fx")
            )
        );
    }

    public static View Step(FlowSystem system, double dt)
    {
        double[] start = system.Start(),
            accelerations = new double[start.Length];
        system.WriteAccelerations(start, t: 0, accelerations);
        double[] pushed = [.. start.Zip(accelerations, (velocity, acceleration) => velocity + dt * acceleration)],
            projected = [.. pushed],
            before = system.Projection.Divergences(pushed, dt);
        double[] pressures = Array.ConvertAll(
            system.Projection.Apply(projected, system.Projection.Inflows.At(dt)).ToArray(),
            impulse => impulse / dt
        );
        system.Centre(pressures);
        double[] corrections = [.. projected.Zip(pushed, (after, was) => after - was)];

        double fastest = pushed.Concat(projected).Max(Math.Abs),
            divergence = before.Max(Math.Abs);
        Diagram Picture(string title, string name, double[] byCell, double reach, double[] velocities, string note) =>
            new(
                Draw(system.Grid, title, MapOf(system.Grid, byCell, name, reach), velocities, fastest) with
                {
                    Note = note,
                }
            );
        return new Report(
            Picture(
                "1. Push: v* = v + Δt·(ν∇²v − (v·∇)v + f)",
                "∇·v*",
                before,
                divergence,
                pushed,
                "With no pressure, more enters the blue cells than leaves them, and the orange ones are drained."
            ),
            Picture(
                "2. Solve for the pressure: ∇²p = ∇·v* ÷ Δt",
                "p",
                pressures,
                pressures.Max(Math.Abs),
                corrections,
                "It is high where fluid piled up. The arrows are the correction, −Δt·∇p."
            ),
            Picture(
                "3. Correct: v = v* − Δt·∇p",
                "∇·v",
                system.Projection.Divergences(projected, dt),
                divergence,
                projected,
                "Now as much leaves each cell as enters it."
            )
        );
    }

    private static Raster MapOf(StaggeredGrid grid, double[] byCell, string name, double reach)
    {
        var (across, up) = new Section(grid.Model.Shape).Tiles(Tiles);
        var tiles = new double[across.Cells, up.Cells];
        for (int k = 0; k < tiles.Length; k++)
        {
            var (i, j) = Math.DivRem(k, up.Cells);
            var centre = new Location((across[i] + across[i + 1]) / 2, (up[j] + up[j + 1]) / 2);
            double value =
                grid.Model.Region.Covers(centre) && grid.CellAt(centre) is { } cell ? byCell[cell.Index] : double.NaN;
            tiles[i, j] = Math.Abs(value) < 1e-9 * reach ? 0 : value;
        }
        return new(tiles, (across.Start, up.Start), (across.End, up.End), name)
        {
            Range = reach > 0 ? (-reach, reach) : (-1, 1),
            Colours = Palette.Diverging,
        };
    }

    private static Plot Draw(StaggeredGrid grid, string title, Raster map, double[] velocities, double fastest)
    {
        var shown = grid.Cells.Count <= MostCellsWithArrows ? grid.Passages : [];
        double longest = 0.85 * Math.Min(grid.Lattice[0].Step, grid.Lattice[1].Step);
        Xy[] ArrowOf(Passage passage)
        {
            var way = longest * velocities[passage.Index] / fastest * passage.Normal;
            return VectorViews.Arrow(
                (passage.Centre.X - way.X / 2, passage.Centre.Y - way.Y / 2),
                way.X,
                way.Y,
                head: 0.35
            );
        }
        var lines = shown
            .OfType<CellSide>()
            .Select(side => new Xy[] { (side.End(-1).X, side.End(-1).Y), (side.End(1).X, side.End(1).Y) });
        var arrows = shown.Where(passage => Math.Abs(velocities[passage.Index]) > 0.02 * fastest).Select(ArrowOf);
        Mark[] marks =
        [
            map,
            Curve.Strokes(lines, Palette.Grey.Faded(0.6)),
            Curve.Strokes(arrows, ArrowInk, width: 1.5),
            .. RegionViews.Overlay(grid.Model.Shape),
        ];
        return new Section(grid.Model.Shape).Frame(title, $"A map of {map.Name} by cell.", marks) with { Height = 320 };
    }
}
