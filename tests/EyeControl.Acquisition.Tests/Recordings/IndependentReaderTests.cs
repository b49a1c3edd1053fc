using System.Text.Json;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class IndependentReaderTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private static readonly Annotation[] Events = [new(0.5, 0.25, "left"), new(2, 0, "à gauche")];

    [Fact]
    public void EdfAndBdf_ReadByMne_HaveTheSameSamplesAndAnnotations()
    {
        var frames = Enumerable
            .Range(0, 2 * 1218)
            .Select(index => index / 2 is >= 700 and < 720 ? double.NaN : 61_379.36 + 300 * Math.Sin(index))
            .ToArray();
        var clip = new SignalClip(Layout(243.6), frames, Events);
        using var live = RecordingWriter.Create(_folder.PathOf("live.edf"), clip.Layout);
        Array.ForEach(Events, live.Annotate);
        live.Write(frames);

        var files = Python(
            "mne",
            """
            import json, sys, mne
            def read(path):
                raw = mne.io.read_raw(path, preload=True, verbose="error")
                return dict(rate=raw.info["sfreq"], names=raw.ch_names, frames=(raw.get_data().T.ravel() * 1e6).tolist(),
                            events=[[a["onset"], a["duration"], a["description"]] for a in raw.annotations])
            print(json.dumps([read(path) for path in sys.argv[1:]]))
            """,
            _folder.Save("a.edf", clip),
            _folder.Save("a.bdf", clip),
            _folder.PathOf("live.edf")
        );

        foreach (var (index, file) in files.EnumerateArray().Index())
        {
            var read = Numbers(file, "frames");
            Assert.Equal(243.6, file.GetProperty("rate").GetDouble(), 1e-4);
            Assert.Equal("""["heog", "veog"]""", file.GetProperty("names").GetRawText());
            // The live file is still open, as after a crash.
            Assert.InRange(frames.Length - read.Length, 0, index < 2 ? 0 : 2 * 61);
            AssertClose(
                frames[..read.Length],
                [.. read.Select((value, at) => double.IsNaN(frames[at]) ? double.NaN : value)],
                0.03
            );
            Assert.Equal([.. Events, new(2.874, 0.082, "BAD_ACQ_SKIP")], Annotations(file));
        }
    }

    [Fact]
    public void Matlab_ReadBySciPy_HasTheSameSamplesAndEvents()
    {
        var file = Python(
            "scipy",
            """
            import json, sys, scipy.io
            m = scipy.io.loadmat(sys.argv[1], simplify_cells=True)
            e = m["events"]
            print(json.dumps(dict(rate=m["fs"], names=[*m["labels"], *m["units"]], frames=m["data"].ravel().tolist(),
                                  events=list(zip(e["onset"], e["duration"], e["trial_type"])))))
            """,
            _folder.Save("a.mat", Clip(70_001, 243.6, Events))
        );

        Assert.Equal(243.6, file.GetProperty("rate").GetDouble());
        Assert.Equal("""["heog", "veog", "uV", "uV"]""", file.GetProperty("names").GetRawText());
        Assert.Equal(Frames(70_001), Numbers(file, "frames"));
        Assert.Equal(Events, Annotations(file));
    }

    [Fact]
    public void Matlab_WrittenBySciPyInTheUsualWays_IsRead()
    {
        var file = Python(
            "scipy",
            """
            import json, sys, numpy as np, scipy.io
            t = np.arange(80000) / 250
            x = np.round(1000 * np.c_[np.sin(t * 9), np.cos(t * 5)])
            for name, variables in dict(
                biopac=dict(data=x, isi=4, isi_units="ms", labels=["heog    ", "EOG vert"], units=["mV", "mV"]),
                eeglab=dict(EEG=dict(data=x.T.astype("float32"), srate=250, times=t * 1000, note={"a": [1j]})),
                vectors=dict(t=t, heog=x[:, 0].astype("int16"), veog=x[:, 1]),
                matrix=dict(recording=np.c_[t, x]),
            ).items():
                scipy.io.savemat(f"{sys.argv[1]}/{name}.mat", variables, do_compression=name != "vectors")
            print(json.dumps(dict(frames=x.ravel().tolist())))
            """,
            _folder.Root
        );
        var expected = Numbers(file, "frames");

        Assert.All(["biopac", "eeglab", "vectors", "matrix"], name =>
        {
            var recording = Recording.Open(_folder.PathOf(name + ".mat"));
            Assert.Equal(250, recording.Layout.RateHz);
            Assert.True(expected.AsSpan().SequenceEqual(recording.AllFrames()));
            Assert.Equal(
                name is "biopac" or "vectors" ? ChannelRole.Veog : ChannelRole.None,
                recording.Channels[1].Role
            );
        });

        var packed = File.ReadAllBytes(_folder.PathOf("matrix.mat"));
        var cut = Recording.Open(_folder.WriteBytes("cut.mat", packed.AsSpan(0, packed.Length - 500)));
        Assert.Equal(expected[..100], cut.AllFrames()[..100]);
        cut.AssertWarns("cut short");
    }

    private static JsonElement Python(string module, string script, params string[] arguments)
    {
        var result = ChildProcess.Run(Requires.Python(module), ["-c", script, .. arguments]);
        Assert.True(result.ExitCode == 0, result.Error);
        return JsonElement.Parse(result.Output);
    }

    private static double[] Numbers(JsonElement file, string name) =>
        [.. file.GetProperty(name).EnumerateArray().Select(value => value.GetDouble())];

    private static IEnumerable<Annotation> Annotations(JsonElement file) =>
        file.GetProperty("events")
            .EnumerateArray()
            .Select(item => new Annotation(
                Math.Round(item[0].GetDouble(), 3),
                Math.Round(item[1].GetDouble(), 3),
                item[2].ToString()
            ));
}
