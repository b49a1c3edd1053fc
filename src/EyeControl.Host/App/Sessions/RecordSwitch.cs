using EyeControl.Host.App.Controls;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Recorder;

namespace EyeControl.Host.App.Sessions;

/// <summary>What the Record button does. A recording ends with its session, or when the disk refuses it.</summary>
internal sealed class RecordSwitch(string folder, Action<string, Tone> notify) : IDisposable
{
    private (SessionRecording Recording, LiveSession Session)? _take;

    /// <summary>Null while nothing is being recorded.</summary>
    public double? Seconds => _take?.Recording.Recorder.Seconds;

    public void Toggle(LiveSession? session)
    {
        if (_take is not null)
        {
            Stop();
        }
        else if (session is not null)
        {
            _take = (new SessionRecording(session, RecordingNames.NextIn(folder, DateTime.Now)), session);
        }
    }

    public void Refresh(LiveSession? session)
    {
        if (_take is { } take && (take.Session != session || take.Recording.Recorder.Failure is not null))
        {
            Stop();
        }
    }

    public void Dispose() => Stop();

    private void Stop()
    {
        if (_take?.Recording is { Recorder: var file } recording)
        {
            _take = null;
            recording.Dispose();
            notify(
                file.Failure ?? $"The recording is saved as {file.Path}",
                file.Failure is null ? Tone.Good : Tone.Bad
            );
        }
    }
}
