/* Prints the bounds of the script that is its argument.
 *
 *     cc bounds.c $(pkg-config --cflags --libs ulpine) -o bounds
 *     ./bounds '{ x in [1,3] -> x / 8 in ? }'
 */
#include <stdio.h>
#include <string.h>

#include <ulpine.h>

int main(int count, char **words)
{
    if (count != 2) {
        fputs("Usage: bounds SCRIPT\n", stderr);
        return 2;
    }
    UlpineResult *result = ulpine_prove(words[1], strlen(words[1]), 10, ULPINE_NO_CERTIFICATE);

    const UlpineDiagnostic *note;
    for (size_t i = 0; (note = ulpine_result_diagnostic(result, i)); i++)
        fprintf(stderr, "%u:%u: %s: %s\n", note->line, note->column, note->severity, note->message);

    int proved = ulpine_result_status(result) == ULPINE_PROVED;
    const UlpineGoal *goal;
    for (size_t i = 0; proved && (goal = ulpine_result_goal(result, i)); i++)
        printf("%s in [%s, %s]\n", goal->text, goal->lower ? goal->lower : "-inf",
               goal->upper ? goal->upper : "+inf");

    ulpine_result_free(result);
    return !proved;
}
