package org.lzseq.output.report;

import java.util.Arrays;
import java.util.Locale;
import org.lzseq.index.Corpus;
import org.lzseq.input.matrix.CountMatrix;
import org.lzseq.primitive.Names;

/** Lays a {@link Survey} out as one page, with inline SVG, no scripts and nothing to fetch. */
public final class ReportPage {

    private static final int TRACK_WIDTH = 900;
    private static final int TRACK_HEIGHT = 26;
    private static final String STYLE = """
            body{font:15px/1.45 system-ui,sans-serif;color:#1c2530;max-width:940px;margin:2em auto;padding:0 1em}
            h1{font-size:1.5em;margin-bottom:0}h2{font-size:1.15em;margin:1.6em 0 .3em;border-bottom:1px solid #d5dbe1}
            h3{font-size:1em;margin:1.3em 0 .2em}p{margin:.3em 0}h1,h3,td,p{overflow-wrap:anywhere}
            .dim,th{color:#5a6672;font-weight:400}table{border-collapse:collapse;width:100%}
            th{text-align:left;white-space:nowrap}td,th{padding:2px 12px 2px 0}.n{text-align:right;white-space:nowrap}
            code,.seq{font-family:ui-monospace,'DejaVu Sans Mono',monospace;font-size:.9em}mark{background:#ffe9a8}
            .bar{width:22%}.bar span{display:inline-block;height:10px}svg{max-width:100%;display:block}
            .plus{fill:#2b6cb0;background:#2b6cb0}.minus{fill:#dd7a1f;background:#dd7a1f}
            .key{display:inline-block;width:10px;height:10px}.axis{stroke:#8a96a3;fill:none}.match{fill:#fff6dc}
            .logo text{font:700 100px Arial,Helvetica,sans-serif;text-anchor:middle}
            .logo .tick{font:11px sans-serif;fill:#5a6672;text-anchor:start}.logo [text-anchor=end]{text-anchor:end}
            .c0{fill:#1d8a4b}.c1{fill:#2b6cb0}.c2{fill:#d99a00}.c3{fill:#c93434}.c4{fill:#1c2530}
            """;

    private final Survey survey;
    private final Corpus corpus;
    private final boolean bothStrands;
    private final Html html = new Html();

    private ReportPage(Survey survey) {
        this.survey = survey;
        this.corpus = survey.corpus;
        this.bothStrands = survey.patterns.strands() == 2;
    }

    public static String render(Survey survey, String title) {
        ReportPage page = new ReportPage(survey);
        page.heading(title);
        page.patterns();
        if (survey.patterns.mostErrors() > 0) {
            page.errors();
        }
        if (!survey.tracks.isEmpty()) {
            page.html.markup("<h2>Density along the most-hit records</h2>\n");
            survey.tracks.forEach(page::track);
            page.html.markup("<h2>The most-hit patterns in context</h2>\n");
            survey.profiles.forEach(page::profile);
        }
        return page.html.markup("</body></html>\n").toString();
    }

    private void heading(String title) {
        html.markup(
                "<!DOCTYPE html>\n<html lang=en><head><meta charset=utf-8><meta name=viewport content='width=device-width'>");
        html.add("<title>lzseq: %s</title><style>", title).markup(STYLE).markup("</style></head><body>\n");
        html.add("<h1>Hits in %s</h1>\n", title);

        html.add(
                "<p class=dim>%s of %s, in %,d of %s (%,d residues of %s). %s%s.</p>\n",
                count(Arrays.stream(survey.hits).sum(), "hit"),
                count(survey.hits.length, "pattern"),
                survey.recordsHit,
                count(corpus.recordCount(), "record"),
                corpus.length() - corpus.recordCount(),
                corpus.type().label(),
                survey.patterns.rulesInWords(),
                !corpus.type().isNucleotide() ? "" : bothStrands ? ", both strands" : ", forward strand only");
    }

    private static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    private void patterns() {
        html.markup("<h2>Hits by pattern</h2>\n<table><tr><th>name<th>pattern<th class=n>records<th class=n>hits");
        html.markup(
                bothStrands
                        ? "<th class=n><span class='key plus'></span> plus<th class=n><span class='key minus'></span> minus<th>\n"
                        : "<th>\n");
        for (int pattern : survey.ranked.subList(0, Math.min(Survey.MOST_ROWS, survey.ranked.size()))) {
            long minus = survey.minusHits[pattern];
            long plus = survey.hits[pattern] - minus;
            double scale = 99.0 / Math.max(1, survey.hits[survey.ranked.get(0)]);
            html.add(
                    "<tr><td>%s<td><code>%s</code><td class=n>%,d<td class=n>%,d",
                    survey.patterns.name(pattern),
                    survey.patterns.text(pattern),
                    survey.recordCounts[pattern],
                    survey.hits[pattern]);
            if (bothStrands) {
                html.add("<td class=n>%,d<td class=n>%,d", plus, minus);
            }
            html.add(
                    "<td class=bar><span class=plus style='width:%.1f%%'></span><span class=minus style='width:%.1f%%'></span>\n",
                    plus * scale, minus * scale);
        }
        html.markup("</table>\n");
        if (survey.ranked.size() > Survey.MOST_ROWS) {
            html.add(
                    "<p class=dim>And %,d more with no more hits than these; <code>lzseq count</code> gives them all.</p>\n",
                    survey.ranked.size() - Survey.MOST_ROWS);
        }
    }

    private void errors() {
        int most = survey.patterns.mostErrors();
        html.add("<h2>Hits by number of %s</h2>\n<table><tr><th>name", survey.patterns.errorsInWords());
        for (int errors = 0; errors <= Math.min(most, Survey.MOST_ERRORS); errors++) {
            html.add("<th class=n>%d%s", errors, errors == Survey.MOST_ERRORS && most > errors ? " or more" : "");
        }
        survey.byErrors.forEach((pattern, counts) -> {
            html.add("\n<tr><td>%s", survey.patterns.name(pattern));
            Arrays.stream(counts).forEach(count -> html.add("<td class=n>%,d", count));
        });
        html.markup("\n</table>\n");
    }

    private void track(Survey.Track track) {
        long highest =
                Arrays.stream(track.bins).flatMapToLong(Arrays::stream).max().orElse(1);
        int bins = track.bins[0].length;
        html.add(
                "<p>%s <span class=dim>%s in %,d residues; a bar spans about %,d, and the tallest has %s</span></p>",
                name(track.record),
                count(track.hits, "hit"),
                track.length,
                Math.round((double) track.length / bins),
                count(highest, "hit"));
        html.add(
                "<svg role=img aria-label='hits along the record' viewBox='0 0 %d %d'>",
                TRACK_WIDTH, TRACK_HEIGHT * (bothStrands ? 2 : 1) + 1);
        double step = (double) TRACK_WIDTH / bins;
        for (int strand = 0; strand < track.bins.length; strand++) {
            html.add("<path class=%s d='", strand == 0 ? "plus" : "minus");
            for (int bin = 0; bin < bins; bin++) {
                if (track.bins[strand][bin] > 0) {
                    double height = Math.max(1, (double) TRACK_HEIGHT * track.bins[strand][bin] / highest);
                    html.add(
                            "M%.1f %dv%.1fh%.1fV%dz",
                            bin * step, TRACK_HEIGHT, strand == 0 ? -height : height, step - 0.8, TRACK_HEIGHT);
                }
            }
            html.markup("'/>");
        }
        html.add("<path class=axis d='M0 %dH%d'/></svg>\n", TRACK_HEIGHT, TRACK_WIDTH);
    }

    private void profile(int pattern, Survey.Profile profile) {
        html.add(
                "<h3>%s <span class=dim>logo of %,d of %s</span></h3>",
                survey.patterns.name(pattern), profile.logo.hits(), count(survey.hits[pattern], "hit"));
        CountMatrix matrix = survey.patterns.profile(pattern);
        if (matrix != null) {
            html.markup("<p class=dim>The matrix</p>");
            SequenceLogo.render(matrix, html);
            html.markup("<p class=dim>Its hits</p>");
        }
        profile.logo.render(html);
        html.markup("\n<table><tr><th>first hits<th class=n>start<th class=n>end<th>strand<th>context\n");
        for (Survey.Example hit : profile.examples) {
            html.add(
                    "<tr><td>%s<td class=n>%,d<td class=n>%,d<td>%s<td class=seq>",
                    name(hit.record()), hit.start() + 1, hit.end(), hit.minus() ? "-" : "+");
            html.markup("&nbsp;".repeat(Survey.FLANK - hit.left().length()));
            html.add("%s<mark>%s</mark>%s\n", hit.left(), hit.matched(), hit.right());
        }
        html.markup("</table>\n");
    }

    private String name(int record) {
        return Names.decode(corpus.name(record));
    }
}
