#include "c/annotation.h"

#include "common/annotation.h"

#include <string.h>

static Span start_of(Program *program, const Definition *definition)
{
    Extent extent = unit_extent(definition->unit, definition->cursor);
    extent.end = extent.start;
    return extent_place(&program->report, extent);
}

/* A function whose body is in the unit's own file. */
static bool is_own_function(Program *program, const Definition *definition)
{
    return definition->is_function && !definition->alias &&
           start_of(program, definition).origin == definition->unit->source;
}

/* The function that starts before the next declaration ends; or NULL. */
static Definition *function_after(Program *program, const Unit *unit, uint32_t offset)
{
    const char *text = text_string(&program->report.sources.items[unit->source]->text);
    const char *end = text + offset;
    while (*end && !strchr(";{}", *end))
        end = c_token_end(end);
    for (uint32_t i = 0; i < program->definitions.count; i++) {
        Definition *definition = program->definitions.items[i];
        if (definition->unit != unit || !is_own_function(program, definition))
            continue;
        uint32_t start = start_of(program, definition).start;
        if (start >= offset && text + start < end)
            return definition;
    }
    return NULL;
}

static bool add_annotated(Tasks *tasks, Program *program, const Unit *unit,
                          const Definition *wanted)
{
    const char *text = text_string(&program->report.sources.items[unit->source]->text);
    for (Span claim = {0, 0, unit->source}; annotation_find(text, &claim);) {
        Task task = {function_after(program, unit, claim.end + 2), claim};
        if (!task.definition && !wanted)
            return report_refuse(&program->report, claim,
                                 "this annotation stands before no definition of a function");
        if (wanted && task.definition != wanted)
            continue;
        if (tasks->count && array_last(tasks).definition == task.definition)
            return report_refuse(&program->report, claim,
                                 "a function has one annotation; join the formulas with '/\\'");
        array_push(tasks, task);
    }
    return true;
}

/* NULL if there are none, or several. */
static Definition *only_function(Program *program)
{
    Definition *found = NULL;
    for (uint32_t i = 0; i < program->definitions.count; i++) {
        Definition *definition = program->definitions.items[i];
        if (definition->unit != program->units.items[0] || !definition->is_external ||
            !is_own_function(program, definition))
            continue;
        if (found)
            return NULL;
        found = definition;
    }
    return found;
}

bool tasks_find(Tasks *tasks, Program *program, const char *name, const char *formula)
{
    Report *report = &program->report;
    Span start = {0, 0, program->units.items[0]->source};
    Definition *wanted = name      ? program_find(program, NULL, name)
                         : formula ? only_function(program)
                                   : NULL;
    if (name && (!wanted || !wanted->is_function))
        return report_refuse(report, start, "no function '%s' is defined in the files given", name);
    if (formula && !wanted)
        return report_refuse(report, start,
                             "say with --function which function the formula is about");
    if (formula) {
        Span claim = {0, (uint32_t)strlen(formula), report_source(report, "<formula>", formula)};
        array_push(tasks, ((Task){wanted, claim}));
        return true;
    }
    for (uint32_t i = 0; i < program->given_count; i++)
        if (!add_annotated(tasks, program, program->units.items[i], wanted))
            return false;
    return tasks->count ||
           report_refuse(
               report, wanted ? start_of(program, wanted) : start,
               "there is nothing to prove; give --formula, or write it before the function "
               "in a comment '/* ulpine: { ... } */'");
}
