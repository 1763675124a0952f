#include "term/spelling.h"

#include <string.h>

enum { LONGEST = 64 };

static unsigned least(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

unsigned spelling_distance(const char *word, size_t length, const char *known)
{
    size_t rows = length < LONGEST ? length : LONGEST, columns = strnlen(known, LONGEST);
    unsigned table[3][LONGEST + 1] = {{0}};
    for (unsigned j = 0; j <= columns; j++)
        table[0][j] = j;
    for (unsigned i = 1; i <= rows; i++) {
        unsigned *row = table[i % 3], *above = table[(i + 2) % 3], *higher = table[(i + 1) % 3];
        row[0] = i;
        for (unsigned j = 1; j <= columns; j++) {
            row[j] = least(least(above[j], row[j - 1]) + 1,
                           above[j - 1] + (word[i - 1] != known[j - 1]));
            if (i > 1 && j > 1 && word[i - 1] == known[j - 2] && word[i - 2] == known[j - 1])
                row[j] = least(row[j], higher[j - 2] + 1);
        }
    }
    return table[rows % 3][columns];
}
