namespace PdeNotebooks;

/// <summary>How a flow crosses a boundary that is not held. Lines and regions treat each kind alike.</summary>
internal enum Crossing
{
    /// <summary>
    /// The node's own value leaves. Its difference is one-sided and so upwind already, and a scheme adds nothing to it.
    /// </summary>
    Outlet,

    /// <summary>The node's own value enters, which conserves, and diffusion ties the node to its condition.</summary>
    DiffusiveInlet,

    /// <summary>
    /// Diffusion is too weak for that: the node would feed on its own inflow and grow. Its derivative is the
    /// condition's.
    /// </summary>
    FastInlet,

    /// <summary>Nothing diffuses, so the condition acts on the flow alone, through a ghost node.</summary>
    PureInlet,
}

internal static class Crossings
{
    /// <param name="inflow">Velocity × area, positive inward.</param>
    /// <param name="conductance">That of the link from the boundary node to its inner neighbour.</param>
    /// <param name="loss">What the condition conducts out for each unit of u.</param>
    public static Crossing Of(double inflow, double conductance, double loss)
    {
        if (inflow < 0)
        {
            return Crossing.Outlet;
        }
        if (conductance == 0)
        {
            return Crossing.PureInlet;
        }
        // The inflow brings the node inflow·u²/2, which either the link or the condition must be able to take away.
        bool isTied = inflow / 2 <= Math.Max(conductance, loss) * (1 + Require.Rounding) || loss < 0;
        return isTied ? Crossing.DiffusiveInlet : Crossing.FastInlet;
    }
}
