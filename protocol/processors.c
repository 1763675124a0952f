#include "processors.h"

#include "base/text.h"

#include <limits.h>
#include <sched.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

static FILE *open_in(const char *folder, const char *name)
{
    Text path = {0};
    text_format(&path, "%s/%s", folder, name);
    FILE *file = fopen(path.bytes, "re");
    text_clear(&path);
    return file;
}

/* The first or the second number of a file; not positive if there is none, as for "max" or -1. */
static long long read_number(const char *folder, const char *name, bool is_second)
{
    char line[64], *rest;
    FILE *file = open_in(folder, name);
    bool read = file && fgets(line, sizeof line, file);
    if (file)
        fclose(file);
    if (!read)
        return 0;
    long long first = strtoll(line, &rest, 10);
    return is_second ? strtoll(rest, NULL, 10) : first;
}

static unsigned quota_of_group(const char *folder, bool is_unified)
{
    long long time = read_number(folder, is_unified ? "cpu.max" : "cpu.cfs_quota_us", false);
    long long period =
        read_number(folder, is_unified ? "cpu.max" : "cpu.cfs_period_us", is_unified);
    return time > 0 && period > 0 ? (unsigned)MIN((time - 1) / period + 1, UINT_MAX) : UINT_MAX;
}

static bool lists_cpu(char *controllers)
{
    while (controllers)
        if (!strcmp(strsep(&controllers, ","), "cpu"))
            return true;
    return false;
}

/* In mountinfo, a space or a backslash is a backslash and three octal digits. */
static char *unescape(char *path)
{
    for (char *at = path; (at = strchr(at, '\\')) && strspn(at + 1, "01234567") >= 3; at++) {
        *at = (char)((at[1] - '0') << 6 | (at[2] - '0') << 3 | (at[3] - '0'));
        memmove(at + 1, at + 4, strlen(at + 4) + 1);
    }
    return path;
}

/* A line of mountinfo is `ID PARENT DEVICE TOP POINT OPTIONS... - TYPE SOURCE CONTROLLERS`, and
 * shows the groups from TOP down. A container's TOP is often its own group. */
static unsigned quota_in_mount(const char *root, char *line, const char *group, bool is_unified)
{
    char *tail = strstr(line, is_unified ? " - cgroup2 " : " - cgroup "), *fields[5] = {0};
    if (!tail || !(is_unified || lists_cpu(strrchr(tail, ' ') + 1)))
        return UINT_MAX;
    for (int i = 0; i < 5; i++)
        fields[i] = strsep(&line, " ");
    if (!line)
        return UINT_MAX;
    const char *top = unescape(fields[3]);
    size_t hidden = strcmp(top, "/") ? strlen(top) : 0;
    if (strncmp(group, top, hidden) != 0 || (group[hidden] && group[hidden] != '/'))
        return UINT_MAX;
    Text folder = {0};
    text_format(&folder, "%s%s", root, unescape(fields[4]));
    size_t point = folder.length;
    text_append(&folder, group + hidden);
    unsigned least = quota_of_group(folder.bytes, is_unified);
    while (folder.length > point) {
        text_truncate(&folder, (size_t)(strrchr(folder.bytes, '/') - folder.bytes));
        unsigned quota = quota_of_group(folder.bytes, is_unified);
        least = MIN(least, quota);
    }
    text_clear(&folder);
    return least;
}

/* Closes the file, which may be NULL, at its end. */
static bool read_line(FILE *file, char **line, size_t *capacity)
{
    if (file && getline(line, capacity, file) > 0) {
        (*line)[strcspn(*line, "\n")] = '\0';
        return true;
    }
    if (file)
        fclose(file);
    free(*line);
    return false;
}

static unsigned quota_in_hierarchy(const char *root, const char *group, bool is_unified)
{
    unsigned least = UINT_MAX;
    FILE *mounts = open_in(root, "proc/self/mountinfo");
    char *line = NULL;
    for (size_t capacity = 0; read_line(mounts, &line, &capacity);) {
        unsigned quota = quota_in_mount(root, line, group, is_unified);
        least = MIN(least, quota);
    }
    return least;
}

/* Each line is `ID:CONTROLLERS:GROUP`. That of version 2 lists no controller. */
unsigned processors_quota(const char *root)
{
    unsigned least = UINT_MAX;
    FILE *groups = open_in(root, "proc/self/cgroup");
    char *line = NULL;
    for (size_t capacity = 0; read_line(groups, &line, &capacity);) {
        char *group = line;
        strsep(&group, ":");
        char *controllers = strsep(&group, ":");
        bool is_unified = group && !*controllers;
        if (!group || !(is_unified || lists_cpu(controllers)))
            continue;
        unsigned quota = quota_in_hierarchy(root, group, is_unified);
        least = MIN(least, quota);
    }
    return least;
}

unsigned processors_available(void)
{
    cpu_set_t set;
    long count =
        sched_getaffinity(0, sizeof set, &set) ? sysconf(_SC_NPROCESSORS_ONLN) : CPU_COUNT(&set);
    unsigned quota = processors_quota("");
    return MIN((unsigned)MAX(count, 1), quota);
}
