namespace PdeNotebooks;

/// <summary>The heads of a seepage result beside the exact ones, at every node.</summary>
public sealed class SeepageComparison : ErrorReport
{
    internal SeepageComparison(SeepageFlow flow, ExactSeepage exact)
        : base([.. flow.Heads], [.. flow.Grid.Positions().Select(p => exact.At(p.X, p.Y))], [.. flow.Heads.Select((_, node) => flow.Grid.VolumeShare(node))]) =>
        (Flow, Solution) = (flow, exact);

    internal SeepageFlow Flow { get; }

    internal ExactSeepage Solution { get; }
}
