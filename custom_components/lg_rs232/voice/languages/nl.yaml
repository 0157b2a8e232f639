# Dutch, model-written. en.yaml explains each part.
tv: tv|televisie|teevee|tv-toestel|televisietoestel|buis

words:
  filler: >-
    de|het|mijn|m'n|onze|van|voor|met|me|mij|alsjeblieft|alstublieft|aub|graag|even|eens|maar|nu|
    weer|nog|over|huidige|momenteel|bedankt|(kun|kan|wil|zou) (je|jij)|kunnen|willen|ik wil|mag|kan|
    moet|wat|iets|ietsje|[een] (beetje|stukje|tikje|tandje)|punt[en]|stap[pen|jes]|niveau|nummer|
    stand|modus|knop|toets|ingesteld|geselecteerd|actief|te|alleen|ook|wel|toch|snel|gewoon|dan|
    effe|eventjes|hier|nou|meteen|veel|flink|een stuk|z'n|zijn|deze|dit|die|je|jij|mogen|moeten|
    graag even|ik (wil graag|zou graag)|op dit moment|gekozen|in gebruik|streepje[s]|alsjeblief|
    gezet|(kunt|wilt|zou) u|u|help me [om]|is het mogelijk om|ik wil dat je|ik zou willen dat je|eh|
    ehm|uh|alstublief|een klein beetje|opnieuw|hoor|asjeblieft|zou|worden|ik verzoek je|app|
    applicatie|om|zou je|even snel|smart|standje
  at: op|in|bij|af op
  do: >-
    zet[ten]|doe[n]|[over|om]schakel[en]|stel|instellen|in|verander[en]|wijzig[en]|maak|maken|
    wissel[en]|draai[en]|pas|aanpassen|switch|zap[pen]|om|sluit|gooi|breng[en]|geef|gebruik[en]|
    spring[en]|wil|te (zetten|doen|schakelen)|overzetten|haal
  show: >-
    toon|tonen|zien|selecteer|selecteren|kies|kiezen|[be]kijk[en]|open[en]|opzetten|op|speel|ga[an]|
    ga terug|navigeer|start[en]|opstarten|kijken naar|laat zien|stem af|afstemmen|spelen|afspelen
  press: (druk[ken]|klik[ken]) [op]|indrukken
  to: op|naar|tot
  "on": >-
    aan|in|aan(zetten|doen)|inschakelen|activeer|activeren|start[en]|opstarten|wek|herstel[len]|
    (aan|in) te (zetten|doen|schakelen)|(van|uit) [de] (stand-by|slaapstand) [af]
  "off": >-
    uit|af|uit(zetten|doen|schakelen)|deactiveer|deactiveren|opheffen|afzetten|afsluiten|hef|eraf|
    uit te (zetten|doen|schakelen)
  up: omhoog|hoger|meer|verhoog|verhogen|opschroeven|sterker
  down: omlaag|lager|minder|verlaag|verlagen|verminder[en]|zwakker|reduceer|neer
  what: wat|welk[e]|hoe [hoog|veel]|vertel|waarop|weet je|zeg
  is: is|zijn|staat|staan|heeft|gebruikt
  minus: min|-
  plus: plus|+
  point: punt|streepje|komma
  max: >-
    maximaal|maximale|maximum|max|vol[le]|hoogste|helemaal (omhoog|open)|hoogst|voluit|
    zo hoog mogelijk
  min: minimaal|minimale|minimum|laagste|helemaal omlaag|laagst|zo laag mogelijk
  half: helft|half|halverwege
  percent: procent|%
  volume: volume|geluid|geluidsniveau|audio|geluidssterkte
  volume up: >-
    harder|luider|[staat|is] te zacht|ik (hoor|versta) (niets|niks|het niet)|
    (het|hij) (is|staat) [veel] te zacht|volume plus
  volume down: >-
    zachter|stiller|[staat|is] te (hard|luid)|minder (hard|luid)|
    (het|hij) (is|staat) [veel] te (hard|luid)|volume min
  what volume: hoe (hard|luid)
  mute: >-
    demp[en]|gedempt|stil|mute[n]|demping|geluidloos|dempt|stilzetten|stille modus|wees stil|
    zonder geluid|op stil|stilte
  mute off: >-
    unmute[n]|ontdemp[en]|van (mute|stil) [af]|niet meer (dempen|stil)|dempen (opheffen|stoppen)|
    stop met dempen|geluid terug
  light: licht|verlichting
  light up: helderder|feller|lichter|[staat|is] te donker
  light down: dim[men]|donkerder|minder (fel|helder)|[staat|is] te (fel|helder|licht)
  what light: hoe (helder|fel)
  screen: beeld|scherm|beeldscherm
  remote: afstandsbediening|knoppen|toetsen
  remote_lock: vergrendel[en|d|ing]|blokkeer|blokkeren|kinderslot|slot|toetsvergrendeling
  remote_lock off: ontgrendel[en]|deblokkeer|deblokkeren|van het slot
  input: ingang|bron|input|invoer|ingangsbron|invoerbron|als (bron|ingang)
  channel: kanaal|zender|kanalen|zenders
  channel up: >-
    volgend[e] (kanaal|zender)|(kanaal|zender) (verder|vooruit)|(kanaal|zender) hierna|
    verder zappen|(kanaal|zender) (erbij|plus)|zap (verder|door)
  channel down: vorig[e] (kanaal|zender)|(kanaal|zender) terug|(kanaal|zender) hiervoor|zap terug
  backlight: backlight|achtergrondlicht|schermverlichting|OLED-(helderheid|licht)
  color: verzadiging|kleuren
  color_temperature up: koeler|kouder
  color_temperature down: warmer
  sharpness up: scherper
  treble: treble
  bass: bas|bass
  aspect_ratio: beeldformaat|formaat|verhouding
  energy_saving: ecomodus
  picture_mode weak: modus
  osd: OSD
  light max: zo (helder|fel) mogelijk
  light min: zo donker mogelijk
  volume max: zo hard mogelijk
  remote remote_lock: kinderslot|toetsvergrendeling
  sharpness down: minder scherp
  fully: helemaal|volledig
  it: hem
  aside: >-
    Alexa|[hey|OK|okay] (Google|Siri|Jarvis|Nabu|Mycroft|Home Assistant)|OK|okay|oké|hé|hey|hallo|
    zeg|ja|en|goed|dank je [wel]|dank u [wel]|welterusten|
    ik (ben aan het bellen|ben aan de telefoon|ga (slapen|naar bed))|de baby slaapt|
    de kinderen slapen|de telefoon gaat|het is laat|ik (moet|wil) (werken|studeren|slapen|bellen)|
    we gaan eten|ik heb hoofdpijn|alsjeblieft|alstublieft
  delay: om|over|na|rond
  off handle: verberg|verwijder[en]|weg
  not: >-
    niet|nooit|geen|zonder|als|wanneer|zodra|voordat|nadat|straks|later|morgen|minuut|minuten|uur|
    seconde[n]|waarom|wie
  change: verander[en]|wissel[en]|zap[pen]|ander[e]
  media: media|film|programma|video|serie|aflevering|uitzending|het afspelen
  key.play weak: verder [spelen|kijken|afspelen]|doorgaan|ga door
  key.menu weak: instellingen|opties
  press key.up: (navigeer|scroll) (omhoog|naar boven)|ga naar boven|pijl[tje] (omhoog|naar boven)
  press key.down: >-
    (navigeer|scroll) (omlaag|naar beneden)|ga naar beneden|pijl[tje] (omlaag|naar beneden)
  press key.left: (navigeer|scroll|ga) [naar] links|pijl[tje] [naar] links
  press key.right: (navigeer|scroll|ga) [naar] rechts|pijl[tje] [naar] rechts
  press key.info: (toon|open) [de] (info|informatie)
  press key.exit: sluit [het] menu|menu sluiten|sluit [de] (gids|info|app)|(gids|info|app) sluiten
  channel kind.radio weak: radiozender
  and: en|en (dan|daarna)|daarna
  because: omdat|want|zodat
  all: alle|allemaal|elke|iedere
  both: beide|allebei
  all tv: tv's|televisies
  tv: tv's|televisies|(zeg tegen|vraag [aan]) de (tv|televisie) [om]
  one: die|degene
  device: speler|kastje|console
  music: muziek|liedje|radio|podcast|nummertje
  off standby: >-
    [op|in] stand-by
  on tv: (ik wil|we willen|laten we|we gaan) [graag] (tv|televisie) kijken
  key.play alone: afspelen|play|speel [af]
  up handle: naar boven
  down handle: naar beneden|terugdraaien
  press key.home: (start|begin)scherm
  press key.back whole: >-
    [ga] terug
  press key.home whole: >-
    [[ga] naar] home
  press key.ok whole: selecteer
  by: met
  tuning: zap[pen]
  times: keer
  press move: ga|scroll|navigeer
  number.2 times: tweemaal
  on tv whole: (tv|televisie) kijken
  press key.channel_up whole: zap[pen]
  press key.input: volgende (bron|ingang)
  press key.left whole: >-
    [naar] links
  press key.right whole: >-
    [naar] rechts
  press key.info whole: info|informatie
  key.ok weak: bevestig[en]
  key.play: >-
    ga verder met (afspelen|kijken)|van [de] pauze [af]|
    speel (de film|de serie|de aflevering) (af|verder)|de film afspelen
  off standby weak: slaapstand
  let: laat
  press key.up whole: omhoog|naar boven
  press key.down whole: omlaag|naar beneden

split_verbs:
  opstarten: [start, op]
  opschroeven: [schroef, op]
  opnemen: [neem, op]
  terugdraaien: [draai, terug]
  aanpassen: [pas, aan]
  instellen: [stel, in]
  # No entry knows these, so nothing is done.
  aansluiten: [sluit, aan]
  aangeven: [geef, aan]
  afhalen: [haal, af]
  afspelen: [speel, af]

keys:
  ok: OK|oké|okay|enter|bevestig[en]
  up: omhoog|[naar] boven
  down: omlaag|[naar] beneden
  left: links
  right: rechts
  back: terug[knop|toets]
  exit: exit|afsluiten
  home: home|startscherm
  menu: menu
  info: info|informatie
  guide: gids|programmagids|tv-gids
  play: hervat[ten]|verder (spelen|kijken|afspelen)|hervat het afspelen|speel verder
  pause: pauze|pauzeer|pauzeren|pauzeert|op pauze
  stop: stop[pen]
  forward: vooruitspoelen|doorspoelen|spoel (door|vooruit)|vooruit spoelen
  skip_forward: volgende aflevering|volgend hoofdstuk
  skip_back: vorige aflevering|vorig hoofdstuk
  rewind: terugspoelen|spoel terug
  record: opnemen
  captions: ondertiteling|ondertitel[s]
  text: teletekst
  red: rood|rode
  green: groen[e]
  yellow: geel|gele
  blue: blauw[e]
  power: power
  input: ingang|bron
  channel_up: volgende zender
  channel_down: vorige zender
  previous_channel: laatste (zender|kanaal)
  list: zenderlijst|kanalenlijst|lijst

button: "{key} (knop|toets)|(knop|toets) {key}"
nth_channel: "{nth} (kanaal|zender|net)"

inputs:
  HDMI: HDMI [poort|ingang]
  Video: video|AV|scart
  Component: component
  RGB: RGB|VGA
  DVI: DVI
  DisplayPort: DisplayPort
  USB-C: USB C
  Antenna: antenne
  Live TV: live tv|gewone tv|naar tv-modus|terug naar [de] tv|(bron|ingang|schakel) naar tv
  Cable: kabel [tv]
  Satellite: satelliet
  Analog: analoog
  HDMI 1: eerste HDMI
  HDMI 2: tweede HDMI
  HDMI 3: derde HDMI
  HDMI 4: vierde HDMI
  Analog Cable: kabel analoog|analoge kabel
  OPS: OPS
  HDBaseT: HD base T
  S-Video: S video
  Media Player: mediaspeler

channels:
  digital: digita(al|le) (kanaal|zender)
  analog: analo(og|ge) (kanaal|zender)
  radio: radiokanaal
  cable: kabel(kanaal|zender)
  satellite: satelliet(kanaal|zender)

options:
  "4_3": 4 (bij|op) 3
  "16_9": 16 (bij|op) 9|breedbeeld
  "14_9": 14 (bij|op) 9
  "21_9": 21 (bij|op) 9
  full: volledig scherm
  auto: automatisch

numbers:
  honderd: honderd en

homophones:
  4: fier

symbols:
  "+": plus
  "&": en|and
  "%": procent

answers:
  count: "{value} tv's"
  play: afspelen
  input: Overgeschakeld naar {value}
  channel: Overgeschakeld naar kanaal {value}
  station: Overgeschakeld naar {value}
  set: "{control} op {value} gezet"
  press: Op {value} gedrukt
  presses: "{value} keer op {control} gedrukt"
  louder: Harder gezet
  quieter: Zachter gezet
  lock: Afstandsbediening vergrendeld
  unlock: Afstandsbediening ontgrendeld
  is: "{control}: {value}"
  is_input: De tv staat op {value}
  is_channel: De laatste zender die van hier is gekozen, is {value}
  is_power: De tv staat {value}
  is_mute_on: Het geluid staat uit
  is_mute_off: Het geluid staat aan
  "on": aan
  "off": uit
  unknown: Dat geeft de tv niet door
  which: "Welke tv bedoel je: {value}?"
  puzzle: Sorry, ik weet niet goed wat de tv moet doen
  not_understood: Sorry, dat heb ik niet begrepen
  failed: Sorry, dat is niet gelukt

phrasebook:
  tv: de tv
  sentences:
    - "zet {lg_tv} (aan|uit|harder|zachter)"
    - "(demp|pauzeer|hervat) {lg_tv}"
    - "zet het volume op {lg_level}"
    - "zet {lg_tv} op {lg_input}"
    - "schakel naar {lg_input}"
    - "zet {lg_tv} op {lg_channel}"
    - "schakel naar {lg_channel}"
    - "kanaal {lg_number}"
    - "(volgende|vorige) zender"
    - "ondertiteling (aan|uit)"
    - "druk op (oké|terug|menu|omhoog|omlaag|links|rechts)"
