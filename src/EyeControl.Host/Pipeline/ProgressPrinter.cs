using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Host.Calibrating;

namespace EyeControl.Host.Pipeline;

/// <summary>Prints calibration cues and changes of mode, without making the signal thread wait for the terminal.</summary>
internal sealed class ProgressPrinter(TextWriter writer) : IActionSink
{
    private readonly EventRelay _relay = new();

    public Task Printed => _relay.Drained;

    public void Perform(ControlAction action, double timeSeconds)
    {
        var line = action switch
        {
            CueAction { Cue: var cue } => $"{TimeSpan.FromSeconds(cue.OnsetSeconds):m\\:ss}  {cue.Instruction}",
            ModeAction change => $"Now in {change.Mode.ToName()} mode.",
            _ => null,
        };
        if (line is not null)
        {
            _relay.Post(() => writer.WriteLine(line));
        }
    }
}
