#!/usr/bin/env bash
# Fuzzes each reader for that many seconds: tests/fuzz/run.sh SECONDS [READER...]
# It needs a release build, for the seeds, and clang with libclang-rt-dev. Findings go to build/fuzz/findings.
set -euo pipefail
cd "$(dirname "$0")/../.."

readonly seconds=$1 work=$PWD/build/fuzz cli=$PWD/build/bin/fushi-cli
shift
cmake --preset fuzz >/dev/null
cmake --build --preset fuzz
mkdir -p "$work"/{seeds,findings}

# Each seed is named as the file that its reader is given.
seed() { mkdir -p "$work/seeds/$1"; echo "$work/seeds/$1/${2:-$1}"; }
readonly sample=tests/samples/version-2.fushi
for extension in TextGrid eaf lab txt mid musicxml svl PitchTier; do
  "$cli" convert $sample -o "$(seed "input.$extension")" 2>/dev/null
done
for part in notes pitch tiers; do
  "$cli" convert $sample --write $part -o "$(seed input.csv $part.csv)" 2>/dev/null
done
"$cli" nagauta style $sample -o "$(seed style.csv)" >/dev/null
cp $sample "$(seed input.fushi)"
cp tests/samples/test-version-1/test.json "$(seed test.json)"
cp tests/samples/test-version-1/answers/*.json "$(seed run.json)"
sed '/<ENDHMM>/q' resources/phones/japanese-singing.hmm | head -c 60000 >"$(seed model.hmm)"
echo 'たかさごや、コノうらぶねに ho wo agete ゝ' >"$(seed kana.txt)"
printf 'syllable,phone,pitch,pitch2,mode\nた,t,,,yowagin\n,a,上,クリ,\nか、,,-5,,\n' >"$(seed noh.csv)"
printf 'time_s,cents\n0.5,0\n1,-120.5\n' >"$(seed bend.csv)"
printf 'listener,item,stimuli,response\nL1,a,Q0F1|Q1F0,Q1F0\nL2,a,Q1F1|Q0F1,Q0F1\n' >"$(seed answers.csv)"

readers=("$@")
((${#readers[@]})) || mapfile -t readers < <(ls "$work/seeds")
printf '%s\n' "${readers[@]}" | xargs -P "$(nproc)" -I{} sh -c "
  FUSHI_FUZZ={} '$work/bin/fushi-fuzz' '$work/seeds/{}' -max_total_time=$seconds -len_control=0 -timeout=20 \
    -rss_limit_mb=3000 -artifact_prefix='$work/findings/{}-' >'$work/{}.log' 2>&1 && echo '{}: nothing found' ||
    { echo '{}: see $work/{}.log'; exit 1; }"
