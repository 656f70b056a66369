/* What talkative programs print when nothing is wrong. */
#ifndef CHATTER_H
#define CHATTER_H

#include "job.h"

void chatter_on_start(const Job *job);
void chatter_on_success(const Job *job);

#endif
