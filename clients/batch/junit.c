#include "batch/junit.h"

#include "common/xml.h"

static void write_attribute(Text *text, const char *name, const char *value)
{
    text_format(text, " %s=\"", name);
    xml_escape(text, value, true);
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
    xml_escape(cases, test->details, false);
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
