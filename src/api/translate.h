/* From a checked call to a task: every convention of the interface is in this file. */
#ifndef JACPACK_API_TRANSLATE_H
#define JACPACK_API_TRANSLATE_H

#include "api/arguments.h"
#include "driver/task.h"

/* Strides that are never used may be anything, so they wrap instead of overflowing. */
SPECIALIZED ptrdiff_t in_reals(int64_t count, unsigned parts)
{
    return (ptrdiff_t)((uint64_t)count * parts);
}

SPECIALIZED view view_of(const call *c, array x, bool used)
{
    const view v = {used ? x.base : NULL, PARTS, in_reals(x.ld, PARTS), in_reals(x.stride, PARTS),
                    false};
    return c->layout == JACPACK_ROW_MAJOR ? transposed(v) : v;
}

SPECIALIZED view start_view(const call *c, const void *start, int64_t ld, int64_t stride)
{
    return view_of(c, (array){(void *)start, ld, stride}, true);
}

/* A lower triangle is the upper one of the transpose. */
SPECIALIZED view upper_triangle(const call *c, array x)
{
    const view v = view_of(c, x, true);
    return is_letter(c->uplo, 'U') ? v : transposed(c->problem == HERMITIAN ? conjugated(v) : v);
}

/* Z = V, and Takagi's U = conj(V). */
SPECIALIZED void translate_triangle(const call *c, task *t)
{
    t->a = upper_triangle(c, c->a);
    if (c->is_pencil) {
        t->b = upper_triangle(c, c->b);
        t->not_finite_b = -(matrix_position(c) + 2);
    }
    t->right = view_of(c, c->a, is_letter(c->job_right, 'V'));
    t->right.conjugate = c->problem == TAKAGI;
    t->left.base = NULL;
}

SPECIALIZED view singular_vectors(const call *c, char job, array own)
{
    return view_of(c, is_letter(job, 'O') ? c->a : own, !is_letter(job, 'N'));
}

SPECIALIZED view adjoint_of(view v) { return conjugated(transposed(v)); }

/* VT = V^H. A wide matrix is solved as its adjoint, V S U^H. */
SPECIALIZED void translate_svd(const call *c, task *t)
{
    const bool wide = t->adjoint = c->m < c->n;
    const view a = view_of(c, c->a, true);
    const view u = singular_vectors(c, c->job_left, c->left);
    const view v = adjoint_of(singular_vectors(c, c->job_right, c->right));
    t->a = wide ? adjoint_of(a) : a;
    t->left = wide ? v : u;
    t->right = wide ? u : v;
    t->left_columns =
        is_letter((char)(wide ? c->job_right : c->job_left), 'A') ? t->shape.m : t->shape.n;
}

SPECIALIZED void translate_general(const call *c, task *t)
{
    t->a = view_of(c, c->a, true);
    t->right = view_of(c, c->right, is_letter(c->job_right, 'V'));
    t->left = view_of(c, c->left, is_letter(c->job_left, 'V'));
}

/* A guess has the form of the vectors that are returned. */
SPECIALIZED void translate_start(const call *c, const jacpack_options *o, task *t)
{
    t->start_right.base = t->start_left.base = NULL;
    if (!o->start)
        return;
    const view given = start_view(c, o->start, o->ld_start, o->stride_start);
    t->start_right = c->problem == TAKAGI ? conjugated(given) : given;
    if (c->problem == SVD) {
        const view v = adjoint_of(start_view(c, o->start_vt, o->ld_start_vt, o->stride_start_vt));
        t->start_left = c->m < c->n ? v : given;
        t->start_right = c->m < c->n ? given : v;
    }
}

SPECIALIZED int default_order(enum problem problem)
{
    return problem == TAKAGI || problem == SVD ? JACPACK_ORDER_DESCENDING : JACPACK_ORDER_ASCENDING;
}

/* All of the task but its plan and reports. */
SPECIALIZED void translate(const call *c, const jacpack_options *o, int accuracy, task *t)
{
    enum { DEFAULT_SWEEPS = 100 };
    const unsigned parts = PARTS == 2 && !is_unitary(c->problem) ? 2 : 1;
    t->shape = (shape){c->problem, c->m > c->n ? c->m : c->n, least_dimension(c)};
    real *const values = c->values.base;
    const ptrdiff_t next = in_reals(c->values.stride, parts);
    t->values = (view){values, parts, 0, next, false};
    if (!is_unitary(c->problem))
        t->imaginary =
            (view){parts == 2 && values ? values + 1 : c->imaginary, parts, 0, next, false};
    t->order = o->order ? o->order : default_order(c->problem);
    t->most_sweeps = o->max_sweeps ? o->max_sweeps : DEFAULT_SWEEPS;
    t->tolerance = (real)o->tolerance > EPSILON ? (real)o->tolerance : EPSILON;
    t->accuracy = accuracy;
    t->plain = o->plain;
    t->function = NULL;
    t->pencil_type = (int)c->pencil_type;
    t->has_pairs = PARTS == 1 && c->problem == GENERAL;
    t->left_columns = t->shape.n;
    t->flags = c->reports && o->size > FIRST_SIZE && (is_unitary(c->problem) || o->confirm);
    t->not_finite = -matrix_position(c);
    translate_start(c, o, t);
    if (has_symmetry(c->problem))
        translate_triangle(c, t);
    else if (c->problem == SVD)
        translate_svd(c, t);
    else
        translate_general(c, t);
}

#endif
