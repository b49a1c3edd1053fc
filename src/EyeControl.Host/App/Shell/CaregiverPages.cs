using EyeControl.Host.App.Practice;
using EyeControl.Host.App.Profiles;
using EyeControl.Host.App.Settings;
using EyeControl.Host.App.Setup;
using EyeControl.Host.App.Signals;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Shell;

internal sealed class CaregiverPages : IPageSet
{
    public const string SetUp = "Set up";
    public const string Practise = "Practise";

    public string Heading => "Eye control";

    public int Order => 10;

    public IReadOnlyList<PageLink> Pages =>
        [
            new(SetUp, Icons.Start, context => new SetupPage(context)),
            new(Practise, Icons.Target, context => new PracticePage(context)),
            new("Live signals", Icons.Signal, context => new SignalsPage(context)),
            new("Controls", Icons.Sliders, context => new ControlsPage(context)),
            new("Profiles", Icons.Person, context => new ProfilesPage(context)),
            new("This computer", Icons.Computer, context => new ComputerPage(context)),
        ];
}
