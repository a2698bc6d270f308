<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>AgreementReport</name>
    <message>
        <source>Only yours</source>
        <translation>自分のみ</translation>
    </message>
    <message>
        <source>Only theirs</source>
        <translation>相手のみ</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>開始点</translation>
    </message>
    <message>
        <source>The pitch</source>
        <translation>音高</translation>
    </message>
    <message>
        <source>The octave</source>
        <translation>オクターブ</translation>
    </message>
    <message>
        <source>The end</source>
        <translation>終了点</translation>
    </message>
    <message>
        <source>The text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>In</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>音符</translation>
    </message>
    <message>
        <source>Pitch track</source>
        <translation>F0 軌跡</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>層</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>違い</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>開始（秒）</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>終了（秒）</translation>
    </message>
    <message>
        <source>Their start − yours (ms)</source>
        <translation>開始点の差：相手 − 自分（ms）</translation>
    </message>
    <message>
        <source>Their end − yours (ms)</source>
        <translation>終了点の差：相手 − 自分（ms）</translation>
    </message>
    <message>
        <source>Their pitch − yours (cents)</source>
        <translation>音高の差：相手 − 自分（セント）</translation>
    </message>
    <message>
        <source>Your text</source>
        <translation>自分のテキスト</translation>
    </message>
    <message>
        <source>Their text</source>
        <translation>相手のテキスト</translation>
    </message>
</context>
<context>
    <name>Aligning</name>
    <message>
        <source>Aligning</source>
        <translation>対応付け中</translation>
    </message>
    <message>
        <source>The score was edited meanwhile, and is left as it is.</source>
        <translation>処理中に節付が編集されたため、節付は変更しませんでした。</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>対応付け</translation>
    </message>
    <message>
        <source>Aligned, with no doubtful place.</source>
        <translation>対応付けました。要確認の箇所はありません。</translation>
    </message>
    <message>
        <source>Move Boundary</source>
        <translation>境界の移動</translation>
    </message>
    <message numerus="yes">
        <source>Aligned. Next Doubtful Place (Q) visits the %n place(s) to check.</source>
        <translation>
            <numerusform>対応付けました。要確認の箇所が %n か所あり、「次の要確認箇所」（Q）で順に移動できます。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Annotator</name>
    <message>
        <source>Typing</source>
        <translation>入力</translation>
    </message>
</context>
<context>
    <name>AnswerMerging</name>
    <message>
        <source>Merging answers</source>
        <translation>回答を取り込み中</translation>
    </message>
    <message>
        <source>New answers: %1.</source>
        <translation>新しい回答：%1 件。</translation>
    </message>
    <message>
        <source>These are answers to a listening test. Open the project that has the test first.</source>
        <translation>これは聴取実験の回答です。先にその実験を含むプロジェクトを開いてください。</translation>
    </message>
    <message>
        <source>Merge Answers</source>
        <translation>回答を取り込む</translation>
    </message>
    <message>
        <source>From Files…</source>
        <translation>ファイルから…</translation>
    </message>
    <message>
        <source>Bring in the files that listeners saved. No answer is counted twice</source>
        <translation>聴取者が保存したファイルを取り込みます。同じ回答を二重に数えることはありません</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>回答ファイル</translation>
    </message>
    <message>
        <source>From a Folder…</source>
        <translation>フォルダーから…</translation>
    </message>
    <message>
        <source>Bring in all such files in a folder, or a copy of the test’s folder from another computer</source>
        <translation>フォルダー内の回答ファイルすべて、または別のコンピューターで使った実験フォルダーを取り込みます</translation>
    </message>
    <message>
        <source>From the Clipboard</source>
        <translation>クリップボードから</translation>
    </message>
    <message>
        <source>Bring in the answers in a message that you have copied</source>
        <translation>コピーしたメッセージに含まれる回答を取り込みます</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>クリップボード</translation>
    </message>
</context>
<context>
    <name>AnswerTable</name>
    <message>
        <source>the stimuli should be A, B and the one that X was, as in a|b|a, not %1.</source>
        <translation>stimuli には a|b|a のように、A、B、X の正解の順に書いてください（%1 は使えません）。</translation>
    </message>
    <message>
        <source>the stimuli should be 2 to 26 different labels, as in a|b|c, not %1.</source>
        <translation>stimuli は a|b|c のように、2〜26 個の異なるラベルにしてください（%1 は使えません）。</translation>
    </message>
    <message>
        <source>the stimuli should be two different labels, as in a|b, not %1.</source>
        <translation>stimuli は a|b のように、2 つの異なるラベルにしてください（%1 は使えません）。</translation>
    </message>
    <message>
        <source>the response should be 1, 2, 3, 4 or 5, not %1.</source>
        <translation>response は 1、2、3、4、5 のいずれかにしてください（%1は使えません）。</translation>
    </message>
    <message>
        <source>the response %1 is none of the stimuli %2.</source>
        <translation>回答%1は、刺激 %2 のどれでもありません。</translation>
    </message>
    <message>
        <source>it needs the columns listener, item, stimuli and response.</source>
        <translation>listener、item、stimuli、response の列が必要です。</translation>
    </message>
    <message>
        <source>it holds no answers.</source>
        <translation>回答がありません。</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>聴取者</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Stimuli</source>
        <translation>刺激</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>回答</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>練習</translation>
    </message>
    <message>
        <source>Response time</source>
        <translation>反応時間</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>聴き直し回数</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>It names no listeners, so all answers count as one listener’s.</source>
        <translation>聴取者の列がないため、すべて 1 人の回答として数えます。</translation>
    </message>
    <message>
        <source>Practice trials left out: %1. Rows without a response: %2.</source>
        <translation>除いた練習試行：%1。回答のない行：%2。</translation>
    </message>
    <message>
        <source>These spellings were taken as one: %1.</source>
        <translation>次の表記は同じものとして扱いました：%1。</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>属性</translation>
    </message>
</context>
<context>
    <name>AnswerText</name>
    <message>
        <source>some answers are cut short. They should end with “%1”.</source>
        <translation>途中で切れている回答があります。末尾は「%1」のはずです。</translation>
    </message>
    <message>
        <source>these answers come from a newer Fushi’s page. Please update this one.</source>
        <translation>より新しい Fushi で作られたページの回答です。Fushi を更新してください。</translation>
    </message>
    <message>
        <source>some answers were changed on their way. Ask the listener to save or copy them again.</source>
        <translation>受け渡しの途中で内容が変わった回答があります。聴取者に保存またはコピーをやり直してもらってください。</translation>
    </message>
    <message>
        <source>does not fit the test’s design</source>
        <translation>が実験の方式に合いません</translation>
    </message>
    <message>
        <source>does not name a run of this test</source>
        <translation>がこの実験の回答記録を指していません</translation>
    </message>
</context>
<context>
    <name>Appearance</name>
    <message>
        <source>&amp;System</source>
        <translation>システムに合わせる(&amp;S)</translation>
    </message>
    <message>
        <source>The language changes when Fushi next starts.</source>
        <translation>言語は、次に Fushi を起動したときに切り替わります。</translation>
    </message>
    <message>
        <source>Fushi</source>
        <translation>Fushi</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>ダーク(&amp;D)</translation>
    </message>
</context>
<context>
    <name>AudioFile</name>
    <message>
        <source>there is no room in the temporary folder to decode it.</source>
        <translation>一時フォルダーに、デコードするための空きがありません。</translation>
    </message>
    <message>
        <source>it cannot be decoded into the temporary folder (%1).</source>
        <translation>一時フォルダーにデコードできません（%1）。</translation>
    </message>
    <message>
        <source>it holds no sound.</source>
        <translation>音が入っていません。</translation>
    </message>
    <message>
        <source>its sample rate, %1 Hz, lies outside %2 to %3 Hz.</source>
        <translation>サンプリング周波数 %1 Hz が、%2〜%3 Hz の範囲外です。</translation>
    </message>
    <message>
        <source>it is longer than 12 hours.</source>
        <translation>12 時間を超えています。</translation>
    </message>
    <message>
        <source>it is damaged at %1 s, or its disk has gone.</source>
        <translation>%1 秒の位置で壊れているか、ディスクが外れています。</translation>
    </message>
    <message>
        <source>it has no channel %1.</source>
        <translation>チャンネル %1 はありません。</translation>
    </message>
    <message>
        <source>it has changed since the take was made from it.</source>
        <translation>テイクを作ったあとで内容が変わっています。</translation>
    </message>
    <message>
        <source>it is damaged, or is in a format that needs the ffmpeg program, which is not installed.</source>
        <translation>壊れているか、ffmpeg が必要な形式です。ffmpeg はインストールされていません。</translation>
    </message>
    <message>
        <source>it has no sound track %1.</source>
        <translation>音声トラック %1 はありません。</translation>
    </message>
    <message>
        <source>These were passed over: %1.</source>
        <translation>次のものは読み込みませんでした：%1。</translation>
    </message>
    <message>
        <source>These were passed over: %2, and %1 more.</source>
        <translation>次のものは読み込みませんでした：%2、ほか %1 件。</translation>
    </message>
    <message>
        <source>This is sound track %2 of %1. The Pitch tab offers the others.</source>
        <translation>音声トラックは %1 本あり、これはトラック %2 です。ほかのトラックは「基本周波数」パネルで選べます。</translation>
    </message>
    <message>
        <source>Sound track %2 of %1 was taken; --track chooses another.</source>
        <translation>%1 本の音声トラックのうち %2 を使いました。--track でほかを選べます。</translation>
    </message>
</context>
<context>
    <name>AudioWriter</name>
    <message>
        <source>sound is written as .wav or .flac.</source>
        <translation>音は .wav か .flac で書き出します。</translation>
    </message>
    <message>
        <source>FLAC holds at most %1 channels; write .wav.</source>
        <translation>FLAC は %1 チャンネルまでです。.wav で書き出してください。</translation>
    </message>
    <message>
        <source>it cannot be written (%1).</source>
        <translation>書き込めません（%1）。</translation>
    </message>
</context>
<context>
    <name>BalanceControl</name>
    <message>
        <source>Change Balance</source>
        <translation>バランスの変更</translation>
    </message>
    <message>
        <source>&amp;Balance</source>
        <translation>バランス(&amp;B)</translation>
    </message>
    <message>
        <source>Voice Alone</source>
        <translation>歌声のみ</translation>
    </message>
    <message>
        <source>Hear the singer without her accompaniment</source>
        <translation>伴奏を除いて歌声だけを聴きます</translation>
    </message>
    <message>
        <source>As Recorded</source>
        <translation>録音のまま</translation>
    </message>
    <message>
        <source>Hear the singer and her accompaniment</source>
        <translation>歌声と伴奏を聴きます</translation>
    </message>
    <message>
        <source>Accompaniment Alone</source>
        <translation>伴奏のみ</translation>
    </message>
    <message>
        <source>Hear the accompaniment without the singer</source>
        <translation>歌声を除いて伴奏だけを聴きます</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>バランス</translation>
    </message>
    <message>
        <source>Left for the accompaniment alone, right for the voice alone. The middle is as recorded.</source>
        <translation>左端は伴奏のみ、右端は歌声のみ、中央は録音のままです。</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>伴奏</translation>
    </message>
    <message>
        <source>Singer</source>
        <translation>歌声</translation>
    </message>
</context>
<context>
    <name>BendTables</name>
    <message>
        <source>a bend needs rows with the columns time_s and cents.</source>
        <translation>音高の変更には、time_s と cents の列を持つ行が必要です。</translation>
    </message>
    <message>
        <source>the times must rise, from 0 to at most 12 hours.</source>
        <translation>時刻は 0 から 12 時間までの昇順にしてください。</translation>
    </message>
    <message>
        <source>a voice is bent by at most %1 cents either way.</source>
        <translation>音高を変えられるのは上下 %1 セントまでです。</translation>
    </message>
    <message>
        <source>Cents</source>
        <translation>セント</translation>
    </message>
</context>
<context>
    <name>BlindCheck</name>
    <message>
        <source>Blind Check</source>
        <translation>聞き分けテスト</translation>
    </message>
    <message>
        <source>Can you tell these two apart? X is one of them, drawn anew each time. Decide first how many trials you will do: 16 is usual.</source>
        <translation>この 2 つを聞き分けられるか試します。X は毎回、どちらかから無作為に選ばれます。試行数は先に決めておいてください（通常は 16 回）。</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>版 %1</translation>
    </message>
    <message>
        <source>Choosing another starts the count afresh.</source>
        <translation>別の版を選ぶと、最初から数え直します。</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>%1 を再生</translation>
    </message>
    <message>
        <source>Hear this version</source>
        <translation>この版を聴きます</translation>
    </message>
    <message>
        <source>%1: X is %2</source>
        <translation>%1：X は %2</translation>
    </message>
    <message>
        <source>Answer, and go on to another X</source>
        <translation>回答して、次の試行へ進みます</translation>
    </message>
    <message>
        <source>Hear the hidden version</source>
        <translation>伏せられた版を聴きます</translation>
    </message>
    <message>
        <source>Rendering…</source>
        <translation>合成中…</translation>
    </message>
    <message>
        <source>The keys A, B and X play, and 1 and 2 answer.</source>
        <translation>A、B、X キーで再生し、「1」「2」キーで回答します。</translation>
    </message>
    <message>
        <source>Play X first.</source>
        <translation>先に X を再生してください。</translation>
    </message>
    <message>
        <source>%1 of %2 right. The chance of doing as well by guessing is p = %3.</source>
        <translation>%2 回中 %1 回正答しました。当て推量でこれ以上の成績になる確率は p = %3 です。</translation>
    </message>
    <message>
        <source>Blind Check…</source>
        <translation>聞き分けテスト…</translation>
    </message>
    <message>
        <source>Find out whether you can tell two versions of the selection apart</source>
        <translation>選択範囲の 2 つの版を聞き分けられるか調べます</translation>
    </message>
</context>
<context>
    <name>ChantAlignment</name>
    <message numerus="yes">
        <source>%n phrase(s) may not be what is sung, first %1.</source>
        <translation>
            <numerusform>%n 個の句が、実際に謡われた内容と違うかもしれません。最初の句は%1です。</numerusform>
        </translation>
    </message>
    <message>
        <source>The text’s %1 phones cannot fit the recording’s %2 s, or the boundaries that are fixed.</source>
        <translation>詞章の %1 個の音素が、録音の %2 秒、または固定した境界の間に収まりません。</translation>
    </message>
    <message>
        <source>the phone model</source>
        <translation>音素モデル</translation>
    </message>
    <message>
        <source>No text is free to go there: the boundaries on both sides are fixed.</source>
        <translation>両側の境界が固定されているため、そこに置ける詞章がありません。</translation>
    </message>
    <message>
        <source>There is no singing between %1 and %2 s.</source>
        <translation>%1〜%2 秒には歌声がありません。</translation>
    </message>
    <message numerus="yes">
        <source>%n phrase(s) could not be found, first %1.</source>
        <translation>
            <numerusform>%n 個の句が見つかりませんでした。最初の句は%1です。</numerusform>
        </translation>
    </message>
    <message>
        <source>The fixed boundaries around this phone leave it no room. Free one of them first.</source>
        <translation>前後の固定した境界の間に、この音素を置く余地がありません。先にどちらかの固定を外してください。</translation>
    </message>
    <message>
        <source>%1 s was not taken: the fixed boundaries and the recording’s ends leave room from %2 to %3 s.</source>
        <translation>%1 秒には設定できません。固定した境界と録音の両端があるため、設定できるのは %2〜%3 秒です。</translation>
    </message>
</context>
<context>
    <name>ChorusAnalysis</name>
    <message>
        <source>“%1” has no pitch track yet.</source>
        <translation>「%1」にはまだ F0 軌跡がありません。</translation>
    </message>
    <message>
        <source>No take is the guide yet. Give that role to the voice that the singers heard.</source>
        <translation>ガイドのテイクがまだありません。歌い手が聴いていた声のテイクで、役割を「ガイド」にしてください。</translation>
    </message>
    <message>
        <source>“%1” is the guide. Choose a singer’s take.</source>
        <translation>「%1」はガイドです。歌い手のテイクを選んでください。</translation>
    </message>
    <message>
        <source>“%1” and “%2” do not seem to sing the same melody at one tempo anywhere. Set the offset by hand.</source>
        <translation>「%1」と「%2」には、同じ旋律を同じテンポで歌う箇所がないようです。時間差を手で設定してください。</translation>
    </message>
    <message>
        <source>The model needs a score. Import one into the guide’s take, or have one made from her singing.</source>
        <translation>モデルには楽譜が必要です。ガイドのテイクに読み込むか、ガイドの歌唱から作ってください。</translation>
    </message>
    <message>
        <source>“%1” has too little voiced singing here: %2 s, where %3 s are needed.</source>
        <translation>「%1」はここでの有声区間が足りません。%3 秒必要ですが、%2 秒です。</translation>
    </message>
    <message>
        <source>“%1” and “%2” hardly overlap in time here. Check the offset.</source>
        <translation>「%1」と「%2」は、ここでは時間がほとんど重なりません。時間差を確かめてください。</translation>
    </message>
    <message>
        <source>The score is not where “%1” and “%2” sing, or has another melody.</source>
        <translation>楽譜が「%1」と「%2」の歌う位置にないか、別の旋律です。</translation>
    </message>
    <message>
        <source>the offset or the guide</source>
        <translation>時間差またはガイド</translation>
    </message>
    <message>
        <source>the set of Solo takes</source>
        <translation>独唱のテイクの構成</translation>
    </message>
    <message>
        <source>No note was found in “%1”.</source>
        <translation>「%1」には音符が見つかりませんでした。</translation>
    </message>
</context>
<context>
    <name>ChorusExample</name>
    <message>
        <source>novice</source>
        <translation>初心者</translation>
    </message>
    <message>
        <source>experienced</source>
        <translation>経験者</translation>
    </message>
    <message>
        <source>%1 chorus %2 (synthetic)</source>
        <translation>%1 合唱 %2（合成）</translation>
    </message>
    <message>
        <source>%1 solo (synthetic)</source>
        <translation>%1 独唱（合成）</translation>
    </message>
    <message>
        <source>Guide (synthetic)</source>
        <translation>ガイド（合成）</translation>
    </message>
    <message>
        <source>Pair 1 (synthetic)</source>
        <translation>ペア 1（合成）</translation>
    </message>
    <message>
        <source>Pair 2 (synthetic)</source>
        <translation>ペア 2（合成）</translation>
    </message>
    <message>
        <source>Chorus</source>
        <translation>合唱</translation>
    </message>
</context>
<context>
    <name>ChorusLanes</name>
    <message>
        <source>Guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>Other singers</source>
        <translation>ほかの歌い手</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>楽譜</translation>
    </message>
    <message>
        <source>Chorus model</source>
        <translation>合唱モデル</translation>
    </message>
    <message>
        <source>Guide − singer</source>
        <translation>ガイド − 歌い手</translation>
    </message>
    <message>
        <source>d (cents)</source>
        <translation>d（セント）</translation>
    </message>
    <message>
        <source>Chorus</source>
        <translation>合唱</translation>
    </message>
</context>
<context>
    <name>ChorusMixer</name>
    <message>
        <source>Mute or Unmute</source>
        <translation>消音の切り替え</translation>
    </message>
    <message>
        <source>Change Level</source>
        <translation>音量の変更</translation>
    </message>
    <message>
        <source>Level: %1 dB</source>
        <translation>音量：%1 dB</translation>
    </message>
    <message>
        <source>Level of %1</source>
        <translation>%1 の音量</translation>
    </message>
</context>
<context>
    <name>ChorusModelPage</name>
    <message>
        <source>Fitting the chorus model</source>
        <translation>合唱モデルを推定中</translation>
    </message>
    <message>
        <source>Fit Chorus Model</source>
        <translation>合唱モデルを推定</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>結合比</translation>
    </message>
    <message>
        <source>The guide’s share of the two springs: at 0 the singer ignores her, and at 1 the score.</source>
        <translation>2 つのばねのうちガイドが占める割合。0 ではガイドを、1 では楽譜を無視します。</translation>
    </message>
    <message>
        <source>Friction α</source>
        <translation>摩擦 α</translation>
    </message>
    <message>
        <source>/s</source>
        <translation>/s</translation>
    </message>
    <message>
        <source>With less the pitch overshoots, and with more it glides.</source>
        <translation>小さいと F0 が行き過ぎ、大きいと緩やかに移ります。</translation>
    </message>
    <message>
        <source>Score β</source>
        <translation>楽譜 β</translation>
    </message>
    <message>
        <source>/s²</source>
        <translation>/s²</translation>
    </message>
    <message>
        <source>How hard the score pulls.</source>
        <translation>楽譜が引く強さ。</translation>
    </message>
    <message>
        <source>Guide β</source>
        <translation>ガイド β</translation>
    </message>
    <message>
        <source>How hard the guide pulls.</source>
        <translation>ガイドが引く強さ。</translation>
    </message>
    <message>
        <source>95 % intervals: α %1, score β %2, guide β %3.</source>
        <translation>95 % 区間：α %1、楽譜 β %2、ガイド β %3。</translation>
    </message>
    <message>
        <source>95 % interval of α: %1. Only the sum of the two β is known.</source>
        <translation>α の 95 % 区間：%1。2 つの β は和しか求められません。</translation>
    </message>
    <message>
        <source>Fit This Take</source>
        <translation>このテイクを推定</translation>
    </message>
    <message>
        <source>Fit the one-mass-two-spring model to the selection, or to the take</source>
        <translation>選択範囲またはテイクに、1 質点 2 ばねモデルを当てはめます</translation>
    </message>
    <message>
        <source>Fit This Singer</source>
        <translation>歌い手ごとに推定</translation>
    </message>
    <message>
        <source>Fit one model to all of this singer’s takes in this role</source>
        <translation>この歌い手の、同じ役割の全テイクに 1 つのモデルを当てはめます</translation>
    </message>
    <message>
        <source>Springs as Fitted</source>
        <translation>推定値に戻す</translation>
    </message>
    <message>
        <source>Put the sliders back where the fit left them</source>
        <translation>スライダーを推定した値に戻します</translation>
    </message>
    <message>
        <source>Hear with Guide</source>
        <translation>ガイドと聴く</translation>
    </message>
    <message>
        <source>Play the guide together with this take</source>
        <translation>このテイクと一緒にガイドを再生します</translation>
    </message>
    <message>
        <source>Hear with All</source>
        <translation>全員と聴く</translation>
    </message>
    <message>
        <source>Play all the ticked takes together</source>
        <translation>チェックしたテイクをすべて一緒に再生します</translation>
    </message>
    <message>
        <source>With these sliders the RMSE is %1 cents.</source>
        <translation>この設定での RMSE は %1 セントです。</translation>
    </message>
    <message>
        <source>Edited (3) is the singer, moved by the sliders. Model (4) is the contour alone, in her voice.</source>
        <translation>「編集後」（「3」キー）は、スライダーに応じて変えた歌唱です。「モデル」（「4」キー）は、モデルの軌跡だけを本人の声で歌います。</translation>
    </message>
    <message>
        <source>The sliders’ α and β are no findings, but only a start for listening.</source>
        <translation>スライダーの α と β は推定結果ではなく、試聴の出発点にすぎません。</translation>
    </message>
    <message>
        <source>Per 10 ms frame, which is our reading of the paper’s unit: α %1, score β %2, guide β %3.</source>
        <translation>10 ms フレームあたり（論文の単位についての Fushi の解釈）：α %1、楽譜 β %2、ガイド β %3。</translation>
    </message>
    <message>
        <source>Press Fit This Take (M) to find how the score and the guide pull this singer.</source>
        <translation>「このテイクを推定」（M キー）を押すと、楽譜とガイドがこの歌い手を引く強さを推定します。</translation>
    </message>
</context>
<context>
    <name>ChorusPanel</name>
    <message>
        <source>Live partner</source>
        <translation>相手</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>For Two live singers: who sang with this take, each hearing the other.</source>
        <translation>「同時に歌う 2 人」用：互いの声を聴きながら、このテイクと一緒に歌った人。</translation>
    </message>
    <message>
        <source>Chorus results</source>
        <translation>合唱の結果</translation>
    </message>
    <message>
        <source>Chorus</source>
        <translation>合唱</translation>
    </message>
    <message>
        <source>&amp;Chorus</source>
        <translation>合唱(&amp;C)</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>パート</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Fit as the paper does</source>
        <translation>論文の方法で推定</translation>
    </message>
    <message>
        <source>For the singers’ and the groups’ models: plain least squares, at the score’s own times. On real singing it often runs to its bound.</source>
        <translation>歌い手ごと・グループごとのモデルを、楽譜の時刻のまま単純な最小二乗法で推定します。実際の歌唱では限界値に達することがよくあります。</translation>
    </message>
</context>
<context>
    <name>ChorusPartsPage</name>
    <message>
        <source>Finding the offset</source>
        <translation>時間差を検出中</translation>
    </message>
    <message>
        <source>Find Offset</source>
        <translation>時間差を検出</translation>
    </message>
    <message>
        <source>Change Role</source>
        <translation>役割の変更</translation>
    </message>
    <message>
        <source>Finding notes</source>
        <translation>音符を検出中</translation>
    </message>
    <message>
        <source>Make Score from Guide</source>
        <translation>ガイドから楽譜を作る</translation>
    </message>
    <message>
        <source>The guide’s take has the score now. Correct its notes there.</source>
        <translation>ガイドのテイクに楽譜ができました。音符はそちらで直してください。</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1の変更</translation>
    </message>
    <message>
        <source>Show the take of the voice that the singers heard, and press Lead the Others.</source>
        <translation>歌い手が聴いた声のテイクを表示して、「ガイドに設定」を押してください。</translation>
    </message>
    <message>
        <source>The model needs a score. Import one into the guide’s take, or choose Chorus ▸ Make Score from Guide.</source>
        <translation>モデルには楽譜が必要です。ガイドのテイクに読み込むか、「合唱 ▸ ガイドから楽譜を作る」を選んでください。</translation>
    </message>
    <message>
        <source>Ticked takes are drawn over this one, and heard with All (8).</source>
        <translation>チェックしたテイクは重ねて描かれ、「全員と聴く」（「8」キー）で聴けます。</translation>
    </message>
    <message>
        <source>Lead the Others</source>
        <translation>ガイドに設定</translation>
    </message>
    <message>
        <source>Make this take the guide, and those without a role her chorus</source>
        <translation>このテイクをガイドにし、役割のないテイクをその合唱にします</translation>
    </message>
    <message>
        <source>Put this take in time with the guide</source>
        <translation>このテイクの時間をガイドに合わせます</translation>
    </message>
    <message>
        <source>Find the guide’s notes, and put them on equal semitones</source>
        <translation>ガイドの音符を検出し、平均律の半音に揃えます</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>A Chorus take was sung along with the guide, and a Solo take without her.</source>
        <translation>合唱はガイドと一緒に歌ったテイク、独唱はガイドなしで歌ったテイクです。</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>時間差</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>This take’s time when the guide’s is 0.</source>
        <translation>ガイドの時刻が 0 のときの、このテイクの時刻。</translation>
    </message>
    <message>
        <source>Singer</source>
        <translation>歌い手</translation>
    </message>
    <message>
        <source>Takes with the same name here are one singer’s.</source>
        <translation>ここが同じ名前のテイクは、同じ歌い手のものとして扱います。</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Such as novice or experienced.</source>
        <translation>初心者、経験者など。</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検出</translation>
    </message>
    <message>
        <source>The offset of “%1” is %2 s.</source>
        <translation>「%1」の時間差は %2 秒です。</translation>
    </message>
    <message>
        <source>The guide’s take has notes already. Replace them?</source>
        <translation>ガイドのテイクにはすでに音符があります。置き換えますか？</translation>
    </message>
</context>
<context>
    <name>ChorusReport</name>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>独唱</translation>
    </message>
    <message>
        <source>Chorus</source>
        <translation>合唱</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>相平面</translation>
    </message>
    <message>
        <source>Guide − singer over time</source>
        <translation>ガイド − 歌い手：時間変化</translation>
    </message>
    <message>
        <source>Guide − singer: solo and chorus</source>
        <translation>ガイド − 歌い手：独唱と合唱</translation>
    </message>
    <message>
        <source>Guide − singer: t and F tests</source>
        <translation>ガイド − 歌い手：t 検定と F 検定</translation>
    </message>
    <message>
        <source>The model’s contour</source>
        <translation>モデルの軌跡</translation>
    </message>
    <message>
        <source>Every singer’s model</source>
        <translation>各歌い手のモデル</translation>
    </message>
    <message>
        <source>Telling singers apart</source>
        <translation>歌い手の識別</translation>
    </message>
    <message>
        <source>Two live singers</source>
        <translation>同時に歌う 2 人</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Left out – %1</source>
        <translation>除外 – %1</translation>
    </message>
    <message>
        <source>Left out because</source>
        <translation>除外の理由</translation>
    </message>
    <message>
        <source>No take has the role Solo or Chorus yet.</source>
        <translation>役割が独唱か合唱のテイクが、まだありません。</translation>
    </message>
    <message>
        <source>Accompaniment</source>
        <translation>伴奏</translation>
    </message>
    <message>
        <source>Every group’s model</source>
        <translation>各グループのモデル</translation>
    </message>
</context>
<context>
    <name>ChorusResult</name>
    <message>
        <source>The chorus fit</source>
        <translation>合唱モデルの推定結果</translation>
    </message>
    <message>
        <source>Fit again with M.</source>
        <translation>M キーで推定し直してください。</translation>
    </message>
</context>
<context>
    <name>Classroom</name>
    <message>
        <source>This computer does not have the address %1 on any network.</source>
        <translation>このコンピューターは、どのネットワークでもアドレス%1を持っていません。</translation>
    </message>
    <message>
        <source>The test cannot be served at %1. Another program may be using the port.</source>
        <translation>%1 では実験を配信できません。別のプログラムがポートを使っているかもしれません。</translation>
    </message>
    <message>
        <source>A listener’s browser</source>
        <translation>聴取者のブラウザー</translation>
    </message>
    <message>
        <source>Some answers were not stored, and stay in the listener’s browser. %1</source>
        <translation>保存できなかった回答があり、聴取者のブラウザーに残っています。%1</translation>
    </message>
</context>
<context>
    <name>ClassroomDialog</name>
    <message>
        <source>Network</source>
        <translation>ネットワーク</translation>
    </message>
    <message>
        <source>Run in the Classroom</source>
        <translation>教室で実施</translation>
    </message>
    <message>
        <source>The network that the listeners’ phones are on</source>
        <translation>聴取者のスマートフォンがつながっているネットワーク</translation>
    </message>
    <message>
        <source>Start or stop serving the test</source>
        <translation>実験の配信を開始または停止します</translation>
    </message>
    <message>
        <source>Making the test’s page</source>
        <translation>実験のページを作成中</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Nothing is served. Choose the network that the listeners’ phones are on, and press Start.</source>
        <translation>配信していません。聴取者のスマートフォンがつながっているネットワークを選び、「開始」を押してください。</translation>
    </message>
    <message>
        <source>Begun: %1. Finished: %2.</source>
        <translation>開始した人：%1 人。終了した人：%2 人。</translation>
    </message>
    <message>
        <source>Run in the Classroom…</source>
        <translation>教室で実施…</translation>
    </message>
    <message>
        <source>Let a class take the test on their phones, with the answers coming here as they are given</source>
        <translation>受講者が各自のスマートフォンで参加できます。回答はその都度ここに届きます</translation>
    </message>
    <message>
        <source>The test is served on this network, to whoever has the address, until you stop it or close this window. If a phone cannot reach it, try a hotspot: some networks keep their devices apart.</source>
        <translation>停止するかこのウィンドウを閉じるまで、このネットワーク上でアドレスを知っている人に実験を配信します。端末どうしの通信を遮るネットワークもあるため、つながらないときはテザリングなどを試してください。</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>it has no singing.</source>
        <translation>歌声がありません。</translation>
    </message>
    <message>
        <source>its %1 phones cannot fit the %2 s of the recording.</source>
        <translation>%1 個の音素が、録音の %2 秒に収まりません。</translation>
    </message>
    <message>
        <source>this folder cannot be made.</source>
        <translation>このフォルダーを作れません。</translation>
    </message>
    <message>
        <source>another recording has the same name.</source>
        <translation>同じ名前の録音がほかにあります。</translation>
    </message>
    <message>
        <source>Find the time of each phone of a known text.</source>
        <translation>既知の詞章について、各音素の時刻を求めます。</translation>
    </message>
    <message>
        <source>The folder for the labels.</source>
        <translation>ラベルを書き出すフォルダー。</translation>
    </message>
    <message>
        <source>Part %1 of %2, %3, was taken; --%4 chooses another.</source>
        <translation>%2 個のうち %1 番目のパート（%3）を使いました。--%4 で別のものを選べます。</translation>
    </message>
    <message>
        <source>The text’s encoding, such as Shift_JIS, EUC-JP or windows-1252.</source>
        <translation>文字コード。Shift_JIS、EUC-JP、windows-1252 など。</translation>
    </message>
    <message>
        <source>For times whose unit is not named: s, ms, 100ns, or 44100 or 48000 for samples.</source>
        <translation>単位の書かれていない時刻の単位：s、ms、100ns。サンプル数なら 44100 か 48000。</translation>
    </message>
    <message>
        <source>For MusicXML: the verse whose lyrics are taken. Default: 1.</source>
        <translation>MusicXML で、何番の歌詞を使うか。既定：1。</translation>
    </message>
    <message>
        <source>The part of notes, by its name or its number from 1. Default: the likeliest to be sung.</source>
        <translation>音符を読むパート。名前か、1 から数えた番号。既定：歌のパートと思われるもの。</translation>
    </message>
    <message>
        <source>The pitch track, by its name or its number from 1. Default: the first.</source>
        <translation>F0 軌跡。名前か、1 から数えた番号。既定：最初のもの。</translation>
    </message>
    <message>
        <source>It was read with --%1 %2, which is a guess. The other choices: %3.</source>
        <translation>--%1 %2 と推測して読みました。ほかの候補：%3。</translation>
    </message>
    <message>
        <source>--%1 %2 names none of these: %3.</source>
        <translation>--%1 %2は、次のどれでもありません：%3。</translation>
    </message>
    <message>
        <source>it holds no notes.</source>
        <translation>音符がありません。</translation>
    </message>
    <message>
        <source>it holds no pitch track.</source>
        <translation>F0 軌跡がありません。</translation>
    </message>
    <message>
        <source>a file of this kind cannot hold the result.</source>
        <translation>この種類のファイルには結果を書けません。</translation>
    </message>
    <message>
        <source>The output must end in .%1.</source>
        <translation>出力の拡張子は .%1 にしてください。</translation>
    </message>
    <message>
        <source> or .</source>
        <translation> または .</translation>
    </message>
    <message>
        <source>this folder holds no file that the command reads.</source>
        <translation>このフォルダーには、このコマンドで読めるファイルがありません。</translation>
    </message>
    <message>
        <source>Name a file to read.</source>
        <translation>読み込むファイルを指定してください。</translation>
    </message>
    <message>
        <source>With several inputs, or a folder, -o names a folder.</source>
        <translation>入力が複数またはフォルダーのときは、-o にフォルダーを指定します。</translation>
    </message>
    <message>
        <source>this is an input too, and is not overwritten. Choose another name.</source>
        <translation>入力ファイルでもあるため、上書きしません。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>The extension of the files written into a folder.</source>
        <translation>フォルダーに書き出すファイルの拡張子。</translation>
    </message>
    <message>
        <source>Where to start, in the guide’s time. Default: 0.</source>
        <translation>開始位置（ガイドの時刻）。既定：0。</translation>
    </message>
    <message>
        <source>Where to end. Default: the end.</source>
        <translation>終了位置。既定：最後。</translation>
    </message>
    <message>
        <source>Name recordings or pitch tracks, and a .fushi project with -o.</source>
        <translation>録音か F0 軌跡と、-o で .fushi プロジェクトを指定してください。</translation>
    </message>
    <message>
        <source>Fit the one-mass-two-spring model to a singer.</source>
        <translation>歌い手に 1 質点 2 ばねモデルを当てはめます。</translation>
    </message>
    <message>
        <source>The contour as a table or a plot, or a project.</source>
        <translation>軌跡の表か図、またはプロジェクト。</translation>
    </message>
    <message>
        <source>In a project: fit all of that take’s singer in its role.</source>
        <translation>プロジェクトで、そのテイクと同じ歌い手・役割の全テイクに当てはめます。</translation>
    </message>
    <message>
        <source>Add takes to a chorus project, in time with its guide.</source>
        <translation>合唱のプロジェクトに、ガイドと時間を合わせてテイクを追加します。</translation>
    </message>
    <message>
        <source>The project is made if it does not exist. A line of JSON gives each take’s offset.</source>
        <translation>プロジェクトがなければ作ります。各テイクの時間差を 1 行の JSON で示します。</translation>
    </message>
    <message>
        <source>The project.</source>
        <translation>プロジェクト。</translation>
    </message>
    <message>
        <source>Who sings.</source>
        <translation>歌い手の名前。</translation>
    </message>
    <message>
        <source>The singer’s group, such as novice.</source>
        <translation>歌い手のグループ。初心者など。</translation>
    </message>
    <message>
        <source>Make the score from the guide’s singing, on equal semitones.</source>
        <translation>ガイドの歌唱から、平均律の楽譜を作ります。</translation>
    </message>
    <message>
        <source>Give a table or a plot of entrainment, of the singers, or of a live pair.</source>
        <translation>引き込み、歌い手、同時に歌う 2 人についての表や図を出します。</translation>
    </message>
    <message>
        <source>Without -o the table is printed as JSON. The page pair takes two recordings, or --take and --partner.</source>
        <translation>-o がなければ、表を JSON で表示します。pair ページには、2 つの録音か、--take と --partner が必要です。</translation>
    </message>
    <message>
        <source>A table or a plot.</source>
        <translation>表または図。</translation>
    </message>
    <message>
        <source>The take of the other live singer, by its name or number.</source>
        <translation>一緒に歌った相手のテイク。名前か番号。</translation>
    </message>
    <message>
        <source>Have a singer’s voice follow the model’s contour.</source>
        <translation>歌い手の声で、モデルの軌跡を歌わせます。</translation>
    </message>
    <message>
        <source>The parameters start from the take’s own, or else from a fit.</source>
        <translation>パラメーターの初期値は、テイクのもの、なければ推定値です。</translation>
    </message>
    <message>
        <source>The sound.</source>
        <translation>書き出す音。</translation>
    </message>
    <message>
        <source>The friction, in 1/s.</source>
        <translation>摩擦（1/s）。</translation>
    </message>
    <message>
        <source>The score’s spring, in 1/s².</source>
        <translation>楽譜のばね（1/s²）。</translation>
    </message>
    <message>
        <source>The guide’s spring, in 1/s².</source>
        <translation>ガイドのばね（1/s²）。</translation>
    </message>
    <message>
        <source>The guide’s share of the two springs, 0 to 1.</source>
        <translation>2 つのばねのうちガイドが占める割合（0〜1）。</translation>
    </message>
    <message>
        <source>model (default), edited, resynthesis or recording.</source>
        <translation>model（既定）、edited、resynthesis、recording のいずれか。</translation>
    </message>
    <message>
        <source>Who else is heard: alone, guide or all.</source>
        <translation>一緒に聴く声：alone、guide、all のいずれか。</translation>
    </message>
    <message>
        <source>The voice that the singers heard: a recording or a pitch track.</source>
        <translation>歌い手が聴いた声。録音または F0 軌跡。</translation>
    </message>
    <message>
        <source>The score, in the guide’s time. A written one is fitted to her singing.</source>
        <translation>ガイドの時刻での楽譜。記譜されたものは、ガイドの歌唱に合わせます。</translation>
    </message>
    <message>
        <source>The singer’s time when the guide’s is 0. Default: it is found.</source>
        <translation>ガイドの時刻が 0 のときの、歌い手の時刻。既定：自動検出。</translation>
    </message>
    <message>
        <source>It has been given the times and the key of %1.</source>
        <translation>時刻と調を%1に合わせました。</translation>
    </message>
    <message>
        <source>Name one project, or the recordings or pitch tracks of singers.</source>
        <translation>プロジェクトを 1 つ、または歌い手の録音か F0 軌跡を指定してください。</translation>
    </message>
    <message>
        <source>Say where to write with -o.</source>
        <translation>-o で書き出し先を指定してください。</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not %4.</source>
        <translation>--%1 には %2〜%3 の数を指定してください（%4は使えません）。</translation>
    </message>
    <message>
        <source>--to must be later than --from.</source>
        <translation>--to は --from より後にしてください。</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not %3.</source>
        <translation>--%1 には %2 のいずれかを指定してください（%3は使えません）。</translation>
    </message>
    <message>
        <source>The output’s format cannot hold what the options ask for.</source>
        <translation>出力の形式には、オプションで求められたものを書けません。</translation>
    </message>
    <message>
        <source>it holds no %1 to write to %2.</source>
        <translation>%2 に書き出せる内容（%1）がありません。</translation>
    </message>
    <message>
        <source> or </source>
        <translation> または </translation>
    </message>
    <message>
        <source>It was converted with --write %1; it also holds %2.</source>
        <translation>--write %1 として変換しました。%2 も含まれています。</translation>
    </message>
    <message>
        <source>it holds no sound. “nagauta render” sings a score.</source>
        <translation>音が入っていません。楽譜を歌わせるには「nagauta render」を使います。</translation>
    </message>
    <message>
        <source>the take has no recording.</source>
        <translation>テイクに録音がありません。</translation>
    </message>
    <message>
        <source>a recording converts to .wav, .flac or .fushi. “pitch” and “notes” analyse it.</source>
        <translation>録音の変換先は .wav、.flac、.fushi です。分析には「pitch」と「notes」を使います。</translation>
    </message>
    <message>
        <source>Write a file in another format that holds the same thing.</source>
        <translation>同じ内容を、別の形式のファイルに書き出します。</translation>
    </message>
    <message>
        <source>The file, or a folder for several.</source>
        <translation>ファイル。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>Only this tier, by its name or its number from 1.</source>
        <translation>この層だけを書きます。名前か、1 から数えた番号。</translation>
    </message>
    <message>
        <source>The recording that the annotations belong to.</source>
        <translation>注釈の対象である録音。</translation>
    </message>
    <message>
        <source>Write .lab in units of 100 ns, and not in seconds.</source>
        <translation>.lab を、秒ではなく 100 ns 単位で書きます。</translation>
    </message>
    <message>
        <source>Name one example of these: %1.</source>
        <translation>次の例から 1 つ指定してください：%1。</translation>
    </message>
    <message>
        <source>it differs from the example, and may hold your work. Use --force to replace it.</source>
        <translation>元の例と異なり、作業内容が入っているかもしれません。置き換えるには --force を使ってください。</translation>
    </message>
    <message>
        <source>Write a built-in example’s recordings and project.</source>
        <translation>内蔵の例の録音とプロジェクトを書き出します。</translation>
    </message>
    <message>
        <source>The recordings are synthetic: Fushi sings them itself. The project’s path is printed. NAME is one of: %1.</source>
        <translation>録音は、Fushi が合成したものです。プロジェクトのパスを表示します。NAME は次のいずれかです：%1。</translation>
    </message>
    <message>
        <source>The folder, which is made if need be.</source>
        <translation>フォルダー。なければ作ります。</translation>
    </message>
    <message>
        <source>Replace a project of the same name that has been changed.</source>
        <translation>同じ名前のプロジェクトが変更されていても置き換えます。</translation>
    </message>
    <message>
        <source>--lanes takes some of %1.</source>
        <translation>--lanes には %1 から指定してください。</translation>
    </message>
    <message>
        <source>it has nothing between --from and --to; it lasts %1 s.</source>
        <translation>--from と --to の間には何もありません。長さは %1 秒です。</translation>
    </message>
    <message>
        <source>Draw the lanes as a figure for print.</source>
        <translation>レーンを、印刷用の図として描きます。</translation>
    </message>
    <message>
        <source>Empty lanes are left out. For a project, the take’s own display settings are the defaults.</source>
        <translation>空のレーンは省きます。プロジェクトでは、テイクの表示設定が既定になります。</translation>
    </message>
    <message>
        <source>The figure, or a folder for several.</source>
        <translation>図。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>Where the figure starts. Default: 0.</source>
        <translation>図の開始位置。既定：0。</translation>
    </message>
    <message>
        <source>Where it ends. Default: the end of the take.</source>
        <translation>終了位置。既定：テイクの最後。</translation>
    </message>
    <message>
        <source>Show the fit’s parts: the note component, the vibrato and the residual.</source>
        <translation>推定の各成分（音符成分、ビブラート、残差）を示します。</translation>
    </message>
    <message>
        <source>What the pitch axis reads in: %1.</source>
        <translation>基本周波数の軸の単位：%1。</translation>
    </message>
    <message>
        <source>The zero of an axis in cents.</source>
        <translation>セント軸の原点。</translation>
    </message>
    <message>
        <source>Guide lines: %1.</source>
        <translation>補助線：%1。</translation>
    </message>
    <message>
        <source>The scale’s first degree, from 1 (A) to 12.</source>
        <translation>音階の第 1 音。1（A）〜12。</translation>
    </message>
    <message>
        <source>The spectrogram’s window. Default: 60.</source>
        <translation>スペクトログラムの窓長。既定：60。</translation>
    </message>
    <message>
        <source>Show the STRAIGHT envelope in place of the harmonics.</source>
        <translation>倍音の代わりに STRAIGHT 包絡を示します。</translation>
    </message>
    <message>
        <source>The spectrogram’s range. Default: 62.</source>
        <translation>スペクトログラムの表示範囲。既定：62。</translation>
    </message>
    <message>
        <source>The spectrogram’s colours: %1.</source>
        <translation>スペクトログラムの配色：%1。</translation>
    </message>
    <message>
        <source>Default: 170.</source>
        <translation>既定：170。</translation>
    </message>
    <message>
        <source>Default: 110.</source>
        <translation>既定：110。</translation>
    </message>
    <message>
        <source>The resolution of a PNG. Default: 300.</source>
        <translation>PNG の解像度。既定：300。</translation>
    </message>
    <message>
        <source>Use no colour; curves then differ by their dashes.</source>
        <translation>色を使わず、曲線を線種で区別します。</translation>
    </message>
    <message>
        <source>The score fits poorly, and may not be what is sung here.</source>
        <translation>楽譜がよく合いません。ここで歌われたものと違うかもしれません。</translation>
    </message>
    <message>
        <source>Name the score with --score.</source>
        <translation>--score で楽譜を指定してください。</translation>
    </message>
    <message>
        <source>it has too little singing for this score.</source>
        <translation>この楽譜に対して、歌声が少なすぎます。</translation>
    </message>
    <message>
        <source>Give a written score the times and the key of a recording.</source>
        <translation>記譜された楽譜を、録音の時刻と調に合わせます。</translation>
    </message>
    <message>
        <source>Every note is kept, with its lyric, so repeats must be written out. For each recording a line of JSON gives transposition_cents, and agreement: the share of the singing under the notes that lies within a semitone of them.</source>
        <translation>すべての音符を歌詞ごと残すので、反復は展開しておいてください。録音ごとに 1 行の JSON で、transposition_cents と agreement（音符の区間の歌声のうち、半音以内に収まる割合）を示します。</translation>
    </message>
    <message>
        <source>The fitted notes, or a folder for several.</source>
        <translation>合わせた音符。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>The score, in any format of notes.</source>
        <translation>楽譜。音符のどの形式でも構いません。</translation>
    </message>
    <message>
        <source>Look for the score only after this time.</source>
        <translation>この時刻より後だけで楽譜を探します。</translation>
    </message>
    <message>
        <source>Look for the score only before this time.</source>
        <translation>この時刻より前だけで楽譜を探します。</translation>
    </message>
    <message>
        <source>Usage: fushi-cli COMMAND [options]</source>
        <translation>使い方：fushi-cli コマンド [オプション]</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>コマンド：</translation>
    </message>
    <message>
        <source>“fushi-cli COMMAND --help” shows a command’s options and an example.</source>
        <translation>「fushi-cli コマンド --help」で、そのオプションと使用例を表示します。</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage.</source>
        <translation>終了ステータス：0 は完了、1 は入力の不備か書き込みの失敗、2 は使い方の誤り。</translation>
    </message>
    <message>
        <source>Usage: fushi-cli %1 %2 [options]</source>
        <translation>使い方：fushi-cli %1 %2 [オプション]</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>オプション：</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>使用例：</translation>
    </message>
    <message>
        <source>analyse, model and resynthesise singing without a window</source>
        <translation>ウィンドウを使わずに歌声を分析、モデル化、再合成する</translation>
    </message>
    <message>
        <source>Name one file.</source>
        <translation>ファイルを 1 つ指定してください。</translation>
    </message>
    <message>
        <source>Tell what a recording, a project or another program’s file holds.</source>
        <translation>録音、プロジェクト、ほかのプログラムのファイルの内容を示します。</translation>
    </message>
    <message>
        <source>The result is JSON, with those that apply of duration_s, channels, sample_rate, tiers, labels (not blank), notes, last_note_end_s and pitch_points (voiced). Counts are of all parts, which note_parts, pitch_parts and tier_list name.</source>
        <translation>結果は JSON で、duration_s、channels、sample_rate、tiers、labels（空でないもの）、notes、last_note_end_s、pitch_points（有声）のうち該当するものを含みます。個数は全パートの合計で、各パートは note_parts、pitch_parts、tier_list に示します。</translation>
    </message>
    <message>
        <source>Name a folder to read.</source>
        <translation>読み込むフォルダーを指定してください。</translation>
    </message>
    <message>
        <source>there is no such file or folder.</source>
        <translation>そのファイルやフォルダーはありません。</translation>
    </message>
    <message>
        <source>It has no .%1 beside it, and is passed over.</source>
        <translation>同じ場所に .%1 がないため、読み飛ばします。</translation>
    </message>
    <message>
        <source>there is no recording with a .%1 beside it.</source>
        <translation>同じ場所に .%1 のある録音がありません。</translation>
    </message>
    <message>
        <source>2afc, rated-pair, choice or abx.</source>
        <translation>2afc、rated-pair、choice、abx のいずれか。</translation>
    </message>
    <message>
        <source>Name tables of answers, or a test’s folders.</source>
        <translation>回答の表か、実験のフォルダーを指定してください。</translation>
    </message>
    <message>
        <source>Say with --design what kind of test the table is from.</source>
        <translation>どの方式の実験の表かを --design で指定してください。</translation>
    </message>
    <message>
        <source>this test has the design %1.</source>
        <translation>この実験の方式は %1 です。</translation>
    </message>
    <message>
        <source>it holds no such answers.</source>
        <translation>該当する回答がありません。</translation>
    </message>
    <message>
        <source>A template is filled from one project.</source>
        <translation>ひな形には、プロジェクトを 1 つ指定します。</translation>
    </message>
    <message>
        <source>Name the sounds to compare, or a project and a --template.</source>
        <translation>比べる音、またはプロジェクトと --template を指定してください。</translation>
    </message>
    <message>
        <source>this folder holds a test already. Choose an empty one.</source>
        <translation>このフォルダーにはすでに実験があります。空のフォルダーを選んでください。</translation>
    </message>
    <message>
        <source>Give the statistics of a listening test.</source>
        <translation>聴取実験の統計を出します。</translation>
    </message>
    <message>
        <source>A table has the columns listener, item, stimuli and response, with the stimuli as a|b in the order played. The JSON holds every page’s table.</source>
        <translation>表の列は listener、item、stimuli、response で、stimuli は再生順に a|b と書きます。JSON には全ページの表が入ります。</translation>
    </message>
    <message>
        <source>Only this listener’s answers.</source>
        <translation>この聴取者の回答だけを使います。</translation>
    </message>
    <message>
        <source>Only this item’s answers.</source>
        <translation>この項目の回答だけを使います。</translation>
    </message>
    <message>
        <source>Make a listening test’s folder.</source>
        <translation>聴取実験のフォルダーを作ります。</translation>
    </message>
    <message>
        <source>Sounds from one folder are one item, and are labelled by their names. “fushi FOLDER” opens the test to be run.</source>
        <translation>同じフォルダーの音が 1 つの項目になり、ファイル名がラベルになります。「fushi フォルダー」で実験を開いて実施します。</translation>
    </message>
    <message>
        <source>The folder.</source>
        <translation>フォルダー。</translation>
    </message>
    <message>
        <source>Where the sounds start. Default: 0.</source>
        <translation>音の開始位置。既定：0。</translation>
    </message>
    <message>
        <source>What the listener is asked.</source>
        <translation>聴取者への質問。</translation>
    </message>
    <message>
        <source>What the ratings 1 to 5 mean, with | between them.</source>
        <translation>評定 1〜5 の意味。| で区切ります。</translation>
    </message>
    <message>
        <source>How often each listener hears each comparison.</source>
        <translation>各聴取者が、各比較を聴く回数。</translation>
    </message>
    <message>
        <source>How many trials come first and do not count.</source>
        <translation>最初に行う、集計しない練習試行の数。</translation>
    </message>
    <message>
        <source>How often a trial may be heard again.</source>
        <translation>1 つの試行を聴き直せる回数。</translation>
    </message>
    <message>
        <source>With a listener’s name, it fixes the order of the trials.</source>
        <translation>乱数の種。聴取者の名前と合わせて、試行の順序を決めます。</translation>
    </message>
    <message>
        <source>The test’s own folder.</source>
        <translation>元の実験のフォルダー。</translation>
    </message>
    <message>
        <source>See “fushi-cli %1 --help”.</source>
        <translation>「fushi-cli %1 --help」を参照してください。</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>コマンドを指定してください。</translation>
    </message>
    <message>
        <source>%1 is not a command.</source>
        <translation>%1というコマンドはありません。</translation>
    </message>
    <message>
        <source>the take has no snapshot %1.</source>
        <translation>テイクにスナップショット%1はありません。</translation>
    </message>
    <message>
        <source>Change a fitted take’s ornaments.</source>
        <translation>指令を推定したテイクの装飾音を変更します。</translation>
    </message>
    <message>
        <source>The changes are made in the order of the options below. “resynth --hear edited” then sings the recording with only those changes.</source>
        <translation>変更は、下のオプションの順に行います。そのあと「resynth --hear edited」で、その変更だけを加えた録音を歌わせられます。</translation>
    </message>
    <message>
        <source>The changed project, or a folder for several.</source>
        <translation>変更後のプロジェクト。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>Change only the commands that peak after this time.</source>
        <translation>ピークがこの時刻より後の指令だけを変更します。</translation>
    </message>
    <message>
        <source>Change only those that peak before this time.</source>
        <translation>ピークがこの時刻より前の指令だけを変更します。</translation>
    </message>
    <message>
        <source>Start from this snapshot.</source>
        <translation>このスナップショットから始めます。</translation>
    </message>
    <message>
        <source>Take back all edits since the fit.</source>
        <translation>推定後の編集をすべて取り消します。</translation>
    </message>
    <message>
        <source>Apply a preset from “nagauta style”.</source>
        <translation>「nagauta style」のプリセットを適用します。</translation>
    </message>
    <message>
        <source>Multiply the commands’ magnitudes and valleys, by 0 to 3.</source>
        <translation>指令の大きさと谷を、0〜3 倍します。</translation>
    </message>
    <message>
        <source>Move the commands.</source>
        <translation>指令を移動します。</translation>
    </message>
    <message>
        <source>Lock the commands, so that a fit or a style leaves them.</source>
        <translation>指令をロックし、推定やスタイルで変わらないようにします。</translation>
    </message>
    <message>
        <source>Unlock them.</source>
        <translation>ロックを解除します。</translation>
    </message>
    <message>
        <source>Remove the commands.</source>
        <translation>指令を削除します。</translation>
    </message>
    <message>
        <source>Set the scale of all the take’s ornaments, from 0 to 3.</source>
        <translation>テイクの装飾音全体の倍率（0〜3）。</translation>
    </message>
    <message>
        <source>Set the scale of its vibrato, from 0 to 3.</source>
        <translation>ビブラートの倍率（0〜3）。</translation>
    </message>
    <message>
        <source>Keep the result as a snapshot.</source>
        <translation>結果をスナップショットとして残します。</translation>
    </message>
    <message>
        <source>The score did not have the singing’s times, and was fitted to them first.</source>
        <translation>楽譜の時刻が歌唱と合っていなかったため、先に合わせました。</translation>
    </message>
    <message>
        <source>Note %1, at %2 s: %3</source>
        <translation>音符 %1（%2 秒）：%3</translation>
    </message>
    <message>
        <source>it has no singing to fit.</source>
        <translation>指令を推定できる歌声がありません。</translation>
    </message>
    <message>
        <source>the plain take does not sing the same notes.</source>
        <translation>装飾なしのテイクでは、同じ音符が歌われていません。</translation>
    </message>
    <message>
        <source>Use either --score or --find-notes.</source>
        <translation>--score と --find-notes は、どちらか一方を使ってください。</translation>
    </message>
    <message>
        <source>Fit FURI and ATARI commands to a singer.</source>
        <translation>歌唱からフリとアタリの指令を推定します。</translation>
    </message>
    <message>
        <source>The table or project, or a folder for several.</source>
        <translation>表またはプロジェクト。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>The notes, in any format. If they lack the singing’s times, they are fitted to them.</source>
        <translation>音符（形式は問いません）。時刻が歌唱と合っていなければ合わせます。</translation>
    </message>
    <message>
        <source>Find the notes, even if the input has some.</source>
        <translation>入力に音符があっても、検出し直します。</translation>
    </message>
    <message>
        <source>The same score sung without ornaments, at any tempo. The commands are then fitted to the difference, as in the paper.</source>
        <translation>同じ楽譜を装飾なしで歌ったもの（テンポは任意）。論文と同様に、両者の差から指令を推定します。</translation>
    </message>
    <message>
        <source>The plain take’s name or number, in the --plain project or else in the input.</source>
        <translation>装飾なしのテイクの名前か番号。--plain のプロジェクト、なければ入力から探します。</translation>
    </message>
    <message>
        <source>Fit only the notes after this time.</source>
        <translation>この時刻より後の音符についてだけ推定します。</translation>
    </message>
    <message>
        <source>Fit only the notes before this time.</source>
        <translation>この時刻より前の音符についてだけ推定します。</translation>
    </message>
    <message>
        <source>the take has no notes.</source>
        <translation>テイクに音符がありません。</translation>
    </message>
    <message>
        <source>Turn a score into the nagauta model’s pitch and power.</source>
        <translation>楽譜から、長唄モデルの F0 とパワーを生成します。</translation>
    </message>
    <message>
        <source>SCORE is a table of onset_s, offset_s and pitch_hz, MIDI, MusicXML or Tony’s notes, whose transitions get the default FURI and ATARI, or a project, whose own are used. A table has a row for every millisecond; a sound is sung on the built-in vowel. The FURI are the paper’s; the ATARI and the power model’s values are Fushi’s own.</source>
        <translation>SCORE は onset_s、offset_s、pitch_hz の表、MIDI、MusicXML、Tony の音符（音の変わり目に既定のフリとアタリを付けます）、またはプロジェクト（その指令を使います）です。表は 1 ms ごとに 1 行で、音は内蔵の母音で歌います。フリは論文の値、アタリとパワーモデルは Fushi 独自の値です。</translation>
    </message>
    <message>
        <source>The table or sound, or a folder for several.</source>
        <translation>表または音。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>Sing in the style of a preset from “nagauta style”.</source>
        <translation>「nagauta style」のプリセットのスタイルで歌います。</translation>
    </message>
    <message>
        <source>Leave out the vibrato.</source>
        <translation>ビブラートを省きます。</translation>
    </message>
    <message>
        <source>Leave out FURI and ATARI.</source>
        <translation>フリとアタリを省きます。</translation>
    </message>
    <message>
        <source>Move every note.</source>
        <translation>すべての音符を移調します。</translation>
    </message>
    <message>
        <source>the take has no notes. “nagauta fit” makes a project that has.</source>
        <translation>テイクに音符がありません。「nagauta fit」で、音符のあるプロジェクトを作れます。</translation>
    </message>
    <message>
        <source>Name a project.</source>
        <translation>プロジェクトを指定してください。</translation>
    </message>
    <message>
        <source>A figure shows one take or two.</source>
        <translation>図に示せるテイクは 1 つか 2 つです。</translation>
    </message>
    <message>
        <source>Describe and compare singers’ styles.</source>
        <translation>歌い手のスタイルを記述し、比較します。</translation>
    </message>
    <message>
        <source>The takes of all the projects go into one file. The table of means has each kind’s means and spreads beside the paper’s values, and is also the preset that --style reads. A figure overlays all the transitions of each kind, aligned at the onset.</source>
        <translation>すべてのプロジェクトのテイクを 1 つのファイルに書きます。平均の表は、種類ごとの平均とばらつきを論文の値と並べたもので、--style が読むプリセットにもなります。図は、種類ごとにすべての遷移を開始点で揃えて重ねます。</translation>
    </message>
    <message>
        <source>The table or figure.</source>
        <translation>表または図。</translation>
    </message>
    <message>
        <source>A second take of the same project.</source>
        <translation>同じプロジェクトの、2 つ目のテイク。</translation>
    </message>
    <message>
        <source>What a figure shows: ornament (default), pitch or power.</source>
        <translation>図の内容：ornament（既定）、pitch、power のいずれか。</translation>
    </message>
    <message>
        <source>Name one project or two.</source>
        <translation>プロジェクトを 1 つか 2 つ指定してください。</translation>
    </message>
    <message>
        <source>its Noh score has no phrase %1.</source>
        <translation>節付に句 %1 はありません。</translation>
    </message>
    <message>
        <source>the two takes share no aligned syllable in phrase %1.</source>
        <translation>2 つのテイクの句 %1 には、共通する対応付け済みの音節がありません。</translation>
    </message>
    <message>
        <source>Draw a phrase’s graphic notation, or two performers’ lines.</source>
        <translation>句の図形譜、または 2 人の演者の旋律線を描きます。</translation>
    </message>
    <message>
        <source>With one take it is the notation. With a second project, or --compare, it is both lines, as a figure or a table. “figure” draws one take’s line over its pitch.</source>
        <translation>テイクが 1 つなら図形譜を描きます。2 つ目のプロジェクトか --compare があれば、両方の旋律線を図か表にします。1 つのテイクの旋律線を F0 に重ねるには「figure」を使います。</translation>
    </message>
    <message>
        <source>The figure or table.</source>
        <translation>図または表。</translation>
    </message>
    <message>
        <source>The phrase of the first take. Default: 1.</source>
        <translation>最初のテイクの句。既定：1。</translation>
    </message>
    <message>
        <source>The second take, of the last project.</source>
        <translation>2 つ目のテイク（最後のプロジェクトのもの）。</translation>
    </message>
    <message>
        <source>Align the lines by syllable, and do not stack them.</source>
        <translation>旋律線を上下に並べず、音節で揃えます。</translation>
    </message>
    <message>
        <source>it needs a recording, and a score from --score.</source>
        <translation>録音と、--score で指定する節付が必要です。</translation>
    </message>
    <message>
        <source>its phones have no times yet. Use --align.</source>
        <translation>音素にまだ時刻がありません。--align を使ってください。</translation>
    </message>
    <message>
        <source>The score has no pitches, so there is no line.</source>
        <translation>節付に音位がないため、旋律線はありません。</translation>
    </message>
    <message>
        <source>Find the melody line of Noh chant from its score.</source>
        <translation>節付をもとに、謡の旋律線を求めます。</translation>
    </message>
    <message>
        <source>The result, or a folder for several.</source>
        <translation>結果。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>The score.</source>
        <translation>節付。</translation>
    </message>
    <message>
        <source>Read a .txt in the historical spelling.</source>
        <translation>.txt を歴史的仮名遣いとして読みます。</translation>
    </message>
    <message>
        <source>Align a project’s phones again. Its fixed boundaries stay.</source>
        <translation>プロジェクトの音素を対応付け直します。固定した境界は動きません。</translation>
    </message>
    <message>
        <source>the take has neither a recording nor a pitch track.</source>
        <translation>テイクに、録音も F0 軌跡もありません。</translation>
    </message>
    <message>
        <source>Find the notes or the phrases of a recording.</source>
        <translation>録音から、音符またはフレーズを検出します。</translation>
    </message>
    <message>
        <source>general (default), or nagauta, in which an ATARI starts a new note at the same pitch.</source>
        <translation>general（既定）または nagauta。nagauta では、アタリの位置で同じ音高の音符を分けます。</translation>
    </message>
    <message>
        <source>Write the phrases instead, as a tier in any format of labels.</source>
        <translation>代わりにフレーズを、ラベルの形式の層として書きます。</translation>
    </message>
    <message>
        <source>Leave out what is sung before this time.</source>
        <translation>この時刻より前の歌声を除きます。</translation>
    </message>
    <message>
        <source>Leave out what is sung after this time.</source>
        <translation>この時刻より後の歌声を除きます。</translation>
    </message>
    <message>
        <source>A saved singer, a model from “train”, or an HTK text model of monophones. Default: the built-in one.</source>
        <translation>演者モデル、「train」で作ったモデル、またはモノフォンの HTK テキストモデル。既定：内蔵モデル。</translation>
    </message>
    <message>
        <source>Use the model as it is.</source>
        <translation>モデルを適応させずに使います。</translation>
    </message>
    <message>
        <source>Write the adapted model, for --model on another piece.</source>
        <translation>適応後のモデルを、別の曲の --model 用に書き出します。</translation>
    </message>
    <message>
        <source>--save-singer must end in .hmm.</source>
        <translation>--save-singer の拡張子は .hmm にしてください。</translation>
    </message>
    <message>
        <source>Track the pitch and power of a recording.</source>
        <translation>録音から基本周波数（F0）とパワーを抽出します。</translation>
    </message>
    <message>
        <source>The columns are time_s, f0_hz (0 where unvoiced), power_db and confidence. AUDIO may be a folder, or a project, whose stored track is written unless an option asks for other settings.</source>
        <translation>列は time_s、f0_hz（無声では 0）、power_db、confidence です。AUDIO にはフォルダーやプロジェクトも指定できます。プロジェクトでは、オプションで設定を変えない限り、保存済みの軌跡を書きます。</translation>
    </message>
    <message>
        <source>The table, Praat PitchTier or Sonic Visualiser layer, or a folder for several.</source>
        <translation>表、Praat の PitchTier、または Sonic Visualiser のレイヤー。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 %, %2 of %3 files</source>
        <translation>%1 %、%3 ファイル中 %2</translation>
    </message>
    <message>
        <source>A new WAV file.</source>
        <translation>新しい WAV ファイル。</translation>
    </message>
    <message>
        <source>Stop after this long.</source>
        <translation>この長さで止めます。</translation>
    </message>
    <message>
        <source>Latency beyond what the system reports. Default: 0.</source>
        <translation>システムの報告値に加える遅延。既定：0。</translation>
    </message>
    <message>
        <source>Only measure that correction. The input must hear the output.</source>
        <translation>その補正値の測定だけを行います。出力の音が入力に届く必要があります。</translation>
    </message>
    <message>
        <source>The table or plot to write: %1. Default: the first.</source>
        <translation>書き出す表または図：%1。既定：最初のもの。</translation>
    </message>
    <message>
        <source>this page has nothing to write in that format.</source>
        <translation>このページには、その形式で書けるものがありません。</translation>
    </message>
    <message>
        <source>A held voice needs --hold-from and a later --hold-to.</source>
        <translation>持続母音（held）には、--hold-from と、それより後の --hold-to が必要です。</translation>
    </message>
    <message>
        <source>nothing is sung in the stretch to be held.</source>
        <translation>持続母音を取る区間に歌声がありません。</translation>
    </message>
    <message>
        <source>The sound, or a folder for several.</source>
        <translation>音。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>Move the pitch, keeping the timbre.</source>
        <translation>音色を保ったまま、音高を移します。</translation>
    </message>
    <message>
        <source>Sing this table of time_s and f0_hz, or the pitch in a file of Praat, Tony or Sonic Visualiser. Before its first point and after its last the pitch stays as it was.</source>
        <translation>time_s と f0_hz の表、または Praat、Tony、Sonic Visualiser のファイルの F0 で歌います。最初の点より前と最後の点より後は、元の F0 のままです。</translation>
    </message>
    <message>
        <source>The version: recording, resynthesis (default), edited or model.</source>
        <translation>版：recording、resynthesis（既定）、edited、model のいずれか。</translation>
    </message>
    <message>
        <source>flat, sung, model, or version (default): modelled for the model, and else as sung.</source>
        <translation>flat、sung、model、version（既定）のいずれか。version は、モデルの版ではモデルの、ほかでは歌唱のパワーです。</translation>
    </message>
    <message>
        <source>own (default), vowel for the built-in /a/, held, or tone.</source>
        <translation>own（既定）、vowel（内蔵の /a/）、held、tone のいずれか。</translation>
    </message>
    <message>
        <source>The start of the stretch that a held voice is taken from.</source>
        <translation>持続母音（held）を取る区間の開始。</translation>
    </message>
    <message>
        <source>The end of that stretch.</source>
        <translation>その区間の終了。</translation>
    </message>
    <message>
        <source>0.1 to 1 (default). The pitch stays, and the result is that much longer.</source>
        <translation>0.1〜1（既定）。音高は変わらず、その分だけ長くなります。</translation>
    </message>
    <message>
        <source>Mix in the pitch as a plain tone.</source>
        <translation>F0 を電子音にして重ねます。</translation>
    </message>
    <message>
        <source>Mix in a click at each of a project’s onsets.</source>
        <translation>プロジェクトの各音符の開始点に、クリック音を重ねます。</translation>
    </message>
    <message>
        <source>The time between the vocoder’s frames, 1 to 10 ms. Default: 5.</source>
        <translation>ボコーダーのフレーム間隔（1〜10 ms）。既定：5。</translation>
    </message>
    <message>
        <source>Measure a shout’s three features.</source>
        <translation>シャウトの 3 つの特徴を測ります。</translation>
    </message>
    <message>
        <source>A table, a plot or a project, or a folder for several.</source>
        <translation>表、図、またはプロジェクト。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>Where the passage starts. Without this or --to, each phrase is a passage.</source>
        <translation>区間の開始。これも --to もなければ、各フレーズを区間とします。</translation>
    </message>
    <message>
        <source>Where the passage ends.</source>
        <translation>区間の終了。</translation>
    </message>
    <message>
        <source>Name one file to read.</source>
        <translation>読み込むファイルを 1 つ指定してください。</translation>
    </message>
    <message>
        <source>The sound or a project, or a folder for several.</source>
        <translation>音またはプロジェクト。複数のときはフォルダー。</translation>
    </message>
    <message>
        <source>Take a shout’s features away, or exaggerate them.</source>
        <translation>シャウトの特徴を除去、または誇張します。</translation>
    </message>
    <message>
        <source>Each amount runs from 0 (removed) through 1 (intact, the default) to 3. Where nothing shouts, the recording stays as it is.</source>
        <translation>それぞれの量は 0（除去）から、1（そのまま、既定）を経て 3 までです。シャウトのない箇所は、録音のままです。</translation>
    </message>
    <message>
        <source>The pitch’s fast modulation.</source>
        <translation>F0 の速い変調。</translation>
    </message>
    <message>
        <source>The flutter of the spectrum.</source>
        <translation>スペクトルの速い揺れ。</translation>
    </message>
    <message>
        <source>The spectrum’s difference from plain singing.</source>
        <translation>通常の歌唱とのスペクトルの差。</translation>
    </message>
    <message>
        <source>Make a plain voice shout.</source>
        <translation>通常の歌声にシャウトを付加します。</translation>
    </message>
    <message>
        <source>The paper gives only the rate. The other defaults are Fushi’s own.</source>
        <translation>論文にあるのは変調周波数だけです。ほかの既定値は Fushi 独自のものです。</translation>
    </message>
    <message>
        <source>30 to 150. Default: 70, or a third of the pitch for a low voice.</source>
        <translation>30〜150。既定：70。低い声では F0 の 3 分の 1。</translation>
    </message>
    <message>
        <source>How far the pitch swings each way. Default: 30.</source>
        <translation>F0 が上下それぞれに振れる幅。既定：30。</translation>
    </message>
    <message>
        <source>How far the level at 3 kHz swings each way. Default: 5.</source>
        <translation>3 kHz のレベルが上下それぞれに振れる幅。既定：5。</translation>
    </message>
    <message>
        <source>The lift of the spectrum at 2 kHz. Default: 8.</source>
        <translation>2 kHz でのスペクトルの持ち上げ。既定：8。</translation>
    </message>
    <message>
        <source>How far the rate wanders. Default: 1.5.</source>
        <translation>変調周波数のゆらぎの幅。既定：1.5。</translation>
    </message>
    <message>
        <source>How long the shout takes to come and to go. Default: 80.</source>
        <translation>シャウトの立ち上がりと消失にかかる時間。既定：80。</translation>
    </message>
    <message>
        <source>Take the defaults from the shout in this recording or project.</source>
        <translation>この録音またはプロジェクトのシャウトから、既定値を取ります。</translation>
    </message>
    <message>
        <source>That take’s name or number, in the --like project or else in the input.</source>
        <translation>そのテイクの名前か番号。--like のプロジェクト、なければ入力から探します。</translation>
    </message>
    <message>
        <source>Where the shout starts. Default: 0.</source>
        <translation>シャウトの開始位置。既定：0。</translation>
    </message>
    <message>
        <source>Render a shout with and without each feature.</source>
        <translation>各特徴の有無を変えて、シャウトを合成します。</translation>
    </message>
    <message>
        <source>--floor must be below --ceiling.</source>
        <translation>--floor は --ceiling より低くしてください。</translation>
    </message>
    <message>
        <source>A project’s take, by its name or its number from 1. Default: the first.</source>
        <translation>プロジェクトのテイク。名前か、1 から数えた番号。既定：最初のもの。</translation>
    </message>
    <message>
        <source>The time between pitch frames, 1 to 100 ms. Default: 5.</source>
        <translation>F0 のフレーム間隔（1〜100 ms）。既定：5。</translation>
    </message>
    <message>
        <source>The lowest pitch looked for. Default: 60.</source>
        <translation>探索する F0 の下限。既定：60。</translation>
    </message>
    <message>
        <source>The highest pitch looked for. Default: 1100.</source>
        <translation>探索する F0 の上限。既定：1100。</translation>
    </message>
    <message>
        <source>With melody: give low frequencies their full weight, for a low voice.</source>
        <translation>melody で、低い声のために低域の重みを下げません。</translation>
    </message>
    <message>
        <source>Use this channel alone, counted from 1. Default: a mix of all.</source>
        <translation>このチャンネル（1 から数える）だけを使います。既定：すべてのミックス。</translation>
    </message>
    <message>
        <source>it has no take %1.</source>
        <translation>テイク%1はありません。</translation>
    </message>
    <message>
        <source>a phone’s name cannot have a quotation mark.</source>
        <translation>音素の名前に引用符は使えません。</translation>
    </message>
    <message>
        <source>the recordings must have both singing and pauses.</source>
        <translation>録音には、歌声と休止の両方が必要です。</translation>
    </message>
    <message>
        <source>Train a phone model on labelled recordings.</source>
        <translation>ラベル付きの録音から、音素モデルを学習します。</translation>
    </message>
    <message>
        <source>Each recording, in the folders or below them, needs a .lab or .TextGrid of timed phones beside it, or a .txt of kana or phones. Timed ones set the conventions for the boundaries. The vocoder sings each recording again at other pitches, tract lengths and tempi, with vibrato. The model is HTK text.</source>
        <translation>フォルダー以下の各録音の隣に、時刻付き音素の .lab か .TextGrid、または仮名か音素の .txt が必要です。境界の付け方は、時刻付きのものに従います。各録音は、音高、声道長、テンポを変え、ビブラートを付けてボコーダーで歌い直します。モデルは HTK のテキスト形式です。</translation>
    </message>
    <message>
        <source>The model.</source>
        <translation>モデル。</translation>
    </message>
    <message>
        <source>The most in one state. Default: 32.</source>
        <translation>1 状態あたりの最大混合数。既定：32。</translation>
    </message>
    <message>
        <source>How many times a timed recording is sung again; an untimed one half as often. Default: 2.</source>
        <translation>時刻付きの録音を歌い直す回数。時刻のないものはその半分。既定：2。</translation>
    </message>
    <message>
        <source>envelope (default), or mfcc for a model that HTK and Julius can use too.</source>
        <translation>envelope（既定）、または HTK や Julius でも使えるモデルにする mfcc。</translation>
    </message>
    <message>
        <source>--bend cannot go with --pitch, or with --hear recording.</source>
        <translation>--bend は --pitch や --hear recording と併用できません。</translation>
    </message>
    <message>
        <source>The bend falls on no singing, and changes nothing.</source>
        <translation>変更の範囲に歌唱がないため、何も変わりません。</translation>
    </message>
    <message>
        <source>Sing a recording again through the vocoder, or bend the voice in it.</source>
        <translation>録音をボコーダーで再合成するか、録音の中の歌声の音高を変えます。</translation>
    </message>
    <message>
        <source>The result has the recording’s rate and length, in one channel. AUDIO may be a folder or a project; a project’s own choices of voice, power, balance and transposition are the defaults.</source>
        <translation>結果は、録音と同じサンプリング周波数と長さのモノラルです。AUDIO にはフォルダーやプロジェクトも指定できます。プロジェクトでは、その声、パワー、バランス、移調の設定が既定になります。</translation>
    </message>
    <message>
        <source>Sing the edited version through the vocoder throughout.</source>
        <translation>編集後の版を、全体にわたってボコーダーで合成します。</translation>
    </message>
    <message>
        <source>No accompaniment was found, so the rest is little more than noise.</source>
        <translation>伴奏が見つからなかったため、歌声以外の部分はほぼ雑音だけです。</translation>
    </message>
    <message>
        <source>Take the singer apart from her accompaniment.</source>
        <translation>歌声と伴奏を分離します。</translation>
    </message>
    <message>
        <source>The two parts add up to the recording, in one channel. The singer is the one whom the pitch track follows, so a project’s corrections help.</source>
        <translation>2 つの部分を足すと、モノラルの録音に戻ります。F0 軌跡が追っている声を歌声とするので、プロジェクトでの修正が反映されます。</translation>
    </message>
    <message>
        <source>voice (default), or rest for all else.</source>
        <translation>voice（歌声、既定）か rest（それ以外のすべて）。</translation>
    </message>
    <message>
        <source>The pitch tracker: auto (default), for a singer alone or among instruments; voice, for any one sound; fine, which follows fast modulation; or melody, the older one for accompanied singing.</source>
        <translation>F0 の抽出法：auto（既定。独唱にも伴奏付きの歌にも）、voice（単独の音なら何でも）、fine（速い変調を追う）、melody（伴奏付きの歌のための旧来の方法）のいずれか。</translation>
    </message>
    <message>
        <source>With auto or melody: keep the best contour even where it seems to be an instrument.</source>
        <translation>auto か melody で、楽器らしい箇所でも最良の軌跡を残します。</translation>
    </message>
    <message>
        <source>Write the recording itself, with only its voice bent by this table of time_s and cents. The rows are joined by straight lines; 0, and any time outside them, is untouched.</source>
        <translation>time_s と cents の表に従って歌声の音高だけを変え、録音そのものを書き出します。行の間は直線で結びます。0 の箇所と表の範囲外は変わりません。</translation>
    </message>
    <message>
        <source>From -1, the accompaniment alone, through 0, both (default), to 1, the voice alone, in whichever version is heard.</source>
        <translation>-1 は伴奏のみ、0 は両方（既定）、1 は歌声のみです。どの版にも使えます。</translation>
    </message>
    <message>
        <source>These tiers were not compared: %1. --tier and --other-tier choose a pair.</source>
        <translation>次の層は比較していません：%1。--tier と --other-tier で組を選べます。</translation>
    </message>
    <message>
        <source>it shares neither notes, pitch nor labels with %1.</source>
        <translation>%1 と共通する音符、F0、ラベルがありません。</translation>
    </message>
    <message>
        <source>No one file of the other folder has its name, so it was passed over.</source>
        <translation>もう一方のフォルダーで同じ名前のファイルが 1 つに定まらないため、読み飛ばしました。</translation>
    </message>
    <message>
        <source>no annotation here has the name of one in %1.</source>
        <translation>%1 のものと同じ名前の注釈ファイルがありません。</translation>
    </message>
    <message>
        <source>Name two annotations, or two folders.</source>
        <translation>注釈ファイルを 2 つ、またはフォルダーを 2 つ指定してください。</translation>
    </message>
    <message>
        <source>Measure how far two annotations agree in notes, pitch and labels.</source>
        <translation>2 つの注釈が、音符、F0、ラベルでどれだけ一致するかを測ります。</translation>
    </message>
    <message>
        <source>Each is a project, or any file of notes, pitch or labels. The JSON has mir_eval’s measures, in per cent, for whatever both hold. Two folders are paired by their files’ names, and give the means over the files, the pooled measures, and each file’s.</source>
        <translation>それぞれ、プロジェクトか、音符、F0、ラベルのファイルです。両方にあるものについて、mir_eval の指標（%）を JSON で出力します。フォルダーどうしではファイル名で組を作り、ファイルごとの平均、全体をまとめた指標、各ファイルの指標を出力します。</translation>
    </message>
    <message>
        <source>The take of OTHER. Default: as --take.</source>
        <translation>OTHER のテイク。既定：--take と同じ。</translation>
    </message>
    <message>
        <source>As --%1, which is for REFERENCE, but for OTHER.</source>
        <translation>OTHER 用の --%1（--%1 は REFERENCE 用）。</translation>
    </message>
    <message>
        <source>Leave out the models’ curves over the sung ones.</source>
        <translation>歌唱の曲線に重ねるモデルの曲線を省きます。</translation>
    </message>
    <message>
        <source>A paper’s experiment, from a project: %1.</source>
        <translation>プロジェクトから、論文の実験を作ります：%1。</translation>
    </message>
    <message>
        <source>a %1 has no times to compare.</source>
        <translation>%1には、比較できる時刻がありません。</translation>
    </message>
    <message>
        <source>A table of the disagreements. Its differences are OTHER less REFERENCE; missing is what OTHER lacks, and extra what it adds.</source>
        <translation>不一致の一覧表。差は OTHER から REFERENCE を引いたものです。missing は OTHER にないもの、extra は OTHER だけにあるものです。</translation>
    </message>
    <message>
        <source>How many milliseconds apart two onsets may be and still agree. Default: 50.</source>
        <translation>一致とみなす開始点の差の上限（ミリ秒）。既定：50。</translation>
    </message>
    <message>
        <source>Give the commands this kind, and lock them: %1.</source>
        <translation>指令をこの種類にしてロックします：%1。</translation>
    </message>
    <message>
        <source>Count the edits as corrections of the fit, so that they enter the statistics.</source>
        <translation>編集を推定結果の訂正として扱い、統計に含めます。</translation>
    </message>
    <message>
        <source>Move and tune the notes to how the fit found them sung.</source>
        <translation>音符の位置と音高を、推定された歌い方に合わせます。</translation>
    </message>
    <message>
        <source>What a table holds: means (default), commands, transitions or notes.</source>
        <translation>表の内容：means（既定）、commands、transitions、notes のいずれか。</translation>
    </message>
    <message>
        <source>Describe the takes with their edits, which are flagged, and not as they were sung.</source>
        <translation>歌われたままではなく、編集を含めてテイクを記述します。編集には印が付きます。</translation>
    </message>
    <message>
        <source>--detail must be a whole number.</source>
        <translation>--detail には整数を指定してください。</translation>
    </message>
    <message>
        <source>From -5 for fewer notes to 5 for more. Default: 0, or the project’s.</source>
        <translation>-5（音符を少なく）から 5（多く）まで。既定：0、またはプロジェクトの設定。</translation>
    </message>
    <message>
        <source>The notes are those of --score, or of the input; without any they are found, as are those that a project lacks. A table has a row for each command, and a project has the whole fit. For each input a line of JSON gives the residual with and without the commands, and their number. Notes that could not be fitted as they stand are named on standard error.</source>
        <translation>音符は --score または入力のものを使い、なければ検出します。プロジェクトに足りない音符も検出します。表には指令ごとに 1 行を、プロジェクトには推定の全体を書きます。入力ごとに 1 行の JSON で、指令の有無による残差と、指令の数を示します。そのままでは推定できなかった音符は、標準エラーに示します。</translation>
    </message>
    <message>
        <source>The notes are found from the pitch track alone, which is less exact. %1</source>
        <translation>F0 軌跡だけから音符を検出するため、精度が下がります。%1</translation>
    </message>
    <message>
        <source>These phrases were not found, and their phones have no length: %1.</source>
        <translation>次の句は見つからず、その音素の長さは 0 です：%1。</translation>
    </message>
    <message>
        <source>These phrases fit the recording poorly, and may not be what is sung: %1.</source>
        <translation>次の句は録音とよく合わず、謡われている内容と違うかもしれません：%1。</translation>
    </message>
    <message>
        <source>Each recording needs a .txt beside it: a libretto as it is printed, kana, romaji, or phones between spaces. It gets a .lab of start, end and phone, in seconds. The phones keep their spelling; pauses, and sound that is not in the text, are written sil. The first role of each text is taken to be one singer, and so is the second; the model adapts to each.</source>
        <translation>各録音の隣に .txt が必要です。印刷どおりの詞章、仮名、ローマ字、または空白区切りの音素を書きます。開始・終了（秒）・音素からなる .lab を出力します。音素の綴りはそのままで、休止と詞章にない音は sil と書かれます。各詞章の最初の役どうし、2 番目の役どうしを同じ演者とみなし、モデルをそれぞれに適応させます。</translation>
    </message>
    <message>
        <source>Look for the text only after this time.</source>
        <translation>この時刻より後だけで詞章を探します。</translation>
    </message>
    <message>
        <source>Look for the text only before this time.</source>
        <translation>この時刻より前だけで詞章を探します。</translation>
    </message>
    <message>
        <source>Name a project and a file of labels.</source>
        <translation>プロジェクトとラベルファイルを指定してください。</translation>
    </message>
    <message>
        <source>it has no phone or syllable that is aligned in %1.</source>
        <translation>%1 で対応付けられた音素や音節が含まれていません。</translation>
    </message>
    <message>
        <source>Measure a project’s alignment against labels.</source>
        <translation>プロジェクトの対応付けをラベルと比べて測ります。</translation>
    </message>
    <message>
        <source>The JSON has the mean absolute error of the onsets, and that of the line which they give.</source>
        <translation>JSON には、開始点の平均絶対誤差と、そこから得られる旋律線の平均絶対誤差が入ります。</translation>
    </message>
    <message>
        <source>The phrase whose lines are drawn. Default: 1.</source>
        <translation>旋律線を描く句。既定：1。</translation>
    </message>
    <message>
        <source>Draw the phrase’s centred pitch and its drift.</source>
        <translation>句の中心化した F0 と、その推移を描きます。</translation>
    </message>
    <message>
        <source>These readings are guesses, from the old spelling or a repeat mark: %1.</source>
        <translation>次の読みは、歴史的仮名遣いまたは踊り字からの推測です：%1。</translation>
    </message>
    <message>
        <source>%1 of its %2 labels are not in the text, and are left out.</source>
        <translation>%2 個のラベルのうち %1 個は詞章にないため、使いませんでした。</translation>
    </message>
    <message>
        <source>--%1 takes pairs such as %2, not %3.</source>
        <translation>--%1 には %2 のような組を指定します。%3は使えません。</translation>
    </message>
    <message>
        <source>its Noh score has no row %1.</source>
        <translation>節付に %1 行目はありません。</translation>
    </message>
    <message>
        <source>The score has a row for each phone: syllable, phone, pitch, pitch2, pitch3; a .txt of the libretto has no pitches. Without --phones it is aligned first. A project’s own score and times are used unless an option gives others. A TextGrid gets the syllables and phones.</source>
        <translation>節付は音素ごとに 1 行で、syllable, phone, pitch, pitch2, pitch3 の列を持ちます。詞章の .txt には音位がありません。--phones がなければ先に対応付けます。オプションで指定しないかぎり、プロジェクト自身の節付と時刻を使います。TextGrid には音節と音素が入ります。</translation>
    </message>
    <message>
        <source>The phones’ times, in any format of labels. With --align they may be of some phones only, or of syllables.</source>
        <translation>音素の時刻（ラベルの形式は問いません）。--align を付ければ、一部の音素や音節だけでも使えます。</translation>
    </message>
    <message>
        <source>Align only after this time.</source>
        <translation>この時刻より後だけを対応付けます。</translation>
    </message>
    <message>
        <source>Align only before this time.</source>
        <translation>この時刻より前だけを対応付けます。</translation>
    </message>
    <message>
        <source>Align only this phrase, between its neighbours.</source>
        <translation>この句だけを、前後の句の間で対応付けます。</translation>
    </message>
    <message>
        <source>Fix the starts of these rows, and align the rest: 1=13,40=21.5.</source>
        <translation>指定した行の開始を固定し、残りを対応付けます（例：1=13,40=21.5）。</translation>
    </message>
    <message>
        <source>Keep all phones out of these stretches, and align: 0-12.2,80-95.</source>
        <translation>これらの区間に音素を置かずに対応付けます（例：0-12.2,80-95）。</translation>
    </message>
    <message>
        <source>What a table holds: line (default), notes, movements, centred, phones or score.</source>
        <translation>表の内容：line（既定）、notes、movements、centred、phones、score。</translation>
    </message>
    <message>
        <source>--hide takes some of %1.</source>
        <translation>--hide には %1 のいずれかを指定します。</translation>
    </message>
    <message>
        <source>Some of %1. Default: all but waveform, spectrogram, vibrato and residual.</source>
        <translation>%1 から選びます。既定：waveform、spectrogram、vibrato、residual 以外のすべて。</translation>
    </message>
    <message>
        <source>Set the passage in so many rows, each of that height. A PDF gets more pages as it needs them.</source>
        <translation>区間をこの行数に折り返します。高さは 1 行あたりです。PDF は必要に応じてページが増えます。</translation>
    </message>
    <message>
        <source>Curves to leave out, such as pitch/model,pitch/notes.</source>
        <translation>省く曲線（例：pitch/model,pitch/notes）。</translation>
    </message>
    <message>
        <source>Draw the harmonics as a plain spectrogram does.</source>
        <translation>倍音を通常のスペクトログラムで描きます。</translation>
    </message>
    <message>
        <source>In points. Default: 8.</source>
        <translation>ポイント単位。既定：8。</translation>
    </message>
    <message>
        <source>Five formants are looked for below this. Default: 5500.</source>
        <translation>この周波数より下で 5 つのフォルマントを探します。既定：5500。</translation>
    </message>
    <message>
        <source>it has no recording.</source>
        <translation>録音がありません。</translation>
    </message>
    <message>
        <source>it lasts only %1 s.</source>
        <translation>長さが %1 秒しかありません。</translation>
    </message>
    <message>
        <source>Track the first four formants of the voice.</source>
        <translation>歌声の第 1〜第 4 フォルマントを抽出します。</translation>
    </message>
    <message>
        <source>A row for every 10 ms. Its cells are empty where the voice is silent or unvoiced, or too high for its harmonics to show the formants.</source>
        <translation>10 ms ごとに 1 行です。無音・無声の箇所や、声が高すぎて倍音からフォルマントが分からない箇所は空欄です。</translation>
    </message>
    <message>
        <source>Give the spectrum and its envelope at a time, or over a stretch.</source>
        <translation>ある時刻または区間のスペクトルと包絡を出力します。</translation>
    </message>
    <message>
        <source>Without a time it is the mean of the whole recording.</source>
        <translation>時刻を指定しなければ、録音全体の平均です。</translation>
    </message>
    <message>
        <source>The time.</source>
        <translation>時刻。</translation>
    </message>
    <message>
        <source>Where the stretch starts.</source>
        <translation>区間の始まり。</translation>
    </message>
    <message>
        <source>lab (default); or csv or xlsx, which mark what is doubtful.</source>
        <translation>lab（既定）、または要確認の箇所に印が付く csv か xlsx。</translation>
    </message>
    <message>
        <source>It was read with --roles=%1. A column can be: %2.</source>
        <translation>--roles=%1 として読みました。列に指定できるもの：%2。</translation>
    </message>
    <message>
        <source>For a workbook: the sheet’s name. Default: the first with a table.</source>
        <translation>ブックのシート名。既定：表のある最初のシート。</translation>
    </message>
    <message>
        <source>What a table’s columns are, in their order, with - for one to leave out; or only some, as in Ton=pitch.</source>
        <translation>表の各列の内容を順に指定します（除く列は -）。Ton=pitch のように一部だけの指定もできます。</translation>
    </message>
    <message>
        <source>For a table without a header: notes, tony-notes, pyin-notes, aubio-notes, pitch, labels, regions, lengths, values or points.</source>
        <translation>見出しのない表の形式：notes、tony-notes、pyin-notes、aubio-notes、pitch、labels、regions、lengths、values、points。</translation>
    </message>
    <message>
        <source>For a pitch track: the confidence below which a frame is unvoiced. 0, 0.25, or 0.5 to 0.9 in tenths.</source>
        <translation>F0 軌跡で、これより信頼度の低いフレームを無声とします。0、0.25、または 0.5〜0.9（0.1 刻み）。</translation>
    </message>
    <message>
        <source>For MusicXML: once, or played. Default: played if it has a da capo or dal segno.</source>
        <translation>MusicXML の反復：once または played。既定：ダ・カーポかダル・セーニョがあれば played。</translation>
    </message>
    <message>
        <source>In a table of pitch, write NA where it is unvoiced, and not 0.</source>
        <translation>F0 の表で、無声の箇所を 0 ではなく NA と書きます。</translation>
    </message>
    <message>
        <source>Notes go to a table (.csv or .xlsx), .mid, .musicxml or .svl; pitch to a table, .PitchTier or .svl; tiers, notes and cue marks to .TextGrid, a table, .lab, .txt (Audacity), .eaf or .svl; sound to .wav or .flac; and anything to or from .fushi. Guesses, and what the format cannot hold, are told on standard error.</source>
        <translation>音符は表（.csv、.xlsx）、.mid、.musicxml、.svl に、F0 は表、.PitchTier、.svl に、層・音符・キューマークは .TextGrid、表、.lab、.txt（Audacity）、.eaf、.svl に、音声は .wav、.flac に変換できます。.fushi とはどれでも相互に変換できます。推測した点と、その形式に収まらないものは標準エラーに表示します。</translation>
    </message>
    <message>
        <source>For tables and .svl: one of %1. Default: the first of these that the file has.</source>
        <translation>表と .svl に書く内容：%1 のいずれか。既定：ファイルにある最初のもの。</translation>
    </message>
    <message>
        <source>Write the notes and their lyrics too, as tiers after the others.</source>
        <translation>音符と歌詞も、ほかの層のあとに層として書き出します。</translation>
    </message>
    <message>
        <source>--metre takes a time signature such as 3/4 or 6/8, not %1.</source>
        <translation>--metre には%1ではなく、3/4 や 6/8 のような拍子を指定してください。</translation>
    </message>
    <message>
        <source>it holds no tier of beats.</source>
        <translation>拍の層がありません。</translation>
    </message>
    <message>
        <source>Its first tier was taken for the beats.</source>
        <translation>最初の層を拍として使いました。</translation>
    </message>
    <message>
        <source>For MusicXML: semitones (default), after taking out the singer’s tuning; cents, which adds the rest as text; or exact.</source>
        <translation>MusicXML の音高：semitones（既定。歌い手の基準音のずれを除いた半音）、cents（残りのずれを文字で添える）、exact。</translation>
    </message>
    <message>
        <source>For MusicXML and MIDI: written (default), as in the imported score if there is one; or free.</source>
        <translation>MusicXML と MIDI のリズム：written（既定。読み込んだ楽譜があればそのとおり）または free。</translation>
    </message>
    <message>
        <source>Write in bars, at so many beats a minute.</source>
        <translation>この速さ（1 分あたりの拍数）で小節に割り付けます。</translation>
    </message>
    <message>
        <source>With --tempo: the time at which a bar starts. Default: the first note’s.</source>
        <translation>--tempo とともに使い、小節の始まる時刻を指定します。既定：最初の音符の時刻。</translation>
    </message>
    <message>
        <source>Write in bars, on the beats of this tier or file. A beat labelled 1 starts a bar.</source>
        <translation>この層またはファイルの拍に合わせて小節に割り付けます。ラベルが 1 の拍から小節が始まります。</translation>
    </message>
    <message>
        <source>With --tempo or --beats: the time signature. Default: 4/4.</source>
        <translation>--tempo か --beats とともに使う拍子。既定：4/4。</translation>
    </message>
    <message>
        <source>With --tempo or --beats: 4, 8, 16 (default) or 32 steps to a whole note, or 12 or 24 for triplets.</source>
        <translation>--tempo か --beats とともに使う、全音符の分割数：4、8、16（既定）、32。3 連符は 12 か 24。</translation>
    </message>
    <message>
        <source>Use only one of --rhythm, --tempo and --beats.</source>
        <translation>--rhythm、--tempo、--beats はどれか 1 つだけ指定してください。</translation>
    </message>
    <message>
        <source>--metre, --grid and --downbeat need --tempo or --beats.</source>
        <translation>--metre、--grid、--downbeat には --tempo か --beats が必要です。</translation>
    </message>
    <message>
        <source>no singing was found in it.</source>
        <translation>歌声が見つかりませんでした。</translation>
    </message>
    <message>
        <source>A table has the columns onset_s, offset_s, pitch_hz, take, duration_s, note and cents; the extension of -o may choose any other format of notes. A grace or a vibrato is not a note. AUDIO may be a folder, or a project, whose corrections of pitch are used.</source>
        <translation>表の列は onset_s、offset_s、pitch_hz、take、duration_s、note、cents です。-o の拡張子で、ほかの音符の形式も選べます。装飾やビブラートは音符に数えません。AUDIO にはフォルダーやプロジェクトも指定でき、プロジェクトでは F0 の修正が使われます。</translation>
    </message>
    <message>
        <source>None was found, so the table has only its header.</source>
        <translation>該当するものがなかったため、表は見出しだけです。</translation>
    </message>
    <message>
        <source>-o must end in .csv, .xlsx, .pdf, .svg or .png.</source>
        <translation>-o の拡張子は .csv、.xlsx、.pdf、.svg、.png のいずれかにしてください。</translation>
    </message>
    <message>
        <source>-o must end in .pdf, .svg or .png, or for a comparison in .csv or .xlsx.</source>
        <translation>-o の拡張子は .pdf、.svg、.png（比較では .csv、.xlsx も可）のいずれかにしてください。</translation>
    </message>
    <message>
        <source>Of a file with several sound tracks, this one, counted from 1.</source>
        <translation>音声トラックが複数あるファイルで使うトラック（1 から数えます）。</translation>
    </message>
    <message>
        <source>For a table’s pitch: hz, midi, cents (A4 is 6900), cents-c0, cents-a4, cents-55 or cents-10; or helmholtz, for names in which a1 is 440 Hz.</source>
        <translation>表の音高や F0 の単位：hz、midi、cents（A4 が 6900）、cents-c0、cents-a4、cents-55、cents-10。a1 を 440 Hz とする音名なら helmholtz。</translation>
    </message>
    <message>
        <source>%1 should be a column, = and a value.</source>
        <translation>%1は、列の名前、=、値の順に書いてください。</translation>
    </message>
    <message>
        <source>Name folders, recordings or projects.</source>
        <translation>フォルダー、録音、またはプロジェクトを指定してください。</translation>
    </message>
    <message>
        <source>it is not a recording that the project misses.</source>
        <translation>プロジェクトが探している録音ではありません。</translation>
    </message>
    <message>
        <source>Recordings found: %1.</source>
        <translation>見つかった録音：%1。</translation>
    </message>
    <message>
        <source>no take’s name fits the pattern.</source>
        <translation>パターンに合う名前のテイクがありません。</translation>
    </message>
    <message>
        <source>Names that fit the pattern: %1 of %2.</source>
        <translation>パターンに合った名前：%2 件中 %1 件。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>it has no column %1.</source>
        <translation>%1という列はありません。</translation>
    </message>
    <message>
        <source>it has no such take.</source>
        <translation>該当するテイクがありません。</translation>
    </message>
    <message>
        <source>Only the takes with that value, as in singer=A or take=NAME. Give it again for more values or columns.</source>
        <translation>その値を持つテイクだけを対象にします（例：singer=A、take=NAME）。繰り返すと値や列を増やせます。</translation>
    </message>
    <message>
        <source>The project to write. It may be the same one.</source>
        <translation>書き出すプロジェクト。元と同じでも構いません。</translation>
    </message>
    <message>
        <source>Gather takes in a project.</source>
        <translation>テイクをプロジェクトに集めます。</translation>
    </message>
    <message>
        <source>A folder brings its recordings, those of the folders within it, and the annotations that have their names. A project brings its takes. An output that exists is added to.</source>
        <translation>フォルダーからは、その中と下位フォルダーの録音、および同じ名前の注釈を取り込みます。プロジェクトからはテイクを取り込みます。出力がすでにあれば追加します。</translation>
    </message>
    <message>
        <source>The project to make or add to.</source>
        <translation>作成または追加先のプロジェクト。</translation>
    </message>
    <message>
        <source>Give takes their singer, other columns or a scale.</source>
        <translation>テイクに歌い手、その他の列、音階を設定します。</translation>
    </message>
    <message>
        <source>The options act in the order in which they are listed here.</source>
        <translation>オプションはここに挙げた順に働きます。</translation>
    </message>
    <message>
        <source>One moved recording in its new place. The others are found from it.</source>
        <translation>移動した録音のうち 1 つの新しい場所。ほかの録音はそこから探します。</translation>
    </message>
    <message>
        <source>Add a copy of that take.</source>
        <translation>そのテイクの複製を追加します。</translation>
    </message>
    <message>
        <source>Fill the columns from a table with a column “take” or “file”.</source>
        <translation>「take」または「file」の列がある表から、列に値を入れます。</translation>
    </message>
    <message>
        <source>The sheet of that table, if it is a workbook.</source>
        <translation>その表がブックの場合のシート名。</translation>
    </message>
    <message>
        <source>Fill columns from the takes’ names, as in “&lt;singer&gt;_*_&lt;piece&gt;”.</source>
        <translation>テイクの名前から列に値を入れます（例：「&lt;singer&gt;_*_&lt;piece&gt;」）。</translation>
    </message>
    <message>
        <source>Give the takes that value.</source>
        <translation>テイクにその値を設定します。</translation>
    </message>
    <message>
        <source>Guide lines: peaks, a Scala file, or cents above the hon such as 0,90,500.</source>
        <translation>補助線：peaks、Scala ファイル、または 0,90,500 のような、本数の音からのセント値。</translation>
    </message>
    <message>
        <source>Analyse, find notes, fit or align many takes.</source>
        <translation>多数のテイクについて、分析、音符の検出、推定、対応付けを行います。</translation>
    </message>
    <message>
        <source>A take that fails is named, and does not stop the rest. The project is written all the same, and the exit status is then 1.</source>
        <translation>失敗したテイクは名前を示し、残りは続けます。その場合もプロジェクトは書き出し、終了ステータスは 1 になります。</translation>
    </message>
    <message>
        <source>One or more of %1, with commas.</source>
        <translation>%1 のうち 1 つ以上をコンマで区切って指定します。</translation>
    </message>
    <message>
        <source>Pack a project with all the files that it names.</source>
        <translation>プロジェクトを、参照するすべてのファイルとともに 1 つにまとめます。</translation>
    </message>
    <message>
        <source>The ZIP file holds one folder, with the project, its recordings, its listening tests with their answers, and its saved singers. It opens wherever it is unpacked.</source>
        <translation>ZIP ファイルには 1 つのフォルダーが入り、プロジェクト、録音、聴取実験とその回答、保存した演者モデルを含みます。どこに展開しても開けます。</translation>
    </message>
    <message>
        <source>The ZIP file.</source>
        <translation>ZIP ファイル。</translation>
    </message>
    <message>
        <source>Give --at, and either a table with -o, or --label and a project.</source>
        <translation>--at と、-o で表を、または --label とプロジェクトを指定してください。</translation>
    </message>
    <message>
        <source>the take has no second annotation. Name one with --annotation.</source>
        <translation>このテイクには第二の注釈がありません。--annotation で指定してください。</translation>
    </message>
    <message>
        <source>no disagreement starts at %1 s.</source>
        <translation>%1 秒に始まる不一致はありません。</translation>
    </message>
    <message>
        <source>Write one table or figure for many takes.</source>
        <translation>多数のテイクについて 1 つの表または図を書き出します。</translation>
    </message>
    <message>
        <source>The tidy tables have the takes’ columns in every row. Style is compared with intervals from resampling whole takes; each kind of ornament, such as KOBUSHI, has pages of plots.</source>
        <translation>整然データ形式の表では、各行にテイクの列が付きます。スタイルは、テイク単位のリサンプリングによる信頼区間とともに比較します。KOBUSHI など装飾音の種類ごとに図のページがあります。</translation>
    </message>
    <message>
        <source>The column to compare by. Default for style: singer.</source>
        <translation>比較に使う列。スタイルの既定は singer。</translation>
    </message>
    <message>
        <source>Overlay performances of one passage.</source>
        <translation>同じ箇所の複数の演奏を重ねます。</translation>
    </message>
    <message>
        <source>The passage of one take is found in each of the others, whatever their tempo and key.</source>
        <translation>あるテイクの箇所を、テンポや調にかかわらず、ほかの各テイクから探します。</translation>
    </message>
    <message>
        <source>The table or figure, or a project that keeps the overlay.</source>
        <translation>表や図、または重ね合わせを保存するプロジェクト。</translation>
    </message>
    <message>
        <source>Where the passage starts.</source>
        <translation>箇所の始まり。</translation>
    </message>
    <message>
        <source>What is matched: pitch (default) or notes.</source>
        <translation>照合するもの：pitch（既定）または notes。</translation>
    </message>
    <message>
        <source>Find ornaments that are like one.</source>
        <translation>ある装飾音に似た装飾音を探します。</translation>
    </message>
    <message>
        <source>The first row is the ornament itself, and the likest follow. The takes must be fitted.</source>
        <translation>最初の行は指定した装飾音で、以下は似ている順です。各テイクの指令を推定しておく必要があります。</translation>
    </message>
    <message>
        <source>The table or, with --label, the project.</source>
        <translation>表。--label を指定した場合はプロジェクト。</translation>
    </message>
    <message>
        <source>A time near the ornament’s peak.</source>
        <translation>装飾音のピーク付近の時刻。</translation>
    </message>
    <message>
        <source>How many to find. Default: 20.</source>
        <translation>探す数。既定：20。</translation>
    </message>
    <message>
        <source>Put this text on them all, in the tier “ornaments”.</source>
        <translation>見つかった装飾音すべてに、層「ornaments」でこのラベルを付けます。</translation>
    </message>
    <message>
        <source>Keep a second annotator’s work in a take.</source>
        <translation>別の注釈者による注釈を、第二の注釈としてテイクに保存します。</translation>
    </message>
    <message>
        <source>It prints the agreement, as “compare” does.</source>
        <translation>「compare」と同様に一致度を表示します。</translation>
    </message>
    <message>
        <source>The project to write, or a table of the disagreements.</source>
        <translation>書き出すプロジェクト、または不一致の表。</translation>
    </message>
    <message>
        <source>Their notes or tiers, or their project.</source>
        <translation>相手の音符や層、またはプロジェクト。</translation>
    </message>
    <message>
        <source>Take their version of the disagreement that starts at that time.</source>
        <translation>その時刻に始まる不一致で、相手の注釈を採用します。</translation>
    </message>
    <message>
        <source>These answers have no background questions for --by.</source>
        <translation>この回答には --by に使える属性の質問がありません。</translation>
    </message>
    <message>
        <source>--by takes one of these questions, or a part of one: %1</source>
        <translation>--by には次の質問のどれか、またはその一部を指定してください：%1</translation>
    </message>
    <message>
        <source>Split the results by the answers to this background question.</source>
        <translation>この属性の質問への回答で結果を分けます。</translation>
    </message>
    <message>
        <source>Name one test’s folder.</source>
        <translation>実験のフォルダーを 1 つ指定してください。</translation>
    </message>
    <message>
        <source>Say with --address on which network to serve the test. This computer has:</source>
        <translation>配信するネットワークを --address で指定してください。このコンピューターのアドレス：</translation>
    </message>
    <message>
        <source>The QR code’s file must end in .svg.</source>
        <translation>QR コードのファイル名は .svg で終わる必要があります。</translation>
    </message>
    <message>
        <source>%1 has finished.</source>
        <translation>%1さんが回答を終えました。</translation>
    </message>
    <message>
        <source>Listening on %1 only. Ctrl+C stops it.</source>
        <translation>%1 でのみ配信しています。Ctrl+C で停止します。</translation>
    </message>
    <message>
        <source>Name the files or the folders that have come back.</source>
        <translation>回収したファイルまたはフォルダーを指定してください。</translation>
    </message>
    <message>
        <source>Give a --listener, and either a --reason or --count-again.</source>
        <translation>--listener と、--reason または --count-again のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>it has no listener %1.</source>
        <translation>聴取者%1はいません。</translation>
    </message>
    <message>
        <source>Write a listening test as a page for any browser.</source>
        <translation>聴取実験をブラウザー用のページとして書き出します。</translation>
    </message>
    <message>
        <source>index.html holds all of the test, needs no server, and tells no label. Listeners save or copy their answers, and “listening merge” takes them.</source>
        <translation>index.html に実験の全体が入ります。サーバーは不要で、ラベルは含まれません。聴取者が保存またはコピーした回答は「listening merge」で取り込みます。</translation>
    </message>
    <message>
        <source>The folder for the page.</source>
        <translation>ページを置くフォルダー。</translation>
    </message>
    <message>
        <source>Serve a listening test to a class, until it is interrupted.</source>
        <translation>中断されるまで、聴取実験を教室に配信します。</translation>
    </message>
    <message>
        <source>It prints the page’s address, and stores each answer in the folder as it comes. Without --address it lists this computer’s networks.</source>
        <translation>ページのアドレスを表示し、届いた回答をその都度フォルダーに保存します。--address を省くと、このコンピューターのネットワークを一覧します。</translation>
    </message>
    <message>
        <source>This computer’s address on the class’s network.</source>
        <translation>教室のネットワークでの、このコンピューターのアドレス。</translation>
    </message>
    <message>
        <source>Default: the one that the test last had, or any that is free.</source>
        <translation>既定：前回のポート、または空いているポート。</translation>
    </message>
    <message>
        <source>The address as a QR code, in SVG.</source>
        <translation>アドレスの QR コード（SVG）。</translation>
    </message>
    <message>
        <source>Bring answers from browsers and other computers into a test.</source>
        <translation>ブラウザーや別のコンピューターの回答を実験に取り込みます。</translation>
    </message>
    <message>
        <source>It takes text files with answers anywhere in them, copies of the test’s folder, and folders of these. No answer is counted twice, however often it is merged.</source>
        <translation>回答を含むテキストファイル、実験フォルダーのコピー、それらをまとめたフォルダーを受け付けます。何度取り込んでも、同じ回答を二重に数えることはありません。</translation>
    </message>
    <message>
        <source>Leave a listener’s run out of a test’s results.</source>
        <translation>ある聴取者の回答を結果から除外します。</translation>
    </message>
    <message>
        <source>Her answers stay in the folder, and the results list her with the reason.</source>
        <translation>回答はフォルダーに残り、結果には除外の理由が示されます。</translation>
    </message>
    <message>
        <source>Her name, as the results give it.</source>
        <translation>結果に表示されるとおりの名前。</translation>
    </message>
    <message>
        <source>Why she is left out.</source>
        <translation>除外する理由。</translation>
    </message>
    <message>
        <source>Let her run count again.</source>
        <translation>除外を取り消します。</translation>
    </message>
    <message>
        <source>What the listener reads first.</source>
        <translation>聴取者が最初に読む文章。</translation>
    </message>
    <message>
        <source>What she must agree to before she starts.</source>
        <translation>開始前に同意を求める文章。</translation>
    </message>
    <message>
        <source>A background question, with any choices after it, as in “Do you sing? | yes | no”. May be repeated.</source>
        <translation>属性の質問。選択肢があれば「歌の経験は？ | あり | なし」のように続けます。複数回指定できます。</translation>
    </message>
    <message>
        <source>Start without a sound to set the volume by.</source>
        <translation>音量の確認をせずに始めます。</translation>
    </message>
    <message>
        <source>For each input a line of JSON gives the resonance of the phrases that shout, the poles, each phrase, and the difference from plain singing. Where there is no shout, pole_hz is null, and kind says whether the voice is clear, has subharmonics or is noise.</source>
        <translation>入力ごとに 1 行の JSON で、シャウトしているフレーズの共振、極、各フレーズ、通常の歌唱との差を示します。シャウトがなければ pole_hz は null で、澄んだ声か、サブハーモニクスがあるか、雑音かを kind が示します。</translation>
    </message>
    <message>
        <source>The version to measure: recording (default), resynthesis, edited or model.</source>
        <translation>測る版：recording（既定）、resynthesis、edited、model のいずれか。</translation>
    </message>
    <message>
        <source>Treat the passage as a shout at this rate, 30 to 150, whatever is measured. “none” takes a project’s given rate back.</source>
        <translation>測定結果にかかわらず、区間をこの変調周波数（30〜150）のシャウトとして扱います。「none」でプロジェクトの指定を取り消します。</translation>
    </message>
    <message>
        <source>The eight sounds are named Q0F0E0.wav to Q1F1E1.wav, where 0 is removed and 1 is intact. If any two would be the same, none is written; --rate treats a passage without periodic modulation as a shout.</source>
        <translation>8 つの音の名前は Q0F0E0.wav〜Q1F1E1.wav で、0 は除去、1 はそのままを表します。同じ音が 2 つできる場合は、何も書き出しません。周期的な変調のない区間は、--rate でシャウトとして扱えます。</translation>
    </message>
    <message>
        <source>--%1-level needs --%1.</source>
        <translation>--%1-level には --%1 が必要です。</translation>
    </message>
    <message>
        <source>The system may report too little latency, and the take would then be late. Run record --measure once for these devices, and give its result as --correction.</source>
        <translation>システムが報告する遅延が小さすぎると、テイクが遅れます。このデバイスで一度 record --measure を実行し、その結果を --correction に指定してください。</translation>
    </message>
    <message>
        <source>Record a take, alone or while a guide and an accompaniment play.</source>
        <translation>単独で、またはガイドと伴奏を再生しながら、テイクを録音します。</translation>
    </message>
    <message>
        <source>What is played starts after a second, and the file is in its time. Recording ends a second after it, or with Ctrl+C.</source>
        <translation>再生は 1 秒後に始まり、ファイルの時刻はそれに合わせられます。録音は再生終了の 1 秒後か、Ctrl+C で終わります。</translation>
    </message>
    <message>
        <source>The voice to play meanwhile.</source>
        <translation>録音中に再生する声。</translation>
    </message>
    <message>
        <source>The accompaniment to play meanwhile. It starts with the guide.</source>
        <translation>録音中に再生する伴奏。ガイドと同時に始まります。</translation>
    </message>
    <message>
        <source>The guide’s level. Default: 0.</source>
        <translation>ガイドのレベル。既定：0。</translation>
    </message>
    <message>
        <source>The accompaniment’s level. Default: 0.</source>
        <translation>伴奏のレベル。既定：0。</translation>
    </message>
    <message>
        <source>The sound input, as --list names it. Default: the system’s.</source>
        <translation>入力デバイス（--list に出る名前）。既定：システムの入力。</translation>
    </message>
    <message>
        <source>The sound output, of the input’s host API. Default: that API’s own.</source>
        <translation>出力デバイス（入力と同じホスト API のもの）。既定：その API の既定の出力。</translation>
    </message>
    <message>
        <source>Only list the inputs and the outputs.</source>
        <translation>入力と出力の一覧だけを表示します。</translation>
    </message>
    <message>
        <source>Fit by plain least squares at the score’s own times, as the paper does.</source>
        <translation>論文と同じく、楽譜の時刻のまま単純な最小二乗法で推定します。</translation>
    </message>
    <message>
        <source>Several inputs share one model. A project brings its own guide and score. The JSON gives α, both β, the coupling and their 95 % intervals, and the coupling that likeness alone gives. What cannot be known, or lies at a bound, is null.</source>
        <translation>複数の入力には 1 つのモデルを当てはめます。プロジェクトではその中のガイドと楽譜を使います。JSON には α、2 つの β、結合比とそれらの 95 % 区間、および似ているだけで生じる結合比が入ります。求められない値と限界値は null です。</translation>
    </message>
    <message>
        <source>A take that she sang without hearing the guide, to compare with.</source>
        <translation>比較に使う、ガイドを聴かずに歌ったテイク。</translation>
    </message>
    <message>
        <source>chorus (default), solo, guide, accompaniment or none.</source>
        <translation>chorus（既定）、solo、guide、accompaniment、none のいずれか。</translation>
    </message>
    <message>
        <source>It is now the guide, in the place of %1.</source>
        <translation>%1 に代わって、これがガイドになりました。</translation>
    </message>
    <message>
        <source>Its offset is taken to be %1 s.</source>
        <translation>時間差は %1 秒として扱います。</translation>
    </message>
    <message>
        <source>The same singer without the shout. Default: a project’s choice, or else the take’s own plain phrases.</source>
        <translation>同じ歌い手の、シャウトのない歌唱。既定：プロジェクトで選んだもの。なければテイク内の通常のフレーズ。</translation>
    </message>
    <message>
        <source>It is compared with %1, the project’s plain take.</source>
        <translation>プロジェクトで通常の歌唱に選ばれている %1 と比較します。</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Add Default Commands</source>
        <translation>既定の指令の追加</translation>
    </message>
    <message numerus="yes">
        <source>Added %n command(s).</source>
        <translation>
            <numerusform>%n 個の指令を追加しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>No transition here lacks commands, or has room for them.</source>
        <translation>ここには、指令を追加できる遷移がありません（すでに指令があるか、置く余地がありません）。</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>ロック</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>ロック解除</translation>
    </message>
    <message numerus="yes">
        <source>Locked %n command(s) against fits and styles.</source>
        <translation>
            <numerusform>%n 個の指令をロックしました。推定やスタイルで変わりません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unlocked %n command(s).</source>
        <translation>
            <numerusform>%n 個の指令のロックを解除しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove Commands</source>
        <translation>指令を削除</translation>
    </message>
    <message>
        <source>Back to the Fit</source>
        <translation>推定値に戻す</translation>
    </message>
    <message>
        <source>Add FURI</source>
        <translation>フリを追加</translation>
    </message>
    <message>
        <source>Add a FURI that peaks at the cursor or the playhead</source>
        <translation>カーソルまたは再生位置にピークのあるフリを追加します</translation>
    </message>
    <message>
        <source>Add ATARI</source>
        <translation>アタリを追加</translation>
    </message>
    <message>
        <source>Add an ATARI that peaks at the cursor or the playhead</source>
        <translation>カーソルまたは再生位置にピークのあるアタリを追加します</translation>
    </message>
    <message>
        <source>Default Commands</source>
        <translation>既定の指令を追加</translation>
    </message>
    <message>
        <source>Give each bare transition in the selection, or in the take, the default FURI or ATARI</source>
        <translation>選択範囲またはテイクの、指令のない遷移に、既定のフリかアタリを付けます</translation>
    </message>
    <message>
        <source>Remove every FURI and ATARI in the selection, or in the take</source>
        <translation>選択範囲またはテイクの、フリとアタリをすべて削除します</translation>
    </message>
    <message>
        <source>Pick Nearest Command</source>
        <translation>最寄りの指令を選ぶ</translation>
    </message>
    <message>
        <source>Pick the command nearest to the cursor</source>
        <translation>カーソルに最も近い指令を選びます</translation>
    </message>
    <message>
        <source>Halve</source>
        <translation>高さを半分に</translation>
    </message>
    <message>
        <source>Halve the picked command, or those of the selection or the take</source>
        <translation>選んだ指令、または選択範囲かテイクの指令を半分にします</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>高さを 2 倍に</translation>
    </message>
    <message>
        <source>Double the picked command, or those of the selection or the take</source>
        <translation>選んだ指令、または選択範囲かテイクの指令を 2 倍にします</translation>
    </message>
    <message>
        <source>Lock or Unlock</source>
        <translation>ロック／解除</translation>
    </message>
    <message>
        <source>Keep the picked command, or those of the selection or the take, as they are through any fit or style</source>
        <translation>選んだ指令、または選択範囲かテイクの指令を、推定やスタイルで変わらないようにします</translation>
    </message>
    <message>
        <source>Take back your edits of the picked command’s note, or of the selection or the take</source>
        <translation>選んだ指令の音符、または選択範囲かテイクへの編集を取り消します</translation>
    </message>
    <message>
        <source>Correct the Fit</source>
        <translation>訂正として確定</translation>
    </message>
    <message>
        <source>Your edits here now count as what was sung, and are no longer heard as a change.</source>
        <translation>ここでの編集を、実際の歌唱の値として確定しました。今後は「編集後」の音に変更として加わりません。</translation>
    </message>
    <message>
        <source>Count your edits of the picked command’s note, or of the selection or the take, as what was sung</source>
        <translation>選んだ指令の音符、または選択範囲かテイクへの編集を、実際の歌唱の値として確定します</translation>
    </message>
    <message>
        <source>Take Over Sung Notes</source>
        <translation>音符を歌唱どおりに直す</translation>
    </message>
    <message>
        <source>Move and tune the notes of the selection, or of the take, to how the fit found them sung</source>
        <translation>選択範囲またはテイクの音符の位置と音高を、推定された歌い方に合わせます</translation>
    </message>
    <message numerus="yes">
        <source>Moved or tuned %n note(s).</source>
        <translation>
            <numerusform>%n 個の音符の位置または音高を変えました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Comparing</name>
    <message>
        <source>Compare with</source>
        <translation>比較対象</translation>
    </message>
    <message>
        <source>No other take</source>
        <translation>なし</translation>
    </message>
</context>
<context>
    <name>Controls</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
</context>
<context>
    <name>Corpus</name>
    <message>
        <source>Held Pitches</source>
        <translation>持続音の音高</translation>
    </message>
    <message>
        <source>Overlay Performances</source>
        <translation>演奏を重ねる</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>重ね合わせ</translation>
    </message>
    <message>
        <source>Matching the performances</source>
        <translation>演奏を照合中</translation>
    </message>
    <message>
        <source>Type a Scale</source>
        <translation>音階を入力</translation>
    </message>
    <message>
        <source>Open a Scala File</source>
        <translation>Scala ファイルを開く</translation>
    </message>
    <message>
        <source>Scala files</source>
        <translation>Scala ファイル</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>表の書き出し</translation>
    </message>
    <message>
        <source>Set Scale</source>
        <translation>音階を設定</translation>
    </message>
    <message>
        <source>Find the selected passage of the take on show in the chosen takes</source>
        <translation>表示中のテイクの選択範囲と同じ箇所を、選んだテイクから探します</translation>
    </message>
    <message>
        <source>Style by Group</source>
        <translation>グループ別のスタイル</translation>
    </message>
    <message>
        <source>Plot the ornaments by the column that the table is grouped by, or by singer</source>
        <translation>表のグループ分けに使っている列（なければ歌い手）ごとに装飾音を図示します</translation>
    </message>
    <message>
        <source>Overlay by Pitch</source>
        <translation>F0 で重ねる</translation>
    </message>
    <message>
        <source>Overlay by Notes</source>
        <translation>音符で重ねる</translation>
    </message>
    <message>
        <source>Pitch Histogram</source>
        <translation>音高ヒストグラム</translation>
    </message>
    <message>
        <source>Plot for how long each pitch is held</source>
        <translation>音高ごとに、持続した時間を図示します</translation>
    </message>
    <message>
        <source>Scale from Its Peaks</source>
        <translation>ピークから音階を作る</translation>
    </message>
    <message>
        <source>Give the chosen takes guide lines at the pitches that they hold</source>
        <translation>選んだテイクに、持続音の音高に合わせた補助線を付けます</translation>
    </message>
    <message>
        <source>Type a Scale…</source>
        <translation>音階を入力…</translation>
    </message>
    <message>
        <source>Give the chosen takes guide lines at cents that you type</source>
        <translation>選んだテイクに、入力したセント値の補助線を付けます</translation>
    </message>
    <message>
        <source>Open a Scala File…</source>
        <translation>Scala ファイルを開く…</translation>
    </message>
    <message>
        <source>Give the chosen takes guide lines from a .scl file</source>
        <translation>選んだテイクに、.scl ファイルの補助線を付けます</translation>
    </message>
    <message>
        <source>Table of %1…</source>
        <translation>%1の表…</translation>
    </message>
    <message>
        <source>Export one table for all the chosen takes, with their columns</source>
        <translation>選んだすべてのテイクを、歌い手などの列とともに 1 つの表に書き出します</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>フォルダーを追加…</translation>
    </message>
    <message>
        <source>Add every recording in a folder, with the annotations that lie beside them</source>
        <translation>フォルダー内のすべての録音を、同じ場所にある注釈とともに追加します</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>フォルダーを追加</translation>
    </message>
    <message>
        <source>Add Takes of a Project…</source>
        <translation>別のプロジェクトのテイクを追加…</translation>
    </message>
    <message>
        <source>Bring in all the takes of another project</source>
        <translation>別のプロジェクトのテイクをすべて取り込みます</translation>
    </message>
    <message>
        <source>Duplicate Take</source>
        <translation>テイクを複製</translation>
    </message>
    <message>
        <source>Pack Project</source>
        <translation>プロジェクトを ZIP にまとめる</translation>
    </message>
    <message>
        <source>ZIP files</source>
        <translation>ZIP ファイル</translation>
    </message>
    <message>
        <source>Looking for similar ornaments</source>
        <translation>似た装飾音を検索中</translation>
    </message>
    <message>
        <source>This take is not overlaid. Overlay it from Compare, in All Takes.</source>
        <translation>このテイクは重ねられていません。「すべてのテイク」の「比較」から重ねてください。</translation>
    </message>
    <message>
        <source>Remove Overlay</source>
        <translation>重ね合わせを解除</translation>
    </message>
    <message>
        <source>Add Takes of a Project</source>
        <translation>別のプロジェクトのテイクを追加</translation>
    </message>
    <message>
        <source>Fushi projects</source>
        <translation>Fushi のプロジェクト</translation>
    </message>
    <message>
        <source>Add Takes</source>
        <translation>テイクを追加</translation>
    </message>
    <message>
        <source>Takes added: %1. Corpus ▸ All Takes has them in a table.</source>
        <translation>%1 テイクを追加しました。「コーパス ▸ すべてのテイク」で一覧できます。</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>Find Similar Ornaments</source>
        <translation>似た装飾音を探す</translation>
    </message>
    <message>
        <source>Look in all takes for ornaments like the picked one</source>
        <translation>選んだ装飾音に似たものをすべてのテイクから探します</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>コーパス</translation>
    </message>
    <message>
        <source>All Takes…</source>
        <translation>すべてのテイク…</translation>
    </message>
    <message>
        <source>Describe, fit, compare and export many takes at once</source>
        <translation>多数のテイクの情報入力、推定、比較、書き出しをまとめて行います</translation>
    </message>
    <message>
        <source>Add a copy of the take on show</source>
        <translation>表示中のテイクの複製を追加します</translation>
    </message>
    <message>
        <source>Pack Project…</source>
        <translation>プロジェクトを ZIP にまとめる…</translation>
    </message>
    <message>
        <source>Write one ZIP file with the project, its recordings, tests and singers</source>
        <translation>プロジェクト、録音、聴取実験、演者モデルを 1 つの ZIP ファイルに書き出します</translation>
    </message>
    <message>
        <source>Next Performance</source>
        <translation>次の演奏</translation>
    </message>
    <message>
        <source>Go to the same place in the next overlaid take, even while it plays</source>
        <translation>再生中でも、重ねた次のテイクの同じ箇所に移ります</translation>
    </message>
    <message>
        <source>Show the takes apart again</source>
        <translation>テイクの重ね合わせをやめます</translation>
    </message>
    <message>
        <source>Notes: the F-measure is %1 % in onset and pitch.</source>
        <translation>音符：開始点と音高の F 値は %1 % です。</translation>
    </message>
    <message>
        <source>Tiers are compared only where you have one of the same name.</source>
        <translation>層は、自分の注釈に同じ名前の層がある場合にだけ比較します。</translation>
    </message>
    <message>
        <source>There is no disagreement.</source>
        <translation>不一致はありません。</translation>
    </message>
    <message>
        <source>Disagreement %1 of %2: %3</source>
        <translation>不一致 %1 / %2：%3</translation>
    </message>
    <message>
        <source>Take Their Version</source>
        <translation>相手の注釈を採用</translation>
    </message>
    <message>
        <source>Go to a disagreement first.</source>
        <translation>先に不一致の箇所へ移ってください。</translation>
    </message>
    <message>
        <source>Open a Second Annotation</source>
        <translation>第二の注釈を開く</translation>
    </message>
    <message>
        <source>Annotations and projects</source>
        <translation>注釈とプロジェクト</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>一致度</translation>
    </message>
    <message>
        <source>Disagreements</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Open a Second Annotation…</source>
        <translation>第二の注釈を開く…</translation>
    </message>
    <message>
        <source>Show another person’s notes or tiers in a lane of their own</source>
        <translation>別の人の音符や層を専用のレーンに表示します</translation>
    </message>
    <message>
        <source>Next Disagreement</source>
        <translation>次の不一致</translation>
    </message>
    <message>
        <source>Select the next place where the two annotations differ</source>
        <translation>2 つの注釈が異なる次の箇所を選択します</translation>
    </message>
    <message>
        <source>Settle the selected disagreement their way</source>
        <translation>選択中の不一致を、相手の注釈に合わせます</translation>
    </message>
    <message>
        <source>Show Agreement</source>
        <translation>一致度を表示</translation>
    </message>
    <message>
        <source>Measure how far the two annotations agree</source>
        <translation>2 つの注釈がどの程度一致するかを測ります</translation>
    </message>
    <message>
        <source>Remove Second Annotation</source>
        <translation>第二の注釈を削除</translation>
    </message>
    <message>
        <source>Take their lane away</source>
        <translation>相手のレーンを取り除きます</translation>
    </message>
    <message>
        <source>No note was found in it.</source>
        <translation>音符が見つかりませんでした。</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>analysed</source>
        <translation>分析済み</translation>
    </message>
    <message>
        <source>Find Notes</source>
        <translation>音符を検出</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>音符あり</translation>
    </message>
    <message>
        <source>It has neither a recording nor a pitch track.</source>
        <translation>録音も F0 軌跡もありません。</translation>
    </message>
    <message>
        <source>should hold two times or more</source>
        <translation>には 2 つ以上の時刻が必要です</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>音符</translation>
    </message>
    <message>
        <source>Ornaments</source>
        <translation>装飾音</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Its notes were left out, because another file gave the take notes.</source>
        <translation>別のファイルから音符を読み込んだため、このファイルの音符は省きました。</translation>
    </message>
    <message>
        <source>Its notes are timed as written, and have yet to be fitted to the recording.</source>
        <translation>音符の時刻は楽譜どおりで、まだ録音に合わせていません。</translation>
    </message>
    <message>
        <source>It has several parts, and only the likeliest was taken.</source>
        <translation>複数のパートがあるため、歌のパートと思われるものだけを読み込みました。</translation>
    </message>
    <message>
        <source>Recordings that the project has already: %1.</source>
        <translation>プロジェクトにすでにある録音：%1。</translation>
    </message>
    <message>
        <source>this folder holds no recording.</source>
        <translation>このフォルダーには録音がありません。</translation>
    </message>
    <message>
        <source>this folder holds no new recording.</source>
        <translation>このフォルダーには新しい録音がありません。</translation>
    </message>
    <message>
        <source>it has no takes.</source>
        <translation>テイクがありません。</translation>
    </message>
    <message>
        <source>only its takes came, and not its listening tests or overlay.</source>
        <translation>テイクだけを取り込みました。聴取実験と重ね合わせは含みません。</translation>
    </message>
    <message>
        <source>No performances are overlaid.</source>
        <translation>重ねた演奏がありません。</translation>
    </message>
    <message>
        <source>In the time and the key of the first take. A distance above %1 cents is doubtful: that take may not have the passage.</source>
        <translation>最初のテイクの時間と調に合わせて示します。距離が %1 セントを超えるテイクは要確認です。この箇所を含んでいないかもしれません。</translation>
    </message>
    <message>
        <source>Start (s)</source>
        <translation>開始（秒）</translation>
    </message>
    <message>
        <source>End (s)</source>
        <translation>終了（秒）</translation>
    </message>
    <message>
        <source>Higher by (cents)</source>
        <translation>音高差（セント）</translation>
    </message>
    <message>
        <source>Distance (cents)</source>
        <translation>距離（セント）</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>時刻（秒）</translation>
    </message>
    <message>
        <source>%1 (doubtful)</source>
        <translation>%1（要確認）</translation>
    </message>
    <message>
        <source>The passage and at least one other take need notes.</source>
        <translation>この箇所と、ほかの少なくとも 1 つのテイクに音符が必要です。</translation>
    </message>
    <message>
        <source>The passage and at least one other take need sung pitch.</source>
        <translation>この箇所と、ほかの少なくとも 1 つのテイクに歌唱の F0 が必要です。</translation>
    </message>
    <message>
        <source>Left out, with nothing to match: %1.</source>
        <translation>照合できるものがないため除外したテイク：%1。</translation>
    </message>
    <message>
        <source>These may not have the passage: %1.</source>
        <translation>この箇所がないかもしれないテイク：%1。</translation>
    </message>
    <message>
        <source>%1 is not a number of cents.</source>
        <translation>%1はセント値ではありません。</translation>
    </message>
    <message>
        <source>A scale has from 1 to %1 degrees.</source>
        <translation>音階の音は 1 個から %1 個までです。</translation>
    </message>
    <message>
        <source>a Scala file gives its number of degrees here, from 1 to %1.</source>
        <translation>Scala ファイルでは、ここに音の数（1 から %1）を書きます。</translation>
    </message>
    <message>
        <source>%1 is neither cents nor a ratio.</source>
        <translation>%1はセント値でも比でもありません。</translation>
    </message>
    <message>
        <source>it ends before all of its scale is given.</source>
        <translation>音階がすべて示される前に終わっています。</translation>
    </message>
    <message>
        <source>its last degree, at which the scale repeats, must lie from %1 to %2 cents.</source>
        <translation>音階が繰り返す最後の音は %1 から %2 セントの範囲にある必要があります。</translation>
    </message>
    <message>
        <source>These takes have no held notes. Find their notes first.</source>
        <translation>これらのテイクには持続音がありません。先に音符を検出してください。</translation>
    </message>
    <message>
        <source>it cannot be written (%1).</source>
        <translation>書き込めません（%1）。</translation>
    </message>
    <message>
        <source>the recording of %1 is missing or has changed. Locate it, or remove the take, and pack again.</source>
        <translation>%1の録音が見つからないか、変更されています。場所を指定するかテイクを削除してから、もう一度まとめてください。</translation>
    </message>
    <message>
        <source>%1 is missing, and is not in the pack.</source>
        <translation>%1 が見つからないため、含めていません。</translation>
    </message>
    <message>
        <source>Notes of %1 s or more, each at the median of its sung pitch, by how long they last. The table has the peaks.</source>
        <translation>%1 秒以上の音符について、歌われた音高（F0 の中央値）ごとに長さを合計します。表はそのピークの一覧です。</translation>
    </message>
    <message>
        <source>Cents</source>
        <translation>セント</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音高</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>割合（%）</translation>
    </message>
    <message>
        <source>Cents above each take’s last held note</source>
        <translation>各テイクの最後の持続音からのセント値</translation>
    </message>
    <message>
        <source>Time (%)</source>
        <translation>時間（%）</translation>
    </message>
    <message>
        <source>Held pitches</source>
        <translation>持続音の音高</translation>
    </message>
    <message>
        <source>Held degrees</source>
        <translation>持続音の音度</translation>
    </message>
    <message>
        <source>it has no take of the recording of %1.</source>
        <translation>%1の録音のテイクがありません。</translation>
    </message>
    <message>
        <source>it holds neither notes nor tiers.</source>
        <translation>音符も層もありません。</translation>
    </message>
    <message>
        <source>Only you have this.</source>
        <translation>自分の注釈にだけあります。</translation>
    </message>
    <message>
        <source>Only they have this.</source>
        <translation>相手の注釈にだけあります。</translation>
    </message>
    <message>
        <source>Their start differs by %1 ms.</source>
        <translation>相手の開始は %1 ms ずれています。</translation>
    </message>
    <message>
        <source>Their end differs by %1 ms.</source>
        <translation>相手の終了は %1 ms ずれています。</translation>
    </message>
    <message>
        <source>Their pitch differs by %1 cents.</source>
        <translation>相手の音高は %1 セントずれています。</translation>
    </message>
    <message>
        <source>They have %1.</source>
        <translation>相手のラベルは%1です。</translation>
    </message>
    <message>
        <source>There is no ornament here. Fit the take, and pick one.</source>
        <translation>ここには装飾音がありません。指令を推定してから、装飾音を 1 つ選んでください。</translation>
    </message>
    <message>
        <source>Too little of this ornament is sung to look for its like.</source>
        <translation>この装飾音は有声の部分が少ないため、似たものを探せません。</translation>
    </message>
    <message>
        <source>Means with 95 % intervals, from resampling whole takes. With fewer than %1 takes there are too few to tell, and no interval is given.</source>
        <translation>平均と、テイク単位のリサンプリングによる 95 % 区間です。テイクが %1 個未満では判断できないため、区間を示しません。</translation>
    </message>
    <message>
        <source>Takes left out because they are not fitted: %1.</source>
        <translation>未推定のため除外したテイク：%1。</translation>
    </message>
    <message>
        <source>Takes left out because %1 is empty: %2.</source>
        <translation>「%1」が空欄の %2 テイクを除外しました。</translation>
    </message>
    <message>
        <source>No take has anything in the column %1.</source>
        <translation>列 %1 に値のあるテイクがありません。</translation>
    </message>
    <message>
        <source>No take is fitted yet, so there is no style to compare.</source>
        <translation>推定済みのテイクがないため、比較するスタイルがありません。</translation>
    </message>
    <message>
        <source>By</source>
        <translation>分類</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>From</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>To</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Too few</source>
        <translation>テイク不足</translation>
    </message>
    <message>
        <source>Too few takes to tell</source>
        <translation>テイクが少なく判断できません</translation>
    </message>
    <message>
        <source>Every measure</source>
        <translation>すべての指標</translation>
    </message>
    <message>
        <source>Singer</source>
        <translation>歌い手</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>曲</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>The pattern names no column. Write one in angle brackets, as in &lt;singer&gt;_*.</source>
        <translation>パターンに列がありません。&lt;singer&gt;_* のように山括弧で書いてください。</translation>
    </message>
    <message>
        <source>it needs a column “take” or “file”, which names the takes.</source>
        <translation>テイクを示す「take」または「file」の列が必要です。</translation>
    </message>
    <message>
        <source>Takes filled in: %1 of %2.</source>
        <translation>入力したテイク：%2 個中 %1 個。</translation>
    </message>
    <message>
        <source>These rows name no take, several, or one that an earlier row named: %1.</source>
        <translation>次の行は、該当するテイクがないか、複数あるか、前の行と重複しています：%1。</translation>
    </message>
    <message>
        <source>These columns have no heading of their own, and were left out: %1.</source>
        <translation>次の列には固有の見出しがないため、省きました：%1。</translation>
    </message>
    <message>
        <source>Other performances</source>
        <translation>ほかの演奏</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>第二の注釈</translation>
    </message>
    <message>
        <source>Co&amp;rpus</source>
        <translation>コーパス(&amp;R)</translation>
    </message>
    <message>
        <source>%1. By %2, with 95 % intervals over takes</source>
        <translation>%1（%2別、テイク単位の 95 % 区間）</translation>
    </message>
    <message>
        <source>Its degrees in cents above %1, with spaces between them. That pitch is the hon, which the Display panel sets.</source>
        <translation>音階の各音を、%1 からのセント値で、空白で区切って入力します。この基準音は、「表示」パネルの「本数」で決まります。</translation>
    </message>
    <message>
        <source>The chosen takes have that scale as their guide lines. It moves with the hon, now %1.</source>
        <translation>選んだテイクの補助線をこの音階にしました。音階は本数（現在は %1）に合わせて動きます。</translation>
    </message>
    <message>
        <source>%1: %2 of your %3 labels have their text, and start within 50 ms of theirs.</source>
        <translation>%1：自分のラベル %3 個のうち %2 個が、相手と同じ文字列で、開始の差が 50 ms 以内です。</translation>
    </message>
    <message>
        <source>Disagreements left: %1.</source>
        <translation>残りの不一致：%1。</translation>
    </message>
    <message>
        <source>none of its rows names just one take of the project.</source>
        <translation>プロジェクトのテイクを 1 つに特定できる行がありません。</translation>
    </message>
    <message>
        <source>%1 in part</source>
        <translation>%1（一部）</translation>
    </message>
    <message>
        <source>All %1 together</source>
        <translation>全 %1 テイク</translation>
    </message>
    <message>
        <source>How often is per note, or for FURI and ATARI per transition that could have one, and n then counts those. Elsewhere n counts the ornaments. Takes counts those that have any.</source>
        <translation>頻度は 1 音符あたり（フリとアタリは、付きうる遷移 1 つあたり）の回数で、その行の n は音符や遷移の数です。ほかの行の n は装飾音の数です。テイクの列は、該当するものがあるテイクの数です。</translation>
    </message>
    <message>
        <source>n</source>
        <translation>n</translation>
    </message>
    <message>
        <source>%1. By %2</source>
        <translation>%1（%2別）</translation>
    </message>
    <message>
        <source>Other performances (%1 doubtful, not drawn)</source>
        <translation>ほかの演奏（要確認の %1 個は非表示）</translation>
    </message>
    <message>
        <source>Overlaid. Corpus ▸ Next Performance (Ctrl+]) goes to the same place in the next one.</source>
        <translation>重ねました。「コーパス ▸ 次の演奏」（Ctrl+]）で、次の演奏の同じ箇所に移ります。</translation>
    </message>
    <message>
        <source>Sung pitch</source>
        <translation>歌唱の F0</translation>
    </message>
</context>
<context>
    <name>DecodingRemarks</name>
    <message>
        <source>Its sound starts at %1 s, and keeps that time.</source>
        <translation>音声は %1 秒から始まります。この時刻のまま読み込みました。</translation>
    </message>
    <message>
        <source>… (%1 in all)</source>
        <translation>…（全 %1 か所）</translation>
    </message>
    <message>
        <source>Its sound is damaged at about %1 s. Silence stands there, but its length is an estimate, and so are all later times.</source>
        <translation>音声がおよそ %1 秒で壊れています。無音で埋めましたが、その長さは推定なので、以降の時刻もすべて推定です。</translation>
    </message>
    <message>
        <source>Its sound is damaged or missing at %1 s. Silence stands there, so later sound keeps its time.</source>
        <translation>音声が %1 秒で壊れているか、欠けています。無音で埋めたので、以降の時刻はずれません。</translation>
    </message>
    <message>
        <source>It holds %1 s more than its header says, and all was read.</source>
        <translation>ヘッダーの記載より %1 秒長い音声が入っていました。すべて読み込みました。</translation>
    </message>
    <message>
        <source>Some of it could not be decoded, so later sound may come early.</source>
        <translation>一部をデコードできなかったため、以降の音声が前にずれているかもしれません。</translation>
    </message>
    <message>
        <source>The file goes on after the end of its first recording, and the rest was not read.</source>
        <translation>最初の録音のあとにもデータが続いていますが、その部分は読み込んでいません。</translation>
    </message>
    <message>
        <source>This take keeps the timing that it was annotated with, which leaves out some of the file’s own time. Add the recording again for a take that has all of it.</source>
        <translation>このテイクは注釈を付けたときの時間軸のままで、ファイル本来の時間の一部が抜けています。全体を含むテイクが必要なら、録音をもう一度追加してください。</translation>
    </message>
    <message>
        <source>It holds %1 s less than its header says.</source>
        <translation>音声がヘッダーの記載より %1 秒短くなっています。</translation>
    </message>
    <message>
        <source>ffmpeg reported: %1</source>
        <translation>ffmpeg の報告：%1</translation>
    </message>
    <message>
        <source>Its channels or its sample rate change at %1 s. The rest was converted to those of its start.</source>
        <translation>%1 秒でチャンネル数またはサンプリング周波数が変わります。以降は冒頭の形式に変換しました。</translation>
    </message>
</context>
<context>
    <name>DeviceChoice</name>
    <message>
        <source>Input</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Headphones</source>
        <translation>ヘッドホン</translation>
    </message>
    <message>
        <source>Extra latency</source>
        <translation>追加の遅延</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>The microphone or other sound input.</source>
        <translation>マイクなどの入力。</translation>
    </message>
    <message>
        <source>Where the guide and the accompaniment are played. Only outputs that can keep time with this input are listed.</source>
        <translation>ガイドと伴奏を再生する出力。この入力と時間を合わせられるものだけが表示されます。</translation>
    </message>
    <message>
        <source>Fushi takes out the latency that the system reports, and this much more.</source>
        <translation>システムが報告する遅延に加えて、この分を差し引きます。</translation>
    </message>
    <message>
        <source>System Default</source>
        <translation>システムの既定</translation>
    </message>
    <message>
        <source>“%1”, which you used last, is not connected. Check the input.</source>
        <translation>前回使った「%1」が接続されていません。入力を確かめてください。</translation>
    </message>
</context>
<context>
    <name>DisplayPanel</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Pitch axis</source>
        <translation>基本周波数の軸</translation>
    </message>
    <message>
        <source>Reads in</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>The twelve pitches are equal-tempered here, with ōshiki at 440 Hz.</source>
        <translation>ここでの十二律は、黄鐘を 440 Hz とする平均律です。</translation>
    </message>
    <message>
        <source>Note names</source>
        <translation>音名</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Cents from the reference</source>
        <translation>基準からのセント</translation>
    </message>
    <message>
        <source>The Japanese twelve pitches</source>
        <translation>十二律</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Where the axis of cents has its zero.</source>
        <translation>セント軸の原点。</translation>
    </message>
    <message>
        <source>Cents from the Selection</source>
        <translation>選択範囲を基準にする</translation>
    </message>
    <message>
        <source>Count cents from the pitch that is sung in the selection</source>
        <translation>選択範囲で歌われている音高から、セントを数えます</translation>
    </message>
    <message>
        <source>Change Reference</source>
        <translation>基準の変更</translation>
    </message>
    <message>
        <source>Guide lines</source>
        <translation>補助線</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>音階</translation>
    </message>
    <message>
        <source>A scale, or the open strings of a shamisen tuning, built on the hon.</source>
        <translation>本数をもとにした音階、または三味線の各調子の開放弦。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Miyako-bushi</source>
        <translation>都節</translation>
    </message>
    <message>
        <source>Miyako-bushi, rising</source>
        <translation>都節（上行）</translation>
    </message>
    <message>
        <source>Min’yō</source>
        <translation>民謡</translation>
    </message>
    <message>
        <source>Ritsu</source>
        <translation>律</translation>
    </message>
    <message>
        <source>Ryūkyū</source>
        <translation>琉球</translation>
    </message>
    <message>
        <source>Honchōshi strings</source>
        <translation>本調子</translation>
    </message>
    <message>
        <source>Niagari strings</source>
        <translation>二上り</translation>
    </message>
    <message>
        <source>Sansagari strings</source>
        <translation>三下り</translation>
    </message>
    <message>
        <source>Every semitone</source>
        <translation>すべての半音</translation>
    </message>
    <message>
        <source>Hon</source>
        <translation>本数</translation>
    </message>
    <message>
        <source>The pitch of the shamisen’s lowest string, on which the scale is built.</source>
        <translation>三味線の一の糸の音高。音階の起点になります。</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>微調整</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>セント</translation>
    </message>
    <message>
        <source>Moves the lines to the performers’ own tuning.</source>
        <translation>補助線を、演奏者の調律に合わせて動かします。</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>スペクトログラム</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>表示内容</translation>
    </message>
    <message>
        <source>The envelope has no harmonics, so a shout’s flutter shows as upright stripes.</source>
        <translation>包絡には倍音がないので、シャウトの揺れが縦縞として見えます。</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>倍音</translation>
    </message>
    <message>
        <source>STRAIGHT envelope</source>
        <translation>STRAIGHT 包絡</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窓長</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>A longer window is sharper in pitch, and a shorter one in time.</source>
        <translation>窓が長いほど周波数が、短いほど時間が鮮明になります。</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>強さの範囲</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>How far below the loudest sound there is still colour.</source>
        <translation>最大の音から何 dB 下まで色を付けるか。</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>The curves are easiest to read on grey.</source>
        <translation>曲線は、グレーの上が最も見やすくなります。</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>グレー</translation>
    </message>
    <message>
        <source>Sepia</source>
        <translation>セピア</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>ヒートマップ</translation>
    </message>
    <message>
        <source>No spectrogram</source>
        <translation>表示しない</translation>
    </message>
    <message>
        <source>Sharpening draws each harmonic as a thin line, by which the pitch track can be judged.</source>
        <translation>鮮鋭化すると各倍音が細い線になり、F0 軌跡の当否を確かめられます。</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>Sharpened</source>
        <translation>鮮鋭化</translation>
    </message>
    <message>
        <source>Wide-band spectrogram</source>
        <translation>広帯域スペクトログラム</translation>
    </message>
    <message>
        <source>The envelope shows the formants of a high voice better than the spectrum does.</source>
        <translation>高い声のフォルマントは、スペクトルより包絡のほうがよく見えます。</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>スペクトル</translation>
    </message>
    <message>
        <source>Five formants are looked for below this. 5000 suits most men, and 5500 most women.</source>
        <translation>この周波数より下で 5 つのフォルマントを探します。多くの男声には 5000、女声には 5500 が合います。</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>表示内容</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Your own, from All Takes</source>
        <translation>独自（「すべてのテイク」で設定）</translation>
    </message>
</context>
<context>
    <name>EditPage</name>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Ornaments</source>
        <translation>装飾音</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>ビブラート</translation>
    </message>
    <message>
        <source>Snapshots</source>
        <translation>スナップショット</translation>
    </message>
    <message>
        <source>Scales every FURI and ATARI with its valley. Choose Edited in the tool bar to hear the singer so.</source>
        <translation>すべてのフリとアタリを、谷とともに拡大・縮小します。ツールバーの「編集後」で聴けます。</translation>
    </message>
    <message>
        <source>Scales the vibrato of every note. Choose Edited in the tool bar to hear the singer so.</source>
        <translation>すべての音符のビブラートを拡大・縮小します。ツールバーの「編集後」で聴けます。</translation>
    </message>
</context>
<context>
    <name>EntrainmentPages</name>
    <message>
        <source>This take</source>
        <translation>このテイク</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>all</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Dots are attractors, and upright lines the score’s pitches. Select a note or two to see an attractor move toward the guide’s.</source>
        <translation>点はアトラクター、縦線は楽譜の音高です。音符を 1 つか 2 つ選ぶと、アトラクターがガイドの方へ動く様子が見えます。</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>声</translation>
    </message>
    <message>
        <source>Attractor (cents)</source>
        <translation>アトラクター（セント）</translation>
    </message>
    <message>
        <source>From the score</source>
        <translation>楽譜との差</translation>
    </message>
    <message>
        <source>From the guide</source>
        <translation>ガイドとの差</translation>
    </message>
    <message>
        <source>SD (cents)</source>
        <translation>標準偏差（セント）</translation>
    </message>
    <message>
        <source>SD of slope (cents/s)</source>
        <translation>傾きの標準偏差（セント/秒）</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>Pitch (cents above C0)</source>
        <translation>F0（C0 からのセント）</translation>
    </message>
    <message>
        <source>Slope (cents/s)</source>
        <translation>傾き（セント/秒）</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>d (cents)</source>
        <translation>d（セント）</translation>
    </message>
    <message>
        <source>%1: mean %L2, SD %L3 cents.</source>
        <translation>%1：平均 %L2、標準偏差 %L3 セント。</translation>
    </message>
    <message>
        <source>d is above 0 where the singer is below the guide.</source>
        <translation>歌い手がガイドより低いとき、d は正です。</translation>
    </message>
    <message>
        <source>The mean of the guide’s pitch less the singer’s, with one standard deviation to each side.</source>
        <translation>ガイドの F0 から歌い手の F0 を引いた平均と、その両側に 1 標準偏差。</translation>
    </message>
    <message>
        <source>Mean (cents)</source>
        <translation>平均（セント）</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>フレーム数</translation>
    </message>
    <message>
        <source>Independent frames</source>
        <translation>独立なフレーム数</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>補正</translation>
    </message>
    <message>
        <source>p of t</source>
        <translation>t の p 値</translation>
    </message>
    <message>
        <source>p of F</source>
        <translation>F の p 値</translation>
    </message>
    <message>
        <source>df of t</source>
        <translation>t の自由度</translation>
    </message>
    <message>
        <source>df, solo</source>
        <translation>自由度（独唱）</translation>
    </message>
    <message>
        <source>df, chorus</source>
        <translation>自由度（合唱）</translation>
    </message>
    <message>
        <source>The tests need a Solo take and a Chorus take.</source>
        <translation>検定には、独唱と合唱のテイクが 1 つずつ必要です。</translation>
    </message>
    <message>
        <source>Solo against chorus: t for the mean of d, and F for its variance. The paper counts every 10 ms as independent, which makes p far too small. Trust the corrected rows.</source>
        <translation>独唱と合唱の比較で、t は d の平均、F は分散の検定です。論文は 10 ms ごとの値を独立とみなすため、p が過度に小さくなります。補正した行を使ってください。</translation>
    </message>
    <message>
        <source>The group “%1” lacks one of the two roles.</source>
        <translation>グループ「%1」には、独唱と合唱のどちらかのテイクがありません。</translation>
    </message>
    <message>
        <source>Time in the guide (s)</source>
        <translation>ガイドの時刻（秒）</translation>
    </message>
</context>
<context>
    <name>ExportActions</name>
    <message>
        <source>Export the Whole Take as Heard</source>
        <translation>テイク全体を聞こえるとおりに書き出す</translation>
    </message>
    <message>
        <source>Export the Selection as Heard</source>
        <translation>選択範囲を聞こえるとおりに書き出す</translation>
    </message>
    <message>
        <source>WAV</source>
        <translation>WAV</translation>
    </message>
    <message>
        <source>FLAC</source>
        <translation>FLAC</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>%1として書き出す</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 を書き出しました。</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 を書き出し中</translation>
    </message>
    <message>
        <source>Export Figure</source>
        <translation>図の書き出し</translation>
    </message>
    <message>
        <source>&amp;What Is Heard…</source>
        <translation>聞こえている音(&amp;W)…</translation>
    </message>
    <message>
        <source>Write the selection, or the whole take, as it is now heard</source>
        <translation>選択範囲またはテイク全体を、いま聞こえるとおりに書き出します</translation>
    </message>
    <message>
        <source>&amp;Figure…</source>
        <translation>図(&amp;F)…</translation>
    </message>
    <message>
        <source>Write the visible lanes as a figure: PDF, SVG or PNG</source>
        <translation>表示中のレーンを、PDF、SVG、PNG の図として書き出します</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>音符(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Pitch Track</source>
        <translation>F0 軌跡(&amp;P)</translation>
    </message>
    <message>
        <source>All &amp;Tiers</source>
        <translation>すべての層(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Active Tier</source>
        <translation>選択中の層(&amp;A)</translation>
    </message>
    <message>
        <source>%1 (rebalanced)</source>
        <translation>%1（バランス調整）</translation>
    </message>
    <message>
        <source>%1 (voice)</source>
        <translation>%1（歌声）</translation>
    </message>
    <message>
        <source>%1 (accompaniment)</source>
        <translation>%1（伴奏）</translation>
    </message>
    <message>
        <source>Choose Notation</source>
        <translation>記譜法の選択</translation>
    </message>
</context>
<context>
    <name>FfmpegDecoder</name>
    <message>
        <source>there is no room in the temporary folder to decode it.</source>
        <translation>一時フォルダーに、デコードするための空きがありません。</translation>
    </message>
    <message>
        <source>it is not a recording, or it is damaged.</source>
        <translation>録音ではないか、壊れています。</translation>
    </message>
    <message>
        <source>it has a picture, but no sound track.</source>
        <translation>映像はありますが、音声トラックがありません。</translation>
    </message>
    <message>
        <source>it has no sound track %1.</source>
        <translation>音声トラック %1 はありません。</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>the figure cannot be drawn at this size.</source>
        <translation>この大きさでは図を描けません。</translation>
    </message>
</context>
<context>
    <name>FigureDialog</name>
    <message>
        <source>Export Figure</source>
        <translation>図の書き出し</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>mm</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Resolution of a PNG</source>
        <translation>PNG の解像度</translation>
    </message>
    <message>
        <source>dpi</source>
        <translation>dpi</translation>
    </message>
    <message>
        <source>Greyscale, for print</source>
        <translation>印刷用のグレースケール</translation>
    </message>
    <message>
        <source>One Column</source>
        <translation>1 段幅</translation>
    </message>
    <message>
        <source>Two Columns</source>
        <translation>2 段幅</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>文字の大きさ</translation>
    </message>
    <message>
        <source>pt</source>
        <translation>pt</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>Set the passage in rows of this height, all at one scale. A PDF gets more pages as it needs them.</source>
        <translation>区間をこの高さの行に折り返し、すべて同じ縮尺で並べます。PDF は必要に応じてページが増えます。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Copy to Clipboard</source>
        <translation>クリップボードにコピー</translation>
    </message>
    <message>
        <source>%1 mm wide</source>
        <translation>幅 %1 mm</translation>
    </message>
    <message>
        <source>The height is that of each row; all are %1 mm high. A PDF breaks its pages at 250 mm.</source>
        <translation>高さは 1 行あたりで、全体では %1 mm です。PDF は 250 mm で改ページします。</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
</context>
<context>
    <name>FigureText</name>
    <message>
        <source>Its labels need a height of %1 mm.</source>
        <translation>ラベルを収めるため、高さは %1 mm になります。</translation>
    </message>
    <message numerus="yes">
        <source>There is too little room for %n label(s). Use more rows, or a shorter passage.</source>
        <translation>
            <numerusform>%n 個のラベルが収まりません。行数を増やすか、区間を短くしてください。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 はすでにあります。置き換えますか？</translation>
    </message>
    <message>
        <source>Fushi</source>
        <translation>Fushi</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel ブック</translation>
    </message>
</context>
<context>
    <name>FileError</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>%1 行目：%2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>メモリが足りません。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
</context>
<context>
    <name>FileIo</name>
    <message>
        <source>there is no such file.</source>
        <translation>ファイルがありません。</translation>
    </message>
    <message>
        <source>this is a folder or a device, not a file.</source>
        <translation>ファイルではなく、フォルダーかデバイスです。</translation>
    </message>
    <message>
        <source>it cannot be read (%1).</source>
        <translation>読み込めません（%1）。</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>it is larger than %1 MB, the limit for this kind of file.</source>
        <translation>この種類のファイルの上限 %1 MB を超えています。</translation>
    </message>
    <message>
        <source>it cannot be written, as its folder does not exist.</source>
        <translation>フォルダーがないため、書き込めません。</translation>
    </message>
    <message>
        <source>it cannot be written (%1).</source>
        <translation>書き込めません（%1）。</translation>
    </message>
    <message>
        <source>this folder cannot be made.</source>
        <translation>このフォルダーを作れません。</translation>
    </message>
    <message>
        <source>it exists already.</source>
        <translation>すでに存在します。</translation>
    </message>
</context>
<context>
    <name>FitFindings</name>
    <message>
        <source>The coupling cannot be known: the guide differs too little from the score.</source>
        <translation>結合比は求められません。ガイドと楽譜の差が小さすぎます。</translation>
    </message>
    <message>
        <source>The coupling cannot be known from this fit.</source>
        <translation>この推定からは結合比が求められません。</translation>
    </message>
    <message>
        <source>The coupling cannot be known: this singing fits almost any value from 0 to 1. Fit a longer passage, or several takes.</source>
        <translation>結合比は求められません。この歌唱には 0 から 1 のほぼどの値も当てはまります。もっと長い区間か、複数のテイクで推定してください。</translation>
    </message>
    <message>
        <source>The coupling ran to its bound of 0. It is at most %L1 (95 %).</source>
        <translation>結合比は限界値の 0 に達しました。95 % 区間の上限は %L1 です。</translation>
    </message>
    <message>
        <source>The coupling ran to its bound of 1. It is at least %L1 (95 %). Check that the guide cannot be heard in this recording.</source>
        <translation>結合比は限界値の 1 に達しました。95 % 区間の下限は %L1 です。この録音にガイドの音が入っていないか確かめてください。</translation>
    </message>
    <message>
        <source>The coupling is %L1 (95 % interval: %L2 to %L3).</source>
        <translation>結合比は %L1 です（95 % 区間：%L2〜%L3）。</translation>
    </message>
    <message>
        <source>She did not hear the guide, so that is likeness and not pull.</source>
        <translation>ガイドを聴かずに歌ったテイクなので、これは引き込みではなく類似です。</translation>
    </message>
    <message>
        <source>A shifted guide gives up to %L1.</source>
        <translation>ずらしたガイドでは最大 %L1 です。</translation>
    </message>
    <message>
        <source>Her Solo takes give %L1 to %L2.</source>
        <translation>本人の独唱のテイクでは %L1〜%L2 です。</translation>
    </message>
    <message>
        <source>Other singers’ Solo takes give %L1 to %L2.</source>
        <translation>ほかの歌い手の独唱のテイクでは %L1〜%L2 です。</translation>
    </message>
    <message>
        <source>Nothing here tells pull from likeness. Fit more notes, or add a Solo take.</source>
        <translation>引き込みか、似ているだけかを区別できません。もっと多くの音符で推定するか、独唱のテイクを加えてください。</translation>
    </message>
    <message>
        <source>So the guide pulls her.</source>
        <translation>したがって、ガイドに引き込まれています。</translation>
    </message>
    <message>
        <source>α and β cannot be known: too few of her changes of note are sung smoothly through.</source>
        <translation>α と β は求められません。切れ目なく歌われた音の変わり目が少なすぎます。</translation>
    </message>
    <message>
        <source>α and β ran to their bound, as they do when a singer changes note no later than the score. A fit in her own timing avoids that.</source>
        <translation>α と β が限界値に達しました。歌い手が楽譜に遅れずに音を変えるとこうなります。本人のタイミングで推定すれば避けられます。</translation>
    </message>
    <message>
        <source>α and β cannot be known: her changes of note drove them to their bound. The contour uses assumed ones.</source>
        <translation>α と β は求められません。音の変わり方のために限界値に達しました。軌跡には仮の値を使っています。</translation>
    </message>
    <message>
        <source>The RMSE is %L1 cents, over %L2 s.</source>
        <translation>RMSE は、%L2 秒にわたって %L1 セントです。</translation>
    </message>
    <message>
        <source>That is poor. Check the offset, and the score’s key and times.</source>
        <translation>当てはまりがよくありません。時間差と、楽譜の調と時刻を確かめてください。</translation>
    </message>
    <message>
        <source>With the 10 ms frame as the unit of time. The paper names no unit; this is our reading of it.</source>
        <translation>10 ms のフレームを時間の単位とした値。論文には単位の記載がなく、これは Fushi の解釈です。</translation>
    </message>
    <message>
        <source>α per frame (our reading)</source>
        <translation>α／フレーム（Fushi の解釈）</translation>
    </message>
    <message>
        <source>β score per frame²</source>
        <translation>楽譜 β／フレーム²</translation>
    </message>
    <message>
        <source>β guide per frame²</source>
        <translation>ガイド β／フレーム²</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % 下限</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % 上限</translation>
    </message>
    <message>
        <source>cannot be known</source>
        <translation>求められない</translation>
    </message>
    <message>
        <source>at its bound</source>
        <translation>限界値</translation>
    </message>
    <message>
        <source>The coupling with a guide whose departures from the score were moved to other notes, so that she cannot have heard them.</source>
        <translation>ガイドの楽譜からのずれを別の音符に移し、歌い手が聴いたはずのないものにしたときの結合比。</translation>
    </message>
    <message>
        <source>The coupling of her Solo takes or, if she has none, of the other singers’.</source>
        <translation>本人の独唱のテイクの結合比。本人のものがなければ、ほかの歌い手の独唱のテイクの結合比。</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>結合比</translation>
    </message>
    <message>
        <source>RMSE (cents)</source>
        <translation>RMSE（セント）</translation>
    </message>
    <message>
        <source>α (1/s)</source>
        <translation>α（1/s）</translation>
    </message>
    <message>
        <source>β score (1/s²)</source>
        <translation>楽譜 β（1/s²）</translation>
    </message>
    <message>
        <source>β guide (1/s²)</source>
        <translation>ガイド β（1/s²）</translation>
    </message>
    <message>
        <source>Both β (1/s²)</source>
        <translation>β の和（1/s²）</translation>
    </message>
    <message>
        <source>Sung (s)</source>
        <translation>歌唱（秒）</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>pull</source>
        <translation>引き込みあり</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>判断保留</translation>
    </message>
    <message>
        <source>no more than likeness</source>
        <translation>類似の範囲内</translation>
    </message>
    <message>
        <source>Shifted guide</source>
        <translation>ずらしたガイド</translation>
    </message>
    <message>
        <source>Highest shifted</source>
        <translation>ずらした場合の最大</translation>
    </message>
    <message>
        <source>Solo, from</source>
        <translation>独唱の下限</translation>
    </message>
    <message>
        <source>Solo, to</source>
        <translation>独唱の上限</translation>
    </message>
    <message>
        <source>Doubt: coupling</source>
        <translation>要確認：結合比</translation>
    </message>
    <message>
        <source>Doubt: α and β</source>
        <translation>要確認：α と β</translation>
    </message>
    <message>
        <source>But real takes sung apart often reach %L1, so it may be likeness. No Solo take of hers gives a coupling that would decide.</source>
        <translation>ただし、別々に歌った実際のテイクでも %L1 に達することが多く、似ているだけかもしれません。判断の基準になる結合比を、本人の独唱のテイクからは得られていません。</translation>
    </message>
    <message>
        <source>That suggests a pull. No Solo take of hers gives a coupling to test it against.</source>
        <translation>引き込みが示唆されます。比べられる結合比を、本人の独唱のテイクからは得られていません。</translation>
    </message>
    <message>
        <source>So no pull is shown: a singer who never heard the guide could give this coupling too.</source>
        <translation>したがって、引き込みは認められません。ガイドを聴いていない歌い手でも、この程度の結合比は出ます。</translation>
    </message>
</context>
<context>
    <name>FitLanes</name>
    <message>
        <source>Vibrato</source>
        <translation>ビブラート</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Note component</source>
        <translation>音符成分</translation>
    </message>
    <message>
        <source>Sung − plain</source>
        <translation>歌唱 − 装飾なし</translation>
    </message>
</context>
<context>
    <name>GivenLabels</name>
    <message>
        <source>its phone %1 is %2, where the score has %3.</source>
        <translation>%1 番目の音素は%2ですが、節付では%3です。</translation>
    </message>
</context>
<context>
    <name>GraceTools</name>
    <message>
        <source>Drag the peak to set its time and height; with Shift, only one of them.</source>
        <translation>ピークをドラッグして時刻と高さを決めます。Shift で一方だけ動かします。</translation>
    </message>
    <message>
        <source>Drag Peak</source>
        <translation>ピークのドラッグ</translation>
    </message>
    <message>
        <source>Drag the edge to set the command’s width.</source>
        <translation>端をドラッグして、指令の幅を決めます。</translation>
    </message>
    <message>
        <source>Change Width</source>
        <translation>幅の変更</translation>
    </message>
    <message>
        <source>Drag to move the command. Delete removes it.</source>
        <translation>ドラッグで指令を動かします。Delete で削除します。</translation>
    </message>
    <message>
        <source>Move Command</source>
        <translation>指令の移動</translation>
    </message>
    <message>
        <source>Add Command</source>
        <translation>指令の追加</translation>
    </message>
    <message>
        <source>Double-click to add a FURI here, or an ATARI at a repeated note.</source>
        <translation>ダブルクリックでフリを、同音反復ではアタリを追加します。</translation>
    </message>
    <message>
        <source>A FURI or ATARI belongs to a note, and there is none here.</source>
        <translation>フリやアタリは音符に付くものですが、ここには音符がありません。</translation>
    </message>
</context>
<context>
    <name>GroupPage</name>
    <message>
        <source>Her fit ran to its bound. Only her RMSE counts.</source>
        <translation>推定が限界値に達しました。RMSE だけを平均に入れます。</translation>
    </message>
    <message>
        <source>Her coupling cannot be known. Only her RMSE counts.</source>
        <translation>結合比が求められません。RMSE だけを平均に入れます。</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>(no group)</source>
        <translation>（グループなし）</translation>
    </message>
    <message>
        <source>Singers</source>
        <translation>歌い手の数</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>結合比</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % 下限</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % 上限</translation>
    </message>
    <message>
        <source>α (1/s)</source>
        <translation>α（1/s）</translation>
    </message>
    <message>
        <source>β score (1/s²)</source>
        <translation>楽譜 β（1/s²）</translation>
    </message>
    <message>
        <source>β guide (1/s²)</source>
        <translation>ガイド β（1/s²）</translation>
    </message>
    <message>
        <source>RMSE (cents)</source>
        <translation>RMSE（セント）</translation>
    </message>
    <message>
        <source>RMSE, held out</source>
        <translation>RMSE（交差検証）</translation>
    </message>
    <message>
        <source>Of each take under the model of its singer’s other takes, as in the paper. Every singer needs two takes.</source>
        <translation>論文と同じく、各テイクを同じ歌い手のほかのテイクのモデルで評価した値。どの歌い手にもテイクが 2 つ必要です。</translation>
    </message>
    <message>
        <source>Couplings at 0 or 1</source>
        <translation>結合比が 0 か 1 の人数</translation>
    </message>
    <message>
        <source>How many singers enter the mean with a coupling at its bound.</source>
        <translation>結合比が限界値のまま平均に入っている歌い手の人数。</translation>
    </message>
    <message>
        <source>The paper’s Table 3: the mean of the singers’ models in each group, with the 95 % interval between singers. Values per 10 ms frame are our reading of the paper’s unit.</source>
        <translation>論文の表 3 に当たる、グループごとの歌い手のモデルの平均と、歌い手間の 95 % 区間。10 ms フレームあたりの値は、論文の単位についての Fushi の解釈です。</translation>
    </message>
    <message>
        <source>Her α and β cannot be known. Her RMSE counts, and her coupling unless all in the group are at a bound.</source>
        <translation>α と β が求められません。RMSE は平均に入れます。結合比も、群の全員が限界値でないかぎり入れます。</translation>
    </message>
</context>
<context>
    <name>GroupPages</name>
    <message>
        <source>This question has more than %1 different answers, too many to split by.</source>
        <translation>この質問への回答は %1 種類を超えるため、結果を分けられません。</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>無回答</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>対</translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation>刺激</translation>
    </message>
    <message>
        <source>Other group</source>
        <translation>比較対象</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % 下限</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % 上限</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Other mean</source>
        <translation>比較対象の平均</translation>
    </message>
    <message>
        <source>Listeners</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Other listeners</source>
        <translation>比較対象の人数</translation>
    </message>
    <message>
        <source>All listeners are in one group.</source>
        <translation>聴取者は全員同じグループです。</translation>
    </message>
    <message>
        <source>Welch’s test of the listeners’ own shares or mean ratings, not corrected for the number of tests. It needs two listeners in each group, and some who differ.</source>
        <translation>聴取者ごとの割合または平均評定に対するウェルチの検定で、多重比較の補正はしていません。各グループに 2 人以上いて、値にばらつきがある必要があります。</translation>
    </message>
    <message>
        <source>%1, split by “%2”</source>
        <translation>%1（「%2」別）</translation>
    </message>
</context>
<context>
    <name>GrowingWavText</name>
    <message>
        <source>it cannot be written (%1).</source>
        <translation>書き込めません（%1）。</translation>
    </message>
    <message>
        <source>it exists already, and a recording never replaces a file.</source>
        <translation>すでにあります。録音でファイルを置き換えることはありません。</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>Keys</source>
        <translation>キー操作</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>動作</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>Read the manual; it needs no network</source>
        <translation>マニュアルを読みます。ネットワークは不要です</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>キー操作(&amp;K)</translation>
    </message>
    <message>
        <source>List the keys</source>
        <translation>キー操作の一覧を表示します</translation>
    </message>
    <message>
        <source>&amp;About Fushi</source>
        <translation>Fushi について(&amp;A)</translation>
    </message>
    <message>
        <source>Show the version and the licence</source>
        <translation>バージョンとライセンスを表示します</translation>
    </message>
    <message>
        <source>About Fushi</source>
        <translation>Fushi について</translation>
    </message>
    <message>
        <source>Fushi %1, a workbench for the study of singing.

The nagauta model follows Minematsu, Matsuoka and Hirose (2004), and the vocoder Kawahara’s TANDEM-STRAIGHT.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Fushi %1：歌唱研究のためのワークベンチ。

長唄モデルは Minematsu, Matsuoka and Hirose (2004) に、ボコーダーは Kawahara の TANDEM-STRAIGHT に基づきます。

GNU General Public License バージョン 3 以降によるフリーソフトウェアです。</translation>
    </message>
</context>
<context>
    <name>HtkModelReader</name>
    <message>
        <source>%1 is not part of an HTK text model that Fushi reads.</source>
        <translation>%1は、Fushi が読める HTK テキストモデルの要素ではありません。</translation>
    </message>
    <message>
        <source>%1 %2 has not been defined.</source>
        <translation>%1 %2は定義されていません。</translation>
    </message>
    <message>
        <source>its features, %1 of size %2, are neither MFCC nor Fushi’s own.</source>
        <translation>特徴量（%1、%2 次元）が、MFCC でも Fushi 独自のものでもありません。</translation>
    </message>
    <message>
        <source>a Gaussian needs %1 means, and as many variances above zero.</source>
        <translation>ガウス分布には、%1 個の平均と、同じ数の正の分散が必要です。</translation>
    </message>
    <message>
        <source>its phones do not all have the same features.</source>
        <translation>音素によって特徴量が異なります。</translation>
    </message>
    <message>
        <source>the parts of %1 do not fit each other in size.</source>
        <translation>%1の各部分の大きさが合いません。</translation>
    </message>
    <message>
        <source>it has more than %1 phones. Fushi reads monophone models.</source>
        <translation>音素が %1 個を超えています。Fushi が読むのはモノフォンモデルです。</translation>
    </message>
    <message>
        <source>it has no model of a pause: sil, sp, pau or silB.</source>
        <translation>休止のモデル（sil、sp、pau、silB）がありません。</translation>
    </message>
</context>
<context>
    <name>HtkTokens</name>
    <message>
        <source>%1 should stand here, not %2.</source>
        <translation>ここには %2 ではなく %1 が必要です。</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>ファイルの終わり</translation>
    </message>
    <message>
        <source>a number should stand here, not %1.</source>
        <translation>ここには%1ではなく数が必要です。</translation>
    </message>
    <message>
        <source>%1 is not between %2 and %3.</source>
        <translation>%1 は %2〜%3 の範囲外です。</translation>
    </message>
</context>
<context>
    <name>InputKinds</name>
    <message>
        <source>the recording</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>the pitch analysis</source>
        <translation>F0 の分析結果</translation>
    </message>
    <message>
        <source>the pitch track</source>
        <translation>F0 軌跡</translation>
    </message>
    <message>
        <source>the score</source>
        <translation>楽譜</translation>
    </message>
</context>
<context>
    <name>Inspector</name>
    <message>
        <source>Show the %1 panel</source>
        <translation>「%1」パネルを表示します</translation>
    </message>
</context>
<context>
    <name>ItemInspector</name>
    <message>
        <source>Damping: the lower it is, the longer the pitch rings after the peak.</source>
        <translation>減衰係数。小さいほど、ピークのあとで F0 が長く振動します。</translation>
    </message>
    <message>
        <source>rad/ms</source>
        <translation>rad/ms</translation>
    </message>
    <message>
        <source>Natural frequency: the higher it is, the quicker and narrower the ornament.</source>
        <translation>固有角周波数。大きいほど、装飾音の動きが速く、幅が狭くなります。</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>セント</translation>
    </message>
    <message>
        <source>Valley</source>
        <translation>谷</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>How far the power dips near the pitch peak. The default is Fushi’s own.</source>
        <translation>F0 のピーク付近で、パワーが下がる深さ。既定値は Fushi 独自のものです。</translation>
    </message>
    <message>
        <source>Valley lag</source>
        <translation>谷の遅れ</translation>
    </message>
    <message>
        <source>How long after the pitch peak the power is lowest. The paper found the two in synchrony.</source>
        <translation>F0 のピークから、パワーが最小になるまでの時間。論文では両者は同期しています。</translation>
    </message>
    <message>
        <source>Onset</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Where the pitch starts its step to this note.</source>
        <translation>F0 がこの音符の音高へ移り始める時刻。</translation>
    </message>
    <message>
        <source>End</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Where the note ends.</source>
        <translation>音符が終わる時刻。</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音高</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>A new note has the median of what is sung in it.</source>
        <translation>新しい音符の音高は、その区間の F0 の中央値になります。</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>The note’s power in the model.</source>
        <translation>モデルでの、この音符のパワー。</translation>
    </message>
    <message>
        <source>Step ζ</source>
        <translation>遷移 ζ</translation>
    </message>
    <message>
        <source>The damping of the step to this note.</source>
        <translation>この音符への遷移の減衰係数。</translation>
    </message>
    <message>
        <source>Step ω</source>
        <translation>遷移 ω</translation>
    </message>
    <message>
        <source>The higher it is, the quicker the step to this note.</source>
        <translation>大きいほど、この音符へ速く移ります。</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>ビブラート</translation>
    </message>
    <message>
        <source>This note’s vibrato, from peak to peak.</source>
        <translation>この音符のビブラートの、山から谷までの幅。</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>速さ</translation>
    </message>
    <message>
        <source>This note’s vibrato, in cycles a second.</source>
        <translation>この音符のビブラートの、1 秒あたりの回数。</translation>
    </message>
    <message>
        <source>Locked against fits and styles</source>
        <translation>ロック（推定やスタイルで変えない）</translation>
    </message>
    <message>
        <source>No note or command picked</source>
        <translation>音符か指令を選んでください</translation>
    </message>
    <message>
        <source>Note %1</source>
        <translation>音符 %1</translation>
    </message>
    <message>
        <source>%1, %2 s long</source>
        <translation>%1、長さ %2 秒</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Your choice is locked, and counts as sure. Scoops, falls and consonants are left out of the statistics.</source>
        <translation>種類を選ぶとロックされ、確実なものとして数えられます。しゃくり、フォール、子音は統計に含めません。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>How far the pitch goes at its peak.</source>
        <translation>ピークで F0 がどれだけ動くか。</translation>
    </message>
    <message>
        <source>When the pitch peaks, from the start of its note’s step.</source>
        <translation>音符の遷移の開始から測った、F0 のピークの時刻。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>How long the pitch takes to reach its peak.</source>
        <translation>F0 がピークに達するまでの時間。</translation>
    </message>
    <message>
        <source>Damping ζ</source>
        <translation>減衰 ζ</translation>
    </message>
    <message>
        <source>Speed ω</source>
        <translation>速さ ω</translation>
    </message>
    <message>
        <source>%1 (note %2)</source>
        <translation>%1（音符 %2）</translation>
    </message>
    <message>
        <source>Your edit. Statistics keep the fitted values, unless you choose Correct the Fit.</source>
        <translation>編集された値です。「訂正として確定」を選ばない限り、統計には推定値を使います。</translation>
    </message>
    <message>
        <source>Unsure: it is no clear turn, and is not counted. Choose its kind if it is one.</source>
        <translation>不確実：はっきりした動きではないため、数えません。装飾音であれば種類を選んでください。</translation>
    </message>
    <message>
        <source>Standard errors: height %1 cents, time %2 ms, width %3 ms</source>
        <translation>標準誤差：高さ %1 セント、時刻 %2 ms、幅 %3 ms</translation>
    </message>
    <message>
        <source>Marked as %1.</source>
        <translation>要確認（%1）。</translation>
    </message>
    <message>
        <source>Unsure: it is partly unvoiced, and is not counted. Choose its kind if it is an ornament.</source>
        <translation>不確実：一部が無声のため、数えません。装飾音であれば種類を選んでください。</translation>
    </message>
    <message>
        <source>Sung %1 ms earlier, %2</source>
        <translation>実際の歌唱：%1 ms 早い、%2</translation>
    </message>
    <message>
        <source>Sung %1 ms later, %2</source>
        <translation>実際の歌唱：%1 ms 遅い、%2</translation>
    </message>
    <message>
        <source>%1 cents lower</source>
        <translation>%1 セント低い</translation>
    </message>
    <message>
        <source>%1 cents higher</source>
        <translation>%1 セント高い</translation>
    </message>
    <message>
        <source>Click a note or a command to see its numbers.

To tune an ornament by ear, press Fit. Then select around the ornament, switch on Loop, press Play, and drag its peak.</source>
        <translation>音符か指令をクリックすると、その値を表示します。

装飾音を聴きながら調整するには、まず「推定」を押します。装飾音の前後を選択し、「ループ」をオンにして再生しながら、ピークをドラッグします。</translation>
    </message>
    <message>
        <source>Peak at</source>
        <translation>ピーク位置</translation>
    </message>
    <message>
        <source>Step and vibrato: not measured</source>
        <translation>遷移とビブラートは未測定</translation>
    </message>
    <message>
        <source>(Enter types a lyric)</source>
        <translation>（Enter で歌詞を入力）</translation>
    </message>
    <message>
        <source>Its standard errors are not known.</source>
        <translation>標準誤差は求められませんでした。</translation>
    </message>
</context>
<context>
    <name>ItemPages</name>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation>刺激</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>対</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>正答</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>選択数</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>試行数</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % 下限</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % 上限</translation>
    </message>
    <message>
        <source>Share right</source>
        <translation>正答率</translation>
    </message>
    <message>
        <source>Share chosen</source>
        <translation>選択率</translation>
    </message>
    <message>
        <source>chance</source>
        <translation>チャンスレベル</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Mean rating</source>
        <translation>平均評定</translation>
    </message>
    <message>
        <source>p is the chance of doing as well by guessing. The pooled intervals are exact.</source>
        <translation>p は当て推量でこの成績以上になる確率です。全回答をまとめた区間は正確法によります。</translation>
    </message>
    <message>
        <source>How often each was chosen when it was played. The pooled 95 % interval and the two-sided test against chance are exact.</source>
        <translation>提示されたときに選ばれた割合です。全回答をまとめた 95 % 区間と、チャンスレベルに対する両側検定は正確法によります。</translation>
    </message>
    <message>
        <source>5 is for this stimulus, whichever was played first. p is the exact sign test of the pooled ratings.</source>
        <translation>提示順にかかわらず、この刺激を最も高く評価した場合を 5 とします。p は、全評定をまとめた符号検定（正確法）によります。</translation>
    </message>
</context>
<context>
    <name>JsonNode</name>
    <message>
        <source>should have three pitches at most</source>
        <translation>の音位は 3 つまでです</translation>
    </message>
    <message>
        <source>should come after the one before it</source>
        <translation>は、前のものより後である必要があります</translation>
    </message>
    <message>
        <source>the file is damaged (%1).</source>
        <translation>ファイルが壊れています（%1）。</translation>
    </message>
    <message>
        <source>should be an object</source>
        <translation>はオブジェクトである必要があります</translation>
    </message>
    <message>
        <source>should be a list</source>
        <translation>はリストである必要があります</translation>
    </message>
    <message>
        <source>should be a number from %1 to %2</source>
        <translation>は %1〜%2 の数である必要があります</translation>
    </message>
    <message>
        <source>should be a whole number</source>
        <translation>は整数である必要があります</translation>
    </message>
    <message>
        <source>should be true or false</source>
        <translation>は true か false である必要があります</translation>
    </message>
    <message>
        <source>should be text</source>
        <translation>は文字列である必要があります</translation>
    </message>
    <message>
        <source>should be one of %1</source>
        <translation>は %1 のいずれかである必要があります</translation>
    </message>
    <message>
        <source>the file is damaged: %1 %2.</source>
        <translation>ファイルが壊れています：%1 %2。</translation>
    </message>
    <message>
        <source>should hold %1 values</source>
        <translation>には %1 個の値が必要です</translation>
    </message>
    <message>
        <source>holds an impossible value in frame %1</source>
        <translation>のフレーム %1 に、ありえない値があります</translation>
    </message>
    <message>
        <source>should be a plain file name</source>
        <translation>は単なるファイル名である必要があります</translation>
    </message>
    <message>
        <source>should hold at most %1 values</source>
        <translation>の値は %1 個までです</translation>
    </message>
    <message>
        <source>should have its floor below its ceiling</source>
        <translation>の下限は、上限より低い必要があります</translation>
    </message>
    <message>
        <source>should hold pairs of numbers</source>
        <translation>には数の対が必要です</translation>
    </message>
    <message>
        <source>should start before it ends, and after the one before it has ended</source>
        <translation>は、前のものが終わってから始まり、開始より後に終わる必要があります</translation>
    </message>
    <message>
        <source>is no note value</source>
        <translation>は音価ではありません</translation>
    </message>
    <message>
        <source>should be from 1 to %L1 bars, each with a length</source>
        <translation>は長さのある 1〜%L1 個の小節でなければなりません</translation>
    </message>
</context>
<context>
    <name>Kana</name>
    <message>
        <source>“%1” (line %2)</source>
        <translation>「%1」（%2 行目）</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>ほか %1 件</translation>
    </message>
    <message>
        <source>These are neither kana nor romaji: %1.</source>
        <translation>次の文字は、仮名でもローマ字でもありません：%1。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>These kanji need their reading after them, as in 風早（かざはや）: %1.</source>
        <translation>次の漢字には、風早（かざはや）のように読みを添えてください：%1。</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>%1 %2 c</source>
        <translation>%1 %2 c</translation>
    </message>
</context>
<context>
    <name>LabelsWindow</name>
    <message>
        <source>No label of this tier is a phone or a syllable of the text.</source>
        <translation>この層には、詞章の音素や音節に当たるラベルがありません。</translation>
    </message>
    <message>
        <source>Take as the Phones</source>
        <translation>音素の境界にする</translation>
    </message>
    <message>
        <source>%1 of the %2 labels are now fixed boundaries.</source>
        <translation>%2 個のラベルのうち %1 個を、固定した境界にしました。</translation>
    </message>
    <message>
        <source>Labels and the Alignment</source>
        <translation>ラベルと対応付け</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>層</translation>
    </message>
    <message>
        <source>Add a Label File…</source>
        <translation>ラベルファイルを追加…</translation>
    </message>
    <message>
        <source>Add the tiers of a .lab, a TextGrid or another file of labels to the take</source>
        <translation>.lab や TextGrid などのラベルファイルの層をテイクに追加します</translation>
    </message>
    <message>
        <source>Add a Label File</source>
        <translation>ラベルファイルを追加</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Give the text’s phones the times of these labels, in place of their own</source>
        <translation>詞章の音素の時刻を、このラベルの時刻に置き換えます</translation>
    </message>
    <message>
        <source>Noh ▸ Align the Text (Ctrl+L) finds the phones between them.</source>
        <translation>その間の音素は、「能 ▸ 詞章を対応付け」（Ctrl+L）で求められます。</translation>
    </message>
</context>
<context>
    <name>Lane</name>
    <message>
        <source>%1 c</source>
        <translation>%1 c</translation>
    </message>
    <message>
        <source>%1 is out of date</source>
        <translation>%1は要更新</translation>
    </message>
</context>
<context>
    <name>LanePlot</name>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時刻</translation>
    </message>
</context>
<context>
    <name>Lanes</name>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>音符</translation>
    </message>
    <message>
        <source>FURI</source>
        <translation>フリ</translation>
    </message>
</context>
<context>
    <name>LayoutMenu</name>
    <message>
        <source>&amp;Lanes</source>
        <translation>レーン(&amp;L)</translation>
    </message>
    <message>
        <source>Lanes</source>
        <translation>レーン</translation>
    </message>
    <message>
        <source>Choose the lanes that suit the job</source>
        <translation>作業に合ったレーンの組み合わせを選びます</translation>
    </message>
    <message>
        <source>&amp;Single Lanes</source>
        <translation>個々のレーン(&amp;S)</translation>
    </message>
</context>
<context>
    <name>Layouts</name>
    <message>
        <source>Notes</source>
        <translation>音符</translation>
    </message>
    <message>
        <source>Phones</source>
        <translation>音素</translation>
    </message>
</context>
<context>
    <name>LibrettoLanes</name>
    <message>
        <source>Click to hear it.</source>
        <translation>クリックで聴けます。</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>語</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>役</translation>
    </message>
</context>
<context>
    <name>LineCharts</name>
    <message>
        <source>From 131 Hz</source>
        <translation>F0（131 Hz 基準）</translation>
    </message>
    <message>
        <source>%1 c</source>
        <translation>%1 c</translation>
    </message>
    <message>
        <source>Choose another take in which the same text has been aligned.</source>
        <translation>同じ詞章を対応付けた、別のテイクを選んでください。</translation>
    </message>
    <message>
        <source>This is the phrase at the cursor. Click in another to see that.</source>
        <translation>カーソル位置の句です。別の句をクリックすると、その句を表示します。</translation>
    </message>
    <message>
        <source>The phrase at the cursor. The thin line is the pitch where it stays, less the mean of its pitch in the score. The curve is the drift that all pitches share.</source>
        <translation>カーソル位置の句です。細い線は、音位にとどまる区間の F0 から、その音位の平均を引いたものです。曲線は、すべての音位に共通する推移です。</translation>
    </message>
    <message>
        <source>Centred pitch</source>
        <translation>中心化した F0</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>推移</translation>
    </message>
    <message>
        <source>The phrase at the cursor has no line: it needs times and a pitch.</source>
        <translation>カーソル位置の句には旋律線がありません。時刻と音位が必要です。</translation>
    </message>
    <message>
        <source>From the mean</source>
        <translation>平均からの差</translation>
    </message>
    <message>
        <source>Sung pitch</source>
        <translation>歌唱の F0</translation>
    </message>
</context>
<context>
    <name>LinePage</name>
    <message>
        <source>The line appears once the text is aligned and has pitches.</source>
        <translation>詞章を対応付けて音位を入れると、旋律線が現れます。</translation>
    </message>
    <message>
        <source>The vibrato of “%1” is %2 Hz and %3 cents from peak to peak. Its asymmetry is %4, where 1 is all above the line.</source>
        <translation>「%1」のビブラートは %2 Hz、振れ幅（山から谷まで）は %3 セントです。非対称度は %4 です（揺れがすべて旋律線より上なら 1）。</translation>
    </message>
    <message>
        <source>“%1” has no vibrato to measure.</source>
        <translation>「%1」には、測れるビブラートがありません。</translation>
    </message>
    <message>
        <source>Show the Drifting Scale</source>
        <translation>音位の推移を表示</translation>
    </message>
    <message>
        <source>Draw each pitch that the phrase stays on, as it drifts</source>
        <translation>句の中でとどまる各音位を、その推移とともに描きます</translation>
    </message>
    <message>
        <source>Hear the Line as the Model</source>
        <translation>旋律線をモデルとして聴く</translation>
    </message>
    <message>
        <source>Let 4 sing the Noh line, even if the take has notes too</source>
        <translation>テイクに音符があっても、「モデル」（「4」キー）では能の旋律線を鳴らします</translation>
    </message>
    <message>
        <source>Compare Performers…</source>
        <translation>演者を比較…</translation>
    </message>
    <message>
        <source>Show a phrase’s line beside another take’s</source>
        <translation>句の旋律線を、別のテイクのものと並べます</translation>
    </message>
    <message>
        <source>The Noh Line</source>
        <translation>能の旋律線</translation>
    </message>
    <message>
        <source>Tables of the Line…</source>
        <translation>旋律線の表…</translation>
    </message>
    <message>
        <source>Show and export the notes with their vibrato, the floats and ornaments, and the line</source>
        <translation>音符とビブラート、ウキと装飾音、旋律線を表示し、書き出します</translation>
    </message>
    <message>
        <source>%1 has no recording of this phrase.</source>
        <translation>%1にはこの句の録音がありません。</translation>
    </message>
    <message>
        <source>▶ This Take</source>
        <translation>▶ このテイク</translation>
    </message>
    <message>
        <source>Play the phrase at the cursor</source>
        <translation>カーソル位置の句を再生します</translation>
    </message>
    <message>
        <source>▶ The Other</source>
        <translation>▶ もう一方</translation>
    </message>
    <message>
        <source>Play the same phrase as the other take has it</source>
        <translation>もう一方のテイクの同じ句を再生します</translation>
    </message>
    <message>
        <source>Choose another take to compare with.</source>
        <translation>比較するテイクを選んでください。</translation>
    </message>
    <message>
        <source>■ Stop</source>
        <translation>■ 停止</translation>
    </message>
    <message>
        <source>Stop playing</source>
        <translation>再生を止めます</translation>
    </message>
    <message>
        <source>Choose Model in the tool bar to hear the line in the singer’s voice. Drag the ticks on it to correct a float or a transition. Shaded stretches of the residual may be ornaments that the score does not prescribe.</source>
        <translation>ツールバーの「モデル」で、旋律線を演者の声で聴けます。線上の印をドラッグすると、ウキや遷移を直せます。残差の網掛け部分は、節付にない装飾音かもしれません。</translation>
    </message>
</context>
<context>
    <name>ListenerWords</name>
    <message>
        <source>Listening Test</source>
        <translation>聴取実験</translation>
    </message>
    <message>
        <source>I have read this, and I agree.</source>
        <translation>上記を読み、同意します。</translation>
    </message>
    <message>
        <source>Your name or code</source>
        <translation>お名前または番号</translation>
    </message>
    <message>
        <source>You need not answer these questions.</source>
        <translation>次の質問への回答は任意です。</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>回答しない</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>The test can start only if you agree.</source>
        <translation>同意いただいた場合にのみ開始できます。</translation>
    </message>
    <message>
        <source>Please give a name or a code.</source>
        <translation>お名前または番号を入力してください。</translation>
    </message>
    <message>
        <source>Set the volume</source>
        <translation>音量の調整</translation>
    </message>
    <message>
        <source>Put on headphones, if you have them. Play the sound, and set it to a comfortable level. Then leave the volume as it is.</source>
        <translation>ヘッドホンがあれば着けてください。音を再生して聴きやすい音量に合わせ、その後は音量を変えないでください。</translation>
    </message>
    <message>
        <source>Play the sound</source>
        <translation>音を再生</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Each time you will hear a few short sounds. You can answer when they have ended.</source>
        <translation>毎回、短い音がいくつか流れます。最後まで聴くと回答できます。</translation>
    </message>
    <message>
        <source>Welcome back. The test goes on where you stopped.</source>
        <translation>中断したところから再開します。</translation>
    </message>
    <message>
        <source>First, just listen to these examples.</source>
        <translation>はじめに、例をお聴きください。</translation>
    </message>
    <message>
        <source>Some practice comes next. It does not count.</source>
        <translation>次は練習です。結果には含めません。</translation>
    </message>
    <message>
        <source>Now the test itself begins.</source>
        <translation>ここから本番です。</translation>
    </message>
    <message>
        <source>Practice %1 of %2</source>
        <translation>練習 %1／%2</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>試行 %1／%2</translation>
    </message>
    <message>
        <source>Which do you prefer?</source>
        <translation>どちらが好ましいですか？</translation>
    </message>
    <message>
        <source>Which is better, and by how much?</source>
        <translation>どちらが、どのくらい良いですか？</translation>
    </message>
    <message>
        <source>Which is best?</source>
        <translation>どれが最も良いですか？</translation>
    </message>
    <message>
        <source>Is X the same as A, or as B?</source>
        <translation>X は A と B のどちらと同じですか？</translation>
    </message>
    <message>
        <source>B is much better</source>
        <translation>B がずっと良い</translation>
    </message>
    <message>
        <source>B is better</source>
        <translation>B が良い</translation>
    </message>
    <message>
        <source>No difference</source>
        <translation>差はない</translation>
    </message>
    <message>
        <source>A is better</source>
        <translation>A が良い</translation>
    </message>
    <message>
        <source>A is much better</source>
        <translation>A がずっと良い</translation>
    </message>
    <message>
        <source>Listen…</source>
        <translation>お聴きください…</translation>
    </message>
    <message>
        <source>Choose a letter.</source>
        <translation>文字のボタンを選んでください。</translation>
    </message>
    <message>
        <source>Choose a number.</source>
        <translation>番号を選んでください。</translation>
    </message>
    <message>
        <source>Hear again (%1 left)</source>
        <translation>もう一度聴く（あと %1 回）</translation>
    </message>
    <message>
        <source>The sound was interrupted. Please play it again.</source>
        <translation>音が途切れました。もう一度再生してください。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>中断</translation>
    </message>
    <message>
        <source>The test is not finished.</source>
        <translation>実験はまだ終わっていません。</translation>
    </message>
    <message>
        <source>You can go on now, or later in this browser under the same name.</source>
        <translation>今すぐ続けることも、後でこのブラウザーに同じ名前を入力して続けることもできます。</translation>
    </message>
    <message>
        <source>Thank you. That was the last one.</source>
        <translation>これで終わりです。ご協力ありがとうございました。</translation>
    </message>
    <message>
        <source>Your answers have arrived. You may close this page.</source>
        <translation>回答が届きました。このページは閉じて構いません。</translation>
    </message>
    <message>
        <source>Please save or copy your answers, and send them to whoever gave you this test.</source>
        <translation>回答を保存またはコピーして、実験の担当者に送ってください。</translation>
    </message>
    <message>
        <source>Save my answers</source>
        <translation>回答を保存</translation>
    </message>
    <message>
        <source>Copy my answers</source>
        <translation>回答をコピー</translation>
    </message>
    <message>
        <source>Your answers</source>
        <translation>あなたの回答</translation>
    </message>
    <message>
        <source>Copied. Paste them into a message, whole.</source>
        <translation>コピーしました。全文をメッセージに貼り付けてください。</translation>
    </message>
    <message>
        <source>Please select all of the text below, and copy it.</source>
        <translation>下の文字をすべて選択してコピーしてください。</translation>
    </message>
    <message>
        <source>Save the answers given earlier in this browser</source>
        <translation>このブラウザーに残っている回答を保存</translation>
    </message>
    <message>
        <source>Next listener</source>
        <translation>次の聴取者へ</translation>
    </message>
    <message>
        <source>There is no connection. Your answers are kept, and will be sent when there is. Keep this page open.</source>
        <translation>接続できません。回答は保持されており、接続が戻ると送信されます。このページは開いたままにしてください。</translation>
    </message>
    <message>
        <source>This browser keeps nothing. Do not reload or close the page before the end.</source>
        <translation>このブラウザーには回答を残せません。終わるまでページを再読み込みしたり閉じたりしないでください。</translation>
    </message>
</context>
<context>
    <name>ListeningPanel</name>
    <message>
        <source>Empty Test</source>
        <translation>空の実験</translation>
    </message>
    <message>
        <source>Start a listening test without any sounds</source>
        <translation>音のない聴取実験を作ります</translation>
    </message>
    <message>
        <source>Copy of This Test</source>
        <translation>この実験の複製</translation>
    </message>
    <message>
        <source>Start another test with the same sounds and design, and no answers</source>
        <translation>同じ音と方式で、回答のない実験を作ります</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1（複製）</translation>
    </message>
    <message>
        <source>Open a Test’s Folder…</source>
        <translation>実験のフォルダーを開く…</translation>
    </message>
    <message>
        <source>Add a test that was made elsewhere</source>
        <translation>別の場所で作った実験を追加します</translation>
    </message>
    <message>
        <source>Open a Test’s Folder</source>
        <translation>実験のフォルダーを開く</translation>
    </message>
    <message>
        <source>Remove Test</source>
        <translation>実験を削除</translation>
    </message>
    <message>
        <source>Remove the test from the project; its folder stays on the disk</source>
        <translation>プロジェクトから実験を外します。フォルダーはディスクに残ります</translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation>聴取実験</translation>
    </message>
    <message>
        <source>The project’s listening tests</source>
        <translation>プロジェクトの聴取実験</translation>
    </message>
    <message>
        <source>No test yet</source>
        <translation>実験はまだありません</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>聴取実験</translation>
    </message>
    <message>
        <source>&amp;Listening</source>
        <translation>聴取実験(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;New Test</source>
        <translation>新しい実験(&amp;N)</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>Start a test: an empty one, or one of the papers’ experiments</source>
        <translation>空の実験か、論文と同じ実験を作ります</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>音</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>実施</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
</context>
<context>
    <name>ListeningReport</name>
    <message>
        <source>Listener</source>
        <translation>聴取者</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>回答数</translation>
    </message>
    <message>
        <source>Chose the first</source>
        <translation>先の音を選択</translation>
    </message>
    <message>
        <source>Median time (s)</source>
        <translation>反応時間の中央値（秒）</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>正答</translation>
    </message>
    <message>
        <source>A listener who nearly always or never chose the first sound played may have gone by its place.</source>
        <translation>先に再生された音をほぼ毎回選ぶ、またはまったく選ばない聴取者は、提示順に影響された可能性があります。</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>提示した刺激</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>回答</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>試行</translation>
    </message>
    <message>
        <source>First</source>
        <translation>1 番目</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>2 番目</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>反応時間（秒）</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>聴き直し回数</translation>
    </message>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>A row for each answer, without practice. Table… exports it for R.</source>
        <translation>練習を除き、回答ごとに 1 行です。「表…」で R 用に書き出せます。</translation>
    </message>
    <message>
        <source>Told apart?</source>
        <translation>聞き分け</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>評定</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>選択率</translation>
    </message>
    <message>
        <source>Matrix of wins</source>
        <translation>勝敗行列</translation>
    </message>
    <message>
        <source>Test of each pair</source>
        <translation>対ごとの検定</translation>
    </message>
    <message>
        <source>Bradley–Terry scores</source>
        <translation>Bradley–Terry 尺度値</translation>
    </message>
    <message>
        <source>Logit model of the factors</source>
        <translation>要因のロジットモデル</translation>
    </message>
    <message>
        <source>Each listener</source>
        <translation>聴取者別</translation>
    </message>
    <message>
        <source>All answers</source>
        <translation>すべての回答</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>These runs count nowhere else. Their answers stay in the test’s folder.</source>
        <translation>これらの回答は他の結果には含まれません。実験のフォルダーには残ります。</translation>
    </message>
    <message>
        <source>With listeners as the units, since one listener’s answers are alike.</source>
        <translation>同じ聴取者の回答は似るため、聴取者を単位とした値です。</translation>
    </message>
    <message>
        <source>Listeners</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>Runs left out: %1.</source>
        <translation>除外した聴取者：%1 人。</translation>
    </message>
    <message>
        <source>Do the groups differ?</source>
        <translation>グループ間の差</translation>
    </message>
    <message>
        <source>Runs left out</source>
        <translation>除外した聴取者</translation>
    </message>
    <message>
        <source>Over listeners:
95 % from</source>
        <translation>聴取者単位
95 % 下限</translation>
    </message>
    <message>
        <source>Over listeners:
95 % to</source>
        <translation>聴取者単位
95 % 上限</translation>
    </message>
    <message>
        <source>Over listeners:
p</source>
        <translation>聴取者単位
p</translation>
    </message>
    <message>
        <source>Report the table’s columns headed “Over listeners”. Any error bars are the intervals over listeners.</source>
        <translation>報告には、表の聴取者単位の列を使ってください。誤差棒も、聴取者単位の 95 % 区間です。</translation>
    </message>
</context>
<context>
    <name>ListeningStudy</name>
    <message>
        <source>It holds your listeners’ answers, with the names or codes that they gave.</source>
        <translation>聴取者の回答と、入力された名前や番号が含まれています。</translation>
    </message>
</context>
<context>
    <name>ListeningTestText</name>
    <message>
        <source>The test needs at least two sounds to compare.</source>
        <translation>実験には、比べる音が 2 つ以上必要です。</translation>
    </message>
    <message>
        <source>Item “%1” has only one sound. Sounds with the same item are compared.</source>
        <translation>項目「%1」には音が 1 つしかありません。同じ項目の音どうしを比べます。</translation>
    </message>
    <message>
        <source>Item “%1” has more than %2 sounds, too many to choose among.</source>
        <translation>項目「%1」の音が %2 個を超え、選択肢が多すぎます。</translation>
    </message>
    <message>
        <source>The test would have more than %L1 trials.</source>
        <translation>試行数が %L1 を超えてしまいます。</translation>
    </message>
    <message>
        <source>Forced choice of two</source>
        <translation>二肢強制選択</translation>
    </message>
    <message>
        <source>Pair rated 1 to 5</source>
        <translation>一対比較（5 段階）</translation>
    </message>
    <message>
        <source>Choice among several</source>
        <translation>多肢選択</translation>
    </message>
    <message>
        <source>ABX</source>
        <translation>ABX</translation>
    </message>
    <message>
        <source>The test has more than %1 background questions.</source>
        <translation>属性の質問が %1 個を超えています。</translation>
    </message>
</context>
<context>
    <name>LocalNetworks</name>
    <message>
        <source>This computer only</source>
        <translation>このコンピューターのみ</translation>
    </message>
    <message>
        <source>%1, which may be open to the internet</source>
        <translation>%1（インターネットに公開される可能性があります）</translation>
    </message>
    <message>
        <source>Wi-Fi (%1)</source>
        <translation>Wi-Fi（%1）</translation>
    </message>
    <message>
        <source>Cable (%1)</source>
        <translation>有線（%1）</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>A workbench for the study of singing.</source>
        <translation>歌唱研究のためのワークベンチ。</translation>
    </message>
    <message>
        <source>A project, a listening test’s folder, or recordings and their annotations.</source>
        <translation>プロジェクト、聴取実験のフォルダー、または録音とその注釈。</translation>
    </message>
    <message>
        <source>Open a built-in synthetic example: %1.</source>
        <translation>内蔵の合成例を開きます：%1。</translation>
    </message>
    <message>
        <source>Save a picture of the window as PNG, and quit.</source>
        <translation>ウィンドウの画像を PNG で保存して終了します。</translation>
    </message>
    <message>
        <source>--example takes one of %1, and no files.</source>
        <translation>--example には %1 のいずれかを指定します。ファイルは指定できません。</translation>
    </message>
</context>
<context>
    <name>ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Find in the manual</source>
        <translation>マニュアル内を検索</translation>
    </message>
    <message>
        <source>Enter goes to the next match, on this page or a later one.</source>
        <translation>Enter で、次に一致する箇所へ進みます。後のページも探します。</translation>
    </message>
</context>
<context>
    <name>MelodyLanes</name>
    <message>
        <source>Noh line</source>
        <translation>能の旋律線</translation>
    </message>
    <message>
        <source>Drag to set where this float or transition starts or ends. Double-click to have it found again.</source>
        <translation>ドラッグして、このウキや遷移の始まりと終わりを決めます。ダブルクリックで検出し直します。</translation>
    </message>
    <message>
        <source>Change Extent</source>
        <translation>区間の変更</translation>
    </message>
    <message>
        <source>Find Extent</source>
        <translation>区間の検出</translation>
    </message>
    <message>
        <source>Sung − line</source>
        <translation>歌唱 − 旋律線</translation>
    </message>
    <message>
        <source>%1 c</source>
        <translation>%1 c</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>asym. %1</source>
        <translation>非対称度 %1</translation>
    </message>
    <message>
        <source>Noh Residual</source>
        <translation>能の残差</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>Zoom in to see the Noh line.</source>
        <translation>拡大すると、能の旋律線が見えます。</translation>
    </message>
    <message>
        <source>A higher pitch of the score is sung lower here. Check the pitches.</source>
        <translation>節付では高いはずの音位が、ここでは低く謡われています。音位を確かめてください。</translation>
    </message>
    <message>
        <source>Noh</source>
        <translation>能</translation>
    </message>
</context>
<context>
    <name>ModelForm</name>
    <message>
        <source>Damping: the lower it is, the further the pitch overshoots the new note.</source>
        <translation>減衰係数。小さいほど、F0 が次の音符の音高を大きく行き過ぎます。</translation>
    </message>
    <message>
        <source>Natural frequency: the higher it is, the quicker the step.</source>
        <translation>固有角周波数。大きいほど、遷移が速くなります。</translation>
    </message>
    <message>
        <source>rad/ms</source>
        <translation>rad/ms</translation>
    </message>
    <message>
        <source>/ms</source>
        <translation>/ms</translation>
    </message>
    <message>
        <source>Vibrato, unless fitted</source>
        <translation>ビブラート（未推定の音符）</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>速さ</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Cycles a second. The paper has 6.6.</source>
        <translation>1 秒あたりの回数。論文の値は 6.6 です。</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>振れ幅</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>セント</translation>
    </message>
    <message>
        <source>From peak to peak. The paper has 96; 0 turns the vibrato off.</source>
        <translation>山から谷まで。論文の値は 96 で、0 でビブラートなしになります。</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>雑音</translation>
    </message>
    <message>
        <source>The share of the vibrato that is low-passed noise. The default is Fushi’s own.</source>
        <translation>ビブラートのうち、低域通過雑音が占める割合。既定値は Fushi 独自のものです。</translation>
    </message>
    <message>
        <source>Steps, unless fitted</source>
        <translation>遷移（未推定の音符）</translation>
    </message>
    <message>
        <source>Rising ζ</source>
        <translation>上行 ζ</translation>
    </message>
    <message>
        <source>Rising ω</source>
        <translation>上行 ω</translation>
    </message>
    <message>
        <source>Falling ζ</source>
        <translation>下行 ζ</translation>
    </message>
    <message>
        <source>Falling ω</source>
        <translation>下行 ω</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>パワー</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>起伏</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>How far below its notes’ level a phrase begins and ends.</source>
        <translation>フレーズの始めと終わりが、音符のレベルよりどれだけ低いか。</translation>
    </message>
    <message>
        <source>Phrase λ</source>
        <translation>フレーズ λ</translation>
    </message>
    <message>
        <source>How quickly a phrase swells and dies.</source>
        <translation>フレーズがふくらみ、消える速さ。</translation>
    </message>
    <message>
        <source>Note λ</source>
        <translation>音符 λ</translation>
    </message>
    <message>
        <source>How quickly the power goes from one note’s level to the next.</source>
        <translation>パワーが、次の音符のレベルへ移る速さ。</translation>
    </message>
    <message>
        <source>Valley λ</source>
        <translation>谷 λ</translation>
    </message>
    <message>
        <source>The higher it is, the narrower each valley.</source>
        <translation>大きいほど、谷が狭くなります。</translation>
    </message>
    <message>
        <source>Valley step</source>
        <translation>谷の指令幅</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>The width of a valley’s command. The paper has 20 ms.</source>
        <translation>谷の指令の幅。論文の値は 20 ms です。</translation>
    </message>
    <message>
        <source>Restore Defaults</source>
        <translation>既定値に戻す</translation>
    </message>
    <message>
        <source>Set all these values back to the defaults</source>
        <translation>これらの値をすべて既定値に戻します</translation>
    </message>
    <message>
        <source>The FURI, the steps and the vibrato start from the values of Minematsu, Matsuoka and Hirose (2004). Their paper gives none for the ATARI, the vibrato’s noise, or the power model’s λ and depths: those are Fushi’s own.</source>
        <translation>フリ、遷移、ビブラートの初期値は Minematsu, Matsuoka and Hirose (2004) によります。アタリ、ビブラートの雑音、パワーモデルの λ と深さは論文になく、Fushi 独自の値です。</translation>
    </message>
</context>
<context>
    <name>NagautaCorpus</name>
    <message>
        <source>The plain take has no pitch track yet.</source>
        <translation>装飾なしのテイクには、まだ F0 軌跡がありません。</translation>
    </message>
    <message>
        <source>There is no singing here to fit.</source>
        <translation>ここには、指令を推定できる歌声がありません。</translation>
    </message>
    <message>
        <source>The plain take does not sing these notes, so nothing was fitted.</source>
        <translation>装飾なしのテイクではこれらの音符が歌われていないため、推定しませんでした。</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>推定</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>推定済み</translation>
    </message>
    <message>
        <source>%1: the model’s values</source>
        <translation>%1：モデルの値</translation>
    </message>
    <message>
        <source>%1: timing and power</source>
        <translation>%1：タイミングとパワー</translation>
    </message>
    <message>
        <source>Some of its singing has no notes, but a new fit would undo your edits. Select that singing in the main window, and fit it there.</source>
        <translation>音符のない歌唱がありますが、推定し直すと編集が失われます。メインウィンドウでその部分を選択して推定してください。</translation>
    </message>
</context>
<context>
    <name>NagautaExample</name>
    <message>
        <source>Ornamented (synthetic)</source>
        <translation>装飾あり（合成）</translation>
    </message>
    <message>
        <source>Plain (synthetic)</source>
        <translation>装飾なし（合成）</translation>
    </message>
    <message>
        <source>Nagauta Phrase</source>
        <translation>長唄のフレーズ</translation>
    </message>
    <message>
        <source>Nagauta Type 1: Steps</source>
        <translation>長唄 第 1 型：順次進行</translation>
    </message>
    <message>
        <source>Nagauta Type 2: Leaps</source>
        <translation>長唄 第 2 型：跳躍進行</translation>
    </message>
    <message>
        <source>Nagauta Type 3: Repeats</source>
        <translation>長唄 第 3 型：同音反復</translation>
    </message>
    <message>
        <source>Try the nagauta example</source>
        <translation>長唄の例を試す</translation>
    </message>
    <message>
        <source>With a string (synthetic)</source>
        <translation>弦の伴奏付き（合成）</translation>
    </message>
    <message>
        <source>Nagauta with a Plucked String</source>
        <translation>長唄と撥弦の伴奏</translation>
    </message>
</context>
<context>
    <name>NagautaExperiments</name>
    <message>
        <source>Which melody sounds most like nagauta?</source>
        <translation>どの旋律が最も長唄らしく聞こえますか？</translation>
    </message>
    <message>
        <source>Sung against modelled pitch</source>
        <translation>歌唱の F0 とモデルの F0</translation>
    </message>
    <message>
        <source>B, clearly</source>
        <translation>明らかに B</translation>
    </message>
    <message>
        <source>B, somewhat</source>
        <translation>やや B</translation>
    </message>
    <message>
        <source>A, somewhat</source>
        <translation>やや A</translation>
    </message>
    <message>
        <source>A, clearly</source>
        <translation>明らかに A</translation>
    </message>
    <message>
        <source>Flat, sung and modelled power</source>
        <translation>平坦・歌唱・モデルのパワー</translation>
    </message>
    <message>
        <source>Sung against Modelled Pitch</source>
        <translation>歌唱の F0 とモデルの F0</translation>
    </message>
    <message>
        <source>The nagauta paper’s rated pairs: both contours on a held vowel, an octave lower</source>
        <translation>長唄の論文の一対比較：両方の軌跡を、1 オクターブ下の持続母音で歌います</translation>
    </message>
    <message>
        <source>Flat, Sung and Modelled Power</source>
        <translation>平坦・歌唱・モデルのパワー</translation>
    </message>
    <message>
        <source>The nagauta paper’s choice of three, on a held vowel, an octave lower</source>
        <translation>長唄の論文の三肢選択：1 オクターブ下の持続母音で歌います</translation>
    </message>
    <message>
        <source>This test needs a take with FURI or ATARI. First find them with Nagauta ▸ Fit (F).</source>
        <translation>この実験には、フリかアタリのあるテイクが必要です。先に「長唄 ▸ 推定」（F）を行ってください。</translation>
    </message>
</context>
<context>
    <name>NagautaLanes</name>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>指令</translation>
    </message>
    <message>
        <source>FURI and ATARI go here, once there are notes.</source>
        <translation>音符を作ると、ここにフリとアタリを置けます。</translation>
    </message>
    <message>
        <source>Ornaments</source>
        <translation>装飾音</translation>
    </message>
    <message>
        <source>Edited model</source>
        <translation>編集後のモデル</translation>
    </message>
    <message>
        <source>Edited commands</source>
        <translation>編集後の指令</translation>
    </message>
    <message>
        <source>Nagauta ▸ Fit (F) finds the notes, and fits FURI and ATARI to the singing.</source>
        <translation>「長唄 ▸ 推定」（F）で音符を検出し、歌唱からフリとアタリを推定します。</translation>
    </message>
    <message>
        <source>Nagauta ▸ Fit (F) fits FURI and ATARI to the singing. Or double-click to add one.</source>
        <translation>「長唄 ▸ 推定」（F）で歌唱からフリとアタリを推定します。ダブルクリックでも追加できます。</translation>
    </message>
    <message>
        <source>Double-click to add a FURI or ATARI. Nagauta ▸ Default Commands (D) gives them to every transition.</source>
        <translation>ダブルクリックでフリやアタリを追加します。「長唄 ▸ 既定の指令を追加」（D）で、すべての遷移に付けられます。</translation>
    </message>
</context>
<context>
    <name>NagautaPanel</name>
    <message>
        <source>Nagauta</source>
        <translation>長唄</translation>
    </message>
    <message>
        <source>&amp;Nagauta</source>
        <translation>長唄(&amp;N)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>推定</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>スタイル</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
</context>
<context>
    <name>NagautaReport</name>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>n</source>
        <translation>n</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>音符</translation>
    </message>
    <message>
        <source>The number of the note that the command belongs to.</source>
        <translation>指令が属する音符の番号。</translation>
    </message>
    <message>
        <source>Lyric</source>
        <translation>歌詞</translation>
    </message>
    <message>
        <source>The paper’s kinds, and KOBUSHI for any further turn.</source>
        <translation>論文の分類と、それ以外の節回しであるコブシ。</translation>
    </message>
    <message>
        <source>Onset
s</source>
        <translation>開始
秒</translation>
    </message>
    <message>
        <source>When the command starts, in the take.</source>
        <translation>テイクの中での、指令の開始時刻。</translation>
    </message>
    <message>
        <source>Error
cents</source>
        <translation>残差
セント</translation>
    </message>
    <message>
        <source>The root mean square of the singing less the model, around the command.</source>
        <translation>指令の付近での、歌唱とモデルの差の二乗平均平方根。</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>ロック中</translation>
    </message>
    <message>
        <source>Means by kind</source>
        <translation>種類ごとの平均</translation>
    </message>
    <message>
        <source>All commands</source>
        <translation>すべての指令</translation>
    </message>
    <message>
        <source>Transitions: the pitch less the note component</source>
        <translation>遷移：音符成分を除いた F0</translation>
    </message>
    <message>
        <source>Transitions: pitch, from the note before</source>
        <translation>遷移：前の音符を基準とした F0</translation>
    </message>
    <message>
        <source>Transitions: power, from the notes’ level</source>
        <translation>遷移：音符のレベルを基準としたパワー</translation>
    </message>
    <message>
        <source>%1 (edited)</source>
        <translation>%1（編集あり）</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>編集あり</translation>
    </message>
    <message>
        <source>A fit never changes your notes. Nagauta ▸ Take Over Sung Notes gives them the sung onsets and pitches.</source>
        <translation>推定で音符が変わることはありません。「長唄 ▸ 音符を歌唱どおりに直す」で、歌われた開始点と音高に合わせられます。</translation>
    </message>
    <message>
        <source>Onset (s)</source>
        <translation>開始（秒）</translation>
    </message>
    <message>
        <source>End (s)</source>
        <translation>終了（秒）</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>音高（Hz）</translation>
    </message>
    <message>
        <source>Sung onset (s)</source>
        <translation>歌唱の開始（秒）</translation>
    </message>
    <message>
        <source>Sung pitch (Hz)</source>
        <translation>歌唱の音高（Hz）</translation>
    </message>
    <message>
        <source>Later by (ms)</source>
        <translation>遅れ（ms）</translation>
    </message>
    <message>
        <source>Higher by (cents)</source>
        <translation>音高差（セント）</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>編集あり</translation>
    </message>
    <message>
        <source>Notes, written and sung</source>
        <translation>音符：記譜と歌唱</translation>
    </message>
    <message>
        <source>corrected</source>
        <translation>訂正済み</translation>
    </message>
    <message>
        <source>Means of the sure ornaments, ± their 95 % intervals, once a take is fitted. Scoops, falls and consonants are left out. The rows of Minematsu, Matsuoka and Hirose (2004) are their paper’s singer, for comparison; it gives no ATARI or valleys.</source>
        <translation>推定済みのテイクの、確実な装飾音の平均 ± 95 % 区間です。しゃくり、フォール、子音は含みません。峯松・松岡・広瀬（2004）の行は、比較のための論文の値です。アタリと谷の値は論文にありません。</translation>
    </message>
    <message>
        <source>Some measures rest on fewer. The exported table has the count of each.</source>
        <translation>これより少ない数に基づく指標もあります。書き出した表には、指標ごとの数があります。</translation>
    </message>
    <message>
        <source>Minematsu et al. 2004</source>
        <translation>峯松ほか 2004</translation>
    </message>
    <message>
        <source>Sung on</source>
        <translation>歌詞</translation>
    </message>
    <message>
        <source>The lyric that is being sung at its peak.</source>
        <translation>ピークの時点で歌われている歌詞です。</translation>
    </message>
    <message>
        <source>A command belongs to the note with the nearest onset, from which its position is counted. Click a heading to sort, or a row to go to its command.</source>
        <translation>指令は開始点が最も近い音符に属し、位置はその開始点から測ります。見出しをクリックすると並べ替え、行をクリックするとその指令に移動します。</translation>
    </message>
</context>
<context>
    <name>NagautaResult</name>
    <message>
        <source>The nagauta fit</source>
        <translation>長唄モデルの推定結果</translation>
    </message>
    <message>
        <source>Choose Nagauta ▸ Fit (F) again, or Fit Phrase for one phrase.</source>
        <translation>もう一度「長唄 ▸ 推定」（F キー）を選んでください。1 フレーズだけなら「フレーズを推定」です。</translation>
    </message>
</context>
<context>
    <name>NohExample</name>
    <message>
        <source>Chanter %1 (synthetic)</source>
        <translation>演者 %1（合成）</translation>
    </message>
    <message>
        <source>Noh Chant</source>
        <translation>能の謡</translation>
    </message>
    <message>
        <source>Noh</source>
        <translation>能</translation>
    </message>
</context>
<context>
    <name>NohReport</name>
    <message>
        <source>The phrase at the cursor, in cents. The exported table has every frame of the take.</source>
        <translation>カーソル位置の句を、セントで示します。書き出す表には、テイクの全フレームが入ります。</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>句</translation>
    </message>
    <message>
        <source>Syllable</source>
        <translation>音節</translation>
    </message>
    <message>
        <source>Onset (s)</source>
        <translation>開始（秒）</translation>
    </message>
    <message>
        <source>End (s)</source>
        <translation>終了（秒）</translation>
    </message>
    <message>
        <source>Vibrato (Hz)</source>
        <translation>ビブラート（Hz）</translation>
    </message>
    <message>
        <source>Extent (cents)</source>
        <translation>振れ幅（セント）</translation>
    </message>
    <message>
        <source>Asymmetry</source>
        <translation>非対称度</translation>
    </message>
    <message>
        <source>A candidate is a stretch where the singing leaves the line by a semitone or more. Click a row to go there.</source>
        <translation>候補とは、歌唱が旋律線から半音以上離れる区間です。行をクリックすると、その箇所へ移動します。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>遷移</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>ウキ</translation>
    </message>
    <message>
        <source>Candidate ornament</source>
        <translation>装飾音の候補</translation>
    </message>
    <message>
        <source>Start (s)</source>
        <translation>開始（秒）</translation>
    </message>
    <message>
        <source>Size (cents)</source>
        <translation>大きさ（セント）</translation>
    </message>
    <message>
        <source>Notes and vibrato</source>
        <translation>音符とビブラート</translation>
    </message>
    <message>
        <source>Floats and ornaments</source>
        <translation>ウキと装飾音</translation>
    </message>
    <message>
        <source>The line</source>
        <translation>旋律線</translation>
    </message>
    <message>
        <source>Two performers, stacked</source>
        <translation>2 人の演者：上下に並べる</translation>
    </message>
    <message>
        <source>Two performers, aligned by syllable</source>
        <translation>2 人の演者：音節で揃える</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>印</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>Doubtful phrase</source>
        <translation>要確認の句</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>未検出</translation>
    </message>
    <message>
        <source>Not in the text</source>
        <translation>詞章にない音</translation>
    </message>
    <message>
        <source>Every phone, and the sound that is not in the text. Click a row to go there.</source>
        <translation>すべての音素と、詞章にない音です。行をクリックするとその位置へ移ります。</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>音素</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>The pitch is that of the drifting scale on which the vowel starts. The extent is from peak to peak. An asymmetry of 1 is all above the line.</source>
        <translation>音高は、母音が始まる時点での、その音位の高さ（推移を含む）です。振れ幅は山から谷までです。非対称度 1 は、揺れがすべて旋律線より上であることを表します。</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>音高（Hz）</translation>
    </message>
    <message>
        <source>In the score</source>
        <translation>節付の音位</translation>
    </message>
    <message>
        <source>Semitones</source>
        <translation>半音</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>語</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役</translation>
    </message>
    <message>
        <source>The centred contour</source>
        <translation>中心化した F0 軌跡</translation>
    </message>
    <message>
        <source>Phones and doubts</source>
        <translation>音素と要確認箇所</translation>
    </message>
    <message>
        <source>Pitches out of order</source>
        <translation>音位の高低が逆</translation>
    </message>
</context>
<context>
    <name>NohResult</name>
    <message>
        <source>The alignment</source>
        <translation>詞章の対応付け</translation>
    </message>
    <message>
        <source>It has no recording.</source>
        <translation>録音がありません。</translation>
    </message>
    <message>
        <source>It has no text, and no .txt file with one lies beside its recording.</source>
        <translation>詞章がなく、録音と同じ場所に詞章の .txt ファイルもありません。</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>対応付け</translation>
    </message>
    <message>
        <source>aligned</source>
        <translation>対応付け済み</translation>
    </message>
    <message>
        <source>Choose Noh ▸ Align the Text (Ctrl+L) again. Fixed boundaries stay.</source>
        <translation>もう一度「能 ▸ 詞章を対応付け」（Ctrl+L）を選んでください。固定した境界は動きません。</translation>
    </message>
</context>
<context>
    <name>NohScore</name>
    <message>
        <source>Kotoba has no line.</source>
        <translation>コトバには旋律線がありません。</translation>
    </message>
    <message>
        <source>This phrase has no line until it has a pitch.</source>
        <translation>この句には、音位を入れるまで旋律線がありません。</translation>
    </message>
</context>
<context>
    <name>NohScoreFormat</name>
    <message>
        <source>%1 is not yowagin, tsuyogin or kotoba.</source>
        <translation>%1は、ヨワ吟（yowagin）、ツヨ吟（tsuyogin）、コトバ（kotoba）のどれでもありません。</translation>
    </message>
    <message>
        <source>pitch %1 needs the one before it.</source>
        <translation>%1 番目の音位には、その前の音位が必要です。</translation>
    </message>
    <message>
        <source>%1 is neither a number of semitones nor one of %2.</source>
        <translation>%1は半音の数でも、%2 のいずれかでもありません。</translation>
    </message>
    <message>
        <source>%1 needs its phones, as it is neither kana nor romaji.</source>
        <translation>%1は仮名でもローマ字でもないため、音素が必要です。</translation>
    </message>
    <message>
        <source>it has more than %L1 rows, which is the limit.</source>
        <translation>上限の %L1 行を超えています。</translation>
    </message>
    <message>
        <source>it is not a Noh score: that has rows of syllable, phone and pitch.</source>
        <translation>節付の表ではありません。節付には syllable、phone、pitch の列が必要です。</translation>
    </message>
    <message>
        <source>Syllable</source>
        <translation>音節</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>音素</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音位</translation>
    </message>
    <message>
        <source>Noh score</source>
        <translation>節付</translation>
    </message>
    <message>
        <source>Second pitch</source>
        <translation>第 2 音位</translation>
    </message>
    <message>
        <source>Third pitch</source>
        <translation>第 3 音位</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>吟型</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>句</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>語</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>小段</translation>
    </message>
    <message>
        <source>A phone holds three pitches at most. For more, write its vowel again on a row of its own.</source>
        <translation>1 つの音素に書ける音位は 3 つまでです。それ以上は、母音を別の行にもう一度書いてください。</translation>
    </message>
    <message>
        <source>Noh ▸ Align the Text (Ctrl+L) aligns it.</source>
        <translation>「能 ▸ 詞章を対応付け」（Ctrl+L）で対応付けできます。</translation>
    </message>
</context>
<context>
    <name>NotationDialog</name>
    <message>
        <source>Pitch</source>
        <translation>音高</translation>
    </message>
    <message>
        <source>Semitones</source>
        <translation>半音単位</translation>
    </message>
    <message>
        <source>Semitones, with cents as text</source>
        <translation>半音単位（セントを文字で添える）</translation>
    </message>
    <message>
        <source>Exact fractions of a semitone</source>
        <translation>半音の端数まで正確に</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <translation>リズム</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>テンポ</translation>
    </message>
    <message>
        <source>beats a minute</source>
        <translation>拍/分</translation>
    </message>
    <message>
        <source>A bar starts at</source>
        <translation>小節の始まる時刻</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Tier of beats</source>
        <translation>拍の層</translation>
    </message>
    <message>
        <source>Beats in a bar</source>
        <translation>1 小節の拍数</translation>
    </message>
    <message>
        <source>Note value of a beat</source>
        <translation>1 拍の音価</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>最小の音価</translation>
    </message>
    <message>
        <source>Quarter notes</source>
        <translation>4 分音符</translation>
    </message>
    <message>
        <source>Eighth notes</source>
        <translation>8 分音符</translation>
    </message>
    <message>
        <source>Eighth-note triplets</source>
        <translation>8 分 3 連符</translation>
    </message>
    <message>
        <source>Sixteenth notes</source>
        <translation>16 分音符</translation>
    </message>
    <message>
        <source>Sixteenth-note triplets</source>
        <translation>16 分 3 連符</translation>
    </message>
    <message>
        <source>Thirty-second notes</source>
        <translation>32 分音符</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>記譜法</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>書き出す…</translation>
    </message>
    <message>
        <source>Metre</source>
        <translation>拍子</translation>
    </message>
    <message>
        <source>As in the imported score</source>
        <translation>読み込んだ楽譜のとおり</translation>
    </message>
    <message>
        <source>Free, without a metre</source>
        <translation>自由リズム（拍子なし）</translation>
    </message>
    <message>
        <source>At a steady tempo</source>
        <translation>一定のテンポで</translation>
    </message>
    <message>
        <source>On a tier of beats</source>
        <translation>拍の層に合わせて</translation>
    </message>
    <message>
        <source>The singer’s tuning is taken out, and stated under the first bar. Each note is then on its nearest semitone.</source>
        <translation>歌い手の基準音のずれを除いて最初の小節の下に記し、各音符を最も近い半音に書きます。</translation>
    </message>
    <message>
        <source>Over each note stands how far it is sung from its semitone, once the singer’s tuning is taken out.</source>
        <translation>歌い手の基準音のずれを除いたうえで、半音からのずれを各音符の上に記します。</translation>
    </message>
    <message>
        <source>For programs that read microtones. MuseScore drops the fractions, and shows many notes on a wrong semitone.</source>
        <translation>微分音を読めるソフト向けです。MuseScore は端数を捨てるため、多くの音符が半音ずれて表示されます。</translation>
    </message>
    <message>
        <source>With its tempo, metre, note values and spelling.</source>
        <translation>テンポ、拍子、音価、異名同音の書き分けを保ちます。</translation>
    </message>
    <message>
        <source>A bar for each phrase, and one plain note value for each note.</source>
        <translation>フレーズごとに 1 小節とし、各音符を単純な音価 1 つで書きます。</translation>
    </message>
    <message>
        <source>With no metre, and a tempo that suits the notes’ lengths.</source>
        <translation>拍子は書かず、音符の長さに合うテンポを使います。</translation>
    </message>
    <message>
        <source>In 6/8, 9/8 and 12/8, the tempo counts dotted beats.</source>
        <translation>6/8、9/8、12/8 では、付点音符を 1 拍としてテンポを数えます。</translation>
    </message>
    <message>
        <source>Each point is a beat, and one labelled 1 starts a bar.</source>
        <translation>各点が 1 拍で、ラベルが 1 の点から小節が始まります。</translation>
    </message>
    <message>
        <source>The take has no tier of beats yet. Add a point tier, and press Enter on each beat while it plays.</source>
        <translation>このテイクにはまだ拍の層がありません。点層を追加し、再生しながら拍ごとに Enter を押してください。</translation>
    </message>
</context>
<context>
    <name>NoteAnnotator</name>
    <message>
        <source>Mark Note</source>
        <translation>音符の追加</translation>
    </message>
    <message>
        <source>Merge Notes</source>
        <translation>音符の結合</translation>
    </message>
    <message>
        <source>Delete Command</source>
        <translation>指令の削除</translation>
    </message>
    <message>
        <source>Delete Notes</source>
        <translation>音符の削除</translation>
    </message>
</context>
<context>
    <name>NoteTools</name>
    <message>
        <source>Move Boundary</source>
        <translation>境界の移動</translation>
    </message>
    <message>
        <source>Drag to move the boundary; with Shift, to open a rest. Alt+Backspace merges.</source>
        <translation>ドラッグで境界を動かします。Shift を押しながらだと休符が入ります。Alt+Backspace で結合します。</translation>
    </message>
    <message>
        <source>Move Note</source>
        <translation>音符の移動</translation>
    </message>
    <message>
        <source>Click to select, drag to move, double-click for the lyric. Ctrl+click splits.</source>
        <translation>クリックで選択、ドラッグで移動、ダブルクリックで歌詞を入力。Ctrl+クリックで分割します。</translation>
    </message>
    <message>
        <source>Split Note</source>
        <translation>音符の分割</translation>
    </message>
    <message>
        <source>Mark Onset</source>
        <translation>開始点の追加</translation>
    </message>
    <message>
        <source>There is no room for a note so near a boundary.</source>
        <translation>境界に近すぎて、音符を置けません。</translation>
    </message>
    <message>
        <source>Click to mark an onset, which splits the note.</source>
        <translation>クリックで開始点を付け、音符を分割します。</translation>
    </message>
    <message>
        <source>Click to start a note here.</source>
        <translation>クリックで、ここから音符を始めます。</translation>
    </message>
    <message>
        <source>Change Pitch</source>
        <translation>音高の変更</translation>
    </message>
    <message>
        <source>Drag to change the note’s pitch; with Shift, in semitones.</source>
        <translation>ドラッグで音符の音高を変えます。Shift で半音単位になります。</translation>
    </message>
</context>
<context>
    <name>OtherTakeChoice</name>
    <message>
        <source>Change %1</source>
        <translation>%1の変更</translation>
    </message>
    <message>
        <source>Another take</source>
        <translation>別のテイク</translation>
    </message>
</context>
<context>
    <name>OutOfDateText</name>
    <message>
        <source>The pitch track</source>
        <translation>F0 軌跡</translation>
    </message>
    <message>
        <source>Analyse the take again, in the Pitch panel.</source>
        <translation>「基本周波数」パネルで、テイクを分析し直してください。</translation>
    </message>
    <message>
        <source>%1 is out of date: %2.</source>
        <translation>%1は更新が必要です（%2）。</translation>
    </message>
    <message>
        <source>%1 is out of date in part, first at %3 s: %2.</source>
        <translation>%1は一部の更新が必要です（最初は %3 秒。%2）。</translation>
    </message>
    <message>
        <source>“%1” is no longer in the project</source>
        <translation>「%1」がプロジェクトにありません</translation>
    </message>
    <message>
        <source>%1 of “%2” has changed</source>
        <translation>「%2」の%1が変わりました</translation>
    </message>
    <message>
        <source>%1 has changed</source>
        <translation>%1が変わりました</translation>
    </message>
</context>
<context>
    <name>PhoneFiles</name>
    <message>
        <source>it holds no kana and no phones.</source>
        <translation>仮名も音素もありません。</translation>
    </message>
    <message>
        <source>it holds no phones with their times.</source>
        <translation>時刻付きの音素がありません。</translation>
    </message>
    <message>
        <source>Phone %1, %2, is unknown. The model has: %3.</source>
        <translation>%1 番目の音素%2は未知です。モデルにある音素：%3。</translation>
    </message>
</context>
<context>
    <name>PhoneLanes</name>
    <message>
        <source>Move Boundary</source>
        <translation>境界の移動</translation>
    </message>
    <message>
        <source>Click to hear it.</source>
        <translation>クリックで聴けます。</translation>
    </message>
    <message>
        <source>Syllables</source>
        <translation>音節</translation>
    </message>
    <message>
        <source>Phones</source>
        <translation>音素</translation>
    </message>
    <message>
        <source>marked as not in the text</source>
        <translation>詞章にない音（指定）</translation>
    </message>
    <message>
        <source>not in the text</source>
        <translation>詞章にない音</translation>
    </message>
    <message>
        <source>Not found: %1</source>
        <translation>未検出：%1</translation>
    </message>
    <message>
        <source>Drag the boundary anywhere. It is then fixed, and the phones around it are aligned again.</source>
        <translation>境界はどこへでもドラッグできます。その境界は固定され、周りの音素が対応付け直されます。</translation>
    </message>
    <message>
        <source>Paste the libretto into the Noh tab.</source>
        <translation>「能」パネルの「詞章」ページに、詞章を貼り付けてください。</translation>
    </message>
    <message>
        <source>A fixed boundary, or the recording’s end, is in the way.</source>
        <translation>固定した境界または録音の端より先へは動かせません。</translation>
    </message>
    <message>
        <source>Noh ▸ Align the Text (Ctrl+L) places the text in the recording.</source>
        <translation>「能 ▸ 詞章を対応付け」（Ctrl+L）で、詞章を録音に対応付けます。</translation>
    </message>
</context>
<context>
    <name>PitchAxisText</name>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 c</source>
        <translation>%1 c</translation>
    </message>
    <message>
        <source>Pitch, in cents from %1 Hz</source>
        <translation>基本周波数（%1 Hz からのセント）</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>基本周波数</translation>
    </message>
</context>
<context>
    <name>PitchColumn</name>
    <message>
        <source>Pitch is given in</source>
        <translation>音高や F0 の単位</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>MIDI note numbers</source>
        <translation>MIDI ノート番号</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a note name such as F#4.</source>
        <translation>%1は数でも、F#4 のような音名でもありません。</translation>
    </message>
    <message>
        <source>the pitch %1 lies outside C0 to C9 (16.4 to 8372 Hz).</source>
        <translation>音高%1は C0〜C9（16.4〜8372 Hz）の範囲外です。</translation>
    </message>
    <message>
        <source>cents, with A4 at 6900</source>
        <translation>セント（A4 が 6900）</translation>
    </message>
    <message>
        <source>cents from C0, with A4 at 5700</source>
        <translation>C0 からのセント（A4 が 5700）</translation>
    </message>
    <message>
        <source>cents from A4</source>
        <translation>A4 からのセント</translation>
    </message>
    <message>
        <source>cents from 55 Hz</source>
        <translation>55 Hz からのセント</translation>
    </message>
    <message>
        <source>cents from 10 Hz</source>
        <translation>10 Hz からのセント</translation>
    </message>
    <message>
        <source>note names in which a1 is 440 Hz</source>
        <translation>a1 を 440 Hz とする音名</translation>
    </message>
</context>
<context>
    <name>PortAudio</name>
    <message>
        <source>The sound device “%1” cannot be opened (%2).</source>
        <translation>サウンドデバイス「%1」を開けません（%2）。</translation>
    </message>
</context>
<context>
    <name>PortAudioOutput</name>
    <message>
        <source>No sound device was found. Everything but playback works, and what would be heard can be exported.</source>
        <translation>サウンドデバイスが見つかりません。再生以外の機能はすべて使え、音はファイルに書き出せます。</translation>
    </message>
</context>
<context>
    <name>PreferencePages</name>
    <message>
        <source>There are more than %1 different stimuli. Choose one item.</source>
        <translation>刺激が %1 種類を超えています。項目を 1 つ選んでください。</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>推定値</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>標準誤差</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % 下限</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % 上限</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>推定済み</translation>
    </message>
    <message>
        <source>separated</source>
        <translation>完全分離</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>不定</translation>
    </message>
    <message>
        <source>Log odds</source>
        <translation>対数オッズ</translation>
    </message>
    <message>
        <source>Perfect separation: no answer goes against %1, so there is no finite estimate.</source>
        <translation>完全分離：%1 に反する回答がないため、有限の推定値がありません。</translation>
    </message>
    <message>
        <source>Perfect separation: no answer speaks for %1, so there is no finite estimate.</source>
        <translation>完全分離：%1 を支持する回答がないため、有限の推定値がありません。</translation>
    </message>
    <message>
        <source>These answers cannot determine %1.</source>
        <translation>これらの回答からは %1 を決められません。</translation>
    </message>
    <message>
        <source>How often the row was chosen over the column.</source>
        <translation>行の刺激が、列の刺激との比較で選ばれた回数。</translation>
    </message>
    <message>
        <source>Winner</source>
        <translation>選ばれた刺激</translation>
    </message>
    <message>
        <source>Loser</source>
        <translation>選ばれなかった刺激</translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation>刺激</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>相手</translation>
    </message>
    <message>
        <source>Wins</source>
        <translation>勝ち数</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>負け数</translation>
    </message>
    <message>
        <source>A stimulus that scores 1 more than another is chosen over it 73 % of the time.</source>
        <translation>尺度値が 1 高い刺激は、73 % の確率で相手より選ばれます。</translation>
    </message>
    <message>
        <source>The labels name no factors. Label every sound with the same letters and a level for each, as in Q0F1E0.</source>
        <translation>ラベルから要因を読み取れません。Q0F1E0 のように、要因を表す文字とその水準を、すべての音のラベルに書いてください。</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>要因</translation>
    </message>
    <message>
        <source>Preference difference</source>
        <translation>選好の差</translation>
    </message>
    <message>
        <source>Two-sided binomial tests, not corrected for their number. The interval is of the share of wins.</source>
        <translation>両側の二項検定で、多重比較の補正はしていません。区間は勝率のものです。</translation>
    </message>
    <message>
        <source>What one step of each factor adds to the log odds of being chosen.</source>
        <translation>各要因が 1 段階上がると、選ばれる対数オッズがどれだけ増えるかを示します。</translation>
    </message>
    <message>
        <source>Over listeners:
standard error</source>
        <translation>聴取者単位
標準誤差</translation>
    </message>
</context>
<context>
    <name>ProjectFile</name>
    <message>
        <source>it is not a Fushi project.</source>
        <translation>Fushi のプロジェクトではありません。</translation>
    </message>
    <message>
        <source>it was saved by a newer Fushi, in format %1. This one reads up to format %2; please update it.</source>
        <translation>より新しい Fushi が形式 %1 で保存したファイルです。この Fushi で読めるのは形式 %2 までです。Fushi を更新してください。</translation>
    </message>
    <message>
        <source>is that of another take too</source>
        <translation>が、ほかのテイクと重複しています</translation>
    </message>
    <message>
        <source>the project would be larger than %1 MB, and could not be opened again. Remove some takes.</source>
        <translation>プロジェクトが %1 MB を超え、開けなくなってしまいます。テイクを減らしてください。</translation>
    </message>
    <message>
        <source>this is a take&apos;s recording, which Fushi never changes. Choose another name.</source>
        <translation>テイクの録音です。Fushi は録音を変更しません。別の名前を選んでください。</translation>
    </message>
</context>
<context>
    <name>QShortcut</name>
    <message>
        <source>Backspace</source>
        <translation>Backspace</translation>
    </message>
</context>
<context>
    <name>Reading</name>
    <message>
        <source>it is in no format of notes, pitch or labels that Fushi reads.</source>
        <translation>Fushi が読める音符、F0、ラベルの形式ではありません。</translation>
    </message>
    <message>
        <source>it holds no notes, pitch or labels.</source>
        <translation>音符も F0 もラベルもありません。</translation>
    </message>
    <message>
        <source>the data ends too early; the file is cut short or damaged.</source>
        <translation>データが途中で終わっています。ファイルが切れているか、壊れています。</translation>
    </message>
    <message>
        <source>byte %1: %2</source>
        <translation>%1 バイト目：%2</translation>
    </message>
    <message>
        <source>Only the top of each chord was kept. Notes left out: %1.</source>
        <translation>和音は最高音だけを残しました。省いた音符：%1。</translation>
    </message>
    <message>
        <source>its times are in %1, and not in milliseconds.</source>
        <translation>時刻の単位が、ミリ秒ではなく%1です。</translation>
    </message>
    <message>
        <source>Its time starts %1 s into the recording, and the labels were moved to match.</source>
        <translation>時刻の原点が録音の %1 秒にあるため、ラベルをそれに合わせて動かしました。</translation>
    </message>
    <message>
        <source>the annotation names a time slot that does not exist.</source>
        <translation>注釈が、存在しないタイムスロットを参照しています。</translation>
    </message>
    <message>
        <source>the annotation %1 has no time, nor has any that it refers to.</source>
        <translation>注釈%1にも、その参照先にも時刻がありません。</translation>
    </message>
    <message>
        <source>%1 is not a start, an end and a label.</source>
        <translation>%1は、開始、終了、ラベルの並びではありません。</translation>
    </message>
    <message>
        <source>the label ends before it starts.</source>
        <translation>ラベルの終了が、開始より前です。</translation>
    </message>
    <message>
        <source>%1 is not a kind of tier.</source>
        <translation>%1は層の種類ではありません。</translation>
    </message>
    <message>
        <source>the interval ends before it starts.</source>
        <translation>区間の終了が、開始より前です。</translation>
    </message>
    <message>
        <source>there is no tier %1.</source>
        <translation>層 %1 はありません。</translation>
    </message>
    <message>
        <source>it holds a Praat %1; Fushi reads TextGrid, Pitch and PitchTier.</source>
        <translation>Praat の%1です。Fushi が読むのは TextGrid、Pitch、PitchTier です。</translation>
    </message>
    <message>
        <source>more follows than the file announces; a count above is too small.</source>
        <translation>宣言された個数より多くの内容が続いています。上にある個数が小さすぎます。</translation>
    </message>
    <message>
        <source>a number should stand here, not %1.</source>
        <translation>ここには%1ではなく数が必要です。</translation>
    </message>
    <message>
        <source>%1 is not a possible count.</source>
        <translation>%1 は個数としてありえません。</translation>
    </message>
    <message>
        <source>text in quotes should stand here, not %1.</source>
        <translation>ここには%1ではなく、引用符で囲んだ文字列が必要です。</translation>
    </message>
    <message>
        <source>a quotation mark opens here and never closes.</source>
        <translation>ここで始まる引用符が閉じられていません。</translation>
    </message>
    <message>
        <source>a quotation mark within a text must be doubled.</source>
        <translation>文字列の中の引用符は、2 つ重ねる必要があります。</translation>
    </message>
    <message>
        <source>the file ends before all that it announces.</source>
        <translation>宣言された内容の途中で、ファイルが終わっています。</translation>
    </message>
    <message>
        <source>%3 has a time of %1 s, beyond the limit of %2 hours.</source>
        <translation>%3の時刻 %1 秒が、上限の %2 時間を超えています。</translation>
    </message>
    <message>
        <source>its %1 can be one of %2, but not %3.</source>
        <translation>%1 は %2 のいずれかです（%3は使えません）。</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>Unicode (UTF-8)</source>
        <translation>Unicode（UTF-8）</translation>
    </message>
    <message>
        <source>Japanese (Shift_JIS)</source>
        <translation>日本語（Shift_JIS）</translation>
    </message>
    <message>
        <source>Japanese (EUC-JP)</source>
        <translation>日本語（EUC-JP）</translation>
    </message>
    <message>
        <source>Western (Windows-1252)</source>
        <translation>西欧（Windows-1252）</translation>
    </message>
    <message>
        <source>Western (Mac Roman)</source>
        <translation>西欧（Mac Roman）</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>中欧（Windows-1250）</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>キリル文字（Windows-1251）</translation>
    </message>
    <message>
        <source>Turkish (Windows-1254)</source>
        <translation>トルコ語（Windows-1254）</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB18030)</source>
        <translation>簡体字中国語（GB18030）</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁体字中国語（Big5）</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>韓国語（EUC-KR）</translation>
    </message>
    <message>
        <source>Notes in %2 that have no length or lie outside C0 to C9 were left out: %1.</source>
        <translation>%2の音符のうち、長さがないか C0〜C9 の範囲外のもの %1 個を省きました。</translation>
    </message>
    <message>
        <source>Pitch points in %2 that lie before zero or outside C0 to C9 were left out: %1.</source>
        <translation>%2の F0 の点のうち、時刻 0 より前か C0〜C9 の範囲外のもの %1 個を省きました。</translation>
    </message>
    <message>
        <source>Where %1 has several pitches at one time, the first was taken.</source>
        <translation>%1で同じ時刻に複数の F0 がある箇所は、最初のものを使いました。</translation>
    </message>
    <message>
        <source>the label at %1 s in %2 ends before it starts.</source>
        <translation>%2の %1 秒のラベルは、終了が開始より前です。</translation>
    </message>
    <message>
        <source>The labels of %2 overlap, or mix points with intervals, and were put on %1 tiers.</source>
        <translation>%2のラベルは重なっているか、点と区間が混在しているため、%1 個の層に分けました。</translation>
    </message>
    <message>
        <source>the header gives no unit of time.</source>
        <translation>ヘッダーに時間の単位がありません。</translation>
    </message>
    <message>
        <source>it is larger than %1 MB, the limit for MIDI.</source>
        <translation>MIDI の上限 %1 MB を超えています。</translation>
    </message>
    <message>
        <source>it does not start as a MIDI file does.</source>
        <translation>先頭が MIDI ファイルのものではありません。</translation>
    </message>
    <message>
        <source>Track %1</source>
        <translation>トラック %1</translation>
    </message>
    <message>
        <source>%2, channel %1</source>
        <translation>%2、チャンネル %1</translation>
    </message>
    <message>
        <source>a number is longer than MIDI allows.</source>
        <translation>MIDI で許されるより長い数があります。</translation>
    </message>
    <message>
        <source>an event does not say what kind it is.</source>
        <translation>種類の示されていないイベントがあります。</translation>
    </message>
    <message>
        <source>read once, as written</source>
        <translation>記譜どおり 1 回だけ読む</translation>
    </message>
    <message>
        <source>played out</source>
        <translation>展開する</translation>
    </message>
    <message>
        <source>Verse</source>
        <translation>歌詞の番号</translation>
    </message>
    <message>
        <source>The score gives no tempo, so 120 quarter notes a minute were taken.</source>
        <translation>楽譜にテンポがないため、4 分音符 = 120 としました。</translation>
    </message>
    <message>
        <source>%1, voice %2</source>
        <translation>%1、声部 %2</translation>
    </message>
    <message>
        <source>a pitch needs a step from A to G, and an octave.</source>
        <translation>音高には、A〜G の音名とオクターブが必要です。</translation>
    </message>
    <message>
        <source>the divisions of a quarter note must be above zero.</source>
        <translation>4 分音符の分割数は、正の数である必要があります。</translation>
    </message>
    <message>
        <source>a duration cannot be negative.</source>
        <translation>音価を負にはできません。</translation>
    </message>
    <message>
        <source>the sample rate must be above zero.</source>
        <translation>サンプリング周波数は、正の数である必要があります。</translation>
    </message>
    <message>
        <source>The layer %1 holds no notes, pitch or labels, and was left out.</source>
        <translation>レイヤー%1には音符も F0 もラベルもないため、省きました。</translation>
    </message>
    <message>
        <source>Times are given in</source>
        <translation>時刻の単位</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>milliseconds</source>
        <translation>ミリ秒</translation>
    </message>
    <message>
        <source>units of 100 ns (HTK)</source>
        <translation>100 ns 単位（HTK）</translation>
    </message>
    <message>
        <source>samples at 44.1 kHz</source>
        <translation>44.1 kHz のサンプル数</translation>
    </message>
    <message>
        <source>samples at 48 kHz</source>
        <translation>48 kHz のサンプル数</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 MB, the limit for this kind of file.</source>
        <translation>展開すると、この種類のファイルの上限 %1 MB を超えます。</translation>
    </message>
    <message>
        <source>its compressed data is cut short or damaged.</source>
        <translation>圧縮データが切れているか、壊れています。</translation>
    </message>
    <message>
        <source>the archive lacks its score, %1.</source>
        <translation>アーカイブに、楽譜%1がありません。</translation>
    </message>
    <message>
        <source>it is XML that starts with %1, and not MusicXML, ELAN or Sonic Visualiser.</source>
        <translation>%1で始まる XML で、MusicXML、ELAN、Sonic Visualiser のどれでもありません。</translation>
    </message>
    <message>
        <source>an element has more than %1 attributes, which is the limit.</source>
        <translation>属性が上限の %1 個を超える要素があります。</translation>
    </message>
    <message>
        <source>it is larger than %1 MB, the limit for XML.</source>
        <translation>XML の上限 %1 MB を超えています。</translation>
    </message>
    <message>
        <source>its XML is cut short or damaged (%1)</source>
        <translation>XML が切れているか、壊れています（%1）</translation>
    </message>
    <message>
        <source>it declares XML entities, which no such file needs and Fushi does not expand.</source>
        <translation>XML の実体を宣言しています。この種のファイルには不要で、Fushi は展開しません。</translation>
    </message>
    <message>
        <source>its elements are nested more than %1 deep, which is the limit.</source>
        <translation>要素の入れ子が、上限の %1 段を超えています。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; lacks its %2.</source>
        <translation>&lt;%1&gt; に %2 がありません。</translation>
    </message>
    <message>
        <source>%2 in &lt;%1&gt; is not a number.</source>
        <translation>&lt;%1&gt; の%2が数ではありません。</translation>
    </message>
    <message>
        <source>it has more than %L1 notes, which is the limit.</source>
        <translation>音符の数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>it has more than %L1 labels, which is the limit.</source>
        <translation>ラベルの数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>it has more than %L1 bars in all its parts, which is the limit.</source>
        <translation>全パートの小節の数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>it has more than %L1 time slots, which is the limit.</source>
        <translation>タイムスロットの数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>it has more than %L1 pitch points, which is the limit.</source>
        <translation>F0 の点の数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>it has more than %L1 points in all its layers, which is the limit.</source>
        <translation>全レイヤーの点の数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>it has more than %L1 parts or tracks, which is the limit.</source>
        <translation>パートまたはトラックの数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>it needs more than %L1 tiers, which is the limit. Labels that overlap need a tier each.</source>
        <translation>必要な層の数が上限の %L1 を超えています。重なるラベルには、それぞれ別の層が必要です。</translation>
    </message>
    <message>
        <source>it has more than %L1 layers, which is the limit.</source>
        <translation>レイヤーの数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>%1 is not a start and an end.</source>
        <translation>%1は開始と終了の時刻ではありません。</translation>
    </message>
    <message>
        <source>The file does not say how far these accidentals move a note, so they were read as naturals: %1.</source>
        <translation>次の変化記号は変化量がファイルに書かれていないため、ナチュラルとして読みました：%1。</translation>
    </message>
    <message>
        <source>It says dal segno but has no sign, so it was taken from the start.</source>
        <translation>ダル・セーニョがありますがセーニョ記号がないため、曲の初めに戻りました。</translation>
    </message>
    <message>
        <source>Repeats, da capo and dal segno are</source>
        <translation>反復記号、ダ・カーポ、ダル・セーニョの扱い</translation>
    </message>
    <message>
        <source>it is a zip archive, but neither compressed MusicXML nor a workbook. If it is a spreadsheet, save it as .xlsx or CSV.</source>
        <translation>ZIP ファイルですが、圧縮 MusicXML でも Excel ブックでもありません。表計算のファイルなら .xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>Its grace notes were left out, because the score gives them no time.</source>
        <translation>装飾音符は楽譜上に時間がないため、省きました。</translation>
    </message>
    <message>
        <source>A guess: %1 %2.</source>
        <translation>%1は「%2」と推測しました。</translation>
    </message>
</context>
<context>
    <name>RecordDialog</name>
    <message>
        <source>Record a Take</source>
        <translation>テイクの録音</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Singer</source>
        <translation>歌い手</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Start or stop. The sound goes to the disk as it comes.</source>
        <translation>録音を開始または停止します。音は、その都度ディスクに書き込まれます。</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>測定</translation>
    </message>
    <message>
        <source>Play a short noise and listen for it. Hold the headphones to the microphone</source>
        <translation>短い雑音を鳴らして測ります。ヘッドホンをマイクに近づけてください</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>変更…</translation>
    </message>
    <message>
        <source>Choose where new recordings are kept</source>
        <translation>新しい録音の保存先を選びます</translation>
    </message>
    <message>
        <source>Folder for Recordings</source>
        <translation>録音の保存先</translation>
    </message>
    <message>
        <source>Kept in</source>
        <translation>保存先</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Go back to the takes</source>
        <translation>テイクに戻ります</translation>
    </message>
    <message>
        <source>Sing a loud note. The level should stay below −6 dB.</source>
        <translation>大きな声で歌ってみてください。レベルは −6 dB 以下に収めます。</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>無音</translation>
    </message>
    <message>
        <source>Recording: %1 s</source>
        <translation>録音中：%1 秒</translation>
    </message>
    <message>
        <source>Listening for the test sound…</source>
        <translation>試験音を待っています…</translation>
    </message>
    <message>
        <source>Measured. Takes will be in time with what is played.</source>
        <translation>測定しました。テイクは、再生する音と時間が揃います。</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>何も録音されませんでした。</translation>
    </message>
    <message>
        <source>Change Role</source>
        <translation>役割の変更</translation>
    </message>
    <message>
        <source>“%1” has been added, %2 s long.</source>
        <translation>「%1」（%2 秒）を追加しました。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>録音…</translation>
    </message>
    <message>
        <source>Level of %1</source>
        <translation>%1 の音量</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>How loud it is in the headphones.</source>
        <translation>ヘッドホンで聞こえる音量。</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>The voice to sing along with. For a Solo take, choose Nothing.</source>
        <translation>合わせて歌う声。独唱のテイクでは「なし」を選びます。</translation>
    </message>
    <message>
        <source>Accompaniment</source>
        <translation>伴奏</translation>
    </message>
    <message>
        <source>It plays in time with the guide, or alone for a Solo take.</source>
        <translation>ガイドに合わせて鳴ります。独唱のテイクでは単独で鳴ります。</translation>
    </message>
    <message>
        <source>The take is named after her. Takes with the same name here are one singer’s.</source>
        <translation>この名前がテイク名になります。ここが同じ名前のテイクは同じ歌い手のものとして扱われます。</translation>
    </message>
    <message>
        <source>The guide and the accompaniment are the same take. Choose Nothing for one.</source>
        <translation>ガイドと伴奏が同じテイクです。どちらかを「なし」にしてください。</translation>
    </message>
    <message>
        <source>The delay of this microphone and these headphones has not been measured. The system may report too little, and the singer would then seem late.</source>
        <translation>このマイクとヘッドホンの遅延はまだ測定されていません。システムが報告する遅延が小さすぎると、歌い手が遅れているように見えます。</translation>
    </message>
    <message>
        <source>Hold the headphones to the microphone and press Measure. A short noise will play.</source>
        <translation>ヘッドホンをマイクに近づけて「測定」を押してください。短い雑音が鳴ります。</translation>
    </message>
    <message>
        <source>Record Without Measuring</source>
        <translation>測定せずに録音</translation>
    </message>
    <message>
        <source>Record a new take, alone or along with the guide and an accompaniment</source>
        <translation>単独で、またはガイドと伴奏に合わせて、新しいテイクを録音します</translation>
    </message>
    <message>
        <source>If she hears “%1”, it starts at the cursor, at %2 s.</source>
        <translation>「%1」を聴かせる場合は、カーソルの位置（%2 秒）から再生されます。</translation>
    </message>
</context>
<context>
    <name>Recording</name>
    <message>
        <source>The sound input has stopped answering.</source>
        <translation>音の入力が応答しなくなりました。</translation>
    </message>
    <message>
        <source>The computer fell behind, so the recording has a gap and may be out of time after it.</source>
        <translation>処理が追いつかず、録音に欠落があります。その後は時間がずれているかもしれません。</translation>
    </message>
    <message>
        <source>The input was too loud in places, and has clipped.</source>
        <translation>入力が大きすぎて、音が割れた箇所があります。</translation>
    </message>
    <message>
        <source>The disk could not keep up with the recording.</source>
        <translation>ディスクへの書き込みが、録音に追いつきませんでした。</translation>
    </message>
    <message>
        <source>The measurement was stopped.</source>
        <translation>測定を中止しました。</translation>
    </message>
    <message>
        <source>The input did not hear the test sound. Hold the headphones to the microphone, and try again.</source>
        <translation>入力に試験音が届きませんでした。ヘッドホンをマイクに近づけて、もう一度試してください。</translation>
    </message>
    <message>
        <source>The recording is wholly silent. Check that the microphone is not muted, and that Fushi is allowed to use it.</source>
        <translation>録音が完全に無音です。マイクがミュートされていないか、Fushi にマイクの使用が許可されているかを確かめてください。</translation>
    </message>
</context>
<context>
    <name>Recovery</name>
    <message>
        <source>a project that was never saved</source>
        <translation>名前のないプロジェクト</translation>
    </message>
    <message>
        <source>Recover Work</source>
        <translation>作業の復元</translation>
    </message>
    <message>
        <source>Fushi stopped with unsaved work in %1. It kept a copy on %2. Recover it?</source>
        <translation>%1に未保存の作業を残したまま、Fushi が終了しました。%2 のバックアップがあります。復元しますか？</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Delete the Copy</source>
        <translation>バックアップを削除</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>次回に確認</translation>
    </message>
    <message>
        <source>The copy cannot be read, so the project opens as it was last saved.</source>
        <translation>バックアップを読めないため、最後に保存した状態でプロジェクトを開きます。</translation>
    </message>
    <message>
        <source>The copy cannot be read.</source>
        <translation>バックアップを読めません。</translation>
    </message>
</context>
<context>
    <name>RepairPanel</name>
    <message>
        <source>Drag to Select</source>
        <translation>ドラッグで選択</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>A drag in the pitch lane selects</source>
        <translation>基本周波数のレーンをドラッグして、範囲を選択します</translation>
    </message>
    <message>
        <source>Drag to Draw</source>
        <translation>ドラッグで描画</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>描画</translation>
    </message>
    <message>
        <source>A drag in the pitch lane draws the pitch</source>
        <translation>基本周波数のレーンをドラッグして、F0 を描きます</translation>
    </message>
    <message>
        <source>Drag to Erase</source>
        <translation>ドラッグで消去</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>A drag in the pitch lane erases the pitch</source>
        <translation>基本周波数のレーンをドラッグして、F0 を消します</translation>
    </message>
    <message>
        <source>Drag a Band</source>
        <translation>ドラッグで帯域指定</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>帯域</translation>
    </message>
    <message>
        <source>A drag in the pitch lane makes a box, within which the pitch is tracked again</source>
        <translation>基本周波数のレーンをドラッグして枠を作り、その中で F0 を抽出し直します</translation>
    </message>
    <message>
        <source>Octave &amp;Up</source>
        <translation>オクターブ上へ(&amp;U)</translation>
    </message>
    <message>
        <source>Move the selected pitch up by an octave</source>
        <translation>選択範囲の F0 を 1 オクターブ上げます</translation>
    </message>
    <message>
        <source>Octave &amp;Down</source>
        <translation>オクターブ下へ(&amp;D)</translation>
    </message>
    <message>
        <source>Move the selected pitch down by an octave</source>
        <translation>選択範囲の F0 を 1 オクターブ下げます</translation>
    </message>
    <message>
        <source>&amp;Other Candidates</source>
        <translation>ほかの候補(&amp;O)</translation>
    </message>
    <message>
        <source>Show the other lines that the tracker found in the selection, or take the next of them</source>
        <translation>選択範囲で見つかったほかの軌跡を表示するか、次の候補を採用します</translation>
    </message>
    <message>
        <source>&amp;Erase Selection</source>
        <translation>選択範囲を消去(&amp;E)</translation>
    </message>
    <message>
        <source>Make the selection unvoiced</source>
        <translation>選択範囲を無声にします</translation>
    </message>
    <message>
        <source>&amp;Clear Corrections</source>
        <translation>修正を取り消す(&amp;C)</translation>
    </message>
    <message>
        <source>Give the selection, or the take, back to the tracker</source>
        <translation>選択範囲またはテイクの F0 を、抽出したままの状態に戻します</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>F0 の修正</translation>
    </message>
    <message>
        <source>Corrections have their own colour, and outlast a new analysis.</source>
        <translation>修正は別の色で示され、分析し直しても残ります。</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Out of date</source>
        <translation>要更新</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>RunMerging</name>
    <message>
        <source>%1 (as exported)</source>
        <translation>%1（書き出し時）</translation>
    </message>
    <message>
        <source>it holds no answers from a test’s page. They start with “FUSHI-ANSWERS”.</source>
        <translation>実験のページの回答が含まれていません。回答は「FUSHI-ANSWERS」で始まります。</translation>
    </message>
    <message>
        <source>this is another test, or one of the two was changed after it was copied. Open it as a test of its own.</source>
        <translation>別の実験か、複製したあとでどちらかが変更されています。独立した実験として開いてください。</translation>
    </message>
    <message>
        <source>this folder holds no answers.</source>
        <translation>このフォルダーに回答はありません。</translation>
    </message>
    <message>
        <source>a class has at most %L1 listeners.</source>
        <translation>教室の聴取者は %L1 人までです。</translation>
    </message>
    <message>
        <source>it holds the answers to another test.</source>
        <translation>別の実験の回答が入っています。</translation>
    </message>
    <message>
        <source>Some answers were given before the test was last changed. They are kept, with the test as it was then, as a test of its own in %1.</source>
        <translation>実験を変更する前の内容に対する回答がありました。当時の内容とともに、別の実験として %1 に保存しました。</translation>
    </message>
</context>
<context>
    <name>SegmentationReport</name>
    <message>
        <source>%1 onsets of the text’s %2 are compared, and differ by %3 ms on average.</source>
        <translation>詞章の %2 個の開始点のうち %1 個を比較しました。差は平均 %3 ms です。</translation>
    </message>
    <message>
        <source>The two lines differ by %1 cents.</source>
        <translation>2 つの旋律線の差は %1 セントです。</translation>
    </message>
    <message>
        <source>With pitches in the score, the lines are compared too.</source>
        <translation>節付に音位があれば、旋律線も比較します。</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>句</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>詞章</translation>
    </message>
    <message>
        <source>Onsets</source>
        <translation>開始点の数</translation>
    </message>
    <message>
        <source>Onset error (s)</source>
        <translation>開始点の誤差（秒）</translation>
    </message>
    <message>
        <source>Line error (cents)</source>
        <translation>旋律線の誤差（セント）</translation>
    </message>
    <message>
        <source>Onset error (ms)</source>
        <translation>開始点の誤差（ms）</translation>
    </message>
    <message>
        <source>Aligned</source>
        <translation>対応付け</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Click a heading to sort, or a row to go there.</source>
        <translation>見出しをクリックすると並べ替え、行をクリックするとその位置へ移ります。</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>音素</translation>
    </message>
    <message>
        <source>Aligned (s)</source>
        <translation>対応付け（秒）</translation>
    </message>
    <message>
        <source>Label (s)</source>
        <translation>ラベル（秒）</translation>
    </message>
    <message>
        <source>Difference (s)</source>
        <translation>差（秒）</translation>
    </message>
    <message>
        <source>Errors by phrase</source>
        <translation>句ごとの誤差</translation>
    </message>
    <message>
        <source>Both lines</source>
        <translation>2 つの旋律線</translation>
    </message>
    <message>
        <source>Errors by phone</source>
        <translation>音素ごとの誤差</translation>
    </message>
    <message>
        <source>Add a label file, or choose a tier. Its labels can be taken as the phones, or compared with an alignment of the same text.</source>
        <translation>ラベルファイルを追加するか、層を選んでください。そのラベルを音素の境界にしたり、同じ詞章の対応付けと比べたりできます。</translation>
    </message>
</context>
<context>
    <name>ShoutAdditionPage</name>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>変調周波数</translation>
    </message>
    <message>
        <source>How fast the pitch and the spectrum shake. The paper found about 70 Hz.</source>
        <translation>F0 とスペクトルが揺れる速さ。論文では約 70 Hz です。</translation>
    </message>
    <message>
        <source>Q: pitch</source>
        <translation>Q：基本周波数</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>セント</translation>
    </message>
    <message>
        <source>How far the pitch swings each way.</source>
        <translation>F0 が上下それぞれに振れる幅。</translation>
    </message>
    <message>
        <source>F: flutter</source>
        <translation>F：揺れ</translation>
    </message>
    <message>
        <source>How far the level at 3 kHz swings each way.</source>
        <translation>3 kHz のレベルが上下それぞれに振れる幅。</translation>
    </message>
    <message>
        <source>E: timbre</source>
        <translation>E：音色</translation>
    </message>
    <message>
        <source>The lift of the spectrum at 2 kHz.</source>
        <translation>2 kHz でのスペクトルの持ち上げ。</translation>
    </message>
    <message>
        <source>Irregularity</source>
        <translation>不規則さ</translation>
    </message>
    <message>
        <source>How far the rate wanders.</source>
        <translation>変調周波数のゆらぎの幅。</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>立ち上がり</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>How long the shout takes to come and to go.</source>
        <translation>シャウトの立ち上がりと消失にかかる時間。</translation>
    </message>
    <message>
        <source>Added shout</source>
        <translation>付加したシャウト</translation>
    </message>
    <message>
        <source>Add Shout</source>
        <translation>シャウトを付加</translation>
    </message>
    <message>
        <source>Shout to copy</source>
        <translation>手本にするシャウト</translation>
    </message>
    <message>
        <source>Fushi’s own values</source>
        <translation>Fushi の既定値</translation>
    </message>
    <message>
        <source>The take whose analysed shout Add Shout copies.</source>
        <translation>「シャウトを付加」が手本にする、分析済みのテイク。</translation>
    </message>
    <message>
        <source>Make the selection shout, or the whole take</source>
        <translation>選択範囲またはテイク全体を、シャウトにします</translation>
    </message>
    <message>
        <source>Take It Out</source>
        <translation>付加を取り消す</translation>
    </message>
    <message>
        <source>Take the added shout out of the selection, or out of the take</source>
        <translation>選択範囲またはテイクから、付加したシャウトを取り除きます</translation>
    </message>
    <message>
        <source>Take Out Added Shout</source>
        <translation>付加したシャウトを取り除く</translation>
    </message>
    <message>
        <source>Like</source>
        <translation>手本</translation>
    </message>
    <message>
        <source>Select some plain singing, and press Add Shout.</source>
        <translation>通常の歌唱を選択して、「シャウトを付加」を押してください。</translation>
    </message>
    <message>
        <source>No shout has been found in “%1”. Show that take, and choose Shout ▸ Analyse Shout (X).</source>
        <translation>「%1」にはシャウトが見つかっていません。そのテイクを表示して、「シャウト ▸ シャウトを分析」（X）を選んでください。</translation>
    </message>
</context>
<context>
    <name>ShoutAnalysis</name>
    <message>
        <source>Shout is measured in the recording, and “%1” has none open.</source>
        <translation>シャウトは録音から測りますが、「%1」の録音は開かれていません。</translation>
    </message>
    <message>
        <source>“%1” has no pitch track yet.</source>
        <translation>「%1」にはまだ F0 軌跡がありません。</translation>
    </message>
    <message>
        <source>Nothing is sung here, so there is nothing to make shout.</source>
        <translation>ここには歌声がないため、シャウトにできません。</translation>
    </message>
    <message>
        <source>A voice at %L1 Hz cannot carry more than %L2 Hz, so the shout will sound slower than it is set.</source>
        <translation>%L1 Hz の声に乗る変調は %L2 Hz までなので、シャウトは設定より遅く聞こえます。</translation>
    </message>
    <message>
        <source>the choice of plain singing</source>
        <translation>通常の歌唱の選択</translation>
    </message>
</context>
<context>
    <name>ShoutAnalysisPage</name>
    <message>
        <source>Analyse Shout</source>
        <translation>シャウトを分析</translation>
    </message>
    <message>
        <source>Show Envelope</source>
        <translation>包絡を表示</translation>
    </message>
    <message>
        <source>Show the STRAIGHT envelope in place of the harmonics; zoom in to see the flutter</source>
        <translation>倍音の代わりに STRAIGHT 包絡を表示します。拡大すると揺れが見えます</translation>
    </message>
    <message>
        <source>Plain singing</source>
        <translation>通常の歌唱</translation>
    </message>
    <message>
        <source>This take’s own</source>
        <translation>このテイク内</translation>
    </message>
    <message>
        <source>Forget the Analysis</source>
        <translation>分析結果を消す</translation>
    </message>
    <message>
        <source>Take the analysed passages out of the selection, or out of the take</source>
        <translation>選択範囲またはテイクから、分析済みの区間を消します</translation>
    </message>
    <message>
        <source>Shout results</source>
        <translation>シャウトの結果</translation>
    </message>
    <message>
        <source>The same singer without the shout, for the analysis to compare with.</source>
        <translation>分析で比較に使う、同じ歌い手のシャウトのない歌唱。</translation>
    </message>
    <message>
        <source>Recording, rebalanced</source>
        <translation>録音（バランス調整）</translation>
    </message>
    <message>
        <source>These results are of what you hear (%1), not of the recording as it was made.</source>
        <translation>これは、聞こえている音（%1）の結果です。元の録音の結果ではありません。</translation>
    </message>
    <message>
        <source>Measure the shout in what you hear: in the selection, or in every phrase</source>
        <translation>聞こえている音のシャウトを、選択範囲またはすべてのフレーズで測ります</translation>
    </message>
    <message>
        <source>What you hear (%1) has changed since it was measured, so these results are of the recording. Analyse Shout (X) measures it again.</source>
        <translation>聞こえている音（%1）は測定後に変わったため、録音の結果を示しています。「シャウトを分析」（X）で測り直せます。</translation>
    </message>
    <message>
        <source>These results are of the recording. Analyse Shout (X) measures what you hear (%1).</source>
        <translation>これは録音の結果です。「シャウトを分析」（X）で、聞こえている音（%1）を測れます。</translation>
    </message>
    <message>
        <source>Analyse Shout (X) measures the selection or, without one, every phrase.</source>
        <translation>「シャウトを分析」（X）で、選択範囲（なければすべてのフレーズ）を測ります。</translation>
    </message>
</context>
<context>
    <name>ShoutExample</name>
    <message>
        <source>Shouted (synthetic)</source>
        <translation>シャウト（合成）</translation>
    </message>
    <message>
        <source>Plain (synthetic)</source>
        <translation>通常の歌唱（合成）</translation>
    </message>
    <message>
        <source>Shouted and Plain</source>
        <translation>シャウトと通常の歌唱</translation>
    </message>
    <message>
        <source>Shout</source>
        <translation>シャウト</translation>
    </message>
</context>
<context>
    <name>ShoutExperiment</name>
    <message>
        <source>The eight shout stimuli</source>
        <translation>シャウトの 8 刺激</translation>
    </message>
    <message>
        <source>Which sounds more like a shout?</source>
        <translation>どちらがよりシャウトらしく聞こえますか？</translation>
    </message>
    <message>
        <source>The Eight Shout Stimuli</source>
        <translation>シャウトの 8 刺激</translation>
    </message>
    <message>
        <source>The shout paper’s forced choice over all pairs of Q0F0E0 to Q1F1E1</source>
        <translation>シャウトの論文の強制選択：Q0F0E0〜Q1F1E1 のすべての対</translation>
    </message>
    <message>
        <source>The eight stimuli would not all differ, because no periodic modulation was found here for Q and F to remove. %1 You may treat the passage as a shout at a rate that you give.</source>
        <translation>ここには Q と F で除去できる周期的な変調が見つからないため、8 刺激の中に同じ音ができてしまいます。%1変調周波数を指定して、この区間をシャウトとして扱うこともできます。</translation>
    </message>
    <message>
        <source>The eight stimuli would not all differ, because Q changes the pitch, and the shout has a pitch for only %L1 s. It needs %L2 s.</source>
        <translation>Q は F0 を変えますが、このシャウトで F0 があるのは %L1 秒だけなので、8 刺激の中に同じ音ができてしまいます。%L2 秒必要です。</translation>
    </message>
    <message>
        <source>%1 and %2 would be the same sound, so the eight stimuli were not made.</source>
        <translation>%1 と %2 が同じ音になるため、8 刺激は作りませんでした。</translation>
    </message>
    <message>
        <source>The plain singing has the shout’s own spectrum, so E has nothing to remove.</source>
        <translation>通常の歌唱のスペクトルがシャウトと同じなので、E で除去できるものがありません。</translation>
    </message>
    <message>
        <source>The voice has no fast modulation for Q or F to remove.</source>
        <translation>この声には、Q や F で除去できる速い変調がありません。</translation>
    </message>
    <message>
        <source>The eight stimuli are made from the recording, which lacks the shout that you added. Export the edited sound, open that file, and make them from it.</source>
        <translation>8 つの刺激は録音から作るため、付加したシャウトは含まれません。編集後の音を書き出し、そのファイルを開いて作ってください。</translation>
    </message>
    <message>
        <source>This test needs a shout. Show a take that has one, and choose Shout ▸ Analyse Shout (X).</source>
        <translation>この実験にはシャウトが必要です。シャウトのあるテイクを表示して、「シャウト ▸ シャウトを分析」（X）を選んでください。</translation>
    </message>
</context>
<context>
    <name>ShoutJobs</name>
    <message>
        <source>Analysing shout</source>
        <translation>シャウトを分析中</translation>
    </message>
    <message>
        <source>Analyse Shout</source>
        <translation>シャウトを分析</translation>
    </message>
    <message>
        <source>Treat as Shout</source>
        <translation>シャウトとして扱う</translation>
    </message>
    <message>
        <source>Treat as Measured</source>
        <translation>測定どおりに扱う</translation>
    </message>
</context>
<context>
    <name>ShoutLane</name>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>added, %1 Hz</source>
        <translation>付加、%1 Hz</translation>
    </message>
    <message>
        <source>Shout</source>
        <translation>シャウト</translation>
    </message>
    <message>
        <source>Strength %1, where 1 is a usual shout.</source>
        <translation>強さ %1（1 が標準的なシャウト）。</translation>
    </message>
    <message>
        <source>Click to select the passage, double-click to hear it</source>
        <translation>クリックで区間を選択、ダブルクリックで再生します</translation>
    </message>
    <message>
        <source>%1?</source>
        <translation>%1？</translation>
    </message>
    <message>
        <source>%1, treated as %2 Hz</source>
        <translation>%1（%2 Hz として扱う）</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Noise with no clear pitch.</source>
        <translation>はっきりした音高のない雑音です。</translation>
    </message>
    <message>
        <source>Subharmonics.</source>
        <translation>サブハーモニクスがあります。</translation>
    </message>
</context>
<context>
    <name>ShoutPanel</name>
    <message>
        <source>Shout</source>
        <translation>シャウト</translation>
    </message>
    <message>
        <source>&amp;Shout</source>
        <translation>シャウト(&amp;S)</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>除去</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>付加</translation>
    </message>
</context>
<context>
    <name>ShoutRemovalPage</name>
    <message>
        <source>Folder for the Eight Stimuli</source>
        <translation>8 刺激を書き出すフォルダー</translation>
    </message>
    <message>
        <source>This folder has stimuli already. Replace them?</source>
        <translation>このフォルダーにはすでに刺激があります。置き換えますか？</translation>
    </message>
    <message>
        <source>It holds Q0F0E0.wav to Q1F1E1.wav.</source>
        <translation>Q0F0E0.wav〜Q1F1E1.wav が入っています。</translation>
    </message>
    <message>
        <source>Q: pitch</source>
        <translation>Q：基本周波数</translation>
    </message>
    <message>
        <source>The pitch’s fast modulation. Vibrato and note changes stay.</source>
        <translation>F0 の速い変調。ビブラートと音の変わり目は残ります。</translation>
    </message>
    <message>
        <source>F: flutter</source>
        <translation>F：揺れ</translation>
    </message>
    <message>
        <source>The fast flutter of the spectrum.</source>
        <translation>スペクトルの速い揺れ。</translation>
    </message>
    <message>
        <source>E: timbre</source>
        <translation>E：音色</translation>
    </message>
    <message>
        <source>The spectrum’s difference from plain singing.</source>
        <translation>通常の歌唱とのスペクトルの差。</translation>
    </message>
    <message>
        <source>Remove All Three</source>
        <translation>すべて除去</translation>
    </message>
    <message>
        <source>Set Q, F and E to 0</source>
        <translation>Q、F、E を 0 にします</translation>
    </message>
    <message>
        <source>Leave Intact</source>
        <translation>すべて 1 に戻す</translation>
    </message>
    <message>
        <source>Set Q, F and E to 1</source>
        <translation>Q、F、E を 1 にします</translation>
    </message>
    <message>
        <source>Export the Eight Stimuli…</source>
        <translation>8 通りの刺激を書き出す…</translation>
    </message>
    <message>
        <source>Write the selection with and without each feature, as Q0F0E0.wav to Q1F1E1.wav</source>
        <translation>選択範囲を、各特徴の有無を変えて Q0F0E0.wav〜Q1F1E1.wav に書き出します</translation>
    </message>
    <message>
        <source>The Eight Stimuli</source>
        <translation>8 刺激</translation>
    </message>
    <message>
        <source>Only E acts here, unless you treat it as a shout.</source>
        <translation>シャウトとして扱わない限り、ここでは E だけが働きます。</translation>
    </message>
    <message>
        <source>The sliders do nothing here, unless you treat it as a shout.</source>
        <translation>シャウトとして扱わない限り、ここではスライダーは働きません。</translation>
    </message>
    <message>
        <source>Given rate</source>
        <translation>指定する変調周波数</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>The rate for Treat as Shout. The paper found about 70 Hz.</source>
        <translation>「シャウトとして扱う」で使う変調周波数。論文では約 70 Hz でした。</translation>
    </message>
    <message>
        <source>Treat as Shout</source>
        <translation>シャウトとして扱う</translation>
    </message>
    <message>
        <source>Have Q, F and E act on the selection, or on every phrase, at the given rate, whatever is measured</source>
        <translation>測定結果にかかわらず、選択範囲またはすべてのフレーズに、指定した変調周波数で Q、F、E を働かせます</translation>
    </message>
    <message>
        <source>Treat as Measured</source>
        <translation>測定どおりに扱う</translation>
    </message>
    <message>
        <source>Take the given rate back</source>
        <translation>変調周波数の指定を取り消します</translation>
    </message>
    <message>
        <source>A shout at your own rate</source>
        <translation>変調周波数を自分で指定</translation>
    </message>
    <message>
        <source>0 removes a feature, 1 leaves it intact, and more exaggerates it. The sliders work on the selection or, without one, on the whole take. With Loop and Play in the tool bar, you hear them as you move them.</source>
        <translation>0 で特徴を除去、1 でそのまま、それ以上で誇張します。スライダーは選択範囲（なければテイク全体）に働きます。ツールバーの「ループ」と「再生」で、聴きながら調整できます。</translation>
    </message>
    <message>
        <source>First choose Shout ▸ Analyse Shout (X).</source>
        <translation>先に「シャウト ▸ シャウトを分析」（X）を選んでください。</translation>
    </message>
</context>
<context>
    <name>ShoutReport</name>
    <message>
        <source>Modulation (Hz)</source>
        <translation>変調周波数（Hz）</translation>
    </message>
    <message>
        <source>%L1 Hz</source>
        <translation>%L1 Hz</translation>
    </message>
    <message>
        <source>Take (dB)</source>
        <translation>テイク（dB）</translation>
    </message>
    <message>
        <source>Plain (dB)</source>
        <translation>通常（dB）</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>This take</source>
        <translation>このテイク</translation>
    </message>
    <message>
        <source>Pitch modulation (dB)</source>
        <translation>F0 の変調（dB）</translation>
    </message>
    <message>
        <source>The spectrum of the pitch’s slope; 0 dB is 1 (octave/s)² in each Hz.</source>
        <translation>F0 の傾きのスペクトル。0 dB は 1 Hz あたり 1（オクターブ/秒）² です。</translation>
    </message>
    <message>
        <source>Level modulation (dB)</source>
        <translation>レベルの変調（dB）</translation>
    </message>
    <message>
        <source>The spectrum of the level’s slope in the octave at 3 kHz; 0 dB is 1 (dB/s)² in each Hz.</source>
        <translation>3 kHz のオクターブ帯域での、レベルの傾きのスペクトル。0 dB は 1 Hz あたり 1（dB/秒）² です。</translation>
    </message>
    <message>
        <source>The spectra of the levels’ slopes in five octave bands, named by their centres in Hz.</source>
        <translation>5 つのオクターブ帯域での、レベルの傾きのスペクトル。帯域は中心周波数（Hz）で示します。</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 Hz, plain</source>
        <translation>%1 Hz、通常</translation>
    </message>
    <message>
        <source>The poles of the pitch’s AR(16) model. Any sound has some; a shout’s is narrow.</source>
        <translation>F0 の AR(16) モデルの極。極はどの音にもありますが、シャウトの極は帯域幅が狭くなります。</translation>
    </message>
    <message>
        <source>Pole (Hz)</source>
        <translation>極（Hz）</translation>
    </message>
    <message>
        <source>Bandwidth (Hz)</source>
        <translation>帯域幅（Hz）</translation>
    </message>
    <message>
        <source>Shout</source>
        <translation>シャウト</translation>
    </message>
    <message>
        <source>Band (Hz)</source>
        <translation>帯域（Hz）</translation>
    </message>
    <message>
        <source>Difference (dB)</source>
        <translation>差（dB）</translation>
    </message>
    <message>
        <source>Third octave (Hz)</source>
        <translation>1/3 オクターブ帯域（Hz）</translation>
    </message>
    <message>
        <source>Take − plain (dB)</source>
        <translation>テイク − 通常（dB）</translation>
    </message>
    <message>
        <source>1 is as strong as the shout that Fushi adds by default.</source>
        <translation>1 は、Fushi が既定で付加するシャウトと同じ強さです。</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>時刻（秒）</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>Start (s)</source>
        <translation>開始（秒）</translation>
    </message>
    <message>
        <source>End (s)</source>
        <translation>終了（秒）</translation>
    </message>
    <message>
        <source>Pole of</source>
        <translation>極のある量</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>F0</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Prominence (dB)</source>
        <translation>突出度（dB）</translation>
    </message>
    <message>
        <source>Pitch depth (cents)</source>
        <translation>F0 の振れ（セント）</translation>
    </message>
    <message>
        <source>Flutter (dB)</source>
        <translation>揺れ（dB）</translation>
    </message>
    <message>
        <source>Spread (Hz)</source>
        <translation>ばらつき（Hz）</translation>
    </message>
    <message>
        <source>Over plain (dB)</source>
        <translation>通常との差（dB）</translation>
    </message>
    <message>
        <source>Plain singing</source>
        <translation>通常の歌唱</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Another take</source>
        <translation>別のテイク</translation>
    </message>
    <message>
        <source>This take’s own</source>
        <translation>このテイク内</translation>
    </message>
    <message>
        <source>Voiced (s)</source>
        <translation>有声（秒）</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>F0（Hz）</translation>
    </message>
    <message>
        <source>Q: pitch modulation</source>
        <translation>Q：基本周波数の変調</translation>
    </message>
    <message>
        <source>Q: poles</source>
        <translation>Q：極</translation>
    </message>
    <message>
        <source>F: flutter at 3 kHz</source>
        <translation>F：3 kHz の揺れ</translation>
    </message>
    <message>
        <source>F: flutter in each octave</source>
        <translation>F：オクターブ別の揺れ</translation>
    </message>
    <message>
        <source>E: spectral difference</source>
        <translation>E：スペクトルの差</translation>
    </message>
    <message>
        <source>Each phrase</source>
        <translation>フレーズ別</translation>
    </message>
    <message>
        <source>Strength over time</source>
        <translation>強さの時間変化</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>These spectra are measured where there is a pitch, and too little here has one.</source>
        <translation>このスペクトルは F0 のある部分で測りますが、ここにはそれがほとんどありません。</translation>
    </message>
    <message>
        <source>In noise, the pitch is only the tracker’s guess.</source>
        <translation>雑音の区間の F0 は、推測にすぎません。</translation>
    </message>
    <message>
        <source>Where the voice has subharmonics or is noise, outside any periodic modulation.</source>
        <translation>周期的な変調のある区間を除いて、サブハーモニクスのある箇所と、声が雑音になっている箇所です。</translation>
    </message>
    <message>
        <source>Neither subharmonics nor noise was found.</source>
        <translation>サブハーモニクスも雑音も見つかりませんでした。</translation>
    </message>
    <message>
        <source>There is no analysed singing to draw.</source>
        <translation>描画できる分析済みの歌声がありません。</translation>
    </message>
    <message>
        <source>Recording, rebalanced</source>
        <translation>録音（バランス調整）</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>測った版</translation>
    </message>
    <message>
        <source>%1 — %2</source>
        <translation>%1 — %2</translation>
    </message>
    <message>
        <source>Clear (s)</source>
        <translation>澄んだ声（秒）</translation>
    </message>
    <message>
        <source>Subharmonics (s)</source>
        <translation>サブハーモニクス（秒）</translation>
    </message>
    <message>
        <source>Noise (s)</source>
        <translation>雑音（秒）</translation>
    </message>
    <message>
        <source>Subharmonics apart (Hz)</source>
        <translation>サブハーモニクスの間隔（Hz）</translation>
    </message>
    <message>
        <source>Given rate (Hz)</source>
        <translation>指定した変調周波数（Hz）</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>Subharmonics and noise</source>
        <translation>サブハーモニクスと雑音</translation>
    </message>
    <message>
        <source>Waveform and fine pitch</source>
        <translation>波形と精細な F0</translation>
    </message>
    <message>
        <source>Waveform and fine pitch, close up</source>
        <translation>波形と精細な F0（拡大）</translation>
    </message>
</context>
<context>
    <name>ShoutResult</name>
    <message>
        <source>The shout analysis</source>
        <translation>シャウトの分析結果</translation>
    </message>
    <message>
        <source>Analyse again with X.</source>
        <translation>X キーで分析し直してください。</translation>
    </message>
</context>
<context>
    <name>ShoutVerdict</name>
    <message>
        <source>Perhaps a shout. There is periodic modulation, but so faint that ordinary singing has the like now and then.</source>
        <translation>シャウトかもしれません。周期的な変調はありますが、通常の歌唱にもときどき現れる程度の弱さです。</translation>
    </message>
    <message>
        <source>A shout with periodic modulation, though only in its level.</source>
        <translation>周期的な変調のあるシャウトですが、変調はレベルだけに見られます。</translation>
    </message>
    <message>
        <source>The peak is %L1 dB over the recording.</source>
        <translation>ピークは、録音より %L1 dB 高くなっています。</translation>
    </message>
    <message>
        <source>The peak is %L1 dB over plain singing.</source>
        <translation>ピークは、通常の歌唱より %L1 dB 高くなっています。</translation>
    </message>
    <message>
        <source>No shout: neither the pitch nor the level has a resonance between %1 and %2 Hz.</source>
        <translation>シャウトではありません。F0 にもレベルにも、%1〜%2 Hz の共振がありません。</translation>
    </message>
    <message>
        <source>Nothing here has a steady enough pitch to be measured.</source>
        <translation>ここには、測れるほど安定した F0 がありません。</translation>
    </message>
    <message>
        <source>This is too short to measure: it needs %L1 s of voiced singing, and has %L2 s.</source>
        <translation>短すぎて測れません。有声区間が %L1 秒必要ですが、%L2 秒です。</translation>
    </message>
    <message>
        <source>No shout: the voice is mostly clear, with no periodic modulation of its own.</source>
        <translation>シャウトではありません。おおむね澄んだ声で、独立した周期的な変調はありません。</translation>
    </message>
    <message>
        <source>A clear voice.</source>
        <translation>澄んだ声です。</translation>
    </message>
    <message>
        <source>Subharmonics and noise cannot be judged among instruments or other singers.</source>
        <translation>楽器やほかの歌い手の音があるため、サブハーモニクスと雑音は判定できません。</translation>
    </message>
    <message>
        <source>There are subharmonics for %L1 s, first at %L2 s.</source>
        <translation>サブハーモニクスが %L1 秒間あります（最初は %L2 秒）。</translation>
    </message>
    <message>
        <source>There is noise for %L1 s, first at %L2 s.</source>
        <translation>雑音が %L1 秒間あります（最初は %L2 秒）。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>periodic modulation</source>
        <translation>周期的な変調</translation>
    </message>
    <message>
        <source>subharmonics</source>
        <translation>サブハーモニクス</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>雑音</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>澄んだ声</translation>
    </message>
    <message>
        <source>no resonance</source>
        <translation>共振なし</translation>
    </message>
    <message>
        <source>too short</source>
        <translation>短すぎる</translation>
    </message>
    <message>
        <source>It is treated as a shout at %L1 Hz, a rate that you gave.</source>
        <translation>指定された %L1 Hz のシャウトとして扱っています。</translation>
    </message>
    <message>
        <source>Phrases: %1.</source>
        <translation>フレーズの内訳：%1。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>Analysed: %1.</source>
        <translation>分析しました：%1。</translation>
    </message>
    <message>
        <source>E is the difference from the plain take.</source>
        <translation>E は、通常の歌唱のテイクとの差です。</translation>
    </message>
    <message>
        <source>E is the difference from this take’s own plain phrases.</source>
        <translation>E は、このテイク内の通常のフレーズとの差です。</translation>
    </message>
    <message>
        <source>E is the difference from the recording.</source>
        <translation>E は、録音との差です。</translation>
    </message>
    <message>
        <source>There is no plain singing to compare with, so E is taken to be a lift of %1 dB at 2 kHz. That value is Fushi’s own.</source>
        <translation>比べる通常の歌唱がないため、E は 2 kHz での %1 dB の持ち上げとします。これは Fushi 独自の値です。</translation>
    </message>
    <message>
        <source>E is measured only where there is a pitch, so it is taken to be a lift of %1 dB at 2 kHz. That value is Fushi’s own.</source>
        <translation>E は F0 のある部分でしか測れないため、2 kHz での %1 dB の持ち上げとします。これは Fushi 独自の値です。</translation>
    </message>
    <message>
        <source>Q needs a clear pitch, and has one for only %L1 s of %L2 s, so sounds that differ in Q alone may sound alike.</source>
        <translation>Q にははっきりした F0 が必要ですが、%L2 秒のうち %L1 秒しかありません。Q だけが違う音は、同じに聞こえることがあります。</translation>
    </message>
    <message>
        <source>A shout: the pitch trembles quickly and evenly.</source>
        <translation>シャウトです。F0 が速く規則的に震えています。</translation>
    </message>
    <message>
        <source>Its rate is %L1 Hz, with a bandwidth of %L2 Hz. The pitch swings ±%L3 cents, and the level at 3 kHz ±%L4 dB.</source>
        <translation>変調周波数は %L1 Hz、帯域幅は %L2 Hz です。F0 は ±%L3 セント、3 kHz のレベルは ±%L4 dB 振れます。</translation>
    </message>
    <message>
        <source>Subharmonics, for %L1 s of %L2 s: further partials stand between the harmonics, about %L3 Hz apart. The voice is rough, but this is not what Fushi calls a shout.</source>
        <translation>%L2 秒のうち %L1 秒にサブハーモニクスがあります。倍音の間に、約 %L3 Hz 間隔で別の成分が現れています。粗い声ですが、Fushi でいうシャウトとは別のものです。</translation>
    </message>
    <message>
        <source>Noise with no clear pitch, for %L1 s of %L2 s, as in a scream or a growl. This is not what Fushi calls a shout, in which a pitch trembles quickly and evenly.</source>
        <translation>%L2 秒のうち %L1 秒が、スクリームやグロウルのような、はっきりした音高のない雑音です。Fushi でいうシャウト（F0 の速く規則的な震え）とは別のものです。</translation>
    </message>
    <message>
        <source>These phrases show a shout only when they are taken together. Select them, and analyse them as one passage.</source>
        <translation>これらのフレーズは、まとめたときにだけシャウトが認められます。まとめて選択し、1 つの区間として分析してください。</translation>
    </message>
</context>
<context>
    <name>ShoutWaveforms</name>
    <message>
        <source>The selection is too short to draw.</source>
        <translation>選択範囲が短すぎて描画できません。</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>時刻（秒）</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>F0（Hz）</translation>
    </message>
    <message>
        <source>There is no plain singing to draw beside it.</source>
        <translation>重ねて描く通常の歌唱がありません。</translation>
    </message>
    <message>
        <source>The plain singing is from %L1 s on, where its melody is most alike.</source>
        <translation>通常の歌唱は、旋律が最も近い %L1 秒からの部分です。</translation>
    </message>
    <message>
        <source>Plain time (s)</source>
        <translation>通常の歌唱の時刻（秒）</translation>
    </message>
    <message>
        <source>Plain pitch (Hz)</source>
        <translation>通常の歌唱の F0（Hz）</translation>
    </message>
    <message>
        <source>Nothing here has a pitch.</source>
        <translation>ここには F0 がありません。</translation>
    </message>
    <message>
        <source>The plain singing is drawn from the same time.</source>
        <translation>通常の歌唱は、同じ時刻の部分を描いています。</translation>
    </message>
</context>
<context>
    <name>SliceWindow</name>
    <message>
        <source>Spectral Slice</source>
        <translation>スペクトル断面</translation>
    </message>
    <message>
        <source>This take has no recording.</source>
        <translation>このテイクには録音がありません。</translation>
    </message>
    <message>
        <source>Spectral Slice…</source>
        <translation>スペクトル断面…</translation>
    </message>
    <message>
        <source>Show the spectrum at the cursor, or over the selection</source>
        <translation>カーソル位置または選択範囲のスペクトルを表示します</translation>
    </message>
</context>
<context>
    <name>Snapshots</name>
    <message>
        <source>Snapshot %1</source>
        <translation>スナップショット %1</translation>
    </message>
</context>
<context>
    <name>SoundDeviceChoice</name>
    <message>
        <source>There is no sound input called “%1”.</source>
        <translation>「%1」という入力デバイスはありません。</translation>
    </message>
    <message>
        <source>There is no sound output called “%1”.</source>
        <translation>「%1」という出力デバイスはありません。</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>次から選んでください：%1。</translation>
    </message>
    <message>
        <source>There is no sound output to play the guide on.</source>
        <translation>ガイドを再生する出力デバイスがありません。</translation>
    </message>
    <message>
        <source>The input “%1” belongs to %2, and the output “%3” to %4. To keep time they must belong to one sound system.</source>
        <translation>入力「%1」は %2 に、出力「%3」は %4 に属しています。時間を合わせるには、同じサウンドシステムのものを選んでください。</translation>
    </message>
    <message>
        <source>No microphone or other sound input was found.</source>
        <translation>マイクなどの入力が見つかりません。</translation>
    </message>
</context>
<context>
    <name>SoundLanes</name>
    <message>
        <source>Formants</source>
        <translation>フォルマント</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Wide-band Spectrogram</source>
        <translation>広帯域スペクトログラム</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>周波数</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
</context>
<context>
    <name>SpectrumReport</name>
    <message>
        <source>Spectrum</source>
        <translation>スペクトル</translation>
    </message>
    <message>
        <source>STRAIGHT envelope of the voice</source>
        <translation>歌声の STRAIGHT 包絡</translation>
    </message>
    <message>
        <source>At %1 s. The formants are in Hz.</source>
        <translation>%1 秒の位置です。フォルマントの単位は Hz です。</translation>
    </message>
    <message>
        <source>The mean from %1 to %2 s. The formants are medians, in Hz.</source>
        <translation>%1〜%2 秒の平均です。フォルマントは中央値で、単位は Hz です。</translation>
    </message>
    <message>
        <source>Frequency (kHz)</source>
        <translation>周波数（kHz）</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>レベル（dB）</translation>
    </message>
</context>
<context>
    <name>SpringPages</name>
    <message>
        <source>Another group’s models are %L1 cents worse than a fellow’s (t = %L2, p = %L3).</source>
        <translation>別のグループのモデルは、同じグループの他者のモデルより誤差が %L1 セント大きくなります（t = %L2、p = %L3）。</translation>
    </message>
    <message>
        <source>Who leads cannot be known from these takes.</source>
        <translation>これらのテイクからは、どちらが先導しているか分かりません。</translation>
    </message>
    <message>
        <source>Neither clearly leads: each is pulled about as much as the other.</source>
        <translation>はっきりした先導はありません。互いに同じくらい引かれています。</translation>
    </message>
    <message>
        <source>“%1” leads: “%2” is pulled the more.</source>
        <translation>「%1」が先導しています。「%2」の方が強く引かれています。</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>結合比</translation>
    </message>
    <message>
        <source>The RMSE here is %L1 cents.</source>
        <translation>ここでの RMSE は %L1 セントです。</translation>
    </message>
    <message>
        <source>Pitch (cents above C0)</source>
        <translation>F0（C0 からのセント）</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>楽譜</translation>
    </message>
    <message>
        <source>Sung</source>
        <translation>歌唱</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Singer</source>
        <translation>歌い手</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>This needs two singers with two Chorus takes each. Give a singer’s takes the same name in Singer.</source>
        <translation>合唱のテイクを 2 つずつ持つ歌い手が、2 人必要です。同じ人のテイクには、「歌い手」に同じ名前を入れてください。</translation>
    </message>
    <message>
        <source>Best model</source>
        <translation>最良のモデル</translation>
    </message>
    <message>
        <source>Her own</source>
        <translation>本人</translation>
    </message>
    <message>
        <source>Her group’s</source>
        <translation>同じグループ</translation>
    </message>
    <message>
        <source>Model of</source>
        <translation>モデルの歌い手</translation>
    </message>
    <message>
        <source>Takes of</source>
        <translation>テイクの歌い手</translation>
    </message>
    <message>
        <source>Cross-validated RMSE in cents; a frame marks each row’s best model. Singers identified: %1 of %2.</source>
        <translation>交差検証による RMSE（セント）。枠は各行の最良のモデルです。識別できた歌い手：%2 人中 %1 人。</translation>
    </message>
    <message>
        <source>Groups identified: %1 of %2.</source>
        <translation>グループを識別できた歌い手：%2 人中 %1 人。</translation>
    </message>
    <message>
        <source>Choose the take of the singer who sang live with this one.</source>
        <translation>このテイクと同時に歌った人のテイクを選んでください。</translation>
    </message>
    <message>
        <source>Behind the other (ms)</source>
        <translation>相手からの遅れ（ms）</translation>
    </message>
    <message>
        <source>“%1” moves %2 ms after the other.</source>
        <translation>「%1」は、相手より %2 ms 遅れて動きます。</translation>
    </message>
    <message>
        <source>Pull of the other</source>
        <translation>相手の引く力</translation>
    </message>
    <message>
        <source>Shifted guide</source>
        <translation>ずらしたガイド</translation>
    </message>
    <message>
        <source>At its bound</source>
        <translation>限界値</translation>
    </message>
    <message>
        <source>She has one usable Chorus take, and two are needed.</source>
        <translation>使える合唱のテイクが 1 つだけです。2 つ必要です。</translation>
    </message>
    <message>
        <source>She has no Chorus take.</source>
        <translation>合唱のテイクがありません。</translation>
    </message>
    <message>
        <source>No pull is shown on either: two takes that were sung apart can be as alike.</source>
        <translation>どちらにも引き込みは認められません。別々に歌ったテイクでもこの程度は似ます。</translation>
    </message>
    <message>
        <source>The score is drawn as the model has it: it changes note when the singer does.</source>
        <translation>楽譜はモデルが使うとおりに、歌い手が音を変える時刻に合わせて描かれています。</translation>
    </message>
    <message>
        <source>The guide’s share of the pull, with its 95 % interval. Solo takes and a shifted guide show what likeness alone gives. A row without a take is of all that singer’s takes together.</source>
        <translation>引く力のうちガイドが占める割合と、その 95 % 区間。独唱のテイクとずらしたガイドは、似ているだけで生じる値を示します。テイク名のない行は、その歌い手の全テイクをまとめたものです。</translation>
    </message>
    <message>
        <source>The coupling cannot be known for: %1.</source>
        <translation>結合比が求められない歌い手：%1。</translation>
    </message>
    <message>
        <source>Time in the guide (s)</source>
        <translation>ガイドの時刻（秒）</translation>
    </message>
</context>
<context>
    <name>StandardLanes</name>
    <message>
        <source>Pitch</source>
        <translation>基本周波数</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>パワー</translation>
    </message>
    <message>
        <source>Sung pitch</source>
        <translation>歌唱の F0</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>修正済み</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Sung power</source>
        <translation>歌唱のパワー</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>楽譜</translation>
    </message>
    <message>
        <source>Analyse ▸ Find Notes (N) marks the notes for you. Or click here at each onset, or press Enter as it plays.</source>
        <translation>「分析 ▸ 音符を検出」（N）で音符を付けます。開始点ごとに、ここをクリックするか再生中に Enter を押しても付けられます。</translation>
    </message>
</context>
<context>
    <name>Study</name>
    <message>
        <source>%1 pages</source>
        <translation>%1のページ</translation>
    </message>
</context>
<context>
    <name>StyleLabels</name>
    <message>
        <source>How
often</source>
        <translation>頻度</translation>
    </message>
    <message>
        <source>Commands for each transition that could have one; for KOBUSHI, for each note.</source>
        <translation>指令を置ける遷移 1 つあたりの指令の数。コブシでは音符 1 つあたり。</translation>
    </message>
    <message>
        <source>ζ</source>
        <translation>ζ</translation>
    </message>
    <message>
        <source>Damping: the lower it is, the longer the pitch rings.</source>
        <translation>減衰係数。小さいほど、F0 が長く振動します。</translation>
    </message>
    <message>
        <source>ω
rad/ms</source>
        <translation>ω
rad/ms</translation>
    </message>
    <message>
        <source>Natural frequency: the higher it is, the quicker.</source>
        <translation>固有角周波数。大きいほど速くなります。</translation>
    </message>
    <message>
        <source>Position
ms</source>
        <translation>位置
ms</translation>
    </message>
    <message>
        <source>When the command starts, from its note’s onset.</source>
        <translation>音符の開始から測った、指令の開始時刻。</translation>
    </message>
    <message>
        <source>Magnitude
cents</source>
        <translation>大きさ
セント</translation>
    </message>
    <message>
        <source>The height of the command’s step.</source>
        <translation>指令のステップの高さ。</translation>
    </message>
    <message>
        <source>How far the pitch goes.</source>
        <translation>F0 が動く幅。</translation>
    </message>
    <message>
        <source>Width
ms</source>
        <translation>幅
ms</translation>
    </message>
    <message>
        <source>From the command’s onset to the pitch peak.</source>
        <translation>指令の開始から、F0 のピークまで。</translation>
    </message>
    <message>
        <source>Valley
dB</source>
        <translation>谷
dB</translation>
    </message>
    <message>
        <source>How far the power dips.</source>
        <translation>パワーが下がる深さ。</translation>
    </message>
    <message>
        <source>Lag
ms</source>
        <translation>遅れ
ms</translation>
    </message>
    <message>
        <source>How long after the pitch peak the power is lowest. The paper found the two in synchrony.</source>
        <translation>F0 のピークから、パワーが最小になるまでの時間。論文では両者は同期しています。</translation>
    </message>
    <message>
        <source>Rate
Hz</source>
        <translation>速さ
Hz</translation>
    </message>
    <message>
        <source>Extent
cents</source>
        <translation>振れ幅
セント</translation>
    </message>
    <message>
        <source>The vibrato from peak to peak, in notes of half a second or more.</source>
        <translation>0.5 秒以上の音符での、ビブラートの山から谷までの幅。</translation>
    </message>
    <message>
        <source>Rising step</source>
        <translation>上行の遷移</translation>
    </message>
    <message>
        <source>Falling step</source>
        <translation>下行の遷移</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>ビブラート</translation>
    </message>
    <message>
        <source>poor fit</source>
        <translation>適合不良</translation>
    </message>
    <message>
        <source>partly unvoiced</source>
        <translation>一部が無声</translation>
    </message>
    <message>
        <source>Height
cents</source>
        <translation>高さ
セント</translation>
    </message>
    <message>
        <source>A run’s turns a second, or the vibrato’s cycles where its extent is 20 cents or more.</source>
        <translation>連続するコブシの毎秒の回数、または振れ幅 20 セント以上のビブラートの毎秒の回数。</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>How many turns a run has.</source>
        <translation>連続するコブシの回数。</translation>
    </message>
    <message>
        <source>KOBUSHI, upward</source>
        <translation>コブシ（上向き）</translation>
    </message>
    <message>
        <source>KOBUSHI, downward</source>
        <translation>コブシ（下向き）</translation>
    </message>
    <message>
        <source>Run of KOBUSHI</source>
        <translation>連続するコブシ</translation>
    </message>
    <message>
        <source>FURI, before a rise</source>
        <translation>フリ（上行の前）</translation>
    </message>
    <message>
        <source>FURI, after a rise</source>
        <translation>フリ（上行の後）</translation>
    </message>
    <message>
        <source>FURI, before a fall</source>
        <translation>フリ（下行の前）</translation>
    </message>
    <message>
        <source>FURI, after a fall</source>
        <translation>フリ（下行の後）</translation>
    </message>
    <message>
        <source>ATARI</source>
        <translation>アタリ</translation>
    </message>
    <message>
        <source>KOBUSHI</source>
        <translation>コブシ</translation>
    </message>
    <message>
        <source>Scoop</source>
        <translation>しゃくり</translation>
    </message>
    <message>
        <source>Fall-off</source>
        <translation>フォール</translation>
    </message>
    <message>
        <source>Consonant</source>
        <translation>子音</translation>
    </message>
    <message>
        <source>unsure</source>
        <translation>不確実</translation>
    </message>
</context>
<context>
    <name>StylePage</name>
    <message>
        <source>Style presets</source>
        <translation>スタイルのプリセット</translation>
    </message>
    <message>
        <source>Apply Style</source>
        <translation>スタイルを適用</translation>
    </message>
    <message numerus="yes">
        <source>The style gave %n command(s).</source>
        <translation>
            <numerusform>スタイルから %n 個の指令を付けました。</numerusform>
        </translation>
    </message>
    <message>
        <source>They are added to the singer’s own; fit first (F) to replace those.</source>
        <translation>歌い手自身の装飾音に加わります。置き換えるには、先に F キーで推定してください。</translation>
    </message>
    <message>
        <source>Apply Preset</source>
        <translation>プリセットの適用</translation>
    </message>
    <message>
        <source>Save Style as Preset</source>
        <translation>スタイルをプリセットとして保存</translation>
    </message>
    <message>
        <source>%1 style</source>
        <translation>%1 のスタイル</translation>
    </message>
    <message>
        <source>From a Preset…</source>
        <translation>プリセットから…</translation>
    </message>
    <message>
        <source>The Paper’s Singer</source>
        <translation>論文の歌い手</translation>
    </message>
    <message>
        <source>Singer’s Style…</source>
        <translation>歌い手のスタイル…</translation>
    </message>
    <message>
        <source>Show the commands, their means by kind, and the transitions overlaid</source>
        <translation>指令、種類ごとの平均、重ね描きした遷移を表示します</translation>
    </message>
    <message>
        <source>Save Style as Preset…</source>
        <translation>プリセットとして保存…</translation>
    </message>
    <message>
        <source>Write this take’s means, to apply in any project</source>
        <translation>このテイクの平均を書き出し、どのプロジェクトでも適用できるようにします</translation>
    </message>
    <message>
        <source>Give the selection, or the take, another singer’s mean commands, steps and vibrato</source>
        <translation>選択範囲またはテイクに、別の歌い手の平均的な指令、遷移、ビブラートを与えます</translation>
    </message>
    <message>
        <source>A style is a singer’s mean FURI, ATARI, steps and vibrato. Applying one replaces the commands that are not locked.</source>
        <translation>スタイルとは、歌い手の平均的なフリ、アタリ、遷移、ビブラートです。適用すると、ロックしていない指令が置き換わります。</translation>
    </message>
    <message>
        <source>Singer’s Style</source>
        <translation>歌い手のスタイル</translation>
    </message>
    <message>
        <source>With my edits</source>
        <translation>編集を含める</translation>
    </message>
    <message>
        <source>Describe the take as you have changed it by ear, and not as it was sung. What differs is flagged.</source>
        <translation>歌われたままではなく、編集した状態でテイクを記述します。歌唱と異なる箇所には印が付きます。</translation>
    </message>
    <message>
        <source>Choose Edited or Model in the tool bar to hear it.</source>
        <translation>ツールバーの「編集後」か「モデル」で聴けます。</translation>
    </message>
    <message>
        <source>&amp;Ornaments…</source>
        <translation>装飾音(&amp;O)…</translation>
    </message>
    <message>
        <source>Write a table with a row for each command, as it was sung</source>
        <translation>歌われたままの指令を、1 行に 1 つずつ表に書き出します</translation>
    </message>
    <message>
        <source>Export Ornaments</source>
        <translation>装飾音を書き出す</translation>
    </message>
    <message>
        <source>%1 ornaments</source>
        <translation>%1 装飾音</translation>
    </message>
</context>
<context>
    <name>StylePreset</name>
    <message>
        <source>%1 is none of %2.</source>
        <translation>%1は %2 のどれでもありません。</translation>
    </message>
    <message>
        <source>it is not a style: that has rows of kind, measure and mean.</source>
        <translation>スタイルではありません。スタイルには kind、measure、mean の列が必要です。</translation>
    </message>
    <message>
        <source>%1 must lie between %2 and %3.</source>
        <translation>%1 は %2〜%3 にしてください。</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>It holds several takes, and only the first, %1, was used.</source>
        <translation>複数のテイクがあるため、最初の%1だけを使いました。</translation>
    </message>
    <message>
        <source>Where it gives a measure twice, the first was used.</source>
        <translation>同じ指標が重複している箇所は、最初の値を使いました。</translation>
    </message>
</context>
<context>
    <name>Table</name>
    <message>
        <source>times must lie between %1 and %2 hours.</source>
        <translation>時刻は %1〜%2 時間の範囲にしてください。</translation>
    </message>
    <message>
        <source>the note does not end after it starts.</source>
        <translation>音符の終了が、開始より後ではありません。</translation>
    </message>
    <message>
        <source>it holds no notes.</source>
        <translation>音符がありません。</translation>
    </message>
    <message>
        <source>a pitch track needs rows of time_s and f0_hz.</source>
        <translation>F0 軌跡には time_s と f0_hz の列が必要です。</translation>
    </message>
    <message>
        <source>the label ends before it starts.</source>
        <translation>ラベルの終了が、開始より前です。</translation>
    </message>
    <message>
        <source>a quotation mark opens here and never closes.</source>
        <translation>ここで始まる引用符が閉じられていません。</translation>
    </message>
    <message>
        <source>no table was found in it.</source>
        <translation>表が見つかりません。</translation>
    </message>
    <message>
        <source>column %1 is empty, and needs a number.</source>
        <translation>%1 列目が空です。数が必要です。</translation>
    </message>
    <message>
        <source>%2 in column %1 is not a number.</source>
        <translation>%1 列目の%2は数ではありません。</translation>
    </message>
    <message>
        <source>a score needs the columns onset_s, offset_s and pitch_hz.</source>
        <translation>楽譜には onset_s、offset_s、pitch_hz の列が必要です。</translation>
    </message>
    <message>
        <source>its header should name onset_s, offset_s and pitch_hz for notes; time_s and f0_hz for pitch; or start_s, end_s and label for labels.</source>
        <translation>見出しには、音符なら onset_s、offset_s、pitch_hz、F0 なら time_s、f0_hz、ラベルなら start_s、end_s、label が必要です。</translation>
    </message>
    <message>
        <source>notes: onset, offset, pitch</source>
        <translation>音符：開始、終了、音高</translation>
    </message>
    <message>
        <source>notes: onset, pitch, duration</source>
        <translation>音符：開始、音高、長さ</translation>
    </message>
    <message>
        <source>labels: start, end, text</source>
        <translation>ラベル：開始、終了、文字列</translation>
    </message>
    <message>
        <source>a pitch track: time, pitch</source>
        <translation>F0 軌跡：時刻、F0</translation>
    </message>
    <message>
        <source>labels: start, value, duration, text</source>
        <translation>ラベル：開始、値、長さ、文字列</translation>
    </message>
    <message>
        <source>points: time, text</source>
        <translation>点：時刻、文字列</translation>
    </message>
    <message>
        <source>The columns are</source>
        <translation>列の内容</translation>
    </message>
    <message>
        <source>it has more than %L1 columns, which is the limit.</source>
        <translation>列の数が上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>%2 in column %1 is neither yes nor no.</source>
        <translation>%1 列目の%2は「はい」とも「いいえ」とも読めません。</translation>
    </message>
    <message>
        <source>row %1: %2</source>
        <translation>%1 行目：%2</translation>
    </message>
    <message>
        <source>the table has no rows, so it was not written.</source>
        <translation>表に行がないため、書き出しませんでした。</translation>
    </message>
    <message>
        <source>Rows that have a lyric but no pitch were taken for rests: %1.</source>
        <translation>歌詞はあるが音高のない %1 行を休符として扱いました。</translation>
    </message>
    <message>
        <source>Frames with a confidence below %1 were taken as unvoiced: %2 of %3.</source>
        <translation>信頼度が %1 未満のフレーム（%3 個中 %2 個）を無声として扱いました。</translation>
    </message>
    <message>
        <source>Its rows were divided by %1.</source>
        <translation>行を %1 ごとに分けました。</translation>
    </message>
    <message>
        <source>Frames are unvoiced below a confidence of</source>
        <translation>無声とみなす信頼度（この値未満）</translation>
    </message>
    <message>
        <source>Start or time</source>
        <translation>開始または時刻</translation>
    </message>
    <message>
        <source>notes: pitch, onset, offset</source>
        <translation>音符：音高、開始、終了</translation>
    </message>
    <message>
        <source>notes: onset, duration, pitch</source>
        <translation>音符：開始、長さ、音高</translation>
    </message>
    <message>
        <source>labels: start, duration, text</source>
        <translation>ラベル：開始、長さ、文字列</translation>
    </message>
    <message>
        <source>points: time, value, text</source>
        <translation>点：時刻、値、文字列</translation>
    </message>
    <message>
        <source>End</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音高または F0</translation>
    </message>
    <message>
        <source>Cents added to the pitch</source>
        <translation>音高に加えるセント</translation>
    </message>
    <message>
        <source>Lyric or label</source>
        <translation>歌詞またはラベル</translation>
    </message>
    <message>
        <source>A tier of its own</source>
        <translation>独立した層</translation>
    </message>
    <message>
        <source>Name of the tier</source>
        <translation>層の名前</translation>
    </message>
    <message>
        <source>Singer or take</source>
        <translation>歌い手またはテイク</translation>
    </message>
    <message>
        <source>Voiced or not</source>
        <translation>有声・無声</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>信頼度</translation>
    </message>
    <message>
        <source>Power in dB</source>
        <translation>パワー（dB）</translation>
    </message>
    <message>
        <source>this is a row of totals. Remove it.</source>
        <translation>これは合計の行です。削除してください。</translation>
    </message>
    <message>
        <source>%1 was not taken for pitches, because %2 is no note name such as F#4.</source>
        <translation>%2は F#4 のような音名ではないため、%1 を音高とは見なしませんでした。</translation>
    </message>
    <message>
        <source>%1 counts beats or frames, whose length it does not tell. Give the times in seconds.</source>
        <translation>%1 は拍またはフレームの番号で、その長さが分かりません。時刻は秒で書いてください。</translation>
    </message>
</context>
<context>
    <name>TableColumns</name>
    <message>
        <source>it has no column %1.</source>
        <translation>%1という列はありません。</translation>
    </message>
    <message>
        <source>a column of it can be one of %1, or - to be left out, but not %2.</source>
        <translation>列に%2は指定できません。%1 のいずれか、または除く列には - を指定してください。</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>使わない</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>%1 列目</translation>
    </message>
    <message>
        <source>These columns were left out: %1.</source>
        <translation>次の列は使いませんでした：%1。</translation>
    </message>
</context>
<context>
    <name>TakeFitting</name>
    <message>
        <source>Too little of it is voiced to fit.</source>
        <translation>有声の部分が少なすぎて、推定できません。</translation>
    </message>
    <message>
        <source>It is too short for its pitch to be fitted.</source>
        <translation>短すぎて、音高を推定できません。</translation>
    </message>
    <message>
        <source>More than one pitch is held in it. Split it, and fit again.</source>
        <translation>複数の音高が含まれています。音符を分割して、推定し直してください。</translation>
    </message>
    <message>
        <source>the choice of a plain take</source>
        <translation>装飾なしのテイクの選択</translation>
    </message>
    <message>
        <source>It is sung far from its written pitch.</source>
        <translation>記譜の音高から大きく外れて歌われています。</translation>
    </message>
</context>
<context>
    <name>TakeNaming</name>
    <message>
        <source>%1 chorus %2</source>
        <translation>%1 合唱 %2</translation>
    </message>
    <message>
        <source>%1 solo %2</source>
        <translation>%1 独唱 %2</translation>
    </message>
</context>
<context>
    <name>TestDesignPage</name>
    <message>
        <source>Change %1</source>
        <translation>%1の変更</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>For you. Listeners do not see it.</source>
        <translation>実験者用です。聴取者には見えません。</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>A choice plays all of an item’s sounds. The other designs go through every pair of them.</source>
        <translation>多肢選択では、項目の音をすべて再生します。ほかの方式では、すべての対を順に比べます。</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>質問</translation>
    </message>
    <message>
        <source>What the listener is asked.</source>
        <translation>聴取者への質問。</translation>
    </message>
    <message>
        <source>Rating %1</source>
        <translation>評定 %1</translation>
    </message>
    <message>
        <source>What this rating means. 5 is for A, the first played.</source>
        <translation>この評定の意味。5 は、先に再生する A を最も高く評価した場合です。</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>反復回数</translation>
    </message>
    <message>
        <source>How often each listener hears each comparison. With an even number each hears both orders equally.</source>
        <translation>各聴取者が、各比較を聴く回数。偶数なら、両方の提示順を同じ回数ずつ聴きます。</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>練習</translation>
    </message>
    <message>
        <source>How many trials come first and do not count.</source>
        <translation>最初に行う、集計しない練習試行の数。</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>聴き直し回数</translation>
    </message>
    <message>
        <source>How often a trial may be heard again.</source>
        <translation>1 つの試行を聴き直せる回数。</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>教示</translation>
    </message>
    <message>
        <source>What the listener reads first.</source>
        <translation>聴取者が最初に読む文章。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Consent</source>
        <translation>同意文</translation>
    </message>
    <message>
        <source>What she must agree to before she starts.</source>
        <translation>開始前に同意を求める文章。</translation>
    </message>
    <message>
        <source>None is asked for</source>
        <translation>同意を求めない</translation>
    </message>
    <message>
        <source>Background questions</source>
        <translation>属性の質問</translation>
    </message>
    <message>
        <source>One on each line, with any choices after it. The results can be split by the answers.</source>
        <translation>1 行に 1 問を書き、選択肢があれば後に続けます。回答別に結果を分けられます。</translation>
    </message>
    <message>
        <source>One on each line, as in:
Do you sing? | yes | no</source>
        <translation>1 行に 1 問。例：
歌の経験は？ | あり | なし</translation>
    </message>
    <message>
        <source>Start with a volume check</source>
        <translation>最初に音量を確認する</translation>
    </message>
    <message>
        <source>The listener sets her volume by a hum that is as loud as the test’s sounds.</source>
        <translation>実験の音と同じ大きさの音を聴いて、聴取者が音量を合わせます。</translation>
    </message>
    <message>
        <source>Change the Volume Check</source>
        <translation>音量確認の変更</translation>
    </message>
    <message>
        <source>A test that has answers, or is being served, cannot be changed. New ▸ Copy of This Test makes one that can.</source>
        <translation>回答のある実験や配信中の実験は変更できません。「新規 ▸ この実験の複製」で変更できるものを作れます。</translation>
    </message>
</context>
<context>
    <name>TestFolder</name>
    <message>
        <source>it does not belong to a listening test of Fushi’s.</source>
        <translation>Fushi の聴取実験のファイルではありません。</translation>
    </message>
    <message>
        <source>it was made by a newer Fushi. Please update this one.</source>
        <translation>新しい Fushi で作られたものです。この Fushi を更新してください。</translation>
    </message>
    <message>
        <source>a sound in a test lasts at most %1 s. Select a shorter passage.</source>
        <translation>実験の音は %1 秒までです。もっと短い区間を選択してください。</translation>
    </message>
    <message>
        <source>it is silent, or all but silent.</source>
        <translation>無音か、ほとんど無音です。</translation>
    </message>
    <message>
        <source>this folder holds a test already. Choose an empty one.</source>
        <translation>このフォルダーにはすでに実験があります。空のフォルダーを選んでください。</translation>
    </message>
</context>
<context>
    <name>TestResultsPage</name>
    <message>
        <source>Whose answers</source>
        <translation>対象の聴取者</translation>
    </message>
    <message>
        <source>All listeners</source>
        <translation>すべての聴取者</translation>
    </message>
    <message>
        <source>Which item</source>
        <translation>対象の項目</translation>
    </message>
    <message>
        <source>All items</source>
        <translation>すべての項目</translation>
    </message>
    <message>
        <source>There are no answers yet. Run the test first.</source>
        <translation>回答はまだありません。先に実験を実施してください。</translation>
    </message>
    <message>
        <source>Listening results</source>
        <translation>聴取実験の結果</translation>
    </message>
    <message>
        <source>Split by a background question</source>
        <translation>属性の質問で分ける</translation>
    </message>
    <message>
        <source>Not split by background</source>
        <translation>属性で分けない</translation>
    </message>
</context>
<context>
    <name>TestRunPage</name>
    <message>
        <source>Trials for each listener: %1, in about %2 min.</source>
        <translation>聴取者 1 人あたり %1 試行、約 %2 分です。</translation>
    </message>
    <message>
        <source>Run the Test…</source>
        <translation>実験を実施…</translation>
    </message>
    <message>
        <source>Give the whole screen to a listener</source>
        <translation>聴取者が回答する画面を、全画面で表示します</translation>
    </message>
    <message>
        <source>Try It</source>
        <translation>試しに受ける</translation>
    </message>
    <message>
        <source>Go through the test yourself, without keeping the answers</source>
        <translation>回答を残さずに、自分で実験を試します</translation>
    </message>
    <message>
        <source>Export Test…</source>
        <translation>実験を書き出す…</translation>
    </message>
    <message>
        <source>Show the Test’s Folder</source>
        <translation>実験のフォルダーを表示</translation>
    </message>
    <message>
        <source>Open the folder that holds the sounds and the answers</source>
        <translation>音と回答の入ったフォルダーを開きます</translation>
    </message>
    <message>
        <source>Listeners</source>
        <translation>聴取者</translation>
    </message>
    <message>
        <source>%1: finished</source>
        <translation>%1：完了</translation>
    </message>
    <message>
        <source>Where to Put the Page’s Folder</source>
        <translation>ページのフォルダーを置く場所</translation>
    </message>
    <message>
        <source>Its index.html (%1) is the whole test: send it, or put it on a web site.</source>
        <translation>中の index.html（%1）が実験の全体です。送るか、ウェブサイトに置いてください。</translation>
    </message>
    <message>
        <source>%1: left out (%2)</source>
        <translation>%1：除外（%2）</translation>
    </message>
    <message>
        <source>%1: %2 of %3 answered</source>
        <translation>%1：%3 試行中 %2 試行に回答</translation>
    </message>
    <message>
        <source>Leave Out…</source>
        <translation>除外…</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>Why is this run left out? The results will say so.</source>
        <translation>除外する理由を入力してください。結果に示されます。</translation>
    </message>
    <message>
        <source>Write the test as a page that runs in any browser, and tells no label</source>
        <translation>どのブラウザーでも動くページとして実験を書き出します。ラベルは含まれません</translation>
    </message>
    <message>
        <source>Bring in the answers that listeners have sent. Files can be dropped on the window too</source>
        <translation>聴取者から届いた回答を取り込みます。ファイルはウィンドウにドロップしても構いません</translation>
    </message>
    <message>
        <source>Show Folder</source>
        <translation>フォルダーを表示</translation>
    </message>
    <message>
        <source>Keep the chosen listener out of the results, or take her back in. Her answers stay on file</source>
        <translation>選んだ聴取者を結果から除外するか、除外を取り消します。回答は残ります</translation>
    </message>
    <message>
        <source>Take Back In</source>
        <translation>除外を取り消す</translation>
    </message>
</context>
<context>
    <name>TestRuns</name>
    <message>
        <source>is not a sound of this test</source>
        <translation>は、この実験の音ではありません</translation>
    </message>
    <message>
        <source>does not fit the test’s design</source>
        <translation>が実験の方式に合いません</translation>
    </message>
    <message>
        <source>it holds the answers to another test.</source>
        <translation>別の実験の回答が入っています。</translation>
    </message>
</context>
<context>
    <name>TestSite</name>
    <message>
        <source>a test for browsers holds at most %1 minutes of sound, and this one has %2. Make it into several tests.</source>
        <translation>ブラウザー用の実験に入る音は %1 分までですが、この実験には %2 分あります。複数の実験に分けてください。</translation>
    </message>
    <message>
        <source>this is a test’s own folder, which tells the labels. Choose another.</source>
        <translation>実験本体のフォルダーで、ラベルが分かってしまいます。別のフォルダーを選んでください。</translation>
    </message>
    <message>
        <source>another page is there already. Choose an empty folder.</source>
        <translation>すでに別のページがあります。空のフォルダーを選んでください。</translation>
    </message>
</context>
<context>
    <name>TestSoundsPage</name>
    <message>
        <source>Add Sound Files</source>
        <translation>音声ファイルの追加</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>The test’s sounds</source>
        <translation>実験の音</translation>
    </message>
    <message>
        <source>Add What Is Heard</source>
        <translation>聞こえている音を追加</translation>
    </message>
    <message>
        <source>Add the selection, as it is now heard, to the listening test</source>
        <translation>選択範囲を、いま聞こえるとおりに聴取実験へ追加します</translation>
    </message>
    <message>
        <source>Add Every Snapshot</source>
        <translation>全スナップショットを追加</translation>
    </message>
    <message>
        <source>Add the selection as each snapshot sings it</source>
        <translation>選択範囲を、各スナップショットで合成して追加します</translation>
    </message>
    <message>
        <source>Add Sound Files…</source>
        <translation>音声ファイルを追加…</translation>
    </message>
    <message>
        <source>Add recordings to the listening test</source>
        <translation>録音を聴取実験に追加します</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Hear the chosen sound as the listeners will</source>
        <translation>選んだ音を、聴取者が聴くとおりに再生します</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Take the chosen sound, or else the last, out of the test</source>
        <translation>選んだ音（なければ最後の音）を、実験から外します</translation>
    </message>
    <message>
        <source>Remove Sound</source>
        <translation>音の削除</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>ファイル…</translation>
    </message>
    <message>
        <source>Double-click a label to name the sound. Sounds with the same item are compared. One with no item is played first, as an example. All are equally loud, and later edits do not change them.</source>
        <translation>ラベルをダブルクリックすると、名前を付けられます。同じ項目の音どうしが比較されます。項目のない音は、例として最初に再生されます。音量はすべてそろえられ、後の編集では変わりません。</translation>
    </message>
</context>
<context>
    <name>TextDecoding</name>
    <message>
        <source>This system cannot read text in %1.</source>
        <translation>このシステムでは %1 のテキストを読めません。</translation>
    </message>
</context>
<context>
    <name>TierAnnotator</name>
    <message>
        <source>Add Interval</source>
        <translation>区間の追加</translation>
    </message>
    <message>
        <source>Remove Boundary</source>
        <translation>境界の削除</translation>
    </message>
    <message>
        <source>Remove Point</source>
        <translation>点の削除</translation>
    </message>
</context>
<context>
    <name>TierLane</name>
    <message>
        <source>Move Boundary</source>
        <translation>境界の移動</translation>
    </message>
    <message>
        <source>Drag to move it; with Shift, in every tier that shares it. Alt+Backspace removes it.</source>
        <translation>ドラッグで動かします。Shift を押しながらだと、この境界を共有するすべての層で動きます。Alt+Backspace で削除します。</translation>
    </message>
    <message>
        <source>Click to select, double-click to type. Ctrl+click, or a click in the strip above, adds a boundary.</source>
        <translation>クリックで選択、ダブルクリックで入力。Ctrl+クリックか、上の帯のクリックで境界を追加します。</translation>
    </message>
    <message>
        <source>Click to add a point.</source>
        <translation>クリックで点を追加します。</translation>
    </message>
    <message>
        <source>Click to add a boundary.</source>
        <translation>クリックで境界を追加します。</translation>
    </message>
    <message>
        <source>Add Boundary</source>
        <translation>境界の追加</translation>
    </message>
    <message>
        <source>Click here or press Enter to add a point.</source>
        <translation>ここをクリックするか Enter を押して、点を追加します。</translation>
    </message>
    <message>
        <source>Enter adds a boundary at the cursor, or makes the selection an interval.</source>
        <translation>Enter で、カーソル位置に境界を追加するか、選択範囲を区間にします。</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Click to set the cursor, drag to select. The wheel scrolls; with Ctrl it zooms.</source>
        <translation>クリックでカーソルを置き、ドラッグで選択します。ホイールでスクロール、Ctrl+ホイールで拡大・縮小します。</translation>
    </message>
</context>
<context>
    <name>TrackRemarks</name>
    <message>
        <source>Several voices sing different pitches at once for %1 s, first at %2 s. No pitch is given there.</source>
        <translation>複数の声が同時に別の音高で歌う箇所が計 %1 秒あります（最初は %2 秒）。そこでは F0 を求めていません。</translation>
    </message>
    <message>
        <source>Several voices seem to sing in unison for %1 s, first at %2 s. The pitch there is the group’s, not one singer’s.</source>
        <translation>複数の声の斉唱らしい箇所が計 %1 秒あります（最初は %2 秒）。そこの F0 は、1 人ではなく全体のものです。</translation>
    </message>
    <message>
        <source>The voice is above %3 Hz for %1 s, first at %2 s, and is not followed there. Raise “Highest pitch” in the Pitch panel, and analyse again.</source>
        <translation>声が %3 Hz を超える箇所が計 %1 秒あり（最初は %2 秒）、そこは抽出できていません。「基本周波数」パネルの「F0 の上限」を上げて、分析し直してください。</translation>
    </message>
    <message>
        <source>The voice is above %3 Hz for %1 s, first at %2 s, and is not followed there. Raise --ceiling.</source>
        <translation>声が %3 Hz を超える箇所が計 %1 秒あり（最初は %2 秒）、そこは抽出できていません。--ceiling を上げてください。</translation>
    </message>
    <message>
        <source>The voice is below %3 Hz for %1 s, first at %2 s, and is not followed there. Lower “Lowest pitch” in the Pitch panel, and analyse again.</source>
        <translation>声が %3 Hz を下回る箇所が計 %1 秒あり（最初は %2 秒）、そこは抽出できていません。「基本周波数」パネルの「F0 の下限」を下げて、分析し直してください。</translation>
    </message>
    <message>
        <source>The voice is below %3 Hz for %1 s, first at %2 s, and is not followed there. Lower --floor.</source>
        <translation>声が %3 Hz を下回る箇所が計 %1 秒あり（最初は %2 秒）、そこは抽出できていません。--floor を下げてください。</translation>
    </message>
    <message>
        <source>No pitch was found.</source>
        <translation>F0 が見つかりませんでした。</translation>
    </message>
    <message>
        <source>No singer was found. To follow an instrument or a tone, choose the method Voice in the Pitch panel, and analyse again.</source>
        <translation>歌声が見つかりませんでした。楽器や信号音を分析するには、「基本周波数」パネルの「手法」で「単独音」を選び、分析し直してください。</translation>
    </message>
    <message>
        <source>No singer was found. To follow an instrument or a tone, use --method voice.</source>
        <translation>歌声が見つかりませんでした。楽器や信号音を分析するには、--method voice を使ってください。</translation>
    </message>
</context>
<context>
    <name>Transcribing</name>
    <message>
        <source>The notes were edited meanwhile, and are left as they are.</source>
        <translation>処理中に音符が編集されたため、音符は変更しませんでした。</translation>
    </message>
    <message>
        <source>No note was found here.</source>
        <translation>ここには音符が見つかりませんでした。</translation>
    </message>
    <message>
        <source>Find Notes</source>
        <translation>音符の検出</translation>
    </message>
    <message numerus="yes">
        <source>Found %n note(s).</source>
        <translation>
            <numerusform>%n 個の音符を検出しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Finding notes</source>
        <translation>音符を検出中</translation>
    </message>
    <message>
        <source>moved by %1 cents; %2 % of the singing lies within a semitone of it.</source>
        <translation>%1 セント移調しました。歌声の %2 % が、楽譜の半音以内にあります。</translation>
    </message>
    <message>
        <source>This score may not be what is sung: it was %1</source>
        <translation>この楽譜は、歌われたものと違うかもしれません。%1</translation>
    </message>
    <message>
        <source>The score was fitted and %1</source>
        <translation>楽譜を合わせ、%1</translation>
    </message>
    <message>
        <source>There is too little singing here for this score.</source>
        <translation>この楽譜に対して、ここの歌声は少なすぎます。</translation>
    </message>
    <message>
        <source>Fit Score</source>
        <translation>楽譜合わせ</translation>
    </message>
    <message>
        <source>Fitting the score</source>
        <translation>楽譜を合わせています</translation>
    </message>
    <message>
        <source>Find &amp;Notes</source>
        <translation>音符を検出(&amp;N)</translation>
    </message>
    <message>
        <source>Find Na&amp;gauta Notes</source>
        <translation>長唄の音符を検出(&amp;G)</translation>
    </message>
    <message>
        <source>Find the notes, with an ATARI starting a new one at the same pitch</source>
        <translation>アタリの位置で同じ音高の音符を分けながら、音符を検出します</translation>
    </message>
    <message>
        <source>&amp;Fit Score to the Singing</source>
        <translation>楽譜を歌唱に合わせる(&amp;F)</translation>
    </message>
    <message>
        <source>Give all the notes the times and the key of the selection, or of the take</source>
        <translation>すべての音符を、選択範囲またはテイクの時刻と調に合わせます</translation>
    </message>
    <message>
        <source>All the singing here has notes. Analyse ▸ Replace Notes finds them afresh.</source>
        <translation>ここの歌声にはすべて音符があります。検出し直すには「分析 ▸ 音符を置き換え」を使います。</translation>
    </message>
    <message>
        <source>Notes found in the singing that had none: %1.</source>
        <translation>音符のなかった箇所で、%1 個の音符を検出しました。</translation>
    </message>
    <message>
        <source>Notes found: %1. Notes replaced: %2. Ornaments removed with them: %3. Lyrics kept: %4. Undo brings the old notes back.</source>
        <translation>%1 個の音符を検出し、%2 個の音符を置き換えました。それに伴い装飾音 %3 個を削除し、歌詞 %4 個を引き継ぎました。「元に戻す」で以前の音符に戻せます。</translation>
    </message>
    <message>
        <source>Replace Notes</source>
        <translation>音符の置き換え</translation>
    </message>
    <message>
        <source>Notes in the take: %1. Those that you made, changed or fitted stay as they are.</source>
        <translation>テイクの音符は %1 個です。自分で作成・変更した音符と、推定済みの音符はそのまま残ります。</translation>
    </message>
    <message>
        <source>Fewer or More Notes</source>
        <translation>音符の細かさ</translation>
    </message>
    <message>
        <source>Find the notes again, in less or more detail. Those that you made, changed or fitted stay as they are.</source>
        <translation>細かさを変えて音符を検出し直します。自分で作成・変更した音符と、推定済みの音符はそのまま残ります。</translation>
    </message>
    <message>
        <source>Found Notes</source>
        <translation>検出する音符の数</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>少なく</translation>
    </message>
    <message>
        <source>More</source>
        <translation>多く</translation>
    </message>
    <message>
        <source>Find notes for the singing that has none, in the selection or the take</source>
        <translation>選択範囲またはテイクのうち、まだ音符のない箇所で音符を検出します</translation>
    </message>
    <message>
        <source>Re&amp;place Notes</source>
        <translation>音符を置き換え(&amp;P)</translation>
    </message>
    <message>
        <source>Find the notes of the selection or the take afresh, in place of those that are there. Lyrics are kept</source>
        <translation>選択範囲またはテイクの音符を検出し直し、今ある音符と置き換えます。歌詞は引き継がれます</translation>
    </message>
    <message>
        <source>Replace &amp;with Nagauta Notes</source>
        <translation>長唄の音符に置き換え(&amp;W)</translation>
    </message>
    <message>
        <source>Replace the notes, with an ATARI starting a new one at the same pitch. Lyrics are kept</source>
        <translation>アタリの位置で同じ音高の音符を分けながら、音符を置き換えます。歌詞は引き継がれます</translation>
    </message>
</context>
<context>
    <name>TransitionCharts</name>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1 c</source>
        <translation>%1 c</translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation>%1（n = %2）</translation>
    </message>
    <message>
        <source>Each thin line is one transition as it is sung, with its step starting at 0 s. The bold line is their median.</source>
        <translation>細い線は歌われた個々の遷移で、遷移の開始を 0 秒に揃えています。太い線はその中央値です。</translation>
    </message>
    <message>
        <source>Rises</source>
        <translation>上行</translation>
    </message>
    <message>
        <source>Falls</source>
        <translation>下行</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>同音反復</translation>
    </message>
</context>
<context>
    <name>VersionLabels</name>
    <message>
        <source>Recording</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>Resynthesis</source>
        <translation>再合成</translation>
    </message>
    <message>
        <source>Edited</source>
        <translation>編集後</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>Hear the recording as it is</source>
        <translation>録音をそのまま聴きます</translation>
    </message>
    <message>
        <source>Hear the pitch track sung through the vocoder</source>
        <translation>F0 軌跡をボコーダーで歌わせて聴きます</translation>
    </message>
    <message>
        <source>Hear the recording with your changes to notes, ornaments, shout and springs</source>
        <translation>音符、装飾音、シャウト、合唱モデルへの変更を録音に加えて聴きます</translation>
    </message>
    <message>
        <source>Hear the model alone: notes, commands and vibrato, the Noh line, or the chorus fit</source>
        <translation>モデルだけを聴きます：音符と指令とビブラート、能の旋律線、または合唱モデル</translation>
    </message>
</context>
<context>
    <name>Versions</name>
    <message>
        <source>This take’s recording is not open.</source>
        <translation>このテイクの録音は開かれていません。</translation>
    </message>
    <message>
        <source>This take has no recording.</source>
        <translation>このテイクには録音がありません。</translation>
    </message>
    <message>
        <source>This take has no pitch track yet.</source>
        <translation>このテイクにはまだ F0 軌跡がありません。</translation>
    </message>
    <message>
        <source>The balance is at the accompaniment alone, and this take has none.</source>
        <translation>バランスが「伴奏のみ」ですが、このテイクには伴奏がありません。</translation>
    </message>
    <message>
        <source>This take has no singer to hear alone.</source>
        <translation>このテイクには、単独で聴ける歌声がありません。</translation>
    </message>
    <message>
        <source>The Model sings the notes, or a line that a study has found, and this take has neither yet.</source>
        <translation>「モデル」は音符か、分析で求めた旋律線を鳴らしますが、このテイクにはまだどちらもありません。</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Show half as much time</source>
        <translation>表示する時間を半分にします</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Show twice as much time</source>
        <translation>表示する時間を 2 倍にします</translation>
    </message>
    <message>
        <source>Zoom to &amp;Selection</source>
        <translation>選択範囲に合わせる(&amp;S)</translation>
    </message>
    <message>
        <source>Fill the view with the selection</source>
        <translation>選択範囲を画面いっぱいに表示します</translation>
    </message>
    <message>
        <source>Show &amp;Whole Take</source>
        <translation>テイク全体を表示(&amp;W)</translation>
    </message>
    <message>
        <source>Fill the view with the take</source>
        <translation>テイクを画面いっぱいに表示します</translation>
    </message>
    <message>
        <source>Narrower Pitch Range</source>
        <translation>表示する音域を狭める</translation>
    </message>
    <message>
        <source>Zoom the pitch axis in</source>
        <translation>基本周波数の軸を拡大します</translation>
    </message>
    <message>
        <source>Wider Pitch Range</source>
        <translation>表示する音域を広げる</translation>
    </message>
    <message>
        <source>Zoom the pitch axis out, to see the harmonics</source>
        <translation>基本周波数の軸を縮小して、倍音を表示します</translation>
    </message>
    <message>
        <source>&amp;Fit to the Singer</source>
        <translation>歌い手の音域に合わせる(&amp;F)</translation>
    </message>
    <message>
        <source>Fit every lane’s axis to the take</source>
        <translation>すべてのレーンの軸を、テイクに合わせます</translation>
    </message>
    <message>
        <source>Cursor Left</source>
        <translation>カーソルを左へ</translation>
    </message>
    <message>
        <source>Cursor Right</source>
        <translation>カーソルを右へ</translation>
    </message>
    <message>
        <source>Shorten Selection</source>
        <translation>選択範囲を縮める</translation>
    </message>
    <message>
        <source>Lengthen Selection</source>
        <translation>選択範囲を伸ばす</translation>
    </message>
    <message>
        <source>Page Back</source>
        <translation>1 画面戻る</translation>
    </message>
    <message>
        <source>Page On</source>
        <translation>1 画面進む</translation>
    </message>
    <message>
        <source>Start of Take</source>
        <translation>テイクの先頭</translation>
    </message>
    <message>
        <source>End of Take</source>
        <translation>テイクの末尾</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>移動(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>次のパネル(&amp;N)</translation>
    </message>
    <message>
        <source>Move the keyboard between the timeline and the panels</source>
        <translation>キー入力の対象を、タイムラインとパネルの間で移します</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>テーマ(&amp;T)</translation>
    </message>
    <message>
        <source>Language / 言語</source>
        <translation>Language / 言語</translation>
    </message>
    <message>
        <source>Go to Time</source>
        <translation>時刻へ移動</translation>
    </message>
    <message>
        <source>Seconds, or minutes:seconds</source>
        <translation>秒、または 分:秒</translation>
    </message>
    <message>
        <source>%1 is no time between 0 and %2.</source>
        <translation>%1は 0〜%2 の時刻ではありません。</translation>
    </message>
    <message>
        <source>To &amp;Time…</source>
        <translation>時刻へ(&amp;T)…</translation>
    </message>
    <message>
        <source>Put the cursor at a time that you type</source>
        <translation>入力した時刻にカーソルを置きます</translation>
    </message>
</context>
<context>
    <name>Workbook</name>
    <message>
        <source>its cells come to more than %1 MB, the limit for a workbook.</source>
        <translation>セルの合計がブックの上限の %1 MB を超えています。</translation>
    </message>
    <message>
        <source>it has more than %L1 rows, the limit for a sheet.</source>
        <translation>行の数がシートの上限の %L1 を超えています。</translation>
    </message>
    <message>
        <source>the formula in %1 has never been worked out. Open the workbook in a spreadsheet, and save it.</source>
        <translation>%1の数式がまだ計算されていません。表計算ソフトでブックを開き、保存し直してください。</translation>
    </message>
    <message>
        <source>the text of cell %1 is missing from it.</source>
        <translation>セル%1の文字列が見つかりません。</translation>
    </message>
    <message>
        <source>it is an Office file of the older kind (.xls), or has a password. Save it as .xlsx without one, or as CSV.</source>
        <translation>古い形式の Office ファイル（.xls）か、パスワード付きのファイルです。パスワードなしの .xlsx か CSV で保存してください。</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>シート</translation>
    </message>
    <message>
        <source>all its sheets are empty.</source>
        <translation>すべてのシートが空です。</translation>
    </message>
</context>
<context>
    <name>WorkbookWriter</name>
    <message>
        <source>the table has %L1 rows, and a sheet holds at most %L2. Write it as CSV.</source>
        <translation>表は %L1 行ありますが、シートに入るのは %L2 行までです。CSV で書き出してください。</translation>
    </message>
    <message>
        <source>a text has more than 32,767 characters, the limit for a cell. Write it as CSV.</source>
        <translation>セルの上限の 32,767 文字を超える文字列があります。CSV で書き出してください。</translation>
    </message>
    <message>
        <source>the workbook cannot be made (%1).</source>
        <translation>ブックを作成できません（%1）。</translation>
    </message>
</context>
<context>
    <name>Writing</name>
    <message>
        <source>Table of notes</source>
        <translation>音符の表</translation>
    </message>
    <message>
        <source>MIDI with pitch bends</source>
        <translation>ピッチベンド付き MIDI</translation>
    </message>
    <message>
        <source>MusicXML</source>
        <translation>MusicXML</translation>
    </message>
    <message>
        <source>Sonic Visualiser layer of notes</source>
        <translation>Sonic Visualiser の音符レイヤー</translation>
    </message>
    <message>
        <source>Table of pitch</source>
        <translation>F0 の表</translation>
    </message>
    <message>
        <source>Praat PitchTier</source>
        <translation>Praat PitchTier</translation>
    </message>
    <message>
        <source>Sonic Visualiser layer of pitch</source>
        <translation>Sonic Visualiser の F0 レイヤー</translation>
    </message>
    <message>
        <source>Praat TextGrid</source>
        <translation>Praat TextGrid</translation>
    </message>
    <message>
        <source>Table of labels</source>
        <translation>ラベルの表</translation>
    </message>
    <message>
        <source>HTK labels in seconds</source>
        <translation>HTK ラベル（秒）</translation>
    </message>
    <message>
        <source>HTK labels in units of 100 ns</source>
        <translation>HTK ラベル（100 ns 単位）</translation>
    </message>
    <message>
        <source>Audacity labels</source>
        <translation>Audacity のラベル</translation>
    </message>
    <message>
        <source>ELAN</source>
        <translation>ELAN</translation>
    </message>
    <message>
        <source>Sonic Visualiser layer of labels</source>
        <translation>Sonic Visualiser のラベルレイヤー</translation>
    </message>
    <message>
        <source>there are no notes to write.</source>
        <translation>書き出す音符がありません。</translation>
    </message>
    <message>
        <source>there is no pitch track to write.</source>
        <translation>書き出す F0 軌跡がありません。</translation>
    </message>
    <message>
        <source>there are no tiers to write.</source>
        <translation>書き出す層がありません。</translation>
    </message>
    <message>
        <source>Fushi writes no format called %1.</source>
        <translation>%1という形式には書き出せません。</translation>
    </message>
    <message>
        <source>this is the take’s recording. Choose another name.</source>
        <translation>テイクの録音です。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>Tiers of the same name were numbered, as ELAN needs distinct names.</source>
        <translation>ELAN では名前を重複できないため、同名の層に番号を付けました。</translation>
    </message>
    <message>
        <source>ELAN has no points, so each became an interval of 1 ms.</source>
        <translation>ELAN には点がないため、それぞれ 1 ms の区間にしました。</translation>
    </message>
    <message>
        <source>there are no labels to write.</source>
        <translation>書き出すラベルがありません。</translation>
    </message>
    <message>
        <source>Audacity’s labels have no tiers, so all were written as one list.</source>
        <translation>Audacity のラベルには層がないため、すべてを 1 つの一覧として書きました。</translation>
    </message>
    <message>
        <source>The format holds one tier, so only %1 was written.</source>
        <translation>この形式には層が 1 つしか入らないため、%1だけを書きました。</translation>
    </message>
    <message>
        <source>Line breaks and tabs in labels became spaces.</source>
        <translation>ラベル内の改行とタブは、空白にしました。</translation>
    </message>
    <message>
        <source>What lies before time zero was left out.</source>
        <translation>時刻 0 より前のものは省きました。</translation>
    </message>
    <message>
        <source>the take has no %1 to write.</source>
        <translation>このテイクには、書き出す%1がありません。</translation>
    </message>
    <message>
        <source>Table of pitch, with NA where unvoiced</source>
        <translation>F0 の表（無声は NA）</translation>
    </message>
    <message>
        <source>the pitch track has no voiced frame to write.</source>
        <translation>F0 軌跡に、書き出せる有声のフレームがありません。</translation>
    </message>
    <message>
        <source>Sung %1 cents from the written pitch (A4 = %2 Hz).</source>
        <translation>実音は記譜から %1 セント（A4 = %2 Hz）。</translation>
    </message>
    <message>
        <source>kobushi</source>
        <translation>コブシ</translation>
    </message>
    <message>
        <source>atari</source>
        <translation>アタリ</translation>
    </message>
    <message>
        <source>furi</source>
        <translation>フリ</translation>
    </message>
    <message>
        <source>It is written in free rhythm, with a bar for each phrase.</source>
        <translation>自由リズムで、フレーズごとに 1 小節として書きました。</translation>
    </message>
    <message>
        <source>the take has no tier %1 with two beats or more.</source>
        <translation>このテイクには、拍が 2 つ以上ある%1という層がありません。</translation>
    </message>
    <message>
        <source>at that tempo the notes need more than %L1 bars, which is the limit.</source>
        <translation>このテンポでは、小節の数が上限の %L1 を超えます。</translation>
    </message>
    <message>
        <source>MuseScore drops exact fractions of a semitone, and will show many of these notes on a wrong one.</source>
        <translation>MuseScore は半音未満の端数を捨てるため、多くの音符が誤った半音で表示されます。</translation>
    </message>
    <message>
        <source>Beats that were divided more finely than the grid, to keep every note: %1.</source>
        <translation>すべての音符を残すため、「最小の音価」より細かく分割した拍：%1。</translation>
    </message>
    <message>
        <source>The beats run only from %1 to %2 s. Beyond them, the nearest beat was repeated.</source>
        <translation>拍は %1 秒から %2 秒までしかありません。その外側では最寄りの拍を繰り返しました。</translation>
    </message>
</context>
<context>
    <name>fushi::Autosave</name>
    <message>
        <source>Fushi cannot keep its safety copy of your work, so save often. %1</source>
        <translation>作業のバックアップを保存できません。こまめに保存してください。%1</translation>
    </message>
    <message>
        <source>this folder cannot be written.</source>
        <translation>このフォルダーには書き込めません。</translation>
    </message>
</context>
<context>
    <name>fushi::BatchRunner</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>It was edited meanwhile, and is left as it is.</source>
        <translation>処理中に編集されたため、変更しませんでした。</translation>
    </message>
    <message>
        <source>%1: %2 of %3</source>
        <translation>%1：%2 / %3</translation>
    </message>
    <message>
        <source>Takes done: %1 of %2.</source>
        <translation>完了したテイク：%2 個中 %1 個。</translation>
    </message>
    <message>
        <source>And so many more: %1.</source>
        <translation>ほかに %1 件。</translation>
    </message>
</context>
<context>
    <name>fushi::CorpusWindow</name>
    <message>
        <source>Group by</source>
        <translation>グループ分け</translation>
    </message>
    <message>
        <source>All Takes</source>
        <translation>すべてのテイク</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>絞り込み</translation>
    </message>
    <message>
        <source>Fill from Names…</source>
        <translation>テイク名から列を埋める…</translation>
    </message>
    <message>
        <source>Take the singer, the piece or any column from the takes’ names</source>
        <translation>テイクの名前から歌い手、曲、その他の列を取り出します</translation>
    </message>
    <message>
        <source>Import Columns…</source>
        <translation>列を読み込む…</translation>
    </message>
    <message>
        <source>Fill the columns from a table with a row for each take</source>
        <translation>テイクごとに 1 行ある表から、列に値を入れます</translation>
    </message>
    <message>
        <source>Add Column…</source>
        <translation>列を追加…</translation>
    </message>
    <message>
        <source>Add a column of your own</source>
        <translation>独自の列を追加します</translation>
    </message>
    <message>
        <source>Remove Column</source>
        <translation>列を削除</translation>
    </message>
    <message>
        <source>Remove the column of the current cell</source>
        <translation>現在のセルの列を削除します</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>%1: Chosen Takes</source>
        <translation>選んだテイクで「%1」を実行</translation>
    </message>
    <message>
        <source>Do this to each chosen take, in the background</source>
        <translation>選んだ各テイクにバックグラウンドで実行します</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Stop, and keep what is done</source>
        <translation>中止します。済んだ分は残ります</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>Show Take</source>
        <translation>テイクを表示</translation>
    </message>
    <message>
        <source>Show this take in the main window</source>
        <translation>このテイクをメインウィンドウに表示します</translation>
    </message>
    <message>
        <source>Copy Cells</source>
        <translation>セルをコピー</translation>
    </message>
    <message>
        <source>Copy the selected cells</source>
        <translation>選択したセルをコピーします</translation>
    </message>
    <message>
        <source>Paste Cells</source>
        <translation>セルを貼り付け</translation>
    </message>
    <message>
        <source>Paste cells from a spreadsheet; one cell fills all that are selected</source>
        <translation>表計算ソフトのセルを貼り付けます。セルが 1 つなら、選択したセルすべてに入ります</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>セルを消去</translation>
    </message>
    <message>
        <source>Empty the selected cells</source>
        <translation>選択したセルを空にします</translation>
    </message>
    <message>
        <source>Remove Takes</source>
        <translation>テイクを削除</translation>
    </message>
    <message>
        <source>Remove the selected takes from the project</source>
        <translation>選択したテイクをプロジェクトから削除します</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Undo the last edit</source>
        <translation>直前の編集を元に戻します</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Redo what was undone</source>
        <translation>元に戻した操作をやり直します</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Takes chosen: %1 of %2. Select rows, or filter, to choose fewer.</source>
        <translation>選んだテイク：全 %2 個のうち %1 個。行の選択や絞り込みで限定できます。</translation>
    </message>
    <message>
        <source>Import Columns</source>
        <translation>列を読み込む</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>クリップボード</translation>
    </message>
    <message>
        <source>Cells that had no place in the table, and were not pasted: %1.</source>
        <translation>表に入る場所がなく、貼り付けなかったセル：%1。</translation>
    </message>
    <message>
        <source>Add Column</source>
        <translation>列を追加</translation>
    </message>
    <message>
        <source>Its name:</source>
        <translation>名前：</translation>
    </message>
    <message>
        <source>Click a cell of the column first.</source>
        <translation>先にその列のセルをクリックしてください。</translation>
    </message>
    <message>
        <source>Fill from Names</source>
        <translation>テイク名から列を埋める</translation>
    </message>
    <message>
        <source>The first name is “%1”. Write how the names are made: &lt;singer&gt;, &lt;piece&gt; or any other column where its value stands, and * for anything else.</source>
        <translation>最初の名前は「%1」です。名前のパターンを入力してください。値のある位置には &lt;singer&gt;、&lt;piece&gt; などの列名を、それ以外には * を書きます。</translation>
    </message>
    <message>
        <source>Names that fit the pattern: %1 of %2.</source>
        <translation>パターンに合った名前：%2 件中 %1 件。</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Cells that already hold something else: %1.</source>
        <translation>別の内容が入っているセルが %1 個あります。</translation>
    </message>
    <message>
        <source>Replace Them</source>
        <translation>置き換える</translation>
    </message>
    <message>
        <source>Keep Them</source>
        <translation>そのまま残す</translation>
    </message>
</context>
<context>
    <name>fushi::CurrentTest</name>
    <message>
        <source>Test %1</source>
        <translation>実験 %1</translation>
    </message>
    <message>
        <source>Rendering the test’s sounds</source>
        <translation>実験の音を合成中</translation>
    </message>
    <message>
        <source>New Listening Test</source>
        <translation>聴取実験の作成</translation>
    </message>
    <message>
        <source>Add Sound</source>
        <translation>音の追加</translation>
    </message>
    <message>
        <source>Added “%1” to “%2”.</source>
        <translation>「%1」を「%2」に追加しました。</translation>
    </message>
    <message>
        <source>the project has this test already, in another folder. Merge Answers brings in its answers.</source>
        <translation>この実験は、別のフォルダーのものがすでにプロジェクトにあります。回答は「回答を取り込む」で追加できます。</translation>
    </message>
    <message>
        <source>Open Listening Test</source>
        <translation>聴取実験を開く</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>Take Back In</source>
        <translation>除外を取り消す</translation>
    </message>
    <message>
        <source>The sounds and answers of “%1” are still in Fushi’s own folder, and not beside the project. Pack Project includes them.</source>
        <translation>「%1」の音と回答は、プロジェクトの隣ではなく、まだ Fushi のデータフォルダーにあります。「プロジェクトを ZIP にまとめる」を使えば、それらも含まれます。</translation>
    </message>
</context>
<context>
    <name>fushi::EditMenu</name>
    <message>
        <source>Lyric or label</source>
        <translation>歌詞またはラベル</translation>
    </message>
    <message>
        <source>Mark &amp;Onset or Boundary</source>
        <translation>開始点・境界を付ける(&amp;O)</translation>
    </message>
    <message>
        <source>Mark the active lane at the playhead or the cursor, or make the selection a note or an interval</source>
        <translation>選択中のレーンの再生位置かカーソル位置に印を付けるか、選択範囲を音符や区間にします</translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>結合(&amp;M)</translation>
    </message>
    <message>
        <source>Join the note or interval to the one before it, or join those that are selected</source>
        <translation>音符や区間を直前のものと結合するか、選択したものどうしを結合します</translation>
    </message>
    <message>
        <source>Type &amp;Lyric or Label</source>
        <translation>歌詞・ラベルを入力(&amp;L)</translation>
    </message>
    <message>
        <source>Type the item’s text; Tab goes on to the next</source>
        <translation>項目の文字を入力します。Tab で次へ進みます</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete the picked item, or those that are selected</source>
        <translation>選んだ項目、または選択範囲の項目を削除します</translation>
    </message>
    <message>
        <source>Note &amp;Pitch</source>
        <translation>音符の音高(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Item</source>
        <translation>次の項目(&amp;N)</translation>
    </message>
    <message>
        <source>Pick the next note, command or label</source>
        <translation>次の音符、指令、ラベルを選びます</translation>
    </message>
    <message>
        <source>Pre&amp;vious Item</source>
        <translation>前の項目(&amp;V)</translation>
    </message>
    <message>
        <source>Pick the previous note, command or label</source>
        <translation>前の音符、指令、ラベルを選びます</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>Select the whole take</source>
        <translation>テイク全体を選択します</translation>
    </message>
    <message>
        <source>Select Not&amp;hing</source>
        <translation>選択を解除(&amp;H)</translation>
    </message>
    <message>
        <source>Leave only the cursor</source>
        <translation>選択を解除して、カーソルだけを残します</translation>
    </message>
    <message>
        <source>Undo the last edit</source>
        <translation>直前の編集を元に戻します</translation>
    </message>
    <message>
        <source>Redo the edit that was undone</source>
        <translation>元に戻した編集をやり直します</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>元に戻す(&amp;U) %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>やり直す(&amp;R) %1</translation>
    </message>
    <message>
        <source>Change Pitch</source>
        <translation>音高の変更</translation>
    </message>
    <message>
        <source>Semitone Up</source>
        <translation>半音上げる</translation>
    </message>
    <message>
        <source>Raise the note by a semitone</source>
        <translation>音符を半音上げます</translation>
    </message>
    <message>
        <source>Semitone Down</source>
        <translation>半音下げる</translation>
    </message>
    <message>
        <source>Lower the note by a semitone</source>
        <translation>音符を半音下げます</translation>
    </message>
    <message>
        <source>Octave Up</source>
        <translation>オクターブ上げる</translation>
    </message>
    <message>
        <source>Raise the note by an octave, and not the track</source>
        <translation>F0 軌跡は変えずに、音符を 1 オクターブ上げます</translation>
    </message>
    <message>
        <source>Octave Down</source>
        <translation>オクターブ下げる</translation>
    </message>
    <message>
        <source>Lower the note by an octave, and not the track</source>
        <translation>F0 軌跡は変えずに、音符を 1 オクターブ下げます</translation>
    </message>
    <message>
        <source>As Sung</source>
        <translation>歌唱どおり</translation>
    </message>
    <message>
        <source>Take the note’s pitch and level from the track again</source>
        <translation>音符の音高とレベルを、F0 軌跡とパワーから求め直します</translation>
    </message>
</context>
<context>
    <name>fushi::FileActions</name>
    <message>
        <source>Fushi projects</source>
        <translation>Fushi のプロジェクト</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>Scores, labels and pitch tracks</source>
        <translation>楽譜、ラベル、F0 軌跡</translation>
    </message>
    <message>
        <source>Add &amp;Recording…</source>
        <translation>録音を追加(&amp;R)…</translation>
    </message>
    <message>
        <source>Add a recording to the project as another take</source>
        <translation>録音を、別のテイクとしてプロジェクトに追加します</translation>
    </message>
    <message>
        <source>Add Recording</source>
        <translation>録音の追加</translation>
    </message>
    <message>
        <source>Locate Recordin&amp;g…</source>
        <translation>録音の場所を指定(&amp;G)…</translation>
    </message>
    <message>
        <source>Say where this take’s recording is; its annotations stay</source>
        <translation>このテイクの録音の場所を指定します。注釈は残ります</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a recording or a project</source>
        <translation>録音かプロジェクトを開きます</translation>
    </message>
    <message>
        <source>Open Re&amp;cent</source>
        <translation>最近使ったファイル(&amp;C)</translation>
    </message>
    <message>
        <source>Open Synthetic E&amp;xample</source>
        <translation>合成例を開く(&amp;X)</translation>
    </message>
    <message>
        <source>Open takes that Fushi sings itself</source>
        <translation>Fushi が合成した例を開きます</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>読み込み(&amp;I)…</translation>
    </message>
    <message>
        <source>Bring a score, labels or a pitch track from another program into this take</source>
        <translation>ほかのプログラムの楽譜、ラベル、F0 軌跡を、このテイクに読み込みます</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>読み込み</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>プロジェクトを保存します</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>プロジェクトを別の名前で保存します</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>書き出し(&amp;E)</translation>
    </message>
    <message>
        <source>C&amp;lose Project</source>
        <translation>プロジェクトを閉じる(&amp;L)</translation>
    </message>
    <message>
        <source>Close the project, to start another</source>
        <translation>プロジェクトを閉じて、新しく始められるようにします</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Leave Fushi</source>
        <translation>Fushi を終了します</translation>
    </message>
    <message>
        <source>A project is opened by itself. Open it first, and then add the other files.</source>
        <translation>プロジェクトは単独で開きます。先にプロジェクトを開き、それからほかのファイルを追加してください。</translation>
    </message>
    <message>
        <source>All that Fushi reads</source>
        <translation>Fushi が読めるすべてのファイル</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Fushi</source>
        <translation>Fushi</translation>
    </message>
    <message>
        <source>A file is still being exported. Give it up?</source>
        <translation>ファイルを書き出している途中です。中止しますか？</translation>
    </message>
    <message>
        <source>The project has changes that are not saved. Save them?</source>
        <translation>プロジェクトに未保存の変更があります。保存しますか？</translation>
    </message>
    <message>
        <source>The project’s file has changed since you opened it, perhaps in another window of Fushi. Saving over it would lose those changes. Save under another name?</source>
        <translation>開いたあとで、プロジェクトのファイルが変更されています。別の Fushi のウィンドウで保存したのかもしれません。上書きすると、その変更は失われます。別の名前で保存しますか？</translation>
    </message>
    <message>
        <source>Save &amp;Over It</source>
        <translation>上書きする(&amp;O)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>プロジェクトの保存</translation>
    </message>
    <message>
        <source>The project was not saved.

%1</source>
        <translation>プロジェクトは保存されませんでした。

%1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>まだありません</translation>
    </message>
</context>
<context>
    <name>fushi::FitPage</name>
    <message>
        <source>The residual is %1 cents, and %2 without the commands.</source>
        <translation>残差は %1 セント、指令なしでは %2 セントです。</translation>
    </message>
    <message>
        <source>There is no singing here to fit.</source>
        <translation>ここには、指令を推定できる歌声がありません。</translation>
    </message>
    <message>
        <source>The plain take does not sing these notes, so nothing was fitted.</source>
        <translation>装飾なしのテイクではこれらの音符が歌われていないため、推定しませんでした。</translation>
    </message>
    <message>
        <source>The take was edited during the fit, and is left as it is.</source>
        <translation>推定中にテイクが編集されたため、テイクは変更しませんでした。</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>推定</translation>
    </message>
    <message numerus="yes">
        <source>Found %n note(s).</source>
        <translation>
            <numerusform>%n 個の音符を検出しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Plain take</source>
        <translation>装飾なしのテイク</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Fit FURI and ATARI to the singing of the selection, or of the take</source>
        <translation>選択範囲またはテイクの歌唱から、フリとアタリを推定します</translation>
    </message>
    <message>
        <source>Fit Phrase</source>
        <translation>フレーズを推定</translation>
    </message>
    <message>
        <source>Fit the phrase at the cursor or the playhead</source>
        <translation>カーソルまたは再生位置のフレーズについて、指令を推定します</translation>
    </message>
    <message>
        <source>Next Poor Fit</source>
        <translation>次の要確認箇所</translation>
    </message>
    <message>
        <source>Go to the next command or note that the fit has marked</source>
        <translation>推定で要確認とされた、次の指令か音符へ移動します</translation>
    </message>
    <message>
        <source>Previous Poor Fit</source>
        <translation>前の要確認箇所</translation>
    </message>
    <message>
        <source>Go to the previous command or note that the fit has marked</source>
        <translation>推定で要確認とされた、前の指令か音符へ移動します</translation>
    </message>
    <message>
        <source>The same score sung without ornaments, at any tempo. With one, the commands are fitted to the difference between the two takes, as in the paper.</source>
        <translation>同じ楽譜を装飾なしで歌ったもの（テンポは任意）。指定すると、論文と同様に 2 つのテイクの差から指令を推定します。</translation>
    </message>
    <message>
        <source>Show Parts</source>
        <translation>成分を表示</translation>
    </message>
    <message>
        <source>Show the note component, the vibrato and the residual apart</source>
        <translation>音符成分、ビブラート、残差を分けて表示します</translation>
    </message>
    <message>
        <source>The plain take has no pitch track yet.</source>
        <translation>装飾なしのテイクには、まだ F0 軌跡がありません。</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>推定中</translation>
    </message>
    <message>
        <source>The fit has marked nothing.</source>
        <translation>要確認の箇所はありません。</translation>
    </message>
    <message>
        <source>A fit needs a recording or a pitch track.</source>
        <translation>推定には、録音か F0 軌跡が必要です。</translation>
    </message>
    <message numerus="yes">
        <source>%n power valley(s), at a median of %1 ms from the pitch peak.</source>
        <translation>
            <numerusform>パワーの谷は %n 個で、F0 のピークからの時間の中央値は %1 ms です。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sure ornament(s), %1 unsure, and %2 scoops, falls or consonants.</source>
        <translation>
            <numerusform>確実な装飾音は %n 個、不確実なものは %1 個です。ほかに、しゃくり・フォール・子音が %2 個あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>A fit can start once the pitch has been analysed.</source>
        <translation>基本周波数の分析が終わると推定できます。</translation>
    </message>
    <message numerus="yes">
        <source>Next Poor Fit (G) visits the %n marked place(s).</source>
        <translation>
            <numerusform>要確認の箇所が %n か所あり、「次の要確認箇所」（G）で順に移動できます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Fit (F) turns the singer’s ornaments into commands. If there are no notes yet, it finds them first.</source>
        <translation>「推定」（F）で、歌い手の装飾音を指令に変換します。音符がなければ、先に検出します。</translation>
    </message>
</context>
<context>
    <name>fushi::HearingControls</name>
    <message>
        <source>Po&amp;wer</source>
        <translation>パワー(&amp;W)</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Modelled for the Model, and as sung for the other versions</source>
        <translation>「モデル」の版ではモデルのパワー、ほかの版では歌唱のパワー</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>平坦</translation>
    </message>
    <message>
        <source>One level throughout</source>
        <translation>全体を一定のレベルにします</translation>
    </message>
    <message>
        <source>Sung</source>
        <translation>歌唱</translation>
    </message>
    <message>
        <source>The recording’s own power</source>
        <translation>録音そのもののパワー</translation>
    </message>
    <message>
        <source>Modelled</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>The power model, with a valley under each pitch peak</source>
        <translation>F0 の各ピークに合わせて谷ができる、パワーのモデル</translation>
    </message>
    <message>
        <source>Choose Power</source>
        <translation>パワーの選択</translation>
    </message>
    <message>
        <source>&amp;Voice</source>
        <translation>声(&amp;V)</translation>
    </message>
    <message>
        <source>Singer</source>
        <translation>歌い手</translation>
    </message>
    <message>
        <source>The take’s own voice, with its words</source>
        <translation>歌詞を含む、テイク本来の声</translation>
    </message>
    <message>
        <source>Built-in /a/</source>
        <translation>内蔵の /a/</translation>
    </message>
    <message>
        <source>A synthetic vowel</source>
        <translation>合成した母音</translation>
    </message>
    <message>
        <source>Held selection</source>
        <translation>選択した母音</translation>
    </message>
    <message>
        <source>Hold the vowel that is now selected, and sing everything on it</source>
        <translation>いま選択している母音を持続させ、全体をその母音で歌います</translation>
    </message>
    <message>
        <source>Plain tone</source>
        <translation>電子音</translation>
    </message>
    <message>
        <source>The pitch alone</source>
        <translation>F0 だけを電子音で鳴らします</translation>
    </message>
    <message>
        <source>Add Ton&amp;e</source>
        <translation>電子音を重ねる(&amp;E)</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>電子音</translation>
    </message>
    <message>
        <source>Hear the pitch as a plain tone too</source>
        <translation>F0 を電子音にして重ねます</translation>
    </message>
    <message>
        <source>Add &amp;Clicks</source>
        <translation>クリック音を重ねる(&amp;C)</translation>
    </message>
    <message>
        <source>Clicks</source>
        <translation>クリック音</translation>
    </message>
    <message>
        <source>Hear a click at each note’s onset</source>
        <translation>各音符の開始点でクリック音を鳴らします</translation>
    </message>
    <message>
        <source>%L1 %</source>
        <translation>%L1 %</translation>
    </message>
    <message>
        <source>Slower playback keeps the pitch</source>
        <translation>遅く再生しても、音高は変わりません</translation>
    </message>
    <message>
        <source>Choose Speed</source>
        <translation>速度の選択</translation>
    </message>
    <message>
        <source>Spee&amp;d</source>
        <translation>速度(&amp;D)</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>遅く</translation>
    </message>
    <message>
        <source>Play more slowly, at the same pitch</source>
        <translation>音高を変えずに、遅く再生します</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>速く</translation>
    </message>
    <message>
        <source>Play faster again</source>
        <translation>再生の速度を上げます</translation>
    </message>
    <message>
        <source>&amp;Transpose</source>
        <translation>移調(&amp;T)</translation>
    </message>
    <message>
        <source>Semitone Higher</source>
        <translation>半音高く</translation>
    </message>
    <message>
        <source>Hear the synthesised versions a semitone higher</source>
        <translation>合成した版を、半音高くして聴きます</translation>
    </message>
    <message>
        <source>Semitone Lower</source>
        <translation>半音低く</translation>
    </message>
    <message>
        <source>Hear the synthesised versions a semitone lower</source>
        <translation>合成した版を、半音低くして聴きます</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Hear them at their own pitch</source>
        <translation>元の音高で聴きます</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>移調</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>セント</translation>
    </message>
    <message>
        <source>Moves the pitch of the synthesised versions and keeps the timbre. 100 cents are a semitone.</source>
        <translation>音色を保ったまま、合成した版の音高を移します。100 セントが半音です。</translation>
    </message>
    <message>
        <source>First select a stretch of a sung vowel.</source>
        <translation>先に、母音を歌っている区間を選択してください。</translation>
    </message>
    <message>
        <source>Choose Voice</source>
        <translation>声の選択</translation>
    </message>
    <message>
        <source>Vocode Edited T&amp;hroughout</source>
        <translation>「編集後」全体をボコーダーで合成(&amp;H)</translation>
    </message>
    <message>
        <source>Vocode Edited</source>
        <translation>「編集後」のボコーダー合成</translation>
    </message>
    <message>
        <source>Sing all of Edited through the vocoder, for a fair comparison with Resynthesis</source>
        <translation>「再合成」と公平に比べられるよう、「編集後」の全体をボコーダーで合成します</translation>
    </message>
</context>
<context>
    <name>fushi::ImportDialog</name>
    <message>
        <source>Fit the notes to the recording’s time and key</source>
        <translation>音符を、録音の時刻と調に合わせる</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 の読み込み</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>パートの一覧</translation>
    </message>
    <message>
        <source>Take this part</source>
        <translation>読み込むパート</translation>
    </message>
    <message>
        <source>It holds</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>読み込む</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 を読み込み中</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>名前なし</translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>音符 %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>a pitch track</source>
        <translation>F0 軌跡</translation>
    </message>
    <message>
        <source>points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>intervals</source>
        <translation>区間</translation>
    </message>
    <message>
        <source>Onset (s)</source>
        <translation>開始（秒）</translation>
    </message>
    <message>
        <source>End (s)</source>
        <translation>終了（秒）</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音高</translation>
    </message>
    <message>
        <source>Lyric</source>
        <translation>歌詞</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>時刻（秒）</translation>
    </message>
    <message>
        <source>Pitch (Hz)</source>
        <translation>F0（Hz）</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ラベル</translation>
    </message>
</context>
<context>
    <name>fushi::Importer</name>
    <message>
        <source>Imported %1.</source>
        <translation>%1 を読み込みました。</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>読み込み</translation>
    </message>
    <message>
        <source>Where Is the Recording of “%1”?</source>
        <translation>「%1」の録音の場所</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>This is not the very file that the take was made from: it lasts %1 s, and that one lasted %2 s. The pitch track and the annotations stay as they are, and may not fit it. Use it all the same?</source>
        <translation>テイクを作ったときのファイルとは別のものです。長さは %1 秒で、元のものは %2 秒でした。F0 軌跡と注釈はそのまま残るため、合わないかもしれません。それでも使いますか？</translation>
    </message>
    <message>
        <source>Fushi</source>
        <translation>Fushi</translation>
    </message>
    <message>
        <source>it is a Fushi project, which File ▸ Open opens.</source>
        <translation>Fushi のプロジェクトです。「ファイル ▸ 開く」で開いてください。</translation>
    </message>
    <message>
        <source>Choose Recording</source>
        <translation>録音の選択</translation>
    </message>
    <message>
        <source>Recordings found: %1.</source>
        <translation>見つかった録音：%1。</translation>
    </message>
</context>
<context>
    <name>fushi::ItemTable</name>
    <message>
        <source>Search lyrics and labels</source>
        <translation>歌詞とラベルを検索</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Notes or labels</source>
        <translation>音符またはラベル</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>検索(&amp;F)…</translation>
    </message>
    <message>
        <source>Search the lyrics and the labels of every tier</source>
        <translation>歌詞と、すべての層のラベルを検索します</translation>
    </message>
    <message>
        <source>Find Next</source>
        <translation>次を検索</translation>
    </message>
    <message>
        <source>Go to the next match</source>
        <translation>次の一致へ移動します</translation>
    </message>
    <message>
        <source>Find Previous</source>
        <translation>前を検索</translation>
    </message>
    <message>
        <source>Go to the previous match</source>
        <translation>前の一致へ移動します</translation>
    </message>
    <message numerus="yes">
        <source>%n match(es). Enter or F3 goes to the next.</source>
        <translation>
            <numerusform>%n 件が一致しました。Enter か F3 で次へ進みます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) in the active tier</source>
        <translation>
            <numerusform>選択中の層のラベル %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>音符 %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>一致するものはありません。</translation>
    </message>
    <message>
        <source>Type what to look for in the search field.</source>
        <translation>検索欄に、探す文字を入力してください。</translation>
    </message>
</context>
<context>
    <name>fushi::ItemTableModel</name>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音高</translation>
    </message>
    <message>
        <source>Tier</source>
        <translation>層</translation>
    </message>
    <message>
        <source>Lyric</source>
        <translation>歌詞</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ラベル</translation>
    </message>
</context>
<context>
    <name>fushi::ListenerIntake</name>
    <message>
        <source>If you stopped earlier, give the same one to go on.</source>
        <translation>以前に中断した方は、同じ名前を入力すると続きから始まります。</translation>
    </message>
</context>
<context>
    <name>fushi::ListenerWindow</name>
    <message>
        <source>%1 This trial is kept for later. Press Space to try again, or Escape to leave.</source>
        <translation>%1 この試行はあとで続けられます。Space でやり直し、Esc で中断します。</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進捗</translation>
    </message>
    <message>
        <source>Leave (Escape)</source>
        <translation>中断（Esc）</translation>
    </message>
    <message>
        <source>Stop here. The answers so far are kept, and the test can go on later</source>
        <translation>ここで中断します。これまでの回答は残り、あとで再開できます</translation>
    </message>
    <message>
        <source>The answer was not saved. %1</source>
        <translation>回答を保存できませんでした。%1</translation>
    </message>
    <message>
        <source>This is only a try: no answer is kept.</source>
        <translation>動作確認のための実施です。回答は残りません。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>%1 — Space</source>
        <translation>%1［Space］</translation>
    </message>
</context>
<context>
    <name>fushi::MainWindow</name>
    <message>
        <source>Pitch</source>
        <translation>基本周波数</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>一覧</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Takes and Phrases</source>
        <translation>テイクとフレーズ</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>インスペクター</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Tier</source>
        <translation>層(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Repair Pitch</source>
        <translation>F0 の修正(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Fushi[*]</source>
        <translation>Fushi[*]</translation>
    </message>
    <message>
        <source>%1[*] – Fushi</source>
        <translation>%1[*] – Fushi</translation>
    </message>
</context>
<context>
    <name>fushi::NohScoreModel</name>
    <message>
        <source>Syl.</source>
        <translation>音節</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>音素</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>音位</translation>
    </message>
    <message>
        <source>2nd</source>
        <translation>第 2</translation>
    </message>
    <message>
        <source>3rd</source>
        <translation>第 3</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>The syllable, from the text. A shaded row starts a phrase.</source>
        <translation>詞章の音節。網掛けの行は、句の始まりです。</translation>
    </message>
    <message>
        <source>Type another phone, several between spaces, or none.</source>
        <translation>別の音素を入力します。空白区切りで複数にも、空にもできます。</translation>
    </message>
    <message>
        <source>Semitones, or a name such as 上, 中 or jo. Leave it empty to stay on the pitch before.</source>
        <translation>半音の数か、上、中、jo などの名前。空欄なら、直前の音位のままです。</translation>
    </message>
    <message>
        <source>The pitch that it moves to.</source>
        <translation>移った先の音位。</translation>
    </message>
    <message>
        <source>The pitch that a float comes back to.</source>
        <translation>ウキから戻る音位。</translation>
    </message>
    <message>
        <source>Kotoba has no pitches.</source>
        <translation>コトバには音位がありません。</translation>
    </message>
    <message>
        <source>%1 is neither a number of semitones nor one of %2.</source>
        <translation>%1は半音の数でも、%2 のいずれかでもありません。</translation>
    </message>
    <message>
        <source>Change Pitch</source>
        <translation>音位の変更</translation>
    </message>
    <message>
        <source>Change Phone</source>
        <translation>音素の変更</translation>
    </message>
    <message>
        <source>This phrase was not found. If it is sung, type where it starts.</source>
        <translation>この句は見つかりませんでした。謡われているなら、開始時刻を入力してください。</translation>
    </message>
    <message>
        <source>This phrase may not be what is sung here.</source>
        <translation>この句は、ここで謡われている内容と違うかもしれません。</translation>
    </message>
    <message>
        <source>This boundary could well lie elsewhere.</source>
        <translation>この境界の位置は不確かです。</translation>
    </message>
    <message>
        <source>This reading is a guess, from the old spelling or a repeat mark.</source>
        <translation>この読みは、歴史的仮名遣いまたは踊り字からの推測です。</translation>
    </message>
    <message>
        <source>In seconds. A time that you type is fixed, and bold, and the phones around it are aligned again.</source>
        <translation>秒単位です。入力した時刻は固定されて太字になり、周りの音素が対応付け直されます。</translation>
    </message>
    <message>
        <source>%1 is not a number of seconds.</source>
        <translation>%1は秒数ではありません。</translation>
    </message>
</context>
<context>
    <name>fushi::NoticeBar</name>
    <message>
        <source>Locate the Recording…</source>
        <translation>録音の場所を指定…</translation>
    </message>
    <message>
        <source>Hide this notice</source>
        <translation>この通知を閉じます</translation>
    </message>
    <message>
        <source>%1 The annotations are all here. Where is the recording?</source>
        <translation>%1 注釈はすべて残っています。録音はどこにありますか？</translation>
    </message>
    <message>
        <source>This take has no pitch track, as its analysis was stopped.</source>
        <translation>分析が中止されたため、このテイクには F0 軌跡がありません。</translation>
    </message>
</context>
<context>
    <name>fushi::OrnamentSheet</name>
    <message>
        <source>Similar Ornaments</source>
        <translation>似た装飾音</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>表の書き出し</translation>
    </message>
    <message>
        <source>The likest come first. A click plays one, and a double click goes to it. Ctrl+click picks several.</source>
        <translation>似ている順に並びます。クリックで再生し、ダブルクリックでその箇所に移ります。Ctrl+クリックで複数選べます。</translation>
    </message>
    <message>
        <source>Label Picked…</source>
        <translation>ラベルを付ける…</translation>
    </message>
    <message>
        <source>Put a label on the picked ornaments, in a tier</source>
        <translation>選んだ装飾音のラベルを、層に書き込みます</translation>
    </message>
    <message>
        <source>Export Table…</source>
        <translation>表を書き出す…</translation>
    </message>
    <message>
        <source>Export the list of these ornaments</source>
        <translation>これらの装飾音の一覧を書き出します</translation>
    </message>
    <message>
        <source>Pick some ornaments first.</source>
        <translation>先に装飾音を選んでください。</translation>
    </message>
    <message>
        <source>Label Ornaments</source>
        <translation>装飾音にラベルを付ける</translation>
    </message>
    <message>
        <source>%1 s, yours</source>
        <translation>%1 秒、検索元</translation>
    </message>
    <message>
        <source>%1 s, %2 cents off</source>
        <translation>%1 秒、差 %2 セント</translation>
    </message>
    <message>
        <source>The label to put on the picked ornaments:</source>
        <translation>選んだ装飾音に付けるラベル：</translation>
    </message>
</context>
<context>
    <name>fushi::Overview</name>
    <message>
        <source>Overview of the take</source>
        <translation>テイクの全体図</translation>
    </message>
    <message>
        <source>Click or drag to move the view. Drag an edge of the frame to zoom.</source>
        <translation>クリックかドラッグで表示範囲を動かします。枠の端をドラッグすると、拡大・縮小します。</translation>
    </message>
</context>
<context>
    <name>fushi::ParameterForm</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1の変更</translation>
    </message>
</context>
<context>
    <name>fushi::PhonesPage</name>
    <message>
        <source>Align the Text</source>
        <translation>詞章を対応付け</translation>
    </message>
    <message>
        <source>Fix Boundaries</source>
        <translation>境界を固定</translation>
    </message>
    <message>
        <source>Keep the selection’s boundaries as they are through any alignment</source>
        <translation>選択範囲の境界を、対応付けで動かないようにします</translation>
    </message>
    <message>
        <source>Free Boundaries</source>
        <translation>固定を解除</translation>
    </message>
    <message>
        <source>Let the next alignment move the boundaries of the selection, or of the take</source>
        <translation>選択範囲またはテイクの境界を、次の対応付けで動かせるようにします</translation>
    </message>
    <message>
        <source>Copy to Tiers</source>
        <translation>層にコピー</translation>
    </message>
    <message>
        <source>Add Tier</source>
        <translation>層の追加</translation>
    </message>
    <message>
        <source>Save Singer…</source>
        <translation>演者モデルを保存…</translation>
    </message>
    <message>
        <source>Use Singer or Model…</source>
        <translation>演者モデルを読み込む…</translation>
    </message>
    <message>
        <source>Align with a saved singer, or with an HTK text model</source>
        <translation>保存した演者モデル、または HTK のテキストモデルで対応付けます</translation>
    </message>
    <message>
        <source>Use Built-in Model</source>
        <translation>内蔵モデルを使う</translation>
    </message>
    <message>
        <source>Align with the model that comes with Fushi</source>
        <translation>Fushi に付属のモデルで対応付けます</translation>
    </message>
    <message>
        <source>Change Model</source>
        <translation>モデルの変更</translation>
    </message>
    <message>
        <source>Save Singer</source>
        <translation>演者モデルの保存</translation>
    </message>
    <message>
        <source>Phone models</source>
        <translation>音素モデル</translation>
    </message>
    <message>
        <source>Use Singer or Model</source>
        <translation>演者モデルの読み込み</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>The built-in model has learnt from modern Japanese song and speech, and has never heard Noh. Correct a few boundaries and align again.</source>
        <translation>内蔵モデルは現代日本語の歌と話し声で学習しており、謡は学習していません。境界をいくつか直して、対応付け直してください。</translation>
    </message>
    <message>
        <source>The model is %1.</source>
        <translation>モデルは%1です。</translation>
    </message>
    <message>
        <source>Use or Compare Labels…</source>
        <translation>ラベルの利用と比較…</translation>
    </message>
    <message>
        <source>Take a tier or a label file as the phones, or measure the alignment against it</source>
        <translation>層やラベルファイルを音素の境界として使うか、対応付けと比べます</translation>
    </message>
    <message>
        <source>Add the syllables, phones, words and roles as ordinary tiers, which export to Praat and others</source>
        <translation>音節・音素・語・役を通常の層として追加します。Praat などに書き出せます</translation>
    </message>
    <message>
        <source>Adapt to each singer</source>
        <translation>演者ごとに適応</translation>
    </message>
    <message>
        <source>Move the phone models to the voice of each role, over all its phrases. Your corrections count most.</source>
        <translation>役ごとに、すべての句を使って音素モデルをその声に近づけます。修正した境界が最も重視されます。</translation>
    </message>
    <message>
        <source>Find each phone of the text in the recording, or in the selection. Fixed boundaries stay</source>
        <translation>詞章の各音素を、録音全体または選択範囲から探します。固定した境界は動きません</translation>
    </message>
    <message>
        <source>Align This Phrase</source>
        <translation>この句を対応付け</translation>
    </message>
    <message>
        <source>Find the phrase at the cursor again, between its neighbours</source>
        <translation>カーソル位置の句を、前後の句の間で探し直します</translation>
    </message>
    <message>
        <source>Next Doubtful Place</source>
        <translation>次の要確認箇所</translation>
    </message>
    <message>
        <source>Play the next boundary that could well lie elsewhere, or the next phrase that may be wrong</source>
        <translation>位置が不確かな次の境界、または誤りかもしれない次の句を再生します</translation>
    </message>
    <message>
        <source>Not in the Text</source>
        <translation>詞章外の区間にする</translation>
    </message>
    <message>
        <source>Keep all phones out of the selection. In a stretch that is marked so, take the mark off</source>
        <translation>選択範囲に音素を置かないようにします。指定済みの区間では指定を外します</translation>
    </message>
    <message>
        <source>Write the model as adapted to the singer of the phrase at the cursor, to use on another piece</source>
        <translation>カーソル位置の句の演者に適応したモデルを、別の曲で使えるように書き出します</translation>
    </message>
    <message>
        <source>Select the stretch that is not in the text first.</source>
        <translation>先に、詞章にない区間を選択してください。</translation>
    </message>
    <message>
        <source>The text may be sung here again.</source>
        <translation>ここにも再び音素を置けるようになりました。</translation>
    </message>
    <message>
        <source>No phone goes here now, unless it is fixed.</source>
        <translation>固定したものを除き、ここには音素を置きません。</translation>
    </message>
    <message>
        <source>No place is doubtful.</source>
        <translation>要確認の箇所はありません。</translation>
    </message>
    <message>
        <source>Doubtful place %1 of %2.</source>
        <translation>要確認箇所 %1 / %2。</translation>
    </message>
    <message>
        <source>%1 was not found. If it is sung, type its start in the score.</source>
        <translation>%1は見つかりませんでした。謡われているなら、「節付」ページで開始時刻を入力してください。</translation>
    </message>
    <message>
        <source>Align the Selection</source>
        <translation>選択範囲を対応付け</translation>
    </message>
    <message>
        <source>Singers</source>
        <translation>演者</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Correcting</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>The selection’s boundaries are fixed.</source>
        <translation>選択範囲の境界を固定しました。</translation>
    </message>
    <message>
        <source>The next alignment may move these boundaries.</source>
        <translation>これらの境界は、次の対応付けで動くようになりました。</translation>
    </message>
    <message>
        <source>%1 may not be what is sung here. Fix Boundaries (Shift+Q) accepts it.</source>
        <translation>%1は、ここで謡われている句と違うかもしれません。このままでよければ、「境界を固定」（Shift+Q）で確定します。</translation>
    </message>
    <message>
        <source>Drag a boundary that has a triangle, or accept them with Fix Boundaries (Shift+Q).</source>
        <translation>三角の付いた境界をドラッグして直します。このままでよければ、「境界を固定」（Shift+Q）で確定します。</translation>
    </message>
</context>
<context>
    <name>fushi::PhraseList</name>
    <message>
        <source>Phrases</source>
        <translation>フレーズ</translation>
    </message>
    <message>
        <source>Next Phrase</source>
        <translation>次のフレーズ</translation>
    </message>
    <message>
        <source>Select the next phrase</source>
        <translation>次のフレーズを選択します</translation>
    </message>
    <message>
        <source>Previous Phrase</source>
        <translation>前のフレーズ</translation>
    </message>
    <message>
        <source>Select the previous phrase</source>
        <translation>前のフレーズを選択します</translation>
    </message>
    <message>
        <source>%1.  %2 – %3</source>
        <translation>%1.  %2 – %3</translation>
    </message>
    <message>
        <source>Stretches of singing between breaths. Click one to go there, and double-click to name it.</source>
        <translation>息継ぎで区切られた歌唱の区間です。クリックで移動し、ダブルクリックで名前を付けます。</translation>
    </message>
    <message>
        <source>Name Phrase…</source>
        <translation>フレーズに名前を付ける…</translation>
    </message>
    <message>
        <source>Give the phrase at the cursor a name, which goes into a tier of phrases</source>
        <translation>カーソル位置のフレーズに名前を付けます。名前はフレーズの層に入ります</translation>
    </message>
    <message>
        <source>Click a phrase first.</source>
        <translation>先にフレーズをクリックしてください。</translation>
    </message>
    <message>
        <source>Name Phrase</source>
        <translation>フレーズに名前を付ける</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名前：</translation>
    </message>
</context>
<context>
    <name>fushi::PitchPanel</name>
    <message>
        <source>Method</source>
        <translation>手法</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>単独音</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>精細</translation>
    </message>
    <message>
        <source>Melody</source>
        <translation>旋律</translation>
    </message>
    <message>
        <source>Lowest pitch</source>
        <translation>F0 の下限</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Highest pitch</source>
        <translation>F0 の上限</translation>
    </message>
    <message>
        <source>Frame step</source>
        <translation>フレーム間隔</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>チャンネル</translation>
    </message>
    <message>
        <source>Weigh low frequencies down</source>
        <translation>低域の重みを下げる</translation>
    </message>
    <message>
        <source>Drop what seems an instrument</source>
        <translation>楽器らしい音を除く</translation>
    </message>
    <message>
        <source>Analyse &amp;Take</source>
        <translation>テイクを分析(&amp;T)</translation>
    </message>
    <message>
        <source>Track the whole take with the Pitch panel’s settings</source>
        <translation>「基本周波数」パネルの設定で、テイク全体を分析します</translation>
    </message>
    <message>
        <source>Analyse &amp;Selection</source>
        <translation>選択範囲を分析(&amp;S)</translation>
    </message>
    <message>
        <source>Track only the selection again, with the Pitch panel’s method and range</source>
        <translation>「基本周波数」パネルの手法と範囲で、選択範囲だけを分析し直します</translation>
    </message>
    <message>
        <source>The time between frames. A selection is always analysed on the take’s own frames.</source>
        <translation>フレームの間隔。選択範囲は、常にテイクと同じフレームで分析します。</translation>
    </message>
    <message>
        <source>What is analysed and heard. In the mix, a silent or inverted channel does no harm.</source>
        <translation>分析し、再生するチャンネル。ミックスは、無音や逆相のチャンネルがあっても使えます。</translation>
    </message>
    <message>
        <source>As the ear does. Turn it off for a low voice, as in Noh.</source>
        <translation>聴覚と同様の重み付けです。謡のような低い声ではオフにしてください。</translation>
    </message>
    <message>
        <source>Turn it off to keep the best contour everywhere, as the Noh method does.</source>
        <translation>オフにすると、能の論文の手法と同様に、どの箇所でも最良の軌跡を残します。</translation>
    </message>
    <message>
        <source>Pitch tracker</source>
        <translation>F0 の抽出</translation>
    </message>
    <message>
        <source>Mix of all</source>
        <translation>ミックス</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>モノラル</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>For one singer: keeps modulation as fast as a shout’s, and smooths nothing.</source>
        <translation>独唱用。シャウトのような速い変調も残し、平滑化しません。</translation>
    </message>
    <message>
        <source>This take has no recording to analyse.</source>
        <translation>このテイクには、分析する録音がありません。</translation>
    </message>
    <message>
        <source>These settings differ from the take’s. Analyse the take or a selection to use them.</source>
        <translation>テイクの設定と異なります。この設定を使うには、テイクか選択範囲を分析してください。</translation>
    </message>
    <message>
        <source>How the pitch is found. Choose by what else is in the recording.</source>
        <translation>基本周波数（F0）の求め方。録音にほかの音が入っているかどうかで選びます。</translation>
    </message>
    <message>
        <source>Nothing lower is looked for. Raise it if the track drops by an octave.</source>
        <translation>これより低い音は探しません。軌跡が 1 オクターブ落ちるときは上げてください。</translation>
    </message>
    <message>
        <source>Nothing higher is looked for. Lower it if the track jumps by an octave.</source>
        <translation>これより高い音は探しません。軌跡が 1 オクターブ跳ぶときは下げてください。</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Finds the singer, alone or among instruments, and passes over all else.</source>
        <translation>独唱でも伴奏付きでも歌声を見つけ、それ以外の音は無視します。</translation>
    </message>
    <message>
        <source>For one sound of any kind, sung or played, with nothing beside it.</source>
        <translation>声でも楽器でも、ほかの音が入っていない録音に使います。</translation>
    </message>
    <message>
        <source>%1 % of the take has accompaniment. There, power and timbre are measured on the separated voice.</source>
        <translation>テイクの %1 % に伴奏があります。その部分では、歌声を分離してからパワーと音色を測ります。</translation>
    </message>
    <message>
        <source>Sound track</source>
        <translation>音声トラック</translation>
    </message>
    <message>
        <source>The file has several. Choosing one analyses the take again.</source>
        <translation>このファイルには複数あります。選ぶとテイクを分析し直します。</translation>
    </message>
    <message>
        <source>Follows a singer among instruments much as the Noh paper does. Auto is usually better.</source>
        <translation>伴奏の中の歌声を、能の論文に近い方法で追います。たいていは「自動」のほうが正確です。</translation>
    </message>
    <message>
        <source>This take has accompaniment, which this method does not take out. The pitch and the power may follow an instrument.</source>
        <translation>このテイクには伴奏がありますが、この手法は伴奏を除きません。F0 もパワーも、楽器を追うことがあります。</translation>
    </message>
    <message>
        <source>Further passages with settings of their own: %1.</source>
        <translation>設定の違う区間が、ほかに %1 か所あります。</translation>
    </message>
    <message>
        <source>%1–%2 s was tracked with %3, at %4–%5 Hz.</source>
        <translation>%1〜%2 秒は、手法「%3」、%4〜%5 Hz で抽出しました。</translation>
    </message>
</context>
<context>
    <name>fushi::PitchRepair</name>
    <message>
        <source>Move Pitch by an Octave</source>
        <translation>F0 のオクターブ移動</translation>
    </message>
    <message>
        <source>Erase Pitch</source>
        <translation>F0 の消去</translation>
    </message>
    <message>
        <source>Clear Corrections</source>
        <translation>修正の取り消し</translation>
    </message>
    <message>
        <source>Looking for other candidates</source>
        <translation>ほかの候補を探しています</translation>
    </message>
    <message>
        <source>The tracker has no other candidate here.</source>
        <translation>ここには、ほかの候補がありません。</translation>
    </message>
    <message>
        <source>Click a grey line to take it, or press O for each in turn.</source>
        <translation>灰色の線をクリックして採用するか、O キーで順に切り替えます。</translation>
    </message>
    <message>
        <source>Choose Candidate</source>
        <translation>候補の選択</translation>
    </message>
    <message>
        <source>Draw Pitch</source>
        <translation>F0 の描画</translation>
    </message>
    <message>
        <source>Drag a box around the line to follow, within %1 to %2 Hz of an open recording.</source>
        <translation>録音を開いた状態で、抽出したい線を、%1〜%2 Hz の範囲内の枠で囲んでください。</translation>
    </message>
    <message>
        <source>Tracking within the band</source>
        <translation>帯域内で抽出中</translation>
    </message>
    <message>
        <source>No pitch was found within that band.</source>
        <translation>その帯域では、F0 が見つかりませんでした。</translation>
    </message>
    <message>
        <source>Track Within Band</source>
        <translation>帯域内での抽出</translation>
    </message>
    <message>
        <source>Click to take this candidate.</source>
        <translation>クリックで、この候補を採用します。</translation>
    </message>
    <message>
        <source>Drag a box around the true line, to track again within it. S goes back to selecting.</source>
        <translation>正しい線を枠で囲むと、その中で抽出し直します。S キーで選択に戻ります。</translation>
    </message>
    <message>
        <source>Drag to draw the pitch. S goes back to selecting.</source>
        <translation>ドラッグで F0 を描きます。S キーで選択に戻ります。</translation>
    </message>
    <message>
        <source>Drag along the pitch to erase it. S goes back to selecting.</source>
        <translation>F0 の線に沿ってドラッグして消します。S キーで選択に戻ります。</translation>
    </message>
</context>
<context>
    <name>fushi::Player</name>
    <message>
        <source>The sound device has stopped answering.</source>
        <translation>サウンドデバイスが応答しなくなりました。</translation>
    </message>
</context>
<context>
    <name>fushi::ReadingForm</name>
    <message>
        <source>What each column is</source>
        <translation>各列の内容</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>%1 列目</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>%1 の読み込み</translation>
    </message>
</context>
<context>
    <name>fushi::ReportView</name>
    <message>
        <source>Table…</source>
        <translation>表…</translation>
    </message>
    <message>
        <source>Figure…</source>
        <translation>図…</translation>
    </message>
    <message>
        <source>Export this plot as PDF, SVG or PNG</source>
        <translation>この図を PDF、SVG、PNG で書き出します</translation>
    </message>
    <message>
        <source>Choose what to look at</source>
        <translation>表示する内容を選びます</translation>
    </message>
    <message>
        <source>%1: plot</source>
        <translation>%1：図</translation>
    </message>
    <message>
        <source>%1: table</source>
        <translation>%1：表</translation>
    </message>
    <message>
        <source>Larger…</source>
        <translation>拡大…</translation>
    </message>
    <message>
        <source>Show the plot and its numbers in a window</source>
        <translation>図と数値を、別のウィンドウに表示します</translation>
    </message>
    <message>
        <source>Export Table…</source>
        <translation>表を書き出す…</translation>
    </message>
    <message>
        <source>Export Figure…</source>
        <translation>図を書き出す…</translation>
    </message>
    <message>
        <source>Working out the results</source>
        <translation>結果を計算中</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>表の書き出し</translation>
    </message>
    <message>
        <source>Export these numbers as CSV or a workbook, for a spreadsheet or R</source>
        <translation>この数値を、表計算ソフトや R のために CSV かブックで書き出します</translation>
    </message>
</context>
<context>
    <name>fushi::ResultTableModel</name>
    <message>
        <source>yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>no</source>
        <translation>いいえ</translation>
    </message>
</context>
<context>
    <name>fushi::ScorePage</name>
    <message>
        <source>Noh</source>
        <translation>能</translation>
    </message>
    <message>
        <source>N&amp;oh</source>
        <translation>能(&amp;O)</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>節付</translation>
    </message>
    <message>
        <source>Phones</source>
        <translation>音素</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>旋律線</translation>
    </message>
    <message>
        <source>Mode of the phrase</source>
        <translation>句の吟型</translation>
    </message>
    <message>
        <source>Yowagin</source>
        <translation>ヨワ吟</translation>
    </message>
    <message>
        <source>Tsuyogin</source>
        <translation>ツヨ吟</translation>
    </message>
    <message>
        <source>Kotoba</source>
        <translation>コトバ</translation>
    </message>
    <message>
        <source>Import Noh Score…</source>
        <translation>節付を読み込む…</translation>
    </message>
    <message>
        <source>Read a table of syllables, phones and pitches</source>
        <translation>音節、音素、音位の表を読み込みます</translation>
    </message>
    <message>
        <source>Export Notation…</source>
        <translation>図形譜を書き出す…</translation>
    </message>
    <message>
        <source>Write the current phrase’s graphic notation as a figure</source>
        <translation>現在の句の図形譜を、図として書き出します</translation>
    </message>
    <message>
        <source>The mode of the current phrase, which says what the pitches’ names mean</source>
        <translation>現在の句の吟型。音位の名前の意味が決まります</translation>
    </message>
    <message>
        <source>Graphic notation</source>
        <translation>図形譜</translation>
    </message>
    <message>
        <source>Change Mode</source>
        <translation>吟型の変更</translation>
    </message>
    <message>
        <source>Noh score</source>
        <translation>節付</translation>
    </message>
    <message>
        <source>Import Noh Score</source>
        <translation>節付の読み込み</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>詞章</translation>
    </message>
    <message>
        <source>Use This Score for Another Take…</source>
        <translation>この節付を別のテイクに使う…</translation>
    </message>
    <message>
        <source>Give another take this text and its pitches, ready to be aligned</source>
        <translation>この詞章と音位を別のテイクにコピーし、対応付けできるようにします</translation>
    </message>
    <message>
        <source>The project has no other take. Drop a recording on the window first.</source>
        <translation>プロジェクトにほかのテイクがありません。先に録音をウィンドウにドロップしてください。</translation>
    </message>
    <message>
        <source>Use This Score</source>
        <translation>この節付を使う</translation>
    </message>
    <message>
        <source>For the take:</source>
        <translation>コピー先のテイク：</translation>
    </message>
    <message>
        <source>The Text page fills this table.</source>
        <translation>この表は、「詞章」ページに入力した詞章から作られます。</translation>
    </message>
    <message>
        <source>The score has replaced that of %1. Noh ▸ Align the Text (Ctrl+L) aligns it.</source>
        <translation>%1 の節付を置き換えました。「能 ▸ 詞章を対応付け」（Ctrl+L）で対応付けできます。</translation>
    </message>
    <message>
        <source>%1 has the score now. Noh ▸ Align the Text (Ctrl+L) aligns it.</source>
        <translation>%1 に節付をコピーしました。「能 ▸ 詞章を対応付け」（Ctrl+L）で対応付けできます。</translation>
    </message>
</context>
<context>
    <name>fushi::SnapshotList</name>
    <message>
        <source>Keep Snapshot</source>
        <translation>スナップショットを残す</translation>
    </message>
    <message>
        <source>Next Snapshot</source>
        <translation>次のスナップショット</translation>
    </message>
    <message>
        <source>Switch to the next snapshot, without stopping</source>
        <translation>再生を止めずに、次のスナップショットに切り替えます</translation>
    </message>
    <message>
        <source>Previous Snapshot</source>
        <translation>前のスナップショット</translation>
    </message>
    <message>
        <source>Switch to the previous snapshot, without stopping</source>
        <translation>再生を止めずに、前のスナップショットに切り替えます</translation>
    </message>
    <message>
        <source>Remove Snapshot</source>
        <translation>スナップショットを削除</translation>
    </message>
    <message>
        <source>Remove the current snapshot from the list; the model stays</source>
        <translation>現在のスナップショットを一覧から削除します。モデルはそのままです</translation>
    </message>
    <message>
        <source>Snapshots</source>
        <translation>スナップショット</translation>
    </message>
    <message>
        <source>Click a snapshot to switch to it, or double-click to name it.</source>
        <translation>クリックで切り替え、ダブルクリックで名前を付けます。</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>残す</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Kept “%1”. J switches between snapshots.</source>
        <translation>「%1」を残しました。J キーでスナップショットを切り替えます。</translation>
    </message>
    <message>
        <source>Switch Snapshot</source>
        <translation>スナップショットの切り替え</translation>
    </message>
    <message>
        <source>Now “%1”. What you had is kept as “%2”.</source>
        <translation>「%1」に切り替えました。直前の状態は「%2」として残しています。</translation>
    </message>
    <message>
        <source>Now “%1”.</source>
        <translation>「%1」に切り替えました。</translation>
    </message>
    <message>
        <source>Another snapshot has that name.</source>
        <translation>同じ名前のスナップショットがあります。</translation>
    </message>
    <message>
        <source>Rename Snapshot</source>
        <translation>スナップショットの名前変更</translation>
    </message>
    <message>
        <source>Keep the model as it is now, to switch back to while it plays</source>
        <translation>今のモデルの状態を残し、再生中に切り替えられるようにします</translation>
    </message>
</context>
<context>
    <name>fushi::SoundSequence</name>
    <message>
        <source>The test cannot start, as no sound device was found. Connect one, and try again.</source>
        <translation>サウンドデバイスが見つからないため、実験を始められません。接続して、もう一度試してください。</translation>
    </message>
</context>
<context>
    <name>fushi::StatusLine</name>
    <message>
        <source>%1 s    %2 Hz    %3    %4 dB</source>
        <translation>%1 秒    %2 Hz    %3    %4 dB</translation>
    </message>
    <message>
        <source>The time at the pointer, the playhead or the cursor, and the pitch and power sung there</source>
        <translation>ポインター、再生位置、またはカーソルの時刻と、そこで歌われている F0 とパワー</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>%1 s selected</source>
        <translation>%1 秒を選択中</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>pointer at %1 Hz</source>
        <translation>ポインター %1 Hz</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
</context>
<context>
    <name>fushi::StimulusModel</name>
    <message>
        <source>(example)</source>
        <translation>（例）</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Length (s)</source>
        <translation>長さ（秒）</translation>
    </message>
    <message>
        <source>Rename Sound</source>
        <translation>音の名前変更</translation>
    </message>
</context>
<context>
    <name>fushi::TakeTableModel</name>
    <message>
        <source>out of date</source>
        <translation>要更新</translation>
    </message>
    <message>
        <source>recording not open</source>
        <translation>録音が開かれていません</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>Edit Takes</source>
        <translation>テイクを編集</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>音符の数</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Length (s)</source>
        <translation>長さ（秒）</translation>
    </message>
</context>
<context>
    <name>fushi::TakesPanel</name>
    <message>
        <source>Rename Take</source>
        <translation>テイクの名前変更</translation>
    </message>
    <message>
        <source>Give the take another name</source>
        <translation>テイクに別の名前を付けます</translation>
    </message>
    <message>
        <source>Remove Take</source>
        <translation>テイクを削除</translation>
    </message>
    <message>
        <source>Remove the take from the project; its recording stays on the disk</source>
        <translation>プロジェクトからテイクを外します。録音はディスクに残ります</translation>
    </message>
    <message>
        <source>Next Take</source>
        <translation>次のテイク</translation>
    </message>
    <message>
        <source>Show the next take</source>
        <translation>次のテイクを表示します</translation>
    </message>
    <message>
        <source>Previous Take</source>
        <translation>前のテイク</translation>
    </message>
    <message>
        <source>Show the previous take</source>
        <translation>前のテイクを表示します</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>追加…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>No recording</source>
        <translation>録音なし</translation>
    </message>
</context>
<context>
    <name>fushi::TextPage</name>
    <message>
        <source>Type the Readings</source>
        <translation>読みを入力</translation>
    </message>
    <message>
        <source>Go to the first kanji without a reading. Type it, and Enter goes to the next</source>
        <translation>読みのない最初の漢字へ移ります。読みを入力し、Enter で次へ進みます</translation>
    </message>
    <message>
        <source>Old spelling</source>
        <translation>歴史的仮名遣い</translation>
    </message>
    <message>
        <source>Text of the chant</source>
        <translation>詞章</translation>
    </message>
    <message>
        <source>Paste the libretto as it is printed, with readings in brackets or as ruby, or type its kana. Punctuation and line ends divide the phrases.</source>
        <translation>詞章を印刷どおりに貼り付けるか、仮名で入力します。読みは括弧やルビで添えます。句読点と改行が句の切れ目です。</translation>
    </message>
    <message>
        <source>Read the historical spelling, in which けふ is kyō. A word starts after a space or punctuation.</source>
        <translation>歴史的仮名遣い（けふ → きょう）として読みます。空白か句読点のあとを、語の始まりとします。</translation>
    </message>
    <message>
        <source>The text is not aligned, as some of it cannot be read.</source>
        <translation>読めない箇所があるため、対応付けていません。</translation>
    </message>
    <message>
        <source>Type Text</source>
        <translation>詞章の入力</translation>
    </message>
    <message>
        <source>The old spelling has changed what is yellow. A space before は keeps it ha.</source>
        <translation>黄色の部分は、歴史的仮名遣いとして読み替えました。「は」の前に空白を入れると、「わ」に読み替えません。</translation>
    </message>
    <message>
        <source>Check the yellow repeat marks in the score; a reading in brackets overrules one.</source>
        <translation>黄色の踊り字は節付で確かめてください。括弧で読みを添えれば、そちらが使われます。</translation>
    </message>
    <message>
        <source>Grey words are marks, which are not sung.</source>
        <translation>灰色の語は注記で、謡われません。</translation>
    </message>
</context>
<context>
    <name>fushi::TierMenu</name>
    <message>
        <source>Add &amp;Interval Tier…</source>
        <translation>区間層を追加(&amp;I)…</translation>
    </message>
    <message>
        <source>Add a tier of labelled stretches, such as words</source>
        <translation>単語などの区間にラベルを付ける層を追加します</translation>
    </message>
    <message>
        <source>Add &amp;Point Tier…</source>
        <translation>点層を追加(&amp;P)…</translation>
    </message>
    <message>
        <source>Add a tier of labelled moments, such as drum strokes</source>
        <translation>鼓の打点などの時点にラベルを付ける層を追加します</translation>
    </message>
    <message>
        <source>Tier from &amp;Notes</source>
        <translation>音符から層を作る(&amp;N)</translation>
    </message>
    <message>
        <source>Add an interval tier with the notes’ boundaries and lyrics</source>
        <translation>音符の境界と歌詞を持つ区間層を追加します</translation>
    </message>
    <message>
        <source>&amp;Rename Tier…</source>
        <translation>層の名前を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>Rename the active tier</source>
        <translation>選択中の層の名前を変更します</translation>
    </message>
    <message>
        <source>Move Tier &amp;Up</source>
        <translation>層を上へ(&amp;U)</translation>
    </message>
    <message>
        <source>Put the active tier before the one above it</source>
        <translation>選択中の層を、1 つ上へ動かします</translation>
    </message>
    <message>
        <source>Move Tier &amp;Down</source>
        <translation>層を下へ(&amp;D)</translation>
    </message>
    <message>
        <source>Put the active tier after the one below it</source>
        <translation>選択中の層を、1 つ下へ動かします</translation>
    </message>
    <message>
        <source>Re&amp;move Tier</source>
        <translation>層を削除(&amp;M)</translation>
    </message>
    <message>
        <source>Remove the active tier with its labels</source>
        <translation>選択中の層を、ラベルごと削除します</translation>
    </message>
    <message>
        <source>Remove Tier</source>
        <translation>層の削除</translation>
    </message>
    <message>
        <source>&amp;Snap to Other Tiers</source>
        <translation>ほかの層に吸着(&amp;S)</translation>
    </message>
    <message>
        <source>A boundary that comes near one of another tier, or of the notes, joins it</source>
        <translation>ほかの層や音符の境界に近づいた境界を、それに揃えます</translation>
    </message>
    <message>
        <source>Lane &amp;Above</source>
        <translation>上のレーン(&amp;A)</translation>
    </message>
    <message>
        <source>Make the tier above, or the score, the active lane</source>
        <translation>上の層、または楽譜のレーンを選択します</translation>
    </message>
    <message>
        <source>Lane &amp;Below</source>
        <translation>下のレーン(&amp;B)</translation>
    </message>
    <message>
        <source>Make the tier below the active lane</source>
        <translation>下の層を選択します</translation>
    </message>
    <message>
        <source>Name of the tier:</source>
        <translation>層の名前：</translation>
    </message>
    <message>
        <source>Add Tier</source>
        <translation>層の追加</translation>
    </message>
    <message>
        <source>Tier %1</source>
        <translation>層 %1</translation>
    </message>
    <message>
        <source>Lyrics</source>
        <translation>歌詞</translation>
    </message>
    <message>
        <source>Rename Tier</source>
        <translation>層の名前変更</translation>
    </message>
    <message>
        <source>Move Tier</source>
        <translation>層の移動</translation>
    </message>
</context>
<context>
    <name>fushi::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>Drag or turn the wheel to move this axis; with Ctrl the wheel zooms it. Double-click to fit it.</source>
        <translation>ドラッグかホイールでこの軸を動かし、Ctrl+ホイールで拡大・縮小します。ダブルクリックで全体に合わせます。</translation>
    </message>
    <message>
        <source>Drag to resize the lanes.</source>
        <translation>ドラッグでレーンの高さを変えます。</translation>
    </message>
    <message>
        <source>Click to hide or show this curve, here and in figures.</source>
        <translation>クリックすると、この曲線を画面と図で隠したり表示したりします。</translation>
    </message>
</context>
<context>
    <name>fushi::Transport</name>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>Play from the cursor, or stop</source>
        <translation>カーソル位置から再生、または停止します</translation>
    </message>
    <message>
        <source>Play &amp;Selection</source>
        <translation>選択範囲を再生(&amp;S)</translation>
    </message>
    <message>
        <source>Play the selection, or else what is in view</source>
        <translation>選択範囲（なければ表示中の範囲）を再生します</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>ループ(&amp;L)</translation>
    </message>
    <message>
        <source>Play the selection round and round</source>
        <translation>選択範囲を繰り返し再生します</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>再生操作</translation>
    </message>
    <message>
        <source>Hear</source>
        <translation>再生する版：</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>停止(&amp;P)</translation>
    </message>
    <message>
        <source>System Default</source>
        <translation>システムの既定</translation>
    </message>
    <message>
        <source>&amp;Look for Devices</source>
        <translation>デバイスを探す(&amp;L)</translation>
    </message>
    <message>
        <source>S&amp;ound Device</source>
        <translation>サウンドデバイス(&amp;O)</translation>
    </message>
</context>
<context>
    <name>fushi::WelcomeView</name>
    <message>
        <source>Fushi</source>
        <translation>Fushi</translation>
    </message>
    <message>
        <source>See, mark, model and hear a singer’s line.</source>
        <translation>歌の節を、見て、記して、モデル化して、聴く。</translation>
    </message>
    <message>
        <source>Open a recording or a project…</source>
        <translation>録音かプロジェクトを開く…</translation>
    </message>
    <message>
        <source>Or drop one anywhere on this window.</source>
        <translation>このウィンドウにドロップしても開けます。</translation>
    </message>
    <message>
        <source>A synthetic phrase, sung by Fushi itself, to play and edit.</source>
        <translation>Fushi が合成したフレーズを、再生したり編集したりできます。</translation>
    </message>
    <message>
        <source>Other examples:</source>
        <translation>ほかの例：</translation>
    </message>
    <message>
        <source>Open takes that Fushi sings itself</source>
        <translation>Fushi が合成した例を開きます</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Read the manual; it needs no network</source>
        <translation>マニュアルを読みます。ネットワークは不要です</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使ったファイル</translation>
    </message>
</context>
<context>
    <name>fushi::Workspace</name>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>Synthesising the example</source>
        <translation>例を合成中</translation>
    </message>
    <message>
        <source>Add Take</source>
        <translation>テイクの追加</translation>
    </message>
    <message>
        <source>Choose Recording</source>
        <translation>録音の選択</translation>
    </message>
    <message>
        <source>Analysing %1</source>
        <translation>%1 を分析中</translation>
    </message>
    <message>
        <source>Analyse Take</source>
        <translation>テイクの分析</translation>
    </message>
    <message>
        <source>Analysing the selection</source>
        <translation>選択範囲を分析中</translation>
    </message>
    <message>
        <source>Analyse Selection</source>
        <translation>選択範囲の分析</translation>
    </message>
</context>
</TS>
