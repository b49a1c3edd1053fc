namespace EyeControl.SystemTests;

public sealed class CommandLineTests
{
    [Fact]
    public void UnknownVerb_GivesOneSentenceAndExit2()
    {
        using var product = new Product();

        var result = product.Run("levitate");

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("levitate", Assert.Single(result.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }
}
