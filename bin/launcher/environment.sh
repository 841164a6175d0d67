# shellcheck shell=bash disable=SC2034
# What the launcher takes from the environment: the locale and Java's options.

# Java decodes arguments and file names by the locale, and the plain C locale would lose all but ASCII. So does a
# locale that is named but not installed. A locale with another encoding, such as Latin-1, is left alone.
choose_locale() {
  local wanted=${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} name letter=$'\303\251'
  case $wanted in
    C | POSIX) wanted=C.UTF-8 ;;
    *[uU][tT][fF]*8*) ;;
    *) return 0 ;;
  esac
  for name in "$wanted" C.UTF-8 en_US.UTF-8 C; do
    # Bash counts the two bytes as one letter only if it could load the locale. If not, it keeps the one before.
    LC_ALL=C
    LC_ALL=$name
    ((${#letter} != 1)) || break
  done
  # Only the encoding is kept. Java drops the whole locale if one category of it is missing, and messages and numbers
  # must read the same everywhere.
  export LANG=C
  unset "${!LC_@}"
  export LC_CTYPE=$name
  [[ $name == C || $name == C.* ]] || options+=(-Duser.language=en -Duser.country=US)
} 2>/dev/null

# Sets 'mib' to a size such as 512m or 1.5GiB, in whole MiB. Fails if it is no size.
to_mib() {
  [[ $1 =~ ^([0-9]{1,15})(\.([0-9]{1,3})[0-9]*)?[\ .]?([kKmMgGtT]?)[iI]?[bB]?$ ]] || return 1
  local fraction=${BASH_REMATCH[3]}000
  local thousandths=$((10#${BASH_REMATCH[1]}${fraction:0:3}))
  case ${BASH_REMATCH[4]} in
    [kK]) mib=$((thousandths / 1024 / 1000)) ;;
    [mM]) mib=$((thousandths / 1000)) ;;
    [gG]) mib=$((thousandths * 1024 / 1000)) ;;
    [tT]) mib=$((thousandths * 1024 * 1024 / 1000)) ;;
    *) mib=$((thousandths / 1024 / 1024 / 1000)) ;;
  esac
}

# Sets 'kind' to what a JVM option is about, and 'mib' to its size. A bad size is left for the JVM to report.
classify() {
  kind=other
  case $1 in
    -XX:[+-]UseSerialGC | -XX:[+-]UseParallelGC | -XX:[+-]UseG1GC | -XX:[+-]UseZGC) kind=collector ;;
    -XX:[+-]UseShenandoahGC | -XX:[+-]UseEpsilonGC | -XX:[+-]UseConcMarkSweepGC | -XX:+AggressiveHeap) kind=collector ;;
    -Xmx*) if to_mib "${1#-Xmx}" && ((mib > 0)); then kind=heap; fi ;;
    -XX:MaxHeapSize=*) if to_mib "${1#*=}" && ((mib > 0)); then kind=heap; fi ;;
    -Xms*) if to_mib "${1#-Xms}"; then kind=start; fi ;;
    -XX:InitialHeapSize=* | -XX:MinHeapSize=*) if to_mib "${1#*=}"; then kind=start; fi ;;
    -Xmn* | -XX:NewSize=* | -XX:MaxNewSize=*) kind=young ;;
    -XX:MaxRAM=*) if to_mib "${1#*=}"; then stated_memory=$mib; fi ;;
    -XX:MaxRAMPercentage=*) if [[ $1 =~ =([1-9][0-9]?|100)(\.[0-9]*)?$ ]]; then kind=share percentage=${BASH_REMATCH[1]}; fi ;;
  esac
}

# Takes the collector and the heap sizes out of a variable that every JVM reads. The rest stays in the variable, with
# its quotes: on the command line, other users could read a proxy's password.
trim_site_options() {
  local rest=${!1} kept='' word next="^[[:space:]]*(([^[:space:]\"']|\"[^\"]*\"|'[^']*')+)(.*)"
  while [[ $rest =~ $next ]]; do
    word=${BASH_REMATCH[1]}
    rest=${BASH_REMATCH[3]}
    classify "${word//[\"\']/}"
    case $kind in
      heap) site_heap=$mib ;;
      other) kept+=${kept:+ }$word ;;
    esac
  done
  if [[ $kept$rest == *[![:space:]]* ]]; then export "$1=$kept$rest"; else unset "$1"; fi
}

# A site sets its variables for all Java programs, so lzseq's collector, on which the memory budget rests, goes before
# theirs. JAVA_OPTS is how a user overrides the launcher. Sizes are in MiB, and 0 means that none is given.
read_java_options() {
  local variable word
  site_heap=0 user_heap=0 user_start=0 stated_memory=0 percentage=70 user_collector='' user_options=()
  for variable in JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; do
    [[ -z ${!variable:-} ]] || trim_site_options "$variable"
  done
  set -f
  for word in ${JAVA_OPTS:-}; do
    classify "$word"
    [[ $kind == collector && $word == -XX:+* ]] && user_collector=$word
    case $kind in
      heap) user_heap=$mib ;;
      start) user_start=$mib ;;
      *) user_options+=("$word") ;;
    esac
  done
  set +f
}
