#include "api/quota.h"

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_PATH = 1024 };

/* Number `index` of a file's first line, or 0. */
static long long number_in(const char *directory, const char *name, int index)
{
    char path[2 * LONGEST_PATH], line[64] = "", *rest = line;
    snprintf(path, sizeof path, "%s/%s", directory, name);
    FILE *const file = fopen(path, "re");
    if (!file)
        return 0;
    const bool is_read = fgets(line, sizeof line, file);
    fclose(file);
    long long number = 0;
    for (int k = 0; is_read && k <= index; k++)
        number = strtoll(rest, &rest, 10);
    return number;
}

/* The limit of any group on the way up holds too. A container may see only the last of them. */
static int quota_along(bool is_unified, char *directory, size_t root_length)
{
    long long least = INT_MAX;
    for (char *end = strchr(directory, '\0'); end; end = strrchr(directory + root_length, '/')) {
        *end = '\0';
        const long long time = number_in(directory, is_unified ? "cpu.max" : "cpu.cfs_quota_us", 0);
        const long long period =
            number_in(directory, is_unified ? "cpu.max" : "cpu.cfs_period_us", is_unified);
        if (time > 0 && period > 0 && (time - 1) / period < least)
            least = (time - 1) / period + 1;
    }
    return (int)least;
}

/* A line is "0::/path" in the unified hierarchy, and "3:cpu,cpuacct:/path" in the older one. */
static int quota_of_line(char *line, const char *mounts)
{
    char *const controllers = strchr(line, ':');
    char *const path = controllers ? strchr(controllers + 1, ':') : NULL;
    if (!path)
        return INT_MAX;
    const bool is_unified = path == controllers + 1;
    *controllers = *path = ',';
    const char *const cpu = strstr(controllers, ",cpu,");
    if (!is_unified && !(cpu && cpu < path))
        return INT_MAX;
    const char *const folder = is_unified ? "" : "/cpu";
    char directory[LONGEST_PATH];
    const int length = snprintf(directory, sizeof directory, "%s%s%.*s", mounts, folder,
                                (int)strcspn(path + 1, "\n"), path + 1);
    return length < LONGEST_PATH
               ? quota_along(is_unified, directory, strlen(mounts) + strlen(folder))
               : INT_MAX;
}

int jacpack_private_quota(const char *groups, const char *mounts)
{
    FILE *const file = fopen(groups, "re");
    if (!file)
        return INT_MAX;
    int least = INT_MAX;
    for (char line[LONGEST_PATH]; fgets(line, sizeof line, file);) {
        const int quota = quota_of_line(line, mounts);
        least = quota < least ? quota : least;
    }
    fclose(file);
    return least;
}
