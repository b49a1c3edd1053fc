namespace EyeControl.SystemTests;

public sealed class StandardStreamTests : IDisposable
{
    private readonly Product _product = new();

    [Fact]
    public void Output_InALatin1Locale_IsUtf8WithLineFeeds()
    {
        _product.Variables["LC_ALL"] = "de_DE.ISO-8859-1";
        _product.Files.Write("a.csv", "time,глаз\n0,1\n0.004,2\n0.008,3\n");

        var result = Shell("eyecontrol info a.csv | cat -v");

        Assert.StartsWith("Format", result.Output, StringComparison.Ordinal);
        Assert.Contains("M-PM-3M-PM-;M-PM-0M-PM-7", result.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("^M", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Output_ToAClosedPipe_EndsQuietly()
    {
        var result = Shell("set -o pipefail; eyecontrol stages --bode | true");

        Assert.Equal((0, ""), (result.ExitCode, result.Error));
    }

    [Fact]
    public void Output_ToAFullDisk_GivesOneSentenceAndExit2()
    {
        var result = Shell("eyecontrol --version > /dev/full");

        Assert.Equal(2, result.ExitCode);
        Assert.Matches(@"\AThe output cannot be written.*\n\z", result.Error);
    }

    [Fact]
    public void Output_OfACommandThatIsStillAtWork_HasArrived()
    {
        using var silentBoard = new PseudoTerminal();
        using var doctor = _product.Start("doctor", "--source", silentBoard.PortPath);

        Wait.Until(() => doctor.Output.Length > 0, "the first heading arrives");

        Assert.DoesNotContain("Sound", doctor.Output, StringComparison.Ordinal);
    }

    public void Dispose() => _product.Dispose();

    private ProcessResult Shell(string script)
    {
        Requires.Linux();
        using var shell = new ChildProcess(
            "bash",
            [
                "-c",
                $"cd \"$1\"; eyecontrol() {{ dotnet \"$0\" \"$@\"; }}; {script}",
                Product.AssemblyPath,
                _product.Files.Root,
            ],
            _product.Variables
        );
        return shell.WaitForExit();
    }
}
