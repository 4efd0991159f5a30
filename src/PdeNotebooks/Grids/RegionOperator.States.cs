using System.Runtime.InteropServices;

namespace PdeNotebooks;

// How functions and boundary data are sampled into a state, and how a state is read by node.
internal sealed partial class RegionOperator
{
    public override double[] Sample(Given function)
    {
        double[] state = LargeVector.Zeros(StateSize);
        if (!function.IsZero)
        {
            Sample(function, UnknownStrips, state, t: 0);
        }

        return state;
    }

    public override void ApplyBoundary(double[] state, double t)
    {
        if (steadyBoundary is null)
        {
            SampleBoundary(state.AsSpan(Unknowns), t);
        }
        else
        {
            steadyBoundary.Value.CopyTo(state, Unknowns);
        }
    }

    public override void SampleSource(double[] values, double t) => Sample(model.Source, strips, values, t);

    public int PlaceOf(int node)
    {
        int strip = Grid.StripOf(node);
        return placeOfStrip[strip] + node - Grid.Strips[strip].First;
    }

    /// <summary>The values of a state in the order of the nodes' numbers.</summary>
    public double[] ByNode(double[] state)
    {
        double[] values = LargeVector.Zeros(NodeCount);
        strips.ForEach(strip => Array.Copy(state, strip.Place, values, strip.Node, strip.Count));
        return values;
    }

    private void Sample(Given function, List<Strip> where, double[] state, double t)
    {
        foreach (var (node, place, count) in where)
        {
            function.Along(Grid.Position(node), xs.AsSpan(Grid.LineOf(node, 0), count), t, state.AsSpan(place));
        }
    }

    // The part of a state after the unknowns. Where two given values meet at a node, it takes their mean.
    private void SampleBoundary(Span<double> values, double t)
    {
        foreach (var (first, place, count) in CollectionsMarshal.AsSpan(strips)[UnknownStrips.Count..])
        {
            var faces = Grid.FacesAt(first);
            values.Slice(place - Unknowns, count).Clear();
            int conditions = 0;
            for (int k = 0; k < faces.Count; k++)
            {
                if (faces[k].IsHeld && IsFirstWithItsCondition(faces, k))
                {
                    var held = faces[k].Condition!;
                    conditions++;
                    for (int i = 0; i < count; i++)
                    {
                        ref double mean = ref values[place - Unknowns + i];
                        mean += (held.Value.At(Grid.Position(first + i), t) / held.A - mean) / conditions;
                    }
                }
            }
        }

        foreach (var (face, slot) in slots)
        {
            values[slot - Unknowns] = face.Condition!.Value.At(Grid.Position(face.Node), t);
        }

        static bool IsFirstWithItsCondition(IReadOnlyList<BoundaryFace> faces, int k)
        {
            int first = 0;
            while (faces[first].Condition != faces[k].Condition)
            {
                first++;
            }

            return first == k;
        }
    }
}
