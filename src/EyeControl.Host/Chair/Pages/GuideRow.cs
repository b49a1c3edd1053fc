using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Wheelchair.Codes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.Chair.Pages;

/// <summary>One line of the table of gestures, written from the codes that the mode itself uses.</summary>
internal sealed record GuideRow(string What, string How)
{
    public static IReadOnlyList<GuideRow> For(IReadOnlyList<Gesture> gestures)
    {
        var keys = new ChairKeys(gestures);
        if (keys.All.Count == 0)
        {
            return [new("Nothing yet", "Calibrate at least one gesture first.")];
        }
        var book = keys.Codebook;
        var stops = keys
            .StopGestures.Reverse()
            .Union(keys.All.Where(key => book.Ahead.All(code => code.Keys[0] != key)).Select(keys.GestureOf));
        return
        [
            new("Stop", string.Join(", or ", stops.Select(gesture => gesture.ToInstruction()))),
            Row("Arm", book.Disarmed.Single(code => code.Order == ChairOrder.Arm)),
            .. book.Standing.Select(code => Row(code.Order.ToWords(), code)),
            .. book.Ahead.Select(code =>
                Row(code.Order == ChairOrder.Forward ? "Keep going" : code.Order.ToWords(), code)
            ),
            Row("Menu", book.Disarmed.Single(code => code.Order == ChairOrder.Leave), ", while disarmed"),
        ];

        GuideRow Row(string what, Code code, string when = "") =>
            new(
                what,
                string.Join(", ", code.Keys.Select(Word)) + (code.Keys.Length == 1 ? ", while driving forward" : when)
            );

        string Word(ChairKey key) =>
            keys.IsScanning ? (key == ChairKey.Left ? "first choice" : "second choice")
            : keys.GestureOf(key).IsGlance() ? keys.GestureOf(key).ToName()
            : keys.GestureOf(key).ToInstruction();
    }
}
