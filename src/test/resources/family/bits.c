#include "bits.h"

void put_byte(BitWriter *writer, int byte)
{
    for (int i = 7; i >= 0; i--)
        put_bit(writer, byte >> i & 1);
}

unsigned bits_to_boundary(const BitReader *reader)
{
    return (8 - reader->position % 8) % 8;
}

int reversed_byte(int byte)
{
    int reversed = 0;
    for (int i = 0; i < 8; i++)
        reversed = reversed << 1 | (byte >> i & 1);
    return reversed;
}

void reverse_bits_from(Bytes *bytes, size_t start)
{
    for (size_t i = start; i < bytes->size; i++)
        bytes->data[i] = (unsigned char)reversed_byte(bytes->data[i]);
}
