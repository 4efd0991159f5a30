using Pressure = (PdeNotebooks.Location At, double Head);

namespace PdeNotebooks;

/// <summary>The pressure on a structure, as arrows that push on its base and its walls.</summary>
internal static class PressurePlot
{
    private const int MostLabels = 5,
        MostSides = 12;

    public static Plot Of(SeepageFlow flow)
    {
        var model = flow.Model;
        var sides = Outline
            .Structure(model)
            .Select(side => (Side: side, Nodes: flow.PressureHeadsAlong(side)))
            .Where(side => flow.Water is null || side.Nodes.Exists(node => node.Head > flow.Water.Trace))
            .ToList();
        double largest = sides
                .SelectMany(side => side.Nodes)
                .Select(node => Math.Abs(node.Head))
                .DefaultIfEmpty()
                .Max(),
            scale = largest > 0 ? 0.36 * Math.Min(model.Region.Width, model.Region.Height) / largest : 0;
        string note =
            sides.Count == 0
                ? "No structure stands on this soil."
                : $"Uplift ÷ unit weight of water: {Digits.Short(flow.Uplift(1))} per unit of width"
                    + (flow.Uplift(1) == 0 ? "." : $", acting at x = {Digits.Short(flow.UpliftLine(), 4)}.");
        var plot = new Section(model).Frame(
            Units.Label("Pressure head u − y on the structure", model.Units.Length),
            $"The pressure head on the base and the walls reaches {Digits.Short(largest, 4)}. {note}",
            [
                .. RegionViews.Ground(model),
                .. new WetPart(flow).Marks(),
                .. sides.Take(MostSides).SelectMany(each => Draw(flow.Grid, each.Side, each.Nodes, scale)),
            ],
            margin: 0.05
        );
        return plot with { Note = note };
    }

    private static IEnumerable<Mark> Draw(RegionGrid grid, Stretch side, List<Pressure> nodes, double scale)
    {
        var (inX, inY) = side.IsHorizontal ? (0, -side.Outward) : (-side.Outward, 0);
        Xy Foot(Pressure node) => (node.At.X, node.At.Y);
        Xy Tail(Pressure node) => (node.At.X + inX * scale * node.Head, node.At.Y + inY * scale * node.Head);
        IEnumerable<Pressure> Some(int most) => Enumerable.Range(0, most).Select(k => Evenly(k, most - 1)).Distinct();
        Pressure Evenly(int k, int last)
        {
            int axis = side.IsHorizontal ? 0 : 1;
            double wanted = double.Lerp(nodes[0].At[axis], nodes[^1].At[axis], (double)k / last);
            return grid.Lattice.Axes[axis].IsGraded
                ? nodes.MinBy(node => Math.Abs(node.At[axis] - wanted))!
                : nodes[k * (nodes.Count - 1) / last];
        }
        Anchor Beside(Location at) =>
            inY < 0 && grid.Model.Slits.Any(pile => Math.Abs(pile.X - at.X) < grid.X.Narrowest / 2)
                ? (2 * at.X < side.From + side.To ? Anchor.BelowLeft : Anchor.BelowRight)
            : inY < 0 ? Anchor.Below
            : at.Y == grid.Y.End ? Anchor.Above
            : inX < 0 ? Anchor.Left
            : Anchor.Right;

        var labelled = Some(side.IsHorizontal && side.To - side.From > grid.Model.Region.Width / 4 ? MostLabels : 3);
        Xy[] outline = [Foot(nodes[0]), .. Some(100).Select(Tail), Foot(nodes[^1])];
        var arrows = labelled.Select(node =>
            VectorViews.Arrow(Tail(node), node.At.X - Tail(node).X, node.At.Y - Tail(node).Y, head: 0.14)
        );
        return
        [
            new Patch(outline, Palette.Blue.Faded(0.25)),
            Curve.Strokes([outline, .. arrows], Palette.Blue, width: 1.4),
            .. labelled.Select(node => new Label(Tail(node), Digits.Short(Math.Round(node.Head, 9), 3), Beside(node.At))
            {
                Gap = 5,
            }),
        ];
    }
}
