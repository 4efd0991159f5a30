namespace PdeNotebooks;

/// <summary>A C# function or a table that a name stands for.</summary>
/// <param name="Function">How it is evaluated.</param>
/// <param name="Parameters">The names of its parameters, which are its arguments where the text gives none.</param>
internal sealed record BoundFunction(MathFunction Function, string[] Parameters);

/// <summary>What each name in a problem is: a variable, something that is defined, or an unknown.</summary>
internal sealed class Vocabulary
{
    public const string Time = "t",
        Normal = "n",
        Seed = "seed";

    /// <summary>The components of the outward normal, which a boundary condition in the plane may use.</summary>
    public static readonly string[] NormalParts = ["n_x", "n_y"];

    /// <summary>The spellings of the operators of vector calculus.</summary>
    public static readonly IReadOnlyDictionary<string, string> Operators = new Dictionary<string, string>
    {
        ["lap"] = "lap",
        ["laplace"] = "lap",
        ["laplacian"] = "lap",
        ["Δ"] = "lap",
        ["div"] = "div",
        ["grad"] = "grad",
    };

    private static readonly string[] AxisOrder = ["r", "x", "theta", "y", "z"];

    private readonly IReadOnlyList<Sentence> sentences;
    private readonly HashSet<string> ownNames = [];
    private readonly bool hasNormal;

    public Vocabulary(IReadOnlyList<Sentence> sentences, IEnumerable<string> regionAxes, IEnumerable<string> bound)
    {
        this.sentences = sentences;
        var spanned = sentences
            .Where(sentence => sentence.IsPlain)
            .SelectMany(sentence => sentence.Relations)
            .SelectMany(SpannedBy)
            .Where(name => !IsFormulaOfPlace(name))
            .ToList();
        Coordinates =
        [
            .. regionAxes
                .Concat(spanned)
                .Concat(CoordinatesOfCurves(spanned).Except(bound))
                .Where(name => name != Time)
                .Distinct()
                .OrderBy(name => (uint)Array.IndexOf(AxisOrder, name)),
        ];
        ownNames.UnionWith(bound);
        ownNames.UnionWith(NamesWithSubscripts());
        hasNormal =
            Coordinates is ["x", "y"]
            && !bound.Intersect(NormalParts).Any()
            && !Equalities().Any(pair => new[] { pair.Left, pair.Right }.Any(DifferentiatesN));
        ownNames.UnionWith(hasNormal ? NormalParts : []);

        // In k′(u) it is a function that is differentiated, and not a field.
        var parts = sentences.SelectMany(PartsOf).ToList();
        var fields = parts
            .OfType<Expr.Name>()
            .SelectMany(DerivativesIn)
            .Select(jet => Expr.Named(jet.Field))
            .ToHashSet();
        var functions = parts
            .OfType<Expr.Call>()
            .Where(call => call.Function.EndsWith('\'') && fields.Contains(call.Parts[0]));
        ownNames.UnionWith(functions.Select(call => call.Function));

        var derivatives = sentences.SelectMany(sentence => sentence.Formulas).SelectMany(DerivativesIn).ToList();
        InTime = [.. derivatives.Where(jet => jet.OrderIn(Time) > 0).Select(jet => jet.Field)];
        Differentiated = [.. derivatives.Select(jet => jet.Field).Distinct()];
        Defined.UnionWith(bound);
        foreach (var (left, right) in Equalities())
        {
            if (IsDefinition(left, right))
            {
                Defined.Add(TextOf(left)!);
                Parameters[TextOf(left)!] = [.. left.Parts.Select(part => TextOf(part)!)];
            }
        }
        var candidates = Differentiated.Concat(Subjects().Where(IsInDifferentiatedBracket));
        Unknowns =
        [
            .. candidates
                .Distinct()
                .Where(name => !Defined.Contains(name) && !IsVariable(name) && name != "pi" && !IsNoise(name)),
        ];
    }

    public string[] Coordinates { get; }

    /// <summary>The names that are differentiated and not defined, in the order in which they are met.</summary>
    public string[] Unknowns { get; }

    public HashSet<string> Defined { get; } = [];

    /// <summary>The parameters of each name that the text defines.</summary>
    public Dictionary<string, string[]> Parameters { get; } = [];

    public string[] Differentiated { get; }

    public bool IsSteady => InTime.Count == 0;

    /// <summary>The arguments of a field: the coordinates, and then the time.</summary>
    public string[] Variables => IsSteady ? Coordinates : [.. Coordinates, Time];

    private HashSet<string> InTime { get; }

    public static string? TextOf(Expr expr) => (expr as Expr.Name)?.Text ?? (expr as Expr.Call)?.Function;

    /// <summary>The names between two bounds, as x is in 0 &lt; x &lt; 1.</summary>
    public static IEnumerable<string> SpannedBy(Relation relation)
    {
        if (relation.Signs.Length != 2 || relation.Signs.Contains('=', StringComparison.Ordinal))
        {
            return [];
        }
        var middle = relation.Sides[1];
        return (middle is Expr.Call { Function: ExprWriter.Vector } ? middle.Parts : [middle])
            .OfType<Expr.Name>()
            .Select(name => name.Text);
    }

    public bool IsVariable(string name) => name == Time || Coordinates.Contains(name);

    public bool IsPartOfNormal(string name) => hasNormal && NormalParts.Contains(name);

    /// <summary>Whether a name is defined by x and y, as r is by r = sqrt(x² + y²).</summary>
    public bool IsFormulaOfPlace(string name) =>
        name is not ("x" or "y") && NamesBehind([Expr.Named(name)]).IsSupersetOf(["x", "y"]);

    public bool IsUnknown(string name) => Unknowns.Contains(name);

    /// <summary>Whether a name is noise, or noise1, noise2 and so on, which are independent of one another.</summary>
    public bool IsNoise(string name) => name.TrimEnd("0123456789".ToCharArray()) == "noise" && !Defined.Contains(name);

    public bool IsImaginaryUnit(string name) =>
        name == ComplexParts.Unit && !Defined.Contains(name) && !IsVariable(name) && !IsUnknown(name);

    /// <summary>A name as a field and its derivatives: u_xt is u by x and t, but T_inf is a name of its own.</summary>
    public Jet Split(string name)
    {
        int mark = name.EndsWith('\'') ? name.TrimEnd('\'').Length : name.LastIndexOf('_');
        if (mark <= 0 || ownNames.Contains(name) || VariablesIn(name[mark..].TrimStart('_')) is not { } variables)
        {
            return new(name, []);
        }
        var inner = Split(name[..mark]);
        return inner with { Variables = [.. inner.Variables, .. variables] };
    }

    /// <summary>The variables that a subscript or some primes stand for, or null if it holds anything else.</summary>
    public List<string>? VariablesIn(string marks)
    {
        string[] words = [.. Coordinates.OrderByDescending(name => name.Length), Time, Normal, "'"];
        var variables = new List<string>();
        while (marks.Length > 0 && variables.Count < 12)
        {
            if (Array.Find(words, word => marks.StartsWith(word, StringComparison.Ordinal)) is not { } found)
            {
                return null;
            }
            variables.Add(found == "'" && Coordinates.Length == 1 ? Coordinates[0] : found);
            marks = marks[found.Length..];
        }
        return marks.Length == 0 ? variables : null;
    }

    /// <summary>Whether left = right gives a name its meaning, and is not an equation for an unknown.</summary>
    public bool IsDefinition(Expr left, Expr right)
    {
        if (
            TextOf(left) is not { } name
            || Split(name).Order > 0
            || IsOperator(left)
            || MathFunction.BuiltIn.ContainsKey(name)
        )
        {
            return false;
        }
        if (left is Expr.Call)
        {
            bool hasParameters =
                name != ExprWriter.Vector
                && left.Parts.All(part => part is Expr.Name parameter && Split(parameter.Text).Order == 0);
            bool isOfVariables = left.Parts.All(part =>
                IsVariable(TextOf(part) ?? "") || Differentiated.Contains(TextOf(part))
            );
            return hasParameters && (!Differentiated.Contains(name) || isOfVariables);
        }
        var derivatives = DerivativesIn(right).ToList();
        bool evolves = InTime.Contains(name) && (derivatives.Count > 0 || Subjects().Contains(name));
        return !evolves && !derivatives.Exists(jet => jet.Field == name);
    }

    /// <summary>Δu is the Laplacian of u, unless it is defined, as a temperature difference ΔT may be.</summary>
    public bool IsLaplacian(string name) =>
        name is ['Δ', _, ..]
        && !ownNames.Contains(name)
        && !Equalities().Any(pair => TextOf(pair.Left) == name && IsUsedElsewhere(name));

    // n_x is the slope of a field n, if an equation has such a field.
    private bool DifferentiatesN(Expr formula) => DerivativesIn(formula).Any(jet => jet.Field == Normal);

    // Inequalities name x, y and z as coordinates just by using them, or else r and z.
    private IEnumerable<string> CoordinatesOfCurves(List<string> spanned)
    {
        if (sentences.Any(sentence => sentence.Keyword == "polygon"))
        {
            return spanned.Count > 1 ? [] : ["x", "y"];
        }
        var used = NamesBehind(
            from sentence in sentences
            where sentence.IsPlain
            from relation in sentence.Relations
            where relation.Signs.Length > 0 && !relation.IsEquality
            from side in relation.Sides
            select side
        );
        used.ExceptWith(Equalities().Select(pair => pair.Left).OfType<Expr.Name>().Select(name => name.Text));
        return used.Intersect(
            used.Overlaps(["x", "y"]) ? ["x", "y", "z"]
            : used.Contains("z") ? ["r", "z"]
            : []
        );
    }

    // The names in some formulas, and those in the definitions of these.
    private HashSet<string> NamesBehind(IEnumerable<Expr> formulas)
    {
        var definitions = Equalities()
            .Where(pair => pair.Left is Expr.Name)
            .ToLookup(pair => TextOf(pair.Left), pair => pair.Right);
        var names = new HashSet<string>();
        for (var waiting = new Stack<Expr>(formulas); waiting.TryPop(out var formula);)
        {
            foreach (var name in formula.Walk().OfType<Expr.Name>().Where(name => names.Add(name.Text)))
            {
                definitions[name.Text].ToList().ForEach(waiting.Push);
            }
        }
        return names;
    }

    private bool IsOperator(Expr expr) => Operators.ContainsKey(TextOf(expr) ?? "") || IsLaplacian(TextOf(expr) ?? "");

    private IEnumerable<(Expr Left, Expr Right)> Equalities() =>
        from sentence in sentences
        where sentence.IsPlain && sentence.Relations[0].IsEquality
        from left in sentence.Relations[0].Sides[..^1]
        select (left, sentence.Relations[0].Sides[^1]);

    private IEnumerable<Expr> PartsOf(Sentence sentence) => sentence.Formulas.SelectMany(side => side.Walk());

    private bool IsUsedElsewhere(string name) =>
        sentences.Count(sentence => PartsOf(sentence).Any(part => TextOf(part) == name)) > 1;

    // k_x = 2 names a constant if there is no k, or if k is a constant too.
    private IEnumerable<string> NamesWithSubscripts()
    {
        var all = sentences
            .SelectMany(PartsOf)
            .Select(TextOf)
            .OfType<string>()
            .Distinct()
            .ToLookup(name => Split(name).Field);
        var given = Equalities().Select(pair => pair.Left).OfType<Expr.Name>().Select(name => name.Text).ToHashSet();
        return
        [
            .. all.Where(kin => kin.All(name => given.Contains(name) && IsUsedElsewhere(name)))
                .SelectMany(kin => kin.Where(name => name != kin.Key)),
        ];
    }

    private IEnumerable<Jet> DerivativesIn(Expr formula)
    {
        foreach (var part in formula.Walk())
        {
            if (TextOf(part) is { } text && Split(text) is { Order: > 0 } jet)
            {
                yield return jet;
            }
            else if (part is Expr.Name name && IsLaplacian(name.Text))
            {
                yield return new(name.Text[1..], []);
            }
            else if (part is Expr.Derivative || (part is Expr.Call && IsOperator(part)))
            {
                // A bracket in time makes the problem a run, whatever is in it.
                var by = part is Expr.Derivative derivative ? VariablesIn(derivative.Variable) ?? [] : [];
                if (part.Parts[0] is Expr.Name inner)
                {
                    yield return new(Split(inner.Text).Field, by);
                }
                else if (part.Parts[0] is Expr.Call call && IsFieldWithItsVariables(call))
                {
                    yield return new(Split(call.Function).Field, by);
                }
                else if (by.Contains(Time))
                {
                    yield return new(Time, by);
                }
            }
        }
    }

    // In ∂u(x, t)/∂t, u is a field if it has a condition, or if nothing else could be the unknown.
    private bool IsFieldWithItsVariables(Expr.Call call)
    {
        bool IsBareDerivative(Expr part) =>
            part is Expr.Name name
                ? Split(name.Text).Order > 0 || IsLaplacian(name.Text)
                : (part is Expr.Derivative || IsOperator(part)) && part.Parts is [Expr.Name, ..];
        bool IsDefined() => Equalities().Any(pair => TextOf(pair.Left) == call.Function && UsesItsParameters(pair));
        return call.Parts.All(part => part is Expr.Name name && IsVariable(name.Text))
            && call.Function != ExprWriter.Vector
            && !MathFunction.BuiltIn.ContainsKey(call.Function)
            && !IsOperator(call)
            && (
                Subjects().Contains(call.Function)
                || !(IsDefined() || Subjects().Any() || sentences.SelectMany(PartsOf).Any(IsBareDerivative))
            );
    }

    // f(s) = s² does, and the condition u(a) = 0 does not.
    private static bool UsesItsParameters((Expr Left, Expr Right) equality) =>
        equality.Left.Parts.Any(part => part is Expr.Name && equality.Right.Contains(part));

    // The names that are given a value at a place or a time.
    private IEnumerable<string> Subjects() =>
        from sentence in sentences
        where sentence.Keyword == ""
        from left in sentence.Relations[0].Sides[..^1]
        where left is Expr.Name ? !sentence.IsPlain : left is Expr.Call && left.Parts.Any(part => part is Expr.Number)
        where Split(TextOf(left)!).Order == 0
        select TextOf(left)!;

    private bool IsInDifferentiatedBracket(string name)
    {
        // It may stand there through a definition, as T does in E_t with E = c T.
        bool Holds(Expr expr) => expr.Walk().Any(part => TextOf(part) == name);
        return sentences.SelectMany(PartsOf).Any(part => (part is Expr.Derivative || IsOperator(part)) && Holds(part))
            || Equalities().Any(pair => Defined.Contains(TextOf(pair.Left) ?? "") && Holds(pair.Right));
    }
}
