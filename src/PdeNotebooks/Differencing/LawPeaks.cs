namespace PdeNotebooks;

/// <summary>
/// Finds steps that leap over a narrow peak of a law of one field, such as the latent heat in a capacity c(T). No stage
/// of such a step meets the peak, so the step's estimate of its own error knows nothing of it.
/// </summary>
internal sealed class LawPeaks
{
    private readonly TypedOperator space;
    private readonly List<Law> laws = [];

    public LawPeaks(TypedOperator space)
    {
        this.space = space;
        var parts = space.System.Fields.SelectMany(field => field.Expanded.Walk(part => part is Expr.Derivative));
        foreach (var part in parts.Distinct().Where(CanHaveANarrowPeak))
        {
            var variables = part.Walk().Where(each => each is Expr.Name or Expr.Derivative).ToList();
            if (variables is [Expr.Name name] && space.System.IsField(name.Text))
            {
                laws.Add(new(space.System.IndexOf(name.Text), new([part], [name.Text])));
            }
        }
    }

    public bool AreAny => laws.Count > 0;

    /// <summary>The place in a state whose change from one level to the next leaps over a peak, if any does.</summary>
    public int? LeapBetween(double[] before, double[] after)
    {
        foreach (var law in laws)
        {
            law.Explore(VectorOperations.RangeOf(space.Part(before, law.Field)));
            law.Explore(VectorOperations.RangeOf(space.Part(after, law.Field)));
            int first = law.Field * space.NodeCount;
            for (int place = first; law.HasTurns && place < first + space.NodeCount; place++)
            {
                if (law.HidesAPeak(before[place], after[place]))
                {
                    return place;
                }
            }
        }
        return null;
    }

    private static bool CanHaveANarrowPeak(Expr part) =>
        part is Expr.Call { Function: not ("abs" or "sqrt" or "log") }
        || part is Expr.Operation { Operator: '&' or '∨' } or Expr.Operation { Operator: '/', Right.Constant: null };

    // It is read only between values that the run has reached, since a user's function may have no others.
    private sealed class Law(int index, Recipe recipe)
    {
        private const int Readings = 4096;
        private static readonly int[] First = [0];

        private readonly Interpreter interpreter = new(recipe);
        private readonly double[] scratch = [0];
        private readonly List<double> turns = [];
        private Interval heights = Interval.Empty;
        private Frontier? up,
            down;

        public int Field => index;

        public bool HasTurns => turns.Count > 0;

        public void Explore(Interval reached)
        {
            if (!double.IsFinite(reached.Width))
            {
                return;
            }
            up ??= new(reached.Low, At(reached.Low), Slope: 0);
            down ??= up;
            double width = Math.Max(up.Value, reached.High) - Math.Min(down.Value, reached.Low),
                stride = Math.Max(width / Readings, 1e-12 * reached.Size + 1e-300);
            while (up.Value + stride <= reached.High)
            {
                up = Advance(up, stride);
            }
            while (down.Value - stride >= reached.Low)
            {
                down = Advance(down, -stride);
            }
        }

        public bool HidesAPeak(double from, double to)
        {
            int found = turns.BinarySearch(Math.Min(from, to));
            for (int k = found < 0 ? ~found : found; k < turns.Count && turns[k] < Math.Max(from, to); k++)
            {
                double peak = At(turns[k]);
                if (Math.Min(Math.Abs(peak - At(from)), Math.Abs(peak - At(to))) > heights.Width / 4)
                {
                    return true;
                }
            }
            return false;
        }

        private Frontier Advance(Frontier last, double stride)
        {
            double value = last.Value + stride,
                height = At(value);
            if (!double.IsFinite(height - last.Height))
            {
                return new(value, height, Slope: 0);
            }
            int slope = Math.Sign(height - last.Height);
            heights = heights.Including(height).Including(last.Height);
            if (slope * last.Slope < 0)
            {
                turns.Insert(stride > 0 ? turns.Count : 0, last.Value);
            }
            return new(value, height, slope == 0 ? last.Slope : slope);
        }

        private double At(double value)
        {
            scratch[0] = value;
            interpreter.Run([], [], scratch, First, scratch, 0, 1);
            return scratch[0];
        }

        private sealed record Frontier(double Value, double Height, int Slope);
    }
}
