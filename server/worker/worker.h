/* A worker process: it reads jobs and does them, one at a time, until the server goes. */
#pragma once

/* The folder of the cache on disk may be NULL. */
void worker_serve(unsigned memory_mib, const char *cache_folder);
