namespace PdeNotebooks;

/// <summary>Pictures of a scheme, all drawn from its coefficients.</summary>
public static class SchemeViews
{
    /// <summary>The computational molecule: each node that the scheme links, with its coefficient.</summary>
    public static Diagram Molecule(this Scheme scheme) =>
        Molecule(Require.NotNull(scheme), coefficient => coefficient.ToString(), "");

    /// <summary>The molecule of a run's scheme, with the run's mesh numbers filled in.</summary>
    public static Diagram Molecule(this Run run)
    {
        if (Require.NotNull(run).Scheme.Tableau is not null && run.Model.Kind == EquationKind.Wave)
        {
            throw new BadInputException(
                nameof(run),
                $"{run.Scheme.Name} steps a wave and its velocity by stages, so it has no single molecule."
            );
        }
        string Write(Poly coefficient) => Digits.Short(run.MeshNumbers.ValueOf(coefficient));
        var plot = Molecule(run.Scheme, Write, $" at {run.MeshNumbers}").Model;
        const string Graded = "The grid is graded, and this is the molecule between cells as narrow as its narrowest.";
        return new(run.Grid.Axis.IsGraded ? plot with { Note = Graded } : plot, run.Warnings);
    }

    /// <summary>
    /// The numerical domain of dependence: the nodes that can influence one node, so many steps after the start.
    /// </summary>
    public static Diagram DomainOfDependence(this Scheme scheme, int steps = 4)
    {
        var equation = Require.NotNull(scheme).Equation;
        int half = Math.Min(Require.Within(steps, 1, 12) * Math.Max(equation.Reach, 1) + 2, 30);
        var mesh = (
            from n in Enumerable.Range(0, steps + 1)
            from j in Enumerable.Range(-half, 2 * half + 1)
            select (J: j, N: n)
        ).ToHashSet();

        // Follow the molecule back from P. An implicit one also leads sideways, along the whole level.
        var reached = new HashSet<(int J, int N)>();
        var pending = new Stack<(int J, int N)>([(0, steps)]);
        while (pending.TryPop(out var node))
        {
            foreach (var term in mesh.Contains(node) && reached.Add(node) && node.N > 0 ? equation.Terms : [])
            {
                pending.Push((node.J + term.Offset, node.N + term.Level - 1));
            }
        }

        IEnumerable<Xy> Points(IEnumerable<(int J, int N)> nodes) =>
            nodes.Order().Select(node => new Xy(node.J, node.N));
        double size = half > 12 ? 6 : 10;
        Mark[] marks =
        [
            Curve.Dots([(0, steps)], Palette.Orange, "the node P", Dot.Square, size + 3),
            Curve.Dots(Points(reached.Where(node => node != (0, steps))), Palette.Blue, "influences P", size: size),
            .. reached.Count < mesh.Count
                ? [Curve.Dots(Points(mesh.Except(reached)), Palette.Grey, "has no influence", Dot.Ring, size - 2)]
                : Array.Empty<Mark>(),
        ];
        return new(
            new Plot(
                $"Domain of dependence of {scheme.Name}",
                $"{reached.Count - 1} of the {mesh.Count - 1} other nodes shown influence the node P at step {steps}.",
                new("node")
                {
                    Range = (-half - 0.5, half + 0.5),
                    Ticks = j => j % (half > 12 ? 5 : 2) == 0 ? DifferenceEquation.Index("j", j) : "",
                },
                new("time level") { Range = (-0.5, steps + 0.5), Ticks = n => Digits.Short(n) },
                marks
            )
            {
                Height = 120 + 32 * steps,
            }
        );
    }

    internal static View Report(Scheme scheme) =>
        new Report(
            Paragraph.Title(scheme.Name),
            scheme.Tableau is { } tableau ? Butcher(tableau) : null,
            Paragraph.Formula(Formula(scheme)),
            Paragraph.Note(Glossary(scheme.Equation)),
            new Diagram(scheme.Molecule().Model with { Title = "" })
        );

    internal static Text Formula(Scheme scheme)
    {
        static string Node(string space, string time) => $"u_{{{space}}}^{{{time}}}";
        static string OnALine(SchemeTerm term) =>
            Node(DifferenceEquation.Index("j", term.Offset), DifferenceEquation.Index("n", term.Level));

        var (left, right) =
            scheme.Dimensions == 1
                ? scheme.Equation.Sides(OnALine)
                : SumOverAxes.Sides(scheme.Equation.Polynomial, scheme.Dimensions, Node);
        return Text.Math(Equate(left, right));
    }

    /// <summary>An equation, on two lines if it is long.</summary>
    internal static string Equate(string left, string right) =>
        left.Length > 30 && Text.Math(left + right).Plain.Length > 105
            ? $"{left}\n      = {right}"
            : $"{left} = {right}";

    internal static string Glossary(DifferenceEquation equation) =>
        string.Join(
            ", ",
            new[]
            {
                equation.Polynomial.Uses(Symbols.Diffusion) ? "s = αΔt/Δx²" : null,
                equation.Polynomial.Uses(Symbols.Courant) ? "C = cΔt/Δx" : null,
            }.OfType<string>()
        );

    private static Table Butcher(Tableau tableau)
    {
        int[] stages = [.. Enumerable.Range(0, tableau.Stages)];
        static Cell Weight(double value) => new(Fraction.Describe(value), IsFaint: value == 0) { Number = value };
        var rows = stages.Select(i => (Cell[])[Weight(tableau.C[i]), .. stages.Select(j => Weight(tableau.A(i, j)))]);
        return new(
            "",
            ["Share of Δt", .. stages.Select(i => Text.Math($"K_{{{i + 1}}}"))],
            [.. rows, [new("Weights"), .. stages.Select(i => Weight(tableau.B[i]))]]
        )
        {
            Rules = [1],
            Note = "Inside a uniform bar, these stages add up to:",
        };
    }

    private static Diagram Molecule(Scheme scheme, Func<Poly, string> write, string suffix)
    {
        var equation = scheme.Equation;
        var byLevel = equation.Terms.GroupBy(term => term.Level).ToList();
        int oldest = byLevel.Min(level => level.Key),
            reach = Math.Max(equation.Reach, 1);
        Xy At(SchemeTerm term) => (term.Offset, term.Level);
        Label LabelOf(SchemeTerm term) =>
            reach <= 2
                ? new(
                    At(term),
                    write(term.Level == 1 ? term.Coefficient : -term.Coefficient),
                    Anchor.AboveRight,
                    Size: 15
                )
                {
                    Gap = 7,
                }
                : new(
                    At(term),
                    write(term.Level == 1 ? term.Coefficient : -term.Coefficient),
                    term.Offset % 2 == 0 ? Anchor.Above : Anchor.Below,
                    Size: 11
                )
                {
                    Gap = 11,
                };
        var bonds = byLevel.Select(level =>
            new Xy[] { (Math.Min(0, level.First().Offset), level.Key), (Math.Max(0, level.Last().Offset), level.Key) }
        );
        Mark[] marks =
        [
            Curve.Strokes([.. bonds, [(0, oldest), (0, 1)]], Palette.Grey, width: 2.5),
            Curve.Dots(
                equation.Terms.Where(term => term.Level == 1).Select(At),
                Palette.Orange,
                "unknown, on the left side",
                Dot.Square,
                15
            ),
            Curve.Dots(
                equation.Terms.Where(term => term.Level < 1).Select(At),
                Palette.Blue,
                "known, on the right side",
                size: 16
            ),
            .. equation.Terms.Select(LabelOf),
        ];
        double half = reach + (reach == 1 ? 1.0 : 0.8);
        return new(
            new Plot(
                $"Molecule of {scheme.Name}{suffix}",
                $"The molecule of {scheme}.",
                new() { Range = (-half + 0.01, half - 0.01), Ticks = j => DifferenceEquation.Index("j", j) },
                new() { Range = (oldest - 0.5, 1.55), Ticks = n => DifferenceEquation.Index("n", n) },
                marks
            )
            {
                Height = 60 + 72 * (2 - oldest),
                Note = scheme.Dimensions > 1 ? "This is the molecule for a field that varies along x only." : "",
            }
        );
    }
}
