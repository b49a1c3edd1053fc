using EyeControl.Acquisition;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Tests.Chair;

public sealed class ChairPortsTests
{
    [Fact]
    public void SessionsSearch_PortOfAnotherProfilesSilentChair_IsSentNothing()
    {
        using var files = new ScratchFolder();
        using var sabertooth = new PseudoTerminal();
        var home = new HomeFolder(files.Root);
        new ProfileStore(home).Save(
            "other",
            Profile.Starter with
            {
                Chair = new() { Port = $"sabertooth:{sabertooth.PortPath}" },
            }
        );
        var request = new RigRequest(new SourceRequest(sabertooth.PortPath, new()), Profile.Starter) { Home = home };

        var refusal = Assert.Throws<InputException>(() => request.OpenSource(TestContext.Current.CancellationToken));

        Assert.Contains("wheelchair's port", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(0, sabertooth.Read(new byte[64]));
    }

    [Theory]
    [InlineData("bioimpedance --accept-warning --profile")]
    [InlineData("calibrate --out")]
    public void VerbsSearch_PortOfTheNamedProfilesSilentChair_IsSentNothing(string words)
    {
        using var files = new ScratchFolder();
        using var sabertooth = new PseudoTerminal();
        var profile = files.PathOf("profile.json");
        ProfileFile.Save(
            Profile.Starter with
            {
                Chair = new() { Port = $"sabertooth:{sabertooth.PortPath}" },
            },
            profile
        );

        var result = InProcess.Run([.. words.Split(' '), profile, "--source", sabertooth.PortPath]);

        Assert.Contains("wheelchair's port", result.Error, StringComparison.Ordinal);
        Assert.Equal((2, 0), (result.ExitCode, sabertooth.Read(new byte[64])));
    }
}
