using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PdeNotebooks;

/// <summary>A refusal of the user's input. The message names the argument, the value and the mend.</summary>
internal sealed class BadInputException(string argument, InvariantText message, Exception? cause = null)
    : ArgumentException(null, argument, cause)
{
    public override string Message { get; } = message.ToString();

    public override string? StackTrace => Host.ShowsMessagesOnly ? "" : base.StackTrace;

    public override string ToString() => Host.ShowsMessagesOnly ? Message : base.ToString();
}

/// <summary>An interpolated string whose numbers have a decimal point under every culture, as C# source does.</summary>
[InterpolatedStringHandler]
internal readonly struct InvariantText(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + 8 * formattedCount);

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted<T>(T value, string? format = null) =>
        text.Append(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value);

    public override string ToString() => text.ToString();
}
