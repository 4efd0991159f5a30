using Jint;
using Jint.Native;
using Jint.Runtime;

namespace PdeNotebooks.Cli;

/// <summary>Runs Temml, which turns TeX into MathML. A formula's macros last for the next ones.</summary>
internal sealed class Temml
{
    private const int DeepestCall = 600;
    private const long MostBytesAllocated = 300_000_000;

    /// <summary>Loading the script is slow, so all notebooks share one engine, and take turns.</summary>
    private static readonly Lazy<Engine> SharedEngine = new(Start);

    private JsValue macros = JsValue.Null;

    /// <exception cref="FormatException">The TeX is wrong, or never ends.</exception>
    public string ToMathML(string tex, bool display)
    {
        lock (SharedEngine)
        {
            try
            {
                var result = SharedEngine.Value.Invoke("typeset", tex, display, macros);
                macros = result.Get("macros");
                return result.Get("mathML").AsString();
            }
            catch (JavaScriptException problem)
            {
                // Temml goes on to quote the formula, which the caller does better.
                throw new FormatException(problem.Message.Split([" at position ", " at end of input"], 2, 0)[0].Trim());
            }
            catch (Exception problem) when (problem is JintException or TimeoutException)
            {
                throw new FormatException("Too long, too deeply nested or endless");
            }
        }
    }

    private static Engine Start()
    {
        var engine = new Engine(options =>
        {
            options.LimitMemory(MostBytesAllocated).TimeoutInterval(TimeSpan.FromMinutes(1));
            options.LimitRecursion(DeepestCall / 10);
            options.Constraints.MaxExecutionStackCount = DeepestCall;
        });
        return engine
            .SetValue("labelToId", EquationNumbers.IdOf)
            .Execute(EmbeddedText.Read("temml.js"))
            .Execute(EmbeddedText.Read("typeset.js"));
    }
}
