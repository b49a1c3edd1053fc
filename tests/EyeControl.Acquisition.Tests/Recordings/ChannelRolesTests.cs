using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class ChannelRolesTests
{
    private static readonly Channel[] Channels =
    [
        new("EMG1", ChannelRole.Emg),
        new("A2"),
        new("horizontal", ChannelRole.Heog),
    ];

    [Theory]
    [InlineData("HEOG", ChannelRole.Heog)]
    [InlineData("eog_h", ChannelRole.Heog)]
    [InlineData("EOG horizontal", ChannelRole.Heog)]
    [InlineData("V-EOG (uV)", ChannelRole.Veog)]
    [InlineData("Frontalis", ChannelRole.Emg)]
    [InlineData("EMG1", ChannelRole.Emg)]
    [InlineData("EKG", ChannelRole.Ecg)]
    [InlineData("EEG Fpz-Cz", ChannelRole.Eeg)]
    [InlineData("EOG (V)", ChannelRole.None)]
    [InlineData("Voltage", ChannelRole.None)]
    [InlineData("converted", ChannelRole.None)]
    public void Name_OrItsSynonym_GivesTheRole(string name, ChannelRole role) =>
        Assert.Equal(role, ChannelRoles.FromName(name));

    [Theory]
    [InlineData(null, "Emg None Heog")]
    [InlineData("heog=emg1, VEOG=2", "Heog Veog None")]
    [InlineData("A2=veog,EMG1=none", "None Veog Heog")]
    [InlineData("horizontal=veog", "Emg None Veog")]
    [InlineData("veog:a2", "Emg Veog Heog")]
    [InlineData("-,vertical", "None Veog Heog")]
    public void Assignments_InAnyForm_OverrideTheNames(string? text, string roles) =>
        Assert.Equal(roles, string.Join(' ', ChannelRoles.Assign(Channels, text).Select(channel => channel.Role)));

    [Theory]
    [InlineData("heog=A9", "2 'A2'")]
    [InlineData("heog=0", "not a channel")]
    [InlineData("nose=A2", "none of the roles")]
    [InlineData("heog=2,veog=A2", "twice")]
    [InlineData("heog,veog,emg,ecg", "more roles than")]
    public void Assignments_ThatAreWrong_AreRefusedWithTheCause(string text, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => ChannelRoles.Assign(Channels, text)).Message,
            StringComparison.Ordinal
        );
}
