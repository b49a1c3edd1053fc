namespace EyeControl.Host.Tests.Cli;

public sealed class NumberOptionTests
{
    [Theory]
    [InlineData("record", "--seconds")]
    [InlineData("record", "--gain")]
    [InlineData("record", "--speed")]
    [InlineData("simulate", "--error-rate")]
    public void Number_WithADecimalComma_IsRefusedAndNotTakenForThousands(string verb, string option)
    {
        using var files = new ScratchFolder();
        string[] task = verb == "record" ? ["--source", files.PathOf("absent.csv")] : ["--type", "a"];

        InProcess.AssertRefused(
            $"{option} takes a number",
            [verb, .. task, option, "0,5", "--out", files.PathOf("out.edf")]
        );
    }
}
