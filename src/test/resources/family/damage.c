#include "damage.h"

#include "quirks.h"

#include <stdlib.h>

enum { CTRL_Z = 0x1A };

static void stop_at(Bytes *bytes, int terminator)
{
    for (size_t i = 0; i < bytes->size; i++)
        if (bytes->data[i] == terminator)
            bytes->size = i;
}

static void drop_all(Bytes *bytes, int unwanted)
{
    size_t kept = 0;
    for (size_t i = 0; i < bytes->size; i++)
        if (bytes->data[i] != unwanted)
            bytes->data[kept++] = bytes->data[i];
    bytes->size = kept;
}

static void drop_final(Bytes *bytes, int unwanted)
{
    if (bytes->size > 0 && bytes->data[bytes->size - 1] == unwanted)
        bytes->size--;
}

static void crlf_to_lf(Bytes *bytes)
{
    size_t kept = 0;
    for (size_t i = 0; i < bytes->size; i++)
        if (bytes->data[i] != '\r' || i + 1 == bytes->size || bytes->data[i + 1] != '\n')
            bytes->data[kept++] = bytes->data[i];
    bytes->size = kept;
}

static void lf_to_crlf(Bytes *bytes)
{
    Bytes text = {0};
    for (size_t i = 0; i < bytes->size; i++) {
        if (bytes->data[i] == '\n')
            append(&text, '\r');
        append(&text, bytes->data[i]);
    }
    free(bytes->data);
    *bytes = text;
}

static void latin1_to_utf8(Bytes *bytes)
{
    Bytes text = {0};
    for (size_t i = 0; i < bytes->size; i++) {
        int byte = bytes->data[i];
        if (byte >= 0x80)
            append(&text, 0xC0 | byte >> 6);
        append(&text, byte >= 0x80 ? 0x80 | (byte & 0x3F) : byte);
    }
    free(bytes->data);
    *bytes = text;
}

/* The next three do nothing when their size is 0, that is when the quirk is off. */

static void keep_at_most(Bytes *bytes, size_t limit)
{
    if (limit && bytes->size > limit)
        bytes->size = limit;
}

/* The last block is taken to hold "size % block" bytes, even when it is full. */
static void lose_full_last_block(Bytes *bytes, size_t block)
{
    if (block && bytes->size > 0 && bytes->size % block == 0)
        bytes->size -= block;
}

/* The byte that finds the buffer full triggers the flush, and is not stored. */
static void lose_byte_at_edges(Bytes *bytes, size_t block)
{
    if (!block)
        return;
    size_t kept = 0;
    for (size_t i = 0; i < bytes->size; i++)
        if (i % (block + 1) != block)
            bytes->data[kept++] = bytes->data[i];
    bytes->size = kept;
}

void damage_encoder_input(Bytes *plain)
{
    if (quirk[ENC_STOPS_AT_NUL])
        stop_at(plain, 0);
    if (quirk[ENC_STOPS_AT_CTRL_Z])
        stop_at(plain, CTRL_Z);
    if (quirk[ENC_STOPS_AT_255])
        stop_at(plain, 255);
    if (quirk[ENC_READS_TEXT_MODE])
        crlf_to_lf(plain);
    if (quirk[ENC_REPEATS_LAST_BYTE] && plain->size > 0)
        append(plain, plain->data[plain->size - 1]);
    if (quirk[ENC_DROPS_FINAL_NEWLINE])
        drop_final(plain, '\n');
    lose_full_last_block(plain, quirk[ENC_LOSES_FULL_LAST_BLOCK]);
    lose_byte_at_edges(plain, quirk[ENC_LOSES_BYTE_AT_EDGE]);
    keep_at_most(plain, quirk[ENC_INPUT_LIMIT]);
}

void damage_encoder_output(Bytes *packed)
{
    if (quirk[ENC_WRITES_TEXT_MODE])
        lf_to_crlf(packed);
    if (quirk[ENC_FINAL_NEWLINE])
        append(packed, '\n');
}

void damage_decoder_input(Bytes *packed)
{
    if (quirk[DEC_READS_TEXT_MODE])
        crlf_to_lf(packed);
    keep_at_most(packed, quirk[DEC_INPUT_LIMIT]);
}

void damage_decoder_output(Bytes *plain)
{
    if (quirk[DEC_WRITES_TEXT_MODE])
        lf_to_crlf(plain);
    if (quirk[DEC_WRITES_UTF8])
        latin1_to_utf8(plain);
    if (quirk[DEC_DROPS_NULS])
        drop_all(plain, 0);
    if (quirk[DEC_DROPS_FINAL_NUL])
        drop_final(plain, 0);
    lose_full_last_block(plain, quirk[DEC_LOSES_FULL_LAST_BLOCK]);
    lose_byte_at_edges(plain, quirk[DEC_LOSES_BYTE_AT_EDGE]);
    keep_at_most(plain, quirk[DEC_OUTPUT_LIMIT]);
}
