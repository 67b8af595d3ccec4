#!/usr/bin/env bash
# Times the command line's sort beside GNU sort, and prints a Markdown table.
set -euo pipefail
jar=$(dirname "$0")/../core/target/bristlecone-cli.jar
if [ ! -f "$jar" ]; then
  echo "Build the jar first: mvn -q -pl core package -DskipTests" >&2
  exit 2
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C TIMEFORMAT=%R

seconds() {
  { time "$@" "$work/in" >"$work/out" 2>"$work/errors"; } 2>&1
}

# A label, the number of lines, the heap, GNU sort's options, and an awk expression for line i with key k.
measure() {
  awk -v n="$2" 'BEGIN { for (i = 0; i < n; i++) { k = sprintf("%d", i * 618033989 % 1000000007); print '"$5"' } }' >"$work/in"
  local theirs=() ours=()
  for _ in 1 2 3; do
    # shellcheck disable=SC2086 # The options are several words.
    theirs+=("$(seconds sort $4)")
    mv "$work/out" "$work/expected"
    ours+=("$(seconds java "-Xmx$3" -jar "$jar" sort)")
    cmp "$work/expected" "$work/out"
  done
  echo "$(best "${ours[@]}") $(best "${theirs[@]}")" |
    awk -v row="$1 | \`-Xmx$3\`" '{ printf "| %s | %.1f | %.2f | %.1f |\n", row, $1, $2, $1 / $2 }'
}

best() {
  printf '%s\n' "$@" | sort -n | sed -n 1p
}

echo '| Input | Heap | Bristlecone | GNU sort | Times as long |'
echo '|---|---|---|---|---|'
measure '1M entries, numbers' 1000000 256m -n 'k ",title " i'
measure '1M rows of 6 cells, numbers' 1000000 256m -n 'k ",name " i ",\"Leeds, UK\"," i % 90 ",2024-01-15,a longer note"'
measure '1M entries, URLs' 1000000 256m '-t, -k1,1' '"https://example.org/items/" k ",title " i'
measure '10M entries, numbers' 10000000 1g -n 'k ",title " i'
