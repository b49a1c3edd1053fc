using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Desktop.Windows;
using EyeControl.Actuators.Pointing;
using EyeControl.WindowsCheck;

// Drives the SendInput back end against a real window. It runs under Wine, and as it is on Windows.
var (passed, failed) = (0, 0);
var report = Desktops.Probe();
var desktop = Desktops.Open(Console.WriteLine);
var screen = desktop.Screens.Screens[0].Bounds;
var window = new TargetWindow(screen.Width, screen.Height);
Check("the probe", "True", () => $"{report.Works}");

// Wine tells a new window where the X pointer is, which would undo a move made before that.
var opened = DateTime.UtcNow;
window.PumpUntil(() => DateTime.UtcNow - opened > TimeSpan.FromSeconds(3));

foreach (var point in new PixelPoint[] { new(0, 0), new(screen.Right - 1, screen.Bottom - 1), new(333, 77) })
{
    Perform(new MoveAction(point.X, point.Y));
    Check("a move", $"{point}", () => User32.GetCursorPos(out var at) != 0 ? $"{new PixelPoint(at.X, at.Y)}" : "");
}

Perform(new ClickAction(PointerButton.Right, 333, 77));
CheckMouse("a right click", "right down at 333,77; right up at 333,77");
Perform(new ScrollAction(Right: 1, Down: 2));
CheckMouse("scrolling", "sideways 1 at 333,77; wheel -2 at 333,77");

Perform(new TypeAction("Zé ж€x"), new KeyAction(KeyChord.Backspace));
Check("text and Backspace", "Zé ж€", () => window.Text);
Perform(new KeyAction(new("Left", KeyModifiers.Shift)), new TypeAction("!\n"), new KeyAction(new("A")));
Check("a chord, Enter and a letter's key", "Zé ж!\r\na", () => window.Text);

var pauses = 0;
desktop.PauseKeyPressed += () => pauses++;
Perform(new KeyAction(new("P", KeyModifiers.Ctrl | KeyModifiers.Alt)));
Check("the pause key", "1", () => $"{pauses}");

Perform(new ButtonAction(PointerButton.Left, true, 333, 77), new MoveAction(400, 90));
desktop.Dispose();
CheckMouse("exit in mid-drag", "left down at 333,77; left up at 400,90");

using (var crashed = new SendInputBackend(Console.WriteLine))
{
    crashed.SetButton(PointerButton.Left, isDown: true);
}
CheckMouse("a button left held", "left down at 400,90");
Desktops.Open(Console.WriteLine).Dispose();
CheckMouse("its release at the next start", "left up at 400,90");

Console.WriteLine($"{passed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

void Perform(params ControlAction[] actions) => Array.ForEach(actions, action => desktop.Perform(action, 0));

void CheckMouse(string what, string expected)
{
    Check(what, expected, () => string.Join("; ", window.Mouse));
    window.Mouse.Clear();
}

void Check(string what, string expected, Func<string> actual)
{
    var isRight = window.PumpUntil(() => actual() == expected);
    _ = isRight ? passed++ : failed++;
    Console.WriteLine(isRight ? $"ok    {what}" : $"FAIL  {what}: expected '{expected}', got '{actual()}'");
}
