using System.Text;

namespace PdeNotebooks.Cli.Tests;

public sealed class NotebookReaderTests : TestWithFolder
{
    [Fact]
    public void Takes_a_byte_order_mark_CRLF_and_source_as_one_string()
    {
        string path = WriteFile(
            "a.ipynb",
            "\uFEFF{\r\n"
                + """
                "nbformat": 4, "cells": [
                  {"cell_type": "code", "source": "año\r\nb"}, {"cell_type": "markdown", "source": ["c\r\n", "d"]}]}
                """
        );

        Assert.Equal(["año\nb", "c\nd"], NotebookReader.Read(path).Cells.Select(cell => cell.Source));
    }

    [Fact]
    public void Knows_a_cells_language_by_each_of_its_names()
    {
        string dib = WriteFile("a.dib", "1\n#!md\ntext\n#!f#\n2\n#!powershell\n3"),
            older = WriteFile(
                "a.ipynb",
                """
                {"nbformat": 4, "cells": [
                  {"cell_type": "code", "source": "", "metadata": {"dotnet_interactive": {"language": "fsharp"}}}]}
                """
            );

        Assert.Equal(
            ["csharp", "fsharp", "pwsh"],
            NotebookReader.Read(dib).Cells.Where(cell => cell.IsRunnable).Select(cell => cell.Language)
        );
        Assert.Equal("fsharp", NotebookReader.Read(older).Cells[0].Language);
    }

    [Fact]
    public void Keeps_good_ids_and_makes_the_same_new_ones_every_time()
    {
        string path = WriteFile(
            "a.ipynb",
            """
            {"nbformat": 4, "cells": [
              {"cell_type": "code", "source": "1", "id": "mine"}, {"cell_type": "code", "source": "1", "id": "mine"},
              {"cell_type": "code", "source": "1"}, {"cell_type": "code", "source": "1"},
              {"cell_type": "code", "source": "1", "id": "not valid"}]}
            """
        );

        var ids = NotebookReader.Read(path).Cells.Select(cell => cell.Id).ToList();

        Assert.Equal("mine", ids[0]);
        Assert.Distinct(ids);
        Assert.All(ids[1..], id => Assert.Matches("^[0-9a-f]{8}$", id));
        Assert.Equal(ids, NotebookReader.Read(path).Cells.Select(cell => cell.Id));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("{\n\"nbformat\": 4, \"cells\": [{\"cell_ty", "broken at line 2")]
    [InlineData("var x = 1;", "not a notebook")]
    [InlineData("""{"nbformat": 4, "nbformat": 4}""", "broken")]
    [InlineData("[1]", "format 4")]
    [InlineData("""{"nbformat": 3, "worksheets": []}""", "format 4")]
    [InlineData("""{"nbformat": 4, "cells": [7]}""", "cell 1 is not")]
    [InlineData("""{"nbformat": 4, "cells": [{"cell_type": "code", "source": [1]}]}""", "cell 1 has no source")]
    [InlineData("""{"nbformat": 4, "cells": [], "metadata": {"kernelspec": {"language": "python"}}}""", "in python")]
    [InlineData("""{"nbformat": 4, "cells": [], "metadata": {"language_info": {"name": "F#"}}}""", "in F#")]
    public void Names_the_file_and_what_is_wrong_with_it(string text, string reason)
    {
        string path = WriteFile("a.ipynb", text);

        string message = Assert.Throws<ToolException>(() => NotebookReader.Read(path)).Message;

        Assert.StartsWith(path, message);
        Assert.Contains(reason, message);
    }

    [Fact]
    public void Refuses_a_legacy_encoding_rather_than_lose_its_accents()
    {
        File.WriteAllText(
            PathOf("a.ipynb"),
            """{"nbformat": 4, "cells": [], "metadata": {"a": "ñ"}}""",
            Encoding.Latin1
        );

        Assert.Contains("UTF-8", Assert.Throws<ToolException>(() => NotebookReader.Read(PathOf("a.ipynb"))).Message);
    }
}
