namespace EyeControl.Host.Monitoring.Charts;

/// <summary>Charts that are shown together, one above the other.</summary>
/// <param name="Name">Its name on the page.</param>
/// <param name="WindowSeconds">How much of the signal they show at once; null for all of it.</param>
/// <param name="Charts">From the top down.</param>
internal sealed record Sheet(string Name, double? WindowSeconds, params IReadOnlyList<Chart> Charts);

/// <param name="Name">What it shows, for a screen reader.</param>
/// <param name="HeightPixels">Its height in a saved plot, and its share of a page.</param>
/// <param name="Draw">Fills an empty plot.</param>
internal sealed record Chart(string Name, int HeightPixels, Action<ChartCanvas> Draw);
