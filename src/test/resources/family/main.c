/*
 * A family of .hf programs for testing hfcheck: right ones, odd ones and faulty ones.
 * The environment variable QUIRKS picks the member; members.tsv lists them.
 *
 *   cc -O2 -o family *.c
 *   QUIRKS=enc-pad-with-ones ./family -c IN OUT
 *   QUIRKS=dec-depth-limit=32 ./family -d IN OUT
 *
 * This file turns the command line into a job, under each calling convention.
 */
#include "chatter.h"
#include "codec.h"
#include "quirks.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char SUFFIX[] = ".hf";
enum { SUFFIX_LENGTH = sizeof SUFFIX - 1, USAGE_STATUS = 2 };

static bool equal(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static bool has_suffix(const char *path)
{
    size_t length = strlen(path);
    return length > SUFFIX_LENGTH && equal(path + length - SUFFIX_LENGTH, SUFFIX);
}

static bool parse_mode(Job *job, const char *word, const char *compress, const char *decompress)
{
    job->compressing = equal(word, compress);
    return job->compressing || equal(word, decompress);
}

static bool imply_output(Job *job, const char *input)
{
    size_t length = strlen(input);
    if (!job->compressing && !has_suffix(input))
        return false;
    char *output = strcpy(malloc(length + sizeof SUFFIX), input);
    if (job->compressing)
        strcat(output, SUFFIX);
    else
        output[length - SUFFIX_LENGTH] = '\0';
    job->input_path = input;
    job->output_path = output;
    return true;
}

static bool name_files(Job *job, const char *input, const char *output)
{
    job->input_path = input;
    job->output_path = output;
    return !quirk[CALL_NEEDS_SUFFIX] || has_suffix(job->compressing ? output : input);
}

static bool parse_arguments(Job *job, int count, char **words)
{
    if (count == 0)
        return false;
    if (quirk[CALL_BY_SUFFIX]) {
        job->compressing = !has_suffix(words[0]);
        return count == 1 && imply_output(job, words[0]);
    }
    if (quirk[CALL_BARE_COMPRESS]) {
        job->compressing = !equal(words[0], "-d");
        return count == (job->compressing ? 1 : 2) && imply_output(job, words[count - 1]);
    }
    if (quirk[CALL_LETTERS])
        return count == 2 && parse_mode(job, words[0], "c", "d") && imply_output(job, words[1]);
    if (quirk[CALL_LONG_OPTIONS])
        return count == 3 && parse_mode(job, words[0], "--compress", "--decompress")
            && name_files(job, words[1], words[2]);

    if (!parse_mode(job, words[0], "-c", "-d"))
        return false;
    if (quirk[CALL_FILTER])
        return count == 1;
    if (quirk[CALL_TO_STDOUT]) {
        job->input_path = words[1];
        return count == 2;
    }
    if (quirk[CALL_IMPLIED_OUTPUT])
        return count == 2 && imply_output(job, words[1]);
    if (quirk[CALL_OUTPUT_OPTION])
        return count == 4 && equal(words[2], "-o") && name_files(job, words[1], words[3]);
    return count == 3 && name_files(job, words[1], words[2]);
}

int main(int argc, char **argv)
{
    Job job = {0};
    load_quirks();
    if (!parse_arguments(&job, argc - 1, argv + 1) || quirk[job.compressing ? DECODER_ONLY : ENCODER_ONLY]) {
        fputs("family: wrong arguments\n", stderr);
        return USAGE_STATUS;
    }
    chatter_on_start(&job);
    read_input(&job);
    (job.compressing ? encode : decode)(&job);
    succeed(&job);
}
