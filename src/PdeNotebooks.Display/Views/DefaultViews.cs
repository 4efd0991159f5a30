using System.Collections;

namespace PdeNotebooks;

/// <summary>What each kind of value shows when it ends a cell. A new display is one more line here.</summary>
internal static class DefaultViews
{
    private const int ShownInFull = 4,
        Listed = 50;

    public static View Of(object value) =>
        value switch
        {
            View view => view,
            LineProblem problem => LineProblemViews.Report(problem),
            RegionProblem problem => RegionViews.Report(problem),
            TypedProblem problem => TypedProblemViews.Report(problem),
            TypedSolution solution => TypedViews.Report(solution),
            TypedExact exact => TypedProblemViews.Report(exact),
            ShockScheme scheme => ShockViews.Report(scheme),
            ShockComparison comparison => ShockViews.Report(comparison),
            TypedDifferences differences => DifferenceViews.Report(differences),
            ManufacturedSolution made => TypedProblemViews.Report(made),
            Region region => RegionViews.Sketch(region),
            LineGrid grid => GridViews.Nodes(grid),
            RegionGrid grid => GridViews.Nodes(grid),
            Scheme scheme => SchemeViews.Report(scheme),
            Stencil stencil => StencilViews.Report(stencil),
            Truncation truncation => TruncationViews.Report(truncation),
            Stability stability => StabilityViews.Report(stability),
            SchemeComparison comparison => TruncationViews.Table(comparison),
            Classification classification => ClassificationViews.Report(classification),
            LinearSystem system => EquationViews.Report(system),
            WorkedStep step => WorkedStepViews.Report(step),
            Run run => RunViews.Report(run),
            LineComparison comparison => ComparisonViews.Report(comparison),
            ExactSolution exact => ExactViews.Report(exact),
            SteadyProfile profile => ProfileViews.Report(profile),
            ExactProfile exact => ProfileViews.Report(exact),
            HeatBalance balance => StudyViews.Table(balance),
            ConvergenceStudy study => StudyViews.Report(study),
            GridStudy study => GridStudyViews.Report(study),
            ModeSet modes => ModeViews.Report(modes),
            ModeProfile shape => ModeViews.Report(shape),
            SchemeSweep sweep => StudyViews.Table(sweep),
            SemiDiscreteSystem system => MethodOfLinesViews.Report(system),
            SeepageFlow flow => SeepageViews.Report(flow),
            FlowProblem problem => FlowViews.Report(problem),
            FlowField flow => FlowViews.Report(flow),
            FlowRun run => FlowViews.Report(run),
            ScalarField field => FieldViews.Report(field),
            VectorField field => VectorViews.Report(field),
            RegionRun run => RegionRunViews.Report(run),
            SolverReport report => RegionRunViews.Report(report),
            FieldComparison comparison => ComparisonViews.Report(comparison),
            ExactSeepage exact => ExactViews.Report(exact),
            Samples samples => SampleViews.Report(samples),
            SampleComparison comparison => SampleViews.Report(comparison),
            Exercise exercise => ExerciseViews.Task(exercise),
            Verdict verdict => ExerciseViews.Report(verdict),
            IEnumerable items and not string => OfList([.. items.Cast<object?>().Take(Listed + 1)]),
            _ => Paragraph.Plain(Cell.Of(value, decimals: null).Content),
        };

    private static Report OfList(object?[] items) =>
        items.Length switch
        {
            0 => new(Paragraph.Note("An empty list.")),
            <= ShownInFull when !items.Any(item => item is null or IEnumerable) => new(items.Select(item => Of(item!))),
            _ => new(
                new Table(
                    "",
                    ["Index", "Value"],
                    items.Take(Listed).Select((item, i) => new[] { Cell.Short(i), Cell.Words(Summary(item)) })
                )
                {
                    Note =
                        (items.Length > Listed ? $"The first {Listed} are listed. " : "")
                        + "End a cell with one of them to see it in full.",
                }
            ),
        };

    private static string Summary(object? item) =>
        item switch
        {
            TransientResult { Warnings: [var first, ..] } => $"{item}. Warning. {first}",
            FlowField { Warnings: [var first, ..] } => $"{item}. Warning. {first}",
            TypedSolution { Warnings: [var first, ..] } => $"{item}. Warning. {first}",
            _ => Cell.Of(item, decimals: null).Content.Plain.Split('\n')[0],
        };
}
