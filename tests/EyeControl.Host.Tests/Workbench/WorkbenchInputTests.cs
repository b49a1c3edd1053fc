using EyeControl.Host.Profiles;
using EyeControl.Host.Workbench;

namespace EyeControl.Host.Tests.Workbench;

public sealed class WorkbenchInputTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(null, "d/ann/1.csv d/ann/2.csv d/bob/1.csv", "ann ann bob")]
    [InlineData(null, "d/ann/raw/1.csv d/bob/raw/1.csv", "ann/raw bob/raw")]
    [InlineData(null, "d/ann/calibration/1.csv d/ann/Test/1.csv", "ann ann")]
    [InlineData(null, "sub-01/ses-1/eeg/1.edf sub-01/ses-2/eeg/1.edf d/sub-02_run-1.edf", "sub-01 sub-01 sub-02")]
    [InlineData("folder", "d/sub-01.csv d/sub-02.csv", "d d")]
    [InlineData("file", "d/ann.csv d/bob.csv", "ann.csv bob.csv")]
    [InlineData("same", "monday/1.csv tuesday/1.csv", "person person")]
    [InlineData("p[0-9]+", "d/p1_a.csv d/p12_a.csv", "p1 p12")]
    [InlineData("/([a-z]+)_", "d/ann_1.csv d/bob_1.csv", "ann bob")]
    public void People_AreKnownByThePath(string? rule, string paths, string people) =>
        Assert.Equal(people.Split(' '), People.Of(paths.Split(' '), rule));

    [Theory]
    [InlineData("evaluate", "No recording")]
    [InlineData("evaluate @missing.csv", "missing.csv")]
    [InlineData("evaluate @empty", "holds no")]
    [InlineData("evaluate @a_events.tsv", "not a signal")]
    [InlineData("evaluate @bare.csv", "bare_events.tsv")]
    [InlineData("evaluate @a.csv --saccade", "no option '--saccade'")]
    [InlineData("evaluate @a.csv --classifier threshold,svm", "'svm'")]
    [InlineData("evaluate @a.csv --split window", "'window'")]
    [InlineData("evaluate @a.csv --split person", "two people")]
    [InlineData("evaluate @a.csv --folds 1", "--folds 1")]
    [InlineData("evaluate @a.csv --folds many", "whole number")]
    [InlineData("evaluate @a.csv --person (", "regular expression")]
    [InlineData("evaluate @a.csv --person nobody", "finds no name")]
    [InlineData("evaluate @a.csv --test @copy.csv", "same samples")]
    [InlineData("evaluate @a.csv @bare.csv --split recording", "no cued command")]
    [InlineData("evaluate @a.csv --starter --folds 2", "different evaluations")]
    [InlineData("evaluate @a.csv --starter --classifier sdca", "ml or threshold")]
    [InlineData("evaluate @a.csv --features @a.csv", "overwrite the input")]
    [InlineData("evaluate @a.csv --features @a_events.tsv", "overwrite the input")]
    [InlineData("evaluate @a.csv --features @bare.csv", "not a table of features")]
    [InlineData("evaluate @a.csv --html @bare.csv", ".html")]
    [InlineData("evaluate @a.csv --html @x.html --features @x.html", "Two outputs")]
    [InlineData("evaluate @a.csv --features @empty", "is a folder")]
    [InlineData("evaluate @a.csv --profile @p.json --features @p.json", "overwrite the input")]
    [InlineData("train @a.csv --out @a.csv", "is not a profile")]
    [InlineData("train @a.csv --out @bare.csv", "is not a profile")]
    [InlineData("train @a.csv --out @x.json --seed 1", "goes with --starter")]
    [InlineData("train @a.csv @bare.csv --person file --split time --out @x.json", "tested by person")]
    [InlineData("train @a.csv --starter --out @x.json", "leave out the recordings")]
    [InlineData("train --starter --saccades --out @x.json", "leave out --saccades")]
    [InlineData("train --starter --seed -1 --out @x.json", "--seed -1")]
    [InlineData("train --starter --out @p.json", "someone's profile")]
    public void BadInput_GetsOneSentence_AndChangesNoFile(string command, string cause)
    {
        static string Table(int step) =>
            "time,heog\n"
            + string.Concat(
                Enumerable
                    .Range(0, 1200)
                    .Select(frame => FormattableString.Invariant($"{frame / 100.0},{frame * step % 17}\n"))
            );

        _folder.Write("a.csv", Table(5));
        _folder.Write("copy.csv", Table(5));
        _folder.Write("bare.csv", Table(7));
        _folder.Write("a_events.tsv", "onset\tduration\ttrial_type\n2\t1\tleft\n8\t1\tleft\n");
        Directory.CreateDirectory(_folder.PathOf("empty"));
        ProfileFile.Save(Profile.Starter, _folder.PathOf("p.json"));
        var before = Contents();

        var result = InProcess.Run([
            .. command.Split(' ').Select(word => word[0] == '@' ? _folder.PathOf(word[1..]) : word),
        ]);

        var lines = result.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains(
            cause,
            Assert.Single(lines, line => !line.StartsWith("Warning:", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Equal(before, Contents());
    }

    private Dictionary<string, string> Contents() =>
        Directory.GetFiles(_folder.Root).ToDictionary(path => path, File.ReadAllText);
}
