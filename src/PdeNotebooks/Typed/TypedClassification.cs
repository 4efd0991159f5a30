using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// The linearity, the order and the type of a typed problem, in words. The type comes from the coefficients of the
/// highest derivatives, which are tried at points of the domain and for several values of the unknowns.
/// </summary>
internal sealed class TypedClassification
{
    private const string Time = Vocabulary.Time,
        Ordinary = "ordinary";

    private static readonly double[] Shares = [0.03, 0.21, 0.38, 0.53, 0.79, 0.97],
        Values = [0.3, 1.7, -0.6, -4];

    private readonly TypedModel model;
    private readonly FieldSystem? system;
    private readonly Expr[] equations;
    private readonly string[] coordinates;

    /// <param name="model">The problem.</param>
    /// <param name="system">Null if it is not fully stated.</param>
    public TypedClassification(TypedModel model, FieldSystem? system)
    {
        (this.model, this.system, coordinates) = (model, system, model.Words.Coordinates);
        equations = [.. model.Equations.Select(equation => equation.Residual.Expanded(model.Words.IsUnknown))];
    }

    private int Order => equations.SelectMany(JetsIn).Select(jet => jet.Order).DefaultIfEmpty().Max();

    /// <summary>Such as "Nonlinear equation of order 2, parabolic".</summary>
    public override string ToString()
    {
        bool isLinear = equations.All(IsLinear);
        string type = TypeInWords(),
            noun = type == Ordinary ? "ordinary differential equation" : "equation",
            subject = equations.Length == 1 ? noun : $"system of {equations.Length} {noun}s";
        return $"{(isLinear ? "Linear" : "Nonlinear")} {subject} of order {Order}"
            + (type is "" or Ordinary ? "" : $", {type}")
            + (isLinear && system is { IsLinear: false } ? ", with a nonlinear condition" : "");
    }

    private static string Agreed(IEnumerable<PdeType> found) =>
        found.Where(type => type != PdeType.None).Distinct().ToList() switch
        {
            [] => "",
            [var only] => only.ToString().ToLowerInvariant(),
            _ => "of mixed type",
        };

    private IEnumerable<Jet> JetsIn(Expr formula) => Jet.In(formula, model.Words.IsUnknown);

    private bool IsLinear(Expr equation) =>
        JetsIn(equation)
            .All(jet => equation.SolvedFor(jet.ToExpr()) is not null && !JetsIn(equation.Partial(jet.ToExpr())).Any());

    private string TypeInWords()
    {
        if (model.Words.IsSteady && coordinates.Length == 1)
        {
            return Ordinary;
        }
        if (model.Meaning.Undefined is not null)
        {
            return "";
        }
        if (equations.Length > 1 && Order == 1)
        {
            return TypeOfFirstOrderSystem();
        }

        // Each equation speaks for the field that it differentiates most, in time before space.
        var types = (
            from equation in equations
            let lead = JetsIn(equation).OrderByDescending(jet => (jet.OrderIn(Time), jet.Order)).FirstOrDefault()
            select (lead?.Field, Type: lead is null ? "" : TypeOf(equation, lead.Field))
        ).ToLookup(each => each.Type, each => Greek.Shown(each.Field ?? ""));
        return types.Count == 1
            ? types.First().Key
            : string.Join(
                ", ",
                types.Where(kin => kin.Key != "").Select(kin => $"{kin.Key} in {string.Join(" and ", kin)}")
            );
    }

    private string TypeOf(Expr equation, string field)
    {
        var own = JetsIn(equation).Where(jet => jet.Field == field).ToList();
        int inTime = own.Max(jet => jet.OrderIn(Time)),
            inSpace = own.Max(jet => jet.Without(Time).Order),
            order = own.Max(jet => jet.Order);
        if (JetsIn(equation).Any(jet => jet.Without(Time).Order > inSpace) || order > Math.Max(2, inSpace))
        {
            return "";
        }
        return (inTime, inSpace) switch
        {
            (0, 0) => "algebraic",
            (_, 0) => Ordinary,
            _ when order == 1 => "hyperbolic",
            _ when order == 2 => TypeOfSecondOrder(equation, field, inTime > 0 ? [.. coordinates, Time] : coordinates),
            (1, 3) => "dispersive",
            (_, 4) => TypeOfFourthOrder(equation, own, inTime),
            _ => "",
        };
    }

    private string TypeOfSecondOrder(Expr equation, string field, string[] variables)
    {
        if (variables.Length == 1)
        {
            return Ordinary;
        }
        double[][] entries =
        [
            .. from a in variables
            from b in variables
            select Tried(equation.Partial(new Jet(field, []).By(a).By(b).ToExpr()) / (a == b ? 1 : 2)),
        ];
        int n = variables.Length;
        return Agreed(
            entries[0]
                .Select(
                    (_, trial) =>
                        Classification.TypeOf(Matrix<double>.Build.Dense(n, n, (i, j) => entries[i * n + j][trial]))
                )
        );
    }

    // A wave exp(ik·x) turns the fourth derivatives into a polynomial in k. That of ∇⁴ has one sign in all directions.
    private string TypeOfFourthOrder(Expr equation, List<Jet> own, int inTime)
    {
        var rate = equation.Partial(new Jet(own[0].Field, []).By(Time, inTime).ToExpr());
        var terms = own.Where(jet => jet.Order == 4)
            .Select(jet => (Jet: jet, Values: Tried(equation.Partial(jet.ToExpr()) * (inTime == 0 ? 1 : rate))))
            .ToList();
        var signs = (
            from trial in Enumerable.Range(0, terms[0].Values.Length)
            from k in PointsAmong([0, 1, -1, 2]).Where(k => k != default)
            let sum = terms.Sum(term =>
                term.Jet.Variables.Aggregate(term.Values[trial], (product, name) =>
                    product * k[Math.Max(0, Array.IndexOf(coordinates, name))]
                )
            )
            where double.IsFinite(sum)
            select Math.Sign(sum)
        )
            .Distinct()
            .ToList();
        return (inTime, signs) switch
        {
            (0, [not 0]) => "elliptic",
            (1, [not 0]) => "parabolic",
            (2, [1]) => "dispersive",
            _ => "",
        };
    }

    // u_t + A·u_x = … is hyperbolic if the eigenvalues of A, which are the speeds of its waves, are real.
    private string TypeOfFirstOrderSystem()
    {
        if (system is null || !system.Fields.All(field => field.Evolves))
        {
            return "";
        }
        int n = system.Fields.Count;
        Expr AtStart(Jet jet) => jet.Differentiate(system.Start[system.IndexOf(jet.Field)]!);
        IEnumerable<PdeType> Along(string axis)
        {
            double[][] entries =
            [
                .. from row in system.Fields
                from column in system.Fields
                select AtPoints(row.Expanded.Partial(Expr.Named(column.Name).By(axis)), AtStart, t: 0),
            ];
            return from point in Enumerable.Range(0, entries[0].Length)
                   let a = Matrix<double>.Build.Dense(n, n, (i, j) => entries[i * n + j][point])
                   where a.InfinityNorm() is > 0 and < 1e100
                   select a.Evd(Symmetricity.Asymmetric)
                       .EigenValues.All(speed => Math.Abs(speed.Imaginary) <= 1e-7 * a.InfinityNorm())
                       ? PdeType.Hyperbolic
                       : PdeType.Elliptic;
        }
        return Agreed(coordinates.SelectMany(Along));
    }

    private double[] Tried(Expr coefficient) =>
        [.. Values.SelectMany(value => AtPoints(coefficient, _ => value, t: Math.Abs(value)))];

    private double[] AtPoints(Expr coefficient, Func<Jet, Expr> valueOf, double t)
    {
        var domain = model.Domain;
        var known = coefficient.Replace(part =>
            Jet.Of(part) is { } jet && model.Words.IsUnknown(jet.Field) ? valueOf(jet) : null
        );
        var formula = new PointFormula(known, domain);
        Location Placed(Location shares) =>
            Location.Of(3, axis =>
                axis < domain.Dimensions
                    ? double.Lerp(domain.Ranges[axis].Low, domain.Ranges[axis].High, shares[axis])
                    : 0
            );
        return [.. PointsAmong(Shares).Select(Placed).Where(domain.Covers).Select(point => formula.At(point, t))];
    }

    // Every point whose coordinates are among these numbers.
    private IEnumerable<Location> PointsAmong(double[] numbers) =>
        from x in numbers
        from y in coordinates.Length > 1 ? numbers : [0]
        from z in coordinates.Length > 2 ? numbers : [0]
        select new Location(x, y, z);
}
