! The batch routines of jacpack.h. With the arrays as addresses, one form serves every precision.
module jacpack_batch
   use, intrinsic :: iso_c_binding
   use jacpack_types
   implicit none
   private
   public :: heevj_batch, hegvj_batch, gesvj2_batch, geevj_batch, real_geevj_batch

   integer(c_int), parameter, public :: col_major = 102

   abstract interface
      integer(jacpack_int) function heevj_batch(layout, jobz, uplo, n, a, lda, stride_a, &
                                                w, stride_w, count, options, reports) bind(c)
         import
         integer(c_int), value :: layout
         character(kind=c_char), value :: jobz, uplo
         integer(jacpack_int), value :: n, lda
         type(c_ptr), value :: a, w
         integer(c_int64_t), value :: stride_a, stride_w, count
         type(jacpack_options), intent(in) :: options
         type(jacpack_report), intent(inout) :: reports(*)
      end function

      integer(jacpack_int) function hegvj_batch(layout, itype, jobz, uplo, n, a, lda, stride_a, &
                                                b, ldb, stride_b, w, stride_w, count, options, &
                                                reports) bind(c)
         import
         integer(c_int), value :: layout
         character(kind=c_char), value :: jobz, uplo
         integer(jacpack_int), value :: itype, n, lda, ldb
         type(c_ptr), value :: a, b, w
         integer(c_int64_t), value :: stride_a, stride_b, stride_w, count
         type(jacpack_options), intent(in) :: options
         type(jacpack_report), intent(inout) :: reports(*)
      end function

      integer(jacpack_int) function gesvj2_batch(layout, jobu, jobvt, m, n, a, lda, stride_a, &
                                                 s, stride_s, u, ldu, stride_u, vt, ldvt, &
                                                 stride_vt, count, options, reports) bind(c)
         import
         integer(c_int), value :: layout
         character(kind=c_char), value :: jobu, jobvt
         integer(jacpack_int), value :: m, n, lda, ldu, ldvt
         type(c_ptr), value :: a, s, u, vt
         integer(c_int64_t), value :: stride_a, stride_s, stride_u, stride_vt, count
         type(jacpack_options), intent(in) :: options
         type(jacpack_report), intent(inout) :: reports(*)
      end function

      integer(jacpack_int) function geevj_batch(layout, jobvl, jobvr, n, a, lda, stride_a, &
                                                w, stride_w, vl, ldvl, stride_vl, vr, ldvr, &
                                                stride_vr, count, options, reports) bind(c)
         import
         integer(c_int), value :: layout
         character(kind=c_char), value :: jobvl, jobvr
         integer(jacpack_int), value :: n, lda, ldvl, ldvr
         type(c_ptr), value :: a, w, vl, vr
         integer(c_int64_t), value :: stride_a, stride_w, stride_vl, stride_vr, count
         type(jacpack_options), intent(in) :: options
         type(jacpack_report), intent(inout) :: reports(*)
      end function

      integer(jacpack_int) function real_geevj_batch(layout, jobvl, jobvr, n, a, lda, stride_a, &
                                                     wr, wi, stride_w, vl, ldvl, stride_vl, &
                                                     vr, ldvr, stride_vr, count, options, &
                                                     reports) bind(c)
         import
         integer(c_int), value :: layout
         character(kind=c_char), value :: jobvl, jobvr
         integer(jacpack_int), value :: n, lda, ldvl, ldvr
         type(c_ptr), value :: a, wr, wi, vl, vr
         integer(c_int64_t), value :: stride_a, stride_w, stride_vl, stride_vr, count
         type(jacpack_options), intent(in) :: options
         type(jacpack_report), intent(inout) :: reports(*)
      end function
   end interface
end module
