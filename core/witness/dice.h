/* Drawing coordinates where errors tend to peak. The sequence is the same in every run. */
#pragma once

#include "witness/chart.h"
#include "witness/scale.h"

typedef struct {
    uint64_t random;
    ARRAY(Rounding) formats; /* whose ties and edges are worth a visit */
    mpq_t step;
} Dice;

void dice_init(Dice *dice, const Evaluation *evaluation);
void dice_clear(Dice *dice);
/* In [0, bound). */
uint32_t dice_draw(Dice *dice, uint32_t bound);
int dice_sign(Dice *dice);
/* A magnitude of up to 4 * 2^(classes - 1), in which small ones are as likely as large ones. */
long dice_binades(Dice *dice, uint32_t classes);
/* One of the formats, or the integers if there is none. */
Rounding dice_format(Dice *dice);
void dice_between(Dice *dice, mpq_ptr x, mpq_srcptr lower, mpq_srcptr upper);
/* A new reading, and one near the last. */
void dice_scatter(Dice *dice, const Dimension *dimension, Reading *reading);
void dice_perturb(Dice *dice, const Dimension *dimension, Reading *reading);

/* Moves the number into the dimension's range, and onto its grid. */
void dimension_confine(const Dimension *dimension, mpq_ptr x);
