/* The one conversion that a run performs, and every way in which it can end. */
#ifndef JOB_H
#define JOB_H

#include "bytes.h"
#include "tree.h"

#include <stdbool.h>

typedef struct {
    bool compressing;
    const char *input_path;  /* NULL for stdin */
    const char *output_path; /* NULL for stdout */
    Bytes input, output;
    const Node *tree; /* NULL until it is known */
} Job;

typedef enum { IN_MAGIC, IN_HEAD, IN_TREE, IN_CODES, IN_PADDING, IN_TRAILER, PAST_TRAILER } Part;

void read_input(Job *job);

_Noreturn void succeed(Job *job);
_Noreturn void refuse(Job *job, Part part, const char *message);

/* Ends as an OCaml program does when nothing catches an exception. */
_Noreturn void raise_exception(Job *job, const char *name);

/* Simulated, because real undefined behaviour would differ between compilers. */
_Noreturn void crash(void);
_Noreturn void hang(void);
_Noreturn void write_for_ever(Job *job, int byte);

void waste_seconds(double seconds);

#endif
