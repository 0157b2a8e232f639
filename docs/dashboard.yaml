# Paste into a new dashboard's raw configuration editor.
# If your TV is not media_player.lg_tv, replace lg_tv throughout.
# Controls that the TV does not have are left out by themselves.
views:
  - title: TV
    type: sections
    max_columns: 3
    sections:
      - type: grid
        cards:
          - type: heading
            heading: TV
          - type: tile
            entity: media_player.lg_tv
            state_content: [state, source]
            icon_tap_action: { action: toggle }
            grid_options: { columns: full }
            features:
              - type: media-player-volume-slider
              - type: media-player-source
          - type: entity-filter
            show_empty: false
            conditions: [{ condition: state, state_not: unavailable }]
            entities:
              - { entity: select.lg_tv_aspect_ratio, name: Aspect ratio }
              - { entity: select.lg_tv_energy_saving, name: Energy saving }
              - { entity: select.lg_tv_ism_method, name: ISM method }
              - { entity: switch.lg_tv_screen, name: Screen }
              - { entity: switch.lg_tv_remote_lock, name: Remote lock }
      - type: grid
        cards:
          - type: heading
            heading: Remote
          - type: grid
            columns: 3
            cards:
              - type: button
                name: Back
                icon: mdi:arrow-u-left-top
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: back }
              - type: button
                name: Up
                icon: mdi:chevron-up
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: up }
              - type: button
                name: Menu
                icon: mdi:menu
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: menu }
              - type: button
                name: Left
                icon: mdi:chevron-left
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: left }
              - type: button
                name: OK
                icon: mdi:circle-medium
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: ok }
              - type: button
                name: Right
                icon: mdi:chevron-right
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: right }
              - type: button
                name: Exit
                icon: mdi:close
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: exit }
              - type: button
                name: Down
                icon: mdi:chevron-down
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: down }
              - type: button
                name: Info
                icon: mdi:information-outline
                tap_action:
                  action: perform-action
                  perform_action: remote.send_command
                  target: { entity_id: remote.lg_tv_remote }
                  data: { command: info }
      - type: grid
        cards:
          - type: heading
            heading: Picture
          - type: entity-filter
            show_empty: false
            conditions: [{ condition: state, state_not: unavailable }]
            entities:
              - { entity: number.lg_tv_backlight, name: Backlight }
              - { entity: number.lg_tv_contrast, name: Contrast }
              - { entity: number.lg_tv_brightness, name: Brightness }
              - { entity: number.lg_tv_sharpness, name: Sharpness }
              - { entity: number.lg_tv_color, name: Color }
              - { entity: number.lg_tv_tint, name: Tint }
              - { entity: number.lg_tv_color_temperature, name: Color temp. }
              - { entity: select.lg_tv_color_preset, name: Color preset }
              - { entity: select.lg_tv_picture_mode, name: Picture mode }
