using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli.Tests;

public sealed class OutputRecorderTests
{
    private readonly OutputRecorder recorder = new();
    private readonly Cell first = Sample.Code("") with { Id = "first" };
    private readonly Cell second = Sample.Code("") with { Id = "second" };

    [Fact]
    public void Pieces_of_console_text_are_joined_within_a_stream_and_a_cell()
    {
        recorder.Record(first, Event("StandardOutputValueProduced", "a"));
        recorder.Record(first, Event("StandardOutputValueProduced", "b\r\n"));
        recorder.Record(first, Event("StandardErrorValueProduced", "c"));
        recorder.Record(second, Event("StandardErrorValueProduced", "d"));

        Assert.Equal([new StreamOutput("stdout", "ab\n"), new StreamOutput("stderr", "c")], recorder.OutputsOf(first));
        Assert.Equal([new StreamOutput("stderr", "d")], recorder.OutputsOf(second));
    }

    [Fact]
    public void An_update_replaces_a_display_even_in_an_earlier_cell()
    {
        recorder.Record(first, Event("DisplayedValueProduced", "0 %", id: "progress"));
        recorder.Record(second, Event("DisplayedValueUpdated", "100 %", id: "progress"));
        recorder.Record(second, Event("DisplayedValueUpdated", "lost", id: "unknown"));

        Assert.Equal("100 %", Assert.IsType<ValueOutput>(Assert.Single(recorder.OutputsOf(first))).Forms["text/plain"]);
        Assert.Empty(recorder.OutputsOf(second));
    }

    [Fact]
    public void Endless_printing_is_stopped_before_it_fills_the_memory()
    {
        var page = Event("StandardOutputValueProduced", new string('x', 1_000_000));

        Assert.Throws<ToolException>(() =>
            Enumerable.Repeat(page, 200).ToList().ForEach(more => recorder.Record(first, more))
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("Welcome")]
    [InlineData("[1]")]
    [InlineData("""{"event": 1}""")]
    public void A_line_that_is_no_event_is_passed_over(string line) => Assert.Null(KernelEvent.Parse(line));

    private static KernelEvent Event(string type, string text, string? id = null) =>
        new(
            type,
            "token",
            new JsonObject
            {
                ["valueId"] = id,
                ["formattedValues"] = new JsonArray(new JsonObject { ["mimeType"] = "text/plain", ["value"] = text }),
            }
        );
}
