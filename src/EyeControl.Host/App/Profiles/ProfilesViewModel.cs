using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using EyeControl.Acquisition;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App.Profiles;

internal sealed partial class ProfileRow(string name, bool isInUse, PageContext context, Action relist)
    : ObservableObject
{
    public string Name => name;

    public bool IsInUse => isInUse;

    public bool CanRename => name != ProfileKeeper.SimulatedName;

    public bool IsAtRest => !IsRenaming && !IsDeleting;

    public string NewName
    {
        get => field ?? name;
        set;
    }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsAtRest))]
    public partial bool IsRenaming { get; private set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsAtRest))]
    public partial bool IsDeleting { get; private set; }

    [RelayCommand]
    private void Use() => Do(() => context.UseProfile(name));

    [RelayCommand]
    private void AskName() => IsRenaming = true;

    [RelayCommand]
    private void AskToDelete() => IsDeleting = true;

    [RelayCommand]
    private void Rename() => Do(() => context.RenameProfile(name, NewName));

    [RelayCommand]
    private void Delete() => Do(() => context.Profiles.Store.Delete(name));

    [RelayCommand]
    private void Cancel() => relist();

    private void Do(Action change)
    {
        if (context.Attempt(change))
        {
            relist();
        }
    }
}

internal sealed partial class ProfilesViewModel(PageContext context) : ObservableObject
{
    [ObservableProperty]
    public partial IReadOnlyList<ProfileRow> Rows { get; private set; } = [];

    [ObservableProperty]
    public partial string NewName { get; set; } = "";

    public void List() =>
        context.Attempt(() =>
        {
            var keeper = context.Profiles;
            keeper.FinishSaving();
            Rows =
            [
                .. keeper
                    .Store.Names.Union([keeper.Name])
                    .Select(name => new ProfileRow(name, name == keeper.Name, context, List)),
            ];
        });

    [RelayCommand]
    private void Add()
    {
        if (context.Attempt(() => context.UseProfile(Unused(NewName))))
        {
            NewName = "";
            List();
        }
    }

    private string Unused(string name) =>
        string.IsNullOrWhiteSpace(name) ? throw new InputException("The new profile has no name; type one first.")
        : context.Profiles.Store.Exists(name)
            ? throw new InputException($"There is already a profile called '{name.Trim()}'; choose another name.")
        : name;
}
