namespace PdeNotebooks;

/// <summary>
/// Where a wall's corner juts into the fluid the stress is infinite, and readings along the wall miss much of the
/// force. On a rounded corner or a round body they miss some too. The momentum of the cells around it tells how much:
/// what the fluid there is given and does not keep, it hands on to the wall.
/// </summary>
internal sealed class CornerForces
{
    // The cells within so many moves of a corner, and the least turn of one, in radians.
    private const int Reach = 4;
    private const double LeastTurn = 0.2;

    private readonly StaggeredGrid grid;
    private readonly ILookup<FluidCell, EdgePiece> piecesIn;
    private readonly Dictionary<EdgePiece, Patch> patchOf = [];

    public CornerForces(StaggeredGrid grid)
    {
        (this.grid, piecesIn) = (grid, grid.Edge.All.ToLookup(piece => piece.Cell));
        var corners = grid.Edge.All.SelectMany(Jutting).Distinct().ToList();
        var around = corners.ConvertAll(piece => StaggeredGrid.Around(piece.Cell, Reach));

        // Corners whose cells overlap share one balance.
        var (groups, owners) = (new DisjointSets(corners.Count), new Dictionary<FluidCell, int>());
        foreach (var (k, cells) in around.Index())
        {
            foreach (var cell in cells.Where(cell => !owners.TryAdd(cell, k)))
            {
                groups.Join(k, owners[cell]);
            }
        }
        foreach (var group in Enumerable.Range(0, corners.Count).GroupBy(groups.GroupOf))
        {
            var patch = new Patch([.. group.Select(k => corners[k])], [.. group.SelectMany(k => around[k])]);
            patch.Corners.ForEach(piece => patchOf[piece] = patch);
        }
    }

    /// <summary>The force that readings miss on these shares of pieces of the edge.</summary>
    public Location MissedOn(IEnumerable<(EdgePiece Piece, double Share)> part, FlowField flow)
    {
        var force = default(Location);
        var atCorners = part.Where(each => patchOf.ContainsKey(each.Piece));
        foreach (var pieces in atCorners.GroupBy(each => patchOf[each.Piece]))
        {
            // The faster the fluid passes a corner, the more is missed there.
            double Weight(EdgePiece piece) =>
                StaggeredGrid
                    .Around(piece.Cell, moves: 1)
                    .SelectMany(cell => cell.Passages)
                    .Max(way => Math.Abs(flow.Velocities[way.Index]));
            double whole = pieces.Key.Corners.Sum(Weight);
            double share = whole == 0 ? 0 : pieces.Sum(each => each.Share * Weight(each.Piece)) / whole;
            force += share * Imbalance(pieces.Key.Cells, flow);
        }
        return force;
    }

    // The piece itself if it bulges into the fluid. Or else the walls on either side of its end, if that juts out, or
    // is where a slip wall begins to stick.
    private IEnumerable<EdgePiece> Jutting(EdgePiece piece)
    {
        if (piece is { Curvature: < 0, IsFree: false })
        {
            return [piece];
        }
        var (end, lattice) = (piece.Line.To, grid.Lattice);
        var next = lattice
            .CellsAround(lattice.CellAt(end))
            .SelectMany(grid.Edge.In)
            .FirstOrDefault(other => (lattice.Near(other.Line.From, end) - end).Length <= 20 * grid.Edge.TouchAt(end));
        if (next is null || next.Border == piece.Border || (next.Opening ?? piece.Opening) is not null)
        {
            return [];
        }
        var (before, after) = (piece.NormalAt(end), next.NormalAt(next.Line.From));
        double turn = -Math.Atan2(before.Cross(after), before.Dot(after));
        bool isSharp = turn > (piece.IsFree == next.IsFree ? LeastTurn : -LeastTurn);
        return isSharp ? ((EdgePiece[])[piece, next]).Where(each => !each.IsFree) : [];
    }

    // ∫(f − ∂v/∂t)·dA − ∮(traction + v·(v·n))·ds, which would be 0 if the tractions were true.
    private Location Imbalance(HashSet<FluidCell> cells, FlowField flow)
    {
        var (sum, gap) = (default(Location), default(Location));
        foreach (var cell in cells)
        {
            sum += AreaOf(cell) * Location.Of(2, axis => UnspentForce(cell, axis, flow));
            foreach (var piece in piecesIn[cell])
            {
                var velocity = piece.Condition == FlowBoundary.Wall ? default : flow.VelocityAt(piece.Line.Middle);
                sum -= piece.Line.Length * (flow.TractionOn(piece) + velocity.Dot(piece.Line.Normal) * velocity);
                gap += piece.Line.Length * piece.Line.Normal;
            }
            foreach (var side in cell.Passages.OfType<CellSide>().Where(side => !cells.Contains(side.Beyond(cell)!)))
            {
                double outward = side.Behind == cell ? side.Width : -side.Width;
                var carried = flow.Velocities[side.Index] * flow.VelocityAt(side.Centre);
                sum -= outward * (Traction.Across(side, flow) + carried);
                gap += outward * side.Normal;
            }
        }

        // Slivers leave the outline not quite closed, and the level of the pressure must not count.
        return sum + cells.Average(cell => flow.Pressures[cell.Index]) * gap;
    }

    // f − ∂v/∂t, as the mean over the cell's sides.
    private static double UnspentForce(FluidCell cell, int axis, FlowField flow)
    {
        var sides = cell.Passages.OfType<CellSide>().Where(side => side.Axis == axis).ToList();
        double force = cell.Passages.Average(way => flow.Model.BodyForce[axis].At(way.Centre, flow.Time));
        double acceleration = sides.Sum(side => side.Width * flow.Accelerations[side.Index]);
        return sides.Count == 0 ? force : force - acceleration / sides.Sum(side => side.Width);
    }

    // ∮x·nx·ds
    private double AreaOf(FluidCell cell)
    {
        double Offset(Location point) => grid.Lattice.Near(point, cell.Centre).X - cell.Centre.X;
        return cell.Passages.OfType<CellSide>().Where(side => side.Axis == 0).Sum(side => side.Width * cell.Size.X / 2)
            + piecesIn[cell].Sum(piece => Offset(piece.Line.Middle) * piece.Line.Normal.X * piece.Line.Length);
    }

    private sealed record Patch(List<EdgePiece> Corners, HashSet<FluidCell> Cells);
}
