#include "witness/chart.h"

#include "number/grid.h"
#include "witness/inverse.h"

/* A hypothesis that may serve as a coordinate. */
typedef struct {
    Formula atom;
    TermId variables[HANDLE_VARIABLES];
    bool repeats[HANDLE_VARIABLES];
    uint32_t count;
} Handle;

typedef struct {
    Chart *chart;
    Facts *facts;
    ARRAY(Handle) handles;
    IdList *handles_of; /* by place of a variable */
    uint32_t *stages;   /* by place of a term: 1 + its last dimension, or 0 */
    Map subjects;       /* to their dimension */
} Charting;

static bool gather(Handle *handle, const Store *store, TermId id, int *visits)
{
    if (id == NONE)
        return true;
    Term term = term_at(store, id);
    if (term.kind != TERM_VARIABLE)
        return --*visits > 0 && gather(handle, store, term.left, visits) &&
               gather(handle, store, term.right, visits);
    for (uint32_t i = 0; i < handle->count; i++)
        if (handle->variables[i] == id)
            return handle->repeats[i] = true;
    if (handle->count == HANDLE_VARIABLES)
        return false;
    handle->variables[handle->count++] = id;
    return true;
}

static bool find_path(IdList *path, const Store *store, TermId id, TermId variable)
{
    if (id == NONE)
        return false;
    array_push(path, id);
    if (id == variable || find_path(path, store, term_at(store, id).left, variable) ||
        find_path(path, store, term_at(store, id).right, variable))
        return true;
    path->count--;
    return false;
}

static uint32_t *stage_of(const Charting *charting, TermId term)
{
    return &charting->stages[charting->chart->evaluation->term_places[term]];
}

static void narrow(Dimension *dimension, int side, mpq_srcptr end)
{
    if (end &&
        (!dimension->is_bounded[side] || (mpq_cmp(end, dimension->ends[side]) < 0) == side)) {
        mpq_set(dimension->ends[side], end);
        dimension->is_bounded[side] = true;
    }
}

static void read_facts(Dimension *dimension, Facts *facts)
{
    const Interval *range = facts_range(facts, dimension->subject);
    for (int side = 0; side < 2; side++) {
        mpfr_srcptr end = side ? range->upper : range->lower;
        dimension->is_bounded[side] = mpfr_number_p(end);
        if (mpfr_number_p(end))
            mpfr_get_q(dimension->ends[side], end);
    }
    const Claim *fix = facts_claim(facts, (Topic){CLAIM_FIX, dimension->subject, NONE});
    const Claim *flt = facts_claim(facts, (Topic){CLAIM_FLT, dimension->subject, NONE});
    dimension->has_grid =
        term_kind(facts_store(facts), dimension->subject) != TERM_ROUND && (fix || flt);
    dimension->grid =
        (Rounding){flt ? flt->size : 0, fix ? fix->size : NO_MIN_EXPONENT, DIRECTION_NE};
    dimension->has_grid &= dimension->grid.min_exponent < GRID_LIMIT;
}

static void add_dimension(Charting *charting, TermId variable, TermId subject, TermId reference)
{
    Chart *chart = charting->chart;
    const Store *store = facts_store(charting->facts);
    Dimension dimension = {.subject = subject, .reference = reference, .variable = variable};
    mpq_inits(dimension.ends[0], dimension.ends[1], NULL);
    if (!find_path(&dimension.path, store, subject, variable))
        find_path(&dimension.path, store, reference, variable);
    if (reference == NONE)
        read_facts(&dimension, charting->facts);
    map_set(&charting->subjects, map_pair(subject, reference), chart->dimensions.count);
    array_push(&chart->dimensions, dimension);
    *stage_of(charting, variable) = chart->dimensions.count;
}

static long double width_of(Facts *facts, TermId term)
{
    return extent_width(extent_of(facts_range(facts, term)));
}

/* Makes the handle a dimension if one variable is left in it, and can be solved for. */
static void try_handle(Charting *charting, const Handle *handle, bool only_if_narrow)
{
    uint32_t left = NONE;
    for (uint32_t i = 0; i < handle->count; i++) {
        if (*stage_of(charting, handle->variables[i]))
            continue;
        if (left != NONE)
            return;
        left = i;
    }
    if (left == NONE || handle->repeats[left])
        return;
    if (!only_if_narrow || handle->atom.right != NONE ||
        width_of(charting->facts, handle->atom.left) <
            NARROW_HANDLE * width_of(charting->facts, handle->variables[left]))
        add_dimension(charting, handle->variables[left], handle->atom.left, handle->atom.right);
}

/* The narrow hypotheses that the dimensions from `first` on leave with one variable come next. */
static void propagate(Charting *charting, uint32_t first)
{
    const Chart *chart = charting->chart;
    for (uint32_t i = first; i < chart->dimensions.count; i++) {
        uint32_t place = chart->evaluation->term_places[chart->dimensions.items[i].variable];
        for (uint32_t j = 0; j < charting->handles_of[place].count; j++)
            try_handle(charting, &charting->handles.items[charting->handles_of[place].items[j]],
                       true);
    }
}

static void add_free(Charting *charting, TermId variable)
{
    if (*stage_of(charting, variable))
        return;
    add_dimension(charting, variable, variable, NONE);
    propagate(charting, charting->chart->dimensions.count - 1);
}

static void choose_dimensions(Charting *charting)
{
    const Evaluation *evaluation = charting->chart->evaluation;
    for (int several = 0; several < 2; several++)
        for (uint32_t i = 0; i < charting->handles.count; i++) {
            const Handle *handle = &charting->handles.items[i];
            for (uint32_t j = 0; j < handle->count && (several || handle->count == 1); j++) {
                uint32_t first = charting->chart->dimensions.count;
                try_handle(charting, handle, several);
                propagate(charting, first);
                if (several)
                    add_free(charting, handle->variables[handle->count - 1 - j]);
            }
        }
    for (uint32_t i = 0; i < evaluation->terms.count; i++)
        if (term_kind(evaluation->store, evaluation->terms.items[i]) == TERM_VARIABLE)
            add_free(charting, evaluation->terms.items[i]);
}

static void set_ends(Charting *charting)
{
    const Store *store = facts_store(charting->facts);
    for (uint32_t i = 0; i < charting->handles.count; i++) {
        Formula atom = charting->handles.items[i].atom;
        uint32_t place = map_get(&charting->subjects, map_pair(atom.left, atom.right));
        if (place == NONE)
            continue;
        Dimension *dimension = &charting->chart->dimensions.items[place];
        narrow(dimension, 0, term_bound(store, atom.lower));
        narrow(dimension, 1, term_bound(store, atom.upper));
        if (atom.kind == FORMULA_EQUAL)
            dimension->is_bounded[0] = dimension->is_bounded[1] = true;
    }
    for (uint32_t i = 0; i < charting->chart->dimensions.count; i++) {
        Dimension *dimension = &charting->chart->dimensions.items[i];
        for (int side = 0; side < 2; side++) {
            if (dimension->is_bounded[side])
                continue;
            mpq_set_si(dimension->ends[side], side ? INVENTED_SPAN : -INVENTED_SPAN, 1);
            if (dimension->is_bounded[1 - side])
                mpq_add(dimension->ends[side], dimension->ends[side], dimension->ends[1 - side]);
        }
    }
}

/* A counting sort by stage, which keeps operands first. */
static void order_terms(Charting *charting)
{
    Chart *chart = charting->chart;
    const IdList *terms = &chart->evaluation->terms;
    IdList operands = {0};
    uint32_t *starts = memory_allocate(chart->dimensions.count + 2, sizeof *starts);
    for (uint32_t i = 0; i < terms->count; i++) {
        Term term = term_at(facts_store(charting->facts), terms->items[i]);
        array_push(&operands, term.left);
        array_push(&operands, term.right);
        if (term.kind == TERM_IF)
            formula_append_terms(&operands, facts_store(charting->facts), term.parameter);
        while (operands.count) {
            TermId operand = array_pop(&operands);
            if (operand != NONE && *stage_of(charting, operand) > charting->stages[i])
                charting->stages[i] = *stage_of(charting, operand);
        }
        starts[charting->stages[i] + 1]++;
    }
    chart->constants_end = starts[1];
    for (uint32_t i = 0; i < chart->dimensions.count; i++)
        chart->dimensions.items[i].stage_end = starts[i + 2] += starts[i + 1];
    array_extend(&chart->order, terms->count, NONE);
    for (uint32_t i = 0; i < terms->count; i++)
        chart->order.items[starts[charting->stages[i]]++] = terms->items[i];
    array_clear(&operands);
    free(starts);
}

void chart_init(Chart *chart, Evaluation *evaluation, Facts *facts, const Literals *hypotheses)
{
    *chart = (Chart){.evaluation = evaluation};
    Charting charting = {.chart = chart,
                         .facts = facts,
                         .handles_of = memory_allocate(evaluation->terms.count, sizeof(IdList)),
                         .stages = memory_allocate(evaluation->terms.count, sizeof(uint32_t))};
    for (uint32_t i = 0; i < hypotheses->count; i++) {
        Handle handle = {.atom = formula_at(facts_store(facts), hypotheses->items[i].formula)};
        int visits = HANDLE_VISITS;
        if (!hypotheses->items[i].holds ||
            !(formula_is_range(handle.atom) || handle.atom.kind == FORMULA_EQUAL) ||
            !gather(&handle, facts_store(facts), handle.atom.left, &visits) ||
            !gather(&handle, facts_store(facts), handle.atom.right, &visits))
            continue;
        for (uint32_t j = 0; j < handle.count && handle.count > 1; j++)
            array_push(&charting.handles_of[evaluation->term_places[handle.variables[j]]],
                       charting.handles.count);
        array_push(&charting.handles, handle);
    }
    choose_dimensions(&charting);
    set_ends(&charting);
    order_terms(&charting);
    for (uint32_t i = 0; i < chart->constants_end; i++)
        evaluate_term(evaluation, chart->order.items[i]);
    for (uint32_t i = 0; i < evaluation->terms.count; i++)
        array_clear(&charting.handles_of[i]);
    free(charting.handles_of);
    free(charting.stages);
    array_clear(&charting.handles);
    map_clear(&charting.subjects);
}

void chart_clear(Chart *chart)
{
    for (uint32_t i = 0; i < chart->dimensions.count; i++) {
        Dimension *dimension = &chart->dimensions.items[i];
        mpq_clears(dimension->ends[0], dimension->ends[1], NULL);
        array_clear(&dimension->path);
    }
    array_clear(&chart->dimensions);
    array_clear(&chart->order);
}

static void solve(const Chart *chart, const Dimension *dimension, const Reading *reading,
                  mpq_ptr other)
{
    Evaluation *evaluation = chart->evaluation;
    mpq_ptr x = evaluation_value(evaluation, dimension->variable)->exact;
    mpq_set(x, reading->value);
    if (dimension->reference != NONE) {
        bool is_left = dimension->path.items[0] == dimension->subject;
        mpz_add(mpq_numref(x), mpq_numref(x), mpq_denref(x));
        if (value_representative(other, evaluation_value(evaluation, is_left ? dimension->reference
                                                                             : dimension->subject)))
            undo_binary(x, TERM_DIVIDE, is_left, other);
    }
    for (uint32_t i = 0; i + 1 < dimension->path.count; i++)
        undo_term(x, evaluation, dimension->path.items[i], dimension->path.items[i + 1],
                  reading->negative);
}

void chart_visit(Chart *chart, const Reading *readings)
{
    uint32_t next = chart->constants_end;
    for (uint32_t i = 0; i < chart->dimensions.count; i++) {
        const Dimension *dimension = &chart->dimensions.items[i];
        solve(chart, dimension, &readings[i], chart->evaluation->spare[0].exact);
        for (; next < dimension->stage_end; next++)
            evaluate_term(chart->evaluation, chart->order.items[next]);
    }
    evaluate_formulas(chart->evaluation);
}
