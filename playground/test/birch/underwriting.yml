- description: The limits of age and value are themselves accepted
  allow_failures: true
  data:
    occupancy: [OCCUPANCY_WAREHOUSE, OCCUPANCY_WAREHOUSE]
    construction: [CONSTRUCTION_MASONRY, CONSTRUCTION_MASONRY]
    building_age: [50, 51]
    building_limit: [2500000, 2500001]
    contents_limit: [500000, 500000]
    sprinklered: [1, 1]
    coastal: [0, 0]
  expect:
    submitOldBuilding: [0, 1]
    ineligLocationValue: [0, 1]
    submitTotalValue: 1
