namespace PdeNotebooks;

/// <summary>A vector at each node of a region's grid.</summary>
public sealed class VectorField : Displayable
{
    internal VectorField(ScalarField[] components, string name) => (Components, Name) = (components.AsReadOnly(), name);

    /// <summary>
    /// The components along x, along y and, in a solid, along z. The gradient of each is a row of the vector's
    /// gradient.
    /// </summary>
    public IReadOnlyList<ScalarField> Components { get; }

    /// <summary>The nodes.</summary>
    public RegionGrid Grid => Components[0].Grid;

    internal string Name { get; }

    /// <summary>Writes a <c>.vtk</c> file for ParaView, in place of any that is there.</summary>
    public void SaveVtk(string path) => Vtk.Save(path, Name, Components);

    /// <summary>The vector at a place in the plane.</summary>
    public (double X, double Y) At(double x, double y) => (Components[0].At(x, y), Components[1].At(x, y));

    /// <summary>The vector at a place in a solid.</summary>
    public (double X, double Y, double Z) At(double x, double y, double z) =>
        (Components[0].At(x, y, z), Components[1].At(x, y, z), Components[2].At(x, y, z));

    /// <summary>The divergence ∇·v, to second order at every node.</summary>
    public ScalarField Divergence() =>
        Components[0]
            .Derived(
                ScalarField.Sum(
                    Components.Select((component, axis) => Differences.First(Grid, component.Values, axis))
                ),
                "∇·" + Name
            );

    /// <summary>The Laplacian of each component.</summary>
    public VectorField Laplacian() => new([.. Components.Select(component => component.Laplacian())], "∇²" + Name);

    /// <summary>The length of the vector.</summary>
    public ScalarField Magnitude() =>
        Components[0]
            .Derived(
                [
                    .. Enumerable
                        .Range(0, Grid.NodeCount)
                        .Select(node =>
                            Components.Aggregate(0.0, (length, part) => double.Hypot(length, part.Values[node]))
                        ),
                ],
                $"|{Name}|"
            );

    /// <summary>The grid and the longest vector.</summary>
    public override string ToString() => $"{Name} on {Grid}: up to {Digits.Short(Magnitude().Values.Max(), 5)} long";
}
