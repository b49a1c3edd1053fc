namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>One signal of an EDF or BDF header.</summary>
internal sealed record EdfSignal(string Label, string Unit, int SamplesPerRecord, EdfScale Scale)
{
    public bool HoldsAnnotations => Label is "EDF Annotations" or "BDF Annotations";
}
