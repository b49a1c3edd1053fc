using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using EyeControl.Host.App.Controls;

namespace EyeControl.Host.App.Shell;

internal sealed record Notice(string Sentence, Tone Tone, long PostedAt);

/// <summary>What the caregiver is told above every page. Good and plain news fades; trouble stays until dismissed.</summary>
internal sealed class NoticeBoard(TimeProvider clock)
{
    private const int MostShown = 2;
    private static readonly TimeSpan FadeAfter = TimeSpan.FromSeconds(20);

    private readonly ConcurrentQueue<Notice> _arrived = new();
    private long _outOfSightAt = long.MinValue;

    public ObservableCollection<Notice> Shown { get; } = [];

    /// <summary>May be called on any thread.</summary>
    public void Post(string sentence, Tone tone) =>
        _arrived.Enqueue(new Notice(WindowWords.OfBoard(sentence), tone, clock.GetTimestamp()));

    /// <summary>Nothing fades while nobody can have read it.</summary>
    public void NoteOutOfSight() => _outOfSightAt = clock.GetTimestamp();

    public void Refresh()
    {
        while (_arrived.TryDequeue(out var arrival))
        {
            if (Shown.Any(notice => notice.Sentence == arrival.Sentence && !Fades(notice)))
            {
                continue;
            }
            RemoveWhere(notice => notice.Sentence == arrival.Sentence);
            if (Shown.Count == MostShown)
            {
                Shown.Remove(Shown.FirstOrDefault(Fades) ?? Shown[0]);
            }
            Shown.Add(arrival);
        }
        RemoveWhere(notice =>
            Fades(notice) && clock.GetElapsedTime(Math.Max(notice.PostedAt, _outOfSightAt)) > FadeAfter
        );
    }

    private static bool Fades(Notice notice) => notice.Tone is Tone.Neutral or Tone.Good;

    private void RemoveWhere(Func<Notice, bool> isStale)
    {
        foreach (var notice in Shown.Where(isStale).ToList())
        {
            Shown.Remove(notice);
        }
    }
}
