#include "emit/coq/coq.h"

#include "emit/coq/data.h"
#include "emit/coq/dialect.h"
#include "emit/format.h"
#include "emit/phrase.h"

enum { LINE_DIGITS = 96, PART_DIGITS = 40 * LINE_DIGITS, LINE_WIDTH = 88 };
enum { BELOW_COMPARISON = 69 };

/* Coq unfolds every `let` to compare two statements, which can take exponential time. Past this
 * many symbols for each term, the definitions are stated as equations. */
enum { UNFOLDING_FREE = 2000, UNFOLDING_FACTOR = 4 };
/* `Qed` also copies the rest of the statement for each `let`. */
enum { MOST_LETS = 512 };

static bool needs_equations(const Theorem *theorem)
{
    const Store *store = theorem->store;
    IdList roots = {0}, terms = {0};
    statement_append_terms(&roots, theorem);
    term_collect(&terms, store, roots.items, roots.count);
    double *sizes = memory_allocate((size_t)store->terms.count + 1, sizeof *sizes), total = 0;
    for (uint32_t i = 0; i < terms.count; i++) {
        Term term = term_at(store, terms.items[i]);
        sizes[terms.items[i]] = 1 + (term.left == NONE ? 0 : sizes[term.left]) +
                                (term.right == NONE ? 0 : sizes[term.right]);
        IdList compared = {0};
        if (term.kind == TERM_IF)
            formula_append_terms(&compared, store, term_condition(store, terms.items[i]));
        for (uint32_t j = 0; j < compared.count; j++)
            sizes[terms.items[i]] += sizes[compared.items[j]];
        array_clear(&compared);
    }
    for (uint32_t i = 0; i < roots.count; i++)
        total += sizes[roots.items[i]];
    bool needed = total > UNFOLDING_FREE + UNFOLDING_FACTOR * ((double)terms.count + roots.count);
    free(sizes);
    array_clear(&roots);
    array_clear(&terms);
    return needed;
}

static void write_data(Text *text, const Text *digits)
{
    text_append(text, "Definition ulpine_proof :=");
    for (size_t i = 0; i < digits->length; i += LINE_DIGITS) {
        if (i % PART_DIGITS == 0)
            text_append(text, i ? "\" (Ulpine_part \"" : " (Ulpine_part \"");
        text_append(text, "\n");
        size_t left = digits->length - i;
        text_append_bytes(text, digits->bytes + i, left < LINE_DIGITS ? left : LINE_DIGITS);
    }
    text_append(text, "\"\n  Ulpine_end");
    for (size_t i = 0; i < digits->length; i += PART_DIGITS)
        text_append(text, ")");
    text_append(text, ".\n\n");
}

static void write_binder(Text *text, const Statement *statement, const TermId *terms,
                         uint32_t count)
{
    size_t line = text->length;
    text_append(text, "forall");
    for (uint32_t i = 0; i < count; i++) {
        if (text->length - line > LINE_WIDTH) {
            line = text->length;
            text_append(text, "\n   ");
        }
        text_format(text, " %s", statement_name(statement, terms[i]));
    }
    text_append(text, " : R,");
}

/* Coq copies all that follows a premise that has no name, so many equations get names. */
static void write_definition(Text *text, Statement *statement, TermId term, bool equations)
{
    const char *name = statement_name(statement, term), *end = equations ? " ->" : " in";
    if (equations && statement_has_many_names(statement)) {
        Text wish = {0};
        text_format(&wish, "%s_def", name);
        text_format(text, "forall %s : ", statement_fresh_name(statement, text_string(&wish)));
        text_clear(&wish);
        end = " :> R,";
    }
    text_format(text, equations ? "%s = " : "let %s := ", name);
    phrase_definition(text, statement, term, BELOW_COMPARISON);
    text_format(text, "%s\n  ", end);
}

static void write_names(Text *text, Statement *statement, bool equations)
{
    for (uint32_t i = 0; i < statement->functions.count; i++) {
        text_format(text, "forall %s : R", statement->functions.items[i].name);
        for (uint32_t j = 0; j < statement->functions.items[i].arity; j++)
            text_append(text, " -> R");
        text_append(text, ",\n  ");
    }
    const IdList *lists[] = {&statement->variables, equations ? &statement->definitions : NULL};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        if (lists[i] && lists[i]->count) {
            write_binder(text, statement, lists[i]->items, lists[i]->count);
            text_append(text, "\n  ");
        }
    for (uint32_t i = 0; i < statement->roundings.count; i++) {
        text_format(text, "let %s := ", statement->roundings.items[i].name);
        coq_rounding(text, statement->roundings.items[i].rounding);
        text_append(text, " in\n  ");
    }
    for (uint32_t i = 0; i < statement->definitions.count; i++)
        write_definition(text, statement, statement->definitions.items[i], equations);
}

void coq_write(Text *text, const Theorem *theorem)
{
    Statement statement;
    Dialect dialect = coq_dialect;
    statement_init(&statement, theorem, &dialect);
    /* Coq finds an implicit argument through a hole that lists every name in scope. */
    if (statement_has_many_names(&statement))
        coq_make_explicit(&dialect);
    bool equations = statement.definitions.count > MOST_LETS || needs_equations(theorem);
    Text digits = {0};
    coq_data_write(&digits, theorem, &statement, equations);

    text_format(text,
                "(* Check with: coqc -Q \"$(ulpine libdir coq)\" Ulpine FILE.v *)\n"
                "From Coq Require Import Reals.\n"
                "From Flocq Require Import Core Round_odd.\n"
                "From Ulpine Require Import Format%u.\n"
                "Local Open Scope R_scope.\n\n",
                format_of(theorem));
    write_data(text, &digits);
    phrase_renamings(text, &statement);
    text_append(text, "Theorem certified :\n  ");
    write_names(text, &statement, equations);
    phrase_theorem(text, &statement, theorem, write_binder);
    text_append(text, ".\nProof. ulpine_certify ulpine_proof. Qed.\n");

    text_clear(&digits);
    statement_clear(&statement);
}
