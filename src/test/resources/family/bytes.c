#include "bytes.h"

#include <stdlib.h>

void grow(Bytes *bytes)
{
    bytes->capacity = bytes->capacity ? 2 * bytes->capacity : 4096;
    bytes->data = realloc(bytes->data, bytes->capacity);
    if (!bytes->data)
        abort();
}
