// MSBuild compiles this file by itself, against .NET Standard 2.0. It is no part of the tool.
using System;
using System.Collections.Generic;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Net.Http;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

/// <summary>Downloads Temml's npm package, checks it, and unpacks its script, style sheet and licence.</summary>
public sealed class FetchTemml : Microsoft.Build.Utilities.Task
{
    private const int TarBlock = 512;

    [Required]
    public string Version { get; set; }

    [Required]
    public string Integrity { get; set; }

    [Required]
    public string Folder { get; set; }

    public override bool Execute()
    {
        string name = $"temml-{Version}.tgz";
        string copiedByHand = Path.GetFullPath(Path.Combine(Folder, name));
        string source = File.Exists(copiedByHand) ? copiedByHand : $"{Registry().TrimEnd('/')}/temml/-/{name}";
        try
        {
            Directory.CreateDirectory(Folder);
            byte[] package = source == copiedByHand ? File.ReadAllBytes(source) : Download(source);
            RequirePinnedHash(package);
            Unpack(ReadTar(package));
            return true;
        }
        catch (Exception problem)
        {
            string withoutPassword = Regex.Replace(source, "//[^/@]*@", "//");
            Log.LogError(
                $"Temml, which typesets the formulas, could not be fetched from {withoutPassword}: "
                    + $"{problem.GetBaseException().Message} Only the first build needs it. Check the network, "
                    + $"or name another npm registry in NPM_CONFIG_REGISTRY, or save {name} as {copiedByHand}."
            );
            return false;
        }
    }

    private static string Registry()
    {
        if (NpmVariable("registry") is string fromVariable)
        {
            return fromVariable;
        }

        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string file = NpmVariable("userconfig") ?? Path.Combine(home, ".npmrc");
        string settings = File.Exists(file) ? File.ReadAllText(file) : "";
        var lines = Regex.Matches(settings, @"^[ \t]*registry[ \t]*=[ \t]*[""']?([^\s""';#]+)", RegexOptions.Multiline);
        if (lines.Count == 0)
        {
            return "https://registry.npmjs.org";
        }

        string address = lines[lines.Count - 1].Groups[1].Value;
        return Regex.Replace(address, @"\$\{(\w+)\}", found => Variable(found.Groups[1].Value) ?? found.Value);
    }

    private static string NpmVariable(string setting) =>
        Variable("npm_config_" + setting) ?? Variable("NPM_CONFIG_" + setting.ToUpperInvariant());

    private static string Variable(string name)
    {
        string value = Environment.GetEnvironmentVariable(name);
        return string.IsNullOrWhiteSpace(value) ? null : value;
    }

    private static byte[] Download(string address)
    {
        using (var client = new HttpClient { Timeout = TimeSpan.FromMinutes(5) })
        {
            return client.GetByteArrayAsync(address).GetAwaiter().GetResult();
        }
    }

    private void RequirePinnedHash(byte[] package)
    {
        using (var sha512 = SHA512.Create())
        {
            if ("sha512-" + Convert.ToBase64String(sha512.ComputeHash(package)) != Integrity)
            {
                throw new InvalidDataException("Its hash is not the pinned one, so it is damaged or was replaced.");
            }
        }
    }

    private void Unpack(Dictionary<string, byte[]> files)
    {
        // With its small font inside it, the style sheet works wherever it is put.
        string font = "data:font/woff2;base64," + Convert.ToBase64String(files["package/dist/Temml.woff2"]);
        string style = Encoding.UTF8.GetString(files["package/dist/Temml-Local.css"]);
        File.WriteAllText(Path.Combine(Folder, "temml.css"), style.Replace("'Temml.woff2'", $"'{font}'"));
        File.WriteAllBytes(Path.Combine(Folder, "temml.js"), files["package/dist/temml.min.js"]);
        File.WriteAllBytes(Path.Combine(Folder, "Temml.txt"), files["package/LICENSE"]);
    }

    /// <summary>.NET Standard has no tar reader. Each file follows a block with its name and its octal size.</summary>
    private static Dictionary<string, byte[]> ReadTar(byte[] package)
    {
        var files = new Dictionary<string, byte[]>();
        using (var tar = new BinaryReader(new GZipStream(new MemoryStream(package), CompressionMode.Decompress)))
        {
            for (
                byte[] header = tar.ReadBytes(TarBlock);
                header.FirstOrDefault() != 0;
                header = tar.ReadBytes(TarBlock)
            )
            {
                string name = Encoding.ASCII.GetString(header, 0, 100).TrimEnd('\0');
                int size = Convert.ToInt32(Encoding.ASCII.GetString(header, 124, 12).Trim('\0', ' '), 8);
                files[name] = tar.ReadBytes(size);
                int padding = (TarBlock - size % TarBlock) % TarBlock;
                tar.ReadBytes(padding);
            }
        }

        return files;
    }
}
