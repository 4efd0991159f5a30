using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PdeNotebooks.Browser;

/// <summary>Finds code that may change what it did not make. A false alarm costs only time, so doubt counts as yes.</summary>
internal static partial class Writes
{
    /// <summary>The places in a cell that may change something from outside their function, or outside the cell.</summary>
    public static IEnumerable<SyntaxNode> In(SyntaxNode cell) => cell.DescendantNodes().Where(ReachesOut);

    public static bool IsFunction(SyntaxNode node) =>
        node
            is BaseMethodDeclarationSyntax
                or BasePropertyDeclarationSyntax
                or AnonymousFunctionExpressionSyntax
                or LocalFunctionStatementSyntax;

    private static bool ReachesOut(SyntaxNode node) =>
        node switch
        {
            AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } assignment => !IsOwn(
                assignment.Left
            ),
            PrefixUnaryExpressionSyntax step when IsStep(step.OperatorToken) => !IsOwn(step.Operand),
            PostfixUnaryExpressionSyntax step when IsStep(step.OperatorToken) => !IsOwn(step.Operand),
            ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => !IsOwn(
                argument.Expression
            ),
            InvocationExpressionSyntax call when IsForItsEffect(call) => call.Expression is SimpleNameSyntax
                || !IsOwn(call.Expression),
            _ => false,
        };

    private static bool IsStep(SyntaxToken sign) =>
        sign.Kind() is SyntaxKind.PlusPlusToken or SyntaxKind.MinusMinusToken;

    // Either its value is thrown away, or its method is named for a change.
    private static bool IsForItsEffect(InvocationExpressionSyntax call)
    {
        string method = call.Expression.GetLastToken().ValueText;
        bool onlyShows =
            method is nameof(CellHelpers.Display) or nameof(CellHelpers.display)
            || call.GetFirstToken().ValueText is nameof(Console);
        bool isStatement = call.Parent is ExpressionStatementSyntax { SemicolonToken.IsMissing: false };
        return !onlyShows && (isStatement || ChangingMethod().IsMatch(method));
    }

    private static bool IsOwn(ExpressionSyntax target)
    {
        if (target is TupleExpressionSyntax tuple)
        {
            return tuple.Arguments.All(part => IsOwn(part.Expression));
        }

        string name = target.GetFirstToken().ValueText;
        var scope = target.Ancestors().LastOrDefault(IsFunction) ?? target.SyntaxTree.GetRoot();
        bool isWholeVariable = target is IdentifierNameSyntax;
        return target is DeclarationExpressionSyntax
            || scope
                .DescendantNodes(node => node == scope || IsFunction(scope) || !IsFunction(node))
                .OfType<VariableDeclaratorSyntax>()
                .Any(variable => variable.Identifier.ValueText == name && (isWholeVariable || IsNew(variable)));
    }

    // After `var v = u;` a change to v[0] is a change to u[0].
    private static bool IsNew(VariableDeclaratorSyntax variable) =>
        variable.Initializer?.Value
            is BaseObjectCreationExpressionSyntax
                or ArrayCreationExpressionSyntax
                or ImplicitArrayCreationExpressionSyntax
                or CollectionExpressionSyntax
                or InitializerExpressionSyntax;

    [GeneratedRegex(
        "^(Add|Append|Clear|Copy|Dequeue|Enqueue|Fill|Insert|MoveNext|Next|Pop|Push|Remove|Reverse|Sample|Save|Set"
            + "|Shuffle|Sort|TryAdd|Write)(?![a-z])|In[Pp]lace"
    )]
    private static partial Regex ChangingMethod();
}
