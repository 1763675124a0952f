/* From a trace to the nodes that a sweep runs, given the facts of the moment. */
#pragma once

#include "sweep/trace.h"

typedef struct {
    Trace nodes;
    ARRAY(Topic) premises;
    SweepUlps ulps;
    bool is_cut;     /* some input is computed, so more might be known of it */
    bool correlated; /* some input that varies is used twice */
} SweepProgram;

/* Cuts the trace where the facts know better, or where its inputs have no range. In a sweep for a
 * range, any node may become an input. Also cuts it at `reduced`, unless that is 0. False if the
 * root cannot be reached. */
bool sweep_program_build(SweepProgram *program, Facts *facts, const Trace *trace, bool for_range,
                         TermId reduced);
void sweep_program_clear(SweepProgram *program);
