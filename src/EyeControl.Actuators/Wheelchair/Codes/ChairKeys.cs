using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Wheelchair.Codes;

/// <summary>
/// Turns the gestures a person has into keys. The desktop's bindings play no part: changing how a click is made must
/// never change how the chair is stopped.
/// </summary>
internal sealed class ChairKeys
{
    private readonly Dictionary<ChairKey, Gesture> _gestures = [];

    public ChairKeys(IReadOnlyList<Gesture> gestures)
    {
        var scheme = new GestureScheme(new ControlSettings(), gestures);
        IsScanning = scheme.IsScanning;
        var hasFour = !IsScanning && scheme.Directions.Count == 4;
        var isWide = scheme.Has(Command.Left) && scheme.Has(Command.Right);
        Bind(ChairKey.Left, IsScanning ? Command.Select : Either(Command.Left, Command.Down));
        Bind(ChairKey.Right, IsScanning ? Command.Select : Either(Command.Right, Command.Up));
        if (hasFour)
        {
            Bind(ChairKey.Up, Command.Up);
            Bind(ChairKey.Down, Command.Down);
        }
        SetOffReflexes = !hasFour && _gestures.Values.Any(gesture => gesture == Gesture.Up || !gesture.IsGlance());
        StopGestures = [.. gestures.Where(gesture => gesture is Gesture.Frontalis or Gesture.LongBlink)];
        Codebook =
            hasFour ? Codebook.FourGlances
            : IsScanning || SetOffReflexes ? Codebook.EverythingStops
            : StopGestures.Count > 0 ? Codebook.TwoKeysAndStop
            : Codebook.TwoKeys;

        Command Either(Command sideways, Command upright) => isWide ? sideways : upright;

        void Bind(ChairKey key, Command command)
        {
            if (scheme.GestureOf(command) is { } gesture)
            {
                _gestures[key] = gesture;
            }
        }
    }

    public Codebook Codebook { get; }

    /// <summary>One gesture gives both keys: whichever is highlighted when it starts.</summary>
    public bool IsScanning { get; }

    /// <summary>A key is, or resembles, a stop gesture, so a reflex at a standstill is no sign of alarm.</summary>
    public bool SetOffReflexes { get; }

    public IReadOnlyList<Gesture> StopGestures { get; }

    /// <summary>Empty for a profile with no usable gesture.</summary>
    public IReadOnlyCollection<ChairKey> All => _gestures.Keys;

    public Gesture GestureOf(ChairKey key) => _gestures[key];

    public ChairKey? KeyOf(Gesture gesture, ChairKey highlighted) =>
        All.Where(key => _gestures[key] == gesture && (!IsScanning || key == highlighted))
            .Cast<ChairKey?>()
            .FirstOrDefault();
}
