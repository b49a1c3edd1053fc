using System.Text.Json.Serialization;

namespace EyeControl.Actuators.Bindings;

/// <summary>What a gesture can be bound to. Each mode gives the first seven a meaning of its own.</summary>
[JsonConverter(typeof(SnakeCaseEnumConverter<Command>))]
internal enum Command
{
    None,
    Left,
    Up,
    Right,
    Down,
    Select,
    Back,
    Menu,
    DoubleClick,
    RightClick,
    Drag,
    Scroll,
    Keyboard,
    Pause,
}

internal static class CommandNames
{
    public static bool IsDirection(this Command command) => command is >= Command.Left and <= Command.Down;

    public static bool IsHorizontal(this Command direction) => direction is Command.Left or Command.Right;

    public static Command Opposite(this Command direction) => direction <= Command.Up ? direction + 2 : direction - 2;

    /// <summary>The direction with the axes swapped: left is up, and right is down.</summary>
    public static Command Turned(this Command direction) => direction.IsHorizontal() ? direction + 1 : direction - 1;

    /// <summary>The command in plain words, for an editor of bindings.</summary>
    public static string Label(this Command command) =>
        command switch
        {
            Command.None => "Nothing",
            Command.Select => "Click or choose",
            Command.Back => "Back or undo",
            Command.Menu => "Open the menu",
            Command.DoubleClick => "Double click",
            Command.RightClick => "Right click",
            Command.Drag => "Drag",
            Command.Scroll => "Scroll",
            Command.Keyboard => "Open or close the keyboard",
            Command.Pause => "Pause",
            _ => $"Go {command.ToString().ToLowerInvariant()}",
        };
}
