namespace PdeNotebooks.Tests;

/// <summary>Conservation laws that several tests use.</summary>
internal static class Laws
{
    public const string ShallowWater = "h_t + (h u)_x = 0; (h u)_t + (h u^2 + g h^2/2)_x = 0; g = 9.81; ",
        Gas =
            "rho_t + (rho u)_x = 0; (rho u)_t + (rho u^2 + p)_x = 0; E_t + ((E + p) u)_x = 0; E = p/0.4 + rho u^2/2; ";

    public static TypedProblem Sod => Tube((1, 0, 1), (0.125, 0, 0.1));

    public static TypedProblem Scalar(string flux, double left, double right) =>
        Pde.Parse($"u_t + ({flux})_x = 0; -1 < x < 1; open on the boundary; u = if(x < 0, a, b) at t = 0")
            .With("a", left)
            .With("b", right);

    public static TypedProblem Dam(double left, double right, string ends = "open on the boundary") =>
        Pde.Parse($"{ShallowWater} -10 < x < 10; {ends}; h = if(x < 0, a, b) at t = 0; u = 0 at t = 0")
            .With("a", left)
            .With("b", right);

    public static TypedProblem Tube((double Rho, double U, double P) left, (double Rho, double U, double P) right) =>
        Pde.Parse(
            FormattableString.Invariant(
                $"""
                {Gas} 0 < x < 1; open on the boundary; rho = if(x < 0.5, {left.Rho}, {right.Rho}) at t = 0
                u = if(x < 0.5, {left.U}, {right.U}) at t = 0; p = if(x < 0.5, {left.P}, {right.P}) at t = 0
                """
            )
        );

    public static double MeanError(ErrorReport report) => report.Errors.Average(Abs);
}
