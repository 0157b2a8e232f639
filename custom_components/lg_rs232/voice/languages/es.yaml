# Spanish, model-written. en.yaml explains each part.
tv: tele|TV|televisión|televisor

words:
  filler: >-
    el|la|los|las|lo|le|un|una|de|del|mi|nuestr(o|a)|me|por|para|por favor|porfa|gracias|
    ahora [mismo]|ya|actual[mente]|otra vez|de nuevo|puedes|podrías|puede|quiero|quisiera|
    me gustaría|vamos a|[un] (poco|poquito)|algo|ligeramente|por cien[to]|%|punto[s]|paso[s]|
    nivel[es]|número|valor|modo|tecla|botón|puest(o|a)|seleccionada|solo|solamente|únicamente|
    también|rápido|mejor|entonces|pues|oye|aquí|de una vez|un (momento|segundo|pelín|toque)|mucho|
    bastante|su|esta|este|te|se|necesito|puedo|podés|quieres|hazme el favor de|en este momento|
    activ(o|a)|elegid(o|a)|rayita[s]|que
  at: en|a|al
  do: >-
    pon[le|me|er|ga]|cambia[r|le]|cambie|ajusta[r]|pasa[r]|establece[r]|configura[r]|fija[r]|haz|
    deja[r]|coloca[r]|vuelve a|usa[r]|dale|cámbia(me|la|lo)|ponla|ponlo|poné|cambiá|modifica[r]|
    regula[r]|mete|cambiame|pásate|echa
  show: >-
    ve|ir|vuelve|volver|regresa[r]|muestra[me]|mostrar|selecciona[r]|elige|elegir|escoge[r]|ver|
    sintoniza[r]|abre|abrir|pon[me|er]|reproduce|sintonízame|enséña(me)|busca|salta[r]|mira[r]
  press: pulsa[r]|presiona[r]|aprieta|apretar|oprime|dale (a|al)
  to: a|al|en|hasta
  # "Sube el volumen en 10" is by 10.
  by: en
  "on": >-
    enciende|encienda|encender|prende[r]|[re]activa[r]|pon[le|er]|devuelve[le]|restaura[r]|
    habilita[r]|conecta[r]|enciénde(me|la)|prénde(me|la)|prendé|encendé|despierta|arranca[r]|
    inicia[r]|recupera[r]|restablece[r]
  "off": >-
    apaga[r]|apague|desactiva[r]|quita[r|le]|corta[r]|deshabilita[r]|desconecta[r]|oculta[r]|reposo|
    espera|standby|apága(me|la)|quítame|saca[r|le]|cierra|elimina[r]|suspende[r]|suspensión
  up: >-
    sube[le]|subir[le]|suba|aumenta[r|le]|incrementa[r]|más|arriba|súbe(me|la|lo)|subí|eleva[r]|
    alza[r]|más alto
  down: >-
    baja[le|r|rle]|baje|reduce|reducir|disminuye|disminuir|menos|abajo|bája(me|la|lo)|rebaja[r]|
    más bajo
  what: qué|cuál|cuánt(o|a)|dime|cómo|sabes|me dices
  is: es|está[n]|tiene|usa|hay|está usando|estamos|marca
  is on: encendid(o|a)|prendid(o|a)
  is off: apagad(o|a)
  minus: menos|-
  plus: más|+
  point: punto|guion|coma
  # Before a channel's number: "pon la 5".
  numbered: la
  max: máxim(o|a)|max|tope|todo volumen
  min: mínim(o|a)|min
  half: mitad|medio
  volume: volumen|sonido|audio|voz
  volume up: más (alt(o|a)|fuerte)|[está] (muy|demasiado) baj(o|a)|no se (oye|escucha)
  volume down: >-
    más (baj(o|a)|bajit(o|a)|floj(o|a))|[está] (muy|demasiado) (alt(o|a)|fuerte)|
    menos (alt(o|a)|fuerte)|más despacio
  mute: silencio|silencia[r]|silenciad(o|a)|mute|mutea[r]|mud(o|a)|enmudece[r]|calla[r]
  mute off: desilencia[r]|desmutea[r]
  light: luz|iluminación
  light up: aclara[r]|ilumina[r]|más (clar(o|a)|brillante|luminos(o|a))|[está] (muy|demasiado) oscur(o|a)
  light down: >-
    oscurece[r]|atenúa|atenuar|más oscur(o|a)|(menos|[está] (muy|demasiado)) (brillante|clar(o|a))|
    opaca[r]
  screen: pantalla|imagen
  remote: mando [a distancia]|control [remoto]|botones|teclas
  remote_lock: bloquea[r]|bloquead(o|a)|bloqueo [infantil|para niños]
  remote_lock off: desbloquea[r]
  input: entrada|fuente
  channel: canal|cadena
  channel up: (siguiente|próxim(o|a)) (canal|cadena)|(canal|cadena) siguiente|avanza[r] [un|de] canal
  channel down: (canal|cadena) (anterior|previo)|anterior canal|retrocede[r] [un|de] canal
  backlight: luz (de fondo|trasera)|iluminación de fondo|contraluz
  brightness: luminosidad
  color: saturación|colores
  color_temperature up: más frí(o|a)
  color_temperature down: más cálid(o|a)
  sharpness: definición
  sharpness up: más nítid(o|a)
  tint: tinte|tono
  bass: bajos
  aspect_ratio: formato [de [la] (imagen|pantalla)]|aspecto|proporción
  energy_saving: modo eco
  picture_mode: modo
  osd: OSD
  remote remote_lock: bloqueo (infantil|para niños)
  sharpness down: menos nítid(o|a)
  fully: del todo|completamente|por completo

keys:
  ok: OK|okay|aceptar|enter|intro
  up: arriba
  down: abajo
  left: izquierda
  right: derecha
  back: atrás|volver
  exit: salir
  home: inicio|home
  menu: menú|ajustes
  info: info|información
  guide: guía [de programación]
  play: reproducir|play|(reanuda[r]|continúa|continuar) [la reproducción]
  pause: pausa[r]
  stop: stop|detén|detener|(para[r]|detén) la reproducción
  forward: avance rápido|adelanta[r]
  rewind: rebobinar|rebobina
  record: grabar|graba
  captions: subtítulos|subtítulo
  text: teletexto
  red: rojo|roja
  green: verde
  yellow: amarillo|amarilla
  blue: azul
  power: encendido|power
  input: entrada|fuente
  channel_up: canal siguiente
  channel_down: canal anterior
  previous_channel: último canal

inputs:
  HDMI: "[puerto] HDMI"
  Video: vídeo|AV|euroconector
  Component: componente[s]|component
  RGB: RGB|VGA
  DVI: DVI
  DisplayPort: DisplayPort
  USB-C: USB C
  Antenna: antena|TDT
  Cable: cable
  Satellite: satélite
  Analog: analógic(o|a)
  HDMI 1: primer[a] HDMI
  HDMI 2: segund(o|a) HDMI
  HDMI 3: tercer[a] HDMI
  HDMI 4: cuart(o|a) HDMI

channels:
  digital: canal digital
  analog: canal analógico
  radio: (canal|emisora) de radio
  cable: canal (de|por) cable
  satellite: canal (de|por) satélite

options:
  "4_3": 4 tercios|4 (por|a) 3
  "16_9": 16 novenos|16 (por|a) 9|[pantalla] panorámic(o|a)
  "14_9": 14 novenos
  "21_9": 21 novenos
  full: pantalla completa
  auto: automátic(o|a)

numbers: {}

answers:
  input: He cambiado a {value}
  channel: He puesto el canal {value}
  station: He puesto {value}
  set: "Hecho, {control}: {value}"
  press: He pulsado {value}
  louder: He subido el volumen
  quieter: He bajado el volumen
  lock: Mando bloqueado
  unlock: Mando desbloqueado
  is: "{control}: {value}"
  is_input: La tele está en {value}
  is_channel: El último canal elegido desde aquí es {value}
  is_power_on: La tele está encendida
  is_power_off: La tele está apagada
  is_mute_on: La tele está en silencio
  is_mute_off: El sonido está activado
  "on": activado
  "off": desactivado
  unknown: La tele no informa de eso
  which: "¿A qué tele te refieres: {value}?"
  puzzle: Lo siento, no sé bien qué debe hacer la tele
  failed: Lo siento, no se ha podido hacer
