namespace PdeNotebooks;

/// <summary>
/// One step of Newton's method: the largest residual after it, and the share of the full step that it took.
/// </summary>
internal readonly record struct NewtonStep(double Residual, double Damping);

/// <summary>
/// Solves the constraints of a typed problem, which in a steady one are all of its equations. If Newton's method does
/// not converge from the guess, the solution is approached by degrees.
/// </summary>
internal sealed class TypedSteady
{
    private const int MostStages = 150;

    private readonly TypedOperator space;
    private readonly ImplicitEquations equations;
    private readonly Newton newton;
    private double reached;

    public TypedSteady(TypedOperator space)
    {
        (this.space, State) = (space, space.Start());
        Require(Breakdown.NotFinite(State), "The value of", "");
        FirstGuess.Fill(space, State);
        equations = new(space) { Known = [.. State] };
        newton = new(equations, space.HasConstraints ? space.Size : 0)
        {
            ReusesJacobian = space.System.IsLinear,
            Observer = (residual, damping) => Steps.Add(new(VectorOperations.RangeOf(residual).Size, damping)),
        };
        if (space.HasConstraints)
        {
            State = Solve(State);
            equations.CentreFloatingFields(State);
            CheckFloatingFields();
        }
        Require(Breakdown.NotFinite(Residual(State)), "At the start, the equation of", " " + Breakdown.MendForNaN);
    }

    public double[] State { get; }

    /// <summary>The steps that led to the solution. One with no damping is a start.</summary>
    public List<NewtonStep> Steps { get; private set; } = [];

    public string Method { get; private set; } = "";

    public List<string> Warnings { get; } = [];

    private double[] Solve(double[] guess)
    {
        if (space.System.IsLinear)
        {
            return Directly(guess) ?? throw Singular(guess);
        }

        double[] humped = space.System.IsSteady ? FirstGuess.WithHump(space, guess, 0.1) : guess;
        Func<double[]?>[] ways =
        [
            () => Directly(guess),
            () => Directly(humped),
            () => ByContinuation(guess),
            () => ByMarching(humped),
            () => reached == 0 ? ByContinuation(humped) : null,
        ];
        (double[] State, string Warning, string Method, NewtonStep[] Steps)? doubtful = null;
        foreach (double[] solution in ways.Select(way => way()).OfType<double[]>())
        {
            if (IllPosedness.OfSteady(space, solution) is not { } warning)
            {
                return solution;
            }
            doubtful ??= (solution, warning, Method, [.. Steps]);
        }

        var first = doubtful ?? throw Failure(humped);
        (Method, Steps) = (first.Method, [.. first.Steps]);
        Warnings.Add(first.Warning);
        return first.State;
    }

    private BadInputException Singular(double[] guess)
    {
        Require(Breakdown.NotFinite(Residual(guess)), "The equation of", " " + Breakdown.MendForNaN);
        return new(
            "problem",
            $"The equations are singular on this grid: they have no solution, or many. "
                + $"Check that the conditions fix every field, and that the problem is not at a resonance."
        );
    }

    private double[]? Directly(double[] guess)
    {
        Steps.Clear();
        Method = space.System.IsLinear ? "One linear system" : "Newton's method";
        double[] x = [.. guess];
        return newton.TrySolve(x) ? x : null;
    }

    // G(x) = (1 − share)·G(guess) is solved by the guess when the share is 0, and is the problem when it is 1.
    private double[]? ByContinuation(double[] guess)
    {
        Steps.Clear();
        Method = "Newton's method with continuation";
        double[] atGuess = Residual(guess),
            x = [.. guess];
        double share = 0;
        for (var (stage, stride) = (0, 0.25); stage < MostStages && share < 1 && stride > 1e-4; stage++)
        {
            double next = Math.Min(1, share + stride);
            equations.Relief = Array.ConvertAll(atGuess, value => (1 - next) * value);
            (share, stride) = TryStage(x) ? (next, 2 * stride) : (share, (next - share) / 3);
        }
        (equations.Relief, reached) = (null, Math.Max(reached, share));
        return share == 1 ? x : null;
    }

    // Each equation is given a time of its own, and stepped by backward Euler with ever longer steps.
    private double[]? ByMarching(double[] guess)
    {
        Steps.Clear();
        Method = "Newton's method with steps in a false time";
        double[] x = [.. guess],
            diagonal = space.Jacobian(x, t: 0).Diagonal();
        double Typical(int field)
        {
            var places = Enumerable.Range(field * space.NodeCount, space.NodeCount);
            return places
                .Where(place => space.Kinds[place] == RowKind.Constraint)
                .Select(place => diagonal[place])
                .DefaultIfEmpty()
                .Average();
        }
        double[] typical = [.. Enumerable.Range(0, space.FieldCount).Select(Typical)];
        double inertia = 0.1;
        for (int stage = 0; stage < MostStages && inertia is > 1e-15 and < 1e9; stage++)
        {
            equations.Known = [.. x];
            equations.Inertia = [.. typical.SelectMany(size => Enumerable.Repeat(inertia * size, space.NodeCount))];
            inertia *= TryStage(x) ? 0.4 : 4;
        }
        equations.Inertia = null;
        return inertia <= 1e-15 && TryStage(x) ? x : null;
    }

    // A stage that fails leaves no trace.
    private bool TryStage(double[] x)
    {
        var (trial, steps) = ((double[])[.. x], Steps.Count);
        (newton.MostIterations, newton.LeastDamping) = (12, 0.1);
        if (newton.TrySolve(trial))
        {
            trial.CopyTo(x, 0);
            return true;
        }
        Steps.RemoveRange(steps, Steps.Count - steps);
        return false;
    }

    private BadInputException Failure(double[] guess)
    {
        double[] residual = Residual(guess);
        Require(
            Breakdown.NotFinite(residual),
            "At the first guess, the equation of",
            $" {Breakdown.MendForNaN} Or give a guess, as in: guess u = 1."
        );
        int worst = Enumerable
            .Range(0, space.Size)
            .MaxBy(place => space.Kinds[place] == RowKind.Constraint ? Math.Abs(residual[place]) : -1);
        string cause =
            reached > 0.01
                ? $"Continuation from the guess came {Math.Floor(100 * reached)} % of the way and no further, "
                    + $"which usually means that there is no solution, as when a source is too strong for any steady "
                    + $"state."
                : "There may be no solution, or the guess may be too far from it.";
        cause += MayHaveAKink()
            ? " A kink with an infinite slope, as √u has at 0, can stop it too: round that off."
            : "";
        return new(
            "problem",
            $"Newton's method did not converge{(space.System.IsSteady ? "" : " at t = 0")}, and found no solution. "
                + $"{cause} The guess fits worst for {space.Describe(worst)}. "
                + $"To start elsewhere, add a line such as: guess {space.System.Fields[worst / space.NodeCount].Name} "
                + $"= 1."
        );
    }

    private bool MayHaveAKink()
    {
        static bool IsKinked(Expr part) =>
            part is Expr.Call { Function: "sqrt" or "abs" }
            || (part is Expr.Operation { Operator: '^' } raised && !double.IsInteger(raised.Right.Constant ?? 0.5));
        var system = space.System;
        var stated = system.Model.Equations.Concat(system.Model.Conditions).SelectMany(each => each.Residual.Walk());
        return stated.Any(part => IsKinked(part) && system.HasFields(part.Parts[0]));
    }

    // The equation of one node was left out to fix the level, and holds only if what enters balances what leaves.
    private void CheckFloatingFields()
    {
        double[] left = Residual(State),
            atRest = Array.ConvertAll(Residual(new double[space.Size]), Math.Abs);
        foreach (int field in FloatingFields.Of(space.System).Where(_ => space.System.IsSteady))
        {
            string name = space.System.Fields[field].Name;
            double imbalance = Math.Abs(space.MeanOf(left, field)),
                turnover = space.MeanOf(atRest, field);
            if (imbalance > 0.02 * turnover && turnover > 0)
            {
                throw new BadInputException(
                    "problem",
                    $"There is no steady solution: no condition fixes the level of {name}, and what enters does "
                        + $"not balance what leaves, by {100 * imbalance / turnover:G3} %. "
                        + $"Hold {name} somewhere, or balance the source."
                );
            }
            Warnings.Add(
                $"No condition fixes the level of {name}, so any constant may be added to it. "
                    + $"This is the solution with zero mean."
            );
        }
    }

    private double[] Residual(double[] state)
    {
        double[] residual = new double[space.Size];
        space.Evaluate(state, t: 0, residual);
        return residual;
    }

    private void Require(int? notFinite, string subject, string mend)
    {
        if (notFinite is { } place)
        {
            throw new BadInputException(
                "problem",
                $"{subject} {space.Describe(place)}{(space.System.IsSteady ? "" : " and t = 0")} is not a number "
                    + $"(NaN), or is infinite.{mend}"
            );
        }
    }
}
