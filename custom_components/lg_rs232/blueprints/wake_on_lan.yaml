blueprint:
  name: "LG TV: wake over the network"
  description: >-
    Sends a Wake-on-LAN packet when the TV is asked to turn on. For a TV that its serial
    port cannot wake, and for signage on TCP port 9761. Wake-on-LAN has to be on in the
    TV's menu, and Home Assistant's Wake on LAN integration has to be set up.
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
    mac:
      name: MAC address
      description: As in the TV's network menu, such as aa:bb:cc:dd:ee:ff.
      selector:
        text:
    broadcast_address:
      name: Broadcast address
      description: Change this if the TV is on another network than Home Assistant.
      default: 255.255.255.255
      selector:
        text:

mode: single
max_exceeded: silent

triggers:
  - trigger: lg_rs232.turn_on
    options:
      entity_id: !input tv

actions:
  - action: wake_on_lan.send_magic_packet
    data:
      mac: !input mac
      broadcast_address: !input broadcast_address
