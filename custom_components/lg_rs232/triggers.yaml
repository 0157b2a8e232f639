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
