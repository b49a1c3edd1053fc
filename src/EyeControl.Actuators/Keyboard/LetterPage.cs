using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Keyboard;

/// <summary>The keyboard's main page for one draft: letters and words in alphabetical order, then the other keys.</summary>
/// <param name="context">Gives the layout, the words and the gestures.</param>
/// <param name="typist">Does the typing.</param>
/// <param name="passedBySelect">What Select offered on the way to the key just picked.</param>
/// <param name="showLetters">Called after each key.</param>
internal sealed class LetterPage(
    ModeContext context,
    Typist typist,
    Func<IReadOnlyList<Choice>> passedBySelect,
    Action showLetters
)
{
    /// <summary>More words would save a few gestures and cost more reading.</summary>
    private const int PredictiveWordCount = 8;
    private const int SteadyCandidateCount = 40;
    private const double LeastWordProbability = 0.005;

    /// <summary>However unlikely a key is, it stays within a few gestures.</summary>
    private const double LeastWeight = 0.0005;

    /// <summary>The fixed places for words in the steady layout, for those who have no Select.</summary>
    private static readonly double[] SteadySlotWeights = [0.15, 0.06, 0.04];

    private readonly Draft _draft = typist.Draft;
    private readonly WordTable _table = context.Words.Load();

    public Page Build(Alphabet alphabet, IReadOnlyList<Choice> pages) =>
        context.Settings.Layout == KeyboardLayout.Steady ? Steady(alphabet, pages) : Predictive(alphabet, pages);

    private Page Predictive(Alphabet alphabet, IReadOnlyList<Choice> pages)
    {
        var forecast = Predict(PredictiveWordCount);
        var typedCount = _draft.Word.Length;
        var shown = forecast.Words.Where(word => word.Probability >= LeastWordProbability).ToArray();
        var keys = (alphabet.Common + "'")
            .Select(letter =>
            {
                var inRareWords = forecast.Words.Except(shown).Where(word => word.Word[typedCount] == letter);
                var weight = forecast.Letters.GetValueOrDefault(letter) + inRareWords.Sum(word => word.Probability);
                return (Adds: $"{letter}", Key: Character(letter, weight, shown.Select(word => word.Word)));
            })
            .Concat(shown.Select(word => (Adds: word.Word[typedCount..], Key: Word(word.Word, word.Probability))))
            .OrderBy(key => Alphabet.SortKey(key.Adds), StringComparer.Ordinal)
            .Select(key => key.Key);
        var capital =
            _draft.IsSentenceOver || _draft.Capitals != Capitals.None ? 0.3
            : typedCount == 0 ? 0.015
            : 0.001;
        Choice[] choices =
        [
            Character(
                ' ',
                typedCount > 0 ? forecast.End
                    : _draft.IsSpacePending || _draft.Text is [] or [.., ' '] ? 0
                    : 0.5,
                []
            ),
            .. keys,
            .. OtherKeys(
                _draft.IsSpacePending && !_draft.IsSentenceOver ? 1
                    : typedCount > 0 ? forecast.End
                    : 0,
                capital
            ),
            .. pages,
        ];
        return new Page("Letters", choices, (group, _) => group.MaxBy(choice => choice.Weight));
    }

    /// <summary>The weights never change, so neither does the tree. Select takes the best word under the group in view.</summary>
    private Page Steady(Alphabet alphabet, IReadOnlyList<Choice> pages)
    {
        var words = Predict(SteadyCandidateCount).Words.Select(word => Word(word.Word, 0)).ToArray();
        var keysPerWord = _table.LettersPerWord.Values.Sum() + 1;
        var slots = context.Scheme.Has(Command.Select)
            ? []
            : SteadySlotWeights
                .Select(
                    (weight, rank) => (words.ElementAtOrDefault(rank) ?? new("–", showLetters)) with { Weight = weight }
                )
                .ToArray();
        var slotted = slots.Select(slot => slot.Label.ToLowerInvariant());
        Choice[] choices =
        [
            .. slots,
            // Words bring their own spaces, so the key is needed for only a few of them.
            Character(' ', 0.2 / keysPerWord, []),
            .. ("'" + alphabet.Common).Select(letter =>
                Character(letter, _table.LettersPerWord.GetValueOrDefault(letter) / keysPerWord, slotted)
            ),
            .. OtherKeys(wordEnd: 0.2, capital: 0.01),
            .. pages,
        ];
        return new Page("Letters", choices, (group, passed) =>
            words.FirstOrDefault(word =>
                !passed.Contains(word) && group.Any(key => key.Label == word.Label.Substring(_draft.Word.Length, 1))
            )
        );
    }

    private Forecast Predict(int wordCount) =>
        new Predictor(_table, context.Settings.LearnedWords).Predict(
            _draft.PreviousWord,
            _draft.Modifiers == KeyModifiers.None ? _draft.Word.ToLowerInvariant() : "",
            _draft.PassedOver,
            _draft.Modifiers == KeyModifiers.None ? wordCount : 0
        );

    private IEnumerable<Choice> OtherKeys(double wordEnd, double capital)
    {
        yield return Character('.', 0.04 * wordEnd, []);
        yield return Character(',', 0.02 * wordEnd, []);
        yield return Character('?', 0.01 * wordEnd, []);
        yield return Key(KeyLabels.Capital, typist.CycleCapitals, capital);
        if (!context.Scheme.Has(Command.Back))
        {
            yield return Key(KeyLabels.Undo, typist.Undo, 0.04);
        }
        yield return Key(KeyLabels.Backspace, () => typist.Press(KeyChord.Backspace), 0.004);
        yield return Key("Speak", typist.Speak, 0.002 + 0.02 * wordEnd);
    }

    private Choice Character(char character, double weight, IEnumerable<string> wordsOnShow)
    {
        var typed = _draft.InCase($"{character}")[0];
        return Key(KeyLabels.Of(typed), () => typist.Type(typed, wordsOnShow.Concat(SelectedWords())), weight) with
        {
            Kind = KeyKind.Character,
        };

        IEnumerable<string> SelectedWords() =>
            passedBySelect().Where(key => key.Kind == KeyKind.Word).Select(key => key.Label.ToLowerInvariant());
    }

    private Choice Word(string word, double weight)
    {
        var typed = _draft.Word + _draft.InCase(word[_draft.Word.Length..]);
        return Key(typed, () => typist.Complete(typed), weight) with { Kind = KeyKind.Word };
    }

    private Choice Key(string label, Action press, double weight) =>
        new(label, press + showLetters, Math.Max(weight, LeastWeight));
}
