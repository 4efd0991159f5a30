using System.Net;
using System.Reflection;

namespace PdeNotebooks;

/// <summary>A problem, a scheme, a result or any other value of the library that can show itself.</summary>
public abstract class Displayable
{
    // The displays refer to this library, so it can know them only by name.
    private const string ViewType = "PdeNotebooks.View, PdeNotebooks.Display";

    private protected Displayable() { }

    /// <summary>
    /// What a notebook shows for this value, as a fragment of HTML. Without the package <c>PdeNotebooks.Display</c> it
    /// is the value's text, with a line that names that package.
    /// </summary>
    public string ToHtml()
    {
        if (Type.GetType(ViewType) is not { } views)
        {
            return $"<pre>{WebUtility.HtmlEncode(ToString())}</pre>"
                + "<p>For figures and tables, add the package PdeNotebooks.Display.</p>";
        }

        object? Call(string method, object? target, params object[] arguments) =>
            views.GetMethod(method)!.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        return (string)Call("ToHtml", target: Call("Of", target: null, this))!;
    }
}
