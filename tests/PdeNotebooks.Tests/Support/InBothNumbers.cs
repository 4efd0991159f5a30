namespace PdeNotebooks.Tests;

/// <summary>Typed schemes for advection with diffusion, which hold both s and C.</summary>
internal static class InBothNumbers
{
    public const string Central =
        "u_j^{n+1} = u_j^n - (C/2)(u_{j+1}^n - u_{j-1}^n) + s(u_{j+1}^n - 2u_j^n + u_{j-1}^n)";

    public const string Upwind = $"u[j,n+1] = u[j,n] - C(u[j,n] - u[j-1,n]) + s{Now}";
    public const string Leapfrog = $"u[j,n+1] = u[j,n-1] - C{Across} + 2s{Now}";
    public const string LaggedLeapfrog = $"u[j,n+1] = u[j,n-1] - C{Across} + 2s{Before}";
    public const string DuFortFrankel =
        $"u[j,n+1] = u[j,n-1] - C{Across} + 2s(u[j-1,n] - u[j,n+1] - u[j,n-1] + u[j+1,n])";
    public const string LaxWendroff = $"u[j,n+1] = u[j,n] - C/2 {Across} + (s + C²/2){Now}";
    public const string SemiImplicitCentral = $"u[j,n+1] = u[j,n] - C/2 {Across} + s{Next}";
    public const string SemiImplicitUpwind = $"u[j,n+1] = u[j,n] - C(u[j,n] - u[j-1,n]) + s{Next}";
    public const string Implicit = $"u[j,n+1] = u[j,n] - C/2 (u[j+1,n+1] - u[j-1,n+1]) + s{Next}";

    public const string AdamsBashforth =
        $"u[j,n+1] = u[j,n] + 3/2 (s{Now} - C/2 {Across}) - 1/2 (s{Before} - C/2 (u[j+1,n-1] - u[j-1,n-1]))";

    private const string Across = "(u[j+1,n] - u[j-1,n])",
        Before = "(u[j-1,n-1] - 2u[j,n-1] + u[j+1,n-1])",
        Now = "(u[j-1,n] - 2u[j,n] + u[j+1,n])",
        Next = "(u[j-1,n+1] - 2u[j,n+1] + u[j+1,n+1])";
}
