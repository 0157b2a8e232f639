name: Bug report
description: A control does not work, or shows the wrong thing
body:
  - type: input
    id: model
    attributes:
      label: TV model
      description: From the label at the back of the TV.
    validations:
      required: true
  - type: input
    id: connection
    attributes:
      label: Connection
      description: The adapter or bridge, and the cable.
  - type: textarea
    id: what
    attributes:
      label: What did you do, and what happened?
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics file
      description: >-
        With the TV on, repeat the fault, choose Download diagnostics on the TV's device
        page, and drop the file here. Our simulator loads it and answers as your TV did.
        Keys, passwords and the serial number are left out of it. If the TV cannot be
        added at all, say what the dialog showed.
    validations:
      required: true
