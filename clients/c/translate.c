#include "c/translate.h"

#include "c/run/memory.h"
#include "c/write.h"

#include <string.h>

/* Paths that fork in a loop are merged once there are more than this. */
enum { MOST_PATHS_THROUGH_LOOPS = 64 };

typedef struct {
    Run run;
    Claim claim;
    Ports ports;
    MemoryMark start;
    uint32_t paths, output;
} Translator;

static uint32_t walk(void *context)
{
    Translator *translator = context;
    Run *run = &translator->run;
    memory_rewind(run, translator->start);
    run->paths++;
    run->steps = run->accesses.count = 0;
    run->m->is_exhausted |=
        !run->merges && run->forks_in_loops && ++translator->paths > MOST_PATHS_THROUGH_LOOPS;
    path_spend(run->m);
    return ports_call(&translator->ports, run, &translator->claim);
}

static TermId output_at(void *context, uint32_t outcome)
{
    const Translator *translator = context;
    return translator->run.records.records.items[outcome][translator->output];
}

static bool has_outcome(const Branch *branch)
{
    return branch->condition == NONE
               ? branch->outcome != NONE
               : has_outcome(branch->sides[0]) || has_outcome(branch->sides[1]);
}

/* The refusal at the end of each path, if they all have one; else NULL. */
static const Duty *certain_refusal(const Branch *branch)
{
    if (branch->condition != NONE)
        return certain_refusal(branch->sides[0]) ? certain_refusal(branch->sides[1]) : NULL;
    const Duty *last = branch->duties.count ? &array_last(&branch->duties) : NULL;
    return last && last->kind == DUTY_REFUSAL ? last : NULL;
}

/* NULL after a diagnostic. */
static const Branch *explore(Translator *translator, bool is_ideal)
{
    Run *run = &translator->run;
    Machine *m = run->m;
    Report *report = &run->program->report;
    const Branch *tree = NULL;
    m->is_ideal = is_ideal;
    for (int attempt = 0; attempt < 2 && !tree; attempt++) {
        run->merges = attempt;
        m->work = translator->paths = 0;
        m->is_exhausted = run->forks_in_loops = false;
        facts_rewind(m, 0);
        tree = path_explore(m, walk, translator);
        tree = m->is_exhausted ? NULL : tree;
    }
    if (!tree) {
        report_refuse(report, extent_place(report, translator->ports.function->name_extent),
                      "this function has too many paths; narrow its inputs, and give each loop a "
                      "fixed number of rounds");
        return NULL;
    }
    const Duty *refusal = certain_refusal(tree);
    if (refusal) {
        report_refuse(report, extent_place(report, refusal->at->extent), "%s", refusal->text);
        return NULL;
    }
    for (translator->output = 0; translator->output < translator->ports.outputs.count;
         translator->output++) {
        Port *output = &translator->ports.outputs.items[translator->output];
        /* With no path to the end, the goals cannot all hold, unless the hypotheses never do. */
        if (output->is_ideal == is_ideal)
            output->term =
                has_outcome(tree) ? path_select(m, tree, output_at, translator) : number_of(m, 0);
    }
    return tree;
}

/* An output has no meaning on a path that fails a goal of safety, so those cannot rest on one. */
static bool check_hypotheses(const Translator *translator)
{
    const Claim *claim = &translator->claim;
    const Store *store = &translator->run.m->store;
    IdList roots = {0}, terms = {0};
    for (uint32_t i = 0; i < claim->hypotheses.count; i++)
        formula_append_terms(&roots, store, claim->hypotheses.items[i]);
    term_collect(&terms, store, roots.items, roots.count);
    const char *found = NULL;
    for (uint32_t i = 0; i < terms.count; i++)
        for (uint32_t j = 0; term_kind(store, terms.items[i]) == TERM_VARIABLE &&
                             j < translator->ports.outputs.count;
             j++)
            if (!strcmp(term_name(store, terms.items[i]), translator->ports.outputs.items[j].name))
                found = translator->ports.outputs.items[j].name;
    array_clear(&roots);
    array_clear(&terms);
    return !found ||
           report_refuse(&translator->run.program->report, claim->place,
                         "'%s' is an output, so it cannot be in the hypotheses of the run; "
                         "write 'inputs -> (condition -> goal)'",
                         found);
}

static bool has_output(const Ports *ports, const char *name)
{
    for (uint32_t i = 0; i < ports->outputs.count; i++)
        if (!strcmp(ports->outputs.items[i].name, name))
            return true;
    return false;
}

static bool parse_claim(Translator *translator)
{
    const Ports *ports = &translator->ports;
    Claim *claim = &translator->claim;
    const char *const results[] = {"result", "ideal"};
    for (size_t i = 0; i < COUNT_OF(results); i++)
        if (claim_mentions(claim, results[i]) && !has_output(ports, results[i]))
            return report_refuse(&translator->run.program->report, claim->place,
                                 "'%s' returns '%s', not a number that '%s' could name",
                                 ports->function->name, ports->function->result->name, results[i]);
    Text definitions = {0};
    text_append(&definitions, script_roundings);
    for (uint32_t i = 0; i < ports->inputs.count; i++)
        port_define(&definitions, &ports->inputs.items[i]);
    bool is_parsed = claim_parse(claim, &translator->run, &definitions);
    text_clear(&definitions);
    return is_parsed && check_hypotheses(translator);
}

static void translate(json_t *translation, Translator *translator)
{
    bool has_ideal = false;
    for (uint32_t i = 0; i < translator->ports.outputs.count; i++)
        has_ideal |= translator->ports.outputs.items[i].is_ideal;
    const Branch *trees[2] = {explore(translator, false), NULL};
    if (trees[0] && (!has_ideal || (trees[1] = explore(translator, true))))
        script_write(translation, &translator->run, &translator->ports, &translator->claim, trees);
}

void function_translate(json_t *translation, Program *program, const Function *function, Span claim)
{
    Machine machine;
    machine_init(&machine);
    Translator translator = {.run = {.m = &machine, .program = program}};
    translator.start = memory_mark(&translator.run);
    if (claim_read(&translator.claim, &translator.run, claim)) {
        ports_init(&translator.ports, &machine, function, &translator.claim);
        if (parse_claim(&translator))
            translate(translation, &translator);
        ports_clear(&translator.ports);
    }
    claim_clear(&translator.claim);
    run_clear(&translator.run);
    machine_clear(&machine);
}
