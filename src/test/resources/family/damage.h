/* What careless file handling does to the bytes on their way in and out. */
#ifndef DAMAGE_H
#define DAMAGE_H

#include "bytes.h"

void damage_encoder_input(Bytes *plain);
void damage_encoder_output(Bytes *packed);
void damage_decoder_input(Bytes *packed);
void damage_decoder_output(Bytes *plain);

#endif
