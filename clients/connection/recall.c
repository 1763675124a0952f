#include "connection/recall.h"

#include "answer.h"
#include "base/deadline.h"
#include "result_json.h"

#include <string.h>

static Digest read_question(Document *document, Question question)
{
    document_init(document, text_string(question.source), question.source->length,
                  question.options->language == LANGUAGE_GAPPA);
    return key_of_proof(document->digest, question.options, question.format);
}

static Document *only_text(void *document, uint32_t origin)
{
    (void)origin;
    return document;
}

static json_t *result_of(const Answer *answer, Document *document, Statistics statistics)
{
    Text text = {0};
    text_append(&text, "{");
    answer_write(&text, answer, &(Origins){only_text, document});
    text_append(&text, ",\"stats\":");
    statistics_write(&text, &statistics, true);
    text_append(&text, "}");
    json_t *result = json_loadb(text.bytes, text.length, JSON_ALLOW_NUL, NULL);
    text_clear(&text);
    return result;
}

json_t *result_recall(DiskCache *disk, Question question)
{
    if (!disk)
        return NULL;
    double start = deadline_now();
    Document document;
    Text packed = {0};
    json_t *result = NULL;
    if (disk_find(disk, read_question(&document, question), &packed)) {
        Answer answer;
        answer_unpack(&answer, packed.bytes);
        result = result_of(&answer, &document, answer_reuse(&answer, deadline_now() - start));
        if (question.format)
            json_object_set_new(
                result, "certificate",
                rpc_string(answer.certificate.length ? answer.certificate.bytes : NULL));
        answer_clear(&answer);
    }
    text_clear(&packed);
    document_release(&document);
    return result;
}

static json_int_t offset_of(const LineIndex *lines, const json_t *range, const char *side)
{
    return line_index_offset(lines, position_read(json_object_get(range, side)));
}

/* Writes each range as answer_init reads it. */
static void count_in_bytes(json_t *value, const LineIndex *lines)
{
    for (size_t i = 0; i < json_array_size(value); i++)
        count_in_bytes(json_array_get(value, i), lines);
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at)) {
        json_t *member = json_object_iter_value(at);
        if (json_is_object(member) && !strcmp(json_object_iter_key(at), "range"))
            json_object_iter_set_new(value, at,
                                     json_pack("[iII]", 0, offset_of(lines, member, "start"),
                                               offset_of(lines, member, "end")));
        else
            count_in_bytes(member, lines);
    }
}

static void read_answer(Answer *answer, const json_t *result, Document *document)
{
    LineIndex lines;
    line_index_init(&lines, document->bytes, document->length);
    json_t *members = json_deep_copy(result);
    json_object_del(members, "stats");
    json_object_del(members, "certificate");
    count_in_bytes(members, &lines);
    Text text = {0};
    rpc_write(&text, members);
    answer_init(answer, text.bytes, text.length, &(Origins){only_text, document});
    if (rpc_member(result, "certificate"))
        text_append(&answer->certificate, rpc_member(result, "certificate"));
    const json_t *statistics = json_object_get(result, "stats");
    answer->statistics.facts_computed =
        (uint64_t)(json_integer_value(json_object_get(statistics, "facts_computed")) +
                   json_integer_value(json_object_get(statistics, "facts_reused")));
    text_clear(&text);
    json_decref(members);
    line_index_clear(&lines);
}

/* An error's message may name a line. */
static bool is_repeatable(const json_t *result, const Options *options)
{
    const json_t *diagnostics = json_object_get(result, "diagnostics");
    for (size_t i = 0; i < json_array_size(diagnostics); i++)
        if (!strcmp(rpc_member(json_array_get(diagnostics, i), "severity"), "error"))
            return false;
    const json_t *spent = json_object_get(json_object_get(result, "stats"), "milliseconds");
    return result_status(result) < STATUS_TIMEOUT &&
           is_within_timeout(json_number_value(spent) / 1e3, options);
}

void result_keep(DiskCache *disk, Question question, const json_t *result)
{
    if (!disk || !is_repeatable(result, question.options))
        return;
    Document document;
    Digest key = read_question(&document, question);
    Answer answer;
    Text packed = {0};
    read_answer(&answer, result, &document);
    answer_pack(&packed, &answer);
    disk_store(disk, key, &packed);
    text_clear(&packed);
    answer_clear(&answer);
    document_release(&document);
}

bool status_shows_this_build(const json_t *status)
{
    return rpc_member(status, "build") && !strcmp(rpc_member(status, "build"), build_name());
}
