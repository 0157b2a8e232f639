tune:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    channel:
      required: true
      example: "9-1"
      selector:
        text:
    source:
      example: digital
      selector:
        select:
          translation_key: channel_source
          options:
            - digital
            - analog
            - radio
            - cable
            - cable_analog
            - cable_radio
            - satellite
            - satellite_radio

send_command:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    command:
      required: true
      example: kf
      selector:
        text:
    data:
      required: true
      example: ff
      selector:
        text:
    force:
      default: false
      selector:
        boolean:
    all_sets:
      default: false
      selector:
        boolean:

set_wall:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    columns: &side
      required: true
      example: 2
      selector:
        number:
          min: 1
          max: 15
          mode: box
    rows: *side

get_phrasebook:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    language:
      example: en
      selector:
        language:
          languages: [de, en, es, fr, it, nl]
