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
      selector:
        select:
          custom_value: true
          mode: dropdown
          options: [HDMI 1, HDMI 2, HDMI 3, HDMI 4, Antenna, Cable, Satellite]
