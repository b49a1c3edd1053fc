using EyeControl.Actuators.Pointing;
using EyeControl.Host.App.Practice;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Sessions;

/// <summary>Where the gestures go: to the practice area, or to the real computer.</summary>
internal sealed class Seat
{
    private SessionRig? _rig;

    public PracticeDesktop Practice { get; } = new();

    public bool IsAtComputer { get; private set; }

    /// <summary>The simulated person is never handed the computer.</summary>
    public bool CanUseComputer => _rig is { Desktop: not null, Session.Person: null };

    /// <summary>Null when the real desktop has not been opened.</summary>
    public ScreenLayout? RealScreens => _rig?.Desktop?.Screens;

    public void Take(SessionRig? rig, bool atComputer)
    {
        _rig = rig;
        IsAtComputer = atComputer && rig?.Desktop is not null;
        // The session listens only to the desktop in use, but the pause key must work in practice too.
        rig?.Desktop?.PauseKeyPressed += rig.Session.Pause;
        if (!IsAtComputer)
        {
            Practise();
        }
    }

    public void Practise()
    {
        IsAtComputer = false;
        _rig?.Session.UseDesktop(Practice);
    }

    public void UseComputer()
    {
        if (CanUseComputer)
        {
            IsAtComputer = true;
            _rig?.Session.UseDesktop(_rig.Desktop);
        }
    }
}
