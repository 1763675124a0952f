/* Drawing coordinates where errors tend to peak. The sequence is the same in every run. */
#pragma once

#include "witness/chart.h"

typedef struct {
    uint64_t random;
    ARRAY(Rounding) formats; /* whose ties and edges are worth a visit */
    mpq_t step;
} Dice;

void dice_init(Dice *dice, const Evaluation *evaluation);
void dice_clear(Dice *dice);
/* In [0, bound). */
uint32_t dice_draw(Dice *dice, uint32_t bound);
/* A new reading, and one near the last. */
void dice_scatter(Dice *dice, const Dimension *dimension, Reading *reading);
void dice_perturb(Dice *dice, const Dimension *dimension, Reading *reading);

void shorten_to_bits(mpq_ptr x, uint32_t bits);
/* Moves the number into the dimension's range, and onto its grid. */
void dimension_confine(const Dimension *dimension, mpq_ptr x);
