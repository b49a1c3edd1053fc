using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Modes;

/// <summary>Takes the gestures away from the modes while a recalibration is offered or under way.</summary>
/// <remarks>
/// A rescue is seen whatever the calibration, when no other gesture can be trusted. So rescues alone climb the steps:
/// the first offers to recalibrate, the second starts it, and a third soon after calls for help.
/// </remarks>
internal sealed class Recalibration(ModeContext context)
{
    private const double OfferSeconds = 20;

    /// <summary>Should the host never report the end, the user still gets the gestures back.</summary>
    private const double LongestSeconds = 600;

    private double _sinceSeconds;
    private bool _wasStartedByRescue;

    public bool IsOffered { get; private set; }

    public bool IsRunning { get; private set; }

    /// <summary>The mode to go to at the end.</summary>
    public ModeKind ResumeMode { get; set; }

    private double ElapsedSeconds => context.TimeSeconds - _sinceSeconds;

    public void OnRescue()
    {
        if (IsRunning)
        {
            if (_wasStartedByRescue && ElapsedSeconds <= OfferSeconds)
            {
                context.Controller.CallForHelp();
            }
        }
        else if (IsOffered)
        {
            Request();
            _wasStartedByRescue = true;
        }
        else
        {
            (IsOffered, _sinceSeconds) = (true, context.TimeSeconds);
            if (context.Controller.Mode != ModeKind.Paused)
            {
                context.Play(SoundCue.Question);
            }
        }
    }

    /// <summary>Asks the host to calibrate.</summary>
    public void Request()
    {
        Begin();
        context.Emit(new RecalibrateAction());
    }

    public void Begin()
    {
        if (!IsRunning)
        {
            ResumeMode = context.Controller.Mode == ModeKind.Paused ? ModeKind.Paused : ModeKind.Cursor;
            context.SetMode(ModeKind.Paused);
            (IsOffered, IsRunning, _wasStartedByRescue, _sinceSeconds) = (false, true, false, context.TimeSeconds);
            context.ViewChanged();
        }
    }

    public void End()
    {
        if (IsRunning)
        {
            IsRunning = false;
            context.ViewChanged();
            context.SetMode(ResumeMode);
        }
    }

    /// <summary>The caregiver chose a mode, so the gestures belong to it again.</summary>
    public void Abandon() => IsRunning = false;

    public void Tick()
    {
        if (IsOffered && ElapsedSeconds > OfferSeconds)
        {
            IsOffered = false;
            context.ViewChanged();
        }
        else if (IsRunning && ElapsedSeconds > LongestSeconds)
        {
            End();
        }
    }

    public ControlView Describe(ControlView view) =>
        IsRunning
            ? view with
            {
                Title = "Calibrating",
                Prompt = "Follow the cues.",
                IsCalibrating = true,
            }
            : view with
            {
                Title = "Recalibrate?",
                Prompt =
                    "Rest, then swing your eyes to and fro again for yes; a third time calls for help. For no, just wait.",
                IsAsking = true,
            };
}
