# shellcheck shell=sh disable=SC2317,SC2329 # the functions are called through eval
# Runs jobs for driver.sh, which describes the protocol. It is replaced when a job may have left a process behind.
scratch=$1 place=$2 mark=$3 block=$4 reader=$5
# shellcheck disable=SC2034 # quoted words spell a line break as "$newline"
newline='
'

# run FOLDER MAX_FILE_BYTES STDIN COMMAND
# Says "ended STATUS". If nothing that the job started can still be running, it adds "cleanly" and succeeds.
run() {
  newest=
  [ "$place" = container ] || read -r _ _ _ _ newest </proc/loadavg
  (
    cd "$1" || exit 126
    ulimit -f "$((($2 + block - 1) / block))"
    eval "exec $4"
  ) <"$3" >"$scratch/stdout" 2>"$scratch/stderr"
  status=$?
  if is_alone "$newest"; then
    echo "ended $status cleanly"
  else
    echo "ended $status"
    return 1
  fi
}

# is_alone NEWEST_PID_BEFORE_THE_JOB
is_alone() {
  if [ "$place" = container ]; then
    ! kill -0 -1
    return
  fi
  # Linux numbers processes in order, so only the few since then can be the job's. In any doubt, the answer is no.
  pid=$1
  while read -r _ _ _ _ newest </proc/loadavg && [ "$pid" -lt "$newest" ] && [ "$((newest - $1))" -lt 16 ]; do
    pid=$((pid + 1))
    if read -r stat <"/proc/$pid/stat"; then
      # After the name come the state, the parent and the group.
      case ${stat##*) ? } in [0-9]*" $$ "*) return 1 ;; esac
    fi
  done
  [ "$pid" = "$newest" ] && [ "$pid" != "$1" ]
}

# send FOLDER SKIPPED_NAME MAX_FILES MAX_DEPTH: the name and content of each regular file, never through a link.
send() {
  sent=0 skipped=job/$2 most=$3
  for name in stdout stderr; do
    [ ! -s "$scratch/$name" ] || send_tree "$scratch/$name" "$name" 0
  done
  send_tree "$1" job "$4"
  echo "$mark+"
}

# send_tree PATH NAME DEPTH
send_tree() {
  if [ -L "$1" ] || [ "$2" = "$skipped" ] || [ "$sent" -ge "$most" ]; then
    return 0
  elif [ -f "$1" ]; then
    sent=$((sent + 1))
    printf '%s%s+\n' "$2" "$mark"
    [ ! -s "$1" ] || "print_with_$reader" "$1"
    echo "$mark+"
  elif [ -d "$1" ] && [ "$3" -gt 0 ]; then
    for child in "$1"/* "$1"/.[!.]* "$1"/..?*; do
      send_tree "$child" "$2/${child##*/}" "$(($3 - 1))"
    done
  fi
}

print_with_cat() {
  LC_ALL=C cat "$1"
}

# Bash can read up to a zero byte, so a small file needs no process.
# shellcheck disable=SC3045,SC2094 # only bash calls this, and the file is only read
print_with_bash() {
  file=$1 piece=
  set --
  while IFS= read -r -d '' -n 4096 piece; do
    if [ "${#piece}" -eq 4096 ] || [ $# -eq 48 ]; then
      print_with_cat "$file"
      return
    fi
    set -- "$@" "$piece"
  done <"$file"
  [ $# -eq 0 ] || printf '%s\0' "$@"
  printf %s "$piece"
}

# Bash must count bytes, not characters. Jobs do not get this variable.
if [ "$reader" = bash ]; then
  unset LC_ALL
  LC_ALL=C
fi
# A script may signal its whole group as it ends.
trap : HUP TERM
# shellcheck disable=SC3045 # every shell in use has it
ulimit -c 0
# When memory runs out, the kernel must pick the job and not the driver.
[ "$place" = host ] || echo 1000 >/proc/self/oom_score_adj

while IFS= read -r line; do
  eval "$line"
done
