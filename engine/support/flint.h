/* FLINT's headers, and every difference between its versions. */
#ifndef SUPPORT_FLINT_H
#define SUPPORT_FLINT_H

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/fq.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/fq_poly.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

/* The error bound counts the primes of 62 bits, and a residue is one word. */
#if FLINT_BITS != 64
#error "shiftlab needs 64-bit words: its error bound assumes primes of 62 bits"
#endif

#if __FLINT_RELEASE >= 20900
#include <flint/nmod.h>
#endif

static inline ulong residues_dot(const ulong *u, const ulong *v, slong length, nmod_t modulus)
{
#if __FLINT_RELEASE >= 30200
    return _nmod_vec_dot(u, v, length, modulus, _nmod_vec_dot_params((ulong)length, modulus));
#else
    return _nmod_vec_dot(u, v, length, modulus, _nmod_vec_dot_bound_limbs(length, modulus));
#endif
}

#endif
