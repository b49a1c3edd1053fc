using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.Tests.App;

public sealed class ShellTests
{
    [AvaloniaFact]
    public void Page_OpenedTwice_IsBuiltOnceAndOnlyWhenWanted()
    {
        var pages = new CountedPages();
        var context = new PageContext();
        var window = new MainWindow(new ShellViewModel(context, [pages]));
        context.Notify("Something to know.", Tone.Warning);
        Assert.Equal(0, pages.Built);

        context.Open("First");
        context.Open("Second");
        context.Open("First");

        Assert.Equal(2, pages.Built);
        Accessibility.AssertNamed(window);
        Screenshot.Save(window, "shell");
        window.Close();
    }

    private sealed class CountedPages : IPageSet
    {
        public int Built { get; private set; }

        public string Heading => "Pages";

        public int Order => 0;

        public IReadOnlyList<PageLink> Pages => [new("First", Icons.Start, Build), new("Second", Icons.Signal, Build)];

        private BlankPage Build(PageContext context)
        {
            Built++;
            return new BlankPage();
        }
    }

    private sealed class BlankPage : UserControl, IPage;
}
