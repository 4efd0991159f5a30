namespace PdeNotebooks.Cli.Tests;

public sealed class NotebookWriterTests : TestWithFolder
{
    [Fact]
    public void A_notebook_in_Jupyters_layout_is_written_back_unchanged()
    {
        const string Text = """
            {
             "cells": [
              {
               "attachments": {
                "a.png": {
                 "image/png": "AAAA"
                }
               },
               "cell_type": "markdown",
               "id": "first",
               "metadata": {
                "tags": []
               },
               "source": [
                "# Año 𝐮 <b> & \"c\"\n",
                "\\alpha\t\u001b"
               ]
              }
             ],
             "metadata": {
              "mine": [
               1.50,
               null,
               true
              ]
             },
             "nbformat": 4,
             "nbformat_minor": 5
            }

            """;

        Assert.Equal(Text, NotebookWriter.ToText(NotebookReader.Read(WriteFile("a.ipynb", Text))));
    }

    [Fact]
    public void Text_is_stored_as_lines_JSON_as_itself_and_a_picture_as_one_string()
    {
        var forms = new Dictionary<string, string>
        {
            ["text/plain"] = "a\nb",
            ["application/json"] = "[1]",
            ["image/png"] = "AAAA",
        };
        string path = Sample.Write(PathOf("a.ipynb"), Sample.Code("1") with { Outputs = [new ValueOutput(forms)] });

        Assert.Equal(
            """{"application/json":[1],"image/png":"AAAA","text/plain":["a\n","b"]}""",
            Sample.SavedOutputs(path, 1)[0]!["data"]!.ToJsonString()
        );
    }

    [Fact]
    public void An_edit_made_during_the_run_is_not_overwritten()
    {
        var notebook = NotebookReader.Read(Sample.Write(PathOf("a.ipynb"), Sample.Code("1")));
        WriteFile("a.ipynb", "edited");

        Assert.Contains("changed", Assert.Throws<ToolException>(() => NotebookWriter.Save(notebook)).Message);
        Assert.Equal("edited", File.ReadAllText(notebook.Path));
    }

    [Fact]
    public void A_read_only_file_is_left_as_it_was()
    {
        var file = new FileInfo(WriteFile("a.ipynb", "old")) { IsReadOnly = true };

        Assert.Contains(
            "read-only",
            Assert.Throws<ToolException>(() => AtomicFile.Write(file.FullName, "new")).Message
        );
        Assert.Equal("old", File.ReadAllText(file.FullName));
        file.IsReadOnly = false;
    }

    [Fact]
    public void A_failed_write_leaves_no_draft_behind()
    {
        Directory.CreateDirectory(PathOf("taken"));

        Assert.Throws<ToolException>(() => AtomicFile.Write(PathOf("taken"), "new"));
        Assert.Empty(Directory.GetFiles(Folder));
    }
}
