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
            - cs1
            - cs2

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
    empty:
      example: [5]
      selector:
        text:
          multiple: true
          type: number

get_settings:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    everything: &everything
      default: false
      selector:
        boolean:

apply_settings:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    settings:
      example: { power: "on", input: HDMI 2, backlight: 60 }
      selector:
        object:
          translation_key: settings
          fields:
            power: &on_or_off
              selector:
                select:
                  translation_key: on_or_off
                  mode: dropdown
                  options: ["on", "off"]
            input:
              selector:
                select:
                  custom_value: true
                  options: [HDMI 1, HDMI 2, HDMI 3, HDMI 4, DisplayPort, DVI, OPS, RGB]
            volume: &level
              selector:
                number: { min: 0, max: 100, mode: box }
            mute: *on_or_off
            picture_mode:
              selector:
                select:
                  translation_key: picture_mode
                  mode: dropdown
                  sort: true
                  options:
                    - vivid
                    - standard
                    - cinema
                    - sport
                    - game
                    - expert_1
                    - expert_2
                    - calibration
                    - aps
                    - mall
                    - general
                    - corporate
                    - transport
                    - education
                    - expert
                    - hospital
                    - custom
                    - reader
                    - photo
                    - color_weakness
                    - fps_1
                    - fps_2
                    - rts
                    - custom_game
                    - dark_room_1
                    - dark_room_2
            energy_saving:
              selector:
                select:
                  translation_key: energy_saving
                  mode: dropdown
                  options: ["off", minimum, medium, maximum, auto, screen_off]
            backlight: *level
            contrast: *level
            brightness: *level
            color: *level
            sharpness: *level
            color_temperature:
              selector:
                number: { min: -50, max: 13000, mode: box }
            screen: *on_or_off
            remote_lock: *on_or_off
    copy_from:
      example: media_player.lg_tv_1
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    everything: *everything

set_schedule:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    turn_on: &timers
      example: [{ days: mon_fri, at: "07:00" }]
      selector:
        object:
          translation_key: timer
          multiple: true
          label_field: at
          description_field: days
          fields:
            days:
              required: true
              selector:
                select:
                  translation_key: days
                  mode: dropdown
                  # The dialog of an item does not translate its lists, and shows these.
                  options:
                    - { value: daily, label: Daily }
                    - { value: mon_fri, label: Monday to Friday }
                    - { value: mon_sat, label: Monday to Saturday }
                    - { value: sat_sun, label: Saturday and Sunday }
                    - { value: mon, label: Monday }
                    - { value: tue, label: Tuesday }
                    - { value: wed, label: Wednesday }
                    - { value: thu, label: Thursday }
                    - { value: fri, label: Friday }
                    - { value: sat, label: Saturday }
                    - { value: sun, label: Sunday }
            at:
              required: true
              selector:
                time:
    turn_off: *timers

get_schedule:
  target:
    entity:
      integration: lg_rs232
      domain: media_player

set_clock:
  target:
    entity:
      integration: lg_rs232
      domain: media_player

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

press_key:
  target:
    entity:
      integration: lg_rs232
      domain: media_player
  fields:
    key:
      required: true
      example: ok
      selector:
        select:
          translation_key: key
          mode: dropdown
          options:
            - power
            - power_on
            - power_off
            - channel_up
            - channel_down
            - previous_channel
            - volume_up
            - volume_down
            - mute
            - "0"
            - "1"
            - "2"
            - "3"
            - "4"
            - "5"
            - "6"
            - "7"
            - "8"
            - "9"
            - dash
            - up
            - down
            - left
            - right
            - ok
            - back
            - exit
            - menu
            - quick_menu
            - live_menu
            - home
            - my_apps
            - app
            - recent
            - info
            - guide
            - list
            - favorite
            - user_guide
            - play
            - pause
            - play_pause
            - stop
            - forward
            - rewind
            - record
            - red
            - green
            - yellow
            - blue
            - text
            - text_options
            - captions
            - sap
            - audio_description
            - sleep
            - picture
            - sound
            - adjust
            - av_mode
            - energy_saving
            - auto_config
            - pip
            - "3d"
            - simplink
            - ratio
            - ratio_4_3
            - ratio_16_9
            - ratio_zoom
            - input
            - tv
            - tv_pc
            - hdmi_1
            - hdmi_2
            - hdmi_3
            - hdmi_4
            - av_1
            - av_2
            - component_1
            - component_2
            - rgb
            - tv_radio
            - search
            - brightness_up
            - brightness_down
            - skip_back
            - skip_forward
            - netflix
            - prime_video
            - disney_plus
