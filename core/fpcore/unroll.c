#include "fpcore/unroll.h"

#include "fpcore/number.h"
#include "fpcore/operation.h"
#include "fpcore/signature.h"

/* A special form under way. A starred one binds in sequence, not all at once. */
typedef struct {
    Translator *translator;
    const Datum *datum, *parts;
    const RoundingContext *context;
    bool is_starred;
} Special;

static NodeId part(const Special *form, const Datum *expression)
{
    return unroll(form->translator, expression, form->context);
}

static NodeId typed_part(const Special *form, const Datum *expression, NodeType type)
{
    return translator_require(form->translator, part(form, expression), type, expression);
}

/* The library has no places of its own. */
static void stand_at(Translator *translator, const Datum *datum)
{
    if (!translator_is_in_library(translator))
        translator->graph.place = datum_span(datum);
}

/* ---- Conditions ---- */

static NodeId unroll_if(const Special *form)
{
    const Graph *graph = &form->translator->graph;
    NodeId condition = typed_part(form, &form->parts[1], TYPE_BOOLEAN);
    if (condition == NONE)
        return NONE;
    if (node_at(graph, condition).kind == NODE_TRUTH)
        return part(form, &form->parts[node_is_truth(graph, condition, true) ? 2 : 3]);
    NodeId taken = part(form, &form->parts[2]);
    NodeId other = taken == NONE ? NONE : part(form, &form->parts[3]);
    stand_at(form->translator, form->datum);
    return other == NONE ? NONE
                         : operation_select(form->translator, condition, taken, other, form->datum);
}

static NodeId unroll_connective(const Special *form)
{
    Graph *graph = &form->translator->graph;
    bool decisive = datum_is(form->parts, "or");
    NodeId all = graph_leaf(graph, NODE_TRUTH, !decisive);
    for (uint32_t i = 1; i < form->datum->count && !node_is_truth(graph, all, decisive); i++) {
        NodeId next = typed_part(form, &form->parts[i], TYPE_BOOLEAN);
        if (next == NONE)
            return NONE;
        stand_at(form->translator, form->datum);
        all = graph_apply(graph, decisive ? NODE_OR : NODE_AND, all, next);
    }
    return all;
}

/* ---- Bindings: lists of [NAME VALUE] or of [NAME INITIAL UPDATE] ---- */

static bool check_bindings(const Special *form, const Datum *bindings, uint32_t size)
{
    const Datum *wrong = bindings->kind == DATUM_LIST ? NULL : bindings;
    for (uint32_t i = 0; !wrong && i < bindings->count; i++) {
        const Datum *binding = &bindings->items[i];
        if (binding->kind != DATUM_LIST || binding->count != size ||
            binding->items->kind != DATUM_SYMBOL)
            wrong = binding;
    }
    if (wrong)
        translator_refuse(form->translator, DIAGNOSTIC_SYNTAX, wrong,
                          "expected a list of bindings, each %s",
                          size == 2 ? "[NAME VALUE]" : "[NAME INITIAL UPDATE]");
    return !wrong;
}

/* Binds the names anew, or with `first` not NONE, updates the locals from that one on. */
static bool assign(const Special *form, const Datum *bindings, uint32_t first)
{
    Translator *translator = form->translator;
    uint32_t base = translator->values.count, assigned = 0;
    for (uint32_t i = 0; i < bindings->count; i++) {
        NodeId value = part(form, &bindings->items[i].items[first == NONE ? 1 : 2]);
        if (value == NONE)
            return false;
        array_push(&translator->values, value);
        for (; assigned <= i && (form->is_starred || i + 1 == bindings->count); assigned++)
            if (first == NONE)
                translator_bind(translator, bindings->items[assigned].items,
                                translator->values.items[base + assigned]);
            else
                translator_rebind(translator, first + assigned,
                                  translator->values.items[base + assigned]);
    }
    translator->values.count = base;
    return true;
}

/* Which of two values would a name have, if they were bound at once or were both updated? */
static bool check_distinct(const Special *form, const Datum *bindings, uint32_t first)
{
    const Translator *translator = form->translator;
    for (uint32_t i = 0; i < bindings->count; i++) {
        const Datum *name = bindings->items[i].items;
        if (translator->innermost.items[name->symbol] != first + i) {
            translator_refuse(form->translator, DIAGNOSTIC_REDEFINITION, name,
                              "'%.*s' is bound twice in this '%.*s'; choose another name",
                              DATUM_TEXT(name), DATUM_TEXT(form->parts));
            return false;
        }
    }
    return true;
}

static NodeId unroll_let(const Special *form)
{
    const Datum *bindings = &form->parts[1];
    uint32_t first = form->translator->locals.count;
    return check_bindings(form, bindings, 2) && assign(form, bindings, NONE) &&
                   (form->is_starred || check_distinct(form, bindings, first))
               ? part(form, &form->parts[2])
               : NONE;
}

/* ---- Loops ---- */

static NodeId unroll_while(const Special *form)
{
    Translator *translator = form->translator;
    const Datum *test = &form->parts[1], *state = &form->parts[2];
    uint32_t first = translator->locals.count;
    if (!check_bindings(form, state, 3) || !assign(form, state, NONE) ||
        !check_distinct(form, state, first))
        return NONE;
    if (datum_is(test, "TRUE") && translator_find_local(translator, test->symbol) == NONE)
        return translator_refuse(translator, DIAGNOSTIC_UNSUPPORTED, test,
                                 "this '%.*s' never ends; prove one turn under an invariant",
                                 DATUM_TEXT(form->parts));
    for (NodeId condition; (condition = typed_part(form, test, TYPE_BOOLEAN)) != NONE;) {
        if (node_is_truth(&translator->graph, condition, false))
            return part(form, &form->parts[3]);
        if (!node_is_truth(&translator->graph, condition, true))
            return translator_refuse(
                translator, DIAGNOSTIC_UNSUPPORTED, test,
                "the number of turns of this '%.*s' must be fixed, but its condition "
                "depends on an input, or on a number that is irrational or too long",
                DATUM_TEXT(form->parts));
        if (!assign(form, state, first))
            break;
    }
    return NONE;
}

/* The loops of `for` and `tensor`. Their indices are the locals from `first_index` on. */
typedef struct {
    const Special *form;
    const Datum *indices, *state; /* the second may be NULL */
    const Datum *element;         /* of a tensor, else NULL */
    uint32_t first_index, first_state;
    long sizes[MOST_DIMENSIONS];
} Nest;

/* An index counts as (+ i 1) would, in the context. */
static NodeId run_nest(const Nest *nest, uint32_t depth)
{
    const Special *form = nest->form;
    Translator *translator = form->translator;
    Graph *graph = &translator->graph;
    NodeId done = graph_leaf(graph, NODE_TRUTH, true);
    if (depth == nest->indices->count) {
        if (nest->state && !assign(form, nest->state, nest->first_state))
            return NONE;
        return nest->element ? part(form, nest->element) : done;
    }
    const Datum *written = &nest->indices->items[depth];
    uint32_t first = translator->values.count;
    for (long i = 0; i <= nest->sizes[depth]; i++) {
        NodeId index = graph_integer(graph, i);
        NodeId rounded = context_round(translator, form->context, index, written);
        if (rounded == NONE || !translator_afford(translator, 1, written))
            return NONE;
        if (node_at(graph, rounded).value != node_at(graph, index).value)
            return translator_refuse(translator, DIAGNOSTIC_UNSUPPORTED, written,
                                     "this index reaches %ld, which is no number of the precision",
                                     i);
        translator_rebind(translator, nest->first_index + depth, index);
        if (i == nest->sizes[depth])
            break;
        NodeId inner = run_nest(nest, depth + 1);
        if (inner == NONE)
            return NONE;
        if (nest->element)
            array_push(&translator->values, inner);
    }
    return nest->element ? operation_gather(translator, first, form->datum) : done;
}

static bool read_sizes(Nest *nest)
{
    const Special *form = nest->form;
    if (nest->indices->count > MOST_DIMENSIONS) {
        translator_refuse(form->translator, DIAGNOSTIC_LIMIT, nest->indices,
                          "more indices than the limit of %d", MOST_DIMENSIONS);
        return false;
    }
    for (uint32_t i = 0; i < nest->indices->count; i++) {
        const Datum *size = &nest->indices->items[i].items[1];
        if (!operation_count(form->translator, part(form, size), LIMIT_FPCORE_WEIGHT, size,
                             "a number of turns", &nest->sizes[i]))
            return false;
    }
    return true;
}

/* The initial values are outside the scope of the indices. */
static NodeId unroll_nest(const Special *form)
{
    Translator *translator = form->translator;
    const Datum *last = &form->parts[form->datum->count - 1];
    bool is_tensor = *form->parts->text == 't';
    Nest nest = {.form = form,
                 .indices = &form->parts[1],
                 .state = form->datum->count == 4 ? &form->parts[2] : NULL,
                 .element = is_tensor ? last : NULL,
                 .first_state = translator->locals.count};
    if (!check_bindings(form, nest.indices, 2) || !read_sizes(&nest) ||
        (nest.state && !(check_bindings(form, nest.state, 3) && assign(form, nest.state, NONE))))
        return NONE;
    nest.first_index = translator->locals.count;
    for (uint32_t i = 0; i < nest.indices->count; i++)
        translator_bind(translator, nest.indices->items[i].items,
                        graph_integer(&translator->graph, 0));
    if (!check_distinct(form, nest.indices, nest.first_index) ||
        (nest.state && !check_distinct(form, nest.state, nest.first_state)))
        return NONE;
    NodeId value = run_nest(&nest, 0);
    return is_tensor || value == NONE ? value : part(form, last);
}

/* ---- Calls ---- */

/* A function of the file has its own context, which rounds its arguments. One of the library has
 * numbers for operands, and is exact. The caller's context rounds the result. */
static NodeId call(Translator *translator, uint32_t callee, const Datum *datum, uint32_t first,
                   const RoundingContext *context)
{
    const Definition *definition = &translator->definitions.items[callee];
    const Datum *name = datum->kind == DATUM_LIST ? datum->items : datum;
    uint32_t count = translator->values.count - first;
    bool is_exact = callee < translator->library_count;
    if (definition->form.fault)
        return translator_refuse(translator, DIAGNOSTIC_SYNTAX, name, "'%.*s' is malformed: %s",
                                 DATUM_TEXT(name), definition->form.fault);
    if (count != definition->arguments->count)
        return translator_refuse(translator, DIAGNOSTIC_SYNTAX, datum,
                                 "'%.*s' takes %u operand%s, not %u", DATUM_TEXT(name),
                                 definition->arguments->count,
                                 definition->arguments->count == 1 ? "" : "s", count);
    for (uint32_t i = 0; is_exact && i < count; i++)
        if (translator_require(translator, translator->values.items[first + i], TYPE_NUMBER,
                               &name[1 + i]) == NONE)
            return NONE;
    Frame caller = translator->frame;
    RoundingContext own = is_exact ? CONTEXT_REAL : CONTEXT_BINARY64;
    translator->frame = (Frame){callee, translator->locals.count};
    NodeId value = context_update(translator, &own, definition->properties) &&
                           signature_bind(translator, definition->arguments, &own, first, true)
                       ? unroll(translator, definition->body, &own)
                       : NONE;
    translator->frame = caller;
    stand_at(translator, datum);
    return context_round(translator, context, value, datum);
}

static NodeId unroll_application(Translator *translator, const Datum *datum,
                                 const RoundingContext *context)
{
    const Datum *name = datum->items;
    uint32_t callee = translator_find_callable(translator, name->symbol),
             first = translator->values.count;
    const Operation *operation = callee == NONE ? operation_find(translator, name) : NULL;
    if (callee == NONE && !operation)
        return operation_refuse_name(translator, name, true);
    for (uint32_t i = 1; i < datum->count; i++) {
        NodeId operand = unroll(translator, &datum->items[i], context);
        if (operand == NONE)
            return NONE;
        array_push(&translator->values, operand);
    }
    stand_at(translator, datum);
    return operation ? operation_apply(translator, operation, datum, first, context)
                     : call(translator, callee, datum, first, context);
}

/* ---- Expressions ---- */

static NodeId unroll_annotation(const Special *form)
{
    RoundingContext context = *form->context;
    uint32_t rest = context_annotate(form->translator, &context, form->datum);
    if (rest + 1 != form->datum->count || !rest)
        return translator_refuse(form->translator, DIAGNOSTIC_SYNTAX, form->datum,
                                 "expected (! PROPERTY... EXPRESSION)");
    return unroll(form->translator, &form->parts[rest], &context);
}

static NodeId unroll_literal(Translator *translator, const Datum *datum,
                             const RoundingContext *context)
{
    return context_round(translator, context, number_read(translator, datum), datum);
}

static NodeId unroll_digits(const Special *form)
{
    return unroll_literal(form->translator, form->datum, form->context);
}

static const struct {
    const char *name;
    NodeId (*run)(const Special *form);
    uint32_t count;    /* of its parts, with the name; 0 for any */
    const char *shape; /* of the others */
} specials[] = {
    {"if", unroll_if, 4, "CONDITION THEN ELSE"},
    {"let", unroll_let, 3, "([NAME VALUE]...) BODY"},
    {"let*", unroll_let, 3, "([NAME VALUE]...) BODY"},
    {"while", unroll_while, 4, "CONDITION ([NAME INITIAL UPDATE]...) RESULT"},
    {"while*", unroll_while, 4, "CONDITION ([NAME INITIAL UPDATE]...) RESULT"},
    {"for", unroll_nest, 4, "([INDEX SIZE]...) ([NAME INITIAL UPDATE]...) RESULT"},
    {"for*", unroll_nest, 4, "([INDEX SIZE]...) ([NAME INITIAL UPDATE]...) RESULT"},
    {"tensor", unroll_nest, 3, "([INDEX SIZE]...) ELEMENT"},
    {"tensor*", unroll_nest, 4, "([INDEX SIZE]...) ([NAME INITIAL UPDATE]...) ELEMENT"},
    {"and", unroll_connective, 0, NULL},
    {"or", unroll_connective, 0, NULL},
    {"!", unroll_annotation, 0, NULL},
    {"#", unroll_annotation, 0, NULL},
    {"digits", unroll_digits, 0, NULL},
};

static NodeId unroll_list(Translator *translator, const Datum *datum,
                          const RoundingContext *context)
{
    const Datum *name = datum->items;
    if (!datum->count || name->kind != DATUM_SYMBOL)
        return translator_refuse(translator, DIAGNOSTIC_SYNTAX, datum,
                                 "expected an operation first, as in (+ x 1)");
    for (size_t i = 0; i < COUNT_OF(specials); i++) {
        if (!datum_is(name, specials[i].name))
            continue;
        if (specials[i].count && datum->count != specials[i].count)
            return translator_refuse(translator, DIAGNOSTIC_SYNTAX, datum, "expected (%s %s)",
                                     specials[i].name, specials[i].shape);
        if (!translator->loop &&
            (specials[i].run == unroll_while || specials[i].run == unroll_nest))
            translator->loop = datum;
        bool is_starred = name->text[name->end - name->start - 1] == '*';
        return specials[i].run(&(Special){translator, datum, datum->items, context, is_starred});
    }
    return unroll_application(translator, datum, context);
}

static NodeId unroll_symbol(Translator *translator, const Datum *name,
                            const RoundingContext *context)
{
    NodeId local = translator_find_local(translator, name->symbol);
    if (local != NONE)
        return local;
    if (datum_is(name, "TRUE") || datum_is(name, "FALSE"))
        return graph_leaf(&translator->graph, NODE_TRUTH, datum_is(name, "TRUE"));
    if (datum_is(name, "INFINITY"))
        return graph_leaf(&translator->graph, NODE_INFINITY, 1);
    uint32_t constant = translator_find_callable(translator, name->symbol);
    if (constant >= translator->library_count ||
        translator->definitions.items[constant].arguments->count)
        return operation_refuse_name(translator, name, false);
    return call(translator, constant, name, translator->values.count, context);
}

static NodeId unroll_datum(Translator *translator, const Datum *datum,
                           const RoundingContext *context)
{
    switch (datum->kind) {
    case DATUM_LIST:
        return unroll_list(translator, datum, context);
    case DATUM_SYMBOL:
        return unroll_symbol(translator, datum, context);
    case DATUM_NUMBER:
        return unroll_literal(translator, datum, context);
    case DATUM_STRING:
        return translator_refuse(translator, DIAGNOSTIC_SYNTAX, datum,
                                 "a string is not an expression");
    case DATUM_INVALID:
        break;
    }
    return translator_refuse(
        translator, DIAGNOSTIC_SYNTAX, datum,
        "'%.*s' is neither a number, such as -1.5e3, 1/3 or 0x1.8p-2, nor a name in ASCII",
        DATUM_TEXT(datum));
}

NodeId unroll(Translator *translator, const Datum *expression, const RoundingContext *context)
{
    stand_at(translator, expression);
    if (!translator_afford(translator, 1, expression))
        return NONE;
    if (translator->depth == LIMIT_FPCORE_NESTING)
        return translator_refuse(translator, DIAGNOSTIC_LIMIT, expression,
                                 "with its calls, this is nested deeper than the limit of %d",
                                 LIMIT_FPCORE_NESTING);
    uint32_t locals = translator->locals.count, values = translator->values.count;
    const Datum *loop = translator->loop;
    translator->depth++;
    NodeId value = unroll_datum(translator, expression, context);
    translator->depth--;
    translator->loop = loop;
    translator->values.count = values;
    translator_unbind(translator, locals);
    return value;
}
