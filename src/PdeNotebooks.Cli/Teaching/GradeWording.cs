using System.Globalization;

namespace PdeNotebooks.Cli;

/// <summary>What grading tells a student, in English or in Spanish.</summary>
internal sealed record GradeWording(string Language)
{
    public static GradeWording English { get; } = new("en");

    public bool IsSpanish => Language.Split('-')[0] == "es";

    public string Notes => Say("About what was handed in", "Sobre la entrega");

    public string WhatWentWrong => Say("What went wrong as it ran", "Problemas al ejecutar el cuaderno");

    public string YourCode => Say("Your code", "Código entregado");

    public string AllYourCode => Say("All your code", "Todo el código entregado");

    public string YourAnswer => Say("Your answer", "Respuesta entregada");

    public string RightAnswer => Say("A right answer", "Una respuesta correcta");

    public string Comment => Say("Your lecturer's comment", "Comentario del docente");

    public string NotMarked => Say("not marked yet", "pendiente de corrección");

    public string HasPassword => Say("It has a password.", "Tiene contraseña.");

    public string NoNotebook =>
        Say(
            "No .ipynb or .dib notebook was found in what was handed in.",
            "No se encontró ningún cuaderno .ipynb o .dib en la entrega."
        );

    public string RestNotRun =>
        Say("The cells after that one were not run.", "Las celdas siguientes no se ejecutaron.");

    public string ChecksNothing =>
        Say(
            "It checks none of these exercises. Is it the right notebook?",
            "No comprueba ninguno de estos ejercicios. ¿Es el cuaderno correcto?"
        );

    /// <summary>Points, without the noise that adding tenths leaves.</summary>
    public static string Number(double points, bool decimalComma) =>
        points.ToString("0.####", CultureInfo.InvariantCulture).Replace('.', decimalComma ? ',' : '.');

    public string Score(double points, double possible) =>
        $"{Number(points, IsSpanish)} {Say("of", "de")} {Number(possible, IsSpanish)}";

    public string Total(double points, double possible) => Score(points, possible) + Say(" points", " puntos");

    public string FeedbackOn(string name) => Say($"Feedback on {name}", $"Corrección de {name}");

    public string Cell(int number) => Say($"Cell {number}", $"Celda {number}");

    public string CellFailed(int number, string cause) =>
        Say($"Cell {number} failed. {cause}", $"La celda {number} falló. {cause}");

    public string CellLeftOut(int number, string cause) =>
        Say($"Cell {number} was left out. {cause}", $"Se omitió la celda {number}. {cause}");

    public string StillRunning(TimeSpan limit) =>
        Say(
            $"It was still running after the notebook's {limit.TotalSeconds} s.",
            $"Seguía en ejecución tras los {limit.TotalSeconds} s del cuaderno."
        );

    public string Unreadable(string cause) => Say(cause, $"No se pudo leer el cuaderno. {cause}");

    public string NotUnpacked(string name, string cause) =>
        Say($"{name} could not be unpacked. {cause}", $"No se pudo descomprimir {name}. {cause}");

    public string TooLarge(long bytes) =>
        Say($"It is over the limit of {bytes / 1_000_000} MB.", $"Supera el límite de {bytes / 1_000_000} MB.");

    public string TooManyFiles(int most) =>
        Say($"It holds more than {most} files.", $"Contiene más de {most} archivos.");

    public string TooDeep(int most) =>
        Say($"Zips are opened only {most} deep.", $"Solo se abren {most} niveles de zip.");

    public string NotCounted(string names) =>
        Say($"Also handed in, and not counted: {names}.", $"También se entregó, y no se contó: {names}.");

    public string CountedAs(string typed, string name) =>
        Say($"\"{typed}\" was counted as \"{name}\".", $"\"{typed}\" se contó como \"{name}\".");

    public string Unmatched(string typed) =>
        Say(
            $"\"{typed}\" earned nothing: no exercise has that name and that kind of answer.",
            $"\"{typed}\" no sumó puntos: ningún ejercicio tiene ese nombre y ese tipo de respuesta."
        );

    public string AwaitsMark(string name) =>
        Say($"\"{name}\" is not marked yet.", $"\"{name}\" está pendiente de corrección.");

    public string ChangedSinceMarked(string name) =>
        Say(
            $"The answer to \"{name}\" changed after it was marked.",
            $"La respuesta a \"{name}\" cambió después de corregirse."
        );

    private string Say(string english, string spanish) => IsSpanish ? spanish : english;
}
