name: My TV works
description: Send a report of your TV, so that every release is tested against it
body:
  - type: input
    id: model
    attributes:
      label: TV model and country
      description: From the label at the back of the TV.
    validations:
      required: true
  - type: textarea
    id: tried
    attributes:
      label: What did you try, and what did you have to correct?
      description: Say also which input, volume and aspect ratio the TV showed at the end.
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics file
      description: >-
        Try each control, turn the TV off and on, choose Download diagnostics on the
        TV's device page, and drop the file here. Keys, passwords and the serial number
        are left out of it. It becomes a public test in this repository.
    validations:
      required: true
  - type: input
    id: credit
    attributes:
      label: Name to credit
      description: Leave this empty to stay unnamed.
