/* Prints the Coq certificate of the steps on standard input, right or wrong, and fails if the C
 * checker rejects them. Its argument is a script, for the names. Each line is a rule, a predicate,
 * the premises' line numbers from 0, a colon, and the claim as in sketch.h. What is `given` is
 * assumed, and the last claim is the statement. A second argument, hol-light, asks for that
 * certificate instead. */
#include "certificates/sketch.h"
#include "emit/coq/coq.h"
#include "emit/hol_light/hol_light.h"
#include "proof/check.h"

#include <stdio.h>
#include <string.h>

static Rule rule_named(const char *name)
{
    for (int rule = 0; rule < RULE_COUNT; rule++)
        if (!strcmp(name, rule_name((Rule)rule)))
            return (Rule)rule;
    abort();
}

static Predicate predicate_named(const char *name)
{
    static const char *const names[] = {"BND", "ABS", "REL",  "FIX",   "FLT",
                                        "NZR", "EQL", "TRUE", "FALSE", "ABSURD"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (!strcmp(name, names[i]))
            return (Predicate)i;
    abort();
}

static void read_step(Sketch *sketch, char *line)
{
    char *words = strsep(&line, ":");
    Rule rule = rule_named(strsep(&words, " "));
    Predicate predicate = predicate_named(strsep(&words, " "));
    IdList premises = {0};
    while (words && *words)
        array_push(&premises, (StepId)strtoul(strsep(&words, " "), NULL, 10));
    sketch_step(sketch, rule, predicate, line, premises.items, premises.count);
    array_clear(&premises);
}

int main(int argc, char **argv)
{
    if (argc != 2 && argc != 3)
        abort();
    Sketch sketch;
    sketch_init(&sketch, argv[1]);
    char *line = NULL;
    for (size_t size = 0; getline(&line, &size, stdin) > 0;)
        read_step(&sketch, line);
    free(line);

    const Proof *proof = &sketch.proof;
    Theorem theorem = {
        &sketch.store, &sketch.script, array_last(&proof->steps).claim.subject, {0}, proof};
    for (uint32_t i = 0; i < proof->hypotheses.count; i++)
        array_push(&theorem.assumptions, proof->hypotheses.items[i].formula);
    bool holds = proof_check(proof, &sketch.store, NULL, NULL);
    Text text = {0};
    (argc == 3 ? hol_light_write : coq_write)(&text, &theorem);
    fputs(text_string(&text), stdout);
    text_clear(&text);
    array_clear(&theorem.assumptions);
    sketch_clear(&sketch);
    return holds ? EXIT_SUCCESS : EXIT_FAILURE;
}
