namespace PdeNotebooks.Tests;

/// <summary>Typed problems of each shape that the views treat differently.</summary>
internal static class TypedTexts
{
    public const string Bar = "u_t = 0.835 u_xx; 0 < x < 10; u(0, t) = 100; u(10, t) = 50; u(x, 0) = 0",
        Wall = "55.6 T'' = 0; 0 < x < 0.1; T(0) = 1000; -55.6 T' = 0.98 * 5.67e-8 (T^4 - 300^4) at x = 0.1",
        Front = "u_t = u_xx + 6 u (1 - u); -10 < x < 20; u_n = 0 on the boundary; u = (1 + exp(x))^-2 at t = 0",
        BlowUp = "u_t = u_xx + u^2; 0 < x < 1; u_n = 0 on the boundary; u = 2 at t = 0",
        Disc = "u_t = lap(u); 0 < r < 1; 0 < theta < 2 pi; u = 0 at r = 1; u = r (1 - r) cos(theta) at t = 0",
        Sector = "lap(T) = 0; 1 < r < 2; 0 < theta < pi/2; T = r cos(theta) on the boundary",
        Solid = "c_t = lap(c) - c^2; 0 < x, y, z < 1; c = 1 at x = 0; c_n = 0 elsewhere; c = 0 at t = 0",
        Spots =
            """
                u_t = 0.16 lap(u) - u v^2 + 0.035 (1 - u); v_t = 0.08 lap(v) + u v^2 - 0.1 v
                0 < x, y < 64; periodic; u = 1 at t = 0; v = exp(-((x - 32)^2 + (y - 32)^2)/50) at t = 0
                """;
}
