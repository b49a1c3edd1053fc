using System.Diagnostics;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Sound;
using EyeControl.Actuators.Wheelchair.Practice;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Profiles;
using EyeControl.Host.App.Sessions;
using EyeControl.Host.App.Settings;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.App.Shell;

/// <summary>What a page may know and do. Use it on the UI thread only, except for <see cref="Notify"/>.</summary>
internal sealed class PageContext : IDisposable
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private volatile bool _hasSessionChangedProfile;

    /// <param name="home">Where profiles, preferences and recordings are kept.</param>
    /// <param name="openDesktop">Opens the computer's pointer and keyboard; null for the real ones.</param>
    public PageContext(HomeFolder home, Func<IDesktop>? openDesktop = null)
    {
        Home = home;
        Profiles = new ProfileKeeper(new ProfileStore(home), Warn);
        Preferences = Preferences.Load(home.Root, Warn);
        Recorder = new RecordSwitch(home.Recordings, Notify);
        Seat = new Seat(openDesktop ?? (() => Desktops.Open(Warn)), Warn);
        Link.Changed += Follow;
    }

    public event Action<string>? OpenRequested;

    public HomeFolder Home { get; }

    public NoticeBoard Notices { get; } = new(TimeProvider.System);

    public ProfileKeeper Profiles { get; }

    public SourceLink Link { get; } = new();

    public Seat Seat { get; }

    public RecordSwitch Recorder { get; }

    public Preferences Preferences { get; private set; }

    /// <summary>Null until a source is connected. It is replaced whenever the source, profile or chair is.</summary>
    public LiveSession? Session => Link.Rig?.Session;

    public Profile Profile => Profiles.Current;

    /// <summary>A real chair is connected, so gestures have real effects even while the pointer is only for practice.</summary>
    public bool HasRealChair => Session?.Wheelchair?.Chair is not (null or SimulatedChair);

    public double ClockSeconds => _clock.Elapsed.TotalSeconds;

    /// <summary>False under <c>run</c>, whose source and profile are those on its command line.</summary>
    public bool CanReconnect { get; private set; } = true;

    /// <summary>Not while a real person has the computer: one stray click would take their board away.</summary>
    public bool CanSimulate => CanReconnect && !(Seat.IsAtComputer && Session?.Snapshot.Source == SourceState.Flowing);

    public void Notify(string sentence, Tone tone = Tone.Neutral) => Notices.Post(sentence, tone);

    public void Open(string pageTitle) => OpenRequested?.Invoke(pageTitle);

    /// <summary>Does something that the caregiver asked for. A refusal becomes a notice, and gives false.</summary>
    public bool Attempt(Action act, Func<string, string>? reword = null)
    {
        try
        {
            act();
            return true;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            Warn(reword?.Invoke(error.Message) ?? error.Message);
            return false;
        }
    }

    /// <summary>Puts an edit in force and saves it, unless it is invalid or would strand the user.</summary>
    public bool Change(Func<Profile, Profile> edit) =>
        Attempt(() =>
        {
            var changed = edit(Profile);
            changed.Validate();
            if (changed.Control.Bindings != Profile.Control.Bindings)
            {
                changed.Control.Validate(changed.Detection.Gestures);
            }
            Profiles.Keep(changed);
            Session?.Apply(changed);
        });

    public bool Prefer(Func<Preferences, Preferences> edit) =>
        Attempt(() => (Preferences = edit(Preferences)).Save(Home.Root));

    public void FindBoard() =>
        Attempt(() => Connect(SourceRequest.Auto, settings => new(settings.Port ?? SourceRequest.Auto, settings)));

    public void Simulate() =>
        Attempt(() => Connect(SourceRequest.Simulated, settings => new(SourceRequest.Simulated, settings)));

    /// <summary>Connects again with a chair, named as for <c>--chair</c>; null for the profile's. With no source yet, simulates one.</summary>
    public void UseChair(string? address) =>
        Attempt(() =>
        {
            var source = Session is null ? null : Link.Request?.Source;
            Connect(
                source?.Name ?? SourceRequest.Simulated,
                settings => source ?? new(SourceRequest.Simulated, settings),
                address
            );
        });

    /// <summary>Switches to the profile that suits the source, since the simulated person must never recalibrate a real one's.</summary>
    public void Connect(string sourceName, Func<SourceSettings, SourceRequest> describe, string? chair = null)
    {
        RequireOwnSession();
        var isSimulated = new SourceRequest(sourceName, Profile.Source).IsSimulated;
        if (isSimulated && !Profiles.IsSimulated)
        {
            Profiles.Open(ProfileKeeper.SimulatedName);
        }
        else if (!isSimulated && Profiles.IsSimulated)
        {
            Profiles.OpenLastUsed();
        }
        var source = describe(Profile.Source);
        var request = new RigRequest(source, Profile)
        {
            Chair = chair,
            Home = Home,
            StartsAfresh = true,
        };
        Link.Connect(request, keepsTrying: source.IsBoard && Preferences.ResumesControl);
    }

    public void Adopt(SessionRig rig, string? profilePath)
    {
        CanReconnect = false;
        Profiles.Adopt(rig.Session.Profile, profilePath);
        Link.Adopt(rig);
    }

    public void UseProfile(string name)
    {
        RequireOwnSession();
        if (name == ProfileKeeper.SimulatedName && !CanSimulate)
        {
            throw new InputException(
                "The user has the computer just now; choose Practise, then Practise here instead, first."
            );
        }
        Profiles.Open(name);
        (Profiles.IsSimulated ? (Action)Simulate : FindBoard)();
    }

    public void RenameProfile(string name, string newName)
    {
        RequireOwnSession();
        Profiles.Rename(name, newName);
        Session?.SaveTo(Profiles.FilePath);
    }

    public void UseComputer()
    {
        Seat.UseComputer();
        if (Seat.IsAtComputer && !Preferences.ResumesControl)
        {
            Prefer(now => now with { ResumesControl = true });
        }
    }

    public void Refresh()
    {
        Link.Refresh();
        if (_hasSessionChangedProfile && Session is { } session)
        {
            _hasSessionChangedProfile = false;
            Profiles.Follow(session.Profile);
        }
        if (Seat.Practice.TakeExitClick())
        {
            UseComputer();
        }
        Recorder.Refresh(Session);
        Notices.Refresh();
    }

    public void Dispose()
    {
        Recorder.Dispose();
        Link.Dispose();
        Seat.Dispose();
        Profiles.FinishSaving();
    }

    private void Warn(string sentence) => Notify(sentence, Tone.Warning);

    /// <summary>A missing speaker must be found in the morning, and not by the first call for help.</summary>
    private void WarnOfSilence()
    {
        if (SoundProbe.CheckSpeaker() is { Works: false } speaker)
        {
            Warn(speaker.Sentence);
        }
    }

    private void RequireOwnSession()
    {
        if (!CanReconnect)
        {
            throw new InputException(
                "This was started by 'eyecontrol run', which fixes the source, chair and profile; start 'eyecontrol' alone to change them."
            );
        }
    }

    private void Follow(SessionRig? rig)
    {
        // A recording that is only being looked at must not click on anything.
        Seat.Take(rig, Preferences.ResumesControl && Link.Request is { Source.IsBoard: true });
        if (rig?.Session is not { } session)
        {
            return;
        }
        session.Notice += sentence => Notify(sentence);
        session.ProfileChanged += _ => _hasSessionChangedProfile = true;
        session.SaveTo(Profiles.FilePath);
        if (rig.Sound is not null && session.Source is BoardSource)
        {
            _ = Task.Run(WarnOfSilence);
        }
        if (Link.Request is { } request && request.Profile != Profile)
        {
            // It was edited while the board was being looked for.
            session.Apply(Profile);
        }
        else
        {
            Profiles.Follow(session.Profile);
        }
    }
}
