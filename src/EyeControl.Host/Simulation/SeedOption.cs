using System.CommandLine;

namespace EyeControl.Host.Simulation;

/// <summary><c>--seed</c>, which picks the same simulated person in every verb.</summary>
internal static class SeedOption
{
    public static Option<int> Create(string description = "Picks the person.") =>
        new("--seed")
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = _ => 1,
        };
}
