using EyeControl.Acquisition;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.App.Profiles;

/// <summary>The profile in use. Edits are saved in the background, and only the newest of a burst is written.</summary>
internal sealed class ProfileKeeper(ProfileStore store, Action<string> warn)
{
    public const string SimulatedName = "Simulated person";
    private const string FirstName = "My profile";

    private Task _saving = Task.CompletedTask;
    private Action? _nextSave;
    private Action<Profile> _save = _ => { };

    public ProfileStore Store => store;

    public string Name { get; private set; } = FirstName;

    public Profile Current
    {
        get => field ??= Profile.Starter;
        private set;
    }

    /// <summary>Null when it is not kept on disk.</summary>
    public string? FilePath { get; private set; }

    public bool IsSimulated => Name == SimulatedName;

    /// <summary>Opens the profile last used by a real person. If it is beyond repair, a fresh one is started beside it.</summary>
    public void OpenLastUsed()
    {
        try
        {
            Open(store.LastUsed ?? store.Names.FirstOrDefault(name => name != SimulatedName) ?? FirstName);
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            var fresh = Enumerable
                .Range(1, int.MaxValue)
                .Select(number => $"New profile {number}")
                .First(name => !store.Exists(name));
            warn($"{error.Message} '{fresh}' is in use meanwhile.");
            Use(fresh, Profile.Starter);
        }
    }

    /// <summary>Opens a profile, or starts one of this name.</summary>
    public void Open(string name)
    {
        FinishSaving();
        var isNew = !store.Exists(name);
        name = Path.GetFileNameWithoutExtension(store.PathOf(name));
        Use(name, isNew ? Profile.Starter : Load(name));
        if (isNew)
        {
            Keep(Current);
        }
        if (!IsSimulated)
        {
            Guarded(() => store.LastUsed = name);
        }
    }

    /// <summary>Takes over a profile that was named on the command line. With no path, edits are not saved.</summary>
    public void Adopt(Profile profile, string? path)
    {
        (Name, Current) = (path is null ? "Not saved" : Path.GetFileNameWithoutExtension(path), profile);
        FilePath = path;
        _save = path is null ? _ => { } : changed => ProfileFile.Save(changed, path);
    }

    /// <summary>Takes note of a change that the session has saved itself.</summary>
    public void Follow(Profile profile) => Current = profile;

    public void Keep(Profile profile)
    {
        Current = profile;
        var save = _save;
        if (Interlocked.Exchange(ref _nextSave, () => save(profile)) is null)
        {
            _saving = _saving.ContinueWith(
                _ => Guarded(Interlocked.Exchange(ref _nextSave, null)),
                TaskScheduler.Default
            );
        }
    }

    public void Rename(string name, string newName)
    {
        FinishSaving();
        store.Rename(name, newName);
        if (name == Name)
        {
            Use(newName.Trim(), Current);
        }
    }

    public void FinishSaving() => _saving.Wait();

    /// <summary>A caregiver needs to know that a profile was put back, not which line of it was broken.</summary>
    private Profile Load(string name)
    {
        List<string> warnings = [];
        var profile = store.Load(name, warnings.Add);
        var damagedPath = ProfileFile.DamagedPath(store.PathOf(name));
        if (warnings.Any(warning => warning.Contains(damagedPath, StringComparison.Ordinal)))
        {
            warnings =
            [
                $"The profile '{name}' was damaged, so its last good copy has been put back. "
                    + $"The damaged file is kept as '{Path.GetFileName(damagedPath)}'.",
            ];
        }
        warnings.ForEach(warn);
        return profile;
    }

    private void Use(string name, Profile profile) =>
        (Name, Current, FilePath, _save) = (name, profile, store.PathOf(name), changed => store.Save(name, changed));

    private void Guarded(Action? save)
    {
        try
        {
            save?.Invoke();
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            warn($"The profile could not be saved, so changes last only until EyeControl closes. {error.Message}");
        }
    }
}
