namespace EyeControl.Detection.Conditioning;

internal static class Subnormals
{
    /// <summary>Added to a running mean so that on a flat channel it never decays into the slow subnormal numbers.</summary>
    public const double Guard = 1e-150;
}
