using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Html;

namespace PdeNotebooks.Browser;

/// <summary>What the kernel gives every cell, under the kernel's own names.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "The kernel has both Display and display.")]
public static class CellHelpers
{
    /// <summary>The result of a <c>#!pde</c> cell, on its way into a variable.</summary>
    public static object? NamedResult { get; internal set; }

    /// <summary>Shows a value before the cell ends.</summary>
    public static void Display(this object? value) => Page.Show(value);

    /// <summary>Shows a value before the cell ends.</summary>
    public static void display(object? value) => Page.Show(value);

    /// <summary>Text that is shown as HTML.</summary>
    public static IHtmlContent HTML(string content) => new HtmlString(content);
}
