using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;
using EyeControl.Host.Simulation;

namespace EyeControl.Host.Sources;

/// <summary><c>--source</c>, and the options that say how to open it.</summary>
internal sealed class SourceArguments
{
    private const double FastestSpeed = 1000;

    private readonly BoardArguments _board = new();
    private readonly Option<int> _seed = SeedOption.Create("Picks the simulated person.");
    private readonly Option<double> _speed = new("--speed")
    {
        Description = "How many times faster than life a recording or the simulated person plays.",
        HelpName = "FACTOR",
        DefaultValueFactory = _ => 1,
        CustomParser = result => NumberOption.Parse("--speed", result) ?? 0,
    };

    public Option<string> Source { get; } =
        new("--source") { Description = "auto, sim, a port or a recording.", HelpName = "S" };

    /// <summary><c>--rate</c> and <c>--channels</c>, which <see cref="AddTo"/> adds too.</summary>
    public RecordingArguments Recordings { get; } = new();

    public void AddTo(Command command)
    {
        command.Options.Add(Source);
        Recordings.AddTo(command);
        _board.AddTo(command);
        command.Options.Add(_seed);
        command.Options.Add(_speed);
    }

    /// <summary>The options, with the profile's settings for those left out. Those describe a board, so a recording ignores them.</summary>
    public SourceRequest Read(ParseResult parsed, SourceSettings usual)
    {
        var speed = parsed.GetValue(_speed);
        if (speed is not (> 0 and <= FastestSpeed))
        {
            throw new InputException($"--speed is {speed}; give a factor above 0 and up to {FastestSpeed}.");
        }
        var request = new SourceRequest(parsed.GetValue(Source) ?? usual.Port ?? SourceRequest.Auto, usual);
        usual = request.IsBoard || request.IsSimulated ? usual : new SourceSettings();
        var settings = usual with
        {
            Baud = parsed.GetValue(_board.Baud) ?? usual.Baud,
            Board = parsed.GetValue(_board.Board) ?? usual.Board,
            FrontEnd = parsed.GetValue(_board.FrontEnd) ?? usual.FrontEnd,
            Gain = parsed.GetValue(_board.Gain) ?? usual.Gain,
            Channels = parsed.GetValue(Recordings.Channels) ?? usual.Channels,
            RateHz = parsed.GetValue(Recordings.Rate) ?? usual.RateHz,
        };
        settings.Validate();
        return request with { Settings = settings, Seed = parsed.GetValue(_seed), Speed = speed };
    }
}
