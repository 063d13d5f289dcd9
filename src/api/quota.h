/* The share of the processors that a container's control group allows. */
#ifndef JACPACK_API_QUOTA_H
#define JACPACK_API_QUOTA_H

/* So many processors' time, rounded up, or INT_MAX for no limit. `groups` is a file like
 * /proc/self/cgroup, and `mounts` a directory like /sys/fs/cgroup. */
int jacpack_private_quota(const char *groups, const char *mounts);

#endif
