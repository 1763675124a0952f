/* One job, from its texts to its last report. */
#pragma once

#include "worker/memo.h"

void job_perform(Job *job, Shelf *shelf, DiskCache *disk);
