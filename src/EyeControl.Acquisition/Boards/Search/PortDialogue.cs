using System.Runtime.InteropServices;
using System.Text;
using EyeControl.Acquisition.Boards.Ports;

namespace EyeControl.Acquisition.Boards.Search;

/// <summary>Listening and asking on a port whose device is not known yet. Once a chair is heard, nothing is sent.</summary>
internal sealed class PortDialogue(string name, ISerialLink link, ISerialPorts clock, CancellationToken cancellation)
{
    private const int MostHeardBytes = 1 << 15;
    private const int RecentBytes = 4096;
    private const double CheckSeconds = 0.05;

    private readonly List<byte> _heard = [];
    private readonly byte[] _block = new byte[MostHeardBytes / 2];
    private double _lastByteSeconds = double.NegativeInfinity;

    public string Name => name;

    public ISerialLink Link => link;

    public PortTranscript Transcript { get; } = new();

    public bool IsChair { get; private set; }

    public double SecondsSinceLastByte => clock.NowSeconds - _lastByteSeconds;

    /// <summary>What has arrived since the last question or change of baud rate.</summary>
    public ReadOnlySpan<byte> Heard => CollectionsMarshal.AsSpan(_heard);

    /// <summary>The end of what was heard: enough to recognise any board, and quick to go through.</summary>
    public ReadOnlySpan<byte> Recent => Heard[Math.Max(0, Heard.Length - RecentBytes)..];

    public string HeardText => Encoding.Latin1.GetString(Heard);

    /// <summary>What was heard is a short reply in words.</summary>
    public bool HeardPlainLine => Heard is [.., (byte)'\n'] && !Heard.ContainsAnyExceptInRange((byte)'\n', (byte)'~');

    /// <summary>The baud rate looks right for a sketch that prints, however slowly.</summary>
    public bool HeardMostlyText =>
        Heard.Count((byte)'\n') >= 2 && !Heard[(Heard.Length / 2)..].ContainsAnyExceptInRange((byte)'\t', (byte)'~');

    public CancellationToken Cancellation => cancellation;

    public bool HearsAnotherBoard(IBoard expected) =>
        KnownBoards.All.Any(board => board.Name != expected.Name && board.Recognises(Recent));

    public void Forget() => _heard.Clear();

    /// <summary>False if the adapter does not take this rate.</summary>
    public bool SwitchTo(int baudRate)
    {
        if (link.BaudRate != baudRate)
        {
            link.BaudRate = baudRate;
            Forget();
        }
        return link.BaudRate == baudRate;
    }

    /// <summary>Sends a question, and listens afresh.</summary>
    public bool Ask(ReadOnlySpan<byte> question, double seconds, Func<bool>? until = null)
    {
        if (IsChair)
        {
            return false;
        }
        Forget();
        return link.Write(question) && Listen(seconds, until);
    }

    /// <summary>True as soon as the condition holds; false when the time is up, the link breaks or a chair is heard.</summary>
    public bool Listen(double seconds, Func<bool>? until = null)
    {
        var end = clock.NowSeconds + seconds;
        for (var isTimeUp = false; !IsChair && !link.IsBroken; )
        {
            if (until?.Invoke() == true)
            {
                return true;
            }
            if (isTimeUp)
            {
                break;
            }
            // The last round starts after the time is up, so a stalled computer still reads what is waiting.
            isTimeUp = clock.NowSeconds >= end;
            ReadUntil(Math.Min(end, clock.NowSeconds + CheckSeconds));
            IsChair = ChairSignature.IsIn(Heard);
        }
        return false;
    }

    private void ReadUntil(double endSeconds)
    {
        do
        {
            cancellation.ThrowIfCancellationRequested();
            var bytes = _block.AsSpan(0, link.Read(_block));
            Transcript.Add(link.BaudRate, bytes);
            _heard.RemoveRange(0, Math.Max(0, _heard.Count + bytes.Length - MostHeardBytes));
            _heard.AddRange(bytes);
            _lastByteSeconds = bytes.IsEmpty ? _lastByteSeconds : clock.NowSeconds;
        } while (clock.NowSeconds < endSeconds && !link.IsBroken);
    }
}
