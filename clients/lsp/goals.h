/* The goals of a Result, as an editor shows them. */
#pragma once

#include "lsp/document.h"

bool goal_has_status(const json_t *goal, const char *status);
/* Proved, or conditional. */
bool goal_holds(const json_t *goal);
bool goal_is_asked(const json_t *goal);
/* What stands beside a goal that holds. */
const char *goal_mark(bool is_conditional);
/* What it claims, such as "x <= 1". */
void goal_write_statement(Text *text, const json_t *goal);
/* "[1b-3, 3b-3] ≈ [0.125, 0.375]", marked if it is conditional. When brief, long exact numbers are
 * left out. */
void goal_write_range(Text *text, const json_t *goal, bool brief);
/* The `?` of a goal; false if it has none. */
bool goal_question_mark(const Document *document, const json_t *goal, Span *mark);
