namespace EyeControl.Actuators.Actions;

/// <summary>Carries actions out, ignoring kinds that are not its own. It runs on the signal thread and must not wait.</summary>
internal interface IActionSink
{
    void Perform(ControlAction action, double timeSeconds);
}
