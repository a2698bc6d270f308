<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Aligning</name>
    <message numerus="yes">
        <source>Aligned. Next Doubtful Place (Q) visits the %n place(s) to check.</source>
        <translation>
            <numerusform>Aligned. Next Doubtful Place (Q) visits the %n place to check.</numerusform>
            <numerusform>Aligned. Next Doubtful Place (Q) visits the %n places to check.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ChantAlignment</name>
    <message numerus="yes">
        <source>%n phrase(s) may not be what is sung, first %1.</source>
        <translation>
            <numerusform>%n phrase may not be what is sung, first %1.</numerusform>
            <numerusform>%n phrases may not be what is sung, first %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n phrase(s) could not be found, first %1.</source>
        <translation>
            <numerusform>%n phrase could not be found, first %1.</numerusform>
            <numerusform>%n phrases could not be found, first %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message numerus="yes">
        <source>Added %n command(s).</source>
        <translation>
            <numerusform>Added %n command.</numerusform>
            <numerusform>Added %n commands.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Locked %n command(s) against fits and styles.</source>
        <translation>
            <numerusform>Locked %n command against fits and styles.</numerusform>
            <numerusform>Locked %n commands against fits and styles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unlocked %n command(s).</source>
        <translation>
            <numerusform>Unlocked %n command.</numerusform>
            <numerusform>Unlocked %n commands.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Moved or tuned %n note(s).</source>
        <translation>
            <numerusform>Moved or tuned %n note.</numerusform>
            <numerusform>Moved or tuned %n notes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FigureText</name>
    <message numerus="yes">
        <source>There is too little room for %n label(s). Use more rows, or a shorter passage.</source>
        <translation>
            <numerusform>There is too little room for %n label. Use more rows, or a shorter passage.</numerusform>
            <numerusform>There is too little room for %n labels. Use more rows, or a shorter passage.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>StylePage</name>
    <message numerus="yes">
        <source>The style gave %n command(s).</source>
        <translation>
            <numerusform>The style gave %n command.</numerusform>
            <numerusform>The style gave %n commands.</numerusform>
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
</context>
<context>
    <name>fushi::FitPage</name>
    <message numerus="yes">
        <source>Next Poor Fit (G) visits the %n marked place(s).</source>
        <translation>
            <numerusform>Next Poor Fit (G) visits the %n marked place.</numerusform>
            <numerusform>Next Poor Fit (G) visits the %n marked places.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n note(s).</source>
        <translation>
            <numerusform>Found %n note.</numerusform>
            <numerusform>Found %n notes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n power valley(s), at a median of %1 ms from the pitch peak.</source>
        <translation>
            <numerusform>%n power valley, at a median of %1 ms from the pitch peak.</numerusform>
            <numerusform>%n power valleys, at a median of %1 ms from the pitch peak.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sure ornament(s), %1 unsure, and %2 scoops, falls or consonants.</source>
        <translation>
            <numerusform>%n sure ornament, %1 unsure, and %2 scoops, falls or consonants.</numerusform>
            <numerusform>%n sure ornaments, %1 unsure, and %2 scoops, falls or consonants.</numerusform>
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
            <numerusform>%n match. Enter or F3 goes to the next.</numerusform>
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
