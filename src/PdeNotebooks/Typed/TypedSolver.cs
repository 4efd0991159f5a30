using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>Lays a typed problem on its grid, and hands it to its standard solver, or to the general one.</summary>
internal static class TypedSolver
{
    // The borders of an outline are found once, however many grids are laid over it.
    private static readonly ConditionalWeakTable<FieldSystem, RegionModel> Outlines = [];

    public static Solved Steady(TypedModel model, Steps steps, SolveOptions options)
    {
        using var job = new Job(options);
        var grid = GridOf(model, steps, options);
        if (StandardForm.Of(model.System) is { Shift: 0 } standard)
        {
            return StandardSolver.Steady(model, standard, grid, options);
        }
        return Steady(new TypedOperator(model.System, grid));
    }

    public static Solved Steady(TypedOperator space)
    {
        var steady = new TypedSteady(space);
        Job.Report(1);
        string? rough = Sawtooth.In(space, steady.State, when: ""),
            unmet = new UnmetInflow(space).At(steady.State, t: 0);
        string[] warnings = [.. steady.Warnings.Append(unmet).Append(rough).OfType<string>(), .. Unresolved.In(space)];
        return new(space.System.Model, space.Grid, new(space), warnings)
        {
            Steady = steady.State,
            Method = steady.Method,
            NewtonSteps = steady.Steps,
        };
    }

    public static Solved Adaptive(TypedModel model, Steps steps, double until, double tolerance, SolveOptions options)
    {
        using var job = new Job(options);
        Require.Positive(until);
        if (model.Noises.Length > 0)
        {
            throw new BadInputException(
                "dt",
                $"Noise is rough however short the step, so no step can be chosen for it. Give a scheme and dt: "
                    + $"Ftcs reads it as Itô does, and CrankNicolson as Stratonovich does."
            );
        }
        var grid = GridOf(model, steps, options);

        // With no diffusion, the standard solver's central differences would wiggle.
        if (StandardForm.Of(model.System) is { Shift: 0, OnlyFlows: false } standard)
        {
            return StandardSolver.Adaptive(model, standard, grid, until, tolerance, options);
        }
        AdaptivePlan.RequireTolerance(tolerance);
        var space = new TypedOperator(model.System, grid);
        return LawSolver.ByDefault(space, until, options, central: () => Adaptive(space, until, tolerance, options));
    }

    public static Solved Adaptive(TypedOperator space, double until, double tolerance, SolveOptions options)
    {
        var start = new TypedStart(space, new TypedSteady(space).State);
        Solved? Try(bool isKnownToBeStiff) =>
            Drive(
                start,
                new AdaptivePlan(
                    () => new TypedEvolution(start, tolerance),
                    space.Size,
                    until,
                    tolerance,
                    options,
                    isKnownToBeStiff
                )
            );

        // A constraint can hide how stiff the rates are, and the explicit method lets fast undamped waves grow.
        return Try(space.HasConstraints || space.System.IsDispersive) ?? Try(isKnownToBeStiff: true)!;
    }

    public static Solved Fixed(
        TypedModel model,
        Scheme scheme,
        Steps steps,
        double dt,
        double until,
        SolveOptions options
    )
    {
        using var job = new Job(options);
        var grid = GridOf(model, steps, options);
        bool isMethodInTime = StageStepper.TableauOf(scheme) is not null;
        if (
            StandardForm.Of(model.System) is { } standard
            && (!isMethodInTime || standard is { Shift: 0, Model.Kind: not EquationKind.Wave })
        )
        {
            return StandardSolver.Fixed(model, standard, grid, scheme, dt, until, options);
        }
        if (LawSolver.Counterpart(scheme) is { } forShocks && ConservationLaw.Of(model.System, out _) is not null)
        {
            return LawSolver.With(model, forShocks, steps, dt, until, options);
        }
        if (!isMethodInTime)
        {
            throw new BadInputException(
                nameof(scheme),
                $"{scheme.Name} is written for the linear equation of heat, of transport or of waves, and this "
                    + $"problem is none of those. "
                    + $"Use Ftcs, BackwardEuler, CrankNicolson, Theta or a Runge-Kutta method, or solve with no scheme."
            );
        }

        var times = new TimeGrid(dt, until, model.System.Fields.Count * grid.NodeCount, options);
        var space = new TypedOperator(model.System, grid);
        var start = new TypedStart(space, new TypedSteady(space).State);
        return Drive(
            start,
            new FixedPlan(
                () => new StageStepper(scheme, new TypedEvolution(start, tolerance: null), times),
                space.Size,
                scheme,
                times,
                options
            )
        )!;
    }

    public static TypedGrid GridOf(TypedModel model, Steps steps, SolveOptions options) =>
        model.Domain.Curved is null
            ? new(model.Domain, steps, model.System.Fields.Count, options)
            : new(model.Domain, OutlineOf(model.System), steps, model.System.Fields.Count, options);

    // A standard problem has its own cut grid. For any other, each face gets a condition that only tells it apart.
    private static RegionModel OutlineOf(FieldSystem system) =>
        Outlines.GetValue(system, _ => (RegionModel?)StandardForm.Of(system)?.Model ?? BareOutline(system));

    private static RegionModel BareOutline(FieldSystem system) =>
        RegionModel.Bare(system.Domain.Region!) with
        {
            Kind = system.IsSteady ? EquationKind.Poisson : EquationKind.Heat,
            Edges =
            [
                .. system.Domain.Faces.Select(face => (system.Domain.Curved!.EdgeOf(face), Boundary.Dirichlet(0))),
            ],
        };

    // Null if the run must be taken again by an implicit method.
    private static Solved? Drive(TypedStart start, RunPlan plan)
    {
        TypedChecks? checks = null;
        var record = RunDriver.Run(plan, stepper => checks = new(plan, start, stepper));
        var (model, grid) = (start.Space.System.Model, start.Space.Grid);
        var run = new TypedRun(record, model.UnitsOf(model.Unknowns[0]), grid.Axes[0]);
        return checks!.HasTurnedStiff ? null : new(model, grid, new(start.Space), run.Warnings) { Run = run };
    }
}
