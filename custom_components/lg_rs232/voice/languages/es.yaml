# Spanish, model-written. en.yaml explains each part.
tv: tele|TV|televisión|televisor|tevé

words:
  filler: >-
    el|la|los|las|lo|le|un|una|de|del|mi|nuestr(o|a)|me|por|para|por favor|porfa|gracias|
    ahora [mismo]|ya|actual[mente]|otra vez|de nuevo|puedes|podrías|puede|quiero|quisiera|
    me gustaría|vamos a|[un] (poco|poquito)|algo|ligeramente|punto[s]|paso[s]|nivel[es]|número|
    valor|modo|tecla|botón|puest(o|a)|seleccionada|solo|solamente|únicamente|también|rápido|mejor|
    entonces|pues|oye|aquí|de una vez|un (momento|segundo|pelín|toque)|mucho|bastante|su|esta|este|
    te|se|necesito|puedo|podés|quieres|hazme el favor de|en este momento|activ(o|a)|elegid(o|a)|
    rayita[s]|que|podría[s]|pueden|ayúdame a|(es|sería) posible|te importaría|haz el favor de|deseo|
    quería|me puedes|eh|em|a ver|venga|anda|un poquitín|nuevamente|porfavor|por fa|de la|hay que|
    aplicación|app|un poco más de|por favor ya|porfis|oye tú|tantito|podrás|dale|smart|esa|ese
  at: en|a|al
  do: >-
    pon[le|me|er|ga]|cambia[r|le]|cambie|ajusta[r]|pasa[r]|establece[r]|configura[r]|fija[r]|haz|
    coloca[r]|vuelve a|usa[r]|dale|cámbia(me|la|lo)|ponla|ponlo|poné|cambiá|modifica[r]|regula[r]|
    mete|cambiame|pásate|echa|pongas|pusieras|cambies|cambiaras|ajuste|ajustá|establezca|pase|
    configure|fije|ponle|pásale|pasame|cambiale|deja[r] en|selecciona[r]|mueve|pones|cambias
  show: >-
    ve|ir|vuelve|volver|regresa[r]|muestra[me]|mostrar|selecciona[r]|elige|elegir|escoge[r]|ver|
    sintoniza[r]|abre|abrir|pon[me|er]|reproduce|sintonízame|enséña(me)|busca|salta[r]|mira[r]|
    navega[r]|abra|abrí|muestre|seleccione|sintonice|vaya|lanza[r]|inicia[r]|ponme|quiero ver|
    entra[r]|arranca[r]|cámbiate|ejecuta[r]|jugar (a|con)|vete|pones|abres
  press: pulsa[r]|presiona[r]|aprieta|apretar|oprime|dale (a|al)
  to: a|al|en|hasta
  # "Sube el volumen en 10" is by 10.
  by: en
  "on": >-
    enciende|encienda|encender|prende[r]|[re]activa[r]|pon[le|er]|devuelve[le]|restaura[r]|
    habilita[r]|conecta[r]|enciénde(me|la)|prénde(me|la)|prendé|encendé|despierta|arranca[r]|
    inicia[r]|recupera[r]|restablece[r]|enciendas|encendieras|prenda[s]|prendieras|active[s]|
    restaure|restaurá|reactive|conecte|devuelva|ponga|(quiero|queremos|me gustaría|vamos a) ver|
    enciéndeme|préndeme|(quiero|necesito) ver algo en|necesito ver|enciendes|prendes|ponme
  "off": >-
    apaga[r]|apague|desactiva[r]|quita[r|le]|corta[r]|deshabilita[r]|desconecta[r]|apága(me|la)|
    quítame|cierra|suspende[r]|apagues|apagaras|desactive[s]|quite[s]|corte|desconecte|
    ya no quiero ver|apagas
  up: >-
    sube[le]|subir[le]|suba|aumenta[r|le]|incrementa[r]|más|súbe(me|la|lo)|subí|eleva[r]|alza[r]|
    más alto|subas|subieras|aumente[s]|incremente|súbele|subes
  down: >-
    baja[le|r|rle]|baje|reduce|reducir|disminuye|disminuir|menos|bája(me|la|lo)|rebaja[r]|más bajo|
    bajes|bajaras|reduzca|disminuya|bájale|decrementa[r]|reducí|bajas
  what: qué|cuál|cuánt(o|a)|dime|cómo|sabes|me dices
  is: es|está[n]|tiene|usa|hay|está usando|estamos|marca
  is on: encendid(o|a)|prendid(o|a)
  is off: apagad(o|a)
  minus: menos|-
  plus: más|+
  point: punto|guion|coma
  # Before a channel's number: "pon la 5".
  numbered: la|el
  max: máxim(o|a)|max|tope|todo volumen
  min: mínim(o|a)|min
  half: mitad|medio
  percent: por cien[to]|%
  volume: volumen|sonido|audio|deja[r] el volumen
  volume up: >-
    más (alt(o|a)|fuerte)|[está] (muy|demasiado) baj(o|a)|no se (oye|escucha)|
    no (oigo|escucho) [nada|bien]|no se (oye|escucha) (nada|bien)|que no se oye|
    (sube|subir|alza) la voz|(súbele|subirle) al (volumen|sonido)
  volume down: >-
    más (baj(o|a)|bajit(o|a)|floj(o|a))|[está] (muy|demasiado) (alt(o|a)|fuerte)|
    menos (alt(o|a)|fuerte)|más despacio|que está (muy|demasiado) (alt(o|a)|fuerte)|
    (baja|bajar) la voz|(bájale|bajarle) al (volumen|sonido)|más suave|
    quítale (un poco de|algo de) volumen|quítale volumen
  mute: >-
    silencio|silencia[r]|silenciad(o|a)|mute|mutea[r]|mud(o|a)|enmudece[r]|calla[r]|muta[r]|
    silencie[s]|siléncia(la|lo)|mutee|enmudecer|cállate|cállala|sin (sonido|volumen|audio)|
    mutéa(la|lo)|silencioso|sin voz|acalla[r]|que se calle
  mute off: >-
    desilencia[r]|desmutea[r]|desmuta[r]|desenmudece[r]|desilencie|
    (vuelve|volver) a (poner|activar) el (sonido|volumen|audio)|devuelve[le] (el sonido|la voz)|
    con sonido|reanuda[r] el (sonido|audio)|(vuelve|regresa[r]) el (sonido|audio)|
    deja[r] de silenciar
  light: luz|iluminación
  light up: aclara[r]|ilumina[r]|más (clar(o|a)|brillante|luminos(o|a))|[está] (muy|demasiado) oscur(o|a)
  light down: >-
    oscurece[r]|atenúa|atenuar|más oscur(o|a)|(menos|[está] (muy|demasiado)) (brillante|clar(o|a))|
    opaca[r]
  screen: pantalla|imagen
  remote: mando [a distancia]|control [remoto]|botones|teclas
  remote_lock: bloquea[r]|bloquead(o|a)|bloqueo [infantil|para niños]
  remote_lock off: desbloquea[r]
  input: >-
    entrada|fuente|input|entrada de (vídeo|señal)|fuente de (entrada|vídeo)|como (entrada|fuente)
  channel: canal|cadena|canales
  channel up: >-
    (siguiente|próxim(o|a)) (canal|cadena)|(canal|cadena) siguiente|avanza[r] [un|de] canal|
    canal (más|de arriba)|(pasa[r] de|adelanta[r] un) canal
  channel down: >-
    (canal|cadena) (anterior|previo)|anterior canal|retrocede[r] [un|de] canal|
    canal (menos|de abajo)|canal atrás|regresa[r] (el|un) canal
  backlight: luz (de fondo|trasera)|iluminación de fondo|contraluz|(brillo|luz) OLED
  brightness: luminosidad
  color: saturación|colores
  color_temperature up: más frí(o|a)
  color_temperature down: más cálid(o|a)
  sharpness: definición
  sharpness up: más nítid(o|a)
  tint: tinte
  bass: bajos
  aspect_ratio: formato [de [la] (imagen|pantalla)]|aspecto|proporción
  energy_saving: modo eco
  picture_mode weak: modo
  osd: OSD
  remote remote_lock: bloqueo (infantil|para niños)
  sharpness down: menos nítid(o|a)
  fully: del todo|completamente|por completo
  aside: >-
    Alexa|[hey|OK|okay] (Google|Siri|Jarvis|Nabu|Mycroft|Home Assistant)|OK|okay|hola|bueno|vale|y|
    sí|muchas gracias|buenas noches|estoy (al teléfono|hablando por teléfono)|
    me voy a (dormir|la cama)|[que] el bebé (duerme|está durmiendo)|
    los niños (duermen|están durmiendo)|suena el teléfono|es tarde|
    [que] (tengo que|quiero) (trabajar|estudiar|dormir)|vamos a (cenar|comer)|me duele la cabeza|
    por favor
  delay: a las|dentro de
  off handle: oculta[r]|elimina[r]|saca[r|le]|cancela[r]|anula[r]
  not: >-
    no|nunca|jamás|sin|cuando|antes|después|luego|mañana|más tarde|minuto[s]|hora[s]|segundo[s]|
    por qué|quién|quita[r] el (mando|control)|una película|un vídeo
  change: cambia[r|le]|cambie|cambiá|otr(o|a)|zapea[r]
  media: programa|reproducción|película|vídeo|serie|episodio|capítulo
  it on: (enciénde|prénde)(la|lo)
  it off: apága(la|lo)
  it up: súbe(la|lo|le)
  it down: bája(la|lo|le)
  key.play weak: continúa|continuar|continúe|sigue
  key.stop weak: parar|detenga
  press key.stop: (para[r]|detén|detener) [el|la] (programa|reproducción)
  key.menu weak: ajustes|configuración|opciones
  press key.up: (navega[r]|ve|ir|muévete|mover) [hacia] arriba|flecha [hacia] arriba
  press key.down: (navega[r]|ve|ir|muévete|mover) [hacia] abajo|flecha [hacia] abajo
  press key.left: >-
    (navega[r]|ve|ir|muévete|mover) [a la|hacia la] izquierda|
    (flecha|mueve) [a la|hacia la] izquierda
  press key.right: >-
    (navega[r]|ve|ir|muévete|mover) [a la|hacia la] derecha|(flecha|mueve) [a la|hacia la] derecha
  press key.info: (muestra|mostrar|abre|abrir) [la] (info|información)
  press key.exit: >-
    (cierra|cerrar) [el] menú|(sal|salir) del menú|
    (cierra|cerrar|quita[r]) la (guía|info|información|app|aplicación)|
    (sal|salir) de la (guía|app|aplicación)
  channel kind.radio weak: emisora de radio
  volume weak: voz|ruido
  tint weak: tono
  and: y|y (luego|después)|e
  because: porque|para que|ya que
  all: todas|todos|cada
  both: ambas|ambos|las dos|los dos
  all tv: teles|televisiones|televisores|TVs
  tv: teles|televisiones|televisores|TVs|(dile|pídele) a la (tele|televisión|TV) que
  one: la|el
  device: reproductor|consola
  music: música|canción|radio|podcast
  off standby: >-
    [en] (standby|stand by)|[en] modo (standby|stand by|[de] espera)
  key.play alone: reproducir|reproduce|play
  up handle: >-
    [hacia] arriba
  down handle: >-
    [hacia] abajo
  key.play: >-
    (continúa|continuar|sigue con) (la película|la serie|el programa|el vídeo)|
    (sigue|seguir|continúa|continuar) (viendo|reproduciendo)
  press key.home: pantalla (de inicio|principal)|menú de inicio
  press key.back whole: atrás|(ve|ir|vuelve|volver) [hacia] atrás|volver|regresa[r]
  press key.home whole: >-
    (ve|ir|vuelve|volver) al inicio|inicio|home|(ve|ir|vuelve|volver) a (inicio|home)|abre el inicio
  press key.ok whole: selecciona[r]
  on tv: abre (la (tele|televisión|TV)|el televisor)
  press key.stop tv whole: para (la (tele|televisión|TV)|el televisor)
  tuning: zapea[r]|(cambia[r|le]|cámbiate|pasa[r]) (al|a la)
  tuning vague: sintoniza[r]
  times: veces
  press move: ve|ir|muévete|navega[r]
  on tv whole: ver la (tele|televisión|TV)
  press key.input: siguiente (entrada|fuente)|(entrada|fuente) siguiente
  press key.left whole: >-
    [a la|hacia la] izquierda
  press key.right whole: >-
    [a la|hacia la] derecha
  press key.info whole: info|información
  key.ok weak: confirma[r]|acepta[r]
  key.pause: páusa(lo|la)
  off standby weak: reposo|espera|suspensión
  let: deja[r]
  press key.up whole: >-
    [hacia] arriba
  press key.down whole: >-
    [hacia] abajo
  is power: estado (de|del)

keys:
  ok: OK|okay|aceptar|enter|intro
  up: arriba
  down: abajo
  left: izquierda
  right: derecha
  back: atrás|volver
  exit: salir
  home: inicio|home
  menu: menú|menú principal
  info: info|información
  guide: guía [de programación]
  pause: pausa[r]|pause|pausá
  stop: >-
    stop|detén|detener|(para[r]|detén) la reproducción|
    (para[r]|pare|detenga) [el|la] (programa|película|vídeo|reproducción)|parar
  forward: avance rápido|adelanta[r]|avanza[r] rápido|avanza[r]
  skip_forward: siguiente (episodio|capítulo)|(episodio|capítulo) siguiente
  skip_back: (episodio|capítulo) anterior
  rewind: rebobinar|rebobina|retroceso rápido|retrocede[r]|atrasa[r]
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
  play: >-
    (reanuda[r]|reanude) [la] [reproducción]|
    (continúa|continuar|inicia[r]|sigue con) [la] reproducción|despausa[r]|dale (al|a) play|
    sigue reproduciendo|quita[r] la pausa
  list: lista de canales|lista

button: "(botón|tecla) [de] {key}"
nth_channel: "{nth} (canal|cadena)"

inputs:
  HDMI: "[puerto] HDMI"
  Video: vídeo|AV|euroconector
  Component: componente[s]|component
  RGB: RGB|VGA
  DVI: DVI
  DisplayPort: DisplayPort
  USB-C: USB C
  Antenna: antena|TDT
  Live TV: >-
    televisión en directo|(tele|TV|televisión) (en directo|en vivo|normal)|(a|al|en) modo (tele|TV)|
    (vuelve|volver) a la (tele|TV)|(entrada|fuente) a TV
  Cable: cable
  Satellite: satélite
  Analog: analógic(o|a)
  HDMI 1: primer[a] HDMI
  HDMI 2: segund(o|a) HDMI
  HDMI 3: tercer[a] HDMI
  HDMI 4: cuart(o|a) HDMI
  Analog Cable: cable analógico
  OPS: OPS
  HDBaseT: HD base T
  S-Video: S video
  Media Player: reproductor multimedia

channels:
  digital: canal digital
  analog: canal analógico
  radio: canal de radio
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

homophones: {}

symbols:
  "+": más|plus
  "&": y|and
  "%": por ciento

answers:
  count: "{value} teles"
  play: reproducir
  input: He cambiado a {value}
  channel: He puesto el canal {value}
  station: He puesto {value}
  set: "Hecho, {control}: {value}"
  press: He pulsado {value}
  presses: He pulsado {control} {value} veces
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
  not_understood: Lo siento, no lo he entendido
  failed: Lo siento, no se ha podido hacer

phrasebook:
  tv: la tele
  sentences:
    - "(enciende|apaga|silencia|pausa) {lg_tv}"
    - "(sube|baja) {lg_tv}"
    - "pon el volumen al {lg_level}"
    - "cambia {lg_tv} a {lg_input}"
    - "cambia a {lg_input}"
    - "pon {lg_channel} en {lg_tv}"
    - "pon {lg_channel}"
    - "canal {lg_number}"
    - "canal (siguiente|anterior)"
    - "(activa|desactiva) los subtítulos"
    - "pulsa (aceptar|atrás|menú|arriba|abajo|izquierda|derecha)"
