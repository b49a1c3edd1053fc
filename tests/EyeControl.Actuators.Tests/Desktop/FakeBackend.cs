using System.Collections.Concurrent;
using System.Text;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Tests.Desktop;

/// <summary>A desktop that writes down what it is given, and can refuse input or hang.</summary>
internal sealed class FakeBackend : IInputBackend
{
    public ConcurrentQueue<string> Calls { get; } = new();

    public string Name => "fake";

    public ScreenLayout Screens { get; set; } = ScreenLayout.FullHd;

    public bool Refuses { get; set; }

    public bool Hangs { get; set; }

    public bool IsHanging { get; private set; }

    public ScreenLayout ReadScreens() => Screens;

    public PixelPoint? ReadPointer() => null;

    public bool PollPauseKey()
    {
        while (Hangs)
        {
            IsHanging = true;
            Thread.Sleep(5);
        }
        return false;
    }

    public void MoveTo(PixelPoint point) => Note($"move {point.X},{point.Y}");

    public void SetButton(PointerButton button, bool isDown) => Note($"{button} {(isDown ? "down" : "up")}");

    public void Scroll(int notchesRight, int notchesDown) => Note($"scroll {notchesRight},{notchesDown}");

    public void Type(Rune character) => Note($"type {character}");

    public void Press(KeyChord chord) => Note($"press {chord}");

    public void ReleaseLeftovers() { }

    public void Dispose() { }

    private void Note(string call) => Calls.Enqueue(Refuses ? throw new InputException("Refused.") : call);
}
