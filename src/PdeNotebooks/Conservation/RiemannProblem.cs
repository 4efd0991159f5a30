namespace PdeNotebooks;

/// <summary>A conservation law on a line that starts from two constant states, with its exact solution.</summary>
internal sealed class RiemannProblem
{
    private const int Samples = 4096;

    private readonly ConservationLaw law;
    private readonly PointFormula[] start;
    private readonly RiemannSolution solution;
    private readonly FluidForm? form;
    private readonly (double Time, string End) firstReflection = (double.PositiveInfinity, "");

    public RiemannProblem(ConservationLaw law)
    {
        this.law = law;
        RequireUniformLine();
        start = [.. law.Amounts.Select(law.AtStart)];
        Origin = FindJump();
        var (left, right) = (StartAt(Domain.Ranges[0].Low), StartAt(Domain.Ranges[0].High));
        if (law.Count == 1)
        {
            var speed = new PointFormula(law.At(law.Matrix(axis: 0, 0, 0), [Expr.Named(Domain.Names[0])]), Domain);
            solution = new ScalarRiemann(u => speed.At(new(u, 0), t: 0), left[0], right[0]);
        }
        else
        {
            form = FluidForm.Of(law, left, right)
                ?? throw new NoExactSolutionException(
                    "the only systems whose jumps are solved are shallow water and an ideal gas, in the form that "
                        + "conserves mass and momentum, and with a positive depth or pressure"
                );
            solution = new FluidRiemann(form.Fluid, Physical(left), Physical(right));
        }
        foreach (var face in Domain.Faces.Where(face => law.System.Boundary.On(face).Rows.Count > 0))
        {
            RequireAgreement(face, face.Outward < 0 ? left : right);
            double arrival = ArrivalAt(face);
            firstReflection = arrival < firstReflection.Time ? (arrival, Domain.Describe(face)) : firstReflection;
        }
    }

    /// <summary>Where the jump starts.</summary>
    public double Origin { get; }

    public IReadOnlyList<RiemannWave> Waves => solution.Waves;

    /// <summary>When the first wave reaches an end, or 1 if none moves.</summary>
    public double CrossingTime => Domain.Faces.Select(ArrivalAt).Where(double.IsFinite).DefaultIfEmpty(1).Min();

    /// <summary>When a wave first meets a condition, and the solution stops holding.</summary>
    public double HoldsUntil => firstReflection.Time;

    private TypedDomain Domain => law.System.Domain;

    /// <summary>A formula of the fields, as a function of the place and the time.</summary>
    public Func<Location, double, double> Reader(Expr formula)
    {
        var ofAmounts = law.ZeroWhereEmpty(law.InAmounts(formula));
        return (point, t) => new PointFormula(law.At(ofAmounts, [.. AmountsAt(point.X, t)]), Domain).At(point, t);
    }

    public override string ToString() =>
        $"The Riemann problem of {form?.Fluid.Name ?? "one conservation law"}. The jump at {Domain.Names[0]} = "
        + $"{Digits.Short(Origin)} turns into {string.Join(", then ", Waves)}";

    private double[] AmountsAt(double x, double t)
    {
        Require.Within(x, Domain.Ranges[0].Low, Domain.Ranges[0].High);
        if (Require.NotNegative(t) > firstReflection.Time * (1 + Require.Rounding))
        {
            throw new BadInputException(
                nameof(t),
                $"The exact solution holds until t = {Digits.Short(firstReflection.Time)}, when a wave meets the "
                    + $"condition at {firstReflection.End}. Take an earlier time, or make that end open."
            );
        }
        if (t == 0)
        {
            return StartAt(x);
        }
        double[] amounts = solution.At((x - Origin) / t);
        return form?.InLaw(amounts) ?? amounts;
    }

    private double[] StartAt(double x) => [.. start.Select(amount => amount.At(new(x, 0), t: 0))];

    private FluidState Physical(double[] amounts) =>
        form!.StateOf(amounts) is var state
        && (state is { Density: > 0, Pressure: > 0 } || amounts.All(amount => amount == 0))
            ? state
            : throw new NoExactSolutionException(
                "each side must have a positive depth, or density and pressure, or be empty"
            );

    private void RequireUniformLine()
    {
        if (Domain.Dimensions > 1 || Domain.IsPeriodic[0])
        {
            throw new NoExactSolutionException("a conservation law has one only on a line that is not periodic");
        }
        bool varies = law.Amounts.Concat(law.Matrices).Append(law.Flux(axis: 0, 0)).Any(law.UsesPlaceOrTime);
        if (varies || !law.Rests.All(rest => rest.IsZero))
        {
            throw new NoExactSolutionException(
                "a conservation law has one only with no source, no viscosity and a flux of the unknowns alone. "
                    + "If you know its solution, pass that to CompareWith"
            );
        }
    }

    // The jump itself may have a value of its own, as with sign(x).
    private double FindJump()
    {
        var (low, high) = Domain.Ranges[0];
        double[] left = StartAt(low),
            right = StartAt(high);
        bool IsLeft(double x) => StartAt(x).SequenceEqual(left);
        double[] places =
        [
            .. Enumerable.Range(0, Samples + 1).Select(n => double.Lerp(low, high, (double)n / Samples)),
        ];
        int after = Array.FindIndex(places, x => !IsLeft(x));
        if (
            after < 0
            || !left.Concat(right).All(double.IsFinite)
            || !places[(after + 1)..].All(x => StartAt(x).SequenceEqual(right))
        )
        {
            throw new NoExactSolutionException(
                "a conservation law has one only if it starts from two constant states with one jump between them, as "
                    + "in u = if(x < 0, 1, 0). If you know its solution, pass that to CompareWith"
            );
        }
        var (before, beyond) = (places[after - 1], places[after]);
        for (int halving = 0; halving < 64; halving++)
        {
            double middle = (before + beyond) / 2;
            (before, beyond) = IsLeft(middle) ? (middle, beyond) : (before, middle);
        }
        return Math.Abs(beyond) < 1e-15 * (high - low) ? 0 : beyond;
    }

    private void RequireAgreement(Face face, double[] amounts)
    {
        foreach (var (field, row) in law.System.Boundary.On(face).Rows)
        {
            var own = row.Kind == RowKind.Held ? law.Fields[field] : 0;
            var mismatch = law.ZeroWhereEmpty(law.InAmounts(row.Formula) - own)
                .Replace(Expr.Named(Domain.Names[0]), face.Centre.X);
            if (!(Math.Abs(law.ValueOf(mismatch, amounts)) <= Require.Rounding * amounts.Max(Math.Abs)))
            {
                throw new NoExactSolutionException(
                    $"the condition at {Domain.Describe(face)} differs from the initial values there, and so sends in "
                        + "a wave of its own"
                );
            }
        }
    }

    private double ArrivalAt(Face face)
    {
        double towards = Waves
            .SelectMany(wave => new[] { wave.From, wave.To })
            .Select(speed => speed * face.Outward)
            .DefaultIfEmpty()
            .Max();
        return towards > 0 ? Math.Abs(face.Centre.X - Origin) / towards : double.PositiveInfinity;
    }
}
