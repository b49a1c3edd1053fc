using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.Running;

/// <summary>The dry run's output: one JSON object a line. Feedback sounds and saved settings are not actions in the world.</summary>
internal sealed class ActionPrinter(TextWriter writer) : IActionSink
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public void Perform(ControlAction action, double timeSeconds)
    {
        if (Describe(action) is not var (name, line))
        {
            return;
        }
        line.Insert(0, "time", Math.Round(timeSeconds, 6));
        line.Insert(1, "action", name);
        writer.Write(line.ToJsonString(Readable) + "\n");
    }

    private static (string Name, JsonObject Fields)? Describe(ControlAction action) =>
        action switch
        {
            MoveAction move => ("move", new() { ["x"] = move.X, ["y"] = move.Y }),
            ClickAction click => (
                "click",
                new()
                {
                    ["button"] = click.Button.ToSnakeCase(),
                    ["x"] = click.X,
                    ["y"] = click.Y,
                    ["count"] = click.Count,
                }
            ),
            ButtonAction drag => (
                drag.IsDown ? "press" : "release",
                new()
                {
                    ["button"] = drag.Button.ToSnakeCase(),
                    ["x"] = drag.X,
                    ["y"] = drag.Y,
                }
            ),
            ScrollAction scroll => ("scroll", new() { ["right"] = scroll.Right, ["down"] = scroll.Down }),
            TypeAction typing => ("type", new() { ["text"] = typing.Text }),
            KeyAction key => ("key", new() { ["key"] = key.Chord.ToString() }),
            ModeAction mode => ("mode", new() { ["mode"] = mode.Mode.ToName() }),
            DriveAction drive => ("drive", new() { ["left"] = Speed(drive.Left), ["right"] = Speed(drive.Right) }),
            ChairAction chair => (
                "chair",
                new()
                {
                    ["event"] = chair.Event.ToSnakeCase(),
                    ["reason"] = chair.Reason,
                    ["text"] = chair.Text,
                }
            ),
            SpeakAction speech => ("speak", new() { ["text"] = speech.Text }),
            HelpAction help => (help.IsCalling ? "help" : "help_ended", []),
            RecalibrateAction => ("recalibrate", []),
            HeartAlarmAction { Status: var heart } => (
                "heart_alarm",
                new() { ["alarm"] = heart.Alarm.ToSnakeCase(), ["text"] = heart.Message }
            ),
            _ => null,
        };

    // Adding zero turns a negative zero into a plain one.
    private static double Speed(double speed) => Math.Round(speed, 4) + 0.0;
}
