using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;

namespace EyeControl.Host.App.Controls;

/// <summary>A page's title, and a sentence that says what the page is for.</summary>
internal sealed class PageHeader : StackPanel
{
    public static readonly StyledProperty<string?> TitleProperty = AvaloniaProperty.Register<PageHeader, string?>(
        nameof(Title)
    );
    public static readonly StyledProperty<string?> SummaryProperty = AvaloniaProperty.Register<PageHeader, string?>(
        nameof(Summary)
    );

    static PageHeader() => MarginProperty.OverrideDefaultValue<PageHeader>(new Thickness(0, 0, 0, 16));

    public PageHeader()
    {
        Spacing = 4;
        Children.Add(
            new TextBlock
            {
                Classes = { "title" },
                [AutomationProperties.HeadingLevelProperty] = 1,
                [!TextBlock.TextProperty] = this[!TitleProperty],
            }
        );
        Children.Add(
            new TextBlock { Classes = { "lead", "muted" }, [!TextBlock.TextProperty] = this[!SummaryProperty] }
        );
    }

    public string? Title
    {
        get => GetValue(TitleProperty);
        set => SetValue(TitleProperty, value);
    }

    public string? Summary
    {
        get => GetValue(SummaryProperty);
        set => SetValue(SummaryProperty, value);
    }
}
