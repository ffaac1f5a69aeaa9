- description: A restaurant on the beach
  data:
    deductible: 5000
    claim_count: 2
    occupancy: [OCCUPANCY_RESTAURANT]
    construction: [CONSTRUCTION_FRAME]
    building_age: [35]
    building_limit: [420000]
    contents_limit: [110000]
    sprinklered: [0]
    coastal: [1]
  expect:
    # 0.79 x 0.76 for the deductible x 1.2 for the coast
    rateLocation: [0.72]
    premBuilding: [3024]
    premContents: [1188]
    premClaims: 337
    premTotal: 4699
