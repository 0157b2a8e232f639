turn_on:
  fields:
    entity_id:
      selector:
        entity:
          multiple: true
          filter:
            integration: lg_rs232
            domain: media_player
    device_id:
      selector:
        device:
          multiple: true
          filter:
            integration: lg_rs232
    only_when_off:
      default: false
      selector:
        boolean:
