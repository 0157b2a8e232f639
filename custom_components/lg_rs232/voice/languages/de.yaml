# German, model-written. en.yaml explains each part.
capital_nouns: true
tv: Fernseher[s]|TV[s]|Fernseh|Fernsehen|Fernsehgerät[s|es]|TV-Gerät[s|es]|Glotze|Flimmerkiste

words:
  filler: >-
    der|die|das|den|dem|des|ein|eine|einen|einem|mein[e|en|em|es|er]|unser[e|en|em|es|er]|es|von|
    vom|für|um|bitte|mal|doch|jetzt|gerade|aktuell[e|er|en]|momentan|wieder|noch|mir|uns|danke|hier|
    (kannst|könntest|würdest) du|ich (möchte|will|würde|hätte) [gern[e]]|lass uns|etwas|
    [ein] (bisschen|wenig|Stück|Tick)|leicht|Punkt[e]|Stufe[n]|Schritt[e]|Nummer|Wert|Modus|Taste|
    Knopf|eingestellt|ausgewählt|aktiv|nur|auch|kurz|schnell|einfach|eben|sofort|nun|dann|lieber|
    denn|eigentlich|du|dich|kann man|können|könnte|soll|sollte|muss|darf|sein|werden|viel|deutlich|
    [ein] klein wenig|Stärke|Pegel|Stellung|gewählt|im Moment|zurzeit|derzeit|
    sei so (gut|nett|lieb)|ich brauche|bei mir|dieses|diesen|diese|gestellt|geschaltet|gesetzt|
    Zimmer|im Zimmer|(können|könnten|würden) Sie|Sie|(kannst|könntest) du mir|hilf mir|
    ich (hätte|würde) gern[e]|wäre es möglich|ich möchte dass du|äh|ähm|hm|na|ja|jetzt mal|
    eine Stufe|dieser|kann ich|möchte ich|will ich|bitte schön|sich|mal eben|App|Anwendung|
    bitte mal|Gerät|magst du|würdest du bitte|kannst du mal|gerne|schon|wohl|um eins|smart[e|en]|
    sei|werde
  at: am|an|auf|im|in|beim|bei|aufm|ans
  do: >-
    [um]schalt[e|en]|[um]stell[e|en]|einstellen|setz[e|en]|mach[e|en]|änder[e|n]|wechsle|
    wechsel[e|n]|dreh[e|en]|regle|regel[n]|bring[e|en]|nimm|gib|ein|leg[e|en]|blend[e|en]|pass[e]|
    anpassen|verändere|verändern|nutz[e|en]|verwende[n]|tu[e]|schalt[e] um|rüber|umzuschalten|
    zu (schalten|stellen|machen|setzen|wechseln|drehen)|geh[e]|versetz[e|en]|hol[e]
  show: >-
    zeig[e|en]|anzeigen|[aus]wähl[e|en]|[an]sehen|[an]schauen|[an]gucken|öffne[n]|[ab]spiel[e|en]|
    geh[e|en]|spring[e|en]|zapp[e|en]|wähl[e] mir|aufrufen|ruf[e]|hol[e]|laufen|zap|zappe|navigiere|
    starte[n]|einschalten|anmachen|abspielen|wechsle rüber|schau[e]|guck[e]|ausführen
  press: drück[e|en]|klick[e|en]|betätige[n]
  to: auf|zu|zum|zur|nach|in|aufs|ins|bis [auf|zum|zur]
  "on": >-
    an|ein|(an|ein)(schalten|machen)|anstellen|aktivier[e|en]|start[e|en]|einblenden|weck[e|en]|
    aufwecken|wiederherstellen|(an|ein)zuschalten|anwerfen|anzumachen|anzustellen|anschmeißen|
    starten|aus [dem|der] (Standby|Bereitschaft|Ruhezustand) (holen|wecken)|
    aus (dem|der) (Standby|Bereitschaft|Ruhezustand)
  "off": >-
    aus|ab|(aus|ab)(schalten|machen|stellen)|deaktivier[e|en]|ausblenden|beende[n]|
    (aus|ab)zuschalten|auszumachen|(aus|ab)zustellen|schlafen legen|leg[e] schlafen
  up: >-
    hoch|rauf|höher|mehr|erhöh[e|en]|steiger[e|n]|verstärk[e|en]|stärker|herauf|
    (hoch|rauf)(drehen|stellen)|vergrößer[e|n]
  down: >-
    runter|herunter|niedriger|tiefer|weniger|verringer[e|n]|reduzier[e|en]|[ab]senk[e|en]|
    verminder[e|n]|(runter|herunter)(drehen|stellen)|schwächer|minder[e|n]|verkleiner[e|n]
  what: was|welche[r|n|m|s]|wie|wie (hoch|viel|stark)|sag[e] mir|worauf|weißt du|nenn[e] mir
  is: ist|sind|hat|steht|läuft|nutzt|benutzt
  is on: eingeschaltet|angeschaltet
  is off: ausgeschaltet
  minus: minus|-
  plus: plus|+
  point: Punkt|Strich|Komma
  max: >-
    Maximum|maximal[e|en]|max|voll[e|en]|höchste[n]|ganz (hoch|rauf|nach oben)|Anschlag|
    maximier[e|en]|ganz auf|am höchsten|höchste[r] Stufe|lauteste
  min: >-
    Minimum|minimal[e|en]|min|niedrigste[n]|ganz (runter|herunter|nach unten)|minimier[e|en]|
    am niedrigsten|leiseste|geringste
  half: Hälfte|halb[e|en]|Mitte
  percent: Prozent|%
  volume: Lautstärke|Ton|Sound|Audio|Lautstärkeniveau|Lautstärkepegel
  volume up: >-
    lauter|[ist] zu leise|[ist] nicht laut genug|nicht so leise|
    ist (viel|etwas|ein bisschen) zu leise|(es|das|er) ist [viel|etwas] zu leise|
    ich (höre|verstehe) (nichts|kaum etwas)|lauter (drehen|stellen|machen)|mehr Ton|
    lauter zu (machen|stellen)|(etwas|weiter|[ein] bisschen) auf[drehen]|Lautstärke plus|
    Lautstärke größer
  volume down: >-
    leiser|[ist] zu laut|nicht so laut|weniger laut|ist (viel|etwas|ein bisschen) zu laut|
    (es|das|er) ist [viel|etwas] zu laut|leiser (drehen|stellen|machen)|leiser zu (machen|stellen)|
    Lautstärke minus|Lautstärke kleiner
  what volume: wie laut
  mute: >-
    stumm|Stummschaltung|stummgeschaltet|lautlos|mute[n]|stumm stellen|still|Stummmodus|
    stummschalten|Stummtaste|Ton stumm|ruhig stellen|Ruhe|sei (still|ruhig)|leise schalten|
    stumm zu (schalten|stellen)
  mute off: >-
    entstumme[n]|unmute[n]|nicht mehr (stumm|lautlos)|laut (schalten|stellen)|
    Stummschaltung (beenden|aufheben|zurücknehmen)|laut machen|Ton (zurück|wiederherstellen)|
    wieder laut
  light: Licht|Beleuchtung
  light up: >-
    heller|aufhellen|[ist] zu dunkel|nicht so dunkel|ist (viel|etwas|ein bisschen) zu dunkel
  light down: >-
    dunkler|dimm[e|en]|abdunkeln|verdunkle|[ist] zu (hell|grell)|nicht so hell|weniger hell|
    ist (viel|etwas|ein bisschen) zu hell
  light max: ganz hell|so hell wie möglich
  light min: ganz dunkel|so dunkel wie möglich
  what light: wie hell
  screen: Bildschirm[s]|Display|[das|dem|des] Bild[s|es]
  remote: Fernbedienung|Tasten
  remote_lock: >-
    sperr[e|en]|gesperrt|blockier[e|en]|Kindersicherung|Tastensperre|Fernbedienungssperre|Sperre|
    verriegel[e|n]
  remote_lock off: entsperr[e|en]|freigeben|frei
  input: >-
    Eingang|Quelle|Eingangsquelle|Input|Eingangskanal|Eingangssignal|Anschluss|Signalquelle|
    als (Quelle|Eingang)
  channel: >-
    Kanal|Sender|Programm|Programmplatz|Fernsehsender|Fernsehkanal|Kanalnummer|TV-(Sender|Kanal)|
    Kanäle|Programme
  channel up: >-
    nächste[r|n|s|m] (Kanal|Sender|Programm)|(Kanal|Sender|Programm) (weiter|vor|vorwärts)|
    weiterschalten|(Kanal|Sender|Programm) danach|umschalten nach oben|(Kanal|Sender|Programm) plus|
    zapp[e] (weiter|hoch)|weiterzappen|(nach)folgende[r|n|s|m] (Kanal|Sender|Programm)|
    folgende[r|n|s|m] (Kanal|Sender|Programm)|hochschalten
  channel down: >-
    (vorherige|vorige)[r|n|s|m] (Kanal|Sender|Programm)|(Kanal|Sender|Programm) zurück|
    (Kanal|Sender|Programm) davor|zurückschalten|(Kanal|Sender|Programm) minus|
    zapp[e] (zurück|runter)|zurückzappen|runterschalten|
    zurück zum (vorherigen|vorigen) (Kanal|Sender|Programm)
  backlight: Backlight|Hintergrundlicht|OLED-(Licht|Helligkeit)|OLED Pixelhelligkeit
  brightness: Bildhelligkeit
  color: Sättigung|Farbsättigung|Farben
  color_temperature up: kälter|kühler
  color_temperature down: wärmer
  sharpness: Bildschärfe
  sharpness up: schärfer
  bass: Bässe|Tiefen
  aspect_ratio: Bildformat|Format|Bildverhältnis
  energy_saving: Energiesparmodus|Stromsparmodus
  picture_mode weak: Modus
  osd: OSD
  volume max: ganz laut|so laut wie möglich
  remote remote_lock: Kindersicherung|Tastensperre|Fernbedienungssperre
  sharpness down: weicher|unschärfer
  color up: bunter
  color down: blasser
  fully: ganz|komplett|völlig
  it: ihn|er
  aside: >-
    Alexa|[hey|OK|okay] (Google|Siri|Jarvis|Nabu|Mycroft|Home Assistant)|OK|okay|hey|hallo|also|gut|
    so|und|ach|danke (schön|sehr|dir)|vielen Dank|gute Nacht|
    ich (telefoniere|gehe (ins Bett|schlafen)|bin (müde|fertig)|will schlafen)|
    (das Baby|das Kind) schläft|die Kinder schlafen|das Telefon klingelt|es ist spät|
    ich (muss|will|möchte) (arbeiten|lernen|telefonieren|schlafen)|wir essen|es hat geklingelt|
    ich habe Kopfschmerzen|(niemand|keiner) (schaut|guckt)|bitte
  delay: gegen
  off handle: entfern[e|en]|aufheben|weg
  not: >-
    nicht|nie|niemals|kein[e|en]|ohne|wenn|falls|sobald|bevor|nachdem|später|gleich|bald|nachher|
    morgen|Minute[n]|Stunde[n]|Sekunde[n]|Uhr|warum|wer|ein Bild|ein Foto|einen Film|ein Video
  change: wechsle|wechsel[e|n]|änder[e|n]|zapp[e|en]|andere[r|n|s]|umschalten
  media: >-
    [Fernseh]sendung|Wiedergabe|Film|Video|Serie|Medien
  key.play weak: Wiedergabe|weiter|fort|weitermachen
  key.pause weak: halt[e]|anhalten
  key.menu weak: Einstellungen|Optionen
  press key.up: >-
    (navigiere|scrolle|geh[e]) nach oben|navigiere (hoch|rauf)|nach oben navigieren|
    navigier (nach oben|hoch)|Pfeil [nach] (oben|hoch)
  press key.down: >-
    (navigiere|scrolle|geh[e]) nach unten|navigiere runter|nach unten navigieren|
    navigier (nach unten|runter)|Pfeil [nach] (unten|runter)
  press key.left: >-
    (navigiere|scrolle|geh[e]) [nach] links|nach links [navigieren|gehen]|Pfeil [nach] links
  press key.right: >-
    (navigiere|scrolle|geh[e]) [nach] rechts|nach rechts [navigieren|gehen]|Pfeil [nach] rechts
  press key.info: >-
    (zeig[e]|öffne) [die] (Info[s]|Information[en])|(Info[s]|Information[en]) anzeigen
  press key.exit: >-
    (schließe|verlasse) [das] Menü|Menü (schließen|verlassen)|
    (schließe|verlasse|beende) [das|den|die] (EPG|Guide|Programmführer|Info|App)|
    (EPG|Guide|Info|App) (schließen|verlassen|beenden)|mach[e] (das Menü|die App) zu
  channel kind.radio weak: Radiosender
  and: und|und (dann|danach|anschließend)|dann|danach
  because: weil|denn|damit
  all: alle[n]|jede[n|r]|sämtliche[n]
  both: beide[n]
  one: der|den|dem
  device: Player|Spieler|Box|Konsole
  music: Musik|Lied|Song|Radio|Podcast|Hörbuch
  off standby: >-
    [auf|in|in den] Standby
  on tv: >-
    (ich (will|möchte)|lass uns|wir (wollen|möchten)) [jetzt|gern|gerne] (fernsehen|Fernsehen (schauen|gucken)|TV (schauen|gucken))
  key.play alone: Play|abspielen
  power up: hochfahren
  power down: (herunter|runter)fahren
  up handle: nach oben|hochfahren|aufdrehen|anheben
  down handle: nach unten|(herunter|runter)fahren|zurückdrehen
  press key.back whole: >-
    [geh|gehe] zurück|einen Schritt zurück
  press key.home: (zum|zur|öffne [den|die]) (Startbildschirm|Startseite|Home Menü)
  press key.home whole: Home|Startbildschirm|Startseite
  press key.ok whole: auswählen|Enter
  mute off tv whole: (Fernseher|TV) laut
  by: um
  tuning: zapp[e|en]|umschalten|schalt[e] um
  times: mal
  press move: geh[e]|scrolle|navigiere
  number.2 times: zweimal
  press key.channel_up whole: zappen|schalt[e] weiter
  press key.channel_up whole vague: umschalten
  press key.input: nächste[r|n] (Quelle|Eingang)
  press key.left whole: links
  press key.right whole: rechts
  press key.up whole: nach oben
  press key.down whole: nach unten
  press key.info whole: Info[s]
  key.ok weak: bestätige[n]
  key.play: >-
    starte den Film|[mach] weiter mit dem Film|(Film|Serie|Video) (weiter|abspielen)|
    spiel[e] den Film (ab|weiter)
  mute whole: kein Ton
  off standby weak: Bereitschaft|Ruhezustand
  let: lass[e|en]
  key.guide: zeig[e] [mir] das (Programm|Program|Fernsehprogramm)
  tv: sag[e] dem (Fernseher|TV) [er soll]

split_verbs:
  aufheben: ["heb[e]", auf]
  anheben: ["heb[e]", an]
  hochfahren: ["fahr[e]", hoch|rauf]
  runterfahren: ["fahr[e]", runter|herunter]
  aufdrehen: ["dreh[e]", auf]
  zurückdrehen: ["dreh[e]", zurück]
  vorspulen: ["spul[e]", vor]
  zurückspulen: ["spul[e]", zurück]
  anwerfen: ["wirf|schmeiß[e]", an]
  aufwecken: ["weck[e]", auf]
  wiederherstellen: ["stell[e]", her]
  fortsetzen: ["setz[e]", fort]
  anhalten: ["halt[e]", an]
  aufnehmen: [nimm, auf]
  abspielen: ["spiel[e]", ab]
  umschalten: ["schalt[e]", um]
  absenken: ["senk[e]", ab]
  anpassen: ["pass[e]", an]
  einstellen: ["stell[e]", ein]
  # No entry knows these, so nothing is done.
  angeben: [gib, an]
  ausgeben: [gib, aus]
  abgeben: [gib, ab]
  anbringen: ["bring[e]", an]
  runterbringen: ["bring[e]", runter|herunter]
  ablegen: ["leg[e]", ab]
  abnehmen: [nimm, ab]

keys:
  ok: OK|okay|Enter|bestätigen
  up: hoch|[nach] oben
  down: runter|[nach] unten
  left: links|nach links
  right: rechts|nach rechts
  back: Zurück|Zurück(taste|knopf)
  exit: Exit|beenden|verlassen|schließen
  home: Home|Startseite|Startbildschirm
  menu: Menü|Menü(taste|knopf)|Hauptmenü
  info: Info|Informationen
  guide: Programmführer|Guide|EPG|Programmübersicht|Fernsehzeitung|Programmzeitschrift
  play: >-
    [Wiedergabe] fortsetzen|weiterlaufen|weiter(schauen|gucken|sehen)|weiter laufen [lassen]|
    Wiedergabe starten|starte [die] Wiedergabe|setze [die] Wiedergabe fort|fortführen|
    spiel[e] (weiter|ab)|weiter abspielen|weiterspielen|Wiedergabe
  pause: Pause|pausier[e|en]|Pause[n]taste|unterbrechen|unterbrich|halt[e] an|anhalten|pausiert
  stop: Stopp|stop|stoppe[n]
  forward: >-
    Vorspulen|spul[e] vor|(vorwärts|schnell vor)spulen|schneller Vorlauf|Vorlauf|
    schnell (vorwärts|vor)|spul[e] (vorwärts|nach vorn[e])
  skip_forward: nächste (Folge|Episode)|nächstes Kapitel
  skip_back: vorherige (Folge|Episode)|vorheriges Kapitel
  rewind: >-
    Zurückspulen|spul[e] zurück|rückwärts spulen|Rücklauf|rückspulen|schnell (rückwärts|zurück)|
    spul[e] rückwärts
  record: Aufnahme|aufnehmen|aufzeichnen
  captions: Untertitel
  text: Videotext|Teletext
  red: Rot|rote
  green: Grün|grüne
  yellow: Gelb|gelbe
  blue: Blau|blaue
  power: Power
  input: Eingang|Quelle|Input
  channel_up: Kanal hoch
  channel_down: Kanal runter
  previous_channel: >-
    letzte[r|n|s] (Kanal|Sender|Programm)|zurück zum letzten (Kanal|Sender|Programm)|
    zuletzt (gesehene|geschaute)[r|n|s] (Kanal|Sender|Programm)
  list: Senderliste|Kanalliste|Programmliste|Liste

button: "{key} (Taste|Knopf)|(Taste|Knopf) {key}"
nth_channel: "{nth} (Programm|Kanal|Sender)"

inputs:
  HDMI: HDMI [Eingang|Anschluss]
  Video: Video|AV|Scart
  Component: Component|Komponente[n]
  RGB: RGB|VGA
  DVI: DVI
  DisplayPort: DisplayPort
  USB-C: USB C
  Antenna: Antenne|DTV
  Live TV: >-
    Live-TV|Fernsehprogramm|Tuner|normale[s|n] Fernsehen|
    (Quelle|Eingang|schalt[e]|wechsle|umschalten) auf (TV|Fernsehen)|zurück zum Fernsehen|
    in den (TV|Fernseh)-Modus
  Cable: Kabel[fernsehen]
  Satellite: Satellit|Sat
  Analog: analog
  HDMI 1: erste[n|r] HDMI
  HDMI 2: zweite[n|r] HDMI
  HDMI 3: dritte[n|r] HDMI
  HDMI 4: vierte[n|r] HDMI
  Analog Cable: Kabel analog|analoges Kabel
  OPS: OPS
  HDBaseT: HD base T
  # "Auf S-Video" sounds as "aufs Video" does.
  S-Video: Eingang S-Video|S video
  Media Player: Mediaplayer

channels:
  digital: digitale[r|n] (Kanal|Sender)|Digitalkanal
  analog: analoge[r|n] (Kanal|Sender)|Analogkanal
  radio: Radiokanal
  cable: Kabel(kanal|sender)
  satellite: Satelliten(kanal|sender)

options:
  "4_3": 4 (zu|mal) 3
  "16_9": 16 (zu|mal) 9|Breitbild
  "14_9": 14 zu 9
  "21_9": 21 zu 9
  full: Vollbild
  auto: automatisch

numbers:
  einhundert: "[ein]hundert[und]"
  zwei: zwo

homophones:
  4: wir|für

symbols:
  "+": plus
  "&": und|and
  "%": Prozent

answers:
  count: "{value} Fernseher"
  play: Wiedergabe
  input: Auf {value} umgeschaltet
  channel: Auf Kanal {value} umgeschaltet
  station: Auf {value} umgeschaltet
  set: "{control} auf {value} gestellt"
  press: "{value} gedrückt"
  presses: "{control} {value}-mal gedrückt"
  louder: Lauter gestellt
  quieter: Leiser gestellt
  lock: Fernbedienung gesperrt
  unlock: Fernbedienung entsperrt
  is: "{control}: {value}"
  is_input: Der Fernseher steht auf {value}
  is_channel: Zuletzt wurde von hier {value} gewählt
  is_power: Der Fernseher ist {value}
  is_mute_on: Der Ton ist aus
  is_mute_off: Der Ton ist an
  "on": an
  "off": aus
  unknown: Das teilt der Fernseher nicht mit
  which: "Welchen Fernseher meinst du: {value}?"
  puzzle: Entschuldigung, ich weiß nicht genau, was der Fernseher tun soll
  not_understood: Entschuldigung, das habe ich nicht verstanden
  failed: Entschuldigung, das hat nicht geklappt

phrasebook:
  tv: den Fernseher
  sentences:
    - "schalte {lg_tv} (ein|aus|stumm)"
    - "mach {lg_tv} (lauter|leiser|heller|dunkler)"
    - "Lautstärke auf {lg_level}"
    - "schalte {lg_tv} auf {lg_input}"
    - "schalte auf {lg_input}"
    - "schalte {lg_tv} auf {lg_channel}"
    - "schalte auf {lg_channel}"
    - "Kanal {lg_number}"
    - "(nächster|vorheriger) Sender"
    - "pausiere {lg_tv}"
    - "Untertitel (an|aus)"
    - "drücke (okay|zurück|Menü|hoch|runter|links|rechts)"
