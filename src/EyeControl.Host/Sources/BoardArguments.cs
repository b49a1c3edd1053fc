using System.CommandLine;
using EyeControl.Acquisition.Boards.Search;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Sources;

/// <summary>The options that every verb which opens a board shares.</summary>
internal sealed class BoardArguments
{
    public Option<int?> Baud { get; } =
        new("--baud") { Description = "The port's baud rate. Found by itself when left out.", HelpName = "RATE" };

    public Option<string?> Board { get; } =
        new("--board")
        {
            Description = $"The kind of board: {KnownBoards.Names}. Found by itself when left out.",
            HelpName = "NAME",
        };

    public Option<string?> FrontEnd { get; } =
        new("--front-end")
        {
            Description =
                $"The amplifier's design, which gives roles and microvolts: {string.Join(", ", FrontEndPresets.All.Select(preset => preset.Name))}.",
            HelpName = "NAME",
        };

    public Option<double?> Gain { get; } =
        NumberOption.Create("--gain", "FACTOR", "The amplifier's total gain, which gives microvolts.");

    public void AddTo(Command command)
    {
        command.Options.Add(Baud);
        command.Options.Add(Board);
        command.Options.Add(FrontEnd);
        command.Options.Add(Gain);
    }
}
