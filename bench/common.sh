# shellcheck shell=bash
# What the benchmarks share. Each takes the folder that bench/datasets filled, and works in its subfolder "work".
set -euo pipefail
export LC_ALL=C.UTF-8
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
PATH=$root/bin:$PATH
data=$(cd "${1:?usage: $0 DIR}" && pwd)
mkdir -p "$data/work"
cd "$data/work"
for file in "$data"/*.fa; do [[ -e ${file##*/} ]] || ln -s "$file" .; done

# tool CLASS ARGUMENT...: runs a class of src/test/java/org/lzseq/bench
tool() {
  java -Xmx8g -cp "$root/target/quick/test-classes:$root/target/lzseq.jar" "org.lzseq.bench.$1" "${@:2}"
}

# draw fasta|bed|unique|guides SET COUNT LENGTH: prints the name of a file of stretches drawn from SET.fa
draw() {
  local name=$2.$3x$4.$1
  [[ -s $name ]] || { tool Draw "$1" "$2.fa" "$3" "$4" >"$name.part" && mv "$name.part" "$name"; }
  echo "$name"
}

# measure RUNS COMMAND...: sets $seconds to the median wall time and $megabytes to the highest peak resident memory.
# Output goes to the file "out", so every row is really written. The file named in $fresh is removed before each run.
measure() {
  local run start
  for ((run = 0; run < $1; run++)); do
    rm -f out ${fresh:+"$fresh"} && sync
    start=$EPOCHREALTIME
    /usr/bin/time -o peak -f %M "${@:2}" >out 2>err || { cat err >&2 && return 1; }
    echo "$start $EPOCHREALTIME $(<peak)"
  done >runs
  # shellcheck disable=SC2034
  seconds=$(awk '{ printf "%.2f\n", $2 - $1 }' runs | sort -n | sed -n "$((($1 + 1) / 2))p")
  # shellcheck disable=SC2034
  megabytes=$(awk '$3 > most { most = $3 } END { printf "%.0f", most * 1024 / 1e6 }' runs)
}

# calc FORMAT EXPRESSION
calc() {
  awk "BEGIN { printf \"$1\", ($2) }"
}

# fact INDEX KEY: one number of "lzseq info"
fact() {
  lzseq info "$1" | awk -v key="$2" '$1 == key { print $2; exit }'
}

row() {
  printf '| %s ' "$@"
  echo '|'
}

heading() {
  echo
  row "$@"
  printf '|---%.0s' "$@"
  echo '|'
}

# same WHAT FILE FILE: ends the run unless the two are equal and not empty
same() {
  local one other
  one=$(cksum <"$2")
  other=$(cksum <"$3")
  [[ $one == "$other" && ${one#* } != 0 ]] || { echo "DIFFERENT: $1" >&2 && exit 1; }
  echo "same: $1" >&2
}

# peer RUNS LABEL COMMAND...: measures the command that the next rows are compared with
peer() {
  measure "$1" "${@:3}"
  peer_label=$2
  peer_seconds=$seconds
}

# versus WORK COMMAND SOURCE OPTION...: runs lzseq on two threads and writes the row, against the last peer
versus() {
  measure 3 lzseq "$2" -j 2 "${@:3}"
  row "$1" "$(wc -l <out)" "$seconds" "$peer_label" "$peer_seconds" "$(calc %.1f "$peer_seconds / $seconds")"
}

# against_bowtie RUNS KIND SET COUNT LENGTH MISMATCHES: searches the index in $index, or else the usual one
against_bowtie() {
  local patterns
  patterns=$(draw "$2" "$3" "$4" "$5")
  peer "$1" "\`bowtie -p 2 -a -v $6\`" bowtie -p 2 -a -v "$6" -f -x "$3" "$patterns"
  versus "$3, $4 $5-mers$( (($6 == 0)) || echo ", \`-m $6\`")" locate "${index:-$3.fa.lzi}" -f "$patterns" -m "$6"
}

# unique_pairs SET COUNT: prints the name of a table of pairs, as ipcress takes them, whose primers each occur once
unique_pairs() {
  local name=$1.$2.pairs
  if [[ ! -s $name ]]; then
    paste - - <"$(draw fasta "$1" $((4 * $2)) 400)" | cut -c 2- >stretches
    paste <(cut -f 1 stretches) <(cut -f 2 stretches | cut -c 1-20) <(cut -f 2 stretches | cut -c 381- | rev | tr ACGT TGCA) >candidates
    cut -f 2,3 candidates | tr '\t' '\n' | lzseq count "$1.fa.lzi" -f - | tail -n +2 | cut -f 3 | paste - - | paste candidates - |
      awk -v most="$2" '$4 == 1 && $5 == 1 && ++kept <= most { print $1, $2, $3, 50, 4000 }' >"$name"
  fi
  echo "$name"
}

# Makes the stand-in for a human genome, and tenfold.fa, its first three records.
genomes() {
  local lengths=(249 243 198 191 181 171 159 146 141 136 135 134 115 107 103 90 81 78 59 63 48 51 158 63)
  [[ -s stand-in.bed ]] || tool StandIn chrX.fa markers.fa stand-in.bed "${lengths[@]/%/000000}" >stand-in.fa
  [[ -s tenfold.fa ]] || { sed '/^>chr4$/Q' stand-in.fa >tenfold.part && mv tenfold.part tenfold.fa; }
}

# An index older than the jar is built again, unless KEEP_INDEXES is set.
indexed() {
  [[ $1.fa.lzi -nt $root/target/lzseq.jar || (-s $1.fa.lzi && -n ${KEEP_INDEXES:-}) ]] || lzseq index -q "$1.fa"
}

bowtie_indexed() {
  [[ -s $1.rev.2.ebwt ]] || bowtie-build -q --threads 2 "$1.fa" "$1"
}

if [[ ! -d $root/target/quick/test-classes || -n $(find "$root/src" -newer "$root/target/quick/classpath" -print -quit 2>&1) ]]; then
  (cd "$root" && mvn -B -q -Dquick test-compile dependency:build-classpath -Dmdep.outputFile=target/quick/classpath >&2 && touch target/quick/classpath)
fi
lzseq --version >/dev/null
