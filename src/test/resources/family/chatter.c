#include "chatter.h"

#include "quirks.h"

#include <ctype.h>
#include <stdio.h>
#include <time.h>

static FILE *channel(void)
{
    return quirk[CHATTER_ON_STDERR] ? stderr : stdout;
}

static void print_code_table(const Node *tree)
{
    static Code codes[SYMBOLS];
    list_codes(tree, codes);
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        if (!codes[symbol].present)
            continue;
        if (symbol == END)
            fputs("EOF -> ", channel());
        else
            fprintf(channel(), isgraph(symbol) ? "'%c' -> " : "0x%02x -> ", symbol);
        for (int i = 0; i < codes[symbol].length; i++)
            fputc('0' + codes[symbol].bits[i], channel());
        fputc('\n', channel());
    }
}

void chatter_on_start(const Job *job)
{
    if (quirk[CHATTER_BANNER])
        fprintf(channel(), "%s %s...\n", job->compressing ? "Compressing" : "Decompressing",
                job->input_path ? job->input_path : "stdin");
}

void chatter_on_success(const Job *job)
{
    if (quirk[CHATTER_CODE_TABLE] && job->tree)
        print_code_table(job->tree);
    if (quirk[CHATTER_NUMBERS])
        fprintf(channel(), "Done: %zu bytes in, %zu bytes out (%.1f%%), %.3f ms, 0 errors\n",
                job->input.size, job->output.size,
                100.0 * (double)job->output.size / (double)job->input.size,
                1000.0 * (double)clock() / CLOCKS_PER_SEC);
}
