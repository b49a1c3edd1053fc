namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>What was wrong with the lines of a table.</summary>
internal sealed class TableDamage
{
    private long _lineCount;
    private string _example = "";

    public long RepeatedRows { get; set; }

    public bool IsCutOff { get; set; }

    public bool MayBeCutOff { get; set; }

    public void Note(LineReader line)
    {
        if (_lineCount++ == 0)
        {
            _example = $"line {line.Number}, '{RecordingFile.Excerpt(line.Text)}'";
        }
    }

    public void Report(RecordingFile file)
    {
        if (_lineCount > 0)
        {
            var which = _lineCount == 1 ? "a line that is" : $"{_lineCount} lines that are";
            file.Warn(
                $"has {which} not all numbers or not whole ({(_lineCount == 1 ? "" : "first ")}{_example}); what cannot be read is left out"
            );
        }
        if (RepeatedRows > 0)
        {
            file.Warn($"has {RepeatedRows} rows that repeat the one before, time and all; they are left out");
        }
        if (IsCutOff)
        {
            file.Warn("is cut off in its last line, which is left out");
        }
        else if (MayBeCutOff)
        {
            file.Warn("has no line ending after its last number, which is used but may be cut short");
        }
    }
}
