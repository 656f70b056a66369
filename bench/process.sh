# shellcheck shell=bash
# The section of bench/run that measures bin/huff as a whole process.

: "${home:?}" "${canterbury:?}" "${java:?}"
huff=$home/bin/huff
text_mb=${BENCH_MB:-256}

huff_encode() { measure text.hf "$huff" -c text; }
pigz_encode() { measure text.gz pigz -H -p2 -c text; }
huff_decode() { measure restored "$huff" -c text.hf; }
pigz_decode() { measure restored pigz -d -c text.gz; }
huff_small() { measure small.hf "$huff" -c "$canterbury/grammar.lsp"; }
huff_small_decode() { measure restored "$huff" -c small.hf; }
bare_jvm() { measure restored "$java" -cp . Empty; }

# write_text BYTES
write_text() {
  cat "$canterbury"/{alice29,asyoulik,lcet10,plrabn12}.txt >books
  local copies=$(($1 / $(wc -c <books) + 1))
  while ((copies-- > 0)); do cat books; done >text
  truncate -s "$1" text
  sync text
}

# round_trip NAME BYTES: one run each way. The content is compared as it comes, to spare the disk.
round_trip() {
  write_text "$2"
  huff_encode >"$1_encode.runs"
  # shellcheck disable=SC2016 # the inner shell expands it
  measure restored sh -c '"$0" -c text.hf | cmp - text' "$huff" >"$1_decode.runs"
  rm text text.hf
}

process() {
  table 'Whole process' "Medians of alternating runs, from a cached file to a file. The larger files are coded once."
  write_text $((text_mb * 1000000))
  alternate huff_encode pigz_encode pigz_decode huff_decode
  cmp text restored
  row "Encode $text_mb MB of text, against pigz -H -p2" s "$(seconds huff_encode)" / "$(seconds pigz_encode)"
  row "Decode it, against pigz -d" s "$(seconds huff_decode)" / "$(seconds pigz_decode)"

  echo 'class Empty { public static void main(String[] arguments) {} }' >Empty.java
  "${java}c" Empty.java
  alternate huff_small bare_jvm huff_small_decode
  row "Encode 4 kB, against an empty main" s "$(seconds huff_small)" / "$(seconds bare_jvm)"
  row "Decode it, against an empty main" s "$(seconds huff_small_decode)" / "$(seconds bare_jvm)"

  round_trip tenfold $((text_mb * 10000000))
  JAVA_OPTS=-Xmx64m round_trip huge $((text_mb * 20 << 20))
  local way
  for way in encode decode; do
    row "Peak memory to $way ten times as much text, against $text_mb MB" MB \
      "$(megabytes "tenfold_$way")" / "$(megabytes "huff_$way")"
  done
  printf '\n%s MiB with -Xmx64m came back the same: %s s and %s MB to encode, %s s and %s MB to decode and compare.\n' \
    $((text_mb * 20)) "$(seconds huge_encode)" "$(megabytes huge_encode)" "$(seconds huge_decode)" "$(megabytes huge_decode)"
}
