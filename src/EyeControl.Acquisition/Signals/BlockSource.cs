namespace EyeControl.Acquisition.Signals;

/// <summary>Hands out blocks of frames in whatever portions the reader asks for.</summary>
internal sealed class BlockSource(SignalLayout layout, IEnumerable<ReadOnlyMemory<double>> blocks) : ISampleSource
{
    private readonly IEnumerator<ReadOnlyMemory<double>> _blocks = blocks.GetEnumerator();
    private ReadOnlyMemory<double> _rest;

    public SignalLayout Layout => layout;

    public SourceRead Read(Span<double> frames)
    {
        var width = layout.Channels.Count;
        var room = frames.Length / width * width;
        var filled = 0;
        while (HasMore() && filled < room)
        {
            var count = Math.Min(room - filled, _rest.Length);
            _rest.Span[..count].CopyTo(frames[filled..]);
            _rest = _rest[count..];
            filled += count;
        }
        return new SourceRead(filled / width, _rest.IsEmpty ? SourceState.Ended : SourceState.Flowing);
    }

    public void Dispose() => _blocks.Dispose();

    private bool HasMore()
    {
        while (_rest.IsEmpty && _blocks.MoveNext())
        {
            _rest = _blocks.Current;
        }
        return !_rest.IsEmpty;
    }
}
