namespace PdeNotebooks;

/// <summary>The links between the nodes of cut cells, for the picture of a grid.</summary>
internal static class CutLinks
{
    /// <summary>
    /// Each side of a triangle along which something is conducted, with the shortened arms picked out.
    /// </summary>
    /// <param name="grid">A grid with cut cells.</param>
    /// <param name="withLengths">Whether there is room to write the length of each shortened arm.</param>
    public static IEnumerable<Mark> Of(RegionGrid grid, bool withLengths)
    {
        var chords = grid.Rim!.Chords.Select(chord => Pair(chord.From, chord.To));
        var links = (
            from triangle in grid.Rim.Triangles
            from corner in Enumerable.Range(0, 3)
            where RegionLinks.ConductanceOf(triangle, corner, Tensor.Identity) != 0
            select Pair(triangle.Nodes[corner], triangle.Nodes[Triangle.Next(corner)])
        )
            .Except(chords)
            .ToList();
        Xy At(int node) => (grid.Position(node).X, grid.Position(node).Y);
        Xy[] Ends((int From, int To) link) => [At(link.From), At(link.To)];
        bool IsHeld(int node) => grid.KindOf(node) == NodeKind.Dirichlet;
        ShortArm? Arm((int From, int To) link) => ShortArm.Between(grid, link.From, link.To);

        links.RemoveAll(link => IsHeld(link.From) && IsHeld(link.To));
        var shortened = links.FindAll(link => Arm(link)?.Share < 1);
        yield return Curve.Strokes(links.Except(shortened).Select(Ends), Palette.Grey.Faded(0.5));
        if (shortened.Count > 0)
        {
            yield return Curve.Strokes(shortened.Select(Ends), Palette.Red, width: 2.5, "shortened arm");
        }
        foreach (var link in shortened.Where(link => withLengths && Arm(link)!.Value.Share > 0.4))
        {
            var (axis, share) = Arm(link)!.Value;
            var middle = grid.Position(link.From).Towards(grid.Position(link.To), 0.5);
            var side = axis == 0 ? Anchor.Below : Anchor.Left;
            yield return new Label((middle.X, middle.Y), Digits.Short(share, 3), side, Size: 11) { Gap = 4 };
        }
    }

    private static (int From, int To) Pair(int node, int other) => (Math.Min(node, other), Math.Max(node, other));
}
