using System.Text;

namespace PdeNotebooks;

/// <summary>Writes a file that a user has asked for. It holds all of its old text or all of the new.</summary>
internal static class OutputFile
{
    public static void Write(string path, Encoding encoding, Action<TextWriter> write)
    {
        string draft = $"{Require.NotNull(path)}.{Path.GetRandomFileName()}";
        try
        {
            using (var file = new StreamWriter(draft, append: false, encoding))
            {
                write(file);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception problem)
            when (problem is IOException or UnauthorizedAccessException or (ArgumentException and not BadInputException)
            )
        {
            string cause = problem.Message.Replace(draft, path, StringComparison.Ordinal);
            throw new BadInputException(nameof(path), $"The file \"{path}\" cannot be written. {cause}", problem);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
