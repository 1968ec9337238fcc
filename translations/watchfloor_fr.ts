<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>Account</name>
    <message>
        <source>&quot;%1&quot; is not a server address; write sips:HOST:PORT or sip:HOST:PORT</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse de serveur&#xa0;; écrivez sips:HÔTE:PORT ou sip:HÔTE:PORT</translation>
    </message>
    <message>
        <source>sips: cannot go over UDP; leave the transport out</source>
        <translation>sips: ne passe pas par UDP&#xa0;; omettez le transport</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a transport; write tcp or udp</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un transport&#xa0;; écrivez tcp ou udp</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a user; write sip:NAME@DOMAIN</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un utilisateur&#xa0;; écrivez sip:NOM@DOMAINE</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be sips: too, or the link would be in clear</source>
        <translation>«&#xa0;%1&#xa0;» doit aussi être en sips:, sinon la liaison serait en clair</translation>
    </message>
</context>
<context>
    <name>Captions</name>
    <message>
        <source>The warehouse fire</source>
        <translation>L’incendie de l’entrepôt</translation>
    </message>
    <message>
        <source>Twenty simulated units are working a warehouse fire. Hold Space to talk, and one answers. Or choose a scenario.</source>
        <translation>Vingt unités simulées luttent contre un incendie d’entrepôt. Maintenez Espace pour parler : l’une d’elles répond. Ou choisissez un scénario.</translation>
    </message>
    <message>
        <source>A queue</source>
        <translation>Une file d’attente</translation>
    </message>
    <message>
        <source>Car 34 talks on Police North, and two others wait their turn. Hold Space to queue ahead of them, or remove one on the right.</source>
        <translation>Car 34 parle sur Police North et deux autres attendent. Maintenez Espace pour passer devant elles, ou retirez-en une à droite.</translation>
    </message>
    <message>
        <source>A pre-emption</source>
        <translation>Une préemption</translation>
    </message>
    <message>
        <source>Chief 1 takes the floor from Engine 12 in mid-sentence. When Engine 12 starts again, hold Pre-empt and do the same.</source>
        <translation>Chief 1 prend la parole à Engine 12 en pleine phrase. Quand Engine 12 reprend, maintenez « Préempter » pour faire de même.</translation>
    </message>
    <message>
        <source>Two talkers</source>
        <translation>Deux locuteurs</translation>
    </message>
    <message>
        <source>Fireground 1 lets two talk at once, and a third waits. Cut one off on the right, and the third comes in.</source>
        <translation>Sur Fireground 1, deux peuvent parler à la fois et un troisième attend. Coupez-en un à droite : le troisième prend sa place.</translation>
    </message>
    <message>
        <source>Talk-over</source>
        <translation>Parole superposée</translation>
    </message>
    <message>
        <source>Chief 1 speaks over Battalion 2, who keeps the floor. During the next report, hold Talk over and do the same.</source>
        <translation>Chief 1 parle par-dessus Battalion 2, qui garde la parole. Pendant le rapport suivant, maintenez « Superposer » pour faire de même.</translation>
    </message>
    <message>
        <source>An emergency</source>
        <translation>Une urgence</translation>
    </message>
    <message>
        <source>Car 21 calls for help. Acknowledge it in the red banner, hold Space to answer, and clear it when Car 21 stands down.</source>
        <translation>Car 21 appelle à l’aide. Acquittez dans le bandeau rouge, répondez avec Espace, puis clôturez quand Car 21 annule.</translation>
    </message>
    <message>
        <source>A broadcast</source>
        <translation>Une diffusion</translation>
    </message>
    <message>
        <source>Chief 1 broadcasts to one group, then Dispatch 2 to everyone. Nobody can answer. Hold All call to make your own.</source>
        <translation>Chief 1 diffuse à un groupe, puis Dispatch 2 à tous. Personne ne peut répondre. Maintenez « Appel général » pour faire la vôtre.</translation>
    </message>
    <message>
        <source>A private call</source>
        <translation>Un appel individuel</translation>
    </message>
    <message>
        <source>Battalion 2 rings you. Answer under the tiles, and hold Space to reply. To call a unit yourself, pick it on the left.</source>
        <translation>Battalion 2 vous appelle. Répondez sous les tuiles et maintenez Espace pour parler. Pour appeler une unité, choisissez-la à gauche.</translation>
    </message>
    <message>
        <source>A patch</source>
        <translation>Une fusion</translation>
    </message>
    <message>
        <source>Dispatch 2 joins Police South and Highway into one call. Hold Space to reach both. For your own, Ctrl+click groups and press Patch.</source>
        <translation>Dispatch 2 fusionne Police South et Highway. Maintenez Espace pour joindre les deux. Pour la vôtre : Ctrl+clic sur des groupes, puis « Fusion ».</translation>
    </message>
    <message>
        <source>A lost link</source>
        <translation>Une liaison perdue</translation>
    </message>
    <message>
        <source>The server is stopped for eight seconds. Press Space to hear the failure tone, then watch everything come back by itself.</source>
        <translation>Le serveur est arrêté huit secondes. Appuyez sur Espace pour entendre la tonalité d’échec, puis regardez tout revenir de soi-même.</translation>
    </message>
</context>
<context>
    <name>Certificates</name>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cannot make a certificate for %1</source>
        <translation>Impossible de créer un certificat pour %1</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form</source>
        <translation>%1 ne contient aucun certificat au format PEM</translation>
    </message>
    <message>
        <source>%1 is not the private key of %2, in PEM form and without a passphrase</source>
        <translation>%1 n’est pas la clé privée de %2, au format PEM et sans phrase secrète</translation>
    </message>
</context>
<context>
    <name>Channel</name>
    <message>
        <source>The call has ended</source>
        <translation>L’appel est terminé</translation>
    </message>
    <message>
        <source>That user is not talking</source>
        <translation>Cet utilisateur ne parle pas</translation>
    </message>
    <message>
        <source>You are not in the queue</source>
        <translation>Vous n’êtes pas dans la file d’attente</translation>
    </message>
    <message>
        <source>No answer from the server</source>
        <translation>Pas de réponse du serveur</translation>
    </message>
    <message>
        <source>Your turn came and was not taken</source>
        <translation>Votre tour est passé sans être pris</translation>
    </message>
    <message>
        <source>Removed from the queue</source>
        <translation>Retiré de la file d’attente</translation>
    </message>
    <message>
        <source>Removed from the queue by %1</source>
        <translation>Retiré de la file d’attente par %1</translation>
    </message>
    <message>
        <source>You may not cut that talker off</source>
        <translation>Vous ne pouvez pas couper ce locuteur</translation>
    </message>
    <message>
        <source>Someone has the floor, but no speech is arriving</source>
        <translation>Quelqu’un a la parole, mais aucune voix n’arrive</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>A quote is not closed in: %1</source>
        <translation>Un guillemet n’est pas fermé dans&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cannot understand &quot;%1&quot;; write: %2</source>
        <translation>«&#xa0;%1&#xa0;» est incompréhensible&#xa0;; écrivez&#xa0;: %2</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;; --help lists them</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas&#xa0;; --help en donne la liste</translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>The connection is closed</source>
        <translation>La connexion est fermée</translation>
    </message>
    <message>
        <source>The peer has stopped reading</source>
        <translation>Le correspondant ne lit plus</translation>
    </message>
    <message>
        <source>A message was too large or of unknown length</source>
        <translation>Un message était trop grand ou de longueur inconnue</translation>
    </message>
</context>
<context>
    <name>DemoFitting</name>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
</context>
<context>
    <name>Desk</name>
    <message>
        <source>&quot;%1&quot; is not a user&apos;s id or URI</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni l’identifiant ni l’URI d’un utilisateur</translation>
    </message>
    <message>
        <source>No call is ringing</source>
        <translation>Aucun appel ne sonne</translation>
    </message>
    <message>
        <source>There is no call to hang up</source>
        <translation>Aucun appel à raccrocher</translation>
    </message>
    <message>
        <source>You have not joined %1</source>
        <translation>Vous n’avez pas rejoint %1</translation>
    </message>
    <message>
        <source>the link is down</source>
        <translation>la liaison est coupée</translation>
    </message>
    <message>
        <source>Cannot change the groups of %1</source>
        <translation>Impossible de modifier les groupes de %1</translation>
    </message>
    <message>
        <source>that user is not a member of %1</source>
        <translation>cet utilisateur n’est pas membre de %1</translation>
    </message>
    <message>
        <source>Cannot see the groups of %1</source>
        <translation>Impossible de voir les groupes de %1</translation>
    </message>
    <message>
        <source>No group is selected; join one first</source>
        <translation>Aucun groupe sélectionné&#xa0;; rejoignez-en un d’abord</translation>
    </message>
    <message>
        <source>No call is connected</source>
        <translation>Aucun appel n’est établi</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a group&apos;s id or URI</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni l’identifiant ni l’URI d’un groupe</translation>
    </message>
    <message>
        <source>The call has just ended, so nothing was sent. Press again to talk on the group.</source>
        <translation>L’appel vient de se terminer&#xa0;: rien n’a été émis. Appuyez de nouveau pour parler sur le groupe.</translation>
    </message>
    <message>
        <source>No group is selected; name one</source>
        <translation>Aucun groupe sélectionné&#xa0;; indiquez-en un</translation>
    </message>
    <message>
        <source>The link is down</source>
        <translation>La liaison est coupée</translation>
    </message>
    <message>
        <source>Only a console keeps a journal</source>
        <translation>Seule une console tient un journal</translation>
    </message>
</context>
<context>
    <name>Detours</name>
    <message>
        <source>%1 Unselected groups play on the select speaker.</source>
        <translation>%1 Les groupes en veille passent sur le haut-parleur principal.</translation>
    </message>
    <message>
        <source>%1 Everything plays on the unselect speaker.</source>
        <translation>%1 Tout passe sur le haut-parleur de veille.</translation>
    </message>
    <message>
        <source>Alarms play on the system&apos;s default speaker.</source>
        <translation>Les alarmes passent sur le haut-parleur par défaut du système.</translation>
    </message>
</context>
<context>
    <name>DeviceWords</name>
    <message>
        <source>The microphone is switched off.</source>
        <translation>Le micro est désactivé.</translation>
    </message>
    <message>
        <source>The speaker is switched off.</source>
        <translation>Le haut-parleur est désactivé.</translation>
    </message>
    <message>
        <source>No microphone was found.</source>
        <translation>Aucun micro trouvé.</translation>
    </message>
    <message>
        <source>No speaker was found.</source>
        <translation>Aucun haut-parleur trouvé.</translation>
    </message>
    <message>
        <source>The microphone cannot be opened. It may be unplugged or in use.</source>
        <translation>Impossible d’ouvrir le micro. Il est peut-être débranché ou occupé.</translation>
    </message>
    <message>
        <source>The speaker cannot be opened. It may be unplugged or in use.</source>
        <translation>Impossible d’ouvrir le haut-parleur. Il est peut-être débranché ou occupé.</translation>
    </message>
    <message>
        <source>The microphone was disconnected.</source>
        <translation>Le micro a été débranché.</translation>
    </message>
    <message>
        <source>The speaker was disconnected.</source>
        <translation>Le haut-parleur a été débranché.</translation>
    </message>
    <message>
        <source>The microphone is not responding.</source>
        <translation>Le micro ne répond pas.</translation>
    </message>
    <message>
        <source>The speaker is not responding.</source>
        <translation>Le haut-parleur ne répond pas.</translation>
    </message>
    <message>
        <source>“%1” is not connected.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas branché.</translation>
    </message>
    <message>
        <source>“%1” cannot be opened. It may be unplugged or in use.</source>
        <translation>Impossible d’ouvrir «&#xa0;%1&#xa0;». Il est peut-être débranché ou occupé.</translation>
    </message>
    <message>
        <source>“%1” was disconnected.</source>
        <translation>«&#xa0;%1&#xa0;» a été débranché.</translation>
    </message>
    <message>
        <source>“%1” is not responding.</source>
        <translation>«&#xa0;%1&#xa0;» ne répond pas.</translation>
    </message>
    <message>
        <source>“%1” was disconnected, and “%2” is used in its place.</source>
        <translation>«&#xa0;%1&#xa0;» a été débranché&#xa0;; «&#xa0;%2&#xa0;» le remplace.</translation>
    </message>
</context>
<context>
    <name>DirectCall</name>
    <message>
        <source>The link is down</source>
        <translation>La liaison est coupée</translation>
    </message>
    <message>
        <source>A console&apos;s microphone is never opened for ambient listening</source>
        <translation>Le micro d’une console n’est jamais ouvert pour une écoute d’ambiance</translation>
    </message>
    <message>
        <source>Hang up first: you are already in a call</source>
        <translation>Raccrochez d’abord&#xa0;: vous êtes déjà en appel</translation>
    </message>
    <message>
        <source>An emergency call has taken its place</source>
        <translation>Un appel d’urgence l’a remplacé</translation>
    </message>
    <message>
        <source>The call offers no speech that we can use</source>
        <translation>L’appel ne propose aucun format de voix utilisable</translation>
    </message>
    <message>
        <source>You declined</source>
        <translation>Vous avez refusé</translation>
    </message>
    <message>
        <source>You hung up</source>
        <translation>Vous avez raccroché</translation>
    </message>
    <message>
        <source>You cancelled</source>
        <translation>Vous avez annulé</translation>
    </message>
    <message>
        <source>That cannot be done in this call</source>
        <translation>Impossible dans cet appel</translation>
    </message>
    <message>
        <source>Cancelled, or answered on another device</source>
        <translation>Annulé, ou pris sur un autre appareil</translation>
    </message>
    <message>
        <source>The other side hung up</source>
        <translation>Le correspondant a raccroché</translation>
    </message>
    <message>
        <source>The call was lost</source>
        <translation>L’appel a été perdu</translation>
    </message>
    <message>
        <source>The call has ended</source>
        <translation>L’appel est terminé</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 exists already; name a new folder</source>
        <translation>%1 existe déjà&#xa0;; indiquez un nouveau dossier</translation>
    </message>
</context>
<context>
    <name>Group</name>
    <message>
        <source>Cannot join %1: %2</source>
        <translation>Impossible de rejoindre %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cannot leave %1: you have not joined it</source>
        <translation>Impossible de quitter %1&#xa0;: vous ne l’avez pas rejoint</translation>
    </message>
    <message>
        <source>You have left the group</source>
        <translation>Vous avez quitté le groupe</translation>
    </message>
    <message>
        <source>you have left the group</source>
        <translation>vous avez quitté le groupe</translation>
    </message>
    <message>
        <source>The link is down</source>
        <translation>La liaison est coupée</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>pas de réponse</translation>
    </message>
    <message>
        <source>No call: %1</source>
        <translation>Pas d’appel&#xa0;: %1</translation>
    </message>
    <message>
        <source>The link is down. Your call for help will be sent as soon as it is back.</source>
        <translation>La liaison est coupée. Votre appel à l’aide partira dès son retour.</translation>
    </message>
    <message>
        <source>the call keeps ending</source>
        <translation>l’appel s’interrompt sans cesse</translation>
    </message>
    <message>
        <source>The server is busy. Your call for help will be sent until it is taken.</source>
        <translation>Le serveur est occupé. Votre appel à l’aide sera répété jusqu’à sa prise en compte.</translation>
    </message>
    <message>
        <source>Refused on %1: %2</source>
        <translation>Refusé sur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Refusé&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is cut off: its server cannot be reached. It comes back by itself.</source>
        <translation>%1 est coupé&#xa0;: son serveur est injoignable. Il reviendra de lui-même.</translation>
    </message>
</context>
<context>
    <name>Intake</name>
    <message>
        <source>The microphone picks up nothing. It may be muted.</source>
        <translation>Le micro ne capte rien. Il est peut-être coupé.</translation>
    </message>
</context>
<context>
    <name>Journal</name>
    <message>
        <source>There is no journal at %1</source>
        <translation>Aucun journal dans %1</translation>
    </message>
    <message>
        <source>Cannot make the journal %1: %2</source>
        <translation>Impossible de créer le journal %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The journal %1 cannot be used: %2</source>
        <translation>Le journal %1 est inutilisable&#xa0;: %2</translation>
    </message>
    <message>
        <source>That entry is no longer in the journal</source>
        <translation>Cette entrée n’est plus dans le journal</translation>
    </message>
    <message>
        <source>That recording is damaged: %1</source>
        <translation>Cet enregistrement est endommagé&#xa0;: %1</translation>
    </message>
    <message>
        <source>That entry has no recording</source>
        <translation>Cette entrée n’a pas d’enregistrement</translation>
    </message>
    <message>
        <source>The journal must be kept for a day or more, in a megabyte or more</source>
        <translation>Le journal doit être conservé au moins un jour, dans au moins un mégaoctet</translation>
    </message>
    <message>
        <source>journal.sqlite-wal is left from another journal. Move it out of %1 too</source>
        <translation>journal.sqlite-wal provient d’un autre journal. Sortez-le aussi de %1</translation>
    </message>
    <message>
        <source>This is not a Watchfloor journal. To start one, move the files journal.sqlite* out of %1</source>
        <translation>Ce n’est pas un journal Watchfloor. Pour en commencer un, sortez les fichiers journal.sqlite* de %1</translation>
    </message>
    <message>
        <source>The journal is of a newer format (%1). Upgrade Watchfloor, or move the files journal.sqlite* out of %2</source>
        <translation>Le journal est d’un format plus récent (%1). Mettez Watchfloor à jour, ou sortez les fichiers journal.sqlite* de %2</translation>
    </message>
    <message>
        <source>The journal is damaged. To start a new one, move the files journal.sqlite* out of %1</source>
        <translation>Le journal est endommagé. Pour en commencer un nouveau, sortez les fichiers journal.sqlite* de %1</translation>
    </message>
    <message>
        <source>The disk is full. Make room on the disk that holds %1</source>
        <translation>Le disque est plein. Libérez de la place sur le disque qui contient %1</translation>
    </message>
    <message>
        <source>Not all of it could be recorded</source>
        <translation>Tout n’a pas pu être enregistré</translation>
    </message>
    <message>
        <source>Entries lost while the journal could not be written: %1</source>
        <translation>Entrées perdues pendant que le journal ne pouvait pas être écrit&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ListFile</name>
    <message>
        <source>%1 is in use by another program; try again</source>
        <translation>%1 est utilisé par un autre programme&#xa0;; réessayez</translation>
    </message>
    <message>
        <source>%1 cannot be written</source>
        <translation>Impossible d’écrire %1</translation>
    </message>
</context>
<context>
    <name>ListImport</name>
    <message>
        <source>&quot;%1&quot; is not a URI template; write one like sip:{id}@example.org</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un modèle d’URI&#xa0;; écrivez par exemple sip:{id}@example.org</translation>
    </message>
    <message>
        <source>there is no id or URI</source>
        <translation>il n’y a ni identifiant ni URI</translation>
    </message>
    <message>
        <source>a spreadsheet has reformatted the number &quot;%1&quot;; format the column as text</source>
        <translation>un tableur a reformaté le nombre «&#xa0;%1&#xa0;»&#xa0;; mettez la colonne au format texte</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither an id nor a URI such as sip:engine12@example.org</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un identifiant ni une URI comme sip:engine12@example.org</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind; write unit or group</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un type&#xa0;; écrivez unit ou group</translation>
    </message>
    <message>
        <source>a name or a page can have %1 letters at the most</source>
        <translation>un nom ou une page compte au plus %1 caractères</translation>
    </message>
    <message>
        <source>%1 is already on line %2</source>
        <translation>%1 figure déjà à la ligne %2</translation>
    </message>
    <message>
        <source>it has more cells than there are headings; put a name that holds the separator in quotes</source>
        <translation>plus de cellules que d’en-têtes&#xa0;; mettez entre guillemets un nom qui contient le séparateur</translation>
    </message>
</context>
<context>
    <name>Logbook</name>
    <message>
        <source>Nothing has been heard yet</source>
        <translation>Rien n’a encore été entendu</translation>
    </message>
    <message>
        <source>An export is running already</source>
        <translation>Un export est déjà en cours</translation>
    </message>
</context>
<context>
    <name>MediaSocket</name>
    <message>
        <source>Cannot open a media port on %1: %2</source>
        <translation>Impossible d’ouvrir un port média sur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cannot use multicast on %1: %2</source>
        <translation>Impossible d’utiliser le multicast sur %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>%1 See --help.</source>
        <translation>%1 Voir --help.</translation>
    </message>
    <message>
        <source>Unexpected argument &quot;%1&quot;. See --help.</source>
        <translation>Argument inattendu «&#xa0;%1&#xa0;». Voir --help.</translation>
    </message>
    <message>
        <source>--%1 is missing. See --help.</source>
        <translation>Il manque --%1. Voir --help.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2</source>
        <translation>Impossible de créer le dossier %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cannot write in the folder %1</source>
        <translation>Impossible d’écrire dans le dossier %1</translation>
    </message>
    <message>
        <source>Password for %1: </source>
        <translation>Mot de passe de %1&#xa0;: </translation>
    </message>
</context>
<context>
    <name>Reason</name>
    <message>
        <source>Pre-empted</source>
        <translation>Préempté</translation>
    </message>
    <message>
        <source>Pre-empted by an emergency</source>
        <translation>Préempté par une urgence</translation>
    </message>
    <message>
        <source>Pre-empted by imminent peril</source>
        <translation>Préempté par un péril imminent</translation>
    </message>
    <message>
        <source>Pre-empted by a broadcast</source>
        <translation>Préempté par une diffusion</translation>
    </message>
    <message>
        <source>Pre-empted by a more urgent talker</source>
        <translation>Préempté par un locuteur plus urgent</translation>
    </message>
    <message>
        <source>Pre-empted by your other device</source>
        <translation>Préempté par votre autre appareil</translation>
    </message>
    <message>
        <source>Cut off by a supervisor</source>
        <translation>Coupé par un superviseur</translation>
    </message>
    <message>
        <source>Cut off by a dispatcher</source>
        <translation>Coupé par un régulateur</translation>
    </message>
    <message>
        <source>No speech arrived</source>
        <translation>Aucune voix n’est arrivée</translation>
    </message>
    <message>
        <source>Someone else is talking</source>
        <translation>Quelqu’un d’autre parle</translation>
    </message>
    <message>
        <source>The server has a fault</source>
        <translation>Le serveur est en défaut</translation>
    </message>
    <message>
        <source>Nobody else is listening</source>
        <translation>Personne d’autre n’écoute</translation>
    </message>
    <message>
        <source>You talked too long; wait a moment</source>
        <translation>Vous avez parlé trop longtemps&#xa0;; patientez</translation>
    </message>
    <message>
        <source>You may only listen</source>
        <translation>Vous êtes en écoute seule</translation>
    </message>
    <message>
        <source>The server has no room</source>
        <translation>Le serveur est saturé</translation>
    </message>
    <message>
        <source>The queue is full</source>
        <translation>La file d’attente est pleine</translation>
    </message>
    <message>
        <source>The server refused</source>
        <translation>Le serveur a refusé</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Your talk time is up</source>
        <translation>Votre temps de parole est écoulé</translation>
    </message>
    <message>
        <source>You no longer have the floor</source>
        <translation>Vous n’avez plus la parole</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Coupé</translation>
    </message>
    <message>
        <source>You have lost the floor</source>
        <translation>Vous avez perdu la parole</translation>
    </message>
    <message>
        <source>Nobody spoke for too long</source>
        <translation>Silence trop long</translation>
    </message>
    <message>
        <source>The call reached its time limit</source>
        <translation>L’appel a atteint sa durée maximale</translation>
    </message>
    <message>
        <source>The others have left</source>
        <translation>Les autres sont partis</translation>
    </message>
    <message>
        <source>The caller has left</source>
        <translation>L’appelant est parti</translation>
    </message>
    <message>
        <source>Answered on another device</source>
        <translation>Pris sur un autre appareil</translation>
    </message>
    <message>
        <source>Another call has taken its place</source>
        <translation>Un autre appel l’a remplacé</translation>
    </message>
    <message>
        <source>The group&apos;s patch has changed</source>
        <translation>La fusion du groupe a changé</translation>
    </message>
    <message>
        <source>The server did not answer the request to clear the queue</source>
        <translation>Le serveur n’a pas répondu à la demande de vider la file d’attente</translation>
    </message>
    <message>
        <source>You may not remove that request from the queue</source>
        <translation>Vous ne pouvez pas retirer cette demande de la file d’attente</translation>
    </message>
    <message>
        <source>That user is not in the queue</source>
        <translation>Cet utilisateur n’est pas dans la file d’attente</translation>
    </message>
    <message>
        <source>Requests that outrank you stay in the queue</source>
        <translation>Les demandes prioritaires sur vous restent dans la file d’attente</translation>
    </message>
    <message>
        <source>The server did not clear the queue</source>
        <translation>Le serveur n’a pas vidé la file d’attente</translation>
    </message>
</context>
<context>
    <name>Recall</name>
    <message>
        <source>There is nothing to catch up on</source>
        <translation>Il n’y a rien à rattraper</translation>
    </message>
</context>
<context>
    <name>Refusal</name>
    <message>
        <source>that is not allowed</source>
        <translation>ce n’est pas autorisé</translation>
    </message>
    <message>
        <source>the service did not authorise this user</source>
        <translation>le service n’a pas autorisé cet utilisateur</translation>
    </message>
    <message>
        <source>too many groups are joined</source>
        <translation>trop de groupes sont rejoints</translation>
    </message>
    <message>
        <source>too many group calls at once</source>
        <translation>trop d’appels de groupe simultanés</translation>
    </message>
    <message>
        <source>a broadcast has no roster</source>
        <translation>une diffusion n’a pas de liste de participants</translation>
    </message>
    <message>
        <source>you may not join this chat group</source>
        <translation>vous ne pouvez pas rejoindre ce groupe ouvert</translation>
    </message>
    <message>
        <source>you may not make private calls</source>
        <translation>vous ne pouvez pas passer d’appel individuel</translation>
    </message>
    <message>
        <source>the call was declined</source>
        <translation>l’appel a été refusé</translation>
    </message>
    <message>
        <source>the call went ahead without required members</source>
        <translation>l’appel s’est établi sans des membres requis</translation>
    </message>
    <message>
        <source>required members did not answer</source>
        <translation>des membres requis n’ont pas répondu</translation>
    </message>
    <message>
        <source>there is no such group</source>
        <translation>ce groupe n’existe pas</translation>
    </message>
    <message>
        <source>the group is disabled</source>
        <translation>le groupe est désactivé</translation>
    </message>
    <message>
        <source>you are not a member of the group</source>
        <translation>vous n’êtes pas membre du groupe</translation>
    </message>
    <message>
        <source>the group is a prearranged one</source>
        <translation>c’est un groupe prédéfini</translation>
    </message>
    <message>
        <source>the group is a chat group</source>
        <translation>c’est un groupe ouvert</translation>
    </message>
    <message>
        <source>you may not start this call</source>
        <translation>vous ne pouvez pas lancer cet appel</translation>
    </message>
    <message>
        <source>you have not joined the group</source>
        <translation>vous n’avez pas rejoint le groupe</translation>
    </message>
    <message>
        <source>you may not join this call</source>
        <translation>vous ne pouvez pas rejoindre cet appel</translation>
    </message>
    <message>
        <source>the call is full</source>
        <translation>l’appel est complet</translation>
    </message>
    <message>
        <source>the call was already running</source>
        <translation>l’appel était déjà en cours</translation>
    </message>
    <message>
        <source>busy in another private call</source>
        <translation>occupé par un autre appel individuel</translation>
    </message>
    <message>
        <source>you may not ask for an automatic answer</source>
        <translation>vous ne pouvez pas demander de décroché automatique</translation>
    </message>
    <message>
        <source>you may not ask for a manual answer</source>
        <translation>vous ne pouvez pas demander de décroché manuel</translation>
    </message>
    <message>
        <source>that user takes no private calls</source>
        <translation>cet utilisateur ne prend pas d’appels individuels</translation>
    </message>
    <message>
        <source>there is no such call</source>
        <translation>cet appel n’existe pas</translation>
    </message>
    <message>
        <source>you may not see who is in the call</source>
        <translation>vous ne pouvez pas voir qui est dans l’appel</translation>
    </message>
    <message>
        <source>the server does not know that you are signed in</source>
        <translation>le serveur ignore que vous êtes connecté</translation>
    </message>
    <message>
        <source>you may not force an answer</source>
        <translation>vous ne pouvez pas forcer le décroché</translation>
    </message>
    <message>
        <source>you may not call that user</source>
        <translation>vous ne pouvez pas appeler cet utilisateur</translation>
    </message>
    <message>
        <source>it is not clear whom to call</source>
        <translation>le destinataire n’est pas clair</translation>
    </message>
    <message>
        <source>that user is not signed in</source>
        <translation>cet utilisateur n’est pas connecté</translation>
    </message>
    <message>
        <source>the group is part of a patch</source>
        <translation>le groupe fait partie d’une fusion</translation>
    </message>
    <message>
        <source>the request was accepted in part</source>
        <translation>la demande a été acceptée en partie</translation>
    </message>
    <message>
        <source>the request contradicts itself</source>
        <translation>la demande se contredit</translation>
    </message>
    <message>
        <source>you have no right to ambient listening</source>
        <translation>vous n’avez pas droit à l’écoute d’ambiance</translation>
    </message>
    <message>
        <source>you may not patch groups</source>
        <translation>vous ne pouvez pas fusionner de groupes</translation>
    </message>
    <message>
        <source>you may not dissolve a patch</source>
        <translation>vous ne pouvez pas défaire une fusion</translation>
    </message>
    <message>
        <source>there is no such patch</source>
        <translation>cette fusion n’existe pas</translation>
    </message>
    <message>
        <source>the user is signed in on too many devices</source>
        <translation>l’utilisateur est connecté sur trop d’appareils</translation>
    </message>
    <message>
        <source>that name for a patch is in use</source>
        <translation>ce nom de fusion est déjà pris</translation>
    </message>
    <message>
        <source>a group in emergency cannot be patched or unpatched</source>
        <translation>un groupe en urgence ne peut être ni fusionné ni séparé</translation>
    </message>
    <message>
        <source>you may not make ad hoc calls</source>
        <translation>vous ne pouvez pas passer d’appel ad hoc</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>pas de réponse</translation>
    </message>
    <message>
        <source>the server said %1 %2</source>
        <translation>le serveur a répondu %1 %2</translation>
    </message>
</context>
<context>
    <name>Scribe</name>
    <message>
        <source>Broadcast</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Patch %1 joins %2</source>
        <translation>La fusion %1 réunit %2</translation>
    </message>
    <message>
        <source>Patch %1 no longer joins %2</source>
        <translation>La fusion %1 ne réunit plus %2</translation>
    </message>
    <message>
        <source>Alert raised</source>
        <translation>Alerte déclenchée</translation>
    </message>
    <message>
        <source>Alert ended</source>
        <translation>Alerte terminée</translation>
    </message>
    <message>
        <source>Cleared as real by %1</source>
        <translation>Clôturée comme réelle par %1</translation>
    </message>
    <message>
        <source>Cleared as false by %1</source>
        <translation>Clôturée comme fausse alerte par %1</translation>
    </message>
    <message>
        <source>Listening to %1</source>
        <translation>Écoute de %1</translation>
    </message>
    <message>
        <source>Ad hoc call with %1</source>
        <translation>Appel ad hoc avec %1</translation>
    </message>
    <message>
        <source>Call with %1</source>
        <translation>Appel avec %1</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>En ligne</translation>
    </message>
    <message>
        <source>Signed in</source>
        <translation>Connecté</translation>
    </message>
    <message>
        <source>someone</source>
        <translation>quelqu’un</translation>
    </message>
    <message>
        <source>Talked too long</source>
        <translation>Temps de parole dépassé</translation>
    </message>
    <message>
        <source>Pre-empted by %1</source>
        <translation>Préempté par %1</translation>
    </message>
    <message>
        <source>Cut off by %1</source>
        <translation>Coupé par %1</translation>
    </message>
    <message>
        <source>Emergency raised</source>
        <translation>Urgence déclenchée</translation>
    </message>
    <message>
        <source>Emergency ended</source>
        <translation>Urgence terminée</translation>
    </message>
    <message>
        <source>Imminent peril raised</source>
        <translation>Péril imminent déclaré</translation>
    </message>
    <message>
        <source>Imminent peril ended</source>
        <translation>Péril imminent terminé</translation>
    </message>
    <message>
        <source>Incident opened</source>
        <translation>Incident ouvert</translation>
    </message>
    <message>
        <source>Acknowledged by %1</source>
        <translation>Acquittée par %1</translation>
    </message>
</context>
<context>
    <name>Secrets</name>
    <message>
        <source>there is no user &quot;%1&quot;; add a [[user]] with that id first</source>
        <translation>l’utilisateur «&#xa0;%1&#xa0;» n’existe pas&#xa0;; ajoutez d’abord un [[user]] avec cet identifiant</translation>
    </message>
    <message>
        <source>&quot;domain&quot; is missing, and a password&apos;s hash depends on it</source>
        <translation>il manque «&#xa0;domain&#xa0;», dont dépend le hachage d’un mot de passe</translation>
    </message>
    <message>
        <source>this user has both &quot;password&quot; and &quot;password_hash&quot;; remove one</source>
        <translation>cet utilisateur a à la fois «&#xa0;password&#xa0;» et «&#xa0;password_hash&#xa0;»&#xa0;; retirez l’un des deux</translation>
    </message>
    <message>
        <source>%1: cannot keep the file&apos;s owner and group: %2</source>
        <translation>%1&#xa0;: impossible de conserver le propriétaire et le groupe du fichier&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: cannot write the site file: %2</source>
        <translation>%1&#xa0;: impossible d’écrire le fichier du site&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 holds clear passwords, and others on this machine can read it. Use chmod 600 on it, and --set-password.</source>
        <translation>%1 contient des mots de passe en clair, et d’autres peuvent le lire sur cette machine. Appliquez-lui chmod 600, et --set-password.</translation>
    </message>
    <message>
        <source>Others on this machine can read %1, and its hashes are enough to sign in. Use chmod 600 on it.</source>
        <translation>D’autres peuvent lire %1 sur cette machine, et ses hachages suffisent pour se connecter. Appliquez-lui chmod 600.</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>%1 is too large; the limit is %2 rows of %3 columns</source>
        <translation>%1 est trop grand&#xa0;; la limite est de %2 lignes de %3 colonnes</translation>
    </message>
    <message>
        <source>%1:%2: a quote opens here and never closes; close or remove it</source>
        <translation>%1:%2: un guillemet s’ouvre ici sans se fermer&#xa0;; fermez-le ou retirez-le</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 est vide</translation>
    </message>
</context>
<context>
    <name>SiteFile</name>
    <message>
        <source>the top of the file</source>
        <translation>le début du fichier</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a domain; write one like &quot;example.org&quot;</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un domaine&#xa0;; écrivez par exemple &quot;example.org&quot;</translation>
    </message>
    <message>
        <source>All Call</source>
        <translation>Appel général</translation>
    </message>
    <message>
        <source>&quot;format&quot; is missing; start the file with format = %1</source>
        <translation>il manque «&#xa0;format&#xa0;»&#xa0;; commencez le fichier par format = %1</translation>
    </message>
    <message>
        <source>format %1 is newer than this program, which reads format %2; upgrade Watchfloor</source>
        <translation>le format %1 est plus récent que ce programme, qui lit le format %2&#xa0;; mettez Watchfloor à jour</translation>
    </message>
    <message>
        <source>write format = %1, without quotes</source>
        <translation>écrivez format = %1, sans guillemets</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would put calls on the network unencrypted; write sips: instead of sip:, or add allow_clear = true under [server]</source>
        <translation>«&#xa0;%1&#xa0;» ferait passer les appels en clair sur le réseau&#xa0;; écrivez sips: au lieu de sip:, ou ajoutez allow_clear = true sous [server]</translation>
    </message>
    <message>
        <source>&quot;listen&quot; is empty; write listen = [&quot;sip:127.0.0.1:5060&quot;]</source>
        <translation>«&#xa0;listen&#xa0;» est vide&#xa0;; écrivez listen = [&quot;sip:127.0.0.1:5060&quot;]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is required but is no member; add it to &quot;members&quot;</source>
        <translation>«&#xa0;%1&#xa0;» est requis mais n’est pas membre&#xa0;; ajoutez-le à «&#xa0;members&#xa0;»</translation>
    </message>
    <message>
        <source>&quot;setup_seconds&quot; can be %1 at the most, since a talker waits no longer</source>
        <translation>«&#xa0;setup_seconds&#xa0;» vaut au plus %1, car un locuteur n’attend pas davantage</translation>
    </message>
    <message>
        <source>cannot listen on &quot;%1&quot;; write an IP address and a port up to 65535, like &quot;sip:127.0.0.1:5060&quot; or &quot;sips:[::]:5061&quot;</source>
        <translation>impossible d’écouter sur «&#xa0;%1&#xa0;»&#xa0;; écrivez une adresse IP et un port jusqu’à 65535, comme &quot;sip:127.0.0.1:5060&quot; ou &quot;sips:[::]:5061&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be an id; use up to 64 letters a-z, digits and . _ + -</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être un identifiant&#xa0;; utilisez jusqu’à 64 lettres a-z, chiffres et . _ + -</translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; belongs to the service; choose another</source>
        <translation>l’identifiant «&#xa0;%1&#xa0;» est réservé au service&#xa0;; choisissez-en un autre</translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; is used twice; give each user and group its own</source>
        <translation>l’identifiant «&#xa0;%1&#xa0;» sert deux fois&#xa0;; donnez le sien à chaque utilisateur et à chaque groupe</translation>
    </message>
    <message>
        <source>this user has both &quot;password&quot; and &quot;password_hash&quot;; remove one</source>
        <translation>cet utilisateur a à la fois «&#xa0;password&#xa0;» et «&#xa0;password_hash&#xa0;»&#xa0;; retirez l’un des deux</translation>
    </message>
    <message>
        <source>write a new one with watchfloor-server --set-password %1</source>
        <translation>créez-en un nouveau avec watchfloor-server --set-password %1</translation>
    </message>
    <message>
        <source>&quot;password_hash&quot; is damaged; %1</source>
        <translation>«&#xa0;password_hash&#xa0;» est endommagé&#xa0;; %1</translation>
    </message>
    <message>
        <source>this hash was made for %1; %2</source>
        <translation>ce hachage a été créé pour %1&#xa0;; %2</translation>
    </message>
    <message>
        <source>there is no user &quot;%1&quot;; add a [[user]] with that id, or remove it here</source>
        <translation>l’utilisateur «&#xa0;%1&#xa0;» n’existe pas&#xa0;; ajoutez un [[user]] avec cet identifiant, ou retirez-le d’ici</translation>
    </message>
    <message>
        <source>there is no user &quot;%1&quot;; did you mean &quot;%2&quot;?</source>
        <translation>l’utilisateur «&#xa0;%1&#xa0;» n’existe pas&#xa0;; vouliez-vous dire «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>[[group]] needs &quot;members&quot;; list user ids, or write members = [&quot;*&quot;] for everyone</source>
        <translation>[[group]] exige «&#xa0;members&#xa0;»&#xa0;; listez des identifiants, ou écrivez members = [&quot;*&quot;] pour tous</translation>
    </message>
    <message>
        <source>an audio cut-in group has one talker; remove max_talkers and talk_over</source>
        <translation>un groupe à prise de parole immédiate n’a qu’un locuteur&#xa0;; retirez max_talkers et talk_over</translation>
    </message>
    <message>
        <source>unknown key &quot;%1&quot; in %2; remove it, or use one of: %3</source>
        <translation>clé «&#xa0;%1&#xa0;» inconnue dans %2&#xa0;; retirez-la, ou utilisez l’une de celles-ci&#xa0;: %3</translation>
    </message>
    <message>
        <source>unknown key &quot;%1&quot; in %2; did you mean &quot;%3&quot;?</source>
        <translation>clé «&#xa0;%1&#xa0;» inconnue dans %2&#xa0;; vouliez-vous dire «&#xa0;%3&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>%1 needs &quot;%2&quot;; write for example %2 = &quot;%3&quot;</source>
        <translation>%1 exige «&#xa0;%2&#xa0;»&#xa0;; écrivez par exemple %2 = &quot;%3&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text; put its value in quotes</source>
        <translation>«&#xa0;%1&#xa0;» doit être du texte&#xa0;; mettez sa valeur entre guillemets</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false, without quotes</source>
        <translation>«&#xa0;%1&#xa0;» doit valoir true ou false, sans guillemets</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3, without quotes</source>
        <translation>«&#xa0;%1&#xa0;» doit être un entier de %2 à %3, sans guillemets</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a section; start it with [%1], in single brackets</source>
        <translation>«&#xa0;%1&#xa0;» doit être une section&#xa0;; commencez-la par [%1], entre crochets simples</translation>
    </message>
    <message>
        <source>each %1 must start with [[%1]], in double brackets</source>
        <translation>chaque %1 doit commencer par [[%1]], entre crochets doubles</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of text; write %1 = [&quot;...&quot;, &quot;...&quot;]</source>
        <translation>«&#xa0;%1&#xa0;» doit être une liste de textes&#xa0;; écrivez %1 = [&quot;...&quot;, &quot;...&quot;]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be &quot;%2&quot;; use one of: %3</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas valoir «&#xa0;%2&#xa0;»&#xa0;; utilisez l’une de ces valeurs&#xa0;: %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no block of multicast addresses; write one like &quot;239.192.0.0/24&quot; or &quot;ff35::8000:0/120&quot;</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un bloc d’adresses multicast&#xa0;; écrivez par exemple &quot;239.192.0.0/24&quot; ou &quot;ff35::8000:0/120&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is reserved for the network&apos;s own protocols; write one like &quot;239.192.0.0/24&quot; or &quot;ff35::8000:0/120&quot;</source>
        <translation>«&#xa0;%1&#xa0;» est réservé aux protocoles du réseau lui-même&#xa0;; écrivez par exemple &quot;239.192.0.0/24&quot; ou &quot;ff35::8000:0/120&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be one address and port, used once in [core]</source>
        <translation>«&#xa0;%1&#xa0;» doit être une seule adresse avec son port, utilisée une seule fois dans [core]</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would be unencrypted on the network; write sips: instead of sip:</source>
        <translation>«&#xa0;%1&#xa0;» serait en clair sur le réseau&#xa0;; écrivez sips: au lieu de sip:</translation>
    </message>
    <message>
        <source>[core] needs &quot;%1&quot;, with 1 to %2 addresses like &quot;sips:10.0.0.5:5061&quot;</source>
        <translation>[core] demande «&#xa0;%1&#xa0;», avec 1 à %2 adresses comme &quot;sips:10.0.0.5:5061&quot;</translation>
    </message>
    <message>
        <source>the servers must be all sips: or all sip:, with the IP version of the first such address in &quot;listen&quot;, which Kamailio reaches them from</source>
        <translation>les serveurs doivent être tous sips: ou tous sip:, avec la version IP de la première adresse de ce type dans «&#xa0;listen&#xa0;», depuis laquelle Kamailio les joint</translation>
    </message>
    <message>
        <source>[core] needs a &quot;secret&quot; of 32 to 128 letters a-z and digits; openssl rand -hex 16 makes one</source>
        <translation>[core] demande un «&#xa0;secret&#xa0;» de 32 à 128 lettres a-z et chiffres&#xa0;; openssl rand -hex 16 en crée un</translation>
    </message>
    <message>
        <source>there is no multicast behind a core; remove [multicast] or [core]</source>
        <translation>il n’y a pas de multicast derrière un cœur SIP&#xa0;; retirez [multicast] ou [core]</translation>
    </message>
    <message>
        <source>a server with [controlling] controls no calls; remove [participating] here</source>
        <translation>un serveur avec [controlling] ne contrôle aucun appel&#xa0;; retirez [participating] ici</translation>
    </message>
    <message>
        <source>the domain &quot;%1&quot; is used twice; give each system its own</source>
        <translation>le domaine «&#xa0;%1&#xa0;» est utilisé deux fois&#xa0;; donnez à chaque système le sien</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a server address; write sips:HOST:PORT or sip:HOST:PORT</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse de serveur&#xa0;; écrivez sips:HÔTE:PORT ou sip:HÔTE:PORT</translation>
    </message>
    <message>
        <source>&quot;fingerprint&quot; takes the 64 hexadecimal digits that the other server prints when it starts</source>
        <translation>«&#xa0;fingerprint&#xa0;» attend les 64 chiffres hexadécimaux que l’autre serveur affiche au démarrage</translation>
    </message>
    <message>
        <source>only a sips: server has a certificate; write sips: instead of sip:</source>
        <translation>seul un serveur sips: a un certificat&#xa0;; écrivez sips: au lieu de sip:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of no partner; add a [[partner]] with that domain, or write one of this site&apos;s user ids</source>
        <translation>«&#xa0;%1&#xa0;» n’appartient à aucun partenaire&#xa0;; ajoutez un [[partner]] avec ce domaine, ou écrivez l’identifiant d’un utilisateur de ce site</translation>
    </message>
    <message>
        <source>servers behind a core link to no others; remove [core], or [[partner]], [controlling] and [participating]</source>
        <translation>les serveurs derrière un cœur SIP ne se lient à aucun autre&#xa0;; retirez [core], ou [[partner]], [controlling] et [participating]</translation>
    </message>
</context>
<context>
    <name>SiteText</name>
    <message>
        <source>%1: cannot read the site file: %2</source>
        <translation>%1&#xa0;: impossible de lire le fichier du site&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: too large for a site file; the limit is 64 MiB</source>
        <translation>%1&#xa0;: trop grand pour un fichier de site&#xa0;; la limite est de 64 Mio</translation>
    </message>
    <message>
        <source>give a password once, in quotes; use &apos;single&apos; ones around \ or &quot;</source>
        <translation>donnez un mot de passe une seule fois, entre guillemets&#xa0;; des &apos;simples&apos; autour de \ ou &quot;</translation>
    </message>
    <message>
        <source>not valid TOML: %1</source>
        <translation>TOML non valide&#xa0;: %1</translation>
    </message>
    <message>
        <source>this name has more than 40 parts between its dots; shorten it</source>
        <translation>ce nom a plus de 40 parties séparées par des points&#xa0;; raccourcissez-le</translation>
    </message>
</context>
<context>
    <name>SiteWriter</name>
    <message>
        <source>A name can have %1 letters at the most</source>
        <translation>Un nom compte au plus %1 caractères</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is used twice; give each its own</source>
        <translation>Le nom «&#xa0;%1&#xa0;» sert deux fois&#xa0;; donnez à chacun le sien</translation>
    </message>
</context>
<context>
    <name>SoundFiles</name>
    <message>
        <source>it is damaged or cut short</source>
        <translation>il est endommagé ou tronqué</translation>
    </message>
    <message>
        <source>it is longer than 10 minutes</source>
        <translation>il dure plus de 10 minutes</translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation>il ne contient aucun son</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>il est vide</translation>
    </message>
    <message>
        <source>it is not a WAV, MP3, FLAC, Ogg or AMR-WB file</source>
        <translation>ce n’est pas un fichier WAV, MP3, FLAC, Ogg ou AMR-WB</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>ce n’est pas un fichier</translation>
    </message>
    <message>
        <source>it is larger than 256 MiB</source>
        <translation>il dépasse 256 Mio</translation>
    </message>
    <message>
        <source>Cannot record to %1: %2</source>
        <translation>Impossible d’enregistrer dans %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>Story</name>
    <message>
        <source>too few words; write WHEN USER COMMAND</source>
        <translation>trop peu de mots&#xa0;; écrivez QUAND UTILISATEUR COMMANDE</translation>
    </message>
    <message>
        <source>name one operator, before the units</source>
        <translation>nommez un seul opérateur, avant les unités</translation>
    </message>
    <message>
        <source>the operator needs a canned phrase; add &quot; : WORDS&quot;</source>
        <translation>l’opérateur a besoin d’une phrase de test&#xa0;; ajoutez &quot;&#xa0;: MOTS&quot;</translation>
    </message>
    <message>
        <source>write unit USER VOICE PITCH TEMPO [OPTION...]</source>
        <translation>écrivez unit UTILISATEUR VOIX HAUTEUR TEMPO [OPTION...]</translation>
    </message>
    <message>
        <source>%1 is the operator, and cannot be simulated</source>
        <translation>%1 est l’opérateur et ne peut pas être simulé</translation>
    </message>
    <message>
        <source>there is no option &quot;%1&quot;; write console, own-ports, octet-aligned, pre-established, declines or never-answers</source>
        <translation>l’option «&#xa0;%1&#xa0;» n’existe pas&#xa0;; écrivez console, own-ports, octet-aligned, pre-established, declines ou never-answers</translation>
    </message>
    <message>
        <source>%1 is a radio, and cannot have a console</source>
        <translation>%1 est une radio et ne peut pas avoir de console</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time; write +SECONDS or &amp;SECONDS</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un instant&#xa0;; écrivez +SECONDES ou &amp;SECONDES</translation>
    </message>
    <message>
        <source>%1 has no unit line above this one</source>
        <translation>%1 n’a pas de ligne unit plus haut</translation>
    </message>
    <message>
        <source>a story cannot use this command</source>
        <translation>un scénario ne peut pas utiliser cette commande</translation>
    </message>
    <message>
        <source>this takes the floor; add &quot; : WORDS&quot;</source>
        <translation>ceci prend la parole&#xa0;; ajoutez &quot;&#xa0;: MOTS&quot;</translation>
    </message>
    <message>
        <source>this does not take the floor, so nothing can be said</source>
        <translation>ceci ne prend pas la parole, donc rien ne peut être dit</translation>
    </message>
    <message>
        <source>name the group</source>
        <translation>indiquez le groupe</translation>
    </message>
    <message>
        <source>name two groups or more</source>
        <translation>indiquez au moins deux groupes</translation>
    </message>
    <message>
        <source>%1 only listens on %2</source>
        <translation>%1 est en écoute seule sur %2</translation>
    </message>
    <message>
        <source>%1 has no talk-over</source>
        <translation>%1 n’autorise pas la superposition</translation>
    </message>
    <message>
        <source>the site does not allow %1 to do this</source>
        <translation>le site n’autorise pas %1 à faire cela</translation>
    </message>
    <message>
        <source>the site has no user &quot;%1&quot;</source>
        <translation>le site n’a pas d’utilisateur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the site has no group &quot;%1&quot;</source>
        <translation>le site n’a pas de groupe «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is not a member of %2</source>
        <translation>%1 n’est pas membre de %2</translation>
    </message>
    <message>
        <source>these words have no clip; run tools/render_voices.py</source>
        <translation>ces mots n’ont pas d’extrait sonore&#xa0;; lancez tools/render_voices.py</translation>
    </message>
    <message>
        <source>the story has no operator</source>
        <translation>le scénario n’a pas d’opérateur</translation>
    </message>
    <message>
        <source>give one unit the option &quot;console&quot;</source>
        <translation>donnez à une unité l’option «&#xa0;console&#xa0;»</translation>
    </message>
    <message>
        <source>the story has no cues</source>
        <translation>le scénario n’a aucune étape</translation>
    </message>
    <message>
        <source>there is no scene &quot;%1&quot;</source>
        <translation>il n’y a pas de scène « %1 »</translation>
    </message>
</context>
<context>
    <name>TextFile</name>
    <message>
        <source>this is a workbook or an archive; save it as CSV or plain text</source>
        <translation>c’est un classeur ou une archive&#xa0;; enregistrez-le en CSV ou en texte brut</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>ce n’est pas un fichier texte</translation>
    </message>
    <message>
        <source>a letter here is in an unknown encoding; save the file as UTF-8</source>
        <translation>un caractère est ici dans un encodage inconnu&#xa0;; enregistrez le fichier en UTF-8</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is too large; the limit is %2 MiB</source>
        <translation>%1 est trop grand&#xa0;; la limite est de %2 Mio</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is from a newer Watchfloor, so it is left as it is</source>
        <translation>%1 vient d’un Watchfloor plus récent et reste donc tel quel</translation>
    </message>
    <message>
        <source>%1 is damaged, so it is left as it is; mend or remove it</source>
        <translation>%1 est endommagé et reste donc tel quel&#xa0;; réparez-le ou supprimez-le</translation>
    </message>
</context>
<context>
    <name>TlsWords</name>
    <message>
        <source>its certificate is not the one that was accepted before</source>
        <translation>son certificat n’est pas celui qui avait été accepté</translation>
    </message>
    <message>
        <source>its certificate is not for %1</source>
        <translation>son certificat n’est pas établi pour %1</translation>
    </message>
    <message>
        <source>its certificate has expired</source>
        <translation>son certificat a expiré</translation>
    </message>
    <message>
        <source>its certificate is not valid yet; is this machine&apos;s clock right?</source>
        <translation>son certificat n’est pas encore valide&#xa0;; cette machine est-elle à l’heure&#xa0;?</translation>
    </message>
    <message>
        <source>its certificate is not signed by an authority that is trusted here</source>
        <translation>son certificat n’est pas signé par une autorité reconnue ici</translation>
    </message>
</context>
<context>
    <name>Transmitter</name>
    <message>
        <source>Let go of the talk key before pressing it again</source>
        <translation>Relâchez l’alternat avant d’appuyer de nouveau</translation>
    </message>
</context>
<context>
    <name>Watch</name>
    <message>
        <source>There is no emergency to acknowledge</source>
        <translation>Aucune urgence à acquitter</translation>
    </message>
    <message>
        <source>%1 has no open emergency</source>
        <translation>%1 n’a pas d’urgence en cours</translation>
    </message>
</context>
<context>
    <name>wf::app::Console</name>
    <message>
        <source>The site file does not hold this password in clear; type it</source>
        <translation>Le fichier du site ne contient pas ce mot de passe en clair&#xa0;; saisissez-le</translation>
    </message>
</context>
<context>
    <name>wf::client::Affiliation</name>
    <message>
        <source>the server did not confirm it</source>
        <translation>le serveur ne l’a pas confirmé</translation>
    </message>
    <message>
        <source>you are not a member, or there is no such group</source>
        <translation>vous n’êtes pas membre, ou ce groupe n’existe pas</translation>
    </message>
</context>
<context>
    <name>wf::client::Alias</name>
    <message>
        <source>the server did not confirm it</source>
        <translation>le serveur ne l’a pas confirmé</translation>
    </message>
    <message>
        <source>another alias was asked for</source>
        <translation>un autre alias a été demandé</translation>
    </message>
    <message>
        <source>Cannot change the alias: %1</source>
        <translation>Impossible de changer d’alias&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>wf::client::Client</name>
    <message>
        <source>The link is down</source>
        <translation>La liaison est coupée</translation>
    </message>
    <message>
        <source>Signing out</source>
        <translation>Déconnexion en cours</translation>
    </message>
</context>
<context>
    <name>wf::client::Link</name>
    <message>
        <source>Cannot reach %1: the connection was lost</source>
        <translation>Impossible de joindre %1&#xa0;: la connexion a été perdue</translation>
    </message>
    <message>
        <source>Cannot reach %1: no answer</source>
        <translation>Impossible de joindre %1&#xa0;: pas de réponse</translation>
    </message>
    <message>
        <source>Cannot trust %1: %2</source>
        <translation>Impossible de faire confiance à %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cannot reach %1: %2</source>
        <translation>Impossible de joindre %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The server had forgotten this client</source>
        <translation>Le serveur avait oublié ce client</translation>
    </message>
    <message>
        <source>Cannot sign in as %1: %2</source>
        <translation>Impossible de se connecter en tant que %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>wrong password or unknown user</source>
        <translation>mot de passe incorrect ou utilisateur inconnu</translation>
    </message>
    <message>
        <source>the link is down</source>
        <translation>la liaison est coupée</translation>
    </message>
    <message>
        <source>The server has restarted</source>
        <translation>Le serveur a redémarré</translation>
    </message>
    <message>
        <source>The servers behind %1 have stopped</source>
        <translation>Les serveurs derrière %1 se sont arrêtés</translation>
    </message>
</context>
<context>
    <name>wf::client::Patches</name>
    <message>
        <source>Cannot patch</source>
        <translation>Fusion impossible</translation>
    </message>
    <message>
        <source>%1 is not patched</source>
        <translation>%1 n’est pas fusionné</translation>
    </message>
    <message>
        <source>Cannot dissolve the patch</source>
        <translation>Impossible de défaire la fusion</translation>
    </message>
</context>
<context>
    <name>wf::client::SitePicture</name>
    <message>
        <source>The server has restarted and no longer lists the emergency of %1. Check on that unit.</source>
        <translation>Le serveur a redémarré et ne signale plus l’urgence de %1. Prenez des nouvelles de cette unité.</translation>
    </message>
    <message>
        <source>The server did not take that</source>
        <translation>Le serveur ne l’a pas accepté</translation>
    </message>
</context>
<context>
    <name>wf::desk::ControlSocket</name>
    <message>
        <source>Another console is using %1; give this one a folder of its own with --data</source>
        <translation>Une autre console utilise %1&#xa0;; donnez à celle-ci son propre dossier avec --data</translation>
    </message>
    <message>
        <source>Cannot write in %1</source>
        <translation>Impossible d’écrire dans %1</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2</source>
        <translation>Impossible d’écouter sur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The console is not signed in</source>
        <translation>La console n’est pas connectée</translation>
    </message>
    <message>
        <source>That line is too long</source>
        <translation>Cette ligne est trop longue</translation>
    </message>
    <message>
        <source>No console is running with the data folder %1</source>
        <translation>Aucune console ne tourne avec le dossier de données %1</translation>
    </message>
    <message>
        <source>The console closed before it answered</source>
        <translation>La console s’est fermée avant de répondre</translation>
    </message>
</context>
<context>
    <name>wf::desk::Script</name>
    <message>
        <source>Waited %1 s for &quot;%2&quot;, which did not come</source>
        <translation>%1 s d’attente de «&#xa0;%2&#xa0;», en vain</translation>
    </message>
    <message>
        <source>The call has ended, so this was not sent. Name a group to talk on it.</source>
        <translation>L’appel est terminé&#xa0;: ceci n’a pas été émis. Indiquez un groupe pour y parler.</translation>
    </message>
</context>
<context>
    <name>wf::hosting::HostedSite</name>
    <message>
        <source>%1 has no user %2</source>
        <translation>%1 n’a pas d’utilisateur %2</translation>
    </message>
    <message>
        <source>They are saved, but cannot sign in yet: %1</source>
        <translation>Ils sont enregistrés, mais ne peuvent pas encore se connecter&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>wf::hosting::NewSiteForm</name>
    <message>
        <source>Host a site</source>
        <translation>Héberger un site</translation>
    </message>
    <message>
        <source>This computer becomes the server, for as long as the console runs. The link is encrypted.</source>
        <translation>Cet ordinateur devient le serveur tant que la console tourne. La liaison est chiffrée.</translation>
    </message>
    <message>
        <source>Site name or domain</source>
        <translation>Nom du site ou domaine</translation>
    </message>
    <message>
        <source>County Fair</source>
        <translation>Fête de la ville</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Votre nom</translation>
    </message>
    <message>
        <source>Dispatch 1</source>
        <translation>Régulation 1</translation>
    </message>
    <message>
        <source>Other computers on the network</source>
        <translation>Autres ordinateurs du réseau</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Cet ordinateur seulement</translation>
    </message>
    <message>
        <source>Open to</source>
        <translation>Accès</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Start the site</source>
        <translation>Démarrer le site</translation>
    </message>
    <message>
        <source>Give the site a name</source>
        <translation>Donnez un nom au site</translation>
    </message>
    <message>
        <source>Give your name, as the others will see it</source>
        <translation>Indiquez votre nom, tel que les autres le verront</translation>
    </message>
    <message>
        <source>Give at least one group to talk on</source>
        <translation>Indiquez au moins un groupe</translation>
    </message>
</context>
<context>
    <name>wf::hosting::NewcomersForm</name>
    <message>
        <source>Add to the site</source>
        <translation>Ajouter au site</translation>
    </message>
    <message>
        <source>Give at least one name</source>
        <translation>Indiquez au moins un nom</translation>
    </message>
    <message>
        <source>All who are there keep their passwords. Calls go on.</source>
        <translation>Les utilisateurs existants gardent leur mot de passe. Les appels continuent.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
</context>
<context>
    <name>wf::hosting::SiteDialog</name>
    <message>
        <source>Hosted site…</source>
        <translation>Site hébergé…</translation>
    </message>
    <message>
        <source>Hosted site</source>
        <translation>Site hébergé</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Users and their passwords</source>
        <translation>Utilisateurs et leurs mots de passe</translation>
    </message>
    <message>
        <source>On the other laptop, start Watchfloor and sign in with this server, and a user and password from the list. The site stops when you close this console.</source>
        <translation>Sur l’autre portable, lancez Watchfloor et connectez-vous à ce serveur avec un utilisateur et un mot de passe de la liste. Le site s’arrête quand vous fermez cette console.</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serveur</translation>
    </message>
    <message>
        <source>Fingerprint, to read out when the other laptop asks</source>
        <translation>Empreinte, à lire quand l’autre portable la demande</translation>
    </message>
    <message>
        <source>Site file: %1</source>
        <translation>Fichier du site&#xa0;: %1</translation>
    </message>
    <message>
        <source>Add units or groups…</source>
        <translation>Ajouter des unités ou des groupes…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Select a user first</source>
        <translation>Sélectionnez d’abord un utilisateur</translation>
    </message>
    <message>
        <source>Copy all that this user needs to sign in</source>
        <translation>Copier tout ce qu’il faut à cet utilisateur pour se connecter</translation>
    </message>
    <message>
        <source>Only this computer can reach the site: it is on no network, or not open to one.</source>
        <translation>Seul cet ordinateur peut joindre le site&#xa0;: il n’est sur aucun réseau, ou n’y est pas ouvert.</translation>
    </message>
    <message>
        <source>Not kept in clear</source>
        <translation>Pas en clair</translation>
    </message>
    <message>
        <source>Server: %1</source>
        <translation>Serveur&#xa0;: %1</translation>
    </message>
    <message>
        <source>User: %1</source>
        <translation>Utilisateur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Password: %1</source>
        <translation>Mot de passe&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fingerprint: %1</source>
        <translation>Empreinte&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>wf::hosting::SiteForm</name>
    <message>
        <source>Other dispatchers</source>
        <translation>Autres régulateurs</translation>
    </message>
    <message>
        <source>Dispatch 2, Dispatch 3</source>
        <translation>Régulation 2, Régulation 3</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unités</translation>
    </message>
    <message>
        <source>Engine 12, Medic 7</source>
        <translation>FPT 12, VSAV 7</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Operations, Medical</source>
        <translation>Opérations, Secours</translation>
    </message>
    <message>
        <source>Put commas between names. Each gets a password, and everyone is in every group. A second laptop with this console needs a dispatcher of its own.</source>
        <translation>Séparez les noms par des virgules. Chacun reçoit un mot de passe, et tous sont dans tous les groupes. Un second portable avec cette console a besoin de son propre régulateur.</translation>
    </message>
</context>
<context>
    <name>wf::lists::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>The file is read as Windows-1252. If names look wrong, save it as UTF-8.</source>
        <translation>Le fichier est lu en Windows-1252. Si des noms s’affichent mal, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Id or URI</source>
        <translation>Identifiant ou URI</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Page of a group</source>
        <translation>Page du groupe</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unités</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Rows with no kind are</source>
        <translation>Lignes sans type</translation>
    </message>
    <message>
        <source>Start at line</source>
        <translation>Première ligne</translation>
    </message>
    <message>
        <source>Makes a URI of a bare id or number, which takes the place of {id}</source>
        <translation>Fait une URI d’un simple identifiant ou numéro, qui prend la place de {id}</translation>
    </message>
    <message>
        <source>URI template</source>
        <translation>Modèle d’URI</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>Aucune colonne</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Colonne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Choose the column that holds the ids or URIs</source>
        <translation>Choisissez la colonne des identifiants ou des URI</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Changes what was imported</source>
        <translation>Modifie l’existant</translation>
    </message>
    <message>
        <source>Already imported</source>
        <translation>Déjà importé</translation>
    </message>
    <message>
        <source>Rejected: %1</source>
        <translation>Rejeté&#xa0;: %1</translation>
    </message>
    <message>
        <source>New: %1 · Changed: %2 · Already imported: %3 · Rejected: %4</source>
        <translation>Nouveaux&#xa0;: %1 · Modifiés&#xa0;: %2 · Déjà importés&#xa0;: %3 · Rejetés&#xa0;: %4</translation>
    </message>
    <message>
        <source>There is nothing new to import</source>
        <translation>Rien de nouveau à importer</translation>
    </message>
    <message>
        <source>Rejected rows are left out</source>
        <translation>Les lignes rejetées sont ignorées</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Import en cours…</translation>
    </message>
</context>
<context>
    <name>wf::lists::ListsDialog</name>
    <message>
        <source>Lists</source>
        <translation>Listes</translation>
    </message>
    <message>
        <source>Imported units and groups</source>
        <translation>Unités et groupes importés</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Tout sélectionner</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Units and groups imported into this profile. If the server lists none, the console uses these and joins the groups. If it has its own, these only add what it lacks.</source>
        <translation>Unités et groupes importés dans ce profil. Si le serveur n’en fournit pas, la console utilise ceux-ci et rejoint les groupes. S’il a les siens, ceux-ci ne font que les compléter.</translation>
    </message>
    <message>
        <source>Import a CSV file…</source>
        <translation>Importer un fichier CSV…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Nothing has been imported yet</source>
        <translation>Rien n’a encore été importé</translation>
    </message>
    <message>
        <source>Units: %1 · Groups: %2</source>
        <translation>Unités&#xa0;: %1 · Groupes&#xa0;: %2</translation>
    </message>
    <message>
        <source>Select what to remove</source>
        <translation>Sélectionnez ce qu’il faut retirer</translation>
    </message>
    <message>
        <source>A group that was joined because of the list is left</source>
        <translation>Un groupe rejoint à cause de la liste est quitté</translation>
    </message>
    <message>
        <source>Import a list</source>
        <translation>Importer une liste</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Lists (*.csv *.CSV *.tsv *.txt)</source>
        <translation>Listes (*.csv *.CSV *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Lists…</source>
        <translation>Listes…</translation>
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
        <translation>Appel direct</translation>
    </message>
    <message>
        <source>Sent %1</source>
        <translation>Envoyé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Received %1</source>
        <translation>Reçu&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>wf::signalling::LadderView</name>
    <message>
        <source>Messages between the console and the server</source>
        <translation>Messages entre la console et le serveur</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serveur</translation>
    </message>
</context>
<context>
    <name>wf::signalling::MessageView</name>
    <message>
        <source>The selected message</source>
        <translation>Le message sélectionné</translation>
    </message>
    <message>
        <source>Select a message to read what it means and what it holds. Solid arrows are SIP, and dashed ones are floor control. Passwords and keys are masked.</source>
        <translation>Sélectionnez un message pour lire son sens et son contenu. Les flèches pleines sont du SIP, celles en tirets du contrôle de parole. Mots de passe et clés sont masqués.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Nothing is selected</source>
        <translation>Rien n’est sélectionné</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Tout sélectionner</translation>
    </message>
    <message>
        <source>The rest is not shown. A saved pcap has all of it.</source>
        <translation>La suite n’est pas affichée. Un pcap enregistré contient tout.</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 octets</translation>
    </message>
</context>
<context>
    <name>wf::signalling::QualityModel</name>
    <message>
        <source>All groups</source>
        <translation>Tous les groupes</translation>
    </message>
    <message>
        <source>Direct calls</source>
        <translation>Appels directs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>In time</source>
        <translation>À temps</translation>
    </message>
    <message>
        <source>Too slow</source>
        <translation>Trop lent</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>Mauvaise</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Bonne</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Accès</translation>
    </message>
    <message>
        <source>The time from a press to its grant. It is in time if 95 % of grants take less than 300 ms.</source>
        <translation>Le délai entre l’appui et l’accord. Il est tenu si 95 % des accords prennent moins de 300 ms.</translation>
    </message>
    <message>
        <source>Grants</source>
        <translation>Accords</translation>
    </message>
    <message>
        <source>Presses that were granted without waiting in the queue</source>
        <translation>Appuis accordés sans passer par la file d’attente</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>Half of the grants took no longer than this</source>
        <translation>La moitié des accords n’a pas pris plus longtemps</translation>
    </message>
    <message>
        <source>p95</source>
        <translation>p95</translation>
    </message>
    <message>
        <source>95 % of the grants took no longer than this</source>
        <translation>95 % des accords n’ont pas pris plus longtemps</translation>
    </message>
    <message>
        <source>p99</source>
        <translation>p99</translation>
    </message>
    <message>
        <source>99 % of the grants took no longer than this</source>
        <translation>99 % des accords n’ont pas pris plus longtemps</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Max.</translation>
    </message>
    <message>
        <source>The longest that a grant took</source>
        <translation>Le plus long délai d’un accord</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Attentes</translation>
    </message>
    <message>
        <source>Presses that waited in the queue. They do not count as access time.</source>
        <translation>Appuis passés par la file d’attente. Ils ne comptent pas dans le temps d’accès.</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Voix</translation>
    </message>
    <message>
        <source>Fair from 1 % loss or 60 ms of jitter, and poor from 3 % loss</source>
        <translation>Moyenne dès 1 % de perte ou 60 ms de gigue, mauvaise dès 3 % de perte</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Émissions</translation>
    </message>
    <message>
        <source>Bursts that were received</source>
        <translation>Émissions reçues</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Perte</translation>
    </message>
    <message>
        <source>The share of the speech that did not arrive in time to be played</source>
        <translation>La part de la voix qui n’est pas arrivée à temps pour être jouée</translation>
    </message>
    <message>
        <source>Jitter</source>
        <translation>Gigue</translation>
    </message>
    <message>
        <source>How unevenly packets came: the mean of each burst&apos;s worst</source>
        <translation>L’irrégularité des paquets&#xa0;: la moyenne du pire de chaque émission</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pic</translation>
    </message>
    <message>
        <source>The worst jitter of any burst</source>
        <translation>La pire gigue de toutes les émissions</translation>
    </message>
</context>
<context>
    <name>wf::signalling::QualityPanel</name>
    <message>
        <source>Quality</source>
        <translation>Qualité</translation>
    </message>
    <message>
        <source>Access time, loss and jitter by group</source>
        <translation>Temps d’accès, perte et gigue par groupe</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Forget the figures so far, and count afresh</source>
        <translation>Oublier les chiffres et recommencer à compter</translation>
    </message>
    <message>
        <source>Target: p95 below %1 ms</source>
        <translation>Objectif&#xa0;: p95 sous %1 ms</translation>
    </message>
    <message>
        <source>since %1</source>
        <translation>depuis %1</translation>
    </message>
</context>
<context>
    <name>wf::signalling::SignallingPanel</name>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vider</translation>
    </message>
    <message>
        <source>Save pcap…</source>
        <translation>Enregistrer pcap…</translation>
    </message>
    <message>
        <source>Signalling</source>
        <translation>Signalisation</translation>
    </message>
    <message>
        <source>Search the messages</source>
        <translation>Rechercher dans les messages</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Choose the protocols and the group to show</source>
        <translation>Choisir les protocoles et le groupe à afficher</translation>
    </message>
    <message>
        <source>Save as pcap</source>
        <translation>Enregistrer en pcap</translation>
    </message>
    <message>
        <source>SIP</source>
        <translation>SIP</translation>
    </message>
    <message>
        <source>Floor control</source>
        <translation>Contrôle de parole</translation>
    </message>
    <message>
        <source>Registration refreshes and keep-alives</source>
        <translation>Renouvellements d’inscription et keep-alive</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Tous les groupes</translation>
    </message>
    <message>
        <source>Direct calls</source>
        <translation>Appels directs</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Capture files (*.pcap)</source>
        <translation>Fichiers de capture (*.pcap)</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
    <message>
        <source>There are no messages</source>
        <translation>Il n’y a aucun message</translation>
    </message>
    <message>
        <source>Messages appear here as they are sent and received</source>
        <translation>Les messages apparaissent ici à leur envoi et à leur réception</translation>
    </message>
    <message>
        <source>No message matches the filter</source>
        <translation>Aucun message ne correspond au filtre</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Suivre</translation>
    </message>
    <message>
        <source>Hold the ladder still. Messages are still collected.</source>
        <translation>Figer le diagramme. Les messages sont toujours collectés.</translation>
    </message>
    <message>
        <source>The ladder is paused. Show new messages again.</source>
        <translation>Le diagramme est figé. Afficher de nouveau les nouveaux messages.</translation>
    </message>
    <message>
        <source>Forget the messages so far</source>
        <translation>Oublier les messages collectés</translation>
    </message>
    <message>
        <source>The file is being written</source>
        <translation>Le fichier est en cours d’écriture</translation>
    </message>
    <message>
        <source>Save all messages, whatever the filter, as a file that Wireshark opens</source>
        <translation>Enregistrer tous les messages, quel que soit le filtre, dans un fichier pour Wireshark</translation>
    </message>
</context>
<context>
    <name>wf::sound::HushKey</name>
    <message>
        <source>Mute unselected groups for 30 seconds</source>
        <translation>Groupes en veille muets pendant 30 secondes</translation>
    </message>
    <message>
        <source>Mute unselected groups for 1 minute</source>
        <translation>Groupes en veille muets pendant 1 minute</translation>
    </message>
    <message>
        <source>Mute unselected groups for 2 minutes</source>
        <translation>Groupes en veille muets pendant 2 minutes</translation>
    </message>
    <message>
        <source>Mute unselected groups for 5 minutes</source>
        <translation>Groupes en veille muets pendant 5 minutes</translation>
    </message>
    <message>
        <source>Unselected groups are muted for %1 more</source>
        <translation>Les groupes en veille sont muets pendant encore %1</translation>
    </message>
    <message>
        <source>Unselected groups are muted. Click to hear them again.</source>
        <translation>Les groupes en veille sont muets. Cliquez pour les entendre de nouveau.</translation>
    </message>
    <message>
        <source>Mute unselected groups</source>
        <translation>Rendre muets les groupes en veille</translation>
    </message>
    <message>
        <source>Mute the unselected groups for a time. An emergency is still heard.</source>
        <translation>Rendre muets pour un temps les groupes non sélectionnés. Une urgence reste audible.</translation>
    </message>
</context>
<context>
    <name>wf::sound::PreferencesFile</name>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is from a newer Watchfloor, so it is left as it is</source>
        <translation>%1 vient d’un Watchfloor plus récent et reste donc tel quel</translation>
    </message>
    <message>
        <source>%1 is damaged; mend or remove it to save the choice of sound devices</source>
        <translation>%1 est endommagé&#xa0;; réparez-le ou supprimez-le pour enregistrer le choix des périphériques audio</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wf::sound::SoundDialog</name>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Micro</translation>
    </message>
    <message>
        <source>Select speaker</source>
        <translation>Haut-parleur principal</translation>
    </message>
    <message>
        <source>Unselect speaker</source>
        <translation>Haut-parleur de veille</translation>
    </message>
    <message>
        <source>Suppress the microphone&apos;s background noise</source>
        <translation>Supprimer le bruit de fond du micro</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Postes voisins</translation>
    </message>
    <message>
        <source>What dispatchers within earshot say on a group is recorded but not played, except in an emergency.</source>
        <translation>Ce que disent sur un groupe les régulateurs à portée de voix est enregistré mais pas joué, sauf en cas d’urgence.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Choose neighbours</source>
        <translation>Choisir les postes voisins</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Mic</source>
        <translation>Micro</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Par défaut du système</translation>
    </message>
    <message>
        <source>None: select speaker, more quietly</source>
        <translation>Aucun&#xa0;: haut-parleur principal, moins fort</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Personne</translation>
    </message>
    <message>
        <source>Not connected: %1</source>
        <translation>Non branché&#xa0;: %1</translation>
    </message>
    <message>
        <source>Recording. Say a few words.</source>
        <translation>Enregistrement. Dites quelques mots.</translation>
    </message>
    <message>
        <source>Playing on the select speaker.</source>
        <translation>Lecture sur le haut-parleur principal.</translation>
    </message>
    <message>
        <source>Playing on the unselect speaker.</source>
        <translation>Lecture sur le haut-parleur de veille.</translation>
    </message>
    <message>
        <source>The test is over. Nothing was transmitted.</source>
        <translation>Le test est terminé. Rien n’a été émis.</translation>
    </message>
    <message>
        <source>The microphone picked up nothing. It may be muted, or the wrong one.</source>
        <translation>Le micro n’a rien capté. Il est peut-être coupé, ou ce n’est pas le bon.</translation>
    </message>
    <message>
        <source>Records three seconds and plays them back. Nothing is transmitted.</source>
        <translation>Enregistre trois secondes et les rejoue. Rien n’est émis.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Record and play</source>
        <translation>Enregistrer et écouter</translation>
    </message>
    <message>
        <source>No other dispatcher is listed</source>
        <translation>Aucun autre régulateur n’est répertorié</translation>
    </message>
    <message>
        <source>The command “neighbour” takes any user</source>
        <translation>La commande «&#xa0;neighbour&#xa0;» accepte tout utilisateur</translation>
    </message>
    <message>
        <source>Sound…</source>
        <translation>Son…</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::BindingFile</name>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is from a newer Watchfloor, so it is left as it is</source>
        <translation>%1 vient d’un Watchfloor plus récent et reste donc tel quel</translation>
    </message>
    <message>
        <source>%1 is damaged; mend or remove it to save talk keys</source>
        <translation>%1 est endommagé&#xa0;; réparez-le ou supprimez-le pour enregistrer les alternats</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::EvdevSource</name>
    <message>
        <source>No permission</source>
        <translation>Accès refusé</translation>
    </message>
    <message>
        <source>Unplugged</source>
        <translation>Débranché</translation>
    </message>
    <message>
        <source>You have no permission to read some devices in %1. If your pedal is one of them, ask an administrator for a udev rule that gives you access to it.</source>
        <translation>Vous n’avez pas le droit de lire certains périphériques de %1. Si votre pédale en fait partie, demandez à un administrateur une règle udev qui vous y donne accès.</translation>
    </message>
    <message>
        <source>Switch %1 on %2</source>
        <translation>Contact %1 de %2</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::TalkKeys</name>
    <message>
        <source>The talk key “%1” does not work: %2</source>
        <translation>L’alternat «&#xa0;%1&#xa0;» ne fonctionne pas&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::TalkKeysDialog</name>
    <message>
        <source>Talk keys</source>
        <translation>Alternats</translation>
    </message>
    <message>
        <source>These talk on the selected groups, even while you work in another program. That program gets the key too, so choose one that types nothing.</source>
        <translation>Ils font parler sur les groupes sélectionnés, même depuis un autre programme. Celui-ci reçoit aussi la touche&#xa0;: choisissez-en une qui n’écrit rien.</translation>
    </message>
    <message>
        <source>Wayland hides other programs&apos; keys. Make desktop shortcuts that run “watchfloor --send press” and “watchfloor --send release”. Pedals can be added here.</source>
        <translation>Wayland masque les touches des autres programmes. Créez des raccourcis du bureau qui lancent «&#xa0;watchfloor --send press&#xa0;» et «&#xa0;watchfloor --send release&#xa0;». Les pédales s’ajoutent ici.</translation>
    </message>
    <message>
        <source>No key or pedal has been added yet.</source>
        <translation>Aucune touche ni pédale n’a encore été ajoutée.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>“%1” is already a talk key.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà un alternat.</translation>
    </message>
    <message>
        <source>Hold talks while the key is down. Toggle talks from one press to the next.</source>
        <translation>Maintien émet tant que la touche est enfoncée. Bascule émet d’un appui au suivant.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Maintien</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>Bascule</translation>
    </message>
    <message>
        <source>Mode of %1: %2</source>
        <translation>Mode de %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Add a key or pedal</source>
        <translation>Ajouter une touche ou une pédale</translation>
    </message>
    <message>
        <source>Press the key, mouse button or pedal now. It will not transmit.</source>
        <translation>Appuyez maintenant sur la touche, le bouton de souris ou la pédale. Rien ne sera émis.</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Enfoncé</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Prêt</translation>
    </message>
</context>
<context>
    <name>wf::talk_keys::X11Source</name>
    <message>
        <source>Global keys do not work: the X server cannot be reached, or lacks XInput 2.1.</source>
        <translation>Les touches globales ne fonctionnent pas&#xa0;: le serveur X est injoignable ou n’a pas XInput 2.1.</translation>
    </message>
    <message>
        <source>Needs X11</source>
        <translation>Exige X11</translation>
    </message>
    <message>
        <source>Global keys do not work: the connection to the X server was lost.</source>
        <translation>Les touches globales ne fonctionnent pas&#xa0;: la connexion au serveur X a été perdue.</translation>
    </message>
    <message>
        <source>Mouse button %1</source>
        <translation>Bouton de souris %1</translation>
    </message>
    <message>
        <source>Key %1</source>
        <translation>Touche %1</translation>
    </message>
</context>
<context>
    <name>wf::trace::FloorDescription</name>
    <message>
        <source>Asks for permission to talk.</source>
        <translation>Demande la parole.</translation>
    </message>
    <message>
        <source>Gives permission to talk, for the Duration at most.</source>
        <translation>Accorde la parole, au plus pour la durée indiquée par Duration.</translation>
    </message>
    <message>
        <source>Tells the listeners who has permission to talk.</source>
        <translation>Indique aux auditeurs qui a la parole.</translation>
    </message>
    <message>
        <source>Refuses a request to talk, and does not queue it.</source>
        <translation>Refuse une demande de parole, sans la mettre en attente.</translation>
    </message>
    <message>
        <source>Gives the floor back, or withdraws a request for it.</source>
        <translation>Rend la parole, ou retire une demande de parole.</translation>
    </message>
    <message>
        <source>Nobody talks: the floor is free.</source>
        <translation>Personne ne parle&#xa0;: la parole est libre.</translation>
    </message>
    <message>
        <source>Tells the talker to stop and to release the floor.</source>
        <translation>Demande au locuteur de s’arrêter et de rendre la parole.</translation>
    </message>
    <message>
        <source>Asks the server to cut another talker off.</source>
        <translation>Demande au serveur de couper un autre locuteur.</translation>
    </message>
    <message>
        <source>Asks where a request stands in the queue.</source>
        <translation>Demande le rang d’une demande dans la file d’attente.</translation>
    </message>
    <message>
        <source>Tells where a request stands in the queue. 1 is next.</source>
        <translation>Donne le rang d’une demande dans la file d’attente. 1 est la prochaine.</translation>
    </message>
    <message>
        <source>Confirms a message that asked to be acknowledged.</source>
        <translation>Confirme un message qui demandait un accusé de réception.</translation>
    </message>
    <message>
        <source>Asks the server to stop or resume sending this call&apos;s speech.</source>
        <translation>Demande au serveur de suspendre ou de reprendre l’envoi de la voix de cet appel.</translation>
    </message>
    <message>
        <source>Asks for requests to be removed from the queue, or tells that they were.</source>
        <translation>Demande le retrait de demandes de la file d’attente, ou l’annonce.</translation>
    </message>
    <message>
        <source>One of several talkers has stopped.</source>
        <translation>L’un des locuteurs s’est arrêté.</translation>
    </message>
    <message>
        <source>Starts a call over a pre-established session.</source>
        <translation>Lance un appel sur une session préétablie.</translation>
    </message>
    <message>
        <source>Ends a call, and keeps its pre-established session.</source>
        <translation>Termine un appel et conserve sa session préétablie.</translation>
    </message>
    <message>
        <source>Confirms a Connect or a Disconnect, or refuses the call.</source>
        <translation>Confirme un Connect ou un Disconnect, ou refuse l’appel.</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>This datagram holds a malformed or unknown message, which a receiver ignores.</source>
        <translation>Ce datagramme contient un message mal formé ou inconnu, qu’un récepteur ignore.</translation>
    </message>
    <message>
        <source>Octets</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>The group&apos;s conversation is on this multicast address. Its repeats are not shown.</source>
        <translation>La conversation du groupe passe par cette adresse multicast. Les répétitions ne sont pas affichées.</translation>
    </message>
    <message>
        <source>The group&apos;s conversation has left this multicast address.</source>
        <translation>La conversation du groupe a quitté cette adresse multicast.</translation>
    </message>
</context>
<context>
    <name>wf::trace::FloorValues</name>
    <message>
        <source>Malformed: %1</source>
        <translation>Mal formé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Field %1</source>
        <translation>Champ %1</translation>
    </message>
</context>
<context>
    <name>wf::trace::Pcap</name>
    <message>
        <source>%1 exists already. Choose another name.</source>
        <translation>%1 existe déjà. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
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
        <translation>Garde ouvert le chemin vers le serveur.</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>This does not begin as a SIP message does.</source>
        <translation>Ceci ne commence pas comme un message SIP.</translation>
    </message>
    <message>
        <source>The %1 has arrived, and its final answer is still to come.</source>
        <translation>La requête %1 est arrivée&#xa0;; sa réponse finale reste à venir.</translation>
    </message>
    <message>
        <source>The %1 has succeeded.</source>
        <translation>La requête %1 a réussi.</translation>
    </message>
    <message>
        <source>A challenge, not a fault: the %1 is sent again with proof of the password.</source>
        <translation>Un défi, pas une erreur&#xa0;: la requête %1 est renvoyée avec la preuve du mot de passe.</translation>
    </message>
    <message>
        <source>The %1 has failed. A Warning header, if there is one, gives the reason.</source>
        <translation>La requête %1 a échoué. Un en-tête Warning, s’il y en a un, en donne la raison.</translation>
    </message>
    <message>
        <source>Signs in, stays signed in, or with Expires: 0 signs out.</source>
        <translation>Connecte, maintient la connexion ou, avec Expires: 0, déconnecte.</translation>
    </message>
    <message>
        <source>Sets up or changes a call. The mcptt-info body says which kind, and the SDP where speech and floor control go. With mc_implicit_request it also asks for the floor.</source>
        <translation>Établit ou modifie un appel. Le corps mcptt-info en donne le type, et le SDP la destination de la voix et du contrôle de parole. Avec mc_implicit_request, demande aussi la parole.</translation>
    </message>
    <message>
        <source>Confirms the final answer to an INVITE.</source>
        <translation>Confirme la réponse finale à un INVITE.</translation>
    </message>
    <message>
        <source>Leaves or ends a call.</source>
        <translation>Quitte ou termine un appel.</translation>
    </message>
    <message>
        <source>Withdraws an INVITE that has no final answer yet.</source>
        <translation>Retire un INVITE qui n’a pas encore de réponse finale.</translation>
    </message>
    <message>
        <source>Shows that a session is still alive, or changes it.</source>
        <translation>Montre qu’une session est toujours active, ou la modifie.</translation>
    </message>
    <message>
        <source>Starts or leaves a call over a pre-established session.</source>
        <translation>Lance ou quitte un appel sur une session préétablie.</translation>
    </message>
    <message>
        <source>A notice or request outside any call, such as an emergency alert or a patch.</source>
        <translation>Un avis ou une demande hors de tout appel, comme une alerte d’urgence ou une fusion.</translation>
    </message>
    <message>
        <source>Asks whether the other side is there, and what it can do.</source>
        <translation>Demande si l’autre côté est là, et ce qu’il sait faire.</translation>
    </message>
    <message>
        <source>The client&apos;s settings, which also authorise it for the service.</source>
        <translation>Les réglages du client, qui l’autorisent aussi auprès du service.</translation>
    </message>
    <message>
        <source>Affiliation: the groups that a user has joined. Functional aliases travel the same way.</source>
        <translation>Affiliation&#xa0;: les groupes qu’un utilisateur a rejoints. Les alias fonctionnels suivent le même chemin.</translation>
    </message>
    <message>
        <source>Who is in a group&apos;s call.</source>
        <translation>Qui est dans l’appel d’un groupe.</translation>
    </message>
    <message>
        <source>Asks to be told of what the Event header names.</source>
        <translation>Demande à être informé de ce que nomme l’en-tête Event.</translation>
    </message>
    <message>
        <source>Tells a subscriber of what the Event header names.</source>
        <translation>Informe un abonné de ce que nomme l’en-tête Event.</translation>
    </message>
    <message>
        <source>Tells the server whether to send a call by multicast or by unicast.</source>
        <translation>Indique au serveur s’il doit envoyer un appel en multicast ou en unicast.</translation>
    </message>
    <message>
        <source>Offers a multicast address for a conversation, or withdraws it.</source>
        <translation>Propose une adresse multicast pour une conversation, ou la retire.</translation>
    </message>
</context>
<context>
    <name>wf::ui::Actions</name>
    <message>
        <source>Not available now</source>
        <translation>Indisponible pour le moment</translation>
    </message>
    <message>
        <source>Show: %1</source>
        <translation>Afficher&#xa0;: %1</translation>
    </message>
    <message>
        <source>Page: %1</source>
        <translation>Page&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Replay the last burst</source>
        <translation>Réécouter la dernière émission</translation>
    </message>
    <message>
        <source>Mute %1</source>
        <translation>Rendre %1 muet</translation>
    </message>
    <message>
        <source>Unmute %1</source>
        <translation>Rétablir le son de %1</translation>
    </message>
    <message>
        <source>For safety, only its own button or key does this</source>
        <translation>Par sécurité, seulement par son bouton ou sa touche</translation>
    </message>
</context>
<context>
    <name>wf::ui::ActivityModel</name>
    <message>
        <source>Connected to the server</source>
        <translation>Connecté au serveur</translation>
    </message>
    <message>
        <source>Offline: %1</source>
        <translation>Hors ligne&#xa0;: %1</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Vous</translation>
    </message>
    <message>
        <source>Left the group</source>
        <translation>A quitté le groupe</translation>
    </message>
    <message numerus="yes">
        <source>Spoke, with %n frame(s) lost</source>
        <translation>
            <numerusform>A parlé, %n trame perdue</numerusform>
            <numerusform>A parlé, %n trames perdues</numerusform>
        </translation>
    </message>
    <message>
        <source>Spoke</source>
        <translation>A parlé</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>À vous</translation>
    </message>
    <message>
        <source>Granted a talk-over in %1 ms</source>
        <translation>Superposition accordée en %1 ms</translation>
    </message>
    <message>
        <source>Granted in %1 ms</source>
        <translation>Parole accordée en %1 ms</translation>
    </message>
    <message>
        <source>Denied: %1</source>
        <translation>Refusé&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Émis</translation>
    </message>
    <message>
        <source>calling</source>
        <translation>appel en cours</translation>
    </message>
    <message>
        <source>ringing here</source>
        <translation>sonne ici</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>en ligne</translation>
    </message>
    <message>
        <source>missed: %1</source>
        <translation>manqué&#xa0;: %1</translation>
    </message>
    <message>
        <source>ended: %1</source>
        <translation>terminé&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 joins %2</source>
        <translation>%1 réunit %2</translation>
    </message>
    <message>
        <source>%1 no longer joins %2</source>
        <translation>%1 ne réunit plus %2</translation>
    </message>
    <message>
        <source>Calls ring here only</source>
        <translation>Les appels ne sonnent qu’ici</translation>
    </message>
    <message>
        <source>Calls ring on all your devices</source>
        <translation>Les appels sonnent sur tous vos appareils</translation>
    </message>
    <message>
        <source>Emergency in a private call</source>
        <translation>Urgence dans un appel individuel</translation>
    </message>
    <message>
        <source>The call&apos;s emergency ended</source>
        <translation>L’urgence de l’appel est terminée</translation>
    </message>
    <message>
        <source>Put the group in emergency</source>
        <translation>A mis le groupe en urgence</translation>
    </message>
    <message>
        <source>Ended the group&apos;s emergency</source>
        <translation>A mis fin à l’urgence du groupe</translation>
    </message>
    <message>
        <source>Declared an imminent peril</source>
        <translation>A déclaré un péril imminent</translation>
    </message>
    <message>
        <source>Ended the imminent peril</source>
        <translation>A mis fin au péril imminent</translation>
    </message>
    <message>
        <source>Sent an emergency alert</source>
        <translation>A envoyé une alerte d’urgence</translation>
    </message>
    <message>
        <source>Emergency alert cancelled</source>
        <translation>Alerte d’urgence annulée</translation>
    </message>
    <message>
        <source>Broadcast ended</source>
        <translation>Fin de diffusion</translation>
    </message>
    <message>
        <source>Broadcast began</source>
        <translation>Début de diffusion</translation>
    </message>
    <message>
        <source>Cleared the emergency of %1 as real</source>
        <translation>A clôturé l’urgence de %1 comme réelle</translation>
    </message>
    <message>
        <source>Cleared the emergency of %1 as false</source>
        <translation>A clôturé l’urgence de %1 comme fausse alerte</translation>
    </message>
    <message>
        <source>Emergency opened</source>
        <translation>Urgence ouverte</translation>
    </message>
    <message>
        <source>Emergency repeated</source>
        <translation>Urgence répétée</translation>
    </message>
    <message>
        <source>Stood down</source>
        <translation>Levée par l’unité</translation>
    </message>
    <message>
        <source>Acknowledged the emergency of %1</source>
        <translation>A acquitté l’urgence de %1</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Qui</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Activité</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
</context>
<context>
    <name>wf::ui::AddressDialog</name>
    <message>
        <source>Give an id such as %1, or a URI such as sip:%1@%2</source>
        <translation>Indiquez un identifiant comme %1, ou une URI comme sip:%1@%2</translation>
    </message>
</context>
<context>
    <name>wf::ui::AnnouncementChooser</name>
    <message>
        <source>Announce on the selection</source>
        <translation>Annonce sur la sélection</translation>
    </message>
    <message>
        <source>Transmit</source>
        <translation>Émettre</translation>
    </message>
    <message>
        <source>Sound files (%1)</source>
        <translation>Fichiers audio (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>wf::ui::Arrangement</name>
    <message>
        <source>The board is locked. Press “Arrange” first.</source>
        <translation>Le tableau est verrouillé. Appuyez d’abord sur «&#xa0;Organiser&#xa0;».</translation>
    </message>
    <message>
        <source>The board is as the site arranged it</source>
        <translation>Le tableau est tel que le site l’a organisé</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Give the page a name</source>
        <translation>Donnez un nom à la page</translation>
    </message>
    <message>
        <source>Another page has this name</source>
        <translation>Une autre page porte ce nom</translation>
    </message>
</context>
<context>
    <name>wf::ui::Board</name>
    <message>
        <source>Add page…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>Réinitialiser…</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Reset the board…</source>
        <translation>Réinitialiser le tableau…</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Organiser</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Verrouiller</translation>
    </message>
    <message>
        <source>Arrange: unlock the board</source>
        <translation>Organiser&#xa0;: déverrouiller le tableau</translation>
    </message>
    <message>
        <source>Lock the board</source>
        <translation>Verrouiller le tableau</translation>
    </message>
    <message>
        <source>Unlock the board, to drag tiles and tabs</source>
        <translation>Déverrouiller le tableau pour déplacer tuiles et onglets</translation>
    </message>
    <message>
        <source>Keep tiles and pages where they are</source>
        <translation>Garder les tuiles et les pages à leur place</translation>
    </message>
    <message>
        <source>Go back to the site&apos;s arrangement</source>
        <translation>Revenir à l’organisation du site</translation>
    </message>
    <message>
        <source>This page is empty.
Drag a tile from another page onto its tab.</source>
        <translation>Cette page est vide.
Faites glisser une tuile d’une autre page sur son onglet.</translation>
    </message>
    <message>
        <source>Waiting for the server…</source>
        <translation>En attente du serveur…</translation>
    </message>
    <message>
        <source>No groups yet.
Open the menu at the top right and choose “Join a group…”.</source>
        <translation>Pas encore de groupe.
Ouvrez le menu en haut à droite et choisissez «&#xa0;Rejoindre un groupe…&#xa0;».</translation>
    </message>
    <message>
        <source>Asking the server for your groups…</source>
        <translation>Demande de vos groupes au serveur…</translation>
    </message>
</context>
<context>
    <name>wf::ui::CallStrip</name>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Answer  F7</source>
        <translation>Répondre  F7</translation>
    </message>
    <message>
        <source>Decline</source>
        <translation>Refuser</translation>
    </message>
    <message>
        <source>Talk on call</source>
        <translation>Parler dans l’appel</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Appel</translation>
    </message>
    <message>
        <source>Decline the call (Shift+F7)</source>
        <translation>Refuser l’appel (Shift+F7)</translation>
    </message>
    <message>
        <source>Make the talk key go to the call again</source>
        <translation>Rediriger l’alternat vers l’appel</translation>
    </message>
    <message>
        <source>End the call (Shift+F7)</source>
        <translation>Terminer l’appel (Shift+F7)</translation>
    </message>
    <message>
        <source>No private call</source>
        <translation>Aucun appel individuel</translation>
    </message>
    <message>
        <source>Calling…</source>
        <translation>Appel en cours…</translation>
    </message>
    <message>
        <source>Ringing there…</source>
        <translation>Sonnerie…</translation>
    </message>
    <message>
        <source>Calling you; answering opens your microphone</source>
        <translation>Vous appelle&#xa0;; répondre ouvre votre micro</translation>
    </message>
    <message>
        <source>Calling you</source>
        <translation>Vous appelle</translation>
    </message>
    <message>
        <source>Ended: %1</source>
        <translation>Terminé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Microphone open</source>
        <translation>Micro ouvert</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>En ligne</translation>
    </message>
    <message>
        <source>Talking: %1</source>
        <translation>Parle&#xa0;: %1</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>Raccrocher</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>wf::ui::ClearDialog</name>
    <message>
        <source>Clear the emergency</source>
        <translation>Clôturer l’urgence</translation>
    </message>
    <message>
        <source>This closes it on every console, and ends the unit&apos;s alert and the group&apos;s emergency.</source>
        <translation>Ceci la clôture sur toutes les consoles, et met fin à l’alerte de l’unité et à l’urgence du groupe.</translation>
    </message>
    <message>
        <source>&amp;Real emergency</source>
        <translation>Urgence &amp;réelle</translation>
    </message>
    <message>
        <source>&amp;False alarm</source>
        <translation>&amp;Fausse alerte</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Note: what happened</source>
        <translation>Note&#xa0;: ce qui s’est passé</translation>
    </message>
    <message>
        <source>Choose real or false first</source>
        <translation>Choisissez d’abord réelle ou fausse</translation>
    </message>
</context>
<context>
    <name>wf::ui::DeleteProfileDialog</name>
    <message>
        <source>Delete the profile</source>
        <translation>Supprimer le profil</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is deleted for good, with its lists, layout and saved password. The journal stays.</source>
        <translation>«&#xa0;%1&#xa0;» est supprimé définitivement, avec ses listes, sa disposition et son mot de passe enregistré. Le journal reste.</translation>
    </message>
    <message>
        <source>Its site stops. A site made with &quot;Host a site&quot; is deleted too, with all its users and their passwords.</source>
        <translation>Son site s’arrête. Un site créé avec «&#xa0;Héberger un site&#xa0;» est aussi supprimé, avec tous ses utilisateurs et leurs mots de passe.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
</context>
<context>
    <name>wf::ui::DialDialog</name>
    <message>
        <source>User id or URI</source>
        <translation>Identifiant ou URI de l’utilisateur</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Appeler</translation>
    </message>
</context>
<context>
    <name>wf::ui::Dialog</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>wf::ui::DirectCall</name>
    <message>
        <source>Listening in</source>
        <translation>Écoute d’ambiance</translation>
    </message>
    <message>
        <source>Being listened to</source>
        <translation>Sous écoute</translation>
    </message>
    <message>
        <source>Emergency ad hoc call</source>
        <translation>Appel ad hoc d’urgence</translation>
    </message>
    <message>
        <source>Ad hoc call</source>
        <translation>Appel ad hoc</translation>
    </message>
    <message>
        <source>Emergency duplex call</source>
        <translation>Appel duplex d’urgence</translation>
    </message>
    <message>
        <source>Duplex call</source>
        <translation>Appel duplex</translation>
    </message>
    <message>
        <source>Emergency private call</source>
        <translation>Appel individuel d’urgence</translation>
    </message>
    <message>
        <source>Private call</source>
        <translation>Appel individuel</translation>
    </message>
</context>
<context>
    <name>wf::ui::EmergencyBanner</name>
    <message>
        <source>Acknowledge  F9</source>
        <translation>Acquitter  F9</translation>
    </message>
    <message>
        <source>Go to group</source>
        <translation>Aller au groupe</translation>
    </message>
    <message>
        <source>Clear…</source>
        <translation>Clôturer…</translation>
    </message>
    <message>
        <source>Emergencies</source>
        <translation>Urgences</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>%1 more, %2 new</source>
        <translation>%1 de plus, %2 nouv.</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>Stop the alarm on every console</source>
        <translation>Arrêter l’alarme sur toutes les consoles</translation>
    </message>
    <message>
        <source>Close this emergency as real or false</source>
        <translation>Clôturer cette urgence comme réelle ou fausse</translation>
    </message>
    <message>
        <source>You are not a member of that group</source>
        <translation>Vous n’êtes pas membre de ce groupe</translation>
    </message>
    <message>
        <source>No open emergencies</source>
        <translation>Aucune urgence en cours</translation>
    </message>
    <message>
        <source>Not connected: new emergencies cannot reach you</source>
        <translation>Non connecté&#xa0;: les nouvelles urgences ne vous parviennent pas</translation>
    </message>
    <message>
        <source>NEW</source>
        <translation>NOUVELLE</translation>
    </message>
</context>
<context>
    <name>wf::ui::EntryWords</name>
    <message>
        <source>Received</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>Transmitted</source>
        <translation>Émis</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Forçage</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Appel</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>Name withheld</source>
        <translation>Nom masqué</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>Pre-empted</source>
        <translation>Préempté</translation>
    </message>
    <message>
        <source>Pre-empted by %1</source>
        <translation>Préempté par %1</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Coupé</translation>
    </message>
    <message>
        <source>Cut off by %1</source>
        <translation>Coupé par %1</translation>
    </message>
    <message>
        <source>Talked too long</source>
        <translation>Temps de parole dépassé</translation>
    </message>
    <message>
        <source>Floor lost</source>
        <translation>Parole perdue</translation>
    </message>
    <message>
        <source>Unheard: muted</source>
        <translation>Non entendu&#xa0;: muet</translation>
    </message>
    <message>
        <source>Unheard: under other speech</source>
        <translation>Non entendu&#xa0;: couvert par une autre voix</translation>
    </message>
    <message>
        <source>Unheard: you were transmitting</source>
        <translation>Non entendu&#xa0;: vous émettiez</translation>
    </message>
    <message>
        <source>Imminent peril</source>
        <translation>Péril imminent</translation>
    </message>
    <message>
        <source>No recording</source>
        <translation>Pas d’enregistrement</translation>
    </message>
    <message>
        <source>Interrupted: the console stopped</source>
        <translation>Interrompu&#xa0;: la console s’est arrêtée</translation>
    </message>
    <message>
        <source>Unheard: no speaker</source>
        <translation>Non entendu&#xa0;: pas de haut-parleur</translation>
    </message>
</context>
<context>
    <name>wf::ui::ExportDialog</name>
    <message>
        <source>Export the log</source>
        <translation>Exporter la main courante</translation>
    </message>
    <message>
        <source>Only what passes the Log&apos;s filter</source>
        <translation>Seulement ce que retient le filtre de la main courante</translation>
    </message>
    <message>
        <source>Cancel export</source>
        <translation>Annuler l’export</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>No export is running</source>
        <translation>Aucun export en cours</translation>
    </message>
    <message>
        <source>Table (CSV)</source>
        <translation>Tableau (CSV)</translation>
    </message>
    <message>
        <source>Recordings (a folder of WAV files)</source>
        <translation>Enregistrements (dossier de fichiers WAV)</translation>
    </message>
    <message>
        <source>ICS 309 communications log (PDF)</source>
        <translation>Main courante ICS 309 (PDF)</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Parcourir…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Du</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Au</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Incident name</source>
        <translation>Nom de l’opération</translation>
    </message>
    <message>
        <source>Radio operator</source>
        <translation>Opérateur radio</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Fonction</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>The Log has no filter set</source>
        <translation>La main courante n’a aucun filtre</translation>
    </message>
    <message>
        <source>Unheard only</source>
        <translation>Non entendus</translation>
    </message>
    <message>
        <source>Only the ICS 309 form has this</source>
        <translation>Seul le formulaire ICS 309 a ce champ</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>The range must end after it begins.</source>
        <translation>La période doit finir après son début.</translation>
    </message>
    <message>
        <source>Choose a folder that exists.</source>
        <translation>Choisissez un dossier qui existe.</translation>
    </message>
    <message>
        <source>%1 exists already. Choose another name.</source>
        <translation>%1 existe déjà. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>An export is running</source>
        <translation>Un export est en cours</translation>
    </message>
    <message>
        <source>Writing %1 of %2…</source>
        <translation>Écriture de %1 sur %2…</translation>
    </message>
    <message>
        <source>Reading the journal…</source>
        <translation>Lecture du journal…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was saved.</source>
        <translation>Annulé. Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>The export failed, and nothing was saved. The console&apos;s notice says why.</source>
        <translation>L’export a échoué et rien n’a été enregistré. L’avis de la console en donne la raison.</translation>
    </message>
</context>
<context>
    <name>wf::ui::FloorList</name>
    <message>
        <source>Cut off</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Talkers</source>
        <translation>Locuteurs</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>File d’attente</translation>
    </message>
</context>
<context>
    <name>wf::ui::FloorModel</name>
    <message>
        <source>Only a group&apos;s talker can be cut off</source>
        <translation>Seul le locuteur d’un groupe peut être coupé</translation>
    </message>
    <message>
        <source>priority %1</source>
        <translation>priorité %1</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Peril</source>
        <translation>Péril</translation>
    </message>
    <message>
        <source>Talking over</source>
        <translation>Superposé</translation>
    </message>
</context>
<context>
    <name>wf::ui::FoundList</name>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Groups and actions found</source>
        <translation>Groupes et actions trouvés</translation>
    </message>
</context>
<context>
    <name>wf::ui::Group</name>
    <message>
        <source>Talking over</source>
        <translation>Superposé</translation>
    </message>
    <message>
        <source>Transmitting</source>
        <translation>Émission</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>À vous</translation>
    </message>
    <message>
        <source>Requesting</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Pre-empted</source>
        <translation>Préempté</translation>
    </message>
    <message>
        <source>Time is up</source>
        <translation>Temps écoulé</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Coupé</translation>
    </message>
    <message>
        <source>Floor lost</source>
        <translation>Parole perdue</translation>
    </message>
</context>
<context>
    <name>wf::ui::GroupPanel</name>
    <message>
        <source>Clear</source>
        <translation>Vider</translation>
    </message>
    <message>
        <source>Pre-empt</source>
        <translation>Préempter</translation>
    </message>
    <message>
        <source>Talk over</source>
        <translation>Superposer</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Peril</source>
        <translation>Péril</translation>
    </message>
    <message>
        <source>Selected group</source>
        <translation>Groupe sélectionné</translation>
    </message>
    <message>
        <source>Clear the queue</source>
        <translation>Vider la file d’attente</translation>
    </message>
    <message>
        <source>Talking</source>
        <translation>À la parole</translation>
    </message>
    <message>
        <source>Nobody is talking</source>
        <translation>Personne ne parle</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>File d’attente</translation>
    </message>
    <message>
        <source>Declare</source>
        <translation>Déclarer</translation>
    </message>
    <message>
        <source>Hold to override</source>
        <translation>Maintenir pour forcer</translation>
    </message>
    <message>
        <source>No group selected</source>
        <translation>Aucun groupe sélectionné</translation>
    </message>
    <message>
        <source>%1 in call</source>
        <translation>%1 en ligne</translation>
    </message>
    <message>
        <source>No roster</source>
        <translation>Aucun participant</translation>
    </message>
    <message>
        <source>The server lists nobody in a group call here</source>
        <translation>Le serveur ne signale ici personne dans un appel de groupe</translation>
    </message>
    <message>
        <source>Show their names</source>
        <translation>Afficher leurs noms</translation>
    </message>
    <message>
        <source>Click a tile, or press 1 to 9</source>
        <translation>Cliquez sur une tuile, ou tapez 1 à 9</translation>
    </message>
    <message>
        <source>This server tells only your own place</source>
        <translation>Ce serveur n’indique que votre rang</translation>
    </message>
    <message>
        <source>This group has no queue</source>
        <translation>Ce groupe n’a pas de file d’attente</translation>
    </message>
    <message>
        <source>Nobody is waiting</source>
        <translation>Personne n’attend</translation>
    </message>
    <message>
        <source>Hold to take the floor from the talker (Shift+Space)</source>
        <translation>Maintenir pour prendre la parole au locuteur (Shift+Space)</translation>
    </message>
    <message>
        <source>Hold to speak while the talker goes on</source>
        <translation>Maintenir pour parler pendant que le locuteur continue</translation>
    </message>
    <message>
        <source>A broadcast is for groups only</source>
        <translation>La diffusion est réservée aux groupes</translation>
    </message>
    <message>
        <source>Hold to speak with nobody able to answer or interrupt</source>
        <translation>Maintenir pour parler sans que personne puisse répondre ni interrompre</translation>
    </message>
    <message>
        <source>Remove everyone from the queue</source>
        <translation>Retirer tout le monde de la file d’attente</translation>
    </message>
    <message>
        <source>Only a group or a private call can be put in emergency</source>
        <translation>Seul un groupe ou un appel individuel peut être mis en urgence</translation>
    </message>
    <message>
        <source>End emergency</source>
        <translation>Fin d’urgence</translation>
    </message>
    <message>
        <source>Declare an emergency, and open your microphone</source>
        <translation>Déclarer une urgence et ouvrir votre micro</translation>
    </message>
    <message>
        <source>An imminent peril is for groups only</source>
        <translation>Le péril imminent est réservé aux groupes</translation>
    </message>
    <message>
        <source>End peril</source>
        <translation>Fin de péril</translation>
    </message>
    <message>
        <source>The group is in emergency, which ranks higher</source>
        <translation>Le groupe est en urgence, ce qui est prioritaire</translation>
    </message>
    <message>
        <source>Declare an imminent peril, and open your microphone</source>
        <translation>Déclarer un péril imminent et ouvrir votre micro</translation>
    </message>
    <message>
        <source>+%1 selected</source>
        <translation>+%1 sélect.</translation>
    </message>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n membre</numerusform>
            <numerusform>%n membres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>up to %n talker(s)</source>
        <translation>
            <numerusform>%n locuteur max.</numerusform>
            <numerusform>%n locuteurs max.</numerusform>
        </translation>
    </message>
    <message>
        <source>any press cuts in</source>
        <translation>prise immédiate</translation>
    </message>
    <message>
        <source>listen only</source>
        <translation>écoute seule</translation>
    </message>
</context>
<context>
    <name>wf::ui::GroupsDialog</name>
    <message>
        <source>Groups of %1</source>
        <translation>Groupes de %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>The server has not told this unit&apos;s groups yet</source>
        <translation>Le serveur n’a pas encore indiqué les groupes de cette unité</translation>
    </message>
    <message>
        <source>A click makes the unit join or leave the group at once.</source>
        <translation>Un clic fait aussitôt rejoindre ou quitter le groupe à l’unité.</translation>
    </message>
</context>
<context>
    <name>wf::ui::Header</name>
    <message>
        <source>All call</source>
        <translation>Appel général</translation>
    </message>
    <message>
        <source>Unpatch</source>
        <translation>Séparer</translation>
    </message>
    <message>
        <source>Catch up · %1</source>
        <translation>Rattraper · %1</translation>
    </message>
    <message>
        <source>Mic</source>
        <translation>Micro</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Principal</translation>
    </message>
    <message>
        <source>Unselect</source>
        <translation>Veille</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>En-tête</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Catch up</source>
        <translation>Rattraper</translation>
    </message>
    <message>
        <source>Stop catching up (F6)</source>
        <translation>Arrêter le rattrapage (F6)</translation>
    </message>
    <message>
        <source>Play what you could not have heard (F6)</source>
        <translation>Écouter ce que vous n’avez pas pu entendre (F6)</translation>
    </message>
    <message>
        <source>as %1</source>
        <translation>alias %1</translation>
    </message>
    <message>
        <source>name withheld</source>
        <translation>nom masqué</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Connected · encrypted</source>
        <translation>Connecté · chiffré</translation>
    </message>
    <message>
        <source>Connected · not encrypted</source>
        <translation>Connecté · non chiffré</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Hors ligne</translation>
    </message>
    <message>
        <source>%1 to everyone</source>
        <translation>%1 à tous</translation>
    </message>
    <message>
        <source>Hold to talk to everyone on the site</source>
        <translation>Maintenir pour parler à tout le site</translation>
    </message>
    <message>
        <source>Patch</source>
        <translation>Fusion</translation>
    </message>
    <message>
        <source>Part %1 again</source>
        <translation>Séparer de nouveau %1</translation>
    </message>
    <message>
        <source>Join the selected groups into one floor</source>
        <translation>Réunir les groupes sélectionnés en un seul</translation>
    </message>
    <message>
        <source>Join a group…</source>
        <translation>Rejoindre un groupe…</translation>
    </message>
    <message>
        <source>Announce…</source>
        <translation>Annonce…</translation>
    </message>
    <message>
        <source>Withhold my name from listeners</source>
        <translation>Masquer mon nom aux auditeurs</translation>
    </message>
    <message>
        <source>Calls ring here only</source>
        <translation>Les appels ne sonnent qu’ici</translation>
    </message>
    <message>
        <source>This server does not offer it</source>
        <translation>Ce serveur ne le propose pas</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Thème sombre</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>Thème clair</translation>
    </message>
    <message>
        <source>Retention…</source>
        <translation>Conservation…</translation>
    </message>
    <message>
        <source>Talk keys…</source>
        <translation>Alternats…</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Se déconnecter</translation>
    </message>
    <message>
        <source>The server lists no functional alias for you</source>
        <translation>Le serveur ne vous propose aucun alias fonctionnel</translation>
    </message>
    <message>
        <source>Functional alias</source>
        <translation>Alias fonctionnel</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
</context>
<context>
    <name>wf::ui::Ics309</name>
    <message>
        <source>Communications Log (ICS 309)</source>
        <translation>Main courante radio (ICS 309)</translation>
    </message>
    <message>
        <source>1. Incident name</source>
        <translation>1. Nom de l’opération</translation>
    </message>
    <message>
        <source>2. Operational period</source>
        <translation>2. Période opérationnelle</translation>
    </message>
    <message>
        <source>From %1 to %2 %3</source>
        <translation>Du %1 au %2 %3</translation>
    </message>
    <message>
        <source>3. Radio operator (name, position)</source>
        <translation>3. Opérateur radio (nom, fonction)</translation>
    </message>
    <message>
        <source>4. Entries</source>
        <translation>4. Entrées</translation>
    </message>
    <message>
        <source>All in the period</source>
        <translation>Toutes celles de la période</translation>
    </message>
    <message>
        <source>Only: %1</source>
        <translation>Seulement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>5. Prepared by</source>
        <translation>5. Établi par</translation>
    </message>
    <message>
        <source>6. Date and time prepared</source>
        <translation>6. Date et heure d’établissement</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
</context>
<context>
    <name>wf::ui::Ics309Job</name>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>%1 n’a pas pu être écrit&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>wf::ui::IncidentModel</name>
    <message>
        <source>%1 in a private call</source>
        <translation>%1 en appel individuel</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Acknowledged by %1</source>
        <translation>Acquittée par %1</translation>
    </message>
    <message>
        <source>Stood down</source>
        <translation>Levée par l’unité</translation>
    </message>
    <message numerus="yes">
        <source>%n repeat(s)</source>
        <translation>
            <numerusform>%n répétition</numerusform>
            <numerusform>%n répétitions</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::JoinDialog</name>
    <message>
        <source>Join a group</source>
        <translation>Rejoindre un groupe</translation>
    </message>
    <message>
        <source>Group id or URI</source>
        <translation>Identifiant ou URI du groupe</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Rejoindre</translation>
    </message>
</context>
<context>
    <name>wf::ui::KeysDialog</name>
    <message>
        <source>Keys</source>
        <translation>Raccourcis clavier</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Space</translation>
    </message>
    <message>
        <source>Hold to talk on the selection</source>
        <translation>Maintenir pour parler sur la sélection</translation>
    </message>
    <message>
        <source>Shift+Space</source>
        <translation>Shift+Space</translation>
    </message>
    <message>
        <source>Hold to pre-empt the talker</source>
        <translation>Maintenir pour préempter le locuteur</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Stop transmitting everywhere, and stop a replay</source>
        <translation>Cesser toute émission et arrêter une réécoute</translation>
    </message>
    <message>
        <source>1 to 9</source>
        <translation>1 à 9</translation>
    </message>
    <message>
        <source>Select a tile; with Ctrl, add it</source>
        <translation>Sélectionner une tuile&#xa0;; avec Ctrl, l’ajouter</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+clic</translation>
    </message>
    <message>
        <source>Add a tile or unit to the selection, or take it out</source>
        <translation>Ajouter une tuile ou une unité à la sélection, ou l’en retirer</translation>
    </message>
    <message>
        <source>F1 to F3, F4</source>
        <translation>F1 à F3, F4</translation>
    </message>
    <message>
        <source>Send an alert tone; turn the marker on or off</source>
        <translation>Émettre un bip d’alerte&#xa0;; activer ou désactiver la balise</translation>
    </message>
    <message>
        <source>F5, F6</source>
        <translation>F5, F6</translation>
    </message>
    <message>
        <source>Replay the last burst; catch up</source>
        <translation>Réécouter la dernière émission&#xa0;; rattraper</translation>
    </message>
    <message>
        <source>F7</source>
        <translation>F7</translation>
    </message>
    <message>
        <source>Answer the call</source>
        <translation>Répondre à l’appel</translation>
    </message>
    <message>
        <source>Shift+F7</source>
        <translation>Shift+F7</translation>
    </message>
    <message>
        <source>Decline the call, or hang up</source>
        <translation>Refuser l’appel, ou raccrocher</translation>
    </message>
    <message>
        <source>F9</source>
        <translation>F9</translation>
    </message>
    <message>
        <source>Acknowledge the emergency</source>
        <translation>Acquitter l’urgence</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Find a unit, group or action</source>
        <translation>Chercher une unité, un groupe ou une action</translation>
    </message>
    <message>
        <source>Tab, Enter</source>
        <translation>Tab, Enter</translation>
    </message>
    <message>
        <source>Move to a control, and press or hold it</source>
        <translation>Aller à une commande, puis l’actionner ou la maintenir</translation>
    </message>
    <message>
        <source>Shift+F10</source>
        <translation>Shift+F10</translation>
    </message>
    <message>
        <source>Open the menu of the tile or page in focus</source>
        <translation>Ouvrir le menu de la tuile ou de la page active</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+flèches</translation>
    </message>
    <message>
        <source>Move the tile or page, if the board is unlocked</source>
        <translation>Déplacer la tuile ou la page, si le tableau est déverrouillé</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Delete</translation>
    </message>
    <message>
        <source>Cut off or remove the unit in focus</source>
        <translation>Couper ou retirer l’unité active</translation>
    </message>
    <message>
        <source>+, −, End</source>
        <translation>+, −, End</translation>
    </message>
    <message>
        <source>Set a tile&apos;s volume; zoom the timeline, return to now</source>
        <translation>Volume de la tuile&#xa0;; zoom de la chronologie, retour au présent</translation>
    </message>
    <message>
        <source>?</source>
        <translation>?</translation>
    </message>
    <message>
        <source>Show this list</source>
        <translation>Afficher cette liste</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>wf::ui::ListenDialog</name>
    <message>
        <source>Listen in</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>This opens the microphone of %1, who gets no sign of it.</source>
        <translation>Ceci ouvre le micro de %1, sans aucun signe de son côté.</translation>
    </message>
    <message>
        <source>The server logs every use, with your name and the time.</source>
        <translation>Le serveur consigne chaque usage, avec votre nom et l’heure.</translation>
    </message>
</context>
<context>
    <name>wf::ui::LogModel</name>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Qui</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
</context>
<context>
    <name>wf::ui::LogPanel</name>
    <message>
        <source>Unheard only</source>
        <translation>Non entendus</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Main courante</translation>
    </message>
    <message>
        <source>Search the log</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Kind of entry</source>
        <translation>Type d’entrée</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Tous types</translation>
    </message>
    <message>
        <source>Save a time range as a table, as recordings or as an ICS 309 form</source>
        <translation>Enregistrer une période en tableau, en enregistrements ou en formulaire ICS 309</translation>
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
        <translation>Émettre une phrase de test</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avis</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>You can neither hear nor be heard: %1</source>
        <translation>Vous n’entendez rien et on ne vous entend pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>You cannot hear speech or alarms: %1</source>
        <translation>Vous n’entendez ni la voix ni les alarmes&#xa0;: %1</translation>
    </message>
    <message>
        <source>You cannot be heard: %1</source>
        <translation>On ne vous entend pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>Transmit a recording on the selected group</source>
        <translation>Émettre un enregistrement sur le groupe sélectionné</translation>
    </message>
</context>
<context>
    <name>wf::ui::PageNameDialog</name>
    <message>
        <source>Add a page</source>
        <translation>Ajouter une page</translation>
    </message>
    <message>
        <source>Rename the page</source>
        <translation>Renommer la page</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Drag a tile onto the page&apos;s tab to move it there.</source>
        <translation>Faites glisser une tuile sur l’onglet de la page pour l’y déplacer.</translation>
    </message>
</context>
<context>
    <name>wf::ui::PageTabs</name>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>“All” always comes first and holds every group</source>
        <translation>«&#xa0;Tous&#xa0;» vient toujours en premier et contient tous les groupes</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Move left</source>
        <translation>Vers la gauche</translation>
    </message>
    <message>
        <source>It is the first page</source>
        <translation>C’est la première page</translation>
    </message>
    <message>
        <source>Move right</source>
        <translation>Vers la droite</translation>
    </message>
    <message>
        <source>It is the last page</source>
        <translation>C’est la dernière page</translation>
    </message>
    <message>
        <source>Remove the page</source>
        <translation>Retirer la page</translation>
    </message>
    <message>
        <source>Add page…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Reset the board…</source>
        <translation>Réinitialiser le tableau…</translation>
    </message>
    <message>
        <source>Unlock the board</source>
        <translation>Déverrouiller le tableau</translation>
    </message>
    <message>
        <source>Lock the board</source>
        <translation>Verrouiller le tableau</translation>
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
        <translation>Nouveau…</translation>
    </message>
    <message>
        <source>Add a profile</source>
        <translation>Ajouter un profil</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Rename this profile</source>
        <translation>Renommer ce profil</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>Delete this profile</source>
        <translation>Supprimer ce profil</translation>
    </message>
    <message>
        <source>New profile</source>
        <translation>Nouveau profil</translation>
    </message>
    <message>
        <source>Rename the profile</source>
        <translation>Renommer le profil</translation>
    </message>
</context>
<context>
    <name>wf::ui::ProfileNameDialog</name>
    <message>
        <source>Name of the profile</source>
        <translation>Nom du profil</translation>
    </message>
    <message>
        <source>A profile has its own server, user, lists, groups and window layout.</source>
        <translation>Un profil a son serveur, son utilisateur, ses listes, ses groupes et sa disposition de fenêtre.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Another profile has this name</source>
        <translation>Un autre profil porte ce nom</translation>
    </message>
    <message>
        <source>Type a name</source>
        <translation>Saisissez un nom</translation>
    </message>
</context>
<context>
    <name>wf::ui::RecallPanel</name>
    <message>
        <source>Click a burst to replay it · wheel zooms · drag pans</source>
        <translation>Clic&#xa0;: réécoute · molette&#xa0;: zoom · glisser&#xa0;: défile</translation>
    </message>
    <message>
        <source>Back to now</source>
        <translation>Retour au présent</translation>
    </message>
    <message>
        <source>Dismiss unheard</source>
        <translation>Tout ignorer</translation>
    </message>
    <message>
        <source>Timeline, log and activity</source>
        <translation>Chronologie, main courante et activité</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Main courante</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Activité</translation>
    </message>
    <message>
        <source>Catching up: %1</source>
        <translation>Rattrapage&#xa0;: %1</translation>
    </message>
    <message>
        <source>Replaying: %1</source>
        <translation>Réécoute&#xa0;: %1</translation>
    </message>
    <message>
        <source>Esc stops</source>
        <translation>Esc arrête</translation>
    </message>
    <message>
        <source>Count every unheard burst as dealt with</source>
        <translation>Considérer comme traitées toutes les émissions non entendues</translation>
    </message>
</context>
<context>
    <name>wf::ui::ResetBoardDialog</name>
    <message>
        <source>Reset the board</source>
        <translation>Réinitialiser le tableau</translation>
    </message>
    <message>
        <source>Every tile goes back to where the site puts it, and the pages that you added are removed.</source>
        <translation>Chaque tuile retourne à la place prévue par le site, et les pages que vous avez ajoutées sont retirées.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
</context>
<context>
    <name>wf::ui::RetentionDialog</name>
    <message>
        <source>Retention</source>
        <translation>Conservation</translation>
    </message>
    <message>
        <source>When either limit is passed, the oldest entries and their recordings are deleted for good.</source>
        <translation>Dès qu’une limite est dépassée, les entrées les plus anciennes et leurs enregistrements sont supprimés définitivement.</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>Megabytes</source>
        <translation>Mégaoctets</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
</context>
<context>
    <name>wf::ui::Rights</name>
    <message>
        <source>Not connected to the server yet</source>
        <translation>Pas encore connecté au serveur</translation>
    </message>
    <message>
        <source>Offline: %1</source>
        <translation>Hors ligne&#xa0;: %1</translation>
    </message>
    <message>
        <source>No call is connected</source>
        <translation>Aucun appel n’est établi</translation>
    </message>
    <message>
        <source>You have not joined %1</source>
        <translation>Vous n’avez pas rejoint %1</translation>
    </message>
    <message>
        <source>You are only listening to %1</source>
        <translation>Vous ne faites qu’écouter %1</translation>
    </message>
    <message>
        <source>Your microphone is already open</source>
        <translation>Votre micro est déjà ouvert</translation>
    </message>
    <message>
        <source>Talking over is for groups only</source>
        <translation>La superposition est réservée aux groupes</translation>
    </message>
    <message>
        <source>You may only listen on %1</source>
        <translation>Vous êtes en écoute seule sur %1</translation>
    </message>
    <message>
        <source>Your priority is too low to override a talker</source>
        <translation>Votre priorité est trop basse pour passer avant un locuteur</translation>
    </message>
    <message>
        <source>%1 does not allow talking over</source>
        <translation>%1 n’autorise pas la superposition</translation>
    </message>
    <message>
        <source>Select a group first</source>
        <translation>Sélectionnez d’abord un groupe</translation>
    </message>
    <message>
        <source>%1 has no queue</source>
        <translation>%1 n’a pas de file d’attente</translation>
    </message>
    <message>
        <source>You have already asked for the floor</source>
        <translation>Vous avez déjà demandé la parole</translation>
    </message>
    <message>
        <source>A user whose name is withheld cannot be singled out</source>
        <translation>Un utilisateur au nom masqué ne peut pas être désigné</translation>
    </message>
    <message>
        <source>%1 outranks you</source>
        <translation>%1 est prioritaire sur vous</translation>
    </message>
    <message>
        <source>Only a supervisor may overrule an emergency</source>
        <translation>Seul un superviseur peut passer outre une urgence</translation>
    </message>
    <message>
        <source>Only a group&apos;s queue can be cleared</source>
        <translation>Seule la file d’attente d’un groupe peut être vidée</translation>
    </message>
    <message>
        <source>Nobody is waiting</source>
        <translation>Personne n’attend</translation>
    </message>
    <message>
        <source>Only a dispatcher or a supervisor may do this</source>
        <translation>Réservé aux régulateurs et aux superviseurs</translation>
    </message>
    <message>
        <source>You are already in a call</source>
        <translation>Vous êtes déjà en appel</translation>
    </message>
    <message>
        <source>You may not make private calls</source>
        <translation>Vous ne pouvez pas passer d’appel individuel</translation>
    </message>
    <message>
        <source>You may not force an answer</source>
        <translation>Vous ne pouvez pas forcer le décroché</translation>
    </message>
    <message>
        <source>Select a unit first</source>
        <translation>Sélectionnez d’abord une unité</translation>
    </message>
    <message>
        <source>%1 is offline</source>
        <translation>%1 est hors ligne</translation>
    </message>
    <message>
        <source>All of these units are offline</source>
        <translation>Toutes ces unités sont hors ligne</translation>
    </message>
    <message>
        <source>You do not have the right to listen in</source>
        <translation>Vous n’avez pas droit à l’écoute d’ambiance</translation>
    </message>
    <message>
        <source>Select one unit</source>
        <translation>Sélectionnez une seule unité</translation>
    </message>
    <message>
        <source>Only a radio can be listened to</source>
        <translation>Seule une radio peut être écoutée</translation>
    </message>
    <message>
        <source>Select two or more groups with Ctrl+click</source>
        <translation>Sélectionnez au moins deux groupes avec Ctrl+clic</translation>
    </message>
    <message>
        <source>%1 is already in %2</source>
        <translation>%1 fait déjà partie de %2</translation>
    </message>
    <message>
        <source>No journal is being kept</source>
        <translation>Aucun journal n’est tenu</translation>
    </message>
    <message>
        <source>Nothing is being recorded: %1</source>
        <translation>Rien n’est enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>You have missed nothing</source>
        <translation>Vous n’avez rien manqué</translation>
    </message>
</context>
<context>
    <name>wf::ui::Settings</name>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
</context>
<context>
    <name>wf::ui::SignInWindow</name>
    <message>
        <source>Dispatcher console for MCPTT</source>
        <translation>Console de régulation MCPTT</translation>
    </message>
    <message>
        <source>Remember the password</source>
        <translation>Mémoriser le mot de passe</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Essayer la démo</translation>
    </message>
    <message>
        <source>Host a site…</source>
        <translation>Héberger un site…</translation>
    </message>
    <message>
        <source>Sign in to Watchfloor</source>
        <translation>Connexion à Watchfloor</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serveur</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>It is kept in the desktop&apos;s keychain, if there is one</source>
        <translation>Il est gardé dans le trousseau du bureau, s’il y en a un</translation>
    </message>
    <message>
        <source>No server? The demo brings its own, or this computer can be one.</source>
        <translation>Pas de serveur&#xa0;? La démo a le sien, ou cet ordinateur peut en être un.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Langue du système</translation>
    </message>
    <message>
        <source>It takes effect at the next start.</source>
        <translation>Prend effet au prochain démarrage.</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Cet ordinateur</translation>
    </message>
    <message>
        <source>Taken from the site file</source>
        <translation>Tiré du fichier du site</translation>
    </message>
    <message>
        <source>This profile hosts a site of its own</source>
        <translation>Ce profil héberge son propre site</translation>
    </message>
    <message>
        <source>Signing in…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Host the site and sign in</source>
        <translation>Héberger le site et se connecter</translation>
    </message>
</context>
<context>
    <name>wf::ui::Situation</name>
    <message>
        <source>Denied</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Emergency alert</source>
        <translation>Alerte</translation>
    </message>
    <message>
        <source>Imminent peril</source>
        <translation>Péril imminent</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Name withheld</source>
        <translation>Nom masqué</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Appel</translation>
    </message>
    <message>
        <source>Call with %1</source>
        <translation>Appel avec %1</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Vous</translation>
    </message>
    <message>
        <source>%1 and others</source>
        <translation>%1 et d’autres</translation>
    </message>
    <message>
        <source>Patch %1</source>
        <translation>Fusion %1</translation>
    </message>
    <message>
        <source>The call was abandoned: no answer from %1</source>
        <translation>L’appel a été abandonné&#xa0;: pas de réponse de %1</translation>
    </message>
    <message>
        <source>The call goes ahead with no answer from %1</source>
        <translation>L’appel se poursuit sans réponse de %1</translation>
    </message>
</context>
<context>
    <name>wf::ui::TalkKey</name>
    <message>
        <source>Hold to talk to %1</source>
        <translation>Maintenir pour parler à %1</translation>
    </message>
    <message>
        <source>Hold to talk on %1</source>
        <translation>Maintenir pour parler sur %1</translation>
    </message>
    <message>
        <source>Cannot talk</source>
        <translation>Impossible de parler</translation>
    </message>
    <message>
        <source>Talk on %1</source>
        <translation>Parler sur %1</translation>
    </message>
    <message numerus="yes">
        <source>Talk on %n group(s)</source>
        <translation>
            <numerusform>Parler sur %n groupe</numerusform>
            <numerusform>Parler sur %n groupes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: heard on %2</source>
        <translation>%1&#xa0;: entendu sur %2</translation>
    </message>
    <message>
        <source>to the whole group, not to your call</source>
        <translation>à tout le groupe, pas à votre appel</translation>
    </message>
    <message>
        <source>hold here, or hold Space</source>
        <translation>maintenir ici, ou maintenir Space</translation>
    </message>
    <message>
        <source>No key is needed in this call</source>
        <translation>Aucun alternat n’est nécessaire dans cet appel</translation>
    </message>
    <message>
        <source>Microphone open</source>
        <translation>Micro ouvert</translation>
    </message>
    <message>
        <source>to %1 until you hang up</source>
        <translation>vers %1 jusqu’à ce que vous raccrochiez</translation>
    </message>
    <message>
        <source>Talk to %1</source>
        <translation>Parler à %1</translation>
    </message>
    <message>
        <source>no group hears you</source>
        <translation>aucun groupe ne vous entend</translation>
    </message>
    <message>
        <source>Requesting</source>
        <translation>Demande</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>à %1</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>sur %1</translation>
    </message>
    <message>
        <source>hold now to talk %1</source>
        <translation>maintenez pour parler %1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
</context>
<context>
    <name>wf::ui::TileDelegate</name>
    <message>
        <source>Selected</source>
        <translation>Sélectionné</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Balise</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Muet</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Réécouter</translation>
    </message>
</context>
<context>
    <name>wf::ui::TileModel</name>
    <message>
        <source>Selected</source>
        <translation>Sélectionné</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Balise</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Muet</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Hors ligne</translation>
    </message>
    <message>
        <source>Not joined</source>
        <translation>Non rejoint</translation>
    </message>
    <message>
        <source>Right-click to join</source>
        <translation>Clic droit pour rejoindre</translation>
    </message>
    <message>
        <source>Receiving</source>
        <translation>Réception</translation>
    </message>
    <message numerus="yes">
        <source>%n talker(s)</source>
        <translation>
            <numerusform>%n locuteur</numerusform>
            <numerusform>%n locuteurs</numerusform>
        </translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Last: %1, %2</source>
        <translation>Dernier&#xa0;: %1, %2</translation>
    </message>
    <message>
        <source>Nothing heard yet</source>
        <translation>Rien entendu</translation>
    </message>
    <message>
        <source>Hold the bolt to talk</source>
        <translation>Maintenir l’éclair pour parler</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pause</translation>
    </message>
    <message>
        <source>%1 missed</source>
        <translation>Manqué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Queue %1</source>
        <translation>Attente&#xa0;: %1</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>Écoute seule</translation>
    </message>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n membre</numerusform>
            <numerusform>%n membres</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::TileView</name>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Hold to talk on %1</source>
        <translation>Maintenir pour parler sur %1</translation>
    </message>
    <message>
        <source>Volume %1 %</source>
        <translation>Volume %1 %</translation>
    </message>
    <message>
        <source>A muted group is still heard in an emergency</source>
        <translation>Un groupe muet reste audible en cas d’urgence</translation>
    </message>
    <message>
        <source>Replay the last burst on %1</source>
        <translation>Réécouter la dernière émission sur %1</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>One place earlier</source>
        <translation>Avancer d’une place</translation>
    </message>
    <message>
        <source>It is the first tile</source>
        <translation>C’est la première tuile</translation>
    </message>
    <message>
        <source>One place later</source>
        <translation>Reculer d’une place</translation>
    </message>
    <message>
        <source>It is the last tile</source>
        <translation>C’est la dernière tuile</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Vers %1</translation>
    </message>
    <message>
        <source>It is on this page</source>
        <translation>Elle est sur cette page</translation>
    </message>
    <message>
        <source>Unmute</source>
        <translation>Rétablir le son</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Rendre muet</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Plus fort</translation>
    </message>
    <message>
        <source>It is at full volume</source>
        <translation>Le volume est au maximum</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Moins fort</translation>
    </message>
    <message>
        <source>It is silent</source>
        <translation>Le volume est à zéro</translation>
    </message>
    <message>
        <source>Replay the last burst</source>
        <translation>Réécouter la dernière émission</translation>
    </message>
    <message>
        <source>Resume speech</source>
        <translation>Reprendre la réception</translation>
    </message>
    <message>
        <source>Pause speech</source>
        <translation>Suspendre la réception</translation>
    </message>
    <message>
        <source>Join the queue</source>
        <translation>Entrer dans la file d’attente</translation>
    </message>
    <message>
        <source>Ask my position</source>
        <translation>Demander mon rang</translation>
    </message>
    <message>
        <source>You are not in the queue</source>
        <translation>Vous n’êtes pas dans la file d’attente</translation>
    </message>
    <message>
        <source>End my alert</source>
        <translation>Terminer mon alerte</translation>
    </message>
    <message>
        <source>Raise alert</source>
        <translation>Déclencher une alerte</translation>
    </message>
    <message>
        <source>Leave %1</source>
        <translation>Quitter %1</translation>
    </message>
    <message>
        <source>Join %1</source>
        <translation>Rejoindre %1</translation>
    </message>
</context>
<context>
    <name>wf::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>The Log lists the same bursts</source>
        <translation>La main courante liste les mêmes émissions</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Appels</translation>
    </message>
    <message>
        <source>Nobody has spoken lately. Zoom out or drag to look back.</source>
        <translation>Personne n’a parlé récemment. Dézoomez ou faites glisser pour remonter le temps.</translation>
    </message>
    <message>
        <source>Nobody spoke in this time</source>
        <translation>Personne n’a parlé sur cette période</translation>
    </message>
    <message>
        <source>You</source>
        <translation>Vous</translation>
    </message>
    <message>
        <source>lost to %1</source>
        <translation>cédé à %1</translation>
    </message>
</context>
<context>
    <name>wf::ui::ToneKeys</name>
    <message>
        <source>Marker</source>
        <translation>Balise</translation>
    </message>
    <message>
        <source>Tone %1</source>
        <translation>Bip %1</translation>
    </message>
    <message>
        <source>T%1</source>
        <comment>short for Tone</comment>
        <translation>B%1</translation>
    </message>
    <message>
        <source>Transmit a steady tone (F1)</source>
        <translation>Émettre un bip continu (F1)</translation>
    </message>
    <message>
        <source>Transmit a high-low tone (F2)</source>
        <translation>Émettre un bip à deux tons (F2)</translation>
    </message>
    <message>
        <source>Transmit a pulsed tone (F3)</source>
        <translation>Émettre un bip pulsé (F3)</translation>
    </message>
    <message>
        <source>End the channel marker (F4)</source>
        <translation>Arrêter la balise de canal (F4)</translation>
    </message>
    <message>
        <source>A marker is for groups only</source>
        <translation>La balise est réservée aux groupes</translation>
    </message>
    <message>
        <source>Transmit a short tone every ten seconds while nobody talks (F4)</source>
        <translation>Émettre un bip court toutes les dix secondes quand personne ne parle (F4)</translation>
    </message>
</context>
<context>
    <name>wf::ui::TrustDialog</name>
    <message>
        <source>Trust this server?</source>
        <translation>Faire confiance à ce serveur&#xa0;?</translation>
    </message>
    <message>
        <source>The server&apos;s certificate has changed</source>
        <translation>Le certificat du serveur a changé</translation>
    </message>
    <message>
        <source>%1 does not have the certificate that you trusted. Someone may be posing as the server, to listen in or to speak in its name. Your password has not been used.</source>
        <translation>%1 n’a pas le certificat auquel vous avez fait confiance. Quelqu’un se fait peut-être passer pour le serveur, pour écouter ou parler en son nom. Votre mot de passe n’a pas été utilisé.</translation>
    </message>
    <message>
        <source>Do not go on unless whoever runs the server tells you that they replaced the certificate, and reads you this new fingerprint.</source>
        <translation>Ne continuez que si le responsable du serveur vous confirme avoir remplacé le certificat et vous lit cette nouvelle empreinte.</translation>
    </message>
    <message>
        <source>Trusted until now</source>
        <translation>Approuvée jusqu’ici</translation>
    </message>
    <message>
        <source>No authority vouches for the certificate of %1. Ask whoever runs the server to read out its fingerprint, and go on only if it is this one. You are asked only once.</source>
        <translation>Aucune autorité ne garantit le certificat de %1. Demandez au responsable du serveur de vous lire son empreinte, et ne continuez que si c’est celle-ci. La question n’est posée qu’une fois.</translation>
    </message>
    <message>
        <source>New fingerprint</source>
        <translation>Nouvelle empreinte</translation>
    </message>
    <message>
        <source>Fingerprint</source>
        <translation>Empreinte</translation>
    </message>
    <message>
        <source>Trust the new certificate</source>
        <translation>Approuver le nouveau certificat</translation>
    </message>
    <message>
        <source>Trust and sign in</source>
        <translation>Approuver et se connecter</translation>
    </message>
    <message>
        <source>I was read this very fingerprint</source>
        <translation>On m’a lu exactement cette empreinte</translation>
    </message>
    <message>
        <source>Compare the fingerprint first, and tick the box</source>
        <translation>Comparez d’abord l’empreinte, puis cochez la case</translation>
    </message>
</context>
<context>
    <name>wf::ui::UnitActions</name>
    <message>
        <source>Listen in…</source>
        <translation>Écouter…</translation>
    </message>
    <message>
        <source>Groups…</source>
        <translation>Groupes…</translation>
    </message>
    <message>
        <source>Selected units</source>
        <translation>Unités sélectionnées</translation>
    </message>
    <message>
        <source>Other kinds of call</source>
        <translation>Autres types d’appel</translation>
    </message>
    <message>
        <source>Private call</source>
        <translation>Appel individuel</translation>
    </message>
    <message>
        <source>Ad hoc call</source>
        <translation>Appel ad hoc</translation>
    </message>
    <message>
        <source>Private call…</source>
        <translation>Appel individuel…</translation>
    </message>
    <message>
        <source>Type whom to call</source>
        <translation>Saisir qui appeler</translation>
    </message>
    <message>
        <source>Call %1</source>
        <translation>Appeler %1</translation>
    </message>
    <message>
        <source>Select one unit</source>
        <translation>Sélectionnez une seule unité</translation>
    </message>
    <message>
        <source>Hear what goes on around the unit</source>
        <translation>Entendre ce qui se passe autour de l’unité</translation>
    </message>
    <message>
        <source>See and change the groups that the unit has joined</source>
        <translation>Voir et modifier les groupes que l’unité a rejoints</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Faire sonner</translation>
    </message>
    <message>
        <source>Answer automatically</source>
        <translation>Décroché automatique</translation>
    </message>
    <message>
        <source>Force an answer</source>
        <translation>Forcer le décroché</translation>
    </message>
    <message>
        <source>Full duplex</source>
        <translation>Duplex intégral</translation>
    </message>
    <message>
        <source>Ask for the first floor</source>
        <translation>Demander à parler en premier</translation>
    </message>
    <message>
        <source>Emergency private call</source>
        <translation>Appel individuel d’urgence</translation>
    </message>
    <message>
        <source>Call someone else…</source>
        <translation>Appeler quelqu’un d’autre…</translation>
    </message>
</context>
<context>
    <name>wf::ui::UnitModel</name>
    <message>
        <source>Queued %1</source>
        <translation>Attente %1</translation>
    </message>
    <message>
        <source>Talking</source>
        <translation>Parle</translation>
    </message>
    <message>
        <source>Listened to</source>
        <translation>Écoutée</translation>
    </message>
    <message>
        <source>In your call</source>
        <translation>En appel</translation>
    </message>
    <message>
        <source>Emergency</source>
        <translation>Urgence</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Listed</source>
        <translation>Listée</translation>
    </message>
    <message>
        <source>Heard</source>
        <translation>Entendue</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Hors ligne</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Disponible</translation>
    </message>
    <message numerus="yes">
        <source>%n device(s)</source>
        <translation>
            <numerusform>%n appareil</numerusform>
            <numerusform>%n appareils</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wf::ui::UnitPanel</name>
    <message>
        <source>Units</source>
        <translation>Unités</translation>
    </message>
    <message>
        <source>Find a unit, group or action</source>
        <translation>Chercher une unité, un groupe ou une action</translation>
    </message>
    <message>
        <source>Unit, group, action  Ctrl+K</source>
        <translation>Rechercher  Ctrl+K</translation>
    </message>
    <message>
        <source>No unit matches</source>
        <translation>Aucune unité ne correspond</translation>
    </message>
    <message>
        <source>Units appear here once they are heard</source>
        <translation>Les unités apparaissent ici dès qu’elles sont entendues</translation>
    </message>
</context>
<context>
    <name>wf::ui::Wording</name>
    <message>
        <source>yyyy-MM-dd</source>
        <comment>how a date is written; keep the letters</comment>
        <translation>dd/MM/yyyy</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>reste %1</translation>
    </message>
    <message>
        <source>%1 s ago</source>
        <translation>il y a %1 s</translation>
    </message>
    <message>
        <source>%1 min ago</source>
        <translation>il y a %1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min ago</source>
        <translation>il y a %1 h %2 min</translation>
    </message>
    <message>
        <source>you are next</source>
        <translation>rang 1</translation>
    </message>
    <message>
        <source>you are 2nd</source>
        <translation>rang 2</translation>
    </message>
    <message>
        <source>you are 3rd</source>
        <translation>rang 3</translation>
    </message>
    <message>
        <source>you are no. %1</source>
        <translation>rang %1</translation>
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
        <translation>%1 O</translation>
    </message>
    <message>
        <source>%1 E</source>
        <translation>%1 E</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Superviseur</translation>
    </message>
    <message>
        <source>Dispatcher</source>
        <translation>Régulateur</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Radio</translation>
    </message>
</context>
</TS>
