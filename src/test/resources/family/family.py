"""The members of the family that are written in Python.

    QUIRKS=reads-text,heap-compares-trees python3 family.py -c IN OUT
"""
import heapq
import posix
import sys

QUIRKS = posix.environ.get(b"QUIRKS", b"").decode().split(",")
MAGIC = bytes([0x87, 0x4A, 0x1F, 0x48])
EOF = 256


class BadFile(Exception):
    pass


def read_input(path):
    if "reads-text" in QUIRKS:
        with open(path, encoding="latin-1") as file:
            return file.read().encode("latin-1")
    if "reads-utf8" in QUIRKS:
        with open(path, encoding="utf-8", newline="") as file:
            return file.read().encode("utf-8")
    with open(path, "rb") as file:
        return file.read()


def build_tree(data):
    weights = {value: data.count(value) for value in set(data)}
    if "needs-a-byte" in QUIRKS:
        max(weights.values())
    weights[EOF] = 1
    forest = [(weight, symbol, symbol) for symbol, weight in weights.items()]
    heapq.heapify(forest)
    while len(forest) > 1:
        left, right = heapq.heappop(forest), heapq.heappop(forest)
        tree = (left[2], right[2])
        rank = tree if "heap-compares-trees" in QUIRKS else EOF + len(forest) + 1
        heapq.heappush(forest, (left[0] + right[0], rank, tree))
    return forest[0][2]


def spell(tree, code, codes):
    """Returns the bits of the tree, and enters its codes."""
    if isinstance(tree, tuple):
        return "1" + spell(tree[0], code + "0", codes) + spell(tree[1], code + "1", codes)
    codes[tree] = code
    if tree >= 255:
        return "0" + "1" * 8 + ("1" if tree == EOF else "0")
    return "0" + (bin(tree)[2:] if "short-leaves" in QUIRKS else f"{tree:08b}")


def encode(source, target):
    data = read_input(source)
    codes = {}
    bits = spell(build_tree(data), "", codes) + "".join(map(codes.get, data)) + codes[EOF]
    size = (len(bits) + 7) // 8
    with open(target, "wb") as file:
        file.write(MAGIC + bytes(1) + int(bits.ljust(8 * size, "0"), 2).to_bytes(size, "big") + bytes(1))


class Bits:
    def __init__(self, data):
        self.bits = f"{int.from_bytes(data, 'big'):0{8 * len(data)}b}" if data else ""
        self.at = 0

    def take(self, count):
        if self.at + count > len(self.bits):
            raise BadFile("the file ends too soon")
        self.at += count
        return int(self.bits[self.at - count:self.at] or "0", 2)

    def tree(self, depth):
        if depth > 256:
            raise BadFile("the tree is too deep")
        if self.take(1):
            return self.tree(depth + 1), self.tree(depth + 1)
        symbol = self.take(8)
        return symbol + self.take(1) if symbol == 255 else symbol


def decode(source, target):
    with open(source, "rb") as file:
        bits = Bits(file.read())
    if bits.take(32) != int.from_bytes(MAGIC, "big"):
        if "goes-on-after-magic" not in QUIRKS:
            raise BadFile("this is no .hf file")
        print("this is no .hf file")
    head = bytes(bits.take(8) for _ in range(bits.take(8)))
    if head and "head-names-output" in QUIRKS:
        target = head.decode("latin-1")
    tree = bits.tree(0)
    if not isinstance(tree, tuple) and tree != EOF:
        raise BadFile("the tree has no EOF")
    data = bytearray()
    while True:
        node = tree
        while isinstance(node, tuple):
            node = node[bits.take(1)]
        if node == EOF:
            break
        data.append(node)
    if bits.take(-bits.at % 8) and "padding-unchecked" not in QUIRKS:
        raise BadFile("a padding bit is 1")
    bits.take(8 * bits.take(8))
    if "prefixes-path" in QUIRKS:
        target = "restored_" + source[:-3]
    flags = posix.O_WRONLY | posix.O_CREAT | (0 if "keeps-older-tail" in QUIRKS else posix.O_TRUNC)
    with open(posix.open(target, flags, 0o644), "wb") as file:
        file.write(data.decode("latin-1").encode("utf-8") if "writes-utf8" in QUIRKS else data)


def main(mode="", source="", target=""):
    if mode not in ("-c", "-d") or not target:
        sys.exit("usage: family.py -c|-d IN OUT")
    try:
        (encode if mode == "-c" else decode)(source, target)
    except BadFile as error:
        if "errors-uncaught" in QUIRKS:
            raise
        sys.exit(str(error))


main(*sys.argv[1:4])
