using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Cuts TeX into tokens: a command such as <c>\frac</c>, or a single character.</summary>
internal sealed partial class TexScanner(string tex)
{
    private int position;

    /// <summary>The next token, without taking it. Empty at the end.</summary>
    public string Peek() => Token().Match(tex, position).Groups["token"].Value;

    public string Take()
    {
        var found = Token().Match(tex, position);
        position += found.Length;
        return found.Groups["token"].Value;
    }

    public bool TryTake(string token) => Peek() == token && Take() == token;

    /// <summary>The rest of a number whose first digit has just been taken.</summary>
    public string TakeRestOfNumber() => TakeMatch(RestOfNumber());

    /// <summary>Passes over the extra height after a line break, as in <c>\\[4pt]</c>.</summary>
    public void SkipRowGap() => TakeMatch(RowGap());

    /// <summary>An argument exactly as typed, spaces and all, without its braces.</summary>
    public string TakeText()
    {
        if (!TryTake("{"))
        {
            return Take();
        }

        int start = position;
        for (int depth = 1; position < tex.Length; position++)
        {
            depth += tex[position] switch
            {
                '{' => 1,
                '}' => -1,
                _ => 0,
            };
            if (depth == 0)
            {
                return tex[start..position++];
            }

            if (tex[position] == '\\')
            {
                position++;
            }
        }

        throw new FormatException("a } is missing");
    }

    private string TakeMatch(Regex pattern)
    {
        string text = pattern.Match(tex, position).Value;
        position += text.Length;
        return text;
    }

    [GeneratedRegex(@"\G(\s|%[^\n]*)*(?<token>\\[a-zA-Z]+|\\?[\uD800-\uDBFF]?.)?", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"\G[0-9]*(\.[0-9]+)?")]
    private static partial Regex RestOfNumber();

    [GeneratedRegex(@"\G\[-?[0-9.]+[a-z]{2}\]")]
    private static partial Regex RowGap();
}
