namespace PdeNotebooks;

/// <summary>How a book names the nodes about one: i−1, i, i+½.</summary>
internal static class StencilNotation
{
    public static string Index(int axis, int halfSteps)
    {
        int whole = Math.Abs(halfSteps) / 2;
        string size = (whole > 0 ? Digits.Short(whole) : "") + (halfSteps % 2 == 0 ? "" : "½");
        return "ijk"[axis] + (halfSteps == 0 ? "" : (halfSteps < 0 ? "−" : "+") + size);
    }

    public static string Indices(Offset steps, int dimensions) =>
        TypedGrid.NumberIn(steps) is { } node
            ? Digits.Short(node + 1, 10)
            : string.Join(",", Enumerable.Range(0, dimensions).Select(axis => Index(axis, 2 * steps[axis])));
}
