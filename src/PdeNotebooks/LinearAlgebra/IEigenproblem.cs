namespace PdeNotebooks;

/// <summary>
/// K·x = λ·C·x, where K is symmetric and C is diagonal and positive, with a shift σ that makes K + σC positive
/// definite.
/// </summary>
internal interface IEigenproblem
{
    /// <summary>The diagonal of C.</summary>
    double[] Capacities { get; }

    /// <summary>σ.</summary>
    double Shift { get; }

    /// <summary>product = (K + shift·C)·x.</summary>
    void Multiply(double[] x, double shift, double[] product);

    /// <summary>Solves (K + σC)·x = b. Two digits are enough.</summary>
    void Invert(double[] b, double[] x);
}
