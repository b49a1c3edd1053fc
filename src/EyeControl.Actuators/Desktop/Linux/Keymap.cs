using EyeControl.Actuators.Actions;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>Which keys give which symbols, in X key codes.</summary>
/// <param name="firstCode">The code of the first key.</param>
/// <param name="columns">Symbols for each key: plain and shifted in the first layout, the same in the second, then with AltGr.</param>
/// <param name="symbols">One key after another; 0 where there is none.</param>
/// <param name="group">Which of the user's layouts is active, from 0.</param>
internal sealed class Keymap(int firstCode, int columns, nuint[] symbols, int group = 0)
{
    private const int RightAltCode = 108;
    private const int FirstAltGrColumn = 4;

    /// <summary>The layout to assume when the real one cannot be read.</summary>
    public static Keymap UnitedStates { get; } = BuildUnitedStates();

    /// <summary>The keys that give nothing, and may be borrowed.</summary>
    public IEnumerable<int> SpareCodes =>
        Codes.Where(code => !symbols.AsSpan((code - firstCode) * columns, columns).ContainsAnyExcept(0u));

    private IEnumerable<int> Codes => Enumerable.Range(firstCode, symbols.Length / columns);

    /// <summary>The key that bears the symbol in any layout, which is what a shortcut needs.</summary>
    public int? FindKey(nuint symbol) =>
        Enumerable.Range(0, columns).Select(column => Find(symbol, column)).FirstOrDefault(code => code is not null);

    /// <summary>The keys to hold down, in order, to type the symbol in the active layout; or null.</summary>
    public int[]? FindTyping(nuint symbol, bool useAltGr)
    {
        if (group > 1 || FindKey(KeySymbols.OfKey(nameof(KeyModifiers.Shift))) is not { } shift)
        {
            return null;
        }
        return Find(symbol, 2 * group) is { } plain ? [plain]
            : Find(symbol, 2 * group + 1) is { } shifted ? [shift, shifted]
            : !useAltGr || group > 0 ? null
            : Find(symbol, FirstAltGrColumn) is { } third ? [RightAltCode, third]
            : Find(symbol, FirstAltGrColumn + 1) is { } fourth ? [RightAltCode, shift, fourth]
            : null;
    }

    private static Keymap BuildUnitedStates()
    {
        const int KeyCount = 128;
        (int KernelCode, string Plain, string Shifted)[] rows =
        [
            (2, "1234567890-=", "!@#$%^&*()_+"),
            (16, "qwertyuiop[]", "QWERTYUIOP{}"),
            (30, "asdfghjkl;'`", "ASDFGHJKL:\"~"),
            (43, "\\zxcvbnm,./", "|ZXCVBNM<>?"),
        ];
        var table = new nuint[2 * KeyCount];
        foreach (var (first, plain, shifted) in rows)
        {
            for (var key = 0; key < plain.Length; key++)
            {
                (table[2 * (first + key)], table[2 * (first + key) + 1]) = (plain[key], shifted[key]);
            }
        }
        foreach (var (symbol, kernelCode) in KeySymbols.Fixed)
        {
            table[2 * kernelCode] = symbol;
        }
        return new Keymap(KeySymbols.XCodeOffset, 2, table);
    }

    private int? Find(nuint symbol, int column)
    {
        for (var index = column; column < columns && index < symbols.Length; index += columns)
        {
            if (symbols[index] == symbol)
            {
                return firstCode + index / columns;
            }
        }
        return null;
    }
}
