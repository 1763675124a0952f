#include "cli/plot_svg.h"

#include "common/bound_text.h"
#include "common/xml.h"

#include <string.h>

/* The picture, and the frame within it, in pixels. */
enum { WIDTH = 960, HEIGHT = 580, LEFT = 110, RIGHT = 920, TOP = 72, BOTTOM = 480 };
enum { TICKS = 7, LONGEST_LABEL = 96, LETTER_WIDTH = 7 };

#define BAND_STYLE "fill=\"#cfe2f6\""
#define EDGE_STYLE "fill=\"none\" stroke=\"#2166ac\" stroke-width=\"1.3\""
#define OVERALL_STYLE "stroke=\"#444\" stroke-dasharray=\"6 4\""
#define STATED_STYLE "stroke=\"#b2182b\" stroke-width=\"1.5\" stroke-dasharray=\"2 3\""
#define SAMPLE_STYLE "fill=\"#d95f02\""

typedef struct {
    Stretch range;
    bool is_logarithmic;
    double start, end; /* the pixels of its two ends */
} Axis;

static long double scaled(const Axis *axis, long double value)
{
    return axis->is_logarithmic ? log10l(fabsl(value)) : value;
}

static double pixel(const Axis *axis, long double value)
{
    long double lower = scaled(axis, axis->range.lower), upper = scaled(axis, axis->range.upper);
    long double share = fminl(1, fmaxl(0, (scaled(axis, value) - lower) / (upper - lower)));
    return axis->start + (double)share * (axis->end - axis->start);
}

/* With a margin, and never a single point. */
static Stretch widened(Stretch range, long double share)
{
    if (range.lower > range.upper)
        return (Stretch){-1, 1};
    long double size = fmaxl(fabsl(range.lower), fabsl(range.upper)),
                width = range.upper - range.lower;
    long double margin = width > ldexpl(size, -56) ? share * width : size > 0 ? size / 8 : 1;
    return (Stretch){range.lower - margin, range.upper + margin};
}

static void include(Stretch *range, long double value)
{
    if (isfinite(value))
        *range = (Stretch){fminl(range->lower, value), fmaxl(range->upper, value)};
}

static Stretch hull_of_bands(const Plot *plot)
{
    Stretch hull = {INFINITY, -INFINITY};
    for (uint32_t i = 0; i < plot->bands.count; i++)
        hull = (Stretch){fminl(hull.lower, plot->bands.items[i].value.lower),
                         fmaxl(hull.upper, plot->bands.items[i].value.upper)};
    return hull;
}

/* A stated end is left out if it would flatten the rest. */
static Stretch values_of(const Plot *plot)
{
    Stretch range = {INFINITY, -INFINITY};
    for (uint32_t i = 0; i < plot->bands.count; i++) {
        include(&range, plot->bands.items[i].value.lower);
        include(&range, plot->bands.items[i].value.upper);
    }
    for (uint32_t i = 0; i < plot->samples.count; i++)
        include(&range, plot->samples.items[i].value);
    Stretch near = widened(range, 1);
    for (int side = 0; side < 2; side++) {
        long double end = side ? plot->stated.upper : plot->stated.lower;
        if (end >= near.lower && end <= near.upper)
            include(&range, end);
    }
    return widened(range, 0.05L);
}

static void write_label(Text *svg, const char *attributes, const char *label, size_t longest)
{
    size_t length = strlen(label), shown = length > longest ? longest - 3 : length;
    while ((label[shown] & 0xC0) == 0x80)
        shown--;
    char *start = memory_copy_string(label, shown);
    text_format(svg, "<text %s>", attributes);
    xml_escape(svg, start, false);
    text_format(svg, "%s</text>\n", shown < length ? "..." : "");
    free(start);
}

/* 1, 2 or 5 times a power of ten. */
static long double round_step(long double least)
{
    long double power = powl(10, floorl(log10l(least))), ratio = least / power;
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}

static void write_ticks(Text *svg, const Axis *axis, bool is_vertical)
{
    long double a = scaled(axis, axis->range.lower), b = scaled(axis, axis->range.upper);
    long double lower = fminl(a, b), upper = fmaxl(a, b),
                step = round_step((upper - lower) / (TICKS + 2));
    step = axis->is_logarithmic ? fmaxl(step, 1) : step;
    int digits = 2 + (int)fmaxl(0, log10l(fmaxl(fabsl(lower), fabsl(upper)) / step));
    for (int i = 0; (ceill(lower / step) + i) * step <= upper && i <= 2 * TICKS; i++) {
        long double tick = (ceill(lower / step) + i) * step + 0;
        long double value =
            axis->is_logarithmic ? copysignl(powl(10, tick), axis->range.lower) : tick;
        double at = pixel(axis, value);
        if (is_vertical)
            text_format(svg,
                        "<path d=\"M%d %.1fH%d\" stroke=\"#0002\"/><text x=\"%d\" y=\"%.1f\" "
                        "text-anchor=\"end\">",
                        LEFT - 5, at, RIGHT, LEFT - 9, at + 4);
        else
            text_format(svg,
                        "<path d=\"M%.1f %dV%d\" stroke=\"#0002\"/><text x=\"%.1f\" y=\"%d\" "
                        "text-anchor=\"middle\">",
                        at, TOP, BOTTOM + 5, at, BOTTOM + 20);
        text_format(svg, "%.*Lg</text>\n", digits < 4 ? 4 : digits, value);
    }
}

/* Each box is a rectangle, of at least a pixel. One line follows all their lower edges, and one
 * their upper ones. */
static void write_bands(Text *svg, const Plot *plot, const Axis *x, const Axis *y)
{
    Text edges[2] = {{0}, {0}};
    text_append(svg, "<g id=\"boxes\" " BAND_STYLE " shape-rendering=\"crispEdges\">\n");
    for (uint32_t i = 0; i < plot->bands.count; i++) {
        Band band = plot->bands.items[i];
        double left = pixel(x, band.input.lower), right = pixel(x, band.input.upper);
        double top = pixel(y, band.value.upper), bottom = pixel(y, band.value.lower);
        text_format(svg, "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\"%s/>\n", left,
                    top, fmax(right - left, 1), bottom - top,
                    i % 2 && right - left > 4 ? " fill=\"#dfecfa\"" : "");
        bool follows = i && plot->bands.items[i - 1].input.upper == band.input.lower;
        for (int side = 0; side < 2; side++)
            if (isfinite(side ? band.value.upper : band.value.lower))
                text_format(&edges[side], "%c%.2f %.2fH%.2f",
                            follows && edges[side].length ? 'L' : 'M', left, side ? top : bottom,
                            right);
    }
    text_format(svg, "</g>\n<path " EDGE_STYLE " d=\"%s%s\"/>\n", text_string(&edges[0]),
                text_string(&edges[1]));
    text_clear(&edges[0]);
    text_clear(&edges[1]);
}

/* Returns whether an end is within the frame. */
static bool write_levels(Text *svg, const Axis *y, Stretch ends, const char *style)
{
    size_t length = svg->length;
    for (int side = 0; side < 2; side++) {
        long double end = side ? ends.upper : ends.lower;
        if (end >= y->range.lower && end <= y->range.upper)
            text_format(svg, "<path d=\"M%d %.2fH%d\" %s/>\n", LEFT, pixel(y, end), RIGHT, style);
    }
    return svg->length > length;
}

static void write_heading(Text *svg, const Plot *plot, const Result *result, const char *file)
{
    const GoalResult *goal = &result->goals.items[plot->goal];
    Text line = {0};
    write_label(svg, "x=\"110\" y=\"30\" font-size=\"17\" font-weight=\"bold\"",
                goal->stated ? goal->stated : goal->text, 72);
    text_format(&line, "%s, %s", status_name(goal->status),
                plot->bands.count ? "within " : "with no bound");
    if (plot->bands.count)
        bound_range(&line, goal->lower, goal->upper, bound_decimal);
    const char *slash = strrchr(file, '/');
    text_format(&line, " \xC2\xB7 %s%s%s", slash ? slash + 1 : file, result->name ? ": " : "",
                result->name ? result->name : "");
    write_label(svg, "x=\"110\" y=\"54\" fill=\"#444\"", line.bytes, LONGEST_LABEL);
    text_truncate(&line, 0);
    text_format(&line, "%s%s", plot->input, plot->is_logarithmic ? " (logarithmic scale)" : "");
    write_label(svg, "x=\"515\" y=\"524\" text-anchor=\"middle\" font-size=\"14\"", line.bytes,
                LONGEST_LABEL);
    write_label(
        svg, "transform=\"translate(22 276) rotate(-90)\" text-anchor=\"middle\" font-size=\"14\"",
        goal->text, 50);
    text_clear(&line);
}

/* `mark` is drawn around the origin. Returns where the next entry starts. */
static size_t write_entry(Text *svg, size_t at, const char *mark, const char *label)
{
    text_format(svg, "<g transform=\"translate(%zu 556)\">%s<text x=\"30\" y=\"4\">%s</text></g>\n",
                at, mark, label);
    return at + 52 + LETTER_WIDTH * strlen(label);
}

static void write_legend(Text *svg, const Plot *plot, bool is_conditional, bool has_overall,
                         bool has_stated)
{
    Text label = {0};
    text_format(&label, "%u exact value%s", plot->samples.count,
                plot->samples.count == 1 ? "" : "s");
    size_t at =
        write_entry(svg, LEFT, "<circle cx=\"18\" r=\"2.5\" " SAMPLE_STYLE "/>", label.bytes);
    text_truncate(&label, 0);
    text_append(&label, is_conditional ? "conditional bound" : "proved bound");
    if (plot->bands.count > 1)
        text_format(&label, " on each of %u boxes", plot->bands.count);
    if (plot->bands.count)
        at = write_entry(svg, at,
                         "<path d=\"M0-6h24v12H0z\" " BAND_STYLE
                         "/><path d=\"M0-6h24M0 6h24\" " EDGE_STYLE "/>",
                         label.bytes);
    if (has_overall)
        at = write_entry(svg, at, "<path d=\"M0 0h24\" " OVERALL_STYLE "/>", "overall bound");
    if (has_stated)
        write_entry(svg, at, "<path d=\"M0 0h24\" " STATED_STYLE "/>", "stated bound");
    text_clear(&label);
}

void plot_svg(Text *svg, const Plot *plot, const Result *result, const char *file)
{
    Axis x = {widened(plot->domain, 0), plot->is_logarithmic, LEFT, RIGHT};
    Axis y = {values_of(plot), false, BOTTOM, TOP};
    text_format(svg,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 "
                "0 %d %d\" "
                "font-family=\"sans-serif\" font-size=\"13\" role=\"img\">\n"
                "<title>Exact values and proved bounds</title>\n"
                "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
                WIDTH, HEIGHT, WIDTH, HEIGHT);
    write_heading(svg, plot, result, file);
    write_bands(svg, plot, &x, &y);
    write_ticks(svg, &x, false);
    write_ticks(svg, &y, true);
    text_append(svg, "<g id=\"samples\" " SAMPLE_STYLE " fill-opacity=\"0.7\">\n");
    for (uint32_t i = 0; i < plot->samples.count; i++)
        text_format(svg, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"1.4\"/>\n",
                    pixel(&x, plot->samples.items[i].input),
                    pixel(&y, plot->samples.items[i].value));
    text_append(svg, "</g>\n");
    bool has_overall =
        plot->bands.count > 1 && write_levels(svg, &y, hull_of_bands(plot), OVERALL_STYLE);
    bool has_stated = write_levels(svg, &y, plot->stated, STATED_STYLE);
    text_format(svg, "<path d=\"M%d %dH%dV%dH%dz\" fill=\"none\" stroke=\"#444\"/>\n", LEFT, TOP,
                RIGHT, BOTTOM, LEFT);
    write_legend(svg, plot, result->assumptions.count > 0, has_overall, has_stated);
    text_append(svg, "</svg>\n");
}
