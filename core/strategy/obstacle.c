#include "strategy/obstacle.h"

#include "term/function.h"

static Obstacle obstacle_at(Facts *facts, ObstacleKind kind, TermId term)
{
    return (Obstacle){kind, term, estimate_of(facts_range(facts, term))};
}

static bool lacks_bound(Facts *facts, TermId term)
{
    return term != NONE && facts_tracks(facts, topic_of_range(term, NONE)) &&
           !interval_is_finite(facts_range(facts, term));
}

/* Goes down through the operands that have no bound, to one whose own operands have. */
Obstacle obstacle_find(Facts *facts, TermId subject, TermId reference)
{
    TermId id = lacks_bound(facts, subject) ? subject : reference;
    if (!lacks_bound(facts, id)) {
        bool vanishes = reference != NONE && interval_contains_zero(facts_range(facts, reference));
        return vanishes ? obstacle_at(facts, OBSTACLE_REFERENCE, reference) : (Obstacle){0};
    }
    Term term = term_at(facts_store(facts), id);
    while (lacks_bound(facts, term.left) || lacks_bound(facts, term.right)) {
        id = lacks_bound(facts, term.left) ? term.left : term.right;
        term = term_at(facts_store(facts), id);
    }
    if (term.kind == TERM_DIVIDE && interval_contains_zero(facts_range(facts, term.right)))
        return obstacle_at(facts, OBSTACLE_DIVISOR, term.right);
    if (term.kind == TERM_SQRT)
        return obstacle_at(facts, OBSTACLE_RADICAND, term.left);
    if (operator_is_function(term.kind) &&
        !function_is_defined(term.kind, facts_range(facts, term.left)))
        return obstacle_at(facts, OBSTACLE_DOMAIN, term.left);
    return obstacle_at(facts,
                       term.kind == TERM_VARIABLE  ? OBSTACLE_VARIABLE
                       : term.kind == TERM_INEXACT ? OBSTACLE_INEXACT
                                                   : OBSTACLE_OVERFLOW,
                       id);
}
