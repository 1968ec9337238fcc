<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Account</name>
    <message>
        <source>&quot;%1&quot; is not a server address; write sips:HOST:PORT or sip:HOST:PORT</source>
        <translation>„%1“ ist keine Serveradresse; schreiben Sie sips:HOST:PORT oder sip:HOST:PORT</translation>
    </message>
    <message>
        <source>sips: cannot go over UDP; leave the transport out</source>
        <translation>sips: geht nicht über UDP; lassen Sie den Transport weg</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a transport; write tcp or udp</source>
        <translation>„%1“ ist kein Transport; schreiben Sie tcp oder udp</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a user; write sip:NAME@DOMAIN</source>
        <translation>„%1“ ist kein Benutzer; schreiben Sie sip:NAME@DOMAIN</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be sips: too, or the link would be in clear</source>
        <translation>„%1“ muss ebenfalls sips: sein, sonst wäre die Verbindung unverschlüsselt</translation>
    </message>
</context>
<context>
    <name>Captions</name>
    <message>
        <source>The warehouse fire</source>
        <translation>Der Lagerhausbrand</translation>
    </message>
    <message>
        <source>Twenty simulated units are working a warehouse fire. Hold Space to talk, and one answers. Or choose a scenario.</source>
        <translation>Zwanzig simulierte Einheiten arbeiten an einem Lagerhausbrand. Halten Sie die Leertaste und sprechen Sie: eine antwortet. Oder wählen Sie ein Szenario.</translation>
    </message>
    <message>
        <source>A queue</source>
        <translation>Eine Warteschlange</translation>
    </message>
    <message>
        <source>Car 34 talks on Police North, and two others wait their turn. Hold Space to queue ahead of them, or remove one on the right.</source>
        <translation>Car 34 spricht auf Police North, zwei andere warten. Halten Sie die Leertaste, um sich vor ihnen einzureihen, oder entfernen Sie rechts eine Einheit.</translation>
    </message>
    <message>
        <source>A pre-emption</source>
        <translation>Eine Verdrängung</translation>
    </message>
    <message>
        <source>Chief 1 takes the floor from Engine 12 in mid-sentence. When Engine 12 starts again, hold Pre-empt and do the same.</source>
        <translation>Chief 1 nimmt Engine 12 mitten im Satz das Wort. Wenn Engine 12 wieder beginnt, halten Sie „Verdrängen“ und tun dasselbe.</translation>
    </message>
    <message>
        <source>Two talkers</source>
        <translation>Zwei Sprecher</translation>
    </message>
    <message>
        <source>Fireground 1 lets two talk at once, and a third waits. Cut one off on the right, and the third comes in.</source>
        <translation>Auf Fireground 1 dürfen zwei zugleich sprechen, ein Dritter wartet. Entziehen Sie rechts einem das Wort, und der Dritte kommt dran.</translation>
    </message>
    <message>
        <source>Talk-over</source>
        <translation>Aufschalten</translation>
    </message>
    <message>
        <source>Chief 1 speaks over Battalion 2, who keeps the floor. During the next report, hold Talk over and do the same.</source>
        <translation>Chief 1 spricht über Battalion 2 hinweg, das sein Wort behält. Halten Sie bei der nächsten Meldung „Aufschalten“ und tun dasselbe.</translation>
    </message>
    <message>
        <source>An emergency</source>
        <translation>Ein Notruf</translation>
    </message>
    <message>
        <source>Car 21 calls for help. Acknowledge it in the red banner, hold Space to answer, and clear it when Car 21 stands down.</source>
        <translation>Car 21 ruft um Hilfe. Quittieren Sie im roten Banner, antworten Sie mit der Leertaste und schließen Sie den Notruf nach der Entwarnung ab.</translation>
    </message>
    <message>
        <source>A broadcast</source>
        <translation>Eine Durchsage</translation>
    </message>
    <message>
        <source>Chief 1 broadcasts to one group, then Dispatch 2 to everyone. Nobody can answer. Hold All call to make your own.</source>
        <translation>Chief 1 spricht an eine Gruppe, dann Dispatch 2 an alle. Niemand kann antworten. Halten Sie „Sammelruf“ für eine eigene Durchsage.</translation>
    </message>
    <message>
        <source>A private call</source>
        <translation>Ein Einzelruf</translation>
    </message>
    <message>
        <source>Battalion 2 rings you. Answer under the tiles, and hold Space to reply. To call a unit yourself, pick it on the left.</source>
        <translation>Battalion 2 ruft Sie an. Nehmen Sie unter den Kacheln an und antworten Sie mit der Leertaste. Um selbst anzurufen, wählen Sie links eine Einheit.</translation>
    </message>
    <message>
        <source>A patch</source>
        <translation>Eine Kopplung</translation>
    </message>
    <message>
        <source>Dispatch 2 joins Police South and Highway into one call. Hold Space to reach both. For your own, Ctrl+click groups and press Patch.</source>
        <translation>Dispatch 2 koppelt Police South und Highway. Mit der Leertaste erreichen Sie beide. Für eine eigene: Strg+Klick auf Gruppen, dann „Koppeln“.</translation>
    </message>
    <message>
        <source>A lost link</source>
        <translation>Ein Verbindungsausfall</translation>
    </message>
    <message>
        <source>The server is stopped for eight seconds. Press Space to hear the failure tone, then watch everything come back by itself.</source>
        <translation>Der Server ist acht Sekunden lang gestoppt. Drücken Sie die Leertaste, um den Fehlerton zu hören. Danach kommt alles von selbst zurück.</translation>
    </message>
</context>
<context>
    <name>Certificates</name>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>Cannot make a certificate for %1</source>
        <translation>Für %1 lässt sich kein Zertifikat erstellen</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form</source>
        <translation>%1 enthält kein Zertifikat im PEM-Format</translation>
    </message>
    <message>
        <source>%1 is not the private key of %2, in PEM form and without a passphrase</source>
        <translation>%1 ist nicht der private Schlüssel zu %2 im PEM-Format und ohne Passphrase</translation>
    </message>
</context>
<context>
    <name>Channel</name>
    <message>
        <source>The call has ended</source>
        <translation>Der Ruf ist beendet</translation>
    </message>
    <message>
        <source>That user is not talking</source>
        <translation>Dieser Benutzer spricht nicht</translation>
    </message>
    <message>
        <source>You are not in the queue</source>
        <translation>Sie sind nicht in der Warteschlange</translation>
    </message>
    <message>
        <source>No answer from the server</source>
        <translation>Keine Antwort vom Server</translation>
    </message>
    <message>
        <source>Your turn came and was not taken</source>
        <translation>Sie waren an der Reihe und haben nicht gesprochen</translation>
    </message>
    <message>
        <source>Removed from the queue</source>
        <translation>Aus der Warteschlange entfernt</translation>
    </message>
    <message>
        <source>Removed from the queue by %1</source>
        <translation>Von %1 aus der Warteschlange entfernt</translation>
    </message>
    <message>
        <source>You may not cut that talker off</source>
        <translation>Sie dürfen diesem Sprecher das Sprechrecht nicht entziehen</translation>
    </message>
    <message>
        <source>Someone has the floor, but no speech is arriving</source>
        <translation>Jemand hat das Sprechrecht, aber es kommt keine Sprache an</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>A quote is not closed in: %1</source>
        <translation>Ein Anführungszeichen ist nicht geschlossen in: %1</translation>
    </message>
    <message>
        <source>Cannot understand &quot;%1&quot;; write: %2</source>
        <translation>„%1“ ist unverständlich; schreiben Sie: %2</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;; --help lists them</source>
        <translation>Es gibt keinen Befehl „%1“; --help listet die Befehle auf</translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>The connection is closed</source>
        <translation>Die Verbindung ist geschlossen</translation>
    </message>
    <message>
        <source>The peer has stopped reading</source>
        <translation>Die Gegenstelle liest nicht mehr</translation>
    </message>
    <message>
        <source>A message was too large or of unknown length</source>
        <translation>Eine Nachricht war zu groß oder von unbekannter Länge</translation>
    </message>
</context>
<context>
    <name>DemoFitting</name>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
</context>
<context>
    <name>Desk</name>
    <message>
        <source>&quot;%1&quot; is not a user&apos;s id or URI</source>
        <translation>„%1“ ist keine Kennung oder URI eines Benutzers</translation>
    </message>
    <message>
        <source>No call is ringing</source>
        <translation>Es klingelt kein Ruf</translation>
    </message>
    <message>
        <source>There is no call to hang up</source>
        <translation>Es gibt keinen Ruf zum Auflegen</translation>
    </message>
    <message>
        <source>You have not joined %1</source>
        <translation>Sie sind %1 nicht beigetreten</translation>
    </message>
    <message>
        <source>the link is down</source>
        <translation>die Verbindung ist unterbrochen</translation>
    </message>
    <message>
        <source>Cannot change the groups of %1</source>
        <translation>Die Sprechgruppen von %1 lassen sich nicht ändern</translation>
    </message>
    <message>
        <source>that user is not a member of %1</source>
        <translation>dieser Benutzer ist kein Mitglied von %1</translation>
    </message>
    <message>
        <source>Cannot see the groups of %1</source>
        <translation>Die Sprechgruppen von %1 lassen sich nicht abfragen</translation>
    </message>
    <message>
        <source>No group is selected; join one first</source>
        <translation>Keine Sprechgruppe ausgewählt; treten Sie zuerst einer bei</translation>
    </message>
    <message>
        <source>No call is connected</source>
        <translation>Es besteht kein Ruf</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a group&apos;s id or URI</source>
        <translation>„%1“ ist keine Kennung oder URI einer Sprechgruppe</translation>
    </message>
    <message>
        <source>The call has just ended, so nothing was sent. Press again to talk on the group.</source>
        <translation>Der Ruf wurde gerade beendet, daher wurde nichts gesendet. Drücken Sie erneut, um in der Sprechgruppe zu sprechen.</translation>
    </message>
    <message>
        <source>No group is selected; name one</source>
        <translation>Keine Sprechgruppe ausgewählt; nennen Sie eine</translation>
    </message>
    <message>
        <source>The link is down</source>
        <translation>Die Verbindung ist unterbrochen</translation>
    </message>
    <message>
        <source>Only a console keeps a journal</source>
        <translation>Nur eine Konsole führt ein Journal</translation>
    </message>
</context>
<context>
    <name>Detours</name>
    <message>
        <source>%1 Unselected groups play on the select speaker.</source>
        <translation>%1 Mithörgruppen laufen über den Hauptlautsprecher.</translation>
    </message>
    <message>
        <source>%1 Everything plays on the unselect speaker.</source>
        <translation>%1 Alles läuft über den Mithörlautsprecher.</translation>
    </message>
    <message>
        <source>Alarms play on the system&apos;s default speaker.</source>
        <translation>Alarme laufen über den Standardlautsprecher des Systems.</translation>
    </message>
</context>
<context>
    <name>DeviceWords</name>
    <message>
        <source>The microphone is switched off.</source>
        <translation>Das Mikrofon ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>The speaker is switched off.</source>
        <translation>Der Lautsprecher ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>No microphone was found.</source>
        <translation>Kein Mikrofon gefunden.</translation>
    </message>
    <message>
        <source>No speaker was found.</source>
        <translation>Kein Lautsprecher gefunden.</translation>
    </message>
    <message>
        <source>The microphone cannot be opened. It may be unplugged or in use.</source>
        <translation>Das Mikrofon lässt sich nicht öffnen. Es ist vielleicht abgezogen oder belegt.</translation>
    </message>
    <message>
        <source>The speaker cannot be opened. It may be unplugged or in use.</source>
        <translation>Der Lautsprecher lässt sich nicht öffnen. Er ist vielleicht abgezogen oder belegt.</translation>
    </message>
    <message>
        <source>The microphone was disconnected.</source>
        <translation>Das Mikrofon wurde getrennt.</translation>
    </message>
    <message>
        <source>The speaker was disconnected.</source>
        <translation>Der Lautsprecher wurde getrennt.</translation>
    </message>
    <message>
        <source>The microphone is not responding.</source>
        <translation>Das Mikrofon reagiert nicht.</translation>
    </message>
    <message>
        <source>The speaker is not responding.</source>
        <translation>Der Lautsprecher reagiert nicht.</translation>
    </message>
    <message>
        <source>“%1” is not connected.</source>
        <translation>„%1“ ist nicht angeschlossen.</translation>
    </message>
    <message>
        <source>“%1” cannot be opened. It may be unplugged or in use.</source>
        <translation>„%1“ lässt sich nicht öffnen. Das Gerät ist vielleicht abgezogen oder belegt.</translation>
    </message>
    <message>
        <source>“%1” was disconnected.</source>
        <translation>„%1“ wurde getrennt.</translation>
    </message>
    <message>
        <source>“%1” is not responding.</source>
        <translation>„%1“ reagiert nicht.</translation>
    </message>
    <message>
        <source>“%1” was disconnected, and “%2” is used in its place.</source>
        <translation>„%1“ wurde getrennt; stattdessen wird „%2“ verwendet.</translation>
    </message>
</context>
<context>
    <name>DirectCall</name>
    <message>
        <source>The link is down</source>
        <translation>Die Verbindung ist unterbrochen</translation>
    </message>
    <message>
        <source>A console&apos;s microphone is never opened for ambient listening</source>
        <translation>Das Mikrofon einer Konsole wird nie zum Hineinhören geöffnet</translation>
    </message>
    <message>
        <source>Hang up first: you are already in a call</source>
        <translation>Legen Sie zuerst auf: Sie führen bereits einen Ruf</translation>
    </message>
    <message>
        <source>An emergency call has taken its place</source>
        <translation>Ein Notruf hat ihn abgelöst</translation>
    </message>
    <message>
        <source>The call offers no speech that we can use</source>
        <translation>Der Ruf bietet kein nutzbares Sprachformat an</translation>
    </message>
    <message>
        <source>You declined</source>
        <translation>Sie haben abgelehnt</translation>
    </message>
    <message>
        <source>You hung up</source>
        <translation>Sie haben aufgelegt</translation>
    </message>
    <message>
        <source>You cancelled</source>
        <translation>Sie haben abgebrochen</translation>
    </message>
    <message>
        <source>That cannot be done in this call</source>
        <translation>Das ist in diesem Ruf nicht möglich</translation>
    </message>
    <message>
        <source>Cancelled, or answered on another device</source>
        <translation>Abgebrochen oder an einem anderen Gerät angenommen</translation>
    </message>
    <message>
        <source>The other side hung up</source>
        <translation>Die Gegenstelle hat aufgelegt</translation>
    </message>
    <message>
        <source>The call was lost</source>
        <translation>Der Ruf ist abgerissen</translation>
    </message>
    <message>
        <source>The call has ended</source>
        <translation>Der Ruf ist beendet</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>%1 exists already; name a new folder</source>
        <translation>%1 gibt es schon; nennen Sie einen neuen Ordner</translation>
    </message>
</context>
<context>
    <name>Group</name>
    <message>
        <source>Cannot join %1: %2</source>
        <translation>Beitritt zu %1 nicht möglich: %2</translation>
    </message>
    <message>
        <source>Cannot leave %1: you have not joined it</source>
        <translation>%1 lässt sich nicht verlassen: Sie sind nicht beigetreten</translation>
    </message>
    <message>
        <source>You have left the group</source>
        <translation>Sie haben die Sprechgruppe verlassen</translation>
    </message>
    <message>
        <source>you have left the group</source>
        <translation>Sie haben die Sprechgruppe verlassen</translation>
    </message>
    <message>
        <source>The link is down</source>
        <translation>Die Verbindung ist unterbrochen</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>No call: %1</source>
        <translation>Kein Ruf: %1</translation>
    </message>
    <message>
        <source>The link is down. Your call for help will be sent as soon as it is back.</source>
        <translation>Die Verbindung ist unterbrochen. Ihr Hilferuf wird gesendet, sobald sie wieder steht.</translation>
    </message>
    <message>
        <source>the call keeps ending</source>
        <translation>der Ruf bricht immer wieder ab</translation>
    </message>
    <message>
        <source>The server is busy. Your call for help will be sent until it is taken.</source>
        <translation>Der Server ist ausgelastet. Ihr Hilferuf wird wiederholt, bis er angenommen ist.</translation>
    </message>
    <message>
        <source>Refused on %1: %2</source>
        <translation>Abgewiesen in %1: %2</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgewiesen: %1</translation>
    </message>
    <message>
        <source>%1 is cut off: its server cannot be reached. It comes back by itself.</source>
        <translation>%1 ist abgeschnitten: Der Server der Gruppe ist nicht erreichbar. Sie kommt von selbst wieder.</translation>
    </message>
</context>
<context>
    <name>Intake</name>
    <message>
        <source>The microphone picks up nothing. It may be muted.</source>
        <translation>Das Mikrofon nimmt nichts auf. Es ist vielleicht stummgeschaltet.</translation>
    </message>
</context>
<context>
    <name>Journal</name>
    <message>
        <source>There is no journal at %1</source>
        <translation>Unter %1 gibt es kein Journal</translation>
    </message>
    <message>
        <source>Cannot make the journal %1: %2</source>
        <translation>Das Journal %1 lässt sich nicht anlegen: %2</translation>
    </message>
    <message>
        <source>The journal %1 cannot be used: %2</source>
        <translation>Das Journal %1 ist nicht nutzbar: %2</translation>
    </message>
    <message>
        <source>That entry is no longer in the journal</source>
        <translation>Dieser Eintrag ist nicht mehr im Journal</translation>
    </message>
    <message>
        <source>That recording is damaged: %1</source>
        <translation>Diese Aufzeichnung ist beschädigt: %1</translation>
    </message>
    <message>
        <source>That entry has no recording</source>
        <translation>Dieser Eintrag hat keine Aufzeichnung</translation>
    </message>
    <message>
        <source>The journal must be kept for a day or more, in a megabyte or more</source>
        <translation>Das Journal braucht mindestens einen Tag und ein Megabyte</translation>
    </message>
    <message>
        <source>journal.sqlite-wal is left from another journal. Move it out of %1 too</source>
        <translation>journal.sqlite-wal stammt von einem anderen Journal. Verschieben Sie auch diese Datei aus %1</translation>
    </message>
    <message>
        <source>This is not a Watchfloor journal. To start one, move the files journal.sqlite* out of %1</source>
        <translation>Dies ist kein Watchfloor-Journal. Um eines zu beginnen, verschieben Sie die Dateien journal.sqlite* aus %1</translation>
    </message>
    <message>
        <source>The journal is of a newer format (%1). Upgrade Watchfloor, or move the files journal.sqlite* out of %2</source>
        <translation>Das Journal hat ein neueres Format (%1). Aktualisieren Sie Watchfloor oder verschieben Sie die Dateien journal.sqlite* aus %2</translation>
    </message>
    <message>
        <source>The journal is damaged. To start a new one, move the files journal.sqlite* out of %1</source>
        <translation>Das Journal ist beschädigt. Um ein neues zu beginnen, verschieben Sie die Dateien journal.sqlite* aus %1</translation>
    </message>
    <message>
        <source>The disk is full. Make room on the disk that holds %1</source>
        <translation>Der Datenträger ist voll. Schaffen Sie Platz auf dem Datenträger mit %1</translation>
    </message>
    <message>
        <source>Not all of it could be recorded</source>
        <translation>Nicht alles ließ sich aufzeichnen</translation>
    </message>
    <message>
        <source>Entries lost while the journal could not be written: %1</source>
        <translation>Verlorene Einträge, während das Journal nicht beschreibbar war: %1</translation>
    </message>
</context>
<context>
    <name>ListFile</name>
    <message>
        <source>%1 is in use by another program; try again</source>
        <translation>%1 wird von einem anderen Programm benutzt; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>%1 cannot be written</source>
        <translation>%1 lässt sich nicht schreiben</translation>
    </message>
</context>
<context>
    <name>ListImport</name>
    <message>
        <source>&quot;%1&quot; is not a URI template; write one like sip:{id}@example.org</source>
        <translation>„%1“ ist keine URI-Vorlage; schreiben Sie etwa sip:{id}@example.org</translation>
    </message>
    <message>
        <source>there is no id or URI</source>
        <translation>Kennung oder URI fehlt</translation>
    </message>
    <message>
        <source>a spreadsheet has reformatted the number &quot;%1&quot;; format the column as text</source>
        <translation>eine Tabellenkalkulation hat die Zahl „%1“ umformatiert; formatieren Sie die Spalte als Text</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither an id nor a URI such as sip:engine12@example.org</source>
        <translation>„%1“ ist weder eine Kennung noch eine URI wie sip:engine12@example.org</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind; write unit or group</source>
        <translation>„%1“ ist keine Art; schreiben Sie unit oder group</translation>
    </message>
    <message>
        <source>a name or a page can have %1 letters at the most</source>
        <translation>ein Name oder eine Seite darf höchstens %1 Zeichen haben</translation>
    </message>
    <message>
        <source>%1 is already on line %2</source>
        <translation>%1 steht schon in Zeile %2</translation>
    </message>
    <message>
        <source>it has more cells than there are headings; put a name that holds the separator in quotes</source>
        <translation>mehr Zellen als Überschriften; setzen Sie einen Namen mit Trennzeichen in Anführungszeichen</translation>
    </message>
</context>
<context>
    <name>Logbook</name>
    <message>
        <source>Nothing has been heard yet</source>
        <translation>Es wurde noch nichts gehört</translation>
    </message>
    <message>
        <source>An export is running already</source>
        <translation>Es läuft bereits ein Export</translation>
    </message>
</context>
<context>
    <name>MediaSocket</name>
    <message>
        <source>Cannot open a media port on %1: %2</source>
        <translation>Auf %1 lässt sich kein Medienport öffnen: %2</translation>
    </message>
    <message>
        <source>Cannot use multicast on %1: %2</source>
        <translation>Multicast lässt sich auf %1 nicht nutzen: %2</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>%1 See --help.</source>
        <translation>%1 Siehe --help.</translation>
    </message>
    <message>
        <source>Unexpected argument &quot;%1&quot;. See --help.</source>
        <translation>Unerwartetes Argument „%1“. Siehe --help.</translation>
    </message>
    <message>
        <source>--%1 is missing. See --help.</source>
        <translation>--%1 fehlt. Siehe --help.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2</source>
        <translation>Der Ordner %1 lässt sich nicht anlegen: %2</translation>
    </message>
    <message>
        <source>Cannot write in the folder %1</source>
        <translation>In den Ordner %1 lässt sich nicht schreiben</translation>
    </message>
    <message>
        <source>Password for %1: </source>
        <translation>Passwort für %1: </translation>
    </message>
</context>
<context>
    <name>Reason</name>
    <message>
        <source>Pre-empted</source>
        <translation>Verdrängt</translation>
    </message>
    <message>
        <source>Pre-empted by an emergency</source>
        <translation>Verdrängt durch einen Notruf</translation>
    </message>
    <message>
        <source>Pre-empted by imminent peril</source>
        <translation>Verdrängt durch akute Gefahr</translation>
    </message>
    <message>
        <source>Pre-empted by a broadcast</source>
        <translation>Verdrängt durch eine Durchsage</translation>
    </message>
    <message>
        <source>Pre-empted by a more urgent talker</source>
        <translation>Verdrängt durch einen dringenderen Sprecher</translation>
    </message>
    <message>
        <source>Pre-empted by your other device</source>
        <translation>Verdrängt durch Ihr anderes Gerät</translation>
    </message>
    <message>
        <source>Cut off by a supervisor</source>
        <translation>Entzogen durch einen Schichtleiter</translation>
    </message>
    <message>
        <source>Cut off by a dispatcher</source>
        <translation>Entzogen durch einen Disponenten</translation>
    </message>
    <message>
        <source>No speech arrived</source>
        <translation>Es kam keine Sprache an</translation>
    </message>
    <message>
        <source>Someone else is talking</source>
        <translation>Jemand anderes spricht</translation>
    </message>
    <message>
        <source>The server has a fault</source>
        <translation>Der Server hat eine Störung</translation>
    </message>
    <message>
        <source>Nobody else is listening</source>
        <translation>Niemand sonst hört zu</translation>
    </message>
    <message>
        <source>You talked too long; wait a moment</source>
        <translation>Sie haben zu lange gesprochen; warten Sie kurz</translation>
    </message>
    <message>
        <source>You may only listen</source>
        <translation>Sie dürfen nur mithören</translation>
    </message>
    <message>
        <source>The server has no room</source>
        <translation>Der Server ist ausgelastet</translation>
    </message>
    <message>
        <source>The queue is full</source>
        <translation>Die Warteschlange ist voll</translation>
    </message>
    <message>
        <source>The server refused</source>
        <translation>Vom Server abgewiesen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Your talk time is up</source>
        <translation>Ihre Sprechzeit ist abgelaufen</translation>
    </message>
    <message>
        <source>You no longer have the floor</source>
        <translation>Sie haben das Sprechrecht nicht mehr</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Entzogen</translation>
    </message>
    <message>
        <source>You have lost the floor</source>
        <translation>Sie haben das Sprechrecht verloren</translation>
    </message>
    <message>
        <source>Nobody spoke for too long</source>
        <translation>Zu lange hat niemand gesprochen</translation>
    </message>
    <message>
        <source>The call reached its time limit</source>
        <translation>Der Ruf hat seine Höchstdauer erreicht</translation>
    </message>
    <message>
        <source>The others have left</source>
        <translation>Die anderen haben den Ruf verlassen</translation>
    </message>
    <message>
        <source>The caller has left</source>
        <translation>Der Anrufer hat den Ruf verlassen</translation>
    </message>
    <message>
        <source>Answered on another device</source>
        <translation>An einem anderen Gerät angenommen</translation>
    </message>
    <message>
        <source>Another call has taken its place</source>
        <translation>Ein anderer Ruf hat ihn abgelöst</translation>
    </message>
    <message>
        <source>The group&apos;s patch has changed</source>
        <translation>Die Kopplung der Sprechgruppe hat sich geändert</translation>
    </message>
    <message>
        <source>The server did not answer the request to clear the queue</source>
        <translation>Der Server hat auf das Leeren der Warteschlange nicht geantwortet</translation>
    </message>
    <message>
        <source>You may not remove that request from the queue</source>
        <translation>Sie dürfen diesen Sprechwunsch nicht aus der Warteschlange entfernen</translation>
    </message>
    <message>
        <source>That user is not in the queue</source>
        <translation>Dieser Benutzer ist nicht in der Warteschlange</translation>
    </message>
    <message>
        <source>Requests that outrank you stay in the queue</source>
        <translation>Sprechwünsche mit Vorrang vor Ihnen bleiben in der Warteschlange</translation>
    </message>
    <message>
        <source>The server did not clear the queue</source>
        <translation>Der Server hat die Warteschlange nicht geleert</translation>
    </message>
</context>
<context>
    <name>Recall</name>
    <message>
        <source>There is nothing to catch up on</source>
        <translation>Es gibt nichts nachzuhören</translation>
    </message>
</context>
<context>
    <name>Refusal</name>
    <message>
        <source>that is not allowed</source>
        <translation>das ist nicht erlaubt</translation>
    </message>
    <message>
        <source>the service did not authorise this user</source>
        <translation>der Dienst hat diesen Benutzer nicht zugelassen</translation>
    </message>
    <message>
        <source>too many groups are joined</source>
        <translation>zu vielen Sprechgruppen beigetreten</translation>
    </message>
    <message>
        <source>too many group calls at once</source>
        <translation>zu viele Gruppenrufe gleichzeitig</translation>
    </message>
    <message>
        <source>a broadcast has no roster</source>
        <translation>eine Durchsage hat keine Teilnehmerliste</translation>
    </message>
    <message>
        <source>you may not join this chat group</source>
        <translation>Sie dürfen dieser Chat-Sprechgruppe nicht beitreten</translation>
    </message>
    <message>
        <source>you may not make private calls</source>
        <translation>Sie dürfen keine Einzelrufe führen</translation>
    </message>
    <message>
        <source>the call was declined</source>
        <translation>der Ruf wurde abgelehnt</translation>
    </message>
    <message>
        <source>the call went ahead without required members</source>
        <translation>der Ruf kam ohne erforderliche Mitglieder zustande</translation>
    </message>
    <message>
        <source>required members did not answer</source>
        <translation>erforderliche Mitglieder haben nicht geantwortet</translation>
    </message>
    <message>
        <source>there is no such group</source>
        <translation>diese Sprechgruppe gibt es nicht</translation>
    </message>
    <message>
        <source>the group is disabled</source>
        <translation>die Sprechgruppe ist gesperrt</translation>
    </message>
    <message>
        <source>you are not a member of the group</source>
        <translation>Sie sind kein Mitglied der Sprechgruppe</translation>
    </message>
    <message>
        <source>the group is a prearranged one</source>
        <translation>es ist eine vordefinierte Sprechgruppe</translation>
    </message>
    <message>
        <source>the group is a chat group</source>
        <translation>es ist eine Chat-Sprechgruppe</translation>
    </message>
    <message>
        <source>you may not start this call</source>
        <translation>Sie dürfen diesen Ruf nicht aufbauen</translation>
    </message>
    <message>
        <source>you have not joined the group</source>
        <translation>Sie sind der Sprechgruppe nicht beigetreten</translation>
    </message>
    <message>
        <source>you may not join this call</source>
        <translation>Sie dürfen an diesem Ruf nicht teilnehmen</translation>
    </message>
    <message>
        <source>the call is full</source>
        <translation>der Ruf ist voll</translation>
    </message>
    <message>
        <source>the call was already running</source>
        <translation>der Ruf lief bereits</translation>
    </message>
    <message>
        <source>busy in another private call</source>
        <translation>in einem anderen Einzelruf besetzt</translation>
    </message>
    <message>
        <source>you may not ask for an automatic answer</source>
        <translation>Sie dürfen keine automatische Annahme verlangen</translation>
    </message>
    <message>
        <source>you may not ask for a manual answer</source>
        <translation>Sie dürfen keine manuelle Annahme verlangen</translation>
    </message>
    <message>
        <source>that user takes no private calls</source>
        <translation>dieser Benutzer nimmt keine Einzelrufe an</translation>
    </message>
    <message>
        <source>there is no such call</source>
        <translation>diesen Ruf gibt es nicht</translation>
    </message>
    <message>
        <source>you may not see who is in the call</source>
        <translation>Sie dürfen die Teilnehmer des Rufs nicht sehen</translation>
    </message>
    <message>
        <source>the server does not know that you are signed in</source>
        <translation>der Server kennt Ihre Anmeldung nicht</translation>
    </message>
    <message>
        <source>you may not force an answer</source>
        <translation>Sie dürfen die Annahme nicht erzwingen</translation>
    </message>
    <message>
        <source>you may not call that user</source>
        <translation>Sie dürfen diesen Benutzer nicht rufen</translation>
    </message>
    <message>
        <source>it is not clear whom to call</source>
        <translation>es ist unklar, wer gerufen werden soll</translation>
    </message>
    <message>
        <source>that user is not signed in</source>
        <translation>dieser Benutzer ist nicht angemeldet</translation>
    </message>
    <message>
        <source>the group is part of a patch</source>
        <translation>die Sprechgruppe ist gekoppelt</translation>
    </message>
    <message>
        <source>the request was accepted in part</source>
        <translation>die Anfrage wurde teilweise angenommen</translation>
    </message>
    <message>
        <source>the request contradicts itself</source>
        <translation>die Anfrage widerspricht sich</translation>
    </message>
    <message>
        <source>you have no right to ambient listening</source>
        <translation>Sie sind nicht zum Hineinhören berechtigt</translation>
    </message>
    <message>
        <source>you may not patch groups</source>
        <translation>Sie dürfen keine Sprechgruppen koppeln</translation>
    </message>
    <message>
        <source>you may not dissolve a patch</source>
        <translation>Sie dürfen keine Kopplung auflösen</translation>
    </message>
    <message>
        <source>there is no such patch</source>
        <translation>diese Kopplung gibt es nicht</translation>
    </message>
    <message>
        <source>the user is signed in on too many devices</source>
        <translation>der Benutzer ist an zu vielen Geräten angemeldet</translation>
    </message>
    <message>
        <source>that name for a patch is in use</source>
        <translation>dieser Name für eine Kopplung ist vergeben</translation>
    </message>
    <message>
        <source>a group in emergency cannot be patched or unpatched</source>
        <translation>eine Sprechgruppe im Notruf lässt sich weder koppeln noch entkoppeln</translation>
    </message>
    <message>
        <source>you may not make ad hoc calls</source>
        <translation>Sie dürfen keine Ad-hoc-Rufe führen</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>the server said %1 %2</source>
        <translation>der Server meldet %1 %2</translation>
    </message>
</context>
<context>
    <name>Scribe</name>
    <message>
        <source>Broadcast</source>
        <translation>Durchsage</translation>
    </message>
    <message>
        <source>Patch %1 joins %2</source>
        <translation>Kopplung %1 verbindet %2</translation>
    </message>
    <message>
        <source>Patch %1 no longer joins %2</source>
        <translation>Kopplung %1 verbindet %2 nicht mehr</translation>
    </message>
    <message>
        <source>Alert raised</source>
        <translation>Notrufalarm ausgelöst</translation>
    </message>
    <message>
        <source>Alert ended</source>
        <translation>Notrufalarm beendet</translation>
    </message>
    <message>
        <source>Cleared as real by %1</source>
        <translation>Von %1 als echt abgeschlossen</translation>
    </message>
    <message>
        <source>Cleared as false by %1</source>
        <translation>Von %1 als Fehlalarm abgeschlossen</translation>
    </message>
    <message>
        <source>Listening to %1</source>
        <translation>Hineinhören bei %1</translation>
    </message>
    <message>
        <source>Ad hoc call with %1</source>
        <translation>Ad-hoc-Ruf mit %1</translation>
    </message>
    <message>
        <source>Call with %1</source>
        <translation>Ruf mit %1</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Signed in</source>
        <translation>Angemeldet</translation>
    </message>
    <message>
        <source>someone</source>
        <translation>jemandem</translation>
    </message>
    <message>
        <source>Talked too long</source>
        <translation>Sprechzeit überschritten</translation>
    </message>
    <message>
        <source>Pre-empted by %1</source>
        <translation>Verdrängt von %1</translation>
    </message>
    <message>
        <source>Cut off by %1</source>
        <translation>Sprechrecht entzogen von %1</translation>
    </message>
    <message>
        <source>Emergency raised</source>
        <translation>Notruf ausgelöst</translation>
    </message>
    <message>
        <source>Emergency ended</source>
        <translation>Notruf beendet</translation>
    </message>
    <message>
        <source>Imminent peril raised</source>
        <translation>Akute Gefahr gemeldet</translation>
    </message>
    <message>
        <source>Imminent peril ended</source>
        <translation>Akute Gefahr beendet</translation>
    </message>
    <message>
        <source>Incident opened</source>
        <translation>Vorfall eröffnet</translation>
    </message>
    <message>
        <source>Acknowledged by %1</source>
        <translation>Quittiert von %1</translation>
    </message>
</context>
<context>
    <name>Secrets</name>
    <message>
        <source>there is no user &quot;%1&quot;; add a [[user]] with that id first</source>
        <translation>es gibt keinen Benutzer „%1“; legen Sie zuerst einen [[user]] mit dieser Kennung an</translation>
    </message>
    <message>
        <source>&quot;domain&quot; is missing, and a password&apos;s hash depends on it</source>
        <translation>„domain“ fehlt, und der Hash eines Passworts hängt davon ab</translation>
    </message>
    <message>
        <source>this user has both &quot;password&quot; and &quot;password_hash&quot;; remove one</source>
        <translation>dieser Benutzer hat „password“ und „password_hash“; entfernen Sie eines</translation>
    </message>
    <message>
        <source>%1: cannot keep the file&apos;s owner and group: %2</source>
        <translation>%1: Eigentümer und Gruppe der Datei lassen sich nicht beibehalten: %2</translation>
    </message>
    <message>
        <source>%1: cannot write the site file: %2</source>
        <translation>%1: die Funknetzdatei lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>%1 holds clear passwords, and others on this machine can read it. Use chmod 600 on it, and --set-password.</source>
        <translation>%1 enthält Passwörter im Klartext, und andere auf diesem Rechner können die Datei lesen. Verwenden Sie chmod 600 und --set-password.</translation>
    </message>
    <message>
        <source>Others on this machine can read %1, and its hashes are enough to sign in. Use chmod 600 on it.</source>
        <translation>Andere auf diesem Rechner können %1 lesen, und die Hashes darin genügen zum Anmelden. Verwenden Sie chmod 600.</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>%1 is too large; the limit is %2 rows of %3 columns</source>
        <translation>%1 ist zu groß; die Grenze liegt bei %2 Zeilen mit %3 Spalten</translation>
    </message>
    <message>
        <source>%1:%2: a quote opens here and never closes; close or remove it</source>
        <translation>%1:%2: hier beginnt ein Anführungszeichen, das nie endet; schließen oder entfernen Sie es</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 ist leer</translation>
    </message>
</context>
<context>
    <name>SiteFile</name>
    <message>
        <source>the top of the file</source>
        <translation>dem Dateianfang</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a domain; write one like &quot;example.org&quot;</source>
        <translation>„%1“ ist keine Domain; schreiben Sie etwa &quot;example.org&quot;</translation>
    </message>
    <message>
        <source>All Call</source>
        <translation>Sammelruf</translation>
    </message>
    <message>
        <source>&quot;format&quot; is missing; start the file with format = %1</source>
        <translation>„format“ fehlt; beginnen Sie die Datei mit format = %1</translation>
    </message>
    <message>
        <source>format %1 is newer than this program, which reads format %2; upgrade Watchfloor</source>
        <translation>Format %1 ist neuer als dieses Programm, das Format %2 liest; aktualisieren Sie Watchfloor</translation>
    </message>
    <message>
        <source>write format = %1, without quotes</source>
        <translation>schreiben Sie format = %1, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would put calls on the network unencrypted; write sips: instead of sip:, or add allow_clear = true under [server]</source>
        <translation>„%1“ würde Rufe unverschlüsselt ins Netzwerk geben; schreiben Sie sips: statt sip: oder ergänzen Sie allow_clear = true unter [server]</translation>
    </message>
    <message>
        <source>&quot;listen&quot; is empty; write listen = [&quot;sip:127.0.0.1:5060&quot;]</source>
        <translation>„listen“ ist leer; schreiben Sie listen = [&quot;sip:127.0.0.1:5060&quot;]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is required but is no member; add it to &quot;members&quot;</source>
        <translation>„%1“ ist erforderlich, aber kein Mitglied; ergänzen Sie es in „members“</translation>
    </message>
    <message>
        <source>&quot;setup_seconds&quot; can be %1 at the most, since a talker waits no longer</source>
        <translation>„setup_seconds“ darf höchstens %1 sein, da ein Sprecher nicht länger wartet</translation>
    </message>
    <message>
        <source>cannot listen on &quot;%1&quot;; write an IP address and a port up to 65535, like &quot;sip:127.0.0.1:5060&quot; or &quot;sips:[::]:5061&quot;</source>
        <translation>auf „%1“ lässt sich nicht lauschen; schreiben Sie eine IP-Adresse und einen Port bis 65535, etwa &quot;sip:127.0.0.1:5060&quot; oder &quot;sips:[::]:5061&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be an id; use up to 64 letters a-z, digits and . _ + -</source>
        <translation>„%1“ kann keine Kennung sein; verwenden Sie bis zu 64 Buchstaben a-z, Ziffern und . _ + -</translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; belongs to the service; choose another</source>
        <translation>die Kennung „%1“ gehört dem Dienst; wählen Sie eine andere</translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; is used twice; give each user and group its own</source>
        <translation>die Kennung „%1“ kommt doppelt vor; geben Sie jedem Benutzer und jeder Sprechgruppe eine eigene</translation>
    </message>
    <message>
        <source>this user has both &quot;password&quot; and &quot;password_hash&quot;; remove one</source>
        <translation>dieser Benutzer hat „password“ und „password_hash“; entfernen Sie eines</translation>
    </message>
    <message>
        <source>write a new one with watchfloor-server --set-password %1</source>
        <translation>erzeugen Sie einen neuen mit watchfloor-server --set-password %1</translation>
    </message>
    <message>
        <source>&quot;password_hash&quot; is damaged; %1</source>
        <translation>„password_hash“ ist beschädigt; %1</translation>
    </message>
    <message>
        <source>this hash was made for %1; %2</source>
        <translation>dieser Hash wurde für %1 erzeugt; %2</translation>
    </message>
    <message>
        <source>there is no user &quot;%1&quot;; add a [[user]] with that id, or remove it here</source>
        <translation>es gibt keinen Benutzer „%1“; legen Sie einen [[user]] mit dieser Kennung an oder entfernen Sie ihn hier</translation>
    </message>
    <message>
        <source>there is no user &quot;%1&quot;; did you mean &quot;%2&quot;?</source>
        <translation>es gibt keinen Benutzer „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>[[group]] needs &quot;members&quot;; list user ids, or write members = [&quot;*&quot;] for everyone</source>
        <translation>[[group]] braucht „members“; nennen Sie Benutzerkennungen oder schreiben Sie members = [&quot;*&quot;] für alle</translation>
    </message>
    <message>
        <source>an audio cut-in group has one talker; remove max_talkers and talk_over</source>
        <translation>eine Sprechgruppe mit Sofortübernahme hat nur einen Sprecher; entfernen Sie max_talkers und talk_over</translation>
    </message>
    <message>
        <source>unknown key &quot;%1&quot; in %2; remove it, or use one of: %3</source>
        <translation>unbekannter Schlüssel „%1“ in %2; entfernen Sie ihn oder verwenden Sie einen von: %3</translation>
    </message>
    <message>
        <source>unknown key &quot;%1&quot; in %2; did you mean &quot;%3&quot;?</source>
        <translation>unbekannter Schlüssel „%1“ in %2; meinten Sie „%3“?</translation>
    </message>
    <message>
        <source>%1 needs &quot;%2&quot;; write for example %2 = &quot;%3&quot;</source>
        <translation>in %1 fehlt „%2“; schreiben Sie zum Beispiel %2 = &quot;%3&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text; put its value in quotes</source>
        <translation>„%1“ muss Text sein; setzen Sie den Wert in Anführungszeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false, without quotes</source>
        <translation>„%1“ muss true oder false sein, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3, without quotes</source>
        <translation>„%1“ muss eine ganze Zahl von %2 bis %3 sein, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a section; start it with [%1], in single brackets</source>
        <translation>„%1“ muss ein Abschnitt sein; beginnen Sie ihn mit [%1], in einfachen Klammern</translation>
    </message>
    <message>
        <source>each %1 must start with [[%1]], in double brackets</source>
        <translation>jeder Eintrag %1 muss mit [[%1]] beginnen, in doppelten Klammern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of text; write %1 = [&quot;...&quot;, &quot;...&quot;]</source>
        <translation>„%1“ muss eine Liste von Texten sein; schreiben Sie %1 = [&quot;...&quot;, &quot;...&quot;]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot;; use one of: %3</source>
        <translation>„%1“ kann nicht „%2“ sein; verwenden Sie eines von: %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no block of multicast addresses; write one like &quot;239.192.0.0/24&quot; or &quot;ff35::8000:0/120&quot;</source>
        <translation>„%1“ ist kein Block von Multicast-Adressen; schreiben Sie etwa &quot;239.192.0.0/24&quot; oder &quot;ff35::8000:0/120&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is reserved for the network&apos;s own protocols; write one like &quot;239.192.0.0/24&quot; or &quot;ff35::8000:0/120&quot;</source>
        <translation>„%1“ ist den Protokollen des Netzes selbst vorbehalten; schreiben Sie etwa &quot;239.192.0.0/24&quot; oder &quot;ff35::8000:0/120&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one address and port, used once in [core]</source>
        <translation>„%1“ muss genau eine Adresse mit Port sein und darf in [core] nur einmal stehen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would be unencrypted on the network; write sips: instead of sip:</source>
        <translation>„%1“ wäre im Netzwerk unverschlüsselt; schreiben Sie sips: statt sip:</translation>
    </message>
    <message>
        <source>[core] needs &quot;%1&quot;, with 1 to %2 addresses like &quot;sips:10.0.0.5:5061&quot;</source>
        <translation>[core] braucht „%1“ mit 1 bis %2 Adressen wie &quot;sips:10.0.0.5:5061&quot;</translation>
    </message>
    <message>
        <source>the servers must be all sips: or all sip:, with the IP version of the first such address in &quot;listen&quot;, which Kamailio reaches them from</source>
        <translation>die Server müssen alle sips: oder alle sip: sein, mit der IP-Version der ersten solchen Adresse in „listen“, von der aus Kamailio sie erreicht</translation>
    </message>
    <message>
        <source>[core] needs a &quot;secret&quot; of 32 to 128 letters a-z and digits; openssl rand -hex 16 makes one</source>
        <translation>[core] braucht ein „secret“ aus 32 bis 128 Buchstaben a-z und Ziffern; openssl rand -hex 16 erzeugt eines</translation>
    </message>
    <message>
        <source>there is no multicast behind a core; remove [multicast] or [core]</source>
        <translation>hinter einem Core gibt es kein Multicast; entfernen Sie [multicast] oder [core]</translation>
    </message>
    <message>
        <source>a server with [controlling] controls no calls; remove [participating] here</source>
        <translation>ein Server mit [controlling] steuert keine Rufe; entfernen Sie hier [participating]</translation>
    </message>
    <message>
        <source>the domain &quot;%1&quot; is used twice; give each system its own</source>
        <translation>die Domain „%1“ kommt zweimal vor; geben Sie jedem System eine eigene</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a server address; write sips:HOST:PORT or sip:HOST:PORT</source>
        <translation>„%1“ ist keine Serveradresse; schreiben Sie sips:HOST:PORT oder sip:HOST:PORT</translation>
    </message>
    <message>
        <source>&quot;fingerprint&quot; takes the 64 hexadecimal digits that the other server prints when it starts</source>
        <translation>„fingerprint“ erwartet die 64 Hexadezimalziffern, die der andere Server beim Start ausgibt</translation>
    </message>
    <message>
        <source>only a sips: server has a certificate; write sips: instead of sip:</source>
        <translation>nur ein sips:-Server hat ein Zertifikat; schreiben Sie sips: statt sip:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of no partner; add a [[partner]] with that domain, or write one of this site&apos;s user ids</source>
        <translation>„%1“ gehört zu keinem Partner; fügen Sie einen [[partner]] mit dieser Domain hinzu oder schreiben Sie eine Benutzerkennung dieses Standorts</translation>
    </message>
    <message>
        <source>servers behind a core link to no others; remove [core], or [[partner]], [controlling] and [participating]</source>
        <translation>Server hinter einem Core verbinden sich mit keinen anderen; entfernen Sie [core] oder [[partner]], [controlling] und [participating]</translation>
    </message>
</context>
<context>
    <name>SiteText</name>
    <message>
        <source>%1: cannot read the site file: %2</source>
        <translation>%1: die Funknetzdatei lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>%1: too large for a site file; the limit is 64 MiB</source>
        <translation>%1: zu groß für eine Funknetzdatei; die Grenze liegt bei 64 MiB</translation>
    </message>
    <message>
        <source>give a password once, in quotes; use &apos;single&apos; ones around \ or &quot;</source>
        <translation>geben Sie ein Passwort einmal an, in Anführungszeichen; verwenden Sie &apos;einfache&apos; um \ oder &quot;</translation>
    </message>
    <message>
        <source>not valid TOML: %1</source>
        <translation>kein gültiges TOML: %1</translation>
    </message>
    <message>
        <source>this name has more than 40 parts between its dots; shorten it</source>
        <translation>dieser Name hat mehr als 40 durch Punkte getrennte Teile; kürzen Sie ihn</translation>
    </message>
</context>
<context>
    <name>SiteWriter</name>
    <message>
        <source>A name can have %1 letters at the most</source>
        <translation>Ein Name darf höchstens %1 Zeichen haben</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is used twice; give each its own</source>
        <translation>Der Name „%1“ kommt doppelt vor; jeder braucht einen eigenen</translation>
    </message>
</context>
<context>
    <name>SoundFiles</name>
    <message>
        <source>it is damaged or cut short</source>
        <translation>die Datei ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>it is longer than 10 minutes</source>
        <translation>die Datei ist länger als 10 Minuten</translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation>die Datei enthält keinen Ton</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>it is not a WAV, MP3, FLAC, Ogg or AMR-WB file</source>
        <translation>es ist keine WAV-, MP3-, FLAC-, Ogg- oder AMR-WB-Datei</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>es ist keine Datei</translation>
    </message>
    <message>
        <source>it is larger than 256 MiB</source>
        <translation>die Datei ist größer als 256 MiB</translation>
    </message>
    <message>
        <source>Cannot record to %1: %2</source>
        <translation>Aufzeichnung nach %1 nicht möglich: %2</translation>
    </message>
</context>
<context>
    <name>Story</name>
    <message>
        <source>too few words; write WHEN USER COMMAND</source>
        <translation>zu wenige Wörter; schreiben Sie WANN BENUTZER BEFEHL</translation>
    </message>
    <message>
        <source>name one operator, before the units</source>
        <translation>nennen Sie einen Bediener, vor den Einheiten</translation>
    </message>
    <message>
        <source>the operator needs a canned phrase; add &quot; : WORDS&quot;</source>
        <translation>der Bediener braucht einen Testsatz; ergänzen Sie &quot; : WÖRTER&quot;</translation>
    </message>
    <message>
        <source>write unit USER VOICE PITCH TEMPO [OPTION...]</source>
        <translation>schreiben Sie unit BENUTZER STIMME TONHÖHE TEMPO [OPTION...]</translation>
    </message>
    <message>
        <source>%1 is the operator, and cannot be simulated</source>
        <translation>%1 ist der Bediener und lässt sich nicht simulieren</translation>
    </message>
    <message>
        <source>there is no option &quot;%1&quot;; write console, own-ports, octet-aligned, pre-established, declines or never-answers</source>
        <translation>es gibt keine Option „%1“; schreiben Sie console, own-ports, octet-aligned, pre-established, declines oder never-answers</translation>
    </message>
    <message>
        <source>%1 is a radio, and cannot have a console</source>
        <translation>%1 ist ein Funkgerät und kann keine Konsole haben</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time; write +SECONDS or &amp;SECONDS</source>
        <translation>„%1“ ist keine Zeit; schreiben Sie +SEKUNDEN oder &amp;SEKUNDEN</translation>
    </message>
    <message>
        <source>%1 has no unit line above this one</source>
        <translation>für %1 steht weiter oben keine unit-Zeile</translation>
    </message>
    <message>
        <source>a story cannot use this command</source>
        <translation>ein Drehbuch kann diesen Befehl nicht verwenden</translation>
    </message>
    <message>
        <source>this takes the floor; add &quot; : WORDS&quot;</source>
        <translation>dies nimmt das Sprechrecht; ergänzen Sie &quot; : WÖRTER&quot;</translation>
    </message>
    <message>
        <source>this does not take the floor, so nothing can be said</source>
        <translation>dies nimmt nicht das Sprechrecht, also kann nichts gesagt werden</translation>
    </message>
    <message>
        <source>name the group</source>
        <translation>nennen Sie die Sprechgruppe</translation>
    </message>
    <message>
        <source>name two groups or more</source>
        <translation>nennen Sie mindestens zwei Sprechgruppen</translation>
    </message>
    <message>
        <source>%1 only listens on %2</source>
        <translation>%1 hört in %2 nur mit</translation>
    </message>
    <message>
        <source>%1 has no talk-over</source>
        <translation>%1 erlaubt kein Aufschalten</translation>
    </message>
    <message>
        <source>the site does not allow %1 to do this</source>
        <translation>das Funknetz erlaubt %1 dies nicht</translation>
    </message>
    <message>
        <source>the site has no user &quot;%1&quot;</source>
        <translation>das Funknetz hat keinen Benutzer „%1“</translation>
    </message>
    <message>
        <source>the site has no group &quot;%1&quot;</source>
        <translation>das Funknetz hat keine Sprechgruppe „%1“</translation>
    </message>
    <message>
        <source>%1 is not a member of %2</source>
        <translation>%1 ist kein Mitglied von %2</translation>
    </message>
    <message>
        <source>these words have no clip; run tools/render_voices.py</source>
        <translation>für diese Wörter gibt es keine Aufnahme; führen Sie tools/render_voices.py aus</translation>
    </message>
    <message>
        <source>the story has no operator</source>
        <translation>das Drehbuch hat keinen Bediener</translation>
    </message>
    <message>
        <source>give one unit the option &quot;console&quot;</source>
        <translation>geben Sie einer Einheit die Option „console“</translation>
    </message>
    <message>
        <source>the story has no cues</source>
        <translation>das Drehbuch hat keine Schritte</translation>
    </message>
    <message>
        <source>there is no scene &quot;%1&quot;</source>
        <translation>es gibt keine Szene „%1“</translation>
    </message>
</context>
<context>
    <name>TextFile</name>
    <message>
        <source>this is a workbook or an archive; save it as CSV or plain text</source>
        <translation>dies ist eine Arbeitsmappe oder ein Archiv; speichern Sie als CSV oder reinen Text</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>dies ist keine Textdatei</translation>
    </message>
    <message>
        <source>a letter here is in an unknown encoding; save the file as UTF-8</source>
        <translation>ein Zeichen hier hat eine unbekannte Kodierung; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>%1 is too large; the limit is %2 MiB</source>
        <translation>%1 ist zu groß; die Grenze liegt bei %2 MiB</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>%1 is from a newer Watchfloor, so it is left as it is</source>
        <translation>%1 stammt von einem neueren Watchfloor und bleibt daher unverändert</translation>
    </message>
    <message>
        <source>%1 is damaged, so it is left as it is; mend or remove it</source>
        <translation>%1 ist beschädigt und bleibt daher unverändert; reparieren oder entfernen Sie die Datei</translation>
    </message>
</context>
<context>
    <name>TlsWords</name>
    <message>
        <source>its certificate is not the one that was accepted before</source>
        <translation>sein Zertifikat ist nicht das zuvor akzeptierte</translation>
    </message>
    <message>
        <source>its certificate is not for %1</source>
        <translation>sein Zertifikat gilt nicht für %1</translation>
    </message>
    <message>
        <source>its certificate has expired</source>
        <translation>sein Zertifikat ist abgelaufen</translation>
    </message>
    <message>
        <source>its certificate is not valid yet; is this machine&apos;s clock right?</source>
        <translation>sein Zertifikat ist noch nicht gültig; geht die Uhr dieses Rechners richtig?</translation>
    </message>
    <message>
        <source>its certificate is not signed by an authority that is trusted here</source>
        <translation>sein Zertifikat ist von keiner hier anerkannten Stelle signiert</translation>
    </message>
</context>
<context>
    <name>Transmitter</name>
    <message>
        <source>Let go of the talk key before pressing it again</source>
        <translation>Lassen Sie die Sprechtaste los, bevor Sie sie erneut drücken</translation>
    </message>
</context>
<context>
    <name>Watch</name>
    <message>
        <source>There is no emergency to acknowledge</source>
        <translation>Es gibt keinen Notruf zu quittieren</translation>
    </message>
    <message>
        <source>%1 has no open emergency</source>
        <translation>%1 hat keinen offenen Notruf</translation>
    </message>
</context>
<context>
    <name>wf::app::Console</name>
    <message>
        <source>The site file does not hold this password in clear; type it</source>
        <translation>Die Funknetzdatei enthält dieses Passwort nicht im Klartext; geben Sie es ein</translation>
    </message>
</context>
<context>
    <name>wf::client::Affiliation</name>
    <message>
        <source>the server did not confirm it</source>
        <translation>der Server hat es nicht bestätigt</translation>
    </message>
    <message>
        <source>you are not a member, or there is no such group</source>
        <translation>Sie sind kein Mitglied, oder die Sprechgruppe gibt es nicht</translation>
    </message>
</context>
<context>
    <name>wf::client::Alias</name>
    <message>
        <source>the server did not confirm it</source>
        <translation>der Server hat es nicht bestätigt</translation>
    </message>
    <message>
        <source>another alias was asked for</source>
        <translation>ein anderer Alias wurde angefordert</translation>
    </message>
    <message>
        <source>Cannot change the alias: %1</source>
        <translation>Der Alias lässt sich nicht ändern: %1</translation>
    </message>
</context>
<context>
    <name>wf::client::Client</name>
    <message>
        <source>The link is down</source>
        <translation>Die Verbindung ist unterbrochen</translation>
    </message>
    <message>
        <source>Signing out</source>
        <translation>Abmeldung läuft</translation>
    </message>
</context>
<context>
    <name>wf::client::Link</name>
    <message>
        <source>Cannot reach %1: the connection was lost</source>
        <translation>%1 ist nicht erreichbar: die Verbindung ist abgerissen</translation>
    </message>
    <message>
        <source>Cannot reach %1: no answer</source>
        <translation>%1 ist nicht erreichbar: keine Antwort</translation>
    </message>
    <message>
        <source>Cannot trust %1: %2</source>
        <translation>%1 ist nicht vertrauenswürdig: %2</translation>
    </message>
    <message>
        <source>Cannot reach %1: %2</source>
        <translation>%1 ist nicht erreichbar: %2</translation>
    </message>
    <message>
        <source>The server had forgotten this client</source>
        <translation>Der Server kannte diesen Client nicht mehr</translation>
    </message>
    <message>
        <source>Cannot sign in as %1: %2</source>
        <translation>Anmeldung als %1 nicht möglich: %2</translation>
    </message>
    <message>
        <source>wrong password or unknown user</source>
        <translation>falsches Passwort oder unbekannter Benutzer</translation>
    </message>
    <message>
        <source>the link is down</source>
        <translation>die Verbindung ist unterbrochen</translation>
    </message>
    <message>
        <source>The server has restarted</source>
        <translation>Der Server wurde neu gestartet</translation>
    </message>
    <message>
        <source>The servers behind %1 have stopped</source>
        <translation>Die Server hinter %1 laufen nicht mehr</translation>
    </message>
</context>
<context>
    <name>wf::client::Patches</name>
    <message>
        <source>Cannot patch</source>
        <translation>Koppeln nicht möglich</translation>
    </message>
    <message>
        <source>%1 is not patched</source>
        <translation>%1 ist nicht gekoppelt</translation>
    </message>
    <message>
        <source>Cannot dissolve the patch</source>
        <translation>Die Kopplung lässt sich nicht auflösen</translation>
    </message>
</context>
<context>
    <name>wf::client::SitePicture</name>
    <message>
        <source>The server has restarted and no longer lists the emergency of %1. Check on that unit.</source>
        <translation>Der Server wurde neu gestartet und führt den Notruf von %1 nicht mehr. Fragen Sie bei der Einheit nach.</translation>
    </message>
    <message>
        <source>The server did not take that</source>
        <translation>Der Server hat das nicht angenommen</translation>
    </message>
</context>
<context>
    <name>wf::desk::ControlSocket</name>
    <message>
        <source>Another console is using %1; give this one a folder of its own with --data</source>
        <translation>Eine andere Konsole benutzt %1; geben Sie dieser mit --data einen eigenen Ordner</translation>
    </message>
    <message>
        <source>Cannot write in %1</source>
        <translation>In %1 lässt sich nicht schreiben</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2</source>
        <translation>Auf %1 lässt sich nicht lauschen: %2</translation>
    </message>
    <message>
        <source>The console is not signed in</source>
        <translation>Die Konsole ist nicht angemeldet</translation>
    </message>
    <message>
        <source>That line is too long</source>
        <translation>Diese Zeile ist zu lang</translation>
    </message>
    <message>
        <source>No console is running with the data folder %1</source>
        <translation>Mit dem Datenordner %1 läuft keine Konsole</translation>
    </message>
    <message>
        <source>The console closed before it answered</source>
        <translation>Die Konsole wurde vor ihrer Antwort geschlossen</translation>
    </message>
</context>
<context>
    <name>wf::desk::Script</name>
    <message>
        <source>Waited %1 s for &quot;%2&quot;, which did not come</source>
        <translation>%1 s vergeblich auf „%2“ gewartet</translation>
    </message>
    <message>
        <source>The call has ended, so this was not sent. Name a group to talk on it.</source>
        <translation>Der Ruf ist beendet, daher wurde dies nicht gesendet. Nennen Sie eine Sprechgruppe, um dort zu sprechen.</translation>
    </message>
</context>
<context>
    <name>wf::hosting::HostedSite</name>
    <message>
        <source>%1 has no user %2</source>
        <translation>%1 hat keinen Benutzer %2</translation>
    </message>
    <message>
        <source>They are saved, but cannot sign in yet: %1</source>
        <translation>Sie sind gespeichert, können sich aber noch nicht anmelden: %1</translation>
    </message>
</context>
<context>
    <name>wf::hosting::NewSiteForm</name>
    <message>
        <source>Host a site</source>
        <translation>Funknetz betreiben</translation>
    </message>
    <message>
        <source>This computer becomes the server, for as long as the console runs. The link is encrypted.</source>
        <translation>Dieser Rechner wird zum Server, solange die Konsole läuft. Die Verbindung ist verschlüsselt.</translation>
    </message>
    <message>
        <source>Site name or domain</source>
        <translation>Netzname oder Domain</translation>
    </message>
    <message>
        <source>County Fair</source>
        <translation>Stadtfest</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Dispatch 1</source>
        <translation>Leitstelle 1</translation>
    </message>
    <message>
        <source>Other computers on the network</source>
        <translation>Andere Rechner im Netzwerk</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Nur diesen Rechner</translation>
    </message>
    <message>
        <source>Open to</source>
        <translation>Offen für</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Start the site</source>
        <translation>Funknetz starten</translation>
    </message>
    <message>
        <source>Give the site a name</source>
        <translation>Geben Sie dem Funknetz einen Namen</translation>
    </message>
    <message>
        <source>Give your name, as the others will see it</source>
        <translation>Geben Sie Ihren Namen an, wie die anderen ihn sehen sollen</translation>
    </message>
    <message>
        <source>Give at least one group to talk on</source>
        <translation>Geben Sie mindestens eine Sprechgruppe an</translation>
    </message>
</context>
<context>
    <name>wf::hosting::NewcomersForm</name>
    <message>
        <source>Add to the site</source>
        <translation>Funknetz erweitern</translation>
    </message>
    <message>
        <source>Give at least one name</source>
        <translation>Geben Sie mindestens einen Namen an</translation>
    </message>
    <message>
        <source>All who are there keep their passwords. Calls go on.</source>
        <translation>Alle bisherigen Benutzer behalten ihr Passwort. Rufe laufen weiter.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
</context>
<context>
    <name>wf::hosting::SiteDialog</name>
    <message>
        <source>Hosted site…</source>
        <translation>Eigenes Funknetz…</translation>
    </message>
    <message>
        <source>Hosted site</source>
        <translation>Eigenes Funknetz</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Users and their passwords</source>
        <translation>Benutzer und ihre Passwörter</translation>
    </message>
    <message>
        <source>On the other laptop, start Watchfloor and sign in with this server, and a user and password from the list. The site stops when you close this console.</source>
        <translation>Starten Sie Watchfloor auf dem anderen Laptop und melden Sie sich mit diesem Server sowie einem Benutzer und Passwort aus der Liste an. Das Funknetz endet, wenn Sie diese Konsole schließen.</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Fingerprint, to read out when the other laptop asks</source>
        <translation>Fingerabdruck, zum Vorlesen, wenn der andere Laptop fragt</translation>
    </message>
    <message>
        <source>Site file: %1</source>
        <translation>Funknetzdatei: %1</translation>
    </message>
    <message>
        <source>Add units or groups…</source>
        <translation>Einheiten oder Sprechgruppen hinzufügen…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Select a user first</source>
        <translation>Wählen Sie zuerst einen Benutzer aus</translation>
    </message>
    <message>
        <source>Copy all that this user needs to sign in</source>
        <translation>Alles kopieren, was dieser Benutzer zum Anmelden braucht</translation>
    </message>
    <message>
        <source>Only this computer can reach the site: it is on no network, or not open to one.</source>
        <translation>Nur dieser Rechner erreicht das Funknetz: Er ist in keinem Netzwerk, oder es ist dafür nicht geöffnet.</translation>
    </message>
    <message>
        <source>Not kept in clear</source>
        <translation>Nicht im Klartext</translation>
    </message>
    <message>
        <source>Server: %1</source>
        <translation>Server: %1</translation>
    </message>
    <message>
        <source>User: %1</source>
        <translation>Benutzer: %1</translation>
    </message>
    <message>
        <source>Password: %1</source>
        <translation>Passwort: %1</translation>
    </message>
    <message>
        <source>Fingerprint: %1</source>
        <translation>Fingerabdruck: %1</translation>
    </message>
</context>
<context>
    <name>wf::hosting::SiteForm</name>
    <message>
        <source>Other dispatchers</source>
        <translation>Weitere Disponenten</translation>
    </message>
    <message>
        <source>Dispatch 2, Dispatch 3</source>
        <translation>Leitstelle 2, Leitstelle 3</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Engine 12, Medic 7</source>
        <translation>HLF 12, RTW 7</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Sprechgruppen</translation>
    </message>
    <message>
        <source>Operations, Medical</source>
        <translation>Einsatz, Sanitätsdienst</translation>
    </message>
    <message>
        <source>Put commas between names. Each gets a password, and everyone is in every group. A second laptop with this console needs a dispatcher of its own.</source>
        <translation>Trennen Sie die Namen mit Kommas. Jeder erhält ein Passwort, und alle sind in jeder Sprechgruppe. Ein zweiter Laptop mit dieser Konsole braucht einen eigenen Disponenten.</translation>
    </message>
</context>
<context>
    <name>wf::lists::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>The file is read as Windows-1252. If names look wrong, save it as UTF-8.</source>
        <translation>Die Datei wird als Windows-1252 gelesen. Sehen Namen falsch aus, speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Id or URI</source>
        <translation>Kennung oder URI</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Page of a group</source>
        <translation>Seite der Sprechgruppe</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Sprechgruppen</translation>
    </message>
    <message>
        <source>Rows with no kind are</source>
        <translation>Zeilen ohne Art sind</translation>
    </message>
    <message>
        <source>Start at line</source>
        <translation>Ab Zeile</translation>
    </message>
    <message>
        <source>Makes a URI of a bare id or number, which takes the place of {id}</source>
        <translation>Macht aus einer bloßen Kennung oder Nummer eine URI; sie tritt an die Stelle von {id}</translation>
    </message>
    <message>
        <source>URI template</source>
        <translation>URI-Vorlage</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>Keine Spalte</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>Choose the column that holds the ids or URIs</source>
        <translation>Wählen Sie die Spalte mit den Kennungen oder URIs</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Changes what was imported</source>
        <translation>Ändert Importiertes</translation>
    </message>
    <message>
        <source>Already imported</source>
        <translation>Bereits importiert</translation>
    </message>
    <message>
        <source>Rejected: %1</source>
        <translation>Verworfen: %1</translation>
    </message>
    <message>
        <source>New: %1 · Changed: %2 · Already imported: %3 · Rejected: %4</source>
        <translation>Neu: %1 · Geändert: %2 · Bereits importiert: %3 · Verworfen: %4</translation>
    </message>
    <message>
        <source>There is nothing new to import</source>
        <translation>Es gibt nichts Neues zu importieren</translation>
    </message>
    <message>
        <source>Rejected rows are left out</source>
        <translation>Verworfene Zeilen werden ausgelassen</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Import läuft…</translation>
    </message>
</context>
<context>
    <name>wf::lists::ListsDialog</name>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Imported units and groups</source>
        <translation>Importierte Einheiten und Sprechgruppen</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alles auswählen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Units and groups imported into this profile. If the server lists none, the console uses these and joins the groups. If it has its own, these only add what it lacks.</source>
        <translation>In dieses Profil importierte Einheiten und Sprechgruppen. Nennt der Server keine, verwendet die Konsole diese und tritt den Sprechgruppen bei. Hat er eigene, ergänzen diese nur, was ihm fehlt.</translation>
    </message>
    <message>
        <source>Import a CSV file…</source>
        <translation>CSV-Datei importieren…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Nothing has been imported yet</source>
        <translation>Es wurde noch nichts importiert</translation>
    </message>
    <message>
        <source>Units: %1 · Groups: %2</source>
        <translation>Einheiten: %1 · Sprechgruppen: %2</translation>
    </message>
    <message>
        <source>Select what to remove</source>
        <translation>Wählen Sie aus, was entfernt werden soll</translation>
    </message>
    <message>
        <source>A group that was joined because of the list is left</source>
        <translation>Eine Sprechgruppe, der wegen der Liste beigetreten wurde, wird verlassen</translation>
    </message>
    <message>
        <source>Import a list</source>
        <translation>Liste importieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Lists (*.csv *.CSV *.tsv *.txt)</source>
        <translation>Listen (*.csv *.CSV *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Lists…</source>
        <translation>Listen…</translation>
    </message>
</context>
<context>
    <name>wf::signalling::LadderModel</name>
    <message>
        <source>+%1 ms</source>
        <translation>+%1 ms</translation>
    </message>
    <message>
        <source>+%1 s</source>
        <translation>+%1 s</translation>
    </message>
    <message>
        <source>Direct call</source>
        <translation>Direktruf</translation>
    </message>
    <message>
        <source>Sent %1</source>
        <translation>Gesendet: %1</translation>
    </message>
    <message>
        <source>Received %1</source>
        <translation>Empfangen: %1</translation>
    </message>
</context>
<context>
    <name>wf::signalling::LadderView</name>
    <message>
        <source>Messages between the console and the server</source>
        <translation>Nachrichten zwischen Konsole und Server</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
</context>
<context>
    <name>wf::signalling::MessageView</name>
    <message>
        <source>The selected message</source>
        <translation>Die ausgewählte Nachricht</translation>
    </message>
    <message>
        <source>Select a message to read what it means and what it holds. Solid arrows are SIP, and dashed ones are floor control. Passwords and keys are masked.</source>
        <translation>Wählen Sie eine Nachricht aus, um Bedeutung und Inhalt zu lesen. Durchgezogene Pfeile sind SIP, gestrichelte die Sprechrechtsteuerung. Passwörter und Schlüssel sind verdeckt.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Nothing is selected</source>
        <translation>Nichts ausgewählt</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alles auswählen</translation>
    </message>
    <message>
        <source>The rest is not shown. A saved pcap has all of it.</source>
        <translation>Der Rest wird nicht angezeigt. Eine gespeicherte pcap-Datei enthält alles.</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Bytes</translation>
    </message>
</context>
<context>
    <name>wf::signalling::QualityModel</name>
    <message>
        <source>All groups</source>
        <translation>Alle Sprechgruppen</translation>
    </message>
    <message>
        <source>Direct calls</source>
        <translation>Direktrufe</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>In time</source>
        <translation>Rechtzeitig</translation>
    </message>
    <message>
        <source>Too slow</source>
        <translation>Zu langsam</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Mäßig</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Sprechgruppe</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
    <message>
        <source>The time from a press to its grant. It is in time if 95 % of grants take less than 300 ms.</source>
        <translation>Die Zeit vom Tastendruck bis zur Zuteilung. Rechtzeitig heißt: 95 % der Zuteilungen dauern unter 300 ms.</translation>
    </message>
    <message>
        <source>Grants</source>
        <translation>Zugeteilt</translation>
    </message>
    <message>
        <source>Presses that were granted without waiting in the queue</source>
        <translation>Tastendrücke, die ohne Warteschlange zugeteilt wurden</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Half of the grants took no longer than this</source>
        <translation>Die Hälfte der Zuteilungen dauerte nicht länger</translation>
    </message>
    <message>
        <source>p95</source>
        <translation>p95</translation>
    </message>
    <message>
        <source>95 % of the grants took no longer than this</source>
        <translation>95 % der Zuteilungen dauerten nicht länger</translation>
    </message>
    <message>
        <source>p99</source>
        <translation>p99</translation>
    </message>
    <message>
        <source>99 % of the grants took no longer than this</source>
        <translation>99 % der Zuteilungen dauerten nicht länger</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Max.</translation>
    </message>
    <message>
        <source>The longest that a grant took</source>
        <translation>Die längste Dauer einer Zuteilung</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Gewartet</translation>
    </message>
    <message>
        <source>Presses that waited in the queue. They do not count as access time.</source>
        <translation>Tastendrücke, die in der Warteschlange standen. Sie zählen nicht zur Zugriffszeit.</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Fair from 1 % loss or 60 ms of jitter, and poor from 3 % loss</source>
        <translation>Mäßig ab 1 % Verlust oder 60 ms Jitter, schlecht ab 3 % Verlust</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Sprüche</translation>
    </message>
    <message>
        <source>Bursts that were received</source>
        <translation>Empfangene Funksprüche</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>The share of the speech that did not arrive in time to be played</source>
        <translation>Der Anteil der Sprache, der nicht rechtzeitig zur Wiedergabe ankam</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>Jitter</translation>
    </message>
    <message>
        <source>How unevenly packets came: the mean of each burst&apos;s worst</source>
        <translation>Wie ungleichmäßig die Pakete kamen: das Mittel der Höchstwerte aller Funksprüche</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>The worst jitter of any burst</source>
        <translation>Der höchste Jitter aller Funksprüche</translation>
    </message>
</context>
<context>
    <name>wf::signalling::QualityPanel</name>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Access time, loss and jitter by group</source>
        <translation>Zugriffszeit, Verlust und Jitter je Sprechgruppe</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Forget the figures so far, and count afresh</source>
        <translation>Die bisherigen Werte verwerfen und neu zählen</translation>
    </message>
    <message>
        <source>Target: p95 below %1 ms</source>
        <translation>Ziel: p95 unter %1 ms</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>seit %1</translation>
    </message>
</context>
<context>
    <name>wf::signalling::SignallingPanel</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Save pcap…</source>
        <translation>pcap speichern…</translation>
    </message>
    <message>
        <source>Signalling</source>
        <translation>Signalisierung</translation>
    </message>
    <message>
        <source>Search the messages</source>
        <translation>Nachrichten durchsuchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Choose the protocols and the group to show</source>
        <translation>Protokolle und Sprechgruppe für die Anzeige wählen</translation>
    </message>
    <message>
        <source>Save as pcap</source>
        <translation>Als pcap speichern</translation>
    </message>
    <message>
        <source>SIP</source>
        <translation>SIP</translation>
    </message>
    <message>
        <source>Floor control</source>
        <translation>Sprechrechtsteuerung</translation>
    </message>
    <message>
        <source>Registration refreshes and keep-alives</source>
        <translation>Registrierungsauffrischungen und Keep-alives</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Alle Sprechgruppen</translation>
    </message>
    <message>
        <source>Direct calls</source>
        <translation>Direktrufe</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Capture files (*.pcap)</source>
        <translation>Mitschnittdateien (*.pcap)</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>There are no messages</source>
        <translation>Es gibt keine Nachrichten</translation>
    </message>
    <message>
        <source>Messages appear here as they are sent and received</source>
        <translation>Nachrichten erscheinen hier, sobald sie gesendet und empfangen werden</translation>
    </message>
    <message>
        <source>No message matches the filter</source>
        <translation>Keine Nachricht passt zum Filter</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Hold the ladder still. Messages are still collected.</source>
        <translation>Das Diagramm anhalten. Nachrichten werden weiter gesammelt.</translation>
    </message>
    <message>
        <source>The ladder is paused. Show new messages again.</source>
        <translation>Das Diagramm ist angehalten. Neue Nachrichten wieder anzeigen.</translation>
    </message>
    <message>
        <source>Forget the messages so far</source>
        <translation>Die bisherigen Nachrichten verwerfen</translation>
    </message>
    <message>
        <source>The file is being written</source>
        <translation>Die Datei wird geschrieben</translation>
    </message>
    <message>
        <source>Save all messages, whatever the filter, as a file that Wireshark opens</source>
        <translation>Alle Nachrichten, unabhängig vom Filter, als Datei für Wireshark speichern</translation>
    </message>
</context>
<context>
    <name>wf::sound::HushKey</name>
    <message>
        <source>Mute unselected groups for 30 seconds</source>
        <translation>Mithörgruppen 30 Sekunden stummschalten</translation>
    </message>
    <message>
        <source>Mute unselected groups for 1 minute</source>
        <translation>Mithörgruppen 1 Minute stummschalten</translation>
    </message>
    <message>
        <source>Mute unselected groups for 2 minutes</source>
        <translation>Mithörgruppen 2 Minuten stummschalten</translation>
    </message>
    <message>
        <source>Mute unselected groups for 5 minutes</source>
        <translation>Mithörgruppen 5 Minuten stummschalten</translation>
    </message>
    <message>
        <source>Unselected groups are muted for %1 more</source>
        <translation>Mithörgruppen sind noch %1 stumm</translation>
    </message>
    <message>
        <source>Unselected groups are muted. Click to hear them again.</source>
        <translation>Mithörgruppen sind stumm. Klicken Sie, um sie wieder zu hören.</translation>
    </message>
    <message>
        <source>Mute unselected groups</source>
        <translation>Mithörgruppen stummschalten</translation>
    </message>
    <message>
        <source>Mute the unselected groups for a time. An emergency is still heard.</source>
        <translation>Die nicht ausgewählten Sprechgruppen eine Zeit lang stummschalten. Ein Notruf bleibt hörbar.</translation>
    </message>
</context>
<context>
    <name>wf::sound::PreferencesFile</name>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>%1 is from a newer Watchfloor, so it is left as it is</source>
        <translation>%1 stammt von einem neueren Watchfloor und bleibt daher unverändert</translation>
    </message>
    <message>
        <source>%1 is damaged; mend or remove it to save the choice of sound devices</source>
        <translation>%1 ist beschädigt; reparieren oder entfernen Sie die Datei, um die Wahl der Audiogeräte zu speichern</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
</context>
<context>
    <name>wf::sound::SoundDialog</name>
    <message>
        <source>Sound</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Mikrofon</translation>
    </message>
    <message>
        <source>Select speaker</source>
        <translation>Hauptlautsprecher</translation>
    </message>
    <message>
        <source>Unselect speaker</source>
        <translation>Mithörlautsprecher</translation>
    </message>
    <message>
        <source>Suppress the microphone&apos;s background noise</source>
        <translation>Hintergrundgeräusche des Mikrofons unterdrücken</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarplätze</translation>
    </message>
    <message>
        <source>What dispatchers within earshot say on a group is recorded but not played, except in an emergency.</source>
        <translation>Was Disponenten in Hörweite in einer Sprechgruppe sagen, wird aufgezeichnet, aber nicht wiedergegeben, außer bei einem Notruf.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Choose neighbours</source>
        <translation>Nachbarplätze wählen</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Mic</source>
        <translation>Mikro</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Systemstandard</translation>
    </message>
    <message>
        <source>None: select speaker, more quietly</source>
        <translation>Keiner: Hauptlautsprecher, leiser</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>Not connected: %1</source>
        <translation>Nicht angeschlossen: %1</translation>
    </message>
    <message>
        <source>Recording. Say a few words.</source>
        <translation>Aufnahme läuft. Sagen Sie ein paar Worte.</translation>
    </message>
    <message>
        <source>Playing on the select speaker.</source>
        <translation>Wiedergabe über den Hauptlautsprecher.</translation>
    </message>
    <message>
        <source>Playing on the unselect speaker.</source>
        <translation>Wiedergabe über den Mithörlautsprecher.</translation>
    </message>
    <message>
        <source>The test is over. Nothing was transmitted.</source>
        <translation>Der Test ist beendet. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The microphone picked up nothing. It may be muted, or the wrong one.</source>
        <translation>Das Mikrofon hat nichts aufgenommen. Es ist vielleicht stumm oder das falsche.</translation>
    </message>
    <message>
        <source>Records three seconds and plays them back. Nothing is transmitted.</source>
        <translation>Nimmt drei Sekunden auf und spielt sie ab. Es wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Record and play</source>
        <translation>Aufnehmen und abspielen</translation>
    </message>
    <message>
        <source>No other dispatcher is listed</source>
        <translation>Kein weiterer Disponent ist verzeichnet</translation>
    </message>
    <message>
        <source>The command “neighbour” takes any user</source>
        <translation>Der Befehl „neighbour“ nimmt jeden Benutzer</translation>
    </message>
    <message>
        <source>Sound…</source>
        <translation>Audio…</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::BindingFile</name>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>%1 is from a newer Watchfloor, so it is left as it is</source>
        <translation>%1 stammt von einem neueren Watchfloor und bleibt daher unverändert</translation>
    </message>
    <message>
        <source>%1 is damaged; mend or remove it to save talk keys</source>
        <translation>%1 ist beschädigt; reparieren oder entfernen Sie die Datei, um Sprechtasten zu speichern</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::EvdevSource</name>
    <message>
        <source>No permission</source>
        <translation>Kein Zugriff</translation>
    </message>
    <message>
        <source>Unplugged</source>
        <translation>Abgezogen</translation>
    </message>
    <message>
        <source>You have no permission to read some devices in %1. If your pedal is one of them, ask an administrator for a udev rule that gives you access to it.</source>
        <translation>Sie dürfen einige Geräte in %1 nicht lesen. Gehört Ihr Fußtaster dazu, bitten Sie die Administration um eine udev-Regel, die Ihnen Zugriff gibt.</translation>
    </message>
    <message>
        <source>Switch %1 on %2</source>
        <translation>Taster %1 an %2</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::TalkKeys</name>
    <message>
        <source>The talk key “%1” does not work: %2</source>
        <translation>Die Sprechtaste „%1“ funktioniert nicht: %2</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::TalkKeysDialog</name>
    <message>
        <source>Talk keys</source>
        <translation>Sprechtasten</translation>
    </message>
    <message>
        <source>These talk on the selected groups, even while you work in another program. That program gets the key too, so choose one that types nothing.</source>
        <translation>Mit diesen Tasten sprechen Sie in den ausgewählten Sprechgruppen, auch aus einem anderen Programm heraus. Dieses erhält die Taste ebenfalls; wählen Sie also eine, die nichts schreibt.</translation>
    </message>
    <message>
        <source>Wayland hides other programs&apos; keys. Make desktop shortcuts that run “watchfloor --send press” and “watchfloor --send release”. Pedals can be added here.</source>
        <translation>Wayland verbirgt die Tasten anderer Programme. Legen Sie Tastenkürzel an, die „watchfloor --send press“ und „watchfloor --send release“ ausführen. Fußtaster lassen sich hier hinzufügen.</translation>
    </message>
    <message>
        <source>No key or pedal has been added yet.</source>
        <translation>Noch keine Taste und kein Fußtaster hinzugefügt.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>“%1” is already a talk key.</source>
        <translation>„%1“ ist bereits eine Sprechtaste.</translation>
    </message>
    <message>
        <source>Hold talks while the key is down. Toggle talks from one press to the next.</source>
        <translation>Halten sendet, solange die Taste gedrückt ist. Rasten sendet von einem Druck bis zum nächsten.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>Rasten</translation>
    </message>
    <message>
        <source>Mode of %1: %2</source>
        <translation>Modus von %1: %2</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Add a key or pedal</source>
        <translation>Taste oder Fußtaster hinzufügen</translation>
    </message>
    <message>
        <source>Press the key, mouse button or pedal now. It will not transmit.</source>
        <translation>Drücken Sie jetzt die Taste, die Maustaste oder den Fußtaster. Es wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Gedrückt</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::X11Source</name>
    <message>
        <source>Global keys do not work: the X server cannot be reached, or lacks XInput 2.1.</source>
        <translation>Globale Tasten funktionieren nicht: Der X-Server ist nicht erreichbar oder hat kein XInput 2.1.</translation>
    </message>
    <message>
        <source>Needs X11</source>
        <translation>Braucht X11</translation>
    </message>
    <message>
        <source>Global keys do not work: the connection to the X server was lost.</source>
        <translation>Globale Tasten funktionieren nicht: Die Verbindung zum X-Server ist abgerissen.</translation>
    </message>
    <message>
        <source>Mouse button %1</source>
        <translation>Maustaste %1</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Taste %1</translation>
    </message>
</context>
<context>
    <name>wf::trace::FloorDescription</name>
    <message>
        <source>Asks for permission to talk.</source>
        <translation>Bittet um das Sprechrecht.</translation>
    </message>
    <message>
        <source>Gives permission to talk, for the Duration at most.</source>
        <translation>Erteilt das Sprechrecht, höchstens für die Dauer in Duration.</translation>
    </message>
    <message>
        <source>Tells the listeners who has permission to talk.</source>
        <translation>Teilt den Hörern mit, wer das Sprechrecht hat.</translation>
    </message>
    <message>
        <source>Refuses a request to talk, and does not queue it.</source>
        <translation>Weist einen Sprechwunsch ab, ohne ihn einzureihen.</translation>
    </message>
    <message>
        <source>Gives the floor back, or withdraws a request for it.</source>
        <translation>Gibt das Sprechrecht zurück oder zieht einen Sprechwunsch zurück.</translation>
    </message>
    <message>
        <source>Nobody talks: the floor is free.</source>
        <translation>Niemand spricht: Das Sprechrecht ist frei.</translation>
    </message>
    <message>
        <source>Tells the talker to stop and to release the floor.</source>
        <translation>Fordert den Sprecher auf, aufzuhören und das Sprechrecht abzugeben.</translation>
    </message>
    <message>
        <source>Asks the server to cut another talker off.</source>
        <translation>Bittet den Server, einem anderen Sprecher das Sprechrecht zu entziehen.</translation>
    </message>
    <message>
        <source>Asks where a request stands in the queue.</source>
        <translation>Fragt nach dem Platz eines Sprechwunschs in der Warteschlange.</translation>
    </message>
    <message>
        <source>Tells where a request stands in the queue. 1 is next.</source>
        <translation>Nennt den Platz eines Sprechwunschs in der Warteschlange. 1 ist der nächste.</translation>
    </message>
    <message>
        <source>Confirms a message that asked to be acknowledged.</source>
        <translation>Bestätigt eine Nachricht, die eine Bestätigung verlangt hat.</translation>
    </message>
    <message>
        <source>Asks the server to stop or resume sending this call&apos;s speech.</source>
        <translation>Bittet den Server, die Sprache dieses Rufs anzuhalten oder wieder zu senden.</translation>
    </message>
    <message>
        <source>Asks for requests to be removed from the queue, or tells that they were.</source>
        <translation>Bittet, Sprechwünsche aus der Warteschlange zu entfernen, oder meldet dies.</translation>
    </message>
    <message>
        <source>One of several talkers has stopped.</source>
        <translation>Einer von mehreren Sprechern hat aufgehört.</translation>
    </message>
    <message>
        <source>Starts a call over a pre-established session.</source>
        <translation>Beginnt einen Ruf über eine vorab aufgebaute Sitzung.</translation>
    </message>
    <message>
        <source>Ends a call, and keeps its pre-established session.</source>
        <translation>Beendet einen Ruf; seine vorab aufgebaute Sitzung bleibt bestehen.</translation>
    </message>
    <message>
        <source>Confirms a Connect or a Disconnect, or refuses the call.</source>
        <translation>Bestätigt ein Connect oder Disconnect oder lehnt den Ruf ab.</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>This datagram holds a malformed or unknown message, which a receiver ignores.</source>
        <translation>Dieses Datagramm enthält eine fehlerhafte oder unbekannte Nachricht, die ein Empfänger ignoriert.</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Oktette</translation>
    </message>
    <message>
        <source>The group&apos;s conversation is on this multicast address. Its repeats are not shown.</source>
        <translation>Das Gespräch der Sprechgruppe läuft auf dieser Multicast-Adresse. Wiederholungen werden nicht gezeigt.</translation>
    </message>
    <message>
        <source>The group&apos;s conversation has left this multicast address.</source>
        <translation>Das Gespräch der Sprechgruppe hat diese Multicast-Adresse verlassen.</translation>
    </message>
</context>
<context>
    <name>wf::trace::FloorValues</name>
    <message>
        <source>Malformed: %1</source>
        <translation>Fehlerhaft: %1</translation>
    </message>
    <message>
        <source>Field %1</source>
        <translation>Feld %1</translation>
    </message>
</context>
<context>
    <name>wf::trace::Pcap</name>
    <message>
        <source>%1 exists already. Choose another name.</source>
        <translation>%1 gibt es schon. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
</context>
<context>
    <name>wf::trace::SipDescription</name>
    <message>
        <source>Keep-alive</source>
        <translation>Keep-alive</translation>
    </message>
    <message>
        <source>Keeps the way to the server open.</source>
        <translation>Hält den Weg zum Server offen.</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>This does not begin as a SIP message does.</source>
        <translation>Dies beginnt nicht wie eine SIP-Nachricht.</translation>
    </message>
    <message>
        <source>The %1 has arrived, and its final answer is still to come.</source>
        <translation>%1 ist angekommen; die endgültige Antwort steht noch aus.</translation>
    </message>
    <message>
        <source>The %1 has succeeded.</source>
        <translation>%1 war erfolgreich.</translation>
    </message>
    <message>
        <source>A challenge, not a fault: the %1 is sent again with proof of the password.</source>
        <translation>Eine Rückfrage, kein Fehler: %1 wird mit dem Nachweis des Passworts erneut gesendet.</translation>
    </message>
    <message>
        <source>The %1 has failed. A Warning header, if there is one, gives the reason.</source>
        <translation>%1 ist fehlgeschlagen. Ein Warning-Header nennt gegebenenfalls den Grund.</translation>
    </message>
    <message>
        <source>Signs in, stays signed in, or with Expires: 0 signs out.</source>
        <translation>Meldet an, hält die Anmeldung aufrecht oder meldet mit Expires: 0 ab.</translation>
    </message>
    <message>
        <source>Sets up or changes a call. The mcptt-info body says which kind, and the SDP where speech and floor control go. With mc_implicit_request it also asks for the floor.</source>
        <translation>Baut einen Ruf auf oder ändert ihn. Der mcptt-info-Teil nennt die Art, das SDP das Ziel von Sprache und Sprechrechtsteuerung. Mit mc_implicit_request wird auch das Sprechrecht angefordert.</translation>
    </message>
    <message>
        <source>Confirms the final answer to an INVITE.</source>
        <translation>Bestätigt die endgültige Antwort auf ein INVITE.</translation>
    </message>
    <message>
        <source>Leaves or ends a call.</source>
        <translation>Verlässt oder beendet einen Ruf.</translation>
    </message>
    <message>
        <source>Withdraws an INVITE that has no final answer yet.</source>
        <translation>Zieht ein INVITE zurück, das noch keine endgültige Antwort hat.</translation>
    </message>
    <message>
        <source>Shows that a session is still alive, or changes it.</source>
        <translation>Zeigt, dass eine Sitzung noch besteht, oder ändert sie.</translation>
    </message>
    <message>
        <source>Starts or leaves a call over a pre-established session.</source>
        <translation>Beginnt oder verlässt einen Ruf über eine vorab aufgebaute Sitzung.</translation>
    </message>
    <message>
        <source>A notice or request outside any call, such as an emergency alert or a patch.</source>
        <translation>Eine Meldung oder Anfrage außerhalb eines Rufs, etwa ein Notrufalarm oder eine Kopplung.</translation>
    </message>
    <message>
        <source>Asks whether the other side is there, and what it can do.</source>
        <translation>Fragt, ob die Gegenstelle da ist und was sie kann.</translation>
    </message>
    <message>
        <source>The client&apos;s settings, which also authorise it for the service.</source>
        <translation>Die Einstellungen des Clients, die ihn zugleich für den Dienst autorisieren.</translation>
    </message>
    <message>
        <source>Affiliation: the groups that a user has joined. Functional aliases travel the same way.</source>
        <translation>Affiliation: die Sprechgruppen, denen ein Benutzer beigetreten ist. Funktionsaliasse nehmen denselben Weg.</translation>
    </message>
    <message>
        <source>Who is in a group&apos;s call.</source>
        <translation>Wer am Ruf einer Sprechgruppe teilnimmt.</translation>
    </message>
    <message>
        <source>Asks to be told of what the Event header names.</source>
        <translation>Bittet um Meldungen zu dem, was der Event-Header nennt.</translation>
    </message>
    <message>
        <source>Tells a subscriber of what the Event header names.</source>
        <translation>Meldet einem Abonnenten, was der Event-Header nennt.</translation>
    </message>
    <message>
        <source>Tells the server whether to send a call by multicast or by unicast.</source>
        <translation>Sagt dem Server, ob er einen Ruf per Multicast oder per Unicast senden soll.</translation>
    </message>
    <message>
        <source>Offers a multicast address for a conversation, or withdraws it.</source>
        <translation>Bietet eine Multicast-Adresse für ein Gespräch an oder zieht sie zurück.</translation>
    </message>
</context>
<context>
    <name>wf::ui::Actions</name>
    <message>
        <source>Not available now</source>
        <translation>Zurzeit nicht verfügbar</translation>
    </message>
    <message>
        <source>Show: %1</source>
        <translation>Anzeigen: %1</translation>
    </message>
    <message>
        <source>Page: %1</source>
        <translation>Seite: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Replay the last burst</source>
        <translation>Letzten Funkspruch wiedergeben</translation>
    </message>
    <message>
        <source>Mute %1</source>
        <translation>%1 stummschalten</translation>
    </message>
    <message>
        <source>Unmute %1</source>
        <translation>%1 wieder hören</translation>
    </message>
    <message>
        <source>For safety, only its own button or key does this</source>
        <translation>Zur Sicherheit nur über die eigene Schaltfläche oder Taste</translation>
    </message>
</context>
<context>
    <name>wf::ui::ActivityModel</name>
    <message>
        <source>Connected to the server</source>
        <translation>Mit dem Server verbunden</translation>
    </message>
    <message>
        <source>Offline: %1</source>
        <translation>Offline: %1</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Sie</translation>
    </message>
    <message>
        <source>Left the group</source>
        <translation>Sprechgruppe verlassen</translation>
    </message>
    <message numerus="yes">
        <source>Spoke, with %n frame(s) lost</source>
        <translation>
            <numerusform>Hat gesprochen, %n Rahmen verloren</numerusform>
            <numerusform>Hat gesprochen, %n Rahmen verloren</numerusform>
        </translation>
    </message>
    <message>
        <source>Spoke</source>
        <translation>Hat gesprochen</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Sie sind dran</translation>
    </message>
    <message>
        <source>Granted a talk-over in %1 ms</source>
        <translation>Aufschalten in %1 ms zugeteilt</translation>
    </message>
    <message>
        <source>Granted in %1 ms</source>
        <translation>In %1 ms zugeteilt</translation>
    </message>
    <message>
        <source>Denied: %1</source>
        <translation>Abgewiesen: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>calling</source>
        <translation>ruft</translation>
    </message>
    <message>
        <source>ringing here</source>
        <translation>klingelt hier</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>verbunden</translation>
    </message>
    <message>
        <source>missed: %1</source>
        <translation>verpasst: %1</translation>
    </message>
    <message>
        <source>ended: %1</source>
        <translation>beendet: %1</translation>
    </message>
    <message>
        <source>%1 joins %2</source>
        <translation>%1 verbindet %2</translation>
    </message>
    <message>
        <source>%1 no longer joins %2</source>
        <translation>%1 verbindet %2 nicht mehr</translation>
    </message>
    <message>
        <source>Calls ring here only</source>
        <translation>Rufe klingeln nur hier</translation>
    </message>
    <message>
        <source>Calls ring on all your devices</source>
        <translation>Rufe klingeln an allen Ihren Geräten</translation>
    </message>
    <message>
        <source>Emergency in a private call</source>
        <translation>Notruf in einem Einzelruf</translation>
    </message>
    <message>
        <source>The call&apos;s emergency ended</source>
        <translation>Der Notruf im Ruf ist beendet</translation>
    </message>
    <message>
        <source>Put the group in emergency</source>
        <translation>Notruf in der Sprechgruppe ausgelöst</translation>
    </message>
    <message>
        <source>Ended the group&apos;s emergency</source>
        <translation>Notruf der Sprechgruppe beendet</translation>
    </message>
    <message>
        <source>Declared an imminent peril</source>
        <translation>Akute Gefahr gemeldet</translation>
    </message>
    <message>
        <source>Ended the imminent peril</source>
        <translation>Akute Gefahr beendet</translation>
    </message>
    <message>
        <source>Sent an emergency alert</source>
        <translation>Notrufalarm gesendet</translation>
    </message>
    <message>
        <source>Emergency alert cancelled</source>
        <translation>Notrufalarm zurückgenommen</translation>
    </message>
    <message>
        <source>Broadcast ended</source>
        <translation>Durchsage beendet</translation>
    </message>
    <message>
        <source>Broadcast began</source>
        <translation>Durchsage begonnen</translation>
    </message>
    <message>
        <source>Cleared the emergency of %1 as real</source>
        <translation>Notruf von %1 als echt abgeschlossen</translation>
    </message>
    <message>
        <source>Cleared the emergency of %1 as false</source>
        <translation>Notruf von %1 als Fehlalarm abgeschlossen</translation>
    </message>
    <message>
        <source>Emergency opened</source>
        <translation>Notruf eröffnet</translation>
    </message>
    <message>
        <source>Emergency repeated</source>
        <translation>Notruf wiederholt</translation>
    </message>
    <message>
        <source>Stood down</source>
        <translation>Zurückgenommen</translation>
    </message>
    <message>
        <source>Acknowledged the emergency of %1</source>
        <translation>Notruf von %1 quittiert</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Sprechgruppe</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
</context>
<context>
    <name>wf::ui::AddressDialog</name>
    <message>
        <source>Give an id such as %1, or a URI such as sip:%1@%2</source>
        <translation>Geben Sie eine Kennung wie %1 oder eine URI wie sip:%1@%2 an</translation>
    </message>
</context>
<context>
    <name>wf::ui::AnnouncementChooser</name>
    <message>
        <source>Announce on the selection</source>
        <translation>Ansage an die Auswahl</translation>
    </message>
    <message>
        <source>Transmit</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Sound files (%1)</source>
        <translation>Audiodateien (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>wf::ui::Arrangement</name>
    <message>
        <source>The board is locked. Press “Arrange” first.</source>
        <translation>Die Tafel ist gesperrt. Drücken Sie zuerst „Anordnen“.</translation>
    </message>
    <message>
        <source>The board is as the site arranged it</source>
        <translation>Die Tafel ist so angeordnet, wie das Funknetz es vorgibt</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Give the page a name</source>
        <translation>Geben Sie der Seite einen Namen</translation>
    </message>
    <message>
        <source>Another page has this name</source>
        <translation>Eine andere Seite hat diesen Namen</translation>
    </message>
</context>
<context>
    <name>wf::ui::Board</name>
    <message>
        <source>Add page…</source>
        <translation>Neue Seite…</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>Zurücksetzen…</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>Reset the board…</source>
        <translation>Tafel zurücksetzen…</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Arrange: unlock the board</source>
        <translation>Anordnen: Tafel entsperren</translation>
    </message>
    <message>
        <source>Lock the board</source>
        <translation>Tafel sperren</translation>
    </message>
    <message>
        <source>Unlock the board, to drag tiles and tabs</source>
        <translation>Die Tafel entsperren, um Kacheln und Reiter zu ziehen</translation>
    </message>
    <message>
        <source>Keep tiles and pages where they are</source>
        <translation>Kacheln und Seiten an ihrem Platz halten</translation>
    </message>
    <message>
        <source>Go back to the site&apos;s arrangement</source>
        <translation>Zur Anordnung des Funknetzes zurückkehren</translation>
    </message>
    <message>
        <source>This page is empty.
Drag a tile from another page onto its tab.</source>
        <translation>Diese Seite ist leer.
Ziehen Sie eine Kachel von einer anderen Seite auf ihren Reiter.</translation>
    </message>
    <message>
        <source>Waiting for the server…</source>
        <translation>Warten auf den Server…</translation>
    </message>
    <message>
        <source>No groups yet.
Open the menu at the top right and choose “Join a group…”.</source>
        <translation>Noch keine Sprechgruppen.
Öffnen Sie das Menü oben rechts und wählen Sie „Sprechgruppe beitreten…“.</translation>
    </message>
    <message>
        <source>Asking the server for your groups…</source>
        <translation>Ihre Sprechgruppen werden beim Server abgefragt…</translation>
    </message>
</context>
<context>
    <name>wf::ui::CallStrip</name>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Answer  F7</source>
        <translation>Annehmen  F7</translation>
    </message>
    <message>
        <source>Decline</source>
        <translation>Ablehnen</translation>
    </message>
    <message>
        <source>Talk on call</source>
        <translation>Im Ruf sprechen</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Ruf</translation>
    </message>
    <message>
        <source>Decline the call (Shift+F7)</source>
        <translation>Den Ruf ablehnen (Shift+F7)</translation>
    </message>
    <message>
        <source>Make the talk key go to the call again</source>
        <translation>Die Sprechtaste wieder auf den Ruf legen</translation>
    </message>
    <message>
        <source>End the call (Shift+F7)</source>
        <translation>Den Ruf beenden (Shift+F7)</translation>
    </message>
    <message>
        <source>No private call</source>
        <translation>Kein Einzelruf</translation>
    </message>
    <message>
        <source>Calling…</source>
        <translation>Rufaufbau…</translation>
    </message>
    <message>
        <source>Ringing there…</source>
        <translation>Es klingelt…</translation>
    </message>
    <message>
        <source>Calling you; answering opens your microphone</source>
        <translation>Ruft Sie; Annehmen öffnet Ihr Mikrofon</translation>
    </message>
    <message>
        <source>Calling you</source>
        <translation>Ruft Sie</translation>
    </message>
    <message>
        <source>Ended: %1</source>
        <translation>Beendet: %1</translation>
    </message>
    <message>
        <source>Microphone open</source>
        <translation>Mikrofon offen</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Talking: %1</source>
        <translation>Spricht: %1</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>Auflegen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>wf::ui::ClearDialog</name>
    <message>
        <source>Clear the emergency</source>
        <translation>Notruf abschließen</translation>
    </message>
    <message>
        <source>This closes it on every console, and ends the unit&apos;s alert and the group&apos;s emergency.</source>
        <translation>Dies schließt ihn an jeder Konsole ab und beendet den Notrufalarm der Einheit und den Notruf der Sprechgruppe.</translation>
    </message>
    <message>
        <source>&amp;Real emergency</source>
        <translation>&amp;Echter Notruf</translation>
    </message>
    <message>
        <source>&amp;False alarm</source>
        <translation>&amp;Fehlalarm</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Vermerk</translation>
    </message>
    <message>
        <source>Note: what happened</source>
        <translation>Vermerk: was geschehen ist</translation>
    </message>
    <message>
        <source>Choose real or false first</source>
        <translation>Wählen Sie zuerst echt oder Fehlalarm</translation>
    </message>
</context>
<context>
    <name>wf::ui::DeleteProfileDialog</name>
    <message>
        <source>Delete the profile</source>
        <translation>Profil löschen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is deleted for good, with its lists, layout and saved password. The journal stays.</source>
        <translation>„%1“ wird endgültig gelöscht, samt Listen, Anordnung und gespeichertem Passwort. Das Journal bleibt.</translation>
    </message>
    <message>
        <source>Its site stops. A site made with &quot;Host a site&quot; is deleted too, with all its users and their passwords.</source>
        <translation>Sein Funknetz wird beendet. Ein mit „Funknetz betreiben“ erstelltes wird ebenfalls gelöscht, mit allen Benutzern und Passwörtern.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>wf::ui::DialDialog</name>
    <message>
        <source>User id or URI</source>
        <translation>Benutzerkennung oder URI</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Rufen</translation>
    </message>
</context>
<context>
    <name>wf::ui::Dialog</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>wf::ui::DirectCall</name>
    <message>
        <source>Listening in</source>
        <translation>Hineinhören</translation>
    </message>
    <message>
        <source>Being listened to</source>
        <translation>Es wird hineingehört</translation>
    </message>
    <message>
        <source>Emergency ad hoc call</source>
        <translation>Ad-hoc-Notruf</translation>
    </message>
    <message>
        <source>Ad hoc call</source>
        <translation>Ad-hoc-Ruf</translation>
    </message>
    <message>
        <source>Emergency duplex call</source>
        <translation>Duplex-Notruf</translation>
    </message>
    <message>
        <source>Duplex call</source>
        <translation>Duplexruf</translation>
    </message>
    <message>
        <source>Emergency private call</source>
        <translation>Einzelnotruf</translation>
    </message>
    <message>
        <source>Private call</source>
        <translation>Einzelruf</translation>
    </message>
</context>
<context>
    <name>wf::ui::EmergencyBanner</name>
    <message>
        <source>Acknowledge  F9</source>
        <translation>Quittieren  F9</translation>
    </message>
    <message>
        <source>Go to group</source>
        <translation>Zur Sprechgruppe</translation>
    </message>
    <message>
        <source>Clear…</source>
        <translation>Abschließen…</translation>
    </message>
    <message>
        <source>Emergencies</source>
        <translation>Notrufe</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Notruf</translation>
    </message>
    <message>
        <source>%1 more, %2 new</source>
        <translation>%1 weitere, %2 neu</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>Stop the alarm on every console</source>
        <translation>Den Alarm an jeder Konsole beenden</translation>
    </message>
    <message>
        <source>Close this emergency as real or false</source>
        <translation>Diesen Notruf als echt oder als Fehlalarm abschließen</translation>
    </message>
    <message>
        <source>You are not a member of that group</source>
        <translation>Sie sind kein Mitglied dieser Sprechgruppe</translation>
    </message>
    <message>
        <source>No open emergencies</source>
        <translation>Keine offenen Notrufe</translation>
    </message>
    <message>
        <source>Not connected: new emergencies cannot reach you</source>
        <translation>Nicht verbunden: Neue Notrufe erreichen Sie nicht</translation>
    </message>
    <message>
        <source>NEW</source>
        <translation>NEU</translation>
    </message>
</context>
<context>
    <name>wf::ui::EntryWords</name>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgewiesen</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Notruf</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Eingriff</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Ruf</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Name withheld</source>
        <translation>Name unterdrückt</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>Pre-empted</source>
        <translation>Verdrängt</translation>
    </message>
    <message>
        <source>Pre-empted by %1</source>
        <translation>Verdrängt von %1</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Entzogen</translation>
    </message>
    <message>
        <source>Cut off by %1</source>
        <translation>Sprechrecht entzogen von %1</translation>
    </message>
    <message>
        <source>Talked too long</source>
        <translation>Sprechzeit überschritten</translation>
    </message>
    <message>
        <source>Floor lost</source>
        <translation>Sprechrecht verloren</translation>
    </message>
    <message>
        <source>Unheard: muted</source>
        <translation>Ungehört: stumm</translation>
    </message>
    <message>
        <source>Unheard: under other speech</source>
        <translation>Ungehört: von anderer Sprache überdeckt</translation>
    </message>
    <message>
        <source>Unheard: you were transmitting</source>
        <translation>Ungehört: Sie haben gesendet</translation>
    </message>
    <message>
        <source>Imminent peril</source>
        <translation>Akute Gefahr</translation>
    </message>
    <message>
        <source>No recording</source>
        <translation>Keine Aufzeichnung</translation>
    </message>
    <message>
        <source>Interrupted: the console stopped</source>
        <translation>Unterbrochen: Die Konsole wurde beendet</translation>
    </message>
    <message>
        <source>Unheard: no speaker</source>
        <translation>Ungehört: kein Lautsprecher</translation>
    </message>
</context>
<context>
    <name>wf::ui::ExportDialog</name>
    <message>
        <source>Export the log</source>
        <translation>Funktagebuch exportieren</translation>
    </message>
    <message>
        <source>Only what passes the Log&apos;s filter</source>
        <translation>Nur was zum Filter des Funktagebuchs passt</translation>
    </message>
    <message>
        <source>Cancel export</source>
        <translation>Export abbrechen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>No export is running</source>
        <translation>Es läuft kein Export</translation>
    </message>
    <message>
        <source>Table (CSV)</source>
        <translation>Tabelle (CSV)</translation>
    </message>
    <message>
        <source>Recordings (a folder of WAV files)</source>
        <translation>Aufzeichnungen (Ordner mit WAV-Dateien)</translation>
    </message>
    <message>
        <source>ICS 309 communications log (PDF)</source>
        <translation>Funktagebuch nach ICS 309 (PDF)</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Incident name</source>
        <translation>Einsatzname</translation>
    </message>
    <message>
        <source>Radio operator</source>
        <translation>Funker</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>The Log has no filter set</source>
        <translation>Im Funktagebuch ist kein Filter gesetzt</translation>
    </message>
    <message>
        <source>Unheard only</source>
        <translation>Nur ungehörte</translation>
    </message>
    <message>
        <source>Only the ICS 309 form has this</source>
        <translation>Das gibt es nur im Formular ICS 309</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>The range must end after it begins.</source>
        <translation>Das Ende des Zeitraums muss nach seinem Beginn liegen.</translation>
    </message>
    <message>
        <source>Choose a folder that exists.</source>
        <translation>Wählen Sie einen vorhandenen Ordner.</translation>
    </message>
    <message>
        <source>%1 exists already. Choose another name.</source>
        <translation>%1 gibt es schon. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>An export is running</source>
        <translation>Ein Export läuft</translation>
    </message>
    <message>
        <source>Writing %1 of %2…</source>
        <translation>%1 von %2 wird geschrieben…</translation>
    </message>
    <message>
        <source>Reading the journal…</source>
        <translation>Das Journal wird gelesen…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was saved.</source>
        <translation>Abgebrochen. Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>The export failed, and nothing was saved. The console&apos;s notice says why.</source>
        <translation>Der Export ist fehlgeschlagen; nichts wurde gespeichert. Der Hinweis der Konsole nennt den Grund.</translation>
    </message>
</context>
<context>
    <name>wf::ui::FloorList</name>
    <message>
        <source>Cut off</source>
        <translation>Entziehen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Talkers</source>
        <translation>Sprecher</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
</context>
<context>
    <name>wf::ui::FloorModel</name>
    <message>
        <source>Only a group&apos;s talker can be cut off</source>
        <translation>Nur dem Sprecher einer Sprechgruppe lässt sich das Sprechrecht entziehen</translation>
    </message>
    <message>
        <source>priority %1</source>
        <translation>Priorität %1</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Notruf</translation>
    </message>
    <message>
        <source>Peril</source>
        <translation>Gefahr</translation>
    </message>
    <message>
        <source>Talking over</source>
        <translation>Aufgeschaltet</translation>
    </message>
</context>
<context>
    <name>wf::ui::FoundList</name>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Groups and actions found</source>
        <translation>Gefundene Sprechgruppen und Aktionen</translation>
    </message>
</context>
<context>
    <name>wf::ui::Group</name>
    <message>
        <source>Talking over</source>
        <translation>Aufgeschaltet</translation>
    </message>
    <message>
        <source>Transmitting</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Sie sind dran</translation>
    </message>
    <message>
        <source>Requesting</source>
        <translation>Angefordert</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Pre-empted</source>
        <translation>Verdrängt</translation>
    </message>
    <message>
        <source>Time is up</source>
        <translation>Zeit abgelaufen</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Entzogen</translation>
    </message>
    <message>
        <source>Floor lost</source>
        <translation>Sprechrecht verloren</translation>
    </message>
</context>
<context>
    <name>wf::ui::GroupPanel</name>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Pre-empt</source>
        <translation>Verdrängen</translation>
    </message>
    <message>
        <source>Talk over</source>
        <translation>Aufschalten</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>Durchsage</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Notruf</translation>
    </message>
    <message>
        <source>Peril</source>
        <translation>Gefahr</translation>
    </message>
    <message>
        <source>Selected group</source>
        <translation>Ausgewählte Sprechgruppe</translation>
    </message>
    <message>
        <source>Clear the queue</source>
        <translation>Warteschlange leeren</translation>
    </message>
    <message>
        <source>Talking</source>
        <translation>Es spricht</translation>
    </message>
    <message>
        <source>Nobody is talking</source>
        <translation>Niemand spricht</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>Declare</source>
        <translation>Auslösen</translation>
    </message>
    <message>
        <source>Hold to override</source>
        <translation>Zum Eingreifen halten</translation>
    </message>
    <message>
        <source>No group selected</source>
        <translation>Keine Sprechgruppe gewählt</translation>
    </message>
    <message>
        <source>%1 in call</source>
        <translation>%1 im Ruf</translation>
    </message>
    <message>
        <source>No roster</source>
        <translation>Keine Teilnehmer</translation>
    </message>
    <message>
        <source>The server lists nobody in a group call here</source>
        <translation>Der Server nennt hier keine Teilnehmer eines Gruppenrufs</translation>
    </message>
    <message>
        <source>Show their names</source>
        <translation>Ihre Namen anzeigen</translation>
    </message>
    <message>
        <source>Click a tile, or press 1 to 9</source>
        <translation>Kachel anklicken oder 1 bis 9 drücken</translation>
    </message>
    <message>
        <source>This server tells only your own place</source>
        <translation>Dieser Server nennt nur Ihren eigenen Platz</translation>
    </message>
    <message>
        <source>This group has no queue</source>
        <translation>Diese Sprechgruppe hat keine Warteschlange</translation>
    </message>
    <message>
        <source>Nobody is waiting</source>
        <translation>Niemand wartet</translation>
    </message>
    <message>
        <source>Hold to take the floor from the talker (Shift+Space)</source>
        <translation>Halten, um den Sprecher zu verdrängen (Shift+Space)</translation>
    </message>
    <message>
        <source>Hold to speak while the talker goes on</source>
        <translation>Halten, um zu sprechen, während der Sprecher fortfährt</translation>
    </message>
    <message>
        <source>A broadcast is for groups only</source>
        <translation>Eine Durchsage gibt es nur für Sprechgruppen</translation>
    </message>
    <message>
        <source>Hold to speak with nobody able to answer or interrupt</source>
        <translation>Halten, um zu sprechen, ohne dass jemand antworten oder unterbrechen kann</translation>
    </message>
    <message>
        <source>Remove everyone from the queue</source>
        <translation>Alle aus der Warteschlange entfernen</translation>
    </message>
    <message>
        <source>Only a group or a private call can be put in emergency</source>
        <translation>Ein Notruf ist nur in einer Sprechgruppe oder einem Einzelruf möglich</translation>
    </message>
    <message>
        <source>End emergency</source>
        <translation>Notruf beenden</translation>
    </message>
    <message>
        <source>Declare an emergency, and open your microphone</source>
        <translation>Einen Notruf auslösen und Ihr Mikrofon öffnen</translation>
    </message>
    <message>
        <source>An imminent peril is for groups only</source>
        <translation>Akute Gefahr gibt es nur für Sprechgruppen</translation>
    </message>
    <message>
        <source>End peril</source>
        <translation>Gefahr beenden</translation>
    </message>
    <message>
        <source>The group is in emergency, which ranks higher</source>
        <translation>In der Sprechgruppe läuft ein Notruf, der Vorrang hat</translation>
    </message>
    <message>
        <source>Declare an imminent peril, and open your microphone</source>
        <translation>Akute Gefahr melden und Ihr Mikrofon öffnen</translation>
    </message>
    <message>
        <source>+%1 selected</source>
        <translation>+%1 gewählt</translation>
    </message>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n Mitglied</numerusform>
            <numerusform>%n Mitglieder</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>up to %n talker(s)</source>
        <translation>
            <numerusform>max. %n Sprecher</numerusform>
            <numerusform>max. %n Sprecher</numerusform>
        </translation>
    </message>
    <message>
        <source>any press cuts in</source>
        <translation>Sofortübernahme</translation>
    </message>
    <message>
        <source>listen only</source>
        <translation>nur Mithören</translation>
    </message>
</context>
<context>
    <name>wf::ui::GroupsDialog</name>
    <message>
        <source>Groups of %1</source>
        <translation>Sprechgruppen von %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The server has not told this unit&apos;s groups yet</source>
        <translation>Der Server hat die Sprechgruppen dieser Einheit noch nicht genannt</translation>
    </message>
    <message>
        <source>A click makes the unit join or leave the group at once.</source>
        <translation>Ein Klick lässt die Einheit sofort der Sprechgruppe beitreten oder sie verlassen.</translation>
    </message>
</context>
<context>
    <name>wf::ui::Header</name>
    <message>
        <source>All call</source>
        <translation>Sammelruf</translation>
    </message>
    <message>
        <source>Unpatch</source>
        <translation>Entkoppeln</translation>
    </message>
    <message>
        <source>Catch up · %1</source>
        <translation>Nachhören · %1</translation>
    </message>
    <message>
        <source>Mic</source>
        <translation>Mikro</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Haupt</translation>
    </message>
    <message>
        <source>Unselect</source>
        <translation>Mithören</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Catch up</source>
        <translation>Nachhören</translation>
    </message>
    <message>
        <source>Stop catching up (F6)</source>
        <translation>Nachhören beenden (F6)</translation>
    </message>
    <message>
        <source>Play what you could not have heard (F6)</source>
        <translation>Abspielen, was Sie nicht hören konnten (F6)</translation>
    </message>
    <message>
        <source>as %1</source>
        <translation>als %1</translation>
    </message>
    <message>
        <source>name withheld</source>
        <translation>Name unterdrückt</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindungsaufbau…</translation>
    </message>
    <message>
        <source>Connected · encrypted</source>
        <translation>Verbunden · verschlüsselt</translation>
    </message>
    <message>
        <source>Connected · not encrypted</source>
        <translation>Verbunden · unverschlüsselt</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Offline</translation>
    </message>
    <message>
        <source>%1 to everyone</source>
        <translation>%1 an alle</translation>
    </message>
    <message>
        <source>Hold to talk to everyone on the site</source>
        <translation>Halten, um zu allen im Funknetz zu sprechen</translation>
    </message>
    <message>
        <source>Patch</source>
        <translation>Koppeln</translation>
    </message>
    <message>
        <source>Part %1 again</source>
        <translation>%1 wieder entkoppeln</translation>
    </message>
    <message>
        <source>Join the selected groups into one floor</source>
        <translation>Die ausgewählten Sprechgruppen zusammenschalten</translation>
    </message>
    <message>
        <source>Join a group…</source>
        <translation>Sprechgruppe beitreten…</translation>
    </message>
    <message>
        <source>Announce…</source>
        <translation>Ansage…</translation>
    </message>
    <message>
        <source>Withhold my name from listeners</source>
        <translation>Meinen Namen für Hörer unterdrücken</translation>
    </message>
    <message>
        <source>Calls ring here only</source>
        <translation>Rufe klingeln nur hier</translation>
    </message>
    <message>
        <source>This server does not offer it</source>
        <translation>Dieser Server bietet das nicht an</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Dunkles Design</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>Helles Design</translation>
    </message>
    <message>
        <source>Retention…</source>
        <translation>Aufbewahrung…</translation>
    </message>
    <message>
        <source>Talk keys…</source>
        <translation>Sprechtasten…</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Abmelden</translation>
    </message>
    <message>
        <source>The server lists no functional alias for you</source>
        <translation>Der Server nennt keinen Funktionsalias für Sie</translation>
    </message>
    <message>
        <source>Functional alias</source>
        <translation>Funktionsalias</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
</context>
<context>
    <name>wf::ui::Ics309</name>
    <message>
        <source>Communications Log (ICS 309)</source>
        <translation>Funktagebuch (ICS 309)</translation>
    </message>
    <message>
        <source>1. Incident name</source>
        <translation>1. Einsatzname</translation>
    </message>
    <message>
        <source>2. Operational period</source>
        <translation>2. Einsatzzeitraum</translation>
    </message>
    <message>
        <source>From %1 to %2 %3</source>
        <translation>Von %1 bis %2 %3</translation>
    </message>
    <message>
        <source>3. Radio operator (name, position)</source>
        <translation>3. Funker (Name, Funktion)</translation>
    </message>
    <message>
        <source>4. Entries</source>
        <translation>4. Einträge</translation>
    </message>
    <message>
        <source>All in the period</source>
        <translation>Alle im Zeitraum</translation>
    </message>
    <message>
        <source>Only: %1</source>
        <translation>Nur: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>5. Prepared by</source>
        <translation>5. Erstellt von</translation>
    </message>
    <message>
        <source>6. Date and time prepared</source>
        <translation>6. Erstellt am</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
</context>
<context>
    <name>wf::ui::Ics309Job</name>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>%1 ließ sich nicht schreiben: %2</translation>
    </message>
</context>
<context>
    <name>wf::ui::IncidentModel</name>
    <message>
        <source>%1 in a private call</source>
        <translation>%1 in einem Einzelruf</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Acknowledged by %1</source>
        <translation>Quittiert von %1</translation>
    </message>
    <message>
        <source>Stood down</source>
        <translation>Zurückgenommen</translation>
    </message>
    <message numerus="yes">
        <source>%n repeat(s)</source>
        <translation>
            <numerusform>%n Wiederholung</numerusform>
            <numerusform>%n Wiederholungen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::JoinDialog</name>
    <message>
        <source>Join a group</source>
        <translation>Sprechgruppe beitreten</translation>
    </message>
    <message>
        <source>Group id or URI</source>
        <translation>Kennung oder URI der Sprechgruppe</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Beitreten</translation>
    </message>
</context>
<context>
    <name>wf::ui::KeysDialog</name>
    <message>
        <source>Keys</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Space</translation>
    </message>
    <message>
        <source>Hold to talk on the selection</source>
        <translation>Halten, um in der Auswahl zu sprechen</translation>
    </message>
    <message>
        <source>Shift+Space</source>
        <translation>Shift+Space</translation>
    </message>
    <message>
        <source>Hold to pre-empt the talker</source>
        <translation>Halten, um den Sprecher zu verdrängen</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Stop transmitting everywhere, and stop a replay</source>
        <translation>Überall das Senden und eine Wiedergabe beenden</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 bis 9</translation>
    </message>
    <message>
        <source>Select a tile; with Ctrl, add it</source>
        <translation>Eine Kachel auswählen; mit Ctrl hinzunehmen</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+Klick</translation>
    </message>
    <message>
        <source>Add a tile or unit to the selection, or take it out</source>
        <translation>Eine Kachel oder Einheit zur Auswahl hinzunehmen oder abwählen</translation>
    </message>
    <message>
        <source>F1 to F3, F4</source>
        <translation>F1 bis F3, F4</translation>
    </message>
    <message>
        <source>Send an alert tone; turn the marker on or off</source>
        <translation>Einen Warnton senden; den Marker ein- oder ausschalten</translation>
    </message>
    <message>
        <source>F5, F6</source>
        <translation>F5, F6</translation>
    </message>
    <message>
        <source>Replay the last burst; catch up</source>
        <translation>Letzten Funkspruch wiedergeben; nachhören</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>Answer the call</source>
        <translation>Den Ruf annehmen</translation>
    </message>
    <message>
        <source>Shift+F7</source>
        <translation>Shift+F7</translation>
    </message>
    <message>
        <source>Decline the call, or hang up</source>
        <translation>Den Ruf ablehnen oder auflegen</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Acknowledge the emergency</source>
        <translation>Den Notruf quittieren</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Find a unit, group or action</source>
        <translation>Eine Einheit, Sprechgruppe oder Aktion suchen</translation>
    </message>
    <message>
        <source>Tab, Enter</source>
        <translation>Tab, Enter</translation>
    </message>
    <message>
        <source>Move to a control, and press or hold it</source>
        <translation>Zu einem Bedienelement gehen und es drücken oder halten</translation>
    </message>
    <message>
        <source>Shift+F10</source>
        <translation>Shift+F10</translation>
    </message>
    <message>
        <source>Open the menu of the tile or page in focus</source>
        <translation>Das Menü der Kachel oder Seite im Fokus öffnen</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+Pfeile</translation>
    </message>
    <message>
        <source>Move the tile or page, if the board is unlocked</source>
        <translation>Die Kachel oder Seite verschieben, wenn die Tafel entsperrt ist</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Delete</translation>
    </message>
    <message>
        <source>Cut off or remove the unit in focus</source>
        <translation>Der Einheit im Fokus das Sprechrecht entziehen oder sie entfernen</translation>
    </message>
    <message>
        <source>+, −, End</source>
        <translation>+, −, End</translation>
    </message>
    <message>
        <source>Set a tile&apos;s volume; zoom the timeline, return to now</source>
        <translation>Lautstärke der Kachel; Zeitleiste zoomen, zurück zu jetzt</translation>
    </message>
    <message>
        <source>?</source>
        <translation>?</translation>
    </message>
    <message>
        <source>Show this list</source>
        <translation>Diese Liste anzeigen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>wf::ui::ListenDialog</name>
    <message>
        <source>Listen in</source>
        <translation>Hineinhören</translation>
    </message>
    <message>
        <source>This opens the microphone of %1, who gets no sign of it.</source>
        <translation>Dies öffnet das Mikrofon von %1, ohne dass es dort zu bemerken ist.</translation>
    </message>
    <message>
        <source>The server logs every use, with your name and the time.</source>
        <translation>Der Server protokolliert jede Nutzung mit Ihrem Namen und der Uhrzeit.</translation>
    </message>
</context>
<context>
    <name>wf::ui::LogModel</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Sprechgruppe</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
</context>
<context>
    <name>wf::ui::LogPanel</name>
    <message>
        <source>Unheard only</source>
        <translation>Nur ungehörte</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Funktagebuch</translation>
    </message>
    <message>
        <source>Search the log</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Kind of entry</source>
        <translation>Art des Eintrags</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Save a time range as a table, as recordings or as an ICS 309 form</source>
        <translation>Einen Zeitraum als Tabelle, als Aufzeichnungen oder als Formular ICS 309 speichern</translation>
    </message>
</context>
<context>
    <name>wf::ui::MainWindow</name>
    <message>
        <source>Watchfloor</source>
        <translation>Watchfloor</translation>
    </message>
</context>
<context>
    <name>wf::ui::NoticeStrip</name>
    <message>
        <source>Say a test phrase</source>
        <translation>Testsatz senden</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>You can neither hear nor be heard: %1</source>
        <translation>Sie hören nichts und werden nicht gehört: %1</translation>
    </message>
    <message>
        <source>You cannot hear speech or alarms: %1</source>
        <translation>Sie hören weder Sprache noch Alarme: %1</translation>
    </message>
    <message>
        <source>You cannot be heard: %1</source>
        <translation>Sie werden nicht gehört: %1</translation>
    </message>
    <message>
        <source>Transmit a recording on the selected group</source>
        <translation>Eine Aufnahme in der ausgewählten Sprechgruppe senden</translation>
    </message>
</context>
<context>
    <name>wf::ui::PageNameDialog</name>
    <message>
        <source>Add a page</source>
        <translation>Seite hinzufügen</translation>
    </message>
    <message>
        <source>Rename the page</source>
        <translation>Seite umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Drag a tile onto the page&apos;s tab to move it there.</source>
        <translation>Ziehen Sie eine Kachel auf den Reiter der Seite, um sie dorthin zu verschieben.</translation>
    </message>
</context>
<context>
    <name>wf::ui::PageTabs</name>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>“All” always comes first and holds every group</source>
        <translation>„Alle“ steht immer vorn und enthält jede Sprechgruppe</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Move left</source>
        <translation>Nach links</translation>
    </message>
    <message>
        <source>It is the first page</source>
        <translation>Es ist die erste Seite</translation>
    </message>
    <message>
        <source>Move right</source>
        <translation>Nach rechts</translation>
    </message>
    <message>
        <source>It is the last page</source>
        <translation>Es ist die letzte Seite</translation>
    </message>
    <message>
        <source>Remove the page</source>
        <translation>Seite entfernen</translation>
    </message>
    <message>
        <source>Add page…</source>
        <translation>Neue Seite…</translation>
    </message>
    <message>
        <source>Reset the board…</source>
        <translation>Tafel zurücksetzen…</translation>
    </message>
    <message>
        <source>Unlock the board</source>
        <translation>Tafel entsperren</translation>
    </message>
    <message>
        <source>Lock the board</source>
        <translation>Tafel sperren</translation>
    </message>
</context>
<context>
    <name>wf::ui::ProfileBar</name>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Add a profile</source>
        <translation>Ein Profil hinzufügen</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Rename this profile</source>
        <translation>Dieses Profil umbenennen</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Delete this profile</source>
        <translation>Dieses Profil löschen</translation>
    </message>
    <message>
        <source>New profile</source>
        <translation>Neues Profil</translation>
    </message>
    <message>
        <source>Rename the profile</source>
        <translation>Profil umbenennen</translation>
    </message>
</context>
<context>
    <name>wf::ui::ProfileNameDialog</name>
    <message>
        <source>Name of the profile</source>
        <translation>Name des Profils</translation>
    </message>
    <message>
        <source>A profile has its own server, user, lists, groups and window layout.</source>
        <translation>Jedes Profil hat eigene Angaben zu Server, Benutzer, Listen, Sprechgruppen und Fensteranordnung.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Another profile has this name</source>
        <translation>Ein anderes Profil hat diesen Namen</translation>
    </message>
    <message>
        <source>Type a name</source>
        <translation>Geben Sie einen Namen ein</translation>
    </message>
</context>
<context>
    <name>wf::ui::RecallPanel</name>
    <message>
        <source>Click a burst to replay it · wheel zooms · drag pans</source>
        <translation>Klick gibt wieder · Rad zoomt · Ziehen verschiebt</translation>
    </message>
    <message>
        <source>Back to now</source>
        <translation>Zurück zu jetzt</translation>
    </message>
    <message>
        <source>Dismiss unheard</source>
        <translation>Alle erledigen</translation>
    </message>
    <message>
        <source>Timeline, log and activity</source>
        <translation>Zeitleiste, Funktagebuch und Aktivität</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Funktagebuch</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>Catching up: %1</source>
        <translation>Nachhören: %1</translation>
    </message>
    <message>
        <source>Replaying: %1</source>
        <translation>Wiedergabe: %1</translation>
    </message>
    <message>
        <source>Esc stops</source>
        <translation>Esc stoppt</translation>
    </message>
    <message>
        <source>Count every unheard burst as dealt with</source>
        <translation>Alle ungehörten Funksprüche als erledigt zählen</translation>
    </message>
</context>
<context>
    <name>wf::ui::ResetBoardDialog</name>
    <message>
        <source>Reset the board</source>
        <translation>Tafel zurücksetzen</translation>
    </message>
    <message>
        <source>Every tile goes back to where the site puts it, and the pages that you added are removed.</source>
        <translation>Jede Kachel kehrt an den vom Funknetz vorgegebenen Platz zurück, und Ihre eigenen Seiten werden entfernt.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
</context>
<context>
    <name>wf::ui::RetentionDialog</name>
    <message>
        <source>Retention</source>
        <translation>Aufbewahrung</translation>
    </message>
    <message>
        <source>When either limit is passed, the oldest entries and their recordings are deleted for good.</source>
        <translation>Wird eine der Grenzen überschritten, werden die ältesten Einträge samt Aufzeichnungen endgültig gelöscht.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Megabytes</source>
        <translation>Megabyte</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
</context>
<context>
    <name>wf::ui::Rights</name>
    <message>
        <source>Not connected to the server yet</source>
        <translation>Noch nicht mit dem Server verbunden</translation>
    </message>
    <message>
        <source>Offline: %1</source>
        <translation>Offline: %1</translation>
    </message>
    <message>
        <source>No call is connected</source>
        <translation>Es besteht kein Ruf</translation>
    </message>
    <message>
        <source>You have not joined %1</source>
        <translation>Sie sind %1 nicht beigetreten</translation>
    </message>
    <message>
        <source>You are only listening to %1</source>
        <translation>Sie hören bei %1 nur hinein</translation>
    </message>
    <message>
        <source>Your microphone is already open</source>
        <translation>Ihr Mikrofon ist bereits offen</translation>
    </message>
    <message>
        <source>Talking over is for groups only</source>
        <translation>Aufschalten gibt es nur für Sprechgruppen</translation>
    </message>
    <message>
        <source>You may only listen on %1</source>
        <translation>In %1 dürfen Sie nur mithören</translation>
    </message>
    <message>
        <source>Your priority is too low to override a talker</source>
        <translation>Ihre Priorität reicht nicht, um bei einem Sprecher einzugreifen</translation>
    </message>
    <message>
        <source>%1 does not allow talking over</source>
        <translation>%1 erlaubt kein Aufschalten</translation>
    </message>
    <message>
        <source>Select a group first</source>
        <translation>Wählen Sie zuerst eine Sprechgruppe aus</translation>
    </message>
    <message>
        <source>%1 has no queue</source>
        <translation>%1 hat keine Warteschlange</translation>
    </message>
    <message>
        <source>You have already asked for the floor</source>
        <translation>Sie haben das Sprechrecht bereits angefordert</translation>
    </message>
    <message>
        <source>A user whose name is withheld cannot be singled out</source>
        <translation>Ein Benutzer mit unterdrücktem Namen lässt sich nicht einzeln wählen</translation>
    </message>
    <message>
        <source>%1 outranks you</source>
        <translation>%1 hat Vorrang vor Ihnen</translation>
    </message>
    <message>
        <source>Only a supervisor may overrule an emergency</source>
        <translation>Nur ein Schichtleiter darf in einen Notruf eingreifen</translation>
    </message>
    <message>
        <source>Only a group&apos;s queue can be cleared</source>
        <translation>Nur die Warteschlange einer Sprechgruppe lässt sich leeren</translation>
    </message>
    <message>
        <source>Nobody is waiting</source>
        <translation>Niemand wartet</translation>
    </message>
    <message>
        <source>Only a dispatcher or a supervisor may do this</source>
        <translation>Das darf nur ein Disponent oder ein Schichtleiter</translation>
    </message>
    <message>
        <source>You are already in a call</source>
        <translation>Sie führen bereits einen Ruf</translation>
    </message>
    <message>
        <source>You may not make private calls</source>
        <translation>Sie dürfen keine Einzelrufe führen</translation>
    </message>
    <message>
        <source>You may not force an answer</source>
        <translation>Sie dürfen die Annahme nicht erzwingen</translation>
    </message>
    <message>
        <source>Select a unit first</source>
        <translation>Wählen Sie zuerst eine Einheit aus</translation>
    </message>
    <message>
        <source>%1 is offline</source>
        <translation>%1 ist offline</translation>
    </message>
    <message>
        <source>All of these units are offline</source>
        <translation>Alle diese Einheiten sind offline</translation>
    </message>
    <message>
        <source>You do not have the right to listen in</source>
        <translation>Sie sind nicht zum Hineinhören berechtigt</translation>
    </message>
    <message>
        <source>Select one unit</source>
        <translation>Wählen Sie genau eine Einheit aus</translation>
    </message>
    <message>
        <source>Only a radio can be listened to</source>
        <translation>Hineinhören geht nur bei einem Funkgerät</translation>
    </message>
    <message>
        <source>Select two or more groups with Ctrl+click</source>
        <translation>Wählen Sie mit Ctrl+Klick mindestens zwei Sprechgruppen aus</translation>
    </message>
    <message>
        <source>%1 is already in %2</source>
        <translation>%1 gehört bereits zu %2</translation>
    </message>
    <message>
        <source>No journal is being kept</source>
        <translation>Es wird kein Journal geführt</translation>
    </message>
    <message>
        <source>Nothing is being recorded: %1</source>
        <translation>Es wird nichts aufgezeichnet: %1</translation>
    </message>
    <message>
        <source>You have missed nothing</source>
        <translation>Sie haben nichts verpasst</translation>
    </message>
</context>
<context>
    <name>wf::ui::Settings</name>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
</context>
<context>
    <name>wf::ui::SignInWindow</name>
    <message>
        <source>Dispatcher console for MCPTT</source>
        <translation>Leitstellenkonsole für MCPTT</translation>
    </message>
    <message>
        <source>Remember the password</source>
        <translation>Passwort merken</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
    <message>
        <source>Host a site…</source>
        <translation>Funknetz betreiben…</translation>
    </message>
    <message>
        <source>Sign in to Watchfloor</source>
        <translation>Bei Watchfloor anmelden</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>It is kept in the desktop&apos;s keychain, if there is one</source>
        <translation>Es wird im Schlüsselbund des Desktops abgelegt, sofern es einen gibt</translation>
    </message>
    <message>
        <source>No server? The demo brings its own, or this computer can be one.</source>
        <translation>Kein Server? Die Demo bringt einen mit, oder dieser Rechner wird einer.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>It takes effect at the next start.</source>
        <translation>Gilt ab dem nächsten Start.</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Dieser Rechner</translation>
    </message>
    <message>
        <source>Taken from the site file</source>
        <translation>Aus der Funknetzdatei</translation>
    </message>
    <message>
        <source>This profile hosts a site of its own</source>
        <translation>Dieses Profil betreibt ein eigenes Funknetz</translation>
    </message>
    <message>
        <source>Signing in…</source>
        <translation>Anmeldung läuft…</translation>
    </message>
    <message>
        <source>Host the site and sign in</source>
        <translation>Funknetz starten und anmelden</translation>
    </message>
</context>
<context>
    <name>wf::ui::Situation</name>
    <message>
        <source>Denied</source>
        <translation>Abgewiesen</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Notruf</translation>
    </message>
    <message>
        <source>Emergency alert</source>
        <translation>Notrufalarm</translation>
    </message>
    <message>
        <source>Imminent peril</source>
        <translation>Akute Gefahr</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>Durchsage</translation>
    </message>
    <message>
        <source>Name withheld</source>
        <translation>Name unterdrückt</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Ruf</translation>
    </message>
    <message>
        <source>Call with %1</source>
        <translation>Ruf mit %1</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Sie</translation>
    </message>
    <message>
        <source>%1 and others</source>
        <translation>%1 und weitere</translation>
    </message>
    <message>
        <source>Patch %1</source>
        <translation>Kopplung %1</translation>
    </message>
    <message>
        <source>The call was abandoned: no answer from %1</source>
        <translation>Der Ruf wurde aufgegeben: keine Antwort von %1</translation>
    </message>
    <message>
        <source>The call goes ahead with no answer from %1</source>
        <translation>Der Ruf läuft ohne Antwort von %1</translation>
    </message>
</context>
<context>
    <name>wf::ui::TalkKey</name>
    <message>
        <source>Hold to talk to %1</source>
        <translation>Halten, um mit %1 zu sprechen</translation>
    </message>
    <message>
        <source>Hold to talk on %1</source>
        <translation>Halten, um in %1 zu sprechen</translation>
    </message>
    <message>
        <source>Cannot talk</source>
        <translation>Sprechen nicht möglich</translation>
    </message>
    <message>
        <source>Talk on %1</source>
        <translation>Sprechen in %1</translation>
    </message>
    <message numerus="yes">
        <source>Talk on %n group(s)</source>
        <translation>
            <numerusform>In %n Gruppe sprechen</numerusform>
            <numerusform>In %n Gruppen sprechen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: heard on %2</source>
        <translation>%1: zu hören in %2</translation>
    </message>
    <message>
        <source>to the whole group, not to your call</source>
        <translation>an die ganze Sprechgruppe, nicht in Ihren Ruf</translation>
    </message>
    <message>
        <source>hold here, or hold Space</source>
        <translation>hier oder Space gedrückt halten</translation>
    </message>
    <message>
        <source>No key is needed in this call</source>
        <translation>In diesem Ruf ist keine Taste nötig</translation>
    </message>
    <message>
        <source>Microphone open</source>
        <translation>Mikrofon offen</translation>
    </message>
    <message>
        <source>to %1 until you hang up</source>
        <translation>zu %1, bis Sie auflegen</translation>
    </message>
    <message>
        <source>Talk to %1</source>
        <translation>Sprechen mit %1</translation>
    </message>
    <message>
        <source>no group hears you</source>
        <translation>keine Sprechgruppe hört Sie</translation>
    </message>
    <message>
        <source>Requesting</source>
        <translation>Angefordert</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>mit %1</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>hold now to talk %1</source>
        <translation>jetzt halten, um %1 zu sprechen</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 in %2</translation>
    </message>
</context>
<context>
    <name>wf::ui::TileDelegate</name>
    <message>
        <source>Selected</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Wiedergabe</translation>
    </message>
</context>
<context>
    <name>wf::ui::TileModel</name>
    <message>
        <source>Selected</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Offline</translation>
    </message>
    <message>
        <source>Not joined</source>
        <translation>Nicht beigetreten</translation>
    </message>
    <message>
        <source>Right-click to join</source>
        <translation>Beitreten per Rechtsklick</translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation>Empfang</translation>
    </message>
    <message numerus="yes">
        <source>%n talker(s)</source>
        <translation>
            <numerusform>%n Sprecher</numerusform>
            <numerusform>%n Sprecher</numerusform>
        </translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Last: %1, %2</source>
        <translation>Zuletzt: %1, %2</translation>
    </message>
    <message>
        <source>Nothing heard yet</source>
        <translation>Noch nichts gehört</translation>
    </message>
    <message>
        <source>Hold the bolt to talk</source>
        <translation>Zum Sprechen Blitz halten</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>%1 missed</source>
        <translation>%1 verpasst</translation>
    </message>
    <message>
        <source>Queue %1</source>
        <translation>Wartend: %1</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>Nur Mithören</translation>
    </message>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n Mitglied</numerusform>
            <numerusform>%n Mitglieder</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::TileView</name>
    <message>
        <source>Groups</source>
        <translation>Sprechgruppen</translation>
    </message>
    <message>
        <source>Hold to talk on %1</source>
        <translation>Halten, um in %1 zu sprechen</translation>
    </message>
    <message>
        <source>Volume %1 %</source>
        <translation>Lautstärke %1 %</translation>
    </message>
    <message>
        <source>A muted group is still heard in an emergency</source>
        <translation>Eine stumme Sprechgruppe ist bei einem Notruf trotzdem zu hören</translation>
    </message>
    <message>
        <source>Replay the last burst on %1</source>
        <translation>Letzten Funkspruch in %1 wiedergeben</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>One place earlier</source>
        <translation>Einen Platz nach vorn</translation>
    </message>
    <message>
        <source>It is the first tile</source>
        <translation>Es ist die erste Kachel</translation>
    </message>
    <message>
        <source>One place later</source>
        <translation>Einen Platz nach hinten</translation>
    </message>
    <message>
        <source>It is the last tile</source>
        <translation>Es ist die letzte Kachel</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>It is on this page</source>
        <translation>Sie ist auf dieser Seite</translation>
    </message>
    <message>
        <source>Unmute</source>
        <translation>Wieder hören</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Stummschalten</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Lauter</translation>
    </message>
    <message>
        <source>It is at full volume</source>
        <translation>Die volle Lautstärke ist erreicht</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Leiser</translation>
    </message>
    <message>
        <source>It is silent</source>
        <translation>Die Lautstärke ist auf null</translation>
    </message>
    <message>
        <source>Replay the last burst</source>
        <translation>Letzten Funkspruch wiedergeben</translation>
    </message>
    <message>
        <source>Resume speech</source>
        <translation>Empfang fortsetzen</translation>
    </message>
    <message>
        <source>Pause speech</source>
        <translation>Empfang anhalten</translation>
    </message>
    <message>
        <source>Join the queue</source>
        <translation>In die Warteschlange einreihen</translation>
    </message>
    <message>
        <source>Ask my position</source>
        <translation>Meinen Platz abfragen</translation>
    </message>
    <message>
        <source>You are not in the queue</source>
        <translation>Sie sind nicht in der Warteschlange</translation>
    </message>
    <message>
        <source>End my alert</source>
        <translation>Meinen Notrufalarm beenden</translation>
    </message>
    <message>
        <source>Raise alert</source>
        <translation>Notrufalarm auslösen</translation>
    </message>
    <message>
        <source>Leave %1</source>
        <translation>%1 verlassen</translation>
    </message>
    <message>
        <source>Join %1</source>
        <translation>%1 beitreten</translation>
    </message>
</context>
<context>
    <name>wf::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>The Log lists the same bursts</source>
        <translation>Das Funktagebuch listet dieselben Funksprüche auf</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Rufe</translation>
    </message>
    <message>
        <source>Nobody has spoken lately. Zoom out or drag to look back.</source>
        <translation>Zuletzt hat niemand gesprochen. Zoomen Sie heraus oder ziehen Sie, um zurückzublicken.</translation>
    </message>
    <message>
        <source>Nobody spoke in this time</source>
        <translation>In dieser Zeit hat niemand gesprochen</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Sie</translation>
    </message>
    <message>
        <source>lost to %1</source>
        <translation>an %1 verloren</translation>
    </message>
</context>
<context>
    <name>wf::ui::ToneKeys</name>
    <message>
        <source>Marker</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Tone %1</source>
        <translation>Ton %1</translation>
    </message>
    <message>
        <source>T%1</source>
        <comment>short for Tone</comment>
        <translation>T%1</translation>
    </message>
    <message>
        <source>Transmit a steady tone (F1)</source>
        <translation>Einen Dauerton senden (F1)</translation>
    </message>
    <message>
        <source>Transmit a high-low tone (F2)</source>
        <translation>Einen Wechselton senden (F2)</translation>
    </message>
    <message>
        <source>Transmit a pulsed tone (F3)</source>
        <translation>Einen Pulston senden (F3)</translation>
    </message>
    <message>
        <source>End the channel marker (F4)</source>
        <translation>Den Kanalmarker beenden (F4)</translation>
    </message>
    <message>
        <source>A marker is for groups only</source>
        <translation>Einen Marker gibt es nur für Sprechgruppen</translation>
    </message>
    <message>
        <source>Transmit a short tone every ten seconds while nobody talks (F4)</source>
        <translation>Alle zehn Sekunden einen kurzen Ton senden, solange niemand spricht (F4)</translation>
    </message>
</context>
<context>
    <name>wf::ui::TrustDialog</name>
    <message>
        <source>Trust this server?</source>
        <translation>Diesem Server vertrauen?</translation>
    </message>
    <message>
        <source>The server&apos;s certificate has changed</source>
        <translation>Das Zertifikat des Servers hat sich geändert</translation>
    </message>
    <message>
        <source>%1 does not have the certificate that you trusted. Someone may be posing as the server, to listen in or to speak in its name. Your password has not been used.</source>
        <translation>%1 hat nicht das Zertifikat, dem Sie vertraut haben. Möglicherweise gibt sich jemand als der Server aus, um mitzuhören oder in seinem Namen zu sprechen. Ihr Passwort wurde nicht verwendet.</translation>
    </message>
    <message>
        <source>Do not go on unless whoever runs the server tells you that they replaced the certificate, and reads you this new fingerprint.</source>
        <translation>Fahren Sie nur fort, wenn der Betreiber des Servers bestätigt, dass er das Zertifikat ersetzt hat, und Ihnen diesen neuen Fingerabdruck vorliest.</translation>
    </message>
    <message>
        <source>Trusted until now</source>
        <translation>Bisher vertraut</translation>
    </message>
    <message>
        <source>No authority vouches for the certificate of %1. Ask whoever runs the server to read out its fingerprint, and go on only if it is this one. You are asked only once.</source>
        <translation>Keine Zertifizierungsstelle bürgt für das Zertifikat von %1. Lassen Sie sich vom Betreiber des Servers den Fingerabdruck vorlesen, und fahren Sie nur fort, wenn es dieser ist. Sie werden nur einmal gefragt.</translation>
    </message>
    <message>
        <source>New fingerprint</source>
        <translation>Neuer Fingerabdruck</translation>
    </message>
    <message>
        <source>Fingerprint</source>
        <translation>Fingerabdruck</translation>
    </message>
    <message>
        <source>Trust the new certificate</source>
        <translation>Dem neuen Zertifikat vertrauen</translation>
    </message>
    <message>
        <source>Trust and sign in</source>
        <translation>Vertrauen und anmelden</translation>
    </message>
    <message>
        <source>I was read this very fingerprint</source>
        <translation>Mir wurde genau dieser Fingerabdruck vorgelesen</translation>
    </message>
    <message>
        <source>Compare the fingerprint first, and tick the box</source>
        <translation>Vergleichen Sie zuerst den Fingerabdruck und setzen Sie das Häkchen</translation>
    </message>
</context>
<context>
    <name>wf::ui::UnitActions</name>
    <message>
        <source>Listen in…</source>
        <translation>Hineinhören…</translation>
    </message>
    <message>
        <source>Groups…</source>
        <translation>Gruppen…</translation>
    </message>
    <message>
        <source>Selected units</source>
        <translation>Ausgewählte Einheiten</translation>
    </message>
    <message>
        <source>Other kinds of call</source>
        <translation>Weitere Rufarten</translation>
    </message>
    <message>
        <source>Private call</source>
        <translation>Einzelruf</translation>
    </message>
    <message>
        <source>Ad hoc call</source>
        <translation>Ad-hoc-Ruf</translation>
    </message>
    <message>
        <source>Private call…</source>
        <translation>Einzelruf…</translation>
    </message>
    <message>
        <source>Type whom to call</source>
        <translation>Eingeben, wer gerufen werden soll</translation>
    </message>
    <message>
        <source>Call %1</source>
        <translation>%1 rufen</translation>
    </message>
    <message>
        <source>Select one unit</source>
        <translation>Wählen Sie genau eine Einheit aus</translation>
    </message>
    <message>
        <source>Hear what goes on around the unit</source>
        <translation>Hören, was im Umfeld der Einheit geschieht</translation>
    </message>
    <message>
        <source>See and change the groups that the unit has joined</source>
        <translation>Die Sprechgruppen der Einheit ansehen und ändern</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Klingeln lassen</translation>
    </message>
    <message>
        <source>Answer automatically</source>
        <translation>Automatische Annahme</translation>
    </message>
    <message>
        <source>Force an answer</source>
        <translation>Annahme erzwingen</translation>
    </message>
    <message>
        <source>Full duplex</source>
        <translation>Vollduplex</translation>
    </message>
    <message>
        <source>Ask for the first floor</source>
        <translation>Zuerst das Sprechrecht anfordern</translation>
    </message>
    <message>
        <source>Emergency private call</source>
        <translation>Einzelnotruf</translation>
    </message>
    <message>
        <source>Call someone else…</source>
        <translation>Jemand anderen rufen…</translation>
    </message>
</context>
<context>
    <name>wf::ui::UnitModel</name>
    <message>
        <source>Queued %1</source>
        <translation>Wartet (%1)</translation>
    </message>
    <message>
        <source>Talking</source>
        <translation>Spricht</translation>
    </message>
    <message>
        <source>Listened to</source>
        <translation>Hineinhören</translation>
    </message>
    <message>
        <source>In your call</source>
        <translation>In Ihrem Ruf</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Notruf</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Listed</source>
        <translation>Gelistet</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Gehört</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Offline</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Erreichbar</translation>
    </message>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n Gerät</numerusform>
            <numerusform>%n Geräte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::UnitPanel</name>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Find a unit, group or action</source>
        <translation>Eine Einheit, Sprechgruppe oder Aktion suchen</translation>
    </message>
    <message>
        <source>Unit, group, action  Ctrl+K</source>
        <translation>Suchen  Ctrl+K</translation>
    </message>
    <message>
        <source>No unit matches</source>
        <translation>Keine Einheit passt</translation>
    </message>
    <message>
        <source>Units appear here once they are heard</source>
        <translation>Einheiten erscheinen hier, sobald sie gehört werden</translation>
    </message>
</context>
<context>
    <name>wf::ui::Wording</name>
    <message>
        <source>yyyy-MM-dd</source>
        <comment>how a date is written; keep the letters</comment>
        <translation>dd.MM.yyyy</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>noch %1</translation>
    </message>
    <message>
        <source>%1 s ago</source>
        <translation>vor %1 s</translation>
    </message>
    <message>
        <source>%1 min ago</source>
        <translation>vor %1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min ago</source>
        <translation>vor %1 h %2 min</translation>
    </message>
    <message>
        <source>you are next</source>
        <translation>Platz 1</translation>
    </message>
    <message>
        <source>you are 2nd</source>
        <translation>Platz 2</translation>
    </message>
    <message>
        <source>you are 3rd</source>
        <translation>Platz 3</translation>
    </message>
    <message>
        <source>you are no. %1</source>
        <translation>Platz %1</translation>
    </message>
    <message>
        <source>%1 S</source>
        <translation>%1 S</translation>
    </message>
    <message>
        <source>%1 N</source>
        <translation>%1 N</translation>
    </message>
    <message>
        <source>%1 W</source>
        <translation>%1 W</translation>
    </message>
    <message>
        <source>%1 E</source>
        <translation>%1 O</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Schichtleiter</translation>
    </message>
    <message>
        <source>Dispatcher</source>
        <translation>Disponent</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Funkgerät</translation>
    </message>
</context>
</TS>
