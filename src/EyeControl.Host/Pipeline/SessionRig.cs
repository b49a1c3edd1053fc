using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Sound;
using EyeControl.Actuators.Wheelchair.Drivers;
using EyeControl.Detection;
using EyeControl.Host.Chair;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Pipeline;

/// <summary>A live session with the real things around it: source, desktop, sound and chair. Disposing closes them all.</summary>
internal sealed class SessionRig : IDisposable
{
    private readonly Stack<IDisposable> _parts = new();
    private readonly List<string> _earlyNotices = [];
    private LiveSession? _session;

    private SessionRig() { }

    /// <summary>Not yet started, so that its events can be subscribed to first.</summary>
    public LiveSession Session => _session ?? throw new InvalidOperationException("The rig is not open.");

    public IDesktop? Desktop { get; private set; }

    public SoundPlayer? Sound { get; private set; }

    /// <exception cref="InputException">The source or the chair that was named cannot be opened.</exception>
    public static SessionRig Open(RigRequest request, CancellationToken cancel = default)
    {
        var rig = new SessionRig();
        try
        {
            rig.Assemble(request, cancel);
            return rig;
        }
        catch
        {
            rig.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        while (_parts.TryPop(out var part))
        {
            part.Dispose();
        }
    }

    private void Assemble(RigRequest request, CancellationToken cancel)
    {
        // The desktop comes first: opening it releases what a crashed run left held, and a board can take long to find.
        Desktop = request.HasDesktop ? Try(() => Desktops.Open(Notify)) : null;
        var chair = OpenChair(request);
        Sound = request.HasSound ? Keep(new SoundPlayer(Notify)) : null;
        var source = request.OpenSource(cancel);
        _parts.Push(source);
        var options = new SessionOptions
        {
            StartMode = request.StartMode,
            ProfilePath = request.ProfilePath,
            Desktop = request.Source.IsSimulated && Desktop is not null ? new PointingOnly(Desktop) : Desktop,
            Screens = request.Screens,
            Sinks = Sound is null ? request.Sinks : [new SoundOutput(Sound, request.Profile), .. request.Sinks],
            Wheelchair = chair?.Mode,
        };
        var session = OpenSession(source, request, options);
        _parts.Pop();
        _parts.Push(session);
        _parts.Push(PauseRequest.Watch(request.Home, session.Pause));
        lock (_earlyNotices)
        {
            _session = session;
            _earlyNotices.ForEach(session.Notify);
        }
    }

    private LiveSession OpenSession(ISampleSource source, RigRequest request, SessionOptions options)
    {
        try
        {
            return new LiveSession(source, request.Profile, options);
        }
        catch (InputException unsuitable) when (request.StartsAfresh)
        {
            Notify($"{unsuitable.Message} Until then, the starter model is used.");
            return new LiveSession(source, request.Profile with { Detection = StarterModel.Profile }, options);
        }
    }

    private ChairSession? OpenChair(RigRequest request)
    {
        if (request.ChairAddress is not { } address)
        {
            return null;
        }
        if (!request.Source.IsBoard && request.Source.Speed != 1 && ChairAddress.Parse(address).Port is not null)
        {
            throw new InputException("A real chair's time limits need the signal at its true pace; leave out --speed.");
        }
        return request.Chair is null ? Try(Connect) : Keep(Connect());

        ChairSession Connect() => ChairSession.Open(address, request.Profile.Chair, request.Home.Logs, Notify);
    }

    private void Notify(string sentence)
    {
        lock (_earlyNotices)
        {
            if (_session is null)
            {
                _earlyNotices.Add(sentence);
            }
            _session?.Notify(sentence);
        }
    }

    private T Keep<T>(T part)
        where T : IDisposable
    {
        _parts.Push(part);
        return part;
    }

    // The user can still speak and call for help without this part.
    private T? Try<T>(Func<T> open)
        where T : class, IDisposable
    {
        try
        {
            return Keep(open());
        }
        catch (InputException missing)
        {
            Notify(missing.Message);
            return null;
        }
    }

    private sealed class SoundOutput : IActionSink
    {
        private readonly SoundPlayer _player;

        public SoundOutput(SoundPlayer player, Profile profile)
        {
            _player = player;
            Follow(profile);
        }

        public void Perform(ControlAction action, double timeSeconds)
        {
            if (action is ProfileAction changed)
            {
                Follow(changed.Profile);
            }
            _player.Perform(action, timeSeconds);
        }

        private void Follow(Profile profile) =>
            (_player.Volume, _player.Voice) = (profile.Control.Volume, profile.Control.Voice);
    }
}
