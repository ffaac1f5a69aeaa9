- description: A wrong figure
  data: { area: [100] }
  expect:
    premBuilding: 41.49
- description: A decline
  data: { area: [9000] }
  expect: { premBuilding: 0 }
