<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB" sourcelanguage="en_GB">
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>Its clock steps back %n time(s). The rows stay in their order, with a gap there.</source>
        <translation>
            <numerusform>Its clock steps back %n time. The rows stay in their order, with a gap there.</numerusform>
            <numerusform>Its clock steps back %n times. The rows stay in their order, with a gap there.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s)</source>
        <translation>
            <numerusform>%n signal</numerusform>
            <numerusform>%n signals</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n output(s) switched by you</source>
        <translation>
            <numerusform>%n output switched by you</numerusform>
            <numerusform>%n outputs switched by you</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The block has %n row(s), and the table only %1 from here on. Tick “Spare channels” for more.</source>
        <translation>
            <numerusform>The block has %n row, and the table only %1 from here on. Tick “Spare channels” for more.</numerusform>
            <numerusform>The block has %n rows, and the table only %1 from here on. Tick “Spare channels” for more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) are new.</source>
        <translation>
            <numerusform>%n signal is new.</numerusform>
            <numerusform>%n signals are new.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) change.</source>
        <translation>
            <numerusform>%n signal changes.</numerusform>
            <numerusform>%n signals change.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) stay the same.</source>
        <translation>
            <numerusform>%n signal stays the same.</numerusform>
            <numerusform>%n signals stay the same.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After writing %n byte(s), this board reads at most %1 in one transaction.</source>
        <translation>
            <numerusform>After writing %n byte, this board reads at most %1 in one transaction.</numerusform>
            <numerusform>After writing %n bytes, this board reads at most %1 in one transaction.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its %n byte(s) would take %1, and there is only %2.</source>
        <translation>
            <numerusform>Its %n byte would take %1, and there is only %2.</numerusform>
            <numerusform>Its %n bytes would take %1, and there is only %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Loaded and verified: %n byte(s), checksum %1.</source>
        <translation>
            <numerusform>Loaded and verified: %n byte, checksum %1.</numerusform>
            <numerusform>Loaded and verified: %n bytes, checksum %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) would be left without a channel: %1.</source>
        <translation>
            <numerusform>%n signal would be left without a channel: %1.</numerusform>
            <numerusform>%n signals would be left without a channel: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) take the place of others, whose results no longer count.</source>
        <translation>
            <numerusform>%n signal takes the place of another, whose result no longer counts.</numerusform>
            <numerusform>%n signals take the place of others, whose results no longer count.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::AssignDialog</name>
    <message numerus="yes">
        <source>%n board(s) will be changed.</source>
        <translation>
            <numerusform>%n board will be changed.</numerusform>
            <numerusform>%n boards will be changed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) cannot be changed.</source>
        <translation>
            <numerusform>%n board cannot be changed.</numerusform>
            <numerusform>%n boards cannot be changed.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::AwaitedBoardPage</name>
    <message numerus="yes">
        <source>This board has %n signal(s), and no address yet. Give it one here, or import a list that has it.</source>
        <translation>
            <numerusform>This board has %n signal, and no address yet. Give it one here, or import a list that has it.</numerusform>
            <numerusform>This board has %n signals, and no address yet. Give it one here, or import a list that has it.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::BoardHeader</name>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation>
            <numerusform>%n error</numerusform>
            <numerusform>%n errors</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::CloseGuard</name>
    <message numerus="yes">
        <source>%1: Memory edits of %n byte(s) are not written yet, and would be lost.</source>
        <translation>
            <numerusform>%1: Memory edits of %n byte are not written yet, and would be lost.</numerusform>
            <numerusform>%1: Memory edits of %n bytes are not written yet, and would be lost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A trigger with %n hit(s) would be lost.</source>
        <translation>
            <numerusform>A trigger with %n hit would be lost.</numerusform>
            <numerusform>A trigger with %n hits would be lost.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::EventsPanel</name>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation>
            <numerusform>%n event</numerusform>
            <numerusform>%n events</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::ImportDialog</name>
    <message numerus="yes">
        <source>%n row(s). Nothing has been sent.</source>
        <translation>
            <numerusform>%n row. Nothing has been sent.</numerusform>
            <numerusform>%n rows. Nothing has been sent.</numerusform>
        </translation>
    </message>
</context>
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
    <name>pinbench::MemoryPanel</name>
    <message numerus="yes">
        <source>● %n byte(s) not written yet</source>
        <translation>
            <numerusform>● %n byte not written yet</numerusform>
            <numerusform>● %n bytes not written yet</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::NetworkPage</name>
    <message numerus="yes">
        <source>Found %n board(s).</source>
        <translation>
            <numerusform>Found %n board.</numerusform>
            <numerusform>Found %n boards.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n board(s). Asked: %1.</source>
        <translation>
            <numerusform>Found %n board. Asked: %1.</numerusform>
            <numerusform>Found %n boards. Asked: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::OverviewPage</name>
    <message numerus="yes">
        <source>%n signal(s)</source>
        <translation>
            <numerusform>%n signal</numerusform>
            <numerusform>%n signals</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) need attention</source>
        <translation>
            <numerusform>%n board needs attention</numerusform>
            <numerusform>%n boards need attention</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::ProfileDialog</name>
    <message numerus="yes">
        <source>%n difference(s).</source>
        <translation>
            <numerusform>%n difference.</numerusform>
            <numerusform>%n differences.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) did not get the whole profile. See their rows.</source>
        <translation>
            <numerusform>%n board did not get the whole profile. See its row.</numerusform>
            <numerusform>%n boards did not get the whole profile. See their rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It matches the profile. %n value(s) were written.</source>
        <translation>
            <numerusform>It matches the profile. %n value was written.</numerusform>
            <numerusform>It matches the profile. %n values were written.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::Recorder</name>
    <message numerus="yes">
        <source>The recording to %1 has stopped. %2 The file has %n whole row(s).</source>
        <translation>
            <numerusform>The recording to %1 has stopped. %2 The file has %n whole row.</numerusform>
            <numerusform>The recording to %1 has stopped. %2 The file has %n whole rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::RecordingStatus</name>
    <message numerus="yes">
        <source>The recording to %1 has stopped after %n row(s).</source>
        <translation>
            <numerusform>The recording to %1 has stopped after %n row.</numerusform>
            <numerusform>The recording to %1 has stopped after %n rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n recording</numerusform>
            <numerusform>%n recordings</numerusform>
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
    <message numerus="yes">
        <source>%n signal(s) must be checked out again.</source>
        <translation>
            <numerusform>%n signal must be checked out again.</numerusform>
            <numerusform>%n signals must be checked out again.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::Stream</name>
    <message numerus="yes">
        <source>%n byte(s) were not sent.</source>
        <translation>
            <numerusform>%n byte was not sent.</numerusform>
            <numerusform>%n bytes were not sent.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::SwitchedStatus</name>
    <message numerus="yes">
        <source>%n output(s) switched by you</source>
        <translation>
            <numerusform>%n output switched by you</numerusform>
            <numerusform>%n outputs switched by you</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::Terminal</name>
    <message numerus="yes">
        <source>Stopped. %n byte(s) were not sent.</source>
        <translation>
            <numerusform>Stopped. %n byte was not sent.</numerusform>
            <numerusform>Stopped. %n bytes were not sent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stop (%n byte(s) left)</source>
        <translation>
            <numerusform>Stop (%n byte left)</numerusform>
            <numerusform>Stop (%n bytes left)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n received byte(s) were saved to %1.</source>
        <translation>
            <numerusform>%n received byte was saved to %1.</numerusform>
            <numerusform>%n received bytes were saved to %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::TriggerPanel</name>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n hit</numerusform>
            <numerusform>%n hits</numerusform>
        </translation>
    </message>
</context>
</TS>
