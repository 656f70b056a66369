#include "tree.h"

#include <stdlib.h>

static Node *new_node(Node contents)
{
    Node *node = malloc(sizeof *node);
    if (!node)
        abort();
    *node = contents;
    return node;
}

const Node *new_leaf(int symbol, uint64_t weight)
{
    return new_node((Node){symbol, weight, {NULL, NULL}});
}

Node *new_branch(const Node *left, const Node *right)
{
    return new_node((Node){BRANCH, left->weight + right->weight, {left, right}});
}

int height(const Node *tree)
{
    if (tree->symbol != BRANCH)
        return 0;
    int left = height(tree->child[0]), right = height(tree->child[1]);
    return 1 + (left > right ? left : right);
}

static void walk(const Node *node, Code *path, Code *codes)
{
    if (node->symbol != BRANCH) {
        codes[node->symbol] = *path;
    } else if (path->length < MAX_CODE_BITS) {
        for (int side = 0; side < 2; side++) {
            path->bits[path->length++] = (unsigned char)side;
            walk(node->child[side], path, codes);
            path->length--;
        }
    }
}

void list_codes(const Node *tree, Code codes[SYMBOLS])
{
    Code path = {.present = true};
    walk(tree, &path, codes);
}
