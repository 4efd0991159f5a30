namespace PdeNotebooks;

// Problems on a region of the plane, or on a solid. A conductivity that is a function is sampled at the centre of each
// cell.
public static partial class Pde
{
    /// <summary>
    /// Steady seepage through isotropic soil, ∂²u/∂x² + ∂²u/∂y² = 0, where u is the head and y points up.
    /// </summary>
    /// <param name="soil">The section that the water flows through.</param>
    /// <param name="permeability">The permeability (hydraulic conductivity) K, in length/time.</param>
    public static SeepageProblem Seepage(Region soil, double permeability) =>
        Seepage(soil, Require.Positive(permeability), permeability);

    /// <summary>Steady seepage, Kx·∂²u/∂x² + Ky·∂²u/∂y² = 0, where u is the head and y points up.</summary>
    /// <param name="soil">The section that the water flows through.</param>
    /// <param name="horizontalPermeability">Kx, in length/time.</param>
    /// <param name="verticalPermeability">Ky, in length/time.</param>
    public static SeepageProblem Seepage(Region soil, double horizontalPermeability, double verticalPermeability) =>
        new(
            new RegionModel(
                EquationKind.Poisson,
                Require.NotNull(soil),
                [Given.Number(horizontalPermeability).Positive(), Given.Number(verticalPermeability).Positive()]
            )
        );

    /// <summary>Steady seepage through soil whose permeability(x, y) varies.</summary>
    public static SeepageProblem Seepage(Region soil, Func<double, double, double> permeability) =>
        new(RegionModel.Isotropic(EquationKind.Poisson, Require.NotNull(soil), Given.OfXY(permeability).Positive()));

    /// <summary>Steady conduction on a region, −k∇²u = Q.</summary>
    public static RegionPoissonProblem Poisson(Region region, double conductivity) =>
        new(RegionModel.Isotropic(EquationKind.Poisson, region, Given.Number(conductivity).Positive()));

    /// <summary>
    /// Steady conduction in a material, −k∇²u = Q. Parts of other materials follow with <c>WithLayer</c>.
    /// </summary>
    public static RegionPoissonProblem Poisson(Region region, Material material) =>
        Poisson(region, Require.NotNull(material).Conductivity);

    /// <summary>Steady conduction with a conductivity(x, y) that varies or jumps: −∇·(k∇u) = Q.</summary>
    public static RegionPoissonProblem Poisson(Region region, Func<double, double, double> conductivity) =>
        new(RegionModel.Isotropic(EquationKind.Poisson, region, Given.OfXY(conductivity).Positive()));

    /// <summary>Steady conduction in a solid with a conductivity(x, y, z) that varies or jumps.</summary>
    public static RegionPoissonProblem Poisson(Region region, Func<double, double, double, double> conductivity) =>
        new(
            RegionModel.Isotropic(
                EquationKind.Poisson,
                region,
                Given.OfXYZ(conductivity).In(Require.NotNull(region).Dimensions).Positive()
            )
        );

    /// <summary>Steady conduction with a conductivity for each axis: [kx, ky] or [kx, ky, kz].</summary>
    public static RegionPoissonProblem Poisson(Region region, IReadOnlyList<double> conductivity) =>
        new(new RegionModel(EquationKind.Poisson, region, ByAxis(region, conductivity, nameof(conductivity))));

    /// <summary>Conduction in a plate or a solid, ∂u/∂t = α∇²u, with α in length²/time.</summary>
    public static RegionHeatProblem Heat(Region region, double diffusivity) =>
        new(RegionModel.Isotropic(EquationKind.Heat, region, Given.Number(diffusivity).Positive()));

    /// <summary>
    /// Conduction in a material, ρc·∂u/∂t = k∇²u. Heat fluxes, h and sources are then in the units of its k and ρc.
    /// Parts of other materials follow with <c>WithLayer</c>.
    /// </summary>
    public static RegionHeatProblem Heat(Region region, Material material) =>
        new(
            RegionModel.Isotropic(EquationKind.Heat, region, Given.Number(Require.NotNull(material).Conductivity)) with
            {
                Capacity = material.HeatCapacity,
                HasMaterial = true,
            }
        );

    /// <summary>Conduction with a diffusivity(x, y) that varies or jumps: ∂u/∂t = ∇·(α∇u).</summary>
    public static RegionHeatProblem Heat(Region region, Func<double, double, double> diffusivity) =>
        new(RegionModel.Isotropic(EquationKind.Heat, region, Given.OfXY(diffusivity).Positive()));

    /// <summary>Conduction in a solid with a diffusivity(x, y, z) that varies or jumps.</summary>
    public static RegionHeatProblem Heat(Region region, Func<double, double, double, double> diffusivity) =>
        new(
            RegionModel.Isotropic(
                EquationKind.Heat,
                region,
                Given.OfXYZ(diffusivity).In(Require.NotNull(region).Dimensions).Positive()
            )
        );

    /// <summary>Conduction with a diffusivity for each axis: [αx, αy] or [αx, αy, αz].</summary>
    public static RegionHeatProblem Heat(Region region, IReadOnlyList<double> diffusivity) =>
        new(new RegionModel(EquationKind.Heat, region, ByAxis(region, diffusivity, nameof(diffusivity))));

    /// <summary>Advection and diffusion in a steady flow, ∂u/∂t + ∇·(v·u) = α∇²u.</summary>
    /// <param name="region">The region. In a solid, the flow has no component along z.</param>
    /// <param name="velocity">The flow (vx, vy) at each (x, y), in length/time.</param>
    /// <param name="diffusivity">α, in length²/time.</param>
    public static RegionTransportProblem Transport(
        Region region,
        Func<double, double, (double X, double Y)> velocity,
        double diffusivity = 0
    )
    {
        Require.NotNull(velocity);
        return new(
            RegionModel.Isotropic(EquationKind.Transport, region, Given.Number(Require.NotNegative(diffusivity))) with
            {
                Velocity = [Given.ComponentOf(velocity, 0), Given.ComponentOf(velocity, 1), Given.Zero],
            }
        );
    }

    /// <summary>A vibrating membrane, ∂²u/∂t² = c²∇²u, whose waves have the speed c.</summary>
    public static MembraneProblem Wave(Region region, double speed) =>
        new(
            RegionModel.Isotropic(
                EquationKind.Wave,
                region,
                Given.Number(Require.Positive(speed) * speed, "speed²").Positive()
            )
        );

    /// <summary>
    /// Incompressible flow in the plane: ∂v/∂t + (v·∇)v = −∇p + ν∇²v and ∇·v = 0, where p is per unit of density.
    /// </summary>
    /// <param name="region">What the fluid fills.</param>
    /// <param name="viscosity">The kinematic viscosity ν, in length²/time. For water it is 10⁻⁶ m²/s.</param>
    public static FlowProblem Flow(Region region, double viscosity) =>
        Require.NotNull(region).Dimensions == 2
            ? new(new FlowModel(RegionModel.Bare(region), Require.Positive(viscosity)))
            : throw new BadInputException(
                nameof(region),
                $"A flow is solved only in the plane, and this region is a solid. Use Region.Rectangle."
            );

    private static Given[] ByAxis(Region region, IReadOnlyList<double> values, string name) =>
        Require.NotNull(values, name).Count == Require.NotNull(region).Dimensions
            ? [.. values.Select(value => Given.Number(value, name).Positive())]
            : throw new BadInputException(
                name,
                $"{name} has {values.Count} values, but the region has {region.Dimensions} axes. Give one for each."
            );
}
