/* Control passes to a label or a case by entering each statement around it in turn, with
 * run->sought set, so that their tests and the statements before are passed over. */
#include "c/run/execute.h"

#include "c/run/operate.h"

#include <string.h>

enum { MOST_STEPS = 300000, MOST_OPEN_ROUNDS = 128 };

static bool encloses(const Code *code, const Code *inner)
{
    while (inner && inner != code)
        inner = inner->parent;
    return inner;
}

static void forget_value(Run *run, const Variable *variable)
{
    memory_fill(run, (Address){run->frame.first_object + variable->slot, 0}, variable->type->size,
                NONE);
}

/* The variables that a block declares end with it. */
static void leave_scope(Run *run, const Code *code)
{
    for (uint32_t i = 0; i < code->count; i++)
        if (code->parts[i]->kind == CODE_DECLARE)
            forget_value(run, code->parts[i]->variable);
        else if (code->parts[i]->kind == CODE_SEQUENCE)
            leave_scope(run, code->parts[i]);
}

static Flow execute_block(Run *run, const Code *code)
{
    Flow flow = FLOW_NEXT;
    do {
        flow = FLOW_NEXT;
        for (uint32_t i = 0; i < code->count && flow == FLOW_NEXT; i++)
            if (!run->sought || encloses(code->parts[i], run->sought))
                flow = execute(run, code->parts[i]);
    } while (flow == FLOW_GOTO && encloses(code, run->sought));
    if (code->kind == CODE_BLOCK && flow != FLOW_RETURN)
        leave_scope(run, code);
    return flow;
}

static bool holds(Run *run, const Code *condition)
{
    return !condition || value_is_true(run->m, evaluate(run, condition));
}

static Flow execute_if(Run *run, const Code *code)
{
    bool is_then = run->sought ? encloses(code->parts[1], run->sought) : holds(run, code->parts[0]);
    const Code *branch = code->parts[is_then ? 1 : 2];
    return branch ? execute(run, branch) : FLOW_NEXT;
}

static Flow execute_loop(Run *run, const Code *code)
{
    uint32_t open_rounds = 0;
    for (bool is_first = true;; is_first = false) {
        uint64_t forks = run->m->forks;
        if (!(is_first && (code->bits || run->sought)) && !holds(run, code->parts[0]))
            return FLOW_NEXT;
        if (run->m->forks != forks && ++open_rounds > MOST_OPEN_ROUNDS) {
            run->m->at = code->parts[0];
            path_refuse(run->m, "the inputs may keep this loop going for more than %d rounds",
                        MOST_OPEN_ROUNDS);
        }
        Flow flow = execute(run, code->parts[1]);
        run->forks_in_loops |= !is_first && run->m->forks != forks;
        if (flow != FLOW_NEXT && flow != FLOW_CONTINUE)
            return flow == FLOW_BREAK ? FLOW_NEXT : flow;
        if (code->parts[2])
            evaluate(run, code->parts[2]);
    }
}

/* The cases of a switch that its value may still match. */
typedef struct {
    Range range;
    const Type *type;
    uint32_t count, wanted;
    const Code *chosen, *fallback;
    Number value; /* of the chosen one */
} Cases;

static void visit_cases(Run *run, const Code *code, Cases *cases)
{
    Machine *m = run->m;
    if (code->kind == CODE_REFUSED &&
        (extent_contains(code->extent, "case") || extent_contains(code->extent, "default"))) {
        evaluate(run, code);
    } else if (code->kind == CODE_CASE && !code->parts[1]) {
        cases->fallback = code;
    } else if (code->kind == CODE_CASE) {
        Number value =
            form_pin(m, value_convert(m, evaluate(run, code->parts[1]), cases->type).integer);
        if (number_compare(m, cases->range.lower, value) <= 0 &&
            number_compare(m, value, cases->range.upper) <= 0 && cases->count++ == cases->wanted) {
            cases->chosen = code;
            cases->value = value;
        }
    }
    for (uint32_t i = 0; code->kind != CODE_SWITCH && i < code->count; i++)
        if (code->parts[i] && (!code->parts[i]->type || code->parts[i]->kind == CODE_REFUSED))
            visit_cases(run, code->parts[i], cases);
}

/* Bisects the cases, which is balanced if they are written in order. */
static const Code *choose_case(Run *run, const Code *code)
{
    Machine *m = run->m;
    Form value = evaluate(run, code->parts[0]).integer;
    for (Range range = form_range(m, form_update(m, value));;) {
        Cases all = {range, code->parts[0]->type, 0, NONE, NULL, NULL, NONE}, middle = all;
        visit_cases(run, code->parts[1], &all);
        if (!all.count)
            return all.fallback;
        middle.wanted = all.count / 2;
        visit_cases(run, code->parts[1], &middle);
        m->at = code->parts[0];
        if (form_is_at_most(m, value, number_offset(m, middle.value, -1)))
            range.upper = number_offset(m, middle.value, -1);
        else if (!form_is_at_most(m, value, middle.value))
            range.lower = number_offset(m, middle.value, 1);
        else
            return middle.chosen;
    }
}

static Flow execute_switch(Run *run, const Code *code)
{
    if (!run->sought && !(run->sought = choose_case(run, code)))
        return FLOW_NEXT;
    Flow flow = execute(run, code->parts[1]);
    return flow == FLOW_BREAK ? FLOW_NEXT : flow;
}

/* Counts the labels of that name. */
static uint32_t find_label(const Code *code, const char *name, const Code **label)
{
    uint32_t count = code->kind == CODE_LABEL && !strcmp(code->text, name);
    if (count)
        *label = code;
    for (uint32_t i = 0; i < code->count; i++)
        count += code->parts[i] ? find_label(code->parts[i], name, label) : 0;
    return count;
}

static Flow execute_goto(Run *run, const Code *code)
{
    if (find_label(run->frame.function->body, code->text, &run->sought) != 1)
        path_refuse(run->m, "the label of this jump is not read");
    return FLOW_GOTO;
}

static Flow execute_return(Run *run, const Code *code)
{
    run->returned = code->parts[0] ? evaluate(run, code->parts[0]) : (Value){0};
    return FLOW_RETURN;
}

Flow execute_apart(Run *run, const Code *code)
{
    Machine *m = run->m;
    m->at = code;
    path_spend(m);
    if (++run->steps > MOST_STEPS)
        path_refuse(m, "more than %d statements are executed before this", MOST_STEPS);
    if (run->sought == code)
        run->sought = NULL;
    if (run->sought && code->type)
        path_refuse(m, "a jump into an expression is not read");
    if (code->kind == CODE_BLOCK || code->kind == CODE_SEQUENCE)
        return execute_block(run, code);
    if (code->kind == CODE_CASE || code->kind == CODE_LABEL)
        return execute(run, code->parts[0]);
    if (code->kind == CODE_IF)
        return execute_if(run, code);
    if (code->kind == CODE_LOOP)
        return execute_loop(run, code);
    if (code->kind == CODE_SWITCH)
        return execute_switch(run, code);
    if (code->kind == CODE_GOTO)
        return execute_goto(run, code);
    if (code->kind == CODE_RETURN)
        return execute_return(run, code);
    if (code->kind == CODE_BREAK || code->kind == CODE_CONTINUE)
        return code->kind == CODE_BREAK ? FLOW_BREAK : FLOW_CONTINUE;
    if (code->kind == CODE_DECLARE)
        forget_value(run, code->variable);
    else
        evaluate(run, code);
    return FLOW_NEXT;
}

Flow execute(Run *run, const Code *code)
{
    bool may_fork = code->type || code->kind == CODE_IF || code->kind == CODE_SWITCH;
    if (run->merges && may_fork && !run->sought && execute_merged(run, code))
        return FLOW_NEXT;
    return execute_apart(run, code);
}
