# shellcheck shell=bash
# The section of bench/run that measures what hfcheck costs beyond the programs that it runs.

: "${home:?}" "${canterbury:?}"
hfcheck=$home/bin/hfcheck
stand_in=$home/reference-binaries/stand-in
run=("$hfcheck" run --encode 'program/huffman {in}' --decode 'program/huffman -d {in}')

run_locally() { measure report "${run[@]}" --runner local; }
run_in_container() { measure report "${run[@]}" --runner container; }
corpus_1() { measure report "${run[@]}" --runner local --only 'corpus' --corpus corpus/1; }
corpus_10() { measure report "${run[@]}" --runner local --only 'corpus' --corpus corpus; }
class_3() { measure report "$hfcheck" class class-3 --out "$(mktemp -d -p .)" --quick --runner "$runner"; }
class_30() { measure report "$hfcheck" class class-30 --out "$(mktemp -d -p .)" --quick --runner "$runner"; }

# Runs the suite once through a wrapper that keeps each input that the program is given.
record_runs() {
  mkdir recorded recorder
  cat >recorder/huffman <<END
#!/bin/sh
case \$1 in
  -d) cp "\$2" "\$(mktemp -p '$PWD/recorded' --suffix .decode.hf)" ;;
  *) cp "\$1" "\$(mktemp -p '$PWD/recorded' --suffix .encode)" ;;
esac
exec '$PWD/program/huffman' "\$@"
END
  chmod +x recorder/huffman
  measure report "$hfcheck" run --encode 'recorder/huffman {in}' --decode 'recorder/huffman -d {in}' --runner local >/dev/null
}

replay() {
  rm -f recorded/*.encode.hf recorded/*.decode
  # shellcheck disable=SC2016 # the inner shell expands it
  measure report sh -c '
    for input in recorded/*.encode; do program/huffman "$input"; done
    for input in recorded/*.decode.hf; do program/huffman -d "$input" 2>&1 || :; done'
}

# copies FOLDER COUNT OF
copies() {
  mkdir "$1"
  local copy
  for ((copy = 1; copy <= $2; copy++)); do
    cp -r --no-preserve=mode "$3" "$1/$copy"
  done
}

# tenfold WHAT SMALL LARGE
tenfold() {
  alternate "$2" "$3"
  row "$1: time" s "$(seconds "$3")" / "$(seconds "$2")" 10
  row "$1: peak memory" MB "$(megabytes "$3")" / "$(megabytes "$2")" 1.5
}

harness() {
  mkdir program
  cc -std=c99 -O2 -o program/huffman "$stand_in/huffman.c"
  record_runs
  table Harness "Medians of alternating runs on the stand-in. Its own time is that of a shell loop over the\
 $(find recorded -type f | wc -l) inputs that the suite gave it. Up to half as much again counts as little more memory."

  if "${run[@]}" --runner container --only 'corpus/empty' >/dev/null 2>&1; then
    runner=container
    alternate replay run_locally run_in_container
    row "The suite in a container, against locally" s "$(seconds run_in_container)" - "$(seconds run_locally)" 3
  else
    runner=local
    alternate replay run_locally
    echo '| The suite in a container | | | | | not measured: none could be started |'
  fi
  row "The suite locally, against the program's own time" s "$(seconds run_locally)" - "$(seconds replay)" 3

  copies corpus 10 "$canterbury"
  tenfold 'Ten copies of the Canterbury corpus, against one' corpus_1 corpus_10

  copies class-3 3 "$stand_in"
  copies class-30 30 "$stand_in"
  BENCH_RUNS=0 tenfold "A class of 30, against 3 ($runner runner, one run)" class_3 class_30
}
