using System.Net;
using System.Text.RegularExpressions;
using Nadir.Lab.Reports;

namespace Nadir.Lab.Tests.Reports;

[Slow]
public partial class BrowserTests
{
    // Measures the page as the browser laid it out, and lists whatever a reader would see to be wrong.
    private const string Inspector = """
        <script>
        addEventListener('load', () => {
          const faults = [], all = query => [...document.querySelectorAll(query)];
          all('details').forEach(part => part.open = true);
          if (document.documentElement.scrollWidth > innerWidth) faults.push('the page scrolls sideways');
          if (all('img, script').length !== 1) faults.push('a name became an element');
          if (performance.getEntriesByType('resource').length > 0) faults.push('the page loaded something');
          for (const link of all('nav a'))
            if (!document.querySelector(link.hash)) faults.push('dead link: ' + link.hash);
          for (const svg of all('svg')) {
            const frame = svg.getBoundingClientRect(), name = svg.querySelector('title').textContent;
            const texts = [...svg.querySelectorAll('text')]
              .map(text => [text.textContent, text.getBoundingClientRect()]);
            if (frame.width < 300 || frame.height < 100) faults.push('too small: ' + name);
            texts.forEach(([text, a], i) => {
              if (a.left < frame.left - 1 || a.right > frame.right + 1
                  || a.top < frame.top - 1 || a.bottom > frame.bottom + 1)
                faults.push(`'${text}' is cut off in ${name}`);
              for (const [other, b] of texts.slice(i + 1))
                if (a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 2 && b.top < a.bottom - 2)
                  faults.push(`'${text}' covers '${other}' in ${name}`);
            });
          }
          document.body.textContent = `${all('svg').length} pictures; faults: ${faults.join('; ') || 'none'}`;
        });
        </script>
        """;

    [Theory]
    [InlineData(2)]
    [InlineData(15)]
    public async Task A_study_report_is_laid_out_cleanly(int algorithms)
    {
        Chromium.Find();
        using var folder = new TempFolder();
        using var results = StudyReportTests.Small(algorithms).Run(folder.PathOf("study.db"));
        new StudyReport(results).Save(folder.PathOf("report.html"));

        await AssertClean(File.ReadAllText(folder.PathOf("report.html")), pictures: 14);
    }

    [Fact]
    public async Task A_run_report_is_laid_out_cleanly()
    {
        Variable[] variables = [Variable.Real(StudyReportTests.Hostile, -1e5, 1e5), Variable.Log("rate", 1e-6, 1)];
        var problem = Problem.Minimize(x => x[0] * x[0] + x[1], variables).SubjectTo(x => 1e-4 - x[1]);

        await AssertClean(RunReportTests.Html(problem), pictures: 6);
    }

    private static async Task AssertClean(string html, int pictures)
    {
        // The page forbids scripts and requests. That is lifted here, so that the inspector runs and could see one.
        var document = await Chromium.Load(Policy().Replace(html, "").Replace("</head>", Inspector + "</head>"));

        var findings = WebUtility.HtmlDecode(document[document.LastIndexOf("<body>", StringComparison.Ordinal)..]);
        Assert.True(
            findings.StartsWith($"<body>{pictures} pictures; faults: none", StringComparison.Ordinal), findings);
    }

    [GeneratedRegex("<meta http-equiv[^>]*>")]
    private static partial Regex Policy();
}
