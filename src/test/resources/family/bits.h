/* Bit streams over bytes in memory, most significant bit first. */
#ifndef BITS_H
#define BITS_H

#include "bytes.h"

#include <stdbool.h>

typedef struct {
    Bytes *bytes;
    unsigned pending; /* the bits of the unfinished byte, at the low end */
    unsigned pending_count;
} BitWriter;

typedef struct {
    const Bytes *bytes;
    size_t position; /* in bits */
} BitReader;

static inline void put_bit(BitWriter *writer, int bit)
{
    writer->pending = writer->pending << 1 | (unsigned)bit;
    if (++writer->pending_count == 8) {
        append(writer->bytes, (int)writer->pending);
        writer->pending = writer->pending_count = 0;
    }
}

static inline bool exhausted(const BitReader *reader)
{
    return reader->position / 8 >= reader->bytes->size;
}

/* The caller checks exhausted() first. */
static inline int take_bit(BitReader *reader)
{
    size_t at = reader->position++;
    return reader->bytes->data[at / 8] >> (7 - at % 8) & 1;
}

void put_byte(BitWriter *writer, int byte);
unsigned bits_to_boundary(const BitReader *reader);
int reversed_byte(int byte);
void reverse_bits_from(Bytes *bytes, size_t start);

#endif
