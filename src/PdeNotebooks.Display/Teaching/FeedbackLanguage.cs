namespace PdeNotebooks;

/// <summary>The language of verdicts. It is English, except in a kernel that grades a notebook in Spanish.</summary>
internal static class FeedbackLanguage
{
    public static bool IsSpanish { get; set; }

    public static string Say(string english, string spanish) => IsSpanish ? spanish : english;

    public static string Explain(Exception cause) =>
        cause is IndexOutOfRangeException
            ? Say(
                "an index is outside its array. The first node is 0, and the last is Length − 1.",
                "un índice está fuera de su vector. El primer nodo es 0, y el último es Length − 1."
            )
            : cause.Message;
}
