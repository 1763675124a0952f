/* A plot as a picture. */
#pragma once

#include "plot/plot.h"

/* `file` is the script's name. */
void plot_svg(Text *svg, const Plot *plot, const Result *result, const char *file);
