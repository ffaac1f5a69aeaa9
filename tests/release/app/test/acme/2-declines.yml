- description: A huge building, with the anchor of the file before
  data:
    <<: *two
    area: [6000, 200]
  allow_failures: true
  expect:
    isTooLarge: [1, 0]

- description: A zone that has no row is rated as 0
  data: { area: [100], zone: 010000 }
  expect: { zoneFactor: 0 }
