/* The interpreter: expressions, statements and calls. */
#pragma once

#include "c/run/memory.h"

/* How control leaves a statement. After a goto, run->sought is its label. */
typedef enum { FLOW_NEXT, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN, FLOW_GOTO } Flow;

/* evaluate.c */
Value evaluate(Run *run, const Code *code);

/* execute.c */
Flow execute(Run *run, const Code *code);
/* The same, but its own paths are not merged. */
Flow execute_apart(Run *run, const Code *code);

/* merge.c: executes a statement on all its paths, and makes one state of theirs by selections.
 * False, with nothing changed, if they differ in more than numbers. */
bool execute_merged(Run *run, const Code *code);

/* call.c */
Value evaluate_call(Run *run, const Code *code);
/* Takes its arguments from the end of run->arguments, and leaves them there. */
Value function_run(Run *run, const Function *function);
