using System.Globalization;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>
/// Finds whose each file is. Moodle and Canvas say so in their names. Elsewhere, notebooks that may be two students'
/// are kept apart, because a row too many is seen and a missing one is not.
/// </summary>
internal static partial class Roster
{
    private static readonly string[] DataEndings = [".csv", ".tsv", ".dat", ".xlsx", ".md", ".config", ".nupkg"];

    private static readonly StringComparer Naturally = StringComparer.Create(
        CultureInfo.InvariantCulture,
        CompareOptions.NumericOrdering | CompareOptions.IgnoreCase
    );

    public static List<Submission> Of(IReadOnlyList<HandedInFile> files, bool isZip, bool byFolder, Action<string> warn)
    {
        // Names such as task_2026_1234_x.ipynb look like Canvas's, but then they all begin alike.
        int canvasNames = files
            .Select(file => Canvas().Match(file.Name))
            .Where(found => found.Success)
            .DistinctBy(found => found.Groups["name"].Value)
            .Count();
        bool isCanvas = canvasNames > 1 || (isZip && files.All(file => Canvas().IsMatch(file.Parcel)));
        var owners = files.Select(file => (File: file, Owner: OnPlatform(file.Name, isCanvas))).ToList();

        // The class's own zip, left in a folder, is nobody's.
        var platformParcels = owners.Where(pair => pair.Owner is not null).Select(pair => pair.File.Parcel).ToHashSet();
        owners.RemoveAll(pair =>
            pair.Owner is null && platformParcels.Contains(pair.File.Name) && pair.File.Problem is null
        );

        string[] parcels = [.. owners.Where(pair => pair.Owner is null).Select(pair => pair.File.Parcel).Distinct()];
        string wrapper = isZip && platformParcels.Count == 0 ? WrapperOf(parcels) : "";
        var plain = PlainOwners([.. parcels.Select(parcel => parcel[wrapper.Length..])], byFolder, warn);
        var submissions = owners
            .Select(pair =>
                (pair.File, Owner: pair.Owner ?? plain.GetValueOrDefault(pair.File.Parcel[wrapper.Length..]))
            )
            .Where(pair => pair.Owner is not null)
            .GroupBy(pair => pair.Owner!.Id)
            .Select(own => new Submission(own.Key, own.First().Owner!.Name, NewestFirst(own.Select(pair => pair.File))))
            .ToList();

        var namesakes = submissions.ToLookup(submission => submission.Student, StringComparer.OrdinalIgnoreCase);
        return
        [
            .. submissions
                .Select(one =>
                    namesakes[one.Student].Count() > 1 ? one with { Student = $"{one.Student} ({one.Id})" } : one
                )
                .OrderBy(
                    one => isZip ? one.Student : one.Files[0].Name,
                    isZip ? Naturally : StringComparer.OrdinalIgnoreCase
                ),
        ];
    }

    private static Owner? OnPlatform(string path, bool isCanvas)
    {
        // The outermost name decides, since a student chooses those inside it.
        Match[] tried = isCanvas ? [Moodle().Match(path), Canvas().Match(path)] : [Moodle().Match(path)];
        if (tried.Where(match => match.Success).MinBy(match => match.Index) is not { } found)
        {
            return null;
        }

        string name = found.Groups["name"].Value;
        return new Owner($"{name}_{found.Groups["id"].Value}", name);
    }

    /// <summary>The one folder that holds everything, as when a folder is zipped.</summary>
    private static string WrapperOf(string[] parcels)
    {
        string top = parcels.Length > 1 ? parcels[0].Split('/')[0] + "/" : "";
        return parcels.All(parcel => parcel.StartsWith(top, StringComparison.Ordinal)) ? top : "";
    }

    private static Dictionary<string, Owner> PlainOwners(string[] parcels, bool byFolder, Action<string> warn)
    {
        var works = parcels
            .Where(parcel => NotebookFiles.IsNotebook(parcel) || Unpacker.IsZip(parcel))
            .Select(WorkOf)
            .ToHashSet();
        var owners = new Dictionary<string, Owner>();
        foreach (string parcel in parcels)
        {
            string folder = FolderOf(parcel);
            string[] near = [.. works.Where(work => AreNested(FolderOf(work), folder))];
            string? id =
                byFolder && folder != "" ? parcel.Split('/')[0]
                : works.Contains(WorkOf(parcel)) ? WorkOf(parcel)
                : near.Length == 1 ? near[0]
                : near.Length == 0 && folder != "" ? folder.TrimEnd('/')
                : DataEndings.Contains(Path.GetExtension(parcel), StringComparer.OrdinalIgnoreCase) ? null
                : WorkOf(parcel);
            if (id is null)
            {
                warn($"Warning: {parcel} was not graded, because it is data and belongs to no student.");
                continue;
            }

            bool hasFolderAlone =
                works.Contains(id) && works.Count(work => AreNested(FolderOf(work), FolderOf(id))) == 1;
            owners[parcel] = new Owner(id, hasFolderAlone ? FolderOf(id).TrimEnd('/') : id);
        }

        foreach (
            var shared in works.GroupBy(FolderOf).Where(group => !byFolder && group.Key != "" && group.Count() > 1)
        )
        {
            warn(
                $"Warning: {shared.Key} is taken to hold {shared.Count()} students' work. "
                    + "If it is one student's, add --by-folder."
            );
        }

        return owners;
    }

    private static bool AreNested(string one, string other) =>
        one != ""
        && other != ""
        && (one.StartsWith(other, StringComparison.Ordinal) || other.StartsWith(one, StringComparison.Ordinal));

    private static string FolderOf(string path) => path[..(path.LastIndexOf('/') + 1)];

    /// <summary>A path without what tells versions apart. Loose downloads numbered (1) are not versions.</summary>
    private static string WorkOf(string path)
    {
        string folder = FolderOf(path);
        string stem = Path.GetFileNameWithoutExtension(path);
        return folder + VersionEnding().Replace(folder == "" ? stem : CopyNumber().Replace(stem, ""), "");
    }

    // Canvas numbers its uploads in order. Files that were packed together differ by seconds, which mean nothing.
    private static List<HandedInFile> NewestFirst(IEnumerable<HandedInFile> files) =>
        [
            .. files
                .OrderByDescending(file => Canvas().Match(file.Name).Groups["upload"].Value, Naturally)
                .ThenByDescending(file => file.Saved.Ticks / TimeSpan.TicksPerMinute)
                .ThenByDescending(file => Path.ChangeExtension(file.Name, null), Naturally),
        ];

    [GeneratedRegex(@"(?:^|/)(?<name>[^/]+?)(?:_(?<id>[0-9]+))?_assignsubmission_")]
    private static partial Regex Moodle();

    [GeneratedRegex(
        @"(?:^|/)(?<name>[^/_\s\p{Lu}]+)_(?:\p{Lu}+_|late_)?(?<id>[0-9]+)_"
            + @"(?:(?<upload>[0-9]{3,})_|(?:text|link)\.html$)"
    )]
    private static partial Regex Canvas();

    [GeneratedRegex(
        @"(?<=.)(?:[ _-]+(?:v[0-9]+|final|copy[0-9]*|copia|corregido))+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex VersionEnding();

    [GeneratedRegex(@"(?<=.) ?\([0-9]+\)$")]
    private static partial Regex CopyNumber();

    private sealed record Owner(string Id, string Name);
}
