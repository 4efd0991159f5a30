using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class SavedResultsTests
{
    [Theory]
    [InlineData("u = 20.000226624727535", "u = 20.000226624735532", true)]
    [InlineData("u = 20,000226624727535", "u = 20,000226624735532", true)]
    [InlineData("100", "99.99999999999997", true)]
    [InlineData("L2 error 3.621e−12.", "L2 error 3.622e−12.", true)]
    [InlineData("0", "-2,2E-16", true)]
    [InlineData("0.000", "-0.000", true)]
    [InlineData("u = 20.00022", "u = 20.00023", false)]
    [InlineData("u = 0,125", "u = 0,126", false)]
    [InlineData("L2 error 3.621e−7.", "L2 error 3.622e−7.", false)]
    [InlineData("k = 1.2e-12", "k = 1.3e-12", false)]
    [InlineData("1.6e-19", "1.7e-19", false)]
    [InlineData("1000000000000001", "1000000000000002", false)]
    [InlineData("1.5 m", "1.5 s", false)]
    [InlineData("1.5", "1.5 2", false)]
    [InlineData("1.5", "−1.5", false)]
    public void Printed_numbers_may_differ_by_rounding_alone(string saved, string fresh, bool isSame) =>
        Assert.Equal(isSame, AreSame([new StreamOutput("stdout", saved)], [new StreamOutput("stdout", fresh)]));

    [Theory]
    [InlineData("[59.9999873939394,1.0]", "[59.999987393939406,1.0]", true)]
    [InlineData("[1.0437,1e-15]", "[1.0438,0.0]", true)]
    [InlineData("[1.0437]", "[1.0439]", false)]
    [InlineData("[0.5]", "[0.6]", false)]
    [InlineData("[0.5]", "[0.5,0.5]", false)]
    public void A_figure_is_compared_by_its_data(string saved, string fresh, bool isSame)
    {
        static Output Figure(string picture, string data) =>
            new ValueOutput(
                new Dictionary<string, string>
                {
                    ["text/html"] = $"""
                    <div class="pdenb-figure"><img alt="A" src="data:image/svg+xml;base64,{picture}">
                    <script type="application/json">{data}</script></div>
                    """,
                }
            );

        Assert.Equal(isSame, AreSame([Figure("AAAA", saved)], [Figure("BBBB", fresh)]));
    }

    [Fact]
    public void A_compiler_warning_is_no_result_but_other_complaints_are()
    {
        var printed = new StreamOutput("stdout", "1\n");
        var warnings = new StreamOutput(
            "stderr",
            "\r\n(1,7): warning CS0219: La variable 'a' no se usa\r\n\r\nwarning CS1701: Assuming a version\r\n\r\n"
        );

        Assert.True(AreSame([warnings, printed], [printed]));
        Assert.False(AreSame([new StreamOutput("stderr", "warning: unstable\n"), printed], [printed]));
    }

    private static bool AreSame(Output[] saved, Output[] fresh)
    {
        var before = Notebook("a.ipynb", Code("1") with { Outputs = saved });
        var now = Notebook("a.ipynb", Code("1") with { Outputs = fresh });
        var failure = Record.Exception(() => SavedResults.RequireSame(before, now));
        Assert.True(failure is null or ToolException, failure?.ToString());
        return failure is null;
    }
}
