#include "c/run/execute.h"

#include <string.h>

/* A value that a path left in memory. An integer is a single term. */
typedef struct {
    Address address;
    Value value;
    TermId term;
    Range range;
} Cell;

/* What a path changed. */
typedef struct {
    uint32_t is_plain; /* it went on to the next statement, and left only whole values */
    uint32_t count;
    Cell cells[];
} Outcome;

typedef struct {
    Run *run;
    const Code *code;
    MemoryMark mark;
} Region;

static Cell cell_at(Run *run, Address address, Value value)
{
    Machine *m = run->m;
    TermId term = value.kind == VALUE_INTEGER ? form_to_real(m, value.integer)
                  : value.kind == VALUE_FLOAT ? value.real.term
                                              : NONE;
    return (Cell){address, value, term, term == NONE ? UNKNOWN_RANGE : range_of(m, term)};
}

static size_t outcome_size(uint32_t count)
{
    return sizeof(Outcome) + count * sizeof(Cell);
}

static const Outcome *outcome_at(const Run *run, uint32_t id)
{
    return (const Outcome *)run->records.records.items[id];
}

static uint32_t outcome_keep(Run *run, const Outcome *outcome)
{
    return table_intern(run->m, &run->records, outcome, outcome_size(outcome->count));
}

static bool outlives(const Region *region, uint32_t object)
{
    return object < region->mark.objects || object >= FIRST_STATIC;
}

/* Lists the values that differ from those at the mark. The list lasts as long as the path. */
static Outcome *list_changes(const Region *region)
{
    Run *run = region->run;
    Outcome *outcome =
        arena_allocate(&run->bytes, outcome_size(run->changes.count - region->mark.changes));
    *outcome = (Outcome){true, 0};
    Map seen = {0};
    for (uint32_t i = region->mark.changes; i < run->changes.count; i++) {
        Change change = run->changes.items[i];
        uint64_t key = map_pair(change.address.object, change.address.offset);
        if (!outlives(region, change.address.object) || map_get(&seen, key) != NONE)
            continue;
        map_set(&seen, key, true);
        Byte byte = memory_object(run, change.address.object)->bytes[change.address.offset];
        if (byte.value == change.old.value && byte.place == change.old.place)
            continue;
        Address start = {change.address.object, change.address.offset - byte.place};
        Value value = byte.place <= change.address.offset ? memory_peek(run, start) : (Value){0};
        if (value.size <= byte.place)
            outcome->is_plain = false;
        else
            outcome->cells[outcome->count++] = (Cell){.address = start, .value = value};
        for (uint32_t place = 0; place < value.size; place++)
            map_set(&seen, map_pair(start.object, start.offset + place), true);
    }
    map_clear(&seen);
    return outcome;
}

static uint32_t walk(void *context)
{
    const Region *region = context;
    Run *run = region->run;
    memory_rewind(run, region->mark);
    if (execute_apart(run, region->code) != FLOW_NEXT)
        return outcome_keep(run, &(Outcome){false, 0});
    if (!run->m->branch->parent)
        return outcome_keep(run, &(Outcome){true, 0});
    Outcome *outcome = list_changes(region);
    for (Cell *cell = outcome->cells; outcome->is_plain && cell < outcome->cells + outcome->count;
         cell++)
        *cell = cell_at(run, cell->address, cell->value);
    return outcome_keep(run, outcome);
}

static const Cell *find_cell(const Outcome *outcome, Address address)
{
    for (uint32_t i = 0; i < outcome->count; i++)
        if (outcome->cells[i].address.object == address.object &&
            outcome->cells[i].address.offset == address.offset)
            return &outcome->cells[i];
    return NULL;
}

static void list_outcomes(const Branch *tree, IdList *outcomes)
{
    if (tree->condition != NONE) {
        list_outcomes(tree->sides[0], outcomes);
        list_outcomes(tree->sides[1], outcomes);
    } else if (tree->outcome != NONE) {
        array_push(outcomes, tree->outcome);
    }
}

static bool is_number_like(Value a, Value b)
{
    return a.kind == b.kind && a.size == b.size &&
           (a.kind == VALUE_INTEGER ||
            (a.kind == VALUE_FLOAT && a.real.term != NONE && b.real.term != NONE));
}

/* Whether each path leaves a number of the cell's kind there, and nothing else over it. */
static bool is_selectable(Run *run, const IdList *outcomes, const Cell *cell)
{
    for (uint32_t i = 0; i < outcomes->count; i++) {
        const Outcome *outcome = outcome_at(run, outcomes->items[i]);
        const Cell *own = find_cell(outcome, cell->address);
        if (!is_number_like(own ? own->value : memory_peek(run, cell->address), cell->value))
            return false;
        for (const Cell *other = outcome->cells; other < outcome->cells + outcome->count; other++)
            if (other != own && other->address.object == cell->address.object &&
                other->address.offset < cell->address.offset + cell->value.size &&
                cell->address.offset < other->address.offset + other->value.size)
                return false;
    }
    return true;
}

/* One cell for each place that some path changed; NULL if the paths cannot be merged. */
static const Outcome *list_places(Run *run, const Branch *tree)
{
    IdList outcomes = {0};
    list_outcomes(tree, &outcomes);
    bool is_plain = outcomes.count > 1;
    uint32_t most = 0;
    for (uint32_t i = 0; i < outcomes.count; i++) {
        is_plain &= outcome_at(run, outcomes.items[i])->is_plain;
        most += outcome_at(run, outcomes.items[i])->count;
    }
    Outcome *places = memory_allocate(1, outcome_size(most));
    for (uint32_t i = 0; is_plain && i < outcomes.count; i++) {
        const Outcome *outcome = outcome_at(run, outcomes.items[i]);
        for (const Cell *cell = outcome->cells; is_plain && cell < outcome->cells + outcome->count;
             cell++)
            if (!find_cell(places, cell->address)) {
                is_plain = is_selectable(run, &outcomes, cell);
                places->cells[places->count++] = *cell;
            }
    }
    const Outcome *kept = is_plain ? outcome_at(run, outcome_keep(run, places)) : NULL;
    free(places);
    array_clear(&outcomes);
    return kept;
}

/* Its term is NONE if no path of the tree comes to an end. */
static Cell selection(Run *run, const Branch *tree, const Cell *before)
{
    Machine *m = run->m;
    if (tree->condition == NONE) {
        if (tree->outcome == NONE)
            return (Cell){.term = NONE};
        const Cell *own = find_cell(outcome_at(run, tree->outcome), before->address);
        return own ? *own : *before;
    }
    Cell then = selection(run, tree->sides[1], before),
         otherwise = selection(run, tree->sides[0], before);
    if (then.term == NONE || otherwise.term == NONE)
        return then.term == NONE ? otherwise : then;
    if (then.term != otherwise.term)
        then.term =
            machine_note_origin(m, term_if(&m->store, tree->condition, then.term, otherwise.term));
    then.range = range_hull(m, then.range, otherwise.range);
    if (then.value.real.sign != otherwise.value.real.sign)
        then.value.real.sign = form_of_atom(m, (Atom){.kind = ATOM_SIGN,
                                                      .term = then.term,
                                                      .zero = ZERO_SELECTED,
                                                      .condition = tree->condition,
                                                      .left = then.value.real.sign,
                                                      .right = otherwise.value.real.sign});
    return then;
}

static void select_into(Run *run, const Branch *tree, const Cell *place)
{
    Machine *m = run->m;
    Value old = memory_peek(run, place->address);
    Cell before =
        cell_at(run, place->address, is_number_like(old, place->value) ? old : (Value){0});
    Cell cell = selection(run, tree, &before);
    Value value = cell.value;
    range_note(m, cell.term, cell.range);
    if (value.kind == VALUE_INTEGER) {
        value.integer = form_of_term(m, cell.term);
    } else {
        value.real = (Float){value.real.format, cell.term, value.real.sign, NONE};
        if (!m->is_ideal)
            grid_note(m, cell.term, format_grid(value.real.format));
    }
    memory_store(run, place->address, field_whole(&(Type){.size = value.size, .name = ""}), value);
}

bool execute_merged(Run *run, const Code *code)
{
    Machine *m = run->m;
    Region region = {run, code, memory_mark(run)};
    uint32_t known = m->trail.count, accesses = run->accesses.count;
    const Branch *tree = path_explore(m, walk, &region);
    if (m->is_exhausted)
        path_abandon(m);
    Duty duties = {DUTY_REGION, NONE, code, NULL, tree};
    if (tree->condition == NONE && tree->outcome != NONE &&
        outcome_at(run, tree->outcome)->is_plain) {
        path_add_duty(m, duties);
        return true;
    }
    memory_rewind(run, region.mark);
    facts_rewind(m, known);
    memory_forget_accesses(run, accesses, region.mark.objects);
    const Outcome *places = list_places(run, tree);
    if (!places)
        return false;
    path_add_duty(m, duties);
    m->at = code;
    for (uint32_t i = 0; i < places->count; i++)
        select_into(run, tree, &places->cells[i]);
    return true;
}
