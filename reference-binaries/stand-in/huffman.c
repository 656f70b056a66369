/*
 * A stand-in for the reference compressor of the .hf format. This is NOT the
 * instructor's program: it was written from the format's description alone,
 * and shares no code with hfcheck's own codec, so each checks the other.
 *
 *   cc -std=c99 -O2 -Wall -Wextra -o huffman huffman.c
 *   huffman FILE          writes FILE.hf and keeps FILE
 *   huffman -d FILE.hf    writes FILE
 *
 * Any malformed file earns a message on stderr, exit status 1 and no output.
 * It works one bit at a time, because it is meant to be checked by eye.
 */
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    END = 256, /* the end-of-file symbol */
    SYMBOLS = 257,
    MAX_BRANCHES = SYMBOLS - 1,
    MAX_NODES = SYMBOLS + MAX_BRANCHES,
    MAX_CODE_BITS = MAX_BRANCHES,
    BRANCH = -1 /* the symbol of a node that is not a leaf */
};

static const unsigned char MAGIC[4] = {0x87, 0x4A, 0x1F, 0x48};
static const char SUFFIX[] = ".hf";

/* Files and failure */

static const char *input_name;
static FILE *input, *output;

/* Output gets its real name only when complete, so a failure harms no file. */
static char *draft_name;

static void fail(const char *subject, const char *reason)
{
    fprintf(stderr, "huffman: %s: %s\n", subject, reason);
    if (draft_name)
        remove(draft_name);
    exit(1);
}

static void refuse(const char *reason)
{
    fail(input_name, reason);
}

static char *join(const char *stem, size_t stem_length, const char *suffix)
{
    char *name = malloc(stem_length + strlen(suffix) + 1);
    if (!name)
        fail(stem, "out of memory");
    memcpy(name, stem, stem_length);
    strcpy(name + stem_length, suffix);
    return name;
}

static int next_byte(void)
{
    int byte = getc(input);
    if (byte == EOF && ferror(input))
        fail(input_name, strerror(errno));
    return byte;
}

static void put_byte(int byte)
{
    if (putc(byte, output) == EOF)
        fail(draft_name, strerror(errno));
}

/* Bits, most significant first */

static int byte_in, bits_unread;
static int byte_out, bits_pending;

static int read_bit(const char *reason_if_missing)
{
    if (bits_unread == 0) {
        byte_in = next_byte();
        if (byte_in == EOF)
            refuse(reason_if_missing);
        bits_unread = 8;
    }
    bits_unread--;
    return (byte_in >> bits_unread) & 1;
}

static int read_eight_bits(const char *reason_if_missing)
{
    int value = 0;
    for (int i = 0; i < 8; i++)
        value = value * 2 + read_bit(reason_if_missing);
    return value;
}

static void write_bit(int bit)
{
    byte_out = byte_out * 2 + bit;
    if (++bits_pending == 8) {
        put_byte(byte_out);
        byte_out = bits_pending = 0;
    }
}

static void write_eight_bits(int value)
{
    for (int i = 7; i >= 0; i--)
        write_bit((value >> i) & 1);
}

/* Trees */

struct node {
    int symbol;
    uint64_t weight;
    const struct node *left, *right;
};

static struct node nodes[MAX_NODES];
static int node_count;

static const struct node *new_node(int symbol, uint64_t weight,
                                   const struct node *left, const struct node *right)
{
    nodes[node_count] = (struct node){symbol, weight, left, right};
    return &nodes[node_count++];
}

/* Compression */

struct code {
    int length;
    unsigned char bits[MAX_CODE_BITS];
};

static struct code codes[SYMBOLS];

/* The forest is kept oldest first, so "<=" lets the newest tree win a tie. */
static const struct node *take_lightest(const struct node **forest, int *size)
{
    int best = 0;
    for (int i = 1; i < *size; i++)
        if (forest[i]->weight <= forest[best]->weight)
            best = i;
    const struct node *lightest = forest[best];
    (*size)--;
    for (int i = best; i < *size; i++)
        forest[i] = forest[i + 1];
    return lightest;
}

static const struct node *build_tree(const uint64_t *weights)
{
    const struct node *forest[SYMBOLS];
    int size = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++)
        if (weights[symbol] > 0)
            forest[size++] = new_node(symbol, weights[symbol], NULL, NULL);
    while (size > 1) {
        const struct node *right = take_lightest(forest, &size);
        const struct node *left = take_lightest(forest, &size);
        forest[size++] = new_node(BRANCH, left->weight + right->weight, left, right);
    }
    return forest[0];
}

static void assign_codes(const struct node *node, struct code *path)
{
    if (node->symbol != BRANCH) {
        codes[node->symbol] = *path;
        return;
    }
    int step = path->length++;
    path->bits[step] = 0;
    assign_codes(node->left, path);
    path->bits[step] = 1;
    assign_codes(node->right, path);
    path->length--;
}

static void write_tree(const struct node *node)
{
    write_bit(node->symbol == BRANCH);
    if (node->symbol == BRANCH) {
        write_tree(node->left);
        write_tree(node->right);
    } else if (node->symbol < 255) {
        write_eight_bits(node->symbol);
    } else {
        write_eight_bits(255);
        write_bit(node->symbol == END);
    }
}

static void write_code(int symbol)
{
    for (int i = 0; i < codes[symbol].length; i++)
        write_bit(codes[symbol].bits[i]);
}

static void compress(void)
{
    uint64_t weights[SYMBOLS] = {0};
    struct code path = {0, {0}};
    int byte;

    while ((byte = next_byte()) != EOF)
        weights[byte]++;
    weights[END] = 1;
    const struct node *root = build_tree(weights);
    assign_codes(root, &path);

    for (size_t i = 0; i < sizeof MAGIC; i++)
        write_eight_bits(MAGIC[i]);
    write_eight_bits(0); /* an empty head extension */
    write_tree(root);

    if (fseek(input, 0, SEEK_SET) != 0)
        fail(input_name, strerror(errno));
    while ((byte = next_byte()) != EOF) {
        if (weights[byte] == 0)
            fail(input_name, "changed while it was being read");
        write_code(byte);
    }
    write_code(END);

    while (bits_pending != 0)
        write_bit(0);
    write_eight_bits(0); /* an empty trailer */
}

/* Decompression */

static int branch_count;
static unsigned char has_leaf[SYMBOLS];

/* Counting branches on the way down bounds both the recursion and nodes[]. */
static const struct node *read_tree(void)
{
    const char *cut = "tree-shape: the file ends inside the tree";

    if (read_bit(cut)) {
        if (++branch_count > MAX_BRANCHES)
            refuse("tree-shape: the tree has over 257 leaves");
        const struct node *left = read_tree();
        const struct node *right = read_tree();
        return new_node(BRANCH, 0, left, right);
    }
    int symbol = read_eight_bits(cut);
    if (symbol == 255 && read_bit(cut))
        symbol = END;
    if (has_leaf[symbol])
        refuse("tree-duplicate: a symbol has two leaves");
    has_leaf[symbol] = 1;
    return new_node(symbol, 0, NULL, NULL);
}

static int read_symbol(const struct node *node)
{
    while (node->symbol == BRANCH)
        node = read_bit("eof-code: the file ends before the EOF code") ? node->right : node->left;
    return node->symbol;
}

static void skip_extension(const char *reason_if_cut)
{
    for (int left = read_eight_bits(reason_if_cut); left > 0; left--)
        read_eight_bits(reason_if_cut);
}

static void decompress(void)
{
    const char *wrong_magic = "magic: not a .hf file";
    const char *wrong_padding = "padding: a padding bit is 1";
    int symbol;

    for (size_t i = 0; i < sizeof MAGIC; i++)
        if (read_eight_bits(wrong_magic) != MAGIC[i])
            refuse(wrong_magic);
    skip_extension("head-extension: the file ends inside the head extension");

    const struct node *root = read_tree();
    if (!has_leaf[END])
        refuse("tree-eof: no leaf is EOF");
    while ((symbol = read_symbol(root)) != END)
        put_byte(symbol);

    while (bits_unread != 0)
        if (read_bit(wrong_padding))
            refuse(wrong_padding);
    skip_extension("trailer: the trailer is missing or cut short");
    /* Real encoders write a zero byte too many, and their files must still be read. */
    while ((symbol = next_byte()) != EOF)
        if (symbol != 0)
            refuse("trailing-bytes: bytes follow the trailer");
}

/* Command line */

static void convert(void (*conversion)(void), const char *from, char *to)
{
    input_name = from;
    input = fopen(from, "rb");
    if (!input)
        fail(from, strerror(errno));

    char *draft = join(to, strlen(to), ".part");
    output = fopen(draft, "wb");
    if (!output)
        fail(draft, strerror(errno));
    draft_name = draft;

    conversion();

    if (fclose(output) != 0 || rename(draft, to) != 0)
        fail(to, strerror(errno));
    fclose(input);
    free(to);
}

int main(int argc, char **argv)
{
    if (argc == 2 && argv[1][0] != '-') {
        convert(compress, argv[1], join(argv[1], strlen(argv[1]), SUFFIX));
    } else if (argc == 3 && strcmp(argv[1], "-d") == 0) {
        size_t length = strlen(argv[2]), suffix_length = strlen(SUFFIX);
        if (length <= suffix_length || strcmp(argv[2] + length - suffix_length, SUFFIX) != 0)
            fail(argv[2], "the name does not end in .hf");
        convert(decompress, argv[2], join(argv[2], length - suffix_length, ""));
    } else {
        fputs("usage: huffman FILE\n       huffman -d FILE.hf\n", stderr);
        return 2;
    }
    return 0;
}
