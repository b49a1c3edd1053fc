using System.Text;

namespace EyeControl.Acquisition.Boards.Search;

/// <summary>What was tried on a port and what came back, for telling the user when nothing was understood.</summary>
internal sealed class PortTranscript
{
    private const int SampleBytes = 40;
    private const int UnreadableSampleBytes = 8;
    private const int MostSamplesShown = 2;

    private readonly SortedDictionary<int, List<byte>> _samples = [];
    private readonly List<string> _probes = [];

    public void Add(int baudRate, ReadOnlySpan<byte> bytes)
    {
        if (!_samples.TryGetValue(baudRate, out var sample))
        {
            _samples[baudRate] = sample = [];
        }
        sample.AddRange(bytes[..Math.Min(bytes.Length, SampleBytes - sample.Count)]);
    }

    public void AddProbe(string board) => _probes.Add(board);

    /// <summary>A phrase that follows the port's name.</summary>
    public string Describe()
    {
        var replies = _samples
            .Where(entry => entry.Value.Count > 0)
            .OrderByDescending(entry => IsText(entry.Value))
            .Select(entry => $"{Show(entry.Value)} at {entry.Key} baud")
            .Take(MostSamplesShown)
            .ToList();
        var heard =
            replies.Count == 0
                ? "stayed silent"
                : $"sent {string.Join(" and ", replies)}, which is no known board's signal";
        var asked = _probes.Count == 0 ? "" : $", and asked for {string.Join(", ", _probes.Distinct())}";
        return $"{heard} (listened at {string.Join(", ", _samples.Keys)} baud{asked})";
    }

    private static bool IsText(List<byte> sample) =>
        sample.TrueForAll(value => value is 9 or 10 or 13 or (>= 32 and < 127));

    private static string Show(List<byte> sample) =>
        IsText(sample)
            ? $"\"{Encoding.ASCII.GetString([.. sample]).ReplaceLineEndings(" ").Trim()}\""
            : $"the bytes {string.Join(' ', sample.Take(UnreadableSampleBytes).Select(value => $"{value:X2}"))}";
}
