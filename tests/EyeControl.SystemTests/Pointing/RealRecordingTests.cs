using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;

namespace EyeControl.SystemTests.Pointing;

public sealed class RealRecordingTests
{
    [Fact]
    public void RealGlances_FromASerialPort_MoveTheRealPointerTheRightWay()
    {
        var person = Requires.Shared("bench/tasks/glance-esp32/s01");
        using var server = new XServer();
        using var product = new Product();
        product.Variables["DISPLAY"] = server.Display;
        var profile = product.Files.PathOf("profile.json");
        product.Succeed([
            "calibrate",
            .. Directory.GetFiles(Path.Combine(person, "calibration"), "*.csv"),
            "--out",
            profile,
        ]);
        // Each test recording holds glances in one direction.
        var clips = Directory
            .GetFiles(Path.Combine(person, "test"), "*.csv")
            .Order()
            .Select(path => Recording.Open(path).ReadClip())
            .ToArray();
        var player = new Splicer(clips[0]);
        using var arduino = new PrintingArduino(clips[0].Layout.RateHz, player.NextFrame);
        using var run = product.Start("run", "--source", arduino.PortPath, "--profile", profile, "--headless");

        var moves = new List<string>();
        var last = server.Pointer;
        foreach (var clip in clips)
        {
            player.Wanted = clip;
            Wait.Until(() => HasMoved(clip.Events[0].Label), $"the pointer goes {clip.Events[0].Label}");
        }

        Assert.Equal(["left", "right", "up", "down"], moves);

        bool HasMoved(string direction)
        {
            Assert.False(run.HasExited, run.Error);
            Thread.Sleep(100);
            var now = server.Pointer;
            var (right, down) = (now.X - last.X, now.Y - last.Y);
            last = now;
            var way = Math.Abs(right) > Math.Abs(down) ? (right > 0 ? "right" : "left") : (down > 0 ? "down" : "up");
            if ((right, down) != (0, 0) && way != moves.LastOrDefault())
            {
                moves.Add(way);
            }
            return moves.LastOrDefault() == direction;
        }
    }

    /// <summary>Plays the wanted recording over and over, and joins each start to the level before it.</summary>
    private sealed class Splicer(SignalClip first)
    {
        private SignalClip _playing = first;
        private double[] _offset = [0, 0];
        private double[] _level = first.Frames[..2].ToArray();
        private int _next;

        public SignalClip Wanted { get; set; } = first;

        public double[] NextFrame()
        {
            if (!ReferenceEquals(Wanted, _playing) || _next == _playing.FrameCount)
            {
                (_playing, _next) = (Wanted, 0);
                _offset = [.. _level.Select((level, channel) => level - _playing.Column(channel)[..20].Average())];
            }
            double[] frame =
            [
                .. _playing.Frames.Slice(2 * _next++, 2).ToArray().Zip(_offset, (value, offset) => value + offset),
            ];
            _level = [.. _level.Zip(frame, (level, value) => double.Lerp(level, value, 0.1))];
            return frame;
        }
    }
}
