#include "algebra/error.h"

bool read_error(const Store *store, TermId id, TermId *approximate, TermId *accurate)
{
    Term term = term_at(store, id);
    if (term.kind == TERM_ABS)
        term = term_at(store, term.left);
    if (term.kind == TERM_DIVIDE && term_at(store, term.left).right == term.right)
        term = term_at(store, term.left);
    *approximate = term.left;
    *accurate = term.right;
    return term.kind == TERM_SUBTRACT && term.left != term.right &&
           term_kind(store, term.left) != TERM_CONSTANT &&
           term_kind(store, term.right) != TERM_CONSTANT;
}
