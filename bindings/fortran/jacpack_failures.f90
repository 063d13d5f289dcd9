! The info of a generic call, and what happens without one.
module jacpack_failures
   use jacpack_types
   implicit none
   private
   public :: first_bad, renumbered, conclude

contains

   ! valid(i) says whether argument i is good.
   integer function first_bad(valid) result(code)
      logical, intent(in) :: valid(:)
      code = -findloc(valid, .false., dim=1)
   end function

   ! The info of a C routine, where argument i of the generic call has the position in_c(i).
   integer function renumbered(in_c, returned) result(code)
      integer, intent(in) :: in_c(:)
      integer(jacpack_int), intent(in) :: returned

      code = int(returned)
      if (any(in_c == -code)) code = -findloc(in_c, -code, dim=1)
   end function

   ! As in LAPACK95, a failure with no info to tell of it stops the program. `what` says what is
   ! wrong with a matrix.
   subroutine conclude(name, info, code, what)
      character(len=*), intent(in) :: name
      integer(jacpack_int), intent(out), optional :: info
      integer, intent(in) :: code
      character(len=*), intent(in), optional :: what
      character(len=100) :: message

      if (present(info)) info = code
      if (present(info) .or. code == 0) return

      if (code == jacpack_no_memory) then
         message = 'out of memory'
      else if (present(what)) then
         message = what
      else
         write (message, '("argument ", i0, " has a bad shape or value")') -code
      end if
      error stop 'JACPACK '//name//': '//trim(message)
   end subroutine
end module
