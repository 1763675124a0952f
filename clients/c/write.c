#include "c/write.h"

#include "c/printer.h"
#include "rpc.h"

#include <string.h>

const char script_roundings[] = "@binary32 = float<ieee_32,ne>;\n@binary64 = float<ieee_64,ne>;\n";

typedef struct {
    Printer printer;
    Ports *ports;
    const Claim *claim;
    IdList roots, terms; /* those that the script needs, and all within them */
    Map needed;
    bool is_ideal;
    bool is_first; /* of the conjuncts under way */
    int depth;
} Writer;

static bool has_goals(const Branch *branch)
{
    for (uint32_t i = 0; i < branch->duties.count; i++)
        if (!branch->duties.items[i].region || has_goals(branch->duties.items[i].region))
            return true;
    return branch->condition != NONE &&
           (has_goals(branch->sides[0]) || has_goals(branch->sides[1]));
}

static void list_roots(IdList *roots, const Store *store, const Branch *branch)
{
    for (uint32_t i = 0; i < branch->duties.count; i++) {
        const Duty *duty = &branch->duties.items[i];
        if (duty->region)
            list_roots(roots, store, duty->region);
        else if (duty->formula != NONE)
            formula_append_terms(roots, store, duty->formula);
    }
    if (branch->condition == NONE || !(has_goals(branch->sides[0]) || has_goals(branch->sides[1])))
        return;
    formula_append_terms(roots, store, branch->condition);
    list_roots(roots, store, branch->sides[0]);
    list_roots(roots, store, branch->sides[1]);
}

static bool needs(const Writer *writer, TermId term)
{
    return map_get(&writer->needed, term) != NONE;
}

/* The accuracy of a call speaks of its arguments, which may hold other calls. */
static void list_terms(Writer *writer)
{
    const Run *run = writer->printer.run;
    for (bool is_growing = true; is_growing;) {
        writer->terms.count = 0;
        term_collect(&writer->terms, &run->m->store, writer->roots.items, writer->roots.count);
        for (uint32_t i = 0; i < writer->terms.count; i++)
            map_set(&writer->needed, writer->terms.items[i], true);
        is_growing = false;
        for (uint32_t i = 0; i < run->estimates.count; i++) {
            Estimate estimate = run->estimates.items[i];
            if (needs(writer, estimate.value) && !needs(writer, estimate.exact)) {
                array_push(&writer->roots, estimate.exact);
                is_growing = true;
            }
        }
    }
}

static bool needs_input(const Writer *writer, const Port *input)
{
    return needs(writer, input->term) || claim_mentions(writer->claim, input->name) ||
           (input->parameter != NONE &&
            writer->ports->function->variables[input->parameter]->type->kind != TYPE_POINTER);
}

static Span place_of(const Writer *writer, Extent extent)
{
    return extent_place(&writer->printer.run->program->report, extent);
}

static json_t *write_inputs(Writer *writer)
{
    Printer *printer = &writer->printer;
    json_t *list = json_array();
    for (uint32_t i = 0; i < writer->ports->inputs.count; i++) {
        const Port *input = &writer->ports->inputs.items[i];
        if (!needs_input(writer, input))
            continue;
        size_t start = printer->text.length;
        port_define(&printer->text, input);
        printer_mark(
            printer, start,
            place_of(writer, writer->ports->function->variables[input->parameter]->extent));
        printer_name(printer, input->term, input->name);
        const Type *type = input->field.type;
        json_array_append_new(list,
                              json_pack("{ss ss ss si}", "name", input->name, "variable",
                                        input->variable, "sign", input->sign_variable, "width",
                                        type->kind == TYPE_FLOAT ? 8 * type->size : 0));
    }
    return list;
}

static int width_of(const Store *store, TermId rounded)
{
    return rounding_has_format_of(term_rounding(store, rounded), layouts[BINARY32].nearest) ? 32
                                                                                            : 64;
}

static void write_estimates(Writer *writer, json_t *inputs)
{
    Printer *printer = &writer->printer;
    const Run *run = printer->run;
    for (uint32_t i = 0; i < run->estimates.count; i++) {
        Estimate estimate = run->estimates.items[i];
        if (!needs(writer, estimate.value))
            continue;
        const char *name = names_take(&writer->ports->names, estimate.accuracy->name, "_call");
        const char *variable = names_take(&writer->ports->names, name, "_");
        int width = width_of(&run->m->store, estimate.value);
        size_t start = printer->text.length;
        text_format(&printer->text, "%s = binary%d(%s);\n", name, width, variable);
        printer_mark(printer, start, place_of(writer, estimate.at->extent));
        printer_name(printer, estimate.value, name);
        json_array_append_new(
            inputs, json_pack("{ss ss si}", "name", name, "variable", variable, "width", width));
    }
}

static void write_outputs(Writer *writer)
{
    Printer *printer = &writer->printer;
    for (uint32_t i = 0; i < writer->ports->outputs.count; i++) {
        const Port *output = &writer->ports->outputs.items[i];
        if (printer_name_of(printer, output->term) == output->name)
            continue;
        text_format(&printer->text, "%s = ", output->name);
        print_term(printer, output->term);
        text_append(&printer->text, ";\n");
    }
}

/* Defines the error of each call, and appends the hypothesis that bounds it. */
static json_t *write_accuracies(Writer *writer, Printer *hypotheses)
{
    Printer *printer = &writer->printer;
    const Run *run = printer->run;
    json_t *assumptions = json_array();
    for (const Accuracy *accuracy = run->accuracies.items;
         accuracy && accuracy < run->accuracies.items + run->accuracies.count; accuracy++) {
        size_t known = hypotheses->text.length;
        for (uint32_t i = 0; i < run->estimates.count; i++) {
            Estimate estimate = run->estimates.items[i];
            if (estimate.accuracy != accuracy || !needs(writer, estimate.value))
                continue;
            const char *value = printer_name_of(printer, estimate.value);
            const char *name = names_take(&writer->ports->names, value, "_error");
            text_format(&printer->text, "%s = ulps(binary%d, %s, ", name,
                        width_of(&run->m->store, estimate.value), value);
            print_term(printer, estimate.exact);
            text_append(&printer->text, "); # bounded by assumption\n");
            text_format(&hypotheses->text, " |%s| <= ", name);
            print_term(hypotheses, accuracy->ulps);
            text_append(&hypotheses->text, " ->");
        }
        if (hypotheses->text.length == known)
            continue;
        json_t *text = json_sprintf("%s is within %g ulp", accuracy->name,
                                    mpq_get_d(term_value(&run->m->store, accuracy->ulps)));
        json_array_append_new(
            assumptions,
            report_place(&run->program->report, json_pack("{so}", "text", text), accuracy->place));
    }
    return assumptions;
}

static void write_claim(Writer *writer, uint32_t start, uint32_t end)
{
    Printer *printer = &writer->printer;
    Span place = writer->claim->place;
    size_t known = printer->text.length;
    text_append_bytes(&printer->text, writer->claim->text.bytes + start, end - start);
    json_object_set_new(
        printer_mark(printer, known, (Span){place.start + start, place.start + end, place.origin}),
        "verbatim", json_true());
}

static void write_input_ranges(Writer *writer)
{
    Printer *printer = &writer->printer;
    Machine *m = printer->run->m;
    for (uint32_t i = 0; i < writer->ports->inputs.count; i++) {
        const Port *input = &writer->ports->inputs.items[i];
        if (input->is_bounded || !needs_input(writer, input))
            continue;
        Range range = port_range(m, input);
        text_append(&printer->text, " ");
        print_literal(
            printer,
            (Literal){formula_range(&m->store, input->term, NONE, range.lower, range.upper), true});
        text_append(&printer->text, " ->");
    }
}

static void start_conjunct(Writer *writer)
{
    enum { DEEPEST_INDENT = 30 };
    if (!writer->is_first)
        text_format(&writer->printer.text, "\n%*s/\\ ",
                    2 * (writer->depth < DEEPEST_INDENT ? writer->depth : DEEPEST_INDENT), "");
    writer->is_first = false;
}

static void write_goal(Writer *writer, const Duty *duty, Literal literal)
{
    Printer *printer = &writer->printer;
    start_conjunct(writer);
    size_t start = printer->text.length;
    if (literal.formula == NONE)
        text_append(&printer->text, "1 <= 0");
    else
        print_literal(printer, literal);
    json_t *passage = printer_mark(printer, start, place_of(writer, duty->at->extent));
    json_object_set_new(passage, duty->kind == DUTY_REFUSAL ? "refusal" : "claim",
                        rpc_string(duty->text));
    json_object_set_new(passage, "safety",
                        json_string(duty->kind == DUTY_OVERFLOW ? "overflow" : "domain"));
    if (writer->is_ideal)
        json_object_set_new(passage, "ideal", json_true());
}

/* The duty of a branch that has no other than not to be reached; or NULL. */
static const Duty *sole_fault(const Branch *branch)
{
    const Duty *duty = branch->duties.count == 1 ? branch->duties.items : NULL;
    return duty && !duty->region && duty->formula == NONE ? duty : NULL;
}

static void write_goals(Writer *writer, const Branch *branch)
{
    for (uint32_t i = 0; i < branch->duties.count; i++) {
        const Duty *duty = &branch->duties.items[i];
        if (duty->region)
            write_goals(writer, duty->region);
        else
            write_goal(writer, duty, (Literal){duty->formula, true});
    }
    for (int side = 2; branch->condition != NONE && side--;)
        if (sole_fault(branch->sides[side]))
            write_goal(writer, sole_fault(branch->sides[side]),
                       (Literal){branch->condition, !side});
    for (int side = 2; branch->condition != NONE && side--;) {
        if (sole_fault(branch->sides[side]) || !has_goals(branch->sides[side]))
            continue;
        start_conjunct(writer);
        text_append(&writer->printer.text, "(");
        print_literal(&writer->printer, (Literal){branch->condition, side});
        text_append(&writer->printer.text, " -> ");
        writer->is_first = true;
        writer->depth++;
        write_goals(writer, branch->sides[side]);
        writer->depth--;
        text_append(&writer->printer.text, ")");
    }
}

static void write_formula(Writer *writer, const Text *hypotheses, const Branch *const trees[2])
{
    const Claim *claim = writer->claim;
    Text *text = &writer->printer.text;
    write_claim(writer, 0, claim->opening + 1);
    write_input_ranges(writer);
    write_claim(writer, claim->opening + 1, claim->conclusion);
    text_format(text, "%s (", text_string(hypotheses));
    write_claim(writer, claim->conclusion, claim->closing);
    text_append(text, ")");
    for (int i = 0; i < 2 && trees[i]; i++) {
        writer->is_ideal = i;
        write_goals(writer, trees[i]);
    }
    text_append(text, " ");
    write_claim(writer, claim->closing, (uint32_t)claim->text.length);
    text_append(text, "\n");
}

void script_write(json_t *translation, Run *run, Ports *ports, const Claim *claim,
                  const Branch *const trees[2])
{
    Writer writer = {.printer = {.run = run, .passages = json_array()},
                     .ports = ports,
                     .claim = claim,
                     .depth = 1};
    Printer *printer = &writer.printer, hypotheses = {.run = run};
    for (uint32_t i = 0; i < ports->outputs.count; i++)
        array_push(&writer.roots, ports->outputs.items[i].term);
    for (int i = 0; i < 2 && trees[i]; i++)
        list_roots(&writer.roots, &run->m->store, trees[i]);
    list_terms(&writer);
    text_append(&printer->text, script_roundings);
    json_t *inputs = write_inputs(&writer);
    write_estimates(&writer, inputs);
    print_definitions(printer, &writer.terms, &writer.roots, ports);
    write_outputs(&writer);
    json_object_set_new(translation, "assumptions", write_accuracies(&writer, &hypotheses));
    write_formula(&writer, &hypotheses.text, trees);
    json_object_set_new(translation, "script", rpc_string(printer->text.bytes));
    json_object_set(translation, "passages", printer->passages);
    json_object_set_new(translation, "inputs", inputs);
    printer_clear(printer);
    printer_clear(&hypotheses);
    array_clear(&writer.roots);
    array_clear(&writer.terms);
    map_clear(&writer.needed);
}
