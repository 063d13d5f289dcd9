// Warm starts: from the caller's vectors, and along a path from those of the step before.
#ifndef JACPACK_PYTHON_STARTS_H
#define JACPACK_PYTHON_STARTS_H

#include "operation.h"
#include "pieces.h"

#include <cstddef>
#include <vector>

// The starting vectors on one side: one matrix for each item of the stack, or one for all.
class Start
{
  public:
    Start(Operand given, Type type, Shape shape)
        : shape(shape), entry_bytes(bytes_of(type)),
          stack_(given, shape.count, given.data ? shape.entries() * entry_bytes : 0, READ)
    {
    }

    // Returns null if no start was given.
    const std::byte *operator[](int64_t k) const { return stack_[k]; }
    int64_t stride() const { return stack_.stride() > 0 ? shape.entries() : 0; }

    const Shape shape;
    const int64_t entry_bytes;

  private:
    Stack<const std::byte> stack_;
};

// Solves the whole stack, in which each matrix has its own start or none.
inline void solve_independently(Batch batch, const Start &start, const Start &start_vt)
{
    jacpack_report *const reports = batch.reports;
    batch.options.stride_start = start.stride();
    batch.options.stride_start_vt = start_vt.stride();
    Unlocked().in_pieces(batch.operands.shape, 1, [&](int64_t first, int64_t count) {
        batch.selection = {first, 1, count};
        batch.reports = reports + first;
        batch.options.start = start[first];
        batch.options.start_vt = start_vt[first];
        batch.solve();
    });
}

// The vectors that each path continues: its start, if there is one, and then its last good result.
class LastVectors
{
  public:
    LastVectors(Operand results, int64_t steps, const Start &start)
        : stride(results.data ? start.shape.entries() : 0), bytes_(stride * start.entry_bytes),
          results_(results, start.shape.count * steps, bytes_, READ),
          last_(static_cast<size_t>(start.shape.count * bytes_))
    {
        for (int64_t path = 0; start[0] && path < start.shape.count; path++)
            std::copy_n(start[path], bytes_, (*this)[path]);
    }

    std::byte *operator[](int64_t path) { return last_.data() + path * bytes_; }
    void keep(int64_t path, int64_t k) { std::copy_n(results_[k], bytes_, (*this)[path]); }

    const int64_t stride;

  private:
    int64_t bytes_;
    Stack<const std::byte> results_;
    std::vector<std::byte> last_;
};

// A path begins with the caller's options. Once it has a result, each step follows the one before,
// in natural order. Neighbouring paths that are in the same state make one batch.
inline void follow_paths(const Batch &whole, int64_t steps, const Start &start,
                         const Start &start_vt)
{
    // The vectors follow the eigenvalues or singular values, unless they replace the matrix.
    const Operand *const inputs = whole.operands.items.data();
    const Operand *const outputs = inputs + whole.routine.inputs;
    LastVectors last(outputs[1].data ? outputs[1] : inputs[0], steps, start);
    LastVectors last_vt(outputs[2], steps, start_vt);
    const int64_t paths = start.shape.count;
    std::vector<jacpack_report> of_step(static_cast<size_t>(paths));
    std::vector<bool> begun(static_cast<size_t>(paths));
    Unlocked unlocked;
    for (int64_t step = 0; step < steps; step++) {
        for (int64_t path = 0, end = 0; path < paths; path = end, unlocked.listen()) {
            end = std::find(begun.begin() + path, begun.end(), !begun[path]) - begun.begin();
            Batch batch = whole;
            batch.selection = {path * steps + step, steps, end - path};
            batch.reports = &of_step[path];
            if (begun[path])
                batch.options.order = JACPACK_ORDER_NATURAL;
            if (begun[path] || start[0]) {
                batch.options.start = last[path];
                batch.options.stride_start = last.stride;
                batch.options.start_vt = last_vt[path];
                batch.options.stride_start_vt = last_vt.stride;
            }
            batch.solve();
        }
        for (int64_t path = 0; path < paths; path++) {
            const int64_t k = path * steps + step;
            whole.reports[k] = of_step[path];
            if (of_step[path].info == 0) {
                begun[path] = true;
                last.keep(path, k);
                last_vt.keep(path, k);
            }
        }
    }
}

// If `steps` is positive, each run of so many matrices is a path, and a start belongs to a path.
inline void solve_from(Batch batch, int64_t steps, Operand vectors, Operand vt)
{
    const Shape shape = batch.operands.shape;
    const int64_t count = steps > 0 ? shape.count / steps : shape.count;
    const jacpack_int rows = batch.routine.is_family ? shape.columns : shape.rows;
    const Start start(vectors, batch.operands.type, {count, rows, shape.least()});
    const Start start_vt(vt, batch.operands.type, {count, shape.least(), shape.columns});
    batch.options.ld_start = leading_dimension(start.shape.columns);
    batch.options.ld_start_vt = leading_dimension(start_vt.shape.columns);
    if (steps > 0)
        follow_paths(batch, steps, start, start_vt);
    else
        solve_independently(batch, start, start_vt);
}

#endif
