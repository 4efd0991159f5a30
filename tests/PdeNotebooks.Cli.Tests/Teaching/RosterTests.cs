using System.Text;

namespace PdeNotebooks.Cli.Tests;

public sealed class RosterTests : TestWithFolder
{
    private static readonly byte[] Any = [1];
    private readonly List<string> warnings = [];

    [Fact]
    public void Each_student_in_Moodles_zip_has_one_submission()
    {
        var all = Read(
            Zip.Of(
                ("Student One_11_assignsubmission_file_/tp.ipynb", Any),
                ("Student One_11_assignsubmission_file_/tp_v2.ipynb", Any),
                ("Student One_11_assignsubmission_onlinetext_/onlinetext.html", Any),
                ("Student One_12_assignsubmission_file/report.pdf", Any),
                (
                    "Participante_7_assignsubmission_file_tp.zip",
                    Zip.Of(("__MACOSX/._a.ipynb", Any), ("a.ipynb", Any), (".ipynb_checkpoints/z.ipynb", Any))
                ),
                ("Vaci\u0301o_8_assignsubmission_file/.DS_Store", Any),
                ("Roto_9_assignsubmission_file/tp.zip", Any)
            )
        );

        Assert.Equal(
            ["Participante", "Roto", "Student One (Student One_11)", "Student One (Student One_12)", "Vacío"],
            all.Select(one => one.Student)
        );
        Assert.Equal([1, 0, 2, 0, 0], all.Select(one => one.Files.Count(file => file.NotebookPath is not null)));
        Assert.NotNull(all[1].Files[0].Problem);
        Assert.EndsWith("tp_v2.ipynb", all[2].Files.First(file => file.NotebookPath is not null).Name);
    }

    [Fact]
    public void In_Canvass_zip_the_last_upload_comes_first()
    {
        var all = Read(
            Zip.Of(
                ("onestudent_5_999_z.ipynb", Any),
                ("onestudent_LATE_5_1000_a.ipynb", Any),
                ("twostudent_6_text.html", Any)
            )
        );

        Assert.Equal(["onestudent", "twostudent"], all.Select(one => one.Student));
        Assert.Equal("onestudent_LATE_5_1000_a.ipynb", all[0].Files[0].Name);
    }

    [Theory]
    [InlineData(850)]
    [InlineData(1252)]
    public void Accents_in_a_legacy_code_page_are_read(int page) =>
        Assert.Equal(
            "Alumno Número Uno Ñ",
            Read(
                    Zip.Of(
                        CodePagesEncodingProvider.Instance.GetEncoding(page),
                        ("Alumno Número Uno Ñ_1_assignsubmission_file/a.ipynb", Any)
                    )
                )
                .Single()
                .Student
        );

    [Fact]
    public void In_a_plain_folder_versions_are_joined_and_students_are_not()
    {
        string[] names =
        [
            "a/tp.ipynb",
            "a/tp (1).ipynb",
            "a/figures/x.png",
            "b/tp.pdf",
            "group/c.ipynb",
            "group/d.ipynb",
            "e.ipynb",
            "e_v2.ipynb",
            "e.pdf",
            "f.pdf",
            "data.csv",
            "tp_2026_101_g.ipynb",
            "tp_2026_102_h.ipynb",
        ];
        Array.ForEach(names, name => WriteFile(name, "x"));
        using var unpacker = new Unpacker(GradeWording.English, new());
        var files = unpacker.List(Folder);

        Assert.Equal(
            ["a", "b", "e", "f", "group/c", "group/d", "tp_2026_101_g", "tp_2026_102_h"],
            Roster.Of(files, isZip: false, byFolder: false, warnings.Add).Select(one => one.Student)
        );
        Assert.Matches("data.csv.*--by-folder", string.Join(' ', warnings));
        Assert.Contains(Roster.Of(files, isZip: false, byFolder: true, _ => { }), one =>
            one is { Student: "group", Files.Count: 2 }
        );
    }

    [Fact]
    public void A_zipped_folder_is_not_taken_for_a_student() =>
        Assert.Equal(["a", "b"], Read(Zip.Of(("class/a.ipynb", Any), ("class/b.pdf", Any))).Select(one => one.Student));

    [Fact]
    public void A_student_over_a_limit_is_kept_and_told_which()
    {
        var all = Read(
            Zip.Of(
                ("deep.zip", Zip.Of(("2.zip", Zip.Of(("3.zip", Zip.Of(("a.ipynb", Any))))))),
                ("large.ipynb", new byte[1_000_001]),
                ("many.zip", Zip.Of([.. Enumerable.Range(0, 6).Select(i => ($"{i}.txt", Any))])),
                ("sum.zip", Zip.Of([.. Enumerable.Range(0, 3).Select(i => ($"{i}.ipynb", new byte[900_000]))]))
            ),
            new UnpackLimits(BytesOfNotebook: 1_000_000, BytesOfZip: 2_000_000, EntriesOfZip: 5, Depth: 2)
        );

        Assert.Equal(
            [
                "Zips are opened only 2 deep.",
                "It is over the limit of 1 MB.",
                "It holds more than 5 files.",
                "It is over the limit of 2 MB.",
            ],
            all.Select(one => one.Files.Single(file => file.Problem is not null).Problem)
        );
        Assert.Throws<ToolException>(() => Read(Zip.Of(("a.ipynb", new byte[9])), new UnpackLimits(BytesInAll: 8)));
        Assert.Contains("not a zip", Assert.Throws<ToolException>(() => Read(Any)).Message);
    }

    [Fact]
    public void No_name_in_a_zip_decides_where_a_file_is_written()
    {
        var all = Read(Zip.Of((PathOf("rooted.ipynb"), Any), ("../up.ipynb", Any), ("a:b?.ipynb", Any)));
        var files = new GradeFiles(PathOf("marks")) { ByStudent = true };

        files.Write(all.Select(one => new Grade(one, one.Files[0], [], [])), GradeWording.English, showsAnswers: false);

        Assert.Equal(["class.zip", "marks"], Directory.GetFileSystemEntries(Folder).Select(Path.GetFileName).Order());
        Assert.Equal(3, Directory.GetFiles(PathOf("marks", "feedback")).Length);
        Assert.All(all, one => Assert.Matches(@"pdenb-[^/\\]+[/\\]\d$", one.Files[0].NotebookPath));
    }

    private List<Submission> Read(byte[] zip, UnpackLimits? limits = null)
    {
        File.WriteAllBytes(PathOf("class.zip"), zip);
        using var unpacker = new Unpacker(GradeWording.English, limits ?? new());
        return Roster.Of(unpacker.List(PathOf("class.zip")), isZip: true, byFolder: false, warnings.Add);
    }
}
