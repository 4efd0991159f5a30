namespace PdeNotebooks.Tests;

/// <summary>Schemes as the courses print them, each in another style of writing.</summary>
internal static class Typed
{
    public const string Richardson = "(u[j,n+1] - u[j,n-1])/(2*dt) = alpha*(u[j-1,n] - 2*u[j,n] + u[j+1,n])/dx^2";

    public static readonly Dictionary<string, string> BuiltIn = new()
    {
        ["Ftcs"] = "(u[j,n+1] - u[j,n])/dt = alpha*(u[j-1,n] - 2*u[j,n] + u[j+1,n])/dx^2",
        ["BackwardEuler"] = "−λ T[i−1,l+1] + (1 + 2λ) T[i,l+1] − λ T[i+1,l+1] = T[i,l]",
        ["CrankNicolson"] =
            "(T_i^{n+1} - T_i^n)/Δt = α/2 ((T_{i-1}^n - 2T_i^n + T_{i+1}^n)/Δx² + (T_{i-1}^{n+1} - 2T_i^{n+1} + "
            + "T_{i+1}^{n+1})/Δx²)",
        ["DuFortFrankel"] = "T[i,n+1] = 2s/(1 + 2s) (T[i-1,n] + T[i+1,n]) + (1 - 2s)/(1 + 2s) T[i,n-1]",
        ["ThreeLevelImplicit"] = "(3u(j,n+1) - 4u(j,n) + u(j,n-1))/2Δt = k(u(j-1,n+1) - 2u(j,n+1) + u(j+1,n+1))/h²",
        ["FiniteElementCrankNicolson"] =
            "(1/6 - s/2)(u[j-1,n+1] + u[j+1,n+1]) + (2/3 + s)u[j,n+1] = (1/6 + s/2)(u[j-1,n] + u[j+1,n]) + (2/3 "
            + "- s)u[j,n]",
        ["ThreeLevelExplicit"] =
            "(0,5 T[j,n-1] - 2 T[j,n] + 1,5 T[j,n+1])/Δt - α (T[j+1,n] - 2 T[j,n] + T[j-1,n])/Δx² = 0",
        ["FivePoint"] =
            "(T[j,n+1] - T[j,n])/dt - alpha/dx**2*(-1/12 T[j-2,n] + 4/3 T[j-1,n] - 2.5 T[j,n] + 4/3 T[j+1,n] - "
            + "1/12 T[j+2,n]) = 0",
        ["ExplicitWave"] = "u[i,l+1] = r²·u[i-1,l] + (2 - 2·r²)·u[i,l] + r²·u[i+1,l] - u[i,l-1]",
    };

    /// <summary>Schemes that are built in nowhere.</summary>
    public static readonly Dictionary<string, string> Others = new()
    {
        ["compact"] =
            "(1/12 - s/2)(u[j-1,n+1] + u[j+1,n+1]) + (5/6 + s)u[j,n+1] = (1/12 + s/2)(u[j-1,n] + u[j+1,n]) + "
            + "(5/6 - s)u[j,n]",
        ["five-point BDF2"] =
            "(3u[j,n+1] - 4u[j,n] + u[j,n-1])/2 = s/12 (-u[j-2,n+1] + 16u[j-1,n+1] - 30u[j,n+1] + 16u[j+1,n+1] - "
            + "u[j+2,n+1])",
        ["Numerov wave"] =
            "(1 - C²)(u[j-1,n+1] + u[j+1,n+1] + u[j-1,n-1] + u[j+1,n-1]) + (10 + 2C²)(u[j,n+1] + u[j,n-1])"
            + " = (2 + 10C²)(u[j-1,n] + u[j+1,n]) + (20 - 20C²)u[j,n]",
        ["upwind"] = "(u[j,n+1] - u[j,n])/dt + c*(u[j,n] - u[j-1,n])/dx = 0",
        ["Lax-Friedrichs"] = "u[j,n+1] = (u[j+1,n] + u[j-1,n])/2 - C/2 (u[j+1,n] - u[j-1,n])",
        ["Lax-Wendroff"] = "u[j,n+1] = u[j,n] - C/2 (u[j+1,n] - u[j-1,n]) + C²/2 (u[j+1,n] - 2u[j,n] + u[j-1,n])",
        ["Beam-Warming"] =
            "u[j,n+1] = u[j,n] - C/2 (3u[j,n] - 4u[j-1,n] + u[j-2,n]) + C²/2 (u[j,n] - 2u[j-1,n] + u[j-2,n])",
        ["leapfrog"] = "(u[j,n+1] - u[j,n-1])/2dt + c (u[j+1,n] - u[j-1,n])/2dx = 0",
        ["box"] =
            "(u[j,n+1] + u[j+1,n+1] - u[j,n] - u[j+1,n])/2dt + c (u[j+1,n+1] - u[j,n+1] + u[j+1,n] - u[j,n])/2dx = 0",
        ["Saulyev"] = "u[j,n+1] - u[j,n] = s(u[j-1,n+1] - u[j,n+1] - u[j,n] + u[j+1,n])",
        ["central"] = "u[j,n+1] = u[j,n] - C/2 (u[j+1,n] - u[j-1,n])",
    };

    /// <summary>One of the typed schemes, or else a built-in one.</summary>
    public static Scheme OrBuiltIn(string name) =>
        Others.TryGetValue(name, out string? text) ? Scheme.Parse(text, name) : Named(name);
}
