using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EyeControl.Actuators.Bindings;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.App;

public sealed class EditorTests
{
    [AvaloniaFact]
    public void Sensitivity_Moved_ReachesTheRunningDetectorAndTheFile()
    {
        using var app = new OpenApp();
        app.Simulate(speed: 8);
        app.Click("Live signals");
        Array.ForEach(["left", "up", "frontalis", "right", "long_blink"], gesture =>
            app.Session.Person?.Perform(gesture, delaySeconds: 3)
        );
        app.Until(() => app.View.LastGesture?.Gesture == Gesture.LongBlink, "the gestures are seen");
        app.Inspect("live-signals");

        app.Find<Slider>("Sensitivity: Eyebrows").Value = 0.8;

        app.Until(
            () => app.Session.Profile.Detection.Sensitivity.GetValueOrDefault(Gesture.Frontalis) == 0.8,
            "it is in force"
        );
        Assert.Equal(0.8, app.Saved(app.Context.Profiles.Name).Detection.Sensitivity[Gesture.Frontalis]);
    }

    [AvaloniaFact]
    public void Classifier_Switched_TakesEffectWhereThereIsAModelAndIsRefusedWhereNot()
    {
        using var app = new OpenApp();
        app.Click("Live signals");
        var choice = app.Find<ComboBox>("Classifier");

        choice.SelectedIndex = 0;
        app.UntilShown("no learned model");
        Assert.Equal("Thresholds", choice.SelectedItem);

        app.Context.Change(profile =>
            profile with
            {
                Detection = StarterModel.Profile with { Classifier = ClassifierKind.Threshold },
            }
        );
        choice.SelectedIndex = 0;
        Assert.Equal(ClassifierKind.Ml, app.Saved(OpenApp.ProfileName).Detection.Classifier);
    }

    [AvaloniaFact]
    public void Bindings_UnboundOneByOne_RefuseTheOneThatWouldStrandTheUser()
    {
        using var app = new OpenApp();
        app.Click("Controls");
        app.Inspect("controls-gestures");

        foreach (var gesture in new[] { "Glance left", "Glance up", "Eyebrows" })
        {
            app.Find<ComboBox>(gesture).SelectedIndex = (int)Command.None;
        }

        app.UntilShown("would strand the user");
        Assert.Equal("Click or choose", app.Find<ComboBox>("Eyebrows").SelectedItem);
        Assert.Equal([Gesture.Left, Gesture.Up], app.Saved(OpenApp.ProfileName).Control.Bindings.Keys.Order());
    }

    [AvaloniaFact]
    public void Editor_EachTab_SavesWhatIsValidAndExplainsWhatIsNot()
    {
        using var app = new OpenApp();
        app.Click("Controls");
        Visit("Pointing");
        app.Find<Slider>("Glide: top speed").Value = 800;
        Visit("Typing");
        app.Enter("Word list", "no-such-list.txt");
        app.UntilShown("word list no-such-list.txt");
        Visit("Timing");
        Visit("Phrases and sound");
        app.Enter("Phrases", "Tea, please\n\n  Open the window ");
        Visit("Keys");
        app.Enter("Glance down", "PageDown");
        app.Enter("Glance up", "Sideways");

        app.UntilShown("is unknown");
        var saved = app.Saved(OpenApp.ProfileName).Control;
        Assert.Equal(800, saved.GlideTopPixelsPerSecond);
        Assert.Null(saved.WordListPath);
        Assert.Equal(["Tea, please", "Open the window"], saved.Phrases);
        Assert.Equal(new KeyValuePair<Gesture, string>(Gesture.Down, "PageDown"), Assert.Single(saved.Keys));

        void Visit(string tab)
        {
            app.Click(tab);
            app.Inspect($"controls-{tab.Split(' ')[0].ToLowerInvariant()}");
        }
    }

    [AvaloniaFact]
    public void Profiles_AddedRenamedAndDeleted_FollowOnDisk()
    {
        using var app = new OpenApp();
        app.Click("Profiles");
        app.Enter("Name of a new profile", "bedside");
        app.UntilShown("already a profile");
        app.Enter("Name of a new profile", "Armchair");
        app.Inspect("profiles");

        app.Click("Rename");
        app.Enter("New name", "Window seat");
        app.Click("Save the name");
        app.Click("Delete");
        Assert.True(app.Store.Exists(OpenApp.ProfileName));
        app.Click("Delete for good");

        Assert.Equal(["Simulated person", "Window seat"], app.Store.Names);
        Assert.Equal("Window seat", app.Store.LastUsed);
    }

    [AvaloniaFact]
    public void Start_ProfileDamaged_RestoresTheLastGoodOneAndSaysSo()
    {
        using var app = new OpenApp(home =>
            File.WriteAllText(new ProfileStore(home).PathOf(OpenApp.ProfileName), "{\"format_")
        );

        app.UntilShown("last good");
        Assert.Equal(OpenApp.ProfileName, app.Context.Profiles.Name);
        Assert.False(app.Context.Profile.Detection.HasModel);
    }

    [AvaloniaFact]
    public void Start_ProfileAndItsCopyDamaged_OpensAFreshOneAndLeavesTheFilesAlone()
    {
        using var app = new OpenApp(home =>
            Array.ForEach(Directory.GetFiles(home.Profiles, "Bedside*"), path => File.WriteAllText(path, "?"))
        );

        app.UntilShown("'New profile 1' is in use");
        app.Context.Change(profile => profile with { Control = new() { ClickOnly = true } });

        Assert.True(app.Saved("New profile 1").Control.ClickOnly);
        Assert.Equal("?", File.ReadAllText(app.Store.PathOf(OpenApp.ProfileName)));
    }

    [AvaloniaFact]
    public void Preferences_Chosen_AreKept()
    {
        using var app = new OpenApp();
        app.Click("This computer");
        app.Inspect("this-computer");

        app.Find<Slider>("Size of the user's panels and keyboard").Value = 1.5;

        Assert.Equal(1.5, Host.App.Settings.Preferences.Load(app.Context.Home.Root, Assert.Fail).PanelScale);
    }
}
