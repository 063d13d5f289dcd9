! An array of any type, seen as a batch of matrices or of vectors. One matrix is a batch of one.
module jacpack_views
   use, intrinsic :: iso_c_binding
   use jacpack_types, only: jacpack_int
   implicit none
   private
   public :: families, matrices, vectors, fits, starts

   type, public :: view
      logical :: given = .false.
      logical :: usable = .false. ! of a rank that is taken, with extents that jacpack_int holds
      logical :: is_batch = .false.
      type(c_ptr) :: address = c_null_ptr ! null if there are no entries
      integer(jacpack_int) :: rows = 0, columns = 1, members = 1, ld = 1
      integer(c_int64_t) :: stride = 0, count = 1 ! as here, unless it is a batch
   end type

contains

   ! An item is several matrices of one size.
   type(view) function families(x)
      type(*), target :: x(..)
      families = view_of(x, 3)
   end function

   type(view) function matrices(x)
      type(*), target :: x(..)
      matrices = view_of(x, 2)
   end function

   type(view) function vectors(x)
      type(*), target :: x(..)
      vectors = view_of(x, 1)
   end function

   ! x holds one item of rank item_rank, or a batch of them. The strides are a contiguous array's.
   type(view) function view_of(x, item_rank) result(v)
      type(*), target :: x(..)
      integer, intent(in) :: item_rank
      integer(c_int64_t) :: extents(4)

      v = view(given=.true., is_batch=rank(x) > item_rank)
      if (rank(x) /= item_rank .and. rank(x) /= item_rank + 1) return
      extents = 1
      extents(:rank(x)) = shape(x, c_int64_t) ! the last is -1 for an assumed-size array
      if (any(extents < 0) .or. any(extents(:item_rank) > huge(v%rows))) return

      v%usable = .true.
      v%rows = int(extents(1), jacpack_int)
      if (item_rank >= 2) v%columns = int(extents(2), jacpack_int)
      if (item_rank == 3) v%members = int(extents(3), jacpack_int)
      v%count = extents(item_rank + 1)
      v%ld = max(v%ld, v%rows)
      if (v%is_batch) v%stride = product(extents(:item_rank))
      if (all(extents > 0)) v%address = c_loc(x)
   end function

   ! Whether x is absent, or has an item of this shape for each matrix of a.
   logical function fits(x, a, rows, columns)
      type(view), intent(in) :: x, a
      integer(jacpack_int), intent(in) :: rows
      integer(jacpack_int), intent(in), optional :: columns

      fits = x%usable .and. (x%is_batch .eqv. a%is_batch) .and. x%count == a%count .and. &
             x%rows == rows
      if (present(columns)) fits = fits .and. x%columns == columns
      fits = fits .or. .not. x%given
   end function

   ! Whether x fits, or is one matrix of this shape for all those of a.
   logical function starts(x, a, rows, columns)
      type(view), intent(in) :: x, a
      integer(jacpack_int), intent(in) :: rows, columns
      type(view), parameter :: one_matrix = view()

      starts = fits(x, a, rows, columns) .or. fits(x, one_matrix, rows, columns)
   end function
end module
