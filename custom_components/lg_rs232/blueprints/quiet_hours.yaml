blueprint:
  name: LG TV quiet hours
  description: >-
    Keeps the volume at or below a limit between two times. A higher volume is pulled down
    as soon as it shows, whoever set it, the TV's own remote too. With the option "Sound
    player", that is the receiver's volume.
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
            supported_features: [media_player.MediaPlayerEntityFeature.VOLUME_SET]
    max_volume:
      name: Highest volume
      default: 15
      selector:
        number: { min: 0, max: 100 }
    start_at:
      name: From
      default: "22:00:00"
      selector:
        time:
    end_at:
      name: Until
      default: "07:00:00"
      selector:
        time:

mode: restart
variables:
  tv: !input tv
  max_volume: !input max_volume
triggers:
  - trigger: time
    at: !input start_at
  - trigger: state
    entity_id: !input tv
    attribute: volume_level
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
conditions:
  - condition: time
    after: !input start_at
    before: !input end_at
  - "{{ (state_attr(tv, 'volume_level') or 0) > max_volume / 100 + 0.001 }}"
actions:
  - action: media_player.volume_set
    target:
      entity_id: !input tv
    data:
      volume_level: "{{ max_volume / 100 }}"
