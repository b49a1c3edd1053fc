namespace EyeControl.Detection.Conditioning;

internal enum Axis
{
    Horizontal,
    Vertical,
}
