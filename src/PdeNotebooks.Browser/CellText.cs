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
        if (Root.Usings.Any() && !Root.Members.Any())
        {
            // The compiler makes nothing of using lines alone.
            Code = Parse($"{code}\n;");
        }

        SyntaxNode[] writes = [.. Writes.In(Root)];
        MayWrite = writes.Length > 0;
        GivesWriter = writes.Any(write => write.Ancestors().Any(Writes.IsFunction));
        Obstacle = ForeignDirective().Match(code) switch
        {
            { Success: false } => null,
            { Groups: var found } when found["package"].Success => $"load the package {found["package"]}",
            var directive when directive.Value.Trim() == "#!pde" => "run #!pde unless it is the cell's first line",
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

    /// <summary>Whether its own code may change what another cell made.</summary>
    public bool MayWrite { get; }

    /// <summary>Whether that code is in a function, which a later cell may call.</summary>
    public bool GivesWriter { get; }

    /// <summary>Whether it does more than declare names and end with a value.</summary>
    public bool HasEffects => Obstacle is not null || Root.Usings.Any() || !Root.Members.All(IsDeclarationOrValue);

    /// <summary>The names that it declares. A cell that checks an answer also feeds the summary.</summary>
    public IReadOnlySet<string> Gives =>
        field ??= Root
            .Members.SelectMany(NamesGivenBy)
            .Concat(
                Root.DescendantNodes(node => node is not BlockSyntax)
                    .OfType<SingleVariableDesignationSyntax>()
                    .Select(output => output.Identifier)
            )
            .Select(name => name.ValueText)
            .Concat(Uses.Contains("Check") ? [nameof(Exercise.Summary)] : [])
            .ToHashSet();

    public IReadOnlySet<string> Uses =>
        field ??= Root.DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Select(name => name.Identifier.ValueText)
            .ToHashSet();

    private CompilationUnitSyntax Root => Code.GetCompilationUnitRoot();

    public static SyntaxTree Parse(string code) => CSharpSyntaxTree.ParseText(code, AsScript);

    private static bool IsDeclarationOrValue(MemberDeclarationSyntax member) =>
        member
            is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.IsMissing: true } }
                or FieldDeclarationSyntax
                or MethodDeclarationSyntax
                or BaseTypeDeclarationSyntax;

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
}
