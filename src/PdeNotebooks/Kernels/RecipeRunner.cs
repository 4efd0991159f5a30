using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// Runs a recipe on so many nodes at once. It is compiled when it has been interpreted for as long as that takes.
/// </summary>
internal sealed class RecipeRunner(Recipe recipe, int width)
{
    private const int WorthCompiling = 1_000_000,
        MostCompiledSteps = 1500;

    private bool mayCompile = recipe.Steps.Count <= MostCompiledSteps && RuntimeFeature.IsDynamicCodeCompiled;
    private long work;

    public Recipe Recipe => recipe;

    public StripLoop Loop { get; private set; } = new Interpreter(recipe).Run;

    /// <summary>Is told how many nodes it is about to run on.</summary>
    public void Expect(int nodes)
    {
        work += (long)nodes * recipe.Steps.Count;
        if (mayCompile && work > WorthCompiling + 10_000L * recipe.Steps.Count)
        {
            (Loop, mayCompile) = (LoopCompiler.Compile(recipe, width), false);
        }
    }
}
