<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.fushi.Fushi</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Fushi</name>
  <summary>Workbench for the study of singing</summary>
  <summary xml:lang="ja">歌唱研究のためのワークベンチ</summary>
  <description>
    <p>Fushi lays spectrogram, pitch and power over a score. It models the ornaments of nagauta, the melody of Noh, shout and the pull between chorus singers, sings every edit in the singer's own voice, and runs listening tests.</p>
    <p xml:lang="ja">Fushi は、スペクトログラム・音高・パワーを楽譜に重ねて表示します。長唄の装飾音、能の旋律、シャウト、合唱の引き込みをモデル化し、編集の結果を歌い手自身の声で再生し、聴取実験を行えます。</p>
  </description>
  <launchable type="desktop-id">org.fushi.Fushi.desktop</launchable>
  <provides>
    <binary>fushi</binary>
    <binary>fushi-cli</binary>
    <mediatype>application/x-fushi</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
