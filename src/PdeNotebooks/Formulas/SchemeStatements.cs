using static PdeNotebooks.SchemeNames;

namespace PdeNotebooks;

/// <summary>What a typed scheme states: its difference equations, and definitions such as θ = 1/2.</summary>
internal sealed class SchemeStatements
{
    public SchemeStatements(SchemeText text, bool kIsAStep)
    {
        Text = text;
        var statements = text.Read(SchemeGrammar.Equation(kIsAStep));
        var leaves = SchemeSyntax.Leaves(statements);
        Names = [.. leaves.OfType<Expr.Name>()];
        HasDelta = leaves.Any(leaf => leaf is DifferenceOperator { Letter: 'δ' });
        Names.ForEach(RefuseCalculus);

        Equations = [.. statements.Where(statement => SchemeSyntax.NodesIn(statement).Count > 0)];
        Nodes = new(text, Equations);
        foreach (var statement in statements.Where(statement => SchemeSyntax.NodesIn(statement).Count == 0))
        {
            Define((Expr.Operation)statement);
        }

        Names.ForEach(RequireAPlace);
    }

    public SchemeText Text { get; }

    public List<Expr> Equations { get; }

    public SchemeNodes Nodes { get; }

    /// <summary>The right side of each definition, by the standard spelling of its name.</summary>
    public Dictionary<string, Expr> Definitions { get; } = [];

    /// <summary>Each name in the order it was typed.</summary>
    public List<Expr.Name> Names { get; }

    public bool HasDelta { get; }

    /// <summary>The first use of the name behind an open or a free symbol.</summary>
    public Expr.Name FirstUseOf(string symbol) => Names.First(name => Stem(Standard(name.Text)) == NameOf(symbol));

    private void Define(Expr.Operation statement)
    {
        if (statement.Left is not Expr.Name name)
        {
            throw Text.Mistake(
                statement.Position,
                $"An equation with no node must define one name, as in θ = 1/2 or r = αΔt/Δx²."
            );
        }

        if (!Definitions.TryAdd(Standard(name.Text), statement.Right))
        {
            throw Text.Mistake(name.Position, $"{name.Text} is defined twice.");
        }
    }

    private void RefuseCalculus(Expr.Name name)
    {
        if (Functions.Contains(name.Text))
        {
            throw Text.Mistake(
                name.Position,
                $"{name.Text} is a nonlinear function. A scheme must be linear in u, "
                    + $"with coefficients that are polynomials in s and C."
            );
        }

        if (IsDerivative(name.Text))
        {
            throw Text.Mistake(
                name.Position,
                $"{name.Text} is a derivative. A scheme has a difference in its place, such as δ²u_j^n/Δx² for u_xx."
            );
        }
    }

    // u_x and q_xx are derivatives, and s_x is the mesh number of an axis.
    private static bool IsDerivative(string name) =>
        name.Split('_') switch
        {
            [[var letter], "x" or "y" or "z"] => SchemeNodeGrammar.UsualUnknowns.Contains(letter),
            [_, "x" or "y" or "z"] => false,
            [_, _] => true,
            _ => name == "∂",
        };

    private void RequireAPlace(Expr.Name name)
    {
        string standard = Standard(name.Text),
            stem = Stem(standard);
        if (Definitions.ContainsKey(standard))
        {
            return;
        }

        // Beside another unknown, u is the velocity.
        bool isOtherCase = name.Text is "u" or "U" && Nodes.Letter is 'u' or 'U';
        if (name.Text == Nodes.Letter.ToString() || isOtherCase)
        {
            throw Text.Mistake(name.Position, $"{name.Text} needs its node and level, as in {name.Text}[j,n].");
        }

        if (stem != standard && Nodes.Dimensions > 1 && MeaningsOf(stem)[0].LowestPower(Dt) < 0)
        {
            throw Text.Mistake(
                name.Position,
                $"{name.Text} is a constant for one axis, and the analysis takes every axis alike. Write {stem}."
            );
        }

        int axis = standard is "Δy" or "Δz" || stem != standard ? standard[^1] - 'x' : 0;
        if (axis >= Nodes.Dimensions)
        {
            throw Text.Mistake(
                name.Position,
                $"{name.Text} belongs to the {standard[^1]} axis, but the nodes have no index for it."
            );
        }
    }
}
