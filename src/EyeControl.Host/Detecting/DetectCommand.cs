using System.CommandLine;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Detecting;

/// <summary><c>detect</c>: prints the gestures or saccades of a recording, as the live detector would find them.</summary>
internal sealed class DetectCommand : ICliCommand
{
    private const string Header = "onset\tduration\ttrial_type\tconfidence\tdecided";

    private readonly Argument<string> _recording = new("REC") { Description = "The recording." };
    private readonly Option<bool> _saccades = new("--saccades")
    {
        Description = "Print single saccades, with their size and angle.",
    };
    private readonly ProfileArgument _profile = new();
    private readonly RecordingArguments _recordings = new();

    public Command Build(Terminal terminal)
    {
        var command = new Command("detect", "Print the gestures in a recording as a tab-separated table.")
        {
            _recording,
            _profile.Option,
            _saccades,
        };
        _recordings.AddTo(command);
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    // The decision's time is rounded up, so that a recording cut there still holds the sample it names.
    private static string Row(in GestureEvent found) =>
        $"{found.OnsetSeconds:F3}\t{found.DurationSeconds:F3}\t{found.Gesture.ToName()}\t{found.Confidence:F3}\t{Math.Ceiling(found.DecidedSeconds * 1e4 - 1e-3) / 1e4:F4}";

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var profile = _profile.Load(parsed, terminal).Detection;
        using var source = _recordings.Open(parsed, parsed.GetRequiredValue(_recording), terminal).OpenSource();
        var warned = new HashSet<string>();
        void WarnOnce(double seconds, string reason)
        {
            if (warned.Add(reason))
            {
                terminal.Warn($"First at {seconds:F1} s: {reason}");
            }
        }

        var wantsSaccades = parsed.GetValue(_saccades);
        var rows = wantsSaccades
            ? GestureDetection
                .FindSaccades(source, profile, WarnOnce)
                .Select(saccade => $"{Row(saccade.Event)}\t{saccade.Size:F3}\t{saccade.AngleDegrees:F1}")
            : GestureDetection.FindGestures(source, profile, WarnOnce).Select(gesture => Row(gesture));
        foreach (var row in rows.Prepend(wantsSaccades ? $"{Header}\tsize\tangle" : Header))
        {
            terminal.Out.WriteLine(row);
        }
    }
}
