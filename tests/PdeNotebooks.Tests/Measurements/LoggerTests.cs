using MiniExcelLibs;

namespace PdeNotebooks.Tests;

/// <summary>Files as data loggers write them.</summary>
public class LoggerTests : TestWithFolder
{
    [Theory]
    [InlineData("Hora;T\n23:59:00;20,5\n23:59:30;21\n0:01:00;22\n")]
    [InlineData("Time,T\n11:59:00 PM,20.5\n11:59:30 PM,21\n12:01:00 AM,22\n")]
    [InlineData("Fecha;Hora;T\n31/12/2026;23:59:00;20,5\n31/12/2026;23:59:30;21\n01/01/2027;00:01:00;22\n")]
    [InlineData(
        "Hora\tFecha\tT\n11:59:00 p. m.\t31.12.26\t20,5\n11:59:30 p. m.\t31.12.26\t21\n12:01:00 a. m.\t1.1.27\t22\n"
    )]
    [InlineData("When,T\n12/31/2026 23:59,20.5\n12/31/2026 23:59:30,21\n1/1/2027 0:01,22\n")]
    [InlineData(",T\n2026-03-29T01:59:00+01:00,20.5\n2026-03-29T01:59:30+01:00,21\n2026-03-29T03:01:00+02:00,22\n")]
    [InlineData("2026-02-01 10:00:00 20.5\n2026-02-01 10:00:30 21\n2026-02-01 10:02:00 22\n")]
    [InlineData("Fecha;T\n01/02/2026 10:02:00;22\n01/02/2026 10:00:30;21\n01/02/2026 10:00:00;20,5\n")]
    [InlineData("Fecha;T\n31-dic-2026 23:59:00;20,5\n31-dic-2026 23:59:30;21\n1 ene 2027 00:01:00;22\n")]
    [InlineData("Serie;1234;01/02/2026\nNº;Hora;T\n1;10:00:00;20,5\n2;10:00:30;21\n3;10:02:00;22\n")]
    [InlineData("t;T\n59:00,0;20,5\n59:30,0;21\n01:00,0;22\n")]
    [InlineData("Sonda;t;estado;T\nA;0;ok;20,5\nB;30;ok;21\nC;120;ok;22\n")]
    public void Reads_times_as_seconds_from_the_earliest_row(string text)
    {
        var samples = Samples.ReadCsv(Write(text));

        Assert.Equal([0, 30, 120], samples.X);
        Assert.Equal([20.5, 21, 22], samples.Y);
    }

    [Fact]
    public void Asks_for_the_order_of_day_and_month_only_when_it_matters()
    {
        string path = Write("Fecha;T\n01/02/2026;20\n02/02/2026;21\n");

        Expect.Refused("dayFirst", () => Samples.ReadCsv(path), "line 2", "01/02/2026");
        Assert.Equal(86_400, Samples.Read(path, dayFirst: true).X[1]);
        Assert.Equal(31 * 86_400, Samples.Read(path, dayFirst: false).X[1]);
        Expect.Refused("path", () => Samples.Read(Write("d;T\n13/02/2026;1\n02/14/2026;2\n")), "line 3", "no date");
    }

    [Theory]
    [InlineData("t,T\n0,NaN\n1,20.5\n2,#N/A\n3,22\nTotal,42.5\n")]
    [InlineData("t;T\n0;#N/D\n1;20,5\n2;#¡DIV/0!\n3;22\n;42,5\n")]
    [InlineData("Sonda;t;T\nA;0;---\nB;1;20,5\nC;2;nan\nD;3;22\nSuma;6;42,5\n")]
    public void Skips_gaps_and_totals_with_a_note(string text)
    {
        var samples = Samples.ReadCsv(Write(text));

        Assert.Equal([1, 3], samples.X);
        Assert.Equal([20.5, 22], samples.Y);
        Expect.Mentions(
            View.Of(samples).ToString(),
            "2 rows with no value are skipped, on lines 2, 4",
            "totals is skipped, on line 6"
        );
    }

    [Theory]
    [InlineData("18:00 20:00 09:00 11:00", 0, 2, 15, 17)]
    [InlineData("09:00 18:00 08:00 12:00", 0, 9, 23, 27)]
    [InlineData("01:00 00:00 23:00 22:00", 3, 2, 1, 0)]
    public void A_clock_keeps_its_order_across_the_night(string times, params int[] hours)
    {
        var samples = Samples.Read(Write("Hora;T\n" + string.Concat(times.Split(' ').Select((t, i) => $"{t};{i}\n"))));

        Assert.Equal([0, 1, 2, 3], hours.Select(hour => samples.At(3600 * hour)));
    }

    [Theory]
    [InlineData("Hora;T\n10:00;1\n10:02;2\n10:01;3\n10:03;4\n", "out of order")]
    [InlineData("Día;Hora;T\n13/02;10:00;1,5\n14/02;11:00;2,5\n", "no year")]
    [InlineData("Fecha;Hora;T\n13/02/2026;08:00;1,5\n;09:00;2,5\n15/02/2026;10:00;3,5\n", "line 3")]
    public void Refuses_times_whose_day_is_in_doubt(string text, string phrase) =>
        Expect.Refused("path", () => Samples.Read(Write(text)), phrase);

    [Theory]
    [InlineData("Sonda;x;T\nS1;0;100\nS2;4;42,5\n;4;142,5\n", "totals is skipped, on line 4")]
    [InlineData("Sonda;x;T\nS1;0;100\nS2;4;42,5\nT media;2;71,25\nDesv. típica;2,8;40,7\n", "on lines 4, 5")]
    [InlineData("x;T;HR\n0;20,5 °C;60\n4;21,5 °C;70\n", "those in HR, since T holds no plain numbers")]
    [InlineData("x;T\n0;1,5\n1;\n4;2,5\n", "no value is skipped, on line 3")]
    public void Says_what_it_leaves_out(string text, string phrase)
    {
        var samples = Samples.Read(Write(text));

        Assert.Equal([0, 4], samples.X);
        Expect.Mentions(string.Concat(samples.Notes), phrase);
    }

    [Fact]
    public void Reads_a_workbook()
    {
        var start = new DateTime(2026, 2, 1, 23, 59, 30, DateTimeKind.Unspecified);
        var sheets = new Dictionary<string, object>
        {
            ["Portada"] = new[] { new { Ensayo = "barra" } },
            ["Datos"] = new[] { new { Fecha = start, T = 1.125 }, new { Fecha = start.AddSeconds(30), T = 2500.0 } },
            ["Perfil"] = new[] { new { x = 0.001, T = 1.234 }, new { x = 0.002, T = 5.678 } },
        };
        MiniExcel.SaveAs(PathOf("a.xlsx"), sheets);

        Assert.Equal([0, 30], Samples.ReadCsv(PathOf("a.xlsx")).X);
        Assert.Equal([1.125, 2500], Samples.ReadCsv(PathOf("a.xlsx")).Y);
        Assert.Equal([1.234, 5.678], Samples.Read(PathOf("a.xlsx"), sheet: "Perfil").Y);
        Expect.Refused("sheet", () => Samples.Read(PathOf("a.xlsx"), sheet: "Hoja1"), "Portada | Datos | Perfil");
    }

    private string Write(string text)
    {
        File.WriteAllText(PathOf("a.csv"), text);
        return PathOf("a.csv");
    }
}
