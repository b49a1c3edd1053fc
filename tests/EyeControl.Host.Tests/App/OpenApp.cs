using System.Collections.Concurrent;
using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Threading;
using Avalonia.VisualTree;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App;
using EyeControl.Host.App.Profiles;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Tests.App;

/// <summary>The whole app in memory, with a scratch home, real sessions, and a desktop that only listens.</summary>
internal sealed class OpenApp : IDisposable
{
    public const string ProfileName = "Bedside";

    /// <summary>A source that is sped up at all is never late, so a busy machine drops no gesture.</summary>
    private const double AboutRealTime = 1.01;

    private static readonly Lazy<DetectionProfile> Calibrated = new(() =>
        Calibrator
            .Calibrate([SimulatedRecordings.Calibration(seed: 1)], new() { Classifier = ClassifierKind.Threshold })
            .Profile
    );

    private static readonly Lazy<SignalClip> Everyday = new(() => SimulatedRecordings.Everyday(seed: 1, seconds: 240));

    private readonly ScratchFolder _files = new();

    /// <param name="prepare">Changes the home folder before the app opens it.</param>
    public OpenApp(Action<HomeFolder>? prepare = null)
    {
        var home = new HomeFolder(_files.PathOf("home"));
        Store = new ProfileStore(home);
        // Neither a profile's port nor a search may reach this machine's own ports.
        Environment.SetEnvironmentVariable("EYECONTROL_PORTS", _files.PathOf("no-port"));
        var profile = new Profile
        {
            Detection = Calibrated.Value,
            Source = new() { Port = _files.PathOf("no-port") },
        };
        Store.Save(ProfileName, profile);
        Store.Save(ProfileKeeper.SimulatedName, profile);
        prepare?.Invoke(home);
        Context = new PageContext(home, () => Desktop);
        Context.Profiles.OpenLastUsed();
        Windows = new AppWindows(Context);
        Context.Open(CaregiverPages.SetUp);
        Windows.Main.Show();
        Refresh();
    }

    public ProfileStore Store { get; }

    public ListeningDesktop Desktop { get; } = new();

    public PageContext Context { get; }

    public AppWindows Windows { get; }

    public LiveSession Session => Context.Session ?? throw new InvalidOperationException("Nothing is connected.");

    public ControlView View => Session.Snapshot.View;

    public IEnumerable<string> Words => Accessibility.WordsIn(Windows.Main);

    public void Simulate(double speed = AboutRealTime) => Connect(SourceRequest.Simulated, speed);

    /// <summary>Connects what the app takes for a real person: a recording of ordinary looking, with no gestures in it.</summary>
    public void ConnectPerson(double speed = AboutRealTime)
    {
        RecordingWriter.Save(_files.PathOf("person.edf"), Everyday.Value);
        Connect(_files.PathOf("person.edf"), speed);
    }

    public void Refresh()
    {
        Windows.Refresh();
        Dispatcher.UIThread.RunJobs();
    }

    public void Until(Func<bool> condition, string what) =>
        Wait.Until(
            () =>
            {
                Refresh();
                return condition();
            },
            what
        );

    public void UntilShown(string words) =>
        Until(() => Words.Any(text => text.Contains(words, StringComparison.Ordinal)), $"'{words}' is shown");

    /// <summary>Gives a gesture straight to the modes, and waits for them to take it.</summary>
    public void Give(Gesture gesture)
    {
        var isTaken = false;
        Session.Inject(gesture);
        Session.Post(_ => Volatile.Write(ref isTaken, true));
        Until(() => Volatile.Read(ref isTaken), "the gesture is taken");
        var takenSeconds = Session.Snapshot.TimeSeconds;
        Until(() => Session.Snapshot.TimeSeconds > takenSeconds, "the view follows");
    }

    public T Find<T>(string name)
        where T : Control =>
        Visible<T>().First(control => ControlAutomationPeer.CreatePeerForElement(control).GetName() == name);

    /// <summary>Clicks with the mouse on whatever a screen reader would call by this name.</summary>
    public void Click(string name)
    {
        var named = () =>
            Visible<Control>()
                .Where(each =>
                    each is Button or TabItem && ControlAutomationPeer.CreatePeerForElement(each).GetName() == name
                );
        Until(() => named().Any(), $"'{name}' can be clicked");
        var control = named().First();
        control.BringIntoView();
        Refresh();
        var centre = control.TranslatePoint(new Rect(control.Bounds.Size).Center, Windows.Main) ?? default;
        Windows.Main.MouseDown(centre, MouseButton.Left);
        Windows.Main.MouseUp(centre, MouseButton.Left);
        Refresh();
    }

    public void Enter(string boxName, string text)
    {
        var box = Find<TextBox>(boxName);
        box.Focus();
        box.SelectAll();
        Windows.Main.KeyTextInput(text);
        Windows.Main.KeyPressQwerty(PhysicalKey.Enter, RawInputModifiers.None);
        Refresh();
    }

    /// <summary>Checks the names of what is on show, and saves its picture without the notices about this machine.</summary>
    public void Inspect(string name)
    {
        Refresh();
        Context.Notices.Shown.Clear();
        Accessibility.AssertNamed(Windows.Main);
        Windows.Main.MouseMove(default);
        Screenshot.Save(Windows.Main, name, Windows.Shell.Refresh);
    }

    public Profile Saved(string name)
    {
        Context.Profiles.FinishSaving();
        return Store.Load(name, Assert.Fail);
    }

    public void Dispose()
    {
        Windows.Dispose();
        Context.Dispose();
        _files.Dispose();
    }

    private IEnumerable<T> Visible<T>()
        where T : Control =>
        Windows.Main.GetVisualDescendants().OfType<T>().Where(control => control.IsEffectivelyVisible);

    private void Connect(string source, double speed)
    {
        Context.Connect(source, settings => new SourceRequest(source, settings) { Speed = speed });
        Until(() => Context.Session?.Snapshot.TimeSeconds > 0, "the signal flows");
    }
}

internal sealed class ListeningDesktop : IDesktop
{
    public event Action? PauseKeyPressed;

    public event Action<ScreenLayout>? ScreensChanged;

    event Action<Actuators.Pointing.PixelPoint>? IDesktop.PointerMoved
    {
        add { }
        remove { }
    }

    public ConcurrentQueue<ControlAction> Actions { get; } = new();

    public ScreenLayout Screens { get; private set; } = ScreenLayout.FullHd;

    public Actuators.Pointing.PixelPoint Pointer => Screens.Screens[0].Bounds.Centre;

    public void Perform(ControlAction action, double timeSeconds) => Actions.Enqueue(action);

    public void PressPauseKey() => PauseKeyPressed?.Invoke();

    public void Rearrange(ScreenLayout screens) => ScreensChanged?.Invoke(Screens = screens);

    public void Dispose() { }
}
