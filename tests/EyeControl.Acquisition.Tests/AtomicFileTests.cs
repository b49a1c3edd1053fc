namespace EyeControl.Acquisition.Tests;

public sealed class AtomicFileTests
{
    [Fact]
    public void Write_ThatFailsHalfway_LeavesTheOldFileAndNoDraft()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("a.json", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write("new"u8);
                throw new IOException();
            }));

        Assert.Equal([path], Directory.GetFiles(folder.Root));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void Write_ThroughALink_KeepsTheLink()
    {
        Requires.Linux();
        using var folder = new ScratchFolder();
        File.CreateSymbolicLink(folder.PathOf("link"), folder.Write("a.json", "old"));

        AtomicFile.WriteAllText(folder.PathOf("link"), "new");

        Assert.Equal("new", File.ReadAllText(folder.PathOf("a.json")));
    }
}
