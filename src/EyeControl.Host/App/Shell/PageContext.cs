using EyeControl.Host.App.Controls;

namespace EyeControl.Host.App.Shell;

/// <summary>What a page may know and do. Use it on the UI thread only.</summary>
internal sealed class PageContext
{
    public event Action<string>? OpenRequested;

    public NoticeBoard Notices { get; } = new(TimeProvider.System);

    public void Notify(string sentence, Tone tone = Tone.Neutral) => Notices.Post(sentence, tone);

    public void Open(string pageTitle) => OpenRequested?.Invoke(pageTitle);
}
