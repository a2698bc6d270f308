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
  "$cli" convert $sample --rhythm free -o "$(seed "input.$extension")" 2>/dev/null
done
for part in notes pitch tiers; do
  "$cli" convert $sample --write $part -o "$(seed input.csv $part.csv)" 2>/dev/null
done
"$cli" nagauta style $sample -o "$(seed style.csv)" >/dev/null
cp $sample "$(seed input.fushi)"
cp tests/samples/test-version-1/test.json "$(seed test.json)"
cp tests/samples/test-version-1/answers/*.json "$(seed run.json)"
cp tests/samples/test-version-2/test.json "$(seed test.json version-2.json)"
{ sed '/FUSHI/d' tests/samples/test-version-2/handed-in.txt | tr -d '\n' | cut -c9- | base64 -d 2>/dev/null || true; } >"$(seed handed-in.json)"
sed '/<ENDHMM>/q' resources/phones/japanese-singing.hmm | head -c 60000 >"$(seed model.hmm)"
echo 'たかさごや、コノうらぶねに ho wo agete ゝ' >"$(seed kana.txt)"
printf 'syllable,phone,pitch,pitch2,mode\nた,t,,,yowagin\n,a,上,クリ,\nか、,,-5,,\n' >"$(seed noh.csv)"
printf 'time_s,cents\n0.5,0\n1,-120.5\n' >"$(seed bend.csv)"
printf 'listener,item,stimuli,response\nL1,a,Q0F1|Q1F0,Q1F0\nL2,a,Q1F1|Q0F1,Q0F1\n' >"$(seed answers.csv)"
printf ',time,f0,voiced_flag,confidence,singer,phone\n0,0:00.0,A3,True,0.9,A,a\n1,1分2秒,220,no,0.1,B,"\n' >"$(seed input.csv wide.csv)"
printf 'words\tA\t00:00:00.500\t500\t00:00:01.250\t1250\t0.75\t"sa" x\n' >"$(seed input.txt elan.txt)"
printf '57.0\t0.5\t1.25\n59.0\t1.25\t2\n2.0\n' >"$(seed input.txt aubio.txt)"
printf 'WEBVTT\n\n1\n00:01.500 --> 00:00:03,000 line:0\n<v A><i>sa</i> &amp;\n' >"$(seed input.vtt)"
echo '<score-partwise><part id="a"><measure><sound segno="s" tempo="72"/><note><pitch><step>A</step><octave>4</octave></pitch>
<duration>2</duration><tie type="start"/><accidental>sori</accidental></note><sound tocoda="c" fine="no"/></measure><measure>
<barline><ending number="1" type="start"/><repeat direction="backward"/></barline><sound dalsegno="s" dacapo="no"/></measure>
<measure><direction><direction-type><coda/><words>D.C.</words></direction-type></direction></measure></part></score-partwise>' \
  >"$(seed input.musicxml jumps.musicxml)"
echo '<sheetData><row r="1"><c t="s"><v>0</v></c><c r="B1" t="inlineStr"><is><t>label</t></is></c></row><row><c s="1"><f>1</f>
<v>0.001</v></c><c t="b"><v>1</v></c></row></sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells>|<si><r><t>time_x0020_</t>
</r></si>|<numFmts><numFmt numFmtId="164" formatCode="[m]:ss"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>' >"$(seed sheet.xlsx)"
for extension in wav aiff w64 caf mp3 ogg; do
  ffmpeg -v error -y -f lavfi -i sine=r=8000:d=0.7 "$(seed "sound.${extension/#[awc]*/wav}" "sine.$extension")"
done
printf 'cue \34\0\0\0\1\0\0\0\1\0\0\0\0\0\0\0data\0\0\0\0\0\0\0\0\7\0\0\0LIST\22\0\0\0adtllabl\6\0\0\0\1\0\0\0a\0' \
  >>"$(seed sound.wav sine.wav)"

readers=("$@")
((${#readers[@]})) || mapfile -t readers < <(ls "$work/seeds")
printf '%s\n' "${readers[@]}" | xargs -P "$(nproc)" -I{} sh -c "
  FUSHI_FUZZ={} '$work/bin/fushi-fuzz' '$work/seeds/{}' -max_total_time=$seconds -len_control=0 -timeout=20 \
    -rss_limit_mb=3000 -artifact_prefix='$work/findings/{}-' >'$work/{}.log' 2>&1 && echo '{}: nothing found' ||
    { echo '{}: see $work/{}.log'; exit 1; }"
