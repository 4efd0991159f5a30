using System.Globalization;

namespace PdeNotebooks.Tests;

public class CultureTests
{
    // CI runs the tests under several languages this way, and they would prove nothing if it had no effect.
    [Fact]
    public void The_tests_run_under_the_language_that_the_environment_names() =>
        Assert.StartsWith(
            !OperatingSystem.IsWindows() && Environment.GetEnvironmentVariable("LC_ALL") is [var a, var b, '_', ..]
                ? $"{a}{b}"
                : "",
            CultureInfo.CurrentCulture.Name,
            StringComparison.Ordinal
        );
}
