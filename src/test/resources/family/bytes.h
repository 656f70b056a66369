/* A growing array of bytes. Whole files are held in memory. */
#ifndef BYTES_H
#define BYTES_H

#include <stddef.h>

typedef struct {
    unsigned char *data;
    size_t size, capacity;
} Bytes;

void grow(Bytes *bytes);

static inline void append(Bytes *bytes, int byte)
{
    if (bytes->size == bytes->capacity)
        grow(bytes);
    bytes->data[bytes->size++] = (unsigned char)byte;
}

#endif
