using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>The values of a table along one of its axes: how many there are, and how far apart they lie.</summary>
internal readonly record struct TableAxis(int Count, int Stride);

/// <summary>
/// Writes each line of a table as a sum of sines, or of cosines. A line is mirrored to twice its length, as an odd or an
/// even function, and given to <see cref="Fourier"/>. Doing it twice gives back the line, times <see cref="Period"/>.
/// </summary>
internal sealed class LineTransform
{
    // Four lines go as real parts, and four as imaginary ones.
    private const int Together = 8;

    private readonly TableAxis along,
        across;
    private readonly bool bySines;
    private readonly Fourier fourier;
    private readonly Team team;
    private double[] table = [];

    /// <param name="along">The axis of the lines.</param>
    /// <param name="across">The other.</param>
    /// <param name="bySines">Whether a line lacks its two ends, which are 0.</param>
    public LineTransform(TableAxis along, TableAxis across, bool bySines)
    {
        (this.along, this.across, this.bySines) = (along, across, bySines);
        Period = 2 * (bySines ? along.Count + 1 : along.Count - 1);
        fourier = new(Period);
        int bundles = (across.Count + Together - 1) / Together,
            parts = Team.PartsFor(along.Count * across.Count);
        var room = new Complex4[parts][];
        team = new(parts, part =>
            Transform(bundles * part / parts, bundles * (part + 1) / parts, room[part] ??= new Complex4[2 * Period + 5])
        );
    }

    public int Period { get; }

    public int Cost => fourier.Cost;

    /// <summary>The half waves along a line of the sine or the cosine whose weight comes to stand at an index.</summary>
    public int HalfWaves(int index) => bySines ? index + 1 : index;

    public void Apply(double[] values)
    {
        table = values;
        team.Run();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transform(int firstBundle, int endOfBundles, Complex4[] room)
    {
        Span<Complex4> mirrored = room.AsSpan(0, Period),
            spare = room.AsSpan(^Period);
        for (int line = firstBundle * Together; line < endOfBundles * Together; line += Together)
        {
            mirrored[0] = mirrored[Period / 2] = default;
            for (int i = 0; i < along.Count; i++)
            {
                int place = HalfWaves(i);
                var value = mirrored[place] = Read(line, i);
                mirrored[place == 0 ? 0 : Period - place] = bySines ? default(Complex4) - value : value;
            }
            var weights = fourier.Transform(mirrored, spare);
            for (int i = 0; i < along.Count; i++)
            {
                Write(line, i, bySines ? weights[i + 1].TimesI : weights[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Complex4 Read(int line, int i) =>
        across.Stride == 1 && line + Together <= across.Count
            ? MemoryMarshal.Cast<double, Complex4>(table.AsSpan(line + i * along.Stride, Together))[0]
            : ReadSingly(line, i);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(int line, int i, Complex4 values)
    {
        if (across.Stride == 1 && line + Together <= across.Count)
        {
            MemoryMarshal.Cast<double, Complex4>(table.AsSpan(line + i * along.Stride, Together))[0] = values;
        }
        else
        {
            WriteSingly(line, i, values);
        }
    }

    private Complex4 ReadSingly(int line, int i)
    {
        Span<double> values = stackalloc double[Together];
        for (int k = 0; k < Math.Min(Together, across.Count - line); k++)
        {
            values[k] = table[(line + k) * across.Stride + i * along.Stride];
        }
        return MemoryMarshal.Cast<double, Complex4>(values)[0];
    }

    private void WriteSingly(int line, int i, Complex4 values)
    {
        for (int k = 0; k < Math.Min(Together, across.Count - line); k++)
        {
            table[(line + k) * across.Stride + i * along.Stride] = k < 4 ? values.Real[k] : values.Imaginary[k - 4];
        }
    }
}
