# Italian, model-written. en.yaml explains each part.
tv: TV|tivù|televisione|televisore|tele

words:
  filler: >-
    il|lo|la|i|gli|le|l|un|una|di|del|dello|della|dell|dei|degli|da|dal|dalla|mi(o|a)|nostr(o|a)|mi|
    per|per (favore|piacere|cortesia)|grazie|ora|adesso|attuale|attualmente|ancora|di nuovo|puoi|
    potresti|voglio|vorrei|[un] (po|poco|pochino)|leggermente|punt(o|i)|tacc(a|he)|livell(o|i)|
    numero|valore|modalità|tasto|pulsante|impostat(o|a)|selezionat(o|a)|solo|soltanto|anche|subito|
    pure|allora|dai|invece|qui|un (attimo|momento|secondo|pelo|tantino|filo)|molto|parecchio|
    su(o|a)|quest(o|a)|ti|ci|posso|possiamo|riesci a|ho bisogno di|in questo momento|attiv(o|a)|
    scelt(o|a)|in uso|delle|dallo|dall|per piacere|per me|può|potrebbe|potete|aiutami a|
    (è|sarebbe) possibile|ti dispiace|vorrei che [tu]|desidero|mi puoi|ehm|eh|beh|gentilmente|
    cortesemente|un altro po|nuovamente|devi|bisogna|app|applicazione|per favore puoi|un po di|
    leggermente più|a me|smart
  at: su|sul|sulla|sullo|in|nel|nella|a|al|alla
  do: >-
    [ri]mett(i|ere|imi)|imposta[re]|cambia[re]|passa[re]|regola[re]|porta[re]|rendi|fai|gira[re]|
    commuta[re]|sposta[re]|usa[re]|setta[re]|tira[re]|modifica[re]|configura[re]|fissa[re]|dammi|
    fammi|mettila|mettilo|manda[re]|inserisci|dai|metta|imposti|cambi|porti|regoli|cambiami|passami|
    seleziona[re]
  show: >-
    vai|andare|torna[re]|mostra[re|mi]|seleziona[re]|scegli[ere]|guarda[re]|vedere|
    sintonizza[re|ti]|apri[re]|mett(i|ere|imi)|visualizza[re]|salta[re]|scorri|lancia[re]|
    naviga[re]|avvia[re]|fai partire|fammi vedere|aprimi|mettimi|sintonizzami|giocare (a|alla|con)|
    riproduci
  press: premi|premere|schiaccia[re]|clicca[re]|pigia
  to: a|ad|al|allo|alla|all|su|sul|sullo|sulla|sull|in|fino (a|al)
  "on": >-
    [ri]accend(i|ere|imi)|[ri]attiva[re]|rimett(i|ere)|metti|abilita[re]|ripristina[re]|avvia[re]|
    accendila|sveglia[re]|ridammi|riporta|accenda|accendessi|accendete|attivi|inserisci|ridai|
    (voglio|vorrei|vogliamo) (guardare|vedere)|guardiamo|accendi pure|accendersi|fai partire|
    accendermi
  "off": >-
    spegn(i|ere|imi)|disattiva[re]|togli[ere]|leva[re]|disabilita[re]|chiudi|oscura[re]|spegnila|
    stacca[re]|disinserisci|sospendi|spenga|spegnessi|spegnete|disattivi|tolga|spengi|spegnersi|
    arresta[re]|spegnermi|escludi
  up: >-
    alza[re]|aumenta[re]|incrementa[re]|più [alt(o|a)]|su [di|del]|alzami|alzala|rialza[re]|
    potenzia[re]|alzi|aumenti|solleva
  down: >-
    abbassa[re]|diminui(sci|re)|ridu(ci|rre)|cala[re]|meno|giù|più bass(o|a)|abbassami|abbassala|
    abbassi|decrementa[re]|diminuisca|riduca
  what: >-
    qual[e]|che|quant(o|a)|quant|dimmi|com[e]|quanto è (alt|fort|luminos)(o|a|e)|sai [dirmi]|
    mi dici|cosa
  is: è|sono|ha|sta|usa|sta usando|si trova|c'è|siamo|segna
  is on: acces(o|a)
  is off: spent(o|a)
  minus: meno|-
  plus: più|+
  point: punto|trattino|virgola
  max: massim(o|a)|max|a palla|massimo livello
  min: minim(o|a)|min
  half: metà
  percent: per cento|%|percento
  volume: volume|audio|suono|sonoro
  volume up: >-
    più forte|[è] troppo bass(o|a)|non si sente|non (sento|si sente) (niente|nulla|bene)|non sento|
    (alza|aumenta) [la] voce
  volume down: >-
    più piano|meno forte|[è] troppo (alt(o|a)|forte)|meno alt(o|a)|(abbassa|diminuisci) [la] voce
  mute: >-
    mut(o|a)|silenzia[re]|silenziat(o|a)|silenzio[so]|mute|ammutolisci|zittisci|muta[re]|
    silenzia(la|lo)|silenzi|zitt(o|a)|fai silenzio|silenziamento|metti (in|su) mut(o|a)|
    senza (audio|volume)|azzittisci
  volume off: (togli|leva) la voce
  light: luce|illuminazione
  light up: schiari(sci|re)|illumina[re]|più (luminos(o|a)|chiar(o|a))|[è] troppo scur(o|a)
  light down: scuri(sci|re)|attenua[re]|più scur(o|a)|(meno|[è] troppo) (luminos(o|a)|chiar(o|a))
  screen: schermo|immagine|display
  remote: telecomando|tasti|pulsanti
  remote_lock: blocca[re]|bloccat(o|a)|blocco [bambini]
  remote_lock off: sblocca[re]
  input: >-
    ingresso|sorgente|fonte|input|sorgente (di|d) ingresso|ingresso video|entrata|
    come (ingresso|sorgente)
  channel: canale|canali
  channel up: >-
    canale (successivo|seguente|dopo|avanti)|prossimo canale|avanti [di] [un] canale|canale più|
    canale su|sali di [un] canale
  channel down: >-
    canale (precedente|[di] prima|indietro)|indietro [di] [un] canale|canale meno|canale giù|
    scendi di [un] canale
  color: saturazione|colori
  color_temperature up: più fredd(o|a)
  color_temperature down: più cald(o|a)
  sharpness up: più nitid(o|a)
  tint: tonalità
  treble: acuti
  aspect_ratio: formato [[dell] immagine|[dello] schermo]|proporzioni|rapporto d'aspetto
  energy_saving: modalità eco
  picture_mode weak: modalità
  osd: OSD
  remote remote_lock: blocco bambini|blocco [dei] tasti
  mute off: >-
    smuta[re]|desilenzia[re]|(togli|disattiva|leva) [il] (muto|silenzioso)|
    (rimetti|ridai|riattiva) la voce
  sharpness down: meno nitid(o|a)
  fully: del tutto|completamente
  aside: >-
    Alexa|[hey|OK|okay] (Google|Siri|Jarvis|Nabu|Mycroft|Home Assistant)|OK|okay|ehi|hey|ciao|senti|
    va bene|e|sì|grazie mille|buonanotte|sono al telefono|vado a (dormire|letto)|il bambino dorme|
    i bambini dormono|squilla il telefono|è tardi|(devo|voglio) (lavorare|studiare|dormire)|
    è pronta la cena|ho mal di testa|per favore
  delay: alle|verso le
  off handle: nascondi|rimuovi|elimina[re]
  not: >-
    non|mai|senza|se|quando|appena|prima di|dopo|domani|più tardi|tra|fra|minut(o|i)|ore|secondi|
    perché|chi|togli il telecomando|un (film|video)
  change: cambia[re]|gira[re]|altro
  media: riproduzione|film|video|trasmissione|episodio|serie|puntata
  it on: >-
    [ri]accendi(la|lo)
  it off: spegni(la|lo)
  it up: alza(la|lo)
  it down: abbassa(la|lo)
  key.play weak: continua|(fai|far) ripartire|riparti
  key.menu weak: impostazioni|opzioni
  press key.up: >-
    (naviga|vai|scorri|spostati) (in alto|sopra|verso l'alto)|(naviga|scorri) su|
    freccia (su|in alto)
  press key.down: >-
    (naviga|vai|scorri|spostati) (in basso|sotto|verso il basso)|(naviga|scorri) giù|
    freccia (giù|in basso)
  press key.left: (naviga|vai|scorri|spostati) [a|verso] sinistra|freccia [a] sinistra
  press key.right: (naviga|vai|scorri|spostati) [a|verso] destra|freccia [a] destra
  press key.info: (mostra|visualizza|apri) [le] (info|informazioni)
  press key.stop: (ferma|interrompi) [la] riproduzione
  press key.exit: >-
    chiudi [il] menu|esci dal menu|chiudi (la guida|le (info|informazioni)|l'(app|applicazione))|
    esci (dalla guida|dall'(app|applicazione))
  channel kind.radio weak: stazione radio
  volume weak: voce
  channel weak: programma
  channel up weak: programma (successivo|seguente)|prossimo programma
  channel down weak: programma precedente
  and: e|ed|e (poi|dopo)|poi
  because: perché|così|visto che|dato che
  all: tutte|tutti|ogni
  both: entramb(e|i)|tutt(e|i) e due
  all tv: televisioni|televisori
  tv: televisioni|televisori|(di|chiedi) alla (TV|televisione) di
  one: quell(o|a)
  device: lettore|console
  music: musica|canzone|radio|brano|podcast
  off standby: >-
    [in] (standby|stand by)|[in] modalità (standby|stand by)
  backlight: (luminosità|luce) OLED
  key.play alone: play|riproduci|riprodurre
  key.play: >-
    (fai ripartire|continua|vai avanti con) (il film|la serie|la puntata)|continua a riprodurre
  press key.home: schermata (iniziale|principale|home)
  press key.back whole: >-
    [torna|vai] indietro
  press key.home whole: >-
    [(vai|torna) alla] home
  press key.ok whole: seleziona
  times: volte
  press move: vai|scorri|spostati|naviga
  numbered: il
  tuning: (gira|cambia) sul
  tuning vague: sintonizza[re|ti]
  on tv: apri (la (TV|televisione)|il televisore)
  press key.input: (sorgente|fonte) successiva|ingresso successivo|prossim(o|a) (ingresso|sorgente)
  press key.left whole: >-
    [a] sinistra
  press key.right whole: >-
    [a] destra
  press key.info whole: info|informazioni
  key.ok weak: conferma
  let: lascia[re]
  press key.up whole: >-
    [vai] su|in alto
  press key.down whole: >-
    [vai] giù|in basso

keys:
  ok: OK|okay|invio|conferma|enter
  up: su
  down: giù
  left: sinistra
  right: destra
  back: indietro
  exit: esci|exit
  home: home
  menu: menu
  info: info|informazioni
  guide: guida [[ai] programmi]|guida TV
  pause: pausa|pausare
  stop: stop|(ferma[re]|interrompi) [la riproduzione]
  forward: avanti veloce|(vai|manda) avanti|avanzamento (veloce|rapido)|avanza
  skip_forward: (episodio|capitolo) successivo|prossimo episodio|prossima puntata
  skip_back: (episodio|capitolo) precedente|puntata precedente
  rewind: riavvolgi|indietro veloce|manda indietro|riavvolgere|riavvolgimento
  record: registra
  captions: sottotitoli
  text: televideo
  red: rosso
  green: verde
  yellow: giallo
  blue: blu
  power: accensione|power
  input: ingresso|sorgente
  channel_up: canale successivo
  channel_down: canale precedente
  previous_channel: ultimo canale
  play: >-
    (riprendi|riprendere) [la riproduzione]|(continua|avvia|inizia) [la] riproduzione|
    togli [la|dalla] pausa
  list: (lista|elenco) [dei] canali|lista

button: "(tasto|pulsante) [di] {key}"
nth_channel: "{nth} canale"

inputs:
  HDMI: "[porta] HDMI"
  Video: video|AV|scart
  Component: component|componente
  RGB: RGB|VGA
  DVI: DVI
  DisplayPort: DisplayPort
  USB-C: USB C
  Antenna: antenna|digitale terrestre
  Live TV: TV in diretta|diretta TV|in modalità TV|torna alla TV|(sorgente|ingresso) su TV
  Cable: cavo
  Satellite: satellite
  Analog: analogic(o|a)
  HDMI 1: prim(o|a) HDMI
  HDMI 2: second(o|a) HDMI
  HDMI 3: terz(o|a) HDMI
  HDMI 4: quart(o|a) HDMI
  Analog Cable: cavo analogico
  OPS: OPS
  HDBaseT: HD base T
  S-Video: S video
  Media Player: lettore multimediale

channels:
  digital: canale digitale
  analog: canale analogico
  radio: canale radio
  cable: canale via cavo
  satellite: canale satellitare

options:
  "4_3": 4 terzi|4 (per|a) 3
  "16_9": 16 noni|16 (per|a) 9|panoramico|widescreen
  "14_9": 14 noni
  "21_9": 21 noni
  full: schermo intero
  auto: automatic(o|a)

numbers: {}

homophones: {}

symbols:
  "+": più|plus
  "&": e|and
  "%": per cento

answers:
  count: "{value} TV"
  play: play
  input: Ho messo {value}
  channel: Ho messo il canale {value}
  station: Ho messo {value}
  set: "Fatto, {control}: {value}"
  press: Ho premuto {value}
  presses: Ho premuto {control} {value} volte
  louder: Ho alzato il volume
  quieter: Ho abbassato il volume
  lock: Telecomando bloccato
  unlock: Telecomando sbloccato
  is: "{control}: {value}"
  is_input: La TV è su {value}
  is_channel: L'ultimo canale scelto da qui è {value}
  is_power_on: La TV è accesa
  is_power_off: La TV è spenta
  is_mute_on: L'audio è disattivato
  is_mute_off: L'audio è attivo
  "on": attivo
  "off": disattivato
  unknown: La TV non lo comunica
  which: "Quale TV intendi: {value}?"
  puzzle: Scusa, non ho capito bene cosa deve fare la TV
  not_understood: Scusa, non ho capito
  failed: Scusa, non è stato possibile

phrasebook:
  tv: la TV
  sentences:
    - "(accendi|spegni|silenzia) {lg_tv}"
    - "(alza|abbassa) {lg_tv}"
    - "imposta il volume a {lg_level}"
    - "metti {lg_tv} su {lg_input}"
    - "passa a {lg_input}"
    - "metti {lg_tv} su {lg_channel}"
    - "metti {lg_channel}"
    - "canale {lg_number}"
    - "canale (successivo|precedente)"
    - "metti in pausa {lg_tv}"
    - "(attiva|disattiva) i sottotitoli"
    - "premi (okay|indietro|menu|su|giù|sinistra|destra)"
