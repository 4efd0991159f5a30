namespace PdeNotebooks;

/// <summary>The boundary of a region, found before there is any grid.</summary>
internal static class Outline
{
    /// <summary>The sides of blocks that have the inside on one side only. No condition changes within one.</summary>
    public static IEnumerable<(int Axis, int Outward, Location Centre, int[] Block)> Pieces(RegionModel model)
    {
        double[][] marks = [.. Enumerable.Range(0, model.Dimensions).Select(model.Marks)];
        bool IsInside(int axis, int block, Location centre) =>
            block >= 0
            && block < marks[axis].Length - 1
            && model.Region.Covers(centre.With(axis, (marks[axis][block] + marks[axis][block + 1]) / 2));

        return from block in Region.BlocksOf(marks)
               where model.Region.Covers(block.Centre)
               from axis in Enumerable.Range(0, model.Dimensions)
               from outward in (int[])[-1, 1]
               where !IsInside(axis, block.Index[axis] + outward, block.Centre)
               select (
                   axis,
                   outward,
                   block.Centre.With(axis, marks[axis][block.Index[axis] + (outward + 1) / 2]),
                   block.Index
               );
    }

    /// <summary>
    /// A plane region's boundary, in stretches as long as their condition lasts. Curved and slanted edges are not among
    /// them: see <see cref="Border"/>.
    /// </summary>
    public static IReadOnlyList<Stretch> Of(RegionModel model)
    {
        if (model.IsCut)
        {
            return [.. Border.Of(model).Where(border => border.Divide.IsOutline).Select(StretchOf).OfType<Stretch>()];
        }
        double[][] marks = [model.Marks(0), model.Marks(1)];
        var pieces = Pieces(model)
            .Select(piece =>
            {
                int along = 1 - piece.Axis,
                    block = piece.Block[along];
                return new Stretch(
                    piece.Axis == 1,
                    piece.Outward,
                    piece.Centre[piece.Axis],
                    marks[along][block],
                    marks[along][block + 1],
                    model.ConditionAt(piece.Axis, piece.Centre)
                );
            });

        var outline = new List<Stretch>();
        foreach (var next in pieces.OrderBy(piece => (!piece.IsHorizontal, piece.Level, piece.From)))
        {
            if (
                outline.Count > 0
                && outline[^1].To == next.From
                && outline[^1] with { From = next.From, To = next.To } == next
            )
            {
                outline[^1] = outline[^1] with { To = next.To };
            }
            else
            {
                outline.Add(next);
            }
        }

        return outline;
    }

    private static Stretch? StretchOf(Border border)
    {
        var whole = new Segment(border.Points[0], border.Points[^1]);
        int axis = whole.NormalAxis;
        if (axis < 0 || border.Segments.Any(piece => piece.NormalAxis != axis))
        {
            return null;
        }
        var (from, to) = (whole.From[1 - axis], whole.To[1 - axis]);
        int outward = Math.Sign(whole.Normal[axis]);
        return new(
            axis == 1,
            outward,
            whole.From[axis],
            Math.Min(from, to),
            Math.Max(from, to),
            border.Divide.Condition
        );
    }

    /// <summary>The base, and the walls of the foundation beside it.</summary>
    public static IEnumerable<Stretch> Structure(RegionModel model) =>
        Base(model)
            .Concat(
                Of(model)
                    .Where(wall =>
                        !wall.IsHorizontal
                        && wall.Condition!.IsInsulated
                        && wall.Level > model.Region.Xs[0]
                        && wall.Level < model.Region.Xs[^1]
                    )
            );

    /// <summary>The stretches that a structure stands on: those that face up and are impermeable.</summary>
    public static IReadOnlyList<Stretch> Base(RegionModel model) =>
        [.. Of(model).Where(stretch => stretch.FacesUp && stretch.Condition?.IsInsulated != false)];
}
