namespace PdeNotebooks;

/// <summary>
/// A scheme laid on a grid: Σ Aₖ·uₖ = Σ wₖ·M·qₖ, summed over the levels by age k, with a row for each unknown node.
/// </summary>
/// <param name="Levels">The matrices Aₖ, which act on whole states.</param>
/// <param name="SourceWeights">The weights wₖ of the source q, Δt included.</param>
/// <param name="Mass">The matrix M that spreads the source over a row's nodes.</param>
internal sealed record StepEquations(IReadOnlyList<SparseRows> Levels, IReadOnlyList<double> SourceWeights, SparseRows Mass)
{
    /// <summary>Lays a three-point scheme on the conservative operator, which stands for δ² and μδ at every level.</summary>
    public static StepEquations Of(DifferenceEquation equation, LineOperator space, double dt)
    {
        var (grid, model) = (space.Grid, space.Grid.Model);

        // Stiffness moves from δ² into the mesh number. That leaves s·δ² as it is and keeps the eigenvalues of δ² above
        // −4, so DuFort-Frankel and finite elements stay stable at a Robin end. Upwinding needs the plain δ².
        double stiffness = model.Kind == EquationKind.Transport ? 1 : space.Stiffness;
        var numbers = MeshNumbersOf(space, dt, stiffness);
        var levels = equation.Levels.Select(level =>
            Rows(space, numbers.ValueOf(level.Identity), numbers.ValueOf(level.Second) / stiffness, Math.Sign(model.Velocity) is < 0 ? -numbers.ValueOf(level.Central) : numbers.ValueOf(level.Central)));

        // The source is weighed over the levels as the conduction term is.
        double perStep = model.Kind == EquationKind.Wave ? dt * dt / (numbers.C * numbers.C) : dt / numbers.S;
        var weights = equation.Levels.Select(level => model.Source.IsZero ? 0 : perStep * (new MeshNumbers(0, 0).ValueOf(level.Second) - numbers.ValueOf(level.Second)));
        return new([.. levels], [.. weights], Rows(space, identity: 1, second: 0, central: 0));
    }

    /// <summary>s and C on this grid, with the diffusivity multiplied by <paramref name="stiffness"/>.</summary>
    public static MeshNumbers MeshNumbersOf(LineOperator space, double dt, double stiffness = 1)
    {
        double diffusivity = stiffness * space.Diffusivity, dx = space.Grid.Dx;
        return space.Grid.Model.Kind == EquationKind.Wave
            ? new(S: 0, C: Math.Sqrt(diffusivity) * dt / dx)
            : new(S: diffusivity * dt / (dx * dx), C: Math.Abs(space.Grid.Model.Velocity) * dt / dx);
    }

    /// <summary>The rows of identity + second·δ² + central·μδ.</summary>
    public static SparseRows Rows(LineOperator space, double identity, double second, double central)
    {
        var grid = space.Grid;
        var rows = new SparseRows();
        for (int j = grid.FirstUnknown; j < grid.FirstUnknown + grid.Unknowns; j++)
        {
            ThreePoints d2 = space.SecondDifference(j), d1 = space.CentralDifference(j);
            rows.Add(grid.Column(j - 1), second * d2.Left + central * d1.Left);
            rows.Add(j, identity + second * d2.Centre + central * d1.Centre);
            rows.Add(grid.Column(j + 1), second * d2.Right + central * d1.Right);
            rows.EndRow();
        }

        return rows;
    }

    /// <summary>The first step of a wave, in which u[−1] = u[1] + v: the oldest level then holds v = −2Δt·∂u/∂t.</summary>
    public StepEquations FromVelocity() => this with
    {
        Levels = [SparseRows.Combine((1, Levels[0]), (1, Levels[2])), Levels[1], Levels[2]],
        SourceWeights = [SourceWeights[0] + SourceWeights[2], SourceWeights[1], SourceWeights[2]],
    };
}
