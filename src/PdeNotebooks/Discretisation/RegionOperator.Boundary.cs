using System.Runtime.InteropServices;

namespace PdeNotebooks;

// How boundary data are sampled into a state.
internal sealed partial class RegionOperator
{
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

    /// <summary>
    /// The value that a held face gives to its node. Where its function jumps, that is its own side's.
    /// </summary>
    public double HeldValue(BoundaryFace face, double t)
    {
        var value = face.Condition!.Value;
        if (!value.VariesInSpace)
        {
            return value.At(t: t) / face.Condition.A;
        }
        var box = Grid.BoxOf(face);
        return Jump.LimitAt(value, box.From, box.To, t) / face.Condition.A;
    }

    /// <summary>
    /// The right side of the condition on a face that is not held: the node's, or the mean if it jumps.
    /// </summary>
    public double RightSide(BoundaryFace face, double t) =>
        JumpOn(face, t) is { } jump
            ? MeanOver(face, jump.Height, t)
            : face.Condition!.Value.At(Grid.Position(face.Node), t);

    /// <summary>A jump of the right side of a face's condition within the face, if there is one.</summary>
    public Jump? JumpOn(BoundaryFace face, double t)
    {
        var (value, box) = (face.Condition!.Value, Grid.BoxOf(face));
        int parts = PartsOfFace(value);
        Jump? jump = null;
        for (double part = 0; part < parts && jump is null && value.VariesInSpace; part++)
        {
            jump = Jump.Between(
                value,
                box.From.Towards(box.To, part / parts),
                box.From.Towards(box.To, (part + 1) / parts),
                t
            );
        }
        return jump;
    }

    private int PartsOfFace(Given value) =>
        value.VariesInSpace && !value.VariesInTime ? (Mesh.ProbesPerCell + 1) / 2 : 1;

    private double MeanOver(BoundaryFace face, double height, double t)
    {
        var value = face.Condition!.Value;
        int depth = BoxMean.DepthFor(Dimensions - 1, value.VariesInTime);
        var box = Grid.BoxOf(face);
        if (face.Chord is null)
        {
            return new BoxMean(at => value.At(at, t), height, depth, PartsOfFace(value)).Over(box);
        }
        var alongChord = new BoxMean(
            share => value.At(box.From.Towards(box.To, share.X), t),
            height,
            depth,
            PartsOfFace(value)
        );
        return alongChord.Over(new(default, new(1, 0)));
    }

    // The part of a state after the unknowns.
    private void SampleBoundary(Span<double> values, double t)
    {
        foreach (var (first, place, count) in CollectionsMarshal.AsSpan(Mesh.Strips)[Mesh.UnknownStrips.Count..])
        {
            var faces = Grid.FacesAt(first);
            bool areAlike = true;
            for (int k = 0; k < faces.Count; k++)
            {
                areAlike &= !faces[k].Condition!.Value.VariesInSpace;
            }
            var held = values.Slice(place - Unknowns, count);
            held.Fill(HeldValueAt(first, t));
            for (int i = 1; i < count && !areAlike; i++)
            {
                held[i] = HeldValueAt(first + i, t);
            }
        }
        foreach (var (face, slot) in slots)
        {
            values[slot - Unknowns] = RightSide(face, t);
        }
    }

    // Where given values meet at a node, it takes their mean.
    private double HeldValueAt(int node, double t)
    {
        var faces = Grid.FacesAt(node);
        Span<double> given = stackalloc double[faces.Count];
        double mean = 0;
        for (int k = 0, count = 0; k < faces.Count; k++)
        {
            bool isNew = faces[k].IsHeld;
            given[k] = isNew ? HeldValue(faces[k], t) : double.NaN;
            for (int earlier = 0; earlier < k; earlier++)
            {
                isNew &= faces[earlier].Condition != faces[k].Condition || given[earlier] != given[k];
            }
            mean += isNew ? (given[k] - mean) / ++count : 0;
        }
        return mean;
    }
}
