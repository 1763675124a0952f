/* CPU quotas, read from folders laid out as the kernel's are. */
#include "support/suite.h"

#include "base/memory.h"
#include "processors.h"

#include <ftw.h>
#include <limits.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#define OTHER "22 1 8:1 / / rw,relatime shared:1 - ext4 /dev/sda1 rw\n"
#define UNIFIED(top) OTHER "30 22 0:26 " top " /v2 rw,nosuid shared:4 - cgroup2 cgroup2 rw\n"
#define SEPARATE(top)                                                                              \
    "31 22 0:27 / /set rw - cgroup cgroup rw,cpuset\n"                                             \
    "32 22 0:28 " top " /v1 rw - cgroup cgroup rw,cpu,cpuacct\n"

static const struct {
    unsigned quota;
    const char *groups, *mounts, *files[4][2];
} machines[] = {
    {2, "0::/\n", UNIFIED("/"), {{"v2/cpu.max", "200000 100000\n"}}},
    {3, "0::/\n", UNIFIED("/"), {{"v2/cpu.max", "200001 100000\n"}}},
    {1, "0::/\n", UNIFIED("/"), {{"v2/cpu.max", "1000 100000\n"}}},
    {UINT_MAX, "0::/\n", UNIFIED("/"), {{"v2/cpu.max", "max 100000\n"}}},
    {UINT_MAX, "0::/\n", UNIFIED("/"), {{"v2/cpu.max", "5 0\n"}}},
    {4,
     "0::/a/b/c\n",
     UNIFIED("/"),
     {{"v2/a/b/c/cpu.max", "800000 100000\n"},
      {"v2/a/cpu.max", "200000 50000\n"},
      {"v2/cpu.max", "600000 100000\n"},
      {"v2/z/cpu.max", "100000 100000\n"}}},
    {5, "0::/a\\x2db/c:d\n", UNIFIED("/a\\134x2db"), {{"v2/c:d/cpu.max", "5 1\n"}}},
    {UINT_MAX, "0::/ab\n", UNIFIED("/a"), {{"v2/cpu.max", "1 1\n"}}},
    {2,
     "3:cpuset:/z\n2:cpu,cpuacct:/docker/1\n0::/\n",
     UNIFIED("/") SEPARATE("/docker/1"),
     {{"v1/cpu.cfs_quota_us", "150000\n"}, {"v1/cpu.cfs_period_us", "100000\n"}}},
    {6,
     "2:cpuacct,cpu:/a/b\n",
     SEPARATE("/"),
     {{"v1/a/b/cpu.cfs_quota_us", "-1\n"},
      {"v1/a/b/cpu.cfs_period_us", "100000\n"},
      {"v1/a/cpu.cfs_quota_us", "600000\n"},
      {"v1/a/cpu.cfs_period_us", "100000\n"}}},
    {UINT_MAX,
     "3:cpuset:/z\n2:cpu:/\n",
     SEPARATE("/"),
     {{"v1/z/cpu.cfs_quota_us", "1\n"}, {"v1/z/cpu.cfs_period_us", "1\n"}}},
    {UINT_MAX, "\nnonsense\n0:\n0::\n", "\n - cgroup2 \n", {{0}}},
    {UINT_MAX, NULL, NULL, {{0}}},
};

static void write_file(const char *root, const char *name, const char *content)
{
    if (!content)
        return;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", root, name);
    for (char *slash = path + strlen(root); (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
    FILE *file = fopen(path, "w");
    ck_assert(file && fputs(content, file) >= 0 && !fclose(file));
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

START_TEST(the_least_quota_on_the_path_is_rounded_up)
{
    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        char root[] = "/tmp/ulpine-cgroups-XXXXXX";
        ck_assert(mkdtemp(root));
        write_file(root, "proc/self/cgroup", machines[i].groups);
        write_file(root, "proc/self/mountinfo", machines[i].mounts);
        for (size_t j = 0; j < COUNT_OF(machines[i].files); j++)
            write_file(root, machines[i].files[j][0], machines[i].files[j][1]);
        unsigned quota = processors_quota(root);
        ck_assert(!nftw(root, remove_entry, 8, FTW_DEPTH | FTW_PHYS));
        ck_assert_msg(quota == machines[i].quota, "machine %zu has %u", i, quota);
    }
}
END_TEST

START_TEST(affinity_counts_too)
{
    cpu_set_t set;
    ck_assert(!sched_getaffinity(0, sizeof set, &set));
    unsigned count = (unsigned)CPU_COUNT(&set), quota = processors_quota("");
    ck_assert_uint_eq(processors_available(), count < quota ? count : quota);
    CPU_ZERO(&set);
    CPU_SET(sched_getcpu(), &set);
    ck_assert(!sched_setaffinity(0, sizeof set, &set));
    ck_assert_uint_eq(processors_available(), 1);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("processors", the_least_quota_on_the_path_is_rounded_up, affinity_counts_too);
}
