# English. To add a language, copy this file to its code, such as de.yaml.
# Sentences use Assist's syntax: (one|other), [optional], and {value} for free text.
# The integration fills in <name>, and as <subject> an input, a control or a channel source.

# Goes around every sentence.
wrapper: "[please |(can|could|would) you [please ]]<sentence>[ please| for me]"
articles: [the, my, our]

sentences:
  # The input is a known name, not free text, so that "switch the TV to off" is left alone.
  input:
    - "(switch|change|set|turn|put|flip) [the|my|our] <name> [over] (to|onto|on) [the|my|input] <subject> [input|source]"
    - "(switch|change|go) [over] to [the|my|input] <subject> [input|source] on [the|my|our] <name>"
    - "(select|choose|show|put) [the|my|input] <subject> [input|source] on [the|my|our] <name>"
  any_input:
    - "(switch|change|set) [the|my|our] <name>['s] (input|source) to {value}"
    - "(switch|change|set) [the] (input|source) (of|on|for) [the|my|our] <name> to {value}"
    - "(switch|change|set) [the] (input|source) to {value} on [the|my|our] <name>"
  setting:
    - "(set|change|turn|switch|put|adjust) [the|my|our] <name>['s] <subject> [up|down] to {value}"
    - "(set|change|turn|switch|put|adjust) [the] <subject> (of|on|for) [the|my|our] <name> [up|down] to {value}"
    - "(set|change|turn|switch|put|adjust) [the] <subject> [up|down] to {value} on [the|my|our] <name>"
  lock:
    - "(lock|disable) [the|my|our] <name>['s] <subject>"
    - "(lock|disable) [the] <subject> (of|on|for) [the|my|our] <name>"
  unlock:
    - "(unlock|enable) [the|my|our] <name>['s] <subject>"
    - "(unlock|enable) [the] <subject> (of|on|for) [the|my|our] <name>"
  # Assist has "volume up" and "volume down", but not these words.
  louder:
    - "[make|turn] [the|my|our] <name> [a (bit|little)] louder"
  quieter:
    - "[make|turn] [the|my|our] <name> [a (bit|little)] (quieter|softer)"
  channel:
    - "(put [on]|show|watch|(switch|change|tune|go|turn) to) <subject> {value} on [the|my|our] <name>"
    - "(switch|change|set|tune|turn|put|flip) [the|my|our] <name> [over] (to|on) <subject> {value}"
    - "(switch|change|set) [the|my|our] <name>['s] <subject> to {value}"
    - "(switch|change|set) [the] <subject> (of|on) [the|my|our] <name> to {value}"
    - "(switch|change|set) [the] <subject> to {value} on [the|my|our] <name>"

answers:
  input: "Switched to {value}"
  any_input: "Switched to {value}"
  setting: "Set the {control} to {value}"
  lock: "Locked the remote"
  unlock: "Unlocked the remote"
  channel: "Tuned to channel {value}"
  louder: "Turned it up"
  quieter: "Turned it down"
  failed: "Sorry, that could not be done"

# What each setting is called. Answers use the first.
controls:
  backlight: [backlight, back light, panel light]
  contrast: [contrast]
  brightness: [brightness]
  sharpness: [sharpness]
  color: [color, colour, saturation]
  tint: [tint]
  color_temperature: [color temperature, colour temperature]
  red: [red, red gain]
  green: [green, green gain]
  blue: [blue, blue gain]
  treble: [treble]
  bass: [bass, base]
  balance: [balance]
  orbiter_period: [orbiter period]
  orbiter_pixels: [orbiter pixels, orbiter shift]
  aspect_ratio: [aspect ratio, aspect, picture size]
  color_preset: [color preset, colour preset]
  ism_method: [ISM method, ism, ism mode, image sticking method]
  energy_saving: [energy saving, energy saver, power saving]
  picture_mode: [picture mode]
  sound_mode: [sound mode]
  remote_lock: [remote, remote control, controls, buttons]

# Assist uses these for lights, so they are left to an area or device with the TV's name.
light_controls: [brightness, color, color_temperature]
# Names of inputs that "switch the TV to ..." leaves to other sentences.
reserved_inputs: 'on|off|(\w+ )?channel .*|[\d ]+(%|percent)?'

# Other words for options, beside their keys and labels.
options:
  "4_3": [normal, standard]
  "16_9": [wide, widescreen]
  "21_9": [cinemascope]
  spectacle: [horizon]
  zoom: [zoom 1]
  original: [set by program, set by programme]
  full: [full wide]
  minimum: [min, low]
  maximum: [max, high]
  auto: [automatic]
  color_wash: [colour wash]
  sport: [sports]
channel_sources:
  digital: [channel, digital channel, channel number]
  analog: [analog channel, analogue channel]
  radio: [radio channel]
  cable: [cable channel]
  satellite: [satellite channel]

numbers:
  {
    zero: 0, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8,
    nine: 9, ten: 10, eleven: 11, twelve: 12, thirteen: 13, fourteen: 14, fifteen: 15,
    sixteen: 16, seventeen: 17, eighteen: 18, nineteen: 19, twenty: 20, thirty: 30,
    forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80, ninety: 90, hundred: 100,
    oh: 0,
  }
minus: [minus, negative]
# Between the parts of "nine point one" and "four by three".
separators: [point, dot, dash, by, x, to]
# Words in a value that say nothing.
fillers: [please, for, me, percent, per, cent, plus, and, a, number, level, mode]
