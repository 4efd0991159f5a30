namespace PdeNotebooks;

/// <summary>
/// The nodes of a typed problem, in one to three dimensions. Points that are one place share a node: the two ends of
/// a periodic axis, and all the angles at r = 0.
/// </summary>
internal sealed partial class TypedGrid
{
    private readonly int[] nodeOfPoint;
    private readonly List<int> pointOfNode = [];
    private readonly Offset counts;

    public TypedGrid(TypedDomain domain, Steps steps, int fields, SolveOptions options)
    {
        Domain = domain;
        Axes = steps.Axes(domain, fields, options);
        Tables = TablesOfAxes();
        counts = Offset.Of(axis => axis < Dimensions ? Axes[axis].Cells + 1 : 1);

        bool isWhole = domain.Region?.IsWhole ?? true;
        nodeOfPoint = new int[counts.I * counts.J * counts.K];
        for (int point = 0; point < nodeOfPoint.Length; point++)
        {
            var lines = LinesOfPoint(point);
            int first = PointOf(Canonical(lines));
            bool isNew = first == point && (isWhole || CellsTouching(lines + lines).Count > 0);
            nodeOfPoint[point] =
                isNew ? NodeCount
                : first < point ? nodeOfPoint[first]
                : -1;
            if (isNew)
            {
                pointOfNode.Add(point);
            }
        }
    }

    public TypedDomain Domain { get; }

    public GridAxis[] Axes { get; }

    /// <summary>Null for an axis that is not graded.</summary>
    public AxisTables?[] Tables { get; }

    public bool IsGraded => Array.Exists(Axes, axis => axis.IsGraded);

    public int Dimensions => Axes.Length;

    public int NodeCount => pointOfNode.Count;

    /// <summary>The grid line along each axis that a node lies on.</summary>
    public Offset LinesOf(int node) => LinesOfPoint(pointOfNode[node]);

    public Location Position(int node)
    {
        var lines = LinesOf(node);
        return Cut?.Position(node)
            ?? new(Axes[0][lines.I], Dimensions > 1 ? Axes[1][lines.J] : 0, Dimensions > 2 ? Axes[2][lines.K] : 0);
    }

    /// <summary>The node on these grid lines, counted on round a periodic axis, or −1.</summary>
    public int NodeAt(Offset lines)
    {
        lines = Canonical(lines);
        bool isInBox = (uint)lines.I < counts.I && (uint)lines.J < counts.J && (uint)lines.K < counts.K;
        return isInBox ? Cut?.NodeAt(PointOf(lines)) ?? nodeOfPoint[PointOf(lines)] : -1;
    }

    /// <summary>The node nearest to a place, or −1.</summary>
    public int NodeNear(Location point) =>
        Cut is not null
            ? NearestOfCut(point)
            : NodeAt(Offset.Of(axis => axis < Dimensions ? Axes[axis].LineAt(point[axis]) : 0));

    public bool IsPole(Offset lines) => lines.I == 0 && Domain.HasAxis && Domain.IsPolar;

    /// <summary>A cell has the lines of its lowest corner.</summary>
    public bool HasCell(Offset cell)
    {
        cell = Wrapped(cell);
        for (int axis = 0; axis < Dimensions; axis++)
        {
            if ((uint)cell[axis] >= Axes[axis].Cells)
            {
                return false;
            }
        }
        return Cut?.IsWhole(PointOf(cell)) ?? Domain.Covers(CentreOf(cell));
    }

    public Location CentreOf(Offset cell)
    {
        var lines = Wrapped(cell);
        return Location.Of(3, axis =>
            axis < Dimensions ? Axes[axis][lines[axis]] + Axes[axis].Width(lines[axis]) / 2 : 0
        );
    }

    /// <summary>The cells of the domain that touch a point, which is given in half steps.</summary>
    public List<Offset> CellsTouching(Offset halfSteps)
    {
        var cells = new List<Offset>();
        for (int corner = 0; corner < 1 << Dimensions; corner++)
        {
            var cell = Offset.Of(axis => (halfSteps[axis] - (corner >> axis & 1)) >> 1);
            if (!cells.Contains(cell) && HasCell(cell))
            {
                cells.Add(cell);
            }
        }
        return cells;
    }

    /// <summary>The side of a cell across an axis.</summary>
    public Face SideOf(Offset cell, int axis, int outward) =>
        new(axis, outward, CentreOf(cell).With(axis, Axes[axis][Wrapped(cell)[axis] + (outward + 1) / 2]));

    /// <summary>The size of each node's control volume, where the area of a section grows as this power of r.</summary>
    public double[] Volumes(int areaPower)
    {
        double[] volumes = Cut?.Volumes ?? new double[NodeCount];
        for (int point = 0; point < nodeOfPoint.Length; point++)
        {
            var cell = LinesOfPoint(point);
            bool isInDomain = Wrapped(cell) == cell && HasCell(cell);
            double across = 1;
            for (int axis = 1; axis < Dimensions; axis++)
            {
                across = across * Axes[axis].Width(cell[axis]) / 2;
            }
            for (int corner = 0; isInDomain && corner < 1 << Dimensions; corner++)
            {
                double half = Axes[0].Width(cell.I) / 2,
                    middle = Axes[0][cell.I] + half * (0.5 + (corner & 1));
                double meanArea = Math.Pow(middle, areaPower) + (areaPower == 2 ? half * half / 12 : 0);
                volumes[NodeAt(cell + new Offset(corner & 1, corner >> 1 & 1, corner >> 2))] +=
                    across * half * meanArea;
            }
        }
        return volumes;
    }

    /// <summary>The value at a place in the domain, linear between nodes along each axis.</summary>
    public double Interpolate(double[] values, Location point)
    {
        if (Cut is not null)
        {
            return Cut.Interpolate(node => values[node], point);
        }
        double sum = 0;
        for (int corner = 0; corner < 1 << Dimensions; corner++)
        {
            var (lines, weight) = (default(Offset), 1.0);
            for (int axis = 0; axis < Dimensions; axis++)
            {
                var (index, across) = Axes[axis].Locate(point[axis]);
                int upper = corner >> axis & 1;
                (lines, weight) = (lines.With(axis, index + upper), weight * (upper == 1 ? across : 1 - across));
            }
            sum += weight == 0 || NodeAt(lines) < 0 ? 0 : weight * values[NodeAt(lines)];
        }
        return sum;
    }

    /// <summary>The same lines, brought back within each periodic axis.</summary>
    public Offset Wrapped(Offset lines)
    {
        for (int axis = 0; axis < Dimensions; axis++)
        {
            int cells = Axes[axis].Cells;
            if (Domain.IsPeriodic[axis] && (uint)lines[axis] >= cells)
            {
                lines = lines.With(axis, (lines[axis] % cells + cells) % cells);
            }
        }
        return lines;
    }

    public override string ToString() =>
        $"{Digits.Count(NodeCount)} nodes, "
        + string.Join(", ", Axes.Select((axis, a) => $"Δ{Greek.Shown(Domain.Names[a])} = {axis.Spacings(unit: "")}"));

    private AxisTables?[] TablesOfAxes() =>
        [
            .. Axes.Select(
                (axis, a) => axis.IsGraded ? new AxisTables(axis, Domain.Names[a], Domain.IsPeriodic[a]) : null
            ),
        ];

    private Offset Canonical(Offset lines) => Wrapped(IsPole(lines) ? lines with { J = 0 } : lines);

    private int PointOf(Offset lines) => lines.I + counts.I * (lines.J + counts.J * lines.K);

    private Offset LinesOfPoint(int point) =>
        new(point % counts.I, point / counts.I % counts.J, point / (counts.I * counts.J));
}

/// <summary>The spacings that the user has asked for, along the first coordinate, the second and the third.</summary>
internal readonly record struct Steps(double Dx, double? Dy = null, double? Dz = null)
{
    public Grading Grading { get; init; } = Grading.None;

    public GridAxis[] Axes(TypedDomain domain, int fields, SolveOptions options)
    {
        AxisRequest[] requests = new AxisRequest[domain.Dimensions];
        for (int axis = 0; axis < requests.Length; axis++)
        {
            requests[axis] = RequestAlong(domain, axis);
        }
        return AxisChoice.For(requests, Grading, options, fields);
    }

    private AxisRequest RequestAlong(TypedDomain domain, int axis)
    {
        // In r and z there is no y, so dz is the second step.
        double?[] given = domain.Names is [_, "z"] ? [Dx, Dz ?? Dy, Dy is null ? null : Dz] : [Dx, Dy, Dz];
        if (given[domain.Dimensions..].Any(step => step is not null))
        {
            throw new BadInputException(
                Dz is null ? "dy" : "dz",
                $"A step is given for a coordinate that the domain lacks. Leave it out."
            );
        }
        string name =
            given[axis] is null || axis == 0 ? "dx"
            : given[axis].Equals(Dy) ? "dy"
            : "dz";
        double step = Require.Positive(given[axis] ?? Dx, name),
            length = domain.Ranges[axis].Width;

        // No round step divides 2π, so a length that is not round itself takes the nearest step that does.
        if (domain.Marks[axis].Length == 2 && !Spacing.IsWhole(length / step) && !IsRound(length))
        {
            double arc = domain.IsPolar && axis == 1 && given[axis] is null ? domain.Ranges[0].High : 1;
            step = Grading.IsNone ? length / Math.Max(1, Math.Round(arc * length / step)) : step / arc;
        }
        else if (!Grading.IsNone && domain.IsPolar && axis == 1 && domain.Marks[axis].Length > 2)
        {
            // The node at r = 0 takes a plain mean over the angles, so they stay equally spaced.
            GridAxis.CellsThrough(domain.Marks[axis], Grading.Parts * step, name);
        }
        return new(domain.Marks[axis], step, name) { FewestCells = 2, IsPeriodic = domain.IsPeriodic[axis] };
    }

    private static bool IsRound(double length)
    {
        double digits = length / Math.Pow(10, Math.Floor(Math.Log10(length)) - 5);
        return Math.Abs(digits - Math.Round(digits)) < 1e-6;
    }
}
