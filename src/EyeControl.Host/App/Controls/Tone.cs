namespace EyeControl.Host.App.Controls;

/// <summary>How good a piece of news is. Each tone has a shape as well as a colour.</summary>
internal enum Tone
{
    Neutral,
    Good,
    Warning,
    Bad,
}
