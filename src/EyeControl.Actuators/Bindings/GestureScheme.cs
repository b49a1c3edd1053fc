using EyeControl.Actuators.Modes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Bindings;

/// <summary>The bindings in force: defaults derived from the gestures a person has, under the caregiver's changes.</summary>
/// <remarks>
/// Two opposite directions are enough to reach everything. Without them one gesture picks what a moving highlight
/// shows. Changes that leave neither, as after a recalibration that lost a gesture, give way to the defaults.
/// </remarks>
internal sealed class GestureScheme
{
    private static readonly Command[] AllDirections = [Command.Left, Command.Up, Command.Right, Command.Down];

    // The last two are two and three blinks. A natural blink can turn the one into the other, so they mean the same.
    private static readonly Command[] ButtonCommands = [Command.Select, Command.Back, Command.Menu, Command.Menu];
    private static readonly Gesture[] MostDeliberateFirst =
    [
        Gesture.Frontalis,
        Gesture.LongBlink,
        Gesture.DoubleBlink,
        Gesture.TripleBlink,
        Gesture.Left,
        Gesture.Right,
        Gesture.Up,
        Gesture.Down,
    ];

    private readonly Dictionary<Gesture, Command> _commands;

    public GestureScheme(ControlSettings settings, IReadOnlyList<Gesture> gestures)
    {
        Gestures = [.. MostDeliberateFirst.Where(gestures.Contains)];
        var defaults = Defaults(Gestures);
        _commands = new(defaults);
        foreach (var (gesture, command) in settings.Bindings)
        {
            // Every profile reports blinks, so they can be bound although no default rests on them.
            if (gesture == Gesture.Blink || gestures.Contains(gesture))
            {
                _commands[gesture] = command;
            }
        }
        IgnoresBindings = Gestures.Count > 0 && !CanSteer(_commands) && !_commands.ContainsValue(Command.Select);
        _commands = IgnoresBindings ? defaults : _commands;
        IsScanning = !CanSteer(_commands);
        Directions = IsScanning ? AllDirections : [.. AllDirections.Where(_commands.ContainsValue)];
    }

    /// <summary>The person's gestures, those that are least like ordinary looking first.</summary>
    public IReadOnlyList<Gesture> Gestures { get; }

    /// <summary>The directions that can be chosen, clockwise from the left. Two of them are opposite.</summary>
    public IReadOnlyList<Command> Directions { get; }

    public bool IsScanning { get; }

    /// <summary>The caregiver's bindings would strand the user, so the defaults are in force.</summary>
    public bool IgnoresBindings { get; }

    /// <summary>What the caregiver should know about these bindings; usually nothing.</summary>
    public string Notice =>
        IgnoresBindings ? "The profile's bindings would strand the user, so the default ones are in use."
        : Gestures.Count == 0 ? "This profile has no usable gesture; calibrate again."
        : "";

    public Command CommandOf(Gesture gesture) => _commands.GetValueOrDefault(gesture);

    /// <summary>The gesture bound to a command, if there is one.</summary>
    public Gesture? GestureOf(Command command) =>
        Gestures
            .Append(Gesture.Blink)
            .Where(gesture => CommandOf(gesture) == command)
            .Cast<Gesture?>()
            .FirstOrDefault();

    /// <summary>Whether the user can give a command, by a gesture of its own or by scanning.</summary>
    public bool Has(Command command) =>
        _commands.ContainsValue(command) || (IsScanning && command is >= Command.Left and <= Command.Back);

    private static bool CanSteer(Dictionary<Gesture, Command> commands) =>
        commands.Values.Any(command => command.IsDirection() && commands.ContainsValue(command.Opposite()));

    private static Dictionary<Gesture, Command> Defaults(IReadOnlyList<Gesture> gestures)
    {
        var commands = gestures.Where(gesture => gesture.IsGlance()).ToDictionary(glance => glance, DirectionOf);
        if (!CanSteer(commands))
        {
            commands.Clear();
            if (gestures is [.., var other, var last])
            {
                // No opposite glances: the two least deliberate gestures steer, a glance still in its own direction.
                var (leader, follower) = other.IsGlance() ? (other, last) : (last, other);
                commands[leader] = leader.IsGlance() ? DirectionOf(leader) : Command.Left;
                commands[follower] = commands[leader].Opposite();
            }
        }
        foreach (var (gesture, command) in gestures.Except(commands.Keys).Zip(ButtonCommands).ToArray())
        {
            commands[gesture] = command;
        }
        return commands;
    }

    private static Command DirectionOf(Gesture glance) =>
        glance switch
        {
            Gesture.Left => Command.Left,
            Gesture.Right => Command.Right,
            Gesture.Up => Command.Up,
            _ => Command.Down,
        };
}
