using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>The solvers that use a matrix's structure, against plain sums and the general factorisation.</summary>
[Trait("Category", "Kernels")]
public class DirectSolverTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_transform_of_lines_equals_the_plain_sums(bool bySines) => Assert.All(Enumerable.Range(3, 36), count =>
        {
            const int Lines = 11;
            var random = new Random(count);
            double[] table = [.. Enumerable.Range(0, count * Lines).Select(_ => random.NextDouble())],
                sums = new double[table.Length];
            (TableAxis along, TableAxis across) =
                count % 2 == 0
                    ? (new TableAxis(count, 1), new TableAxis(Lines, count))
                    : (new(count, Lines), new(Lines, 1));
            double Shape(int wave, int i) =>
                bySines
                    ? 2 * Sin(PI * (wave + 1) * (i + 1) / (count + 1))
                    : (i == 0 || i == count - 1 ? 1 : 2) * Cos(PI * wave * i / (count - 1));
            foreach (var (line, wave) in Enumerable.Range(0, table.Length).Select(k => DivRem(k, count)))
            {
                sums[line * across.Stride + wave * along.Stride] = Enumerable
                    .Range(0, count)
                    .Sum(i => Shape(wave, i) * table[line * across.Stride + i * along.Stride]);
            }

            new LineTransform(along, across, bySines).Apply(table);
            Expect.Close(sums, table, 1e-12);
        });

    [Theory]
    [InlineData("HHHH", 60, 70)]
    [InlineData("HRII", 77, 45)]
    [InlineData("IIRH", 63, 53)]
    [InlineData("HHRR", 50, 75)]
    [InlineData("IIII", 64, 55)]
    public void A_rectangle_solved_by_transform_equals_its_factorisation(string sides, int across, int up)
    {
        Boundary Side(int k) =>
            sides[k] switch
            {
                'H' => Boundary.Dirichlet((x, y) => 3 + x - y * y),
                'R' => Boundary.Robin(2, 1, (x, y) => x + y),
                _ => Boundary.Insulated,
            };
        var plate = Pde.Poisson(Region.Rectangle((0, 2), (0, 1)), conductivity: 3)
            .WithSource((x, y) => (x - 1) * Exp(y))
            .WithEdge(Edge.Left, Side(0))
            .WithEdge(Edge.Right, Side(1))
            .WithEdge(Edge.Bottom, Side(2))
            .WithEdge(Edge.Top, Side(3));

        var field = plate.Solve(dx: 2.0 / across, dy: 1.0 / up);
        Assert.Equal(Solver.Transform.Name, field.Solver.Name);
        Expect.Close(plate.Solve(dx: 2.0 / across, dy: 1.0 / up, solver: Solver.Direct).Values, field.Values, 1e-10);
    }

    [Fact]
    public void Thomas_solves_a_bar_of_long_uniform_stretches()
    {
        var matrix = new SparseRows();
        foreach (var (diagonal, rows) in new[] { (2.5, 700), (4.0, 3), (2.1, 1500), (3.0, 300) })
        {
            for (int end = matrix.Count + rows, row = matrix.Count; row < end; row++)
            {
                matrix.Add(row - 1, row > 0 ? -1 : 0);
                matrix.Add(row, diagonal);
                matrix.Add(row + 1, row < 2502 ? -0.9 : 0);
                matrix.EndRow();
            }
        }
        double[] x = [.. Enumerable.Range(0, matrix.Count).Select(i => Sin(i))],
            b = new double[x.Length];
        matrix.ForEach((row, column, value) => b[row] += value * x[column]);

        Thomas.TryFactorise(matrix)!.Solve(b);
        Expect.Close(x, b, 1e-14);
    }

    [Fact]
    public void A_band_gives_back_the_vector_that_the_matrix_was_applied_to() =>
        Seeded.ForAll(Gen.Select(Gen.Int[1, 4], Gen.Int[2, 30], Gen.Int[0, 2]), 40, size =>
        {
            var (fields, nodes, reach) = size;
            var (random, matrix, count) = (new Random(nodes), new SparseRows(), fields * nodes);
            for (int row = 0; row < count; row++)
            {
                foreach (int column in Enumerable.Range(0, count).Where(k => Abs(k % nodes - row % nodes) <= reach))
                {
                    matrix.Add(column, random.NextDouble() - (column == row ? 12 : 0.5));
                }
                matrix.EndRow();
            }
            double[] x = [.. Enumerable.Range(0, count).Select(i => Sin(i))],
                b = new double[count],
                found = new double[count];
            matrix.ForEach((row, column, value) => b[row] += value * x[column]);

            BandFactors.TryFactorise(matrix.Compress(count), fields)!.Solve(b, found);
            Expect.Close(x, found, 1e-14);
        });

    [Fact]
    public void A_band_with_a_zero_pivot_is_left_to_the_solver_that_exchanges_rows() =>
        Assert.Null(BandFactors.TryFactorise(new([0, 1, 2], [1, 0], [1, 1], 2), fields: 1));
}
