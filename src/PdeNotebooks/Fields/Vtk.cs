using System.Text;
using static System.FormattableString;

namespace PdeNotebooks;

/// <summary>
/// Writes a field in VTK's legacy text format. Listing each cell keeps cuts and sheet piles as they are.
/// </summary>
internal static class Vtk
{
    private const int Pixel = 8,
        Voxel = 11;

    public static void Save(string path, string name, IReadOnlyList<ScalarField> components) =>
        OutputFile.Write(path, new UTF8Encoding(false), file =>
        {
            var grid = components[0].Grid;
            var (cells, corners) = (grid.Cells.Count(), Enumerable.Range(0, grid.Lattice.Corners));
            void Lines(IEnumerable<string> lines)
            {
                foreach (string line in lines)
                {
                    file.Write(line + '\n');
                }
            }

            Lines(["# vtk DataFile Version 3.0", "PdeNotebooks", "ASCII", "DATASET UNSTRUCTURED_GRID"]);
            Lines([Invariant($"POINTS {grid.NodeCount} double")]);
            Lines(grid.Positions().Select(at => Invariant($"{at.X} {at.Y} {at.Z}")));
            Lines([Invariant($"CELLS {cells} {cells * (grid.Lattice.Corners + 1L)}")]);
            Lines(
                grid.Cells.Select(cell =>
                    $"{grid.Lattice.Corners} {string.Join(' ', corners.Select(corner => grid.NodeOf(cell, corner)))}"
                )
            );
            Lines([
                Invariant($"CELL_TYPES {cells}"),
                .. Enumerable.Repeat($"{(grid.Dimensions == 2 ? Pixel : Voxel)}", cells),
            ]);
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
