#include "quirks.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

unsigned long quirk[QUIRK_COUNT];

#define AS_FLAG(name) {#name, false},
#define AS_NUMBER(name) {#name, true},
static const struct {
    const char *identifier;
    bool takes_number;
} known[QUIRK_COUNT] = {ALL_QUIRKS(AS_FLAG, AS_NUMBER)};

/* A signal, so that a typing mistake can never pass for a refusal. */
static void reject(const char *name, const char *reason)
{
    fprintf(stderr, "family: QUIRKS: '%s' %s\n", name, reason);
    abort();
}

static bool spells(const char *name, const char *identifier)
{
    for (; *identifier; name++, identifier++)
        if (*name != (*identifier == '_' ? '-' : tolower(*identifier)))
            return false;
    return *name == '\0';
}

static void turn_on(char *name)
{
    char *number = strchr(name, '=');
    if (number)
        *number++ = '\0';

    int id = 0;
    while (id < QUIRK_COUNT && !spells(name, known[id].identifier))
        id++;
    if (id == QUIRK_COUNT)
        reject(name, "is not a known quirk");
    if (known[id].takes_number != (number != NULL))
        reject(name, number ? "takes no value" : "needs a value");

    quirk[id] = number ? strtoul(number, &number, 10) : 1;
    if (quirk[id] == 0 || (number && *number))
        reject(name, "needs a positive number");
}

void load_quirks(void)
{
    const char *setting = getenv("QUIRKS");
    if (!setting || strcmp(setting, "-") == 0)
        return;
    char *list = strdup(setting);
    for (char *name = strtok(list, ","); name; name = strtok(NULL, ","))
        turn_on(name);
    free(list);
}
