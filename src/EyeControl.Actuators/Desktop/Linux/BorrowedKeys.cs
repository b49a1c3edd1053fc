using System.Diagnostics;
using EyeControl.Acquisition;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>Gives unused keys the symbols that the layout lacks, such as é or ж, and gives them back later.</summary>
internal sealed class BorrowedKeys(XDisplay display)
{
    // A program looks a key up when it gets round to the event, so the symbol must stay a while after the press.
    private static readonly TimeSpan ShortestLoan = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan IdleLoan = TimeSpan.FromSeconds(30);

    private readonly Dictionary<int, long> _lastUse = [];

    public int Borrow(nuint symbol, Keymap keymap)
    {
        // The lowest code is left alone, since some programs take it for no key at all.
        var code = keymap.SpareCodes.LastOrDefault(spare => spare > KeySymbols.XCodeOffset);
        if (code == 0)
        {
            code =
                _lastUse.Count > 0
                    ? _lastUse.MinBy(loan => loan.Value).Key
                    : throw new InputException(
                        "The keyboard layout lacks that character and has no spare key; choose a layout that has it."
                    );
            WaitOutLoan(code);
        }
        Map(code, symbol);
        _lastUse[code] = Stopwatch.GetTimestamp();
        return code;
    }

    public void NoteUse(int code)
    {
        if (_lastUse.ContainsKey(code))
        {
            _lastUse[code] = Stopwatch.GetTimestamp();
        }
    }

    public void ReturnIdle()
    {
        if (_lastUse.Count > 0 && Stopwatch.GetElapsedTime(_lastUse.Values.Max()) > IdleLoan)
        {
            ReturnAll();
        }
    }

    public void ReturnAll()
    {
        foreach (var code in _lastUse.Keys)
        {
            WaitOutLoan(code);
            Map(code, 0);
        }
        _lastUse.Clear();
    }

    private void WaitOutLoan(int code)
    {
        var rest = ShortestLoan - Stopwatch.GetElapsedTime(_lastUse[code]);
        if (rest > TimeSpan.Zero)
        {
            Thread.Sleep(rest);
        }
    }

    // Given twice, or the server would make a capital the shifted form of its small letter.
    private void Map(int code, nuint symbol)
    {
        Xlib.XChangeKeyboardMapping(display.Handle, code, 2, [symbol, symbol], 1);
        display.Sync();
    }
}
