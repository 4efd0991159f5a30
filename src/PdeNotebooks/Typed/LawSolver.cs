namespace PdeNotebooks;

/// <summary>Solves a typed conservation law by a scheme that captures shocks.</summary>
internal static class LawSolver
{
    // At how many moments a run by central differences has its Péclet number looked at.
    private const int Inspections = 32;

    /// <summary>With no scheme named: by central differences, unless it is a law whose jumps they would spoil.</summary>
    public static Solved ByDefault(TypedOperator space, double until, SolveOptions options, Func<Solved> central)
    {
        bool isViscous = space.System.Fields.Any(field => space.System.OrderOf(field) == 2);
        if (ConservationLaw.Of(space.System, out _) is not { FixesItsShocks: true } law || (isViscous && law.IsLinear))
        {
            return central();
        }
        var evolution = new LawEvolution(law, space, ShockScheme.Default);
        if (isViscous && evolution.IsSmoothedByViscosity(space.Start(), t: 0))
        {
            // An inflow or a source may speed the flow up later.
            var solved = central();
            var times = solved.Run!.Times;
            var moments = Enumerable.Range(1, Inspections).Select(n => times[(times.Count - 1) * n / Inspections]);
            if (moments.Distinct().All(t => evolution.IsSmoothedByViscosity(solved.StateAt(t), t)))
            {
                return solved;
            }
            evolution.Measure(evolution.NewLevel());
        }
        return Run(evolution, dt: null, until, options);
    }

    public static Solved With(
        TypedModel model,
        ShockScheme scheme,
        Steps steps,
        double? dt,
        double until,
        SolveOptions options
    )
    {
        using var job = new Job(options);
        var law = ConservationLaw.Of(model.System, out string obstacle) ?? throw Refusal(scheme, obstacle);
        if (scheme.Rule == FaceRule.NonConservative && law.Count > 1)
        {
            throw Refusal(scheme, "it is a system, and the scheme is for one equation");
        }
        if (scheme.Rule == FaceRule.LaxWendroff && model.Domain.Dimensions > 1)
        {
            throw Refusal(scheme, "it is not on a line. MacCormack is the like scheme that serves here");
        }
        var space = new TypedOperator(model.System, TypedSolver.GridOf(model, steps, options));
        return Run(new(law, space, scheme), dt, until, options);
    }

    /// <summary>The form that a scheme for linear transport takes for any law, if it has one.</summary>
    public static ShockScheme? Counterpart(Scheme scheme)
    {
        (Scheme Linear, ShockScheme General)[] pairs =
        [
            (Scheme.Upwind, ShockScheme.Upwind),
            (Scheme.LaxFriedrichs, ShockScheme.LaxFriedrichs),
            (Scheme.LaxWendroff, ShockScheme.LaxWendroff),
        ];
        return Array.Find(pairs, pair => pair.Linear.Equals(scheme)).General;
    }

    private static BadInputException Refusal(ShockScheme scheme, string reason) =>
        new(nameof(scheme), $"{scheme.Name} cannot solve this problem as a conservation law, since {reason}.");

    private static Solved Run(LawEvolution evolution, double? dt, double until, SolveOptions options)
    {
        if (LawChecks.FaultIn(evolution, evolution.NewLevel()) is { } fault)
        {
            throw new BadInputException(
                "text",
                $"At t = 0 {fault}. Check the initial values and the signs of the fluxes."
            );
        }
        RunPlan plan = dt is null
            ? new CourantPlan(evolution, until, options)
            : FixedPlanOf(evolution, dt.Value, until, options);
        var record = RunDriver.Run(plan, stepper => new LawChecks(plan, evolution, stepper));
        var (model, grid) = (evolution.Space.System.Model, evolution.Space.Grid);
        var run = new TypedRun(record, model.UnitsOf(model.Unknowns[0]), grid.Axes[0]);
        return new(model, grid, new(evolution.Space), run.Warnings) { Run = run, Law = evolution.Law };
    }

    private static FixedPlan FixedPlanOf(LawEvolution evolution, double dt, double until, SolveOptions options)
    {
        var (stages, values) = (ShockStages.Of(evolution.Scheme), evolution.States.Start.Length);
        var times = new TimeGrid(dt, until, values, options);
        return new(() => new StageStepper(stages, evolution, times), values, stages, times, options);
    }
}
