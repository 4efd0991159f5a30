using System.Security.Cryptography;
using System.Text;

namespace PdeNotebooks.Cli;

/// <summary>Hexadecimal hashes: the same content gives the same 64 digits on every machine.</summary>
internal static class Digest
{
    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static string OfFile(string path) => Of(File.ReadAllBytes(path));
}
