using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.Boards.Text;
using EyeControl.Acquisition.Boards.Vendors;

namespace EyeControl.Acquisition.Boards.Search;

internal static class KnownBoards
{
    /// <summary>
    /// Probes go out in this order, so that each is harmless to the boards after it: the letters of WHORU are commands
    /// to a Cyton, and a Cyton's letters are commands to a BITalino. The weakest patterns come last.
    /// </summary>
    public static IReadOnlyList<IBoard> All { get; } =
    [
        new AmplifierBoard(),
        new BitalinoBoard(),
        new CytonBoard(),
        new ChordsBoard(),
        new OlimexBoard(),
        new TextBoard(),
        new SpikerBoard(),
    ];

    public static string Names => string.Join(", ", All.Select(board => board.Name).Order());

    public static IBoard Named(string name) =>
        All.FirstOrDefault(board => board.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"There is no board called '{name}'; choose one of {Names}, or leave --board out.");
}
