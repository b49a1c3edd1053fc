using EyeControl.Acquisition;
using EyeControl.Host.Profiles;
using EyeControl.Host.Tests.Pipeline;

namespace EyeControl.Host.Tests.Profiles;

public sealed class ProfileStoreTests : IDisposable
{
    private readonly ScratchFolder _files = new();
    private readonly ProfileStore _store;

    public ProfileStoreTests() => _store = new ProfileStore(new HomeFolder(_files.PathOf("home")));

    public void Dispose() => _files.Dispose();

    [Fact]
    public void Profiles_AreListedRenamedAndDeleted_WithTheirCopies()
    {
        Assert.Empty(_store.Names);
        Save("Morning");
        Save("bed v1.2");
        _store.LastUsed = "morning";

        _store.Rename("MORNING", "Ärztin");
        Assert.Throws<InputException>(() => _store.Rename("Ärztin", "Bed V1.2"));

        Assert.Equal(["bed v1.2", "Ärztin"], _store.Names);
        Assert.Equal("Ärztin", _store.LastUsed);
        Assert.Equal("Morning", _store.Load("Ärztin", Assert.Fail).Source.Port);
        Assert.Equal(_store.PathOf("Ärztin"), _store.Locate("Ärztin"));
        _store.Delete("Ärztin");
        Assert.Null(_store.LastUsed);
        Assert.All(Directory.GetFiles(_files.PathOf("home/profiles")), path =>
            Assert.Contains("bed", path, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Profile_DamagedAfterItsFirstSave_IsRestored()
    {
        Save("Morning");
        File.WriteAllBytes(_store.PathOf("Morning"), new byte[4096]);
        var warnings = new List<string>();

        Assert.Equal("Morning", _store.Load("Morning", warnings.Add).Source.Port);

        Assert.Contains("last good copy", warnings[0], StringComparison.Ordinal);
        _store.Load("Morning", Assert.Fail);
    }

    [Theory]
    [InlineData(" ")]
    [InlineData("../outside")]
    [InlineData(".hidden")]
    [InlineData("why?")]
    [InlineData("com1")]
    public void Name_ThatCannotBeAFileEverywhere_IsRefused(string name)
    {
        Assert.Throws<InputException>(() => Save(name));
        Assert.Empty(Directory.GetFileSystemEntries(_files.Root));
    }

    private void Save(string name) => _store.Save(name, CalibratedPeople.Of(1) with { Source = new() { Port = name } });
}
