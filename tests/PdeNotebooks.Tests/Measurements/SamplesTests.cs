using System.Text;

namespace PdeNotebooks.Tests;

public class SamplesTests : TestWithFolder
{
    private const string Plain = "x,T (°C)\n0,20.5\n0.5,-1.25\n2,1500\n";

    [Theory]
    [InlineData(Plain)]
    [InlineData("x;T (°C)\r\n0;20,5\r\n0,5;-1,25\r\n2;1500\r\n")]
    [InlineData("x\tT (°C)\r0\t20,5\r0,5\t−1,25\r2\t1,5E+03")]
    [InlineData("x;T\n0;20,5\n0,5;-1,25\n2;1.500,0\n")]
    [InlineData("x,T\n0,\"20,5\"\n\"0,5\",\"-1,25\"\n2,1500\n")]
    [InlineData("sep=;\nx;T\n0;20.5\n0.5;-1.25\n2;1500\n")]
    [InlineData("Ensayo 3, barra de acero;;\n\nx;T;\ncm;°C;\n;;\n2;1500;\n0;20,5;\n\n0,5;-1,25;\n1;;\n")]
    [InlineData("Ensayo 3 de 2026\nx, T\n0, 20.5\n0.5, -1.25\n0.5, -1.25\n2, 1500\n")]
    [InlineData("0 20,5\n0,5   -1,25\n 2 1500\n")]
    [InlineData("0,20.5\n.5,-1.25\n2,1500\n")]
    [InlineData(",x,T\n0,0,20.5\n1,0.5,-1.25\n2,2,1500\n")]
    [InlineData(";x;T\n;0;20,5\n;0,5;-1,25\n;2;1500\n")]
    public void Reads_a_file_as_people_save_it(string text)
    {
        var samples = Samples.ReadCsv(Write(text));

        Assert.Equal([0, 0.5, 2], samples.X);
        Assert.Equal([20.5, -1.25, 1500], samples.Y);
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(1252, false)]
    public void Reads_each_encoding(int codePage, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(PathOf("a.csv"), [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Plain)]);

        Assert.Equal(9.625, Samples.ReadCsv(PathOf("a.csv"), x: "x", y: "T (°C)").At(0.25));
    }

    [Theory]
    [InlineData("x;T\n0;1.250\n1;2.500\n", "line 2", "decimalMark")]
    [InlineData("x\tT\n0\t1,250\n1\t2,500\n", "line 2", "thousands")]
    [InlineData("x;T\n0,5;1.250\n1;2\n", "line 2", "thousands")]
    [InlineData("x;T\n0;1.5\n1;2,5\n", "line 3", "line 2 has a point")]
    [InlineData("x,T\n0,5,20,5\n1,5,21,5\n", "line 2", "semicolons")]
    [InlineData("0,5,20,5\n1,5,21,5\n", "line 1", "headings")]
    [InlineData("T\n20,5\n21,5\n", "line 2", "semicolons")]
    [InlineData("100,5\n42,5\n", "line 1", "headings")]
    [InlineData("t;T\n0:10;1\n0:20;2\n0:75;3\n", "line 4", "not a date or a time")]
    [InlineData("x;T\n0;1\n\n1;2O\n2;3\n", "line 4", "\"2O\" in T")]
    [InlineData("x;T\nO;1\n1;2\n2;3\n", "line 2", "\"O\" in x")]
    [InlineData("x;T\n0;1\nTotal;3\n1;2\n", "line 3", "Total")]
    [InlineData("x;T\n0;1\n1;2\n0;3\n", "line 4", "on line 2")]
    [InlineData("x,T\n0,1\n1,2\n2", "line 4", "2 cells")]
    [InlineData("x;T\n0;1\n1;1e999\n2;2\n", "line 3", "not a number")]
    [InlineData("x;T\n0;1\n", "line 2", "two rows")]
    [InlineData("", "a.csv", "two rows")]
    [InlineData("PK\u0003\u0004", "a.csv", "workbook")]
    public void Refuses_what_it_would_have_to_guess_with_the_line_and_the_cause(
        string text,
        string line,
        string cause
    ) => Expect.Mentions(Assert.ThrowsAny<ArgumentException>(() => Samples.ReadCsv(Write(text))).Message, line, cause);

    [Fact]
    public void Takes_columns_by_name_and_a_decimal_mark_by_choice()
    {
        string path = Write("fecha;t;a;b\n1/2/26;0;1.250;7\n2/2/26;10;2.500;9\n");

        Assert.Equal(8, Samples.ReadCsv(path, x: "T", y: "b").At(5));
        Assert.Equal(1250, Samples.ReadCsv(path, x: "t", decimalMark: ',').At(0));
        Assert.Equal(1.25, Samples.ReadCsv(path, x: "t", decimalMark: '.').At(0));
        Expect.Refused("y", () => Samples.ReadCsv(path, x: "t", y: "c"), "fecha | t | a | b");
        Expect.Refused("x", () => Samples.ReadCsv(path, x: "t", y: "b").At(11), "from 0 to 10");
        Expect.Refused("path", () => Samples.ReadCsv(PathOf("absent.csv")), "absent.csv");
    }

    [Fact]
    public void Serves_as_a_profile_as_a_history_and_as_points_to_compare_with()
    {
        // u = x + t solves u_t = u_xx + 1.
        var ramp = Samples.ReadCsv(Write("0;0\n1;1\n"));
        var run = Pde.Heat(length: 1, diffusivity: 1)
            .WithSource(1)
            .WithInitial(ramp.At)
            .WithEnds(Boundary.Dirichlet(ramp.At), Boundary.Neumann(1))
            .Solve(Scheme.CrankNicolson, dx: 0.25, dt: 0.1, until: 1);

        Expect.Close([0.5, 0.5], run.CompareWith(ramp, t: 0.5).Errors, 1e-13);
        Expect.Close([0.25, 0.25], run.CompareHistoryWith(ramp, x: 0.25).Errors, 1e-13);
        Expect.Mentions($"{View.Of(run.CompareWith(ramp))}", "Measured", "maximum error 1");
    }

    private string Write(string text)
    {
        File.WriteAllText(PathOf("a.csv"), text);
        return PathOf("a.csv");
    }
}
