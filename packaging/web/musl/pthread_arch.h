/* The only thread is a global of wasm.c. */
extern struct __pthread __only_thread;
#define __get_tp() ((uintptr_t)&__only_thread)
#define MC_PC __gregs[0]
