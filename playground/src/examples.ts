/** The answers of the form as map/input.xml reads them: for each field, a text for each location or for the policy. */
export type Risk = Record<string, string[]>;

export const FIRST_EXAMPLE: Risk = {
  deductible: ['1000'],
  claims: ['0'],
  occupancy: ['retail', 'warehouse'],
  construction: ['masonry', 'concrete'],
  age: ['62', '8'],
  building: ['850000', '1200000'],
  contents: ['200000', '450000'],
  sprinklers: ['no', 'yes'],
  coastal: ['no', 'no'],
};

export const EXAMPLES: Record<string, Risk> = {
  'Store and depot': FIRST_EXAMPLE,
  'Rented office': {
    deductible: ['2500'],
    claims: ['1'],
    occupancy: ['office'],
    construction: ['concrete'],
    age: ['15'],
    building: ['0'],
    contents: ['90000'],
    sprinklers: ['yes'],
    coastal: ['no'],
  },
  'Beach café': {
    deductible: ['5000'],
    claims: ['2'],
    occupancy: ['restaurant'],
    construction: ['frame'],
    age: ['35'],
    building: ['420000'],
    contents: ['110000'],
    sprinklers: ['no'],
    coastal: ['yes'],
  },
};

export const NEW_LOCATION: Risk = {
  occupancy: ['office'],
  construction: ['masonry'],
  age: ['20'],
  building: ['500000'],
  contents: ['100000'],
};
