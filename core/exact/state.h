/* One pass over a program, and what its theorems share. */
#pragma once

#include "algebra/error.h"
#include "exact/exact.h"
#include "exact/forms.h"

/* A number cut in two. */
typedef struct {
    TermId whole, high;
    TermId atom;        /* the last rounding that makes it */
    int32_t precision;  /* of the whole */
    int32_t width;      /* of the high part */
    StepId premises[4]; /* of Veltkamp's theorem; the first is NONE if `high` is a rounding */
} Halves;

typedef struct {
    Facts *facts;
    Store *store;
    const Literals *hypotheses;
    Forms forms;
    ARRAY(Halves) halves;
    uint64_t model_work; /* that is left */
    uint32_t consulted;  /* how often, since that last helped */
} Pass;

/* A term that is to be shown short. */
typedef struct {
    TermId term;
    uint64_t print;
    int32_t width; /* that would do */
    IdList atoms;
} Suspect;

static inline StepId pass_width(Pass *pass, TermId term)
{
    return lemma_known(pass->facts, (Topic){CLAIM_FLT, term, NONE});
}

static inline uint64_t pass_print(Pass *pass, TermId term)
{
    return forms_print(&pass->forms, term);
}

static inline TermId pass_make(Pass *pass, TermId a, TermKind kind, TermId b)
{
    return term_make(pass->store, kind, a, b);
}

/* Whether the facts know that the term has no more bits. */
bool pass_fits(Pass *pass, TermId term, int32_t width);
/* Whether the suspect is a - b or its opposite. */
bool pass_matches(Pass *pass, const Suspect *suspect, uint64_t a, uint64_t b);
/* Gives a term the range of an equal one, if that is narrower. */
void pass_bound_through(Pass *pass, TermId term, TermId equal);
/* From an FLT on a term that is the suspect or its opposite, asserts that of the suspect. */
bool pass_conclude(Pass *pass, const Suspect *suspect, StepId width);
static inline bool pass_may_consult(const Pass *pass)
{
    return pass->model_work && pass->consulted < VAIN_CONSULTATIONS;
}

/* Lets a model bound the topic, while there is work left for that. */
void pass_consult(Pass *pass, Topic topic, Extent enough);
/* Whether the term rounds to floating point, with a precision that the theorems allow. */
bool pass_is_float(const Pass *pass, TermId term);

/* The subject of an equality, or the fallback for NONE. */
static inline TermId pass_subject(const Pass *pass, StepId step, TermId fallback)
{
    return step == NONE ? fallback : lemma_claim(pass->facts, step).subject;
}
