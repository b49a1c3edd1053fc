namespace EyeControl.SystemTests.Boards;

public sealed class DoctorTests : IDisposable
{
    private readonly Product _product = new();

    public DoctorTests() =>
        _product.Variables["ALSA_CONFIG_PATH"] = _product.Files.Write("asound.conf", "pcm.!default { type null }");

    [Fact]
    public void Doctor_BoardWithAFlatChannelBesideAChair_ReportsEachAndLeavesTheChairAlone()
    {
        var noise = new Random(1);
        using var chair = new PrintingBoard(_product.Files.PathOf("ports/a"), _ => "");
        using var board = new PrintingBoard(_product.Files.PathOf("ports/b"), n =>
            $"heog:{500 + noise.Next(20)} veog:512\r\n"
        );

        var report = _product.Succeed("doctor", "--chair", $"sabertooth:{chair.PortPath}");

        Assert.Matches("note +.*ports/a is set as the wheelchair's port", report);
        Assert.Matches(@"ok +Plain-text board on .*ports/b at 115200 baud: 2 channels at [\d.]+ Hz", report);
        Assert.Matches("ok +heog shows no fault", report);
        Assert.Matches("problem +.*no signal from the upper or lower electrode", report);
        Assert.Matches("Desktop\n +problem +.*;", report);
        Assert.Matches("Sound\n +ok", report);
        Assert.Equal(0, chair.CountBytesReceived() + board.CountBytesReceived());
    }

    [Fact]
    public void Doctor_UnknownDevice_ReportsWhatItTriedAndSaw()
    {
        using var device = new PrintingBoard(_product.Files.PathOf("ports/a"), _ => "Printer ready\r\n");

        var report = _product.Succeed("doctor", "--board", "olimex");

        Assert.Matches("ports/a sent .*Printer ready.* at 57600 baud.*listened at 57600, 115200 baud", report);
        Assert.Matches("problem +No amplifier can be used; check its cable", report);
    }

    [Fact]
    public void Doctor_NoPort_SaysToPlugTheBoardIn() =>
        Assert.Matches("problem +No serial port was found; plug", _product.Succeed("doctor"));

    public void Dispose() => _product.Dispose();
}
