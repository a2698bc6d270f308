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
</TS>
