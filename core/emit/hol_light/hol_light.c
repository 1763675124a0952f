#include "emit/hol_light/hol_light.h"

#include "emit/format.h"
#include "emit/hol_light/data.h"
#include "emit/hol_light/dialect.h"
#include "emit/numbering.h"
#include "emit/phrase.h"

enum { LINE_WIDTH = 80 };

static void write_binder(Text *text, const Statement *statement, const TermId *terms,
                         uint32_t count)
{
    size_t line = text->length;
    text_append(text, "!");
    for (uint32_t i = 0; i < count; i++) {
        bool wraps = text->length - line > LINE_WIDTH;
        if (wraps)
            line = text->length;
        text_append(text, wraps ? "\n    " : i ? " " : "");
        text_format(text, "(%s:real)", statement_name(statement, terms[i]));
    }
    text_append(text, ".");
}

static void write_names(Text *text, const Statement *statement)
{
    for (uint32_t i = 0; i < statement->functions.count; i++) {
        text_format(text, "!%s:real", statement->functions.items[i].name);
        for (uint32_t j = 0; j < statement->functions.items[i].arity; j++)
            text_append(text, "->real");
        text_append(text, ".\n   ");
    }
    if (statement->variables.count) {
        write_binder(text, statement, statement->variables.items, statement->variables.count);
        text_append(text, "\n   ");
    }
    for (uint32_t i = 0; i < statement->roundings.count; i++) {
        text_format(text, "let %s = ", statement->roundings.items[i].name);
        hol_light_rounding(text, statement->roundings.items[i].rounding);
        text_append(text, " in\n   ");
    }
    for (uint32_t i = 0; i < statement->definitions.count; i++) {
        TermId term = statement->definitions.items[i];
        text_format(text, "let %s = ", statement_name(statement, term));
        phrase_definition(text, statement, term, ANY_LEVEL);
        text_append(text, " in\n   ");
    }
}

/* Appends the words of the certificate's functions and selections as an OCaml list, if it has any,
 * and reserves them. Other certificates may go on using them as names. */
static void list_words(Text *list, Text *reserved, const Theorem *theorem)
{
    bool is_used[TERM_KIND_COUNT] = {0};
    Numbering numbering;
    numbering_init(&numbering, theorem);
    for (uint32_t i = 0; i < numbering.terms.count; i++)
        is_used[term_kind(theorem->store, numbering.terms.items[i])] = true;
    numbering_clear(&numbering);
    for (int kind = 0; kind < TERM_KIND_COUNT; kind++) {
        const char *word = hol_light_word((TermKind)kind);
        if (!word || !is_used[kind])
            continue;
        text_format(list, "%s\"%s\"", list->length ? "; " : "[", word);
        text_format(reserved, "%s ", word);
    }
    if (list->length)
        text_append(list, "]");
}

void hol_light_write(Text *text, const Theorem *theorem)
{
    Text words = {0}, reserved = {0};
    Dialect dialect = hol_light_dialect;
    text_append(&reserved, dialect.reserved);
    list_words(&words, &reserved, theorem);
    dialect.reserved = text_string(&reserved);
    Statement statement;
    statement_init(&statement, theorem, &dialect);
    text_append(text,
                "(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)\n"
                "\n(* A failure below must not leave an earlier theorem under this name. *)\n"
                "let certified = ();;\n\n");
    phrase_renamings(text, &statement);
    text_format(text, "let certified = Ulpine.certify_%u%s%s (fun () ->\n  ", format_of(theorem),
                words.length ? "_using " : "", text_string(&words));
    /* A quotation calls whichever `parse_term` is in scope. */
    if (statement_has_many_names(&statement))
        text_append(text, "let parse_term = Ulpine.parse_large in\n  ");
    text_append(text, "`");
    write_names(text, &statement);
    phrase_theorem(text, &statement, theorem, write_binder);
    text_append(text, "`)\n\"");
    hol_light_data_write(text, theorem, &statement);
    text_append(text, "\";;\n");
    statement_clear(&statement);
    text_clear(&reserved);
    text_clear(&words);
}
