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
    bool is_unread;                                   /* its last parse was cut short */
    Diagnostics diagnostics;                          /* of the script, then of the additions */
    uint32_t own_diagnostics, own_clauses, own_hints; /* what the script itself has */
    ARRAY(Addition) additions;
    bool additions_parse;
    const char *query;
    bool is_new;
    Timetable timetable;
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

void session_start_request(Session *session, double timeout, const Observer *observer)
{
    session->timetable = timetable_start(timeout);
    timetable_observe(&session->timetable, observer);
}

/* Starts a request if none is under way, and lets the observer cancel it. */
static void join_request(Session *session, const Options *options, const Observer *observer)
{
    if (!session->timetable.start)
        session_start_request(session, options->timeout, NULL);
    timetable_observe(&session->timetable, observer);
}

static void end_request(Session *session, Result *result)
{
    result->statistics.milliseconds += 1000 * (deadline_now() - session->timetable.start);
    session->timetable = (Timetable){0};
}

bool session_is_late(const Session *session)
{
    return session->timetable.texts.passed;
}

static bool parse_addition(Session *session, Addition *addition, Diagnostics *diagnostics)
{
    Deadline *deadline = &session->timetable.texts;
    if (!addition->is_goal)
        return script_parse_hints(&session->script, &session->store, addition->text,
                                  addition->length, addition->id, deadline, diagnostics);
    addition->clause = script_parse_goal(&session->script, &session->store, addition->text,
                                         addition->length, addition->id, deadline, diagnostics);
    return addition->clause != NONE;
}

/* Nothing is kept of a parse that was cut short, not even its errors. */
static void discard_parse(Session *session)
{
    script_clear(&session->script);
    diagnostics_clear(&session->diagnostics);
    session->own_diagnostics = session->own_clauses = session->own_hints = 0;
    session->parses = false;
    session->is_unread = true;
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
    if (session_is_late(session))
        discard_parse(session);
}

static bool is_translated(const Session *session)
{
    return session->given.language != LANGUAGE_GAPPA;
}

/* The parser's warnings would be about a text that nobody wrote. */
static bool parse_translation(Session *session)
{
    Translation *translation = &session->translation;
    Deadline *deadline = &session->timetable.texts;
    if (!fpcore_translate(translation, session->source, session->length, &session->given, deadline,
                          &session->diagnostics))
        return false;
    Diagnostics own = {0};
    bool parses = script_parse(&session->script, &session->store, translation->script.bytes,
                               translation->script.length, &session->given, deadline, &own);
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
    discard_parse(session);
    translation_clear(&session->translation);
    if (is_overgrown(session)) {
        strategy_destroy(session->strategy);
        store_clear(&session->store);
        session->strategy = strategy_create(&session->store);
        session->fresh_memory = 0;
    }
    session->given = *options;
    session->is_unread = false;
    session->parses =
        is_translated(session)
            ? parse_translation(session)
            : script_parse(&session->script, &session->store, session->source, session->length,
                           options, &session->timetable.texts, &session->diagnostics);
    session->own_diagnostics = session->diagnostics.count;
    session->own_clauses = session->script.clauses.count;
    session->own_hints = session->script.hints.count;
    parse_additions(session);
}

bool session_update(Session *session, const char *source, size_t length, const Options *options,
                    Diagnostics *diagnostics)
{
    join_request(session, options, NULL);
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
    if (session->is_unread)
        parse(session, &session->given);
    if (!session->parses) {
        diagnostics_append(diagnostics, &session->diagnostics);
        return false;
    }
    Diagnostics own = {0};
    addition.text = memory_copy_string(text, addition.length);
    bool parses = parse_addition(session, &addition, &own);
    if (!session_is_late(session))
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

/* False, with the result set, if some text is malformed or there was no time to parse it. */
static bool begin(Session *session, const Options *options, const Observer *observer, bool is_whole,
                  Result *result)
{
    join_request(session, options, observer);
    if (session->is_unread || is_overgrown(session) ||
        !options_parse_alike(options, &session->given))
        parse(session, options);
    session->script.options.threads = options->threads;
    session->script.options.effort = options->effort;
    session->script.options.explain = options->explain;
    session_name_result(session, result);
    bool parses = session->parses && session->additions_parse && !session_is_late(session);
    if (is_whole || !parses)
        diagnostics_append(&result->diagnostics, &session->diagnostics);
    if (!parses)
        result->status = session_is_late(session) ? STATUS_TIMEOUT : STATUS_ERROR;
    return parses;
}

/* The last goals rule out the hazards. */
static bool plan_and_inquire(Session *session, const IdList *goals, Inquiry inquiry, Result *result)
{
    Script *script = &session->script;
    Plan plan;
    plan_build(&plan, &session->store, script, inquiry.is_whole, goals->items, goals->count);
    plan.unwritten = inquiry.hazards->count;
    inquiry.store = &session->store;
    inquiry.strategy = session->strategy;
    inquiry.script = script;
    inquiry.plan = &plan;
    inquiry.sources = (Sources){source_of, session};
    inquiry.presentation =
        (Presentation){&session->store, script,
                       is_translated(session) ? &session->translation : NULL, session->source};
    inquiry.timetable = &session->timetable;
    inquiry.is_new = session->is_new;
    bool certified = inquire(&inquiry, result);
    session->is_new = false;
    if (!session->fresh_memory && !session_is_late(session))
        session->fresh_memory = session_memory(session);
    plan_clear(&plan);
    return certified;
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
    Deadline *deadline = &session->timetable.texts;
    Hazards hazards = {0};
    if (goal == NONE && script->options.safety)
        hazards = hazards_find(&session->store, script, &goals, is_translated(session), deadline);
    for (uint32_t i = 0; i < hazards.count && !deadline_poll(deadline); i++)
        array_push(&goals, hazard_state(&session->store, script, hazards.items[i]));
    inquiry.hazards = &hazards;
    inquiry.is_whole = goal == NONE;
    bool certified = false;
    if (deadline->passed) /* some goals of safety may be missing */
        result_give_up(result);
    else
        certified = plan_and_inquire(session, &goals, inquiry, result);
    script_truncate(script, clauses, script->hints.count);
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
    bool certified =
        begin(session, options, observer, true, result) &&
        ask(session, NONE,
            (Inquiry){.observer = observer, .certificate = certificate, .format = format}, result);
    end_request(session, result);
    return certified;
}

void session_plot(Session *session, const Options *options, Result *result, Plot *plot)
{
    if (begin(session, options, NULL, true, result))
        ask(session, NONE, (Inquiry){.plot = plot}, result);
    end_request(session, result);
}

void session_prove_goal(Session *session, uint32_t id, const Options *options,
                        const Observer *observer, Result *result)
{
    if (begin(session, options, observer, false, result)) {
        const Addition *addition = find_addition(session, id);
        if (addition && addition->is_goal)
            ask(session, addition->clause, (Inquiry){.observer = observer}, result);
        else
            result->status = STATUS_ERROR;
    }
    end_request(session, result);
}

static void query(Session *session, size_t length, const Observer *observer, Result *result)
{
    Script *script = &session->script;
    uint32_t clauses = script->clauses.count;
    ClauseId goal =
        script_parse_query(script, &session->store, session->query, length, QUERY_ORIGIN,
                           &session->timetable.texts, &result->diagnostics);
    if (session_is_late(session)) {
        diagnostics_clear(&result->diagnostics);
        result->status = STATUS_TIMEOUT;
    } else if (goal == NONE) {
        result->status = STATUS_ERROR;
    } else {
        ask(session, goal, (Inquiry){.observer = observer}, result);
    }
    script_truncate(script, clauses, script->hints.count);
}

void session_query(Session *session, const char *expression, size_t length, const Options *options,
                   const Observer *observer, Result *result)
{
    session->query = expression;
    if (begin(session, options, observer, false, result))
        query(session, length, observer, result);
    end_request(session, result);
}
