blueprint:
  name: "LG TV: wake a webOS TV through its serial port"
  description: >-
    For a TV that the LG webOS TV integration also controls. That one cannot turn a TV on
    by itself. With this, its media player turns the TV on through the serial port.
  domain: automation
  homeassistant:
    min_version: 2026.6.0
  input:
    tv:
      name: The TV on the serial port
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    webos_tv:
      name: The same TV in LG webOS TV
      selector:
        entity:
          filter: { integration: webostv, domain: media_player }

mode: single
max_exceeded: silent

triggers:
  - trigger: webostv.turn_on
    entity_id: !input webos_tv

actions:
  - action: media_player.turn_on
    target:
      entity_id: !input tv
