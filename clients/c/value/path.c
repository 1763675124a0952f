#include "c/value/path.h"

#include "base/text.h"

#include <assert.h>

enum { MOST_PATHS = 4000, MOST_WORK = 10000000 };

static Branch *branch_create(Machine *m, Branch *parent)
{
    Branch *branch = arena_copy(
        &m->arena, &(Branch){.condition = NONE, .parent = parent, .outcome = NONE}, sizeof *branch);
    array_push(&m->branches, branch);
    return branch;
}

static void enter(Machine *m, Branch *branch)
{
    m->branch = branch;
    m->is_replaying = branch->is_entered;
    branch->is_entered = true;
}

static uint32_t walk_once(Machine *m, uint32_t (*walk)(void *context), void *context)
{
    jmp_buf ending;
    m->ending = &ending;
    if (setjmp(ending))
        return NONE;
    return walk(context);
}

Branch *path_explore(Machine *m, uint32_t (*walk)(void *context), void *context)
{
    Branch *outer = m->branch, *root = branch_create(m, NULL);
    bool was_replaying = m->is_replaying;
    jmp_buf *outer_ending = m->ending;
    uint32_t known = m->trail.count;
    for (uint32_t paths = 0; !root->is_finished && !m->is_exhausted; paths++) {
        facts_rewind(m, known);
        enter(m, root);
        uint32_t outcome = walk_once(m, walk, context);
        Branch *end = m->branch;
        assert(end->condition == NONE || m->is_exhausted);
        end->outcome = outcome;
        end->is_finished = true;
        for (; end->parent && end->parent->sides[0]->is_finished; end = end->parent)
            end->parent->is_finished = true;
        m->is_exhausted |= paths == MOST_PATHS;
    }
    m->branch = outer;
    m->is_replaying = was_replaying;
    m->ending = outer_ending;
    return root;
}

bool path_fork(Machine *m, FormulaId condition)
{
    uint32_t truth = fact_get(m, FACT_TRUTH, condition);
    if (truth != NONE)
        return truth;
    Branch *branch = m->branch;
    if (!m->is_replaying) {
        branch->condition = condition;
        branch->sides[0] = branch_create(m, branch);
        branch->sides[1] = branch_create(m, branch);
    }
    assert(branch->condition == condition);
    bool holds = !branch->sides[1]->is_finished;
    m->forks++;
    enter(m, branch->sides[holds]);
    fact_set(m, FACT_TRUTH, condition, holds);
    return holds;
}

void path_spend(Machine *m)
{
    m->is_exhausted |= ++m->work > MOST_WORK;
    if (m->is_exhausted)
        path_abandon(m);
}

void path_add_duty(Machine *m, Duty duty)
{
    if (!m->is_replaying)
        array_push(&m->branch->duties, duty);
}

void path_abandon(Machine *m)
{
    longjmp(*m->ending, 1);
}

void path_fault(Machine *m, DutyKind kind, const char *claim)
{
    path_add_duty(m, (Duty){kind, NONE, m->at, claim, NULL});
    path_abandon(m);
}

void path_refuse(Machine *m, const char *format, ...)
{
    Text reason = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&reason, format, arguments);
    va_end(arguments);
    const char *kept = arena_copy_string(&m->arena, reason.bytes, reason.length);
    text_clear(&reason);
    path_fault(m, DUTY_REFUSAL, kept);
}

TermId path_select(Machine *m, const Branch *tree, TermId (*leaf)(void *context, uint32_t outcome),
                   void *context)
{
    if (tree->condition == NONE)
        return tree->outcome == NONE ? NONE : leaf(context, tree->outcome);
    TermId then = path_select(m, tree->sides[1], leaf, context);
    TermId otherwise = path_select(m, tree->sides[0], leaf, context);
    if (then == NONE || otherwise == NONE || then == otherwise)
        return then == NONE ? otherwise : then;
    return term_if(&m->store, tree->condition, then, otherwise);
}
