using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>
/// Each tuned loop against a plain one. CI runs this folder again with narrower vectors, and with none.
/// </summary>
[Trait("Category", "Kernels")]
public class KernelTests
{
    private static readonly Gen<int> Seeds = Gen.Int[0, 1_000_000];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void A_sum_of_products_equals_the_plain_loop_at_every_width(int width) => Seeded.ForAll(Seeds, 150, seed =>
        {
            var random = new Random(seed);
            int rows = random.Next(1, 600),
                start = random.Next(9);
            var (a, b) = (RandomRuns(random, rows, threeInARow: true), RandomRuns(random, rows, threeInARow: false));
            double[][] inputs = [Noise(random, rows + 40), Noise(random, rows + 40)];
            var expected = new double[rows + 16];
            a.ForEach((row, column, value) => expected[start + row] += 2 * value * inputs[0][column]);
            b.ForEach((row, column, value) => expected[start + row] -= value * inputs[1][column]);

            double[] actual = new double[rows + 16],
                scalar = new double[rows + 16];
            new ProductSum([(2, a), (-1, b)]) { Width = width }.Apply(inputs, actual, start);
            new ProductSum([(2, a), (-1, b)]) { Width = 1 }.Apply(inputs, scalar, start);

            Expect.Close(expected, actual, 1e-13);
            Assert.Equal(scalar, actual);
        });

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void Weights_that_vary_give_the_plain_loop_at_every_width(int width) =>
        Assert.All(Enumerable.Range(2, 70), rows =>
        {
            var random = new Random(rows);
            double[] x = Noise(random, rows + 9),
                own = [.. Noise(random, rows).Select(value => value + 2)],
                ahead = Noise(random, rows + 3),
                actual = new double[rows],
                scalar = new double[rows];
            var matrix = new SparseRows();
            matrix.Add(0, new Weights(3, own));
            matrix.Add(1, new Weights(-1, ahead, First: 3));
            matrix.Add(9, 0.5);
            matrix.EndRow(rows);

            new ProductSum([(2, matrix)], dividedByDiagonalOf: matrix) { Width = width }.Apply([x], actual);
            new ProductSum([(2, matrix)], dividedByDiagonalOf: matrix) { Width = 1 }.Apply([x], scalar);

            double Plain(int i) => 2 * (3 * own[i] * x[i] - ahead[i + 3] * x[i + 1] + 0.5 * x[i + 9]) / (3 * own[i]);
            Expect.Close(Enumerable.Range(0, rows).Select(Plain), actual, 1e-14);
            Assert.Equal(scalar, actual);
        });

    [Fact]
    public void Formulas_value_by_value_equal_the_plain_loops() => Assert.All([1, 7, 8, 37], n =>
        {
            double[] a = Noise(new Random(n), n),
                b = Noise(new Random(-1 - n), n),
                result = new double[n];

            ValueByValue.Multiply(a, b, result);
            Assert.Equal(a.Zip(b, (p, q) => p * q), result);
            ValueByValue.Defect(a, b, 3, result);
            Assert.Equal(a.Zip(b, (p, q) => p - q - 3 * (p * q)), result);
            ValueByValue.AddMultiple(a, 3, b, result);
            Assert.Equal(a.Zip(b, (p, q) => p + 3 * q), result);
            ValueByValue.DifferenceQuotient(a, b, 3, result);
            Assert.Equal(a.Zip(b, (p, q) => (p - q) / 3), result);
        });

    [Fact]
    public void The_switches_that_CI_sets_do_narrow_the_vectors() =>
        Assert.InRange(
            Lanes.Widest,
            1,
            Environment.GetEnvironmentVariable("DOTNET_EnableHWIntrinsic") == "0" ? 1
                : Environment.GetEnvironmentVariable("DOTNET_EnableAVX512") == "0" ? 4
                : 8
        );

    [Fact]
    public void A_sum_of_products_refuses_an_input_that_is_too_short() =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            new ProductSum([(1, SparseRows.Identity(100))]).Apply([new double[99]], new double[100])
        );

    [Fact]
    public void Thomas_gives_back_the_vector_that_the_matrix_was_applied_to() =>
        Assert.All([.. Enumerable.Range(1, 40), 1001, 40_003], n =>
        {
            var (random, matrix) = (new Random(n), new SparseRows());
            for (int row = 0; row < n; row++)
            {
                matrix.Add(row - 1, row > 0 ? random.NextDouble() - 0.5 : 0);
                matrix.Add(row, 1.5 + random.NextDouble());
                matrix.Add(row + 1, row < n - 1 ? random.NextDouble() - 0.5 : 0);
                matrix.EndRow();
            }

            double[] x = Noise(random, n),
                b = new double[n];
            matrix.ForEach((row, column, value) => b[row] += value * x[column]);
            Thomas.TryFactorise(matrix)!.Solve(b);
            Expect.Close(x, b, 1e-14);
        });

    [Fact]
    public void Vector_operations_equal_the_plain_loops() => Assert.All([1, 3, 4, 7, 4095, 4097, 70_001], n =>
        {
            double[] a = Noise(new Random(n), n),
                b = Noise(new Random(-1 - n), n),
                blend = [.. a.Zip(b, (p, q) => 2 * p - 3 * q)];
            var vectors = new VectorOperations(n);

            Assert.Equal(a.Zip(b, (p, q) => p * q).Sum(), vectors.Dot(a, b), 1e-13 * n);
            Assert.Equal(blend.Sum(p => p * p), vectors.Blend(2, a, -3, b), 1e-13 * n);
            Assert.Equal(blend, a);
            Assert.True(VectorOperations.AreWithin(a, 5.01));
            a[n * 5 / 7] = double.NaN;
            Assert.False(VectorOperations.AreWithin(a, 5.01));
        });

    [Fact]
    public void Transfers_between_grids_equal_the_plain_loops() => Seeded.ForAll(Seeds, 6, seed =>
        {
            const int Coarse = 50_001,
                Fine = 100_003;
            var random = new Random(seed);
            Team.Threads = 1 + seed % 3;
            List<Tie> ties =
            [
                .. Enumerable
                    .Range(0, 40)
                    .Select(_ => new Tie(
                        random.Next(40_000),
                        random.Next(1, 80_000),
                        random.Next(1, 9000),
                        random.Next(1, 3),
                        0.3
                    )),
            ];
            double[] coarse = Noise(random, Coarse),
                fine = Noise(random, Fine),
                gathered = new double[Coarse],
                spread = [.. fine],
                actual = Noise(random, Coarse);
            foreach (var (c, f, count, stride, weight) in ties)
            {
                for (int i = 0; i < count; i++)
                {
                    for (int side = 1 - stride; side < stride; side++)
                    {
                        gathered[c + i] += weight / (1 + Abs(side)) * fine[f + stride * i + side];
                        spread[f + stride * i + side] += weight / (1 + Abs(side)) * coarse[c + i];
                    }
                }
            }

            var transfer = new Transfer(ties, Coarse, Fine);
            transfer.Gather(fine, actual);
            transfer.Spread(coarse, fine);
            Expect.Close(gathered, actual, 1e-13);
            Expect.Close(spread, fine, 1e-13);
        });

    [Fact]
    public void A_wavefront_equals_whole_sweeps_one_after_another() => Seeded.ForAll(Seeds, 20, seed =>
        {
            var random = new Random(seed);
            var (rows, reach, sweeps) = (random.Next(1, 60_000), random.Next(1, 1500), random.Next(1, 25));
            Team.Threads = random.Next(1, 6);
            long[][] Swept(Action<Action<int, int, int>> run)
            {
                long[][] u =
                [
                    [.. Enumerable.Range(0, rows).Select(i => (long)i * i)],
                    new long[rows],
                ];
                run(
                    (sweep, from, to) =>
                    {
                        for (int i = from; i < to; i++)
                        {
                            long[] old = u[sweep % 2];
                            u[1 - sweep % 2][i] = 3 * old[Max(i - reach, 0)] + old[i] - old[Min(i + reach, rows - 1)];
                        }
                    }
                );
                return u;
            }

            long[][] plain = Swept(sweep => Enumerable.Range(0, sweeps).ToList().ForEach(k => sweep(k, 0, rows))),
                blocked = Swept(sweep => new Wavefront(rows, reach, sweep).Run(sweeps));
            Assert.True(plain[sweeps % 2].SequenceEqual(blocked[sweeps % 2]));
        });

    private static double[] Noise(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => 2 * random.NextDouble() - 1)];

    private static SparseRows RandomRuns(Random random, int rows, bool threeInARow)
    {
        var matrix = new SparseRows();
        while (matrix.Count < rows)
        {
            IEnumerable<int> offsets = Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(40));
            foreach (int offset in threeInARow && random.Next(5) > 0 ? [19, 20, 21, .. offsets] : offsets)
            {
                matrix.Add(matrix.Count + offset, random.NextDouble() - 0.5);
            }

            matrix.EndRow(Min(rows - matrix.Count, random.Next(3) == 0 ? 1 : random.Next(1, 200)));
        }

        return matrix;
    }
}
