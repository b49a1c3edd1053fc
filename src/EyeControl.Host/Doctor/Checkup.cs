namespace EyeControl.Host.Doctor;

/// <summary>Prints what the doctor finds, as it is found.</summary>
internal sealed class Checkup(TextWriter output)
{
    public int ProblemCount { get; private set; }

    public void Begin(string title) => output.WriteLine(title);

    public void Report(bool isWell, string sentence)
    {
        ProblemCount += isWell ? 0 : 1;
        Print(isWell ? "ok" : "problem", sentence);
    }

    /// <summary>Something worth knowing that does not stop anything from working.</summary>
    public void Note(string sentence) => Print("note", sentence);

    public void Conclude() =>
        output.WriteLine(
            ProblemCount switch
            {
                0 => "Everything that was checked works.",
                1 => "There is 1 problem to mend.",
                _ => $"There are {ProblemCount} problems to mend.",
            }
        );

    private void Print(string verdict, string sentence) => output.WriteLine($"  {verdict, -8} {sentence}");
}
