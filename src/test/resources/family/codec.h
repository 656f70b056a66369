/* The two conversions. Each fills job->output, or ends the run itself. */
#ifndef CODEC_H
#define CODEC_H

#include "job.h"

enum { MAGIC_SIZE = 4 };
static const unsigned char MAGIC[MAGIC_SIZE] = {0x87, 0x4A, 0x1F, 0x48};

void encode(Job *job);
void decode(Job *job);

#endif
