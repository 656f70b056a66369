#!/usr/bin/env bash
# Gradescope runs this once, as root, to build the autograder's image. Add the compilers that your course allows.
set -euo pipefail
top=${AUTOGRADER:-/autograder}

if [ -z "${SKIP_PACKAGES:-}" ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    openjdk-17-jdk-headless gcc g++ libc6-dev make cmake ocaml-nox ocaml-dune ocaml-findlib python3
fi

mkdir -p "$top/source/hfcheck"
tar -xzf "$top"/source/hfcheck-*.tar.gz -C "$top/source/hfcheck" --strip-components=1 --no-same-owner
