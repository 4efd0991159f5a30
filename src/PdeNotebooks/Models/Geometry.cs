namespace PdeNotebooks;

/// <summary>The shape of a body in which heat flows along one coordinate.</summary>
public enum Geometry
{
    /// <summary>A bar or a wall: every section has the same area.</summary>
    Slab = 0,

    /// <summary>A long solid cylinder: x is the radius, from the axis to the surface.</summary>
    Cylinder = 1,

    /// <summary>A solid sphere: x is the radius, from the centre to the surface.</summary>
    Sphere = 2,
}
