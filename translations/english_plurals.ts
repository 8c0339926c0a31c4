<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB" sourcelanguage="en_GB">
<context>
    <name>pinbench::PlugInRun</name>
    <message numerus="yes">
        <source>%n new board(s) have appeared, so their order is not clear. Unplug all but one.</source>
        <translation>
            <numerusform>%n new board has appeared, so the order is not clear. Unplug all but one.</numerusform>
            <numerusform>%n new boards have appeared, so their order is not clear. Unplug all but one.</numerusform>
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
