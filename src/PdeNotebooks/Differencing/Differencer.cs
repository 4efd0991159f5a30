namespace PdeNotebooks;

/// <summary>
/// Turns a formula into differences about one node. There is one rule: a derivative is the difference of its operand
/// half a step to either side, and a field half-way between nodes is their mean. That gives the textbook's central
/// differences of every order, and it takes a flux at the faces of the node's control volume, so that it is conserved.
/// </summary>
/// <param name="system">The problem.</param>
/// <param name="grid">The nodes.</param>
/// <param name="origin">The grid lines of the node.</param>
/// <param name="areaPower">The power of r with which the area of a section grows.</param>
/// <param name="isForShow">Whether steps and coordinates are left as names.</param>
internal sealed partial class Differencer(
    FieldSystem system,
    TypedGrid grid,
    Offset origin,
    int areaPower,
    bool isForShow = false
)
{
    private readonly Dictionary<(Expr, Site), Expr> done = [];
    private readonly string[] axes = system.Domain.Names;

    public bool IsForShow => isForShow;

    /// <summary>An equation at a node, which is given in half steps.</summary>
    public Expr Equation(Expr formula, Offset point) => At(formula, new(point) { IsOutermost = true });

    /// <summary>A formula at any point, with derivatives of second order on the boundary too.</summary>
    public Expr Value(Expr formula, Offset point) => At(formula, new(point));

    /// <summary>A formula of the coordinates and the time at the very point, even beside a jump.</summary>
    public Expr Sampled(Expr formula, Offset point) =>
        formula.Replace(part =>
            part is Expr.Name name && AxisOf(name.Text) is var axis and >= 0
                ? Coordinate(axis, point, isSampled: true)
                : null
        );

    /// <summary>
    /// The mean over the parts of a control volume, one for each cell. A part either has another across the point, or
    /// ends there at a face of the boundary.
    /// </summary>
    public Expr OverCells(Offset point, int axis, Func<Expr> inside, Func<Face, Expr> atFace) =>
        MeanOverCells(
            point,
            grid.CellsTouching(point).Select(cell => FaceOf(cell, point, axis) is { } face ? atFace(face) : inside())
        );

    /// <summary>The face of the boundary that a cell has at a point, across an axis, if it has one.</summary>
    public Face? FaceOf(Offset cell, Offset point, int axis)
    {
        int outward = 2 * cell[axis] < point[axis] ? 1 : -1;
        return point[axis] % 2 != 0 || grid.HasCell(cell.Moved(axis, outward))
            ? null
            : grid.SideOf(cell, axis, outward);
    }

    /// <summary>The area of a section at a point, which only a radius changes.</summary>
    public Expr Area(int axis, Offset point) => axis == 0 && areaPower > 0 ? Coordinate(0, point).Pow(areaPower) : 1;

    /// <summary>The mean of that area over a control volume, or over its half on one side.</summary>
    public Expr MeanArea(int axis, Offset point, int side = 0)
    {
        if (axis > 0 || areaPower == 0)
        {
            return 1;
        }
        var width = side == 0 ? Step(0, point) : Step(0, point.Moved(0, side)) / 2;
        var middle =
            side == 0 && grid.Axes[0].IsGraded
                ? (Coordinate(0, point.Moved(0, -1)) + Coordinate(0, point.Moved(0, 1))) / 2
                : Coordinate(0, point) + side * width / 2;
        return areaPower == 1 ? middle : middle.Pow(2) + width.Pow(2) / 12;
    }

    // As a round plate's equation is when its brackets have been multiplied out.
    private bool IsOfFourthOrderInR =>
        system.Fields.Any(each =>
            system.OrderOf(each, axis: 0) == 4 && !each.Row.Formula.Walk().OfType<Expr.Derivative>().Any(IsRadialFlux)
        );

    private int AxisOf(string name) => Array.IndexOf(axes, name);

    private Expr At(Expr formula, Site site)
    {
        if (!done.TryGetValue((formula, site), out var result))
        {
            done[(formula, site)] = result = formula switch
            {
                Expr.Name name when system.IsField(name.Text) => Field(system.IndexOf(name.Text), site.Point),
                Expr.Name name when AxisOf(name.Text) is var axis and >= 0 => Coordinate(axis, site.Point),
                Expr.Derivative derivative => Differentiated(derivative, site),
                Expr.Call { Function: "if" } choice when IsOfPlaceAlone(choice.Parts[0]) => MeanOverCells(
                    site.Point,
                    InEachCell(choice.Parts[0], site.Point)
                        .Select(test => choice.With([test, At(choice.Parts[1], site), At(choice.Parts[2], site)]))
                ),
                Expr.Operation { Operator: not ('+' or '-' or '*' or '/' or '^') } when IsOfPlaceAlone(formula) =>
                    MeanOverCells(site.Point, InEachCell(formula, site.Point)),
                _ => formula.With([.. formula.Parts.Select(part => At(part, site))]),
            };
        }
        return result;
    }

    private Expr Differentiated(Expr.Derivative derivative, Site site)
    {
        int axis = AxisOf(derivative.Variable);
        Expr Central()
        {
            var rise =
                Value(derivative.Operand, site.Point.Moved(axis, 1))
                - Value(derivative.Operand, site.Point.Moved(axis, -1));
            return OverVolume(rise / Step(axis, site.Point), derivative, site.Point, side: 0);
        }
        return site.On is { } face && face.Axis == axis
            ? AtFace(derivative, site)
            : OverCells(site.Point, axis, Central, face => AtFace(derivative, site with { On = face }));
    }

    // In (r²·F)_r/r², the exact volume of the shell takes the place of r²·Δr.
    private Expr OverVolume(Expr difference, Expr.Derivative derivative, Offset point, int side) =>
        !IsRadialFlux(derivative) || (areaPower == 1 && side == 0 && !grid.Axes[0].IsGraded)
            ? difference
            : difference / MeanArea(0, point, side) * Area(0, point);

    private bool IsRadialFlux(Expr.Derivative derivative) =>
        areaPower > 0
        && derivative.Variable == axes[0]
        && RadialSymmetry.PowerOfRadius(derivative.Operand) >= areaPower;

    private Expr Field(int field, Offset point)
    {
        Expr Corner(int corner)
        {
            var lines = Offset.Of(axis => (point[axis] + (corner >> axis & 1)) >> 1);
            return new Expr.Sample(field, (grid.IsPole(lines) ? lines with { J = origin.J } : lines) - origin);
        }
        return Expr.Mean(Enumerable.Range(0, 1 << grid.Dimensions).Select(Corner));
    }

    // It is worked out from whole and half numbers, so two nodes agree to the last bit on the face between them.
    private Expr Coordinate(int axis, Offset point, bool isSampled = false)
    {
        var lines = grid.Axes[axis];
        int halves = system.Domain.IsPeriodic[axis]
            ? (point[axis] % (2 * lines.Cells) + 2 * lines.Cells) % (2 * lines.Cells)
            : point[axis];
        if (isForShow)
        {
            return Expr.Named($"{axes[axis]}_{{{StencilNotation.Index(axis, point[axis] - 2 * origin[axis])}}}");
        }
        if (halves == 0 && axis == 0 && system.Domain.HasAxis)
        {
            // In r and θ, and at fourth order, terms in 1/r cancel one another and need room for their rounding errors.
            bool isFourth = IsOfFourthOrderInR && origin.I == 0;
            double room = isFourth && !system.Domain.IsPolar ? 1e-2 : 1e-6;
            bool needsRoom = !isSampled && (system.Domain.IsPolar || isFourth);
            return needsRoom ? room * lines.Width(0) : RadialSymmetry.NearZero(lines);
        }
        if (halves == 0 || halves == 2 * lines.Cells)
        {
            return halves == 0 ? lines.Start : lines.End;
        }
        if (grid.Tables[axis] is { } tables)
        {
            return tables.Place(Expr.Named(StripSweep.Scalars[axis]), halves - 2 * origin[axis]);
        }
        var line = Expr.Named(StripSweep.Scalars[axis]) + (halves / 2.0 - origin[axis]);
        return lines.Start + (lines.End - lines.Start) * line / lines.Cells;
    }

    private bool IsOfPlaceAlone(Expr test) =>
        !isForShow && !system.HasFields(test) && !test.Walk().Any(part => part is Expr.Derivative);

    // A jump on a node counts for half on each side, so a test is made a quarter of a step into each cell.
    private IEnumerable<Expr> InEachCell(Expr test, Offset point)
    {
        Expr Within(Offset cell, int axis)
        {
            var middle = point.With(axis, 2 * cell[axis] + 1);
            return Coordinate(axis, middle) + (point[axis] - middle[axis]) * Step(axis, middle) / 4;
        }
        return grid.CellsTouching(point)
            .Select(cell =>
                test.Replace(part =>
                    part is Expr.Name name && AxisOf(name.Text) is var axis and >= 0 ? Within(cell, axis) : null
                )
            );
    }

    /// <summary>Where a formula is taken.</summary>
    /// <param name="Point">In half steps.</param>
    private readonly record struct Site(Offset Point)
    {
        /// <summary>Whether the formula stands in the equation itself, and not within a derivative.</summary>
        public bool IsOutermost { get; init; }

        /// <summary>The face of the boundary whose conditions hold.</summary>
        public Face? On { get; init; }
    }
}
