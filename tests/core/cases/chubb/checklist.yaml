- name: Nothing is known yet
  working: 13.5 asks for these in any loss.
  given: {}
  expect:
    documents:
      - policy
      - application
      - identity
      - inventory
      - contract
      - invoice
      - authority_report
      - security_proof
      - bank_details
    scene: ["12.6.1", "12.6.5", "12.6.2", "12.6.8"]

- name: A fire
  working: The fire service gives the cause (13.5.9(а)).
  given: {perils: [fire]}
  expect: {scene: ["13.5.9(а)"], no_scene: ["13.5.9(б)", "13.5.9(в)", "13.5.9(г)", "13.5.9(д)"]}

- name: A burst pipe
  working: The emergency service gives the cause (13.5.9(б)).
  given: {perils: [plumbing_leak]}
  expect: {scene: ["13.5.9(б)"], no_scene: ["13.5.9(а)", "13.5.9(в)", "13.5.9(г)", "13.5.9(д)"]}

- name: A break-in
  working: The police give the cause (13.5.9(в)).
  given: {perils: [burglary]}
  expect: {scene: ["13.5.9(в)"], no_scene: ["13.5.9(а)", "13.5.9(б)", "13.5.9(г)", "13.5.9(д)"]}

- name: A storm
  working: The weather service gives the cause (13.5.9(г)).
  given: {perils: [storm]}
  expect: {scene: ["13.5.9(г)"], no_scene: ["13.5.9(а)", "13.5.9(б)", "13.5.9(в)", "13.5.9(д)"]}

- name: A road accident
  working: The fitting authority gives the cause (13.5.9(д)).
  given: {perils: [collision]}
  expect: {scene: ["13.5.9(д)"], no_scene: ["13.5.9(а)", "13.5.9(б)", "13.5.9(в)", "13.5.9(г)"]}

- name: Damage needs an estimate
  working: 13.5.8(а) asks for the cost of restoration.
  given: {perils: [breakage]}
  expect: {documents: [loss_calculation], no_documents: [average_statement]}

- name: A theft needs none
  working: There is nothing to restore.
  given: {perils: [theft]}
  expect: {no_documents: [loss_calculation]}

- name: General average needs its statement
  working: 13.5.12 asks for it.
  given: {perils: [general_average]}
  expect: {documents: [average_statement]}

- name: A truck that never came
  working: There is nothing to save or photograph.
  given: {perils: [no_truck]}
  expect: {no_scene: ["12.6.1", "12.6.5"]}

- name: A work dropped at loading still needs an official paper
  working: Harm whose cause no authority confirms is not insured (5.6).
  given: {perils: [loading_accident, breakage]}
  expect: {scene: ["5.6"]}

- name: After a crash the traffic police give that paper
  working: 13.5.9(д) already sends the client to them.
  given: {perils: [collision, breakage]}
  expect: {scene: ["13.5.9(д)"], no_scene: ["5.6"]}
