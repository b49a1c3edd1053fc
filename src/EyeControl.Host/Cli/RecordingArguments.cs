using System.CommandLine;
using System.Globalization;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;

namespace EyeControl.Host.Cli;

/// <summary>The options that every verb which takes a recording shares.</summary>
internal sealed class RecordingArguments
{
    public Option<double?> Rate { get; } =
        new("--rate")
        {
            Description = "Samples a second, for a file with no time.",
            HelpName = "HZ",
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var rateHz))
                {
                    return rateHz;
                }
                result.AddError($"--rate takes a number such as 250 or 243.6, not '{text}'");
                return null;
            },
        };

    public Option<string?> Channels { get; } =
        new("--channels")
        {
            Description =
                "Roles (heog, veog, emg, ecg, eeg) by name or number, as heog=A4,veog=2, or in order, as veog,heog.",
            HelpName = "ROLES",
        };

    public static void RefuseOverwrite(string output, params IEnumerable<Recording> inputs) =>
        RefuseOverwrite(output, inputs.SelectMany(input => input.Files));

    public static void RefuseOverwrite(string output, params IEnumerable<string> inputs)
    {
        if (inputs.FirstOrDefault(input => FilePaths.AreSame(input, output)) is { } input)
        {
            throw new InputException($"Writing '{output}' would overwrite the input '{input}'; choose another name.");
        }
    }

    public void AddTo(Command command)
    {
        command.Options.Add(Rate);
        command.Options.Add(Channels);
    }

    public RecordingOptions Options(ParseResult parsed) =>
        new() { RateHz = parsed.GetValue(Rate), Channels = parsed.GetValue(Channels) };

    /// <summary>Opens a recording and prints its warnings.</summary>
    public Recording Open(ParseResult parsed, string path, Terminal terminal)
    {
        var recording = Recording.Open(path, Options(parsed));
        foreach (var warning in recording.Warnings)
        {
            terminal.Warn(warning);
        }
        return recording;
    }
}
