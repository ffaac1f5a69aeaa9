- description: Two buildings
  data: &two
    area: [1_000, 200]
    roof: [ROOF_TILE, ROOF_METAL]
  expect:
    isBuilt: [1, 1]
    premEach: [415, 76.5]
    ___yield: 516.5
