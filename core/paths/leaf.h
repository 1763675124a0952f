/* One path of a program, with what its conditions say of its inputs. */
#pragma once

#include "paths/job.h"

/* As job_solve. If `for_range`, the job has one goal, which is a range: its answer then has a
 * `bound`, or a `proof` of absurdity, and no other proof. */
void leaf_solve(Job *job, bool for_range, const Options *options, mpfr_prec_t precision,
                Deadline *deadline);
