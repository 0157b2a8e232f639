# Italian, model-written. en.yaml explains each part.
tv: TV|tivù|televisione|televisore|tele

words:
  filler: >-
    il|lo|la|i|gli|le|l|un|una|di|del|dello|della|dell|dei|degli|da|dal|dalla|mi(o|a)|nostr(o|a)|mi|
    per|per (favore|piacere|cortesia)|grazie|ora|adesso|attuale|attualmente|ancora|di nuovo|puoi|
    potresti|voglio|vorrei|[un] (po|poco|pochino)|leggermente|per cento|%|punt(o|i)|tacc(a|he)|
    livell(o|i)|numero|valore|modalità|tasto|pulsante|impostat(o|a)|selezionat(o|a)|solo|soltanto|
    anche|subito|pure|allora|dai|invece|qui|un (attimo|momento|secondo|pelo|tantino|filo)|molto|
    parecchio|su(o|a)|quest(o|a)|ti|ci|posso|possiamo|riesci a|ho bisogno di|in questo momento|
    attiv(o|a)|scelt(o|a)|in uso|delle|dallo|dall|per piacere|per me
  at: su|sul|sulla|sullo|in|nel|nella|a|al|alla
  do: >-
    [ri]mett(i|ere|imi)|imposta[re]|cambia[re]|passa[re]|regola[re]|porta[re]|rendi|fai|gira[re]|
    commuta[re]|sposta[re]|usa[re]|setta[re]|tira[re]|modifica[re]|configura[re]|fissa[re]|dammi|
    fammi|mettila|mettilo|manda[re]|lascia[re]|inserisci|dai
  show: >-
    vai|andare|torna[re]|mostra[re|mi]|seleziona[re]|scegli[ere]|guarda[re]|vedere|
    sintonizza[re|ti]|apri[re]|mett(i|ere|imi)|visualizza[re]|salta[re]|scorri|lancia[re]
  press: premi|premere|schiaccia[re]|clicca[re]|pigia
  to: a|ad|al|allo|alla|all|su|sul|sullo|sulla|sull|in|fino (a|al)
  "on": >-
    [ri]accend(i|ere|imi)|[ri]attiva[re]|rimett(i|ere)|metti|abilita[re]|ripristina[re]|avvia[re]|
    accendila|sveglia[re]|ridammi|riporta
  "off": >-
    spegn(i|ere|imi)|disattiva[re]|togli[ere]|leva[re]|disabilita[re]|nascondi|chiudi|standby|
    oscura[re]|spegnila|rimuovi|elimina[re]|stacca[re]|disinserisci|sospendi
  up: >-
    alza[re]|aumenta[re]|incrementa[re]|più [alt(o|a)]|su [di|del]|alzami|alzala|rialza[re]|
    potenzia[re]
  down: >-
    abbassa[re]|diminui(sci|re)|ridu(ci|rre)|cala[re]|meno|giù|più bass(o|a)|abbassami|abbassala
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
  volume: volume|audio|suono
  volume up: più forte|[è] troppo bass(o|a)|non si sente
  volume down: più piano|meno forte|[è] troppo (alt(o|a)|forte)|meno alt(o|a)
  mute: mut(o|a)|silenzia[re]|silenziat(o|a)|silenzio[so]|mute|ammutolisci|zittisci|muta[re]
  light: luce|illuminazione
  light up: schiari(sci|re)|illumina[re]|più (luminos(o|a)|chiar(o|a))|[è] troppo scur(o|a)
  light down: scuri(sci|re)|attenua[re]|più scur(o|a)|(meno|[è] troppo) (luminos(o|a)|chiar(o|a))
  screen: schermo|immagine|display
  remote: telecomando|tasti|pulsanti
  remote_lock: blocca[re]|bloccat(o|a)|blocco [bambini]
  remote_lock off: sblocca[re]
  input: ingresso|sorgente|fonte|input
  channel: canale|programma
  channel up: >-
    canale (successivo|seguente|dopo|avanti)|prossimo canale|avanti [di] [un] canale|canale più|
    programma (successivo|seguente)|prossimo programma
  channel down: >-
    canale (precedente|[di] prima|indietro)|indietro [di] [un] canale|canale meno|
    programma precedente
  color: saturazione|colori
  color_temperature up: più fredd(o|a)
  color_temperature down: più cald(o|a)
  sharpness up: più nitid(o|a)
  tint: tonalità
  treble: acuti
  aspect_ratio: formato [[dell] immagine|[dello] schermo]|proporzioni|rapporto d'aspetto
  energy_saving: modalità eco
  picture_mode: modalità
  osd: OSD
  remote remote_lock: blocco bambini|blocco [dei] tasti
  mute off: smuta[re]
  sharpness down: meno nitid(o|a)
  fully: del tutto|completamente

keys:
  ok: OK|okay|invio|conferma|enter
  up: su
  down: giù
  left: sinistra
  right: destra
  back: indietro
  exit: esci|exit
  home: home
  menu: menu|impostazioni
  info: info|informazioni
  guide: guida [[ai] programmi]
  play: play|riproduci|(riprendi|riprendere|continua) [la riproduzione]
  pause: pausa
  stop: stop|(ferma[re]|interrompi) [la riproduzione]
  forward: avanti veloce
  rewind: riavvolgi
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

inputs:
  HDMI: "[porta] HDMI"
  Video: video|AV|scart
  Component: component|componente
  RGB: RGB|VGA
  DVI: DVI
  DisplayPort: DisplayPort
  USB-C: USB C
  Antenna: antenna|digitale terrestre
  Cable: cavo
  Satellite: satellite
  Analog: analogic(o|a)
  HDMI 1: prim(o|a) HDMI
  HDMI 2: second(o|a) HDMI
  HDMI 3: terz(o|a) HDMI
  HDMI 4: quart(o|a) HDMI

channels:
  digital: canale digitale
  analog: canale analogico
  radio: (canale|stazione) radio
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

answers:
  input: Ho messo {value}
  channel: Ho messo il canale {value}
  station: Ho messo {value}
  set: "Fatto, {control}: {value}"
  press: Ho premuto {value}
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
  failed: Scusa, non è stato possibile
