/* The cheap start for a Hermitian eigenproblem or an SVD: unitary U and V for which U^H A V is
 * real. Reflectors make the matrix tri- or bidiagonal, and phases then make it real. That costs
 * about half a sweep, and a real sweep has a third of the arithmetic of a complex one. It is only
 * backward stable, so a graded matrix is swept as it is. */
#ifndef JACPACK_START_REAL_FORM_H
#define JACPACK_START_REAL_FORM_H

#include "base/reflector.h"
#include "driver/group.h"

SPECIALIZED bool may_make_real(shape z, const task *t)
{
    const ptrdiff_t least =
        z.problem == SVD && WIDTH > 1 ? 3 : 5; /* below, it costs what it saves */
    return (z.problem == HERMITIAN || z.problem == SVD) && z.n >= least && (WIDTH > 1 || t->tile) &&
           !t->start_right.base && t->order != JACPACK_ORDER_NATURAL;
}

SPECIALIZED enum problem real_problem(enum problem problem)
{
    return problem == SVD ? SVD_REAL : HERMITIAN_REAL;
}

/* At width 1 the real matrices keep their imaginary parts, as zeros, for the BLAS engine. */
SPECIALIZED shape real_shape(shape z)
{
    return (shape){WIDTH > 1 ? real_problem(z.problem) : z.problem, z.n, z.n, z.fixed};
}

/* Reflector k + 1 of V, which clears row k of a beyond the superdiagonal. Returns that entry's
 * modulus, and carries the phase on. */
SPECIALIZED vreal clear_row(ptrdiff_t n, const vscalar *a, ptrdiff_t k, const basis *v,
                            vscalar *phase)
{
    vscalar *const x = v->vectors + at(n, 0, k + 1);
    for (ptrdiff_t i = k + 1; i < n; i++)
        x[i] = s_conj(a[at(n, k, i)]);
    const reflector h = make_reflector(v_all_if(true), n - k - 1, x + k + 1);
    v->weights[k + 1] = h.weight;
    v->phases[k + 1] = *phase = s_mul(*phase, h.image.phase);
    return h.image.modulus;
}

/* Reduces the matrix in f->left.vectors into the real state, whose matrix is zero. */
SPECIALIZED void reduce_to_band(shape z, const real_form *f)
{
    const ptrdiff_t n = z.n;
    const shape r = real_shape(z);
    vscalar *const a = f->left.vectors, *const scratch = f->right.vectors; /* its first column */
    vscalar phase = f->right.phases[0] = s_splat(1);
    for (ptrdiff_t k = 0; k < n; k++) {
        vreal diagonal = a[at(n, k, k)].re;
        if (z.problem == SVD) {
            const reflector h = make_reflector(v_all_if(true), n - k, a + at(n, k, k));
            if (k < n - 1)
                reflect('C', corner_from(a, n, n, k, k + 1), a + at(n, k, k), h.weight, scratch);
            f->left.weights[k] = h.weight;
            f->left.phases[k] = phase = s_mul(phase, h.image.phase);
            diagonal = h.image.modulus;
        }
        f->state.d[k] = s_real(diagonal);
        if (k == n - 1)
            break;

        const vscalar beside = s_real(clear_row(n, a, k, &f->right, &phase));
        set_entry(r.problem, entry(r, f->state.a, k, k + 1), beside);
        if (z.problem == HERMITIAN && !is_triangular(z))
            set_entry(r.problem, entry(r, f->state.a, k + 1, k), beside);
        const patch rest = corner_from(a, n, n, k + 1, k + 1);
        const vscalar *const v = f->right.vectors + at(n, k + 1, k + 1);
        if (k < n - 2 && z.problem == SVD)
            reflect('N', rest, v, f->right.weights[k + 1], scratch);
        else if (k < n - 2)
            reflect_both_sides(rest, v, f->right.weights[k + 1], scratch);
    }
}

SPECIALIZED void set_scalar(shape r, vscalar *a, real diagonal)
{
    for (ptrdiff_t j = 0; a && j < r.n; j++) {
        for (ptrdiff_t i = 0; i < r.n; i++)
            set_entry(r.problem, entry(r, a, i, j), s_splat(0));
        entry(r, a, j, j)->re = v_splat(diagonal);
    }
}

/* Moves the matrices that are not graded from g->state to g->real_form.state, made real. */
SPECIALIZED void make_real(shape z, group *g)
{
    const ptrdiff_t n = z.n;
    state *const whole = &g->state, *const s = &g->real_form.state;
    vscalar *const a = g->real_form.left.vectors;
    const vmask graded = g->graded;
    for (ptrdiff_t j = 0; j < n; j++) {
        for (ptrdiff_t i = 0; i < (is_triangular(z) ? j : n); i++)
            a[at(n, i, j)] = s_keep(v_not(graded), whole->a[at(n, i, j)]);
        a[at(n, j, j)] = s_keep(v_not(graded), whole->d[j]);
    }
    for (ptrdiff_t j = 0; v_any(graded) && j < n; j++)
        for (ptrdiff_t i = 0; i < (is_triangular(z) ? j : n); i++)
            whole->a[at(n, i, j)] = s_keep(graded, whole->a[at(n, i, j)]);

    set_scalar(real_shape(z), s->a, 0);
    set_scalar(real_shape(z), s->right, 1);
    if (z.problem == SVD)
        set_scalar(real_shape(z), s->left, 1);
    reduce_to_band(z, &g->real_form);
    s->run = whole->run;
    s->run.guarded = v_all_if(false);
}

/* x = reflectors times phases times the real matrix `swept`. The first reflector is number `first`.
 */
SPECIALIZED void undo_basis(shape z, const basis *b, ptrdiff_t first, vscalar *swept, vscalar *x,
                            vscalar *scratch)
{
    const ptrdiff_t n = z.n;
    for (ptrdiff_t j = 0; j < n; j++)
        for (ptrdiff_t i = 0; i < n; i++)
            x[at(n, i, j)] = s_scale(b->phases[i], entry(real_shape(z), swept, i, j)->re);
    for (ptrdiff_t k = n - 2; k >= first; k--)
        reflect('C', corner_from(x, n, n, k, 0), b->vectors + at(n, k, k), b->weights[k], scratch);
}

/* Takes the results of the real sweeps back into g->state, whose matrix is no longer needed. */
SPECIALIZED void make_complex(shape z, group *g)
{
    const ptrdiff_t n = z.n;
    state *const whole = &g->state;
    const real_form *const f = &g->real_form;
    const vmask graded = g->graded;
    for (ptrdiff_t j = 0; j < n; j++)
        whole->d[j] = s_select(graded, whole->d[j], s_real(f->state.d[j].re));
    whole->run.sweeps += f->state.run.sweeps;
    whole->run.unsettled |= f->state.run.unsettled;

    vscalar *const x = whole->a, *const scratch = f->state.d;
    if (whole->right) {
        undo_basis(z, &f->right, 1, f->state.right, v_any(graded) ? x : whole->right, scratch);
        if (v_any(graded))
            copy_where(v_not(graded), n, x, whole->right);
    }
    if (z.problem == SVD && whole->left) {
        undo_basis(z, &f->left, 0, f->state.left, x, scratch);
        for (ptrdiff_t j = 0; j < n; j++)
            for (ptrdiff_t i = 0; i < n; i++)
                whole->left[at(n, i, j)] =
                    s_select(graded, whole->left[at(n, i, j)], s_conj(x[at(n, i, j)]));
    }
}

#endif
