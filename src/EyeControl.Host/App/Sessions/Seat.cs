using EyeControl.Acquisition;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Pointing;
using EyeControl.Host.App.Practice;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Sessions;

/// <summary>Where the gestures go: to the practice area, or to the real computer.</summary>
/// <param name="openDesktop">Called when the first real person connects. The desktop then outlives their sessions.</param>
/// <param name="warn">Hears why it cannot be opened.</param>
internal sealed class Seat(Func<IDesktop> openDesktop, Action<string> warn) : IDisposable
{
    private IDesktop? _ownDesktop;
    private IDesktop? _desktop;
    private LiveSession? _session;

    public PracticeDesktop Practice { get; } = new();

    public bool IsAtComputer { get; private set; }

    /// <summary>The simulated person is never handed the computer.</summary>
    public bool CanUseComputer => _desktop is not null && _session is { Person: null };

    /// <summary>This program has asked for the global pause key, and has already said so if it was refused.</summary>
    public bool HoldsPauseKey => (_desktop ?? _ownDesktop) is not null;

    /// <summary>Null when the real desktop is not open.</summary>
    public ScreenLayout? RealScreens => _desktop?.Screens;

    /// <summary>Seats a new session, or nobody. A rig that brings its own desktop stays on it.</summary>
    public void Take(SessionRig? rig, bool resumesControl)
    {
        _desktop?.PauseKeyPressed -= Pause;
        _session = rig?.Session;
        _desktop = rig?.Desktop ?? (_session is { Person: null } ? OwnDesktop() : null);
        // A session listens only to the desktop in use, but the pause key must work in practice too.
        _desktop?.PauseKeyPressed += Pause;
        if (rig?.Desktop is not null)
        {
            IsAtComputer = true;
        }
        else
        {
            MoveTo(resumesControl && CanUseComputer);
        }
    }

    public void Practise() => MoveTo(computer: false);

    public void UseComputer() => MoveTo(CanUseComputer);

    public void Dispose() => _ownDesktop?.Dispose();

    private void MoveTo(bool computer)
    {
        IsAtComputer = computer;
        _session?.UseDesktop(computer ? _desktop : Practice);
    }

    private void Pause() => _session?.Pause();

    private IDesktop? OwnDesktop()
    {
        try
        {
            return _ownDesktop ??= openDesktop();
        }
        catch (InputException missing)
        {
            warn(missing.Message);
            return null;
        }
    }
}
