<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>wf::ui::ActivityModel</name>
    <message numerus="yes">
        <source>Spoke, with %n frame(s) lost</source>
        <translation>
            <numerusform>Spoke, with %n frame lost</numerusform>
            <numerusform>Spoke, with %n frames lost</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::GroupPanel</name>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n member</numerusform>
            <numerusform>%n members</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>up to %n talker(s)</source>
        <translation>
            <numerusform>up to %n talker</numerusform>
            <numerusform>up to %n talkers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::IncidentModel</name>
    <message numerus="yes">
        <source>%n repeat(s)</source>
        <translation>
            <numerusform>%n repeat</numerusform>
            <numerusform>%n repeats</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::TalkKey</name>
    <message numerus="yes">
        <source>Talk on %n group(s)</source>
        <translation>
            <numerusform>Talk on %n group</numerusform>
            <numerusform>Talk on %n groups</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::TileModel</name>
    <message numerus="yes">
        <source>%n talker(s)</source>
        <translation>
            <numerusform>%n talker</numerusform>
            <numerusform>%n talkers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n member</numerusform>
            <numerusform>%n members</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::UnitModel</name>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n device</numerusform>
            <numerusform>%n devices</numerusform>
        </translation>
    </message>
</context>
</TS>
