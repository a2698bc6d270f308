<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>NagautaStudy</name>
    <message numerus="yes">
        <source>Added %n command(s).</source>
        <translation>
            <numerusform>Added %n command.</numerusform>
            <numerusform>Added %n commands.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Transcribing</name>
    <message numerus="yes">
        <source>Found %n note(s).</source>
        <translation>
            <numerusform>Found %n note.</numerusform>
            <numerusform>Found %n notes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n note(s), in place of those that were here. Undo brings them back.</source>
        <translation>
            <numerusform>Found %n note, in place of those that were here. Undo brings them back.</numerusform>
            <numerusform>Found %n notes, in place of those that were here. Undo brings them back.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>fushi::ImportDialog</name>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>%n note</numerusform>
            <numerusform>%n notes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>fushi::ItemTable</name>
    <message numerus="yes">
        <source>%n match(es). Enter or F3 goes to the next.</source>
        <translation>
            <numerusform>%n match. Enter or F3 goes to it.</numerusform>
            <numerusform>%n matches. Enter or F3 goes to the next.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) in the active tier</source>
        <translation>
            <numerusform>%n label in the active tier</numerusform>
            <numerusform>%n labels in the active tier</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n note(s)</source>
        <translation>
            <numerusform>%n note</numerusform>
            <numerusform>%n notes</numerusform>
        </translation>
    </message>
</context>
</TS>
