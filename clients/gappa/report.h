/* A Result in Gappa's words. */
#pragma once

#include "base/text.h"
#include "verdict/result.h"

/* Appends the messages and `Results:`. Returns whether Gappa would count the script as proved. */
bool gappa_report(Text *text, const Result *result, const Text *source);
void gappa_statistics(Text *text, const Statistics *statistics);
