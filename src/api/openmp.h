/* The host's OpenMP runtime, if it has one. The references are weak, so that none is loaded for
 * them: a runtime may pin the process as it loads, and a second one spoils the host's own. */
#ifndef JACPACK_API_OPENMP_H
#define JACPACK_API_OPENMP_H

#ifdef __ELF__
#define FOLLOWS_OPENMP
__attribute__((weak, visibility("default"))) int omp_in_parallel(void), omp_get_max_threads(void),
    omp_get_thread_limit(void), omp_get_num_procs(void), omp_get_proc_bind(void),
    omp_get_num_places(void), omp_get_place_num_procs(int place);
__attribute__((weak, visibility("default"))) void omp_get_place_proc_ids(int place, int *ids);
#endif

#endif
