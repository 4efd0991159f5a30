using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PdeNotebooks.Interactive;

/// <summary>
/// Slips that the compiler refuses in words that do not help a beginner. Errors are known by their codes, since
/// their words are in the user's language.
/// </summary>
internal static partial class CompilerSlips
{
    public const string NoPowerOperator = "C# has no operator for powers. For x^2 write x * x, or Math.Pow(x, 2).";

    private const string UnknownName = "CS0103";
    private const string UnknownMember = "CS0117";
    private const string NotAMethod = "CS1955";
    private const string NotAPointer = "CS0193";
    private const string UnendedRawText = "CS8997";
    private const string WrongOperands = "CS0019";

    /// <summary>The errors that a method gives when it stands where its result should.</summary>
    private static readonly string[] MethodAsValue =
    [
        WrongOperands,
        "CS0021",
        "CS0119",
        "CS0201",
        "CS0428",
        "CS0446",
        "CS1503",
        "CS8917",
    ];

    private static readonly Dictionary<string, string> OtherNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["ln"] = "Log",
        ["sen"] = "Sin",
        ["senh"] = "Sinh",
        ["tg"] = "Tan",
        ["arcsin"] = "Asin",
        ["arccos"] = "Acos",
        ["arctan"] = "Atan",
        ["π"] = "PI",
    };

    public static IEnumerable<string> HintsFor(SemanticModel model)
    {
        var root = model.SyntaxTree.GetRoot();
        Diagnostic[] errors = [.. model.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error)];
        var ofNames = errors.Select(error =>
            HintFor(error.Id, root.FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true), model)
        );
        return ofNames.Concat(DecimalCommas(model, errors)).Concat(MissingProducts(root, errors)).OfType<string>();
    }

    public static string? MissingBrackets(ExpressionSyntax name, SemanticModel model)
    {
        var method = model.GetMemberGroup(name).OfType<IMethodSymbol>().MinBy(found => found.Parameters.Length);
        if (method is null || IsCalled(name))
        {
            return null;
        }

        string arguments = method.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams) ? "" : "…";
        return $"{method.Name} is a method, so it needs brackets: {method.Name}({arguments}).";
    }

    private static string? HintFor(string error, SyntaxNode place, SemanticModel model) =>
        (error, place) switch
        {
            (UnknownName, IdentifierNameSyntax { Parent: AssignmentExpressionSyntax assignment })
                when assignment.Left == place && assignment.Parent is ArgumentSyntax =>
                $"An argument is named with a colon, not with =. Write {place}: {assignment.Right}.",
            (UnknownName, IdentifierNameSyntax { Parent: MemberAccessExpressionSyntax member })
                when member.Expression == place && $"{place}" is "math" or "np" or "numpy" => InMath(
                member.Name,
                member
            ),
            (UnknownName, IdentifierNameSyntax name) => InMath(name, name),
            (UnknownMember, IdentifierNameSyntax { Parent: MemberAccessExpressionSyntax member })
                when $"{member.Expression}" == nameof(Math) => InMath(member.Name, member),
            (UnendedRawText, _) => "For text of several lines, put each \"\"\" on a line of its own.",
            (NotAMethod, SimpleNameSyntax) => $"{place} is not a method, so write it with no brackets.",
            (WrongOperands, BinaryExpressionSyntax) when place.IsKind(SyntaxKind.ExclusiveOrExpression) =>
                NoPowerOperator,
            (NotAPointer, _) when place.Parent.IsKind(SyntaxKind.MultiplyExpression) => NoPowerOperator,
            _ when MethodAsValue.Contains(error) => ValuesAt(place)
                .Select(value => MissingBrackets(value, model))
                .FirstOrDefault(hint => hint is not null),
            _ => null,
        };

    private static ExpressionSyntax[] ValuesAt(SyntaxNode place) =>
        place switch
        {
            BinaryExpressionSyntax operation => [operation.Left, operation.Right],
            ElementAccessExpressionSyntax element => [element.Expression],
            { Parent: MemberAccessExpressionSyntax member } when member.Name == place => [member],
            SimpleNameSyntax or MemberAccessExpressionSyntax => [(ExpressionSyntax)place],
            _ => [],
        };

    private static bool IsCalled(ExpressionSyntax name) =>
        name.Parent is InvocationExpressionSyntax call && call.Expression == name;

    private static string? InMath(SimpleNameSyntax name, ExpressionSyntax written)
    {
        string wanted = OtherNames.GetValueOrDefault(name.Identifier.Text, name.Identifier.Text);
        var kind = IsCalled(written) ? MemberTypes.Method : MemberTypes.Field;
        var anyCase = BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase;
        return typeof(Math).GetMember(wanted, kind, anyCase) is [var member, ..]
            ? $"In C#, {written} is written Math.{member.Name}."
            : null;
    }

    /// <summary>A comma between digits is fine in a list, so it is blamed only where it has broken something.</summary>
    private static IEnumerable<string> DecimalCommas(SemanticModel model, Diagnostic[] errors)
    {
        var root = model.SyntaxTree.GetRoot();
        foreach (var number in NumbersIn(root, NumberWithComma()))
        {
            var comma = root.FindToken(number.Groups["comma"].Index);
            if (comma.Parent is ArgumentListSyntax list ? BreaksCall(comma, list, model) : Touches(errors, number))
            {
                yield return $"If {number} is one number, write it with a point: {number.Value.Replace(',', '.')}.";
            }
        }
    }

    /// <summary>Whether the call fails, and the comma follows a named argument or a point would mend it.</summary>
    private static bool BreaksCall(SyntaxToken comma, ArgumentListSyntax list, SemanticModel model)
    {
        if (list.Parent is not ExpressionSyntax call || model.GetSymbolInfo(call).Symbol is not null)
        {
            return false;
        }

        int place = comma.SpanStart - call.SpanStart;
        string[] repairs =
        [
            call.ToString().Remove(place, 1).Insert(place, "."),
            NumberWithComma().Replace(call.ToString(), number => number.Value.Replace(',', '.')),
        ];
        return list.Arguments.Any(argument => argument.Span.End == comma.SpanStart && argument.NameColon is not null)
            || repairs.Any(Binds);

        bool Binds(string code)
        {
            var mended = SyntaxFactory.ParseExpression(code);
            var asExpression = SpeculativeBindingOption.BindAsExpression;
            return model.GetSpeculativeSymbolInfo(call.SpanStart, mended, asExpression).Symbol is not null;
        }
    }

    private static IEnumerable<string> MissingProducts(SyntaxNode root, Diagnostic[] errors) =>
        NumbersIn(root, NumberBeforeFactor())
            .Where(number => Touches(errors, number))
            .Select(_ => "C# needs * in every product. For 2x or 2(x + 1), write 2 * x or 2 * (x + 1).");

    /// <summary>The text is searched, because code that does not parse has no tree to trust.</summary>
    private static IEnumerable<Match> NumbersIn(SyntaxNode root, Regex pattern) =>
        pattern
            .Matches(root.ToFullString())
            .Where(match =>
                root.FindToken(match.Index, findInsideTrivia: true) is var token
                && token.IsKind(SyntaxKind.NumericLiteralToken)
                && token.SpanStart == match.Index
            );

    private static bool Touches(Diagnostic[] errors, Match text) =>
        errors.Any(error =>
            new TextSpan(text.Index, text.Length).Contains(error.Location.SourceSpan.Start)
            && error.Id is "CS0149" or "CS1001" or "CS1002" or "CS1003" or "CS1026" or "CS7017"
        );

    [GeneratedRegex(@"(?<![\w.])\d+(?<comma>,)\d+(?![\d.])")]
    private static partial Regex NumberWithComma();

    [GeneratedRegex(@"(?<![\w.])\d+(\.\d+)?(?![eE][-+]?\d|[dDfFmML]\b)[\p{L}(]")]
    private static partial Regex NumberBeforeFactor();
}
