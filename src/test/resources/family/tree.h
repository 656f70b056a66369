/* Code trees and the codes that they stand for. */
#ifndef TREE_H
#define TREE_H

#include <stdbool.h>
#include <stdint.h>

enum { END = 256, SYMBOLS = 257, MAX_CODE_BITS = 256, BRANCH = -1 };

typedef struct Node {
    int symbol; /* a byte, END or BRANCH */
    uint64_t weight;
    const struct Node *child[2];
} Node;

typedef struct {
    bool present;
    int length;
    unsigned char bits[MAX_CODE_BITS];
} Code;

/* Nodes are never freed: a run builds a tree and exits. */
const Node *new_leaf(int symbol, uint64_t weight);
Node *new_branch(const Node *left, const Node *right);

int height(const Node *tree);

/* Leaves below MAX_CODE_BITS, which only an oversized tree has, are left out. */
void list_codes(const Node *tree, Code codes[SYMBOLS]);

#endif
