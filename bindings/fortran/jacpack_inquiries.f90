! The release and the kernel of the library that is running.
module jacpack_inquiries
   use, intrinsic :: iso_c_binding
   implicit none
   private
   public :: jacpack_version, jacpack_kernel

   interface
      type(c_ptr) function version_in_c() bind(c, name='jacpack_version')
         import :: c_ptr
      end function

      type(c_ptr) function kernel_in_c() bind(c, name='jacpack_kernel')
         import :: c_ptr
      end function

      integer(c_size_t) function strlen(text) bind(c)
         import :: c_ptr, c_size_t
         type(c_ptr), value :: text
      end function
   end interface

contains

   function jacpack_version() result(text)
      character(len=:), allocatable :: text
      call copy_text(version_in_c(), text)
   end function

   function jacpack_kernel() result(text)
      character(len=:), allocatable :: text
      call copy_text(kernel_in_c(), text)
   end function

   subroutine copy_text(address, text)
      type(c_ptr), intent(in) :: address
      character(len=:), allocatable, intent(out) :: text
      character(kind=c_char), pointer :: letters(:)

      call c_f_pointer(address, letters, [strlen(address)])
      allocate (character(len=size(letters)) :: text)
      text(:) = transfer(letters, text)
   end subroutine
end module
