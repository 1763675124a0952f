/* A script, the goals and hints added to it, and the facts known so far. A one-shot proof is a
 * session that is opened, proved and destroyed. A session belongs to one thread at a time.
 *
 * Texts are UTF-8 and are copied. Results and diagnostics are appended to, and belong to the
 * caller. Ids of goals and hints are the caller's choice: nonzero, and distinct within a session.
 */
#pragma once

#include "emit/certificate.h"
#include "term/options.h"
#include "verdict/result.h"

typedef struct Session Session;
typedef struct Plot Plot;

/* How a caller follows a request. Any member may be NULL, and so may the observer. */
typedef struct {
    void *context;
    bool (*cancelled)(void *context); /* polled often; true ends the request as a timeout */
    void (*bound)(void *context, const GoalResult *goal); /* each time a checked range tightens */
    void (*diagnostic)(void *context, const Diagnostic *diagnostic); /* each, as it is found */
    void (*progress)(void *context, uint32_t done, uint32_t total);  /* of a proof by paths */
} Observer;

Session *session_create(void);
void session_destroy(Session *session);

/* A request is all the calls up to one that gives a Result, and they share one timeout. The first
 * call that has options starts the clock, unless this does; it also lets parsing be cancelled. */
void session_start_request(Session *session, double timeout, const Observer *observer);
/* Whether the request's time ran out during a parse. The call then failed with no diagnostic, and a
 * Result is a timeout without goals. The next request parses again. */
bool session_is_late(const Session *session);

/* Replaces the script, keeping the facts that still stand. Returns false if the text is malformed:
 * requests then end with STATUS_ERROR, and the facts wait for the next edit. */
bool session_update(Session *session, const char *source, size_t length, const Options *options,
                    Diagnostics *diagnostics);

/* The script's formula and the added goals. The result repeats the script's diagnostics. `options`
 * are those before the script's `#@` lines, here and below. */
void session_prove(Session *session, const Options *options, const Observer *observer,
                   Result *result);

/* Adds a formula under the script's hypotheses, proving nothing yet. False if it is malformed. */
bool session_add_goal(Session *session, uint32_t id, const char *text, size_t length,
                      Diagnostics *diagnostics);
/* That goal alone. */
void session_prove_goal(Session *session, uint32_t id, const Options *options,
                        const Observer *observer, Result *result);
bool session_add_hint(Session *session, uint32_t id, const char *text, size_t length,
                      Diagnostics *diagnostics);
/* Removes a goal or a hint; false if there is none of that id. */
bool session_remove(Session *session, uint32_t id);

/* As the goal `expression in ?`, which is not kept. Its spans have the origin QUERY_ORIGIN. */
#define QUERY_ORIGIN UINT32_MAX
void session_query(Session *session, const char *expression, size_t length, const Options *options,
                   const Observer *observer, Result *result);

/* As session_prove, and appends the certificate if the result is proved or conditional. Returns
 * whether it did; if such a result has none, a DIAGNOSTIC_NO_CERTIFICATE says why. */
bool session_certify(Session *session, const Options *options, const Observer *observer,
                     CertificateFormat format, Result *result, Text *certificate);

/* As session_prove, and fills an empty plot if the result has goals. */
void session_plot(Session *session, const Options *options, Result *result, Plot *plot);

/* Gives the result the name of the function that was translated, if there is one. */
void session_name_result(const Session *session, Result *result);
/* Roughly the bytes that the session holds. */
size_t session_memory(const Session *session);
