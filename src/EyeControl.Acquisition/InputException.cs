namespace EyeControl.Acquisition;

/// <summary>Bad input: a file, port, option or calibration that cannot be used.</summary>
/// <param name="message">One plain sentence that names the cause and the remedy. It is shown as it is.</param>
/// <param name="cause">The failure underneath, if any.</param>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
