namespace PdeNotebooks.Cli;

/// <summary>The few words that the notes add to the notebooks, in English or in Spanish.</summary>
internal sealed record Wording(string Language, string Title)
{
    public static Wording English { get; } = In("en", title: null);

    public string Previous => Say("Previous", "Anterior");

    public string Next => Say("Next", "Siguiente");

    public string OtherLessons => Say("Other lessons", "Otras lecciones");

    public string InThisLesson => Say("In this lesson", "En esta lección");

    public string Parts => Say("Parts", "Partes");

    public string Search => Say("Search the lessons", "Buscar en las lecciones");

    public string NothingFound =>
        Say("No section has all of those words.", "Ninguna sección tiene todas esas palabras.");

    public string SectionsFound => Say("Sections found:", "Secciones encontradas:");

    public string Solution => Say("Solution", "Solución");

    public string Packages => Say("Package versions", "Versiones de los paquetes");

    public string Playground => Say("Playground", "Laboratorio");

    public string MadeWith => Say("Made with", "Hecho con");

    public static Wording In(string language, string? title) =>
        new(language, title ?? new Wording(language, "").Say("Lecture notes", "Apuntes"));

    public string Lesson(int number, int count) => Say($"Lesson {number} of {count}", $"Lección {number} de {count}");

    public string Say(string english, string spanish) => Language.Split('-')[0] == "es" ? spanish : english;
}
