using System.CommandLine;
using System.Globalization;

namespace PdeNotebooks.Cli;

/// <summary><c>--timeout SECONDS</c>: how long a cell or a notebook may run.</summary>
internal sealed class TimeoutOption : Option<int>
{
    private const int OneWeek = 7 * 24 * 60 * 60;

    public TimeoutOption(string what, int byDefault)
        : base("--timeout")
    {
        Description = $"The time limit for {what}.";
        HelpName = "seconds";
        DefaultValueFactory = _ => byDefault;
        CustomParser = given =>
        {
            string text = given.Tokens[0].Value;
            if (!int.TryParse(text, CultureInfo.InvariantCulture, out int seconds) || seconds is < 1 or > OneWeek)
            {
                given.AddError($"--timeout takes a whole number of seconds from 1 to {OneWeek}, not '{text}'.");
            }

            return seconds;
        };
    }

    public TimeSpan Read(ParseResult given) => TimeSpan.FromSeconds(given.GetValue(this));
}
