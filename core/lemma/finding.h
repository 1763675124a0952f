/* Spares an engine a search that an earlier request has made, whatever became of its facts: in a
 * case, or before an edit elsewhere. Its steps are laid again on the facts of the moment.
 *
 * A request never recalls its own findings, so a cold answer does not depend on them. */
#pragma once

#include "facts/facts.h"

typedef struct {
    Facts *facts;
    SearchKind kind;
    Topic topic;
    uint64_t key; /* a hash of all that the search is given */
    StepId first;
} Errand;

/* The key starts without the topic, for a search that would serve any of the same shape. */
Errand errand_begin(Facts *facts, SearchKind kind, Topic topic);
void errand_add_topic(Errand *errand);
void errand_add_number(Errand *errand, long double number);
void errand_add_extent(Errand *errand, Extent extent);
/* The range may be NULL. */
void errand_add_range(Errand *errand, const Interval *range);

/* Whether an earlier request has made the search. */
bool errand_find(const Errand *errand, Finding *finding);
/* Whether the facts have all that the finding left. If not, or for NULL, the search starts now. */
bool errand_is_done(Errand *errand, const Finding *finding);
/* Both, and in between lays again the sweeps and models of a finding on the same topic. */
bool errand_recall(Errand *errand, Finding *finding);
/* After the search. Of the finding, only `floor`, `peak` and `is_settled` need be set. */
void errand_keep(const Errand *errand, Finding finding);
