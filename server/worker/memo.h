/* A worker's use of the cache on disk, for which the server's loop must not wait. */
#pragma once

#include "disk.h"
#include "worker/shelf.h"

/* If the job's answer is there, reports it. */
bool memo_recall(DiskCache *disk, const Job *job);
/* Keeps the answer in the job's last report, if it is one to keep. */
void memo_keep(DiskCache *disk, const Job *job, const Text *report);
