<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB" sourcelanguage="en_GB">
<context>
    <name>pinbench::MapDialog</name>
    <message numerus="yes">
        <source>%n channel(s).</source>
        <translation>
            <numerusform>%n channel.</numerusform>
            <numerusform>%n channels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n can be written.</source>
        <translation>
            <numerusform>%n can be written.</numerusform>
            <numerusform>%n can be written.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These take the place of the %n row(s) that the map has.</source>
        <translation>
            <numerusform>These take the place of the %n row that the map has.</numerusform>
            <numerusform>These take the place of the %n rows that the map has.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::ReplaceDialog</name>
    <message numerus="yes">
        <source>It takes the place of %1, with %n signal(s), and the history notes that.</source>
        <translation>
            <numerusform>It takes the place of %1, with %n signal, and the history notes that.</numerusform>
            <numerusform>It takes the place of %1, with %n signals, and the history notes that.</numerusform>
        </translation>
    </message>
</context>
</TS>
