<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fushi">
    <comment>Fushi project</comment>
    <comment xml:lang="ja">Fushi プロジェクト</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.fushi.Fushi"/>
    <glob pattern="*.fushi"/>
  </mime-type>
</mime-info>
