namespace PdeNotebooks;

/// <summary>One equation as (amount)_t + Σ (flux)_x + Σ factor·field_x = rest, summed over the axes.</summary>
internal sealed class LawTerms
{
    private readonly FieldSystem system;

    private LawTerms(FieldSystem system, Expr amount)
    {
        (this.system, Amount) = (system, amount);
        Fluxes = [.. system.Domain.Names.Select(_ => (Expr)0)];
        Factors = [.. system.Domain.Names.Select(_ => system.Fields.Select(_ => (Expr)0).ToArray())];
    }

    public Expr Amount { get; }

    /// <summary>Along each axis.</summary>
    public Expr[] Fluxes { get; }

    /// <summary>By axis and field, what multiplies a derivative that stands in no flux, as u does in u·u_x.</summary>
    public Expr[][] Factors { get; }

    /// <summary>The sources and the viscosity.</summary>
    public Expr Rest { get; private set; } = 0;

    /// <summary>Null if the equation has no such form.</summary>
    public static LawTerms? Of(FieldSystem system, Expr residual)
    {
        var derivatives = DerivativesIn(system, residual);
        bool IsPlainTerm(Expr derivative) =>
            residual.SolvedFor(derivative) is not null && DerivativesIn(system, residual.Partial(derivative)) is [];
        var rates = derivatives.FindAll(derivative => derivative.Variable == Vocabulary.Time);
        if (rates.Count == 0 || !derivatives.TrueForAll(IsPlainTerm))
        {
            return null;
        }

        var capacity = residual.Partial(rates[0]);
        Expr FactorOf(Expr derivative) => derivative.Equals(rates[0]) ? 1 : residual.Partial(derivative) / capacity;
        var amount = Expr.Sum(rates.Select(rate => FactorOf(rate) * rate.Operand));
        bool isOneAmount = rates.TrueForAll(rate => FactorOf(rate).Constant is not null);
        if (!isOneAmount || system.HasFields(capacity) || DerivativesIn(system, amount).Count > 0)
        {
            return null;
        }

        var terms = new LawTerms(system, amount)
        {
            Rest = -residual.Replace(part => derivatives.Contains(part) ? 0 : null) / capacity,
        };
        return derivatives.Except(rates).All(each => terms.TryAdd(FactorOf(each), each)) ? terms : null;
    }

    private static List<Expr.Derivative> DerivativesIn(FieldSystem system, Expr formula) =>
        [.. formula.Walk(part => part is Expr.Derivative).OfType<Expr.Derivative>().Where(system.HasFields)];

    private bool TryAdd(Expr factor, Expr.Derivative derivative)
    {
        string coordinate = derivative.Variable;
        int axis = Array.IndexOf(system.Domain.Names, coordinate);

        // In (u²/2 − ν·u_x)_x, what the slopes add to the flux is viscosity.
        var slopes = DerivativesIn(system, derivative.Operand);
        var flux = derivative.Operand.Replace(part => slopes.Contains(part) ? 0 : null);
        Rest -= slopes.Count == 0 ? 0 : factor * (derivative.Operand - flux).By(coordinate);
        if (flux.Walk().Any(part => part.Constant is { } number && !double.IsFinite(number)))
        {
            return false;
        }

        bool isInFlux = !system.HasFields(factor) && !factor.Uses(coordinate);
        if (system.Fields.Count > 1 || !isInFlux)
        {
            flux = WithoutAddedData(flux, factor, coordinate);
        }
        if (isInFlux)
        {
            Fluxes[axis] += factor * flux;
            return true;
        }
        foreach (var (index, field) in system.Fields.Index())
        {
            Factors[axis][index] += factor * flux.Partial(Expr.Named(field.Name));
        }
        return !flux.Uses(coordinate);
    }

    // In (h + b)_x, the slope of the bed b is a source.
    private Expr WithoutAddedData(Expr flux, Expr factor, string coordinate)
    {
        bool IsData(Expr part) => !system.HasFields(part);
        var placeholder = Expr.Named("#data");
        foreach (var data in flux.Walk(IsData).Where(part => IsData(part) && part.Uses(coordinate)).ToList())
        {
            var marked = flux.Replace(part =>
                part.Equals(data) ? placeholder
                : IsData(part) ? part
                : null
            );
            if (marked.SolvedFor(placeholder) is not null && marked.Partial(placeholder).Constant is { } share)
            {
                Rest -= factor * share * data.By(coordinate);
                flux = marked.Replace(placeholder, 0);
            }
        }
        return flux;
    }
}
