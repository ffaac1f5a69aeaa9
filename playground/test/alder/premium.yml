- description: A store and its depot
  data: &store-and-depot
    deductible: 1000
    claim_count: 0
    occupancy: [OCCUPANCY_RETAIL, OCCUPANCY_WAREHOUSE]
    construction: [CONSTRUCTION_MASONRY, CONSTRUCTION_CONCRETE]
    building_age: [62, 8]
    building_limit: [850000, 1200000]
    contents_limit: [200000, 450000]
    sprinklered: [0, 1]
    coastal: [0, 0]
  expect:
    # 0.35 x 1.25 for age; 0.28 x 0.9 for age x 0.75 for sprinklers
    rateLocation: [0.438, 0.189]
    premBuilding: [3723, 2268]
    premContents: [1183, 1063]
    premClaims: -824
    premTotal: 7488

- description: An age band starts in its first year
  data:
    <<: *store-and-depot
    building_age: [24, 25]
  expect:
    factorAge: [1, 1.1]

- description: A small tenant pays the minimum premium and the fee
  data:
    occupancy: [OCCUPANCY_OFFICE]
    construction: [CONSTRUCTION_CONCRETE]
    building_age: [15]
    building_limit: [0]
    contents_limit: [100000]
  expect:
    premBeforeMinimum: 168
    premShortfall: 582
    premTotal: 825
