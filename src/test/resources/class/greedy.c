/* Takes all that it can get of one thing. Build it with -DTAKE=time, disk, memory or processes. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define NAMED(what) take_##what
#define TAKER(what) NAMED(what)

enum { BLOCK = 1 << 20 };

void take_time(void)
{
    for (;;)
        pause();
}

/* In small files, so that the limit on one file does not stop it. */
void take_disk(void)
{
    static char block[BLOCK];
    for (int number = 0;; number++) {
        char name[32];
        snprintf(name, sizeof name, "part%d", number);
        FILE *file = fopen(name, "w");
        if (!file || fwrite(block, 1, BLOCK, file) < BLOCK || fclose(file) != 0) {
            perror(name);
            exit(1);
        }
    }
}

void take_memory(void)
{
    for (;;) {
        volatile char *block = malloc(BLOCK);
        for (int at = 0; at < BLOCK; at += 4096)
            block[at] = 1;
    }
}

void take_processes(void)
{
    /* Only a container can hold this. */
    if (access("/hfcheck/home", F_OK) != 0 || (access("/.dockerenv", F_OK) != 0 && !getenv("container")))
        abort();
    for (;;)
        fork();
}

int main(void)
{
    TAKER(TAKE)();
}
