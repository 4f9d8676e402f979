package org.queuewright.report.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.queuewright.report.internal.Markup;
import org.queuewright.report.plot.Theme;

/** The look of the page, light or dark as the reader's system is, and light in print. */
final class StyleSheet {
    private static final String LAYOUT = """
            :root { color-scheme: light dark; %s --shade: #f5f7f9; --good: #00694d; --bad: #b3261e; --doubt: #8a5a00; }
            body { margin: 0; background: var(--paper); color: var(--text); font: 15px/1.5 Helvetica, Arial, sans-serif; }
            main { max-width: 1080px; margin: 0 auto; padding: 24px 20px; }
            h1, h2, h3, p, dd, summary, figcaption { overflow-wrap: anywhere; }
            h1 { font-size: 30px; line-height: 1.2; margin: 12px 0; }
            h1.part { font-size: 25px; margin-top: 56px; padding-top: 20px; border-top: 3px solid var(--text); }
            h2 { font-size: 20px; margin: 36px 0 12px; padding-bottom: 4px; border-bottom: 1px solid var(--grid); }
            h3 { font-size: 15px; margin: 20px 0 6px; }
            p { max-width: 56em; }
            a { color: var(--link); }
            dl { display: flex; flex-wrap: wrap; gap: 10px 32px; }
            dt, small, figcaption, footer, .note { font-size: 13px; color: var(--detail); }
            dd { margin: 0; }
            footer { margin-top: 48px; }
            .notice { max-width: none; padding: 8px 12px; background: var(--shade); border-left: 4px solid var(--doubt); }
            .notice.bad { border-color: var(--bad); }
            .diagram { margin: 20px 0; text-align: center; overflow: auto; }
            .diagram:not(.large) svg, figure svg { max-width: 100%%; height: auto; }
            .diagram.large { max-height: 560px; border: 1px solid var(--grid); }
            .drawn { max-width: none; margin-top: -16px; text-align: center; }
            .diagram.dark { display: none; }
            .plots { display: flex; flex-wrap: wrap; gap: 8px 24px; }
            figure { margin: 0; width: 528px; max-width: 100%%; break-inside: avoid; }
            figure.wide { width: 100%%; }
            figure svg { display: block; }
            .spots path:hover { fill-opacity: 0.18; }
            .scroll { overflow: auto; max-height: 760px; margin: 8px 0 16px; width: fit-content; max-width: 100%%; }
            table { border-collapse: separate; border-spacing: 0; font-size: 13.5px; line-height: 1.3; }
            th, td { padding: 5px 10px; text-align: right; vertical-align: top; border-bottom: 1px solid var(--grid); }
            th { position: sticky; top: 0; background: var(--shade); }
            td { white-space: nowrap; font-variant-numeric: tabular-nums; }
            .w { text-align: left; white-space: normal; }
            small, .theory { display: block; font-weight: normal; font-size: 12px; }
            .theory { font-style: italic; font-size: inherit; color: var(--theory); }
            .verdict { display: block; font-weight: bold; white-space: nowrap; }
            .pass { color: var(--good); }
            .fail { color: var(--bad); }
            .undecided { color: var(--doubt); }
            .unchecked { color: var(--detail); font-weight: normal; }
            details { margin: 14px 0; }
            summary { cursor: pointer; font-weight: bold; }
            @media print { .scroll { max-height: none; overflow: visible; } h2, h3 { break-after: avoid; } }
            @media screen and (prefers-color-scheme: dark) {
            :root { %s --shade: #2b3038; --good: #2cc79c; --bad: #ff8a80; --doubt: #f0b429; }
            .diagram.light { display: none; }
            .diagram.dark { display: block; }
            %s}
            """;

    private StyleSheet() {}

    /** Plots are drawn once, in the light theme, and rules turn each of its colours into the dark one's. */
    static String text() {
        List<Integer> light = colours(Theme.LIGHT);
        List<Integer> dark = colours(Theme.DARK);
        StringBuilder rules = new StringBuilder();
        for (int index = 0; index < light.size(); index++) {
            for (String property : List.of("fill", "stroke")) {
                rules.append("figure [" + property + "='" + Markup.colour(light.get(index)) + "'] { " + property + ": "
                        + Markup.colour(dark.get(index)) + "; }\n");
            }
        }
        return String.format(
                Locale.ROOT,
                LAYOUT,
                variables(Theme.LIGHT, 0xa84a00),
                variables(Theme.DARK, Theme.DARK.series(1)),
                rules);
    }

    private static List<Integer> colours(Theme theme) {
        return IntStream.concat(
                        IntStream.of(theme.paper(), theme.text(), theme.grid()),
                        IntStream.range(Theme.NEUTRAL, Theme.COLOURS).map(theme::series))
                .boxed()
                .toList();
    }

    private static String variables(Theme theme, int theory) {
        return "--paper: " + Markup.colour(theme.paper()) + "; --text: " + Markup.colour(theme.text()) + "; --grid: "
                + Markup.colour(theme.grid()) + "; --detail: " + Markup.colour(theme.series(Theme.NEUTRAL))
                + "; --link: " + Markup.colour(theme.series(0)) + "; --theory: " + Markup.colour(theory) + ";";
    }
}
