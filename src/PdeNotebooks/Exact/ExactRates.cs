namespace PdeNotebooks;

/// <summary>The eigenvalues μ of −∇·(k∇φ) = μ·ρc·φ, for the bodies in which the variables separate.</summary>
internal static class ExactRates
{
    /// <summary>k/ρc, or null if it varies with place or direction.</summary>
    public static double? DiffusivityOf(ProblemModel model) =>
        model switch
        {
            LineModel { IsUniform: true } line => line.FluxCoefficient.At() / line.Capacity.At(),
            RegionModel region when IsOfOnePiece(region) && IsIsotropic(region) => region.FluxCoefficient[0].At()
                / region.Capacity,
            _ => null,
        };

    /// <summary>The lowest so many, rising, each as often as it occurs.</summary>
    public static double[] Lowest(ProblemModel model, int count) =>
        model switch
        {
            LineModel { IsUniform: true } line => OfBar(line, count),
            RegionModel { IsUniform: true, IsCut: false, Region.IsWhole: true } box => OfBox(box, count),
            _ when DiffusivityOf(model) is null => throw new NoExactSolutionException(
                "the material varies with place or direction, so the modes are not sines or Bessel functions"
            ),
            RegionModel { Region.Disc: { } disc } plate => OfDisc(plate, disc.Radius, count),
            _ => throw new NoExactSolutionException("the modes are known only for a rectangle, a box and a disc"),
        };

    private static bool IsOfOnePiece(RegionModel region) => region.IsUniform && region.Contacts.Count == 0;

    private static bool IsIsotropic(RegionModel region) =>
        region.Cross == 0 && region.FluxCoefficient.DistinctBy(k => k.At()).Count() == 1;

    private static double[] OfDisc(RegionModel disc, double radius, int count)
    {
        var rim = OneKindOf(Border.Of(disc).Select(border => border.Divide.Condition!), disc.FluxCoefficient[0].At());
        double diffusivity = DiffusivityOf(disc)!.Value;
        return Array.ConvertAll(DiscModes.Wavenumbers(radius, rim, count), k => diffusivity * k * k);
    }

    private static double[] OfBar(LineModel bar, int count)
    {
        if (bar.Conditions.Any(end => end.Gains))
        {
            throw new NoExactSolutionException("a and b have opposite signs at an end, which may feed a growing mode");
        }
        var (modes, diffusivity) = (Modes.Of(bar), DiffusivityOf(bar)!.Value);
        return [.. Enumerable.Range(0, count).Select(n => diffusivity * Math.Pow(modes.Find(n).Wavenumber, 2))];
    }

    // A mode is a product of one mode of a bar along each axis, and their rates add.
    private static double[] OfBox(RegionModel box, int count)
    {
        double[] sums = [0];
        for (int axis = 0; axis < box.Dimensions; axis++)
        {
            var bar = new LineModel(box.Kind, box.Region.Extent(axis), box.FluxCoefficient[axis])
            {
                Capacity = Given.Number(box.Capacity),
                Ends = (SideOf(box, axis, outward: -1), SideOf(box, axis, outward: 1)),
            };
            double[] rates = OfBar(bar, count);
            sums = [.. sums.SelectMany(sum => rates.Select(rate => sum + rate)).Order().Take(count)];
        }
        return sums;
    }

    private static Boundary SideOf(RegionModel box, int axis, int outward) =>
        OneKindOf(
            from piece in Outline.Pieces(box)
            where piece.Axis == axis && piece.Outward == outward
            select box.ConditionAt(axis, piece.Centre)!,
            box.FluxCoefficient[axis].At()
        );

    // Conditions that differ only in their right sides have the same modes.
    private static Boundary OneKindOf(IEnumerable<Boundary> conditions, double conductivity) =>
        conditions
            .Select(condition => condition.On(() => conductivity, "condition"))
            .DistinctBy(condition => Math.Abs(condition.A / condition.B))
            .ToList()
            is [var only]
            ? only
            : throw new NoExactSolutionException("an edge has more than one kind of condition");
}
