using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// A recipe with its two ways of running. It is compiled once it has been interpreted for as long as that takes.
/// </summary>
internal sealed class RecipeRunner(Recipe recipe)
{
    private const int WorthCompiling = 1_000_000,
        MostCompiledSteps = 1500;

    private readonly StripLoop interpreted = new Interpreter(recipe).Run;
    private StripLoop? compiled;
    private long work;

    public Recipe Recipe => recipe;

    /// <summary>Is told how many nodes it is about to run on.</summary>
    public void Expect(int nodes)
    {
        work += (long)nodes * recipe.Steps.Count;
        if (
            compiled is null
            && work > WorthCompiling
            && recipe.Steps.Count <= MostCompiledSteps
            && RuntimeFeature.IsDynamicCodeCompiled
        )
        {
            compiled = LoopCompiler.Compile(recipe);
        }
    }

    public StripLoop LoopFor(int nodes) => nodes >= LoopCompiler.Width ? compiled ?? interpreted : interpreted;
}
