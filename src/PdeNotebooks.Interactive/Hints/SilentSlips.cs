using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PdeNotebooks.Interactive;

/// <summary>Slips that the compiler accepts, and that give a wrong number or no result.</summary>
internal static class SilentSlips
{
    public static bool MayBeIn(SyntaxNode cell) => cell.DescendantNodes().Any(IsSuspect);

    public static IEnumerable<string> HintsFor(SemanticModel model) =>
        model
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .Where(IsSuspect)
            .Select(node => HintFor((ExpressionSyntax)node, model))
            .OfType<string>();

    private static bool IsSuspect(SyntaxNode node) =>
        node.IsKind(SyntaxKind.ExclusiveOrExpression) || IsFraction(node) || IsMemberShownAsResult(node);

    private static string? HintFor(ExpressionSyntax suspect, SemanticModel model) =>
        suspect switch
        {
            MemberAccessExpressionSyntax member => CompilerSlips.MissingBrackets(member, model),
            _ when !IsWholeButUsedAsReal(suspect, model) => null,
            BinaryExpressionSyntax fraction when IsFraction(fraction) => WholeDivision(fraction, model),
            _ => CompilerSlips.NoPowerOperator,
        };

    /// <summary>Only of numbers as typed: n / 2 is often meant to round down.</summary>
    private static bool IsFraction(SyntaxNode node) =>
        node is BinaryExpressionSyntax division
        && division.IsKind(SyntaxKind.DivideExpression)
        && division.DescendantTokens().All(token => token.Value is int || SyntaxFacts.IsPunctuation(token.Kind()));

    private static bool IsMemberShownAsResult(SyntaxNode node) =>
        node is MemberAccessExpressionSyntax
        && node.Parent is ExpressionStatementSyntax { SemicolonToken.IsMissing: true, Parent: GlobalStatementSyntax };

    private static string? WholeDivision(BinaryExpressionSyntax fraction, SemanticModel model)
    {
        if (
            model.GetConstantValue(fraction.Left).Value is not int above
            || model.GetConstantValue(fraction.Right).Value is not int below
            || below == 0
            || (long)above % below == 0
        )
        {
            return null;
        }

        return FormattableString.Invariant(
            $"{fraction} is {above / below}, because C# drops the remainder of whole numbers. Write {above}.0/{below}."
        );
    }

    private static bool IsWholeButUsedAsReal(ExpressionSyntax value, SemanticModel model)
    {
        var type = model.GetTypeInfo(value);
        if (type.Type?.SpecialType != SpecialType.System_Int32)
        {
            return false;
        }

        bool isPartOfMore =
            value.Parent is ParenthesizedExpressionSyntax or PrefixUnaryExpressionSyntax
            || value.Parent.IsKind(SyntaxKind.MultiplyExpression);
        return IsReal(type.ConvertedType)
            || (isPartOfMore && IsWholeButUsedAsReal((ExpressionSyntax)value.Parent!, model));
    }

    private static bool IsReal(ITypeSymbol? type) =>
        type is INamedTypeSymbol { Name: nameof(Nullable), TypeArguments: [var inner] }
            ? IsReal(inner)
            : type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single;
}
