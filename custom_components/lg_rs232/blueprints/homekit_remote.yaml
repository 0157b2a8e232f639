blueprint:
  name: "LG TV: the iPhone's remote"
  description: >-
    Passes the keys of the remote in the iPhone's Control Center on to the TV. The TV's
    media player has to be in a HomeKit bridge of its own, in accessory mode.
  domain: automation
  homeassistant:
    min_version: 2026.6.0
  input:
    tv:
      name: TV
      selector:
        entity:
          filter:
            integration: lg_rs232
            domain: media_player
            # Only a TV that has keys can pause.
            supported_features: [media_player.MediaPlayerEntityFeature.PAUSE]

mode: queued
max: 50

triggers:
  - trigger: event
    event_type: homekit_tv_remote_key_pressed
    event_data:
      entity_id: !input tv

actions:
  - action: lg_rs232.press_key
    target:
      entity_id: !input tv
    data:
      key: "{{ trigger.event.data.key_name }}"
