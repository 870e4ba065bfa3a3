! Calls libmnp1r as an old program does, with no interface. Every array is a heap block of exactly its documented length.
program caller
    implicit none
    real, parameter :: tolerance = 1e-6 ! A REAL carries about seven digits.
    real, parameter :: half(3) = [0.5, 0.0, 0.5], optimum(2) = [13.0, 18.0] / 17
    real :: x(2)
    integer :: ipar, maxk, kount, ierr

    do ipar = 0, 1
        maxk = 250
        call worked_example(half, ipar)
        call check(ierr == 0, 'the worked example gives IERR = 0')
        call check(all(abs(x - optimum) <= tolerance), 'x is (13/17, 18/17)')
        call check(0 < kount .and. kount < maxk .and. maxk <= 250, 'KOUNT and MAXK count the work')
    end do

    maxk = 30
    call worked_example(half, 1)
    call check(ierr == 4 .and. maxk <= 30, 'a small MAXK gives IERR = 4')
    call check(norm2(x - optimum) < norm2([1.0, 2.0] - optimum), 'the last iterate is kept')

    maxk = 250
    call worked_example([1.0, 2.0, 1.0], 1)
    call check(ierr == 65, 'an indefinite C gives IERR = 65')
    maxk = 250
    call worked_example([1.0, 1.0, 1.0], 1)
    call check(ierr == 65, 'a singular C gives IERR = 65')

    call inverts_packed_matrix()

contains

    subroutine worked_example(c, variant)
        real, intent(in) :: c(3)
        integer, intent(in) :: variant
        integer, parameter :: m = 4, n = 2
        real, allocatable :: a(:, :), b(:), u(:), p(:), co(:), g(:)
        integer, allocatable :: i0(:)

        allocate (a(m, n), b(m), u(max(6*m + n + 11, n*(n + 1)/2)), p(n), co(n*(n + 1)/2), g(m*(m + 1)/2), i0(m))
        a(:, 1) = [2, 1, -1, 0]
        a(:, 2) = [3, 4, 0, -1]
        b(:) = [6, 5, 0, 0]
        u(1:3) = c
        p(:) = [-1, -2]
        call mnp1r(m, n, a, b, u, p, 1.0, variant, maxk, 1e-8, 1e-9, kount, co, g, i0, ierr)
        x = p
    end subroutine

    subroutine inverts_packed_matrix()
        real, allocatable :: a(:), inverse(:)

        allocate (a(6), inverse(6))
        a(:) = [2, -1, 2, 0, -1, 2]
        call aih1r(a, inverse, 3, ierr)
        call check(ierr == 0 .and. all(abs(inverse - [3, 2, 4, 1, 2, 3] / 4.0) <= tolerance), 'AIH1R inverts')
        a(6) = -1
        call aih1r(a, inverse, 3, ierr)
        call check(ierr == 65, 'AIH1R gives IERR = 65 for an indefinite matrix')
    end subroutine

    subroutine check(holds, claim)
        logical, intent(in) :: holds
        character(*), intent(in) :: claim

        if (.not. holds) error stop 'It is not so that '//claim
    end subroutine

end program
