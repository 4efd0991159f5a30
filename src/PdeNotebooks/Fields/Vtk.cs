using System.Text;
using static System.FormattableString;

namespace PdeNotebooks;

/// <summary>
/// Writes a field in VTK's legacy text format. Listing each cell keeps cuts and sheet piles as they are.
/// </summary>
internal static class Vtk
{
    private const int Triangular = 5,
        Pixel = 8,
        Quad = 9,
        Voxel = 11,
        Hexahedron = 12;

    // A pixel's corners go row by row, and those of a quad go round it.
    private static readonly int[] RoundTheCell = [0, 1, 3, 2, 4, 5, 7, 6];

    public static void Save(string path, string name, IReadOnlyList<ScalarField> components) =>
        OutputFile.Write(path, new UTF8Encoding(false), file =>
        {
            var grid = components[0].Grid;
            var (cells, corners) = (grid.Cells.Count(), Enumerable.Range(0, grid.Lattice.Corners));
            bool isPolar = grid.Model.IsPolar;
            int cellType = grid.Dimensions == 2 ? (isPolar ? Quad : Pixel) : (isPolar ? Hexahedron : Voxel);
            corners = isPolar ? RoundTheCell[..grid.Lattice.Corners] : corners;
            var points = grid.Positions()
                .Select(at => isPolar ? (X: at.X * Math.Cos(at.Y), Y: at.X * Math.Sin(at.Y), at.Z) : at);
            void Lines(IEnumerable<string> lines)
            {
                foreach (string line in lines)
                {
                    file.Write(line + '\n');
                }
            }

            Lines(["# vtk DataFile Version 3.0", "PdeNotebooks", "ASCII", "DATASET UNSTRUCTURED_GRID"]);
            Lines([Invariant($"POINTS {grid.NodeCount} double")]);
            Lines(points.Select(at => Invariant($"{at.X} {at.Y} {at.Z}")));
            var triangles = grid.Rim?.Triangles ?? [];
            long numbers = cells * (grid.Lattice.Corners + 1L) + 4L * triangles.Count;
            Lines([Invariant($"CELLS {cells + triangles.Count} {numbers}")]);
            Lines(
                grid.Cells.Select(cell =>
                    $"{grid.Lattice.Corners} {string.Join(' ', corners.Select(corner => grid.NodeOf(cell, corner)))}"
                )
            );
            Lines(triangles.Select(triangle => $"3 {string.Join(' ', triangle.Nodes)}"));
            Lines([Invariant($"CELL_TYPES {cells + triangles.Count}"), .. Enumerable.Repeat($"{cellType}", cells)]);
            Lines(Enumerable.Repeat($"{Triangular}", triangles.Count));
            Lines([Invariant($"POINT_DATA {grid.NodeCount}")]);

            // A name is one word, with its other bytes written as in a URL.
            name = Uri.EscapeDataString(name);
            Lines(
                components.Count == 1
                    ? [$"SCALARS {name} double 1", "LOOKUP_TABLE default"]
                    : [$"VECTORS {name} double"]
            );
            Lines(
                Enumerable
                    .Range(0, grid.NodeCount)
                    .Select(node =>
                        string.Join(' ', components.Select(part => Invariant($"{part.Values[node]}")))
                        + (components.Count == 2 ? " 0" : "")
                    )
            );
        });
}
