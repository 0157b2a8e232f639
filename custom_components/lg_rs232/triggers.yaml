turn_on:
  target: &tv
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    only_when_off:
      default: false
      selector:
        boolean:
ready:
  target: *tv
input_selected:
  target: *tv
  fields:
    input:
      example: HDMI 2
      context:
        filter_target: target
      selector:
        state:
          attribute: source
trouble:
  target: *tv
  fields:
    for:
      default: { minutes: 1 }
      selector:
        duration:
    max_temperature:
      selector:
        number: { min: 0, max: 120, mode: box, unit_of_measurement: °C }
