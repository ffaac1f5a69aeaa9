# A decline throws, which would fail the case. `allow_failures` lets rating go on.
- description: Wood frame is declined on the coast, and only there
  allow_failures: true
  data: &two-offices
    occupancy: [OCCUPANCY_OFFICE, OCCUPANCY_OFFICE]
    construction: [CONSTRUCTION_FRAME, CONSTRUCTION_FRAME]
    building_age: [10, 10]
    building_limit: [400000, 400000]
    contents_limit: [50000, 50000]
    sprinklered: [0, 0]
    coastal: [0, 1]
  expect:
    ineligCoastalFrame: [0, 1]

- description: Three claims are referred, but still rated
  data:
    <<: *two-offices
    coastal: [0, 0]
    claim_count: 3
  expect:
    submitClaims: 1
    isSubmit: 1
    claimsLoad: 0.25
