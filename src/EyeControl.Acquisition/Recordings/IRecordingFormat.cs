namespace EyeControl.Acquisition.Recordings;

/// <summary>Reads one kind of file. Register it in <see cref="RecordingFormats"/>.</summary>
internal interface IRecordingFormat
{
    /// <summary>Whether the file is of this kind, by its first bytes where the format has a signature.</summary>
    bool Recognises(RecordingFile file);

    RecordingContent Read(RecordingFile file);
}
