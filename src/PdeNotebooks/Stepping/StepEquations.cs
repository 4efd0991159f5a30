using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// A scheme laid on a grid: Σ Aₖ·uₖ = Σ wₖ·M·qₖ, summed over the levels by age k, with a row for each unknown node.
/// </summary>
/// <param name="Levels">The matrices Aₖ, which act on whole states.</param>
/// <param name="SourceWeights">The weights wₖ of the source q, Δt included.</param>
/// <param name="Mass">The matrix M that spreads the source over a row's nodes.</param>
internal sealed record StepEquations(
    IReadOnlyList<SparseRows> Levels,
    IReadOnlyList<double> SourceWeights,
    SparseRows Mass
)
{
    /// <summary>Finds what is known of the new level's matrix, if that is more than the operator says of any.</summary>
    public Func<MatrixStructure>? Structure { get; private init; }

    /// <summary>A step of backward Euler, of this length, for u′ = S·u + b.</summary>
    public static StepEquations BackwardEuler(SpaceOperator space, SparseRows rates, SparseRows identity, double dt) =>
        new([SparseRows.Combine((1, identity), (-dt, rates)), SparseRows.Combine((-1, identity))], [dt, 0], identity)
        {
            Structure = () => space.StructureOf(identity: 1, second: -dt * space.Diffusivity / (space.Dx * space.Dx)),
        };

    /// <summary>
    /// Lays a three-point scheme on the conservative operator, which stands for δ² and μδ at every level.
    /// </summary>
    public static StepEquations Conservative(
        DifferenceEquation equation,
        SpaceOperator space,
        double dt,
        bool foldsOldest = false
    )
    {
        double drag = DragOf(equation, space, dt);
        // Stiffness moves from δ² into the mesh number. That leaves s·δ² as it is and keeps the eigenvalues of δ² above
        // −4, so the mass of finite elements stays positive at a Robin end. Upwinding needs the plain δ².
        var model = space.Problem;
        double stiffness = model.Kind == EquationKind.Transport ? 1 : space.Stiffness,
            direction = space.Velocity < 0 ? -1 : 1;
        var numbers = space.MeshNumbersFor(dt, stiffness);

        // A mesh number that stands alone, as in DuFort-Frankel, replaces the node's own term of δ², so it is local.
        Func<int, double> Identity(Poly coefficient) =>
            coefficient.IsConstant && (double)coefficient.ConstantTerm is var constant
                ? _ => constant
                : j => space.MeshNumbersFor(dt, Math.Abs(space.OwnWeight(j)) / 2).ValueOf(coefficient);

        var levels = equation.Levels.Select(level =>
        {
            double carried = space.Velocity == 0 ? 0 : (numbers with { S = 0 }).ValueOf(level.Second);
            return space.Rows(
                Identity(level.Identity),
                (numbers.ValueOf(level.Second) - carried) / stiffness,
                direction * numbers.ValueOf(level.Central),
                carried,
                identityVaries: !level.Identity.IsConstant
            );
        });
        MatrixStructure StructureOfNewLevel()
        {
            // The first step of a wave has the oldest level folded into the new one, and drag stands on its diagonal.
            var (identity, second, _) = equation.Levels[0];
            if (foldsOldest)
            {
                (identity, second) = (identity + equation.Levels[^1].Identity, second + equation.Levels[^1].Second);
            }
            return identity.IsConstant
                ? space.StructureOf(
                    (double)identity.ConstantTerm + (foldsOldest ? 0 : drag),
                    numbers.ValueOf(second) / stiffness
                )
                : space.Structure();
        }
        var sourceWeights = WeightsOfSource(equation, model, numbers, dt);
        var laid = new StepEquations([.. levels], sourceWeights, space.Rows(identity: _ => 1));
        return laid.ForWave(drag, foldsOldest) with { Structure = StructureOfNewLevel };
    }

    /// <summary>Lays a wide or high-order scheme on a uniform bar, point by point.</summary>
    public static StepEquations Wide(
        DifferenceEquation equation,
        SpaceOperator space,
        double dt,
        WideRows rows,
        bool foldsOldest
    )
    {
        var numbers = space.MeshNumbersFor(dt);
        var levels = equation.Levels.Select((_, age) => rows.Of(equation.Level(age), numbers));

        // The source is spread over the nodes as the time derivative is.
        var total = equation.Mass.Moment(SpaceShift, 0).ConstantTerm;
        var mass = rows.Of(total == 0 ? 1 : equation.Mass / total, numbers, obeysEnds: false);
        var laid = new StepEquations([.. levels], WeightsOfSource(equation, space.Problem, numbers, dt), mass);
        return laid.ForWave(DragOf(equation, space, dt), foldsOldest);
    }

    // γΔt/2, times the factor that the scheme has on its second difference in time.
    private static double DragOf(DifferenceEquation equation, SpaceOperator space, double dt) =>
        space.Problem.Damping == 0
            ? 0
            : space.Problem.Damping * dt / 2 * (double)equation.Mass.Moment(SpaceShift, 0).ConstantTerm;

    private StepEquations ForWave(double drag, bool foldsOldest)
    {
        var dragged = drag == 0 ? this : WithDrag(drag);
        return foldsOldest ? dragged.FromVelocity() : dragged;
    }

    // Adds a wave's drag γ·∂u/∂t, as the central difference (u[n+1] − u[n−1])/(2Δt).
    private StepEquations WithDrag(double drag) =>
        this with
        {
            Levels =
            [
                SparseRows.Combine((1, Levels[0]), (drag, Mass)),
                Levels[1],
                SparseRows.Combine((1, Levels[2]), (-drag, Mass)),
            ],
        };

    // The first step of a wave, in which u[−1] = u[1] + v: the oldest level then holds v = −2Δt·∂u/∂t.
    private StepEquations FromVelocity() =>
        this with
        {
            Levels = [SparseRows.Combine((1, Levels[0]), (1, Levels[2])), Levels[1], Levels[2]],
            SourceWeights = [SourceWeights[0] + SourceWeights[2], SourceWeights[1], SourceWeights[2]],
        };

    // The source is weighed over the levels as the conduction term is, or failing that as the advection is.
    private static double[] WeightsOfSource(
        DifferenceEquation equation,
        ProblemModel model,
        MeshNumbers numbers,
        double dt
    )
    {
        var weights = equation.Levels.Select(level =>
            model.Kind switch
            {
                EquationKind.Wave => -Math.Pow(dt / numbers.C, 2)
                    * numbers.ValueOf(level.Second - level.Second.ConstantTerm),
                EquationKind.Heat => -dt / numbers.S * numbers.ValueOf(level.Second - level.Second.ConstantTerm),
                _ => dt * (double)level.Central.Coefficient(Courant, 1).ConstantTerm,
            }
        );
        return [.. weights];
    }
}
