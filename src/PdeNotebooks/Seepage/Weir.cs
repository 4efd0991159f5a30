namespace PdeNotebooks;

/// <summary>
/// One weir on a rectangular layer. The layer runs from <paramref name="Left"/> to <paramref name="Right"/> and from
/// <paramref name="Floor"/> to <paramref name="Ground"/>; the weir's base from <paramref name="Heel"/> to
/// <paramref name="Toe"/>, at the height <paramref name="Base"/>. Only the ground on either side lets water through.
/// </summary>
internal sealed record Weir(
    double Left,
    double Heel,
    double Toe,
    double Right,
    double Floor,
    double Base,
    double Ground,
    double LeftHead,
    double RightHead
)
{
    /// <summary>Reads the weir off a problem, or says how the problem differs from one.</summary>
    public static Weir Recognise(RegionModel model)
    {
        if (model.IsCut)
        {
            throw Refusal("here an edge or the bedding is not level or upright");
        }
        var (region, outline, structure) = (model.Region, Outline.Of(model), Outline.Base(model));
        if (!model.IsUniform || model.Slits.Count > 0)
        {
            throw Refusal(
                model.IsUniform
                    ? "here there is a sheet pile. EndlessLayer.SheetPile gives the discharge under one alone"
                    : "here the soil varies"
            );
        }

        if (
            outline.FirstOrDefault(s =>
                s.Condition!.IsDirichlet ? !s.FacesUp || s.Level != region.Ys[^1] : !s.Condition.IsInsulated
            ) is
            { } open
        )
        {
            throw Refusal($"here water can also cross {open}");
        }

        if (
            structure.Count == 0
            || structure
                .Zip(structure.Skip(1))
                .Any(pair => pair.First.To != pair.Second.From || pair.First.Level != pair.Second.Level)
        )
        {
            throw Refusal("here the impermeable part of the top is not one flat base");
        }

        var (heel, toe, level) = (structure[0].From, structure[^1].To, structure[0].Level);
        double area = region.Blocks.Sum(block => (block.X1 - block.X0) * (block.Y1 - block.Y0));
        if (
            Math.Abs(region.Width * region.Height - (toe - heel) * (region.Ys[^1] - level) - area)
            > Require.Rounding * area
        )
        {
            throw Refusal("here more than the weir's foundation is cut out of the layer");
        }

        double HeadWhere(Func<Stretch, bool> side, string name) =>
            outline
                .Where(s => s.Condition!.IsDirichlet && side(s))
                .Select(s =>
                    s.Condition!.WaterLevel >= s.Level
                        ? s.Condition.WaterLevel
                        : s.Condition.Value.Constant / s.Condition.A
                )
                .Distinct()
                .ToList()
                is [{ } head]
                ? head
                : throw Refusal($"here the ground to the {name} of the base does not have one constant head");

        return new(
            region.Xs[0],
            heel,
            toe,
            region.Xs[^1],
            region.Ys[0],
            level,
            region.Ys[^1],
            HeadWhere(s => s.To <= heel, "left"),
            HeadWhere(s => s.From >= toe, "right")
        );
    }

    private static NoExactSolutionException Refusal(string difference) =>
        new(
            $"the series is for one weir on a rectangular layer, with a given head on the ground at each side "
                + $"and all else impermeable, but {difference}"
        );
}
