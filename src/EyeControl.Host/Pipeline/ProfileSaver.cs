using EyeControl.Acquisition;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Pipeline;

/// <summary>Saves what a session changed, away from the signal thread. The rest of the file stays as it is.</summary>
internal sealed class ProfileSaver(Func<Profile> current, Action<string> notify)
{
    private readonly EventRelay _relay = new();
    private bool _isFailing;

    /// <summary>Null saves nothing.</summary>
    public string? Path { get; set; }

    public Task Drained => _relay.Drained;

    public void SaveControl() => Save((saved, now) => saved with { Control = now.Control });

    public void SaveDetection() => Save((saved, now) => saved with { Detection = now.Detection });

    private void Save(Func<Profile, Profile, Profile> merge)
    {
        if (Path is not { } path)
        {
            return;
        }
        var profile = current();
        _relay.Post(() =>
        {
            try
            {
                ProfileFile.Update(path, profile, saved => merge(saved, profile));
                _isFailing = false;
            }
            catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
            {
                if (!_isFailing)
                {
                    notify(
                        $"The profile could not be saved, so its changes last only until EyeControl stops. {error.Message}"
                    );
                }
                _isFailing = true;
            }
        });
    }
}
