namespace EyeControl.Host.App.Shell;

/// <summary>A control that fills the main window. One that is disposable is disposed when the window closes.</summary>
internal interface IPage
{
    /// <summary>Called on the UI thread when the page is shown, then 15 times a second while it can be seen.</summary>
    void Refresh() { }

    void OnHidden() { }
}
