/* The tree of paths. Each path is run from the start: it repeats the choices of an earlier one up
 * to the last fork with an open side, so a fork needs no copy of the state and may stand anywhere.
 */
#pragma once

#include "c/value/machine.h"

typedef enum {
    DUTY_OVERFLOW,
    DUTY_DOMAIN,
    DUTY_REFUSAL, /* what is not understood must not be reached */
    DUTY_REGION,  /* all the duties of paths that were merged again */
} DutyKind;

/* A goal that the code must meet where it stands. */
typedef struct {
    DutyKind kind;
    FormulaId formula; /* NONE if the place must not be reached */
    const Code *at;
    const char *text; /* what is claimed of that code; in a refusal, why */
    const Branch *region;
} Duty;

/* A stretch of a path, up to a fork or an end. */
struct Branch {
    ARRAY(Duty) duties;
    FormulaId condition; /* NONE at an end */
    Branch *sides[2];    /* by the truth of the condition */
    Branch *parent;
    uint32_t outcome; /* what the walk returned; NONE if it did not */
    bool is_entered, is_finished;
};

/* Walks every path, each from the present facts. The tree is partial if m->is_exhausted. */
Branch *path_explore(Machine *m, uint32_t (*walk)(void *context), void *context);
/* Whether the condition holds on this path. The other answer gets a path too. */
bool path_fork(Machine *m, FormulaId condition);
/* Counts a step of work, and gives up all paths once there have been too many. */
void path_spend(Machine *m);
void path_add_duty(Machine *m, Duty duty);

/* These end the path: because no input takes it; with the goal that none does; and likewise, for
 * something that cannot be translated. */
_Noreturn void path_abandon(Machine *m);
_Noreturn void path_fault(Machine *m, DutyKind kind, const char *claim);
__attribute__((format(printf, 2, 3))) _Noreturn void path_refuse(Machine *m, const char *format,
                                                                 ...);

/* The selection, by the conditions of a tree, among a term for each outcome; NONE if it has none.
 */
TermId path_select(Machine *m, const Branch *tree, TermId (*leaf)(void *context, uint32_t outcome),
                   void *context);
