/* Chooses the encoder's tree: Huffman's, or something close to it. */
#ifndef BUILD_H
#define BUILD_H

#include "bytes.h"
#include "tree.h"

const Node *build_tree(const Bytes *plain);

#endif
