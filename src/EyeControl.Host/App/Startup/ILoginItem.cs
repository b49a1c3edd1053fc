namespace EyeControl.Host.App.Startup;

/// <summary>The desktop's own way of starting a program when this person logs in.</summary>
internal interface ILoginItem
{
    bool IsEnabled { get; }

    /// <param name="command">The program, then its arguments.</param>
    void Enable(IReadOnlyList<string> command);

    void Disable();
}
