using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.Cli;

public sealed class CommandLineTests
{
    [Fact]
    public void Verbs_ListEveryCommandClassUnderItsOwnName()
    {
        var classes = typeof(Verbs)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICliCommand)));

        Assert.Equal(classes.ToHashSet(), Verbs.All.Select(verb => verb.Create().GetType()).ToHashSet());
        Assert.All(Verbs.All, verb =>
            Assert.Equal(verb.Name, verb.Create().Build(new Terminal(TextWriter.Null, TextWriter.Null)).Name)
        );
    }

    [Theory]
    [InlineData("--help", "  eyecontrol [command]")]
    [InlineData("detect --help", "  eyecontrol detect <REC>")]
    [InlineData("detect --prfile -h", "  eyecontrol detect <REC>")]
    public void Help_NamesTheProgram(string words, string usage)
    {
        var result = Run(words);

        Assert.Equal(0, result.ExitCode);
        Assert.Contains(usage, result.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("detect --prfile p.json a.csv", "There is no option '--prfile'; see 'eyecontrol detect --help'.")]
    [InlineData("detect a.csv --prfile=p.json", "There is no option '--prfile'; see 'eyecontrol detect --help'.")]
    [InlineData("info --jsno", "There is no option '--jsno'; see 'eyecontrol info --help'.")]
    [InlineData("calibrate a.csv -x --out p.json", "There is no option '-x'; see 'eyecontrol calibrate --help'.")]
    [InlineData("--source sim", "There is no option '--source'; see 'eyecontrol --help'.")]
    [InlineData("levitate --high", "There is no command 'levitate'; see 'eyecontrol --help'.")]
    public void UnknownWord_IsNamedInOneSentence(string words, string sentence)
    {
        var result = Run(words);

        Assert.Equal((2, "", sentence), (result.ExitCode, result.Output, result.Error.TrimEnd()));
    }

    [Theory]
    [InlineData("info -- --absent.csv")]
    [InlineData("detect a.csv --profile --absent.json")]
    public void DashedName_AfterTwoDashesOrAnOption_IsTakenForAFile(string words)
    {
        var result = Run(words);

        Assert.Contains("--absent", result.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("no option", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void UnexpectedFailure_WithNowhereToLog_StillGivesOneSentence()
    {
        using var folder = new ScratchFolder();
        using var error = new StringWriter();

        UnexpectedFailure.Report(
            new InvalidOperationException("First line.\nSecond line."),
            ["demo"],
            new HomeFolder(folder.Write("a file", "")),
            error
        );

        Assert.Matches(@"\A.*Second line.*EYECONTROL_HOME.*\n\z", error.ToString());
    }

    internal static ProcessResult Run(string words) => InProcess.Run(words.Split(' '));
}
