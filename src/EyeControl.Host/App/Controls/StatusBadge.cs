using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Layout;
using Avalonia.Markup.Xaml.MarkupExtensions;
using Avalonia.Media;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Controls;

/// <summary>A state told three ways at once: by words, by a shape and by colour.</summary>
internal sealed class StatusBadge : Border
{
    public static readonly StyledProperty<Tone> ToneProperty = AvaloniaProperty.Register<StatusBadge, Tone>(
        nameof(Tone)
    );
    public static readonly StyledProperty<string?> TextProperty = AvaloniaProperty.Register<StatusBadge, string?>(
        nameof(Text)
    );

    private readonly Glyph _glyph = new()
    {
        Width = 20,
        Height = 20,
        Margin = new Thickness(0, 0, 8, 0),
    };

    static StatusBadge()
    {
        HorizontalAlignmentProperty.OverrideDefaultValue<StatusBadge>(HorizontalAlignment.Left);
        VerticalAlignmentProperty.OverrideDefaultValue<StatusBadge>(VerticalAlignment.Center);
    }

    public StatusBadge()
    {
        CornerRadius = new CornerRadius(10);
        Padding = new Thickness(10, 7, 12, 7);
        var words = new TextBlock
        {
            FontWeight = FontWeight.SemiBold,
            TextWrapping = TextWrapping.Wrap,
            VerticalAlignment = VerticalAlignment.Center,
            [!TextBlock.TextProperty] = this[!TextProperty],
        };
        Child = new DockPanel { Children = { _glyph, words } };
        ShowTone();
    }

    public Tone Tone
    {
        get => GetValue(ToneProperty);
        set => SetValue(ToneProperty, value);
    }

    public string? Text
    {
        get => GetValue(TextProperty);
        set => SetValue(TextProperty, value);
    }

    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == ToneProperty)
        {
            ShowTone();
        }
    }

    private void ShowTone()
    {
        var (icon, ink, ground) = Tone switch
        {
            Tone.Good => (Icons.Good, "Good", "GoodSoft"),
            Tone.Warning => (Icons.Warning, "Warn", "WarnSoft"),
            Tone.Bad => (Icons.Bad, "Bad", "BadSoft"),
            _ => (Icons.Information, "Ink", "Raised"),
        };
        _glyph.Data = icon;
        this[!TextElement.ForegroundProperty] = new DynamicResourceExtension(ink);
        this[!BackgroundProperty] = new DynamicResourceExtension(ground);
    }
}
