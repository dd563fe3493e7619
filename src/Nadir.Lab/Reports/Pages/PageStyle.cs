namespace Nadir.Lab.Reports.Pages;

/// <summary>The look of every page, on screen and in print.</summary>
internal static class PageStyle
{
    public const string Css = """

        body { max-width: 1080px; margin: 0 auto; padding: 2rem 1.2rem 4rem; color: #222; background: #fff;
          font: 15px/1.5 Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
        h1 { margin: 0; font-size: 1.8rem; line-height: 1.2; }
        h2 { margin: 2.4rem 0 .8rem; padding-bottom: .2rem; border-bottom: 1px solid #ddd; font-size: 1.25rem; }
        h3 { margin: 1.8rem 0 .3rem; font-size: 1rem; }
        header p { margin: .3rem 0 .6rem; color: #555; }
        nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; font-size: .88rem; }
        a, summary { color: #005f96; text-decoration: none; cursor: pointer; }
        p, figcaption { max-width: 52rem; }
        .lead { font-size: 1.25rem; line-height: 1.4; font-weight: bold; }
        .warning { padding: .5rem .9rem; border-left: 4px solid #e69f00; background: #fdf6e5; box-sizing: border-box; }
        pre { padding: .8rem 1rem; background: #f5f5f5; font-size: .85rem; overflow-x: auto; }
        summary { font-size: .88rem; }
        figure { margin: 0; max-width: 100%; break-inside: avoid; }
        figcaption { color: #555; font-size: .85rem; }
        figcaption b { color: #222; }
        svg { display: block; max-width: 100%; height: auto; }
        .figures { display: flex; flex-wrap: wrap; align-items: flex-start; gap: .6rem 1.2rem; margin: .8rem 0; }
        .figures figcaption { width: 0; min-width: 100%; margin-top: .3rem; }
        .table { margin: 1.4rem 0; break-inside: auto; }
        .table div { overflow-x: auto; }
        table { margin-top: .5rem; border-collapse: collapse; border-block: 1.5px solid #222; font-size: .85rem;
          line-height: 1.3; font-variant-numeric: tabular-nums; }
        th, td { padding: .25rem .7rem; text-align: left; vertical-align: top; }
        th { border-bottom: 1px solid #222; vertical-align: bottom; }
        tr { break-inside: avoid; }
        tbody tr:nth-child(even) { background: #f6f7f8; }
        tfoot { display: table-row-group; }
        tfoot tr:first-child { border-top: 1px solid #222; }
        .n { text-align: right; }
        td.n { white-space: nowrap; }
        .marked { padding-right: 1.5rem; }
        td i { display: inline-block; width: 1em; margin-right: -1em; font-style: normal; }
        td small { display: block; color: #666; font-size: .75rem; }
        @media print { body { padding: 0; font-size: 11px; } nav, details:not([open]) { display: none; }
          h2, h3 { break-after: avoid; } .table div { overflow: visible; } }

        """;
}
