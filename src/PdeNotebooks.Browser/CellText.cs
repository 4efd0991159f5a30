using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PdeNotebooks.Browser;

/// <summary>What can be told of a cell without running it: its kind, the names it gives and the names it uses.</summary>
internal sealed partial class CellText
{
    private static readonly CSharpParseOptions AsScript = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);

    public CellText(string source)
    {
        Source = source;
        string code = OwnDirective().Replace(source, "");
        if (ProblemHeading().Match(source) is { Success: true } heading)
        {
            (Options, Problem) = (heading.Groups["options"].Value, source[heading.Length..]);
            code = ResultName().Match(Options) is { Success: true } name ? $"object {name.Groups[1]};" : "";
        }

        Code = Parse(code);
        Obstacle = ForeignDirective().Match(code) switch
        {
            { Success: false } => null,
            { Groups: var found } when found["package"].Success => $"load the package {found["package"]}",
            var directive => $"run {directive.Value.Trim()}",
        };
    }

    public string Source { get; }

    public SyntaxTree Code { get; }

    /// <summary>The rest of the first line of a <c>#!pde</c> cell.</summary>
    public string Options { get; } = "";

    /// <summary>The other lines of a <c>#!pde</c> cell, or null for C#.</summary>
    public string? Problem { get; }

    /// <summary>What the cell asks for that only a notebook can do, or null.</summary>
    public string? Obstacle { get; }

    public bool IsEmpty => Problem is null && Obstacle is null && Root.Members.Count + Root.Usings.Count == 0;

    /// <summary>Whether it may matter to later cells in other ways than by the names that it gives.</summary>
    public bool HasEffects => Obstacle is not null || Root.Usings.Any() || Root.Members.Any(MayChangeSomething);

    /// <summary>The names that it declares. A cell that checks an answer also feeds the summary.</summary>
    public IEnumerable<string> Gives =>
        Root
            .Members.SelectMany(NamesGivenBy)
            .Concat(
                Root.DescendantNodes(node => node is not BlockSyntax)
                    .OfType<SingleVariableDesignationSyntax>()
                    .Select(output => output.Identifier)
            )
            .Select(name => name.ValueText)
            .Concat(Uses.Contains("Check") ? [nameof(Exercise.Summary)] : []);

    public IEnumerable<string> Uses =>
        Root.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => name.Identifier.ValueText);

    private CompilationUnitSyntax Root => Code.GetCompilationUnitRoot();

    public static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, AsScript);

    // The value that ends a cell is there to be looked at, unless it assigns, or its method is named for a change.
    private static bool MayChangeSomething(MemberDeclarationSyntax member) =>
        member switch
        {
            GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.IsMissing: true } last } =>
                last.Expression is AssignmentExpressionSyntax or PostfixUnaryExpressionSyntax
                    || last.DescendantNodes(node => node is not LambdaExpressionSyntax)
                        .OfType<MemberAccessExpressionSyntax>()
                        .Any(call => ChangingMethod().IsMatch(call.Name.Identifier.ValueText)),
            FieldDeclarationSyntax or MethodDeclarationSyntax or BaseTypeDeclarationSyntax => false,
            _ => true,
        };

    private static IEnumerable<SyntaxToken> NamesGivenBy(MemberDeclarationSyntax member) =>
        member switch
        {
            FieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Identifier),
            MethodDeclarationSyntax method => [method.Identifier],
            BaseTypeDeclarationSyntax type => [type.Identifier],
            _ => [],
        };

    [GeneratedRegex(@"\A\s*#!pde(?=\s|\z)(?<options>.*)\n?")]
    private static partial Regex ProblemHeading();

    [GeneratedRegex(@"--name\s+""?(\w+)")]
    private static partial Regex ResultName();

    /// <summary>These lines ask for what the page has already.</summary>
    [GeneratedRegex(
        """
            ^[ \t]*(\#!(csharp|c\#)
                | \#r[ \t]*"nuget:[ \t]*(PdeNotebooks(\.Display|\.Interactive)?|MathNet\.Numerics|Plotly\.NET(\.CSharp|\.Interactive)?)[ \t]*(,[^"\n]*)?";?
            )[ \t]*$
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex OwnDirective();

    [GeneratedRegex(
        @"^[ \t]*(#r\s*""nuget:\s*(?<package>[^,""\s]+)|#![\w#-]+|#(r|i|load)\s*"".*)",
        RegexOptions.Multiline
    )]
    private static partial Regex ForeignDirective();

    [GeneratedRegex("^(Add|Append|Clear|Fill|Insert|Remove|Save|Set|Sort|Write)")]
    private static partial Regex ChangingMethod();
}
