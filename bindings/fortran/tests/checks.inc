! The identities of the decompositions, for a program that defines wp and the number n of values.

subroutine expect(condition, what)
   logical, intent(in) :: condition
   character(len=*), intent(in) :: what
   if (.not. condition) error stop 'failed: '//what
end subroutine

pure logical function is_geev(b, values, v)
   complex(wp), intent(in) :: b(:, :), values(:), v(:, :)
   is_geev = norm(matmul(b, v) - v*spread(values, 1, n)) < rounding(b)*norm(v)
end function

pure logical function is_svd(b, u, values, vt)
   complex(wp), intent(in) :: b(:, :), u(:, :), vt(:, :)
   real(wp), intent(in) :: values(:)
   is_svd = is_product(b, u, values, vt) .and. all(values(:n - 1) >= values(2:)) .and. &
            values(n) >= 0
end function

! b = u diag(values) vt, with orthonormal columns in u and rows in vt.
pure logical function is_product(b, u, values, vt)
   complex(wp), intent(in) :: b(:, :), u(:, :), vt(:, :)
   real(wp), intent(in) :: values(:)
   complex(wp) :: scaled(size(u, 1), n)
   scaled = u(:, :n)*spread(values, 1, size(u, 1))
   is_product = is_orthonormal(u) .and. is_orthonormal(adjoint(vt)) .and. &
                norm(b - matmul(scaled, vt(:n, :))) < rounding(b)
end function

pure logical function is_orthonormal(u)
   complex(wp), intent(in) :: u(:, :)
   associate (one => identity(size(u, 2)))
      is_orthonormal = norm(matmul(adjoint(u), u) - one) < rounding(one)
   end associate
end function

pure real(wp) function rounding(b)
   complex(wp), intent(in) :: b(:, :)
   rounding = 20*maxval(shape(b))*epsilon(rounding)*norm(b)
end function

! The Frobenius norm: unlike maxval, a sum does not pass over a NaN.
pure real(wp) function norm(b)
   complex(wp), intent(in) :: b(:, :)
   norm = sqrt(sum(abs(b)**2))
end function

pure function adjoint(b)
   complex(wp), intent(in) :: b(:, :)
   complex(wp) :: adjoint(size(b, 2), size(b, 1))
   adjoint = conjg(transpose(b))
end function

pure function identity(order)
   integer, intent(in) :: order
   complex(wp) :: identity(order, order)
   integer :: k
   identity = reshape([(merge(1, 0, mod(k, order + 1) == 0), k=0, order**2 - 1)], [order, order])
end function
