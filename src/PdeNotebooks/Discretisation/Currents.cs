namespace PdeNotebooks;

/// <summary>
/// What a velocity in the plane carries through the faces of control volumes. It is integrated so closely that a flow
/// with no divergence brings each node what it takes away, and so keeps a uniform field uniform, whatever its datum.
/// </summary>
internal sealed class Currents(IReadOnlyList<Given> velocity)
{
    // Gauss's three points lie at the middle and this far to either side, with the weights 8/18 and 5/18.
    private static readonly double Aside = Math.Sqrt(0.15);

    private readonly Dictionary<Triangle, double[]> known = [];

    /// <summary>The mean of one component along a line.</summary>
    public double MeanAlong(Segment line, int axis)
    {
        double At(double share) => velocity[axis].At(line.From.Towards(line.To, share));
        double middle = At(0.5);
        return middle + 5 * (At(0.5 - Aside) - middle + (At(0.5 + Aside) - middle)) / 18;
    }

    /// <summary>From the left of a line to its right.</summary>
    public double Through(Segment line) => MeanAlong(line, 0) * line.Way.Y - MeanAlong(line, 1) * line.Way.X;

    /// <summary>Within a triangle, from the control volume of a corner to that of the next.</summary>
    public double After(Triangle triangle, int corner) =>
        (known.GetValueOrDefault(triangle) ?? (known[triangle] = Within(triangle)))[corner];

    // A face may leave the region, so its flow is estimated from inside, and then made to balance those of the sides.
    private double[] Within(Triangle triangle)
    {
        var (flows, outflows, excess) = (new double[3], new double[3], new double[3]);
        for (int corner = 0; corner < 3; corner++)
        {
            var (side, face) = (triangle.Side(corner), triangle.FaceAfter(corner));
            outflows[corner] += Through(new(side.From, side.Middle));
            outflows[Triangle.Next(corner)] += Through(new(side.Middle, side.To));
            for (int k = 0; k < 3; k++)
            {
                var at = triangle.Corners[k];
                flows[corner] +=
                    triangle.WeightAt(k, face.Middle)
                    * new Location(velocity[0].At(at), velocity[1].At(at)).Cross(face.Way);
            }
        }
        double divergence = outflows.Sum() / triangle.Area;
        for (int corner = 0; corner < 3; corner++)
        {
            double lost = outflows[corner] + flows[corner] - flows[(corner + 2) % 3];
            excess[corner] = lost - divergence * triangle.Shares[corner];
        }
        return [.. flows.Select((flow, corner) => flow + (excess[Triangle.Next(corner)] - excess[corner]) / 3)];
    }
}
