using System.Text;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Actuators.Desktop;

/// <summary>
/// One platform's way to inject input. One thread creates, uses and disposes it. Input that is refused throws an
/// InputException with the cause and the remedy.
/// </summary>
internal interface IInputBackend : IDisposable
{
    /// <summary>The method's name, such as XTest.</summary>
    string Name { get; }

    ScreenLayout ReadScreens();

    /// <summary>Null where the platform does not tell.</summary>
    PixelPoint? ReadPointer();

    /// <summary>Handles what the platform has sent. True when the pause key was among it.</summary>
    bool PollPauseKey();

    void MoveTo(PixelPoint point);

    void SetButton(PointerButton button, bool isDown);

    void Scroll(int notchesRight, int notchesDown);

    void Type(Rune character);

    /// <summary>Presses and releases the key with its modifiers.</summary>
    void Press(KeyChord chord);

    /// <summary>Releases the keys and buttons that a run which crashed may have left down.</summary>
    void ReleaseLeftovers();
}
