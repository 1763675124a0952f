/* The texts of a session, and their parse. */
#include "session/session.h"

#include "fpcore/fpcore.h"
#include "script/parse.h"
#include "session/inquiry.h"

typedef struct {
    uint32_t id;
    bool is_goal;
    char *text;
    size_t length;
    ClauseId clause; /* of a goal */
} Addition;

struct Session {
    Store store;
    Strategy *strategy;
    char *source;
    size_t length;
    Options given;           /* what the script was parsed with */
    Translation translation; /* of a source in another language */
    Script script;
    bool parses;
    Diagnostics diagnostics;                          /* of the script, then of the additions */
    uint32_t own_diagnostics, own_clauses, own_hints; /* what the script itself has */
    ARRAY(Addition) additions;
    bool additions_parse;
    const char *query;
    bool is_new;
    size_t fresh_memory; /* after the first request on this store; 0 before it */
};

Session *session_create(void)
{
    Session *session = memory_allocate(1, sizeof *session);
    session->strategy = strategy_create(&session->store);
    session->source = memory_copy_string("", 0);
    return session;
}

void session_destroy(Session *session)
{
    if (!session)
        return;
    for (uint32_t i = 0; i < session->additions.count; i++)
        free(session->additions.items[i].text);
    array_clear(&session->additions);
    diagnostics_clear(&session->diagnostics);
    strategy_destroy(session->strategy);
    script_clear(&session->script);
    translation_clear(&session->translation);
    store_clear(&session->store);
    free(session->source);
    free(session);
}

size_t session_memory(const Session *session)
{
    const Store *store = &session->store;
    return sizeof *session + session->length + store->arena.total + session->script.arena.total +
           store->terms.capacity * (sizeof(Term) + 2 * sizeof(IndexCell)) +
           store->formulas.capacity * (sizeof(Formula) + 2 * sizeof(IndexCell)) +
           session->script.occurrences.capacity * sizeof(Occurrence) +
           session->translation.script.capacity + array_bytes(&session->translation.passages) +
           strategy_memory(session->strategy);
}

static bool is_overgrown(const Session *session)
{
    return session->fresh_memory &&
           session_memory(session) > GROWTH_LIMIT * session->fresh_memory + GROWTH_ALLOWANCE;
}

static bool parse_addition(Session *session, Addition *addition, Diagnostics *diagnostics)
{
    if (!addition->is_goal)
        return script_parse_hints(&session->script, &session->store, addition->text,
                                  addition->length, addition->id, diagnostics);
    addition->clause = script_parse_goal(&session->script, &session->store, addition->text,
                                         addition->length, addition->id, diagnostics);
    return addition->clause != NONE;
}

static void parse_additions(Session *session)
{
    script_truncate(&session->script, session->own_clauses, session->own_hints);
    for (uint32_t i = session->own_diagnostics; i < session->diagnostics.count; i++)
        free(session->diagnostics.items[i].message);
    session->diagnostics.count = session->own_diagnostics;
    session->is_new = session->additions_parse = true;
    for (uint32_t i = 0; i < session->additions.count && session->parses; i++)
        session->additions_parse &=
            parse_addition(session, &session->additions.items[i], &session->diagnostics);
}

static bool is_translated(const Session *session)
{
    return session->given.language != LANGUAGE_GAPPA;
}

/* The parser's warnings would be about a text that nobody wrote. */
static bool parse_translation(Session *session)
{
    Translation *translation = &session->translation;
    if (!fpcore_translate(translation, session->source, session->length, &session->given,
                          &session->diagnostics))
        return false;
    Diagnostics own = {0};
    bool parses = script_parse(&session->script, &session->store, translation->script.bytes,
                               translation->script.length, &session->given, &own);
    for (uint32_t i = 0; i < own.count; i++)
        if (diagnostic_severity(own.items[i].kind) == SEVERITY_ERROR)
            diagnostics_add(&session->diagnostics, own.items[i].kind,
                            translation_place(translation, own.items[i].span),
                            "in the translation: %s", own.items[i].message);
    diagnostics_clear(&own);
    return parses;
}

static void parse(Session *session, const Options *options)
{
    script_clear(&session->script);
    translation_clear(&session->translation);
    diagnostics_clear(&session->diagnostics);
    if (is_overgrown(session)) {
        strategy_destroy(session->strategy);
        store_clear(&session->store);
        session->strategy = strategy_create(&session->store);
        session->fresh_memory = 0;
    }
    session->given = *options;
    session->parses = is_translated(session)
                          ? parse_translation(session)
                          : script_parse(&session->script, &session->store, session->source,
                                         session->length, options, &session->diagnostics);
    session->own_diagnostics = session->diagnostics.count;
    session->own_clauses = session->script.clauses.count;
    session->own_hints = session->script.hints.count;
    parse_additions(session);
}

bool session_update(Session *session, const char *source, size_t length, const Options *options,
                    Diagnostics *diagnostics)
{
    char *copy = memory_copy_string(source, length);
    free(session->source);
    session->source = copy;
    session->length = length;
    parse(session, options);
    diagnostics_append(diagnostics, &session->diagnostics);
    return session->parses;
}

static bool add(Session *session, Addition addition, const char *text, Diagnostics *diagnostics)
{
    if (!session->parses) {
        diagnostics_append(diagnostics, &session->diagnostics);
        return false;
    }
    Diagnostics own = {0};
    addition.text = memory_copy_string(text, addition.length);
    bool parses = parse_addition(session, &addition, &own);
    diagnostics_append(diagnostics, &own);
    if (parses) {
        array_push(&session->additions, addition);
        diagnostics_append(&session->diagnostics, &own);
        session->is_new |= !addition.is_goal;
    } else {
        free(addition.text);
    }
    diagnostics_clear(&own);
    return parses;
}

bool session_add_goal(Session *session, uint32_t id, const char *text, size_t length,
                      Diagnostics *diagnostics)
{
    return add(session, (Addition){id, true, NULL, length, NONE}, text, diagnostics);
}

bool session_add_hint(Session *session, uint32_t id, const char *text, size_t length,
                      Diagnostics *diagnostics)
{
    return add(session, (Addition){id, false, NULL, length, NONE}, text, diagnostics);
}

static Addition *find_addition(const Session *session, uint32_t id)
{
    for (uint32_t i = 0; i < session->additions.count; i++)
        if (session->additions.items[i].id == id)
            return &session->additions.items[i];
    return NULL;
}

bool session_remove(Session *session, uint32_t id)
{
    Addition *addition = find_addition(session, id);
    if (!addition)
        return false;
    free(addition->text);
    const Addition *last = &session->additions.items[--session->additions.count];
    memmove(addition, addition + 1, (size_t)(last - addition) * sizeof *addition);
    parse_additions(session);
    return true;
}

static const char *source_of(const void *context, uint32_t origin)
{
    const Session *session = context;
    if (origin == 0)
        return is_translated(session) ? session->translation.script.bytes : session->source;
    return origin == QUERY_ORIGIN ? session->query : find_addition(session, origin)->text;
}

void session_name_result(const Session *session, Result *result)
{
    const char *name = session->translation.name;
    if (name && !result->name)
        result->name = memory_copy_string(name, strlen(name));
}

/* False, with the result set, if some text is malformed. */
static bool begin(Session *session, const Options *options, bool is_whole, Result *result)
{
    if (is_overgrown(session) || !options_parse_alike(options, &session->given))
        parse(session, options);
    session->script.options.timeout = options->timeout;
    session->script.options.effort = options->effort;
    session->script.options.explain = options->explain;
    session_name_result(session, result);
    bool parses = session->parses && session->additions_parse;
    if (is_whole || !parses)
        diagnostics_append(&result->diagnostics, &session->diagnostics);
    if (!parses)
        result->status = STATUS_ERROR;
    return parses;
}

/* With `goal` NONE, the script's formula and every added goal. */
static bool ask(Session *session, ClauseId goal, Inquiry inquiry, Result *result)
{
    IdList goals = {0};
    for (uint32_t i = 0; i < session->additions.count; i++)
        if (goal == NONE && session->additions.items[i].is_goal)
            array_push(&goals, session->additions.items[i].clause);
    if (goal != NONE)
        array_push(&goals, goal);
    Script *script = &session->script;
    uint32_t clauses = script->clauses.count;
    Hazards hazards = {0};
    if (goal == NONE && script->options.safety)
        hazards = hazards_find(&session->store, script, &goals, is_translated(session));
    for (uint32_t i = 0; i < hazards.count; i++)
        array_push(&goals, hazard_state(&session->store, script, hazards.items[i]));
    Plan plan;
    plan_build(&plan, &session->store, script, goal == NONE, goals.items, goals.count);
    plan.unwritten = hazards.count;
    inquiry.store = &session->store;
    inquiry.strategy = session->strategy;
    inquiry.script = script;
    inquiry.plan = &plan;
    inquiry.sources = (Sources){source_of, session};
    inquiry.hazards = &hazards;
    inquiry.presentation =
        (Presentation){&session->store, script,
                       is_translated(session) ? &session->translation : NULL, session->source};
    inquiry.is_new = session->is_new;
    inquiry.is_whole = goal == NONE;
    bool certified = inquire(&inquiry, result);
    session->is_new = false;
    if (!session->fresh_memory)
        session->fresh_memory = session_memory(session);
    script_truncate(script, clauses, script->hints.count);
    plan_clear(&plan);
    array_clear(&hazards);
    array_clear(&goals);
    return certified;
}

void session_prove(Session *session, const Options *options, const Observer *observer,
                   Result *result)
{
    session_certify(session, options, observer, FORMAT_COQ, result, NULL);
}

bool session_certify(Session *session, const Options *options, const Observer *observer,
                     CertificateFormat format, Result *result, Text *certificate)
{
    return begin(session, options, true, result) &&
           ask(session, NONE,
               (Inquiry){.observer = observer, .certificate = certificate, .format = format},
               result);
}

void session_plot(Session *session, const Options *options, Result *result, Plot *plot)
{
    if (begin(session, options, true, result))
        ask(session, NONE, (Inquiry){.plot = plot}, result);
}

void session_prove_goal(Session *session, uint32_t id, const Options *options,
                        const Observer *observer, Result *result)
{
    if (!begin(session, options, false, result))
        return;
    const Addition *addition = find_addition(session, id);
    if (addition && addition->is_goal)
        ask(session, addition->clause, (Inquiry){.observer = observer}, result);
    else
        result->status = STATUS_ERROR;
}

void session_query(Session *session, const char *expression, size_t length, const Options *options,
                   const Observer *observer, Result *result)
{
    if (!begin(session, options, false, result))
        return;
    Script *script = &session->script;
    uint32_t clauses = script->clauses.count;
    ClauseId query = script_parse_query(script, &session->store, expression, length, QUERY_ORIGIN,
                                        &result->diagnostics);
    session->query = expression;
    if (query == NONE)
        result->status = STATUS_ERROR;
    else
        ask(session, query, (Inquiry){.observer = observer}, result);
    script_truncate(script, clauses, script->hints.count);
}
