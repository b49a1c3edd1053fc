using System.Text;
using EyeControl.Acquisition;

namespace EyeControl.Actuators.Prediction;

/// <summary>A language's words and how common each is. Safe to share between threads.</summary>
internal sealed class WordList
{
    private const long LargestFileBytes = 100_000_000;

    private readonly Lazy<WordTable> _table;

    private WordList(Func<WordTable> read) => _table = new Lazy<WordTable>(read);

    /// <summary>American English as spoken in films, from SUBTLEX-US. It is read when first needed.</summary>
    public static WordList English { get; } = new(ReadEnglish);

    /// <summary>The list in a file, which is read at once; or the English one when there is no path.</summary>
    /// <exception cref="InputException">The file cannot be read, or is no word list.</exception>
    public static WordList Open(string? path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            return English;
        }
        var table = WordListFormat.Parse(ReadText(path), path);
        return new WordList(() => table);
    }

    /// <summary>Reads the list if that has not been done. Call it early, so that the signal thread need not.</summary>
    public WordTable Load() => _table.Value;

    public static WordTable ReadEnglish()
    {
        using var reader = new StreamReader(
            typeof(WordList).Assembly.GetManifestResourceStream("english.tsv")
                ?? throw new InvalidOperationException("The English word list is not embedded.")
        );
        return WordListFormat.Parse(reader.ReadToEnd(), "english.tsv");
    }

    private static string ReadText(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                throw new InputException($"The word list {path} is a folder; name a text file with one word a line.");
            }
            if (new FileInfo(path).Length > LargestFileBytes)
            {
                throw new InputException($"The word list {path} is over 100 MB; keep only its commonest words.");
            }
            return File.ReadAllText(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException error)
        {
            throw new InputException($"The word list {path} is not UTF-8 text; save it again as UTF-8.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = error is FileNotFoundException or DirectoryNotFoundException
                ? "does not exist"
                : "cannot be read";
            throw new InputException(
                $"The word list {path} {cause}; correct word_list_path, or remove it to use English.",
                error
            );
        }
    }
}
