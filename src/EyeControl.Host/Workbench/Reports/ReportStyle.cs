namespace EyeControl.Host.Workbench.Reports;

/// <summary>The look of the HTML report. Its blue and orange stay apart for the colour-blind.</summary>
internal static class ReportStyle
{
    public static Html Css { get; } =
        Html.Verbatim(
            """

            body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 1000px;
              margin: 2em auto; padding: 0 1em; }
            h2 { margin-top: 1.8em; border-bottom: 2px solid #1c2430; }
            p { margin: .4em 0; overflow-wrap: anywhere; }
            .note { border-left: 4px solid #d55e00; background: #fdf3ea; padding: .3em .7em; }
            .aside { color: #566170; font-size: 13px; }
            .wide { overflow-x: auto; margin: 1em 0; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px; }
            th, td { padding: .2em .6em; text-align: right; border-bottom: 1px solid #dde2e8; }
            th:first-child, .folds th, .folds td { text-align: left; vertical-align: top; }
            th[scope=row] { font-weight: normal; }
            .folds td { overflow-wrap: anywhere; }
            td { min-width: 2.5em; }
            td.nil { color: #717b89; }
            td.right { background: rgb(0 114 178 / calc(.1 + .35 * var(--share))); }
            td.wrong { background: rgb(213 94 0 / calc(.15 + .4 * var(--share))); }
            .plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(400px, 100%), 1fr)); gap: 0 2em; }
            figure { margin: 1em 0; break-inside: avoid; }
            figcaption { margin-bottom: .3em; }
            summary { cursor: pointer; }
            svg { width: 100%; display: block; }
            svg text { font-size: 12px; fill: #1c2430; }
            .grid { stroke: #dde2e8; }
            .bar { fill: #8fc1e0; }
            .dot { fill: #1c2430; fill-opacity: .6; }
            .whisker, .median { stroke: #1c2430; stroke-width: 1.5; }
            .track { fill: #eef1f4; }
            .unscored { fill: #c5ccd5; }
            .hit { fill: #0072b2; }
            .miss { fill: #fff; stroke: #1c2430; stroke-width: 1.5; }
            .false { fill: #d55e00; }

            """
        );
}
