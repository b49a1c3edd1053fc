using EyeControl.Host.App.Startup;

namespace EyeControl.Host.Tests.App;

public sealed class OwnProgramTests
{
    [Fact]
    public void LoginCommand_CarriesOnlyTheFoldersThatAreSet()
    {
        Requires.Linux();

        var plain = OwnProgram.LoginCommand(_ => null, "app");
        var moved = OwnProgram.LoginCommand(name => name == "DOTNET_ROOT" ? "/opt/my dotnet" : "", "app");

        Assert.Equal(OwnProgram.Command("app"), plain);
        Assert.Equal(["env", "DOTNET_ROOT=/opt/my dotnet", .. plain], moved);
    }
}
