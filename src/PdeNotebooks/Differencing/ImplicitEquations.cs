namespace PdeNotebooks;

/// <summary>
/// What an implicit stage and a steady problem solve. A row with a rate F gives y − span·F = known, a constraint G
/// gives G = 0, and a held value stays as it is.
/// </summary>
internal sealed class ImplicitEquations(TypedOperator space) : INonlinearSystem
{
    private readonly int[] pins = [.. FloatingFields.Of(space.System).Select(field => field * space.NodeCount)];
    private readonly double[] largest = new double[space.FieldCount];
    private GeneralSystem? system;
    private bool prefersFactors;
    private bool[] isConserved = [];

    /// <summary>By how much an iterative solve brings its residual down. Newton's method mends what is left.</summary>
    public double Accuracy { get; init; } = 1e-6;

    public bool IsFactorised => system is { IsFactorised: true };

    public double Time { get; set; }

    public double Span { get; set; }

    public double[] Known { get; set; } = [];

    /// <summary>If given, it is taken from each constraint's residual.</summary>
    public double[]? Relief { get; set; }

    /// <summary>If given, each constraint gains this factor times y − known, as if it had a time of its own.</summary>
    public double[]? Inertia { get; set; }

    public void WriteResidual(double[] x, double[] residual)
    {
        space.Evaluate(x, Time, residual);
        for (int first = 0, end; first < x.Length; first = end)
        {
            var kind = space.Kinds[first];
            int alike = space.Kinds.AsSpan(first).IndexOfAnyExcept(kind);
            end = alike < 0 ? x.Length : first + alike;
            if (kind == RowKind.Rate)
            {
                WriteStage(x.AsSpan(first..end), Known.AsSpan(first..end), residual.AsSpan(first..end));
            }
            for (int i = first; i < end && kind == RowKind.Constraint; i++)
            {
                residual[i] += (Inertia is null ? 0 : Inertia[i] * (x[i] - Known[i])) - (Relief?[i] ?? 0);
            }
        }
        foreach (int pin in pins)
        {
            residual[pin] = 0;
        }
    }

    public void Linearise(double[] x)
    {
        var matrix = space.Jacobian(x, Time);
        isConserved = space.Grid.Dimensions > 1 ? ConservedFields(matrix) : [];
        for (int row = 0; row < matrix.Count; row++)
        {
            var kind = pins.Contains(row) ? RowKind.Held : space.Kinds[row];
            var (factor, diagonal) = kind switch
            {
                RowKind.Rate => (-Span, 1),
                RowKind.Constraint => (1, Inertia?[row] ?? 0),
                _ => (0.0, 1.0),
            };
            for (int k = matrix.Starts[row]; k < matrix.Starts[row + 1]; k++)
            {
                // A held value does not change, so its column is left out.
                int column = matrix.Columns[k];
                matrix.Values[k] =
                    (space.Kinds[column] == RowKind.Held ? 0 : factor * matrix.Values[k])
                    + (column == row ? diagonal : 0);
            }
        }
        system = new(matrix, space.Grid.Dimensions, prefersFactors, space.FieldCount);
    }

    public bool TrySolve(double[] residual, double[] step)
    {
        bool isSolved = system!.TrySolve(residual, step, Accuracy);
        prefersFactors |= system.HasDefeatedKrylov;

        // An iteration leaves a small error, which must not leak what the equations conserve.
        for (int field = 0; isSolved && !system.IsFactorised && field < isConserved.Length; field++)
        {
            double leak = isConserved[field] ? space.MeanOf(residual, field) - space.MeanOf(step, field) : 0;
            foreach (ref double value in space.Part(step, field))
            {
                value += leak;
            }
        }
        return isSolved;
    }

    // Each field is measured against its own spread, unless that is lost in the rounding of its size or of the others.
    public Func<double[], double> NormAt(double[] x, double[] step)
    {
        double[] scales = new double[space.FieldCount];
        for (int field = 0; field < scales.Length; field++)
        {
            var range = VectorOperations.RangeOf(space.Part(x, field));
            largest[field] = Math.Max(largest[field], range.Size);
            scales[field] =
                range.Width
                + VectorOperations.RangeOf(space.Part(step, field)).Size
                + 1e-5 * range.Size
                + 1e-10 * largest[field];
        }
        double floor = 1e-10 * scales.Max() + double.Epsilon;
        return change =>
            scales
                .Select((scale, field) => VectorOperations.RangeOf(space.Part(change, field)).Size / (scale + floor))
                .Max();
    }

    /// <summary>Gives zero mean to each field whose level the equations leave free.</summary>
    public void CentreFloatingFields(double[] x)
    {
        foreach (int field in pins.Select(pin => pin / space.NodeCount))
        {
            double mean = space.MeanOf(x, field);
            foreach (ref double value in space.Part(x, field))
            {
                value -= mean;
            }
        }
    }

    /// <summary>Lets go of the factors.</summary>
    public void Forget() => system = null;

    // Turns the rates F into y − known − span·F. With no span, F need not be a number.
    private void WriteStage(ReadOnlySpan<double> y, ReadOnlySpan<double> known, Span<double> rates)
    {
        if (Span == 0)
        {
            rates.Clear();
        }
        ValueByValue.Defect(y, known, Span, rates);
    }

    // A field is conserved if no change of the state changes the integral of its rate.
    private bool[] ConservedFields(CompressedRows jacobian)
    {
        bool IsConserved(int field)
        {
            int first = field * space.NodeCount;
            if (space.Kinds.AsSpan(first, space.NodeCount).ContainsAnyExcept(RowKind.Rate))
            {
                return false;
            }
            var (sums, size) = (new double[space.Size], 0.0);
            for (int row = first; row < first + space.NodeCount; row++)
            {
                for (int k = jacobian.Starts[row]; k < jacobian.Starts[row + 1]; k++)
                {
                    double share = space.Volumes[row - first] * jacobian.Values[k];
                    sums[jacobian.Columns[k]] += share;
                    size = Math.Max(size, Math.Abs(share));
                }
            }
            return VectorOperations.AreWithin(sums, 1e-12 * size);
        }
        return [.. Enumerable.Range(0, space.FieldCount).Select(IsConserved)];
    }
}
