namespace EyeControl.Host.Cli;

/// <summary>Where a command writes: results to <paramref name="Out"/>, progress and warnings to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error)
{
    public void Warn(string sentence) => Error.WriteLine($"Warning: {sentence}");
}
