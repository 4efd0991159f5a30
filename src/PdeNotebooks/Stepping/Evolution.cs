namespace PdeNotebooks;

/// <summary>
/// What is left of a problem when only space is discretised: the system dy/dt = F(t, y). A state may hold several
/// fields. The mass is 1 where a row has a rate, and 0 where it has a constraint.
/// </summary>
internal abstract class Evolution : IDisposable
{
    public abstract int Dimensions { get; }

    public abstract int NodeCount { get; }

    /// <summary>How many values of each field are stepped.</summary>
    public abstract int Unknowns { get; }

    /// <summary>Where in a state those of each field begin.</summary>
    public abstract int[] Fields { get; }

    /// <summary>A bound on the size of the Jacobian's eigenvalues, in 1/time.</summary>
    public abstract double FastestRate { get; }

    /// <summary>
    /// How much of that rate goes into the rounding errors of a step. It is below 1 on a graded grid.
    /// </summary>
    public virtual double RoundingShare => 1;

    /// <summary>The part of that which belongs to waves that travel, and which any method must follow.</summary>
    public abstract double TravellingRate { get; }

    /// <summary>The multiplications of one slope.</summary>
    public abstract long SlopeCost { get; }

    /// <summary>How many times below the tolerance a step's error is kept, since later steps may multiply it.</summary>
    public virtual double Caution => 1;

    /// <summary>The extremes of the boundary values and of the source so far, if they bound the solution.</summary>
    public virtual DataRange? Data => null;

    /// <summary>A level at t = 0, with the initial values or with none.</summary>
    public abstract TimeLevel NewLevel(bool isInitial = false);

    /// <summary>Reuses a level for another time, and fills in what is known of it beforehand.</summary>
    public abstract void MoveTo(TimeLevel level, double t);

    /// <summary>Is told of each step before it is taken from this level, unless a tolerance chose it.</summary>
    public virtual void BeginStep(TimeLevel level, long step, double length) { }

    /// <summary>Once the stepped values of a level are written, sets those that follow from them.</summary>
    public abstract void Settle(TimeLevel level);

    /// <summary>Writes F(t, y), field after field.</summary>
    public abstract void Slope(TimeLevel level, double[] slope);

    /// <summary>Writes y + Δt·F(t, y) in a single pass, if it can. The new level has been moved to its time.</summary>
    public virtual bool TryEulerStep(TimeLevel from, double length, TimeLevel to) => false;

    /// <summary>
    /// Solves y − span·F(t, y) = known for the unknowns of a level. It returns its multiplications.
    /// </summary>
    public abstract long SolveStage(double span, TimeLevel known, TimeLevel level);

    /// <summary>A field at every node for which a level holds it.</summary>
    public abstract ReadOnlySpan<double> ValuesOf(TimeLevel level, int field);

    /// <summary>Whether a field is the velocity of the one before it.</summary>
    public abstract bool IsVelocity(int field);

    /// <summary>Clears the places of a field that have no rate, where an estimate of the error means nothing.</summary>
    public virtual void KeepRates(int field, double[] error) { }

    /// <summary>Whether a step has passed over something that none of its stages met.</summary>
    public virtual bool HasLeapt(TimeLevel from, TimeLevel to) => false;

    /// <summary>Reads the data over the whole run, if they vary in time.</summary>
    public abstract DataSurvey? Survey(double until);

    /// <summary>For each field, a spread that the data are sure to give it within a moment.</summary>
    public abstract double[] SpreadsOfData(double moment, double until);

    /// <summary>Lets go of the matrices that were factorised for the spans so far.</summary>
    public abstract void Dispose();
}
