/* How many proofs to run at a time, by default. */
#pragma once

/* The processors that this process may run on, or its quota if that is less. At least 1. */
unsigned processors_available(void);

/* The least CPU quota of this process's control groups and their ancestors, of either version, in
 * processors rounded up; UINT_MAX for none. `root` stands before every path that is read. */
unsigned processors_quota(const char *root);
