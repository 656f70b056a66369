# shellcheck shell=bash
# The parts of bench/run that time whole checks beside those of an earlier release.

: "${home:?}" "${hfcheck:?}"
release_commit=22a7179
family=$home/src/test/resources/family

# Sets $release to that release's launcher. It is taken from the checkout in BENCH_RELEASE, or else from git's history.
prepare_release() {
  prepare
  local checkout=${BENCH_RELEASE:-$PWD/release}
  if [ -z "${BENCH_RELEASE:-}" ] && [ ! -d "$checkout" ]; then
    mkdir "$checkout"
    git -C "$home" archive "$release_commit" | tar -x -C "$checkout"
  fi
  release=$checkout/bin/hfcheck
  # The first run builds the jar, and saves the classes from which later runs start.
  "$release" run --encode 'program/huffman {in}' --decode 'program/huffman -d {in}' --runner local --only corpus/empty >/dev/null
}

# quick_check LAUNCHER PROJECT
quick_check() {
  rm -rf hfcheck-out
  measure report "$1" run "$2" --quick --runner "${runner:?}"
}

ocaml_now() { quick_check "$hfcheck" ocaml-project; }
ocaml_then() { quick_check "$release" ocaml-project; }
python_now() { quick_check "$hfcheck" python-project; }
python_then() { quick_check "$release" python-project; }

# beside_release NAME WHAT RUNNER...: the functions NAME_now and NAME_then are measured with each runner.
beside_release() {
  local name=$1 runner
  table "$2" "Against release $release_commit, in turn."
  for runner in $(printf '%s\n' "${@:3}" | uniq); do
    alternate "${name}_now" "${name}_then"
    row "With the $runner runner" s "$(seconds "${name}_now")" / "$(seconds "${name}_then")"
  done
}

# ocaml_project FOLDER
ocaml_project() {
  mkdir -p "$1/bin"
  cp --no-preserve=mode "$home"/src/test/resources/class/ocaml/*.ml "$1/bin"
  echo '(executable (name huffman))' >"$1/bin/dune"
  echo '(lang dune 2.0)' >"$1/dune-project"
}

# python_project FOLDER
python_project() {
  mkdir -p "$1"
  cp --no-preserve=mode "$family/family.py" "$1/huffman.py"
}

# c_project FOLDER QUIRKS: a member of the test family.
c_project() {
  mkdir -p "$1"
  cp --no-preserve=mode "$family"/*.[ch] "$1"
  sed -i "s/getenv(\"QUIRKS\")/\"$2\"/" "$1/quirks.c"
  printf 'huffman:\n\tcc -O2 -o $@ *.c\n' >"$1/Makefile"
}

# unfindable_project FOLDER: it counts letters and writes no file, so every call is tried in vain.
unfindable_project() {
  mkdir -p "$1"
  cat >"$1/huffman.py" <<'END'
import collections
import sys

name = sys.argv[1] if len(sys.argv) > 1 else input("File to compress: ")
with open(name, "rb") as file:
    print(collections.Counter(file.read()).most_common())
END
}

ocaml() {
  prepare_release
  ocaml_project ocaml-project
  beside_release ocaml 'A small OCaml project with --quick' "$runner" local
}

python() {
  prepare_release
  python_project python-project
  beside_release python "A small Python project with --quick, on $(command -v python3)" "$runner"
}

# judge_class LAUNCHER OUT: some of the programs have findings, so the status is 1.
judge_class() {
  local options
  read -r -a options <<<"${BENCH_CLASS_OPTIONS---quick}"
  rm -rf "$2"
  # shellcheck disable=SC2016 # the inner shell expands it
  measure report sh -c '"$@"; [ $? = 1 ]' sh "$1" class handed-in --out "$2" --runner "$runner" "${options[@]}"
}

class_now() { judge_class "$hfcheck" results-now; }
class_then() { judge_class "$release" results-then; }

# outcomes OUT: each submission's outcome and the rules that it breaks.
outcomes() {
  awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
    { print $1, $column["outcome"], "must:", $column["must_rules"], "should:", $column["should_rules"] }' "$1/class.csv" |
    tr -d '"' | sort
}

class() {
  prepare_release
  ocaml_project handed-in/right
  c_project handed-in/decoder-hangs dec-cut-head-hangs
  c_project handed-in/encoder-hangs enc-empty-hangs
  c_project handed-in/slow enc-quadratic-time
  unfindable_project handed-in/unfindable
  BENCH_RUNS=0 beside_release class 'A class of five: right, slow, unfindable and two that hang (one run)' "$runner"
  echo
  outcomes results-now | sed 's/^/    /'
  if ! diff <(outcomes results-then) <(outcomes results-now) >&2; then
    echo "bench/run: the outcomes differ from those of release $release_commit" >&2
    exit 1
  fi
}
