using EyeControl.Acquisition;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;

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
}
