namespace EyeControl.Host.App.Shell;

internal static class PageSets
{
    public static IReadOnlyList<IPageSet> Find() =>
        [
            .. typeof(PageSets)
                .Assembly.GetTypes()
                .Where(type => type.IsClass && type.IsAssignableTo(typeof(IPageSet)))
                .Select(Activator.CreateInstance)
                .OfType<IPageSet>()
                .OrderBy(set => set.Order),
        ];
}
