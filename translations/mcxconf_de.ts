<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<extra-notice>Model-translated, and not reviewed by a native speaker.</extra-notice>
<context>
<name>mcx</name>
<message>
<source>%1 emergency call</source>
<translation>%1-Notruf</translation>
</message>
<message>
<source>%1 emergency alert</source>
<translation>%1-Notfallalarm</translation>
</message>
<message>
<source>%1 imminent-peril call</source>
<translation>%1-Gefahrenruf</translation>
</message>
<message>
<source>%1 private emergency call</source>
<translation>%1-Einzelnotruf</translation>
</message>
<message>
<source>%1 off-network use</source>
<translation>%1-Direktbetrieb</translation>
</message>
<message>
<source>It also needs the permission %1. Turn that on in the profile</source>
<translation>Dazu ist auch die Berechtigung %1 nötig. Schalten Sie sie im Profil ein</translation>
</message>
<message>
<source>The device model %1 keeps %2 from the handset. Give it its leaf in the model, or take the ability out of the profile</source>
<translation>Das Gerätemodell %1 hält %2 vom Endgerät fern. Geben Sie dem Wert im Modell sein Blatt, oder nehmen Sie die Fähigkeit aus dem Profil</translation>
</message>
<message>
<source>The profile's %1 lacks %2. Set it, or take the permission away</source>
<translation>Im Profil fehlt bei %1 der Wert %2. Setzen Sie ihn, oder entziehen Sie die Berechtigung</translation>
</message>
<message>
<source>The profile has no %1. Set it, or take the permission away</source>
<translation>Im Profil fehlt %1. Tragen Sie das ein, oder entziehen Sie die Berechtigung</translation>
</message>
<message>
<source>It goes to the selected group, and none of the profile's groups takes it. Allow it in those groups, or use a dedicated group</source>
<translation>Das Ziel ist die gewählte Gruppe, und keine Gruppe des Profils lässt das zu. Erlauben Sie es in diesen Gruppen, oder legen Sie eine feste Gruppe fest</translation>
</message>
<message>
<source>It goes to the user themself. Give this user another contact</source>
<translation>Das Ziel ist der Benutzer selbst. Geben Sie ihm einen anderen Kontakt</translation>
</message>
<message>
<source>No client can use %1 as the target's %2. Correct it</source>
<translation>Kein Client kann %1 als %2 des Ziels verwenden. Korrigieren Sie den Wert</translation>
</message>
<message>
<source>The workspace has no group of the domain of %1, so that group cannot be checked. Correct the name, or add its document</source>
<translation>Der Arbeitsbereich hat keine Gruppe aus der Domäne von %1, daher lässt sich diese Gruppe nicht prüfen. Korrigieren Sie den Namen, oder fügen Sie ihr Dokument hinzu</translation>
</message>
<message>
<source>There is no group %1. Correct the name, or add the group</source>
<translation>Es gibt keine Gruppe %1. Korrigieren Sie den Namen, oder fügen Sie die Gruppe hinzu</translation>
</message>
<message>
<source>The group %1 has no %2. Give it one, or take the group off the off-network list</source>
<translation>Der Gruppe %1 fehlt %2. Tragen Sie den Wert ein, oder nehmen Sie die Gruppe aus der Liste für den Direktbetrieb</translation>
</message>
<message>
<source>The group %1 has the same %2 as %3. Give each group its own</source>
<translation>Die Gruppe %1 hat bei %2 denselben Wert wie %3. Geben Sie jeder Gruppe einen eigenen</translation>
</message>
<message>
<source>Dial *#06# on the handset to see it</source>
<translation>Wählen Sie *#06# auf dem Endgerät, um sie zu sehen</translation>
</message>
<message>
<source>Save as a file…</source>
<translation>Als Datei speichern…</translation>
</message>
<message>
<source>It came with an account…</source>
<translation>Werkskonto…</translation>
</message>
<message>
<source>Account</source>
<translation>Konto</translation>
</message>
<message>
<source>Enter the handset's IMEI to see its account.</source>
<translation>Geben Sie die IMEI des Endgeräts ein, um sein Konto zu sehen.</translation>
</message>
<message>
<source>Name: %1
Password: %2
Nonce (base64): %3</source>
<translation>Name: %1
Passwort: %2
Nonce (base64): %3</translation>
</message>
<message>
<source>Server ID: %1
Authentication: %2</source>
<translation>Server-ID: %1
Authentifizierung: %2</translation>
</message>
<message>
<source>The handset logs in with</source>
<translation>Das Endgerät meldet sich an mit</translation>
</message>
<message>
<source>The server logs in with</source>
<translation>Der Server meldet sich an mit</translation>
</message>
<message>
<source>Anyone who sees this can configure this handset.</source>
<translation>Wer dies sieht, kann dieses Endgerät konfigurieren.</translation>
</message>
<message>
<source>The form that the handset takes:</source>
<translation>Das Format, das das Endgerät annimmt:</translation>
</message>
<message>
<source>DM bootstrap message</source>
<translation>DM-Bootstrap-Nachricht</translation>
</message>
<message>
<source>CA certificate</source>
<translation>CA-Zertifikat</translation>
</message>
<message>
<source>Save</source>
<translation>Speichern</translation>
</message>
<message>
<source>Factory account of %1</source>
<translation>Werkskonto von %1</translation>
</message>
<message>
<source>Use it</source>
<translation>Verwenden</translation>
</message>
<message>
<source>From a file</source>
<translation>Aus einer Datei</translation>
</message>
<message>
<source>Or type what the maker's sheet says.</source>
<translation>Oder geben Sie die Angaben des Herstellers ein.</translation>
</message>
<message>
<source>Device ID</source>
<translation>Geräte-ID</translation>
</message>
<message>
<source>Server ID</source>
<translation>Server-ID</translation>
</message>
<message>
<source>Authentication</source>
<translation>Authentifizierung</translation>
</message>
<message>
<source>Name</source>
<translation>Name</translation>
</message>
<message>
<source>Password</source>
<translation>Passwort</translation>
</message>
<message>
<source>Nonce (base64)</source>
<translation>Nonce (Base64)</translation>
</message>
<message>
<source>Go back to an account made from the keys</source>
<translation>Zu einem aus den Schlüsseln erzeugten Konto zurückkehren</translation>
</message>
<message>
<source>This account is for IMEI %1, not for %2</source>
<translation>Dieses Konto gilt für die IMEI %1, nicht für %2</translation>
</message>
<message>
<source>IMEI %1 has the device ID %2 already</source>
<translation>Die IMEI %1 hat bereits die Geräte-ID %2</translation>
</message>
<message>
<source>The device ID %1 is no IMEI, and no factory account has it. Register the UE's account with `mcxconf account IMEI --factory FILE`</source>
<translation>Die Geräte-ID %1 ist keine IMEI und gehört zu keinem Werkskonto. Registrieren Sie das Konto des UE mit `mcxconf account IMEI --factory FILE`</translation>
</message>
<message>
<source>This UE's account was ended when it was lost. Give it a new one only if it is back in the right hands</source>
<translation>Das Konto dieses UE wurde beendet, als es verloren ging. Geben Sie ihm nur dann ein neues, wenn es wieder in den richtigen Händen ist</translation>
</message>
<message>
<source>The bundle holds no account for this UE, and the UE does not have the one from this computer's own key. Ask the administrator for a bundle with accounts</source>
<translation>Das Paket enthält kein Konto für dieses UE, und das UE hat nicht das Konto aus dem eigenen Schlüssel dieses Computers. Bitten Sie den Administrator um ein Paket mit Konten</translation>
</message>
<message>
<source>The UE has another account than the bundle. If its account was replaced, you need a newer bundle.</source>
<translation>Das UE hat ein anderes Konto als das Paket. Falls sein Konto ersetzt wurde, brauchen Sie ein neueres Paket.</translation>
</message>
<message>
<source>Otherwise: %1</source>
<translation>Andernfalls: %1</translation>
</message>
<message>
<source>Nothing answers AT commands on this port. Check that the UE is on and in its modem mode, or try its other ports</source>
<translation>An diesem Port antwortet nichts auf AT-Befehle. Prüfen Sie, ob das UE eingeschaltet und im Modemmodus ist, oder versuchen Sie seine anderen Ports</translation>
</message>
<message>
<source>The UE does not answer %1</source>
<translation>Das UE antwortet nicht auf %1</translation>
</message>
<message>
<source>The UE does not tell its IMEI. Give it with --imei</source>
<translation>Das UE nennt seine IMEI nicht. Geben Sie sie mit --imei an</translation>
</message>
<message>
<source>The UE does not switch to OBEX on %1. Set obex_command in its device model, or use USB networking</source>
<translation>Das UE schaltet bei %1 nicht auf OBEX um. Setzen Sie obex_command in seinem Gerätemodell oder verwenden Sie USB-Netzwerk</translation>
</message>
<message>
<source>A valid bearer token is needed</source>
<translation>Ein gültiges Bearer-Token ist erforderlich</translation>
</message>
<message>
<source>The token is unknown, revoked or expired</source>
<translation>Das Token ist unbekannt, widerrufen oder abgelaufen</translation>
</message>
<message>
<source>The name or the password is wrong</source>
<translation>Der Name oder das Passwort ist falsch</translation>
</message>
<message>
<source>Reload</source>
<translation>Neu laden</translation>
</message>
<message>
<source>Recover unsaved work</source>
<translation>Ungespeicherte Arbeit wiederherstellen</translation>
</message>
<message>
<source>Cannot read the file: %1</source>
<translation>Die Datei kann nicht gelesen werden: %1</translation>
</message>
<message>
<source>bundle</source>
<translation>Paket</translation>
</message>
<message>
<source>This is not a whole bundle: %1 is missing</source>
<translation>Das Paket ist unvollständig: %1 fehlt</translation>
</message>
<message>
<source>The signature is wrong: the bundle was changed after it was signed</source>
<translation>Die Signatur stimmt nicht: Das Paket wurde nach dem Signieren verändert</translation>
</message>
<message>
<source>rows</source>
<translation>Zeilen</translation>
</message>
<message>
<source>The name %1 is not allowed in a bundle</source>
<translation>Der Name %1 ist in einem Paket nicht erlaubt</translation>
</message>
<message>
<source>%1 was added after the bundle was signed</source>
<translation>%1 wurde nach dem Signieren des Pakets hinzugefügt</translation>
</message>
<message>
<source>The bundle does not say whether its handsets are ready. Ask the administrator for a new one</source>
<translation>Das Paket sagt nicht, ob seine Endgeräte einsatzbereit sind. Bitten Sie den Administrator um ein neues</translation>
</message>
<message>
<source>The manifest's IMEI %1 is not valid, or is listed twice</source>
<translation>Die IMEI %1 im Manifest ist ungültig oder doppelt aufgeführt</translation>
</message>
<message>
<source>The signer %1 is no longer trusted here, as after a lost laptop. Ask the administrator for a new bundle</source>
<translation>Dem Unterzeichner %1 wird hier nicht mehr vertraut, etwa nach dem Verlust eines Laptops. Bitten Sie den Administrator um ein neues Paket</translation>
</message>
<message>
<source>The signer is not trusted yet. Ask the administrator for their key (`mcxconf keys public`), and if it is the same, run: mcxconf trust %1</source>
<translation>Der Unterzeichner gilt noch nicht als vertrauenswürdig. Fragen Sie den Administrator nach seinem Schlüssel (`mcxconf keys public`). Stimmt er überein, führen Sie aus: mcxconf trust %1</translation>
</message>
<message>
<source>%1 holds something other than the device's MOs</source>
<translation>%1 enthält etwas anderes als die MOs des Geräts</translation>
</message>
<message>
<source>IMEI %1 is not in the bundle. Ask the administrator for one that has it</source>
<translation>Die IMEI %1 ist nicht im Paket. Bitten Sie den Administrator um ein Paket, das sie enthält</translation>
</message>
<message>
<source>The bundle is pushed as it is. Ask the administrator for a new one</source>
<translation>Das Paket wird unverändert aufgespielt. Bitten Sie den Administrator um ein neues</translation>
</message>
<message>
<source>The bundle is older than the last push to %1 UE(s), such as %2, and may undo newer settings</source>
<translation>Das Paket ist älter als das letzte Aufspielen auf %1 UE(s), z. B. %2, und kann neuere Einstellungen rückgängig machen</translation>
</message>
<message>
<source>There is no such user</source>
<translation>Diesen Benutzer gibt es nicht</translation>
</message>
<message>
<source>Built-in</source>
<translation>Integriert</translation>
</message>
<message>
<source>None</source>
<translation>Keine</translation>
</message>
<message>
<source>Another…</source>
<translation>Andere…</translation>
</message>
<message>
<source>Checklist</source>
<translation>Checkliste</translation>
</message>
<message>
<source>%1, bundle of %2</source>
<translation>%1, Paket vom %2</translation>
</message>
<message>
<source>%1 of %2 done</source>
<translation>%1 von %2 erledigt</translation>
</message>
<message>
<source>The history cannot be read</source>
<translation>Der Verlauf ist nicht lesbar</translation>
</message>
<message>
<source>The server answered in another session</source>
<translation>Der Server hat in einer anderen Sitzung geantwortet</translation>
</message>
<message>
<source>The server sent %1 bytes, more than this UE's MaxMsgSize</source>
<translation>Der Server hat %1 Bytes gesendet, mehr als die MaxMsgSize dieses UE</translation>
</message>
<message>
<source>The server's password is wrong</source>
<translation>Das Passwort des Servers ist falsch</translation>
</message>
<message>
<source>The link was lost, as the fault switch asked</source>
<translation>Die Verbindung wurde unterbrochen, wie von der Fehlersimulation vorgegeben</translation>
</message>
<message>
<source>The server ended the session early</source>
<translation>Der Server hat die Sitzung vorzeitig beendet</translation>
</message>
<message>
<source>The server gave no status for the header</source>
<translation>Der Server hat keinen Status für den Header geliefert</translation>
</message>
<message>
<source>The server refused this UE with %1</source>
<translation>Der Server hat dieses UE mit %1 abgelehnt</translation>
</message>
<message>
<source>The answer would be larger than this UE's MaxMsgSize, and it cannot split it</source>
<translation>Die Antwort wäre größer als die MaxMsgSize dieses UE, und es kann sie nicht aufteilen</translation>
</message>
<message>
<source>The UE speaks OBEX but offers no OMA DM on this port. Use USB networking or WLAN</source>
<translation>Das UE spricht OBEX, bietet an diesem Port aber kein OMA DM an. Verwenden Sie USB-Netzwerk oder WLAN</translation>
</message>
<message>
<source>The UE keeps sending empty OBEX packets</source>
<translation>Das UE sendet fortlaufend leere OBEX-Pakete</translation>
</message>
<message>
<source>The UE went silent. Check the cable, and connect it again</source>
<translation>Das UE antwortet nicht mehr. Prüfen Sie das Kabel und schließen Sie das UE erneut an</translation>
</message>
<message>
<source>Give the server's XCAP root URI with --url, or as root in xcap.toml</source>
<translation>Geben Sie die XCAP-Wurzel-URI des Servers mit --url oder als root in xcap.toml an</translation>
</message>
<message>
<source>The token must be one word</source>
<translation>Das Token muss aus einem einzigen Wort bestehen</translation>
</message>
<message>
<source>This file holds no certificate</source>
<translation>Diese Datei enthält kein Zertifikat</translation>
</message>
<message>
<source>%1 must be an http or https URL with no password in it</source>
<translation>%1 muss eine http- oder https-URL ohne Passwort sein</translation>
</message>
<message>
<source>%1 has no TLS. Use https, or give --allow-plain-http</source>
<translation>%1 hat kein TLS. Verwenden Sie https oder geben Sie --allow-plain-http an</translation>
</message>
<message>
<source>The server did not accept the token or password</source>
<translation>Der Server hat das Token oder Passwort nicht akzeptiert</translation>
</message>
<message>
<source>Cannot talk to %1: %2</source>
<translation>Keine Kommunikation mit %1 möglich: %2</translation>
</message>
<message>
<source>The server redirects to %1, which is not followed</source>
<translation>Der Server leitet zu %1 um. Der Umleitung wird nicht gefolgt</translation>
</message>
<message>
<source>The server redirects too often</source>
<translation>Der Server leitet zu oft um</translation>
</message>
<message>
<source>must be from %1 to %2</source>
<translation>muss zwischen %1 und %2 liegen</translation>
</message>
<message>
<source>%1 (default: %2)</source>
<translation>%1 (Standard: %2)</translation>
</message>
<message>
<source>must be one of: %1</source>
<translation>muss einer dieser Werte sein: %1</translation>
</message>
<message>
<source>Passphrase:</source>
<translation>Passphrase:</translation>
</message>
<message>
<source>Passphrase again:</source>
<translation>Passphrase wiederholen:</translation>
</message>
<message>
<source>The two passphrases differ</source>
<translation>Die beiden Passphrasen stimmen nicht überein</translation>
</message>
<message>
<source>A passphrase is needed. Give it with --passphrase-file, or in MCXCONF_PASSPHRASE</source>
<translation>Eine Passphrase ist erforderlich. Geben Sie sie mit --passphrase-file oder in MCXCONF_PASSPHRASE an</translation>
</message>
<message>
<source>Cannot write the output</source>
<translation>Die Ausgabe kann nicht geschrieben werden</translation>
</message>
<message>
<source>The UE takes messages of %1 bytes, which leaves no room for a command on %2</source>
<translation>Das UE nimmt Nachrichten von %1 Bytes an; das lässt keinen Platz für einen Befehl zu %2</translation>
</message>
<message>
<source>The UE sent more than %1 MiB in answer to one step</source>
<translation>Das UE hat als Antwort auf einen Schritt mehr als %1 MiB gesendet</translation>
</message>
<message>
<source>the UE broke off a large value</source>
<translation>das UE hat die Übertragung eines großen Werts abgebrochen</translation>
</message>
<message>
<source>the UE announced %1 bytes, and sent %2</source>
<translation>das UE hat %1 Bytes angekündigt und %2 gesendet</translation>
</message>
<message>
<source>the UE sent no value</source>
<translation>das UE hat keinen Wert gesendet</translation>
</message>
<message>
<source>state database</source>
<translation>Zustandsdatenbank</translation>
</message>
<message>
<source>Another mcxconf is working on this UE</source>
<translation>Ein anderes mcxconf arbeitet gerade an diesem UE</translation>
</message>
<message>
<source>(absent)</source>
<translation>(nicht vorhanden)</translation>
</message>
<message>
<source>elements and attributes</source>
<translation>Elemente und Attribute</translation>
</message>
<message>
<source>There are more errors than the limit of %1. The first: %2</source>
<translation>Es gibt mehr als die zulässigen %1 Fehler. Der erste: %2</translation>
</message>
<message>
<source>%1 more findings are not listed, as they are past the limit of %2. None is an error</source>
<translation>%1 weitere Befunde werden nicht aufgeführt, da die Grenze von %2 überschritten ist. Keiner davon ist ein Fehler</translation>
</message>
<message>
<source>Documents</source>
<translation>Dokumente</translation>
</message>
<message>
<source>Cannot be read</source>
<translation>Nicht lesbar</translation>
</message>
<message>
<source>Role: %1</source>
<translation>Rolle: %1</translation>
</message>
<message>
<source>Choose a document on the left, make one with New, or drop XML files here to import them.</source>
<translation>Wählen Sie links ein Dokument, erstellen Sie eines mit „Neu“ oder ziehen Sie XML-Dateien zum Importieren hierher.</translation>
</message>
<message>
<source>Open a document first</source>
<translation>Öffnen Sie zuerst ein Dokument</translation>
</message>
<message>
<source>New…</source>
<translation>Neu…</translation>
</message>
<message>
<source>Import…</source>
<translation>Importieren…</translation>
</message>
<message>
<source>Import</source>
<translation>Importieren</translation>
</message>
<message>
<source>Duplicate…</source>
<translation>Duplizieren…</translation>
</message>
<message>
<source>Rename…</source>
<translation>Umbenennen…</translation>
</message>
<message>
<source>Delete…</source>
<translation>Löschen…</translation>
</message>
<message>
<source>Compare…</source>
<translation>Vergleichen…</translation>
</message>
<message>
<source>Find a field</source>
<translation>Feld suchen</translation>
</message>
<message>
<source>Search names and values</source>
<translation>Namen und Werte suchen</translation>
</message>
<message>
<source>These documents have changes that are not saved: %1</source>
<translation>Diese Dokumente haben ungespeicherte Änderungen: %1</translation>
</message>
<message>
<source>Discard</source>
<translation>Verwerfen</translation>
</message>
<message>
<source>New document</source>
<translation>Neues Dokument</translation>
</message>
<message>
<source>Duplicate</source>
<translation>Duplizieren</translation>
</message>
<message>
<source>Rename</source>
<translation>Umbenennen</translation>
</message>
<message>
<source>Delete %1? Handsets will no longer get it.</source>
<translation>%1 löschen? Die Endgeräte erhalten es dann nicht mehr.</translation>
</message>
<message>
<source>Delete</source>
<translation>Löschen</translation>
</message>
<message>
<source>Cannot delete the file</source>
<translation>Die Datei kann nicht gelöscht werden</translation>
</message>
<message>
<source>Show what would change, and change nothing</source>
<translation>Nur zeigen, was sich ändern würde, und nichts ändern</translation>
</message>
<message>
<source>Make the change although handsets that are ready would no longer be</source>
<translation>Die Änderung vornehmen, obwohl einsatzbereite Endgeräte es dann nicht mehr wären</translation>
</message>
<message>
<source>Checking</source>
<translation>Wird geprüft</translation>
</message>
<message>
<source>%1 handset(s) would no longer be ready, so nothing was changed. Mend the cause, or add --force</source>
<translation>%1 Endgerät(e) wäre(n) nicht mehr einsatzbereit, daher wurde nichts geändert. Beheben Sie die Ursache oder fügen Sie --force hinzu</translation>
</message>
<message>
<source>There is nothing to change.</source>
<translation>Es gibt nichts zu ändern.</translation>
</message>
<message>
<source>Nothing was written.</source>
<translation>Es wurde nichts geschrieben.</translation>
</message>
<message>
<source>Done. `mcxconf changes` shows who gets what, and `mcxconf undo` takes it back.</source>
<translation>Fertig. `mcxconf changes` zeigt, wer was erhält, und `mcxconf undo` macht es rückgängig.</translation>
</message>
<message>
<source>Management object</source>
<translation>Managementobjekt</translation>
</message>
<message>
<source>What the UE gets</source>
<translation>Was das UE erhält</translation>
</message>
<message>
<source>Show the XML</source>
<translation>XML anzeigen</translation>
</message>
<message>
<source>Close</source>
<translation>Schließen</translation>
</message>
<message>
<source>Work that was not saved has been recovered.</source>
<translation>Ungespeicherte Arbeit wurde wiederhergestellt.</translation>
</message>
<message>
<source>Another program has changed this file.</source>
<translation>Ein anderes Programm hat diese Datei geändert.</translation>
</message>
<message>
<source>Keep it</source>
<translation>Behalten</translation>
</message>
<message>
<source>Discard it</source>
<translation>Verwerfen</translation>
</message>
<message>
<source>Load that version</source>
<translation>Geänderte Version laden</translation>
</message>
<message>
<source>Keep mine</source>
<translation>Meine behalten</translation>
</message>
<message>
<source>The form waits until the XML is mended. Line %1: %2</source>
<translation>Das Formular ist gesperrt, bis das XML korrigiert ist. Zeile %1: %2</translation>
</message>
<message>
<source>Another program has changed %1. Save over its changes?</source>
<translation>Ein anderes Programm hat %1 geändert. Speichern und dessen Änderungen überschreiben?</translation>
</message>
<message>
<source>Save over them</source>
<translation>Überschreiben</translation>
</message>
<message>
<source>Fix</source>
<translation>Beheben</translation>
</message>
<message>
<source>Fix all</source>
<translation>Alle beheben</translation>
</message>
<message>
<source>The encoding %1 is not known. Save the file as UTF-8</source>
<translation>Die Kodierung %1 ist unbekannt. Speichern Sie die Datei als UTF-8</translation>
</message>
<message>
<source>The text is not valid %1. Save the file as UTF-8</source>
<translation>Der Text ist kein gültiges %1. Speichern Sie die Datei als UTF-8</translation>
</message>
<message>
<source>%1 is not an address and port, such as 192.168.42.1:%2 or [::1]:%2</source>
<translation>%1 ist keine Adresse mit Port wie 192.168.42.1:%2 oder [::1]:%2</translation>
</message>
<message>
<source>Created: %1, replaced: %2, deleted: %3, unchanged: %4</source>
<translation>Erstellt: %1, ersetzt: %2, gelöscht: %3, unverändert: %4</translation>
</message>
<message>
<source>The same</source>
<translation>Wie CMS-Adresse</translation>
</message>
<message>
<source>The system's</source>
<translation>Die des Systems</translation>
</message>
<message>
<source>Leave empty to log in with a token</source>
<translation>Für die Anmeldung mit Token leer lassen</translation>
</message>
<message>
<source>With none, what was pulled before</source>
<translation>Wenn leer: was zuvor abgerufen wurde</translation>
</message>
<message>
<source>Change nothing, and show the difference</source>
<translation>Nichts ändern und den Unterschied anzeigen</translation>
</message>
<message>
<source>Keep the workspace's version</source>
<translation>Version des Arbeitsbereichs behalten</translation>
</message>
<message>
<source>Take the server's version</source>
<translation>Version des Servers übernehmen</translation>
</message>
<message>
<source>CMS address</source>
<translation>CMS-Adresse</translation>
</message>
<message>
<source>GMS address</source>
<translation>GMS-Adresse</translation>
</message>
<message>
<source>Digest user</source>
<translation>Digest-Benutzer</translation>
</message>
<message>
<source>Token or password</source>
<translation>Token oder Passwort</translation>
</message>
<message>
<source>Users</source>
<translation>Benutzer</translation>
</message>
<message>
<source>If both sides changed</source>
<translation>Bei Änderungen auf beiden Seiten</translation>
</message>
<message>
<source>Pull</source>
<translation>Abrufen</translation>
</message>
<message>
<source>Publish</source>
<translation>Veröffentlichen</translation>
</message>
<message>
<source>Pulling</source>
<translation>Abruf läuft</translation>
</message>
<message>
<source>Publishing</source>
<translation>Veröffentlichung läuft</translation>
</message>
<message>
<source>Created</source>
<translation>Erstellt</translation>
</message>
<message>
<source>Replaced</source>
<translation>Ersetzt</translation>
</message>
<message>
<source>Deleted</source>
<translation>Gelöscht</translation>
</message>
<message>
<source>Export a bundle</source>
<translation>Paket exportieren</translation>
</message>
<message>
<source>Export</source>
<translation>Exportieren</translation>
</message>
<message>
<source>Compared with what was last pushed</source>
<translation>Verglichen mit dem zuletzt Aufgespielten</translation>
</message>
<message>
<source>Compared with %1</source>
<translation>Verglichen mit %1</translation>
</message>
<message>
<source>Compare with another bundle…</source>
<translation>Mit anderem Paket vergleichen…</translation>
</message>
<message>
<source>For a technician</source>
<translation>Für einen Techniker</translation>
</message>
<message>
<source>With the handsets' accounts, under a passphrase.</source>
<translation>Mit den Konten der Endgeräte, durch eine Passphrase geschützt.</translation>
</message>
<message>
<source>For a flashing line</source>
<translation>Für eine Flash-Station</translation>
</message>
<message>
<source>Only the settings. It needs a passphrase only if they hold a secret.</source>
<translation>Nur die Einstellungen. Eine Passphrase ist nur nötig, wenn sie ein Geheimnis enthalten.</translation>
</message>
<message>
<source>Link</source>
<translation>Verbindung</translation>
</message>
<message>
<source>USB serial</source>
<translation>USB seriell</translation>
</message>
<message>
<source>WLAN or USB tether</source>
<translation>WLAN oder USB-Tethering</translation>
</message>
<message>
<source>Laptop's address</source>
<translation>Adresse des Laptops</translation>
</message>
<message>
<source>Passphrase</source>
<translation>Passphrase</translation>
</message>
<message>
<source>Passphrase again</source>
<translation>Passphrase wiederholen</translation>
</message>
<message>
<source>One file for each handset</source>
<translation>Eine Datei je Endgerät</translation>
</message>
<message>
<source>WBXML in place of XML</source>
<translation>WBXML statt XML</translation>
</message>
<message>
<source>Which handsets</source>
<translation>Welche Endgeräte</translation>
</message>
<message>
<source>Role</source>
<translation>Rolle</translation>
</message>
<message>
<source>All</source>
<translation>Alle</translation>
</message>
<message>
<source>Model</source>
<translation>Modell</translation>
</message>
<message>
<source>Only the selected ones (%1)</source>
<translation>Nur die ausgewählten (%1)</translation>
</message>
<message>
<source>Only those that change</source>
<translation>Nur die, die sich ändern</translation>
</message>
<message>
<source>Leave out those that are not ready</source>
<translation>Nicht einsatzbereite auslassen</translation>
</message>
<message>
<source>Open a bundle</source>
<translation>Paket öffnen</translation>
</message>
<message>
<source>No handset would change</source>
<translation>Kein Endgerät würde sich ändern</translation>
</message>
<message>
<source>Handsets that would change: %1</source>
<translation>Endgeräte, die sich ändern würden: %1</translation>
</message>
<message>
<source>The two passphrases differ.</source>
<translation>Die beiden Passphrasen stimmen nicht überein.</translation>
</message>
<message>
<source>A technician's bundle needs a passphrase, since it opens the handsets.</source>
<translation>Das Paket für einen Techniker braucht eine Passphrase, da es Zugang zu den Endgeräten gibt.</translation>
</message>
<message>
<source>Give the address that the technician's laptop has on that network.</source>
<translation>Geben Sie die Adresse an, die der Laptop des Technikers in diesem Netz hat.</translation>
</message>
<message>
<source>Exporting</source>
<translation>Wird exportiert</translation>
</message>
<message>
<source>Wrote %1, for %2 handset(s).</source>
<translation>%1 geschrieben, für %2 Endgerät(e).</translation>
</message>
<message>
<source>Send the signer's key, and any passphrase, by another way than the bundle:</source>
<translation>Senden Sie den Schlüssel des Unterzeichners und ggf. die Passphrase auf einem anderen Weg als das Paket:</translation>
</message>
<message>
<source>Not ready, and must not be issued: %1</source>
<translation>Nicht einsatzbereit, nicht ausgeben: %1</translation>
</message>
<message>
<source>Suspended, and must not be issued: %1</source>
<translation>Gesperrt, nicht ausgeben: %1</translation>
</message>
<message>
<source>Left out as spare: %1</source>
<translation>Als Reserve ausgelassen: %1</translation>
</message>
<message>
<source>Unset %1</source>
<translation>Wert von %1 entfernen</translation>
</message>
<message>
<source>Fill from a column of the fleet</source>
<translation>Aus einer Spalte der Flotte füllen</translation>
</message>
<message>
<source>The fleet has no column %1</source>
<translation>Die Flotte hat keine Spalte %1</translation>
</message>
<message>
<source>The column %1 is empty</source>
<translation>Die Spalte %1 ist leer</translation>
</message>
<message>
<source>The column %1 holds a control character, which XML cannot carry</source>
<translation>Die Spalte %1 enthält ein Steuerzeichen, das in XML nicht zulässig ist</translation>
</message>
<message>
<source>Show or hide the findings</source>
<translation>Befunde ein- oder ausblenden</translation>
</message>
<message>
<source>Rewrite this document's dialects to the standard form</source>
<translation>Die Dialekte dieses Dokuments in die Standardform umschreiben</translation>
</message>
<message>
<source>This document</source>
<translation>Dieses Dokument</translation>
</message>
<message>
<source>Only errors</source>
<translation>Nur Fehler</translation>
</message>
<message>
<source>No findings.</source>
<translation>Keine Befunde.</translation>
</message>
<message>
<source>Errors: %1, warnings: %2, advice: %3</source>
<translation>Fehler: %1, Warnungen: %2, Hinweise: %3</translation>
</message>
<message>
<source>Only the first %1 are listed</source>
<translation>Nur die ersten %1 werden aufgeführt</translation>
</message>
<message>
<source>The second IMEI of %1 is %2, which also stands for the handset %3. Correct one of them</source>
<translation>Die zweite IMEI von %1 ist %2, die auch für das Endgerät %3 steht. Korrigieren Sie eine davon</translation>
</message>
<message>
<source>Readiness</source>
<translation>Einsatzbereitschaft</translation>
</message>
<message>
<source>Emergency</source>
<translation>Notfall</translation>
</message>
<message>
<source>Handset</source>
<translation>Endgerät</translation>
</message>
<message>
<source>%1 added, %2 changed, %3 removed, %4 unchanged</source>
<translation>%1 hinzugefügt, %2 geändert, %3 entfernt, %4 unverändert</translation>
</message>
<message>
<source>Which of these work: the emergency call, the emergency alert, the imminent-peril call, and the private emergency call.</source>
<translation>Was davon funktioniert: Notruf, Notfallalarm, Gefahrenruf und Einzelnotruf.</translation>
</message>
<message>
<source>Copy</source>
<translation>Kopieren</translation>
</message>
<message>
<source>More</source>
<translation>Mehr</translation>
</message>
<message>
<source>Add a spare handset…</source>
<translation>Reservegerät hinzufügen…</translation>
</message>
<message>
<source>Add a column…</source>
<translation>Spalte hinzufügen…</translation>
</message>
<message>
<source>Change or move…</source>
<translation>Ändern/versetzen…</translation>
</message>
<message>
<source>Documents…</source>
<translation>Dokumente…</translation>
</message>
<message>
<source>Replace handset…</source>
<translation>Gerät ersetzen…</translation>
</message>
<message>
<source>Retire…</source>
<translation>Austragen…</translation>
</message>
<message>
<source>Only those whom the problem reaches are shown.</source>
<translation>Nur die vom Problem Betroffenen werden angezeigt.</translation>
</message>
<message>
<source>Show everyone</source>
<translation>Alle anzeigen</translation>
</message>
<message>
<source>The fleet is empty. Import a spreadsheet, or add a person.</source>
<translation>Die Flotte ist leer. Importieren Sie eine Tabelle, oder fügen Sie eine Person hinzu.</translation>
</message>
<message>
<source>%1 of %2 handsets. Changes are saved at once.</source>
<translation>%1 von %2 Endgeräten. Änderungen werden sofort gespeichert.</translation>
</message>
<message>
<source>Call</source>
<translation>Notruf</translation>
</message>
<message>
<source>Alert</source>
<translation>Alarm</translation>
</message>
<message>
<source>Peril</source>
<translation>Gefahr</translation>
</message>
<message>
<source>Private</source>
<translation>Einzelnotruf</translation>
</message>
<message>
<source>Change %1</source>
<translation>%1 ändern</translation>
</message>
<message>
<source>The column's name, such as station or call_sign:</source>
<translation>Der Name der Spalte, z. B. station oder call_sign:</translation>
</message>
<message>
<source>Add %1</source>
<translation>%1 hinzufügen</translation>
</message>
<message>
<source>This is not a workspace: it has no workspace.toml. Name one with -w, or make one with `mcxconf init`</source>
<translation>Dies ist kein Arbeitsbereich: workspace.toml fehlt. Geben Sie einen mit -w an oder legen Sie mit `mcxconf init` einen an</translation>
</message>
<message>
<source>workspace</source>
<translation>Arbeitsbereich</translation>
</message>
<message>
<source>must be printable ASCII without space or = &amp; * +</source>
<translation>muss druckbares ASCII sein, ohne Leerzeichen und ohne = &amp; * +</translation>
</message>
<message>
<source>needs workspace format 2. Take it out, run `mcxconf upgrade`, and put it back</source>
<translation>braucht das Arbeitsbereichsformat 2. Nehmen Sie es heraus, führen Sie `mcxconf upgrade` aus und fügen Sie es wieder ein</translation>
</message>
<message>
<source>[handsets] takes effect only in workspace format 2, after `mcxconf upgrade`</source>
<translation>[handsets] wirkt erst im Arbeitsbereichsformat 2, nach `mcxconf upgrade`</translation>
</message>
<message>
<source>This file exists already. Choose a new or empty folder for the workspace</source>
<translation>Diese Datei existiert bereits. Wählen Sie für den Arbeitsbereich einen neuen oder leeren Ordner</translation>
</message>
<message>
<source>Sections</source>
<translation>Abschnitte</translation>
</message>
<message>
<source>Other content</source>
<translation>Sonstiger Inhalt</translation>
</message>
<message>
<source>Select a field to see its help.</source>
<translation>Wählen Sie ein Feld, um seine Hilfe zu sehen.</translation>
</message>
<message>
<source>%1: %2</source>
<translation>%1: %2</translation>
</message>
<message>
<source>No role</source>
<translation>Keine Rolle</translation>
</message>
<message>
<source>Person</source>
<translation>Person</translation>
</message>
<message>
<source>Talk groups: %1</source>
<translation>Sprechgruppen: %1</translation>
</message>
<message>
<source>%1 (%2 of %3)</source>
<translation>%1 (%2 von %3)</translation>
</message>
<message>
<source>This group has no document of its own here.</source>
<translation>Diese Gruppe hat hier kein eigenes Dokument.</translation>
</message>
<message>
<source>Print…</source>
<translation>Drucken…</translation>
</message>
<message>
<source>Save as CSV…</source>
<translation>Als CSV speichern…</translation>
</message>
<message>
<source>There is nothing to show until the workspace has a talk group and a role.</source>
<translation>Hier erscheint erst etwas, wenn der Arbeitsbereich eine Sprechgruppe und eine Rolle hat.</translation>
</message>
<message>
<source>Click a cell to change it, a role to see its people, or a group to rename or remove it. 3/8 means that three of the role's eight have it.</source>
<translation>Klicken Sie auf eine Zelle, um sie zu ändern, auf eine Rolle, um ihre Personen zu sehen, oder auf eine Gruppe, um sie umzubenennen oder zu entfernen. 3/8 heißt, dass drei der acht Personen der Rolle sie haben.</translation>
</message>
<message>
<source>%1: for none of them</source>
<translation>%1: für niemanden davon</translation>
</message>
<message>
<source>Rename the group…</source>
<translation>Gruppe umbenennen…</translation>
</message>
<message>
<source>The group's settings</source>
<translation>Einstellungen der Gruppe</translation>
</message>
<message>
<source>Remove the group…</source>
<translation>Gruppe entfernen…</translation>
</message>
<message>
<source>Hide the role's people</source>
<translation>Personen der Rolle ausblenden</translation>
</message>
<message>
<source>Show the role's people</source>
<translation>Personen der Rolle anzeigen</translation>
</message>
<message>
<source>Remove the role…</source>
<translation>Rolle entfernen…</translation>
</message>
<message>
<source>%1 for %2: %3</source>
<translation>%1 für %2: %3</translation>
</message>
<message>
<source>%1 for %2: no longer %3</source>
<translation>%1 für %2: nicht mehr %3</translation>
</message>
<message>
<source>The map could not be printed</source>
<translation>Der Gruppenplan konnte nicht gedruckt werden</translation>
</message>
<message>
<source>This bootstrap message holds no account</source>
<translation>Diese Bootstrap-Nachricht enthält kein Konto</translation>
</message>
<message>
<source>A UE called, and left before TLS was set up.</source>
<translation>Ein UE hat sich gemeldet und die Verbindung beendet, bevor TLS aufgebaut war.</translation>
</message>
<message>
<source>Outcome</source>
<translation>Ergebnis</translation>
</message>
<message>
<source>Time</source>
<translation>Zeit</translation>
</message>
<message>
<source>Action</source>
<translation>Aktion</translation>
</message>
<message>
<source>User</source>
<translation>Benutzer</translation>
</message>
<message>
<source>By</source>
<translation>Von</translation>
</message>
<message>
<source>Detail</source>
<translation>Details</translation>
</message>
<message>
<source>Each session with a handset will be listed here.</source>
<translation>Hier wird jede Sitzung mit einem Endgerät aufgeführt.</translation>
</message>
<message>
<source>Put back what it held before this</source>
<translation>Stand davor zurückspielen</translation>
</message>
<message>
<source>Export…</source>
<translation>Exportieren…</translation>
</message>
<message>
<source>Push</source>
<translation>Aufspielen</translation>
</message>
<message>
<source>Preview</source>
<translation>Vorschau</translation>
</message>
<message>
<source>Read</source>
<translation>Auslesen</translation>
</message>
<message>
<source>Restore</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<source>Clear</source>
<translation>Leeren</translation>
</message>
<message>
<source>Probe</source>
<translation>Erkunden</translation>
</message>
<message>
<source>Practice</source>
<translation>Übung</translation>
</message>
<message>
<source>Save as .json for the administrator, or as .csv</source>
<translation>Als .json für den Administrator oder als .csv speichern</translation>
</message>
<message>
<source>%1 of %2 entries were new</source>
<translation>%1 von %2 Einträgen waren neu</translation>
</message>
<message>
<source>Cannot listen on %1 (%2). `mcxconf ports` lists this computer's addresses; if the port is in use, stop the other program</source>
<translation>Auf %1 können keine Verbindungen angenommen werden (%2). `mcxconf ports` listet die Adressen dieses Computers auf; ist der Port belegt, beenden Sie das andere Programm</translation>
</message>
<message>
<source>The IMEI is empty</source>
<translation>Die IMEI ist leer</translation>
</message>
<message>
<source>A spreadsheet has rounded the IMEI to %1, and its last digits are lost. Format the column as text and enter the IMEI again</source>
<translation>Eine Tabellenkalkulation hat die IMEI auf %1 gerundet, die letzten Ziffern sind verloren. Formatieren Sie die Spalte als Text und geben Sie die IMEI erneut ein</translation>
</message>
<message>
<source>%1 is not an IMEI, which has 14 or 15 digits, or 16 as an IMEISV</source>
<translation>%1 ist keine IMEI; diese hat 14 oder 15 Ziffern, als IMEISV 16</translation>
</message>
<message>
<source>%1 may be the IMEI 0%1 without its leading zero, or another IMEI without its check digit. Write all 15 digits</source>
<translation>%1 kann die IMEI 0%1 ohne führende Null oder eine andere IMEI ohne Prüfziffer sein. Geben Sie alle 15 Ziffern an</translation>
</message>
<message>
<source>Say what each column holds. A new handset needs imei, and user for the identity. A column with no name is left out.</source>
<translation>Geben Sie an, was jede Spalte enthält. Ein neues Endgerät braucht imei und, für die Identität, user. Eine Spalte ohne Namen wird weggelassen.</translation>
</message>
<message>
<source>Make identities of plain names, such as sip:name@%1</source>
<translation>Einfache Namen zu Identitäten ergänzen, etwa sip:name@%1</translation>
</message>
<message>
<source>Import people</source>
<translation>Personen importieren</translation>
</message>
<message>
<source>Nothing can be imported until these errors are mended.</source>
<translation>Solange diese Fehler nicht behoben sind, kann nichts importiert werden.</translation>
</message>
<message>
<source>Removed</source>
<translation>Entfernt</translation>
</message>
<message>
<source>Changed</source>
<translation>Geändert</translation>
</message>
<message>
<source>Added</source>
<translation>Hinzugefügt</translation>
</message>
<message>
<source>and %1 more</source>
<translation>und %1 weitere</translation>
</message>
<message>
<source>No longer ready: %1</source>
<translation>Nicht mehr einsatzbereit: %1</translation>
</message>
<message>
<source>Importing</source>
<translation>Import läuft</translation>
</message>
<message>
<source>Pick from the workspace</source>
<translation>Aus dem Arbeitsbereich wählen</translation>
</message>
<message>
<source>Empty</source>
<translation>Leer</translation>
</message>
<message>
<source>IMEI %1 has no snapshot %2. `mcxconf history --snapshots` lists them</source>
<translation>Die IMEI %1 hat keinen Snapshot %2. `mcxconf history --snapshots` listet die Snapshots auf</translation>
</message>
<message>
<source>record of keys</source>
<translation>Schlüsselliste</translation>
</message>
<message>
<source>must be from 0 to %1</source>
<translation>muss zwischen 0 und %1 liegen</translation>
</message>
<message>
<source>The keys on this computer have been retired. Restore the newest backup with `mcxconf keys restore`</source>
<translation>Die Schlüssel auf diesem Computer wurden stillgelegt. Stellen Sie die neueste Sicherung mit `mcxconf keys restore` wieder her</translation>
</message>
<message>
<source>The bundle holds no certificate for TLS. Ask the administrator for one with accounts for an https URL, or listen with --cert or --allow-plain-http</source>
<translation>Das Paket enthält kein Zertifikat für TLS. Bitten Sie den Administrator um eines mit Konten für eine https-URL, oder starten Sie mit --cert oder --allow-plain-http</translation>
</message>
<message>
<source>The CA can now also vouch for %1. A UE that calls there needs the CA certificate again, from `mcxconf account --format ca`</source>
<translation>Die CA kann jetzt auch %1 beglaubigen. Ein UE, das diese Adresse aufruft, braucht das CA-Zertifikat erneut, aus `mcxconf account --format ca`</translation>
</message>
<message>
<source>key file</source>
<translation>Schlüsseldatei</translation>
</message>
<message>
<source>The keys are damaged. Put a backup in their place with `mcxconf keys restore`</source>
<translation>Die Schlüssel sind beschädigt. Ersetzen Sie sie mit `mcxconf keys restore` durch eine Sicherung</translation>
</message>
<message>
<source>A push replaces a handset's old account, which works until then. When all are current, retire the old accounts.</source>
<translation>Das Aufspielen ersetzt das alte Konto eines Endgeräts, das bis dahin weiter gilt. Sind alle aktuell, legen Sie die alten Konten still.</translation>
</message>
<message>
<source>New account</source>
<translation>Neues Konto</translation>
</message>
<message>
<source>Give this handset a new account?</source>
<translation>Diesem Endgerät ein neues Konto geben?</translation>
</message>
<message>
<source>End its account</source>
<translation>Konto beenden</translation>
</message>
<message>
<source>End this handset's account, as lost? This cannot be undone.</source>
<translation>Das Konto dieses Endgeräts wegen Verlusts beenden? Das lässt sich nicht rückgängig machen.</translation>
</message>
<message>
<source>Bundles that were exported before still admit it: give the technicians new ones.</source>
<translation>Zuvor exportierte Pakete lassen es weiterhin zu: Geben Sie den Technikern neue.</translation>
</message>
<message>
<source>New accounts for all handsets…</source>
<translation>Neue Konten für alle Endgeräte…</translation>
</message>
<message>
<source>The workspace has a newer key than this computer. Retire it as lost, and give every handset a new account? Those that use it must then get theirs by hand.</source>
<translation>Der Arbeitsbereich hat einen neueren Schlüssel als dieser Computer. Ihn als verloren stilllegen und jedem Endgerät ein neues Konto geben? Geräte, die ihn verwenden, müssen ihres dann von Hand erhalten.</translation>
</message>
<message>
<source>Give every handset a new account?</source>
<translation>Jedem Endgerät ein neues Konto geben?</translation>
</message>
<message>
<source>Retire the old accounts…</source>
<translation>Alte Konten stilllegen…</translation>
</message>
<message>
<source>New key for signing bundles…</source>
<translation>Neuer Signaturschlüssel für Pakete…</translation>
</message>
<message>
<source>Replace the key that signs bundles?</source>
<translation>Den Schlüssel ersetzen, der die Pakete signiert?</translation>
</message>
<message>
<source>Export the bundles again. Each technician must remove the old signer under File, Trusted signers, and trust the new one.</source>
<translation>Exportieren Sie die Pakete erneut. Jeder Techniker muss unter Datei &gt; Vertrauenswürdige Unterzeichner den alten Unterzeichner entfernen und dem neuen vertrauen.</translation>
</message>
<message>
<source>New certificate authority…</source>
<translation>Neue Zertifizierungsstelle…</translation>
</message>
<message>
<source>Replace the certificate authority?</source>
<translation>Die Zertifizierungsstelle ersetzen?</translation>
</message>
<message>
<source>Each handset needs the new CA certificate, from its account. Until then it can be reached only by USB serial.</source>
<translation>Jedes Endgerät braucht das neue CA-Zertifikat aus seinem Konto. Bis dahin ist es nur über USB seriell erreichbar.</translation>
</message>
<message>
<source>Signer's key</source>
<translation>Schlüssel des Unterzeichners</translation>
</message>
<message>
<source>For all</source>
<translation>Für alle</translation>
</message>
<message>
<source>Back up the keys…</source>
<translation>Schlüssel sichern…</translation>
</message>
<message>
<source>Restore the keys…</source>
<translation>Schlüssel wiederherstellen…</translation>
</message>
<message>
<source>Keys and accounts</source>
<translation>Schlüssel und Konten</translation>
</message>
<message>
<source>Go on</source>
<translation>Fortfahren</translation>
</message>
<message>
<source>Back the keys up again.</source>
<translation>Sichern Sie die Schlüssel erneut.</translation>
</message>
<message>
<source>Admit only each handset's newest account from now on?</source>
<translation>Ab jetzt nur noch das neueste Konto jedes Endgeräts zulassen?</translation>
</message>
<message>
<source>Only the newest key works now. Back the keys up again, and commit key-ids.toml.</source>
<translation>Jetzt gilt nur noch der neueste Schlüssel. Sichern Sie die Schlüssel erneut und committen Sie key-ids.toml.</translation>
</message>
<message>
<source>Restore the keys</source>
<translation>Schlüssel wiederherstellen</translation>
</message>
<message>
<source>Backup</source>
<translation>Sicherung</translation>
</message>
<message>
<source>Restore all the same</source>
<translation>Trotzdem wiederherstellen</translation>
</message>
<message>
<source>Also take another workspace's backup, and admit retired accounts again</source>
<translation>Auch die Sicherung eines anderen Arbeitsbereichs nehmen und stillgelegte Konten wieder zulassen</translation>
</message>
<message>
<source>The keys are restored.</source>
<translation>Die Schlüssel sind wiederhergestellt.</translation>
</message>
<message>
<source>(ambiguous, so not guessed: %1)</source>
<translation>(mehrdeutig, daher nicht zugeordnet: %1)</translation>
</message>
<message>
<source> or </source>
<translation> oder </translation>
</message>
<message>
<source>(the DDF allows only Get, so it is not written)</source>
<translation>(die DDF erlaubt nur Get, daher wird es nicht geschrieben)</translation>
</message>
<message>
<source>(stays %1: %2)</source>
<translation>(bleibt %1: %2)</translation>
</message>
<message>
<source>Port</source>
<translation>Port</translation>
</message>
<message>
<source>Only for a handset that has no TLS. Others on the network can then read its settings.</source>
<translation>Nur für ein Endgerät ohne TLS. Andere im Netz können dann seine Einstellungen mitlesen.</translation>
</message>
<message>
<source>Plug a handset in.</source>
<translation>Schließen Sie ein Endgerät an.</translation>
</message>
<message>
<source>Handsets are to call:</source>
<translation>Endgeräte melden sich bei:</translation>
</message>
<message>
<source>Stop</source>
<translation>Stoppen</translation>
</message>
<message>
<source>Start</source>
<translation>Starten</translation>
</message>
<message>
<source>Remove</source>
<translation>Entfernen</translation>
</message>
<message>
<source>Move up</source>
<translation>Nach oben</translation>
</message>
<message>
<source>Move down</source>
<translation>Nach unten</translation>
</message>
<message>
<source>Add rows from a spreadsheet</source>
<translation>Zeilen aus einer Tabelle hinzufügen</translation>
</message>
<message>
<source>Add</source>
<translation>Hinzufügen</translation>
</message>
<message>
<source>Filter</source>
<translation>Filtern</translation>
</message>
<message>
<source>Paste</source>
<translation>Einfügen</translation>
</message>
<message>
<source>Unset</source>
<translation>Wert entfernen</translation>
</message>
<message>
<source>Add to %1</source>
<translation>Zu %1 hinzufügen</translation>
</message>
<message>
<source>Remove from %1</source>
<translation>Aus %1 entfernen</translation>
</message>
<message>
<source>Reorder %1</source>
<translation>%1 umsortieren</translation>
</message>
<message>
<source>Nothing was pasted: clear the filter first, since it hides rows that would be written</source>
<translation>Nichts wurde eingefügt: Leeren Sie zuerst den Filter, denn er verbirgt Zeilen, die überschrieben würden</translation>
</message>
<message>
<source>Nothing was pasted: row %1 has more cells than the table has columns</source>
<translation>Nichts wurde eingefügt: Zeile %1 hat mehr Zellen, als die Tabelle Spalten hat</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 von %2</translation>
</message>
<message>
<source>Where to listen. The port is %1 if left out, and 0 picks a free one</source>
<translation>Adresse, an der auf Verbindungen gewartet wird. Ohne Portangabe gilt %1; 0 wählt einen freien Port</translation>
</message>
<message>
<source>Do without TLS also beyond loopback</source>
<translation>Auch außerhalb von Loopback auf TLS verzichten</translation>
</message>
<message>
<source>Use TLS also on loopback</source>
<translation>TLS auch auf Loopback verwenden</translation>
</message>
<message>
<source>Your own server certificate, as PEM</source>
<translation>Ihr eigenes Serverzertifikat, als PEM</translation>
</message>
<message>
<source>Its private key, if that is in another file</source>
<translation>Sein privater Schlüssel, falls er in einer anderen Datei liegt</translation>
</message>
<message>
<source>A name to put into the certificate that mcxconf makes</source>
<translation>Ein Name für das Zertifikat, das mcxconf erzeugt</translation>
</message>
<message>
<source>Toolbar</source>
<translation>Werkzeugleiste</translation>
</message>
<message>
<source>Serving by XCAP</source>
<translation>Bereitstellung per XCAP läuft</translation>
</message>
<message>
<source>%1 of %2 handsets ready</source>
<translation>%1 von %2 Geräten einsatzbereit</translation>
</message>
<message>
<source>as saved</source>
<translation>gespeicherter Stand</translation>
</message>
<message>
<source>These files are no documents that mcxconf knows, and were left out.</source>
<translation>Diese Dateien sind keine Dokumente, die mcxconf kennt, und wurden ausgelassen.</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Datei</translation>
</message>
<message>
<source>Set up a new service…</source>
<translation>Neuen Dienst einrichten…</translation>
</message>
<message>
<source>From a few questions, a vendor's files, or an online server.</source>
<translation>Aus einigen Fragen, Herstellerdateien oder von einem Online-Server.</translation>
</message>
<message>
<source>Open a workspace…</source>
<translation>Arbeitsbereich öffnen…</translation>
</message>
<message>
<source>A folder with documents and a fleet.</source>
<translation>Ein Ordner mit Dokumenten und einer Flotte.</translation>
</message>
<message>
<source>Open a bundle or a file…</source>
<translation>Paket oder Datei öffnen…</translation>
</message>
<message>
<source>A bundle from your administrator to push from, or one XML file.</source>
<translation>Ein Paket Ihres Administrators zum Aufspielen oder eine XML-Datei.</translation>
</message>
<message>
<source>Try the example</source>
<translation>Beispiel ausprobieren</translation>
</message>
<message>
<source>A small fire service, with a pretend handset to push to.</source>
<translation>Eine kleine Feuerwehr, mit einem Übungsgerät zum Aufspielen.</translation>
</message>
<message>
<source>Recent</source>
<translation>Zuletzt geöffnet</translation>
</message>
<message>
<source>Compare two bundles…</source>
<translation>Zwei Pakete vergleichen…</translation>
</message>
<message>
<source>Trusted signers…</source>
<translation>Vertrauenswürdige Unterzeichner…</translation>
</message>
<message>
<source>Quit</source>
<translation>Beenden</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Bearbeiten</translation>
</message>
<message>
<source>Undo</source>
<translation>Rückgängig</translation>
</message>
<message>
<source>Redo</source>
<translation>Wiederholen</translation>
</message>
<message>
<source>&amp;Workspace</source>
<translation>A&amp;rbeitsbereich</translation>
</message>
<message>
<source>&amp;Document</source>
<translation>D&amp;okument</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Ansicht</translation>
</message>
<message>
<source>Technical details</source>
<translation>Technische Details</translation>
</message>
<message>
<source>Colours</source>
<translation>Farben</translation>
</message>
<message>
<source>As the system</source>
<translation>Wie das System</translation>
</message>
<message>
<source>Light</source>
<translation>Hell</translation>
</message>
<message>
<source>Dark</source>
<translation>Dunkel</translation>
</message>
<message>
<source>%1 (model-translated)</source>
<translation>%1 (von einem KI-Modell übersetzt)</translation>
</message>
<message>
<source>Language</source>
<translation>Sprache</translation>
</message>
<message>
<source>The window starts anew in the other language, which stops the link.</source>
<translation>Das Fenster startet in der anderen Sprache neu. Dabei wird die Verbindung beendet.</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Hilfe</translation>
</message>
<message>
<source>Manual</source>
<translation>Handbuch</translation>
</message>
<message>
<source>About mcxconf</source>
<translation>Über mcxconf</translation>
</message>
<message>
<source>The layout of the settings follows the text of TS 24.483 V18.2.0, not 3GPP's DDF files, and no real MC handset has been tried.</source>
<translation>Der Aufbau der Einstellungen folgt dem Text von TS 24.483 V18.2.0, nicht den DDF-Dateien von 3GPP, und es wurde kein echtes MC-Endgerät erprobt.</translation>
</message>
<message>
<source>There are %1 %2 for %3 %4, so it is not clear which belong together. Give each the same index attribute as its partner</source>
<translation>Es gibt %1-mal %2 für %3-mal %4, daher ist unklar, welche zusammengehören. Geben Sie jedem dasselbe Attribut index wie seinem Gegenstück</translation>
</message>
<message>
<source>The list has no entry for it to serve.</source>
<translation>Die Liste hat keinen Eintrag, für den es gelten könnte.</translation>
</message>
<message>
<source>No %1 has the index of this %2, so it becomes an entry of its own</source>
<translation>Kein %1 hat denselben Index wie dieses %2, daher wird es ein eigener Eintrag</translation>
</message>
<message>
<source>An index is repeated, so this %2 goes to the %1 at its position, which has another index</source>
<translation>Ein Index kommt mehrfach vor, daher gehört dieses %2 zum %1 an derselben Position, das einen anderen Index hat</translation>
</message>
<message>
<source>The MO holds only the value of the device's own user.</source>
<translation>Das MO enthält nur den Wert für den Benutzer des Geräts.</translation>
</message>
<message>
<source>This rule has a condition that is not known, so it applies to nobody and grants nothing</source>
<translation>Diese Regel hat eine unbekannte Bedingung; sie gilt daher für niemanden und gewährt nichts</translation>
</message>
<message>
<source>This rule has a faulty condition, so it applies to nobody and grants nothing</source>
<translation>Diese Regel hat eine fehlerhafte Bedingung, daher gilt sie für niemanden und gewährt nichts</translation>
</message>
<message>
<source>The conditions of its rule do not match the user.</source>
<translation>Die Bedingungen der zugehörigen Regel treffen auf den Benutzer nicht zu.</translation>
</message>
<message>
<source>No rule that applies grants these, so the handset will lack them: %1</source>
<translation>Keine zutreffende Regel erlaubt Folgendes, daher wird es auf dem Endgerät fehlen: %1</translation>
</message>
<message>
<source>The profile is a default for another user.</source>
<translation>Das Profil ist ein Standardprofil für einen anderen Benutzer.</translation>
</message>
<message>
<source>TS 24.483 has no leaf for it, so it is only left out of Ext</source>
<translation>TS 24.483 hat kein Blatt dafür, daher wird es lediglich in Ext ausgelassen</translation>
</message>
<message>
<source>The leaf %1 says no by being absent.</source>
<translation>Beim Blatt %1 bedeutet das Fehlen „Nein“.</translation>
</message>
<message>
<source>The leaf %1 holds one value, and takes the first.</source>
<translation>Das Blatt %1 fasst nur einen Wert und übernimmt den ersten.</translation>
</message>
<message>
<source>The entry has a value of its own.</source>
<translation>Der Eintrag hat einen eigenen Wert.</translation>
</message>
<message>
<source>%1 holds a placeholder, which only a device's row in the fleet can fill. Convert with --device</source>
<translation>%1 enthält einen Platzhalter, den nur die Zeile eines Geräts in der Flotte füllen kann. Konvertieren Sie mit --device</translation>
</message>
<message>
<source>%1 would go to the leaf %2, which already has another value</source>
<translation>%1 käme in das Blatt %2, das bereits einen anderen Wert hat</translation>
</message>
<message>
<source>Save as…</source>
<translation>Speichern unter…</translation>
</message>
<message>
<source>device model</source>
<translation>Gerätemodell</translation>
</message>
<message>
<source>puts %1 inside %2</source>
<translation>legt %1 innerhalb von %2 ab</translation>
</message>
<message>
<source>A device model: its file, its name in the workspace, or release-14</source>
<translation>Ein Gerätemodell: seine Datei, sein Name im Arbeitsbereich oder release-14</translation>
</message>
<message>
<source>Edit…</source>
<translation>Bearbeiten…</translation>
</message>
<message>
<source>The built-in layout follows the text of TS 24.483 V18.2.0, and no real MC handset has been tried. A model fits it to one kind of handset. Pick it for those handsets under People and handsets.</source>
<translation>Der integrierte Aufbau folgt dem Text von TS 24.483 V18.2.0, und es wurde kein echtes MC-Endgerät erprobt. Ein Modell passt ihn an einen Gerätetyp an. Wählen Sie es für diese Endgeräte unter „Personen und Geräte“.</translation>
</message>
<message>
<source>Import DDF files…</source>
<translation>DDF-Dateien importieren…</translation>
</message>
<message>
<source>Probe a handset…</source>
<translation>Endgerät erkunden…</translation>
</message>
<message>
<source>Device models</source>
<translation>Gerätemodelle</translation>
</message>
<message>
<source>For handsets with no model</source>
<translation>Für Endgeräte ohne Modell</translation>
</message>
<message>
<source>No model was written</source>
<translation>Es wurde kein Modell geschrieben</translation>
</message>
<message>
<source>Wrote %1</source>
<translation>%1 geschrieben</translation>
</message>
<message>
<source>attribute %1</source>
<translation>Attribut %1</translation>
</message>
<message>
<source>Ready</source>
<translation>Einsatzbereit</translation>
</message>
<message>
<source>Their settings would let them do their job</source>
<translation>Mit ihren Einstellungen könnten sie ihre Aufgabe erfüllen</translation>
</message>
<message>
<source>Current</source>
<translation>Aktuell</translation>
</message>
<message>
<source>Ready, and known to hold those settings</source>
<translation>Einsatzbereit, und haben diese Einstellungen nachweislich</translation>
</message>
<message>
<source>Due</source>
<translation>Fällig</translation>
</message>
<message>
<source>Ready, and waiting for those settings</source>
<translation>Einsatzbereit, und warten auf diese Einstellungen</translation>
</message>
<message>
<source>Next step</source>
<translation>Nächster Schritt</translation>
</message>
<message>
<source>Mend the problems below. Until then, those handsets are not to be issued.</source>
<translation>Beheben Sie die Probleme unten. Bis dahin dürfen diese Endgeräte nicht ausgegeben werden.</translation>
</message>
<message>
<source>Mend the problems below.</source>
<translation>Beheben Sie die Probleme unten.</translation>
</message>
<message>
<source>The workspace has no documents yet. Make them, import them, or pull them from your online CMS.</source>
<translation>Der Arbeitsbereich hat noch keine Dokumente. Erstellen oder importieren Sie sie, oder rufen Sie sie von Ihrem Online-CMS ab.</translation>
</message>
<message>
<source>Nobody has a handset yet. Import a spreadsheet with their names, identities, roles and IMEIs.</source>
<translation>Noch hat niemand ein Endgerät. Importieren Sie eine Tabelle mit Namen, Identitäten, Rollen und IMEIs.</translation>
</message>
<message>
<source>Bring the settings to the handsets that are due: push from this computer, or export a bundle.</source>
<translation>Bringen Sie die Einstellungen auf die fälligen Endgeräte: Spielen Sie sie von diesem Computer auf, oder exportieren Sie ein Paket.</translation>
</message>
<message>
<source>None. Every handset in service is ready, and holds its settings.</source>
<translation>Keiner. Jedes Endgerät im Dienst ist einsatzbereit und hat seine Einstellungen.</translation>
</message>
<message>
<source>Go to the setting</source>
<translation>Zur Einstellung</translation>
</message>
<message>
<source>Show</source>
<translation>Anzeigen</translation>
</message>
<message>
<source>Change the person…</source>
<translation>Person ändern…</translation>
</message>
<message>
<source>Show them</source>
<translation>Anzeigen</translation>
</message>
<message>
<source>Accept…</source>
<translation>Hinnehmen…</translation>
</message>
<message>
<source>Workspace settings</source>
<translation>Arbeitsbereich-Einstellungen</translation>
</message>
<message>
<source>More problems: %1</source>
<translation>Weitere Probleme: %1</translation>
</message>
<message>
<source>They are listed under the documents.</source>
<translation>Sie stehen unter den Dokumenten.</translation>
</message>
<message>
<source>The last push failed. Connect the handset again before it is issued.</source>
<translation>Das letzte Aufspielen ist fehlgeschlagen. Verbinden Sie das Endgerät erneut, bevor es ausgegeben wird.</translation>
</message>
<message>
<source>An older workspace</source>
<translation>Ein älterer Arbeitsbereich</translation>
</message>
<message>
<source>It still writes handsets that are not ready, and cannot take a group's members from the fleet.</source>
<translation>Er beschreibt auch nicht einsatzbereite Endgeräte und kann die Mitglieder einer Gruppe nicht aus der Flotte nehmen.</translation>
</message>
<message>
<source>Warnings: %1</source>
<translation>Warnungen: %1</translation>
</message>
<message>
<source>They block nothing, but may show a slip. They are listed under the documents.</source>
<translation>Sie blockieren nichts, können aber auf ein Versehen hinweisen. Sie stehen unter den Dokumenten.</translation>
</message>
<message>
<source>Talk groups</source>
<translation>Sprechgruppen</translation>
</message>
<message>
<source>Some groups list their members by hand, so a new colleague would be left out.</source>
<translation>Einige Gruppen führen ihre Mitglieder von Hand auf, daher würden neue Kollegen fehlen.</translation>
</message>
<message>
<source>must name a type of user profile</source>
<translation>muss einen Typ von Benutzerprofil nennen</translation>
</message>
<message>
<source>has aliases for this profile further up already</source>
<translation>hat weiter oben schon Aliasse für dieses Profil</translation>
</message>
<message>
<source>The template has no place for aliases</source>
<translation>Die Vorlage hat keinen Platz für Aliasse</translation>
</message>
<message>
<source>Read the passphrase from here, and not from MCXCONF_PASSPHRASE or the terminal</source>
<translation>Die Passphrase von hier lesen statt aus MCXCONF_PASSPHRASE oder vom Terminal</translation>
</message>
<message>
<source>The output would replace %1, which it is made from</source>
<translation>Die Ausgabe würde %1 ersetzen, woraus sie erzeugt wird</translation>
</message>
<message>
<source>The signer is trusted only because its key is in this workspace. That proves nothing if the folder came with the bundle</source>
<translation>Dem Unterzeichner wird nur vertraut, weil sein Schlüssel in diesem Arbeitsbereich liegt. Das beweist nichts, wenn der Ordner mit dem Paket kam</translation>
</message>
<message>
<source>Verifying</source>
<translation>Wird verifiziert</translation>
</message>
<message>
<source>Permission</source>
<translation>Berechtigung</translation>
</message>
<message>
<source>Value</source>
<translation>Wert</translation>
</message>
<message>
<source>%1 handsets are selected.</source>
<translation>%1 Endgeräte sind ausgewählt.</translation>
</message>
<message>
<source>Select someone to see their talk groups, what they can do, and their handset's history.</source>
<translation>Wählen Sie eine Person, um ihre Sprechgruppen, ihre Möglichkeiten und den Verlauf ihres Endgeräts zu sehen.</translation>
</message>
<message>
<source>What they can do</source>
<translation>Was die Person kann</translation>
</message>
<message>
<source>Emergency call</source>
<translation>Notruf</translation>
</message>
<message>
<source>Emergency alert</source>
<translation>Notfallalarm</translation>
</message>
<message>
<source>Imminent-peril call</source>
<translation>Gefahrenruf</translation>
</message>
<message>
<source>Private emergency call</source>
<translation>Einzelnotruf</translation>
</message>
<message>
<source>Off-network</source>
<translation>Direktbetrieb</translation>
</message>
<message>
<source>History</source>
<translation>Verlauf</translation>
</message>
<message>
<source>People and handsets</source>
<translation>Personen und Geräte</translation>
</message>
<message>
<source>%1, line %2</source>
<translation>%1, Zeile %2</translation>
</message>
<message>
<source>This document gives the most. Shorten its lists</source>
<translation>Dieses Dokument liefert die meisten. Kürzen Sie seine Listen</translation>
</message>
<message>
<source>It uses the group %1 off-network, and so needs all %2 members. Use a smaller group off-network</source>
<translation>Es nutzt die Gruppe %1 im Direktbetrieb und braucht daher alle %2 Mitglieder. Verwenden Sie im Direktbetrieb eine kleinere Gruppe</translation>
</message>
<message>
<source>It gets all %2 members of the group %1. With members = "needed" under [handsets] in workspace.toml, it gets other members only of groups that it uses off-network</source>
<translation>Es erhält alle %2 Mitglieder der Gruppe %1. Mit members = "needed" unter [handsets] in workspace.toml erhält es andere Mitglieder nur von Gruppen, die es im Direktbetrieb nutzt</translation>
</message>
<message>
<source>The handset would get more than %1 leaves, which take long to push and may not fit. %2</source>
<translation>Das Endgerät erhielte mehr als %1 Blätter, deren Aufspielen lange dauert und die vielleicht nicht hineinpassen. %2</translation>
</message>
<message>
<source>it names this device's instance ID</source>
<translation>es nennt die Instanz-ID dieses Geräts</translation>
</message>
<message>
<source>it names this device's TAC and serial number (SNR)</source>
<translation>es nennt TAC und Seriennummer (SNR) dieses Geräts</translation>
</message>
<message>
<source>this device is in its SNR range</source>
<translation>dieses Gerät liegt in seinem SNR-Bereich</translation>
</message>
<message>
<source>it names this device's TAC</source>
<translation>es nennt den TAC dieses Geräts</translation>
</message>
<message>
<source>it is the default, naming no device</source>
<translation>es ist die Standardvorgabe und nennt kein Gerät</translation>
</message>
<message>
<source>it is the user's own profile</source>
<translation>es ist das eigene Profil des Benutzers</translation>
</message>
<message>
<source>the user has no profile of their own, and it is a template</source>
<translation>es ist eine Vorlage, und der Benutzer hat kein eigenes Profil</translation>
</message>
<message>
<source>it is the default profile named in %1</source>
<translation>es ist das in %1 genannte Standardprofil</translation>
</message>
<message>
<source>it is the service configuration</source>
<translation>es ist die Dienstkonfiguration</translation>
</message>
<message>
<source>the profile %1 names this group</source>
<translation>das Profil %1 nennt diese Gruppe</translation>
</message>
<message>
<source>%1, for the role %2</source>
<translation>%1, für die Rolle %2</translation>
</message>
<message>
<source>%1; it beats %2</source>
<translation>%1; es hat Vorrang vor %2</translation>
</message>
<message>
<source>All files</source>
<translation>Alle Dateien</translation>
</message>
<message>
<source>Cannot open a pseudo-terminal: %1</source>
<translation>Ein Pseudoterminal kann nicht geöffnet werden: %1</translation>
</message>
<message>
<source>Connected</source>
<translation>Verbunden</translation>
</message>
<message>
<source>Protocol trace</source>
<translation>Protokollmitschnitt</translation>
</message>
<message>
<source>Push without asking</source>
<translation>Ohne Rückfrage aufspielen</translation>
</message>
<message>
<source>Account and QR code…</source>
<translation>Konto und QR-Code…</translation>
</message>
<message>
<source>When a handset arrives</source>
<translation>Wenn sich ein Gerät meldet</translation>
</message>
<message>
<source>Otherwise its changes are only previewed, and you push one handset at a time.</source>
<translation>Sonst wird nur eine Vorschau der Änderungen erstellt, und Sie spielen auf jedes Endgerät einzeln auf.</translation>
</message>
<message>
<source>Connect a pretend handset</source>
<translation>Übungsgerät verbinden</translation>
</message>
<message>
<source>It plays a handset of the fleet, and leaves that handset's state as it is.</source>
<translation>Es simuliert ein Endgerät der Flotte und lässt dessen Zustand unverändert.</translation>
</message>
<message>
<source>Retry</source>
<translation>Erneut versuchen</translation>
</message>
<message>
<source>Save what was read…</source>
<translation>Ausgelesenes speichern…</translation>
</message>
<message>
<source>Probe it for a device model</source>
<translation>Für ein Gerätemodell erkunden</translation>
</message>
<message>
<source>Save the device model…</source>
<translation>Gerätemodell speichern…</translation>
</message>
<message>
<source>Add it to the fleet…</source>
<translation>Zur Flotte hinzufügen…</translation>
</message>
<message>
<source>Issue it</source>
<translation>Bereit zur Ausgabe</translation>
</message>
<message>
<source>It was written from this bundle, and read back.</source>
<translation>Es wurde aus diesem Paket beschrieben und zurückgelesen.</translation>
</message>
<message>
<source>Do not issue it</source>
<translation>Nicht ausgeben</translation>
</message>
<message>
<source>Do not issue it. Connect it again</source>
<translation>Nicht ausgeben. Erneut verbinden</translation>
</message>
<message>
<source>The last try failed.</source>
<translation>Der letzte Versuch ist fehlgeschlagen.</translation>
</message>
<message>
<source>Connect this handset</source>
<translation>Dieses Endgerät verbinden</translation>
</message>
<message>
<source>Choose a link and press Start first.</source>
<translation>Wählen Sie zuerst eine Verbindung und klicken Sie auf „Starten“.</translation>
</message>
<message>
<source>Connect a handset</source>
<translation>Ein Endgerät verbinden</translation>
</message>
<message>
<source>Plug it in, or start a device management session on it.</source>
<translation>Schließen Sie es an, oder starten Sie darauf eine Geräteverwaltungssitzung.</translation>
</message>
<message>
<source>Choose a link, and press Start</source>
<translation>Verbindung wählen und auf „Starten“ klicken</translation>
</message>
<message>
<source>Or practise first, with a pretend handset.</source>
<translation>Oder üben Sie zuerst mit einem Übungsgerät.</translation>
</message>
<message>
<source>A handset is being written. If you stop now, it must not be issued.</source>
<translation>Ein Endgerät wird gerade beschrieben. Wenn Sie jetzt stoppen, darf es nicht ausgegeben werden.</translation>
</message>
<message>
<source>Remove all MCS settings from %1? It can then make no call. Do this when it leaves service.</source>
<translation>Alle MCS-Einstellungen von %1 entfernen? Das Gerät kann dann keinen Ruf absetzen. Tun Sie das, wenn es außer Dienst geht.</translation>
</message>
<message>
<source>Put the earlier settings back into %1?</source>
<translation>Die früheren Einstellungen auf %1 zurückspielen?</translation>
</message>
<message>
<source>Calling the handset</source>
<translation>Endgerät wird angesprochen</translation>
</message>
<message>
<source>Now start a session on the handset</source>
<translation>Starten Sie jetzt eine Sitzung am Endgerät</translation>
</message>
<message>
<source>Connect a handset of that kind. Then choose More, and Probe it for a device model.</source>
<translation>Verbinden Sie ein Endgerät dieses Typs. Wählen Sie dann Mehr &gt; Für ein Gerätemodell erkunden.</translation>
</message>
<message>
<source>It has no MCPTT emergency call.</source>
<translation>Es hat keinen MCPTT-Notruf.</translation>
</message>
<message>
<source>Not checked: %1.</source>
<translation>Nicht geprüft: %1.</translation>
</message>
<message>
<source>The token lacks the scope %1</source>
<translation>Dem Token fehlt der Scope %1</translation>
</message>
<message>
<source>%1 and %2 must both be identities, such as sip:name@example.org, or both host names, such as cms.example.org</source>
<translation>%1 und %2 müssen beide Identitäten sein, z. B. sip:name@example.org, oder beide Hostnamen, z. B. cms.example.org</translation>
</message>
<message>
<source>Cleared: it holds no settings, and is out of service.</source>
<translation>Geleert: Es enthält keine Einstellungen und ist außer Dienst.</translation>
</message>
<message>
<source>Push it first: it will then be ready.</source>
<translation>Spielen Sie es zuerst auf: Dann ist es einsatzbereit.</translation>
</message>
<message>
<source>Do not issue it. After a push it would be: %1.</source>
<translation>Nicht ausgeben. Nach dem Aufspielen wäre es: %1.</translation>
</message>
<message>
<source>Do not issue it: it is not known to hold what it should.</source>
<translation>Nicht ausgeben: Es ist nicht bestätigt, dass es enthält, was es soll.</translation>
</message>
<message>
<source>Ready: to be issued.</source>
<translation>Einsatzbereit: kann ausgegeben werden.</translation>
</message>
<message>
<source>Suspended: do not issue it.</source>
<translation>Gesperrt: nicht ausgeben.</translation>
</message>
<message>
<source>Not checked: the bundle does not say whether it is ready. Ask your administrator before you issue it.</source>
<translation>Nicht geprüft: Das Paket sagt nicht, ob es einsatzbereit ist. Fragen Sie vor der Ausgabe Ihren Administrator.</translation>
</message>
<message>
<source>Not ready: do not issue it. Tell your administrator.</source>
<translation>Nicht einsatzbereit: nicht ausgeben. Informieren Sie Ihren Administrator.</translation>
</message>
<message>
<source>Leaves deleted, and read back as gone: %1.</source>
<translation>Blätter gelöscht und als entfernt bestätigt: %1.</translation>
</message>
<message>
<source>Its earlier settings were put back, and read back equal.</source>
<translation>Die früheren Einstellungen wurden zurückgespielt und gleich zurückgelesen.</translation>
</message>
<message>
<source>It has those earlier settings already; nothing was written.</source>
<translation>Es hat diese früheren Einstellungen schon; nichts wurde geschrieben.</translation>
</message>
<message>
<source>Leaves written: %1, deleted: %2.</source>
<translation>Blätter geschrieben: %1, gelöscht: %2.</translation>
</message>
<message>
<source>Its settings were already right.</source>
<translation>Seine Einstellungen waren bereits richtig.</translation>
</message>
<message>
<source>Leaves that differ: %1.</source>
<translation>Abweichende Blätter: %1.</translation>
</message>
<message>
<source>Who</source>
<translation>Wer</translation>
</message>
<message>
<source>Change</source>
<translation>Änderung</translation>
</message>
<message>
<source>absent</source>
<translation>nicht vorhanden</translation>
</message>
<message>
<source>Last seen</source>
<translation>Zuletzt gesehen</translation>
</message>
<message>
<source>Type</source>
<translation>Typ</translation>
</message>
<message>
<source>Standard path</source>
<translation>Standardpfad</translation>
</message>
<message>
<source>On this handset</source>
<translation>Auf diesem Endgerät</translation>
</message>
<message>
<source>Handsets</source>
<translation>Endgeräte</translation>
</message>
<message>
<source>%1 is empty, but should be %2</source>
<translation>%1 ist leer; erwartet: %2</translation>
</message>
<message>
<source>%1 is %2, but should be %3</source>
<translation>%1 ist %2; erwartet: %3</translation>
</message>
<message>
<source>This document's AUID is %1, not %2</source>
<translation>Die AUID dieses Dokuments ist %1, nicht %2</translation>
</message>
<message>
<source>This document belongs in the global tree, and not in a user's</source>
<translation>Dieses Dokument gehört in den globalen Baum, nicht in den eines Benutzers</translation>
</message>
<message>
<source>one of %1</source>
<translation>einer der Werte %1</translation>
</message>
<message>
<source>The standard treats any other value as %1, even one that differs only in letter case</source>
<translation>Der Standard wertet jeden anderen Wert als %1, auch wenn nur die Groß-/Kleinschreibung abweicht</translation>
</message>
<message>
<source>%1 is empty, but needs a value here</source>
<translation>%1 ist leer, braucht hier aber einen Wert</translation>
</message>
<message>
<source>%1 is empty, where the standard expects a URI; it was read as having none</source>
<translation>%1 ist leer, obwohl der Standard eine URI erwartet; es wurde als nicht angegeben gelesen</translation>
</message>
<message>
<source>a URI with a scheme, such as sip:name@example.org or https://example.org</source>
<translation>eine URI mit Schema, z. B. sip:name@example.org oder https://example.org</translation>
</message>
<message>
<source>an address that a client can call, such as sip:name@example.org or tel:+123456</source>
<translation>eine Adresse, die ein Client rufen kann, z. B. sip:name@example.org oder tel:+123456</translation>
</message>
<message>
<source>a domain name, such as example.org</source>
<translation>ein Domainname, z. B. example.org</translation>
</message>
<message>
<source>one of the workspace's domains: %1</source>
<translation>eine der Domains des Arbeitsbereichs: %1</translation>
</message>
<message>
<source>written in seconds, as %1</source>
<translation>eine Angabe in Sekunden, also %1</translation>
</message>
<message>
<source>%1 occurs more often than the %2 that the standard allows</source>
<translation>%1 kommt öfter vor, als der Standard erlaubt (höchstens %2)</translation>
</message>
<message>
<source>%1 needs %2 here</source>
<translation>%1 braucht hier %2</translation>
</message>
<message>
<source>%1 may have only one of %2</source>
<translation>%1 darf nur eines davon enthalten: %2</translation>
</message>
<message>
<source>at least %1, the value of &lt;%2&gt; in &lt;%3&gt; on line %4</source>
<translation>mindestens %1, der Wert von &lt;%2&gt; in &lt;%3&gt; in Zeile %4</translation>
</message>
<message>
<source>at most %1, the value of &lt;%2&gt; in &lt;%3&gt; on line %4</source>
<translation>höchstens %1, der Wert von &lt;%2&gt; in &lt;%3&gt; in Zeile %4</translation>
</message>
<message>
<source>%1 is not among %2</source>
<translation>%1 fehlt in dieser Liste: %2</translation>
</message>
<message>
<source>%1 is already listed on line %2</source>
<translation>%1 ist bereits in Zeile %2 aufgeführt</translation>
</message>
<message>
<source>%1 is not valid: %2</source>
<translation>%1 ist ungültig: %2</translation>
</message>
<message>
<source>The passphrase is empty</source>
<translation>Die Passphrase ist leer</translation>
</message>
<message>
<source>Cannot encrypt</source>
<translation>Verschlüsseln nicht möglich</translation>
</message>
<message>
<source>mcxconf was stopped</source>
<translation>mcxconf wurde beendet</translation>
</message>
<message>
<source>The UE sent a message that cannot be read. %1</source>
<translation>Das UE hat eine Nachricht gesendet, die nicht lesbar ist. %1</translation>
</message>
<message>
<source>The UE speaks %1, and mcxconf only DM/1.2</source>
<translation>Das UE spricht %1, mcxconf aber nur DM/1.2</translation>
</message>
<message>
<source>Too many failed attempts to authenticate</source>
<translation>Zu viele fehlgeschlagene Authentifizierungsversuche</translation>
</message>
<message>
<source>The UE broke off the session and started a new one</source>
<translation>Das UE hat die Sitzung abgebrochen und eine neue begonnen</translation>
</message>
<message>
<source>The UE went silent. Check the cable or the WLAN, and connect it again</source>
<translation>Das UE antwortet nicht mehr. Prüfen Sie Kabel oder WLAN und verbinden Sie es erneut</translation>
</message>
<message>
<source>The session was closed</source>
<translation>Die Sitzung wurde geschlossen</translation>
</message>
<message>
<source>The UE keeps sending messages without finishing its answer</source>
<translation>Das UE sendet immer weiter Nachrichten, ohne seine Antwort abzuschließen</translation>
</message>
<message>
<source>The UE takes messages of %1 bytes, and the answer to its own would have %2</source>
<translation>Das UE nimmt Nachrichten von %1 Bytes an, und die Antwort auf seine eigene hätte %2</translation>
</message>
<message>
<source>The UE refused our message with %1</source>
<translation>Das UE hat unsere Nachricht mit %1 abgelehnt</translation>
</message>
<message>
<source>The UE ended the session</source>
<translation>Das UE hat die Sitzung beendet</translation>
</message>
<message>
<source>The UE keeps dropping a large value</source>
<translation>Das UE verwirft einen großen Wert immer wieder</translation>
</message>
<message>
<source>A serial port; a pattern with *, or auto for every USB port, also waits for UEs to be plugged in</source>
<translation>Ein serieller Port; bei einem Muster mit * oder bei auto (alle USB-Ports) wird auch auf neu angeschlossene UEs gewartet</translation>
</message>
<message>
<source>The UE on a serial port that takes no AT commands</source>
<translation>Das UE an einem seriellen Port, der keine AT-Befehle annimmt</translation>
</message>
<message>
<source>Stop after so many authenticated devices have an outcome</source>
<translation>Beenden, sobald so viele authentifizierte Geräte ein Ergebnis haben</translation>
</message>
<message>
<source>Give up on a UE that is silent so long (default: 30)</source>
<translation>Aufgeben, wenn ein UE so lange nicht antwortet (Standard: 30)</translation>
</message>
<message>
<source>Write whole messages, secrets masked, to a file or to standard error</source>
<translation>Vollständige Nachrichten mit maskierten Geheimnissen in eine Datei oder auf die Standardfehlerausgabe schreiben</translation>
</message>
<message>
<source>Print one JSON object a line</source>
<translation>Ein JSON-Objekt pro Zeile ausgeben</translation>
</message>
<message>
<source>Give --listen ADDR:PORT or --serial PORT. `mcxconf ports` shows the choices</source>
<translation>Geben Sie --listen ADDR:PORT oder --serial PORT an. `mcxconf ports` zeigt die Auswahl</translation>
</message>
<message>
<source>Listening at %1</source>
<translation>Erreichbar unter %1</translation>
</message>
<message>
<source>Stopped after %1 of %2 devices</source>
<translation>Nach %1 von %2 Geräten gestoppt</translation>
</message>
<message>
<source>must be IP addresses or subnets, which %1 is not</source>
<translation>muss IP-Adressen oder Subnetze enthalten, und %1 ist keines davon</translation>
</message>
<message>
<source>This is not a public key in PEM form</source>
<translation>Dies ist kein öffentlicher Schlüssel im PEM-Format</translation>
</message>
<message>
<source>Set up a new service</source>
<translation>Neuen Dienst einrichten</translation>
</message>
<message>
<source>Next</source>
<translation>Weiter</translation>
</message>
<message>
<source>Back</source>
<translation>Zurück</translation>
</message>
<message>
<source>Your organisation</source>
<translation>Ihre Organisation</translation>
</message>
<message>
<source>Riverside Fire Brigade</source>
<translation>Feuerwehr Musterstadt</translation>
</message>
<message>
<source>Domain</source>
<translation>Domain</translation>
</message>
<message>
<source>What follows the @ in your people's identities. Your operator knows it.</source>
<translation>Was in den Identitäten Ihrer Leute auf das @ folgt. Ihr Betreiber weiß es.</translation>
</message>
<message>
<source>Start from</source>
<translation>Grundlage</translation>
</message>
<message>
<source>A few questions</source>
<translation>Einige Fragen</translation>
</message>
<message>
<source>A folder of XML files from a vendor</source>
<translation>Ein Ordner mit XML-Dateien eines Herstellers</translation>
</message>
<message>
<source>An online configuration server (CMS)</source>
<translation>Ein Online-Konfigurationsserver (CMS)</translation>
</message>
<message>
<source>Nothing: an empty workspace</source>
<translation>Nichts: ein leerer Arbeitsbereich</translation>
</message>
<message>
<source>Vendor's folder</source>
<translation>Herstellerordner</translation>
</message>
<message>
<source>Keep it in</source>
<translation>Speicherort</translation>
</message>
<message>
<source>The workspace: a folder of plain files, which is made if it is not there.</source>
<translation>Der Arbeitsbereich: ein Ordner mit einfachen Dateien, der bei Bedarf angelegt wird.</translation>
</message>
<message>
<source>Create</source>
<translation>Erstellen</translation>
</message>
<message>
<source>Your operator's servers</source>
<translation>Die Server Ihres Betreibers</translation>
</message>
<message>
<source>Address</source>
<translation>Adresse</translation>
</message>
<message>
<source>Where handsets log in and fetch their documents. If the servers differ, change each later under Documents.</source>
<translation>Wo sich die Endgeräte anmelden und ihre Dokumente abrufen. Sind es verschiedene Server, ändern Sie sie später einzeln unter „Dokumente“.</translation>
</message>
<message>
<source>Home network (PLMN)</source>
<translation>Heimatnetz (PLMN)</translation>
</message>
<message>
<source>The country's three digits, and the network's two or three.</source>
<translation>Die drei Ziffern des Landes und die zwei oder drei des Netzes.</translation>
</message>
<message>
<source>Video (MCVideo)</source>
<translation>Video (MCVideo)</translation>
</message>
<message>
<source>Beside voice</source>
<translation>Weitere Dienste</translation>
</message>
<message>
<source>Messages and files (MCData)</source>
<translation>Nachrichten und Dateien (MCData)</translation>
</message>
<message>
<source>Name one at least</source>
<translation>Nennen Sie mindestens eine</translation>
</message>
<message>
<source>One on each line, or with commas</source>
<translation>Je Zeile ein Name, oder mit Kommas</translation>
</message>
<message>
<source>Dispatch, Fireground, Command</source>
<translation>Leitstelle, Einsatzstelle, Führung</translation>
</message>
<message>
<source>Emergency calls go to the first. Everyone gets every group; you can change that afterwards under Talk groups.</source>
<translation>Notrufe gehen an die erste. Alle erhalten jede Gruppe; das können Sie danach unter „Sprechgruppen“ ändern.</translation>
</message>
<message>
<source>The last is also used off-network</source>
<translation>Die letzte dient auch dem Direktbetrieb</translation>
</message>
<message>
<source>Handset to handset. Each person then needs a ProSe ID from your operator.</source>
<translation>Von Endgerät zu Endgerät. Jede Person braucht dann eine ProSe-ID von Ihrem Betreiber.</translation>
</message>
<message>
<source>Roles</source>
<translation>Rollen</translation>
</message>
<message>
<source>Firefighter, Officer</source>
<translation>Einsatzkraft, Führungskraft</translation>
</message>
<message>
<source>People of one role share their talk groups and permissions.</source>
<translation>Personen einer Rolle haben dieselben Sprechgruppen und Berechtigungen.</translation>
</message>
<message>
<source>Control room</source>
<translation>Leitstelle</translation>
</message>
<message>
<source>Whom a private emergency call goes to. If you leave it empty, the caller chooses.</source>
<translation>An wen ein Einzelnotruf geht. Bleibt das Feld leer, wählt der Anrufer.</translation>
</message>
<message>
<source>People and their handsets</source>
<translation>Personen und ihre Endgeräte</translation>
</message>
<message>
<source>Choose a spreadsheet with a row for each person: their name, their identity, their role and their handset's IMEI. You can also leave this empty, and add people later.</source>
<translation>Wählen Sie eine Tabelle mit einer Zeile je Person: Name, Identität, Rolle und IMEI des Endgeräts. Sie können dies auch leer lassen und Personen später hinzufügen.</translation>
</message>
<message>
<source>Spreadsheet</source>
<translation>Tabelle</translation>
</message>
<message>
<source>Save an empty one to fill in…</source>
<translation>Leere Vorlage speichern…</translation>
</message>
<message>
<source>Rows: %1.</source>
<translation>Zeilen: %1.</translation>
</message>
<message>
<source>It has these roles too, which will be added: %1</source>
<translation>Sie enthält auch diese Rollen, die hinzugefügt werden: %1</translation>
</message>
<message>
<source>Step %1 of %2</source>
<translation>Schritt %1 von %2</translation>
</message>
<message>
<source>Give your organisation's name</source>
<translation>Geben Sie den Namen Ihrer Organisation an</translation>
</message>
<message>
<source>%1 holds a workspace already. Choose another folder</source>
<translation>%1 enthält bereits einen Arbeitsbereich. Wählen Sie einen anderen Ordner</translation>
</message>
<message>
<source>Choose a vendor's folder that holds XML files</source>
<translation>Wählen Sie einen Herstellerordner, der XML-Dateien enthält</translation>
</message>
<message>
<source>More than the limit of %1 rows</source>
<translation>Mehr als die zulässigen %1 Zeilen</translation>
</message>
<message>
<source>%1 (sheet %2)</source>
<translation>%1 (Tabellenblatt %2)</translation>
</message>
<message>
<source>This is not a signer's key. The administrator gets it with `mcxconf keys public`</source>
<translation>Dies ist kein Schlüssel eines Unterzeichners. Der Administrator erhält ihn mit `mcxconf keys public`</translation>
</message>
<message>
<source>The file is empty</source>
<translation>Die Datei ist leer</translation>
</message>
<message>
<source>Work from a bundle, and not from a workspace</source>
<translation>Mit einem Paket statt mit einem Arbeitsbereich arbeiten</translation>
</message>
<message>
<source>XML source</source>
<translation>XML-Quelltext</translation>
</message>
<message>
<source>Edit the XML</source>
<translation>XML bearbeiten</translation>
</message>
<message>
<source>Listening at %1, but the accounts of %2 device(s) name %3. Those UEs will call there, and not here</source>
<translation>Erreichbar unter %1, aber die Konten von %2 Gerät(en) nennen %3. Diese UEs melden sich dort und nicht hier</translation>
</message>
<message>
<source>This is an OMA DM server. A UE sends its messages here with POST</source>
<translation>Dies ist ein OMA-DM-Server. Ein UE sendet seine Nachrichten per POST hierher</translation>
</message>
<message>
<source>Unplugged</source>
<translation>Abgezogen</translation>
</message>
<message>
<source>Kind</source>
<translation>Art</translation>
</message>
<message>
<source>Place</source>
<translation>Stelle</translation>
</message>
<message>
<source>Content</source>
<translation>Inhalt</translation>
</message>
<message>
<source>This document has no extensions and no unknown content.</source>
<translation>Dieses Dokument hat keine Erweiterungen und keinen unbekannten Inhalt.</translation>
</message>
<message>
<source>Apply</source>
<translation>Übernehmen</translation>
</message>
<message>
<source>Content from later releases or from a vendor, and content that is not understood. It stays in the file, and does not reach the handset.</source>
<translation>Inhalt aus späteren Releases oder von einem Hersteller sowie Inhalt, der nicht verstanden wird. Er bleibt in der Datei und gelangt nicht auf das Endgerät.</translation>
</message>
<message>
<source>Extension</source>
<translation>Erweiterung</translation>
</message>
<message>
<source>Unknown</source>
<translation>Unbekannt</translation>
</message>
<message>
<source>%1 has no TLS. Use sips:, or allow plain connections</source>
<translation>%1 hat kein TLS. Verwenden Sie sips: oder erlauben Sie unverschlüsselte Verbindungen</translation>
</message>
<message>
<source>No list around %1 numbers an &lt;x&gt; of %2</source>
<translation>Keine Liste, die %1 umschließt, nummeriert ein &lt;x&gt; von %2</translation>
</message>
<message>
<source>A list has the format node and ends in &lt;x&gt;, and a leaf has another format</source>
<translation>Eine Liste hat das Format node und endet auf &lt;x&gt;; ein Blatt hat ein anderes Format</translation>
</message>
<message>
<source>%1 holds no value</source>
<translation>%1 enthält keinen Wert</translation>
</message>
<message>
<source>A paired list needs an earlier one with its path, inside no other list</source>
<translation>Eine gepaarte Liste braucht eine vorangehende mit demselben Pfad, die in keiner anderen Liste liegt</translation>
</message>
<message>
<source>Write the leaf %1 in full: %2</source>
<translation>Schreiben Sie das Blatt %1 vollständig aus: %2</translation>
</message>
<message>
<source>%1 is not a leaf of %2. `mcxconf mapping` lists the leaves</source>
<translation>%1 ist kein Blatt von %2. `mcxconf mapping` listet die Blätter auf</translation>
</message>
<message>
<source>%1 has more &lt;x&gt; than %2. Write &lt;1&gt; for a level that never repeats</source>
<translation>%1 hat mehr &lt;x&gt; als %2. Schreiben Sie &lt;1&gt; für eine Ebene, die sich nie wiederholt</translation>
</message>
<message>
<source>The device model has no such leaf.</source>
<translation>Das Gerätemodell hat kein solches Blatt.</translation>
</message>
<message>
<source>%1 is a leaf and cannot have the format node</source>
<translation>%1 ist ein Blatt und kann nicht das Format node haben</translation>
</message>
<message>
<source>The value of %1 cannot be given in %2</source>
<translation>Der Wert von %1 kann nicht in %2 angegeben werden</translation>
</message>
<message>
<source>%1 is a leaf, so %2 cannot lie below it</source>
<translation>%1 ist ein Blatt, daher kann %2 nicht darunter liegen</translation>
</message>
<message>
<source>More devices have such a fault here, each with a value of its own. `mcxconf ready IMEI` shows it</source>
<translation>Weitere Geräte haben hier einen solchen Fehler, jedes mit einem eigenen Wert. `mcxconf ready IMEI` zeigt ihn</translation>
</message>
<message>
<source>This is not a PEM certificate</source>
<translation>Dies ist kein PEM-Zertifikat</translation>
</message>
<message>
<source>This is not a PEM private key without a passphrase</source>
<translation>Dies ist kein privater PEM-Schlüssel ohne Passphrase</translation>
</message>
<message>
<source>This key does not belong to the certificate in %1</source>
<translation>Dieser Schlüssel gehört nicht zum Zertifikat in %1</translation>
</message>
<message>
<source>There is no such token. `mcxconf xcap token --list` shows their IDs</source>
<translation>Dieses Token gibt es nicht. `mcxconf xcap token --list` zeigt die IDs der Token</translation>
</message>
<message>
<source>Someone else has the login name %1</source>
<translation>Jemand anderes hat den Anmeldenamen %1</translation>
</message>
<message>
<source>Not valid TOML: %1</source>
<translation>Kein gültiges TOML: %1</translation>
</message>
<message>
<source>must be text in quotation marks</source>
<translation>muss Text in Anführungszeichen sein</translation>
</message>
<message>
<source>is missing</source>
<translation>fehlt</translation>
</message>
<message>
<source>must be a whole number</source>
<translation>muss eine ganze Zahl sein</translation>
</message>
<message>
<source>must be true or false</source>
<translation>muss true oder false sein</translation>
</message>
<message>
<source>must be a table</source>
<translation>muss eine Tabelle sein</translation>
</message>
<message>
<source>must be written in double square brackets</source>
<translation>muss in doppelten eckigen Klammern stehen</translation>
</message>
<message>
<source>The file is empty. It needs at least the line: format = 1</source>
<translation>Die Datei ist leer. Sie braucht mindestens die Zeile: format = 1</translation>
</message>
<message>
<source>must be at least 1</source>
<translation>muss mindestens 1 sein</translation>
</message>
<message>
<source>This file is laid out in a way that only a text editor can change</source>
<translation>Diese Datei ist so aufgebaut, dass nur ein Texteditor sie ändern kann</translation>
</message>
<message>
<source>The latest DM messages will be shown here, with secrets masked.</source>
<translation>Hier erscheinen die letzten DM-Nachrichten, geheime Daten sind maskiert.</translation>
</message>
<message>
<source>it is deeper than the UE's limit of %1 levels</source>
<translation>der Pfad ist tiefer als die im UE zulässigen %1 Ebenen</translation>
</message>
<message>
<source>it is longer than the UE's limit of %1 characters</source>
<translation>der Pfad ist länger als die im UE zulässigen %1 Zeichen</translation>
</message>
<message>
<source>a name in it is longer than the UE's limit of %1 characters</source>
<translation>ein Name im Pfad ist länger als die im UE zulässigen %1 Zeichen</translation>
</message>
<message>
<source>Could not read %1: %2</source>
<translation>%1 konnte nicht gelesen werden: %2</translation>
</message>
<message>
<source>Could not delete %1: %2</source>
<translation>%1 konnte nicht gelöscht werden: %2</translation>
</message>
<message>
<source>Could not write %1: %2</source>
<translation>%1 konnte nicht geschrieben werden: %2</translation>
</message>
<message>
<source>Some UEs cannot hold a named node beside a list's entries. Move or drop it in the device model</source>
<translation>Manche UEs können neben den Einträgen einer Liste keinen benannten Knoten speichern. Verschieben oder entfernen Sie ihn im Gerätemodell</translation>
</message>
<message>
<source>Progress</source>
<translation>Fortschritt</translation>
</message>
<message>
<source>No handset has connected yet.</source>
<translation>Noch hat sich kein Endgerät verbunden.</translation>
</message>
<message>
<source>Setting</source>
<translation>Einstellung</translation>
</message>
<message>
<source>What changes on the selected handset is listed here.</source>
<translation>Hier steht, was sich auf dem ausgewählten Endgerät ändert.</translation>
</message>
<message>
<source>Do not unplug</source>
<translation>Nicht trennen</translation>
</message>
<message>
<source>Waiting</source>
<translation>Wartet</translation>
</message>
<message>
<source>Cancelled</source>
<translation>Abgebrochen</translation>
</message>
<message>
<source>Skipped</source>
<translation>Übersprungen</translation>
</message>
<message>
<source>Cannot be read back</source>
<translation>Nicht zurücklesbar</translation>
</message>
<message>
<source>To add</source>
<translation>Hinzuzufügen</translation>
</message>
<message>
<source>To change</source>
<translation>Zu ändern</translation>
</message>
<message>
<source>To remove</source>
<translation>Zu entfernen</translation>
</message>
<message>
<source>Emergency off</source>
<translation>Notfallfunktion aus</translation>
</message>
<message>
<source>Values</source>
<translation>Werte</translation>
</message>
<message>
<source>It refused that in its last push</source>
<translation>Es hat dies beim letzten Aufspielen abgelehnt</translation>
</message>
<message>
<source>This turns off an emergency permission that the UE has now: %1</source>
<translation>Dies schaltet eine Notfallberechtigung ab, die das UE derzeit hat: %1</translation>
</message>
<message>
<source>The handset holds the MO %1, for which it now gets no document. A push empties it</source>
<translation>Das Endgerät enthält das MO %1, für das es jetzt kein Dokument erhält. Das Aufspielen leert es</translation>
</message>
<message>
<source>The handset holds the MO %1, for which it now gets no document. A push leaves it as it is, since an online server may have written it. To remove it, clear the handset first</source>
<translation>Das Endgerät enthält das MO %1, für das es jetzt kein Dokument erhält. Das Aufspielen lässt es unverändert, da ein Online-Server es geschrieben haben kann. Um es zu entfernen, leeren Sie zuerst das Endgerät</translation>
</message>
<message>
<source>The UE does not take the optional %1, so the settings in it were left out. %2</source>
<translation>Das UE nimmt den optionalen Knoten %1 nicht an, daher wurden die Einstellungen darin ausgelassen. %2</translation>
</message>
<message>
<source>Writing with the device model's TNDS or Atomic option failed, so plain commands were used. %1</source>
<translation>Das Schreiben mit der TNDS- oder Atomic-Option des Gerätemodells ist fehlgeschlagen, daher wurden einfache Befehle verwendet. %1</translation>
</message>
<message>
<source>Read back, %1 is %2 and should be %3</source>
<translation>Beim Zurücklesen ist %1 %2, sollte aber %3 sein</translation>
</message>
<message>
<source>The UE did not add or delete %1</source>
<translation>Das UE hat %1 nicht hinzugefügt bzw. gelöscht</translation>
</message>
<message>
<source>%1 more leaves are wrong</source>
<translation>%1 weitere Blätter sind falsch</translation>
</message>
<message>
<source>A value that could not be read was changed, and cannot be put back</source>
<translation>Ein Wert, der nicht gelesen werden konnte, wurde geändert und lässt sich nicht wiederherstellen</translation>
</message>
<message>
<source>After restoring, %1 is %2 and was %3</source>
<translation>Nach dem Wiederherstellen ist %1 %2, war aber %3</translation>
</message>
<message>
<source>Another mcxconf keeps changing this workspace. Try again when it has finished</source>
<translation>Ein anderes mcxconf ändert diesen Arbeitsbereich fortlaufend. Versuchen Sie es erneut, wenn es fertig ist</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Enrol it with `mcxconf enrol %1 --user ID`</source>
<translation>Die IMEI %1 ist nicht in der Flotte. Registrieren Sie sie mit `mcxconf enrol %1 --user ID`</translation>
</message>
<message>
<source>There is no device model %1: the file %2 does not exist</source>
<translation>Es gibt kein Gerätemodell %1: Die Datei %2 existiert nicht</translation>
</message>
<message>
<source>A document of this name exists already</source>
<translation>Ein Dokument mit diesem Namen gibt es bereits</translation>
</message>
<message>
<source>This file has been changed meanwhile. Nothing was changed; try again</source>
<translation>Diese Datei wurde inzwischen geändert. Es wurde nichts geändert; versuchen Sie es erneut</translation>
</message>
<message>
<source>This is the same file as %1, through a link, and the change is meant for only one of them. Replace the link with a copy</source>
<translation>Dies ist über einen Link dieselbe Datei wie %1, und die Änderung gilt nur einer von beiden. Ersetzen Sie den Link durch eine Kopie</translation>
</message>
<message>
<source>Done: %1</source>
<translation>Erledigt: %1</translation>
</message>
<message>
<source>The workspace (default: the current folder)</source>
<translation>Der Arbeitsbereich (Standard: der aktuelle Ordner)</translation>
</message>
<message>
<source>Overview</source>
<translation>Übersicht</translation>
</message>
<message>
<source>Add a person…</source>
<translation>Person hinzufügen…</translation>
</message>
<message>
<source>Import people…</source>
<translation>Personen importieren…</translation>
</message>
<message>
<source>New talk group…</source>
<translation>Neue Sprechgruppe…</translation>
</message>
<message>
<source>New role…</source>
<translation>Neue Rolle…</translation>
</message>
<message>
<source>Change a server's address…</source>
<translation>Serveradresse ändern…</translation>
</message>
<message>
<source>Take members from the fleet…</source>
<translation>Mitglieder aus der Flotte nehmen…</translation>
</message>
<message>
<source>Export a bundle…</source>
<translation>Paket exportieren…</translation>
</message>
<message>
<source>Save a report…</source>
<translation>Bericht speichern…</translation>
</message>
<message>
<source>Go to Push</source>
<translation>Zum Aufspielen</translation>
</message>
<message>
<source>Go to Documents</source>
<translation>Zu den Dokumenten</translation>
</message>
<message>
<source>Workspace settings…</source>
<translation>Arbeitsbereich-Einstellungen…</translation>
</message>
<message>
<source>Upgrade the workspace…</source>
<translation>Arbeitsbereich umstellen…</translation>
</message>
<message>
<source>Device models…</source>
<translation>Gerätemodelle…</translation>
</message>
<message>
<source>Keys and accounts…</source>
<translation>Schlüssel und Konten…</translation>
</message>
<message>
<source>Pull from the online CMS…</source>
<translation>Vom Online-CMS abrufen…</translation>
</message>
<message>
<source>Publish to the online CMS…</source>
<translation>Im Online-CMS veröffentlichen…</translation>
</message>
<message>
<source>Serve by XCAP…</source>
<translation>Per XCAP bereitstellen…</translation>
</message>
<message>
<source>Tokens…</source>
<translation>Token…</translation>
</message>
<message>
<source>Some documents have changes that are not saved. Only what is saved is used.</source>
<translation>Einige Dokumente haben ungespeicherte Änderungen. Nur Gespeichertes wird verwendet.</translation>
</message>
<message>
<source>Go on without them</source>
<translation>Ohne Änderungen fortfahren</translation>
</message>
<message>
<source>Serve by XCAP</source>
<translation>Per XCAP bereitstellen</translation>
</message>
<message>
<source>For apps that fetch their documents themselves, and have no DM client.</source>
<translation>Für Apps, die ihre Dokumente selbst abrufen und keinen DM-Client haben.</translation>
</message>
<message>
<source>Without TLS</source>
<translation>Ohne TLS</translation>
</message>
<message>
<source>Initial settings need no token</source>
<translation>Erstkonfiguration ohne Token</translation>
</message>
<message>
<source>Tell apps of changes (SIP subscriptions)</source>
<translation>Apps über Änderungen informieren (SIP-Abonnements)</translation>
</message>
<message>
<source>SIP port</source>
<translation>SIP-Port</translation>
</message>
<message>
<source>Serving at</source>
<translation>Erreichbar unter</translation>
</message>
<message>
<source>Cannot write the file: %1</source>
<translation>Die Datei kann nicht geschrieben werden: %1</translation>
</message>
<message>
<source>The disk did not confirm that it has stored this: %1</source>
<translation>Der Datenträger hat das Speichern nicht bestätigt: %1</translation>
</message>
<message>
<source>This is a link to %1, which cannot be reached: %2</source>
<translation>Dies ist ein Link auf %1, und das Ziel ist nicht erreichbar: %2</translation>
</message>
<message>
<source>Cannot read the folder: %1</source>
<translation>Der Ordner kann nicht gelesen werden: %1</translation>
</message>
<message>
<source>This is a folder, not a file</source>
<translation>Dies ist ein Ordner, keine Datei</translation>
</message>
<message>
<source>Cannot create the folder</source>
<translation>Der Ordner kann nicht angelegt werden</translation>
</message>
<message>
<source>Larger than the limit of %1 KiB</source>
<translation>Größer als die zulässigen %1 KiB</translation>
</message>
<message>
<source>Larger than the limit of %1 MiB</source>
<translation>Größer als die zulässigen %1 MiB</translation>
</message>
<message>
<source>There are more %1 than the limit of %2, and one more for each %3 bytes</source>
<translation>Es gibt mehr %1 als zulässig: Die Grenze ist %2, plus 1 je %3 Bytes</translation>
</message>
<message>
<source>This %1 has format %2, and this mcxconf reads up to format %3. Install a newer mcxconf</source>
<translation>%1: Das Format ist %2, dieses mcxconf liest aber nur bis Format %3. Installieren Sie ein neueres mcxconf</translation>
</message>
<message>
<source>%1 (%2 times)</source>
<translation>%1 (%2-mal)</translation>
</message>
<message>
<source>%1 (%2 times, on lines %3)</source>
<translation>%1 (%2-mal, in den Zeilen %3)</translation>
</message>
<message>
<source>The check digit of IMEI %1 is wrong, so one of its digits is mistyped</source>
<translation>Die Prüfziffer der IMEI %1 stimmt nicht, eine ihrer Ziffern ist also falsch eingegeben</translation>
</message>
<message>
<source>values</source>
<translation>Werte</translation>
</message>
<message>
<source>Not valid JSON: %1</source>
<translation>Kein gültiges JSON: %1</translation>
</message>
<message>
<source>Not a JSON object</source>
<translation>Kein JSON-Objekt</translation>
</message>
<message>
<source>This is not a %1: it names no format</source>
<translation>Nicht als %1 erkannt: Die Formatangabe fehlt</translation>
</message>
<message>
<source>Cannot derive a key from the passphrase</source>
<translation>Aus der Passphrase kann kein Schlüssel abgeleitet werden</translation>
</message>
<message>
<source>This is not a file that mcxconf encrypted</source>
<translation>Diese Datei wurde nicht von mcxconf verschlüsselt</translation>
</message>
<message>
<source>encrypted file</source>
<translation>Verschlüsselte Datei</translation>
</message>
<message>
<source>The passphrase is wrong, or the file was changed</source>
<translation>Die Passphrase ist falsch, oder die Datei wurde verändert</translation>
</message>
<message>
<source>The file was changed or cut short</source>
<translation>Die Datei wurde verändert oder abgeschnitten</translation>
</message>
<message>
<source>%1 is not a known setting</source>
<translation>%1 ist keine bekannte Einstellung</translation>
</message>
<message>
<source>%1 was changed after the bundle was signed</source>
<translation>%1 wurde nach dem Signieren des Pakets verändert</translation>
</message>
<message>
<source>%1, edited</source>
<translation>%1, bearbeitet</translation>
</message>
<message>
<source>It holds no accounts: it can be flashed, but a technician cannot push from it</source>
<translation>Es enthält keine Konten: Es lässt sich flashen, aber ein Techniker kann daraus nichts aufspielen</translation>
</message>
<message>
<source>This folder is not empty. Choose a new one, so that no old file is flashed by mistake</source>
<translation>Dieser Ordner ist nicht leer. Wählen Sie einen neuen, damit nicht versehentlich eine alte Datei geflasht wird</translation>
</message>
<message>
<source>Lost: %1</source>
<translation>Entfällt: %1</translation>
</message>
<message>
<source>No longer ready with this change</source>
<translation>Mit dieser Änderung nicht mehr einsatzbereit</translation>
</message>
<message>
<source>New, and not ready yet</source>
<translation>Neu und noch nicht einsatzbereit</translation>
</message>
<message>
<source>Gained: %1</source>
<translation>Kommt hinzu: %1</translation>
</message>
<message>
<source>No device has %1 in the column %2</source>
<translation>Kein Gerät hat %1 in der Spalte %2</translation>
</message>
<message>
<source>There is no device to export</source>
<translation>Es gibt kein Gerät zu exportieren</translation>
</message>
<message>
<source>The signer %1 is not among the trusted ones</source>
<translation>Der Unterzeichner %1 gehört nicht zu den vertrauenswürdigen</translation>
</message>
<message>
<source>The default profile is number %1 of %2, who has no profile with that number</source>
<translation>Das Standardprofil ist Nummer %1 von %2, doch dieser Benutzer hat kein Profil mit dieser Nummer</translation>
</message>
<message>
<source>The default profile belongs to %1, who has no profile</source>
<translation>Das Standardprofil gehört zu %1, doch dieser Benutzer hat kein Profil</translation>
</message>
<message>
<source>The user already has a profile with this number, in %1</source>
<translation>Der Benutzer hat bereits ein Profil mit dieser Nummer, in %1</translation>
</message>
<message>
<source>Only one of a user's profiles may be pre-selected, and %1 already is</source>
<translation>Nur ein Profil eines Benutzers darf vorausgewählt sein, und %1 ist es bereits</translation>
</message>
<message>
<source>The group %1 has no document, so the UE gets none of its settings</source>
<translation>Die Gruppe %1 hat kein Dokument, daher erhält das UE keine ihrer Einstellungen</translation>
</message>
<message>
<source>The group %1 in %2 does not list this user as a member</source>
<translation>Die Gruppe %1 in %2 führt diesen Benutzer nicht als Mitglied</translation>
</message>
<message>
<source>%1 is not a document type. The types are: %2</source>
<translation>%1 ist kein Dokumenttyp. Es gibt diese Typen: %2</translation>
</message>
<message>
<source>The group has no list of members</source>
<translation>Die Gruppe hat keine Mitgliederliste</translation>
</message>
<message>
<source>%1 is a member because their profile names the group. Take the group out of that</source>
<translation>%1 ist Mitglied, weil das Profil dieser Person die Gruppe nennt. Nehmen Sie die Gruppe dort heraus</translation>
</message>
<message>
<source>no namespace</source>
<translation>kein Namensraum</translation>
</message>
<message>
<source>the namespace %1</source>
<translation>Namensraum %1</translation>
</message>
<message>
<source>The root element &lt;%1&gt; in %2 is not that of a TS 24.484 or TS 24.481 document</source>
<translation>Das Wurzelelement &lt;%1&gt; (%2) gehört zu keinem Dokument nach TS 24.484 oder TS 24.481</translation>
</message>
<message>
<source>Its namespace should be %1</source>
<translation>Sein Namensraum sollte %1 sein</translation>
</message>
<message>
<source>&lt;%1&gt; should come before &lt;%2&gt;</source>
<translation>&lt;%1&gt; sollte vor &lt;%2&gt; stehen</translation>
</message>
<message>
<source>%1 repeats the one on line %2</source>
<translation>%1 wiederholt die Angabe aus Zeile %2</translation>
</message>
<message>
<source>%1 may occur once, and is also on line %2, so it is not clear which applies</source>
<translation>%1 darf nur einmal vorkommen, steht aber auch in Zeile %2; daher ist unklar, was gilt</translation>
</message>
<message>
<source>&lt;%1&gt; lacks %2, which the standard requires</source>
<translation>In &lt;%1&gt; fehlt %2, obwohl der Standard es verlangt</translation>
</message>
<message>
<source>&lt;%1&gt; is not known but must be understood, so the standard has the whole group ignored. Remove it, or its attribute must-understand</source>
<translation>&lt;%1&gt; ist unbekannt, muss aber verstanden werden; laut Standard wird daher die ganze Gruppe ignoriert. Entfernen Sie das Element oder sein Attribut must-understand</translation>
</message>
<message>
<source>&lt;%1&gt; does not follow the schema: %2</source>
<translation>&lt;%1&gt; entspricht nicht dem Schema: %2</translation>
</message>
<message>
<source>a hexadecimal number</source>
<translation>eine Hexadezimalzahl</translation>
</message>
<message>
<source>a duration without months or years</source>
<translation>eine Dauer ohne Monate oder Jahre</translation>
</message>
<message>
<source>a whole number</source>
<translation>eine ganze Zahl</translation>
</message>
<message>
<source>%1 from %2 to %3</source>
<translation>%1 von %2 bis %3</translation>
</message>
<message>
<source>%1 of at least %2</source>
<translation>%1 von mindestens %2</translation>
</message>
<message>
<source>%1 of at most %2</source>
<translation>%1 von höchstens %2</translation>
</message>
<message>
<source>true or false</source>
<translation>true oder false</translation>
</message>
<message>
<source>a duration such as PT30S</source>
<translation>eine Dauer wie PT30S</translation>
</message>
<message>
<source>pairs of hexadecimal digits</source>
<translation>Paare von Hexadezimalziffern</translation>
</message>
<message>
<source>Nobody in the fleet is called %1</source>
<translation>Niemand in der Flotte heißt %1</translation>
</message>
<message>
<source>Several people are called %1. Name one by their identity</source>
<translation>Mehrere Personen heißen %1. Geben Sie eine mit ihrer Identität an</translation>
</message>
<message>
<source>Cannot rename the file</source>
<translation>Die Datei kann nicht umbenannt werden</translation>
</message>
<message>
<source>IMEI %1 is in the fleet already, for %2</source>
<translation>Die IMEI %1 ist bereits in der Flotte, für %2</translation>
</message>
<message>
<source>IMEI %1 has no user</source>
<translation>Die IMEI %1 hat keinen Benutzer</translation>
</message>
<message>
<source>The device was not enrolled</source>
<translation>Das Gerät wurde nicht registriert</translation>
</message>
<message>
<source>With their role this person loses their own profiles, and the groups and the emergency group in them. Give these again with `mcxconf group give`</source>
<translation>Mit der Rolle verliert diese Person ihre eigenen Profile samt den Gruppen und der Notrufgruppe darin. Weisen Sie diese mit `mcxconf group give` neu zu</translation>
</message>
<message>
<source>No longer ready with this change: its state becomes %1</source>
<translation>Mit dieser Änderung nicht mehr einsatzbereit: Der Zustand wird %1</translation>
</message>
<message>
<source>This change takes away: %1</source>
<translation>Diese Änderung nimmt weg: %1</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet, and no column is named "user". Add that column, or say which it is</source>
<translation>Die IMEI %1 ist nicht in der Flotte, und keine Spalte heißt "user". Fügen Sie diese Spalte hinzu, oder geben Sie an, welche es ist</translation>
</message>
<message>
<source>IMEI %1 is the second IMEI of a handset that another row lists</source>
<translation>Die IMEI %1 ist die zweite IMEI eines Endgeräts, das in einer anderen Zeile steht</translation>
</message>
<message>
<source>IMEI %1 is in the sheet %2 too</source>
<translation>Die IMEI %1 steht auch im Tabellenblatt %2</translation>
</message>
<message>
<source>The file lists no device, and would empty the fleet</source>
<translation>Die Datei enthält kein Gerät und würde die Flotte leeren</translation>
</message>
<message>
<source>IMEI %1 was lost, and its account was ended. Take its row out, unless it is back in the right hands</source>
<translation>Die IMEI %1 ging verloren, und ihr Konto wurde beendet. Nehmen Sie die Zeile heraus, sofern das Gerät nicht wieder in den richtigen Händen ist</translation>
</message>
<message>
<source>Readiness was not checked</source>
<translation>Die Einsatzbereitschaft wurde nicht geprüft</translation>
</message>
<message>
<source>The members stay written out: the fleet would add %1, whose profile names the group</source>
<translation>Die Mitglieder bleiben einzeln aufgeführt: Die Flotte würde %1 hinzufügen, da das Profil dieser Person die Gruppe nennt</translation>
</message>
<message>
<source>The members stay written out: nobody in the fleet has a profile that names the group</source>
<translation>Die Mitglieder bleiben einzeln aufgeführt: Niemand in der Flotte hat ein Profil, das die Gruppe nennt</translation>
</message>
<message>
<source>The members stay written out: their IDs are not written as in the fleet</source>
<translation>Die Mitglieder bleiben einzeln aufgeführt: Ihre IDs sind nicht so geschrieben wie in der Flotte</translation>
</message>
<message>
<source>Listed</source>
<translation>Aufgeführt</translation>
</message>
<message>
<source>Joined at once</source>
<translation>Automatisch beitreten</translation>
</message>
<message>
<source>Emergency target</source>
<translation>Notrufziel</translation>
</message>
<message>
<source>Video or data emergencies</source>
<translation>Video- oder Datennotfälle</translation>
</message>
<message>
<source>Video or data only</source>
<translation>Nur Video oder Daten</translation>
</message>
<message>
<source>No column has the header %1. The headers are: %2</source>
<translation>Keine Spalte hat die Überschrift %1. Die Überschriften sind: %2</translation>
</message>
<message>
<source>The user %1 is no URI. Did you mean %2?</source>
<translation>Der Benutzer %1 ist kein URI. Meinten Sie %2?</translation>
</message>
<message>
<source>The user %1 is no URI. The column must hold identities, such as sip:name@example.org, or nothing for a spare</source>
<translation>Der Benutzer %1 ist kein URI. Die Spalte muss Identitäten wie sip:name@example.org enthalten, bei einer Reserve nichts</translation>
</message>
<message>
<source>This file is no workbook, and has no sheets</source>
<translation>Diese Datei ist keine Arbeitsmappe und hat keine Tabellenblätter</translation>
</message>
<message>
<source>There is no sheet %1. The sheets are: %2</source>
<translation>Es gibt kein Tabellenblatt %1. Die Tabellenblätter sind: %2</translation>
</message>
<message>
<source>The sheets %1 all list devices, and those of a sheet that is left out would be removed. Name each sheet to read with --sheet</source>
<translation>Die Tabellenblätter %1 enthalten alle Geräte, und die eines ausgelassenen Blatts würden entfernt. Nennen Sie jedes zu lesende Blatt mit --sheet</translation>
</message>
<message>
<source>The sheet %1 also lists devices. Only %2 was read</source>
<translation>Auch das Tabellenblatt %1 enthält Geräte. Gelesen wurde nur %2</translation>
</message>
<message>
<source>The cell %1 holds a control character</source>
<translation>Die Zelle %1 enthält ein Steuerzeichen</translation>
</message>
<message>
<source>%1 is no identity. Write it as sip:name@example.org</source>
<translation>%1 ist keine Identität. Schreiben Sie sie als sip:name@example.org</translation>
</message>
<message>
<source>%1 has this identity already, so this becomes their second handset</source>
<translation>%1 hat diese Identität bereits, daher wird dies das zweite Endgerät dieser Person</translation>
</message>
<message>
<source>A profile makes the name %1 from a column of the fleet, for %2 handset(s) such as that of %3. Change their cells instead</source>
<translation>Ein Profil bildet den Namen %1 aus einer Spalte der Flotte, für %2 Endgerät(e) wie das von %3. Ändern Sie stattdessen deren Zellen</translation>
</message>
<message>
<source>The workspace has no initial configuration with its servers, or names no domain. Add these first</source>
<translation>Der Arbeitsbereich hat keine Erstkonfiguration mit seinen Servern oder nennt keine Domain. Fügen Sie diese zuerst hinzu</translation>
</message>
<message>
<source>%1 cannot be a name. Write it on one line, with single spaces and no {{</source>
<translation>%1 kann kein Name sein. Schreiben Sie ihn in eine Zeile, mit einfachen Leerzeichen und ohne {{</translation>
</message>
<message>
<source>%1 is already a user or a group, and the two would become one</source>
<translation>%1 ist bereits ein Benutzer oder eine Gruppe, und aus beiden würde eins</translation>
</message>
<message>
<source>The old handset got this document, and the new one does not. If it should, name it here</source>
<translation>Das alte Endgerät erhielt dieses Dokument, das neue nicht. Soll es das Dokument erhalten, nennen Sie es hier</translation>
</message>
<message>
<source>The old handset's account is ended all the same</source>
<translation>Das Konto des alten Endgeräts ist trotzdem beendet</translation>
</message>
<message>
<source>%1 UE(s) were last seen with an old account: %2. Whoever has that can still configure them, and without the old key you cannot replace it in a push. Install a new account in each by hand, or take the old key back from an older backup with `mcxconf keys restore --force`, and push</source>
<translation>%1 UE(s) wurden zuletzt mit einem alten Konto gesehen: %2. Wer dieses hat, kann sie weiter konfigurieren, und ohne den alten Schlüssel kann das Aufspielen es nicht ersetzen. Installieren Sie in jedem von Hand ein neues Konto, oder holen Sie den alten Schlüssel mit `mcxconf keys restore --force` aus einer älteren Sicherung zurück und spielen Sie auf</translation>
</message>
<message>
<source>%1 UE(s) have not been seen, and so may still have an old account: %2</source>
<translation>%1 UE(s) wurden nicht gesehen und haben daher vielleicht noch ein altes Konto: %2</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Is it mistyped?</source>
<translation>Die IMEI %1 gehört nicht zur Flotte. Ist es ein Tippfehler?</translation>
</message>
<message>
<source>If that is lost, --force retires the missing key</source>
<translation>Ist diese verloren, legt --force den fehlenden Schlüssel still</translation>
</message>
<message>
<source>%1 UE(s) have a factory account, which stays as it is: %2. Rotate each with --imei</source>
<translation>%1 UE(s) haben ein Werkskonto, das unverändert bleibt: %2. Erneuern Sie jedes mit --imei</translation>
</message>
<message>
<source>A role is a folder, so its name cannot start with a dot or hold a slash: %1</source>
<translation>Eine Rolle ist ein Ordner, daher darf ihr Name weder mit einem Punkt beginnen noch einen Schrägstrich enthalten: %1</translation>
</message>
<message>
<source>The role %1 exists already</source>
<translation>Die Rolle %1 gibt es bereits</translation>
</message>
<message>
<source>There is no role %1. The roles are: %2</source>
<translation>Es gibt keine Rolle %1. Die Rollen sind: %2</translation>
</message>
<message>
<source>A role needs a group for its emergency calls</source>
<translation>Eine Rolle braucht eine Gruppe für ihre Notrufe</translation>
</message>
<message>
<source>The role gets no %1 profile, since its emergency group does not carry that service</source>
<translation>Die Rolle erhält kein %1-Profil, da ihre Notrufgruppe diesen Dienst nicht bietet</translation>
</message>
<message>
<source>Its people need another role than the one that is removed</source>
<translation>Ihre Personen brauchen eine andere Rolle als die entfernte</translation>
</message>
<message>
<source>%1 has the role %2. Say with --move-to which role its people get</source>
<translation>%1 hat die Rolle %2. Geben Sie mit --move-to an, welche Rolle die Personen dieser Rolle erhalten</translation>
</message>
<message>
<source>With another server ID every handset needs a new account, entered by hand</source>
<translation>Mit einer anderen Server-ID braucht jedes Endgerät ein neues, von Hand eingegebenes Konto</translation>
</message>
<message>
<source>Say why this is accepted</source>
<translation>Geben Sie an, warum dies hingenommen wird</translation>
</message>
<message>
<source>This reaches more than %1 handsets, which is too many to accept one by one</source>
<translation>Dies betrifft mehr als %1 Endgeräte, zu viele, um es einzeln hinzunehmen</translation>
</message>
<message>
<source>The servers' paths, their SIP addresses and the names of the data connections are the usual ones. Compare them with your operator's before you issue handsets</source>
<translation>Die Pfade der Server, ihre SIP-Adressen und die Namen der Datenverbindungen sind die üblichen. Vergleichen Sie sie mit denen Ihres Netzbetreibers, bevor Sie Endgeräte ausgeben</translation>
</message>
<message>
<source>The domain is %1, but should be a name such as fire.example.org</source>
<translation>Die Domain ist %1, sollte aber ein Name wie fire.example.org sein</translation>
</message>
<message>
<source>The server is %1, but should be a URL such as https://mcx.example.org</source>
<translation>Der Server ist %1, sollte aber eine URL wie https://mcx.example.org sein</translation>
</message>
<message>
<source>The PLMN is %1, but should be the 5 or 6 digits of the country and the network, such as 26201</source>
<translation>Das PLMN ist %1, sollte aber aus den 5 oder 6 Ziffern von Land und Netz bestehen, z. B. 26201</translation>
</message>
<message>
<source>A workspace needs one role and one group at least</source>
<translation>Ein Arbeitsbereich braucht mindestens eine Rolle und eine Gruppe</translation>
</message>
<message>
<source>This document needs the group %1. Name another here first</source>
<translation>Dieses Dokument braucht die Gruppe %1. Nennen Sie hier zuerst eine andere</translation>
</message>
<message>
<source>This document must name a group, and now names %1</source>
<translation>Dieses Dokument muss eine Gruppe nennen und nennt jetzt %1</translation>
</message>
<message>
<source>Several groups are called %1. Name one by its ID, which `mcxconf group list` shows</source>
<translation>Mehrere Gruppen heißen %1. Geben Sie eine mit ihrer ID an, die `mcxconf group list` zeigt</translation>
</message>
<message>
<source>There is no group %1. `mcxconf group list` shows them</source>
<translation>Es gibt keine Gruppe %1. `mcxconf group list` zeigt die Gruppen</translation>
</message>
<message>
<source>The workspace names no domain, so the group needs its whole ID, such as sip:name@example.org</source>
<translation>Der Arbeitsbereich nennt keine Domain, daher braucht die Gruppe ihre vollständige ID, z. B. sip:name@example.org</translation>
</message>
<message>
<source>The group %1 exists already</source>
<translation>Die Gruppe %1 gibt es bereits</translation>
</message>
<message>
<source>The group gets off-network addresses that are free in this workspace. If other organisations work on the same channel, agree on them</source>
<translation>Die Gruppe erhält Adressen für den Direktbetrieb, die in diesem Arbeitsbereich frei sind. Arbeiten andere Organisationen auf demselben Kanal, stimmen Sie die Adressen mit ihnen ab</translation>
</message>
<message>
<source>In workspace format 1 a group's members cannot come from the fleet. Run `mcxconf upgrade` first</source>
<translation>Im Arbeitsbereichsformat 1 können die Mitglieder einer Gruppe nicht aus der Flotte kommen. Führen Sie zuerst `mcxconf upgrade` aus</translation>
</message>
<message>
<source>This member entry now stands for the handset's own user. In format 2 it stands for everyone whose profiles name the group, so handsets get them all, unless members = "needed" is set under [handsets]</source>
<translation>Dieser Mitgliedseintrag steht jetzt für den eigenen Benutzer des Endgeräts. Im Format 2 steht er für alle, deren Profile die Gruppe nennen; die Endgeräte erhalten sie daher alle, sofern nicht members = "needed" unter [handsets] gesetzt ist</translation>
</message>
<message>
<source>The format's line was not found. Write format = %1 at the top yourself</source>
<translation>Die Zeile mit dem Format wurde nicht gefunden. Schreiben Sie selbst format = %1 an den Anfang</translation>
</message>
<message>
<source>This file was not made for the device model %1, which has no %2. TNDS is taken as it is, and not converted</source>
<translation>Diese Datei wurde nicht für das Gerätemodell %1 erstellt, das kein %2 hat. TNDS wird unverändert übernommen und nicht umgewandelt</translation>
</message>
<message>
<source>This TNDS file holds no MCS object</source>
<translation>Diese TNDS-Datei enthält kein MCS-Objekt</translation>
</message>
<message>
<source>%1 is a second %2 MO</source>
<translation>%1 ist ein zweites MO vom Typ %2</translation>
</message>
<message>
<source>They are read through the table of retired paths</source>
<translation>Sie werden über die Tabelle der früheren Pfade gelesen</translation>
</message>
<message>
<source>Both a document and a TNDS file give the %1 MO</source>
<translation>Sowohl ein Dokument als auch eine TNDS-Datei liefern das MO %1</translation>
</message>
<message>
<source>%1 is described twice, here and in %2. Import only one</source>
<translation>%1 ist doppelt beschrieben, hier und in %2. Importieren Sie nur eine der Beschreibungen</translation>
</message>
<message>
<source>%1 does not have the identifier of a TS 24.483 MO, and was taken for %2</source>
<translation>%1 hat nicht die Kennung eines MO nach TS 24.483 und wurde als %2 gedeutet</translation>
</message>
<message>
<source>%1 has names of Release 14, in which these had another unit: %2. Ask the maker, and set `unit` in the model if it differs</source>
<translation>%1 hat Namen aus Release 14, in dem diese Werte eine andere Einheit hatten: %2. Fragen Sie den Hersteller, und setzen Sie `unit` im Modell, falls sie abweicht</translation>
</message>
<message>
<source>This DDF holds no MCS object: no node has the identifier or the leaves of a TS 24.483 MO</source>
<translation>Diese DDF enthält kein MCS-Objekt: Kein Knoten hat die Kennung oder die Blätter eines MO nach TS 24.483</translation>
</message>
<message>
<source>%1 is %2, but its leaf %3 holds %4</source>
<translation>%1 ist %2, doch für das zugehörige Blatt %3 ist zulässig: %4</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>%1 bis %2</translation>
</message>
<message>
<source>a whole number from %1 to %2</source>
<translation>eine ganze Zahl von %1 bis %2</translation>
</message>
<message>
<source>The document counts seconds, so the value may have been meant as milliseconds</source>
<translation>Das Dokument zählt in Sekunden; der Wert war also vielleicht in Millisekunden gemeint</translation>
</message>
<message>
<source>%1 is %2, which the UE gets rounded down to %3</source>
<translation>%1 ist %2; das UE erhält den Wert abgerundet auf %3</translation>
</message>
<message>
<source>%1 is %2, but the UE gets %3, the lowest limit that its leaf can hold</source>
<translation>%1 ist %2, doch das UE erhält %3, das niedrigste Limit, das das zugehörige Blatt aufnehmen kann</translation>
</message>
<message>
<source>%1 is %2, which the UE gets rounded up to %3</source>
<translation>%1 ist %2; das UE erhält den Wert aufgerundet auf %3</translation>
</message>
<message>
<source>no carriage return, which a DM message cannot carry</source>
<translation>Text ohne Wagenrücklauf, den eine DM-Nachricht nicht übertragen kann</translation>
</message>
<message>
<source>a value of the format %1</source>
<translation>ein Wert im Format %1</translation>
</message>
<message>
<source>This profile is disabled and another is not. The UE has one Status for all of them, so it does not get this one</source>
<translation>Dieses Profil ist deaktiviert, ein anderes nicht. Das UE hat nur einen Status für alle Profile und erhält dieses daher nicht</translation>
</message>
<message>
<source>The device model %1 has no %2 MO, so this document is not sent</source>
<translation>Das Gerätemodell %1 hat kein MO %2, daher wird dieses Dokument nicht gesendet</translation>
</message>
<message>
<source>A UE holds one %1, and %2 is one too</source>
<translation>Ein UE enthält nur ein Dokument vom Typ %1, und %2 ist ebenfalls eines</translation>
</message>
<message>
<source>The device model %1 has no leaf for these, so the handset will lack them: %2</source>
<translation>Das Gerätemodell %1 hat für diese Werte kein Blatt, daher werden sie auf dem Endgerät fehlen: %2</translation>
</message>
<message>
<source>This rule ended at %1, so it grants nothing</source>
<translation>Diese Regel ist abgelaufen (%1) und gewährt daher nichts</translation>
</message>
<message>
<source>This rule ends at %1. A handset cannot hold dates, so it keeps the rule's permissions until it is pushed again after that</source>
<translation>Diese Regel gilt bis %1. Ein Endgerät kann keine Datumsangaben speichern und behält die Berechtigungen der Regel daher bis zum ersten Push danach</translation>
</message>
<message>
<source>This rule starts at %1. A handset cannot hold dates, so it lacks the rule's permissions until it is pushed again after that</source>
<translation>Diese Regel gilt ab %1. Ein Endgerät kann keine Datumsangaben speichern und erhält die Berechtigungen der Regel daher erst mit dem ersten Push danach</translation>
</message>
<message>
<source>must be a URI in the management tree, such as ./MCS</source>
<translation>muss eine URI im Managementbaum sein, z. B. ./MCS</translation>
</message>
<message>
<source>must be from 1 to %1</source>
<translation>muss zwischen 1 und %1 liegen</translation>
</message>
<message>
<source>%1 is not a path in a %2 document</source>
<translation>%1 ist kein Pfad in einem Dokument vom Typ %2</translation>
</message>
<message>
<source>Write `drop = true` to keep a leaf out</source>
<translation>Schreiben Sie `drop = true`, um ein Blatt wegzulassen</translation>
</message>
<message>
<source>The documents give no value for %1 of the leaves that TS 24.483 requires, so the handset will lack them: %2</source>
<translation>Die Dokumente liefern für %1 der Blätter, die TS 24.483 verlangt, keinen Wert, daher werden sie auf dem Endgerät fehlen: %2</translation>
</message>
<message>
<source>`mcxconf plan` lists them all</source>
<translation>`mcxconf plan` listet alle auf</translation>
</message>
<message>
<source>These MOs have the old layout of mcxconf 0.1.0 or of the model release-14, and not that of TS 24.483 V18: %1. %2</source>
<translation>Diese MOs haben den alten Aufbau von mcxconf 0.1.0 oder des Modells release-14, nicht den von TS 24.483 V18: %1. %2</translation>
</message>
<message>
<source>The path is that of TS 24.483 V18.2.0.</source>
<translation>Der Pfad entspricht TS 24.483 V18.2.0.</translation>
</message>
<message>
<source>The path is quoted from TS 24.483 elsewhere.</source>
<translation>Der Pfad wird an anderer Stelle aus TS 24.483 zitiert.</translation>
</message>
<message>
<source>An open-source MCPTT client, the MCOP SDK, reads this path.</source>
<translation>Ein quelloffener MCPTT-Client, das MCOP SDK, liest diesen Pfad.</translation>
</message>
<message>
<source>TS 24.484 names the leaf; its parents are deduced.</source>
<translation>TS 24.484 nennt das Blatt; die übergeordneten Knoten sind abgeleitet.</translation>
</message>
<message>
<source>TS 24.483 has no such leaf, so the path is mcxconf's own.</source>
<translation>TS 24.483 hat kein solches Blatt, daher stammt der Pfad von mcxconf selbst.</translation>
</message>
<message>
<source>The path comes from a DDF imported into the device model.</source>
<translation>Der Pfad stammt aus einer in das Gerätemodell importierten DDF.</translation>
</message>
<message>
<source>The path was written into the device model by hand.</source>
<translation>Der Pfad wurde von Hand in das Gerätemodell eingetragen.</translation>
</message>
<message>
<source>The handset will lack %1</source>
<translation>Auf dem Endgerät wird fehlen: %1</translation>
</message>
<message>
<source>The handset is not affected</source>
<translation>Das Endgerät ist nicht betroffen</translation>
</message>
<message>
<source>The path %1 must start with /&lt;x&gt;/, the root of the MO</source>
<translation>Der Pfad %1 muss mit /&lt;x&gt;/ beginnen, der Wurzel des MO</translation>
</message>
<message>
<source>%1 is not a node name</source>
<translation>%1 ist kein Knotenname</translation>
</message>
<message>
<source>%1 is in none of the MCS objects, and is left out</source>
<translation>%1 liegt in keinem der MCS-Objekte und wird ausgelassen</translation>
</message>
<message>
<source>MOs do not say which devices they are for, so this document names a device that does not exist. Name the right ones in it, or remove &lt;%1&gt; to give it to all</source>
<translation>MOs geben nicht an, für welche Geräte sie gelten, daher nennt dieses Dokument ein Gerät, das es nicht gibt. Tragen Sie dort die richtigen ein oder entfernen Sie &lt;%1&gt;, damit es für alle gilt</translation>
</message>
<message>
<source>MOs hold the permissions and limits of one device's user. This document gives them to every member of the group, and to nobody else. Check that this is right</source>
<translation>MOs enthalten die Berechtigungen und Limits des Benutzers eines einzelnen Geräts. Dieses Dokument weist sie jedem Mitglied der Gruppe zu und sonst niemandem. Prüfen Sie, ob das richtig ist</translation>
</message>
<message>
<source>MOs hold the permissions and limits of one device's user. This document gives them to %1 alone</source>
<translation>MOs enthalten die Berechtigungen und Limits des Benutzers eines einzelnen Geräts. Dieses Dokument weist sie nur %1 zu</translation>
</message>
<message>
<source>The documents would not give %1 the same value again</source>
<translation>Die Dokumente würden für %1 nicht wieder denselben Wert ergeben</translation>
</message>
<message>
<source>%1 lacks %2 leaves that have a default, which the documents will give them</source>
<translation>In %1 fehlen %2 Blätter mit Standardwert; die Dokumente werden ihnen diesen Wert geben</translation>
</message>
<message>
<source>No type of document has a value at %1</source>
<translation>Kein Dokumenttyp hat einen Wert unter %1</translation>
</message>
<message>
<source>MOs do not carry the domain, so %1 was written. Check that it is right</source>
<translation>MOs enthalten die Domäne nicht, daher wurde %1 eingetragen. Prüfen Sie, ob das stimmt</translation>
</message>
<message>
<source>This file exists already. Add --overwrite to replace it</source>
<translation>Diese Datei existiert bereits. Geben Sie --overwrite an, um sie zu ersetzen</translation>
</message>
<message>
<source>The settings move from the layout of mcxconf 0.1.0 to that of TS 24.483</source>
<translation>Die Einstellungen wechseln vom Aufbau von mcxconf 0.1.0 zu dem von TS 24.483</translation>
</message>
<message>
<source>%1: added</source>
<translation>%1: hinzugefügt</translation>
</message>
<message>
<source>%1: no longer sent, and left on the handset</source>
<translation>%1: wird nicht mehr gesendet und bleibt auf dem Endgerät</translation>
</message>
<message>
<source>It shows no account of this server below %1. If it keeps its accounts elsewhere, set `dm.accounts` in its device model</source>
<translation>Es zeigt unter %1 kein Konto dieses Servers. Falls es seine Konten anderswo ablegt, setzen Sie `dm.accounts` in seinem Gerätemodell</translation>
</message>
<message>
<source>The UE has two %1 MOs, at ./%2 and ./%3. Name one in the device model</source>
<translation>Das UE hat zwei MOs vom Typ %1, unter ./%2 und ./%3. Geben Sie eines davon im Gerätemodell an</translation>
</message>
<message>
<source>The UE cannot give %1 back: its %2 bytes are more than the UE's messages of %3. Shorten the value, or drop the leaf in the device model</source>
<translation>Das UE kann %1 nicht zurückgeben: Die %2 Bytes sind mehr als seine Nachrichten von %3. Kürzen Sie den Wert, oder lassen Sie das Blatt im Gerätemodell weg</translation>
</message>
<message>
<source>The option %1 is off for this UE, since it failed in an earlier session. Any change to the device model turns it on again</source>
<translation>Die Option %1 ist für dieses UE aus, da sie in einer früheren Sitzung versagt hat. Jede Änderung am Gerätemodell schaltet sie wieder ein</translation>
</message>
<message>
<source>The session ended while the option %1 was in use, so that is off for this UE from now on. Connect it again</source>
<translation>Die Sitzung endete, während die Option %1 verwendet wurde; daher ist diese für dieses UE ab jetzt ausgeschaltet. Verbinden Sie es erneut</translation>
</message>
<message>
<source>The session ended while %1 was being read. Its value may be too long for the UE. The next push overwrites it without reading it first</source>
<translation>Die Sitzung endete, während %1 gelesen wurde. Der Wert ist für das UE möglicherweise zu lang. Das nächste Aufspielen überschreibt ihn, ohne ihn vorher zu lesen</translation>
</message>
<message>
<source>Reading</source>
<translation>Wird gelesen</translation>
</message>
<message>
<source>Writing</source>
<translation>Wird geschrieben</translation>
</message>
<message>
<source>Reading back</source>
<translation>Wird zurückgelesen</translation>
</message>
<message>
<source>Restoring</source>
<translation>Wird wiederhergestellt</translation>
</message>
<message>
<source>The earlier settings of %1 are empty. The handset would be left with none, and could make no call. Put them back?</source>
<translation>Die früheren Einstellungen von %1 sind leer. Das Endgerät hätte danach keine und könnte keinen Ruf absetzen. Trotzdem zurückspielen?</translation>
</message>
<message>
<source>The UE does not accept this server's call.</source>
<translation>Das UE nimmt den Aufruf dieses Servers nicht an.</translation>
</message>
<message>
<source>The UE on this port has IMEI %1, not %2</source>
<translation>Das UE an diesem Port hat die IMEI %1, nicht %2</translation>
</message>
<message>
<source>The port did not return to AT mode. Unplug the UE before using it again</source>
<translation>Der Port ist nicht in den AT-Modus zurückgekehrt. Ziehen Sie das UE ab, bevor Sie es wieder verwenden</translation>
</message>
<message>
<source>with its %1 bytes it is more than the UE takes in a message or as a large object</source>
<translation>mit %1 Bytes ist der Wert größer, als das UE in einer Nachricht oder als Large Object annimmt</translation>
</message>
<message>
<source>Cannot write %1: %2</source>
<translation>%1 kann nicht geschrieben werden: %2</translation>
</message>
<message>
<source>If the UE keeps its MOs elsewhere, set `root` in a device model. `mcxconf model probe` finds them</source>
<translation>Falls das UE seine MOs anderswo ablegt, setzen Sie `root` in einem Gerätemodell. `mcxconf model probe` findet sie</translation>
</message>
<message>
<source>%1 is a server's address, and so cannot be a user's or a group's</source>
<translation>%1 ist die Adresse eines Servers und kann daher keinem Benutzer und keiner Gruppe gehören</translation>
</message>
<message>
<source>%1 is both a user and a group. Rename one</source>
<translation>%1 ist zugleich Benutzer und Gruppe. Benennen Sie eines von beiden um</translation>
</message>
<message>
<source>This profile came by XCAP, so %1 no longer follows %2, not even if that is disabled. Delete it to go back</source>
<translation>Dieses Profil kam per XCAP, daher folgt %1 nicht mehr %2, auch nicht, wenn dieses gesperrt wird. Löschen Sie es, um zurückzukehren</translation>
</message>
<message>
<source>No device gets these aliases of %1. Remove them if that user has left, or has a profile of their own</source>
<translation>Kein Gerät erhält diese Aliasse von %1. Entfernen Sie sie, wenn der Benutzer ausgeschieden ist oder ein eigenes Profil hat</translation>
</message>
<message>
<source>%1 differs from %2 only in letter case, which makes it another identity. Write both alike</source>
<translation>%1 unterscheidet sich von %2 nur in der Groß- und Kleinschreibung und ist damit eine andere Identität. Schreiben Sie beide gleich</translation>
</message>
<message>
<source>Out of date</source>
<translation>Veraltet</translation>
</message>
<message>
<source>Failed</source>
<translation>Fehlgeschlagen</translation>
</message>
<message>
<source>Never pushed</source>
<translation>Noch nicht aufgespielt</translation>
</message>
<message>
<source>Cleared</source>
<translation>Geleert</translation>
</message>
<message>
<source>Fleet report: %1</source>
<translation>Flottenbericht: %1</translation>
</message>
<message>
<source>Current and ready</source>
<translation>Aktuell und einsatzbereit</translation>
</message>
<message>
<source>State</source>
<translation>Zustand</translation>
</message>
<message>
<source>Last push</source>
<translation>Letzter Push</translation>
</message>
<message>
<source>Why not</source>
<translation>Warum nicht</translation>
</message>
<message>
<source>The group %1 does not carry %2. Add that service and its medium to the group, or choose another group</source>
<translation>Die Gruppe %1 bietet kein %2. Fügen Sie der Gruppe diesen Dienst und sein Medium hinzu, oder wählen Sie eine andere Gruppe</translation>
</message>
<message>
<source>The group %1 is disabled. Remove its %2, or choose another group</source>
<translation>Die Gruppe %1 ist deaktiviert. Entfernen Sie dort %2, oder wählen Sie eine andere Gruppe</translation>
</message>
<message>
<source>The group %1 is regrouped, and takes no calls of its own. Remove its %2, or choose another group</source>
<translation>Die Gruppe %1 ist umgruppiert und nimmt keine eigenen Rufe an. Entfernen Sie dort %2, oder wählen Sie eine andere Gruppe</translation>
</message>
<message>
<source>The group %1 is only a pattern for regrouping. Turn off its %2, or choose another group</source>
<translation>Die Gruppe %1 ist nur ein Muster für Umgruppierungen. Schalten Sie dort %2 aus, oder wählen Sie eine andere Gruppe</translation>
</message>
<message>
<source>The group %1 does not list the user. Add the ID in their profile to its members</source>
<translation>Die Gruppe %1 führt den Benutzer nicht. Nehmen Sie die ID aus seinem Profil in ihre Mitglieder auf</translation>
</message>
<message>
<source>In the group %1 the user may only listen. Remove their %2</source>
<translation>In der Gruppe %1 darf der Benutzer nur zuhören. Entfernen Sie bei ihm %2</translation>
</message>
<message>
<source>The group %1 does not give the user the permission %2. Turn it on in a rule for the group's members</source>
<translation>Die Gruppe %1 gibt dem Benutzer nicht die Berechtigung %2. Schalten Sie sie in einer Regel für die Mitglieder der Gruppe ein</translation>
</message>
<message>
<source>No device gets this document</source>
<translation>Kein Gerät erhält dieses Dokument</translation>
</message>
<message>
<source>No device gets this group, since no profile in use names it</source>
<translation>Kein Gerät erhält diese Gruppe, da kein verwendetes Profil sie nennt</translation>
</message>
<message>
<source>No device gets this profile of %1. Check the user and their role in the fleet</source>
<translation>Kein Gerät erhält dieses Profil von %1. Prüfen Sie den Benutzer und seine Rolle in der Flotte</translation>
</message>
<message>
<source>No device gets this document. Check the devices that it names</source>
<translation>Kein Gerät erhält dieses Dokument. Prüfen Sie die Geräte, die es nennt</translation>
</message>
<message>
<source>No device gets this document of the role %1</source>
<translation>Kein Gerät erhält dieses Dokument der Rolle %1</translation>
</message>
<message>
<source>The workspace has none of these, so handsets must get them from the online servers: %1</source>
<translation>Der Arbeitsbereich hat nichts hiervon, daher müssen die Endgeräte es von den Online-Servern holen: %1</translation>
</message>
<message>
<source>The members are written out, so a new colleague must be added here too. `mcxconf group from-fleet --dry-run` shows how the fleet can give them</source>
<translation>Die Mitglieder sind einzeln aufgeführt, daher müssen neue Kollegen auch hier hinzugefügt werden. `mcxconf group from-fleet --dry-run` zeigt, wie die Flotte sie liefern kann</translation>
</message>
<message>
<source>%1 stays a member because they are written out here, although none of their profiles names the group. Remove the entry if they have left</source>
<translation>%1 ist hier einzeln aufgeführt und bleibt daher Mitglied, obwohl kein Profil dieser Person die Gruppe nennt. Entfernen Sie den Eintrag, falls sie ausgeschieden ist</translation>
</message>
<message>
<source>No handset needs this [[accept]]. Correct it, or remove it before it hides a later fault</source>
<translation>Kein Endgerät braucht dieses [[accept]]. Korrigieren oder entfernen Sie es, bevor es einen späteren Fehler verdeckt</translation>
</message>
<message>
<source>This folder holds no .xml file</source>
<translation>Dieser Ordner enthält keine .xml-Datei</translation>
</message>
<message>
<source>A quotation mark opens a cell here and is never closed</source>
<translation>Hier öffnet ein Anführungszeichen eine Zelle, wird aber nie geschlossen</translation>
</message>
<message>
<source>The text is neither UTF-8 nor Windows-1252. Save it as "CSV UTF-8", or import it with --encoding</source>
<translation>Der Text ist weder UTF-8 noch Windows-1252. Speichern Sie ihn als „CSV UTF-8“ oder importieren Sie ihn mit --encoding</translation>
</message>
<message>
<source>The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as "CSV UTF-8", or import it with --encoding</source>
<translation>Der Text ist kein UTF-8 und wurde als Windows-1252 gelesen. Sehen Namen falsch aus, speichern Sie ihn als „CSV UTF-8“ oder importieren Sie ihn mit --encoding</translation>
</message>
<message>
<source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password</source>
<translation>Dies ist eine alte .xls-Arbeitsmappe oder eine mit Passwort. Speichern Sie sie ohne Passwort als .xlsx oder CSV</translation>
</message>
<message>
<source>The workbook is damaged, or was cut short. Copy or save it again</source>
<translation>Die Arbeitsmappe ist beschädigt oder wurde abgeschnitten. Kopieren oder speichern Sie sie erneut</translation>
</message>
<message>
<source>%1 is not an http or https URL. `mcxconf ports` shows the ones for this computer</source>
<translation>%1 ist keine http- oder https-URL. `mcxconf ports` zeigt die URLs dieses Computers</translation>
</message>
<message>
<source>The state database cannot be used: %1</source>
<translation>Die Zustandsdatenbank kann nicht verwendet werden: %1</translation>
</message>
<message>
<source>A history entry lacks a valid id, time, IMEI, action or outcome</source>
<translation>In einem Verlaufseintrag fehlt eine gültige Angabe für ID, Zeit, IMEI, Aktion oder Ergebnis</translation>
</message>
<message>
<source>Written, and every leaf was read back equal.</source>
<translation>Geschrieben; jedes Blatt stimmte beim Zurücklesen überein.</translation>
</message>
<message>
<source>Already right; nothing was written.</source>
<translation>Bereits korrekt; es wurde nichts geschrieben.</translation>
</message>
<message>
<source>Only read; nothing was written.</source>
<translation>Nur gelesen; es wurde nichts geschrieben.</translation>
</message>
<message>
<source>The write failed. The UE's earlier values were put back and read back equal.</source>
<translation>Das Schreiben ist fehlgeschlagen. Die früheren Werte des UE wurden wiederhergestellt und stimmten beim Zurücklesen überein.</translation>
</message>
<message>
<source>Do not issue this UE: it is only partly written. Connect it again to finish the job.</source>
<translation>Geben Sie dieses UE nicht aus: Es ist nur teilweise beschrieben. Verbinden Sie es erneut, um den Vorgang abzuschließen.</translation>
</message>
<message>
<source>The bundle is older than this UE's last push, on %1, and may undo newer settings</source>
<translation>Das Paket ist älter als der letzte Push auf dieses UE am %1 und kann neuere Einstellungen rückgängig machen</translation>
</message>
<message>
<source>Nothing has been written to this UE from here, so it has no snapshot to restore</source>
<translation>Von hier wurde noch nichts auf dieses UE geschrieben, daher gibt es keinen Snapshot zum Wiederherstellen</translation>
</message>
<message>
<source>history file</source>
<translation>Verlaufsdatei</translation>
</message>
<message>
<source>This is not a file from `mcxconf history export`</source>
<translation>Dies ist keine Datei aus `mcxconf history export`</translation>
</message>
<message>
<source>This file holds no keys of a workspace</source>
<translation>Diese Datei enthält keine Schlüssel eines Arbeitsbereichs</translation>
</message>
<message>
<source>These are another workspace's keys. Add --force to take them all the same</source>
<translation>Dies sind die Schlüssel eines anderen Arbeitsbereichs. Fügen Sie --force hinzu, um sie trotzdem zu übernehmen</translation>
</message>
<message>
<source>The keys that were here cannot be read, and are kept as keys-replaced-*.json. Accounts that were ended or retired after this backup may be admitted again: check `mcxconf keys status`. %1</source>
<translation>Die bisherigen Schlüssel sind nicht lesbar und werden als keys-replaced-*.json aufbewahrt. Konten, die nach dieser Sicherung beendet oder stillgelegt wurden, sind womöglich wieder zugelassen: Prüfen Sie `mcxconf keys status`. %1</translation>
</message>
<message>
<source>These keys have nothing in common with those that were here, and take their place: a push moves each UE over to them. If that is not meant, restore this workspace's own backup before you push</source>
<translation>Diese Schlüssel haben nichts mit den bisherigen gemein und treten an ihre Stelle: Das Aufspielen stellt jedes UE auf sie um. Ist das nicht gewollt, stellen Sie vor dem Aufspielen die eigene Sicherung dieses Arbeitsbereichs wieder her</translation>
</message>
<message>
<source>Accounts that were retired are admitted again. Push to the handsets that have them, and then run `mcxconf keys retire` again</source>
<translation>Stillgelegte Konten werden wieder zugelassen. Spielen Sie auf die Geräte auf, die sie haben, und führen Sie dann erneut `mcxconf keys retire` aus</translation>
</message>
<message>
<source>This backup's master keys have since been retired. Restore a newer one. If there is none, --force puts them back in force</source>
<translation>Die Hauptschlüssel dieser Sicherung wurden inzwischen stillgelegt. Stellen Sie eine neuere wieder her. Gibt es keine, setzt --force sie wieder in Kraft</translation>
</message>
<message>
<source>This backup's signing key or CA has since been replaced. Restore a newer one. If there is none, --force makes a new one</source>
<translation>Der Signaturschlüssel oder die CA dieser Sicherung wurde inzwischen ersetzt. Stellen Sie eine neuere wieder her. Gibt es keine, erzeugt --force Ersatz</translation>
</message>
<message>
<source>A new signing key or CA was made in place of the retired one. Give technicians `mcxconf keys public`, and UEs `mcxconf account --format ca`</source>
<translation>Der stillgelegte Signaturschlüssel oder die CA wurde neu erzeugt. Geben Sie Technikern `mcxconf keys public` und den UEs `mcxconf account --format ca`</translation>
</message>
<message>
<source>This is a backup of keys that this computer does not have. Choose another name; `mcxconf keys restore` takes them from it</source>
<translation>Dies ist eine Sicherung von Schlüsseln, die dieser Computer nicht hat. Wählen Sie einen anderen Namen; `mcxconf keys restore` übernimmt sie daraus</translation>
</message>
<message>
<source>This backup cannot be opened, so it is not known whose keys it holds. Choose another name</source>
<translation>Diese Sicherung lässt sich nicht öffnen, daher ist unbekannt, wessen Schlüssel sie enthält. Wählen Sie einen anderen Namen</translation>
</message>
<message>
<source>The backup has a key that has since been retired. It stays so</source>
<translation>Die Sicherung enthält einen Schlüssel, der inzwischen stillgelegt wurde. Er bleibt stillgelegt</translation>
</message>
<message>
<source>This workspace's keys are not on this computer, and new ones would fit no UE. Put them in with `mcxconf keys restore FILE`. If they are lost for good, delete this file; every UE then needs a new account</source>
<translation>Die Schlüssel dieses Arbeitsbereichs sind nicht auf diesem Computer, und neue würden zu keinem UE passen. Übernehmen Sie sie mit `mcxconf keys restore FILE`. Sind sie endgültig verloren, löschen Sie diese Datei; jedes UE braucht dann ein neues Konto</translation>
</message>
<message>
<source>The bundle holds no accounts, so it cannot reach a UE by itself. Ask the administrator for one that is exported with accounts</source>
<translation>Das Paket enthält keine Konten und kann daher allein kein UE erreichen. Bitten Sie den Administrator um eines, das mit Konten exportiert ist</translation>
</message>
<message>
<source>The workspace has a newer key than this computer, which cannot reach the UEs that use it. Restore the newest backup with `mcxconf keys restore`</source>
<translation>Der Arbeitsbereich hat einen neueren Schlüssel als dieser Computer, der deshalb die UEs mit diesem Schlüssel nicht erreicht. Stellen Sie die neueste Sicherung mit `mcxconf keys restore` wieder her</translation>
</message>
<message>
<source>The keys have no backup as they are now, and losing them would lock UEs out. Back them up with `mcxconf keys backup -o FILE`</source>
<translation>Vom jetzigen Stand der Schlüssel gibt es keine Sicherung, und ihr Verlust würde UEs aussperren. Sichern Sie sie mit `mcxconf keys backup -o FILE`</translation>
</message>
<message>
<source>Choose another name for the output</source>
<translation>Wählen Sie einen anderen Namen für die Ausgabe</translation>
</message>
<message>
<source>This file holds a workspace's keys or history.</source>
<translation>Diese Datei enthält die Schlüssel oder den Verlauf eines Arbeitsbereichs.</translation>
</message>
<message>
<source>This file is part of a workspace.</source>
<translation>Diese Datei gehört zu einem Arbeitsbereich.</translation>
</message>
<message>
<source>This file cannot be read, so it is not known what it holds.</source>
<translation>Diese Datei ist nicht lesbar, daher ist ihr Inhalt unbekannt.</translation>
</message>
<message>
<source>This file is a backup of keys, or may be one.</source>
<translation>Diese Datei ist eine Schlüsselsicherung oder könnte eine sein.</translation>
</message>
<message>
<source>Not granted</source>
<translation>Nicht gewährt</translation>
</message>
<message>
<source>Works</source>
<translation>Funktioniert</translation>
</message>
<message>
<source>Cannot be checked</source>
<translation>Nicht prüfbar</translation>
</message>
<message>
<source>Cannot work</source>
<translation>Kann nicht funktionieren</translation>
</message>
<message>
<source>Not ready</source>
<translation>Nicht einsatzbereit</translation>
</message>
<message>
<source>Suspended</source>
<translation>Gesperrt</translation>
</message>
<message>
<source>Spare</source>
<translation>Reserve</translation>
</message>
<message>
<source>Not checked</source>
<translation>Nicht geprüft</translation>
</message>
<message>
<source>record of a change</source>
<translation>Änderungsprotokoll</translation>
</message>
<message>
<source>This record of a change is damaged. Compare the workspace with your backup, and delete the record</source>
<translation>Dieses Änderungsprotokoll ist beschädigt. Vergleichen Sie den Arbeitsbereich mit Ihrer Sicherung und löschen Sie das Protokoll</translation>
</message>
<message>
<source>Cannot remove the file: %1</source>
<translation>Die Datei lässt sich nicht entfernen: %1</translation>
</message>
<message>
<source>This file has been changed since, and undoing would lose that. Nothing was changed</source>
<translation>Diese Datei wurde seither geändert, und das ginge beim Rückgängigmachen verloren. Es wurde nichts geändert</translation>
</message>
<message>
<source>Nothing was changed</source>
<translation>Es wurde nichts geändert</translation>
</message>
<message>
<source>The next command puts the other files back</source>
<translation>Der nächste Befehl stellt die anderen Dateien wieder her</translation>
</message>
<message>
<source>There is no change to undo</source>
<translation>Es gibt keine Änderung, die sich rückgängig machen ließe</translation>
</message>
<message>
<source>%1 (device %2)</source>
<translation>%1 (Gerät %2)</translation>
</message>
<message>
<source>%1 (%2 devices: %3)</source>
<translation>%1 (%2 Geräte: %3)</translation>
</message>
<message>
<source>No column is named %1. The first row must name the columns, such as imei and user; it has %2</source>
<translation>Keine Spalte heißt %1. Die erste Zeile muss die Spalten benennen, z. B. imei und user; sie enthält %2</translation>
</message>
<message>
<source>The columns %1 and %2 both mean %3. Rename one</source>
<translation>Die Spalten %1 und %2 bedeuten beide %3. Benennen Sie eine um</translation>
</message>
<message>
<source>%1 stands in column %2, which has no name. If a cell holds the separator, put it in quotation marks</source>
<translation>%1 steht in Spalte %2, die keinen Namen hat. Enthält eine Zelle das Trennzeichen, setzen Sie sie in Anführungszeichen</translation>
</message>
<message>
<source>IMEI %1 is a duplicate of row %2</source>
<translation>Die IMEI %1 steht bereits in Zeile %2</translation>
</message>
<message>
<source>This IMEI ends in 0 in place of its check digit, so a mistyped digit would go unnoticed. Compare it with the handset's label</source>
<translation>Diese IMEI endet auf 0 statt auf ihre Prüfziffer, daher bliebe ein Tippfehler unbemerkt. Vergleichen Sie sie mit dem Typenschild</translation>
</message>
<message>
<source>The file is empty. It needs a row that names the columns, such as imei and user</source>
<translation>Die Datei ist leer. Sie braucht eine Kopfzeile, die die Spalten benennt, z. B. imei und user</translation>
</message>
<message>
<source>The rows and columns make more cells than the limit of %1, and one more for each character. Delete the columns that are empty</source>
<translation>Die Zeilen und Spalten ergeben mehr Zellen als zulässig: Die Grenze ist %1, plus 1 je Zeichen. Löschen Sie die leeren Spalten</translation>
</message>
<message>
<source>This row holds totals and no device, so it was left out</source>
<translation>Diese Zeile enthält Summen und kein Gerät und wurde ausgelassen</translation>
</message>
<message>
<source>This device stands above the row that names the columns. Move that row to the top</source>
<translation>Dieses Gerät steht über der Kopfzeile mit den Spaltennamen. Verschieben Sie die Kopfzeile nach ganz oben</translation>
</message>
<message>
<source>%1 more rows have errors</source>
<translation>%1 weitere Zeilen enthalten Fehler</translation>
</message>
<message>
<source>The column %1 holds the spreadsheet error %2 in place of a value</source>
<translation>Die Spalte %1 enthält den Tabellenfehler %2 statt eines Werts</translation>
</message>
<message>
<source>The file lists no IMEI</source>
<translation>Die Datei enthält keine IMEI</translation>
</message>
<message>
<source>must say why this is accepted</source>
<translation>muss sagen, warum dies hingenommen wird</translation>
</message>
<message>
<source>must not be empty</source>
<translation>darf nicht leer sein</translation>
</message>
<message>
<source>is no IMEI. %1</source>
<translation>ist keine IMEI. %1</translation>
</message>
<message>
<source>Another mcxconf is holding this lock. Try again when it has finished</source>
<translation>Ein anderes mcxconf hält diese Sperre. Versuchen Sie es erneut, wenn es fertig ist</translation>
</message>
<message>
<source>Cannot create the lock file. Is the disk full, or read-only?</source>
<translation>Die Sperrdatei kann nicht angelegt werden. Ist der Datenträger voll oder schreibgeschützt?</translation>
</message>
<message>
<source>This person's copy differs from %1 at %2. If the role was changed, repeat that here</source>
<translation>Die Kopie dieser Person weicht bei %2 von %1 ab. Wurde die Rolle geändert, wiederholen Sie das hier</translation>
</message>
<message>
<source>%1 is missing from the group's members. %2</source>
<translation>%1 fehlt unter den Mitgliedern der Gruppe. %2</translation>
</message>
<message>
<source>%1 and %3 more are missing from the group's members. %2</source>
<translation>%1 und %3 weitere fehlen unter den Mitgliedern der Gruppe. %2</translation>
</message>
<message>
<source>Not a readable ZIP archive: %1</source>
<translation>Kein lesbares ZIP-Archiv: %1</translation>
</message>
<message>
<source>Cannot read %1 in the archive: %2</source>
<translation>%1 im Archiv kann nicht gelesen werden: %2</translation>
</message>
<message>
<source>There is no profile here of a service that the group %1 carries</source>
<translation>Hier gibt es kein Profil eines Dienstes, den die Gruppe %1 bietet</translation>
</message>
<message>
<source>A profile of their own would not reach %1, since the fleet's column user is not its owner's identity. Give them a role of their own</source>
<translation>Ein eigenes Profil würde %1 nicht erreichen, da die Spalte user der Flotte nicht die Identität seines Inhabers ist. Geben Sie der Person eine eigene Rolle</translation>
</message>
<message>
<source>This person has profiles of their own here. `mcxconf group` and `rename` change them along with their role's; edits by hand to the role do not</source>
<translation>Diese Person hat hier eigene Profile. `mcxconf group` und `rename` ändern sie zusammen mit denen ihrer Rolle; Änderungen von Hand an der Rolle tun das nicht</translation>
</message>
<message>
<source>Off-network, each user needs a ProSe ID of their own: 12 hexadecimal digits in the column %1. Import that column first</source>
<translation>Im Direktbetrieb braucht jeder Benutzer eine eigene ProSe-ID: 12 Hexadezimalziffern in der Spalte %1. Importieren Sie zuerst diese Spalte</translation>
</message>
<message>
<source>The members now come from the fleet. That also admits others whose profiles name the group and who were not listed, such as %1</source>
<translation>Die Mitglieder kommen jetzt aus der Flotte. Das lässt auch andere zu, deren Profile die Gruppe nennen und die nicht aufgeführt waren, z. B. %1</translation>
</message>
<message>
<source>This template makes %1 from the fleet, as %2, and no cell would give %3. Choose a name that fits it, or change the template first</source>
<translation>Diese Vorlage bildet %1 aus der Flotte, als %2, und keine Zelle ergäbe %3. Wählen Sie einen Namen, der zu ihr passt, oder ändern Sie zuerst die Vorlage</translation>
</message>
<message>
<source>The cells that would have to change also fill %1 here, which would turn %2 into %3. Give that a column of its own first</source>
<translation>Die Zellen, die sich ändern müssten, füllen hier auch %1, wodurch aus %2 dann %3 würde. Legen Sie dafür zuerst eine eigene Spalte an</translation>
</message>
<message>
<source>No longer in service. The handset keeps its settings until it is cleared</source>
<translation>Nicht mehr im Dienst. Das Endgerät behält seine Einstellungen, bis es geleert wird</translation>
</message>
<message>
<source>Its last push did not finish</source>
<translation>Das letzte Aufspielen wurde nicht abgeschlossen</translation>
</message>
<message>
<source>It holds other settings, which were not pushed from here. Compare with the bundle that they came from</source>
<translation>Es hat andere Einstellungen, die nicht von hier aufgespielt wurden. Vergleichen Sie mit dem Paket, aus dem sie stammen</translation>
</message>
<message>
<source>New: it gets all its settings</source>
<translation>Neu: alle Einstellungen werden aufgespielt</translation>
</message>
<message>
<source>It was the handset of %1</source>
<translation>Es war das Endgerät von %1</translation>
</message>
<message>
<source>Its documents have errors, so it cannot be written. `mcxconf ready` shows them</source>
<translation>Seine Dokumente haben Fehler, daher lässt es sich nicht beschreiben. `mcxconf ready` zeigt sie</translation>
</message>
<message>
<source>The settings that no standard client reads (Ext) are added</source>
<translation>Die Einstellungen, die kein Standard-Client liest (Ext), werden hinzugefügt</translation>
</message>
<message>
<source>The settings that no standard client reads (Ext) are removed</source>
<translation>Die Einstellungen, die kein Standard-Client liest (Ext), werden entfernt</translation>
</message>
<message>
<source>%1: removed</source>
<translation>%1: entfernt</translation>
</message>
<message>
<source>%1: %2 removed</source>
<translation>%1: %2 entfernt</translation>
</message>
<message>
<source>%1: %2 added</source>
<translation>%1: %2 hinzugefügt</translation>
</message>
<message>
<source>not set</source>
<translation>nicht gesetzt</translation>
</message>
<message>
<source>Yes</source>
<translation>Ja</translation>
</message>
<message>
<source>No</source>
<translation>Nein</translation>
</message>
<message>
<source>%1, %2: from %3 to %4</source>
<translation>%1, %2: von %3 auf %4</translation>
</message>
<message>
<source>More than the limit of %1 columns</source>
<translation>Mehr als die zulässigen %1 Spalten</translation>
</message>
<message>
<source>The device model has no such MO.</source>
<translation>Das Gerätemodell hat kein solches MO.</translation>
</message>
<message>
<source>The element holds no value.</source>
<translation>Das Element enthält keinen Wert.</translation>
</message>
<message>
<source>An element of a later release or of a vendor. It stays in the file.</source>
<translation>Ein Element eines späteren Release oder eines Herstellers. Es bleibt in der Datei.</translation>
</message>
<message>
<source>DM accounts hold passwords, so the bundle must be encrypted. Add --encrypt</source>
<translation>DM-Konten enthalten Passwörter, daher muss das Paket verschlüsselt werden. Geben Sie --encrypt an</translation>
</message>
<message>
<source>The bundle would hold a pre-shared key or a password, so it must be encrypted. Add --encrypt, or --allow-plain-key</source>
<translation>Das Paket enthielte einen Pre-Shared Key oder ein Passwort und muss daher verschlüsselt werden. Geben Sie --encrypt oder --allow-plain-key an</translation>
</message>
<message>
<source>The root element should be &lt;%1&gt;; &lt;%2&gt; was read as &lt;%3&gt;</source>
<translation>Das Wurzelelement sollte &lt;%1&gt; sein; &lt;%2&gt; wurde als &lt;%3&gt; gelesen</translation>
</message>
<message>
<source>&lt;%1&gt; belongs in the namespace %2, not %3; it was read as if it were there</source>
<translation>&lt;%1&gt; gehört in den Namensraum %2 (vorgefunden: %3) und wurde gelesen, als stünde es dort</translation>
</message>
<message>
<source>%1 begins or ends with white space, which DM clients drop, so the UE gets it without</source>
<translation>%1 beginnt oder endet mit Leerraum, den DM-Clients verwerfen; das UE erhält den Wert daher ohne ihn</translation>
</message>
<message>
<source>%1 is written %2 and was read as %3</source>
<translation>%1 ist als %2 geschrieben und wurde als %3 gelesen</translation>
</message>
<message>
<source>Each &lt;%1&gt; needs a &lt;%2&gt; of its own around it, and was read so</source>
<translation>Jedes &lt;%1&gt; gehört in ein eigenes &lt;%2&gt; und wurde so gelesen</translation>
</message>
<message>
<source>&lt;%1&gt; needs no &lt;%2&gt; inside it; that element's content was read as its own</source>
<translation>&lt;%1&gt; braucht kein inneres &lt;%2&gt;; dessen Inhalt wurde als eigener Inhalt gelesen</translation>
</message>
<message>
<source>&lt;%1&gt; should hold no text of its own</source>
<translation>&lt;%1&gt; sollte keinen eigenen Text enthalten</translation>
</message>
<message>
<source>The text of &lt;%1&gt; belongs in a &lt;%2&gt; inside it, and was read so</source>
<translation>Der Text von &lt;%1&gt; gehört in ein inneres &lt;%2&gt; und wurde so gelesen</translation>
</message>
<message>
<source>The attribute %1 should be written %2, with no prefix, and was read so</source>
<translation>Das Attribut %1 sollte ohne Präfix als %2 geschrieben werden und wurde so gelesen</translation>
</message>
<message>
<source>The attribute %1 is not known and is ignored; did you mean `%2`?</source>
<translation>Das Attribut %1 ist unbekannt und wird ignoriert; meinten Sie `%2`?</translation>
</message>
<message>
<source>The attribute %1 does not belong on &lt;%2&gt;. Its place is %3</source>
<translation>Das Attribut %1 gehört nicht zu &lt;%2&gt;. Sein Platz ist %3</translation>
</message>
<message>
<source>&lt;%1&gt; should be written &lt;%2&gt;, and was read so</source>
<translation>&lt;%1&gt; sollte als &lt;%2&gt; geschrieben werden und wurde so gelesen</translation>
</message>
<message>
<source>&lt;%1&gt; is not an element of this type of document, and is ignored</source>
<translation>&lt;%1&gt; ist kein Element dieses Dokumenttyps und wird ignoriert</translation>
</message>
<message>
<source>&lt;%1&gt; has a standard name but is in the namespace %2, so it is an extension and does not reach the UE. The standard element is in %3</source>
<translation>&lt;%1&gt; hat einen Standardnamen, steht aber im Namensraum %2. Es ist daher eine Erweiterung und erreicht das UE nicht. Das Standardelement steht in %3</translation>
</message>
<message>
<source>&lt;%1&gt; is only in the schemas of Release 19. It stays in the file, but will not reach the handset</source>
<translation>&lt;%1&gt; steht nur in den Schemas von Release 19. Es bleibt in der Datei, gelangt aber nicht auf das Endgerät</translation>
</message>
<message>
<source>&lt;%1&gt; is not an element up to Release 18. It stays in the file, but will not reach the handset</source>
<translation>Ein Element &lt;%1&gt; gibt es bis einschließlich Release 18 nicht. Es bleibt in der Datei, gelangt aber nicht auf das Endgerät</translation>
</message>
<message>
<source>&lt;%1&gt; is not known and is ignored; did you mean `%2`?</source>
<translation>&lt;%1&gt; ist unbekannt und wird ignoriert; meinten Sie `%2`?</translation>
</message>
<message>
<source>&lt;%1&gt; does not belong in &lt;%2&gt;, and what it means there is not clear. Its place is %3</source>
<translation>&lt;%1&gt; gehört nicht in &lt;%2&gt;, und seine Bedeutung dort ist unklar. Sein Platz ist %3</translation>
</message>
<message>
<source>&lt;%1&gt; belongs at %2, and was read as if it were there</source>
<translation>&lt;%1&gt; gehört an die Stelle %2 und wurde gelesen, als stünde es dort</translation>
</message>
<message>
<source>An earlier push to this UE did not finish. Do not issue it until a push verifies</source>
<translation>Ein früherer Push auf dieses UE wurde nicht abgeschlossen. Geben Sie es erst aus, wenn ein Push verifiziert ist</translation>
</message>
<message>
<source>This result is not in the history. %1</source>
<translation>Dieses Ergebnis steht nicht im Verlauf. %1</translation>
</message>
<message>
<source>This UE has an old account. The next push that goes through replaces it</source>
<translation>Dieses UE hat ein altes Konto. Das nächste erfolgreiche Aufspielen ersetzt es</translation>
</message>
<message>
<source>This UE was sent its new account before, and still has the old one. If this is said again, install the new one by hand</source>
<translation>Diesem UE wurde sein neues Konto bereits gesendet, es hat aber noch das alte. Erscheint diese Meldung erneut, installieren Sie das neue von Hand</translation>
</message>
<message>
<source>Its account was replaced. Passwords cannot be read back: connect it once more to prove that it has them</source>
<translation>Sein Konto wurde ersetzt. Passwörter lassen sich nicht zurücklesen: Verbinden Sie es noch einmal, um nachzuweisen, dass es sie hat</translation>
</message>
<message>
<source>This UE's old account could not be replaced. %1</source>
<translation>Das alte Konto dieses UE konnte nicht ersetzt werden. %1</translation>
</message>
<message>
<source>The UE has the account of IMEI %1, but its own IMEI is %2. Install the right account</source>
<translation>Das UE hat das Konto der IMEI %1, seine eigene IMEI ist aber %2. Installieren Sie das richtige Konto</translation>
</message>
<message>
<source>The snapshot is put back as it is</source>
<translation>Der Snapshot wird unverändert zurückgespielt</translation>
</message>
<message>
<source>%1 could not be read when the snapshot was taken, and is not put back</source>
<translation>%1 war beim Sichern des Stands nicht lesbar und wird nicht zurückgeschrieben</translation>
</message>
<message>
<source>The earlier settings are empty, so the handset is left with none</source>
<translation>Die früheren Einstellungen sind leer, das Endgerät hat danach also keine</translation>
</message>
<message>
<source>The UE has no %1, so a push would try to add it.</source>
<translation>Dem UE fehlt %1; beim Aufspielen würde daher versucht, diesen Knoten anzulegen.</translation>
</message>
<message>
<source>%1 has no place in a document, and is left out</source>
<translation>%1 hat keinen Platz in einem Dokument und wird ausgelassen</translation>
</message>
<message>
<source>A document cannot hold the value %1 of %2</source>
<translation>Ein Dokument kann den Wert %1 von %2 nicht aufnehmen</translation>
</message>
<message>
<source>%1, before login</source>
<translation>%1, vor der Anmeldung</translation>
</message>
<message>
<source>Cannot work: %1. %2</source>
<translation>Kann nicht funktionieren: %1. %2</translation>
</message>
<message>
<source>May not work: %1. %2</source>
<translation>Funktioniert vielleicht nicht: %1. %2</translation>
</message>
<message>
<source>%1. Accepted: %2</source>
<translation>%1. Hingenommen: %2</translation>
</message>
<message>
<source>This handset is a spare: it has no user, and gets nothing. Give it a user in the fleet first</source>
<translation>Dieses Endgerät ist eine Reserve: Es hat keinen Benutzer und erhält nichts. Geben Sie ihm zuerst in der Flotte einen Benutzer</translation>
</message>
<message>
<source>The role %1 has no documents of its own in documents/roles</source>
<translation>Die Rolle %1 hat keine eigenen Dokumente in documents/roles</translation>
</message>
<message>
<source>This %1 and %2 apply equally, and a device can have only one</source>
<translation>Dieses Dokument (%1) und %2 treffen gleichermaßen zu, ein Gerät kann aber nur eines haben</translation>
</message>
<message>
<source>These aliases no longer fit %1, whose own are used: %2</source>
<translation>Diese Aliasse passen nicht mehr zu %1, dessen eigene verwendet werden: %2</translation>
</message>
<message>
<source>The role %1 gives the user no profile. The roles are: %2</source>
<translation>Die Rolle %1 gibt dem Benutzer kein Profil. Die Rollen sind: %2</translation>
</message>
<message>
<source>These MOs were not found: %1. A push would try to add them below %2. Ask the UE's maker where they belong, or leave them out with `mos`</source>
<translation>Diese MOs wurden nicht gefunden: %1. Beim Aufspielen würde versucht, sie unter %2 anzulegen. Fragen Sie den Hersteller des UE, wohin sie gehören, oder lassen Sie sie mit `mos` aus</translation>
</message>
<message>
<source>The profile would join more groups at once than its %1 allows. Raise that first</source>
<translation>Das Profil würde mehr Gruppen zugleich beitreten, als sein %1 erlaubt. Erhöhen Sie zuerst diesen Wert</translation>
</message>
<message>
<source>%1 is the group that this profile's emergencies go to. First give it another with --emergency</source>
<translation>%1 ist die Gruppe, an die die Notrufe dieses Profils gehen. Geben Sie ihm zuerst mit --emergency eine andere</translation>
</message>
<message>
<source>This row is hidden, and was read like the others. Delete it if it is not meant</source>
<translation>Diese Zeile ist ausgeblendet und wurde wie die anderen gelesen. Löschen Sie sie, wenn sie nicht gemeint ist</translation>
</message>
<message>
<source>This row has a role but no user, so its handset is a spare and gets nothing</source>
<translation>Diese Zeile hat eine Rolle, aber keinen Benutzer; ihr Endgerät ist daher eine Reserve und erhält nichts</translation>
</message>
<message>
<source>From here on, more rows have such a fault</source>
<translation>Ab hier haben weitere Zeilen einen solchen Fehler</translation>
</message>
<message>
<source>These columns are new, and no template uses them: %1. If one holds the role or another known column, say so</source>
<translation>Diese Spalten sind neu, und keine Vorlage verwendet sie: %1. Wenn eine die Rolle oder eine andere bekannte Spalte enthält, geben Sie das an</translation>
</message>
<message>
<source>A quotation mark here makes one cell of the next devices' rows. Remove it</source>
<translation>Ein Anführungszeichen macht hier aus den Zeilen der nächsten Geräte eine Zelle. Entfernen Sie es</translation>
</message>
<message>
<source>The formula in the column %1 was saved without its result. Open the workbook in a spreadsheet program, and save it again</source>
<translation>Die Formel in der Spalte %1 wurde ohne ihr Ergebnis gespeichert. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie erneut</translation>
</message>
<message>
<source>No template uses that column</source>
<translation>Keine Vorlage verwendet diese Spalte</translation>
</message>
<message>
<source>This IMEI has no check digit, so a mistyped digit would go unnoticed. Compare it with the handset's label</source>
<translation>Diese IMEI hat keine Prüfziffer, daher bliebe ein Tippfehler unbemerkt. Vergleichen Sie sie mit dem Typenschild</translation>
</message>
<message>
<source>The handset will not be known by its second IMEI. %1</source>
<translation>Das Endgerät wird nicht an seiner zweiten IMEI erkannt. %1</translation>
</message>
<message>
<source>The user %1 has %2 handsets, which nobody can tell apart in an emergency. If they are for different people, give each their own identity</source>
<translation>Der Benutzer %1 hat %2 Endgeräte, die im Notfall niemand unterscheiden kann. Wenn sie für verschiedene Personen sind, geben Sie jeder eine eigene Identität</translation>
</message>
<message>
<source>The user has no MCPTT profile, though others have, and so no voice emergency call. If they need one, add it to their role</source>
<translation>Der Benutzer hat anders als andere kein MCPTT-Profil und damit keinen Sprachnotruf. Wenn er eines braucht, fügen Sie es seiner Rolle hinzu</translation>
</message>
<message>
<source>The device model %1 has no MO for any of the user's profiles. Correct the model</source>
<translation>Das Gerätemodell %1 hat für keines der Profile des Benutzers ein MO. Korrigieren Sie das Modell</translation>
</message>
<message>
<source>The handset gets no profile: the user has none of their own, and no template applies. Give them a role, or a profile</source>
<translation>Das Endgerät erhält kein Profil: Der Benutzer hat kein eigenes, und keine Vorlage gilt. Geben Sie ihm eine Rolle oder ein Profil</translation>
</message>
<message>
<source>The profile is disabled, but the device model %1 has no leaf to tell the handset so. Clear the handset instead</source>
<translation>Das Profil ist deaktiviert, aber das Gerätemodell %1 hat kein Blatt, um das dem Endgerät mitzuteilen. Leeren Sie stattdessen das Endgerät</translation>
</message>
<message>
<source>The user is suspended from %1, and can raise no emergency there. Turn on %2 to end that</source>
<translation>Der Benutzer ist für %1 gesperrt und kann dort keinen Notfall melden. Schalten Sie %2 ein, um das zu beenden</translation>
</message>
<message>
<source>No initial configuration applies to the handset, so it finds no server. Add it to one, or add one that names no device</source>
<translation>Für das Endgerät gilt keine Erstkonfiguration, daher findet es keinen Server. Nehmen Sie es in eine auf, oder fügen Sie eine hinzu, die kein Gerät nennt</translation>
</message>
<message>
<source>The workspace has no initial configuration, which tells a handset where its servers are. Add one, unless the handsets have it already</source>
<translation>Der Arbeitsbereich hat keine Erstkonfiguration, die einem Endgerät sagt, wo seine Server sind. Fügen Sie eine hinzu, sofern die Endgeräte sie nicht schon haben</translation>
</message>
<message>
<source>The device model %1 has no MO for the initial configuration, so the handset finds no server. Correct the model</source>
<translation>Das Gerätemodell %1 hat kein MO für die Erstkonfiguration, daher findet das Endgerät keinen Server. Korrigieren Sie das Modell</translation>
</message>
<message>
<source>The handset cannot log in without these servers: %1. Enter their addresses</source>
<translation>Ohne diese Server kann sich das Endgerät nicht anmelden: %1. Tragen Sie ihre Adressen ein</translation>
</message>
<message>
<source>The device model %1 keeps these servers from the handset, which then cannot log in: %2. Give them their leaves in the model</source>
<translation>Das Gerätemodell %1 hält diese Server vom Endgerät fern, das sich dann nicht anmelden kann: %2. Geben Sie ihnen im Modell ihre Blätter</translation>
</message>
<message>
<source>The handset gets the address of other services' servers, but not of the %1 server. Enter it, and check that the device model has its leaf</source>
<translation>Das Endgerät erhält die Serveradressen anderer Dienste, aber nicht die des %1-Servers. Tragen Sie sie ein, und prüfen Sie, dass das Gerätemodell ihr Blatt hat</translation>
</message>
<message>
<source>The default profile is disabled, so the handset can do nothing before its user logs in. Enable it, or name another</source>
<translation>Das Standardprofil ist deaktiviert, daher kann das Endgerät vor der Anmeldung nichts tun. Aktivieren Sie es, oder nennen Sie ein anderes</translation>
</message>
<message>
<source>The default profile is that of %1, but no profile on the handset has that user ID. Give the profile the same user ID as its XUI</source>
<translation>Das Standardprofil ist das von %1, aber kein Profil auf dem Endgerät hat diese Benutzer-ID. Geben Sie dem Profil seine XUI auch als Benutzer-ID</translation>
</message>
<message>
<source>This document names its devices faultily, so it may not be meant for this handset. Correct this line</source>
<translation>Dieses Dokument nennt seine Geräte fehlerhaft und ist daher vielleicht nicht für dieses Endgerät bestimmt. Korrigieren Sie diese Zeile</translation>
</message>
<message>
<source>The profile has no %1, so no server knows who is calling. Enter it</source>
<translation>Im Profil fehlt %1, daher weiß kein Server, wer ruft. Tragen Sie den Wert ein</translation>
</message>
<message>
<source>The device model %1 keeps the user's %2 ID from the handset. Give it its leaf in the model</source>
<translation>Das Gerätemodell %1 hält die %2-ID des Benutzers vom Endgerät fern. Geben Sie ihr im Modell ihr Blatt</translation>
</message>
<message>
<source>This profile is someone else's: neither its XUI nor its user ID is the user in the fleet. Write {{user}} in them</source>
<translation>Dieses Profil gehört jemand anderem: Weder seine XUI noch seine Benutzer-ID ist der Benutzer aus der Flotte. Schreiben Sie {{user}} hinein</translation>
</message>
<message>
<source>%1 is %2 for more than one user, such as %3 and %4. Fill it from a column of the fleet</source>
<translation>%1 ist bei mehr als einem Benutzer %2, etwa bei %3 und %4. Füllen Sie den Wert aus einer Spalte der Flotte</translation>
</message>
<message>
<source>%1 is %2 for more than one user, such as %3 and %4. Give each their own in the fleet</source>
<translation>%1 ist bei mehr als einem Benutzer %2, etwa bei %3 und %4. Geben Sie jedem in der Flotte einen eigenen Wert</translation>
</message>
<message>
<source>%1 is still the starter's made-up address. Replace it with yours</source>
<translation>%1 ist noch die erfundene Adresse des Startdokuments. Ersetzen Sie sie durch Ihre</translation>
</message>
<message>
<source>An earlier session ended while %1 was being read, so it is not read now</source>
<translation>Eine frühere Sitzung endete, während %1 gelesen wurde; daher wird es jetzt nicht gelesen</translation>
</message>
<message>
<source>The UE's tree at %1 is too large or too deep to read</source>
<translation>Der Baum des UE unter %1 ist zum Lesen zu groß oder zu tief</translation>
</message>
<message>
<source>With the option %1 the UE's answer was unsound, so it was read node by node</source>
<translation>Mit der Option %1 war die Antwort des UE fehlerhaft, daher wurde es Knoten für Knoten gelesen</translation>
</message>
<message>
<source>This ZIP file is not an .xlsx workbook. Save the sheet as .xlsx or CSV</source>
<translation>Diese ZIP-Datei ist keine .xlsx-Arbeitsmappe. Speichern Sie das Tabellenblatt als .xlsx oder CSV</translation>
</message>
<message>
<source>The workbook's part %1 has a DOCTYPE, which is refused</source>
<translation>Der Teil %1 der Arbeitsmappe hat einen DOCTYPE, was nicht zulässig ist</translation>
</message>
<message>
<source>Elements are nested deeper than the limit of %1 levels</source>
<translation>Elemente sind tiefer als die zulässigen %1 Ebenen verschachtelt</translation>
</message>
<message>
<source>The workbook is damaged, in %1: %2</source>
<translation>Die Arbeitsmappe ist beschädigt, in %1: %2</translation>
</message>
<message>
<source>The cells would take more memory than the limit of %1 MiB, and %2 times the file. Delete what is no part of the list, or save it as CSV</source>
<translation>Die Zellen bräuchten mehr Speicher als die Grenze von %1 MiB und das %2-Fache der Datei. Löschen Sie, was nicht zur Liste gehört, oder speichern Sie sie als CSV</translation>
</message>
<message>
<source>Write the DM account to install in a UE</source>
<translation>Das DM-Konto zur Installation in einem UE ausgeben</translation>
</message>
<message>
<source>Write a signed bundle of the fleet's MOs</source>
<translation>Ein signiertes Paket mit den MOs der Flotte schreiben</translation>
</message>
<message>
<source>Check a bundle's hashes and signature</source>
<translation>Hashwerte und Signatur eines Pakets prüfen</translation>
</message>
<message>
<source>Write a folder for each device of a bundle</source>
<translation>Für jedes Gerät eines Pakets einen Ordner schreiben</translation>
</message>
<message>
<source>Accept a signer's bundles on this computer</source>
<translation>Pakete eines Unterzeichners auf diesem Computer akzeptieren</translation>
</message>
<message>
<source>Say who would get what, grouped by cause, with lost abilities first</source>
<translation>Zeigen, wer was erhielte, nach Ursache gruppiert, entfallende Fähigkeiten zuerst</translation>
</message>
<message>
<source>Configures mission-critical handsets with no network</source>
<translation>Konfiguriert einsatzkritische Endgeräte ohne Netz</translation>
</message>
<message>
<source>Turn documents into management objects</source>
<translation>Dokumente in Managementobjekte umwandeln</translation>
</message>
<message>
<source>Push the example workspace to a virtual UE, in a temporary folder</source>
<translation>Den Beispiel-Arbeitsbereich auf ein virtuelles UE aufspielen, in einem temporären Ordner</translation>
</message>
<message>
<source>Compare leaf by leaf, and exit with 1 if anything differs</source>
<translation>Blatt für Blatt vergleichen und bei Unterschieden mit 1 beenden</translation>
</message>
<message>
<source>Say what becomes of every value of a document</source>
<translation>Zeigen, was aus jedem Wert eines Dokuments wird</translation>
</message>
<message>
<source>Rewrite known dialects to the standard form, and list each change</source>
<translation>Bekannte Dialekte in die Standardform umschreiben und jede Änderung auflisten</translation>
</message>
<message>
<source>The workspace's devices</source>
<translation>Die Geräte des Arbeitsbereichs</translation>
</message>
<message>
<source>Add and change devices from a spreadsheet, all or nothing</source>
<translation>Geräte aus einer Tabelle hinzufügen und ändern, ganz oder gar nicht</translation>
</message>
<message>
<source>List the devices</source>
<translation>Die Geräte auflisten</translation>
</message>
<message>
<source>Show which devices are current, out of date, failed or never pushed</source>
<translation>Zeigen, welche Geräte aktuell, veraltet, fehlgeschlagen oder noch ohne Push sind</translation>
</message>
<message>
<source>Add one device to the fleet, for a user</source>
<translation>Ein Gerät für einen Benutzer in die Flotte aufnehmen</translation>
</message>
<message>
<source>The group's name or ID</source>
<translation>Name oder ID der Gruppe</translation>
</message>
<message>
<source>The talk groups, and who has them</source>
<translation>Die Sprechgruppen, und wer sie hat</translation>
</message>
<message>
<source>List the groups</source>
<translation>Die Gruppen auflisten</translation>
</message>
<message>
<source>Add a group whose members come from the fleet</source>
<translation>Eine Gruppe hinzufügen, deren Mitglieder aus der Flotte kommen</translation>
</message>
<message>
<source>Remove a group, also from every document that names it</source>
<translation>Eine Gruppe entfernen, auch aus jedem Dokument, das sie nennt</translation>
</message>
<message>
<source>Give a group to a role or a person, or change how they use it</source>
<translation>Einer Rolle oder Person eine Gruppe geben, oder ändern, wie sie diese nutzt</translation>
</message>
<message>
<source>Take a group away from a role or a person</source>
<translation>Einer Rolle oder Person eine Gruppe entziehen</translation>
</message>
<message>
<source>Turn written-out members into one template entry, where that changes nothing</source>
<translation>Einzeln aufgeführte Mitglieder in einen Vorlageneintrag umwandeln, wo das nichts ändert</translation>
</message>
<message>
<source>List who pushed what to which device, when, and the outcome</source>
<translation>Auflisten, wer wann was mit welchem Ergebnis auf welches Gerät aufgespielt hat</translation>
</message>
<message>
<source>Write the history to a file for the administrator</source>
<translation>Den Verlauf für den Administrator in eine Datei schreiben</translation>
</message>
<message>
<source>Add a technician's history to the workspace's</source>
<translation>Den Verlauf eines Technikers in den des Arbeitsbereichs übernehmen</translation>
</message>
<message>
<source>Create a workspace</source>
<translation>Einen Arbeitsbereich anlegen</translation>
</message>
<message>
<source>The workspace's keys, from which accounts, certificates and signatures come</source>
<translation>Die Schlüssel des Arbeitsbereichs, aus denen Konten, Zertifikate und Signaturen entstehen</translation>
</message>
<message>
<source>Write the keys to a file</source>
<translation>Die Schlüssel in eine Datei schreiben</translation>
</message>
<message>
<source>Take the keys from a backup</source>
<translation>Die Schlüssel aus einer Sicherung übernehmen</translation>
</message>
<message>
<source>Print the key that signs bundles, for `mcxconf trust`</source>
<translation>Den Signaturschlüssel der Pakete ausgeben, für `mcxconf trust`</translation>
</message>
<message>
<source>List the mapping rows, with the evidence for each path</source>
<translation>Die Zuordnungszeilen auflisten, mit dem Beleg für jeden Pfad</translation>
</message>
<message>
<source>Device models, which correct the MO layout for one kind of UE</source>
<translation>Gerätemodelle, die den MO-Aufbau an einen UE-Typ anpassen</translation>
</message>
<message>
<source>Make a device model from DDF files, and report on each leaf</source>
<translation>Aus DDF-Dateien ein Gerätemodell erzeugen und zu jedem Blatt berichten</translation>
</message>
<message>
<source>Make a device model from a connected handset, without changing the handset</source>
<translation>Ein Gerätemodell aus einem verbundenen Gerät erstellen, ohne das Gerät zu ändern</translation>
</message>
<message>
<source>Write the MO layout as a DDF</source>
<translation>Den MO-Aufbau als DDF schreiben</translation>
</message>
<message>
<source>Print a valid document to start from</source>
<translation>Ein gültiges Dokument als Ausgangspunkt ausgeben</translation>
</message>
<message>
<source>%1 should have the form NAME=VALUE</source>
<translation>%1 sollte die Form NAME=VALUE haben</translation>
</message>
<message>
<source>Say which documents a device gets, and why</source>
<translation>Zeigen, welche Dokumente ein Gerät erhält und warum</translation>
</message>
<message>
<source>List serial ports, and network interfaces with the URL to use</source>
<translation>Serielle Ports sowie Netzwerkschnittstellen mit der zu verwendenden URL auflisten</translation>
</message>
<message>
<source>Write to each UE that connects what it should hold, and read it back</source>
<translation>Auf jedes UE, das sich verbindet, den Sollzustand schreiben und ihn zurücklesen</translation>
</message>
<message>
<source>Read a UE, and show how it differs from what it should hold</source>
<translation>Ein UE auslesen und die Abweichungen vom Sollzustand zeigen</translation>
</message>
<message>
<source>Put a snapshot back into a UE</source>
<translation>Einen Snapshot auf ein UE zurückspielen</translation>
</message>
<message>
<source>Remove all MCS settings from a handset that leaves service</source>
<translation>Alle MCS-Einstellungen von einem Endgerät entfernen, das außer Dienst geht</translation>
</message>
<message>
<source>Say what each device can do, and whether it is ready for its user</source>
<translation>Zeigen, was jedes Gerät kann und ob es für seinen Benutzer einsatzbereit ist</translation>
</message>
<message>
<source>Replace an identity or a host name in every value that holds it</source>
<translation>Eine Identität oder einen Hostnamen in jedem Wert ersetzen, in dem sie vorkommen</translation>
</message>
<message>
<source>Give a row to another handset, and end the old one's account</source>
<translation>Eine Zeile einem anderen Endgerät geben und das Konto des alten beenden</translation>
</message>
<message>
<source>TURNS AN EMERGENCY PERMISSION OFF</source>
<translation>SCHALTET EINE NOTFALLBERECHTIGUNG AB</translation>
</message>
<message>
<source>skipped: %1</source>
<translation>übersprungen: %1</translation>
</message>
<message>
<source>unreadable: %1</source>
<translation>nicht lesbar: %1</translation>
</message>
<message>
<source>Start new accounts for the devices, a new signing key, or a new CA</source>
<translation>Neue Konten für die Geräte, einen neuen Signaturschlüssel oder eine neue CA einführen</translation>
</message>
<message>
<source>Show which handsets still have an old account</source>
<translation>Anzeigen, welche Endgeräte noch ein altes Konto haben</translation>
</message>
<message>
<source>Stop accepting accounts from earlier keys</source>
<translation>Konten aus früheren Schlüsseln nicht mehr akzeptieren</translation>
</message>
<message>
<source>Stop accepting a lost handset's account</source>
<translation>Das Konto eines verlorenen Endgeräts nicht mehr akzeptieren</translation>
</message>
<message>
<source>The roles, each with its profiles</source>
<translation>Die Rollen, jede mit ihren Profilen</translation>
</message>
<message>
<source>Add a role</source>
<translation>Eine Rolle hinzufügen</translation>
</message>
<message>
<source>Remove a role and its documents</source>
<translation>Eine Rolle und ihre Dokumente entfernen</translation>
</message>
<message>
<source>Turn management objects back into documents</source>
<translation>Managementobjekte in Dokumente zurückwandeln</translation>
</message>
<message>
<source>Take back the last change by group, role, rename or fleet replace</source>
<translation>Die letzte Änderung durch group, role, rename oder fleet replace rückgängig machen</translation>
</message>
<message>
<source>Take a workspace to the newest format, which refuses handsets that are not ready</source>
<translation>Einen Arbeitsbereich auf das neueste Format bringen, das nicht einsatzbereite Endgeräte ablehnt</translation>
</message>
<message>
<source>Check documents, or a workspace and every device of its fleet</source>
<translation>Dokumente oder einen Arbeitsbereich mit allen Geräten seiner Flotte prüfen</translation>
</message>
<message>
<source>Exchange documents by XCAP</source>
<translation>Dokumente per XCAP austauschen</translation>
</message>
<message>
<source>Fetch documents from the online CMS and GMS</source>
<translation>Dokumente vom Online-CMS und -GMS abrufen</translation>
</message>
<message>
<source>Print a document, an element or an attribute of the online CMS</source>
<translation>Ein Dokument, ein Element oder ein Attribut des Online-CMS ausgeben</translation>
</message>
<message>
<source>Send what changed here, without overwriting a change made there</source>
<translation>Hier Geändertes senden, ohne dortige Änderungen zu überschreiben</translation>
</message>
<message>
<source>Serve the workspace to XCAP clients</source>
<translation>Den Arbeitsbereich für XCAP-Clients bereitstellen</translation>
</message>
<message>
<source>Print a bearer token for xcap serve</source>
<translation>Ein Bearer-Token für xcap serve ausgeben</translation>
</message>
<message>
<source>The device</source>
<translation>Das Gerät</translation>
</message>
<message>
<source>Where the UE is to call. `mcxconf ports` shows the choices</source>
<translation>Die Adresse, die das UE aufrufen soll. `mcxconf ports` zeigt die Auswahl</translation>
</message>
<message>
<source>The form of the account, or ca for the certificate that the UE must trust</source>
<translation>Das Format des Kontos, oder ca für das Zertifikat, dem das UE vertrauen muss</translation>
</message>
<message>
<source>Write here, and not to standard output</source>
<translation>Hierhin schreiben statt auf die Standardausgabe</translation>
</message>
<message>
<source>Use the account that the UE came with, given as account JSON</source>
<translation>Das Werkskonto des UE verwenden, angegeben als Konto-JSON</translation>
</message>
<message>
<source>Go back from a factory account to one made from the keys</source>
<translation>Vom Werkskonto zu einem aus den Schlüsseln erzeugten Konto zurückkehren</translation>
</message>
<message>
<source>For a bundle without accounts: make them from a key of this computer's own, which the administrator does not have</source>
<translation>Für ein Paket ohne Konten: diese aus einem eigenen Schlüssel dieses Computers erzeugen, den der Administrator nicht hat</translation>
</message>
<message>
<source>Give the IMEI and --url</source>
<translation>Geben Sie die IMEI und --url an</translation>
</message>
<message>
<source>%1 now uses an account made from the keys</source>
<translation>%1 verwendet jetzt ein aus den Schlüsseln erzeugtes Konto</translation>
</message>
<message>
<source>%1 now uses its factory account</source>
<translation>%1 verwendet jetzt sein Werkskonto</translation>
</message>
<message>
<source>The backup to write</source>
<translation>Die zu schreibende Sicherung</translation>
</message>
<message>
<source>Encrypt it with a passphrase</source>
<translation>Mit einer Passphrase verschlüsseln</translation>
</message>
<message>
<source>Name the file to write the backup to</source>
<translation>Geben Sie die Datei an, in die die Sicherung geschrieben werden soll</translation>
</message>
<message>
<source>Wrote %1. Keep it safe and away from this computer: it opens every UE of the fleet</source>
<translation>%1 geschrieben. Bewahren Sie die Datei sicher und getrennt von diesem Computer auf: Sie gibt Zugriff auf jedes UE der Flotte</translation>
</message>
<message>
<source>Compare with this bundle, and not with what was last pushed</source>
<translation>Mit diesem Paket vergleichen, nicht mit dem zuletzt Aufgespielten</translation>
</message>
<message>
<source>Name everyone, and not only the first few for each cause</source>
<translation>Alle nennen, nicht nur die ersten paar je Ursache</translation>
</message>
<message>
<source>Print JSON</source>
<translation>JSON ausgeben</translation>
</message>
<message>
<source>The IMEI of each handset to clear. Any other is turned away</source>
<translation>Die IMEI jedes zu leerenden Endgeräts. Jedes andere wird abgewiesen</translation>
</message>
<message>
<source>IMEI %1 is not one of those named for clearing</source>
<translation>Die IMEI %1 gehört nicht zu den zum Leeren genannten</translation>
</message>
<message>
<source>Documents or TNDS files</source>
<translation>Dokumente oder TNDS-Dateien</translation>
</message>
<message>
<source>Convert what this device of the workspace gets</source>
<translation>Konvertieren, was dieses Gerät des Arbeitsbereichs erhält</translation>
</message>
<message>
<source>The form of the output. xcap writes a device's documents into a folder</source>
<translation>Die Form der Ausgabe. xcap schreibt die Dokumente eines Geräts in einen Ordner</translation>
</message>
<message>
<source>Write TNDS as a list of nodes with paths</source>
<translation>TNDS als Liste von Knoten mit Pfaden schreiben</translation>
</message>
<message>
<source>Evaluate group permissions for this user, and not for an ordinary member</source>
<translation>Gruppenberechtigungen für diesen Benutzer statt für ein gewöhnliches Mitglied auswerten</translation>
</message>
<message>
<source>Write the sound leaves although there are errors</source>
<translation>Die fehlerfreien Blätter trotz Fehlern schreiben</translation>
</message>
<message>
<source>Refuse warnings too, as an online CMS would</source>
<translation>Auch bei Warnungen ablehnen, wie es ein Online-CMS täte</translation>
</message>
<message>
<source>The output would become part of the workspace that it is made from</source>
<translation>Die Ausgabe würde Teil des Arbeitsbereichs, aus dem sie entsteht</translation>
</message>
<message>
<source>This file was here before, and is none of this device's documents</source>
<translation>Diese Datei war schon vorher hier und ist keines der Dokumente dieses Geräts</translation>
</message>
<message>
<source>Name either files or a --device</source>
<translation>Geben Sie entweder Dateien oder --device an</translation>
</message>
<message>
<source>--format xcap needs a --device, and a folder as -o</source>
<translation>--format xcap braucht ein --device und einen Ordner als -o</translation>
</message>
<message>
<source>The example workspace has %1 documents and %2 devices</source>
<translation>Der Beispiel-Arbeitsbereich hat %1 Dokumente und %2 Geräte</translation>
</message>
<message>
<source>A new virtual UE calls %1</source>
<translation>Ein neues virtuelles UE ruft %1 auf</translation>
</message>
<message>
<source>It calls again</source>
<translation>Es meldet sich erneut</translation>
</message>
<message>
<source>Its talk groups are now:</source>
<translation>Seine Sprechgruppen sind jetzt:</translation>
</message>
<message>
<source>A document, a TNDS file, a folder of them, or a bundle</source>
<translation>Ein Dokument, eine TNDS-Datei, ein Ordner damit oder ein Paket</translation>
</message>
<message>
<source>What to compare it with</source>
<translation>Womit verglichen werden soll</translation>
</message>
<message>
<source>added</source>
<translation>hinzugefügt</translation>
</message>
<message>
<source>removed</source>
<translation>entfernt</translation>
</message>
<message>
<source>A bundle can be compared only with another bundle</source>
<translation>Ein Paket kann nur mit einem anderen Paket verglichen werden</translation>
</message>
<message>
<source>The handsets that are lost</source>
<translation>Die verlorenen Endgeräte</translation>
</message>
<message>
<source>This workspace no longer admits the account. Bundles that were exported before still do: give the technicians new ones. Back the keys up again.</source>
<translation>Dieser Arbeitsbereich lässt das Konto nicht mehr zu. Früher exportierte Pakete tun es noch: Geben Sie den Technikern neue. Sichern Sie die Schlüssel erneut.</translation>
</message>
<message>
<source>The identity of its user, such as sip:name@example.org</source>
<translation>Die Identität seines Benutzers, z. B. sip:name@example.org</translation>
</message>
<message>
<source>The user's role</source>
<translation>Die Rolle des Benutzers</translation>
</message>
<message>
<source>The device model</source>
<translation>Das Gerätemodell</translation>
</message>
<message>
<source>Another column, such as one that the templates need</source>
<translation>Eine weitere Spalte, z. B. eine, die die Vorlagen benötigen</translation>
</message>
<message>
<source>Enrolled %1 for %2. `mcxconf account` gives the account to install in it</source>
<translation>%1 für %2 registriert. `mcxconf account` liefert das Konto, das darauf zu installieren ist</translation>
</message>
<message>
<source>Not every handset is ready now. `mcxconf ready` shows which</source>
<translation>Jetzt ist nicht jedes Endgerät einsatzbereit. `mcxconf ready` zeigt, welche</translation>
</message>
<message>
<source>A document</source>
<translation>Ein Dokument</translation>
</message>
<message>
<source>This workspace has extensions = false, so its handsets get nothing below Ext/mcxconf</source>
<translation>Dieser Arbeitsbereich hat extensions = false, daher erhalten seine Endgeräte nichts unter Ext/mcxconf</translation>
</message>
<message>
<source>The bundle to write</source>
<translation>Das zu schreibende Paket</translation>
</message>
<message>
<source>Only devices with this role</source>
<translation>Nur Geräte mit dieser Rolle</translation>
</message>
<message>
<source>Only devices of this model</source>
<translation>Nur Geräte dieses Modells</translation>
</message>
<message>
<source>Only this device</source>
<translation>Nur dieses Gerät</translation>
</message>
<message>
<source>Only the devices listed here, one a line</source>
<translation>Nur die hier aufgeführten Geräte, eines pro Zeile</translation>
</message>
<message>
<source>Only devices that differ from this earlier bundle</source>
<translation>Nur Geräte, die von diesem früheren Paket abweichen</translation>
</message>
<message>
<source>Write the MOs as WBXML</source>
<translation>Die MOs als WBXML schreiben</translation>
</message>
<message>
<source>Write one self-contained file for each device</source>
<translation>Für jedes Gerät eine eigenständige Datei schreiben</translation>
</message>
<message>
<source>Include DM accounts that name this URL. Needs --encrypt</source>
<translation>DM-Konten mit dieser URL aufnehmen. Erfordert --encrypt</translation>
</message>
<message>
<source>Encrypt the whole archive with a passphrase</source>
<translation>Das ganze Archiv mit einer Passphrase verschlüsseln</translation>
</message>
<message>
<source>Let a pre-shared key or a password into a bundle that is not encrypted</source>
<translation>Einen Pre-Shared Key oder ein Passwort in einem unverschlüsselten Paket zulassen</translation>
</message>
<message>
<source>No bundle was written</source>
<translation>Es wurde kein Paket geschrieben</translation>
</message>
<message>
<source>Wrote %1: %2 devices, %3 MO files, signed by %4</source>
<translation>%1 geschrieben: %2 Geräte, %3 MO-Dateien, signiert von %4</translation>
</message>
<message>
<source>Left out as unchanged: %1</source>
<translation>Ausgelassen, da unverändert: %1</translation>
</message>
<message>
<source>A new or empty folder</source>
<translation>Ein neuer oder leerer Ordner</translation>
</message>
<message>
<source>Extracting</source>
<translation>Wird entpackt</translation>
</message>
<message>
<source>Wrote %1 device folders into %2</source>
<translation>%1 Geräteordner nach %2 geschrieben</translation>
</message>
<message>
<source>Write here, and leave the document as it is</source>
<translation>Hierhin schreiben und das Dokument unverändert lassen</translation>
</message>
<message>
<source>fixed: %1</source>
<translation>korrigiert: %1</translation>
</message>
<message>
<source>Nothing to fix</source>
<translation>Nichts zu korrigieren</translation>
</message>
<message>
<source>CSV, TSV or xlsx, with a row that names the columns</source>
<translation>CSV, TSV oder xlsx, mit einer Kopfzeile, die die Spalten benennt</translation>
</message>
<message>
<source>Remove the devices and columns that the file does not have</source>
<translation>Die Geräte und Spalten entfernen, die die Datei nicht hat</translation>
</message>
<message>
<source>Read this sheet of the workbook (default: the one with the best header)</source>
<translation>Dieses Tabellenblatt der Arbeitsmappe lesen (Standard: das mit der besten Kopfzeile)</translation>
</message>
<message>
<source>Take the column with this header as the fleet's column NAME</source>
<translation>Die Spalte mit dieser Überschrift als Spalte NAME der Flotte nehmen</translation>
</message>
<message>
<source>For text that is neither Unicode nor Windows-1252, such as windows-1250</source>
<translation>Für Text, der weder Unicode noch Windows-1252 ist, z. B. windows-1250</translation>
</message>
<message>
<source>no longer ready</source>
<translation>nicht mehr einsatzbereit</translation>
</message>
<message>
<source>Nothing was imported</source>
<translation>Es wurde nichts importiert</translation>
</message>
<message>
<source>Add each device's state, and whether it is ready</source>
<translation>Den Zustand jedes Geräts hinzufügen, und ob es einsatzbereit ist</translation>
</message>
<message>
<source>The form of the output; a file that ends in .csv is CSV</source>
<translation>Das Ausgabeformat; eine Datei mit der Endung .csv ist CSV</translation>
</message>
<message>
<source>A document's path below the XCAP root, with /~~/ and a node selector for a part of it</source>
<translation>Der Pfad eines Dokuments unter der XCAP-Wurzel, für einen Teil davon mit /~~/ und einem Knotenselektor</translation>
</message>
<message>
<source>What the handsets show</source>
<translation>Was die Endgeräte anzeigen</translation>
</message>
<message>
<source>Its identity (default: sip:NAME@DOMAIN)</source>
<translation>Ihre Identität (Standard: sip:NAME@DOMAIN)</translation>
</message>
<message>
<source>mcptt, which it always carries, mcvideo or mcdata (default: all that the workspace has)</source>
<translation>mcptt, das sie immer bietet, mcvideo oder mcdata (Standard: alle, die der Arbeitsbereich hat)</translation>
</message>
<message>
<source>Prepare it for direct mode, and let those who get it use it so</source>
<translation>Sie für den Direktbetrieb vorbereiten und alle, die sie erhalten, so nutzen lassen</translation>
</message>
<message>
<source>%1 is no service. They are mcptt, mcvideo and mcdata</source>
<translation>%1 ist kein Dienst. Die Dienste sind mcptt, mcvideo und mcdata</translation>
</message>
<message>
<source>Add the group %1</source>
<translation>Die Gruppe %1 hinzufügen</translation>
</message>
<message>
<source>The groups' names or IDs (default: all)</source>
<translation>Namen oder IDs der Gruppen (Standard: alle)</translation>
</message>
<message>
<source>Take members from the fleet</source>
<translation>Mitglieder aus der Flotte nehmen</translation>
</message>
<message>
<source>The handset joins it at once</source>
<translation>Das Endgerät tritt ihr sofort bei</translation>
</message>
<message>
<source>The handset no longer joins it by itself</source>
<translation>Das Endgerät tritt ihr nicht mehr von selbst bei</translation>
</message>
<message>
<source>It is also used in direct mode</source>
<translation>Sie wird auch im Direktbetrieb genutzt</translation>
</message>
<message>
<source>It is no longer used in direct mode</source>
<translation>Sie wird nicht mehr im Direktbetrieb genutzt</translation>
</message>
<message>
<source>Emergency calls and alerts go to it</source>
<translation>Notrufe und Notfallalarme gehen an sie</translation>
</message>
<message>
<source>An option and its opposite were both given</source>
<translation>Eine Option und ihr Gegenteil wurden beide angegeben</translation>
</message>
<message>
<source>Give the group %1</source>
<translation>Die Gruppe %1 vergeben</translation>
</message>
<message>
<source>Services</source>
<translation>Dienste</translation>
</message>
<message>
<source>Members</source>
<translation>Mitglieder</translation>
</message>
<message>
<source>from the fleet</source>
<translation>aus der Flotte</translation>
</message>
<message>
<source>written out</source>
<translation>einzeln aufgeführt</translation>
</message>
<message>
<source>Remove the group %1</source>
<translation>Die Gruppe %1 entfernen</translation>
</message>
<message>
<source>Take the group %1 away</source>
<translation>Die Gruppe %1 entziehen</translation>
</message>
<message>
<source>List the snapshots that can be restored</source>
<translation>Die wiederherstellbaren Snapshots auflisten</translation>
</message>
<message>
<source>Print CSV</source>
<translation>CSV ausgeben</translation>
</message>
<message>
<source>From `mcxconf history export`</source>
<translation>Aus `mcxconf history export`</translation>
</message>
<message>
<source>DDF files from 3GPP or from the UE's maker</source>
<translation>DDF-Dateien von 3GPP oder vom Hersteller des UE</translation>
</message>
<message>
<source>The MO that a file describes, where neither its identifier nor its leaves tell</source>
<translation>Das MO, das eine Datei beschreibt, falls weder Kennung noch Blätter es erkennen lassen</translation>
</message>
<message>
<source>%1 at %2</source>
<translation>%1 unter %2</translation>
</message>
<message>
<source>(mandatory in the DDF; mcxconf has no value for it)</source>
<translation>(in der DDF vorgeschrieben; mcxconf hat keinen Wert dafür)</translation>
</message>
<message>
<source>Fill it with a small fire service</source>
<translation>Mit den Daten einer kleinen Feuerwehr füllen</translation>
</message>
<message>
<source>The workspace's name (default: the folder's)</source>
<translation>Der Name des Arbeitsbereichs (Standard: der des Ordners)</translation>
</message>
<message>
<source>Set it up for this domain, with linked documents that only need a fleet</source>
<translation>Ihn für diese Domain einrichten, mit verknüpften Dokumenten, denen nur noch eine Flotte fehlt</translation>
</message>
<message>
<source>Where the servers are</source>
<translation>Wo die Server sind</translation>
</message>
<message>
<source>The home network's country and network code</source>
<translation>Länder- und Netzcode des Heimatnetzes</translation>
</message>
<message>
<source>A role. Each gets every group</source>
<translation>Eine Rolle. Jede erhält alle Gruppen</translation>
</message>
<message>
<source>A talk group. The first takes the emergencies</source>
<translation>Eine Sprechgruppe. Die erste erhält die Notrufe</translation>
</message>
<message>
<source>Whom a private emergency call goes to (default: the user chooses)</source>
<translation>An wen ein Einzelnotruf geht (Standard: Der Benutzer wählt)</translation>
</message>
<message>
<source>With MCVideo</source>
<translation>Mit MCVideo</translation>
</message>
<message>
<source>With MCData</source>
<translation>Mit MCData</translation>
</message>
<message>
<source>Use the last group in direct mode too. The fleet then needs a column prose_id</source>
<translation>Die letzte Gruppe auch im Direktbetrieb nutzen. Die Flotte braucht dann eine Spalte prose_id</translation>
</message>
<message>
<source>Setting up needs --domain, --server, --plmn, --role and --group, and no --example</source>
<translation>Das Einrichten braucht --domain, --server, --plmn, --role und --group, und kein --example</translation>
</message>
<message>
<source>Created the workspace %1 in %2</source>
<translation>Arbeitsbereich %1 in %2 angelegt</translation>
</message>
<message>
<source>Next, `mcxconf fleet import` a sheet with the columns: %1</source>
<translation>Importieren Sie als Nächstes mit `mcxconf fleet import` eine Tabelle mit den Spalten: %1</translation>
</message>
<message>
<source>The CA can vouch for any name. One from `mcxconf keys rotate --ca` cannot</source>
<translation>Die CA kann jeden beliebigen Namen beglaubigen. Eine aus `mcxconf keys rotate --ca` kann das nicht</translation>
</message>
<message>
<source>Print the tables of the mapping reference</source>
<translation>Die Tabellen der Zuordnungsreferenz ausgeben</translation>
</message>
<message>
<source>The type of document, such as mcptt-user-profile</source>
<translation>Der Dokumenttyp, z. B. mcptt-user-profile</translation>
</message>
<message>
<source>This file exists already</source>
<translation>Diese Datei existiert bereits</translation>
</message>
<message>
<source>The model's name, for the fleet's model column</source>
<translation>Der Name des Modells, für die Spalte model der Flotte</translation>
</message>
<message>
<source>Write here, and not to models/NAME.toml</source>
<translation>Hierhin schreiben statt nach models/NAME.toml</translation>
</message>
<message>
<source>Replace a model that exists</source>
<translation>Ein vorhandenes Modell ersetzen</translation>
</message>
<message>
<source>A model's name may hold letters, digits, - and _</source>
<translation>Ein Modellname darf Buchstaben, Ziffern, - und _ enthalten</translation>
</message>
<message>
<source>Device %1, user %2, model %3</source>
<translation>Gerät %1, Benutzer %2, Modell %3</translation>
</message>
<message>
<source>Leaves that TS 24.483 requires and no document gives:</source>
<translation>Blätter, die TS 24.483 verlangt und die kein Dokument liefert:</translation>
</message>
<message>
<source>Print the udev rule that gives you this USB device's port, and keeps ModemManager off it</source>
<translation>Die udev-Regel ausgeben, die Ihnen Zugriff auf den Port dieses USB-Geräts gibt und ModemManager davon fernhält</translation>
</message>
<message>
<source>%1 is not a USB ID such as 1bbb:0195. `mcxconf ports` shows it</source>
<translation>%1 ist keine USB-ID wie 1bbb:0195. `mcxconf ports` zeigt sie an</translation>
</message>
<message>
<source>A model is made from one handset</source>
<translation>Ein Modell wird aus einem einzigen Endgerät erstellt</translation>
</message>
<message>
<source>Also write it here, as PEM</source>
<translation>Zusätzlich als PEM hierhin schreiben</translation>
</message>
<message>
<source>Only these documents</source>
<translation>Nur diese Dokumente</translation>
</message>
<message>
<source>Only show what would be sent</source>
<translation>Nur anzeigen, was gesendet würde</translation>
</message>
<message>
<source>In whose tree master UE documents go (default: master_user in xcap.toml)</source>
<translation>In wessen Baum die UE-Master-Dokumente kommen (Standard: master_user in xcap.toml)</translation>
</message>
<message>
<source>This was a dry run: nothing was sent.</source>
<translation>Dies war ein Probelauf: Es wurde nichts gesendet.</translation>
</message>
<message>
<source>A document's path below the XCAP root</source>
<translation>Pfad eines Dokuments unterhalb der XCAP-Wurzel</translation>
</message>
<message>
<source>This user's documents and groups</source>
<translation>Die Dokumente und Gruppen dieses Benutzers</translation>
</message>
<message>
<source>Those of every user in the fleet</source>
<translation>Die Dokumente und Gruppen aller Benutzer der Flotte</translation>
</message>
<message>
<source>This group's document</source>
<translation>Das Dokument dieser Gruppe</translation>
</message>
<message>
<source>Which version to keep where both have changed</source>
<translation>Welche Version bleibt, wenn beide geändert wurden</translation>
</message>
<message>
<source>Then subscribe, and pull each change until interrupted</source>
<translation>Danach abonnieren und jede Änderung bis zum Abbruch abrufen</translation>
</message>
<message>
<source>Where to subscribe, such as sips:cms@example.org (default: notifier in xcap.toml)</source>
<translation>Wo abonniert wird, etwa sips:cms@example.org (Standard: notifier in xcap.toml)</translation>
</message>
<message>
<source>A SIP proxy to go through</source>
<translation>Ein SIP-Proxy, über den es geht</translation>
</message>
<message>
<source>Give the SIP URI to subscribe at with --sip, or as notifier under [sip] in xcap.toml</source>
<translation>Geben Sie die SIP-URI für das Abonnement mit --sip an oder als notifier unter [sip] in xcap.toml</translation>
</message>
<message>
<source>Subscribed. Documents and folders watched: %1</source>
<translation>Abonniert. Beobachtete Dokumente und Ordner: %1</translation>
</message>
<message>
<source>Show the difference, and write nothing</source>
<translation>Den Unterschied zeigen und nichts schreiben</translation>
</message>
<message>
<source>Push it all the same?</source>
<translation>Trotzdem aufspielen?</translation>
</message>
<message>
<source>Save each UE's MOs here, as IMEI.xml</source>
<translation>Die MOs jedes UE hier speichern, als IMEI.xml</translation>
</message>
<message>
<source>Save them as documents, in a folder for each UE</source>
<translation>Als Dokumente speichern, in einem Ordner pro UE</translation>
</message>
<message>
<source>--documents needs -o DIR</source>
<translation>--documents erfordert -o DIR</translation>
</message>
<message>
<source>Only this device, with each of its abilities</source>
<translation>Nur dieses Gerät, mit jeder seiner Fähigkeiten</translation>
</message>
<message>
<source>There is no device</source>
<translation>Es gibt kein Gerät</translation>
</message>
<message>
<source>broken: %1</source>
<translation>gestört: %1</translation>
</message>
<message>
<source>Everyone with this role</source>
<translation>Alle mit dieser Rolle</translation>
</message>
<message>
<source>One person, by their identity, name or IMEI</source>
<translation>Eine Person, nach Identität, Name oder IMEI</translation>
</message>
<message>
<source>Everyone in the fleet</source>
<translation>Alle in der Flotte</translation>
</message>
<message>
<source>Say for whom, with --role, --user or --everyone</source>
<translation>Geben Sie mit --role, --user oder --everyone an, für wen</translation>
</message>
<message>
<source>The CMS's XCAP root URI (default: root in xcap.toml)</source>
<translation>Die XCAP-Wurzel-URI des CMS (Standard: root in xcap.toml)</translation>
</message>
<message>
<source>The GMS's, if it is another</source>
<translation>Die des GMS, falls abweichend</translation>
</message>
<message>
<source>Where the server keeps a type, such as mcptt-user-profile=users/{user}/profile.xml</source>
<translation>Wo der Server einen Typ ablegt, z. B. mcptt-user-profile=users/{user}/profile.xml</translation>
</message>
<message>
<source>Trust this private CA, and no other</source>
<translation>Dieser privaten CA vertrauen und keiner anderen</translation>
</message>
<message>
<source>Holds the bearer token (default: MCXCONF_XCAP_TOKEN)</source>
<translation>Enthält das Bearer-Token (Standard: MCXCONF_XCAP_TOKEN)</translation>
</message>
<message>
<source>Log in with HTTP Digest</source>
<translation>Mit HTTP Digest anmelden</translation>
</message>
<message>
<source>Holds the Digest password (default: MCXCONF_XCAP_PASSWORD)</source>
<translation>Enthält das Digest-Passwort (Standard: MCXCONF_XCAP_PASSWORD)</translation>
</message>
<message>
<source>The identity of a user or group, or a host name</source>
<translation>Die Identität eines Benutzers oder einer Gruppe, oder ein Hostname</translation>
</message>
<message>
<source>What takes its place</source>
<translation>Was an die Stelle tritt</translation>
</message>
<message>
<source>No value is %1, or has it as its host. Only whole names are matched</source>
<translation>Kein Wert ist %1 oder hat dies als Host. Nur ganze Namen werden verglichen</translation>
</message>
<message>
<source>Rename %1 to %2</source>
<translation>%1 in %2 umbenennen</translation>
</message>
<message>
<source>The handset that is lost or broken</source>
<translation>Das verlorene oder defekte Endgerät</translation>
</message>
<message>
<source>A new handset, or a spare of the fleet</source>
<translation>Ein neues Endgerät oder eine Reserve der Flotte</translation>
</message>
<message>
<source>The new one's device model, if it is another</source>
<translation>Das Gerätemodell des neuen, falls es ein anderes ist</translation>
</message>
<message>
<source>Replace the handset %1, whose account stays ended</source>
<translation>Das Endgerät %1 ersetzen, dessen Konto beendet bleibt</translation>
</message>
<message>
<source>The old handset's account is ended. It still holds the user's settings, so have your operator bar it. Install the new one's account from `mcxconf account`, push, give the technicians new bundles, and back the keys up again.</source>
<translation>Das Konto des alten Endgeräts ist beendet. Das Gerät enthält noch die Einstellungen des Benutzers, lassen Sie es daher von Ihrem Netzbetreiber sperren. Installieren Sie das Konto des neuen aus `mcxconf account`, spielen Sie auf, geben Sie den Technikern neue Pakete und sichern Sie die Schlüssel erneut.</translation>
</message>
<message>
<source>From `mcxconf history --snapshots` (default: the one before the last write)</source>
<translation>Aus `mcxconf history --snapshots` (Standard: der Snapshot vor dem letzten Schreiben)</translation>
</message>
<message>
<source>Do not ask on the terminal before putting back a snapshot that is empty</source>
<translation>Im Terminal nicht nachfragen, bevor ein leerer Snapshot zurückgespielt wird</translation>
</message>
<message>
<source>The earlier settings are empty, and were not put back</source>
<translation>Die früheren Einstellungen sind leer und wurden nicht zurückgespielt</translation>
</message>
<message>
<source>A backup</source>
<translation>Eine Sicherung</translation>
</message>
<message>
<source>The keys were restored</source>
<translation>Die Schlüssel wurden wiederhergestellt</translation>
</message>
<message>
<source>Retire the old keys all the same?</source>
<translation>Die alten Schlüssel trotzdem stilllegen?</translation>
</message>
<message>
<source>As the fleet's column role has it</source>
<translation>Wie in der Spalte role der Flotte</translation>
</message>
<message>
<source>Start from copies of this role's documents</source>
<translation>Mit Kopien der Dokumente dieser Rolle beginnen</translation>
</message>
<message>
<source>Start from new profiles with this group. The first takes the emergencies</source>
<translation>Mit neuen Profilen mit dieser Gruppe beginnen. Die erste erhält die Notrufe</translation>
</message>
<message>
<source>Give either --like, or --group and perhaps --contact</source>
<translation>Geben Sie entweder --like an, oder --group und gegebenenfalls --contact</translation>
</message>
<message>
<source>Add the role %1</source>
<translation>Die Rolle %1 hinzufügen</translation>
</message>
<message>
<source>The role that its people get</source>
<translation>Die Rolle, die ihre Personen erhalten</translation>
</message>
<message>
<source>Remove the role %1</source>
<translation>Die Rolle %1 entfernen</translation>
</message>
<message>
<source>Only this device's account, also if it is a factory account</source>
<translation>Nur das Konto dieses Geräts, auch wenn es ein Werkskonto ist</translation>
</message>
<message>
<source>The key that signs bundles, and not the accounts</source>
<translation>Der Schlüssel, der Pakete signiert, und nicht die Konten</translation>
</message>
<message>
<source>The CA, and not the accounts</source>
<translation>Die CA und nicht die Konten</translation>
</message>
<message>
<source>Admit no old account from now on. A push can then not replace it</source>
<translation>Ab jetzt kein altes Konto mehr zulassen. Es lässt sich dann beim Aufspielen nicht ersetzen</translation>
</message>
<message>
<source>Retire a newer key that the workspace has and this computer lacks</source>
<translation>Einen neueren Schlüssel stilllegen, den der Arbeitsbereich hat und dieser Computer nicht</translation>
</message>
<message>
<source>--drop-old is for accounts. An old signing key or CA is always dropped</source>
<translation>--drop-old gilt für Konten. Ein alter Signaturschlüssel oder eine alte CA wird immer verworfen</translation>
</message>
<message>
<source>There are new accounts, and the old ones are no longer admitted. Install the new ones by hand.</source>
<translation>Es gibt neue Konten, und die alten werden nicht mehr zugelassen. Installieren Sie die neuen von Hand.</translation>
</message>
<message>
<source>There are new accounts. A push replaces a UE's old one, which works until then. When `mcxconf keys status` shows every handset as current, run `mcxconf keys retire`.</source>
<translation>Es gibt neue Konten. Das Aufspielen ersetzt das alte eines UE, das bis dahin gilt. Wenn `mcxconf keys status` jedes Gerät als current zeigt, führen Sie `mcxconf keys retire` aus.</translation>
</message>
<message>
<source>There is a new signing key. Export the bundles again, and have each technician run:</source>
<translation>Es gibt einen neuen Signaturschlüssel. Exportieren Sie die Pakete erneut und lassen Sie jeden Techniker Folgendes ausführen:</translation>
</message>
<message>
<source>There is a new CA. In each UE, remove the old one and install `mcxconf account --format ca`. Until then it can be reached only by USB serial.</source>
<translation>Es gibt eine neue CA. Entfernen Sie in jedem UE die alte und installieren Sie die Ausgabe von `mcxconf account --format ca`. Bis dahin ist es nur über USB seriell erreichbar.</translation>
</message>
<message>
<source>Also take subscriptions there, by UDP and TCP or else by TLS. The port is %1 if left out</source>
<translation>Dort auch Abonnements annehmen, per UDP und TCP oder sonst per TLS. Ohne Angabe ist der Port %1</translation>
</message>
<message>
<source>Serve the UE initial configuration and its default profile with no token, and then with no pre-shared key or password</source>
<translation>Die UE-Erstkonfiguration und ihr Standardprofil ohne Token ausliefern, dann aber ohne Pre-Shared Key und Passwort</translation>
</message>
<message>
<source>Taking subscriptions at %1</source>
<translation>Abonnements werden unter %1 angenommen</translation>
</message>
<message>
<source>TNDS, as XML or WBXML</source>
<translation>TNDS, als XML oder WBXML</translation>
</message>
<message>
<source>The folder for the documents</source>
<translation>Der Ordner für die Dokumente</translation>
</message>
<message>
<source>The organisation's domain, which MOs do not carry</source>
<translation>Die Domain der Organisation, die in MOs nicht enthalten ist</translation>
</message>
<message>
<source>The device's user: the profiles' XUI, and who gets the groups' permissions</source>
<translation>Der Benutzer des Geräts: die XUI der Profile und wer die Berechtigungen der Gruppen erhält</translation>
</message>
<message>
<source>The device that the UE configurations are for</source>
<translation>Das Gerät, für das die UE-Konfigurationen gelten</translation>
</message>
<message>
<source>Make the UE configurations every device's</source>
<translation>Die UE-Konfigurationen für alle Geräte gelten lassen</translation>
</message>
<message>
<source>Another value that MOs do not carry, such as OnNetwork/MaxAffiliationsN2=10</source>
<translation>Ein weiterer Wert, der in MOs nicht enthalten ist, z. B. OnNetwork/MaxAffiliationsN2=10</translation>
</message>
<message>
<source>Replace documents that exist</source>
<translation>Vorhandene Dokumente ersetzen</translation>
</message>
<message>
<source>Give either --device or --all-devices</source>
<translation>Geben Sie entweder --device oder --all-devices an</translation>
</message>
<message>
<source>To say which devices the UE configurations are for, add --device IMEI or --all-devices</source>
<translation>Um festzulegen, für welche Geräte die UE-Konfigurationen gelten, geben Sie --device IMEI oder --all-devices an</translation>
</message>
<message>
<source>For an administrator, who may change anything</source>
<translation>Für einen Administrator, der alles ändern darf</translation>
</message>
<message>
<source>For a user, who reads only their own documents and groups</source>
<translation>Für einen Benutzer, der nur die eigenen Dokumente und Gruppen liest</translation>
</message>
<message>
<source>Print NAME:PASSWORD for HTTP Digest, in place of a token</source>
<translation>NAME:PASSWORT für HTTP Digest statt eines Tokens ausgeben</translation>
</message>
<message>
<source>How long it is valid (default: 24)</source>
<translation>Gültigkeitsdauer (Standard: 24)</translation>
</message>
<message>
<source>List the tokens' IDs</source>
<translation>Die IDs der Token auflisten</translation>
</message>
<message>
<source>End a token now</source>
<translation>Ein Token sofort widerrufen</translation>
</message>
<message>
<source>Give one of --admin, --user with a URI, --list and --revoke</source>
<translation>Geben Sie genau eine dieser Optionen an: --admin, --user mit einer URI, --list oder --revoke</translation>
</message>
<message>
<source>A signer's key, or the file that holds it. With none, the trusted keys are listed</source>
<translation>Der Schlüssel eines Unterzeichners oder die Datei, die ihn enthält. Ohne Angabe werden die vertrauenswürdigen Schlüssel aufgelistet</translation>
</message>
<message>
<source>Stop trusting it</source>
<translation>Ihm nicht mehr vertrauen</translation>
</message>
<message>
<source>No longer trusted: %1</source>
<translation>Nicht mehr vertrauenswürdig: %1</translation>
</message>
<message>
<source>Trusted: %1</source>
<translation>Vertrauenswürdig: %1</translation>
</message>
<message>
<source>This would be undone: %1</source>
<translation>Dies würde rückgängig gemacht: %1</translation>
</message>
<message>
<source>Undone: %1</source>
<translation>Rückgängig gemacht: %1</translation>
</message>
<message>
<source>The workspace has format %1 already</source>
<translation>Der Arbeitsbereich hat schon das Format %1</translation>
</message>
<message>
<source>No handset is blocked by the upgrade.</source>
<translation>Kein Endgerät wird durch die Umstellung blockiert.</translation>
</message>
<message>
<source>In format %1 these errors block their handsets' push and export, until they are mended or accepted.</source>
<translation>Im Format %1 blockieren diese Fehler Aufspielen und Export ihrer Endgeräte, bis sie behoben oder hingenommen sind.</translation>
</message>
<message>
<source>No handset gets other settings.</source>
<translation>Kein Endgerät erhält andere Einstellungen.</translation>
</message>
<message>
<source>Handsets get other settings only as the warnings above say.</source>
<translation>Endgeräte erhalten andere Einstellungen nur so, wie es die Warnungen oben sagen.</translation>
</message>
<message>
<source>The workspace now has format %1.</source>
<translation>Der Arbeitsbereich hat jetzt das Format %1.</translation>
</message>
<message>
<source>Documents, folders or workspaces</source>
<translation>Dokumente, Ordner oder Arbeitsbereiche</translation>
</message>
<message>
<source>Name the documents, folder or workspace to check</source>
<translation>Geben Sie an, welche Dokumente, welcher Ordner oder welcher Arbeitsbereich zu prüfen sind</translation>
</message>
<message>
<source>A bundle</source>
<translation>Ein Paket</translation>
</message>
<message>
<source>%1 is intact: %2 devices and %3 entries of %4, signed by the trusted key %5</source>
<translation>%1 ist unversehrt: %2 Geräte und %3 Einträge aus %4, signiert mit dem vertrauenswürdigen Schlüssel %5</translation>
</message>
<message>
<source>This is not a DM account: %1 is missing</source>
<translation>Dies ist kein DM-Konto: %1 fehlt</translation>
</message>
<message>
<source>Not a DM message: it needs SyncML with a SyncHdr and a SyncBody</source>
<translation>Keine DM-Nachricht: Erforderlich ist SyncML mit SyncHdr und SyncBody</translation>
</message>
<message>
<source>The message header lacks a usable SessionID, MsgID, Source or Target</source>
<translation>Im Nachrichten-Header fehlt eine brauchbare Angabe für SessionID, MsgID, Source oder Target</translation>
</message>
<message>
<source>The UE does not accept this server's password.</source>
<translation>Das UE akzeptiert das Passwort dieses Servers nicht.</translation>
</message>
<message>
<source>Install its account again. Delete its old account first: some UEs keep that, and still report success</source>
<translation>Installieren Sie sein Konto erneut. Löschen Sie zuerst sein altes Konto: Manche UEs behalten es und melden trotzdem Erfolg</translation>
</message>
<message>
<source>The UE's credentials are wrong.</source>
<translation>Die Zugangsdaten des UE sind falsch.</translation>
</message>
<message>
<source>the UE is still working on it</source>
<translation>das UE arbeitet noch daran</translation>
</message>
<message>
<source>done</source>
<translation>erledigt</translation>
</message>
<message>
<source>the UE accepted it, to finish later</source>
<translation>vom UE angenommen, wird später abgeschlossen</translation>
</message>
<message>
<source>authenticated for the whole session</source>
<translation>für die ganze Sitzung authentifiziert</translation>
</message>
<message>
<source>the UE has buffered a part and waits for more</source>
<translation>das UE hat einen Teil gepuffert und wartet auf weitere</translation>
</message>
<message>
<source>the UE's user cancelled it</source>
<translation>vom Benutzer des UE abgebrochen</translation>
</message>
<message>
<source>not run, because another command failed</source>
<translation>nicht ausgeführt, weil ein anderer Befehl fehlgeschlagen ist</translation>
</message>
<message>
<source>run and then undone, because another command failed</source>
<translation>ausgeführt und rückgängig gemacht, weil ein anderer Befehl fehlgeschlagen ist</translation>
</message>
<message>
<source>the UE's user said no</source>
<translation>vom Benutzer des UE abgelehnt</translation>
</message>
<message>
<source>the UE could not understand the command</source>
<translation>das UE hat den Befehl nicht verstanden</translation>
</message>
<message>
<source>wrong credentials; install the UE's account again</source>
<translation>falsche Zugangsdaten; installieren Sie das Konto des UE erneut</translation>
</message>
<message>
<source>the UE refuses it</source>
<translation>vom UE verweigert</translation>
</message>
<message>
<source>the UE has no such node, or lacks its parent; check the device model</source>
<translation>dem UE fehlt dieser oder der übergeordnete Knoten; prüfen Sie das Gerätemodell</translation>
</message>
<message>
<source>not allowed on this node; check the device model</source>
<translation>an diesem Knoten nicht erlaubt; prüfen Sie das Gerätemodell</translation>
</message>
<message>
<source>the UE lacks this optional feature; turn it off in the device model</source>
<translation>dem UE fehlt diese optionale Funktion; schalten Sie sie im Gerätemodell ab</translation>
</message>
<message>
<source>the UE wants other credentials; install its account again</source>
<translation>das UE verlangt andere Zugangsdaten; installieren Sie sein Konto erneut</translation>
</message>
<message>
<source>the UE timed out</source>
<translation>Zeitüberschreitung im UE</translation>
</message>
<message>
<source>the UE found the command incomplete</source>
<translation>das UE hält den Befehl für unvollständig</translation>
</message>
<message>
<source>too large for the UE</source>
<translation>zu groß für das UE</translation>
</message>
<message>
<source>the path is too long or too deep for the UE; give the device model a shorter root</source>
<translation>der Pfad ist für das UE zu lang oder zu tief; geben Sie dem Gerätemodell eine kürzere Wurzel</translation>
</message>
<message>
<source>the UE expects another format; import its maker's DDF</source>
<translation>das UE erwartet ein anderes Format; importieren Sie die DDF des Herstellers</translation>
</message>
<message>
<source>the size is more than the UE can take</source>
<translation>die Größe übersteigt, was das UE aufnehmen kann</translation>
</message>
<message>
<source>the UE is busy; try again later</source>
<translation>das UE ist beschäftigt; versuchen Sie es später erneut</translation>
</message>
<message>
<source>the node exists already</source>
<translation>der Knoten existiert bereits</translation>
</message>
<message>
<source>the UE is full; give it fewer groups or contacts</source>
<translation>der Speicher des UE ist voll; geben Sie ihm weniger Gruppen oder Kontakte</translation>
</message>
<message>
<source>the parts of a large value did not add up</source>
<translation>die Teile eines großen Werts ergaben nicht die Gesamtgröße</translation>
</message>
<message>
<source>the UE's access list forbids it for this server ID</source>
<translation>die Zugriffsliste des UE verbietet dies für diese Server-ID</translation>
</message>
<message>
<source>the UE failed without giving a reason; it may not know this node</source>
<translation>das UE meldet einen Fehler ohne Begründung; möglicherweise kennt es diesen Knoten nicht</translation>
</message>
<message>
<source>the UE does not implement this command</source>
<translation>das UE unterstützt diesen Befehl nicht</translation>
</message>
<message>
<source>the UE does not support this version of SyncML</source>
<translation>das UE unterstützt diese SyncML-Version nicht</translation>
</message>
<message>
<source>an Atomic group of commands failed</source>
<translation>eine Atomic-Befehlsgruppe ist fehlgeschlagen</translation>
</message>
<message>
<source>the UE's storage failed</source>
<translation>Speicherfehler im UE</translation>
</message>
<message>
<source>the UE does not support this version of OMA DM</source>
<translation>das UE unterstützt diese Version von OMA DM nicht</translation>
</message>
<message>
<source>the UE could not undo a failed Atomic group</source>
<translation>das UE konnte eine fehlgeschlagene Atomic-Gruppe nicht rückgängig machen</translation>
</message>
<message>
<source>the answer to an Atomic group would not fit a message; lower max_commands in the device model</source>
<translation>die Antwort auf eine Atomic-Gruppe würde nicht in eine Nachricht passen; verringern Sie max_commands im Gerätemodell</translation>
</message>
<message>
<source>a status that OMA DM 1.2 does not define</source>
<translation>ein Status, den OMA DM 1.2 nicht definiert</translation>
</message>
<message>
<source>the UE gave no status</source>
<translation>das UE hat keinen Status geliefert</translation>
</message>
<message>
<source>status %1: %2</source>
<translation>Status %1: %2</translation>
</message>
<message>
<source>Handsets that are not ready: %1. Mend them on the Overview, or leave them out.</source>
<translation>Nicht einsatzbereite Endgeräte: %1. Beheben Sie die Probleme in der Übersicht, oder lassen Sie die Geräte aus.</translation>
</message>
<message>
<source>None of these handsets is ready</source>
<translation>Keines dieser Endgeräte ist einsatzbereit</translation>
</message>
<message>
<source>Checking the bundle</source>
<translation>Paket wird geprüft</translation>
</message>
<message>
<source>The passphrase of %1:</source>
<translation>Die Passphrase von %1:</translation>
</message>
<message>
<source>This computer does not know who signed this bundle. Trust the signer only if your administrator gave you the same key by another way:</source>
<translation>Dieser Computer kennt den Unterzeichner dieses Pakets nicht. Vertrauen Sie ihm nur, wenn Ihr Administrator Ihnen denselben Schlüssel auf anderem Weg mitgeteilt hat:</translation>
</message>
<message>
<source>Trust this signer</source>
<translation>Unterzeichner vertrauen</translation>
</message>
<message>
<source>This computer trusts no signer yet.</source>
<translation>Dieser Computer vertraut noch keinem Unterzeichner.</translation>
</message>
<message>
<source>Bundles of this signer are refused until you add the key again.</source>
<translation>Pakete dieses Unterzeichners werden abgelehnt, bis Sie den Schlüssel wieder hinzufügen.</translation>
</message>
<message>
<source>Add…</source>
<translation>Hinzufügen…</translation>
</message>
<message>
<source>The key, as your administrator gave it to you:</source>
<translation>Der Schlüssel, wie Sie ihn von Ihrem Administrator erhalten haben:</translation>
</message>
<message>
<source>Trusted signers</source>
<translation>Vertrauenswürdige Unterzeichner</translation>
</message>
<message>
<source>Compare two bundles</source>
<translation>Zwei Pakete vergleichen</translation>
</message>
<message>
<source>Compare</source>
<translation>Vergleichen</translation>
</message>
<message>
<source>The earlier</source>
<translation>Das frühere</translation>
</message>
<message>
<source>The later</source>
<translation>Das spätere</translation>
</message>
<message>
<source>Choose both bundles</source>
<translation>Wählen Sie beide Pakete</translation>
</message>
<message>
<source>Working</source>
<translation>In Arbeit</translation>
</message>
<message>
<source>Talk group %1</source>
<translation>Sprechgruppe %1</translation>
</message>
<message>
<source>Error</source>
<translation>Fehler</translation>
</message>
<message>
<source>Warning</source>
<translation>Warnung</translation>
</message>
<message>
<source>Advice</source>
<translation>Hinweis</translation>
</message>
<message>
<source>Severity</source>
<translation>Schweregrad</translation>
</message>
<message>
<source>Finding</source>
<translation>Befund</translation>
</message>
<message>
<source>Browse…</source>
<translation>Durchsuchen…</translation>
</message>
<message>
<source>Other changes</source>
<translation>Weitere Änderungen</translation>
</message>
<message>
<source>Added: %1</source>
<translation>Hinzugefügt: %1</translation>
</message>
<message>
<source>The handset becomes a spare</source>
<translation>Das Endgerät wird zum Reservegerät</translation>
</message>
<message>
<source>Removed: %1</source>
<translation>Entfernt: %1</translation>
</message>
<message>
<source>Handsets that would no longer be ready: %1</source>
<translation>Endgeräte, die nicht mehr einsatzbereit wären: %1</translation>
</message>
<message>
<source>New handsets that would not be ready: %1</source>
<translation>Neue Endgeräte, die nicht einsatzbereit wären: %1</translation>
</message>
<message>
<source>Every handset that is ready stays ready, unless it leaves service.</source>
<translation>Jedes einsatzbereite Endgerät bleibt einsatzbereit, sofern es nicht außer Dienst geht.</translation>
</message>
<message>
<source>Apply all the same</source>
<translation>Trotzdem übernehmen</translation>
</message>
<message>
<source>Compare this document with:</source>
<translation>Dieses Dokument vergleichen mit:</translation>
</message>
<message>
<source>A file</source>
<translation>Datei</translation>
</message>
<message>
<source>A handset</source>
<translation>Ein Endgerät</translation>
</message>
<message>
<source>No handset has been read yet. Connect one on the Push screen, and choose Read</source>
<translation>Es wurde noch kein Endgerät ausgelesen. Verbinden Sie eines auf der Seite „Aufspielen“, und wählen Sie „Auslesen“</translation>
</message>
<message>
<source>The handset, and when it was read:</source>
<translation>Das Endgerät und wann es ausgelesen wurde:</translation>
</message>
<message>
<source>Every setting is the same.</source>
<translation>Alle Einstellungen sind gleich.</translation>
</message>
<message>
<source>Settings that differ: %1.</source>
<translation>Abweichende Einstellungen: %1.</translation>
</message>
<message>
<source>Save these settings as:</source>
<translation>Diese Einstellungen speichern als:</translation>
</message>
<message>
<source>One file</source>
<translation>Eine Datei</translation>
</message>
<message>
<source>Folder for the documents</source>
<translation>Ordner für die Dokumente</translation>
</message>
<message>
<source>Every role</source>
<translation>Alle Rollen</translation>
</message>
<message>
<source>A role's document applies only to the people who have this role in the fleet.</source>
<translation>Das Dokument einer Rolle gilt nur für die Personen, die in der Flotte diese Rolle haben.</translation>
</message>
<message>
<source>Node</source>
<translation>Knoten</translation>
</message>
<message>
<source>Second IMEI</source>
<translation>Zweite IMEI</translation>
</message>
<message>
<source>Identity</source>
<translation>Identität</translation>
</message>
<message>
<source>Station</source>
<translation>Wache</translation>
</message>
<message>
<source>ProSe ID</source>
<translation>ProSe-ID</translation>
</message>
<message>
<source>Spreadsheets</source>
<translation>Tabellen</translation>
</message>
<message>
<source>Several sheets list handsets. Which is to be imported?</source>
<translation>Mehrere Tabellenblätter enthalten Endgeräte. Welches soll importiert werden?</translation>
</message>
<message>
<source>All of these</source>
<translation>Alle diese</translation>
</message>
<message>
<source>Type it, or pick a spare</source>
<translation>Eingeben oder eine Reserve wählen</translation>
</message>
<message>
<source>%1 handsets</source>
<translation>%1 Endgeräte</translation>
</message>
<message>
<source>Add a person</source>
<translation>Person hinzufügen</translation>
</message>
<message>
<source>As your operator has registered it.</source>
<translation>Wie bei Ihrem Betreiber registriert.</translation>
</message>
<message>
<source>Handset's IMEI</source>
<translation>IMEI des Endgeräts</translation>
</message>
<message>
<source>Add a spare handset</source>
<translation>Reservegerät hinzufügen</translation>
</message>
<message>
<source>As it is</source>
<translation>Unverändert</translation>
</message>
<message>
<source>Replace the handset of %1</source>
<translation>Endgerät von %1 ersetzen</translation>
</message>
<message>
<source>Replace</source>
<translation>Ersetzen</translation>
</message>
<message>
<source>New handset's IMEI</source>
<translation>IMEI des neuen Endgeräts</translation>
</message>
<message>
<source>The account of the old handset, %1, is ended, which cannot be undone. It still holds the person's settings, so have your operator bar it. Then give the new handset its account, push to it, and give the technicians new bundles.</source>
<translation>Das Konto des alten Endgeräts, %1, wird beendet, was sich nicht rückgängig machen lässt. Es enthält noch die Einstellungen der Person; lassen Sie es daher von Ihrem Betreiber sperren. Geben Sie dann dem neuen Endgerät sein Konto, spielen Sie die Einstellungen auf, und geben Sie den Technikern neue Pakete.</translation>
</message>
<message>
<source>Retire %1</source>
<translation>%1 austragen</translation>
</message>
<message>
<source>Retire</source>
<translation>Austragen</translation>
</message>
<message>
<source>The person has left, and the handset becomes a spare</source>
<translation>Die Person ist ausgeschieden, und das Endgerät wird zur Reserve</translation>
</message>
<message>
<source>It holds their settings until you connect it on Push and choose Clear.</source>
<translation>Es behält ihre Einstellungen, bis Sie es unter „Aufspielen“ verbinden und „Leeren“ wählen.</translation>
</message>
<message>
<source>The handset leaves the fleet too</source>
<translation>Auch das Endgerät verlässt die Flotte</translation>
</message>
<message>
<source>Clear it first: afterwards it is no longer admitted.</source>
<translation>Leeren Sie es zuerst: Danach wird es nicht mehr zugelassen.</translation>
</message>
<message>
<source>The handset is lost, and nobody gets another</source>
<translation>Das Endgerät ist verloren, und niemand erhält ein anderes</translation>
</message>
<message>
<source>Its account is ended, which cannot be undone. Have your operator bar it.</source>
<translation>Sein Konto wird beendet, was sich nicht rückgängig machen lässt. Lassen Sie es von Ihrem Betreiber sperren.</translation>
</message>
<message>
<source>Document</source>
<translation>Dokument</translation>
</message>
<message>
<source>File</source>
<translation>Datei</translation>
</message>
<message>
<source>Why</source>
<translation>Grund</translation>
</message>
<message>
<source>This handset gets no document.</source>
<translation>Dieses Endgerät erhält kein Dokument.</translation>
</message>
<message>
<source>° north, -90 to 90</source>
<translation>° Nord, -90 bis 90</translation>
</message>
<message>
<source>° east, -180 to 180</source>
<translation>° Ost, -180 bis 180</translation>
</message>
<message>
<source>Not set (default: %1)</source>
<translation>Nicht gesetzt (Standard: %1)</translation>
</message>
<message>
<source>Not set: choose Yes or No</source>
<translation>Nicht gesetzt: Ja oder Nein wählen</translation>
</message>
<message>
<source>Not set</source>
<translation>Nicht gesetzt</translation>
</message>
<message>
<source>Not set: choose one</source>
<translation>Nicht gesetzt: bitte wählen</translation>
</message>
<message>
<source>Not set: enter a value</source>
<translation>Nicht gesetzt: Wert eingeben</translation>
</message>
<message>
<source>Not sent to the handset.</source>
<translation>Wird nicht an das Endgerät gesendet.</translation>
</message>
<message>
<source>New talk group</source>
<translation>Neue Sprechgruppe</translation>
</message>
<message>
<source>Leave empty to make it from the name</source>
<translation>Leer lassen, um sie aus dem Namen zu bilden</translation>
</message>
<message>
<source>It must be the one that the group has on your operator's server.</source>
<translation>Sie muss dieselbe sein, die die Gruppe auf dem Server Ihres Betreibers hat.</translation>
</message>
<message>
<source>For the roles</source>
<translation>Für die Rollen</translation>
</message>
<message>
<source>Everyone</source>
<translation>Alle</translation>
</message>
<message>
<source>Use</source>
<translation>Nutzung</translation>
</message>
<message>
<source>Rename the group %1</source>
<translation>Die Gruppe %1 umbenennen</translation>
</message>
<message>
<source>New role</source>
<translation>Neue Rolle</translation>
</message>
<message>
<source>Starts as a copy of</source>
<translation>Beginnt als Kopie von</translation>
</message>
<message>
<source>No other role</source>
<translation>Keine andere Rolle</translation>
</message>
<message>
<source>Its people become</source>
<translation>Neue Rolle für diese Personen</translation>
</message>
<message>
<source>To do</source>
<translation>Offen</translation>
</message>
<message>
<source>Done</source>
<translation>Erledigt</translation>
</message>
<message>
<source>Done: keep it back</source>
<translation>Erledigt: zurückhalten</translation>
</message>
<message>
<source>USB tether</source>
<translation>USB-Tethering</translation>
</message>
<message>
<source>Wired network</source>
<translation>Kabelnetzwerk</translation>
</message>
<message>
<source>This computer only</source>
<translation>Nur dieser Computer</translation>
</message>
<message>
<source>USB serial: every port</source>
<translation>USB seriell: alle Ports</translation>
</message>
<message>
<source>Serial: %1</source>
<translation>Seriell: %1</translation>
</message>
<message>
<source>Another serial port</source>
<translation>Anderer serieller Port</translation>
</message>
<message>
<source>Verified</source>
<translation>Verifiziert</translation>
</message>
<message>
<source>Unchanged</source>
<translation>Unverändert</translation>
</message>
<message>
<source>Previewed</source>
<translation>Vorschau erstellt</translation>
</message>
<message>
<source>Failed, restored</source>
<translation>Fehlgeschlagen, wiederhergestellt</translation>
</message>
<message>
<source>Refused</source>
<translation>Abgelehnt</translation>
</message>
<message>
<source>Put back</source>
<translation>Zurückgespielt</translation>
</message>
<message>
<source>Ready, to be issued</source>
<translation>Einsatzbereit, ausgeben</translation>
</message>
<message>
<source>Practice: %1</source>
<translation>Übung: %1</translation>
</message>
<message>
<source>Do not issue it. Push it first</source>
<translation>Nicht ausgeben. Zuerst aufspielen</translation>
</message>
<message>
<source>It is only partly written.</source>
<translation>Es ist nur teilweise beschrieben.</translation>
</message>
<message>
<source>This handset was not let in</source>
<translation>Dieses Endgerät wurde nicht zugelassen</translation>
</message>
<message>
<source>If it is not in the fleet, it must be added. Otherwise enter its account again.</source>
<translation>Gehört es nicht zur Flotte, muss es hinzugefügt werden. Geben Sie andernfalls sein Konto erneut ein.</translation>
</message>
<message>
<source>Do not issue it. Try again</source>
<translation>Nicht ausgeben. Erneut versuchen</translation>
</message>
<message>
<source>If the same setting fails again, tell your administrator: the device model does not fit.</source>
<translation>Schlägt dieselbe Einstellung wieder fehl, informieren Sie Ihren Administrator: Das Gerätemodell passt nicht.</translation>
</message>
<message>
<source>Do not issue it. Mend the cause, and try again</source>
<translation>Nicht ausgeben. Ursache beheben und erneut versuchen</translation>
</message>
<message>
<source>Probed</source>
<translation>Erkundet</translation>
</message>
<message>
<source>Connect it once more, and then issue it</source>
<translation>Noch einmal verbinden, dann ausgeben</translation>
</message>
<message>
<source>Its account was replaced, which only its next session can prove.</source>
<translation>Sein Konto wurde ersetzt, was erst seine nächste Sitzung bestätigen kann.</translation>
</message>
<message>
<source>Push it first</source>
<translation>Zuerst aufspielen</translation>
</message>
<message>
<source>This takes an emergency permission away: see below.</source>
<translation>Dies entzieht eine Notfallberechtigung: siehe unten.</translation>
</message>
<message>
<source>New token</source>
<translation>Neues Token</translation>
</message>
<message>
<source>Issue</source>
<translation>Ausstellen</translation>
</message>
<message>
<source>For the user</source>
<translation>Für den Benutzer</translation>
</message>
<message>
<source>Hours that it is valid</source>
<translation>Gültigkeit in Stunden</translation>
</message>
<message>
<source>A name and password for HTTP Digest, in place of a token</source>
<translation>Name und Passwort für HTTP Digest statt eines Tokens</translation>
</message>
<message>
<source>Copy this token now. It is not shown again.</source>
<translation>Kopieren Sie dieses Token jetzt. Es wird nicht noch einmal angezeigt.</translation>
</message>
<message>
<source>%1 is not in the fleet, and so gets no document that is filled from a template.</source>
<translation>%1 ist nicht in der Flotte und erhält daher kein Dokument, das aus einer Vorlage gefüllt wird.</translation>
</message>
<message>
<source>Token</source>
<translation>Token</translation>
</message>
<message>
<source>Valid until</source>
<translation>Gültig bis</translation>
</message>
<message>
<source>There are no tokens.</source>
<translation>Es gibt keine Token.</translation>
</message>
<message>
<source>Administrator</source>
<translation>Administrator</translation>
</message>
<message>
<source>Revoke</source>
<translation>Widerrufen</translation>
</message>
<message>
<source>New token…</source>
<translation>Neues Token…</translation>
</message>
<message>
<source>Tokens</source>
<translation>Token</translation>
</message>
<message>
<source>From the factory</source>
<translation>Ab Werk</translation>
</message>
<message>
<source>Replaced: connect it once more</source>
<translation>Ersetzt: noch einmal verbinden</translation>
</message>
<message>
<source>Old: push to it</source>
<translation>Alt: aufspielen</translation>
</message>
<message>
<source>Locked out</source>
<translation>Ausgesperrt</translation>
</message>
<message>
<source>Ended</source>
<translation>Beendet</translation>
</message>
<message>
<source>Not seen yet</source>
<translation>Noch nicht gesehen</translation>
</message>
<message>
<source>Back up the keys</source>
<translation>Schlüssel sichern</translation>
</message>
<message>
<source>Without the keys no handset can be reached again. Keep the backup apart from this computer.</source>
<translation>Ohne die Schlüssel ist kein Endgerät mehr erreichbar. Bewahren Sie die Sicherung getrennt von diesem Computer auf.</translation>
</message>
<message>
<source>With none, anyone who finds the backup can configure your handsets.</source>
<translation>Ohne Passphrase kann jeder, der die Sicherung findet, Ihre Endgeräte konfigurieren.</translation>
</message>
<message>
<source>Unfilled</source>
<translation>Nicht gefüllt</translation>
</message>
<message>
<source>Absent</source>
<translation>Fehlt</translation>
</message>
<message>
<source>Moved</source>
<translation>Verschoben</translation>
</message>
<message>
<source>Renamed</source>
<translation>Umbenannt</translation>
</message>
<message>
<source>Retyped</source>
<translation>Typ geändert</translation>
</message>
<message>
<source>Read-only</source>
<translation>Schreibgeschützt</translation>
</message>
<message>
<source>Departure</source>
<translation>Abweichung</translation>
</message>
<message>
<source>Same</source>
<translation>Gleich</translation>
</message>
<message>
<source>Result</source>
<translation>Ergebnis</translation>
</message>
<message>
<source>A name for the new model:</source>
<translation>Ein Name für das neue Modell:</translation>
</message>
<message>
<source>A model of this name exists already.</source>
<translation>Ein Modell mit diesem Namen gibt es bereits.</translation>
</message>
<message>
<source>Domains</source>
<translation>Domains</translation>
</message>
<message>
<source>A document that names another domain gets a warning.</source>
<translation>Ein Dokument, das eine andere Domain nennt, erhält eine Warnung.</translation>
</message>
<message>
<source>The name by which handsets know this program. Changing it changes every account.</source>
<translation>Der Name, unter dem die Endgeräte dieses Programm kennen. Eine Änderung ändert jedes Konto.</translation>
</message>
<message>
<source>Other members only of off-network groups</source>
<translation>Andere Mitglieder nur bei Gruppen im Direktbetrieb</translation>
</message>
<message>
<source>Handsets get</source>
<translation>Endgeräte erhalten</translation>
</message>
<message>
<source>Settings that no standard client reads</source>
<translation>Einstellungen, die kein Standard-Client liest</translation>
</message>
<message>
<source>Accepted problems</source>
<translation>Hingenommene Probleme</translation>
</message>
<message>
<source>Accept a problem</source>
<translation>Problem hinnehmen</translation>
</message>
<message>
<source>Accept</source>
<translation>Hinnehmen</translation>
</message>
<message>
<source>These handsets can then be written, but stay not ready. Workspace settings can end this.</source>
<translation>Diese Endgeräte lassen sich dann beschreiben, sind aber weiterhin nicht einsatzbereit. In den Arbeitsbereich-Einstellungen lässt sich das beenden.</translation>
</message>
<message>
<source>Reason</source>
<translation>Grund</translation>
</message>
<message>
<source>Change a server's address</source>
<translation>Serveradresse ändern</translation>
</message>
<message>
<source>Change it</source>
<translation>Ändern</translation>
</message>
<message>
<source>Host name now</source>
<translation>Bisheriger Hostname</translation>
</message>
<message>
<source>New host name</source>
<translation>Neuer Hostname</translation>
</message>
<message>
<source>It changes wherever it is the whole host. A port or a path is changed in the initial configuration.</source>
<translation>Er wird überall geändert, wo er der ganze Host ist. Einen Port oder Pfad ändern Sie in der Erstkonfiguration.</translation>
</message>
<message>
<source>Give a host name, such as mcx.example.org, with no port or path</source>
<translation>Geben Sie einen Hostnamen wie mcx.example.org an, ohne Port und Pfad</translation>
</message>
<message>
<source>Upgrade the workspace</source>
<translation>Arbeitsbereich umstellen</translation>
</message>
<message>
<source>Upgrade</source>
<translation>Umstellen</translation>
</message>
<message>
<source>Afterwards a handset that is not ready is neither pushed nor exported, and version 0.1.0 no longer opens this workspace.</source>
<translation>Danach wird ein nicht einsatzbereites Endgerät weder beschrieben noch exportiert, und Version 0.1.0 öffnet diesen Arbeitsbereich nicht mehr.</translation>
</message>
<message>
<source>Find on this page</source>
<translation>Auf dieser Seite suchen</translation>
</message>
<message>
<source>Manual (in English)</source>
<translation>Handbuch (auf Englisch)</translation>
</message>
<message>
<source>You can also drop a workspace, a document or a bundle on this window.</source>
<translation>Sie können auch einen Arbeitsbereich, ein Dokument oder ein Paket auf dieses Fenster ziehen.</translation>
</message>
<message>
<source>Save the report as .html or .csv</source>
<translation>Bericht als .html oder .csv speichern</translation>
</message>
<message>
<source>The account as a QR code</source>
<translation>Das Konto als QR-Code</translation>
</message>
<message>
<source>Every user in the fleet</source>
<translation>Alle Benutzer der Flotte</translation>
</message>
<message>
<source>Compared with</source>
<translation>Verglichen mit</translation>
</message>
<message>
<source>Filter by any column or state</source>
<translation>Nach beliebiger Spalte oder Zustand filtern</translation>
</message>
<message>
<source>In use</source>
<translation>Verwendet</translation>
</message>
<message>
<source>Take out the handsets that the file does not list</source>
<translation>Endgeräte entfernen, die nicht in der Datei stehen</translation>
</message>
<message>
<source>The import would change nothing.</source>
<translation>Der Import würde nichts ändern.</translation>
</message>
<message>
<source>Serial port</source>
<translation>Serieller Port</translation>
</message>
<message>
<source>Device model %1</source>
<translation>Gerätemodell %1</translation>
</message>
<message>
<source>Change…</source>
<translation>Ändern…</translation>
</message>
<message>
<source>Rows</source>
<translation>Zeilen</translation>
</message>
<message>
<source>Options</source>
<translation>Optionen</translation>
</message>
<message>
<source>Description</source>
<translation>Beschreibung</translation>
</message>
<message>
<source>Root of the settings</source>
<translation>Wurzel der Einstellungen</translation>
</message>
<message>
<source>Reading a subtree at once</source>
<translation>Teilbaum auf einmal lesen</translation>
</message>
<message>
<source>Writing a subtree at once</source>
<translation>Teilbaum auf einmal schreiben</translation>
</message>
<message>
<source>Wrap writes in Atomic</source>
<translation>Schreibbefehle in Atomic fassen</translation>
</message>
<message>
<source>Allow large objects</source>
<translation>Große Objekte erlauben</translation>
</message>
<message>
<source>Search the handset for each object</source>
<translation>Jedes Objekt auf dem Endgerät suchen</translation>
</message>
<message>
<source>Speed of the serial port</source>
<translation>Tempo des seriellen Ports</translation>
</message>
<message>
<source>Left out</source>
<translation>Ausgelassen</translation>
</message>
<message>
<source>A row of the model</source>
<translation>Eine Zeile des Modells</translation>
</message>
<message>
<source>The handset does not have it</source>
<translation>Auf dem Endgerät nicht vorhanden</translation>
</message>
<message>
<source>Path on the handset</source>
<translation>Pfad auf dem Endgerät</translation>
</message>
<message>
<source>Format</source>
<translation>Format</translation>
</message>
<message>
<source>Unit</source>
<translation>Einheit</translation>
</message>
<message>
<source>Or from the element</source>
<translation>Oder aus dem Element</translation>
</message>
<message>
<source>For a setting that the standard lacks</source>
<translation>Für eine Einstellung, die dem Standard fehlt</translation>
</message>
<message>
<source>Or keep the node</source>
<translation>Oder Knoten behalten</translation>
</message>
<message>
<source>For a maker's node among a list's entries</source>
<translation>Für einen Herstellerknoten zwischen den Einträgen einer Liste</translation>
</message>
<message>
<source>With no rows, the layout is the standard's.</source>
<translation>Ohne Zeilen gilt der Aufbau des Standards.</translation>
</message>
<message>
<source>Search permissions</source>
<translation>Berechtigungen durchsuchen</translation>
</message>
<message>
<source>Cancel</source>
<translation>Abbrechen</translation>
</message>
<message>
<source>Practice: this is no real handset, and nothing is recorded for the real one.</source>
<translation>Übung: Dies ist kein echtes Endgerät, und für das echte wird nichts aufgezeichnet.</translation>
</message>
<message>
<source>Cannot make a certificate for %1</source>
<translation>Für %1 kann kein Zertifikat erzeugt werden</translation>
</message>
<message>
<source>A UE called, and did not speak plain HTTP. If the URL in its account starts with https:, listen with TLS</source>
<translation>Ein UE hat sich gemeldet und kein unverschlüsseltes HTTP gesprochen. Beginnt die URL in seinem Konto mit https:, warten Sie mit TLS auf Verbindungen</translation>
</message>
<message>
<source>More than the limit of %1 connections</source>
<translation>Mehr als die zulässigen %1 Verbindungen</translation>
</message>
<message>
<source>The UE was unplugged, or its port failed. Connect it again</source>
<translation>Das UE wurde abgezogen, oder sein Port ist ausgefallen. Schließen Sie es erneut an</translation>
</message>
<message>
<source>There is no such port. Plug the UE in; `mcxconf ports` lists the ports</source>
<translation>Diesen Port gibt es nicht. Schließen Sie das UE an; `mcxconf ports` listet die Ports auf</translation>
</message>
<message>
<source>You may not use this port. Join the group %1 with `sudo adduser $USER %1`, and log in again</source>
<translation>Sie dürfen diesen Port nicht verwenden. Treten Sie der Gruppe %1 mit `sudo adduser $USER %1` bei und melden Sie sich neu an</translation>
</message>
<message>
<source>The port is busy. Close the program that uses it; if that is ModemManager, wait a moment, or keep it off this device with `mcxconf ports --udev-rule ID`</source>
<translation>Der Port ist belegt. Schließen Sie das Programm, das ihn verwendet; ist es ModemManager, warten Sie kurz oder halten Sie ihn mit `mcxconf ports --udev-rule ID` von diesem Gerät fern</translation>
</message>
<message>
<source>Cannot open this as a serial port: %1</source>
<translation>Kann nicht als serieller Port geöffnet werden: %1</translation>
</message>
<message>
<source>The server's certificate expired on %1. Get a new bundle or certificate, or set this computer's clock</source>
<translation>Das Serverzertifikat ist am %1 abgelaufen. Besorgen Sie ein neues Paket oder Zertifikat, oder stellen Sie die Uhr dieses Computers</translation>
</message>
<message>
<source>The server's certificate is not valid before %1</source>
<translation>Das Serverzertifikat ist erst ab dem %1 gültig</translation>
</message>
<message>
<source>The server's certificate is for %1, and not for %2. UEs must call an address that it names</source>
<translation>Das Serverzertifikat gilt für %1, nicht für %2. UEs müssen eine Adresse aufrufen, die darin genannt ist</translation>
</message>
<message>
<source>Give it the certificate from `mcxconf account --format ca`</source>
<translation>Geben Sie ihm das Zertifikat aus `mcxconf account --format ca`</translation>
</message>
<message>
<source>It called without TLS. If the URL in its account starts with http:, give it a new account, or listen with --allow-plain-http</source>
<translation>Es hat sich ohne TLS gemeldet. Falls die URL in seinem Konto mit http: beginnt, geben Sie ihm ein neues Konto, oder nehmen Sie Verbindungen mit --allow-plain-http an</translation>
</message>
<message>
<source>It offers neither TLS 1.2 nor 1.3 with a cipher that fits the server's certificate</source>
<translation>Es bietet weder TLS 1.2 noch 1.3 mit einer Cipher-Suite an, die zum Serverzertifikat passt</translation>
</message>
<message>
<source>It does not trust the server's CA.</source>
<translation>Es vertraut der CA des Servers nicht.</translation>
</message>
<message>
<source>It finds the server's certificate expired, though that is valid until %1. Set the UE's clock</source>
<translation>Es hält das Zertifikat des Servers für abgelaufen, obwohl es bis %1 gilt. Stellen Sie die Uhr des UE</translation>
</message>
<message>
<source>It gave no reason. Most likely it lacks the server's CA, or its clock is far ahead.</source>
<translation>Es hat keinen Grund genannt. Wahrscheinlich fehlt ihm die CA des Servers, oder seine Uhr geht weit vor.</translation>
</message>
<message>
<source>The server's certificate expires on %1</source>
<translation>Das Serverzertifikat läuft am %1 ab</translation>
</message>
<message>
<source>it does not understand the request</source>
<translation>es versteht die Anfrage nicht</translation>
</message>
<message>
<source>it asks for an OBEX password, which mcxconf cannot give. Turn that off in the UE, or use USB networking or WLAN</source>
<translation>es verlangt ein OBEX-Passwort, das mcxconf nicht liefern kann. Schalten Sie das im UE aus, oder verwenden Sie USB-Netzwerk oder WLAN</translation>
</message>
<message>
<source>it forbids the request</source>
<translation>es verbietet die Anfrage</translation>
</message>
<message>
<source>it has no message to give</source>
<translation>es hat keine Nachricht zu liefern</translation>
</message>
<message>
<source>the message is too large for it</source>
<translation>die Nachricht ist ihm zu groß</translation>
</message>
<message>
<source>it does not take this type of message</source>
<translation>es nimmt diesen Nachrichtentyp nicht an</translation>
</message>
<message>
<source>it gives no reason</source>
<translation>es nennt keinen Grund</translation>
</message>
<message>
<source>The UE refused an OBEX request with the code %1: %2</source>
<translation>Das UE hat eine OBEX-Anfrage mit dem Code %1 abgelehnt: %2</translation>
</message>
<message>
<source>The UE sent a malformed OBEX packet</source>
<translation>Das UE hat ein fehlerhaftes OBEX-Paket gesendet</translation>
</message>
<message>
<source>This is not a DDF: the root element is %1, not MgmtTree</source>
<translation>Dies ist keine DDF: Das Wurzelelement ist %1, nicht MgmtTree</translation>
</message>
<message>
<source>This is not TNDS: the root element is %1, not MgmtTree</source>
<translation>Dies ist kein TNDS: Das Wurzelelement ist %1, nicht MgmtTree</translation>
</message>
<message>
<source>This is a DDF, which describes a tree and holds no values</source>
<translation>Dies ist eine DDF; sie beschreibt einen Baum und enthält keine Werte</translation>
</message>
<message>
<source>Nodes are nested deeper than the limit of %1 levels</source>
<translation>Knoten sind tiefer als die zulässigen %1 Ebenen verschachtelt</translation>
</message>
<message>
<source>The node %1 occurs twice</source>
<translation>Der Knoten %1 kommt doppelt vor</translation>
</message>
<message>
<source>The format of %1 is not known</source>
<translation>Das Format von %1 ist unbekannt</translation>
</message>
<message>
<source>%1 is both a leaf and a parent, or lies below a leaf</source>
<translation>%1 ist zugleich Blatt und übergeordneter Knoten oder liegt unter einem Blatt</translation>
</message>
<message>
<source>the version is not known</source>
<translation>die Version ist unbekannt</translation>
</message>
<message>
<source>the character set is not UTF-8</source>
<translation>der Zeichensatz ist nicht UTF-8</translation>
</message>
<message>
<source>Not valid WBXML at byte %1: %2</source>
<translation>Ungültiges WBXML bei Byte %1: %2</translation>
</message>
<message>
<source>the data ends too early</source>
<translation>die Daten enden zu früh</translation>
</message>
<message>
<source>a number is too long</source>
<translation>eine Zahl ist zu lang</translation>
</message>
<message>
<source>a string lies outside the string table</source>
<translation>eine Zeichenkette liegt außerhalb der Zeichenkettentabelle</translation>
</message>
<message>
<source>the string table is used too often</source>
<translation>die Zeichenkettentabelle wird zu oft verwendet</translation>
</message>
<message>
<source>a character is not known</source>
<translation>ein Zeichen ist unbekannt</translation>
</message>
<message>
<source>elements are nested deeper than the limit of %1 levels</source>
<translation>Elemente sind tiefer als die zulässigen %1 Ebenen verschachtelt</translation>
</message>
<message>
<source>There are more elements than the limit of %1</source>
<translation>Mehr als die zulässigen %1 Elemente</translation>
</message>
<message>
<source>elements</source>
<translation>Elemente</translation>
</message>
<message>
<source>a token is not known</source>
<translation>ein Token ist unbekannt</translation>
</message>
<message>
<source>%1 is no SIP URI, such as sip:cms@example.org:5060</source>
<translation>%1 ist keine SIP-URI wie sip:cms@example.org:5060</translation>
</message>
<message>
<source>Notifications are of the type %1</source>
<translation>Benachrichtigungen haben den Typ %1</translation>
</message>
<message>
<source>More than the limit of %1 subscriptions</source>
<translation>Mehr als die Grenze von %1 Abonnements</translation>
</message>
<message>
<source>More than the limit of %1 subscriptions of one user</source>
<translation>Mehr als die Grenze von %1 Abonnements eines Benutzers</translation>
</message>
<message>
<source>Each subscription needs a dialog of its own</source>
<translation>Jedes Abonnement braucht einen eigenen Dialog</translation>
</message>
<message>
<source>The parts of the body cannot be told apart</source>
<translation>Die Teile des Inhalts lassen sich nicht trennen</translation>
</message>
<message>
<source>A subscription needs a Contact</source>
<translation>Ein Abonnement braucht einen Contact</translation>
</message>
<message>
<source>Session ended after %1 messages and %2 write commands</source>
<translation>Sitzung nach %1 Nachrichten und %2 Schreibbefehlen beendet</translation>
</message>
<message>
<source>Give --account FILE to hold a session, or --dump to see the tree</source>
<translation>Geben Sie --account FILE für eine Sitzung an oder --dump, um den Baum zu sehen</translation>
</message>
<message>
<source>A virtual UE that speaks OMA DM 1.2, for demos, training and tests</source>
<translation>Ein virtuelles UE, das OMA DM 1.2 spricht, für Vorführungen, Schulungen und Tests</translation>
</message>
<message>
<source>The folder that holds the UE's tree and nonces</source>
<translation>Der Ordner mit dem Baum und den Nonces des UE</translation>
</message>
<message>
<source>The JSON from `mcxconf account`. The UE calls its URL and holds one session</source>
<translation>Das JSON aus `mcxconf account`. Das UE ruft dessen URL auf und führt eine Sitzung durch</translation>
</message>
<message>
<source>First take the passwords of this DM bootstrap message</source>
<translation>Zuerst die Passwörter dieser DM-Bootstrap-Nachricht übernehmen</translation>
</message>
<message>
<source>Print the tree, one leaf a line</source>
<translation>Den Baum ausgeben, ein Blatt pro Zeile</translation>
</message>
<message>
<source>Play a phone on a pseudo-terminal, whose path is printed, until interrupted</source>
<translation>Bis zum Abbruch ein Telefon an einem Pseudoterminal simulieren, dessen Pfad ausgegeben wird</translation>
</message>
<message>
<source>With --pty, end after one session</source>
<translation>Mit --pty nach einer Sitzung beenden</translation>
</message>
<message>
<source>Call this URL, and not the account's</source>
<translation>Diese URL statt der des Kontos aufrufen</translation>
</message>
<message>
<source>The CA certificate to trust for HTTPS</source>
<translation>Das CA-Zertifikat, dem bei HTTPS vertraut wird</translation>
</message>
<message>
<source>Speak WBXML over HTTP too</source>
<translation>WBXML auch über HTTP verwenden</translation>
</message>
<message>
<source>Lack all that is optional in OMA DM, as a small embedded client does</source>
<translation>Alles weglassen, was in OMA DM optional ist, wie ein kleiner eingebetteter Client</translation>
</message>
<message>
<source>The largest message that the UE takes</source>
<translation>Die größte Nachricht, die das UE annimmt</translation>
</message>
<message>
<source>The longest URI that the UE takes</source>
<translation>Die längste URI, die das UE annimmt</translation>
</message>
<message>
<source>Wait so long before each message</source>
<translation>Vor jeder Nachricht so lange warten</translation>
</message>
<message>
<source>The command that switches the port to OBEX. If empty, it speaks OBEX at once</source>
<translation>Der Befehl, der den Port auf OBEX umschaltet. Ist er leer, spricht der Port sofort OBEX</translation>
</message>
<message>
<source>Misbehave: %1</source>
<translation>Fehlverhalten simulieren: %1</translation>
</message>
<message>
<source>The token is not a signed JWT</source>
<translation>Das Token ist kein signiertes JWT</translation>
</message>
<message>
<source>The token is of another type than JWT or at+jwt</source>
<translation>Das Token hat einen anderen Typ als JWT oder at+jwt</translation>
</message>
<message>
<source>The token is not signed by the identity server</source>
<translation>Das Token ist nicht vom Identitätsserver signiert</translation>
</message>
<message>
<source>This server knows no identity server</source>
<translation>Dieser Server kennt keinen Identitätsserver</translation>
</message>
<message>
<source>The token has expired, or names no end</source>
<translation>Das Token ist abgelaufen oder nennt kein Ende</translation>
</message>
<message>
<source>The token is not valid yet</source>
<translation>Das Token ist noch nicht gültig</translation>
</message>
<message>
<source>The token has another %1 than this server expects</source>
<translation>Das Token hat ein anderes %1, als dieser Server erwartet</translation>
</message>
<message>
<source>The token names no user in mcptt_id, mcvideo_id or mcdata_id</source>
<translation>Das Token nennt in mcptt_id, mcvideo_id oder mcdata_id keinen Benutzer</translation>
</message>
<message>
<source>The namespace %1 has no element &lt;%2&gt;</source>
<translation>Der Namensraum %1 hat kein Element &lt;%2&gt;</translation>
</message>
<message>
<source>This is a %1, which does not belong under %2</source>
<translation>Dies ist ein Dokument vom Typ %1, das nicht unter %2 gehört</translation>
</message>
<message>
<source>A value holds a placeholder, which would make the document a template</source>
<translation>Ein Wert enthält einen Platzhalter, der das Dokument zur Vorlage machen würde</translation>
</message>
<message>
<source>The group's URI is not the one in the request</source>
<translation>Die URI der Gruppe ist nicht die aus der Anfrage</translation>
</message>
<message>
<source>The aliases must take from 1 to %1 characters of XML</source>
<translation>Die Aliasse müssen 1 bis %1 Zeichen XML umfassen</translation>
</message>
<message>
<source>An alias must have at least %1 characters</source>
<translation>Ein Alias muss mindestens %1 Zeichen haben</translation>
</message>
<message>
<source>This is not one of your documents</source>
<translation>Dies ist keines Ihrer Dokumente</translation>
</message>
<message>
<source>%1 is not the path of an MCS document, such as AUID/users/XUI/NAME</source>
<translation>%1 ist nicht der Pfad eines MCS-Dokuments, wie etwa AUID/users/XUI/NAME</translation>
</message>
<message>
<source>The server has no document for %1, or does not let you read it</source>
<translation>Der Server hat kein Dokument für %1 oder erlaubt Ihnen nicht, es zu lesen</translation>
</message>
<message>
<source>The server answered %1 with status %2</source>
<translation>Der Server hat auf %1 mit Status %2 geantwortet</translation>
</message>
<message>
<source>This URI would then give another document</source>
<translation>Diese URI lieferte dann ein anderes Dokument</translation>
</message>
<message>
<source>The user has a profile with this index already</source>
<translation>Der Benutzer hat schon ein Profil mit diesem Index</translation>
</message>
<message>
<source>This would become the profile of %1, who is another user</source>
<translation>Dies würde das Profil von %1, einem anderen Benutzer</translation>
</message>
<message>
<source>Another document would apply just as much, and a device can have only one</source>
<translation>Ein anderes Dokument gälte ebenso, und ein Gerät kann nur eines haben</translation>
</message>
<message>
<source>The UE would not get this document, since it names other UEs or another names this one</source>
<translation>Das Endgerät erhielte dieses Dokument nicht, da es andere Endgeräte nennt oder ein anderes dieses nennt</translation>
</message>
<message>
<source>Master UE documents go into the tree of %1. If the server knows its administrator by another name, give that as master_user in xcap.toml</source>
<translation>UE-Master-Dokumente kommen in den Baum von %1. Kennt der Server seinen Administrator unter einem anderen Namen, geben Sie diesen als master_user in xcap.toml an</translation>
</message>
<message>
<source>A subscription needs a bearer token</source>
<translation>Ein Abonnement braucht ein Bearer-Token</translation>
</message>
<message>
<source>The node selector selects nothing</source>
<translation>Der Knotenselektor wählt nichts aus</translation>
</message>
<message>
<source>%1 could not be put back</source>
<translation>%1 konnte nicht wiederhergestellt werden</translation>
</message>
<message>
<source>The Content-Type must be %1</source>
<translation>Der Content-Type muss %1 sein</translation>
</message>
<message>
<source>Of the group management operations, only get-excluding-memberlist is served</source>
<translation>Von den Operationen der Gruppenverwaltung wird nur get-excluding-memberlist bedient</translation>
</message>
<message>
<source>The server refused the document: %1</source>
<translation>Der Server hat das Dokument abgelehnt: %1</translation>
</message>
<message>
<source>There is no such document</source>
<translation>Dieses Dokument gibt es nicht</translation>
</message>
<message>
<source>The node selector is not understood at %1</source>
<translation>Der Knotenselektor wird bei %1 nicht verstanden</translation>
</message>
<message>
<source>No xmlns() in the query binds the prefix %1</source>
<translation>Kein xmlns() in der Abfrage bindet das Präfix %1</translation>
</message>
<message>
<source>%1: here %2, on the server %3</source>
<translation>%1: hier %2, auf dem Server %3</translation>
</message>
<message>
<source>It was deleted here</source>
<translation>Es wurde hier gelöscht</translation>
</message>
<message>
<source>It was deleted on the server</source>
<translation>Es wurde auf dem Server gelöscht</translation>
</message>
<message>
<source>Only the layout or comments differ</source>
<translation>Nur Formatierung oder Kommentare unterscheiden sich</translation>
</message>
<message>
<source>The workspace and the server have different changes, and neither was overwritten. Choose with `mcxconf xcap pull --prefer server` or `--prefer workspace`</source>
<translation>Arbeitsbereich und Server haben unterschiedliche Änderungen, und keine Seite wurde überschrieben. Entscheiden Sie mit `mcxconf xcap pull --prefer server` oder `--prefer workspace`</translation>
</message>
<message>
<source>The document has errors, so it is not served. Ask your administrator</source>
<translation>Das Dokument enthält Fehler und wird daher nicht bereitgestellt. Wenden Sie sich an Ihren Administrator</translation>
</message>
<message>
<source>The file is a link to a place outside documents/</source>
<translation>Die Datei ist eine Verknüpfung zu einem Ort außerhalb von documents/</translation>
</message>
<message>
<source>A user may change only the aliases in their own profile</source>
<translation>Ein Benutzer darf nur die Aliasse im eigenen Profil ändern</translation>
</message>
<message>
<source>Nothing was pulled from this server before. Name a user, a group, a document or the fleet</source>
<translation>Von diesem Server wurde noch nichts abgerufen. Geben Sie einen Benutzer, eine Gruppe, ein Dokument oder die Flotte an</translation>
</message>
<message>
<source>Passed over: %1</source>
<translation>Übergangen: %1</translation>
</message>
<message>
<source>%1 refuses the subscription: %2</source>
<translation>%1 lehnt das Abonnement ab: %2</translation>
</message>
<message>
<source>There is no subscription at %1 (%2). Changes are missed until it answers again</source>
<translation>Bei %1 besteht kein Abonnement (%2). Änderungen bleiben unbemerkt, bis es wieder antwortet</translation>
</message>
<message>
<source>This is not a document of the workspace</source>
<translation>Dies ist kein Dokument des Arbeitsbereichs</translation>
</message>
<message>
<source>Not published: %1</source>
<translation>Nicht veröffentlicht: %1</translation>
</message>
<message>
<source>Devices get it with different values, and a server has one place for it</source>
<translation>Geräte erhalten es mit verschiedenen Werten, und ein Server hat nur einen Platz dafür</translation>
</message>
<message>
<source>A template or a role's document is published for the devices that get it, and none does</source>
<translation>Eine Vorlage oder das Dokument einer Rolle wird für die Geräte veröffentlicht, die es erhalten, und keines erhält es</translation>
</message>
<message>
<source>Its members come from the fleet, which is empty or has errors</source>
<translation>Die Mitglieder kommen aus der Flotte, die leer ist oder Fehler hat</translation>
</message>
<message>
<source>It lacks the value that its URI needs, such as XUI-URI</source>
<translation>Ihm fehlt der Wert, den seine URI braucht, etwa XUI-URI</translation>
</message>
<message>
<source>This document and %1 would have the same place on the server</source>
<translation>Dieses Dokument und %1 hätten auf dem Server denselben Ablageort</translation>
</message>
<message>
<source>The server gives no strong ETag, so a change there could be overwritten</source>
<translation>Der Server liefert kein starkes ETag, daher könnte eine dortige Änderung überschrieben werden</translation>
</message>
<message>
<source>Read back, the server holds something else: %1</source>
<translation>Beim Zurücklesen enthält der Server etwas anderes: %1</translation>
</message>
<message>
<source>Bodies that are protected with a CSK are not supported</source>
<translation>Mit einem CSK geschützte Inhalte werden nicht unterstützt</translation>
</message>
<message>
<source>This is not the identity of our subscription proxy</source>
<translation>Dies ist nicht die Identität unseres Abonnement-Proxys</translation>
</message>
<message>
<source>Name documents in a resource list, or give the Request-URI an auid parameter</source>
<translation>Nennen Sie Dokumente in einer Ressourcenliste oder geben Sie der Request-URI einen Parameter auid</translation>
</message>
<message>
<source>The workspace cannot be read</source>
<translation>Der Arbeitsbereich kann nicht gelesen werden</translation>
</message>
<message>
<source>More than the limit of %1 documents and nodes</source>
<translation>Mehr als die Grenze von %1 Dokumenten und Knoten</translation>
</message>
<message>
<source>None of these documents is yours to read</source>
<translation>Keines dieser Dokumente dürfen Sie lesen</translation>
</message>
<message>
<source>The mcptt-info body must hold an access token</source>
<translation>Der Teil mcptt-info muss ein Zugriffstoken enthalten</translation>
</message>
<message>
<source>The document has changed</source>
<translation>Das Dokument wurde geändert</translation>
</message>
<message>
<source>An MCS server may only read</source>
<translation>Ein MCS-Server darf nur lesen</translation>
</message>
<message>
<source>You may not change your aliases. Ask your administrator</source>
<translation>Sie dürfen Ihre Aliasse nicht ändern. Fragen Sie Ihren Administrator</translation>
</message>
<message>
<source>This name serves only for reading. Write to the URI that the standard gives the document</source>
<translation>Dieser Name dient nur zum Lesen. Schreiben Sie an die URI, die der Standard dem Dokument gibt</translation>
</message>
<message>
<source>This document is filled from a template. Change the template or the fleet</source>
<translation>Dieses Dokument wird aus einer Vorlage gefüllt. Ändern Sie die Vorlage oder die Flotte</translation>
</message>
<message>
<source>This UE is another user's</source>
<translation>Dieses Endgerät gehört einem anderen Benutzer</translation>
</message>
<message>
<source>Other users get this document too</source>
<translation>Auch andere Benutzer erhalten dieses Dokument</translation>
</message>
<message>
<source>Not well-formed XML: %1</source>
<translation>Kein wohlgeformtes XML: %1</translation>
</message>
<message>
<source>%1 is an entity of a DTD, which is never loaded. Write the text itself in its place</source>
<translation>%1 ist eine Entität einer DTD, die nie geladen wird. Schreiben Sie stattdessen den Text selbst</translation>
</message>
<message>
<source>The DOCTYPE declares an entity, which is refused. Write the text itself in its place</source>
<translation>Der DOCTYPE deklariert eine Entität, was nicht zulässig ist. Schreiben Sie stattdessen den Text selbst</translation>
</message>
<message>
<source>The file ends before its elements do. Was it cut short?</source>
<translation>Die Datei endet, bevor ihre Elemente geschlossen sind. Wurde sie abgeschnitten?</translation>
</message>
<message>
<source>Data</source>
<translation>Daten</translation>
</message>
<message>
<source>Delivery</source>
<translation>Zustellung</translation>
</message>
<message>
<source>Holding time</source>
<translation>Vorhaltezeit</translation>
</message>
<message>
<source>How long data is kept while it waits to be delivered.</source>
<translation>Wie lange Daten aufbewahrt werden, während sie auf die Zustellung warten.</translation>
</message>
<message>
<source>Announcement interval</source>
<translation>Ankündigungsintervall</translation>
</message>
<message>
<source>How often users are told of the group data sessions that they were lately invited to.</source>
<translation>Wie oft Benutzer auf Gruppendatensitzungen hingewiesen werden, zu denen sie kürzlich eingeladen wurden.</translation>
</message>
<message>
<source>On-network size limits</source>
<translation>Größenlimits im Netzbetrieb</translation>
</message>
<message>
<source>Largest short message</source>
<translation>Max. Größe einer Kurznachricht</translation>
</message>
<message>
<source>The most that a radio may send as one short data (SDS) message. Unset means no limit.</source>
<translation>Wie viel ein Funkgerät höchstens als eine Kurznachricht (SDS) senden darf. Ohne Angabe unbegrenzt.</translation>
</message>
<message>
<source>bytes</source>
<translation>Bytes</translation>
</message>
<message>
<source>Largest message over signalling</source>
<translation>Max. Nachrichtengröße per Signalisierung</translation>
</message>
<message>
<source>A bigger short message needs a media channel. Unset means no limit.</source>
<translation>Eine größere Kurznachricht braucht einen Medienkanal. Ohne Angabe unbegrenzt.</translation>
</message>
<message>
<source>Largest file</source>
<translation>Max. Dateigröße</translation>
</message>
<message>
<source>The most that a radio may send in one file transfer. Unset means no limit.</source>
<translation>Wie viel ein Funkgerät höchstens in einer Dateiübertragung senden darf. Ohne Angabe unbegrenzt.</translation>
</message>
<message>
<source>Largest automatic download</source>
<translation>Max. automatischer Download</translation>
</message>
<message>
<source>Anything bigger waits until the user asks for it. Unset means no limit.</source>
<translation>Alles Größere wartet, bis der Benutzer es anfordert. Ohne Angabe unbegrenzt.</translation>
</message>
<message>
<source>Security</source>
<translation>Sicherheit</translation>
</message>
<message>
<source>Between radio and server</source>
<translation>Zwischen Funkgerät und Server</translation>
</message>
<message>
<source>Between servers</source>
<translation>Zwischen Servern</translation>
</message>
<message>
<source>Files on the server</source>
<translation>Dateien auf dem Server</translation>
</message>
<message>
<source>Usual storage time</source>
<translation>Übliche Speicherdauer</translation>
</message>
<message>
<source>How long a file can be downloaded when its sender names no time.</source>
<translation>Wie lange eine Datei heruntergeladen werden kann, wenn der Absender keine Dauer angibt.</translation>
</message>
<message>
<source>Longest storage time</source>
<translation>Max. Speicherdauer</translation>
</message>
<message>
<source>The most that a sender can ask for. Unset means no limit.</source>
<translation>Was ein Absender höchstens anfordern kann. Ohne Angabe unbegrenzt.</translation>
</message>
<message>
<source>Priorities</source>
<translation>Prioritäten</translation>
</message>
<message>
<source>Network priority in an emergency</source>
<translation>Netzpriorität im Notfall</translation>
</message>
<message>
<source>Network priority in imminent peril</source>
<translation>Netzpriorität bei drohender Gefahr</translation>
</message>
<message>
<source>Normal network priority</source>
<translation>Normale Netzpriorität</translation>
</message>
<message>
<source>What a call returns to when the emergency or peril is over.</source>
<translation>Dahin kehrt ein Ruf zurück, wenn Notfall oder Gefahr vorüber sind.</translation>
</message>
<message>
<source>Sign-ins per user</source>
<translation>Anmeldungen pro Benutzer</translation>
</message>
<message>
<source>On how many devices one user may be signed in at once.</source>
<translation>An wie vielen Geräten ein Benutzer gleichzeitig angemeldet sein darf.</translation>
</message>
<message>
<source>Functional aliases</source>
<translation>Funktionale Aliasse</translation>
</message>
<message>
<source>Names for a duty, such as incident commander, that users take on while they do it.</source>
<translation>Namen für eine Aufgabe, z. B. Einsatzleiter, die Benutzer annehmen, solange sie diese ausüben.</translation>
</message>
<message>
<source>Alias priority</source>
<translation>Alias-Priorität</translation>
</message>
<message>
<source>Its rank among the aliases. The server decides what the rank is used for.</source>
<translation>Sein Rang unter den Aliassen. Wofür der Rang verwendet wird, entscheidet der Server.</translation>
</message>
<message>
<source>Servers</source>
<translation>Server</translation>
</message>
<message>
<source>Notification servers</source>
<translation>Benachrichtigungsserver</translation>
</message>
<message>
<source>The host names of the servers that tell a radio about changes in its message store.</source>
<translation>Die Hostnamen der Server, die ein Funkgerät über Änderungen in seinem Nachrichtenspeicher informieren.</translation>
</message>
<message>
<source>Groups</source>
<translation>Gruppen</translation>
</message>
<message>
<source>Ad hoc group sessions</source>
<translation>Ad-hoc-Gruppensitzungen</translation>
</message>
<message>
<source>Without these settings, the system has no ad hoc group sessions.</source>
<translation>Ohne diese Einstellungen gibt es im System keine Ad-hoc-Gruppensitzungen.</translation>
</message>
<message>
<source>Allow ad hoc group sessions</source>
<translation>Ad-hoc-Gruppensitzungen erlauben</translation>
</message>
<message>
<source>Users may exchange data with several others at once who have no group together.</source>
<translation>Benutzer dürfen mit mehreren anderen zugleich Daten austauschen, die keine gemeinsame Gruppe haben.</translation>
</message>
<message>
<source>Most participants</source>
<translation>Max. Teilnehmer</translation>
</message>
<message>
<source>How many users an ad hoc group may have.</source>
<translation>Wie viele Benutzer eine Ad-hoc-Gruppe haben darf.</translation>
</message>
<message>
<source>Hang time</source>
<translation>Haltezeit</translation>
</message>
<message>
<source>An ad hoc group session ends when nothing has been sent for this long.</source>
<translation>Eine Ad-hoc-Gruppensitzung endet, wenn so lange nichts gesendet wurde.</translation>
</message>
<message>
<source>Longest session</source>
<translation>Max. Sitzungsdauer</translation>
</message>
<message>
<source>The time limit for an ad hoc group session.</source>
<translation>Das Zeitlimit für eine Ad-hoc-Gruppensitzung.</translation>
</message>
<message>
<source>Off-network packet priorities</source>
<translation>Paketprioritäten im Direktbetrieb</translation>
</message>
<message>
<source>Which traffic goes first between radios: the lowest number, by TS 24.483. TS 24.484 says the opposite.</source>
<translation>Welcher Verkehr zwischen Funkgeräten Vorrang hat: laut TS 24.483 die kleinste Zahl. TS 24.484 sagt das Gegenteil.</translation>
</message>
<message>
<source>Off-network 5G quality classes (PQI)</source>
<translation>5G-Güteklassen im Direktbetrieb (PQI)</translation>
</message>
<message>
<source>Over 5G, these take the place of the packet priorities. TS 24.483 ranks the lowest number first.</source>
<translation>Über 5G ersetzen sie die Paketprioritäten. Laut TS 24.483 hat die kleinste Zahl Vorrang.</translation>
</message>
<message>
<source>One-to-one signalling</source>
<translation>Signalisierung bei Einzelverbindungen</translation>
</message>
<message>
<source>The priority of the messages that set up and end an exchange between two users.</source>
<translation>Die Priorität der Nachrichten, die einen Austausch zwischen zwei Benutzern aufbauen und beenden.</translation>
</message>
<message>
<source>One-to-one data</source>
<translation>Daten bei Einzelverbindungen</translation>
</message>
<message>
<source>The priority of the data itself in an exchange between two users.</source>
<translation>Die Priorität der eigentlichen Daten beim Austausch zwischen zwei Benutzern.</translation>
</message>
<message>
<source>Ranked groups</source>
<translation>Priorisierte Gruppen</translation>
</message>
<message>
<source>One entry for each group that has a priority.</source>
<translation>Ein Eintrag für jede Gruppe, die eine Priorität hat.</translation>
</message>
<message>
<source>Group ID</source>
<translation>Gruppen-ID</translation>
</message>
<message>
<source>The identity of the group that is ranked.</source>
<translation>Die Identität der priorisierten Gruppe.</translation>
</message>
<message>
<source>Priority</source>
<translation>Priorität</translation>
</message>
<message>
<source>Decides which group is presented first when several are active. A higher number wins.</source>
<translation>Bestimmt, welche Gruppe zuerst wiedergegeben wird, wenn mehrere aktiv sind. Die höhere Zahl hat Vorrang.</translation>
</message>
<message>
<source>The internet domain of the organisation that owns the devices.</source>
<translation>Die Internetdomain der Organisation, der die Geräte gehören.</translation>
</message>
<message>
<source>Owner</source>
<translation>Eigentümer</translation>
</message>
<message>
<source>The user in whose folder a configuration server files this document.</source>
<translation>Der Benutzer, in dessen Ordner ein Konfigurationsserver dieses Dokument ablegt.</translation>
</message>
<message>
<source>Issued to device</source>
<translation>Ausgestellt für Gerät</translation>
</message>
<message>
<source>Set by a server on the copy that it makes for one device. No other device gets that copy.</source>
<translation>Ein Server setzt dies in der Kopie, die er für ein Gerät anlegt. Kein anderes Gerät erhält diese Kopie.</translation>
</message>
<message>
<source>Devices</source>
<translation>Geräte</translation>
</message>
<message>
<source>Limits these settings to certain devices. Without it they are the default for all.</source>
<translation>Beschränkt diese Einstellungen auf bestimmte Geräte. Ohne Angabe sind sie der Standard für alle.</translation>
</message>
<message>
<source>What the device calls this set of settings.</source>
<translation>Wie das Gerät diesen Satz von Einstellungen nennt.</translation>
</message>
<message>
<source>Short messages</source>
<translation>Kurznachrichten</translation>
</message>
<message>
<source>Text and status messages of the short data service (SDS).</source>
<translation>Text- und Statusnachrichten des Kurzdatendienstes (SDS).</translation>
</message>
<message>
<source>Messages at once (Nc4)</source>
<translation>Gleichzeitige Nachrichten (Nc4)</translation>
</message>
<message>
<source>How many group messages the device may be handling together.</source>
<translation>Wie viele Gruppennachrichten das Gerät gleichzeitig verarbeiten darf.</translation>
</message>
<message>
<source>Message priorities</source>
<translation>Nachrichtenprioritäten</translation>
</message>
<message>
<source>How the device ranks groups when it shows their messages.</source>
<translation>Wie das Gerät Gruppen ordnet, wenn es ihre Nachrichten anzeigt.</translation>
</message>
<message>
<source>Files</source>
<translation>Dateien</translation>
</message>
<message>
<source>Files that are sent to a group.</source>
<translation>Dateien, die an eine Gruppe gesendet werden.</translation>
</message>
<message>
<source>File transfers at once (Nc4)</source>
<translation>Gleichzeitige Dateiübertragungen (Nc4)</translation>
</message>
<message>
<source>How many group file transfers the device may be handling together.</source>
<translation>Wie viele Dateiübertragungen in Gruppen das Gerät gleichzeitig verarbeiten darf.</translation>
</message>
<message>
<source>File priorities</source>
<translation>Dateiprioritäten</translation>
</message>
<message>
<source>How the device ranks groups when it shows their files.</source>
<translation>Wie das Gerät Gruppen ordnet, wenn es ihre Dateien anzeigt.</translation>
</message>
<message>
<source>Conversation priorities</source>
<translation>Unterhaltungsprioritäten</translation>
</message>
<message>
<source>How the device ranks groups when it shows their conversations.</source>
<translation>Wie das Gerät Gruppen ordnet, wenn es ihre Unterhaltungen anzeigt.</translation>
</message>
<message>
<source>Sending</source>
<translation>Senden</translation>
</message>
<message>
<source>Limits on outgoing data, on or off the network.</source>
<translation>Grenzen für ausgehende Daten, im Netz- und Direktbetrieb.</translation>
</message>
<message>
<source>Transmissions at once (Nc4)</source>
<translation>Gleichzeitige Übertragungen (Nc4)</translation>
</message>
<message>
<source>How many data transmissions the device may send together, over all groups.</source>
<translation>Wie viele Datenübertragungen das Gerät über alle Gruppen gleichzeitig senden darf.</translation>
</message>
<message>
<source>Transmissions in one group (Nc5)</source>
<translation>Übertragungen pro Gruppe (Nc5)</translation>
</message>
<message>
<source>How many data transmissions the device may send in a single group.</source>
<translation>Wie viele Datenübertragungen das Gerät in einer einzelnen Gruppe senden darf.</translation>
</message>
<message>
<source>Data priorities</source>
<translation>Datenprioritäten</translation>
</message>
<message>
<source>How the device ranks groups when it shows their data transmissions.</source>
<translation>Wie das Gerät Gruppen ordnet, wenn es ihre Datenübertragungen anzeigt.</translation>
</message>
<message>
<source>Receiving</source>
<translation>Empfangen</translation>
</message>
<message>
<source>Limits on incoming data, on or off the network.</source>
<translation>Grenzen für eingehende Daten, im Netz- und Direktbetrieb.</translation>
</message>
<message>
<source>Receptions at once (Nc4)</source>
<translation>Gleichzeitige Empfangsvorgänge (Nc4)</translation>
</message>
<message>
<source>How many data transmissions the device may receive together, over all groups.</source>
<translation>Wie viele Datenübertragungen das Gerät über alle Gruppen gleichzeitig empfangen darf.</translation>
</message>
<message>
<source>Receptions in one group (Nc5)</source>
<translation>Empfangsvorgänge pro Gruppe (Nc5)</translation>
</message>
<message>
<source>How many data transmissions the device may receive in a single group.</source>
<translation>Wie viele Datenübertragungen das Gerät in einer einzelnen Gruppe empfangen darf.</translation>
</message>
<message>
<source>Network</source>
<translation>Netz</translation>
</message>
<message>
<source>Relayed groups</source>
<translation>Gruppen über Relais</translation>
</message>
<message>
<source>The groups that may be used through a relay.</source>
<translation>Die Gruppen, die über ein Relais genutzt werden dürfen.</translation>
</message>
<message>
<source>The identity of the group that is relayed.</source>
<translation>Die Identität der Gruppe, die über das Relais läuft.</translation>
</message>
<message>
<source>Relay service code</source>
<translation>Relais-Dienstcode</translation>
</message>
<message>
<source>The code by which devices find a relay that carries this group.</source>
<translation>Der Code, mit dem Geräte ein Relais für diese Gruppe finden.</translation>
</message>
<message>
<source>Group management server</source>
<translation>Gruppenverwaltungsserver</translation>
</message>
<message>
<source>Holds the document of this group.</source>
<translation>Speichert das Dokument dieser Gruppe.</translation>
</message>
<message>
<source>Identity server token endpoint</source>
<translation>Token-Endpunkt des Identitätsservers</translation>
</message>
<message>
<source>Issues access tokens for this group. An empty address means the one in the initial configuration.</source>
<translation>Stellt Zugriffstoken für diese Gruppe aus. Bei leerer Adresse gilt der Endpunkt aus der Erstkonfiguration.</translation>
</message>
<message>
<source>Key management server</source>
<translation>Schlüsselverwaltungsserver</translation>
</message>
<message>
<source>Issues the keys of this group. An empty address means the one in the initial configuration.</source>
<translation>Stellt die Schlüssel dieser Gruppe aus. Bei leerer Adresse gilt der Server aus der Erstkonfiguration.</translation>
</message>
<message>
<source>Presentation priority</source>
<translation>Wiedergabepriorität</translation>
</message>
<message>
<source>Ranks this group against other groups and users when several are active. Higher comes first.</source>
<translation>Der Rang dieser Gruppe gegenüber anderen Gruppen und Benutzern, wenn mehrere aktiv sind. Der höhere Wert hat Vorrang.</translation>
</message>
<message>
<source>Discovery group</source>
<translation>Discovery-Gruppe</translation>
</message>
<message>
<source>The ProSe group in which the device looks for this user.</source>
<translation>Die ProSe-Gruppe, in der das Gerät nach diesem Benutzer sucht.</translation>
</message>
<message>
<source>Application layer group</source>
<translation>Gruppe der Anwendungsschicht</translation>
</message>
<message>
<source>On 5G, the ProSe group in which the device looks for this user.</source>
<translation>Bei 5G die ProSe-Gruppe, in der das Gerät nach diesem Benutzer sucht.</translation>
</message>
<message>
<source>ProSe user ID</source>
<translation>ProSe-Benutzer-ID</translation>
</message>
<message>
<source>Identifies this user in direct mode. It must match the ID in their own profile.</source>
<translation>Kennzeichnet diesen Benutzer im Direktbetrieb. Muss mit der ID in seinem eigenen Profil übereinstimmen.</translation>
</message>
<message>
<source>IP connectivity</source>
<translation>IP-Konnektivität</translation>
</message>
<message>
<source>The device picks this user for an IP connection to any of these hosts.</source>
<translation>Das Gerät wählt diesen Benutzer für eine IP-Verbindung zu einem dieser Hosts.</translation>
</message>
<message>
<source>Hosts</source>
<translation>Hosts</translation>
</message>
<message>
<source>Give each one either an address or a name.</source>
<translation>Geben Sie für jeden entweder eine Adresse oder einen Namen an.</translation>
</message>
<message>
<source>IPv4 address</source>
<translation>IPv4-Adresse</translation>
</message>
<message>
<source>A host or a network, such as 192.0.2.7.</source>
<translation>Ein Host oder ein Netz, z. B. 192.0.2.7.</translation>
</message>
<message>
<source>IPv6 address</source>
<translation>IPv6-Adresse</translation>
</message>
<message>
<source>A host or a network, such as 2001:db8::7.</source>
<translation>Ein Host oder ein Netz, z. B. 2001:db8::7.</translation>
</message>
<message>
<source>Domain name</source>
<translation>Domainname</translation>
</message>
<message>
<source>The full name of a host or a domain, such as pump.example.org.</source>
<translation>Der vollständige Name eines Hosts oder einer Domain, z. B. pump.example.org.</translation>
</message>
<message>
<source>Emergency group</source>
<translation>Notfallgruppe</translation>
</message>
<message>
<source>The group that gets what the user sends at emergency priority.</source>
<translation>Die Gruppe, die erhält, was der Benutzer mit Notfallpriorität sendet.</translation>
</message>
<message>
<source>Emergency contact</source>
<translation>Notfallkontakt</translation>
</message>
<message>
<source>Who gets what the user sends to one person at emergency priority.</source>
<translation>Wer erhält, was der Benutzer mit Notfallpriorität an eine Person sendet.</translation>
</message>
<message>
<source>In direct mode</source>
<translation>Im Direktbetrieb</translation>
</message>
<message>
<source>How the device finds that person when there is no network.</source>
<translation>Wie das Gerät diese Person findet, wenn kein Netz vorhanden ist.</translation>
</message>
<message>
<source>Profile owner</source>
<translation>Profileigentümer</translation>
</message>
<message>
<source>The user whose devices get this profile.</source>
<translation>Der Benutzer, dessen Geräte dieses Profil erhalten.</translation>
</message>
<message>
<source>Profile number</source>
<translation>Profilnummer</translation>
</message>
<message>
<source>Tells this profile from the user's others. The initial configuration picks a profile by it.</source>
<translation>Unterscheidet dieses Profil von den anderen des Benutzers. Die Erstkonfiguration wählt danach ein Profil aus.</translation>
</message>
<message>
<source>Title</source>
<translation>Titel</translation>
</message>
<message>
<source>A name for these settings that the device can show.</source>
<translation>Ein Name für diese Einstellungen, den das Gerät anzeigen kann.</translation>
</message>
<message>
<source>Enabled</source>
<translation>Aktiviert</translation>
</message>
<message>
<source>A disabled profile cannot be used. Beside an enabled one it is not sent to the device at all.</source>
<translation>Ein deaktiviertes Profil kann nicht verwendet werden. Gibt es daneben ein aktiviertes, wird es gar nicht an das Gerät gesendet.</translation>
</message>
<message>
<source>Profile name</source>
<translation>Profilname</translation>
</message>
<message>
<source>The name under which a configuration server files this profile.</source>
<translation>Der Name, unter dem ein Konfigurationsserver dieses Profil ablegt.</translation>
</message>
<message>
<source>Pre-selected</source>
<translation>Vorausgewählt</translation>
</message>
<message>
<source>The device starts with this profile. Only one of a user's profiles may be pre-selected.</source>
<translation>Das Gerät startet mit diesem Profil. Nur ein Profil eines Benutzers darf vorausgewählt sein.</translation>
</message>
<message>
<source>Function</source>
<translation>Funktion</translation>
</message>
<message>
<source>The kind of work the user does, such as first responder or dispatcher.</source>
<translation>Die Art der Tätigkeit des Benutzers, z. B. Einsatzkraft oder Disponent.</translation>
</message>
<message>
<source>Organisation</source>
<translation>Organisation</translation>
</message>
<message>
<source>The agency that the user belongs to.</source>
<translation>Die Behörde oder Organisation, der der Benutzer angehört.</translation>
</message>
<message>
<source>Issues this user's keys. If unset, the one in the initial configuration is used.</source>
<translation>Stellt die Schlüssel dieses Benutzers aus. Ohne Angabe gilt der Server aus der Erstkonfiguration.</translation>
</message>
<message>
<source>Users who may cancel files</source>
<translation>Benutzer, die Dateiversand abbrechen dürfen</translation>
</message>
<message>
<source>These users may stop files that are being sent or waiting to be sent.</source>
<translation>Diese Benutzer dürfen Dateien stoppen, die gerade gesendet werden oder auf den Versand warten.</translation>
</message>
<message>
<source>Largest one-to-one transfer</source>
<translation>Max. Größe einer Einzelübertragung</translation>
</message>
<message>
<source>The most data that the user can send to one person in a single request.</source>
<translation>Wie viele Daten der Benutzer mit einer Anfrage höchstens an eine Person senden kann.</translation>
</message>
<message>
<source>MB</source>
<translation>MB</translation>
</message>
<message>
<source>Longest one-to-one transfer</source>
<translation>Max. Dauer einer Einzelübertragung</translation>
</message>
<message>
<source>How long the user can keep sending to one person in a single request.</source>
<translation>Wie lange der Benutzer mit einer Anfrage an eine Person senden kann.</translation>
</message>
<message>
<source>Users whose transfers can be stopped</source>
<translation>Benutzer, deren Übertragungen gestoppt werden können</translation>
</message>
<message>
<source>This user may ask to end a running transmission of these users.</source>
<translation>Dieser Benutzer darf das Ende einer laufenden Übertragung dieser Benutzer anfordern.</translation>
</message>
<message>
<source>Group emergency alert</source>
<translation>Notfallalarm an Gruppe</translation>
</message>
<message>
<source>The group that receives the user's emergency alert.</source>
<translation>Die Gruppe, die den Notfallalarm des Benutzers erhält.</translation>
</message>
<message>
<source>Contacts</source>
<translation>Kontakte</translation>
</message>
<message>
<source>The users to whom this user may send messages and files one to one.</source>
<translation>Die Benutzer, denen dieser Benutzer einzeln Nachrichten und Dateien senden darf.</translation>
</message>
<message>
<source>One-to-one emergencies</source>
<translation>Notfälle bei Einzelverbindungen</translation>
</message>
<message>
<source>Only the contact counts here, but the standard's schema demands a group too.</source>
<translation>Hier zählt nur der Kontakt, aber das Schema des Standards verlangt auch eine Gruppe.</translation>
</message>
<message>
<source>On-network groups</source>
<translation>Gruppen im Netzbetrieb</translation>
</message>
<message>
<source>The groups that the user may join over the network.</source>
<translation>Die Gruppen, denen der Benutzer über das Netz beitreten darf.</translation>
</message>
<message>
<source>Store this group's messages</source>
<translation>Nachrichten dieser Gruppe speichern</translation>
</message>
<message>
<source>The user may have this group's messages and files kept in the message store.</source>
<translation>Der Benutzer darf Nachrichten und Dateien dieser Gruppe im Nachrichtenspeicher aufbewahren lassen.</translation>
</message>
<message>
<source>Groups joined at once (N2)</source>
<translation>Gleichzeitige Gruppenbeitritte (N2)</translation>
</message>
<message>
<source>How many groups the user can be affiliated to at the same time.</source>
<translation>Wie vielen Gruppen der Benutzer gleichzeitig beigetreten sein kann.</translation>
</message>
<message>
<source>Users whose presence is visible</source>
<translation>Benutzer mit sichtbarer Präsenz</translation>
</message>
<message>
<source>This user may see whether these users are on the network.</source>
<translation>Dieser Benutzer darf sehen, ob diese Benutzer im Netz sind.</translation>
</message>
<message>
<source>Conversations</source>
<translation>Unterhaltungen</translation>
</message>
<message>
<source>How messages are threaded, and who else gets receipts for them.</source>
<translation>Wie Nachrichten zusammengefasst werden und wer sonst noch Bestätigungen dafür erhält.</translation>
</message>
<message>
<source>Hang times by group</source>
<translation>Haltezeiten je Gruppe</translation>
</message>
<message>
<source>How long a conversation stays open in each group.</source>
<translation>Wie lange eine Unterhaltung in jeder Gruppe offen bleibt.</translation>
</message>
<message>
<source>A message sent within this time of the last one continues the same conversation.</source>
<translation>Eine Nachricht, die innerhalb dieser Zeit auf die letzte folgt, setzt dieselbe Unterhaltung fort.</translation>
</message>
<message>
<source>Delivery receipts also go to</source>
<translation>Zustellbestätigungen auch an</translation>
</message>
<message>
<source>Besides the sender, these users are told when a message has arrived.</source>
<translation>Neben dem Absender erfahren diese Benutzer, wenn eine Nachricht angekommen ist.</translation>
</message>
<message>
<source>Read receipts also go to</source>
<translation>Lesebestätigungen auch an</translation>
</message>
<message>
<source>Besides the sender, these users are told when a message has been read.</source>
<translation>Neben dem Absender erfahren diese Benutzer, wenn eine Nachricht gelesen wurde.</translation>
</message>
<message>
<source>Private emergency alert</source>
<translation>Notfallalarm an Einzelperson</translation>
</message>
<message>
<source>Who receives an alert that the user sends to one person over the network.</source>
<translation>Wer einen Alarm erhält, den der Benutzer über das Netz an eine Person sendet.</translation>
</message>
<message>
<source>Content server</source>
<translation>Inhaltsserver</translation>
</message>
<message>
<source>Where the device uploads and downloads files, usually starting with https://.</source>
<translation>Wo das Gerät Dateien hoch- und herunterlädt; beginnt meist mit https://.</translation>
</message>
<message>
<source>The roles that the user may take on, such as incident commander.</source>
<translation>Die Rollen, die der Benutzer übernehmen darf, z. B. Einsatzleiter.</translation>
</message>
<message>
<source>Simultaneous emergency group calls</source>
<translation>Gleichzeitige Gruppennotrufe</translation>
</message>
<message>
<source>How many emergency group calls this alias can have at the same time.</source>
<translation>Wie viele Gruppennotrufe dieser Alias gleichzeitig führen kann.</translation>
</message>
<message>
<source>Message store</source>
<translation>Nachrichtenspeicher</translation>
</message>
<message>
<source>The host name of the server that keeps the user's messages and files.</source>
<translation>Der Hostname des Servers, der die Nachrichten und Dateien des Benutzers aufbewahrt.</translation>
</message>
<message>
<source>Users who may make contact</source>
<translation>Erlaubte Absender</translation>
</message>
<message>
<source>Only these users may send to this user one to one, unless a permission admits anyone.</source>
<translation>Nur diese Benutzer dürfen einzeln an diesen Benutzer senden, sofern keine Berechtigung alle zulässt.</translation>
</message>
<message>
<source>One-to-one emergencies (incoming list)</source>
<translation>Notfälle bei Einzelverbindungen (Eingangsliste)</translation>
</message>
<message>
<source>Simultaneous logins</source>
<translation>Gleichzeitige Anmeldungen</translation>
</message>
<message>
<source>On how many devices the user can be logged in to this service at the same time.</source>
<translation>An wie vielen Geräten der Benutzer gleichzeitig bei diesem Dienst angemeldet sein kann.</translation>
</message>
<message>
<source>Partner systems</source>
<translation>Partnersysteme</translation>
</message>
<message>
<source>Other organisations' systems to which the user may migrate.</source>
<translation>Systeme anderer Organisationen, in die der Benutzer migrieren darf.</translation>
</message>
<message>
<source>System ID</source>
<translation>System-ID</translation>
</message>
<message>
<source>The address that identifies the partner system.</source>
<translation>Die Adresse, die das Partnersystem identifiziert.</translation>
</message>
<message>
<source>Access information</source>
<translation>Zugangsinformationen</translation>
</message>
<message>
<source>The initial configuration for the partner system. It is kept as it is, and not checked.</source>
<translation>Die Erstkonfiguration für das Partnersystem. Sie bleibt unverändert und wird nicht geprüft.</translation>
</message>
<message>
<source>Off-network groups</source>
<translation>Gruppen im Direktbetrieb</translation>
</message>
<message>
<source>The groups that the user may use in direct mode.</source>
<translation>Die Gruppen, die der Benutzer im Direktbetrieb nutzen darf.</translation>
</message>
<message>
<source>Own ProSe user ID</source>
<translation>Eigene ProSe-Benutzer-ID</translation>
</message>
<message>
<source>Identifies this user to nearby devices in direct mode. Each user needs a different one.</source>
<translation>Kennzeichnet diesen Benutzer im Direktbetrieb gegenüber Geräten in der Nähe. Jeder Benutzer braucht eine eigene.</translation>
</message>
<message>
<source>Permissions</source>
<translation>Berechtigungen</translation>
</message>
<message>
<source>Permission rules</source>
<translation>Berechtigungsregeln</translation>
</message>
<message>
<source>The user has a permission if any rule that applies to them grants it.</source>
<translation>Der Benutzer hat eine Berechtigung, wenn mindestens eine für ihn geltende Regel sie gewährt.</translation>
</message>
<message>
<source>Conditions</source>
<translation>Bedingungen</translation>
</message>
<message>
<source>A rule with no conditions always applies.</source>
<translation>Eine Regel ohne Bedingungen gilt immer.</translation>
</message>
<message>
<source>What the rule lets the user do.</source>
<translation>Was die Regel dem Benutzer erlaubt.</translation>
</message>
<message>
<source>Send emergency alerts</source>
<translation>Notfallalarme senden</translation>
</message>
<message>
<source>Without this, the user cannot raise the alarm that tells others they need help.</source>
<translation>Ohne diese Berechtigung kann der Benutzer nicht den Alarm auslösen, der anderen meldet, dass er Hilfe braucht.</translation>
</message>
<message>
<source>Cancel emergency alerts</source>
<translation>Notfallalarme aufheben</translation>
</message>
<message>
<source>Clear an alert after it has been raised.</source>
<translation>Einen ausgelösten Alarm aufheben.</translation>
</message>
<message>
<source>Cancel anyone's emergency alert</source>
<translation>Notfallalarme anderer aufheben</translation>
</message>
<message>
<source>Clear an on-network alert that another user raised, on any device.</source>
<translation>Im Netzbetrieb einen Alarm aufheben, den ein anderer Benutzer ausgelöst hat, gleich auf welchem Gerät.</translation>
</message>
<message>
<source>Send data</source>
<translation>Daten senden</translation>
</message>
<message>
<source>Without this, the user can receive messages and files but not send them.</source>
<translation>Ohne diese Berechtigung kann der Benutzer Nachrichten und Dateien empfangen, aber nicht senden.</translation>
</message>
<message>
<source>Work off-network</source>
<translation>Direktbetrieb nutzen</translation>
</message>
<message>
<source>Communicate directly from device to device, with no network.</source>
<translation>Ohne Netz direkt von Gerät zu Gerät kommunizieren.</translation>
</message>
<message>
<source>Switch to off-network by hand</source>
<translation>Manuell in den Direktbetrieb wechseln</translation>
</message>
<message>
<source>Change to direct mode even while the network is available.</source>
<translation>In den Direktbetrieb wechseln, auch wenn das Netz verfügbar ist.</translation>
</message>
<message>
<source>Show own presence</source>
<translation>Eigene Präsenz zeigen</translation>
</message>
<message>
<source>Others can find out whether this user is on the network.</source>
<translation>Andere können feststellen, ob dieser Benutzer im Netz ist.</translation>
</message>
<message>
<source>See others' presence</source>
<translation>Präsenz anderer sehen</translation>
</message>
<message>
<source>Ask whether another user is on the network.</source>
<translation>Abfragen, ob ein anderer Benutzer im Netz ist.</translation>
</message>
<message>
<source>See others' groups</source>
<translation>Gruppen anderer sehen</translation>
</message>
<message>
<source>Ask which groups another user has joined.</source>
<translation>Abfragen, welchen Gruppen ein anderer Benutzer beigetreten ist.</translation>
</message>
<message>
<source>Change others' groups</source>
<translation>Gruppen anderer ändern</translation>
</message>
<message>
<source>Make other users join or leave a group.</source>
<translation>Veranlassen, dass andere Benutzer einer Gruppe beitreten oder sie verlassen.</translation>
</message>
<message>
<source>Suggest groups to others</source>
<translation>Anderen Gruppen vorschlagen</translation>
</message>
<message>
<source>Invite other users to join a group, leaving the choice to them.</source>
<translation>Andere Benutzer zum Beitritt zu einer Gruppe einladen; die Entscheidung bleibt bei ihnen.</translation>
</message>
<message>
<source>Regroup</source>
<translation>Umgruppieren</translation>
</message>
<message>
<source>Combine groups into a temporary one, for example during an incident.</source>
<translation>Gruppen zu einer temporären Gruppe zusammenschalten, z. B. während eines Einsatzes.</translation>
</message>
<message>
<source>Create broadcasts to groups</source>
<translation>Rundrufe an Gruppen anlegen</translation>
</message>
<message>
<source>Set up a one-way group whose members are other groups.</source>
<translation>Eine Einweggruppe einrichten, deren Mitglieder andere Gruppen sind.</translation>
</message>
<message>
<source>Create broadcasts to users</source>
<translation>Rundrufe an Benutzer anlegen</translation>
</message>
<message>
<source>Set up a one-way group whose members are single users.</source>
<translation>Eine Einweggruppe einrichten, deren Mitglieder einzelne Benutzer sind.</translation>
</message>
<message>
<source>Manage aliases</source>
<translation>Aliasse verwalten</translation>
</message>
<message>
<source>Add and remove the other names by which a user is known.</source>
<translation>Die weiteren Namen eines Benutzers hinzufügen und entfernen.</translation>
</message>
<message>
<source>Disable and enable users</source>
<translation>Benutzer sperren und entsperren</translation>
</message>
<message>
<source>Bar another user from the service, or let them back in.</source>
<translation>Einen anderen Benutzer vom Dienst ausschließen oder wieder zulassen.</translation>
</message>
<message>
<source>Disable and enable devices</source>
<translation>Geräte sperren und entsperren</translation>
</message>
<message>
<source>Bar another device from the service, for example a lost one, or let it back in.</source>
<translation>Ein anderes Gerät, z. B. ein verlorenes, vom Dienst ausschließen oder wieder zulassen.</translation>
</message>
<message>
<source>Use the message store</source>
<translation>Nachrichtenspeicher nutzen</translation>
</message>
<message>
<source>Without this, none of the user's messages and files are kept there.</source>
<translation>Ohne diese Berechtigung werden dort keine Nachrichten und Dateien des Benutzers aufbewahrt.</translation>
</message>
<message>
<source>Store one-to-one messages</source>
<translation>Einzelnachrichten speichern</translation>
</message>
<message>
<source>Have one-to-one messages and files kept in the message store.</source>
<translation>Nachrichten und Dateien aus Einzelverbindungen im Nachrichtenspeicher aufbewahren lassen.</translation>
</message>
<message>
<source>Send to those who got an ad hoc alert</source>
<translation>An Empfänger eines Ad-hoc-Alarms senden</translation>
</message>
<message>
<source>Start a group communication with the users whom the alert reached.</source>
<translation>Eine Gruppenkommunikation mit den Benutzern starten, die der Alarm erreicht hat.</translation>
</message>
<message>
<source>Send to ad hoc groups</source>
<translation>An Ad-hoc-Gruppen senden</translation>
</message>
<message>
<source>Send data to several users at once who have no group together.</source>
<translation>Daten an mehrere Benutzer zugleich senden, die keine gemeinsame Gruppe haben.</translation>
</message>
<message>
<source>Take part in ad hoc groups</source>
<translation>An Ad-hoc-Gruppen teilnehmen</translation>
</message>
<message>
<source>Without this, the user is left out of such communications.</source>
<translation>Ohne diese Berechtigung bleibt der Benutzer von solcher Kommunikation ausgeschlossen.</translation>
</message>
<message>
<source>Send ad hoc emergency data</source>
<translation>Ad-hoc-Notfalldaten senden</translation>
</message>
<message>
<source>Start an ad hoc group communication at emergency priority.</source>
<translation>Eine Ad-hoc-Gruppenkommunikation mit Notfallpriorität starten.</translation>
</message>
<message>
<source>Send ad hoc imminent-peril data</source>
<translation>Ad-hoc-Daten bei drohender Gefahr senden</translation>
</message>
<message>
<source>Start an ad hoc group communication that warns of danger.</source>
<translation>Eine Ad-hoc-Gruppenkommunikation starten, die vor Gefahr warnt.</translation>
</message>
<message>
<source>See who is in an ad hoc group</source>
<translation>Teilnehmer einer Ad-hoc-Gruppe sehen</translation>
</message>
<message>
<source>Receive the list of the group's participants.</source>
<translation>Die Teilnehmerliste der Gruppe erhalten.</translation>
</message>
<message>
<source>Change who is in an ad hoc group</source>
<translation>Teilnehmer einer Ad-hoc-Gruppe ändern</translation>
</message>
<message>
<source>Add users to a running communication, or remove them.</source>
<translation>Benutzer zu einer laufenden Kommunikation hinzufügen oder daraus entfernen.</translation>
</message>
<message>
<source>Receive from anyone</source>
<translation>Von beliebigen Benutzern empfangen</translation>
</message>
<message>
<source>Any user may send to this user one to one, whether listed or not.</source>
<translation>Jeder Benutzer darf einzeln an diesen Benutzer senden, ob aufgeführt oder nicht.</translation>
</message>
<message>
<source>Send emergency data to groups</source>
<translation>Notfalldaten an Gruppen senden</translation>
</message>
<message>
<source>Without this, the user cannot send to a group at emergency priority.</source>
<translation>Ohne diese Berechtigung kann der Benutzer nicht mit Notfallpriorität an eine Gruppe senden.</translation>
</message>
<message>
<source>Send emergency data one to one</source>
<translation>Notfalldaten an Einzelne senden</translation>
</message>
<message>
<source>Without this, the user cannot send to one person at emergency priority.</source>
<translation>Ohne diese Berechtigung kann der Benutzer nicht mit Notfallpriorität an eine Person senden.</translation>
</message>
<message>
<source>Send imminent-peril data</source>
<translation>Daten bei drohender Gefahr senden</translation>
</message>
<message>
<source>Without this, the user cannot send at the priority that warns a group of danger.</source>
<translation>Ohne diese Berechtigung kann der Benutzer nicht mit der Priorität senden, die eine Gruppe vor Gefahr warnt.</translation>
</message>
<message>
<source>Cancel a one-to-one emergency</source>
<translation>Notfallzustand einer Einzelverbindung aufheben</translation>
</message>
<message>
<source>Return a one-to-one emergency communication to normal priority.</source>
<translation>Eine Einzelverbindung mit Notfallpriorität auf normale Priorität zurückstufen.</translation>
</message>
<message>
<source>Cancel imminent peril</source>
<translation>Gefahrenzustand aufheben</translation>
</message>
<message>
<source>Return an imminent-peril communication to normal priority.</source>
<translation>Eine Kommunikation wegen drohender Gefahr auf normale Priorität zurückstufen.</translation>
</message>
<message>
<source>Group communications</source>
<translation>Gruppenkommunikation</translation>
</message>
<message>
<source>The targets and limits for sending to groups.</source>
<translation>Die Ziele und Limits für das Senden an Gruppen.</translation>
</message>
<message>
<source>Simultaneous group calls (N6)</source>
<translation>Gleichzeitige Gruppenrufe (N6)</translation>
</message>
<message>
<source>How many group calls the user can receive at the same time.</source>
<translation>Wie viele Gruppenrufe der Benutzer gleichzeitig empfangen kann.</translation>
</message>
<message>
<source>Group emergencies</source>
<translation>Gruppennotfälle</translation>
</message>
<message>
<source>Only the group counts here, but the standard's schema demands a contact too.</source>
<translation>Hier zählt nur die Gruppe, aber das Schema des Standards verlangt auch einen Kontakt.</translation>
</message>
<message>
<source>Imminent-peril group</source>
<translation>Gruppe bei drohender Gefahr</translation>
</message>
<message>
<source>The group that gets the user's warning of immediate danger.</source>
<translation>Die Gruppe, die die Warnung des Benutzers vor unmittelbarer Gefahr erhält.</translation>
</message>
<message>
<source>The group that the server lets the user alert. Keep it the same as the device's group emergency alert.</source>
<translation>Die Gruppe, deren Alarmierung der Server dem Benutzer erlaubt. Wählen Sie dieselbe wie unter „Notfallalarm an Gruppe“ für das Gerät.</translation>
</message>
<message>
<source>User priority</source>
<translation>Benutzerpriorität</translation>
</message>
<message>
<source>Ranks this user against others when starting and receiving calls.</source>
<translation>Der Rang dieses Benutzers gegenüber anderen beim Starten und Empfangen von Rufen.</translation>
</message>
<message>
<source>On-network</source>
<translation>Netzbetrieb</translation>
</message>
<message>
<source>Emergency calls</source>
<translation>Notrufe</translation>
</message>
<message>
<source>Private calls</source>
<translation>Einzelrufe</translation>
</message>
<message>
<source>Longest two-way call</source>
<translation>Max. Dauer eines Duplexrufs</translation>
</message>
<message>
<source>The time limit for a private call in which both talk freely, as on a telephone.</source>
<translation>Das Zeitlimit für einen Einzelruf, in dem beide frei sprechen wie am Telefon.</translation>
</message>
<message>
<source>Talker priority levels</source>
<translation>Prioritätsstufen für Sprecher</translation>
</message>
<message>
<source>How many ranks decide who may cut in on whom. A higher rank wins.</source>
<translation>Wie viele Ränge darüber entscheiden, wer wen unterbrechen darf. Der höhere Rang hat Vorrang.</translation>
</message>
<message>
<source>Talk time</source>
<translation>Sprechzeit</translation>
</message>
<message>
<source>Hang time warning</source>
<translation>Warnung vor Ende der Haltezeit</translation>
</message>
<message>
<source>How long before silence ends a call the users are warned.</source>
<translation>Wie lange im Voraus die Benutzer gewarnt werden, bevor ein Ruf wegen Stille endet.</translation>
</message>
<message>
<source>Queue to talk</source>
<translation>Warteschlange für Sprechwünsche</translation>
</message>
<message>
<source>Queue length</source>
<translation>Länge der Warteschlange</translation>
</message>
<message>
<source>How many requests to talk can wait at once.</source>
<translation>Wie viele Sprechwünsche gleichzeitig warten können.</translation>
</message>
<message>
<source>Longest wait</source>
<translation>Max. Wartezeit</translation>
</message>
<message>
<source>How long a request to talk may stay in the queue.</source>
<translation>Wie lange ein Sprechwunsch in der Warteschlange bleiben darf.</translation>
</message>
<message>
<source>Timers</source>
<translation>Timer</translation>
</message>
<message>
<source>Floor control on the server</source>
<translation>Sprechrechtsteuerung auf dem Server</translation>
</message>
<message>
<source>How the server hands out turns to talk.</source>
<translation>Wie der Server das Sprechrecht vergibt.</translation>
</message>
<message>
<source>End of speech (T1)</source>
<translation>Sprechende (T1)</translation>
</message>
<message>
<source>A gap this long between voice packets ends the talker's turn.</source>
<translation>Eine so lange Lücke zwischen Sprachpaketen beendet das Sprechrecht des Sprechers.</translation>
</message>
<message>
<source>Grace after cut-off (T3)</source>
<translation>Nachlauf nach Entzug (T3)</translation>
</message>
<message>
<source>How long a talker is still heard after losing the floor.</source>
<translation>Wie lange ein Sprecher nach Verlust des Sprechrechts noch zu hören ist.</translation>
</message>
<message>
<source>Floor idle (T7)</source>
<translation>Sprechrecht frei (T7)</translation>
</message>
<message>
<source>The pause between notices that nobody is talking.</source>
<translation>Die Pause zwischen den Meldungen, dass niemand spricht.</translation>
</message>
<message>
<source>Floor revoke (T8)</source>
<translation>Sprechrechtentzug (T8)</translation>
</message>
<message>
<source>The pause between orders to stop talking, until the radio gives up the floor.</source>
<translation>Die Pause zwischen den Aufforderungen, das Sprechen zu beenden, bis das Funkgerät das Sprechrecht abgibt.</translation>
</message>
<message>
<source>End of second talker's speech (T11)</source>
<translation>Sprechende des zweiten Sprechers (T11)</translation>
</message>
<message>
<source>When two talk at once, a gap this long ends the turn of the one who cut in.</source>
<translation>Sprechen zwei gleichzeitig, beendet eine so lange Lücke das Sprechrecht des Unterbrechenden.</translation>
</message>
<message>
<source>Second talker's limit (T12)</source>
<translation>Zeitlimit des zweiten Sprechers (T12)</translation>
</message>
<message>
<source>When two talk at once, how long the one who cut in may go on.</source>
<translation>Wie lange der Unterbrechende weitersprechen darf, wenn zwei gleichzeitig sprechen.</translation>
</message>
<message>
<source>Multicast silence (T15)</source>
<translation>Multicast-Stille (T15)</translation>
</message>
<message>
<source>After this much silence a group gives up its multicast (MBMS) channel.</source>
<translation>Nach so langer Stille gibt eine Gruppe ihren Multicast-Kanal (MBMS) frei.</translation>
</message>
<message>
<source>Multicast assignment (T16)</source>
<translation>Multicast-Zuweisung (T16)</translation>
</message>
<message>
<source>The pause between notices of which multicast channel a group uses.</source>
<translation>Die Pause zwischen den Meldungen, welchen Multicast-Kanal eine Gruppe nutzt.</translation>
</message>
<message>
<source>Multicast release (T17)</source>
<translation>Multicast-Freigabe (T17)</translation>
</message>
<message>
<source>The pause between notices that a group has left its multicast channel.</source>
<translation>Die Pause zwischen den Meldungen, dass eine Gruppe ihren Multicast-Kanal verlassen hat.</translation>
</message>
<message>
<source>Floor granted (T20)</source>
<translation>Sprechrecht erteilt (T20)</translation>
</message>
<message>
<source>How long the server waits before it repeats a permission to talk.</source>
<translation>Wie lange der Server wartet, bevor er die Erteilung des Sprechrechts wiederholt.</translation>
</message>
<message>
<source>5G multicast silence (T25)</source>
<translation>5G-Multicast-Stille (T25)</translation>
</message>
<message>
<source>After this much silence a group gives up its 5G multicast (MBS) channel.</source>
<translation>Nach so langer Stille gibt eine Gruppe ihren 5G-Multicast-Kanal (MBS) frei.</translation>
</message>
<message>
<source>5G multicast assignment (T26)</source>
<translation>5G-Multicast-Zuweisung (T26)</translation>
</message>
<message>
<source>5G multicast release (T27)</source>
<translation>5G-Multicast-Freigabe (T27)</translation>
</message>
<message>
<source>Connect (T55)</source>
<translation>Verbinden (T55)</translation>
</message>
<message>
<source>The pause between attempts to join a radio to a call over a session set up in advance.</source>
<translation>Die Pause zwischen den Versuchen, ein Funkgerät über eine vorab aufgebaute Sitzung in einen Ruf zu holen.</translation>
</message>
<message>
<source>Disconnect (T56)</source>
<translation>Trennen (T56)</translation>
</message>
<message>
<source>The pause between attempts to take a radio out of such a call.</source>
<translation>Die Pause zwischen den Versuchen, ein Funkgerät aus einem solchen Ruf zu nehmen.</translation>
</message>
<message>
<source>Floor idle notices (C7)</source>
<translation>Meldungen „Sprechrecht frei“ (C7)</translation>
</message>
<message>
<source>How many times at most the server says that nobody is talking.</source>
<translation>Wie oft der Server höchstens meldet, dass niemand spricht.</translation>
</message>
<message>
<source>Multicast release notices (C17)</source>
<translation>Meldungen „Multicast-Freigabe“ (C17)</translation>
</message>
<message>
<source>How many times at most the server says that a group has left its multicast channel.</source>
<translation>Wie oft der Server höchstens meldet, dass eine Gruppe ihren Multicast-Kanal verlassen hat.</translation>
</message>
<message>
<source>Floor granted repeats (C20)</source>
<translation>Wiederholungen „Sprechrecht erteilt“ (C20)</translation>
</message>
<message>
<source>How many times at most the server repeats a permission to talk.</source>
<translation>Wie oft der Server die Erteilung des Sprechrechts höchstens wiederholt.</translation>
</message>
<message>
<source>5G multicast release notices (C27)</source>
<translation>Meldungen „5G-Multicast-Freigabe“ (C27)</translation>
</message>
<message>
<source>Connect repeats (C55)</source>
<translation>Wiederholungen „Verbinden“ (C55)</translation>
</message>
<message>
<source>How many times at most the server tries again to join a radio to a call.</source>
<translation>Wie oft der Server höchstens erneut versucht, ein Funkgerät in einen Ruf zu holen.</translation>
</message>
<message>
<source>Disconnect repeats (C56)</source>
<translation>Wiederholungen „Trennen“ (C56)</translation>
</message>
<message>
<source>How many times at most the server tries again to take a radio out of a call.</source>
<translation>Wie oft der Server höchstens erneut versucht, ein Funkgerät aus einem Ruf zu nehmen.</translation>
</message>
<message>
<source>Protect floor control</source>
<translation>Sprechrechtsteuerung schützen</translation>
</message>
<message>
<source>Secures the messages between servers about who may talk.</source>
<translation>Sichert die Nachrichten zwischen Servern darüber, wer sprechen darf.</translation>
</message>
<message>
<source>Most forwardings</source>
<translation>Max. Umleitungen</translation>
</message>
<message>
<source>How many times in a row a private call may be forwarded without ringing.</source>
<translation>Wie oft hintereinander ein Einzelruf ohne Klingeln umgeleitet werden darf.</translation>
</message>
<message>
<source>Ad hoc group calls</source>
<translation>Ad-hoc-Gruppenrufe</translation>
</message>
<message>
<source>Without these settings, the system has no ad hoc group calls.</source>
<translation>Ohne diese Einstellungen gibt es im System keine Ad-hoc-Gruppenrufe.</translation>
</message>
<message>
<source>Log activity</source>
<translation>Aktivität protokollieren</translation>
</message>
<message>
<source>Radios keep details of their calls and other activity while off the network.</source>
<translation>Funkgeräte speichern im Direktbetrieb Angaben zu ihren Rufen und sonstigen Aktivitäten.</translation>
</message>
<message>
<source>Private call signalling</source>
<translation>Signalisierung im Einzelruf</translation>
</message>
<message>
<source>The priority of the messages that set up and end a private call.</source>
<translation>Die Priorität der Nachrichten, die einen Einzelruf aufbauen und beenden.</translation>
</message>
<message>
<source>Private call voice</source>
<translation>Sprache im Einzelruf</translation>
</message>
<message>
<source>The priority of the voice itself in a private call.</source>
<translation>Die Priorität der Sprache selbst in einem Einzelruf.</translation>
</message>
<message>
<source>Emergency private call signalling</source>
<translation>Signalisierung im Einzelnotruf</translation>
</message>
<message>
<source>The priority of the messages that set up and end an emergency private call.</source>
<translation>Die Priorität der Nachrichten, die einen Einzelnotruf aufbauen und beenden.</translation>
</message>
<message>
<source>Emergency private call voice</source>
<translation>Sprache im Einzelnotruf</translation>
</message>
<message>
<source>The priority of the voice itself in an emergency private call.</source>
<translation>Die Priorität der Sprache selbst in einem Einzelnotruf.</translation>
</message>
<message>
<source>Calls</source>
<translation>Rufe</translation>
</message>
<message>
<source>Calls between two users, on or off the network.</source>
<translation>Rufe zwischen zwei Benutzern, im Netz- und Direktbetrieb.</translation>
</message>
<message>
<source>Private calls at once (N10)</source>
<translation>Gleichzeitige Einzelrufe (N10)</translation>
</message>
<message>
<source>How many private calls with floor control the device may be in together.</source>
<translation>An wie vielen Einzelrufen mit Sprechrechtsteuerung das Gerät gleichzeitig teilnehmen darf.</translation>
</message>
<message>
<source>Group calls</source>
<translation>Gruppenrufe</translation>
</message>
<message>
<source>Calls in a group, on or off the network.</source>
<translation>Rufe in einer Gruppe, im Netz- und Direktbetrieb.</translation>
</message>
<message>
<source>Group calls at once (N4)</source>
<translation>Gleichzeitige Gruppenrufe (N4)</translation>
</message>
<message>
<source>How many group calls the device may be in together.</source>
<translation>An wie vielen Gruppenrufen das Gerät gleichzeitig teilnehmen darf.</translation>
</message>
<message>
<source>Transmissions at once (N5)</source>
<translation>Gleichzeitige Übertragungen (N5)</translation>
</message>
<message>
<source>How many transmissions the device handles together in a group call.</source>
<translation>Wie viele Übertragungen das Gerät in einem Gruppenruf gleichzeitig verarbeitet.</translation>
</message>
<message>
<source>Group priorities</source>
<translation>Gruppenprioritäten</translation>
</message>
<message>
<source>How the device ranks groups whose calls overlap.</source>
<translation>Wie das Gerät Gruppen ordnet, deren Rufe sich überschneiden.</translation>
</message>
<message>
<source>Needed only if the group is not hosted by the servers in the initial configuration.</source>
<translation>Nur nötig, wenn die Gruppe nicht auf den Servern der Erstkonfiguration liegt.</translation>
</message>
<message>
<source>Own key server</source>
<translation>Eigener Schlüsselserver</translation>
</message>
<message>
<source>Needed only if this user's keys do not come from the key server of the list.</source>
<translation>Nur nötig, wenn die Schlüssel dieses Benutzers nicht vom Schlüsselserver der Liste stammen.</translation>
</message>
<message>
<source>Issues this contact's keys. An empty address means the one in the initial configuration.</source>
<translation>Stellt die Schlüssel dieses Kontakts aus. Bei leerer Adresse gilt der Server aus der Erstkonfiguration.</translation>
</message>
<message>
<source>Contacts' key servers</source>
<translation>Schlüsselserver der Kontakte</translation>
</message>
<message>
<source>A single server serves every contact that has none of its own. Of several, each belongs to the contact with the same index, or else in the same position.</source>
<translation>Ein einzelner Server gilt für jeden Kontakt, der keinen eigenen hat. Bei mehreren gehört jeder zum Kontakt mit demselben Index, andernfalls zu dem an derselben Position.</translation>
</message>
<message>
<source>Ask for a call back</source>
<translation>Rückruf anfordern</translation>
</message>
<message>
<source>Leave another user a request to call this one privately.</source>
<translation>Einem anderen Benutzer die Bitte hinterlassen, per Einzelruf zurückzurufen.</translation>
</message>
<message>
<source>Withdraw a call-back request</source>
<translation>Rückrufbitte zurückziehen</translation>
</message>
<message>
<source>Take back a request that has not been answered yet.</source>
<translation>Eine noch nicht beantwortete Bitte zurücknehmen.</translation>
</message>
<message>
<source>Listen to another device</source>
<translation>In ein anderes Gerät hineinhören</translation>
</message>
<message>
<source>Open another user's microphone remotely, with no sign on their device.</source>
<translation>Das Mikrofon eines anderen Benutzers aus der Ferne öffnen, ohne Anzeige auf dessen Gerät.</translation>
</message>
<message>
<source>Let another user listen in</source>
<translation>Anderen Benutzer mithören lassen</translation>
</message>
<message>
<source>Open this device's microphone to another user, with no sign on this device.</source>
<translation>Das Mikrofon dieses Geräts für einen anderen Benutzer öffnen, ohne Anzeige auf diesem Gerät.</translation>
</message>
<message>
<source>Make first-to-answer calls</source>
<translation>Parallelrufe starten</translation>
</message>
<message>
<source>Ring several users and talk to whoever answers first.</source>
<translation>Mehrere Benutzer rufen und mit dem sprechen, der zuerst annimmt.</translation>
</message>
<message>
<source>Make another device call privately</source>
<translation>Einzelruf eines anderen Geräts auslösen</translation>
</message>
<message>
<source>Start a private call from another user's device remotely.</source>
<translation>Aus der Ferne einen Einzelruf vom Gerät eines anderen Benutzers starten.</translation>
</message>
<message>
<source>Make another device call a group</source>
<translation>Gruppenruf eines anderen Geräts auslösen</translation>
</message>
<message>
<source>Start a group call from another user's device remotely.</source>
<translation>Aus der Ferne einen Gruppenruf vom Gerät eines anderen Benutzers starten.</translation>
</message>
<message>
<source>Show own location when talking</source>
<translation>Eigenen Standort beim Sprechen zeigen</translation>
</message>
<message>
<source>The others in a call are told where the user is while the user talks.</source>
<translation>Die anderen im Ruf erfahren den Standort des Benutzers, während er spricht.</translation>
</message>
<message>
<source>Be called by anyone privately</source>
<translation>Einzelrufe von beliebigen Benutzern</translation>
</message>
<message>
<source>Private calls to this user are not limited to the allowed callers.</source>
<translation>Einzelrufe an diesen Benutzer sind nicht auf die erlaubten Anrufer beschränkt.</translation>
</message>
<message>
<source>See who did not answer a group call</source>
<translation>Sehen, wer einen Gruppenruf nicht annahm</translation>
</message>
<message>
<source>Learn which required members did not acknowledge the invitation.</source>
<translation>Erfahren, welche erforderlichen Mitglieder die Einladung nicht bestätigt haben.</translation>
</message>
<message>
<source>Transfer private calls</source>
<translation>Einzelrufe übergeben</translation>
</message>
<message>
<source>Hand a running private call over to someone else.</source>
<translation>Einen laufenden Einzelruf an jemand anderen übergeben.</translation>
</message>
<message>
<source>Transfer calls to anyone</source>
<translation>Rufe an beliebige Benutzer übergeben</translation>
</message>
<message>
<source>Transfers are not limited to the listed users and aliases.</source>
<translation>Übergaben sind nicht auf die aufgeführten Benutzer und Aliasse beschränkt.</translation>
</message>
<message>
<source>Have calls forwarded</source>
<translation>Rufe umleiten lassen</translation>
</message>
<message>
<source>The server may send the user's private calls on, at once or when there is no answer.</source>
<translation>Der Server darf Einzelrufe an den Benutzer umleiten, sofort oder bei Nichtannahme.</translation>
</message>
<message>
<source>Forward a call by hand</source>
<translation>Ruf manuell umleiten</translation>
</message>
<message>
<source>Send a ringing private call on to any user.</source>
<translation>Einen klingelnden Einzelruf an einen beliebigen Benutzer umleiten.</translation>
</message>
<message>
<source>The users whom this user may call privately.</source>
<translation>Die Benutzer, die dieser Benutzer per Einzelruf rufen darf.</translation>
</message>
<message>
<source>Contacts in direct mode</source>
<translation>Kontakte im Direktbetrieb</translation>
</message>
<message>
<source>Each belongs to the contact with the same index. Without indexes, give one for every contact, in the same order.</source>
<translation>Jeder gehört zum Kontakt mit demselben Index. Ohne Indizes geben Sie für jeden Kontakt einen an, in derselben Reihenfolge.</translation>
</message>
<message>
<source>Emergency private call</source>
<translation>Einzelnotruf</translation>
</message>
<message>
<source>Who is called when the user makes an emergency call to one person.</source>
<translation>Wer gerufen wird, wenn der Benutzer einen Notruf an eine Person absetzt.</translation>
</message>
<message>
<source>Off-network recipient</source>
<translation>Empfänger im Direktbetrieb</translation>
</message>
<message>
<source>Emergency group call</source>
<translation>Gruppennotruf</translation>
</message>
<message>
<source>The group that is called when the user starts an emergency call.</source>
<translation>Die Gruppe, die gerufen wird, wenn der Benutzer einen Notruf absetzt.</translation>
</message>
<message>
<source>The group that is called when the user warns of immediate danger.</source>
<translation>Die Gruppe, die gerufen wird, wenn der Benutzer vor unmittelbarer Gefahr warnt.</translation>
</message>
<message>
<source>On-network group lists</source>
<translation>Gruppenlisten im Netzbetrieb</translation>
</message>
<message>
<source>One list is enough. The device gets the groups of all lists as one.</source>
<translation>Eine Liste genügt. Das Gerät erhält die Gruppen aller Listen als eine Liste.</translation>
</message>
<message>
<source>Lists of groups joined automatically</source>
<translation>Gruppenlisten für automatischen Beitritt</translation>
</message>
<message>
<source>Simultaneous talkers (N7)</source>
<translation>Gleichzeitige Sprecher (N7)</translation>
</message>
<message>
<source>How many talkers the user can hear at once in one group call during an override.</source>
<translation>Wie viele Sprecher der Benutzer in einem Gruppenruf bei einer Vorrangunterbrechung gleichzeitig hören kann.</translation>
</message>
<message>
<source>The roles that the user may take on and be called by, such as incident commander.</source>
<translation>Die Rollen, die der Benutzer übernehmen und unter denen er gerufen werden darf, z. B. Einsatzleiter.</translation>
</message>
<message>
<source>How many emergency group calls the user can be in at once under this alias.</source>
<translation>An wie vielen Gruppennotrufen der Benutzer unter diesem Alias gleichzeitig teilnehmen kann.</translation>
</message>
<message>
<source>Aliases that it may call</source>
<translation>Aliasse, die er rufen darf</translation>
</message>
<message>
<source>Under this alias, the user may call these aliases privately.</source>
<translation>Unter diesem Alias darf der Benutzer diese Aliasse per Einzelruf rufen.</translation>
</message>
<message>
<source>Aliases that may call it</source>
<translation>Aliasse, die ihn rufen dürfen</translation>
</message>
<message>
<source>Under this alias, the user may be called privately by these aliases.</source>
<translation>Unter diesem Alias darf der Benutzer von diesen Aliassen per Einzelruf gerufen werden.</translation>
</message>
<message>
<source>Allowed callers</source>
<translation>Erlaubte Anrufer</translation>
</message>
<message>
<source>The users who may call this user privately.</source>
<translation>Die Benutzer, von denen dieser Benutzer per Einzelruf gerufen werden darf.</translation>
</message>
<message>
<source>Users to transfer calls to</source>
<translation>Benutzer für die Rufübergabe</translation>
</message>
<message>
<source>The user may hand a private call over to these users.</source>
<translation>Der Benutzer darf einen Einzelruf an diese Benutzer übergeben.</translation>
</message>
<message>
<source>Aliases to transfer calls to</source>
<translation>Aliasse für die Rufübergabe</translation>
</message>
<message>
<source>The user may hand a private call over to these functional aliases.</source>
<translation>Der Benutzer darf einen Einzelruf an diese funktionalen Aliasse übergeben.</translation>
</message>
<message>
<source>Forward private calls</source>
<translation>Einzelrufe umleiten</translation>
</message>
<message>
<source>The server sends the user's private calls on. This also needs the permission to have calls forwarded.</source>
<translation>Der Server leitet Einzelrufe an den Benutzer um. Dazu ist auch die Berechtigung „Rufe umleiten lassen“ nötig.</translation>
</message>
<message>
<source>When to forward</source>
<translation>Umleitungsbedingung</translation>
</message>
<message>
<source>With immediate, every call is forwarded. With no-answer, only those that the user does not answer.</source>
<translation>Mit immediate wird jeder Ruf umgeleitet, mit no-answer nur Rufe, die der Benutzer nicht annimmt.</translation>
</message>
<message>
<source>Time to answer</source>
<translation>Zeit zum Annehmen</translation>
</message>
<message>
<source>How long a call rings before it is forwarded as unanswered.</source>
<translation>Wie lange ein Ruf klingelt, bevor er als nicht angenommen umgeleitet wird.</translation>
</message>
<message>
<source>Forward to</source>
<translation>Umleiten an</translation>
</message>
<message>
<source>The address of the user or functional alias that gets the forwarded calls.</source>
<translation>Die Adresse des Benutzers oder funktionalen Alias, der die umgeleiteten Rufe erhält.</translation>
</message>
<message>
<source>Forward to an alias</source>
<translation>An einen Alias umleiten</translation>
</message>
<message>
<source>The address to forward to is a functional alias, not a user.</source>
<translation>Das Umleitungsziel ist ein funktionaler Alias, kein Benutzer.</translation>
</message>
<message>
<source>Off-network group lists</source>
<translation>Gruppenlisten im Direktbetrieb</translation>
</message>
<message>
<source>Raise an off-network call to imminent peril</source>
<translation>Im Direktbetrieb zum Gefahrenruf hochstufen</translation>
</message>
<message>
<source>Give a running direct-mode group call imminent-peril priority.</source>
<translation>Einem laufenden Gruppenruf im Direktbetrieb die Priorität eines Gefahrenrufs geben.</translation>
</message>
<message>
<source>Encrypt floor control in private calls</source>
<translation>Sprechrechtsteuerung in Einzelrufen verschlüsseln</translation>
</message>
<message>
<source>Protect the messages that decide who may talk, with or without a network.</source>
<translation>Die Nachrichten schützen, die regeln, wer sprechen darf, mit oder ohne Netz.</translation>
</message>
<message>
<source>Interrupt in private calls</source>
<translation>In Einzelrufen unterbrechen</translation>
</message>
<message>
<source>Take the floor while the other person is talking.</source>
<translation>Das Sprechrecht übernehmen, während die andere Person spricht.</translation>
</message>
<message>
<source>Hear both talkers off-network</source>
<translation>Im Direktbetrieb beide Sprecher hören</translation>
</message>
<message>
<source>When one talker overrides another in direct mode, listen to both.</source>
<translation>Beide hören, wenn im Direktbetrieb ein Sprecher einen anderen mit Vorrang unterbricht.</translation>
</message>
<message>
<source>Talk during an override off-network</source>
<translation>Im Direktbetrieb bei Vorrangunterbrechung sprechen</translation>
</message>
<message>
<source>Keep transmitting in direct mode while overriding or being overridden.</source>
<translation>Im Direktbetrieb weitersenden, während man mit Vorrang unterbricht oder unterbrochen wird.</translation>
</message>
<message>
<source>Codecs</source>
<translation>Codecs</translation>
</message>
<message>
<source>List the most preferred first.</source>
<translation>Führen Sie den bevorzugten zuerst auf.</translation>
</message>
<message>
<source>Codec</source>
<translation>Codec</translation>
</message>
<message>
<source>Its name in SDP, such as AMR-WB or H264.</source>
<translation>Sein Name in SDP, z. B. AMR-WB oder H264.</translation>
</message>
<message>
<source>Patched groups</source>
<translation>Zusammengeschaltete Gruppen</translation>
</message>
<message>
<source>The IDs of the groups that make up the temporary group.</source>
<translation>Die IDs der Gruppen, aus denen die temporäre Gruppe besteht.</translation>
</message>
<message>
<source>Names for a duty, such as incident commander, that users take on.</source>
<translation>Namen für eine Aufgabe, z. B. Einsatzleiter, die Benutzer annehmen.</translation>
</message>
<message>
<source>Alias</source>
<translation>Alias</translation>
</message>
<message>
<source>The address of the functional alias.</source>
<translation>Die Adresse des funktionalen Alias.</translation>
</message>
<message>
<source>Alias name</source>
<translation>Aliasname</translation>
</message>
<message>
<source>What the radio shows for the alias.</source>
<translation>Was das Funkgerät für den Alias anzeigt.</translation>
</message>
<message>
<source>Longitude</source>
<translation>Längengrad</translation>
</message>
<message>
<source>The position east or west of Greenwich (WGS 84).</source>
<translation>Die Position östlich oder westlich von Greenwich (WGS 84).</translation>
</message>
<message>
<source>longitude</source>
<translation>Längengrad</translation>
</message>
<message>
<source>Latitude</source>
<translation>Breitengrad</translation>
</message>
<message>
<source>The position north or south of the equator (WGS 84).</source>
<translation>Die Position nördlich oder südlich des Äquators (WGS 84).</translation>
</message>
<message>
<source>latitude</source>
<translation>Breitengrad</translation>
</message>
<message>
<source>Polygons</source>
<translation>Polygone</translation>
</message>
<message>
<source>Parts of the area that have straight sides.</source>
<translation>Teile des Gebiets mit geraden Seiten.</translation>
</message>
<message>
<source>Corners</source>
<translation>Eckpunkte</translation>
</message>
<message>
<source>List them in order around the edge. The last joins the first.</source>
<translation>Führen Sie sie der Reihe nach entlang des Randes auf. Der letzte wird mit dem ersten verbunden.</translation>
</message>
<message>
<source>Arcs</source>
<translation>Kreisbögen</translation>
</message>
<message>
<source>Parts of the area that are circles or sectors of a circle.</source>
<translation>Teile des Gebiets, die Kreise oder Kreissektoren sind.</translation>
</message>
<message>
<source>Centre</source>
<translation>Mittelpunkt</translation>
</message>
<message>
<source>The point from which the radius and the angles are measured.</source>
<translation>Der Punkt, von dem aus Radius und Winkel gemessen werden.</translation>
</message>
<message>
<source>Radius</source>
<translation>Radius</translation>
</message>
<message>
<source>The distance from the centre to the curved edge.</source>
<translation>Der Abstand vom Mittelpunkt zum gekrümmten Rand.</translation>
</message>
<message>
<source>×5m</source>
<translation>×5m</translation>
</message>
<message>
<source>Start angle</source>
<translation>Startwinkel</translation>
</message>
<message>
<source>Where the sector begins, clockwise from north.</source>
<translation>Wo der Sektor beginnt, im Uhrzeigersinn von Norden.</translation>
</message>
<message>
<source>×2°</source>
<translation>×2°</translation>
</message>
<message>
<source>Sweep</source>
<translation>Öffnungswinkel</translation>
</message>
<message>
<source>How far the sector runs clockwise, less one step. The highest value is a full circle.</source>
<translation>Wie weit der Sektor im Uhrzeigersinn reicht, abzüglich eines Schritts. Der höchste Wert ist ein Vollkreis.</translation>
</message>
<message>
<source>A language code, such as en. Each has one text.</source>
<translation>Ein Sprachcode, z. B. en. Zu jedem gehört ein Text.</translation>
</message>
<message>
<source>Text</source>
<translation>Text</translation>
</message>
<message>
<source>The wording in that language.</source>
<translation>Der Wortlaut in dieser Sprache.</translation>
</message>
<message>
<source>The address by which user profiles and calls name this group.</source>
<translation>Die Adresse, mit der Benutzerprofile und Rufe diese Gruppe bezeichnen.</translation>
</message>
<message>
<source>Group name</source>
<translation>Gruppenname</translation>
</message>
<message>
<source>What the radio shows in its list of groups.</source>
<translation>Was das Funkgerät in seiner Gruppenliste anzeigt.</translation>
</message>
<message>
<source>The users who belong to the group.</source>
<translation>Die Benutzer, die zur Gruppe gehören.</translation>
</message>
<message>
<source>User ID</source>
<translation>Benutzer-ID</translation>
</message>
<message>
<source>The member's MCPTT identity, as in their user profile.</source>
<translation>Die MCPTT-Identität des Mitglieds, wie in seinem Benutzerprofil.</translation>
</message>
<message>
<source>What other members see for this user.</source>
<translation>Was andere Mitglieder für diesen Benutzer sehen.</translation>
</message>
<message>
<source>Talk priority</source>
<translation>Sprechpriorität</translation>
</message>
<message>
<source>Settles who gets the floor when members compete for it.</source>
<translation>Entscheidet, wer das Sprechrecht erhält, wenn mehrere Mitglieder es anfordern.</translation>
</message>
<message>
<source>Reception priority</source>
<translation>Empfangspriorität</translation>
</message>
<message>
<source>The member's rank when asking to receive a transmission.</source>
<translation>Der Rang des Mitglieds, wenn es den Empfang einer Übertragung anfordert.</translation>
</message>
<message>
<source>Participant type</source>
<translation>Teilnehmertyp</translation>
</message>
<message>
<source>The member's function in your organisation's words, such as dispatcher.</source>
<translation>Die Funktion des Mitglieds, wie sie in Ihrer Organisation heißt, z. B. Disponent.</translation>
</message>
<message>
<source>Required in voice calls</source>
<translation>In Sprachrufen erforderlich</translation>
</message>
<message>
<source>Call set-up waits for this member to answer.</source>
<translation>Der Rufaufbau wartet, bis dieses Mitglied annimmt.</translation>
</message>
<message>
<source>Listen only</source>
<translation>Nur hören</translation>
</message>
<message>
<source>The member hears calls on the network but cannot talk.</source>
<translation>Das Mitglied hört Rufe im Netz, kann aber nicht sprechen.</translation>
</message>
<message>
<source>May talk alongside others</source>
<translation>Darf gleichzeitig mit anderen sprechen</translation>
</message>
<message>
<source>Applies when the group allows several talkers at once.</source>
<translation>Gilt, wenn die Gruppe mehrere Sprecher gleichzeitig erlaubt.</translation>
</message>
<message>
<source>Must be affiliated</source>
<translation>Muss beigetreten sein</translation>
</message>
<message>
<source>A call on the network needs this member to be affiliated to the group.</source>
<translation>Für einen Ruf im Netz muss dieses Mitglied der Gruppe beigetreten sein.</translation>
</message>
<message>
<source>MCVideo identity</source>
<translation>MCVideo-Identität</translation>
</message>
<message>
<source>Every member of a video group needs one.</source>
<translation>Jedes Mitglied einer Videogruppe braucht eine.</translation>
</message>
<message>
<source>MCVideo ID</source>
<translation>MCVideo-ID</translation>
</message>
<message>
<source>Often the same as the user ID.</source>
<translation>Oft gleich der Benutzer-ID.</translation>
</message>
<message>
<source>Required in video calls</source>
<translation>In Videorufen erforderlich</translation>
</message>
<message>
<source>MCData identity</source>
<translation>MCData-Identität</translation>
</message>
<message>
<source>Every member of a data group needs one.</source>
<translation>Jedes Mitglied einer Datengruppe braucht eine.</translation>
</message>
<message>
<source>MCData ID</source>
<translation>MCData-ID</translation>
</message>
<message>
<source>Most data per request</source>
<translation>Max. Datenmenge pro Anfrage</translation>
</message>
<message>
<source>How much this member may send to the group in one go.</source>
<translation>Wie viel dieses Mitglied auf einmal an die Gruppe senden darf.</translation>
</message>
<message>
<source>Longest time per request</source>
<translation>Max. Dauer pro Anfrage</translation>
</message>
<message>
<source>How long this member may send data to the group in one go.</source>
<translation>Wie lange dieses Mitglied am Stück Daten an die Gruppe senden darf.</translation>
</message>
<message>
<source>External member lists</source>
<translation>Externe Mitgliederlisten</translation>
</message>
<message>
<source>Lists kept on a server. mcxconf does not fetch them, so their users do not count as members here.</source>
<translation>Listen auf einem Server. mcxconf ruft sie nicht ab, daher zählen ihre Benutzer hier nicht als Mitglieder.</translation>
</message>
<message>
<source>List address</source>
<translation>Listenadresse</translation>
</message>
<message>
<source>Where the server keeps the list.</source>
<translation>Wo der Server die Liste ablegt.</translation>
</message>
<message>
<source>List name</source>
<translation>Listenname</translation>
</message>
<message>
<source>A name for people to know the list by.</source>
<translation>Ein Name, an dem man die Liste erkennt.</translation>
</message>
<message>
<source>Invite members (OMA)</source>
<translation>Mitglieder einladen (OMA)</translation>
</message>
<message>
<source>The general OMA setting. MCPTT has its own, "Invite members".</source>
<translation>Die allgemeine OMA-Einstellung. MCPTT hat eine eigene: „Mitglieder einladen“.</translation>
</message>
<message>
<source>Most participants (OMA)</source>
<translation>Max. Teilnehmer (OMA)</translation>
</message>
<message>
<source>The general OMA setting. MCPTT has its own, "Most participants".</source>
<translation>Die allgemeine OMA-Einstellung. MCPTT hat eine eigene: „Max. Teilnehmer“.</translation>
</message>
<message>
<source>What the group is used for: voice, video, short data or files.</source>
<translation>Wofür die Gruppe genutzt wird: Sprache, Video, Kurzdaten oder Dateien.</translation>
</message>
<message>
<source>Service identifier</source>
<translation>Dienstkennung</translation>
</message>
<message>
<source>The 3GPP name (ICSI) of the service.</source>
<translation>Der 3GPP-Name (ICSI) des Dienstes.</translation>
</message>
<message>
<source>Media</source>
<translation>Medien</translation>
</message>
<message>
<source>MCPTT needs speech and MCVideo needs video. MCData needs neither.</source>
<translation>MCPTT braucht Sprache, MCVideo braucht Video. MCData braucht keines von beiden.</translation>
</message>
<message>
<source>Speech</source>
<translation>Sprache</translation>
</message>
<message>
<source>Set this for the MCPTT service.</source>
<translation>Setzen Sie dies für den Dienst MCPTT.</translation>
</message>
<message>
<source>Video</source>
<translation>Video</translation>
</message>
<message>
<source>Set this for the MCVideo service.</source>
<translation>Setzen Sie dies für den Dienst MCVideo.</translation>
</message>
<message>
<source>The organisation that is responsible for the group.</source>
<translation>Die Organisation, die für die Gruppe verantwortlich ist.</translation>
</message>
<message>
<source>Group level</source>
<translation>Gruppenebene</translation>
</message>
<message>
<source>Where the group stands in the hierarchy used for broadcasts to groups.</source>
<translation>Die Stellung der Gruppe in der Hierarchie für Rundrufe an Gruppen.</translation>
</message>
<message>
<source>User level</source>
<translation>Benutzerebene</translation>
</message>
<message>
<source>Where the group stands in the hierarchy used for broadcasts to users.</source>
<translation>Die Stellung der Gruppe in der Hierarchie für Rundrufe an Benutzer.</translation>
</message>
<message>
<source>Disabled on the network</source>
<translation>Im Netz deaktiviert</translation>
</message>
<message>
<source>The group stays defined, but the network carries no calls for it.</source>
<translation>Die Gruppe bleibt definiert, aber das Netz vermittelt keine Rufe für sie.</translation>
</message>
<message>
<source>Only a pattern for regrouping</source>
<translation>Nur Muster für Umgruppierungen</translation>
</message>
<message>
<source>The group lends its settings to regroups and cannot be called itself.</source>
<translation>Die Gruppe liefert ihre Einstellungen für Umgruppierungen und kann selbst nicht gerufen werden.</translation>
</message>
<message>
<source>Temporary group</source>
<translation>Temporäre Gruppe</translation>
</message>
<message>
<source>Set when this group was formed by patching others together.</source>
<translation>Gesetzt, wenn diese Gruppe durch Zusammenschalten anderer entstanden ist.</translation>
</message>
<message>
<source>Patched into</source>
<translation>Zusammengeschaltet in</translation>
</message>
<message>
<source>The temporary groups that this group is now part of.</source>
<translation>Die temporären Gruppen, zu denen diese Gruppe derzeit gehört.</translation>
</message>
<message>
<source>Temporary group ID</source>
<translation>ID der temporären Gruppe</translation>
</message>
<message>
<source>The address of the combined group.</source>
<translation>Die Adresse der zusammengeschalteten Gruppe.</translation>
</message>
<message>
<source>Requested by</source>
<translation>Angefordert von</translation>
</message>
<message>
<source>The user who made the patch.</source>
<translation>Der Benutzer, der die Gruppen zusammengeschaltet hat.</translation>
</message>
<message>
<source>Group priority</source>
<translation>Gruppenpriorität</translation>
</message>
<message>
<source>Ranks this group's calls against those of other groups on the network.</source>
<translation>Der Rang der Rufe dieser Gruppe gegenüber denen anderer Gruppen im Netz.</translation>
</message>
<message>
<source>Encrypt speech</source>
<translation>Sprache verschlüsseln</translation>
</message>
<message>
<source>Protects what is said from one radio to the other.</source>
<translation>Schützt das Gesprochene von Funkgerät zu Funkgerät.</translation>
</message>
<message>
<source>Encrypt floor control</source>
<translation>Sprechrechtsteuerung verschlüsseln</translation>
</message>
<message>
<source>Protects the messages that ask for and grant the right to talk.</source>
<translation>Schützt die Nachrichten, die das Sprechrecht anfordern und erteilen.</translation>
</message>
<message>
<source>Floor control by multicast</source>
<translation>Sprechrechtsteuerung per Multicast</translation>
</message>
<message>
<source>Floor messages go to all radios at once over a multicast bearer.</source>
<translation>Sprechrechtnachrichten gehen über einen Multicast-Träger an alle Funkgeräte zugleich.</translation>
</message>
<message>
<source>Aliases that must stay</source>
<translation>Aliasse, die bleiben müssen</translation>
</message>
<message>
<source>A user who holds one of these functional aliases cannot de-affiliate from the group.</source>
<translation>Wer einen dieser funktionalen Aliasse führt, kann die Gruppe nicht verlassen.</translation>
</message>
<message>
<source>Aliases whose last holder must stay</source>
<translation>Aliasse, deren letzter Inhaber bleiben muss</translation>
</message>
<message>
<source>The last affiliated user with one of these functional aliases cannot de-affiliate.</source>
<translation>Der letzte beigetretene Benutzer mit einem dieser funktionalen Aliasse kann die Gruppe nicht verlassen.</translation>
</message>
<message>
<source>Area</source>
<translation>Gebiet</translation>
</message>
<message>
<source>Permitted area</source>
<translation>Erlaubtes Gebiet</translation>
</message>
<message>
<source>A radio may affiliate to the group only while it is inside this area.</source>
<translation>Ein Funkgerät darf der Gruppe nur beitreten, solange es sich in diesem Gebiet befindet.</translation>
</message>
<message>
<source>Mandatory area</source>
<translation>Pflichtgebiet</translation>
</message>
<message>
<source>A radio must de-affiliate from the group on leaving this area, which must contain the whole permitted area.</source>
<translation>Ein Funkgerät muss die Gruppe verlassen, wenn es sich aus diesem Gebiet entfernt. Das Gebiet muss das ganze erlaubte Gebiet umfassen.</translation>
</message>
<message>
<source>Invite members</source>
<translation>Mitglieder einladen</translation>
</message>
<message>
<source>On, a call brings in every affiliated member (prearranged group). Off, members join by themselves (chat group).</source>
<translation>Ein: Ein Ruf holt alle beigetretenen Mitglieder hinzu (vordefinierte Gruppe). Aus: Mitglieder schalten sich selbst zu (Chatgruppe).</translation>
</message>
<message>
<source>How many users can be in one call on the network.</source>
<translation>Wie viele Benutzer an einem Ruf im Netz teilnehmen können.</translation>
</message>
<message>
<source>Voice codecs</source>
<translation>Sprachcodecs</translation>
</message>
<message>
<source>The radio is given only the first.</source>
<translation>Das Funkgerät erhält nur den ersten.</translation>
</message>
<message>
<source>A call ends when nobody has talked for this long.</source>
<translation>Ein Ruf endet, wenn so lange niemand gesprochen hat.</translation>
</message>
<message>
<source>Longest call</source>
<translation>Max. Rufdauer</translation>
</message>
<message>
<source>A call ends after this long, even if it is in use.</source>
<translation>Ein Ruf endet nach dieser Zeit, auch wenn er noch genutzt wird.</translation>
</message>
<message>
<source>Emergency timeout</source>
<translation>Zeitlimit für Notfall</translation>
</message>
<message>
<source>The group leaves the emergency state by itself after this long.</source>
<translation>Nach dieser Zeit verlässt die Gruppe den Notfallzustand von selbst.</translation>
</message>
<message>
<source>Imminent peril timeout</source>
<translation>Zeitlimit für drohende Gefahr</translation>
</message>
<message>
<source>The group leaves the imminent peril state by itself after this long.</source>
<translation>Nach dieser Zeit verlässt die Gruppe den Gefahrenzustand von selbst.</translation>
</message>
<message>
<source>Affiliated members needed</source>
<translation>Nötige beigetretene Mitglieder</translation>
</message>
<message>
<source>A call is refused while fewer members are affiliated.</source>
<translation>Ein Ruf wird abgelehnt, solange weniger Mitglieder beigetreten sind.</translation>
</message>
<message>
<source>Answers needed to start</source>
<translation>Nötige Rufannahmen zum Start</translation>
</message>
<message>
<source>How many members must answer before the caller can go ahead.</source>
<translation>Wie viele Mitglieder annehmen müssen, bevor der Rufende beginnen kann.</translation>
</message>
<message>
<source>Wait for required members (TNG1)</source>
<translation>Warten auf erforderliche Mitglieder (TNG1)</translation>
</message>
<message>
<source>How long call set-up waits for the members marked as required.</source>
<translation>Wie lange der Rufaufbau auf die als erforderlich markierten Mitglieder wartet.</translation>
</message>
<message>
<source>If required members do not answer</source>
<translation>Wenn erforderliche Mitglieder nicht annehmen</translation>
</message>
<message>
<source>Whether the call goes ahead without them or is given up.</source>
<translation>Ob der Ruf ohne sie zustande kommt oder abgebrochen wird.</translation>
</message>
<message>
<source>Audio cut-in</source>
<translation>Sofortige Sprechrechtübernahme</translation>
</message>
<message>
<source>Whoever presses to talk takes the floor from the current talker.</source>
<translation>Wer die Sprechtaste drückt, übernimmt das Sprechrecht vom aktuellen Sprecher.</translation>
</message>
<message>
<source>Several talkers at once</source>
<translation>Mehrere Sprecher gleichzeitig</translation>
</message>
<message>
<source>Members who are marked for it can hold the floor together.</source>
<translation>Dafür markierte Mitglieder können das Sprechrecht gleichzeitig haben.</translation>
</message>
<message>
<source>Most talkers at once</source>
<translation>Max. gleichzeitige Sprecher</translation>
</message>
<message>
<source>Where talkers are mixed</source>
<translation>Wo Sprecher gemischt werden</translation>
</message>
<message>
<source>In each radio (UE) or in the network (NW).</source>
<translation>In jedem Funkgerät (UE) oder im Netz (NW).</translation>
</message>
<message>
<source>ProSe layer-2 group ID</source>
<translation>ProSe-Layer-2-Gruppen-ID</translation>
</message>
<message>
<source>The group's radio address in direct mode. Give each group its own.</source>
<translation>Die Funkadresse der Gruppe im Direktbetrieb. Geben Sie jeder Gruppe eine eigene.</translation>
</message>
<message>
<source>IP version</source>
<translation>IP-Version</translation>
</message>
<message>
<source>The kind of IP that the group uses in direct mode.</source>
<translation>Die IP-Version, die die Gruppe im Direktbetrieb nutzt.</translation>
</message>
<message>
<source>Multicast address</source>
<translation>Multicast-Adresse</translation>
</message>
<message>
<source>Where the group's traffic is sent in direct mode.</source>
<translation>Wohin der Verkehr der Gruppe im Direktbetrieb gesendet wird.</translation>
</message>
<message>
<source>Lets a radio out of coverage find another that relays this group to the network.</source>
<translation>Damit findet ein Funkgerät ohne Netzversorgung ein anderes, das diese Gruppe ins Netz weiterleitet.</translation>
</message>
<message>
<source>Queue requests to talk</source>
<translation>Sprechwünsche einreihen</translation>
</message>
<message>
<source>A request made while someone is talking waits its turn instead of being refused.</source>
<translation>Spricht gerade jemand, wird ein Sprechwunsch eingereiht statt abgelehnt.</translation>
</message>
<message>
<source>Call signalling priority (PPPP)</source>
<translation>Signalisierungspriorität im Ruf (PPPP)</translation>
</message>
<message>
<source>Radio priority of call set-up and control in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität von Rufaufbau und Rufsteuerung im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Call media priority (PPPP)</source>
<translation>Medienpriorität im Ruf (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität der Sprache im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Emergency signalling priority (PPPP)</source>
<translation>Signalisierungspriorität im Notruf (PPPP)</translation>
</message>
<message>
<source>Radio priority of the set-up and control of an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität von Aufbau und Steuerung eines Notrufs im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Emergency media priority (PPPP)</source>
<translation>Medienpriorität im Notruf (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität der Sprache in einem Notruf im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Imminent peril signalling priority (PPPP)</source>
<translation>Signalisierungspriorität im Gefahrenruf (PPPP)</translation>
</message>
<message>
<source>Radio priority of the set-up and control of an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität von Aufbau und Steuerung eines Gefahrenrufs im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Imminent peril media priority (PPPP)</source>
<translation>Medienpriorität im Gefahrenruf (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität der Sprache in einem Gefahrenruf im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Call signalling quality class (PQI)</source>
<translation>Güteklasse der Signalisierung im Ruf (PQI)</translation>
</message>
<message>
<source>Quality of service for call set-up and control in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Rufaufbau und Rufsteuerung im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Call media quality class (PQI)</source>
<translation>Güteklasse der Medien im Ruf (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Sprache im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Emergency signalling quality class (PQI)</source>
<translation>Güteklasse der Signalisierung im Notruf (PQI)</translation>
</message>
<message>
<source>Quality of service for the set-up and control of an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Aufbau und Steuerung eines Notrufs im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Emergency media quality class (PQI)</source>
<translation>Güteklasse der Medien im Notruf (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Sprache in einem Notruf im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Imminent peril signalling quality class (PQI)</source>
<translation>Güteklasse der Signalisierung im Gefahrenruf (PQI)</translation>
</message>
<message>
<source>Quality of service for the set-up and control of an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Aufbau und Steuerung eines Gefahrenrufs im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Imminent peril media quality class (PQI)</source>
<translation>Güteklasse der Medien im Gefahrenruf (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Sprache in einem Gefahrenruf im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Most senders at once</source>
<translation>Max. gleichzeitige Sender</translation>
</message>
<message>
<source>How many members can send video at the same time.</source>
<translation>Wie viele Mitglieder gleichzeitig Video senden können.</translation>
</message>
<message>
<source>Encrypt video</source>
<translation>Video verschlüsseln</translation>
</message>
<message>
<source>Protects picture and sound from one radio to the other.</source>
<translation>Schützt Bild und Ton von Funkgerät zu Funkgerät.</translation>
</message>
<message>
<source>Encrypt transmission control</source>
<translation>Übertragungssteuerung verschlüsseln</translation>
</message>
<message>
<source>Protects the messages that ask for and grant the right to send.</source>
<translation>Schützt die Nachrichten, die das Senderecht anfordern und erteilen.</translation>
</message>
<message>
<source>Audio codecs</source>
<translation>Audiocodecs</translation>
</message>
<message>
<source>For the sound that goes with the picture.</source>
<translation>Für den Ton zum Bild.</translation>
</message>
<message>
<source>Video codecs</source>
<translation>Videocodecs</translation>
</message>
<message>
<source>For the picture.</source>
<translation>Für das Bild.</translation>
</message>
<message>
<source>Preferred resolutions</source>
<translation>Bevorzugte Auflösungen</translation>
</message>
<message>
<source>Picture sizes, the most preferred first, such as 1280x720,640x480.</source>
<translation>Bildgrößen, die bevorzugte zuerst, z. B. 1280x720,640x480.</translation>
</message>
<message>
<source>Preferred frame rate</source>
<translation>Bevorzugte Bildrate</translation>
</message>
<message>
<source>Pictures per second, the most preferred first, such as 30,15. More is smoother and needs more bandwidth.</source>
<translation>Bilder pro Sekunde, der bevorzugte Wert zuerst, z. B. 30,15. Mehr Bilder wirken flüssiger und brauchen mehr Bandbreite.</translation>
</message>
<message>
<source>Allow urgent real-time mode</source>
<translation>Dringenden Echtzeitmodus erlauben</translation>
</message>
<message>
<source>Live video with the least delay.</source>
<translation>Livevideo mit der geringsten Verzögerung.</translation>
</message>
<message>
<source>Allow non-urgent real-time mode</source>
<translation>Nicht dringenden Echtzeitmodus erlauben</translation>
</message>
<message>
<source>Live video that can bear some delay.</source>
<translation>Livevideo, das etwas Verzögerung verträgt.</translation>
</message>
<message>
<source>Allow non-real-time mode</source>
<translation>Nicht-Echtzeitmodus erlauben</translation>
</message>
<message>
<source>Video that need not be seen as it happens.</source>
<translation>Video, das nicht live gesehen werden muss.</translation>
</message>
<message>
<source>Mode in use</source>
<translation>Verwendeter Modus</translation>
</message>
<message>
<source>Which of the allowed modes applies, such as non-urgent-real-time.</source>
<translation>Welcher der erlaubten Modi gilt, z. B. non-urgent-real-time.</translation>
</message>
<message>
<source>Off-network arbitration</source>
<translation>Senderechtvergabe im Direktbetrieb</translation>
</message>
<message>
<source>Whether one radio decides who may send in direct mode, or each decides for itself.</source>
<translation>Ob im Direktbetrieb ein Funkgerät entscheidet, wer senden darf, oder jedes für sich.</translation>
</message>
<message>
<source>Most off-network senders at once</source>
<translation>Max. gleichzeitige Sender im Direktbetrieb</translation>
</message>
<message>
<source>Longest off-network call</source>
<translation>Max. Rufdauer im Direktbetrieb</translation>
</message>
<message>
<source>Off-network emergency timeout</source>
<translation>Zeitlimit für Notfall im Direktbetrieb</translation>
</message>
<message>
<source>Off-network imminent peril timeout</source>
<translation>Zeitlimit für drohende Gefahr im Direktbetrieb</translation>
</message>
<message>
<source>Radio priority of video in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität von Video im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Radio priority of video in an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität von Video in einem Notruf im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Radio priority of video in an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität von Video in einem Gefahrenruf im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Quality of service for video in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Video im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Quality of service for video in an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Video in einem Notruf im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Quality of service for video in an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Video in einem Gefahrenruf im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Allow short data (SDS)</source>
<translation>Kurzdaten erlauben (SDS)</translation>
</message>
<message>
<source>Members can send messages to the group.</source>
<translation>Mitglieder können Nachrichten an die Gruppe senden.</translation>
</message>
<message>
<source>Allow file distribution (FD)</source>
<translation>Dateiverteilung erlauben (FD)</translation>
</message>
<message>
<source>Members can send files to the group.</source>
<translation>Mitglieder können Dateien an die Gruppe senden.</translation>
</message>
<message>
<source>Allow conversations</source>
<translation>Unterhaltungen erlauben</translation>
</message>
<message>
<source>Related messages and files are kept together as threads.</source>
<translation>Zusammengehörige Nachrichten und Dateien werden zu Unterhaltungen zusammengefasst.</translation>
</message>
<message>
<source>Allow transmission control</source>
<translation>Übertragungssteuerung erlauben</translation>
</message>
<message>
<source>The sending of data in the group can be regulated.</source>
<translation>Das Senden von Daten in der Gruppe kann geregelt werden.</translation>
</message>
<message>
<source>Allow reception control</source>
<translation>Empfangssteuerung erlauben</translation>
</message>
<message>
<source>The delivery of data to members can be regulated.</source>
<translation>Die Zustellung von Daten an Mitglieder kann geregelt werden.</translation>
</message>
<message>
<source>Encrypt data</source>
<translation>Daten verschlüsseln</translation>
</message>
<message>
<source>Protects messages and files from one radio to the other.</source>
<translation>Schützt Nachrichten und Dateien von Funkgerät zu Funkgerät.</translation>
</message>
<message>
<source>Character set</source>
<translation>Zeichensatz</translation>
</message>
<message>
<source>The IANA number (MIBenum) of the coding for text messages. UTF-8 is 106.</source>
<translation>Die IANA-Nummer (MIBenum) der Kodierung für Textnachrichten. UTF-8 ist 106.</translation>
</message>
<message>
<source>Ranks this group's data against that of other groups on the network.</source>
<translation>Der Rang der Daten dieser Gruppe gegenüber denen anderer Gruppen im Netz.</translation>
</message>
<message>
<source>Largest message</source>
<translation>Max. Nachrichtengröße</translation>
</message>
<message>
<source>The network refuses short data above this size.</source>
<translation>Das Netz lehnt Kurzdaten über dieser Größe ab.</translation>
</message>
<message>
<source>The network refuses files above this size.</source>
<translation>Das Netz lehnt Dateien über dieser Größe ab.</translation>
</message>
<message>
<source>Files up to this size arrive without the user being asked.</source>
<translation>Dateien bis zu dieser Größe werden ohne Rückfrage beim Benutzer empfangen.</translation>
</message>
<message>
<source>Allow status messages</source>
<translation>Statusmeldungen erlauben</translation>
</message>
<message>
<source>Members can report a status from the list below (enhanced status).</source>
<translation>Mitglieder können einen Status aus der folgenden Liste melden (erweiterter Status).</translation>
</message>
<message>
<source>Statuses</source>
<translation>Statuswerte</translation>
</message>
<message>
<source>What a member can report, such as "On scene".</source>
<translation>Was ein Mitglied melden kann, z. B. „Am Einsatzort“.</translation>
</message>
<message>
<source>Status number</source>
<translation>Statusnummer</translation>
</message>
<message>
<source>What is sent over the air in place of the text.</source>
<translation>Was anstelle des Textes über Funk gesendet wird.</translation>
</message>
<message>
<source>Short text</source>
<translation>Kurztext</translation>
</message>
<message>
<source>What the radio shows in its list of statuses. It is given only the first language.</source>
<translation>Was das Funkgerät in seiner Statusliste anzeigt. Es erhält nur die erste Sprache.</translation>
</message>
<message>
<source>A fuller account of what the status means.</source>
<translation>Eine ausführlichere Erklärung, was der Status bedeutet.</translation>
</message>
<message>
<source>Data signalling priority (PPPP)</source>
<translation>Priorität der Datensignalisierung (PPPP)</translation>
</message>
<message>
<source>Radio priority of data signalling in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität der Datensignalisierung im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Data content priority (PPPP)</source>
<translation>Priorität der Nutzdaten (PPPP)</translation>
</message>
<message>
<source>Radio priority of messages and files in LTE direct mode. Lower numbers go first.</source>
<translation>Funkpriorität von Nachrichten und Dateien im LTE-Direktbetrieb. Kleinere Zahlen haben Vorrang.</translation>
</message>
<message>
<source>Data signalling quality class (PQI)</source>
<translation>Güteklasse der Datensignalisierung (PQI)</translation>
</message>
<message>
<source>Quality of service for data signalling in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für die Datensignalisierung im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Data content quality class (PQI)</source>
<translation>Güteklasse der Nutzdaten (PQI)</translation>
</message>
<message>
<source>Quality of service for messages and files in 5G direct mode, in hexadecimal.</source>
<translation>Dienstgüte für Nachrichten und Dateien im 5G-Direktbetrieb, hexadezimal.</translation>
</message>
<message>
<source>Rules</source>
<translation>Regeln</translation>
</message>
<message>
<source>A user has a permission if any rule that applies to them grants it.</source>
<translation>Ein Benutzer hat eine Berechtigung, wenn mindestens eine für ihn geltende Regel sie gewährt.</translation>
</message>
<message>
<source>All of these must hold. A rule with none applies to everyone.</source>
<translation>Alle müssen erfüllt sein. Eine Regel ohne Bedingungen gilt für alle.</translation>
</message>
<message>
<source>Members only</source>
<translation>Nur Mitglieder</translation>
</message>
<message>
<source>The rule applies to users in the group's member list.</source>
<translation>Die Regel gilt für Benutzer in der Mitgliederliste der Gruppe.</translation>
</message>
<message>
<source>What the users of this rule may do in the group.</source>
<translation>Was die Benutzer dieser Regel in der Gruppe dürfen.</translation>
</message>
<message>
<source>Make emergency calls</source>
<translation>Notrufe absetzen</translation>
</message>
<message>
<source>Start an emergency voice call in this group, or raise a call to one.</source>
<translation>In dieser Gruppe einen Sprachnotruf starten oder einen Ruf dazu hochstufen.</translation>
</message>
<message>
<source>Make imminent peril calls</source>
<translation>Gefahrenrufe absetzen</translation>
</message>
<message>
<source>Start a voice call in this group that warns of immediate danger.</source>
<translation>In dieser Gruppe einen Sprachruf starten, der vor unmittelbarer Gefahr warnt.</translation>
</message>
<message>
<source>Tell the group of an emergency without making a call.</source>
<translation>Der Gruppe einen Notfall melden, ohne einen Ruf aufzubauen.</translation>
</message>
<message>
<source>Start calls</source>
<translation>Rufe starten</translation>
</message>
<message>
<source>Set up a call in this group.</source>
<translation>In dieser Gruppe einen Ruf aufbauen.</translation>
</message>
<message>
<source>Join calls</source>
<translation>An Rufen teilnehmen</translation>
</message>
<message>
<source>Enter a call that is under way.</source>
<translation>Sich in einen laufenden Ruf zuschalten.</translation>
</message>
<message>
<source>See the members</source>
<translation>Mitglieder sehen</translation>
</message>
<message>
<source>Fetch the list of who belongs to the group.</source>
<translation>Die Liste der Gruppenmitglieder abrufen.</translation>
</message>
<message>
<source>See who is affiliated for voice</source>
<translation>Sehen, wer für Sprache beigetreten ist</translation>
</message>
<message>
<source>Fetch the list of members who are using the group now.</source>
<translation>Die Liste der Mitglieder abrufen, die die Gruppe gerade nutzen.</translation>
</message>
<message>
<source>See who is in a voice call</source>
<translation>Teilnehmer eines Sprachrufs sehen</translation>
</message>
<message>
<source>Be told as users join and leave the call.</source>
<translation>Benachrichtigt werden, wenn Benutzer zum Ruf hinzukommen oder ihn verlassen.</translation>
</message>
<message>
<source>Make emergency video calls</source>
<translation>Videonotrufe absetzen</translation>
</message>
<message>
<source>Start an emergency video call in this group, or raise a call to one.</source>
<translation>In dieser Gruppe einen Videonotruf starten oder einen Ruf dazu hochstufen.</translation>
</message>
<message>
<source>Make imminent peril video calls</source>
<translation>Video-Gefahrenrufe absetzen</translation>
</message>
<message>
<source>Start a video call in this group that warns of immediate danger.</source>
<translation>In dieser Gruppe einen Videoruf starten, der vor unmittelbarer Gefahr warnt.</translation>
</message>
<message>
<source>Send MCVideo emergency alerts</source>
<translation>MCVideo-Notfallalarme senden</translation>
</message>
<message>
<source>See who is affiliated for video</source>
<translation>Sehen, wer für Video beigetreten ist</translation>
</message>
<message>
<source>See who is in a video call</source>
<translation>Teilnehmer eines Videorufs sehen</translation>
</message>
<message>
<source>Without this a user can only receive the group's messages and files.</source>
<translation>Ohne diese Berechtigung kann ein Benutzer Nachrichten und Dateien der Gruppe nur empfangen.</translation>
</message>
<message>
<source>Send MCData emergency alerts</source>
<translation>MCData-Notfallalarme senden</translation>
</message>
<message>
<source>See who is affiliated for data</source>
<translation>Sehen, wer für Daten beigetreten ist</translation>
</message>
<message>
<source>See who is in a call (OMA)</source>
<translation>Teilnehmer eines Rufs sehen (OMA)</translation>
</message>
<message>
<source>The general OMA permission. MCPTT and MCVideo have their own.</source>
<translation>Die allgemeine OMA-Berechtigung. MCPTT und MCVideo haben eigene.</translation>
</message>
<message>
<source>Add users to a call (OMA)</source>
<translation>Benutzer zu einem Ruf hinzufügen (OMA)</translation>
</message>
<message>
<source>Invite more people while a call is under way.</source>
<translation>Während eines laufenden Rufs weitere Personen einladen.</translation>
</message>
<message>
<source>Take part anonymously (OMA)</source>
<translation>Anonym teilnehmen (OMA)</translation>
</message>
<message>
<source>Hide one's identity from the others in a call.</source>
<translation>Die eigene Identität vor den anderen im Ruf verbergen.</translation>
</message>
<message>
<source>Key participant (OMA)</source>
<translation>Hauptteilnehmer (OMA)</translation>
</message>
<message>
<source>Be the one who talks to all, and whom all answer, in a one-to-many call.</source>
<translation>In einem Eins-zu-viele-Ruf die Person sein, die zu allen spricht und der alle antworten.</translation>
</message>
<message>
<source>EAP identity</source>
<translation>EAP-Identität</translation>
</message>
<message>
<source>The name by which the device introduces itself to the authentication server.</source>
<translation>Der Name, mit dem sich das Gerät beim Authentifizierungsserver meldet.</translation>
</message>
<message>
<source>User name</source>
<translation>Benutzername</translation>
</message>
<message>
<source>The name with which the device logs in to the data network.</source>
<translation>Der Name, mit dem sich das Gerät am Datennetz anmeldet.</translation>
</message>
<message>
<source>The secret that goes with that name.</source>
<translation>Das Geheimnis, das zu diesem Namen gehört.</translation>
</message>
<message>
<source>Slice (S-NSSAI)</source>
<translation>Slice (S-NSSAI)</translation>
</message>
<message>
<source>The slice type, then a colon and the slice differentiator if there is one, such as 1:00002A.</source>
<translation>Der Slice-Typ, dann gegebenenfalls ein Doppelpunkt und der Slice Differentiator, z. B. 1:00002A.</translation>
</message>
<message>
<source>Authentication server</source>
<translation>Authentifizierungsserver</translation>
</message>
<message>
<source>The address of the server that decides whether the device may use this slice.</source>
<translation>Die Adresse des Servers, der entscheidet, ob das Gerät diesen Slice nutzen darf.</translation>
</message>
<message>
<source>Credentials</source>
<translation>Zugangsdaten</translation>
</message>
<message>
<source>What the device shows to the authentication server.</source>
<translation>Womit sich das Gerät beim Authentifizierungsserver ausweist.</translation>
</message>
<message>
<source>Slices of this network</source>
<translation>Slices dieses Netzes</translation>
</message>
<message>
<source>The 5G slices that this mobile network offers. The device does not get this list.</source>
<translation>Die 5G-Slices, die dieses Mobilfunknetz anbietet. Das Gerät erhält diese Liste nicht.</translation>
</message>
<message>
<source>Use IPv6</source>
<translation>IPv6 verwenden</translation>
</message>
<message>
<source>The device reaches this service by IPv6 if this is on, and by IPv4 if it is off.</source>
<translation>Ist dies eingeschaltet, erreicht das Gerät diesen Dienst über IPv6, sonst über IPv4.</translation>
</message>
<message>
<source>Server address</source>
<translation>Serveradresse</translation>
</message>
<message>
<source>The address at which the device reaches this service.</source>
<translation>Die Adresse, unter der das Gerät diesen Dienst erreicht.</translation>
</message>
<message>
<source>5G session type</source>
<translation>5G-Sitzungstyp</translation>
</message>
<message>
<source>The kind of data session that the device sets up for this service on a 5G network.</source>
<translation>Die Art der Datensitzung, die das Gerät für diesen Dienst in einem 5G-Netz aufbaut.</translation>
</message>
<message>
<source>Network code (PLMN)</source>
<translation>Netzkennung (PLMN)</translation>
</message>
<message>
<source>The country code and then the operator's code, with no space, such as 00101.</source>
<translation>Ländercode und dann Betreibercode, ohne Leerzeichen, z. B. 00101.</translation>
</message>
<message>
<source>Data connections</source>
<translation>Datenverbindungen</translation>
</message>
<message>
<source>The connection that each kind of traffic uses on this network.</source>
<translation>Die Verbindung, die jede Verkehrsart in diesem Netz nutzt.</translation>
</message>
<message>
<source>Push-to-talk connection</source>
<translation>Push-to-Talk-Verbindung</translation>
</message>
<message>
<source>The connection for calls, usually given as an access point name (APN).</source>
<translation>Die Verbindung für Rufe, meist als Zugangspunktname (APN) angegeben.</translation>
</message>
<message>
<source>Management connection</source>
<translation>Verwaltungsverbindung</translation>
</message>
<message>
<source>The connection to the group, configuration and key servers.</source>
<translation>Die Verbindung zu Gruppen-, Konfigurations- und Schlüsselserver.</translation>
</message>
<message>
<source>Login connection</source>
<translation>Anmeldeverbindung</translation>
</message>
<message>
<source>The connection to the identity server.</source>
<translation>Die Verbindung zum Identitätsserver.</translation>
</message>
<message>
<source>Push-to-talk slice</source>
<translation>Push-to-Talk-Slice</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for calls.</source>
<translation>Der 5G-Slice (S-NSSAI) für Rufe.</translation>
</message>
<message>
<source>Management slice</source>
<translation>Verwaltungs-Slice</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for the group, configuration and key servers.</source>
<translation>Der 5G-Slice (S-NSSAI) für Gruppen-, Konfigurations- und Schlüsselserver.</translation>
</message>
<message>
<source>Login slice</source>
<translation>Anmelde-Slice</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for the identity server.</source>
<translation>Der 5G-Slice (S-NSSAI) für den Identitätsserver.</translation>
</message>
<message>
<source>Data slice</source>
<translation>Daten-Slice</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for messages and files.</source>
<translation>Der 5G-Slice (S-NSSAI) für Nachrichten und Dateien.</translation>
</message>
<message>
<source>Video slice</source>
<translation>Video-Slice</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for video.</source>
<translation>Der 5G-Slice (S-NSSAI) für Video.</translation>
</message>
<message>
<source>Default user profile</source>
<translation>Standard-Benutzerprofil</translation>
</message>
<message>
<source>The profile that the device uses until a user has logged in.</source>
<translation>Das Profil, das das Gerät verwendet, bis sich ein Benutzer angemeldet hat.</translation>
</message>
<message>
<source>The user who owns that profile.</source>
<translation>Der Benutzer, dem dieses Profil gehört.</translation>
</message>
<message>
<source>Which of that user's profiles is meant.</source>
<translation>Welches Profil dieses Benutzers gemeint ist.</translation>
</message>
<message>
<source>On-network timers</source>
<translation>Timer im Netzbetrieb</translation>
</message>
<message>
<source>How long the device waits while users take turns to talk through the server.</source>
<translation>Wie lange das Gerät wartet, wenn Benutzer abwechselnd über den Server sprechen.</translation>
</message>
<message>
<source>Floor release (T100)</source>
<translation>Sprechrechtfreigabe (T100)</translation>
</message>
<message>
<source>How long to wait for an answer before repeating that the user has stopped talking.</source>
<translation>Wartezeit auf eine Antwort, bevor erneut gemeldet wird, dass der Benutzer nicht mehr spricht.</translation>
</message>
<message>
<source>s</source>
<translation>s</translation>
</message>
<message>
<source>Floor request (T101)</source>
<translation>Sprechwunsch (T101)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again to talk.</source>
<translation>Wartezeit auf eine Antwort, bevor das Sprechrecht erneut angefordert wird.</translation>
</message>
<message>
<source>End of media (T103)</source>
<translation>Medienende (T103)</translation>
</message>
<message>
<source>After this long without speech packets, the other user is taken to have stopped talking.</source>
<translation>Nach dieser Zeit ohne Sprachpakete wird angenommen, dass der andere Benutzer nicht mehr spricht.</translation>
</message>
<message>
<source>Queue position request (T104)</source>
<translation>Abfrage der Warteposition (T104)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again for the place in the queue.</source>
<translation>Wartezeit auf eine Antwort, bevor der Platz in der Warteschlange erneut abgefragt wird.</translation>
</message>
<message>
<source>Queued user's turn (T132)</source>
<translation>Wartender Benutzer an der Reihe (T132)</translation>
</message>
<message>
<source>How long a queued user has to start talking once their turn comes.</source>
<translation>Wie viel Zeit ein wartender Benutzer hat, mit dem Sprechen zu beginnen, sobald er an der Reihe ist.</translation>
</message>
<message>
<source>Home network</source>
<translation>Heimatnetz</translation>
</message>
<message>
<source>The mobile network that issued the device's SIM.</source>
<translation>Das Mobilfunknetz, das die SIM des Geräts ausgegeben hat.</translation>
</message>
<message>
<source>Visited networks</source>
<translation>Besuchte Netze</translation>
</message>
<message>
<source>Other mobile networks, and the connections to use when roaming on them.</source>
<translation>Andere Mobilfunknetze und die Verbindungen, die beim Roaming dort zu nutzen sind.</translation>
</message>
<message>
<source>Login address</source>
<translation>Anmeldeadresse</translation>
</message>
<message>
<source>Where the identity server checks who the user is.</source>
<translation>Wo der Identitätsserver prüft, wer der Benutzer ist.</translation>
</message>
<message>
<source>Token address</source>
<translation>Token-Adresse</translation>
</message>
<message>
<source>Where the identity server hands out access tokens after a login.</source>
<translation>Wo der Identitätsserver nach der Anmeldung Zugriffstoken ausgibt.</translation>
</message>
<message>
<source>HTTP proxy</source>
<translation>HTTP-Proxy</translation>
</message>
<message>
<source>The address through which the device reaches the management servers.</source>
<translation>Die Adresse, über die das Gerät die Verwaltungsserver erreicht.</translation>
</message>
<message>
<source>Group server (GMS)</source>
<translation>Gruppenserver (GMS)</translation>
</message>
<message>
<source>The address of the server that keeps groups and their members.</source>
<translation>Die Adresse des Servers, der Gruppen und ihre Mitglieder verwaltet.</translation>
</message>
<message>
<source>Configuration server (CMS)</source>
<translation>Konfigurationsserver (CMS)</translation>
</message>
<message>
<source>The address of the server that keeps profiles and settings.</source>
<translation>Die Adresse des Servers, der Profile und Einstellungen verwaltet.</translation>
</message>
<message>
<source>Key server (KMS)</source>
<translation>Schlüsselserver (KMS)</translation>
</message>
<message>
<source>The address of the server that issues encryption keys.</source>
<translation>Die Adresse des Servers, der Schlüssel für die Verschlüsselung ausstellt.</translation>
</message>
<message>
<source>Secure tunnel</source>
<translation>Sicherer Tunnel</translation>
</message>
<message>
<source>How the two ends of the TLS connection prove who they are.</source>
<translation>Wie die beiden Enden der TLS-Verbindung ihre Identität nachweisen.</translation>
</message>
<message>
<source>Mutual authentication</source>
<translation>Gegenseitige Authentifizierung</translation>
</message>
<message>
<source>The device proves its identity too, with either a certificate or a pre-shared key.</source>
<translation>Auch das Gerät weist seine Identität nach, mit einem Zertifikat oder einem Pre-Shared Key.</translation>
</message>
<message>
<source>Certificate</source>
<translation>Zertifikat</translation>
</message>
<message>
<source>The X.509 certificate for mutual authentication. Leave it unset if a key is used.</source>
<translation>Das X.509-Zertifikat für die gegenseitige Authentifizierung. Lassen Sie es weg, wenn ein Schlüssel verwendet wird.</translation>
</message>
<message>
<source>Pre-shared key</source>
<translation>Pre-Shared Key</translation>
</message>
<message>
<source>The secret for mutual authentication. Leave it unset if a certificate is used.</source>
<translation>Das Geheimnis für die gegenseitige Authentifizierung. Lassen Sie es weg, wenn ein Zertifikat verwendet wird.</translation>
</message>
<message>
<source>Group subscription address</source>
<translation>Adresse für Gruppenabonnements</translation>
</message>
<message>
<source>The service identity at which the device subscribes to group changes without revealing identities.</source>
<translation>Die Dienstidentität, bei der das Gerät Gruppenänderungen abonniert, ohne Identitäten preiszugeben.</translation>
</message>
<message>
<source>Owner of new groups</source>
<translation>Eigentümer neuer Gruppen</translation>
</message>
<message>
<source>The identity under which the group server files groups that the device creates.</source>
<translation>Die Identität, unter der der Gruppenserver die vom Gerät angelegten Gruppen ablegt.</translation>
</message>
<message>
<source>Group documents address</source>
<translation>Adresse der Gruppendokumente</translation>
</message>
<message>
<source>The XCAP root: how the address of every document on the group server begins.</source>
<translation>Die XCAP-Wurzel: So beginnt die Adresse jedes Dokuments auf dem Gruppenserver.</translation>
</message>
<message>
<source>Configuration documents address</source>
<translation>Adresse der Konfigurationsdokumente</translation>
</message>
<message>
<source>The XCAP root: how the address of every document on the configuration server begins.</source>
<translation>Die XCAP-Wurzel: So beginnt die Adresse jedes Dokuments auf dem Konfigurationsserver.</translation>
</message>
<message>
<source>Integrity protection</source>
<translation>Integritätsschutz</translation>
</message>
<message>
<source>Signalling is signed, so that tampering shows.</source>
<translation>Die Signalisierung wird signiert, sodass Manipulationen auffallen.</translation>
</message>
<message>
<source>Confidentiality protection</source>
<translation>Vertraulichkeitsschutz</translation>
</message>
<message>
<source>Identities and other sensitive details in signalling are encrypted.</source>
<translation>Identitäten und andere sensible Angaben in der Signalisierung werden verschlüsselt.</translation>
</message>
<message>
<source>Push-to-talk service</source>
<translation>Push-to-Talk-Dienst</translation>
</message>
<message>
<source>How the device reaches the MCPTT server.</source>
<translation>Wie das Gerät den MCPTT-Server erreicht.</translation>
</message>
<message>
<source>Video service</source>
<translation>Videodienst</translation>
</message>
<message>
<source>How the device reaches the MCVideo server.</source>
<translation>Wie das Gerät den MCVideo-Server erreicht.</translation>
</message>
<message>
<source>Data service</source>
<translation>Datendienst</translation>
</message>
<message>
<source>How the device reaches the MCData server.</source>
<translation>Wie das Gerät den MCData-Server erreicht.</translation>
</message>
<message>
<source>Management services</source>
<translation>Verwaltungsdienste</translation>
</message>
<message>
<source>How the device reaches the group, configuration and key servers.</source>
<translation>Wie das Gerät Gruppen-, Konfigurations- und Schlüsselserver erreicht.</translation>
</message>
<message>
<source>Login service</source>
<translation>Anmeldedienst</translation>
</message>
<message>
<source>How the device reaches the identity server.</source>
<translation>Wie das Gerät den Identitätsserver erreicht.</translation>
</message>
<message>
<source>Data networks</source>
<translation>Datennetze</translation>
</message>
<message>
<source>How the device logs in to the data networks that its connections name.</source>
<translation>Wie sich das Gerät an den Datennetzen anmeldet, die in seinen Verbindungen genannt sind.</translation>
</message>
<message>
<source>Network name (APN or DNN)</source>
<translation>Netzname (APN oder DNN)</translation>
</message>
<message>
<source>The name of the data network, as the data connections give it.</source>
<translation>Der Name des Datennetzes, wie er in den Datenverbindungen steht.</translation>
</message>
<message>
<source>The address of the server that decides whether the device may use this data network.</source>
<translation>Die Adresse des Servers, der entscheidet, ob das Gerät dieses Datennetz nutzen darf.</translation>
</message>
<message>
<source>PAP login</source>
<translation>PAP-Anmeldung</translation>
</message>
<message>
<source>For a data network that asks for the password itself.</source>
<translation>Für ein Datennetz, das das Passwort selbst verlangt.</translation>
</message>
<message>
<source>CHAP login</source>
<translation>CHAP-Anmeldung</translation>
</message>
<message>
<source>For a data network that asks for proof of the password.</source>
<translation>Für ein Datennetz, das einen Nachweis des Passworts verlangt.</translation>
</message>
<message>
<source>Network slices</source>
<translation>Network Slices</translation>
</message>
<message>
<source>The 5G slices that the device should use, and how it logs in to them.</source>
<translation>Die 5G-Slices, die das Gerät nutzen soll, und wie es sich dort anmeldet.</translation>
</message>
<message>
<source>Off-network timers</source>
<translation>Timer im Direktbetrieb</translation>
</message>
<message>
<source>How long the device waits when it talks directly to other devices.</source>
<translation>Wie lange das Gerät wartet, wenn es direkt mit anderen Geräten kommuniziert.</translation>
</message>
<message>
<source>Wait for call announcement (TFG1)</source>
<translation>Warten auf Rufankündigung (TFG1)</translation>
</message>
<message>
<source>How long to listen for a group call in progress before starting a new one.</source>
<translation>Wie lange nach einem laufenden Gruppenruf gesucht wird, bevor ein neuer beginnt.</translation>
</message>
<message>
<source>ms</source>
<translation>ms</translation>
</message>
<message>
<source>Call announcement (TFG2)</source>
<translation>Rufankündigung (TFG2)</translation>
</message>
<message>
<source>The time between announcements that let other devices join a group call.</source>
<translation>Die Zeit zwischen den Ankündigungen, über die sich andere Geräte einem Gruppenruf zuschalten können.</translation>
</message>
<message>
<source>Call probe repeat (TFG3)</source>
<translation>Wiederholung der Rufsuche (TFG3)</translation>
</message>
<message>
<source>The time between probes that look for a group call in progress.</source>
<translation>Die Zeit zwischen den Suchanfragen nach einem laufenden Gruppenruf.</translation>
</message>
<message>
<source>Group call answer (TFG4)</source>
<translation>Gruppenrufannahme (TFG4)</translation>
</message>
<message>
<source>How long the user has to accept or reject an incoming group call.</source>
<translation>Wie viel Zeit der Benutzer hat, einen eingehenden Gruppenruf anzunehmen oder abzulehnen.</translation>
</message>
<message>
<source>Ignore call announcements (TFG5)</source>
<translation>Rufankündigungen ignorieren (TFG5)</translation>
</message>
<message>
<source>How long announcements of a group call that the user left or rejected stay hidden.</source>
<translation>Wie lange Ankündigungen eines Gruppenrufs, den der Benutzer verlassen oder abgelehnt hat, ausgeblendet bleiben.</translation>
</message>
<message>
<source>Emergency end repeat (TFG11)</source>
<translation>Wiederholung „Notfallende“ (TFG11)</translation>
</message>
<message>
<source>The time between messages that end a group's emergency.</source>
<translation>Die Zeit zwischen den Nachrichten, die den Notfallzustand einer Gruppe beenden.</translation>
</message>
<message>
<source>Imminent peril end repeat (TFG12)</source>
<translation>Wiederholung „Gefahrenende“ (TFG12)</translation>
</message>
<message>
<source>The time between messages that end a group's imminent peril.</source>
<translation>Die Zeit zwischen den Nachrichten, die den Gefahrenzustand einer Gruppe beenden.</translation>
</message>
<message>
<source>Emergency downgrade (TFG13)</source>
<translation>Notruf-Rückstufung (TFG13)</translation>
</message>
<message>
<source>After this long, an emergency group call falls back to normal priority by itself.</source>
<translation>Nach dieser Zeit fällt ein Gruppennotruf von selbst auf normale Priorität zurück.</translation>
</message>
<message>
<source>Imminent peril downgrade (TFG14)</source>
<translation>Gefahrenruf-Rückstufung (TFG14)</translation>
</message>
<message>
<source>After this long, an imminent peril call falls back to normal priority by itself.</source>
<translation>Nach dieser Zeit fällt ein Gefahrenruf von selbst auf normale Priorität zurück.</translation>
</message>
<message>
<source>Private call request repeat (TFP1)</source>
<translation>Wiederholung der Einzelrufanfrage (TFP1)</translation>
</message>
<message>
<source>The time between attempts to reach the other device.</source>
<translation>Die Zeit zwischen den Versuchen, das andere Gerät zu erreichen.</translation>
</message>
<message>
<source>Private call answer (TFP2)</source>
<translation>Einzelrufannahme (TFP2)</translation>
</message>
<message>
<source>How long to wait for the called user to respond.</source>
<translation>Wie lange auf die Antwort des gerufenen Benutzers gewartet wird.</translation>
</message>
<message>
<source>Private call release repeat (TFP3)</source>
<translation>Wiederholung des Einzelrufabbaus (TFP3)</translation>
</message>
<message>
<source>The time between messages that end a private call.</source>
<translation>Die Zeit zwischen den Nachrichten, die einen Einzelruf beenden.</translation>
</message>
<message>
<source>Private call accept repeat (TFP4)</source>
<translation>Wiederholung der Einzelrufannahme (TFP4)</translation>
</message>
<message>
<source>The time between messages that accept a private call.</source>
<translation>Die Zeit zwischen den Nachrichten, die einen Einzelruf annehmen.</translation>
</message>
<message>
<source>Private call release (TFP5)</source>
<translation>Einzelrufabbau (TFP5)</translation>
</message>
<message>
<source>After this long, the device ends a private call.</source>
<translation>Nach dieser Zeit beendet das Gerät einen Einzelruf.</translation>
</message>
<message>
<source>Private emergency cancel repeat (TFP6)</source>
<translation>Wiederholung der Einzelnotruf-Aufhebung (TFP6)</translation>
</message>
<message>
<source>The time between messages that cancel a private emergency call.</source>
<translation>Die Zeit zwischen den Nachrichten, die einen Einzelnotruf aufheben.</translation>
</message>
<message>
<source>Ended private call (TFP7)</source>
<translation>Beendeter Einzelruf (TFP7)</translation>
</message>
<message>
<source>How long to wait for late messages that belong to a call that has ended.</source>
<translation>Wie lange auf verspätete Nachrichten eines beendeten Rufs gewartet wird.</translation>
</message>
<message>
<source>Longest broadcast (TFB1)</source>
<translation>Max. Rundrufdauer (TFB1)</translation>
</message>
<message>
<source>After this long, the device ends a broadcast call.</source>
<translation>Nach dieser Zeit beendet das Gerät einen Rundruf.</translation>
</message>
<message>
<source>Broadcast repeat (TFB2)</source>
<translation>Rundrufwiederholung (TFB2)</translation>
</message>
<message>
<source>The time between announcements of a broadcast call.</source>
<translation>Die Zeit zwischen den Ankündigungen eines Rundrufs.</translation>
</message>
<message>
<source>Broadcast answer (TFB3)</source>
<translation>Rundrufannahme (TFB3)</translation>
</message>
<message>
<source>How long the user has to accept or reject an incoming broadcast call.</source>
<translation>Wie viel Zeit der Benutzer hat, einen eingehenden Rundruf anzunehmen oder abzulehnen.</translation>
</message>
<message>
<source>Floor request (T201)</source>
<translation>Sprechwunsch (T201)</translation>
</message>
<message>
<source>End of media (T203)</source>
<translation>Medienende (T203)</translation>
</message>
<message>
<source>Queue position request (T204)</source>
<translation>Abfrage der Warteposition (T204)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again for the place in the queue. Give whole seconds, 65 at most: the device gets the value in milliseconds.</source>
<translation>Wartezeit auf eine Antwort, bevor der Platz in der Warteschlange erneut abgefragt wird. Geben Sie ganze Sekunden an, höchstens 65: Das Gerät erhält den Wert in Millisekunden.</translation>
</message>
<message>
<source>Floor granted (T205)</source>
<translation>Sprechrecht erteilt (T205)</translation>
</message>
<message>
<source>How long to wait before telling a queued user again that they may talk. Give whole seconds, 65 at most: the device gets the value in milliseconds.</source>
<translation>Wartezeit, bevor einem wartenden Benutzer erneut mitgeteilt wird, dass er sprechen darf. Geben Sie ganze Sekunden an, höchstens 65: Das Gerät erhält den Wert in Millisekunden.</translation>
</message>
<message>
<source>Silence (T230)</source>
<translation>Stille (T230)</translation>
</message>
<message>
<source>How long a call may go on with nobody talking.</source>
<translation>Wie lange ein Ruf bestehen darf, ohne dass jemand spricht.</translation>
</message>
<message>
<source>Queued user's turn (T233)</source>
<translation>Wartender Benutzer an der Reihe (T233)</translation>
</message>
<message>
<source>Emergency alert (TFE1)</source>
<translation>Notfallalarm (TFE1)</translation>
</message>
<message>
<source>How long another user's alert stays active when it is no longer repeated.</source>
<translation>Wie lange der Alarm eines anderen Benutzers aktiv bleibt, wenn er nicht mehr wiederholt wird.</translation>
</message>
<message>
<source>Emergency alert repeat (TFE2)</source>
<translation>Wiederholung des Notfallalarms (TFE2)</translation>
</message>
<message>
<source>The time between repeats of this user's emergency alert.</source>
<translation>Die Zeit zwischen den Wiederholungen des Notfallalarms dieses Benutzers.</translation>
</message>
<message>
<source>Off-network counters</source>
<translation>Zähler im Direktbetrieb</translation>
</message>
<message>
<source>How often the device sends a message when it talks directly to other devices.</source>
<translation>Wie oft das Gerät eine Nachricht sendet, wenn es direkt mit anderen Geräten kommuniziert.</translation>
</message>
<message>
<source>Private call requests (CFP1)</source>
<translation>Einzelrufanfragen (CFP1)</translation>
</message>
<message>
<source>How often to try to reach the other device before giving up.</source>
<translation>Wie oft versucht wird, das andere Gerät zu erreichen, bevor aufgegeben wird.</translation>
</message>
<message>
<source>Private call releases (CFP3)</source>
<translation>Meldungen „Einzelrufabbau“ (CFP3)</translation>
</message>
<message>
<source>How often to send the message that ends a private call.</source>
<translation>Wie oft die Nachricht gesendet wird, die einen Einzelruf beendet.</translation>
</message>
<message>
<source>Private call accepts (CFP4)</source>
<translation>Einzelrufannahmen (CFP4)</translation>
</message>
<message>
<source>How often to send the message that accepts a private call.</source>
<translation>Wie oft die Nachricht gesendet wird, die einen Einzelruf annimmt.</translation>
</message>
<message>
<source>Private emergency cancels (CFP6)</source>
<translation>Einzelnotruf-Aufhebungen (CFP6)</translation>
</message>
<message>
<source>How often to send the message that cancels a private emergency call.</source>
<translation>Wie oft die Nachricht gesendet wird, die einen Einzelnotruf aufhebt.</translation>
</message>
<message>
<source>Emergency ends (CFG11)</source>
<translation>Meldungen „Notfallende“ (CFG11)</translation>
</message>
<message>
<source>How often to send the message that ends a group's emergency.</source>
<translation>Wie oft die Nachricht gesendet wird, die den Notfallzustand einer Gruppe beendet.</translation>
</message>
<message>
<source>Imminent peril ends (CFG12)</source>
<translation>Meldungen „Gefahrenende“ (CFG12)</translation>
</message>
<message>
<source>How often to send the message that ends a group's imminent peril.</source>
<translation>Wie oft die Nachricht gesendet wird, die den Gefahrenzustand einer Gruppe beendet.</translation>
</message>
<message>
<source>Floor requests (C201)</source>
<translation>Sprechwünsche (C201)</translation>
</message>
<message>
<source>How often to ask to talk when no answer comes.</source>
<translation>Wie oft das Sprechrecht angefordert wird, wenn keine Antwort kommt.</translation>
</message>
<message>
<source>Queue position requests (C204)</source>
<translation>Abfragen der Warteposition (C204)</translation>
</message>
<message>
<source>How often to ask for the place in the queue when no answer comes.</source>
<translation>Wie oft der Platz in der Warteschlange abgefragt wird, wenn keine Antwort kommt.</translation>
</message>
<message>
<source>Floor grants (C205)</source>
<translation>Sprechrechterteilungen (C205)</translation>
</message>
<message>
<source>How often to tell a queued user that they may talk.</source>
<translation>Wie oft einem wartenden Benutzer mitgeteilt wird, dass er sprechen darf.</translation>
</message>
<message>
<source>Protect transmission control</source>
<translation>Übertragungssteuerung schützen</translation>
</message>
<message>
<source>Secures the messages between servers about who may send video.</source>
<translation>Sichert die Nachrichten zwischen Servern darüber, wer Video senden darf.</translation>
</message>
<message>
<source>The time limit for a private video call made directly between radios.</source>
<translation>Das Zeitlimit für einen Video-Einzelruf direkt zwischen Funkgeräten.</translation>
</message>
<message>
<source>Sender priority levels</source>
<translation>Prioritätsstufen für Sender</translation>
</message>
<message>
<source>Private call video</source>
<translation>Video im Einzelruf</translation>
</message>
<message>
<source>The priority of the video itself in a private call.</source>
<translation>Die Priorität des Videos selbst in einem Einzelruf.</translation>
</message>
<message>
<source>Emergency private call video</source>
<translation>Video im Einzelnotruf</translation>
</message>
<message>
<source>The priority of the video itself in an emergency private call.</source>
<translation>Die Priorität des Videos selbst in einem Einzelnotruf.</translation>
</message>
<message>
<source>Private calls at once (Nc10)</source>
<translation>Gleichzeitige Einzelrufe (Nc10)</translation>
</message>
<message>
<source>How many private video calls the device may be in together.</source>
<translation>An wie vielen Video-Einzelrufen das Gerät gleichzeitig teilnehmen darf.</translation>
</message>
<message>
<source>Group calls at once (Nc4)</source>
<translation>Gleichzeitige Gruppenrufe (Nc4)</translation>
</message>
<message>
<source>Transmissions at once (Nc5)</source>
<translation>Gleichzeitige Übertragungen (Nc5)</translation>
</message>
<message>
<source>The users whom this user may call privately when there is no network.</source>
<translation>Die Benutzer, die dieser Benutzer per Einzelruf rufen darf, wenn kein Netz vorhanden ist.</translation>
</message>
<message>
<source>Ranks this user against others when receiving video.</source>
<translation>Der Rang dieses Benutzers gegenüber anderen beim Videoempfang.</translation>
</message>
<message>
<source>Simultaneous video streams</source>
<translation>Gleichzeitige Videostreams</translation>
</message>
<message>
<source>How many streams the user can receive at the same time.</source>
<translation>Wie viele Streams der Benutzer gleichzeitig empfangen kann.</translation>
</message>
<message>
<source>Callers' key management server</source>
<translation>Schlüsselverwaltungsserver der Anrufer</translation>
</message>
<message>
<source>Issues the keys of the callers who have no server of their own. An empty address means the one in the initial configuration.</source>
<translation>Stellt die Schlüssel der Anrufer aus, die keinen eigenen Server haben. Bei leerer Adresse gilt der Server aus der Erstkonfiguration.</translation>
</message>
<message>
<source>Watch through another device</source>
<translation>Über ein anderes Gerät zusehen</translation>
</message>
<message>
<source>Open another user's camera remotely, with no sign on their device.</source>
<translation>Die Kamera eines anderen Benutzers aus der Ferne einschalten, ohne Anzeige auf dessen Gerät.</translation>
</message>
<message>
<source>Let another user watch</source>
<translation>Anderen Benutzer zusehen lassen</translation>
</message>
<message>
<source>Open this device's camera to another user, with no sign on this device.</source>
<translation>Die Kamera dieses Geräts für einen anderen Benutzer einschalten, ohne Anzeige auf diesem Gerät.</translation>
</message>
<message>
<source>Applies to</source>
<translation>Gilt für</translation>
</message>
<message>
<source>The rule applies to a user who matches any line here.</source>
<translation>Die Regel gilt für einen Benutzer, auf den mindestens eine dieser Zeilen zutrifft.</translation>
</message>
<message>
<source>Single users</source>
<translation>Einzelne Benutzer</translation>
</message>
<message>
<source>Users to whom the rule applies.</source>
<translation>Benutzer, für die die Regel gilt.</translation>
</message>
<message>
<source>The identity of one user.</source>
<translation>Die Identität eines Benutzers.</translation>
</message>
<message>
<source>Whole domains</source>
<translation>Ganze Domains</translation>
</message>
<message>
<source>Everyone in a domain, or everyone at all, apart from the exceptions.</source>
<translation>Alle in einer Domain oder überhaupt alle, abgesehen von den Ausnahmen.</translation>
</message>
<message>
<source>Leave it unset to match users of any domain.</source>
<translation>Ohne Angabe sind Benutzer jeder Domain gemeint.</translation>
</message>
<message>
<source>Exceptions</source>
<translation>Ausnahmen</translation>
</message>
<message>
<source>Users and domains that are left out.</source>
<translation>Benutzer und Domains, die ausgenommen sind.</translation>
</message>
<message>
<source>Users of this domain are left out.</source>
<translation>Benutzer dieser Domain sind ausgenommen.</translation>
</message>
<message>
<source>This user is left out.</source>
<translation>Dieser Benutzer ist ausgenommen.</translation>
</message>
<message>
<source>Valid between</source>
<translation>Gültigkeitszeitraum</translation>
</message>
<message>
<source>A handset cannot hold dates. It gets the permissions that apply when it is pushed.</source>
<translation>Ein Endgerät kann keine Datumsangaben speichern. Es erhält die Berechtigungen, die beim Aufspielen gelten.</translation>
</message>
<message>
<source>From</source>
<translation>Von</translation>
</message>
<message>
<source>The start of a period, such as 2030-01-31T08:00:00Z.</source>
<translation>Der Beginn eines Zeitraums, z. B. 2030-01-31T08:00:00Z.</translation>
</message>
<message>
<source>Until</source>
<translation>Bis</translation>
</message>
<message>
<source>The end of that period.</source>
<translation>Das Ende dieses Zeitraums.</translation>
</message>
<message>
<source>Polygon</source>
<translation>Polygon</translation>
</message>
<message>
<source>An area that has straight sides.</source>
<translation>Ein Gebiet mit geraden Seiten.</translation>
</message>
<message>
<source>Arc</source>
<translation>Kreisbogen</translation>
</message>
<message>
<source>An area that is a circle or a sector of a circle.</source>
<translation>Ein Gebiet, das ein Kreis oder ein Kreissektor ist.</translation>
</message>
<message>
<source>Speed</source>
<translation>Geschwindigkeit</translation>
</message>
<message>
<source>Counts only while the user moves at a speed in this range.</source>
<translation>Zählt nur, solange sich der Benutzer mit einer Geschwindigkeit in diesem Bereich bewegt.</translation>
</message>
<message>
<source>Lowest speed</source>
<translation>Min. Geschwindigkeit</translation>
</message>
<message>
<source>The start of the range.</source>
<translation>Der Anfang des Bereichs.</translation>
</message>
<message>
<source>km/h</source>
<translation>km/h</translation>
</message>
<message>
<source>Highest speed</source>
<translation>Max. Geschwindigkeit</translation>
</message>
<message>
<source>The end of the range.</source>
<translation>Das Ende des Bereichs.</translation>
</message>
<message>
<source>Direction</source>
<translation>Richtung</translation>
</message>
<message>
<source>Counts only while the user moves in a direction in this range, clockwise from north.</source>
<translation>Zählt nur, solange sich der Benutzer in eine Richtung in diesem Bereich bewegt, im Uhrzeigersinn von Norden.</translation>
</message>
<message>
<source>First direction</source>
<translation>Richtung von</translation>
</message>
<message>
<source>°</source>
<translation>°</translation>
</message>
<message>
<source>Last direction</source>
<translation>Richtung bis</translation>
</message>
<message>
<source>On entering</source>
<translation>Beim Betreten</translation>
</message>
<message>
<source>Coming into any of these areas counts.</source>
<translation>Das Betreten eines dieser Gebiete zählt.</translation>
</message>
<message>
<source>On leaving</source>
<translation>Beim Verlassen</translation>
</message>
<message>
<source>Going out of any of these areas counts.</source>
<translation>Das Verlassen eines dieser Gebiete zählt.</translation>
</message>
<message>
<source>Lists of places</source>
<translation>Ortslisten</translation>
</message>
<message>
<source>One list is enough. The rule needs any of these places, together with any of its aliases.</source>
<translation>Eine Liste genügt. Die Regel verlangt einen dieser Orte zusammen mit einem ihrer Aliasse.</translation>
</message>
<message>
<source>Lists of aliases</source>
<translation>Aliaslisten</translation>
</message>
<message>
<source>One list is enough. The rule needs any of these aliases, together with any of its places.</source>
<translation>Eine Liste genügt. Die Regel verlangt einen dieser Aliasse zusammen mit einem ihrer Orte.</translation>
</message>
<message>
<source>The rule counts while the user holds one of these.</source>
<translation>Die Regel zählt, solange der Benutzer einen davon führt.</translation>
</message>
<message>
<source>Rules for joining</source>
<translation>Regeln für den Beitritt</translation>
</message>
<message>
<source>The device joins the group by itself when any of these is met.</source>
<translation>Das Gerät tritt der Gruppe von selbst bei, wenn eine dieser Regeln erfüllt ist.</translation>
</message>
<message>
<source>Rules for leaving</source>
<translation>Regeln für das Verlassen</translation>
</message>
<message>
<source>The device leaves the group by itself when any of these is met.</source>
<translation>Das Gerät verlässt die Gruppe von selbst, wenn eine dieser Regeln erfüllt ist.</translation>
</message>
<message>
<source>Must stay while a rule is met</source>
<translation>Muss bei erfüllter Regel bleiben</translation>
</message>
<message>
<source>The user cannot leave the group while a rule for joining it is met.</source>
<translation>Der Benutzer kann die Gruppe nicht verlassen, solange eine Regel für den Beitritt erfüllt ist.</translation>
</message>
<message>
<source>Where to activate</source>
<translation>Alias annehmen</translation>
</message>
<message>
<source>Where the device activates the alias by itself.</source>
<translation>Wo das Gerät den Alias von selbst aktiviert.</translation>
</message>
<message>
<source>Where to deactivate</source>
<translation>Alias ablegen</translation>
</message>
<message>
<source>Where the device deactivates the alias by itself.</source>
<translation>Wo das Gerät den Alias von selbst deaktiviert.</translation>
</message>
<message>
<source>Must keep the alias there</source>
<translation>Muss den Alias dort behalten</translation>
</message>
<message>
<source>The user cannot give the alias up while in a place that activates it.</source>
<translation>Der Benutzer kann den Alias nicht ablegen, solange er an einem Ort ist, der ihn aktiviert.</translation>
</message>
<message>
<source>The address at which others reach this user in this service.</source>
<translation>Die Adresse, unter der andere diesen Benutzer in diesem Dienst erreichen.</translation>
</message>
<message>
<source>The user's name, for those who read this profile. The device does not get it.</source>
<translation>Der Name des Benutzers, für die Leser dieses Profils. Das Gerät erhält ihn nicht.</translation>
</message>
<message>
<source>Aliases</source>
<translation>Aliasse</translation>
</message>
<message>
<source>Other names for the user, such as a call sign.</source>
<translation>Weitere Namen des Benutzers, z. B. ein Funkrufname.</translation>
</message>
<message>
<source>The address of the group, such as sip:dispatch@example.org.</source>
<translation>Die Adresse der Gruppe, z. B. sip:dispatch@example.org.</translation>
</message>
<message>
<source>What people see in place of the address.</source>
<translation>Was anstelle der Adresse angezeigt wird.</translation>
</message>
<message>
<source>The address of the user, such as sip:control@example.org.</source>
<translation>Die Adresse des Benutzers, z. B. sip:control@example.org.</translation>
</message>
<message>
<source>Where the device reaches this server, usually starting with https://.</source>
<translation>Wo das Gerät diesen Server erreicht; beginnt meist mit https://.</translation>
</message>
<message>
<source>Groups joined automatically</source>
<translation>Gruppen mit automatischem Beitritt</translation>
</message>
<message>
<source>The user joins these at login without choosing them.</source>
<translation>Diesen Gruppen tritt der Benutzer bei der Anmeldung bei, ohne sie auszuwählen.</translation>
</message>
<message>
<source>Users whose group can be changed</source>
<translation>Benutzer, deren Gruppe geändert werden kann</translation>
</message>
<message>
<source>This user may remotely change which group these users have selected.</source>
<translation>Dieser Benutzer darf aus der Ferne ändern, welche Gruppe diese Benutzer ausgewählt haben.</translation>
</message>
<message>
<source>Which group</source>
<translation>Welche Gruppe</translation>
</message>
<message>
<source>Whether the group given here is always used (DedicatedGroup), or only when none is selected (UseCurrentlySelectedGroup).</source>
<translation>Ob die hier angegebene Gruppe immer gilt (DedicatedGroup) oder nur, wenn keine gewählt ist (UseCurrentlySelectedGroup).</translation>
</message>
<message>
<source>Which user</source>
<translation>Welcher Benutzer</translation>
</message>
<message>
<source>Whether the user given here is always called (UsePreConfigured), or the caller chooses (LocallyDetermined).</source>
<translation>Ob immer der hier angegebene Benutzer gerufen wird (UsePreConfigured) oder der Rufende wählt (LocallyDetermined).</translation>
</message>
<message>
<source>Start emergency group calls</source>
<translation>Gruppennotrufe absetzen</translation>
</message>
<message>
<source>Without this, the user cannot call a group at emergency priority.</source>
<translation>Ohne diese Berechtigung kann der Benutzer keine Gruppe mit Notfallpriorität rufen.</translation>
</message>
<message>
<source>Start emergency private calls</source>
<translation>Einzelnotrufe absetzen</translation>
</message>
<message>
<source>Without this, the user cannot call one person at emergency priority.</source>
<translation>Ohne diese Berechtigung kann der Benutzer keine Einzelperson mit Notfallpriorität rufen.</translation>
</message>
<message>
<source>Start imminent-peril calls</source>
<translation>Gefahrenrufe absetzen</translation>
</message>
<message>
<source>Without this, the user cannot make the priority call that warns a group of danger.</source>
<translation>Ohne diese Berechtigung kann der Benutzer nicht den Vorrangruf absetzen, der eine Gruppe vor Gefahr warnt.</translation>
</message>
<message>
<source>Cancel a group's emergency</source>
<translation>Notfallzustand einer Gruppe aufheben</translation>
</message>
<message>
<source>Return an emergency group call to normal priority.</source>
<translation>Einen Gruppennotruf auf normale Priorität zurückstufen.</translation>
</message>
<message>
<source>Cancel a private call's emergency</source>
<translation>Notfallzustand eines Einzelrufs aufheben</translation>
</message>
<message>
<source>Return an emergency private call to normal priority.</source>
<translation>Einen Einzelnotruf auf normale Priorität zurückstufen.</translation>
</message>
<message>
<source>Return an imminent-peril call to normal priority.</source>
<translation>Einen Gefahrenruf auf normale Priorität zurückstufen.</translation>
</message>
<message>
<source>Make private calls</source>
<translation>Einzelrufe starten</translation>
</message>
<message>
<source>Call one person from the contact list.</source>
<translation>Eine Person aus der Kontaktliste rufen.</translation>
</message>
<message>
<source>Call anyone privately</source>
<translation>Einzelrufe an beliebige Benutzer</translation>
</message>
<message>
<source>Private calls are not limited to the contact list.</source>
<translation>Einzelrufe sind nicht auf die Kontaktliste beschränkt.</translation>
</message>
<message>
<source>Receive private calls</source>
<translation>Einzelrufe empfangen</translation>
</message>
<message>
<source>Without this, the server rejects private calls to this user.</source>
<translation>Ohne diese Berechtigung weist der Server Einzelrufe an diesen Benutzer ab.</translation>
</message>
<message>
<source>Make calls that ring</source>
<translation>Rufe mit manueller Annahme starten</translation>
</message>
<message>
<source>The private call starts when the other person accepts it.</source>
<translation>Der Einzelruf beginnt, wenn die andere Person ihn annimmt.</translation>
</message>
<message>
<source>Make calls that connect at once</source>
<translation>Rufe mit automatischer Annahme starten</translation>
</message>
<message>
<source>The private call starts without the other person having to accept it.</source>
<translation>Der Einzelruf beginnt, ohne dass die andere Person ihn annehmen muss.</translation>
</message>
<message>
<source>Force an automatic answer</source>
<translation>Automatische Annahme erzwingen</translation>
</message>
<message>
<source>Connect a private call even if the other device is set to ring.</source>
<translation>Einen Einzelruf durchschalten, auch wenn das andere Gerät auf Klingeln eingestellt ist.</translation>
</message>
<message>
<source>Withhold why a call failed</source>
<translation>Grund für gescheiterten Ruf verbergen</translation>
</message>
<message>
<source>Keep the reason for a failed private call from the caller.</source>
<translation>Dem Rufenden nicht mitteilen, warum ein Einzelruf gescheitert ist.</translation>
</message>
<message>
<source>Encrypt private calls</source>
<translation>Einzelrufe verschlüsseln</translation>
</message>
<message>
<source>Protect the media against eavesdropping and tampering, with or without a network.</source>
<translation>Die Medien gegen Abhören und Manipulation schützen, mit oder ohne Netz.</translation>
</message>
<message>
<source>Check who can take a call</source>
<translation>Erreichbarkeit prüfen</translation>
</message>
<message>
<source>Ask whether another user is available for a private call.</source>
<translation>Abfragen, ob ein anderer Benutzer für einen Einzelruf erreichbar ist.</translation>
</message>
<message>
<source>Raise an off-network call to emergency</source>
<translation>Im Direktbetrieb zum Notruf hochstufen</translation>
</message>
<message>
<source>Give a running direct-mode group call emergency priority.</source>
<translation>Einem laufenden Gruppenruf im Direktbetrieb Notfallpriorität geben.</translation>
</message>
<message>
<source>Cut off a transmission</source>
<translation>Übertragung abbrechen</translation>
</message>
<message>
<source>Take the permission to transmit away from another participant.</source>
<translation>Einem anderen Teilnehmer das Senderecht entziehen.</translation>
</message>
<message>
<source>See others' functional aliases</source>
<translation>Funktionale Aliasse anderer sehen</translation>
</message>
<message>
<source>Ask which functional aliases another user holds.</source>
<translation>Abfragen, welche funktionalen Aliasse ein anderer Benutzer führt.</translation>
</message>
<message>
<source>Take over a functional alias</source>
<translation>Funktionalen Alias übernehmen</translation>
</message>
<message>
<source>Take on an alias that another user holds, who then loses it.</source>
<translation>Einen Alias von einem anderen Benutzer übernehmen, der ihn dadurch verliert.</translation>
</message>
<message>
<source>Tie an alias to a group</source>
<translation>Alias an eine Gruppe binden</translation>
</message>
<message>
<source>Choose which functional alias the user appears under in a group.</source>
<translation>Wählen, unter welchem funktionalen Alias der Benutzer in einer Gruppe erscheint.</translation>
</message>
<message>
<source>Send ad hoc emergency alerts</source>
<translation>Ad-hoc-Notfallalarme senden</translation>
</message>
<message>
<source>Raise the alarm to users who are picked at that moment, such as those nearby.</source>
<translation>Benutzer alarmieren, die in diesem Moment ausgewählt werden, z. B. die in der Nähe.</translation>
</message>
<message>
<source>Cancel ad hoc emergency alerts</source>
<translation>Ad-hoc-Notfallalarme aufheben</translation>
</message>
<message>
<source>Clear such an alert after it has been raised.</source>
<translation>Einen solchen Alarm aufheben, nachdem er ausgelöst wurde.</translation>
</message>
<message>
<source>See who got an ad hoc alert</source>
<translation>Empfänger eines Ad-hoc-Alarms sehen</translation>
</message>
<message>
<source>Receive the list of the users whom the alert reached.</source>
<translation>Die Liste der Benutzer erhalten, die der Alarm erreicht hat.</translation>
</message>
<message>
<source>Call those who got an ad hoc alert</source>
<translation>Empfänger eines Ad-hoc-Alarms rufen</translation>
</message>
<message>
<source>Start a group call with the users whom the alert reached.</source>
<translation>Einen Gruppenruf mit den Benutzern starten, die der Alarm erreicht hat.</translation>
</message>
<message>
<source>Start ad hoc group calls</source>
<translation>Ad-hoc-Gruppenrufe starten</translation>
</message>
<message>
<source>Call several users at once who have no group together.</source>
<translation>Mehrere Benutzer zugleich rufen, die keine gemeinsame Gruppe haben.</translation>
</message>
<message>
<source>Take part in ad hoc group calls</source>
<translation>An Ad-hoc-Gruppenrufen teilnehmen</translation>
</message>
<message>
<source>Without this, the user is left out of such calls.</source>
<translation>Ohne diese Berechtigung bleibt der Benutzer von solchen Rufen ausgeschlossen.</translation>
</message>
<message>
<source>Start ad hoc emergency calls</source>
<translation>Ad-hoc-Notrufe absetzen</translation>
</message>
<message>
<source>Start an ad hoc group call at emergency priority.</source>
<translation>Einen Ad-hoc-Gruppenruf mit Notfallpriorität starten.</translation>
</message>
<message>
<source>Start ad hoc imminent-peril calls</source>
<translation>Ad-hoc-Gefahrenrufe absetzen</translation>
</message>
<message>
<source>Start an ad hoc group call that warns of danger.</source>
<translation>Einen Ad-hoc-Gruppenruf starten, der vor Gefahr warnt.</translation>
</message>
<message>
<source>See who is in an ad hoc call</source>
<translation>Teilnehmer eines Ad-hoc-Rufs sehen</translation>
</message>
<message>
<source>Receive the list of the call's participants.</source>
<translation>Die Teilnehmerliste des Rufs erhalten.</translation>
</message>
<message>
<source>Change who is in an ad hoc call</source>
<translation>Teilnehmer eines Ad-hoc-Rufs ändern</translation>
</message>
<message>
<source>Add users to a running call, or remove them.</source>
<translation>Benutzer zu einem laufenden Ruf hinzufügen oder daraus entfernen.</translation>
</message>
<message>
<source>The domain name of the organisation that these settings are for.</source>
<translation>Der Domainname der Organisation, für die diese Einstellungen gelten.</translation>
</message>
<message>
<source>Shortest alias (N3)</source>
<translation>Min. Aliaslänge (N3)</translation>
</message>
<message>
<source>An administrator may not give a user a name shorter than this.</source>
<translation>Ein Administrator darf einem Benutzer keinen kürzeren Namen geben.</translation>
</message>
<message>
<source>characters</source>
<translation>Zeichen</translation>
</message>
<message>
<source>Broadcast groups</source>
<translation>Rundrufgruppen</translation>
</message>
<message>
<source>One-way calls that reach many groups or users at once.</source>
<translation>Einwegrufe, die viele Gruppen oder Benutzer zugleich erreichen.</translation>
</message>
<message>
<source>Levels of groups</source>
<translation>Gruppenebenen</translation>
</message>
<message>
<source>How many tiers a broadcast to groups can have, such as station, district and region.</source>
<translation>Wie viele Ebenen ein Rundruf an Gruppen haben kann, z. B. Wache, Kreis und Region.</translation>
</message>
<message>
<source>Levels of users</source>
<translation>Benutzerebenen</translation>
</message>
<message>
<source>How many tiers a broadcast to users can have.</source>
<translation>Wie viele Ebenen ein Rundruf an Benutzer haben kann.</translation>
</message>
<message>
<source>Encrypt signalling</source>
<translation>Signalisierung verschlüsseln</translation>
</message>
<message>
<source>Hides identities and other sensitive details in the messages between radio and server.</source>
<translation>Verbirgt Identitäten und andere sensible Angaben in den Nachrichten zwischen Funkgerät und Server.</translation>
</message>
<message>
<source>Sign signalling</source>
<translation>Signalisierung signieren</translation>
</message>
<message>
<source>Lets radio and server notice a message that was altered on the way.</source>
<translation>Damit erkennen Funkgerät und Server, wenn eine Nachricht unterwegs verändert wurde.</translation>
</message>
<message>
<source>Protect signalling</source>
<translation>Signalisierung schützen</translation>
</message>
<message>
<source>Secures the set-up messages that one server passes to another.</source>
<translation>Sichert die Nachrichten zum Verbindungsaufbau, die ein Server an einen anderen weitergibt.</translation>
</message>
<message>
<source>Priority scheme</source>
<translation>Prioritätsschema</translation>
</message>
<message>
<source>With mcpttp a call may displace a lower one; with mcpttq it queues ahead of it.</source>
<translation>Mit mcpttp darf ein Ruf einen niedrigeren verdrängen; mit mcpttq wird er vor ihm eingereiht.</translation>
</message>
<message>
<source>Priority level</source>
<translation>Prioritätsstufe</translation>
</message>
<message>
<source>A higher level wins when the network is busy. Agree it with the network operator.</source>
<translation>Bei ausgelastetem Netz hat die höhere Stufe Vorrang. Stimmen Sie sie mit dem Netzbetreiber ab.</translation>
</message>
<message>
<source>The address at which whoever holds the duty is reached.</source>
<translation>Die Adresse, unter der der jeweilige Inhaber der Aufgabe erreichbar ist.</translation>
</message>
<message>
<source>Holders at once</source>
<translation>Gleichzeitige Inhaber</translation>
</message>
<message>
<source>How many users may hold this alias at the same time.</source>
<translation>Wie viele Benutzer diesen Alias gleichzeitig führen dürfen.</translation>
</message>
<message>
<source>Allow takeover</source>
<translation>Übernahme erlauben</translation>
</message>
<message>
<source>Another user may take the alias from someone who holds it.</source>
<translation>Ein anderer Benutzer darf den Alias vom aktuellen Inhaber übernehmen.</translation>
</message>
<message>
<source>Permitted users</source>
<translation>Berechtigte Benutzer</translation>
</message>
<message>
<source>The users who may take on this alias.</source>
<translation>Die Benutzer, die diesen Alias annehmen dürfen.</translation>
</message>
<message>
<source>Display name</source>
<translation>Anzeigename</translation>
</message>
<message>
<source>The name that is shown in place of the identity.</source>
<translation>Der Name, der anstelle der Identität angezeigt wird.</translation>
</message>
<message>
<source>Allow ad hoc group calls</source>
<translation>Ad-hoc-Gruppenrufe erlauben</translation>
</message>
<message>
<source>Users may call several others at once who have no group together.</source>
<translation>Benutzer dürfen mehrere andere zugleich rufen, die keine gemeinsame Gruppe haben.</translation>
</message>
<message>
<source>An ad hoc group call ends after this much silence.</source>
<translation>Ein Ad-hoc-Gruppenruf endet nach so langer Stille.</translation>
</message>
<message>
<source>The time limit for an ad hoc group call.</source>
<translation>Das Zeitlimit für einen Ad-hoc-Gruppenruf.</translation>
</message>
<message>
<source>Private emergency timeout</source>
<translation>Zeitlimit für Einzelnotruf</translation>
</message>
<message>
<source>After this time an emergency private call loses its emergency status.</source>
<translation>Nach dieser Zeit verliert ein Einzelnotruf seinen Notfallstatus.</translation>
</message>
<message>
<source>Group emergency time limit</source>
<translation>Zeitlimit für Gruppennotruf</translation>
</message>
<message>
<source>How long an emergency call on a group may last.</source>
<translation>Wie lange ein Notruf in einer Gruppe dauern darf.</translation>
</message>
<message>
<source>A private call ends after this much silence.</source>
<translation>Ein Einzelruf endet nach so langer Stille.</translation>
</message>
<message>
<source>Longest push-to-talk call</source>
<translation>Max. Dauer eines Push-to-Talk-Rufs</translation>
</message>
<message>
<source>The time limit for a private call in which the users take turns to talk.</source>
<translation>Das Zeitlimit für einen Einzelruf, in dem die Benutzer abwechselnd sprechen.</translation>
</message>
<message>
<source>Longest transmission</source>
<translation>Max. Sendedauer</translation>
</message>
<message>
<source>How long a user may talk in one go, in a group or private call.</source>
<translation>Wie lange ein Benutzer in einem Gruppen- oder Einzelruf am Stück sprechen darf.</translation>
</message>
<message>
<source>Warning before cut-off</source>
<translation>Warnung vor Abbruch</translation>
</message>
<message>
<source>How long before that limit the talker is warned.</source>
<translation>Wie lange vor diesem Limit der Sprecher gewarnt wird.</translation>
</message>
<message>
<source>Single devices</source>
<translation>Einzelne Geräte</translation>
</message>
<message>
<source>The instance ID of each device, such as urn:gsma:imei:35209900-176148-0.</source>
<translation>Die Instanz-ID jedes Geräts, z. B. urn:gsma:imei:35209900-176148-0.</translation>
</message>
<message>
<source>Devices by model</source>
<translation>Geräte nach Modell</translation>
</message>
<message>
<source>With no serial number or range, every device of the model is included.</source>
<translation>Ohne Seriennummer oder Bereich sind alle Geräte des Modells eingeschlossen.</translation>
</message>
<message>
<source>Model code (TAC)</source>
<translation>Modellcode (TAC)</translation>
</message>
<message>
<source>The start of the IMEI, which is the same for all devices of a model.</source>
<translation>Der Anfang der IMEI, der bei allen Geräten eines Modells gleich ist.</translation>
</message>
<message>
<source>Serial numbers</source>
<translation>Seriennummern</translation>
</message>
<message>
<source>The part of the IMEI between the model code and the last digit.</source>
<translation>Der Teil der IMEI zwischen Modellcode und letzter Ziffer.</translation>
</message>
<message>
<source>Serial number ranges</source>
<translation>Seriennummernbereiche</translation>
</message>
<message>
<source>Runs of consecutive devices, such as one delivery.</source>
<translation>Fortlaufend nummerierte Geräte, z. B. eine Lieferung.</translation>
</message>
<message>
<source>First serial number</source>
<translation>Erste Seriennummer</translation>
</message>
<message>
<source>The device with this number is included.</source>
<translation>Das Gerät mit dieser Nummer ist eingeschlossen.</translation>
</message>
<message>
<source>Last serial number</source>
<translation>Letzte Seriennummer</translation>
</message>
<message>
<source>Prefer IPv6</source>
<translation>IPv6 bevorzugen</translation>
</message>
<message>
<source>A device that has both kinds of address uses IPv6 if this is on, and IPv4 if it is off.</source>
<translation>Ein Gerät mit beiden Adressarten nutzt IPv6, wenn dies eingeschaltet ist, sonst IPv4.</translation>
</message>
<message>
<source>Act as a relay</source>
<translation>Als Relais arbeiten</translation>
</message>
<message>
<source>The device may link nearby devices that have no coverage to the network.</source>
<translation>Das Gerät darf Geräte in der Nähe, die keine Netzversorgung haben, an das Netz anbinden.</translation>
</message>
<message>
<source>a host name or a URL</source>
<translation>ein Hostname oder eine URL</translation>
</message>
<message>
<source>MCData service configuration</source>
<translation>MCData-Dienstkonfiguration</translation>
</message>
<message>
<source>6 hexadecimal digits</source>
<translation>6 Hexadezimalziffern</translation>
</message>
<message>
<source>MCData UE configuration</source>
<translation>MCData-UE-Konfiguration</translation>
</message>
<message>
<source>12 hexadecimal digits</source>
<translation>12 Hexadezimalziffern</translation>
</message>
<message>
<source>the user's on-network groups</source>
<translation>die Gruppen des Benutzers im Netzbetrieb</translation>
</message>
<message>
<source>an IPv4 address or network, such as 192.0.2.0/24</source>
<translation>eine IPv4-Adresse oder ein IPv4-Netz, z. B. 192.0.2.0/24</translation>
</message>
<message>
<source>an IPv6 address or network, such as 2001:db8::/32</source>
<translation>eine IPv6-Adresse oder ein IPv6-Netz, z. B. 2001:db8::/32</translation>
</message>
<message>
<source>MCData user profile</source>
<translation>MCData-Benutzerprofil</translation>
</message>
<message>
<source>The lowest number goes first, so emergencies would rank below normal calls</source>
<translation>Die kleinste Zahl hat Vorrang, daher stünden Notfälle hinter normalen Rufen zurück</translation>
</message>
<message>
<source>MCPTT service configuration</source>
<translation>MCPTT-Dienstkonfiguration</translation>
</message>
<message>
<source>MCPTT UE configuration</source>
<translation>MCPTT-UE-Konfiguration</translation>
</message>
<message>
<source>MCPTT user profile</source>
<translation>MCPTT-Benutzerprofil</translation>
</message>
<message>
<source>an SDP encoding name without a clock rate, such as AMR-WB</source>
<translation>ein SDP-Kodierungsname ohne Taktrate, z. B. AMR-WB</translation>
</message>
<message>
<source>an IPv4 address from 224.0.0.0 to 239.255.255.255, or an IPv6 address in ff00::/8</source>
<translation>eine IPv4-Adresse von 224.0.0.0 bis 239.255.255.255 oder eine IPv6-Adresse in ff00::/8</translation>
</message>
<message>
<source>IPv6 in lower case, with no leading zeros, and with :: for a run of zeros</source>
<translation>IPv6 in Kleinbuchstaben, ohne führende Nullen und mit :: für eine Folge von Nullen</translation>
</message>
<message>
<source>an IPv4 address, since the group's IP version is IPv4</source>
<translation>eine IPv4-Adresse, da die IP-Version der Gruppe IPv4 ist</translation>
</message>
<message>
<source>an IPv6 address, since the group's IP version is IPv6</source>
<translation>eine IPv6-Adresse, da die IP-Version der Gruppe IPv6 ist</translation>
</message>
<message>
<source>hexadecimal 15 to 1A, 37 to 3D or 5A to 5D (PQI 21 to 26, 55 to 61 or 90 to 93)</source>
<translation>hexadezimal 15 bis 1A, 37 bis 3D oder 5A bis 5D (PQI 21 bis 26, 55 bis 61 oder 90 bis 93)</translation>
</message>
<message>
<source>a list of sizes in pixels, such as 1280x720,640x480</source>
<translation>eine Liste von Größen in Pixeln, z. B. 1280x720,640x480</translation>
</message>
<message>
<source>a list of numbers, such as 30,15</source>
<translation>eine Liste von Zahlen, z. B. 30,15</translation>
</message>
<message>
<source>MCS group</source>
<translation>MCS-Gruppe</translation>
</message>
<message>
<source>5 or 6 digits: the country code, then the network code</source>
<translation>5 oder 6 Ziffern: der Ländercode, dann der Netzcode</translation>
</message>
<message>
<source>an access point name: letters, digits and hyphens, in parts joined by dots, and 99 characters at most</source>
<translation>ein Zugangspunktname: Buchstaben, Ziffern und Bindestriche, in durch Punkte getrennten Teilen, höchstens 99 Zeichen</translation>
</message>
<message>
<source>a slice type from 0 to 255, then a colon and the slice differentiator if there is one, such as 1:00002A</source>
<translation>ein Slice-Typ von 0 bis 255, dann gegebenenfalls ein Doppelpunkt und der Slice Differentiator, z. B. 1:00002A</translation>
</message>
<message>
<source>UE initial configuration</source>
<translation>UE-Erstkonfiguration</translation>
</message>
<message>
<source>MCVideo service configuration</source>
<translation>MCVideo-Dienstkonfiguration</translation>
</message>
<message>
<source>MCVideo UE configuration</source>
<translation>MCVideo-UE-Konfiguration</translation>
</message>
<message>
<source>Normal, since the MO cannot hold an encrypted coordinate</source>
<translation>Normal, da das MO keine verschlüsselte Koordinate aufnehmen kann</translation>
</message>
<message>
<source>a number that is not encrypted</source>
<translation>eine unverschlüsselte Zahl</translation>
</message>
<message>
<source>MCVideo user profile</source>
<translation>MCVideo-Benutzerprofil</translation>
</message>
<message>
<source>urn:gsma:imei: and then 8, 6 and 1 digits joined by hyphens, or urn:uuid: and then a UUID</source>
<translation>urn:gsma:imei: gefolgt von 8, 6 und 1 Ziffern, durch Bindestriche verbunden, oder urn:uuid: gefolgt von einer UUID</translation>
</message>
<message>
<source>8 digits</source>
<translation>8 Ziffern</translation>
</message>
<message>
<source>6 digits</source>
<translation>6 Ziffern</translation>
</message>
<message>
<source>It says whose document this is. The MO has no leaf for it.</source>
<translation>Gibt an, wem dieses Dokument gehört. Das MO hat kein Blatt dafür.</translation>
</message>
<message>
<source>TS 24.484 gives these on-network settings no MO leaf. They are for the server, and for a UE that fetches the document online.</source>
<translation>TS 24.484 sieht für diese Einstellungen des Netzbetriebs kein MO-Blatt vor. Sie sind für den Server und für ein UE bestimmt, das das Dokument online abruft.</translation>
</message>
<message>
<source>Says whose document this is; the MO has no leaf for it</source>
<translation>Gibt an, wem dieses Dokument gehört; das MO hat kein Blatt dafür</translation>
</message>
<message>
<source>Says where the document is filed on a server; the MO has no leaf for it</source>
<translation>Gibt an, wo das Dokument auf einem Server abgelegt ist; das MO hat kein Blatt dafür</translation>
</message>
<message>
<source>Says which UE a server made this copy for; the MO has no leaf for it</source>
<translation>Gibt an, für welches UE ein Server diese Kopie erstellt hat; das MO hat kein Blatt dafür</translation>
</message>
<message>
<source>Chooses the UEs that get the document; the standard keeps it from the UE</source>
<translation>Wählt die UEs aus, die das Dokument erhalten; laut Standard erhält das UE diese Angabe nicht</translation>
</message>
<message>
<source>Room for later releases, which the schema requires even when it is empty</source>
<translation>Platz für spätere Releases, den das Schema auch dann verlangt, wenn er leer ist</translation>
</message>
<message>
<source>It only tells elements apart.</source>
<translation>Dient nur zur Unterscheidung von Elementen.</translation>
</message>
<message>
<source>The MO does not say which language a text is in.</source>
<translation>Das MO gibt nicht an, in welcher Sprache ein Text verfasst ist.</translation>
</message>
<message>
<source>The ID has 48 bits and an int holds 32, so it stays in hexadecimal digits.</source>
<translation>Die ID hat 48 Bit, ein int fasst nur 32, daher bleibt sie in Hexadezimalziffern.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 10.3.2.7 keeps it out of the MO.</source>
<translation>Gibt an, wem dieses Profil gehört. Laut Abschnitt 10.3.2.7 gehört es nicht ins MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 10.3.2.7 keeps it out of the MO.</source>
<translation>Dient nur zur Unterscheidung von Elementen. Laut Abschnitt 10.3.2.7 gehört es nicht ins MO.</translation>
</message>
<message>
<source>The MO has no leaf for the target of an emergency or imminent-peril communication.</source>
<translation>Das MO hat kein Blatt für das Ziel einer Kommunikation im Notfall oder bei drohender Gefahr.</translation>
</message>
<message>
<source>The MO takes the target of a group alert from GroupEmergencyAlert.</source>
<translation>Das MO übernimmt das Ziel eines Gruppenalarms aus GroupEmergencyAlert.</translation>
</message>
<message>
<source>It has a meaning only on the target of an emergency call or alert.</source>
<translation>Hat nur beim Ziel eines Notrufs oder Notfallalarms eine Bedeutung.</translation>
</message>
<message>
<source>The MO has no leaf for the user's own name.</source>
<translation>Das MO hat kein Blatt für den eigenen Namen des Benutzers.</translation>
</message>
<message>
<source>The MO has no leaf for a server's name.</source>
<translation>Das MO hat kein Blatt für den Namen eines Servers.</translation>
</message>
<message>
<source>It only tells rules apart.</source>
<translation>Dient nur zur Unterscheidung von Regeln.</translation>
</message>
<message>
<source>They decide which rules apply. The MO holds only the resulting permissions.</source>
<translation>Sie bestimmen, welche Regeln gelten. Das MO enthält nur die daraus folgenden Berechtigungen.</translation>
</message>
<message>
<source>User profiles define no transformations.</source>
<translation>Benutzerprofile definieren keine Transformationen.</translation>
</message>
<message>
<source>Clause 10.3.2.7 keeps this permission out of the MO.</source>
<translation>Laut Abschnitt 10.3.2.7 gehört diese Berechtigung nicht ins MO.</translation>
</message>
<message>
<source>The MO has no leaf for this permission.</source>
<translation>Das MO hat kein Blatt für diese Berechtigung.</translation>
</message>
<message>
<source>The MO has no leaf for this limit.</source>
<translation>Das MO hat kein Blatt für dieses Limit.</translation>
</message>
<message>
<source>The MO has no leaf for the user's priority.</source>
<translation>Das MO hat kein Blatt für die Priorität des Benutzers.</translation>
</message>
<message>
<source>The MO has no leaves for partner systems.</source>
<translation>Das MO hat keine Blätter für Partnersysteme.</translation>
</message>
<message>
<source>The MO holds only the ID and the key server of a user who may make contact.</source>
<translation>Das MO enthält nur die ID und den Schlüsselserver eines Benutzers, der Kontakt aufnehmen darf.</translation>
</message>
<message>
<source>The MO has no leaf for the name of an alias in a rule.</source>
<translation>Das MO hat kein Blatt für den Namen eines Alias in einer Regel.</translation>
</message>
<message>
<source>Clause 8.4.2.6 says to ignore it off the network.</source>
<translation>Laut Abschnitt 8.4.2.6 ist dies im Direktbetrieb zu ignorieren.</translation>
</message>
<message>
<source>The value is a group URI, which an int cannot hold.</source>
<translation>Der Wert ist eine Gruppen-URI, die ein int nicht aufnehmen kann.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 8.3.2.7 keeps it out of the MO.</source>
<translation>Gibt an, wem dieses Profil gehört. Laut Abschnitt 8.3.2.7 gehört es nicht ins MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 8.3.2.7 keeps it out of the MO.</source>
<translation>Dient nur zur Unterscheidung von Elementen. Laut Abschnitt 8.3.2.7 gehört es nicht ins MO.</translation>
</message>
<message>
<source>A group has no meaning as the target of a private call. It belongs under MCPTT-group-call.</source>
<translation>Eine Gruppe ergibt als Ziel eines Einzelrufs keinen Sinn. Sie gehört unter MCPTT-group-call.</translation>
</message>
<message>
<source>A user has no meaning as the target of a group call. It belongs under PrivateCall.</source>
<translation>Ein Benutzer ergibt als Ziel eines Gruppenrufs keinen Sinn. Er gehört unter PrivateCall.</translation>
</message>
<message>
<source>Clause 8.3.2.7 keeps this permission out of the MO.</source>
<translation>Laut Abschnitt 8.3.2.7 gehört diese Berechtigung nicht ins MO.</translation>
</message>
<message>
<source>The MCPTT server applies this limit, and clause 8.3.2.7 names no leaf for it.</source>
<translation>Der MCPTT-Server setzt dieses Limit durch, und Abschnitt 8.3.2.7 nennt kein Blatt dafür.</translation>
</message>
<message>
<source>The MCPTT server transfers and forwards calls. Clause 8.3.2.7 keeps this out of the MO.</source>
<translation>Rufe werden vom MCPTT-Server übergeben und umgeleitet. Laut Abschnitt 8.3.2.7 gehört dies nicht ins MO.</translation>
</message>
<message>
<source>The MO has no node for partner systems.</source>
<translation>Das MO hat keinen Knoten für Partnersysteme.</translation>
</message>
<message>
<source>The list applies only on the network, where a ProSe ID has no meaning.</source>
<translation>Die Liste gilt nur im Netzbetrieb, wo eine ProSe-ID keine Bedeutung hat.</translation>
</message>
<message>
<source>The MO has no leaf for a name in this list.</source>
<translation>Das MO hat kein Blatt für einen Namen in dieser Liste.</translation>
</message>
<message>
<source>Only tells the rules apart.</source>
<translation>Dient nur zur Unterscheidung der Regeln.</translation>
</message>
<message>
<source>Decides whose permissions a rule sets. The UE gets the outcome.</source>
<translation>Bestimmt, wessen Berechtigungen eine Regel setzt. Das UE erhält das Ergebnis.</translation>
</message>
<message>
<source>TS 24.481 defines no transformations.</source>
<translation>TS 24.481 definiert keine Transformationen.</translation>
</message>
<message>
<source>The MO holds a name without its language.</source>
<translation>Das MO enthält einen Namen ohne dessen Sprache.</translation>
</message>
<message>
<source>The standard gives this node the format of a leaf, although it has a child.</source>
<translation>Der Standard gibt diesem Knoten das Format eines Blatts, obwohl er einen untergeordneten Knoten hat.</translation>
</message>
<message>
<source>The MO has no list of slices for each mobile network, only one for all of them.</source>
<translation>Das MO hat keine Slice-Liste je Mobilfunknetz, nur eine für alle.</translation>
</message>
<message>
<source>The standard puts Credentials below SNSSAI, which is a leaf and can have no children.</source>
<translation>Der Standard ordnet Credentials unter SNSSAI ein, das ein Blatt ist und keine untergeordneten Knoten haben kann.</translation>
</message>
<message>
<source>The MO no longer has this leaf. The device takes the hang time of the group, or that of private calls, instead.</source>
<translation>Das MO hat dieses Blatt nicht mehr. Das Gerät verwendet stattdessen die Haltezeit der Gruppe oder die für Einzelrufe.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 9.3.2.7 keeps it out of the MO.</source>
<translation>Gibt an, wem dieses Profil gehört. Laut Abschnitt 9.3.2.7 gehört es nicht ins MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 9.3.2.7 keeps it out of the MO.</source>
<translation>Dient nur zur Unterscheidung von Elementen. Laut Abschnitt 9.3.2.7 gehört es nicht ins MO.</translation>
</message>
<message>
<source>A group has no meaning as the target of a private call. It belongs under MCVideo-group-call.</source>
<translation>Eine Gruppe ergibt als Ziel eines Einzelrufs keinen Sinn. Sie gehört unter MCVideo-group-call.</translation>
</message>
<message>
<source>Clause 9.3.2.7 keeps this permission out of the MO.</source>
<translation>Laut Abschnitt 9.3.2.7 gehört diese Berechtigung nicht ins MO.</translation>
</message>
<message>
<source>Clause 9.3.2.1 lists this permission, but 9.3.2.7 names no leaf for it.</source>
<translation>Abschnitt 9.3.2.1 führt diese Berechtigung auf, aber 9.3.2.7 nennt kein Blatt dafür.</translation>
</message>
<message>
<source>Only clause 9.3.2.6 speaks of it, and no leaf is named for it.</source>
<translation>Nur Abschnitt 9.3.2.6 erwähnt es, und es wird kein Blatt dafür genannt.</translation>
</message>
<message>
<source>The MO holds only coordinates that are not encrypted.</source>
<translation>Das MO enthält nur unverschlüsselte Koordinaten.</translation>
</message>
<message>
<source>The MO has no leaf for the height of a point.</source>
<translation>Das MO hat kein Blatt für die Höhe eines Punkts.</translation>
</message>
<message>
<source>For handsets built to Release 14</source>
<translation>Für Endgeräte gemäß Release 14</translation>
</message>
<message>
<source>The device ID %1 is no IMEI, and no factory account has it. Register the handset's account with Push &gt; Account and QR code &gt; It came with an account</source>
<translation>Die Geräte-ID %1 ist keine IMEI und gehört zu keinem Werkskonto. Registrieren Sie das Konto des Endgeräts mit Aufspielen &gt; Konto und QR-Code &gt; Werkskonto</translation>
</message>
<message>
<source>The handset does not tell its IMEI. Connect it by another link</source>
<translation>Das Endgerät nennt seine IMEI nicht. Schließen Sie es über eine andere Verbindung an</translation>
</message>
<message>
<source>The signer is not trusted yet. Ask the administrator for their key, which they find in Workspace &gt; Keys and accounts. If it is the same, add it in File &gt; Trusted signers: %1</source>
<translation>Der Unterzeichner gilt noch nicht als vertrauenswürdig. Fragen Sie den Administrator nach seinem Schlüssel, den er unter Arbeitsbereich &gt; Schlüssel und Konten findet. Stimmt er überein, fügen Sie ihn unter Datei &gt; Vertrauenswürdige Unterzeichner hinzu: %1</translation>
</message>
<message>
<source>Give the server's XCAP root URI as the CMS address</source>
<translation>Geben Sie die XCAP-Wurzel-URI des Servers als CMS-Adresse an</translation>
</message>
<message>
<source>%1 has no TLS. Use https, or tick "Without TLS"</source>
<translation>%1 hat kein TLS. Verwenden Sie https, oder aktivieren Sie „Ohne TLS“</translation>
</message>
<message>
<source>This is not a workspace: it has no workspace.toml. Open another folder, or make one with File &gt; Set up a new service</source>
<translation>Dies ist kein Arbeitsbereich: workspace.toml fehlt. Öffnen Sie einen anderen Ordner, oder legen Sie mit Datei &gt; Neuen Dienst einrichten einen an</translation>
</message>
<message>
<source>needs workspace format 2. Take it out, choose Workspace &gt; Upgrade the workspace, and put it back</source>
<translation>braucht das Arbeitsbereichsformat 2. Nehmen Sie es heraus, wählen Sie Arbeitsbereich &gt; Arbeitsbereich umstellen und fügen Sie es wieder ein</translation>
</message>
<message>
<source>[handsets] takes effect only in workspace format 2, after Workspace &gt; Upgrade the workspace</source>
<translation>[handsets] wirkt erst im Arbeitsbereichsformat 2, nach Arbeitsbereich &gt; Arbeitsbereich umstellen</translation>
</message>
<message>
<source>Cannot listen on %1 (%2). The address must be one of this computer's; if the port is in use, stop the other program</source>
<translation>Auf %1 können keine Verbindungen angenommen werden (%2). Die Adresse muss zu diesem Computer gehören; ist der Port belegt, beenden Sie das andere Programm</translation>
</message>
<message>
<source>IMEI %1 has no snapshot %2. Choose a session on the History tab of the Push page</source>
<translation>Die IMEI %1 hat keinen Snapshot %2. Wählen Sie eine Sitzung im Reiter „Verlauf“ der Seite „Aufspielen“</translation>
</message>
<message>
<source>The keys on this computer have been retired. Restore the newest backup with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>Die Schlüssel auf diesem Computer wurden stillgelegt. Stellen Sie die neueste Sicherung mit Arbeitsbereich &gt; Schlüssel und Konten &gt; Schlüssel wiederherstellen wieder her</translation>
</message>
<message>
<source>The bundle holds no certificate for TLS. Ask the administrator for one with accounts for an https URL, or tick "Without TLS"</source>
<translation>Das Paket enthält kein Zertifikat für TLS. Bitten Sie den Administrator um eines mit Konten für eine https-URL, oder aktivieren Sie „Ohne TLS“</translation>
</message>
<message>
<source>The CA can now also vouch for %1. A handset that calls there needs the CA certificate again, from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>Die CA kann jetzt auch %1 beglaubigen. Ein Endgerät, das diese Adresse aufruft, braucht das CA-Zertifikat erneut, aus Aufspielen &gt; Konto und QR-Code &gt; Als Datei speichern</translation>
</message>
<message>
<source>The keys are damaged. Put a backup in their place with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>Die Schlüssel sind beschädigt. Ersetzen Sie sie mit Arbeitsbereich &gt; Schlüssel und Konten &gt; Schlüssel wiederherstellen durch eine Sicherung</translation>
</message>
<message>
<source>%1 holds a placeholder, which only a handset's row in the fleet can fill</source>
<translation>%1 enthält einen Platzhalter, den nur die Zeile eines Endgeräts in der Flotte füllen kann</translation>
</message>
<message>
<source>This is not a signer's key. The administrator finds it in Workspace &gt; Keys and accounts</source>
<translation>Dies ist kein Schlüssel eines Unterzeichners. Der Administrator findet ihn unter Arbeitsbereich &gt; Schlüssel und Konten</translation>
</message>
<message>
<source>%1 is not a leaf of %2</source>
<translation>%1 ist kein Blatt von %2</translation>
</message>
<message>
<source>More handsets have such a fault here, each with a value of its own. Select a person on the page People and handsets to see theirs</source>
<translation>Weitere Endgeräte haben hier einen solchen Fehler, jedes mit einem eigenen Wert. Wählen Sie auf der Seite „Personen und Geräte“ eine Person, um ihren zu sehen</translation>
</message>
<message>
<source>There is no such token. Workspace &gt; Tokens lists them</source>
<translation>Dieses Token gibt es nicht. Arbeitsbereich &gt; Token listet sie auf</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Add %1 with People and handsets &gt; Add a person</source>
<translation>Die IMEI %1 gehört nicht zur Flotte. Fügen Sie %1 mit Personen und Geräte &gt; Person hinzufügen hinzu</translation>
</message>
<message>
<source>With their role this person loses their own profiles, and the groups and the emergency group in them. Give these again on the Talk groups page</source>
<translation>Mit der Rolle verliert diese Person ihre eigenen Profile samt den Gruppen und der Notrufgruppe darin. Weisen Sie diese auf der Seite „Sprechgruppen“ neu zu</translation>
</message>
<message>
<source>The sheets %1 all list handsets, and those of a sheet that is left out would be removed. Choose which sheets to read</source>
<translation>Die Tabellenblätter %1 enthalten alle Endgeräte, und die eines ausgelassenen Tabellenblatts würden entfernt. Wählen Sie, welche gelesen werden sollen</translation>
</message>
<message>
<source>%1 handset(s) were last seen with an old account: %2. Whoever has that can still configure them, and without the old key you cannot replace it in a push. Install a new account in each by hand. Or take the old key back from an older backup with Workspace &gt; Keys and accounts &gt; Restore the keys, tick "Restore all the same", and push</source>
<translation>%1 Endgerät(e) wurden zuletzt mit einem alten Konto gesehen: %2. Wer dieses hat, kann sie weiter konfigurieren, und ohne den alten Schlüssel kann das Aufspielen es nicht ersetzen. Installieren Sie in jedem von Hand ein neues Konto. Oder holen Sie den alten Schlüssel mit Arbeitsbereich &gt; Schlüssel und Konten &gt; Schlüssel wiederherstellen aus einer älteren Sicherung zurück, aktivieren Sie dabei „Trotzdem wiederherstellen“, und spielen Sie auf</translation>
</message>
<message>
<source>If that is lost, For all &gt; New accounts for all handsets retires the missing key</source>
<translation>Ist diese verloren, legt Für alle &gt; Neue Konten für alle Endgeräte den fehlenden Schlüssel still</translation>
</message>
<message>
<source>%1 handset(s) have a factory account, which stays as it is: %2. Select each in Workspace &gt; Keys and accounts, and choose "New account"</source>
<translation>%1 Endgerät(e) haben ein Werkskonto, das unverändert bleibt: %2. Markieren Sie jedes unter Arbeitsbereich &gt; Schlüssel und Konten, und wählen Sie „Neues Konto“</translation>
</message>
<message>
<source>%1 has the role %2. Choose which role its people become</source>
<translation>%1 hat die Rolle %2. Wählen Sie, welche Rolle die Personen dieser Rolle erhalten</translation>
</message>
<message>
<source>Several groups are called %1. Name one by its ID</source>
<translation>Mehrere Gruppen heißen %1. Geben Sie eine mit ihrer ID an</translation>
</message>
<message>
<source>There is no group %1. The Talk groups page shows them</source>
<translation>Es gibt keine Gruppe %1. Die Seite „Sprechgruppen“ zeigt die Gruppen</translation>
</message>
<message>
<source>In workspace format 1 a group's members cannot come from the fleet. Choose Workspace &gt; Upgrade the workspace first</source>
<translation>Im Arbeitsbereichsformat 1 können die Mitglieder einer Gruppe nicht aus der Flotte kommen. Wählen Sie zuerst Arbeitsbereich &gt; Arbeitsbereich umstellen</translation>
</message>
<message>
<source>and more</source>
<translation>und weitere</translation>
</message>
<message>
<source>This file exists already. Choose another folder, or remove the file first</source>
<translation>Diese Datei existiert bereits. Wählen Sie einen anderen Ordner, oder entfernen Sie zuerst die Datei</translation>
</message>
<message>
<source>If the handset keeps its MOs elsewhere, set their root in a device model. Workspace &gt; Device models &gt; Probe a handset finds them</source>
<translation>Falls das Endgerät seine MOs anderswo ablegt, setzen Sie ihre Wurzel in einem Gerätemodell. Arbeitsbereich &gt; Gerätemodelle &gt; Endgerät erkunden findet sie</translation>
</message>
<message>
<source>The members are written out, so a new colleague must be added here too. With Workspace &gt; Take members from the fleet, the fleet gives them</source>
<translation>Die Mitglieder sind einzeln aufgeführt, daher müssen neue Kollegen auch hier hinzugefügt werden. Mit Arbeitsbereich &gt; Mitglieder aus der Flotte nehmen liefert die Flotte sie</translation>
</message>
<message>
<source>The text is neither UTF-8 nor Windows-1252. Save it as "CSV UTF-8"</source>
<translation>Der Text ist weder UTF-8 noch Windows-1252. Speichern Sie ihn als „CSV UTF-8“</translation>
</message>
<message>
<source>The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as "CSV UTF-8"</source>
<translation>Der Text ist kein UTF-8 und wurde als Windows-1252 gelesen. Sehen Namen falsch aus, speichern Sie ihn als „CSV UTF-8“</translation>
</message>
<message>
<source>%1 is not an http or https URL</source>
<translation>%1 ist keine http- oder https-URL</translation>
</message>
<message>
<source>This is not a history file from Push &gt; History &gt; Export</source>
<translation>Dies ist keine Verlaufsdatei aus Aufspielen &gt; Verlauf &gt; Exportieren</translation>
</message>
<message>
<source>These are another workspace's keys. To take them, tick "Restore all the same"</source>
<translation>Dies sind die Schlüssel eines anderen Arbeitsbereichs. Um sie zu übernehmen, aktivieren Sie „Trotzdem wiederherstellen“</translation>
</message>
<message>
<source>The keys that were here cannot be read, and are kept as keys-replaced-*.json. Accounts that were ended or retired after this backup may be admitted again: check them in Workspace &gt; Keys and accounts. %1</source>
<translation>Die bisherigen Schlüssel sind nicht lesbar und werden als keys-replaced-*.json aufbewahrt. Konten, die nach dieser Sicherung beendet oder stillgelegt wurden, sind womöglich wieder zugelassen: Prüfen Sie sie unter Arbeitsbereich &gt; Schlüssel und Konten. %1</translation>
</message>
<message>
<source>Accounts that were retired are admitted again. Push to the handsets that have them, and then choose Workspace &gt; Keys and accounts &gt; For all &gt; Retire the old accounts again</source>
<translation>Stillgelegte Konten werden wieder zugelassen. Spielen Sie auf die Endgeräte auf, die sie haben, und wählen Sie dann erneut Arbeitsbereich &gt; Schlüssel und Konten &gt; Für alle &gt; Alte Konten stilllegen</translation>
</message>
<message>
<source>This backup's master keys have since been retired. Restore a newer one. If there is none, tick "Restore all the same" to put them back in force</source>
<translation>Die Hauptschlüssel dieser Sicherung wurden inzwischen stillgelegt. Stellen Sie eine neuere wieder her. Gibt es keine, aktivieren Sie „Trotzdem wiederherstellen“, um sie wieder in Kraft zu setzen</translation>
</message>
<message>
<source>This backup's signing key or CA has since been replaced. Restore a newer one. If there is none, tick "Restore all the same" to make a new key or CA</source>
<translation>Der Signaturschlüssel oder die CA dieser Sicherung wurde inzwischen ersetzt. Stellen Sie eine neuere wieder her. Gibt es keine, aktivieren Sie „Trotzdem wiederherstellen“, um einen neuen Schlüssel oder eine neue CA zu erzeugen</translation>
</message>
<message>
<source>A new signing key or CA was made in place of the retired one. Give technicians the signer's key from Workspace &gt; Keys and accounts. Give handsets the CA certificate from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>Der stillgelegte Signaturschlüssel oder die CA wurde neu erzeugt. Geben Sie Technikern den Schlüssel des Unterzeichners aus Arbeitsbereich &gt; Schlüssel und Konten. Geben Sie den Endgeräten das CA-Zertifikat aus Aufspielen &gt; Konto und QR-Code &gt; Als Datei speichern</translation>
</message>
<message>
<source>This is a backup of keys that this computer does not have. Choose another name; Workspace &gt; Keys and accounts &gt; Restore the keys takes them from it</source>
<translation>Dies ist eine Sicherung von Schlüsseln, die dieser Computer nicht hat. Wählen Sie einen anderen Namen; Arbeitsbereich &gt; Schlüssel und Konten &gt; Schlüssel wiederherstellen übernimmt sie daraus</translation>
</message>
<message>
<source>This workspace's keys are not on this computer, and new ones would fit no handset. Put them in with Workspace &gt; Keys and accounts &gt; Restore the keys. If they are lost for good, delete this file; every handset then needs a new account</source>
<translation>Die Schlüssel dieses Arbeitsbereichs sind nicht auf diesem Computer, und neue würden zu keinem Endgerät passen. Übernehmen Sie sie mit Arbeitsbereich &gt; Schlüssel und Konten &gt; Schlüssel wiederherstellen. Sind sie endgültig verloren, löschen Sie diese Datei; jedes Endgerät braucht dann ein neues Konto</translation>
</message>
<message>
<source>The workspace has a newer key than this computer, which cannot reach the handsets that use it. Restore the newest backup with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>Der Arbeitsbereich hat einen neueren Schlüssel als dieser Computer, der deshalb die Endgeräte mit diesem Schlüssel nicht erreicht. Stellen Sie die neueste Sicherung mit Arbeitsbereich &gt; Schlüssel und Konten &gt; Schlüssel wiederherstellen wieder her</translation>
</message>
<message>
<source>The keys have no backup as they are now, and losing them would lock handsets out. Back them up with Workspace &gt; Keys and accounts &gt; Back up the keys</source>
<translation>Vom jetzigen Stand der Schlüssel gibt es keine Sicherung, und ihr Verlust würde Endgeräte aussperren. Sichern Sie sie mit Arbeitsbereich &gt; Schlüssel und Konten &gt; Schlüssel sichern</translation>
</message>
<message>
<source>This person has profiles of their own here. The Talk groups page and renaming change them along with their role's; edits by hand to the role do not</source>
<translation>Diese Person hat hier eigene Profile. Die Seite „Sprechgruppen“ und das Umbenennen ändern sie zusammen mit denen ihrer Rolle; Änderungen von Hand an der Rolle tun das nicht</translation>
</message>
<message>
<source>Its documents have errors, so it cannot be written. Select its person on the page People and handsets to see them</source>
<translation>Seine Dokumente haben Fehler, daher lässt es sich nicht beschreiben. Wählen Sie seine Person auf der Seite „Personen und Geräte“, um sie zu sehen</translation>
</message>
<message>
<source>DM accounts hold passwords, so the bundle must be encrypted. Give it a passphrase</source>
<translation>DM-Konten enthalten Passwörter, daher muss das Paket verschlüsselt werden. Geben Sie ihm eine Passphrase</translation>
</message>
<message>
<source>The bundle would hold a pre-shared key or a password, so it must be encrypted. Give it a passphrase</source>
<translation>Das Paket enthielte einen Pre-Shared Key oder ein Passwort und muss daher verschlüsselt werden. Geben Sie ihm eine Passphrase</translation>
</message>
<message>
<source>%1 is the group that this profile's emergencies go to. First choose "Emergency target" for another group on the Talk groups page</source>
<translation>%1 ist die Gruppe, an die die Notrufe dieses Profils gehen. Wählen Sie zuerst auf der Seite „Sprechgruppen“ für eine andere Gruppe „Notrufziel“</translation>
</message>
<message>
<source>There is no such port. Plug the handset in; the Link list on the Push page shows the ports</source>
<translation>Diesen Port gibt es nicht. Schließen Sie das Endgerät an; die Liste „Verbindung“ auf der Seite „Aufspielen“ zeigt die Ports</translation>
</message>
<message>
<source>The port is busy. Close the program that uses it; if that is ModemManager, wait a moment, or keep it off this device as the manual's page "Connecting a UE" describes</source>
<translation>Der Port ist belegt. Schließen Sie das Programm, das ihn verwendet; ist es ModemManager, warten Sie kurz oder halten Sie ihn von diesem Gerät fern, wie es die Handbuchseite „Connecting a UE“ beschreibt</translation>
</message>
<message>
<source>Give it the CA certificate from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>Geben Sie ihm das CA-Zertifikat aus Aufspielen &gt; Konto und QR-Code &gt; Als Datei speichern</translation>
</message>
<message>
<source>It called without TLS. If the URL in its account starts with http:, give it a new account, or tick "Without TLS"</source>
<translation>Es hat sich ohne TLS gemeldet. Falls die URL in seinem Konto mit http: beginnt, geben Sie ihm ein neues Konto, oder aktivieren Sie „Ohne TLS“</translation>
</message>
<message>
<source>The workspace and the server have different changes, and neither was overwritten. Choose which to keep under "If both sides changed" in Workspace &gt; Pull from the online CMS</source>
<translation>Arbeitsbereich und Server haben unterschiedliche Änderungen, und keine Seite wurde überschrieben. Wählen Sie in Arbeitsbereich &gt; Vom Online-CMS abrufen unter „Bei Änderungen auf beiden Seiten“, welche gelten soll</translation>
</message>
<message>
<source>The device model %1 keeps %2 from the handset. Give it its place in the model, or take the ability out of the profile</source>
<translation>Das Gerätemodell %1 hält %2 vom Endgerät fern. Geben Sie dem Wert im Modell seinen Platz, oder nehmen Sie die Fähigkeit aus dem Profil</translation>
</message>
<message>
<source>%1 holds something other than the handset's settings</source>
<translation>%1 enthält etwas anderes als die Einstellungen des Endgeräts</translation>
</message>
<message>
<source>The handset's settings hold only the value of its own user.</source>
<translation>Die Einstellungen des Endgeräts enthalten nur den Wert für seinen eigenen Benutzer.</translation>
</message>
<message>
<source>TS 24.483 has no place for it, so it is only left out of the extra settings (Ext)</source>
<translation>TS 24.483 hat keinen Platz dafür, daher wird es lediglich in den Zusatzeinstellungen (Ext) ausgelassen</translation>
</message>
<message>
<source>The setting %1 says no by being absent.</source>
<translation>Bei der Einstellung %1 bedeutet das Fehlen „Nein“.</translation>
</message>
<message>
<source>The setting %1 holds one value, and takes the first.</source>
<translation>Die Einstellung %1 fasst nur einen Wert und übernimmt den ersten.</translation>
</message>
<message>
<source>%1 would go to the setting %2, which already has another value</source>
<translation>%1 käme in die Einstellung %2, die bereits einen anderen Wert hat</translation>
</message>
<message>
<source>The handset would get more than %1 settings, which take long to push and may not fit. %2</source>
<translation>Das Endgerät erhielte mehr als %1 Einstellungen, deren Aufspielen lange dauert und die vielleicht nicht hineinpassen. %2</translation>
</message>
<message>
<source>Settings deleted, and read back as gone: %1.</source>
<translation>Einstellungen gelöscht und als entfernt bestätigt: %1.</translation>
</message>
<message>
<source>Settings written: %1, deleted: %2.</source>
<translation>Einstellungen geschrieben: %1, gelöscht: %2.</translation>
</message>
<message>
<source>Listening at %1, but the accounts of %2 device(s) name %3. Those handsets will call there, and not here</source>
<translation>Erreichbar unter %1, aber die Konten von %2 Gerät(en) nennen %3. Diese Endgeräte melden sich dort und nicht hier</translation>
</message>
<message>
<source>This is an OMA DM server. A handset sends its messages here with POST</source>
<translation>Dies ist ein OMA-DM-Server. Ein Endgerät sendet seine Nachrichten per POST hierher</translation>
</message>
<message>
<source>A list has the format node and ends in &lt;x&gt;, and a single setting has another format</source>
<translation>Eine Liste hat das Format node und endet auf &lt;x&gt;; eine einzelne Einstellung hat ein anderes Format</translation>
</message>
<message>
<source>Write the setting %1 in full: %2</source>
<translation>Schreiben Sie die Einstellung %1 vollständig aus: %2</translation>
</message>
<message>
<source>%1 is not a setting of %2</source>
<translation>%1 ist keine Einstellung von %2</translation>
</message>
<message>
<source>The device model has no such setting.</source>
<translation>Das Gerätemodell hat keine solche Einstellung.</translation>
</message>
<message>
<source>%1 is a single setting and cannot have the format node</source>
<translation>%1 ist eine einzelne Einstellung und kann nicht das Format node haben</translation>
</message>
<message>
<source>%1 is a single setting, so %2 cannot lie below it</source>
<translation>%1 ist eine einzelne Einstellung, daher kann %2 nicht darunter liegen</translation>
</message>
<message>
<source>The handset holds %1 settings, for which it now gets no document. A push empties them</source>
<translation>Das Endgerät enthält Einstellungen für %1, für die es jetzt kein Dokument erhält. Das Aufspielen leert sie</translation>
</message>
<message>
<source>The handset holds %1 settings, for which it now gets no document. A push keeps them as they are, since an online server may have written them. To remove them, clear the handset first</source>
<translation>Das Endgerät enthält Einstellungen für %1, für die es jetzt kein Dokument erhält. Das Aufspielen lässt sie unverändert, da ein Online-Server sie geschrieben haben kann. Um sie zu entfernen, leeren Sie zuerst das Endgerät</translation>
</message>
<message>
<source>Writing many settings at once, as the device model asks, failed, so plain commands were used. %1</source>
<translation>Das Schreiben vieler Einstellungen auf einmal, wie es das Gerätemodell verlangt, ist fehlgeschlagen, daher wurden einfache Befehle verwendet. %1</translation>
</message>
<message>
<source>%1 more settings are wrong</source>
<translation>%1 weitere Einstellungen sind falsch</translation>
</message>
<message>
<source>This file was not made for the device model %1, which has no %2. A file of handset settings is taken as it is, and not converted</source>
<translation>Diese Datei wurde nicht für das Gerätemodell %1 erstellt, das kein %2 hat. Eine Datei mit Geräteeinstellungen wird unverändert übernommen und nicht umgewandelt</translation>
</message>
<message>
<source>This file of handset settings holds no MCS settings</source>
<translation>Diese Datei mit Geräteeinstellungen enthält keine MCS-Einstellungen</translation>
</message>
<message>
<source>%1 is a second set of %2 settings</source>
<translation>%1 ist ein zweiter Satz von Einstellungen für %2</translation>
</message>
<message>
<source>Both a document and a file of handset settings give the %1 settings</source>
<translation>Sowohl ein Dokument als auch eine Datei mit Geräteeinstellungen liefern die Einstellungen für %1</translation>
</message>
<message>
<source>%1 does not have the identifier of a TS 24.483 set of settings, and was taken for %2</source>
<translation>%1 hat nicht die Kennung eines Einstellungssatzes nach TS 24.483 und wurde als %2 gedeutet</translation>
</message>
<message>
<source>This DDF holds no MCS settings: no part of it has the identifier or the contents of a TS 24.483 set of settings</source>
<translation>Diese DDF enthält keine MCS-Einstellungen: Kein Teil davon hat die Kennung oder den Inhalt eines Einstellungssatzes nach TS 24.483</translation>
</message>
<message>
<source>%1 is %2, but its place on the handset, %3, holds %4</source>
<translation>%1 ist %2, doch für den zugehörigen Platz auf dem Endgerät, %3, ist zulässig: %4</translation>
</message>
<message>
<source>%1 is %2, but the handset gets %3, the lowest limit that its setting can hold</source>
<translation>%1 ist %2, doch das Endgerät erhält %3, das niedrigste Limit, das die zugehörige Einstellung aufnehmen kann</translation>
</message>
<message>
<source>The device model %1 has no place for %2 settings, so this document is not sent</source>
<translation>Das Gerätemodell %1 hat keinen Platz für Einstellungen für %2, daher wird dieses Dokument nicht gesendet</translation>
</message>
<message>
<source>The device model %1 has no place for these, so the handset will lack them: %2</source>
<translation>Das Gerätemodell %1 hat für diese Werte keinen Platz, daher werden sie auf dem Endgerät fehlen: %2</translation>
</message>
<message>
<source>Write `drop = true` to keep a setting out</source>
<translation>Schreiben Sie `drop = true`, um eine Einstellung wegzulassen</translation>
</message>
<message>
<source>These settings have the old layout of mcxconf 0.1.0 or of the model release-14, and not that of TS 24.483 V18: %1. %2</source>
<translation>Diese Einstellungen haben den alten Aufbau von mcxconf 0.1.0 oder des Modells release-14, nicht den von TS 24.483 V18: %1. %2</translation>
</message>
<message>
<source>TS 24.484 names the setting; the rest of its path is deduced.</source>
<translation>TS 24.484 nennt die Einstellung; der Rest ihres Pfads ist abgeleitet.</translation>
</message>
<message>
<source>TS 24.483 has no such setting, so the path is mcxconf's own.</source>
<translation>TS 24.483 hat keine solche Einstellung, daher stammt der Pfad von mcxconf selbst.</translation>
</message>
<message>
<source>The path %1 must start with /&lt;x&gt;/, the root of this set of settings</source>
<translation>Der Pfad %1 muss mit /&lt;x&gt;/ beginnen, der Wurzel dieses Einstellungssatzes</translation>
</message>
<message>
<source>A handset's settings do not say which handsets they are for, so this document names one that does not exist. Name the right ones in it, or remove &lt;%1&gt; to give it to all</source>
<translation>Die Einstellungen eines Endgeräts geben nicht an, für welche Endgeräte sie gelten, daher nennt dieses Dokument eines, das es nicht gibt. Tragen Sie dort die richtigen ein oder entfernen Sie &lt;%1&gt;, damit es für alle gilt</translation>
</message>
<message>
<source>A handset's settings hold the permissions and limits of its one user. This document gives them to every member of the group, and to nobody else. Check that this is right</source>
<translation>Die Einstellungen eines Endgeräts enthalten die Berechtigungen und Limits seines einen Benutzers. Dieses Dokument weist sie jedem Mitglied der Gruppe zu und sonst niemandem. Prüfen Sie, ob das richtig ist</translation>
</message>
<message>
<source>A handset's settings hold the permissions and limits of its one user. This document gives them to %1 alone</source>
<translation>Die Einstellungen eines Endgeräts enthalten die Berechtigungen und Limits seines einen Benutzers. Dieses Dokument weist sie nur %1 zu</translation>
</message>
<message>
<source>A handset's settings do not carry the domain, so %1 was written. Check that it is right</source>
<translation>Die Einstellungen eines Endgeräts enthalten die Domain nicht, daher wurde %1 eingetragen. Prüfen Sie, ob das stimmt</translation>
</message>
<message>
<source>The handset has two sets of %1 settings, at ./%2 and ./%3. Name one in the device model</source>
<translation>Das Endgerät hat zwei Sätze von Einstellungen für %1, unter ./%2 und ./%3. Geben Sie einen davon im Gerätemodell an</translation>
</message>
<message>
<source>The handset cannot give %1 back: its %2 bytes are more than the handset's messages of %3. Shorten the value, or drop the setting in the device model</source>
<translation>Das Endgerät kann %1 nicht zurückgeben: Die %2 Bytes sind mehr als seine Nachrichten von %3. Kürzen Sie den Wert, oder lassen Sie die Einstellung im Gerätemodell weg</translation>
</message>
<message>
<source>If the handset keeps its settings elsewhere, it needs a device model. An administrator makes one with Workspace &gt; Device models &gt; Probe a handset</source>
<translation>Wenn das Endgerät seine Einstellungen anderswo hält, braucht es ein Gerätemodell. Ein Administrator erstellt es mit Arbeitsbereich &gt; Gerätemodelle &gt; Endgerät erkunden</translation>
</message>
<message>
<source>Written, and every setting was read back equal.</source>
<translation>Geschrieben; jede Einstellung stimmte beim Zurücklesen überein.</translation>
</message>
<message>
<source>The write failed. The handset's earlier values were put back and read back equal.</source>
<translation>Das Schreiben ist fehlgeschlagen. Die früheren Werte des Endgeräts wurden wiederhergestellt und stimmten beim Zurücklesen überein.</translation>
</message>
<message>
<source>Do not issue this handset: it is only partly written. Connect it again to finish the job.</source>
<translation>Geben Sie dieses Endgerät nicht aus: Es ist nur teilweise beschrieben. Verbinden Sie es erneut, um den Vorgang abzuschließen.</translation>
</message>
<message>
<source>The device model has no such set of settings.</source>
<translation>Das Gerätemodell hat keinen solchen Einstellungssatz.</translation>
</message>
<message>
<source>An earlier push to this handset did not finish. Do not issue it until a push verifies</source>
<translation>Ein früheres Aufspielen auf dieses Endgerät wurde nicht abgeschlossen. Geben Sie es erst aus, wenn ein Aufspielen verifiziert ist</translation>
</message>
<message>
<source>This handset has an old account. The next push that goes through replaces it</source>
<translation>Dieses Endgerät hat ein altes Konto. Das nächste erfolgreiche Aufspielen ersetzt es</translation>
</message>
<message>
<source>This handset was sent its new account before, and still has the old one. If this is said again, install the new one by hand</source>
<translation>Diesem Endgerät wurde sein neues Konto bereits gesendet, es hat aber noch das alte. Erscheint diese Meldung erneut, installieren Sie das neue von Hand</translation>
</message>
<message>
<source>This handset's old account could not be replaced. %1</source>
<translation>Das alte Konto dieses Endgeräts konnte nicht ersetzt werden. %1</translation>
</message>
<message>
<source>The handset has the account of IMEI %1, but its own IMEI is %2. Install the right account</source>
<translation>Das Endgerät hat das Konto der IMEI %1, seine eigene IMEI ist aber %2. Installieren Sie das richtige Konto</translation>
</message>
<message>
<source>The handset has no %1, so a push would try to add it.</source>
<translation>Dem Endgerät fehlt %1; beim Aufspielen würde daher versucht, dies anzulegen.</translation>
</message>
<message>
<source>These sets of settings were not found: %1. A push would try to add them below %2. Ask the handset's maker where they belong, or take them out of the list `mos` in the device model's file</source>
<translation>Diese Einstellungssätze wurden nicht gefunden: %1. Das Aufspielen würde sie unter %2 anlegen. Fragen Sie den Hersteller, wohin sie gehören, oder nehmen Sie sie aus der Liste `mos` in der Datei des Gerätemodells</translation>
</message>
<message>
<source>The device model %1 has no place for any of the user's profiles. Correct the model</source>
<translation>Das Gerätemodell %1 hat für keines der Profile des Benutzers einen Platz. Korrigieren Sie das Modell</translation>
</message>
<message>
<source>The profile is disabled, but the device model %1 has no setting to tell the handset so. Clear the handset instead</source>
<translation>Das Profil ist deaktiviert, aber das Gerätemodell %1 hat keine Einstellung, um das dem Endgerät mitzuteilen. Leeren Sie stattdessen das Endgerät</translation>
</message>
<message>
<source>The device model %1 has no place for the initial configuration, so the handset finds no server. Correct the model</source>
<translation>Das Gerätemodell %1 hat keinen Platz für die Erstkonfiguration, daher findet das Endgerät keinen Server. Korrigieren Sie das Modell</translation>
</message>
<message>
<source>The device model %1 keeps these servers from the handset, which then cannot log in: %2. Give them their places in the model</source>
<translation>Das Gerätemodell %1 hält diese Server vom Endgerät fern, das sich dann nicht anmelden kann: %2. Geben Sie ihnen im Modell ihren Platz</translation>
</message>
<message>
<source>The handset gets the address of other services' servers, but not of the %1 server. Enter it, and check that the device model has a place for it</source>
<translation>Das Endgerät erhält die Serveradressen anderer Dienste, aber nicht die des %1-Servers. Tragen Sie sie ein, und prüfen Sie, dass das Gerätemodell einen Platz dafür hat</translation>
</message>
<message>
<source>The device model %1 keeps the user's %2 ID from the handset. Give it its place in the model</source>
<translation>Das Gerätemodell %1 hält die %2-ID des Benutzers vom Endgerät fern. Geben Sie ihr im Modell ihren Platz</translation>
</message>
<message>
<source>This is not a file of handset settings: the root element is %1, not MgmtTree</source>
<translation>Dies ist keine Datei mit Geräteeinstellungen: Das Wurzelelement ist %1, nicht MgmtTree</translation>
</message>
<message>
<source>%1 is both a single setting and a parent of others, or lies below a single setting</source>
<translation>%1 ist zugleich eine einzelne Einstellung und anderen übergeordnet oder liegt unter einer einzelnen Einstellung</translation>
</message>
<message>
<source>Normal, since the handset's settings cannot hold an encrypted coordinate</source>
<translation>Normal, da die Einstellungen des Endgeräts keine verschlüsselte Koordinate aufnehmen können</translation>
</message>
<message>
<source>The documents give no value for %1 of the settings that TS 24.483 requires, so the handset will lack them: %2</source>
<translation>Die Dokumente liefern für %1 der Einstellungen, die TS 24.483 verlangt, keinen Wert, daher werden sie auf dem Endgerät fehlen: %2</translation>
</message>
<message>
<source>The bundle is older than this handset's last push, on %1, and may undo newer settings</source>
<translation>Das Paket ist älter als das letzte Aufspielen auf dieses Endgerät am %1 und kann neuere Einstellungen rückgängig machen</translation>
</message>
<message>
<source>Nothing has been written to this handset from here, so it has no snapshot to restore</source>
<translation>Von hier wurde noch nichts auf dieses Endgerät geschrieben, daher gibt es keinen Snapshot zum Wiederherstellen</translation>
</message>
<message>
<source>%1 lacks %2 settings that have a default, which the documents will give them</source>
<translation>In %1 fehlen %2 Einstellungen mit Standardwert; die Dokumente werden ihnen diesen Wert geben</translation>
</message>
<message>
<source>Always this group</source>
<translation>Immer diese Gruppe</translation>
</message>
<message>
<source>The selected group, or else this one</source>
<translation>Die gewählte Gruppe, sonst diese</translation>
</message>
<message>
<source>Always this user</source>
<translation>Immer dieser Benutzer</translation>
</message>
<message>
<source>The caller chooses</source>
<translation>Der Rufende wählt</translation>
</message>
</context>
</TS>
