using ListOfModes = System.Func<double, double, int, double[]>;

namespace PdeNotebooks;

// Exercises on the modes of strings and drums.
public static partial class Exercises
{
    /// <summary>From an eigenvalue to a frequency.</summary>
    public static Exercise<double> PitchOfADrum =>
        Exercise
            .Create<double>(
                "The pitch of a drum",
                "A round drum of radius 1 has the lowest eigenvalue 5.783. What is the lowest frequency, in hertz, "
                    + "of a drum of radius 0.3 m, on whose skin waves run at 90 m/s? Give four digits, or the formula."
            )
            .WithAnswer(90 * Math.Sqrt(5.783) / 0.3 / (2 * Math.PI))
            .WithMistake(90 * Math.Sqrt(5.783) / 0.3, "That is the angular frequency ω. A cycle is 2π radians.")
            .WithMistake(
                90 * Math.Sqrt(5.783 / 0.3) / (2 * Math.PI),
                "An eigenvalue is in 1/length², so divide it by the square of the radius."
            )
            .WithMistake(90 * 5.783 / 0.09 / (2 * Math.PI), "The frequency goes as the square root of the eigenvalue.")
            .WithHint("Shrinking a drum by a factor multiplies ∇², and so each eigenvalue, by its square.")
            .WithHint("λ = 5.783/0.3², and f = c·√λ/2π.")
            .WithSolution("λ = 64.26 per m², so f = 90 × 8.016/2π = 114.8 Hz.");

    /// <summary>The spectrum of a rectangle, in order and with its repeats.</summary>
    public static Exercise<ListOfModes> ModesOfARectangle =>
        Exercise
            .Create<ListOfModes>(
                "The modes of a rectangle",
                "A membrane of sides `a` and `b` is held all round. Return its lowest `count` eigenvalues, rising, "
                    + "each as often as it occurs.",
                points: 2
            )
            .WithAnswer((a, b, count) => [.. RectangleEigenvalues(a, b, from: 1, count).Take(count)])
            .WithCase("the lowest of a 2 × 1 rectangle", lowest => lowest(2, 1, 1))
            .WithCase("six of a square", lowest => lowest(1, 1, 6))
            .WithCase("eight of a long strip", lowest => lowest(1, 12, 8))
            .WithMistake(
                (a, b, count) => [.. RectangleEigenvalues(a, b, from: 0, count).Take(count)],
                "The indices start at 1: with 0, the sine is zero everywhere."
            )
            .WithMistake(
                (a, b, count) => [.. RectangleEigenvalues(a, b, from: 1, count).Distinct().Take(count)],
                "Two shapes with one eigenvalue are two modes. Keep both."
            )
            .WithHint("The mode sin(mπx/a)·sin(nπy/b) has λ = π²·(m²/a² + n²/b²).")
            .WithHint("On a long strip all of the lowest modes have the same m. Let both indices run up to `count`.")
            .WithSolution("List λ for m and n from 1 to `count`, sort the list, and take its beginning.");

    private static IEnumerable<double> RectangleEigenvalues(double a, double b, int from, int count) =>
        Enumerable
            .Range(from, count)
            .SelectMany(m => Enumerable.Range(from, count).Select(n => Math.Pow(m / a, 2) + Math.Pow(n / b, 2)))
            .Select(sum => Math.PI * Math.PI * sum)
            .Order();
}
