#include "batch/junit.h"

#include "term/encoding.h"

#include <stdbool.h>
#include <string.h>

static void write_escaped(Text *text, const char *bytes, bool in_attribute)
{
    for (size_t length = strlen(bytes), size; length; bytes += size, length -= size) {
        uint32_t c = 0;
        size = utf8_read(&c, bytes, length);
        bool is_blank = c == '\t' || c == '\n' || c == '\r';
        if (!size || (c < ' ' && !is_blank) || c == 0xFFFE || c == 0xFFFF)
            text_append(text, "\uFFFD");
        else if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\r' ||
                 (is_blank && in_attribute))
            text_format(text, "&#%u;", c);
        else
            text_append_bytes(text, bytes, size);
        size += !size;
    }
}

static void write_attribute(Text *text, const char *name, const char *value)
{
    text_format(text, " %s=\"", name);
    write_escaped(text, value, true);
    text_append(text, "\"");
}

void junit_write_case(Text *cases, const TestCase *test)
{
    static const char *const elements[] = {
        [GRADE_PASS] = "system-out", [GRADE_FAILURE] = "failure", [GRADE_ERROR] = "error"};
    text_append(cases, "    <testcase classname=\"ulpine\"");
    Text name = {0};
    text_append(&name, test->path);
    if (test->function)
        text_format(&name, ": %s", test->function);
    write_attribute(cases, "name", name.bytes);
    text_clear(&name);
    write_attribute(cases, "file", test->path);
    text_format(cases, " time=\"%.6f\">\n      <%s", test->seconds, elements[test->grade]);
    if (test->grade != GRADE_PASS) {
        write_attribute(cases, "type", test->status);
        write_attribute(cases, "message", test->status);
    }
    text_append(cases, ">");
    write_escaped(cases, test->details, false);
    text_format(cases, "</%s>\n    </testcase>\n", elements[test->grade]);
}

void junit_write_report(Text *report, const Text *cases, const unsigned counts[GRADE_COUNT],
                        double seconds)
{
    Text totals = {0};
    text_format(&totals, "name=\"ulpine\" tests=\"%u\" failures=\"%u\" errors=\"%u\" time=\"%.3f\"",
                counts[GRADE_PASS] + counts[GRADE_FAILURE] + counts[GRADE_ERROR],
                counts[GRADE_FAILURE], counts[GRADE_ERROR], seconds);
    text_format(report,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<testsuites %s>\n  <testsuite %s skipped=\"0\">\n",
                totals.bytes, totals.bytes);
    text_append_bytes(report, text_string(cases), cases->length);
    text_append(report, "  </testsuite>\n</testsuites>\n");
    text_clear(&totals);
}
