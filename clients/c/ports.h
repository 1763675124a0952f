/* The numbers that go into a function and come out of it, under the names that a formula uses. */
#pragma once

#include "c/claim.h"

typedef struct {
    const char *name;
    uint32_t parameter; /* NONE for the result */
    Field field;        /* within the parameter, what it points to, or the result */
    TermId term;        /* of an output, NONE until the paths are known */
    /* Of an input: the variables whose rounding it is, and that gives its zero a sign. */
    const char *variable, *sign_variable;
    bool is_bounded; /* the hypotheses keep it off the ends of its type */
    bool is_ideal;   /* an output of the run without roundings */
} Port;

typedef struct {
    const Function *function;
    ARRAY(Port) inputs, outputs; /* of the outputs, only the result and those that are named */
    Names names;                 /* all of the script's */
} Ports;

void ports_init(Ports *ports, Machine *m, const Function *function, const Claim *claim);
void ports_clear(Ports *ports);
/* Appends `x = binary64(x_);` and a newline. */
void port_define(Text *text, const Port *input);
/* The numbers of its type. */
Range port_range(Machine *m, const Port *input);

/* Calls the function on the current path. Returns a record in run->records, of the term that each
 * output has. */
uint32_t ports_call(Ports *ports, Run *run, const Claim *claim);
