using System.Reflection;

namespace PdeNotebooks.Tests;

/// <summary>What holds for every exercise of the lessons.</summary>
public class CourseExerciseTests
{
    public static TheoryData<string> Names => [.. typeof(Exercises).GetProperties().Select(exercise => exercise.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Accepts_its_solution_and_another_rejects_the_blank_and_knows_each_mistake(string name) =>
        typeof(CourseExerciseTests)
            .GetMethod(nameof(TryOut), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(typeof(Exercises).GetProperty(name)!.PropertyType.GenericTypeArguments)
            .Invoke(
                null,
                BindingFlags.DoNotWrapExceptions,
                null,
                [ValueOf(typeof(Exercises), name), ValueOf(typeof(OtherAnswers), name)],
                null
            );

    [Fact]
    public void Mistakes_as_a_student_would_type_them_are_diagnosed()
    {
        static Verdict Solver(Func<double, double, double> s, int first = 1, bool copies = true) =>
            Exercises.ExplicitSolver.Check(
                (T, alpha, dx, dt, steps, left, right) =>
                {
                    for (int n = first; n <= steps; n++)
                    {
                        double[] old = copies ? (double[])T.Clone() : T;
                        for (int i = 1; i + 1 < T.Length; i++)
                        {
                            T[i] = (1 - 2 * alpha * s(dx, dt)) * old[i] + alpha * s(dx, dt) * (old[i + 1] + old[i - 1]);
                        }

                        (T[0], T[^1]) = (left((n - first + 1) * dt), right((n - first + 1) * dt));
                    }

                    return T;
                }
            );

        Assert.True(Solver((dx, dt) => dt / dx / dx).IsRight);
        Expect.Mentions(Solver((dx, dt) => dt / dx).Diagnosis, "Δx² belongs");
        Expect.Mentions(Solver((dx, dt) => -dt / dx / dx).Diagnosis, "sign");
        Expect.Mentions(Solver((dx, dt) => dt / dx / dx, first: 2).Diagnosis, "one step too few");
        Expect.Mentions(Solver((dx, dt) => dt / dx / dx, copies: false).Diagnosis, "in place");
        Assert.Empty(Solver((dx, dt) => 0.9 * dt / dx / dx).Diagnosis);

        // By shooting, with the one-sided end k·(u[n] − u[n−1])/h + H·u[n] = g.
        var oneSided = Exercises.RobinSolver.Check(
            (k, q, a, h, g, n) => OtherAnswers.Shoot(k, q, a, n, u => k * (u[n] - u[n - 1]) * n + h * u[n] - g)
        );
        Expect.Mentions(oneSided.Diagnosis, "first-order end");
    }

    private static object? ValueOf(Type holder, string name) => holder.GetProperty(name)!.GetValue(null);

    private static void TryOut<T>(Exercise<T> exercise, T other)
    {
        Assert.True(exercise.Check(exercise.Right).IsRight, $"{View.Of(exercise.Check(exercise.Right))}");
        Assert.True(exercise.Check(other).IsRight, $"{View.Of(exercise.Check(other))}");
        Assert.Equal(Standing.Unanswered, exercise.Check(() => throw new NotImplementedException()).Standing);
        Assert.NotEmpty(exercise.Text.Hints);
        Assert.NotEmpty(exercise.Mistakes);
        Assert.All(exercise.Mistakes, mistake =>
            Assert.Equal(
                (Standing.Wrong, mistake.Diagnosis),
                (exercise.Check(mistake.Answer).Standing, exercise.Check(mistake.Answer).Diagnosis)
            )
        );
    }
}
