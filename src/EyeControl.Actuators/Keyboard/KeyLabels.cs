namespace EyeControl.Actuators.Keyboard;

/// <summary>The labels of the keys that a planner looks for by name.</summary>
internal static class KeyLabels
{
    public const string Space = "Space";
    public const string Enter = "Enter";
    public const string Tab = "Tab";
    public const string Backspace = "Backspace";
    public const string Capital = "Capital";
    public const string Undo = "Undo";

    public static string Of(char character) =>
        character switch
        {
            ' ' => Space,
            '\n' => Enter,
            '\t' => Tab,
            _ => character.ToString(),
        };
}
