namespace EyeControl.Actuators.Modes;

internal enum ModeKind
{
    Paused,
    Cursor,
    Keyboard,
    Menu,
    Wheelchair,
}

internal static class ModeNames
{
    /// <summary>The mode's name on the command line and in a dry run.</summary>
    public static string ToName(this ModeKind mode) => mode.ToString().ToLowerInvariant();
}
