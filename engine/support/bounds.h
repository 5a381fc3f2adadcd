/* The sizes past which the engine refuses, apart from the budgets of single methods and displays.
 * docs/limits.md explains them to users. */
#ifndef SUPPORT_BOUNDS_H
#define SUPPORT_BOUNDS_H

#define MAX_DEGREE 1000000L
#define MAX_VARIABLES 10000L
#define MAX_NAME_LENGTH 100
#define MAX_CONSTANT_DIGITS 10000000L
#define MAX_CONSTANT_BITS 33219281L /* the same, times log2(10) */
#define MAX_LOOP_TERMS 100000000L
#define MAX_GATES 10000000L
#define MAX_WIRES 100000000L
#define MAX_GATES_TO_COPY_TWICE 1000000L
#define MAX_DETERMINANT_STEPS 1e10 /* for a matrix of constants */
#define MAX_LIFTING_STEPS 1e11     /* where the constants are huge */
#define MAX_RANDOM_POINTS 1000000L /* for one identity test */
#define MAX_NUMBER_MIB 512L        /* for a circuit's constants, and for one evaluation */
#define MAX_PRIME_BITS 33220       /* 10,000 digits */
#define MAX_EXTENSION_DEGREE 256
#define MAX_EXTENSION_BITS 4096
#define MAX_PARAMETERS 64
#define MAX_FRACTION_TERMS 20000L    /* of a fraction in the parameters, above and below the bar */
#define MAX_FRACTION_DEGREE 10000L   /* likewise */
#define MAX_FRACTION_BITS 332192810L /* likewise; 10^8 digits */
#define MAX_FRACTION_PAIRS 10000000L /* of terms, in one product of two fractions */
#define MAX_ROOTS 6                  /* independent square roots */
#define MAX_NUMBER_FIELD_DEGREE 64   /* which is also 2^MAX_ROOTS */
#define MAX_RADICAND_BITS 62         /* of the product of the primes under the roots */
#define MAX_MODULUS_BITS 3322        /* 1,000 digits, for each coefficient of a modulus over Q */
#define MAX_BOX_DEGREE 1000L
#define MAX_TIED_VARIABLES 1000L /* in a Hermite form */
#define MAX_DEGREE_TO_FACTOR 1000L
#define MAX_FACTORS 5000L
#define MAX_DISPERSION_ENTRIES 4000000L
#define BITS_PER_MIB (8L << 20)

/* A browser gives WebAssembly a small stack, whose size a program cannot choose. */
#ifdef __wasm__
#define MAX_NESTING 300L
#define MAX_NESTING_TEXT "300 levels in the WebAssembly build"
#else
#define MAX_NESTING 10000L
#define MAX_NESTING_TEXT "10,000 levels"
#endif

#endif
