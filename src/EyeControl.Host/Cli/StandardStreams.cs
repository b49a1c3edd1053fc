using System.Text;

namespace EyeControl.Host.Cli;

/// <summary>
/// The process's own output. A file or pipe gets UTF-8 with LF on every system and in every locale; a screen gets the
/// console itself, by which Spectre knows that it may draw. The console's streams drop what a closed pipe refuses.
/// </summary>
internal sealed class StandardStreams : IDisposable
{
    private const int BufferChars = 16 * 1024;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly BatchingWriter? _batched;

    public StandardStreams()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            // Unlike UTF-8, this shows every letter without changing the console's code page for later programs.
            Console.OutputEncoding = Encoding.Unicode;
        }
        _batched = Console.IsOutputRedirected
            ? new(new StreamWriter(Console.OpenStandardOutput(), Utf8, BufferChars), TimeProvider.System)
            : null;
        Terminal = new(
            _batched ?? Console.Out,
            Console.IsErrorRedirected ? TextWriter.Synchronized(new ErrorWriter(_batched)) : Console.Error
        );
    }

    public Terminal Terminal { get; }

    public void Dispose() => _batched?.Dispose();

    /// <summary>Lets waiting output go first, so that both streams keep their order in one file.</summary>
    private sealed class ErrorWriter : TextWriter
    {
        private readonly StreamWriter _error = new(Console.OpenStandardError(), Utf8) { AutoFlush = true };
        private readonly BatchingWriter? _output;

        public ErrorWriter(BatchingWriter? output) => (_output, NewLine) = (output, "\n");

        public override Encoding Encoding => Utf8;

        public override void Write(char value) => Write(value.ToString());

        public override void WriteLine(string? value) => Write(value + NewLine);

        public override void Write(string? value)
        {
            _output?.FlushQuietly();
            _error.Write(value);
        }

        protected override void Dispose(bool disposing)
        {
            _error.Dispose();
            base.Dispose(disposing);
        }
    }
}
